"""FreeCAD's values as the core's, and back."""

from __future__ import annotations

from typing import Any, Sequence, cast

import FreeCAD
import Part

from fitbench.cad.document_types import Document, DocumentObject, ParameterGroup
from fitbench.cad.kernel_types import Matrix, Placement, Point3D, Shape
from fitbench.core.freecad_versions import Version, is_fork, version_in
from fitbench.core.model.features import ShapeSource
from fitbench.core.model.vectors import Transform, Vector

VIEW, DIMENSION = "TechDraw::DrawViewPart", "TechDraw::DrawViewDimension"


def version_by_abilities() -> Version:
    """The newest FreeCAD whose object types the running program has."""
    import TechDraw  # noqa: F401 (it registers its types)

    if hasattr(FreeCAD.Document, "getBookedTransactionID"):
        return 26, 3
    first_in = {
        "App::LocalCoordinateSystem": (1, 1),
        "TechDraw::DrawBrokenView": (1, 0),
        "TechDraw::DrawComplexSection": (0, 21),
    }
    return max((since for name, since in first_in.items() if _has_type(name)), default=(0, 20))


def _has_type(name: str) -> bool:
    return not FreeCAD.Base.TypeId.fromName(name).isBad()


_OWN_NUMBER = version_in(".".join(FreeCAD.Version()[:2]))
# The FreeCAD whose behaviour to expect. A fork's own number does not tell.
VERSION = _OWN_NUMBER if _OWN_NUMBER and not is_fork(_OWN_NUMBER) else version_by_abilities()


def vector(value: Point3D) -> Vector:
    return value[0], value[1], value[2]  # four times as fast as by name


def transform(matrix: Matrix) -> Transform:
    a = matrix.A
    rows = (a[0], a[1], a[2]), (a[4], a[5], a[6]), (a[8], a[9], a[10])
    return Transform(rows, (a[3], a[7], a[11]))


def matrix_of(motion: Transform) -> Matrix:
    rows = ((*row, shift) for row, shift in zip(motion.rows, motion.shift))
    return cast(Matrix, FreeCAD.Matrix(*(value for row in rows for value in row), 0, 0, 0, 1))


def compound(shapes: Sequence[Shape]) -> Shape:
    """Unlike Part.makeCompound, it does not name all faces, edges and vertices, which is slow."""
    return cast(Shape, Part.Compound(list(shapes)))


def moved(shape: Shape, matrix: Matrix) -> Shape:
    """A moved handle on the same geometry. Only a mirror image needs a copy."""
    holder: Any = compound([shape])
    holder.transformShape(matrix, matrix.determinant() < 0)
    return cast(Shape, holder.childShapes()[0])


def landmarks(shape: Shape, most: int, count: int, skipped: int = 0) -> list[Vector]:
    """At `most` so many of the `count` vertices after the skipped ones, by their numbers.

    They tell a symmetric part from itself turned round.
    """
    numbers = range(skipped + 1, skipped + count + 1, 1 + count // most)
    return [vector(shape.getElement(f"Vertex{number}").Point) for number in numbers]


def global_placement(obj: DocumentObject) -> Placement:
    """An object's placement, with those of the containers that hold it."""
    placement = obj.Placement
    holder = obj.getParentGeoFeatureGroup()
    return global_placement(holder) * placement if holder else placement


def source_of(obj: DocumentObject) -> ShapeSource:
    return ShapeSource(obj.Document.Name, obj.Name)


def object_of(source: ShapeSource) -> DocumentObject:
    return named_object(FreeCAD.getDocument(source.document), source.name)


def named_object(document: Document, name: str) -> DocumentObject:
    """An object that is known to exist."""
    found = document.getObject(name)
    if found is None:
        raise LookupError(f"{document.Name} has no object {name}")
    return found


def objects_of(document: Document, type_name: str) -> list[DocumentObject]:
    """The objects of a type, also where its module was never loaded."""
    if not _has_type(type_name):
        return []
    return list(document.findObjects(type_name))


def saved_version(document: Document) -> Version:
    """The FreeCAD that last saved the document: this one for a new document, empty for a fork."""
    saved = version_in(document.getProgramVersion())
    return () if is_fork(saved) else saved or VERSION


def is_from_elsewhere(document: Document) -> bool:
    """Whether another version or a fork saved the document, and may number its edges otherwise."""
    return version_in(document.getProgramVersion()) not in ((), _OWN_NUMBER)


def qt() -> Any:
    """QtCore. It takes as long to load as a small drawing to annotate, so it waits until needed."""
    from PySide import QtCore

    return QtCore


def preferences(group: str) -> ParameterGroup:
    return cast(ParameterGroup, FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{group}"))
