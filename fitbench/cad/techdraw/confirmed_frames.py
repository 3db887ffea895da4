"""Where a view stands in the model (its frame), checked against the edges that it has drawn."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import Part as Kernel

from fitbench.cad.document_cache import DocumentCache
from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import compound, is_from_elsewhere
from fitbench.cad.kernel_types import Shape
from fitbench.cad.techdraw.exploded import exploded_assembly
from fitbench.cad.techdraw.view_content import ViewContent
from fitbench.cad.techdraw.view_edges import FlatModel, drawn_lines
from fitbench.cad.techdraw.view_frames import frame_of, settings_of
from fitbench.cad.techdraw.view_sources import base_views, sources_of
from fitbench.core.drawing.views.frame_check import confirms
from fitbench.core.drawing.views.geometry import Frame
from fitbench.core.errors import FitError
from fitbench.core.language import tr


class _Verdict(NamedTuple):
    """A view's frame, or the reason that it has none."""

    state: object  # the parts and settings that it was found for
    first_edge: Shape  # each projection makes its edges anew
    frame: Frame | None
    reason: str = ""


# Cutting and comparing are slow, and most recomputes change nothing in most views.
VERDICTS: DocumentCache[_Verdict] = DocumentCache()


def confirmed_frame(view: DocumentObject, content: ViewContent) -> Frame:
    """The frame of a projected view. Raises FitError if its edges do not match the model."""
    edges = view.getVisibleEdges()
    if not edges:
        raise FitError(not_drawn(view))
    assembly = content.assembly
    parts = [(assembly.geometries[part.source].identity, part.transform) for part in assembly.parts]
    state = parts, settings_of(view)
    verdicts = VERDICTS.of(view.Document.Name)
    known = verdicts.get(view.Name)
    if known is None or known.state != state or not known.first_edge.isSame(edges[0]):
        try:
            known = _Verdict(state, edges[0], _confirmed(view, content, edges))
        except FitError as refusal:
            known = _Verdict(state, edges[0], None, str(refusal))
        verdicts[view.Name] = known
    if known.frame is None:
        raise FitError(known.reason)
    return known.frame


def not_drawn(view: DocumentObject) -> str:
    if any(exploded_assembly(x) and x.Proxy is None for x in sources_of(view)):
        return tr(
            "FreeCAD draws an exploded view only in its window. Open the file there, and update"
            " the drawings."
        )
    if is_from_elsewhere(view.Document):
        return tr(
            "Its view is not drawn in this FreeCAD. Update the page, or use the FreeCAD that saved"
            " the file."
        )
    return tr("Its view is not drawn. Update the page, or repair the part that it shows.")


def coarse_refusal() -> str:
    return tr("Its view is coarse. Switch off the view's Coarse View.")


def _confirmed(view: DocumentObject, content: ViewContent, edges: Sequence[Shape]) -> Frame:
    if not content.assembly.parts:
        raise FitError(tr("Its view shows no part. Make the view from the part itself."))
    frame, shown = frame_of(view, content)
    if part := content.misplaced:
        raise FitError(
            tr(
                "Its view does not show {part} where the model has it. Recompute, or make the"
                " view from the part itself.",
                part=part.labels[0],
            )
        )
    chain = base_views(view)
    stepped = [face for each in chain for face in _stepped_cut(each, shown)]
    model = FlatModel(
        [*shown, *stepped],
        frame,
        has_iso_lines=view.IsoVisible and view.IsoCount > 0,
        keeps_front=not (stepped or any(getattr(x, "FuseBeforeCut", False) for x in chain)),
    )
    added = len(view.CosmeticEdges) + len(view.CenterLines)
    reach_mm = float(getattr(view, "Radius", math.inf))
    if not confirms(drawn_lines(view, edges), model, frame, added, reach_mm):
        if view.CoarseView:
            raise FitError(coarse_refusal())
        raise FitError(
            tr(
                "The edges of its view do not match the model. Update the page, or"
                " make a new view from the part itself."
            )
        )
    return frame


def _stepped_cut(view: DocumentObject, shapes: Sequence[Shape]) -> list[Shape]:
    """The cut faces of a section that follows a drawn line."""
    profile = getattr(view, "CuttingToolWireObject", None)
    if profile is None:
        return []
    line, solids = Kernel.getShape(profile), compound(shapes)
    plane = line.findPlane()
    way = plane.Axis if plane else base_views(view)[-1].Direction
    box = solids.BoundBox
    reach = box.DiagonalLength + box.Center.distanceToPoint(line.BoundBox.Center)
    # A line that ends inside the part cuts a window, whose sides run toward the viewer.
    ends = [x.Point for x in line.Vertexes if len(line.ancestorsOfType(x, Kernel.Edge)) == 1]
    sides = [Kernel.makeLine(end, end + view.SectionNormal * reach) for end in ends]
    knives = [x.translated(way * -reach).extrude(way * 2 * reach) for x in (line, *sides)]
    return [face for x in solids.Solids for knife in knives for face in x.common(knife).Faces]
