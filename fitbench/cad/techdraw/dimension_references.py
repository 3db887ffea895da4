"""What the dimensions of one view read, and whether their edge numbers can be trusted."""

from __future__ import annotations

from functools import cached_property

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import is_from_elsewhere
from fitbench.cad.kernel_types import Shape
from fitbench.cad.techdraw import projection
from fitbench.cad.techdraw.dimension_geometry import (
    DIRECTIONS,
    element,
    element_names,
    is_as_saved,
    is_extent,
    reading_of,
    referenced,
)
from fitbench.cad.techdraw.view_guard import ViewGuard
from fitbench.core.drawing.views.geometry import SAME_READING_MM, Gap
from fitbench.core.language import tr
from fitbench.core.model.features import snapped


class References:
    """The edges and vertices that a view's dimensions refer to.

    `on_demand` says that the view is projected only when it is asked about, as in a batch.
    """

    def __init__(
        self,
        view: DocumentObject,
        page: DocumentObject,
        dimensions: list[DocumentObject],
        on_demand: bool,
        guard: ViewGuard,
    ) -> None:
        self._view, self._page, self._dimensions = view, page, dimensions
        self._on_demand, self._guard = on_demand, guard
        self._saved: dict[str, list[Shape]] = {}
        self._values: dict[str, float] = {}
        self._from_elsewhere = is_from_elsewhere(view.Document)

    @cached_property
    def projected(self) -> bool:
        """Whether the view has edges. In batch, asking projects it."""
        if self._guard.refusal(self._view):
            return False
        # Recomputing a dimension may repair its references, and then overwrites this.
        self._saved = {x.Name: self._saved_of(x) for x in self._dimensions}
        if self._on_demand:
            with self._guard.working_on(self._view):
                projection.project(self._view, self._page, self._dimensions)
        return element(self._view, "Edge0") is not None

    def has_no_proof(self, obj: DocumentObject) -> bool:
        """Whether a batch cannot confirm its edges: another version saved no copy of them."""
        if not self._needs_proof(obj):
            return False
        return sum(not shape.isNull() for shape in self._saved_of(obj)) != len(element_names(obj))

    def _needs_proof(self, obj: DocumentObject) -> bool:
        return self._on_demand and self._from_elsewhere and not obj.References3D

    def may_read(self, obj: DocumentObject, size_mm: float) -> bool:
        """False where the dimension could have this size only by having moved to another edge."""
        if not self._needs_proof(obj):
            return True
        turned = obj.Type in DIRECTIONS and self._view.Rotation.Value
        if turned or self.has_no_proof(obj) or not self._saved_sizes(obj):
            return True
        return self.was_saved_at(obj, size_mm)

    def was_saved_at(self, obj: DocumentObject, size_mm: float) -> bool:
        """Whether the saved copy of its edges has this size. A radius counts as its diameter."""
        return any(abs(saved - size_mm) < 0.01 for saved in self._saved_sizes(obj))

    def _saved_sizes(self, obj: DocumentObject) -> list[float]:
        if is_extent(obj):
            return []
        saved = reading_of("Diameter" if obj.Type == "Radius" else obj.Type, self._saved_of(obj))
        # It may have been saved with the view's scale.
        return [saved.size_mm, saved.size_mm / self._view.Scale] if saved else []

    def _saved_of(self, obj: DocumentObject) -> list[Shape]:
        if obj.Name not in self._saved:
            self._saved[obj.Name] = list(getattr(obj, "SavedGeometry", []))
        return self._saved[obj.Name]

    def size_of(self, obj: DocumentObject) -> float | None:
        """What the dimension reads. TechDraw gives 0 for one that it could not measure."""
        if obj.Type not in (*DIRECTIONS, "Diameter", "Radius") or not self.projected:
            return None
        if obj.Name not in self._values:
            self._values[obj.Name] = self._measured(obj) if self._on_demand else obj.getRawValue()
        value = abs(self._values[obj.Name])
        return snapped(value) if value > SAME_READING_MM else None

    def _measured(self, obj: DocumentObject) -> float:
        complete = not any(shape.isNull() for shape in self._saved[obj.Name])
        repair = complete and not obj.References3D and not self._is_as_saved(obj)
        shapes = referenced(self._view, obj)
        plain = not (
            repair or obj.References3D or self._view.isDerivedFrom("TechDraw::DrawBrokenView")
        )
        if plain and obj.Type in DIRECTIONS and len(shapes) == 2 and not is_extent(obj):
            gap = reading_of(obj.Type, shapes)
            if isinstance(gap, Gap) and gap.faces_across:
                return gap.size_mm  # what TechDraw finds too, only slowly
        with self._guard.working_on(self._view):
            projection.measure(obj, repair)
            return float(obj.getRawValue())

    def fault(self, obj: DocumentObject) -> tuple[str | None, bool]:
        """What is wrong with the references, and whether they are known to be the author's."""
        if self._is_broken(obj):
            is_there = self._needs_proof(obj) and referenced(self._view, obj)
            if is_there and not self._is_as_saved(obj):
                return moved_away(), False
            if self._from_elsewhere:
                return _lost_in_this_version(), False
            return reference_gone(), True
        if obj.References3D or not self._from_elsewhere:
            return None, True
        if not self._is_as_saved(obj):
            # In the window the designer sees the page as it is, whatever it was.
            return moved_away() if self._on_demand else None, False
        return None, sum(not x.isNull() for x in self._saved[obj.Name]) == len(element_names(obj))

    def _is_as_saved(self, obj: DocumentObject) -> bool:
        # In any order: 0.21 keeps only one of two references, and in the other's place.
        saved = [shape for shape in self._saved[obj.Name] if not shape.isNull()]
        shapes = [element(self._view, name) for name in element_names(obj)]
        return all(any(x and is_as_saved(x, old, self._view) for x in shapes) for old in saved)

    def _is_broken(self, obj: DocumentObject) -> bool:
        if self.size_of(obj) is None:
            return True
        names = [] if obj.References3D else element_names(obj)
        return any(
            element(self._view, name) is None for name in names if not name.startswith("Face")
        )

    def doubt(self, obj: DocumentObject, of_diameter: bool) -> str | None:
        """Why an unconfirmed reference is too likely to be another edge in the author's FreeCAD."""
        if not of_diameter:
            return tr(
                "It has no ⌀, and in the FreeCAD that saved the file it may measure something else."
                " Type ⌀ in its label, or use that FreeCAD."
            )
        # One lost reference casts doubt on the edges numbered after it, and two on all.
        kinds = DIRECTIONS if obj.Type in DIRECTIONS else ("Diameter", "Radius")
        lost = [
            x
            for x in self._dimensions
            if x.Type in kinds and not x.References3D and self._is_broken(x)
        ]
        numbers = [number for each in lost for number in _edge_numbers(each)]
        if len(lost) > 1 or any(ours > theirs for ours in _edge_numbers(obj) for theirs in numbers):
            return tr(
                "This FreeCAD numbers the view's edges differently from the one that saved the"
                " file, and nothing confirms the reference. Use that FreeCAD."
            )
        return None


def reference_gone() -> str:
    return tr("It reads 0: the edge or vertex that it refers to is gone. Make it again.")


def _lost_in_this_version() -> str:
    return tr(
        "It reads 0 in this FreeCAD, which may number the edges differently. Use the FreeCAD that"
        " saved the file, or make it again."
    )


def moved_away() -> str:
    return tr(
        "In this FreeCAD it refers to another edge than when it was saved. Use the FreeCAD that"
        " saved the file."
    )


def _edge_numbers(dimension: DocumentObject) -> list[int]:
    return [int(name[4:]) for name in element_names(dimension) if name.startswith("Edge")]
