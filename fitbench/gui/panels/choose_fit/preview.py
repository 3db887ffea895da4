"""The part of the Choose fit panel that shows what OK would do to the drawings."""

from __future__ import annotations

import os
from typing import Callable, Collection

from fitbench.cad.document_reader import DocumentReader, file_name
from fitbench.cad.linked_files.held_fits import changed_holders
from fitbench.cad.linked_files.inheritance import handed_down
from fitbench.cad.object_labels import object_label
from fitbench.core.changes.plan import Plan
from fitbench.core.diagrams.shapes import Role
from fitbench.core.drawing.labels.label import Label, printed
from fitbench.core.drawing.labels.write import annotated
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import FitSubject
from fitbench.core.vocabulary import Style
from fitbench.gui.preferences import settings
from fitbench.gui.widgets import option_titles
from fitbench.gui.widgets.basic import Choices, Text, beside, on_change, stack
from fitbench.gui.widgets.qt import QtWidgets

_MOST_LINES = 4


class FitPreview:
    """The label's style, the labels as they will print, and the options that change them."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self.style = Choices(option_titles.styles())
        self.style.choose(settings.style())
        self._is_stored_style = False
        self.labels, self.count, self.remarks = Text(bold=True), Text(), Text()
        self.overwrite = QtWidgets.QCheckBox(tr("Overwrite the author's tolerances"))
        self.linked = QtWidgets.QCheckBox(tr("Change the parts' files too"))
        self.style.setAccessibleName(tr("Label"))
        self.style.setMinimumContentsLength(9)
        self.style.view().setMinimumWidth(self.style.view().sizeHintForColumn(0) + 30)
        shown = stack(self.labels)  # it keeps its place while there is no label
        self.line = beside(QtWidgets.QLabel(tr("Label")), self.style, shown, stretched=shown)
        self.widget = stack(self.line, self.remarks, self.overwrite, self.linked, self.count)
        on_change(changed, self.style, self.overwrite)
        self.clear()

    def show_stored(self, styles: Collection[Style | None]) -> None:
        """Start from the styles of the selection's fits. Where they differ, each keeps its own."""
        several = [(None, tr("As stored"))] if len(styles) > 1 else []
        self.style.offer([*several, *option_titles.styles()])
        if styles:
            self.style.choose(None if several else next(iter(styles)))
        elif self._is_stored_style:
            self.style.choose(settings.style())
        self._is_stored_style = bool(styles)

    def clear(self) -> None:
        for text in (self.labels, self.count, self.remarks):
            text.say("")
        self.overwrite.setVisible(self.overwrite.isChecked())
        self.linked.hide()
        self.changes_linked_fit = False

    @property
    def may_change_files(self) -> bool:
        return self.changes_linked_fit or self.linked.isChecked()

    def display(self, reader: DocumentReader, plan: Plan, subjects: set[FitSubject | None]) -> None:
        page_units = reader.page_units
        ours = [each for each in plan.labels if not subjects.isdisjoint(each.dimension.subjects)]
        labels = [
            x.dimension.printed(page_units, x.label) for x in ours if x.wanted and not x.skipped
        ]
        if not labels:
            selected = [subject for subject in plan.callouts if subject in subjects]
            labels = [text for subject in selected for text in _sample(reader, plan, subject)]
        self.labels.say(list(dict.fromkeys(labels))[:_MOST_LINES])
        changing = sum(each.label != each.dimension.label for each in plan.labels)
        self.count.say(tr("Dimensions that will change: {count}", count=changing))

        left = [each for each in ours if each.skipped]
        remarks = [
            f"{object_label(reader.document, each.dimension.name)}: {each.skipped}" for each in left
        ] + plan.warnings
        files = [os.path.basename(other.FileName) for other, _ in handed_down(reader, plan.fits)]
        remarks = remarks[:_MOST_LINES]
        if files:
            remarks.append(tr("The parts' own drawings are in: {files}", files=", ".join(files)))
        holders = [file_name(other) for other in changed_holders(reader, plan)]
        self.changes_linked_fit = bool(holders)
        if holders:
            remarks.append(
                tr("The fit is stored in {file}, so OK changes that file.", file=", ".join(holders))
            )
        self.remarks.say(remarks, Role.WARNING)
        toleranced = any(
            x.dimension.label.has_tolerances or x.dimension.wording.is_toleranced for x in left
        )
        self.overwrite.setVisible(toleranced or self.overwrite.isChecked())
        self.linked.setVisible(bool(files) and not holders)


def _sample(reader: DocumentReader, plan: Plan, subject: FitSubject) -> list[str]:
    """What a plain dimension would show, for a feature that has none yet."""
    limits, style = plan.callouts[subject].limits, plan.callouts[subject].style
    is_round = not isinstance(subject, str) and subject.feature.form == "cylinder"
    plain = Label("⌀%.2w" if is_round else "%.2w")
    try:
        label = annotated(plain, None, [limits], style, reader.page_units).label
    except FitError:
        return []
    return [
        printed(label, limits.size_mm, reader.page_units.decimal, reader.page_units.mm_per_unit)
    ]
