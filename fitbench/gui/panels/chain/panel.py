"""Dimension chain: links from dimensions or typed, and the closing dimension that they give."""

from __future__ import annotations

from functools import partial

import FreeCAD

from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.document_types import DocumentObject
from fitbench.cad.picking.chain_directions import laid_out
from fitbench.cad.picking.chain_links import (
    ReadLink,
    calculated,
    given_from,
    link_from,
    read_link,
)
from fitbench.cad.picking.selected_sizes import dimensions_among, picked_objects
from fitbench.cad.storage.chains import StoredChain, StoredLink, stored_chain
from fitbench.cad.storage.markers import is_chain
from fitbench.cad.techdraw import projection
from fitbench.core.calculations.chains.chain import Chain
from fitbench.core.calculations.chains.links import Method, Share
from fitbench.core.calculations.chains.working import rss_assumption
from fitbench.core.diagrams.planar_chain import is_planar, planar_chain
from fitbench.core.diagrams.shapes import Role
from fitbench.core.diagrams.share_bars import share_bars
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.number_format import plain
from fitbench.gui.macro_recording import recorded
from fitbench.gui.panels.base import Panel, selected
from fitbench.gui.panels.chain.link_list import LinkList
from fitbench.gui.panels.general_tolerances import size_classes
from fitbench.gui.widgets.basic import Choices, Field, delayed, form, on_change
from fitbench.gui.widgets.busy import waiting
from fitbench.gui.widgets.diagram_view import DiagramView
from fitbench.gui.widgets.focus import FocusKeeper
from fitbench.gui.widgets.results import Result

_AFTER_PROJECTING_MS = 150


def show() -> None:
    """On the selected chain, or on a new one with the selected dimensions."""
    own = (obj for obj in picked_objects(selected()) if obj.Document is FreeCAD.ActiveDocument)
    ChainPanel(next(filter(is_chain, own), None)).show()


class ChainPanel(Panel):
    def __init__(self, obj: DocumentObject | None = None) -> None:
        super().__init__(tr("Dimension chain"), "chain")
        self._name, self._refusal = obj.Name if obj else "", ""
        self._reader = DocumentReader(self.document)
        self._read: dict[tuple[StoredLink, int, str, str], ReadLink] = {}
        self._as_drawn: tuple[object, ...] = ()  # the directions, as the geometry last gave them
        self._layout_remark = ""
        self._remark_is_for: tuple[object, ...] = ()
        self.label = Field(obj.Label if obj else tr("Chain"))
        self.list = LinkList(self._calculate, self._add_selected)
        self.closing = Field(example=tr("20 ±0.2, 0.1 to 0.5, or from 0.1"))
        self.general = Choices([("", tr("As on the page")), *size_classes()])
        self.method = Choices(
            [(Method.WORST_CASE, tr("Worst case")), (Method.RSS, tr("Root sum of squares"))]
        )
        self.share = Choices(
            [
                ("", tr("Not shared")),
                (Share.EQUAL_TOLERANCE, tr("Equal tolerances")),
                (Share.EQUAL_GRADE, tr("Equal grade")),
            ]
        )
        self.closing_angle = Field(example=tr("Along the links"))
        self.closing_angle.setToolTip(tr("In the view: 0 is to the right, and 90 is upwards."))
        self.bars, self.picture = DiagramView(), DiagramView()
        self.result = Result(self.picture, self.bars)
        self._rereading = delayed(self.form, _AFTER_PROJECTING_MS, self._reread)
        asked = form(
            (tr("General tolerance"), self.general),
            (tr("Method"), self.method),
            (tr("Open links"), self.share),
            (tr("Closing angle"), self.closing_angle),
            (tr("Name"), self.label),
        )
        # The verdict stands high enough to be seen on a small screen while links are changed.
        inputs = self.list.widget, form((tr("Required"), self.closing)), asked
        self.lay_out(*inputs[:2], self.error, self.result.widget, asked, self.result.working)
        try:
            self._start_from(stored_chain(obj) if obj else StoredChain())
        except FitError as refusal:
            self._refusal = str(refusal)
            for widget in inputs:
                widget.hide()
        on_change(self._calculate, self.closing, self.general, self.method, self.share)
        self.closing_angle.textEdited.connect(lambda *_: self._calculate())

    def show(self) -> None:
        super().show()
        with waiting(tr("Reading the drawings")):
            if not self._name:
                self.list.links = self._laid_out(self._selected_links())
            self._reread()
        self.selection_changed()
        # On the page, Space would hide the selected dimensions, and Delete would delete them.
        start = self.list.table if self.list.links else self.list.add_typed
        self._focus = FocusKeeper(self.form, start)
        self._focus.keep()

    def selection_changed(self) -> None:
        self.list.add_selected.setEnabled(bool(self._selected_links()))

    def document_changed(self) -> None:
        self._reader = DocumentReader(self.document)
        self.result.clear()
        self.bars.display(None)
        self.picture.display(None)
        self._rereading.start()
        super().document_changed()

    def accept(self) -> bool:
        if self._refusal:
            return False
        with self.reporting(), waiting(tr("Dimension chain")):
            stored = self._stored
            links = [given_from(self.document, link) for link in stored.links]
            self._reread()
            calculated(stored, self._links)  # names a link whose dimension is gone
            recorded(
                "store_chain",
                self.document,
                links,
                stored.closing,
                general=stored.general or None,
                method=stored.method,
                share=stored.share or None,
                closing_angle=stored.closing_angle or None,
                label=self.label.typed or None,
                replacing=self.document.getObject(self._name) if self._name else None,
            )
            return super().accept()
        return False

    def _start_from(self, stored: StoredChain) -> None:
        self.list.links = list(stored.links)
        self.closing.setText(stored.closing)
        entries = {"": self.general.itemText(0), **dict(size_classes())}
        entries.setdefault(stored.general, stored.general)
        self.general.offer(entries.items())
        self.general.choose(stored.general)
        self.method.choose(stored.method)
        self.share.choose(stored.share)
        self.closing_angle.setText(stored.closing_angle)

    @property
    def _stored(self) -> StoredChain:
        return StoredChain(
            tuple(self.list.links),
            self.closing.typed,
            self.general.value,
            self.method.value,
            self.share.value,
            self.closing_angle.typed,
        )

    @property
    def _directions(self) -> tuple[object, ...]:
        return self.closing_angle.typed, *(link.direction for link in self.list.links)

    @property
    def _links(self) -> list[ReadLink]:
        """Each is read once, and again when it or the document changes."""
        general, angle = self.general.value, self.closing_angle.typed
        keys = [(link, at, general, angle) for at, link in enumerate(self.list.links, 1)]
        self._read = {key: self._read.get(key) or read_link(self._reader, *key) for key in keys}
        return list(self._read.values())

    def _selected_links(self) -> list[StoredLink]:
        used = {(link.dimension, link.dimension_id) for link in self.list.links}
        return [
            link_from(self.document, ("", "", "increasing", obj))
            for obj in dimensions_among(self._reader, selected())
            if (obj.Name, obj.ID) not in used
        ]

    def _add_selected(self) -> None:
        added = []
        with self.reporting():
            added = self._laid_out(self._selected_links())
        if added:
            self.list.add(added)
        self.list.table.setFocus()

    def _laid_out(self, added: list[StoredLink]) -> list[StoredLink]:
        """The new links with their directions. The others follow, unless the user has set any."""
        before = len(self.list.links)
        kept = 0 if self._directions == self._as_drawn else before
        whole = self._stored._replace(links=(*self.list.links, *added))
        whole, self._layout_remark = laid_out(self.document, whole, kept)
        self.list.links = list(whole.links[:before])
        self.closing_angle.setText(whole.closing_angle)
        self._remark_is_for = whole.closing_angle, *(link.direction for link in whole.links)
        if not kept:
            self._as_drawn = self._remark_is_for
        return list(whole.links[before:])

    def _reread(self) -> None:
        self._reader, self._read = DocumentReader(self.document), {}
        if projection.busy():
            self._rereading.start()
        else:
            self._calculate()

    def _calculate(self) -> None:
        self.result.clear()
        self.bars.display(None)
        self.picture.display(None)
        with self.reporting():
            if self._refusal:
                raise FitError(self._refusal)
            links = self._links
            self.list.display(links)
            self.selection_changed()
            if links:
                self._display(calculated(self._stored, links), links)

    def _display(self, chain: Chain, links: list[ReadLink]) -> None:
        role = {None: None, True: Role.GOOD, False: Role.BAD}[chain.met]
        self.result.verdict.say(chain.verdict(), role)
        both = (tr("Worst case"), chain.worst_case), (tr("Root sum of squares"), chain.rss)
        rows = [(tr("The unknown link"), str(chain.solved))] if chain.solved else []
        if chain.solved and chain.share:
            rows = [
                (f"{place}  {link.name}", str(link.limits))
                for place, link in enumerate((x for x in chain.links if not x.of_angle), 1)
                if link.shared or link.unknown
            ]
        rows += [(what, f"{plain(x.min_mm)} … {plain(x.max_mm)}") for what, x in both if x]
        self.result.figures.display(rows)
        self.bars.display(partial(share_bars, chain))
        if is_planar(chain):
            self.picture.display(partial(planar_chain, chain))
        remarks = [*chain.warnings, *(caution for each in links for caution in each.cautions)]
        for general in dict.fromkeys(link.general for link in chain.links if link.general):
            names = ", ".join(link.name for link in chain.links if link.general == general)
            values = {"general": general, "names": names}
            remarks.append(tr("The general tolerance {general} is used for: {names}", **values))
        if chain.share:
            name = next(link.name for link in chain.links if link.unknown)
            remarks.append(tr("The balancing link is {name}.", name=name))
        if self._layout_remark and self._directions == self._remark_is_for:
            remarks.append(self._layout_remark)
        if len(links) > 1 and all(link.factor == 1 for link in chain.links):
            remarks.insert(0, tr("All links are added up. Space reverses the highlighted one."))
        if chain.method is Method.RSS:
            remarks.append(rss_assumption())
        self.result.remarks.say(remarks, Role.WARNING)
        self.result.working.display(chain.working)
