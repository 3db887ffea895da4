"""Choose fit: from the selection to a stored fit. With nothing selected, it is a calculator."""

from __future__ import annotations

from typing import Callable

import FreeCAD

from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.picking.faces import Pick, what_to_select
from fitbench.cad.picking.requests import Choice, dropped_classes, plan_of_choice
from fitbench.cad.proposals.seat_requests import plan_of_seats
from fitbench.cad.storage.markers import is_fit
from fitbench.cad.techdraw import projection
from fitbench.cad.techdraw.page_units import page_units_of
from fitbench.core.diagrams.shapes import Role
from fitbench.core.drawing.page_units import Unit
from fitbench.core.errors import FitError
from fitbench.core.fits.designation import Designation
from fitbench.core.language import tr
from fitbench.core.model.features import Form, Occurrence
from fitbench.core.parts.seat_list import own_sizes
from fitbench.core.selection.description import Suggestion
from fitbench.core.units import Units
from fitbench.core.vocabulary import Side
from fitbench.gui.highlight import HIGHLIGHT
from fitbench.gui.macro_recording import recorded
from fitbench.gui.panels.base import Panel, selected
from fitbench.gui.panels.choose_fit.answers import Answers
from fitbench.gui.panels.choose_fit.calculations import FitCalculations
from fitbench.gui.panels.choose_fit.fit_list import FitList
from fitbench.gui.panels.choose_fit.joint import joint_of
from fitbench.gui.panels.choose_fit.nominal_size import NominalSize, has_one_size
from fitbench.gui.panels.choose_fit.preview import FitPreview
from fitbench.gui.panels.choose_fit.search_form import FitQuestion
from fitbench.gui.panels.choose_fit.seats import calculated_seats, selected_seats
from fitbench.gui.panels.choose_fit.stored_start import StoredStart
from fitbench.gui.panels.choose_fit.target import Target, described
from fitbench.gui.preferences import settings
from fitbench.gui.report_view import report
from fitbench.gui.widgets.basic import Choices, Text, beside, delayed, on_change
from fitbench.gui.widgets.busy import waiting
from fitbench.gui.widgets.focus import FocusKeeper
from fitbench.gui.widgets.scrolling import RoomWatch, room_below

# The panel is on the screen before the assembly and the drawings are read.
_AFTER_PAINTING_MS = 60
_AFTER_LAYOUT_MS = 30
_NARROWEST = 340  # pixels. FreeCAD widens its task panel to this


def show(when_closed: Callable[[], object] | None = None) -> None:
    """Open the panel on the selection. `when_closed` is called after OK or Cancel."""
    panel = FitPanel()
    panel.when_closed = when_closed
    panel.show()


class FitPanel(Panel):
    """The task panel that lists fits for the selection, and stores the chosen one."""

    def __init__(self) -> None:
        super().__init__(tr("Choose fit"), "choose-fit")
        if self.document is None:
            self.buttons = ("Close",)
        self._picks: list[Pick] = []
        self._reader = DocumentReader(self.document)
        self._joint: tuple[Occurrence, ...] | None = None
        self._is_opening = True
        self._words = ""  # for the bought part that the list answers
        is_inch = self.document is not None and page_units_of(self.document).unit is Unit.INCH
        self._units = Units.INCH if is_inch else Units.METRIC

        self.parts, self.remarks = Text(bold=True), Text()
        self.target = Target(self._units, self._read_picks)
        self.side = Choices([(Side.HOLE, tr("It is a hole")), (Side.SHAFT, tr("It is a shaft"))])
        self.nominal = NominalSize(self._units, self._ask)
        self.question = FitQuestion(self._ask)
        self._list = FitList(self._follow_row)
        self.fits, self.diagram = self._list.table, self._list.diagram
        self.reason = self._list.reason
        self.other_side = Text()  # what becomes of the class for a part that is not selected
        self.preview = FitPreview(self._follow_row)
        self.calculations = FitCalculations(self._read_joint)
        self._start = StoredStart(self.question, self.nominal, self.side, self.preview)
        self._focus = FocusKeeper(self.form, self.question.typed)
        self._mating = delayed(self.form, _AFTER_PAINTING_MS, self._read_picks)
        self._previewing = delayed(self.form, _AFTER_PAINTING_MS, self._preview)
        self._sizing = delayed(self.form, _AFTER_LAYOUT_MS, self._size_diagram)
        accepting = delayed(self.form, 0, self.accept)  # not from inside the list that it deletes
        self.fits.itemDoubleClicked.connect(lambda *_: accepting.start())
        on_change(self._follow_row, self.side)
        self.form.setMinimumWidth(_NARROWEST)
        # What is needed for a choice comes first, so that a small screen shows it unscrolled.
        self.lay_out(
            beside(self.parts, self.nominal.widget, stretched=self.parts),
            self.target.widget,
            self.remarks,
            self.side,
            self.question.widget,
            self.error,
            self.fits,
            self.diagram,
            self.other_side,
            self.preview.widget,
            self.reason,
            self.question.seldom,
            self.calculations.widget,
        )

    def show(self) -> None:
        super().show()
        self._focus.keep()
        self._room = RoomWatch(self.form, self._sizing.start)  # an overlay panel settles late

    def closed(self) -> None:
        HIGHLIGHT.clear()

    def document_changed(self) -> None:
        self._reader = DocumentReader(self.document)
        self.target.choice = None
        self._mating.stop()
        self._previewing.stop()
        super().document_changed()

    def selection_changed(self) -> None:
        is_active = self.document is not None and FreeCAD.ActiveDocument is self.document
        picks = selected() if is_active else []
        if picks or not self.target.choice:  # a click into the void is no new question
            self._picks = picks
            self._read_picks()

    def accept(self) -> bool:
        if self._mating.isActive():
            self._read_picks()
        if self.question.pause.isActive():
            self.question.pause.stop()
            self._ask()
        if self.document is None:
            return False
        if self._is_as_stored:
            return self._leave_as_stored()
        if self.target.choice is None or self._list.row is None:
            lacking = tr("Choose a fit from the list.") if self.target.choice else what_to_select()
            self.error.say(self.error.text() or lacking, Role.BAD)
            return False
        with self.reporting(), waiting(tr("Choose fit")):
            choice, lost = self._preview_or_refuse(), self._start.lost
            outcome = recorded(
                "choose_fit",
                self.document,
                self._words or self._designation,
                list(choice.picks),
                size=self._size_mm,
                style=self.preview.style.value,
                bought=self.question.bought_side,
                bought_tolerance=self.question.bought_tolerance,
                overwrite=self.preview.overwrite.isChecked(),
                linked=self.preview.may_change_files,
                replacing=self.document.getObject(lost) if lost else None,
            )
            report(outcome)
            self.question.remember()
            return super().accept()
        return False

    def _leave_as_stored(self) -> bool:
        with self.reporting(), waiting(tr("Choose fit")):
            linked = self.preview.linked.isChecked()
            if linked or plan_for(self._reader).changed:
                report(recorded("update_drawings", self.document, linked=linked))
            return super().accept()
        return False

    def _read_picks(self) -> None:
        self.target.clear()
        self._mating.stop()
        self._joint = None
        self.side.hide()
        self.remarks.say("")
        self.preview.widget.setVisible(bool(self._picks))
        if not any(is_fit(top) for top, _ in self._picks):  # a selected fit lights its own faces
            HIGHLIGHT.clear()
        refusal = ""
        if self._picks:
            self.parts.say("")
            self.nominal.widget.hide()
            with self.reporting(), waiting(tr("Looking for the mating part")):
                self._show_choice(self._read_target())
            refusal = self.error.text()
        else:
            self._show_calculator()
        self._is_opening = False
        self._ask()
        if refusal:
            self.error.say(refusal, Role.BAD)

    def _read_target(self) -> Choice:
        if any(top.TypeId.startswith("TechDraw::") for top, _ in self._picks):
            projection.settle()  # a dimension reads nothing until its view is drawn
        if not self._is_opening:
            return self.target.read(self._reader, self._picks)
        choice = self.target.read_alone(self._reader, self._picks)
        if not choice.fits[0].is_pair:
            self._mating.start()
        return choice

    def _read_joint(self) -> tuple[Occurrence, ...]:
        """It may search the assembly, so it is read only for the calculation that needs it."""
        if self.target.choice is None:
            return ()
        if self._joint is None:
            self._joint = joint_of(self._reader, self.target.choice, self._start.stored.fits)
        return self._joint

    def _show_calculator(self) -> None:
        self.parts.say(tr("Calculator"))
        if self.document is not None:
            self.remarks.say(tr("To store a fit, select a hole or a shaft."))
        self.nominal.offer_any()

    def _show_choice(self, choice: Choice) -> None:
        remarks = list(choice.remarks)
        if not has_one_size(choice.fits):
            remarks.append(tr("The sizes differ. The numbers below are for the first."))
        if choice.occurrences:  # one of two mating faces is always hidden by the other
            HIGHLIGHT.show(self.document, choice.occurrences)
        self.parts.say(described(choice, self._units))
        self.side.setVisible(isinstance(choice.fits[0].subjects[0], str))
        self.question.use_units(self._units)
        self.question.offer_purposes(self._is_width)
        self.remarks.say(remarks + self._start.read(self._reader, choice))

    @property
    def _is_as_stored(self) -> bool:
        has_row = self._list.row is not None
        return self.target.choice is not None and self._start.is_unchanged(has_row)

    @property
    def _is_width(self) -> bool:
        choice = self.target.choice
        return choice is not None and choice.members[0].form is Form.WIDTH

    @property
    def _designation(self) -> str:
        row = self._list.row
        assert row is not None
        if isinstance(row, Suggestion) and not self.side.isHidden():
            row = row.hole if self.side.value is Side.HOLE else row.shaft
        return row.designation

    def _ask(self) -> None:
        answers, self._words = Answers([], []), ""
        if self.target.choice or not self._picks:
            with self.reporting():
                answers = self._answers()
        self._list.fill(answers, self.nominal.units)

    def _answers(self) -> Answers:
        question, choice = self.question, self.target.choice
        if not question.names_part:
            question.part.put_away()
        if not choice:
            self.nominal.widget.show()
        size_mm = self.nominal.for_fit("" if question.names_part else question.typed.typed)
        question.use_units(self.nominal.units)
        if question.names_part:
            return self._seats(size_mm)
        firm, modelled = settings.firm(), self.nominal.modelled(without=question.bought_side)
        answers = question.answers(size_mm, self._is_width, firm, modelled)
        if firm:
            answers.remarks.extend(firm.warnings)
        return answers._replace(stored_reason=self._start.reason if choice else "")

    def _seats(self, size_mm: float) -> Answers:
        self._words = self.question.part_words()
        if self.target.choice:
            return selected_seats(self._reader, self.target.choice, self.question, self._size_mm)
        self.nominal.widget.setVisible(not own_sizes(self._words))
        return calculated_seats(self._words, size_mm)

    @property
    def _size_mm(self) -> float | None:
        """The nominal size to store. A bought part finds its own, unless one is typed."""
        return None if self._words and not self.nominal.typed else self.nominal.given_mm

    def _follow_row(self) -> None:
        row = self._list.row
        self.calculations.follow(row, self.nominal.units)
        self._sizing.start()
        if row is not None:
            self.question.classes.follow(row)
        if row is not None and self.target.choice:
            self._previewing.start()
        else:
            self.other_side.say("")
            self.preview.clear()

    def _size_diagram(self) -> None:
        lowest = self.preview.line if self._picks else self.diagram
        if self._words:  # its reason says what was assumed
            lowest = self.reason
        self._list.grow_diagram(room_below(lowest))

    def _preview(self) -> None:
        if projection.busy():
            self._previewing.start()
        elif self.target.choice and self._list.row is not None and not self._mating.isActive():
            self.other_side.say("")
            self.preview.clear()
            with self.reporting(), waiting(tr("Reading the drawings")):
                self._preview_or_refuse()
            if self.error.text() and self._reader.linked_documents:
                self.preview.overwrite.show()  # it also settles a conflict with another file's fit
            self._sizing.start()

    def _preview_or_refuse(self) -> Choice:
        """Returns what the highlighted row is to go to."""
        if self._words:
            return self._preview_seats()
        designation, bought = Designation.parse(self._designation), self.question.bought_side
        choice = self.target.choice if designation.is_pair else self.target.without_mate
        assert choice
        if None in choice.fits[0].subjects:
            raise FitError(tr("Select the faces that this fit belongs on."))
        if self._is_as_stored:
            plan = plan_for(self._reader)
        else:
            plan = plan_of_choice(
                self._reader,
                choice.replacing(self._start.lost) if self._start.lost else choice,
                designation,
                self.preview.style.value,
                bought,
                self.preview.overwrite.isChecked(),
                self.nominal.given_mm,
                self.question.bought_tolerance,
            )
        dropped = dropped_classes(self._reader, choice, designation, bought)
        # OK loads the rest of such a file, and so finds the mate.
        is_unloaded = any(FreeCAD.getDocument(name).Partial for name in plan.passed)
        self.other_side.say([] if is_unloaded else dropped, Role.WARNING)
        shown, stored = {member.subject for member in choice.members}, self._start.stored
        if stored.common and designation.is_pair:
            shown.update(subject for fit in stored.fits for subject in fit.subjects)
        self.preview.display(self._reader, plan, shown)
        return choice

    def _preview_seats(self) -> Choice:
        choice = self.target.choice
        assert choice
        plan = plan_of_seats(
            self._reader,
            choice.replacing(self._start.lost) if self._start.lost else choice,
            self._words,
            self.preview.style.value,
            self.question.bought_side,
            self.preview.overwrite.isChecked(),
            self._size_mm,
        )
        plan.warnings[:] = [x for x in plan.warnings if x not in self._list.seat_reasons]
        self.preview.display(self._reader, plan, {member.subject for member in choice.members})
        return choice
