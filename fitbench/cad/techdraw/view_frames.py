"""Where a TechDraw view stands in the model. This repeats how TechDraw centres its views."""

from __future__ import annotations

import math
from typing import Any, Sequence

import FreeCAD
import Part as Kernel

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import VERSION, compound, matrix_of, moved, vector
from fitbench.cad.kernel_types import Shape
from fitbench.cad.techdraw.tight_box import tight_box
from fitbench.cad.techdraw.view_content import ViewContent
from fitbench.cad.techdraw.view_sources import base_views, sources_of
from fitbench.core.drawing.views.geometry import Cut, Frame, Point
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.vectors import (
    Transform,
    Vector,
    across,
    cross,
    dot,
    length,
    parallel,
    plus,
    scaled,
    unit,
)

# The box that a view is centred on may come from a mesh: this much off, and this share of its size.
_SLACK_MM, _SLACK_SHARE = 0.05, 0.002
# The properties of a view that its frame depends on.
_SETTINGS = (
    "Direction",
    "XDirection",
    "Rotation",
    "Perspective",
    "HardHidden",
    "SectionOrigin",
    "SectionNormal",
    "UsePreviousCut",
    "ProjectionStrategy",
    "AnchorPoint",
)


def settings_of(view: DocumentObject) -> list[object]:
    return [getattr(each, name, None) for each in base_views(view) for name in _SETTINGS]


def frame_of(view: DocumentObject, content: ViewContent) -> tuple[Frame, list[Shape]]:
    """The frame, not yet confirmed, and what the view's cuts leave of its shapes.

    Raises FitError for a view in which places mean nothing.
    """
    chain = base_views(view)
    if any(getattr(each, "Perspective", False) for each in chain):
        raise FitError(tr("Its view is in perspective. Dimension it in another view."))
    if any(getattr(each, "ProjectionStrategy", "Offset") != "Offset" for each in chain):
        raise FitError(
            tr("Its view is an aligned section. Dimension it in another view, or type the class.")
        )
    links = [source for source in sources_of(view) if source.isDerivedFrom("App::Link")]
    if any(tuple(link.ScaleVector) != (1, 1, 1) for link in links):
        raise FitError(tr("TechDraw misplaces scaled and mirrored links. Put the link in a Part."))
    if view.isDerivedFrom("TechDraw::DrawViewDetail") and len(chain) > 1:
        return _detail_frame(view, chain[1], content)
    if any(each.isDerivedFrom("TechDraw::DrawViewDetail") for each in chain):
        raise FitError(tr("Its view is a section of a detail. Dimension it in another view."))
    axes, cuts = axes_of(view), _cuts(chain)
    shown = content.finite_shapes
    for cut in cuts:
        shown = [piece for shape in shown for piece in _behind(shape, cut)]
    centre, size = _box(shown, axes, content.has_toroids)
    if not cuts and _is_centred_on_datums(content):
        centre = _box(content.shapes, axes, content.has_toroids)[0]
    frame = axes._replace(
        origin=centre,
        slack_mm=_SLACK_MM + _SLACK_SHARE * size,
        cuts=cuts,
        shows_inside=view.HardHidden or view.isDerivedFrom("TechDraw::DrawComplexSection"),
    ).rotated(view.Rotation.Value)
    return frame._replace(broken_along=_broken_along(view, frame)), shown


def _broken_along(view: DocumentObject, frame: Frame) -> Point | None:
    """A break is one edge along what it leaves out, or a sketch of two lines across it."""
    ways = []
    for each in getattr(view, "Breaks", []):
        edges = Kernel.getShape(each).Edges
        if edges:
            way = vector(edges[0].tangentAt(edges[0].FirstParameter))
            ways.append(way if len(edges) == 1 else cross(way, frame.toward))
    ways = [unit(way) for way in ways if length(way) and not parallel(way, frame.toward)]
    if not ways:
        return None
    if not all(parallel(way, ways[0]) for way in ways):
        raise FitError(
            tr(
                "Its view has breaks in two directions."
                " Use a view with breaks in one direction, or none."
            )
        )
    x, y = frame.direction(ways[0])
    return x / math.hypot(x, y), y / math.hypot(x, y)


def axes_of(view: DocumentObject) -> Frame:
    """The view's directions alone, before its rotation."""
    direction, wanted = vector(view.Direction), vector(view.XDirection)
    toward = unit(direction) if length(direction) else (0.0, 0.0, 1.0)
    square = plus(wanted, toward, -dot(wanted, toward))
    if length(square) > 1e-7:
        return Frame((0, 0, 0), unit(square), toward, 0)
    right = _kernels_right(toward) if length(wanted) else _default_right(toward)
    return Frame((0, 0, 0), right, toward, 0)


def _kernels_right(toward: Vector) -> Vector:
    """Where XDirection is along Direction, TechDraw lets the kernel choose."""
    x, y, z = toward
    a, b, c = map(abs, toward)
    if b <= a and b <= c:
        return unit((-z, 0, x) if a > c else (z, 0, -x))
    if a <= b and a <= c:
        return unit((0, -z, y) if b > c else (0, z, -y))
    return unit((-y, x, 0) if a > b else (y, -x, 0))


def _detail_frame(
    view: DocumentObject, base: DocumentObject, content: ViewContent
) -> tuple[Frame, list[Shape]]:
    if base.isDerivedFrom("TechDraw::DrawViewDetail"):
        raise FitError(tr("Its view is a detail of a detail. Dimension it in another view."))
    frame, shown = frame_of(base, content)
    turn = base.Rotation.Value
    if VERSION < (0, 21):
        frame, turn = frame.rotated(-turn), 0
    if not base.isDerivedFrom("TechDraw::DrawViewSection"):
        # A detail centres the turned part anew, on a box along the direction's default axes.
        axes = frame._replace(right=_default_right(frame.toward)).rotated(turn)
        boxed = content.shapes if _is_centred_on_datums(content) else shown
        frame = frame._replace(origin=_box(boxed, axes, content.has_toroids)[0])
    frame = frame.centred_on((view.AnchorPoint.x, view.AnchorPoint.y)).rotated(view.Rotation.Value)
    return frame._replace(shows_inside=view.HardHidden), shown


def _default_right(toward: Vector) -> Vector:
    up = (0.0, 0.0, 1.0)
    return (1.0, 0.0, 0.0) if parallel(toward, up) else unit(cross(up, toward))


def _cuts(chain: Sequence[DocumentObject]) -> tuple[Cut, ...]:
    cuts = []
    for view in chain:
        if view.TypeId in ("TechDraw::DrawViewSection", "TechDraw::DrawViewSectionPython"):
            cuts.append(Cut(vector(view.SectionOrigin), unit(vector(view.SectionNormal))))
        if not getattr(view, "UsePreviousCut", False):
            break
    return tuple(reversed(cuts))


def _is_centred_on_datums(content: ViewContent) -> bool:
    """From 1.1 on, FreeCAD counts datum lines and planes when it centres a view."""
    return VERSION >= (1, 1) and content.has_datums


def _box(shapes: list[Shape], axes: Frame, has_toroids: bool) -> tuple[Vector, float]:
    """The centre and the diagonal of the box around shapes, along a view's axes."""
    if not shapes:
        raise FitError(tr("Its view shows no part. Make the view from the part itself."))
    rows = axes.right, axes.up, axes.toward
    turned = moved(compound(shapes), matrix_of(Transform(rows)))
    box = tight_box(turned, has_toroids)
    centre: Vector = (0, 0, 0)
    for row, position in zip(rows, vector(box.Center)):
        centre = plus(centre, row, position)
    return centre, box.DiagonalLength


def _behind(shape: Shape, cut: Cut) -> list[Shape]:
    pieces = []
    for solid in shape.Solids:
        bounds = solid.BoundBox
        reach = bounds.DiagonalLength + bounds.Center.distanceToPoint(FreeCAD.Vector(*cut.point))
        piece = solid.cut(_block(cut, reach))
        if piece.Solids:
            pieces.append(piece)
    return pieces


def _block(cut: Cut, reach: float) -> Any:
    x, y = across(cut.normal)
    corners = [
        FreeCAD.Vector(*plus(plus(cut.point, x, a * reach), y, b * reach))
        for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    ]
    face = Kernel.Face(Kernel.makePolygon(corners))
    return face.extrude(FreeCAD.Vector(*scaled(cut.normal, reach)))
