"""The feature that a feature of a binder, a clone, a mirror image or a cut copy comes from."""

from __future__ import annotations

import math
from itertools import combinations
from typing import Collection, Iterator, Sequence

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import landmarks, object_of, source_of, vector
from fitbench.cad.shapes.copies import inputs_of, is_binder, keeps_face_order
from fitbench.cad.shapes.feature_cache import geometry_of
from fitbench.cad.shapes.history import Lineage
from fitbench.cad.shapes.part_tree import Walk
from fitbench.core.model.applied_fits import FitSubject
from fitbench.core.model.features import (
    SAME_PLACE_MM,
    Feature,
    PartFeature,
    PartInstance,
    ShapeSource,
    coincide,
    same_size,
)
from fitbench.core.model.vectors import Vector

_LANDMARKS = 12


class Originals:
    """Traces features back through the objects that they were copied from.

    It is valid until a document changes.
    """

    def __init__(self) -> None:
        self._walk = Walk(as_drawn=True)
        self._inputs: dict[ShapeSource, list[PartInstance]] = {}
        self._lineages: dict[ShapeSource, Lineage] = {}
        self._ancestors: dict[ShapeSource, set[ShapeSource]] = {}

    def among(
        self, copy: PartFeature, subjects: Collection[FitSubject | None]
    ) -> PartFeature | None:
        """The nearest of these that a feature is a copy of."""
        others = self.ancestors(copy.source) - {copy.source}
        if not others or not any(
            isinstance(each, PartFeature) and each.source in others for each in subjects
        ):
            return None  # without reading the faces of every step of its history
        return next((each for each in self._originals_of(copy) if each in subjects), None)

    def behind_binder(self, feature: PartFeature) -> PartFeature:
        """A binder is no part, so its features are those of the part that it shows."""
        if not is_binder(object_of(feature.source)):
            return feature
        parts = (x for x in self._originals_of(feature) if not is_binder(object_of(x.source)))
        return next(parts, feature)

    def ancestors(self, source: ShapeSource) -> set[ShapeSource]:
        """The objects that a shape is made from, and the finished parts that those belong to."""
        if source not in self._ancestors:
            found: set[ShapeSource] = set()
            waiting = [source]
            while waiting:
                new = {part.source for part in self._inputs_of(waiting.pop())} - found
                found |= new
                waiting += new
            self._ancestors[source] = found | {self._lineage(each).finished for each in found}
        return self._ancestors[source]

    def _originals_of(self, copy: PartFeature) -> Iterator[PartFeature]:
        """Its original, the original of that, and so on, each on its finished part."""
        steps, parts = {copy.source}, {copy.source}
        while (earlier := self._step_back(copy)) and earlier.source not in steps:
            copy = earlier
            steps.add(copy.source)
            original = self._lineage(copy.source).part_feature(copy.feature)
            # Features that are repeated within one part, as in an array, each have their own fit.
            if original.source not in parts:
                parts.add(original.source)
                yield original

    def _step_back(self, copy: PartFeature) -> PartFeature | None:
        obj, inputs = object_of(copy.source), self._inputs_of(copy.source)
        if obj.isDerivedFrom("PartDesign::Body") or not keeps_face_order(obj):
            return _at_place(copy.feature, inputs)
        found = _by_face_order(copy, inputs)
        if found is None and is_binder(obj) and _stands_on(copy, inputs):
            return _at_place(copy.feature, inputs)  # a binder may refine or fuse its faces
        return found

    def _inputs_of(self, source: ShapeSource) -> list[PartInstance]:
        """The parts that go into a shape, in its own coordinates unless it moves them."""
        if source not in self._inputs:
            obj = object_of(source)
            outer = None
            if obj.TypeId == "Part::Refine" and obj.Source:  # it takes over that placement
                outer = obj.Source.Placement.inverse().toMatrix()
            self._inputs[source] = [
                part for each in _copied_into(obj) for part in self._walk.under(each, "", outer)
            ]
        return self._inputs[source]

    def _lineage(self, source: ShapeSource) -> Lineage:
        if source not in self._lineages:
            self._lineages[source] = Lineage(source)
        return self._lineages[source]


def rests_on(obj: DocumentObject) -> set[ShapeSource]:
    """An object, and all that it depends on in any way. A body's step stands for the body too."""
    objects = [obj, *obj.OutListRecursive]
    steps = (each for each in objects if each.isDerivedFrom("PartDesign::Feature"))
    bodies = [body for step in steps if (body := step.getParentGeoFeatureGroup())]
    return {source_of(each) for each in (*objects, *bodies)}


def _copied_into(obj: DocumentObject) -> list[DocumentObject]:
    """The objects whose material it takes over. A body's own steps are passed over."""
    if obj.isDerivedFrom("Part::Cut"):
        return [obj.Base] if obj.Base else []
    if not obj.isDerivedFrom("PartDesign::Body"):
        return inputs_of(obj)
    copied = []
    for step in obj.Group:
        if step.isDerivedFrom("PartDesign::FeatureBase"):
            copied.append(step)
        elif step.isDerivedFrom("PartDesign::Boolean") and step.Type != "Cut":
            copied += step.Group
    return copied


def _at_place(feature: Feature, inputs: Sequence[PartInstance]) -> PartFeature | None:
    found = {
        PartFeature(part.source, each)
        for part in inputs
        for each in geometry_of(part.source).features(feature.form)
        if same_size(each, feature) and coincide(each.moved(part.transform), feature)
    }
    return found.pop() if len(found) == 1 else None


def _stands_on(copy: PartFeature, inputs: Sequence[PartInstance]) -> bool:
    """Whether the copy is where its inputs are. A shift could put one hole in another's place."""
    ours = geometry_of(copy.source)
    theirs = [
        part.transform.point(vector(vertex.Point))
        for part in inputs
        for vertex in geometry_of(part.source).shape.Vertexes
    ]
    corners = landmarks(ours.shape, _LANDMARKS, ours.shape.countElement("Vertex"))
    return all(any(math.dist(a, b) <= SAME_PLACE_MM for b in theirs) for a in corners)


def _by_face_order(copy: PartFeature, inputs: Sequence[PartInstance]) -> PartFeature | None:
    """The feature with the same face numbers, if its part has been copied without a change."""
    whole, feature = geometry_of(copy.source), copy.feature
    originals = [geometry_of(part.source) for part in inputs]
    count = sum(original.face_count for original in originals)
    if not count or whole.face_count % count:
        return None
    faces = vertices = 0  # of the copies before this one
    for original in originals * (whole.face_count // count):
        if feature.faces[0] <= faces + original.face_count:
            break
        faces += original.face_count
        vertices += original.shape.countElement("Vertex")
    numbers = {number - faces for number in feature.faces}
    corners = original.shape.countElement("Vertex")
    if vertices + corners > whole.shape.countElement("Vertex"):
        return None
    for each in original.features(feature.form):
        if set(each.faces) == numbers and each.side is feature.side and same_size(each, feature):
            ours = [feature.centre, *landmarks(whole.shape, _LANDMARKS, corners, vertices)]
            theirs = [each.centre, *landmarks(original.shape, _LANDMARKS, corners)]
            return PartFeature(original.source, each) if _are_congruent(ours, theirs) else None
    return None


def _are_congruent(ours: Sequence[Vector], theirs: Sequence[Vector]) -> bool:
    distances = zip(combinations(ours, 2), combinations(theirs, 2))
    return all(abs(math.dist(*a) - math.dist(*b)) <= SAME_PLACE_MM for a, b in distances)
