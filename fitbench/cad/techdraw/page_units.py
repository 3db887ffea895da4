"""The unit and the decimal sign that TechDraw prints a document's values in."""

from __future__ import annotations

import math
import os
import re
import sys

import FreeCAD

from fitbench.cad.document_types import Document
from fitbench.cad.freecad import VERSION, preferences, qt, saved_version
from fitbench.core.drawing.page_units import OtherUnit, PageUnits, Unit

# FreeCAD's unit systems by number.
_STANDARD, _MKS, _US_CUSTOMARY, _CENTIMETRES, _CIVIL, _METRES = 0, 1, 2, 4, 7, 9
_UNITS = {_STANDARD: Unit.MM, 3: Unit.INCH, 6: Unit.MM, 8: Unit.MM}
# The unit of the others. Those that are not here print a value whatever its format says.
_OTHER_UNITS_0_20 = {
    _MKS: OtherUnit.METRE,
    _US_CUSTOMARY: OtherUnit.INCH,
    _CENTIMETRES: OtherUnit.CM,
}
_OTHER_UNITS = {
    **_OTHER_UNITS_0_20,
    _MKS: OtherUnit.MM,
    _CIVIL: OtherUnit.FOOT,
    _METRES: OtherUnit.METRE,
}
# FreeCAD 1.1 prints sizes outside these in another unit, and does not name it.
_SPANS_MM = {_STANDARD: (0.1, 10_000), _MKS: (0.1, 10_000), _US_CUSTOMARY: (2.5401, 304.79)}
_SAVED_SYSTEM = re.compile(rb'<Property name="UnitSystem"[^>]*>\s*<Integer value="([0-9]+)"')
_LANGUAGE_LOCALE, _C_LOCALE = 1, 2


def page_units_of(
    document: Document, unit: str | None = None, decimal: str | None = None
) -> PageUnits:
    """`unit` and `decimal` are what the caller knows of the FreeCAD that will print the page."""
    system = _own_system(document)
    if system is None and unit:
        return PageUnits(Unit(unit), decimal or _decimal_sign(), before_1_1=VERSION < (1, 1))
    if system is None:
        system = FreeCAD.Units.getSchema() if FreeCAD.GuiUp else _users_system()
    newest = max(VERSION, saved_version(document))
    spans = _SPANS_MM if newest >= (1, 1) else {}
    other_units = _OTHER_UNITS if VERSION >= (0, 21) else _OTHER_UNITS_0_20
    return PageUnits(
        _UNITS.get(system, Unit.OTHER),
        decimal or _decimal_sign(),
        microns_below_tenth=system == _STANDARD,
        other_unit=other_units.get(system),
        span_mm=spans.get(system, (0, math.inf)),
        before_1_1=VERSION < (1, 1),
    )


def print_in(document: Document, unit: Unit) -> None:
    """Make a worker's window print a document in this unit. Nothing is saved."""
    own = _own_system(document)
    system = _users_system() if own is None else own
    if _UNITS.get(system, Unit.OTHER) is not unit:
        system = next((number for number, each in _UNITS.items() if each is unit), system)
    if hasattr(document, "UnitSystem"):
        document.UnitSystem = system
    FreeCAD.Units.setSchema(system)


def _users_system() -> int:
    return int(preferences("Units").GetInt("UserSchema", _STANDARD))


def _own_system(document: Document) -> int | None:
    """Since 1.0 a document has its own. In batch, only the file tells if it is a default."""
    if preferences("Units").GetBool("IgnoreProjectSchema", False):
        return None
    import zipfile  # slow to load, and a scan needs no units

    in_memory = None
    if hasattr(document, "UnitSystem"):
        in_memory = document.getEnumerationsOfProperty("UnitSystem").index(document.UnitSystem)
    if FreeCAD.GuiUp or not zipfile.is_zipfile(document.FileName):
        return in_memory
    with zipfile.ZipFile(document.FileName) as archive, archive.open("Document.xml") as xml:
        saved = _SAVED_SYSTEM.search(xml.read(1 << 20).partition(b"<Objects")[0])
    if saved:
        return int(saved[1]) if in_memory is None else in_memory
    return None if in_memory == _users_system() else in_memory


def _decimal_sign() -> str:
    general = preferences("General")
    choice = 0 if FreeCAD.GuiUp else general.GetInt("UseLocaleFormatting", 0)
    if choice == _C_LOCALE or (not choice and not FreeCAD.GuiUp and _has_plain_locale()):
        return "."
    locale = qt().QLocale()
    if choice == _LANGUAGE_LOCALE:  # the window applies this itself
        name = general.GetString("Language", "English").partition(" ")[0].rstrip(",")
        locale = qt().QLocale(getattr(qt().QLocale, name, qt().QLocale.English))
    return str(locale.decimalPoint())


def _has_plain_locale() -> bool:
    """What Qt would find on Linux, without loading it."""
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_NUMERIC", "LANG"))
    name = next(filter(None, names), "C").partition(".")[0]
    return sys.platform == "linux" and name in ("C", "POSIX", "en_US", "en_GB")
