<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>App::Property</name>
    <message>
        <source>A class such as H7 or g6, or deviations in mm. Empty for a bought part</source>
        <translation>Eine Klasse wie H7 oder g6 oder Abmaße in mm. Leer bei einem Kaufteil</translation>
    </message>
    <message>
        <source>How dimensions show this fit</source>
        <translation>Wie Maße diese Passung zeigen</translation>
    </message>
    <message>
        <source>How open links share the tolerance</source>
        <translation>Wie die Toleranz auf offene Glieder verteilt wird</translation>
    </message>
    <message>
        <source>The assembly in which this fit was chosen, if another file</source>
        <translation>Die Baugruppe, in der diese Passung gewählt wurde, falls es eine andere Datei ist</translation>
    </message>
    <message>
        <source>The direction of the closing dimension in the view</source>
        <translation>Die Richtung des Schließmaßes in der Ansicht</translation>
    </message>
    <message>
        <source>The general tolerance of links that have no other</source>
        <translation>Die Allgemeintoleranz der Glieder, die keine andere haben</translation>
    </message>
    <message>
        <source>The nominal size</source>
        <translation>Das Nennmaß</translation>
    </message>
    <message>
        <source>The required closing dimension</source>
        <translation>Das geforderte Schließmaß</translation>
    </message>
    <message>
        <source>What decides the verdict: worst-case or rss</source>
        <translation>Was über das Ergebnis entscheidet: worst-case (arithmetisch) oder rss (statistisch)</translation>
    </message>
    <message>
        <source>What is wrong with this fit, if anything</source>
        <translation>Was an dieser Passung gegebenenfalls nicht stimmt</translation>
    </message>
    <message>
        <source>Why this fit was chosen</source>
        <translation>Warum diese Passung gewählt wurde</translation>
    </message>
</context>
<context>
    <name>Fitbench_AddDimensions</name>
    <message>
        <source>Add missing diameters</source>
        <translation>Fehlende Durchmesser bemaßen</translation>
    </message>
    <message>
        <source>Dimensions every fitted hole and shaft that no dimension shows</source>
        <translation>Bemaßt jede Bohrung und Welle mit Passung, die noch kein Maß zeigt</translation>
    </message>
</context>
<context>
    <name>Fitbench_Chain</name>
    <message>
        <source>Adds up the tolerances of the selected dimensions, or finds an unknown one</source>
        <translation>Addiert die Toleranzen der ausgewählten Maße oder bestimmt ein unbekanntes</translation>
    </message>
    <message>
        <source>Dimension chain</source>
        <translation>Maßkette</translation>
    </message>
</context>
<context>
    <name>Fitbench_ChooseFit</name>
    <message>
        <source>Choose fit</source>
        <translation>Passung wählen</translation>
    </message>
    <message>
        <source>Gives the selected hole and shaft a fit, and writes it on their dimensions</source>
        <translation>Gibt der ausgewählten Bohrung und Welle eine Passung und schreibt sie an ihre Maße</translation>
    </message>
</context>
<context>
    <name>Fitbench_FitTable</name>
    <message>
        <source>Add fit table</source>
        <translation>Passungstabelle einfügen</translation>
    </message>
    <message>
        <source>Puts a table of the fits on the page</source>
        <translation>Setzt eine Tabelle der Passungen auf das Blatt</translation>
    </message>
</context>
<context>
    <name>Fitbench_Gauges</name>
    <message>
        <source>Gauges</source>
        <translation>Grenzlehren</translation>
    </message>
    <message>
        <source>Gives the sizes of the plug or snap gauge for a hole or a shaft</source>
        <translation>Nennt die Maße des Lehrdorns oder der Rachenlehre für eine Bohrung oder Welle</translation>
    </message>
</context>
<context>
    <name>Fitbench_GeneralTolerances</name>
    <message>
        <source>General tolerances</source>
        <translation>Allgemeintoleranzen</translation>
    </message>
    <message>
        <source>Looks up ISO 2768 for a size, and puts its note on the page</source>
        <translation>Schlägt ISO 2768 für ein Maß nach und setzt die Angabe auf das Blatt</translation>
    </message>
</context>
<context>
    <name>Fitbench_RemoveFit</name>
    <message>
        <source>Remove fit</source>
        <translation>Passung entfernen</translation>
    </message>
    <message>
        <source>Removes the fit of the selection, and restores its labels</source>
        <translation>Entfernt die Passung der Auswahl und stellt ihre Maßtexte wieder her</translation>
    </message>
</context>
<context>
    <name>Fitbench_Review</name>
    <message>
        <source>Lists every fit and every pair, and checks the drawings</source>
        <translation>Listet alle Passungen und Paare auf und prüft die Zeichnungen</translation>
    </message>
    <message>
        <source>Review fits</source>
        <translation>Passungen prüfen</translation>
    </message>
</context>
<context>
    <name>Fitbench_UpdateDrawings</name>
    <message>
        <source>Brings all labels and fit tables up to date, and lists what was skipped</source>
        <translation>Aktualisiert alle Maßtexte und Passungstabellen und listet auf, was übersprungen wurde</translation>
    </message>
    <message>
        <source>Update drawings</source>
        <translation>Zeichnungen aktualisieren</translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message>
        <source>Fits</source>
        <translation>Passungen</translation>
    </message>
    <message>
        <source>Tolerance calculations</source>
        <translation>Toleranzberechnungen</translation>
    </message>
</context>
<context>
    <name>fitbench</name>
    <message>
        <source>+ Increasing</source>
        <translation>+ Vergrößernd</translation>
    </message>
    <message>
        <source>20 ±0.2, 0.1 to 0.5, or from 0.1</source>
        <translation>20 ±0.2, 0.1..0.5 oder from 0.1</translation>
    </message>
    <message>
        <source>A brittle hub cracks before it yields. Give it a larger safety.</source>
        <translation>Eine spröde Nabe reißt, bevor sie fließt. Wählen Sie eine größere Sicherheit.</translation>
    </message>
    <message>
        <source>A broken view moves this feature. Dimension it in a view with no break.</source>
        <translation>Eine unterbrochene Ansicht verschiebt dieses Element. Bemaßen Sie es in einer Ansicht ohne Unterbrechung.</translation>
    </message>
    <message>
        <source>A bush by its name. Assumed: you ream it after pressing, and the shaft turns in it.</source>
        <translation>Dem Namen nach eine Buchse. Annahme: Sie wird nach dem Einpressen gerieben, und die Welle dreht sich darin.</translation>
    </message>
    <message>
        <source>A bush by its name. Assumed: you turn it yourself, and press it in.</source>
        <translation>Dem Namen nach eine Buchse. Annahme: Sie drehen sie selbst und pressen sie ein.</translation>
    </message>
    <message>
        <source>A chain has at least one link, and at most {most}.</source>
        <translation>Eine Maßkette hat mindestens ein Glied und höchstens {most}.</translation>
    </message>
    <message>
        <source>A cylinder and a width make no fit. Select two of a kind.</source>
        <translation>Ein Zylinder und eine Breite bilden keine Passung. Wählen Sie zwei gleicher Art.</translation>
    </message>
    <message>
        <source>A deviation can be at most {largest} mm.</source>
        <translation>Ein Abmaß darf höchstens {largest} mm betragen.</translation>
    </message>
    <message>
        <source>A dimension with no feature behind it takes one class.</source>
        <translation>Ein Maß ohne Element im Modell erhält nur eine Klasse.</translation>
    </message>
    <message>
        <source>A direction is two or three numbers with a space after each comma: [3, 4, 0].</source>
        <translation>Eine Richtung besteht aus zwei oder drei Zahlen mit einem Leerzeichen nach jedem Komma: [3, 4, 0].</translation>
    </message>
    <message>
        <source>A direction needs at least one number that is not zero.</source>
        <translation>Eine Richtung braucht mindestens eine Zahl, die nicht null ist.</translation>
    </message>
    <message>
        <source>A dowel pin is bought as m6, and its usual hole is reamed to H7. Some pairs are tight.</source>
        <translation>Ein Zylinderstift wird in m6 gekauft, und seine Bohrung wird üblicherweise auf H7 gerieben. Manche Paarungen haben Übermaß.</translation>
    </message>
    <message>
        <source>A factor is between -{most} and {most}.</source>
        <translation>Ein Faktor liegt zwischen -{most} und {most}.</translation>
    </message>
    <message>
        <source>A firm's list holds classes such as H7, without deviations.</source>
        <translation>Eine Firmenliste enthält Klassen wie H7, ohne Abmaße.</translation>
    </message>
    <message>
        <source>A fit has the hole first, in capitals, and the shaft in small letters. Did you mean {meant}?</source>
        <translation>In einer Passung steht zuerst die Bohrung in Großbuchstaben, dann die Welle in Kleinbuchstaben. Meinten Sie {meant}?</translation>
    </message>
    <message>
        <source>A fit in the bore needs the bore's size. The bush is the shaft here: give the shaft's bore.</source>
        <translation>Eine Passung in der Bohrung braucht eine Bohrung. Geben Sie die Bohrung der Buchse als Innendurchmesser der Welle an.</translation>
    </message>
    <message>
        <source>A groove divides this seat. Only the selected lands get the class.</source>
        <translation>Eine Nut teilt diesen Sitz. Nur die ausgewählten Abschnitte erhalten die Klasse.</translation>
    </message>
    <message>
        <source>A hole and a shaft of {size} lie behind each other here, and are not assembled. Dimension it in a view from the side.</source>
        <translation>Eine Bohrung und eine Welle mit {size} liegen hier hintereinander und sind nicht gefügt. Bemaßen Sie in einer Ansicht von der Seite.</translation>
    </message>
    <message>
        <source>A keyed hub with a sliding joint.</source>
        <translation>Eine Nabe mit Passfeder und Gleitverbindung.</translation>
    </message>
    <message>
        <source>A keyed hub. Assumed: it is tapped on, and has to come off again.</source>
        <translation>Eine Nabe mit Passfeder. Annahme: Sie wird mit leichten Schlägen gefügt und muss wieder abgehen.</translation>
    </message>
    <message>
        <source>A link's name has at most {most} characters.</source>
        <translation>Der Name eines Glieds hat höchstens {most} Zeichen.</translation>
    </message>
    <message>
        <source>A link's size is never negative. Write {size} without the sign, and make the link decreasing.</source>
        <translation>Das Maß eines Glieds ist nie negativ. Schreiben Sie {size} ohne Vorzeichen und machen Sie das Glied verkleinernd.</translation>
    </message>
    <message>
        <source>A load has to be greater than zero.</source>
        <translation>Eine Last muss größer als null sein.</translation>
    </message>
    <message>
        <source>A newer fitbench wrote this label. Update fitbench to change it.</source>
        <translation>Ein neueres fitbench hat diesen Maßtext geschrieben. Aktualisieren Sie fitbench, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>A number has to be finite, and have at most 15 digits before the point.</source>
        <translation>Eine Zahl muss endlich sein und darf höchstens 15 Stellen vor dem Dezimalpunkt haben.</translation>
    </message>
    <message>
        <source>A one-sided requirement gives a size, but no tolerance. Give the unknown link its deviations, as in “? ±0.1”, or give the closing dimension both limits.</source>
        <translation>Eine einseitige Forderung ergibt ein Maß, aber keine Toleranz. Geben Sie dem unbekannten Glied Abmaße, etwa „? ±0.1“, oder dem Schließmaß beide Grenzen.</translation>
    </message>
    <message>
        <source>A press fit is calculated for cylinders, not for widths.</source>
        <translation>Ein Pressverband wird für Zylinder berechnet, nicht für Breiten.</translation>
    </message>
    <message>
        <source>A press fit needs the modulus, Poisson's ratio and yield strength of {material}.</source>
        <translation>Ein Pressverband braucht E-Modul, Querkontraktionszahl und Streckgrenze von {material}.</translation>
    </message>
    <message>
        <source>A report's name ends in .txt, .json, .csv or .html, and {file} does not.</source>
        <translation>Der Name eines Berichts endet auf .txt, .json, .csv oder .html, {file} aber nicht.</translation>
    </message>
    <message>
        <source>A rubber-cased seal needs Ra 1.6 to 6.3 µm in the housing.</source>
        <translation>Ein Dichtring mit Gummimantel braucht im Gehäuse Ra 1.6 bis 6.3 µm.</translation>
    </message>
    <message>
        <source>A screw is threaded into it.</source>
        <translation>Eine Schraube ist hineingeschraubt.</translation>
    </message>
    <message>
        <source>A seat depends on the load and on which ring turns: see “fitbench bearing”.</source>
        <translation>Ein Lagersitz hängt von der Last ab und davon, welcher Ring umläuft: siehe „fitbench bearing“.</translation>
    </message>
    <message>
        <source>A second document begins here. Remove the “---” above it.</source>
        <translation>Hier beginnt ein zweites Dokument. Entfernen Sie das „---“ darüber.</translation>
    </message>
    <message>
        <source>A size can be at most {largest} mm.</source>
        <translation>Ein Maß darf höchstens {largest} mm betragen.</translation>
    </message>
    <message>
        <source>A size has to be greater than zero, not {size}.</source>
        <translation>Ein Maß muss größer als null sein, nicht {size}.</translation>
    </message>
    <message>
        <source>A sliding joint. Assumed: it guides with little play.</source>
        <translation>Eine Gleitverbindung. Annahme: Sie führt mit wenig Spiel.</translation>
    </message>
    <message>
        <source>A stored chain takes an angle or a factor, and no direction in numbers.</source>
        <translation>Eine gespeicherte Maßkette nimmt einen Winkel oder einen Faktor an, keine Richtung in Zahlen.</translation>
    </message>
    <message>
        <source>A temperature has no effect alone. Give a required clearance too.</source>
        <translation>Eine Temperatur allein bewirkt nichts. Geben Sie auch ein gefordertes Spiel an.</translation>
    </message>
    <message>
        <source>A turning joint. Assumed: it runs on oil or grease.</source>
        <translation>Eine Drehverbindung. Annahme: Sie läuft mit Öl oder Fett.</translation>
    </message>
    <message>
        <source>A value is missing here.</source>
        <translation>Hier fehlt ein Wert.</translation>
    </message>
    <message>
        <source>A {size} mm shaft takes a key of {section}: see “fitbench key {size}”.</source>
        <translation>Zu einer Welle mit {size} mm gehört eine Passfeder {section}: siehe „fitbench key {size}“.</translation>
    </message>
    <message>
        <source>ABS</source>
        <translation>ABS</translation>
    </message>
    <message>
        <source>ANSI B4.1 has no class {name}. It has {first} to {last}.</source>
        <translation>ANSI B4.1 hat keine Klasse {name}. Es gibt {first} bis {last}.</translation>
    </message>
    <message>
        <source>ANSI B4.1 has no fits for a key, a bearing or a fixed side.</source>
        <translation>ANSI B4.1 hat keine Passungen für eine Passfeder, ein Lager oder eine fest vorgegebene Seite.</translation>
    </message>
    <message>
        <source>ANSI B4.1-1967, row over {over} up to {upto} in</source>
        <translation>ANSI B4.1-1967, Zeile über {over} bis {upto} in</translation>
    </message>
    <message>
        <source>ASA</source>
        <translation>ASA</translation>
    </message>
    <message>
        <source>Accept all ({count})</source>
        <translation>Alle übernehmen ({count})</translation>
    </message>
    <message>
        <source>Accept proposals</source>
        <translation>Vorschläge übernehmen</translation>
    </message>
    <message>
        <source>Accept selected</source>
        <translation>Auswahl übernehmen</translation>
    </message>
    <message>
        <source>Acetal (POM-C)</source>
        <translation>Acetal (POM-C)</translation>
    </message>
    <message>
        <source>Add Choose fit to the right-click menus of all workbenches, and to the keys {keys}? You can change this in the preferences.</source>
        <translation>„Passung wählen“ in die Kontextmenüs aller Arbeitsbereiche aufnehmen und auf die Tasten {keys} legen? Sie können das in den Einstellungen ändern.</translation>
    </message>
    <message>
        <source>Add a class or deviations after the size.</source>
        <translation>Ergänzen Sie nach dem Maß eine Klasse oder Abmaße.</translation>
    </message>
    <message>
        <source>Add a dimension for it.</source>
        <translation>Fügen Sie ein Maß dafür hinzu.</translation>
    </message>
    <message>
        <source>Add fit table</source>
        <translation>Passungstabelle einfügen</translation>
    </message>
    <message>
        <source>Add it</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add missing diameters</source>
        <translation>Fehlende Durchmesser bemaßen</translation>
    </message>
    <message>
        <source>Add selected</source>
        <translation>Aus Auswahl</translation>
    </message>
    <message>
        <source>Adds the dimensions that are selected on the page</source>
        <translation>Fügt die auf dem Blatt ausgewählten Maße hinzu</translation>
    </message>
    <message>
        <source>Adds up the tolerances of the selected dimensions, or finds an unknown one</source>
        <translation>Addiert die Toleranzen der ausgewählten Maße oder bestimmt ein unbekanntes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>All classes of ANSI B4.1 are hole basis.</source>
        <translation>Alle Klassen von ANSI B4.1 gehören zum System Einheitsbohrung.</translation>
    </message>
    <message>
        <source>All grades and letters</source>
        <translation>Alle Grade und Buchstaben</translation>
    </message>
    <message>
        <source>All links are added up. Space reverses the highlighted one.</source>
        <translation>Alle Glieder werden addiert. Die Leertaste kehrt das markierte um.</translation>
    </message>
    <message>
        <source>Along the links</source>
        <translation>Entlang der Glieder</translation>
    </message>
    <message>
        <source>Aluminium 6061-T6</source>
        <translation>Aluminium 6061-T6</translation>
    </message>
    <message>
        <source>An angle is between -360 and 360 degrees.</source>
        <translation>Ein Winkel liegt zwischen -360 und 360 Grad.</translation>
    </message>
    <message>
        <source>An angle's tolerance needs the link's nominal size, as in “47 ?”.</source>
        <translation>Die Toleranz eines Winkels braucht das Nennmaß des Glieds, etwa „47 ?“.</translation>
    </message>
    <message>
        <source>An expression sets its text or its tolerance.</source>
        <translation>Ein Ausdruck bestimmt den Text oder die Toleranz des Maßes.</translation>
    </message>
    <message>
        <source>An inch class stands alone: write RC4, “RC4 hole” or “RC4 shaft”, and no more.</source>
        <translation>Eine Zollklasse steht allein: Schreiben Sie RC4, „RC4 hole“ oder „RC4 shaft“ und nichts weiter.</translation>
    </message>
    <message>
        <source>An interference fit may yield, or not grip: check it with “fitbench press”.</source>
        <translation>Eine Übermaßpassung kann fließen oder nicht haften: Prüfen Sie sie mit „fitbench press“.</translation>
    </message>
    <message>
        <source>An unknown size with its own deviations has to be the only “?”.</source>
        <translation>Ein unbekanntes Maß mit eigenen Abmaßen muss das einzige „?“ sein.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Angle, by its shorter leg</source>
        <translation>Winkel, nach dem kürzeren Schenkel</translation>
    </message>
    <message>
        <source>Another pair needs {name} on the same face. Choose one, or step the diameter.</source>
        <translation>Ein anderes Paar braucht {name} auf derselben Fläche. Wählen Sie eines oder setzen Sie den Durchmesser ab.</translation>
    </message>
    <message>
        <source>As on the page</source>
        <translation>Wie auf dem Blatt</translation>
    </message>
    <message>
        <source>As stored</source>
        <translation>Wie gespeichert</translation>
    </message>
    <message>
        <source>Assemblies inside it</source>
        <translation>Paarungen darin</translation>
    </message>
    <message>
        <source>Assumed: inner ring</source>
        <translation>Annahme: Innenring</translation>
    </message>
    <message>
        <source>Assumed: normal load</source>
        <translation>Annahme: normale Last</translation>
    </message>
    <message>
        <source>Assumed: the keyway is in the shaft. For the other, write “key in hub”.</source>
        <translation>Annahme: Die Nut liegt in der Welle. Schreiben Sie für die Nabennut „key in hub“.</translation>
    </message>
    <message>
        <source>Assumed: type NU or N, which floats within itself.</source>
        <translation>Annahme: Bauform NU oder N, die in sich axial verschiebbar ist.</translation>
    </message>
    <message>
        <source>Assumed: {facts}.</source>
        <translation>Annahme: {facts}.</translation>
    </message>
    <message>
        <source>At this size it is usually joined by heat or with pressure oil.</source>
        <translation>Bei diesem Maß wird meist mit Wärme oder mit Drucköl gefügt.</translation>
    </message>
    <message>
        <source>At this size it needs lifting gear, and a press or heat for tight pairs.</source>
        <translation>Bei diesem Maß braucht es ein Hebezeug und für feste Paarungen eine Presse oder Wärme.</translation>
    </message>
    <message>
        <source>At this size it needs lifting gear, and errors of form can use up the play.</source>
        <translation>Bei diesem Maß braucht es ein Hebezeug, und Formabweichungen können das Spiel aufzehren.</translation>
    </message>
    <message>
        <source>Attach the fit to its faces again, or remove it.</source>
        <translation>Ordnen Sie die Passung ihren Flächen neu zu oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>Austenitic stainless steel</source>
        <translation>Edelstahl, austenitisch</translation>
    </message>
    <message>
        <source>Axial force in N</source>
        <translation>Axialkraft in N</translation>
    </message>
    <message>
        <source>Balancing link</source>
        <translation>Ausgleichsglied</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Passungssystem</translation>
    </message>
    <message>
        <source>Bearings of long shafts, pumps and fans.</source>
        <translation>Lager langer Wellen, von Pumpen und Lüftern.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Below 0.5 mm there is no general tolerance. Give the size its own tolerance.</source>
        <translation>Unter 0.5 mm gibt es keine Allgemeintoleranz. Geben Sie dem Maß eine eigene Toleranz.</translation>
    </message>
    <message>
        <source>Bore closes by</source>
        <translation>Bohrung verengt sich um</translation>
    </message>
    <message>
        <source>Both are made</source>
        <translation>Beide werden gefertigt</translation>
    </message>
    <message>
        <source>Both faces are on the same part.</source>
        <translation>Beide Flächen gehören zum selben Teil.</translation>
    </message>
    <message>
        <source>Both rings turn</source>
        <translation>Beide Ringe drehen</translation>
    </message>
    <message>
        <source>Both sizes are within {fit}.</source>
        <translation>Beide Maße liegen innerhalb von {fit}.</translation>
    </message>
    <message>
        <source>Bought bush</source>
        <translation>Gekaufte Buchse</translation>
    </message>
    <message>
        <source>Bought part</source>
        <translation>Kaufteil</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Messing</translation>
    </message>
    <message>
        <source>Brings all labels and fit tables up to date, and lists what was skipped</source>
        <translation>Aktualisiert alle Maßtexte und Passungstabellen und listet auf, was übersprungen wurde</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>Bronze</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Bushes and hubs that come off often.</source>
        <translation>Buchsen und Naben, die oft abgenommen werden.</translation>
    </message>
    <message>
        <source>Bushes in their housings, and the hubs of couplings.</source>
        <translation>Buchsen in Gehäusen und Kupplungsnaben.</translation>
    </message>
    <message>
        <source>By clearance</source>
        <translation>Nach Spiel</translation>
    </message>
    <message>
        <source>By interference</source>
        <translation>Nach Übermaß</translation>
    </message>
    <message>
        <source>By kind</source>
        <translation>Nach Art</translation>
    </message>
    <message>
        <source>By purpose</source>
        <translation>Nach Zweck</translation>
    </message>
    <message>
        <source>By transition</source>
        <translation>Nach Übergang</translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation>Rechner</translation>
    </message>
    <message>
        <source>Carbon steel</source>
        <translation>Unlegierter Stahl</translation>
    </message>
    <message>
        <source>Carbon steel C45</source>
        <translation>Stahl C45</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Maßkette</translation>
    </message>
    <message>
        <source>Chance of interference</source>
        <translation>Anteil mit Übermaß</translation>
    </message>
    <message>
        <source>Change of clearance</source>
        <translation>Änderung des Spiels</translation>
    </message>
    <message>
        <source>Change one of the texts, so that the two agree.</source>
        <translation>Ändern Sie einen der Texte, sodass beide übereinstimmen.</translation>
    </message>
    <message>
        <source>Change the parts' files too</source>
        <translation>Auch Dateien der Teile ändern</translation>
    </message>
    <message>
        <source>Change those files too</source>
        <translation>Auch diese Dateien ändern</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Changes made: {count}</source>
        <translation>Änderungen: {count}</translation>
    </message>
    <message>
        <source>Check the page in this FreeCAD and save it, or use the FreeCAD that saved it.</source>
        <translation>Prüfen und speichern Sie das Blatt in diesem FreeCAD oder nutzen Sie das FreeCAD, das es gespeichert hat.</translation>
    </message>
    <message>
        <source>Checking the drawings</source>
        <translation>Zeichnungen werden geprüft</translation>
    </message>
    <message>
        <source>Choose a class that exists at this size.</source>
        <translation>Wählen Sie eine Klasse, die es bei diesem Nennmaß gibt.</translation>
    </message>
    <message>
        <source>Choose a fit for it.</source>
        <translation>Wählen Sie eine Passung dafür.</translation>
    </message>
    <message>
        <source>Choose a fit from the list.</source>
        <translation>Wählen Sie eine Passung aus der Liste.</translation>
    </message>
    <message>
        <source>Choose a listed fit.</source>
        <translation>Wählen Sie eine Passung aus der Liste.</translation>
    </message>
    <message>
        <source>Choose fit</source>
        <translation>Passung wählen</translation>
    </message>
    <message>
        <source>Choose fit…</source>
        <translation>Passung wählen…</translation>
    </message>
    <message>
        <source>Choose the fit again and overwrite the label, or change the fit.</source>
        <translation>Wählen Sie die Passung erneut und überschreiben Sie den Maßtext, oder ändern Sie die Passung.</translation>
    </message>
    <message>
        <source>Circular run-out</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Circularity</source>
        <translation>Rundheit</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Class with deviations</source>
        <translation>Klasse mit Abmaßen</translation>
    </message>
    <message>
        <source>Class with deviations, in line</source>
        <translation>Klasse mit Abmaßen, einzeilig</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Spiel</translation>
    </message>
    <message>
        <source>Clearance fit</source>
        <translation>Spielpassung</translation>
    </message>
    <message>
        <source>Clearance in mm</source>
        <translation>Spiel in mm</translation>
    </message>
    <message>
        <source>Clearance in the bore</source>
        <translation>Spiel in der Bohrung</translation>
    </message>
    <message>
        <source>Clearance in µm</source>
        <translation>Spiel in µm</translation>
    </message>
    <message>
        <source>Clearance {unit}</source>
        <translation>Spiel {unit}</translation>
    </message>
    <message>
        <source>Close running fit</source>
        <translation>Laufsitz</translation>
    </message>
    <message>
        <source>Close sliding fit</source>
        <translation>Enger Gleitsitz</translation>
    </message>
    <message>
        <source>Close-running fit</source>
        <translation>Laufsitz</translation>
    </message>
    <message>
        <source>Closing angle</source>
        <translation>Schließmaßwinkel</translation>
    </message>
    <message>
        <source>Closing dimension</source>
        <translation>Schließmaß</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Coefficient of friction</source>
        <translation>Haftbeiwert</translation>
    </message>
    <message>
        <source>Complete the class, or remove its letter.</source>
        <translation>Vervollständigen Sie die Klasse oder entfernen Sie ihren Buchstaben.</translation>
    </message>
    <message>
        <source>Compliance</source>
        <translation>Nachgiebigkeit</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>Copper, annealed</source>
        <translation>Kupfer, weichgeglüht</translation>
    </message>
    <message>
        <source>Correct the deviations to those of the class.</source>
        <translation>Berichtigen Sie die Abmaße auf die der Klasse.</translation>
    </message>
    <message>
        <source>Cylindricity has no general tolerance. State one on the drawing.</source>
        <translation>Für die Zylinderform gibt es keine Allgemeintoleranz. Tragen Sie eine Toleranz in die Zeichnung ein.</translation>
    </message>
    <message>
        <source>DIN 6885-1 has a key {standard} mm wide for ⌀{size}. This keyway is {width} mm wide.</source>
        <translation>DIN 6885-1 hat für ⌀{size} eine Passfeder mit {standard} mm Breite. Diese Nut ist {width} mm breit.</translation>
    </message>
    <message>
        <source>DIN 6885-1 has keys for shafts of 6 to 500 mm, not {size} mm.</source>
        <translation>DIN 6885-1 hat Passfedern für Wellen von 6 bis 500 mm, nicht {size} mm.</translation>
    </message>
    <message>
        <source>DIN 6885-1 has no key {size} mm wide.</source>
        <translation>DIN 6885-1 hat keine Passfeder mit {size} mm Breite.</translation>
    </message>
    <message>
        <source>Designation</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Grenzabmaße</translation>
    </message>
    <message>
        <source>Deviations are in mm. Were those of {size} meant as µm?</source>
        <translation>Abmaße gelten in mm. Waren die von {size} in µm gemeint?</translation>
    </message>
    <message>
        <source>Deviations in {unit} at {size}</source>
        <translation>Abmaße in {unit} bei {size}</translation>
    </message>
    <message>
        <source>Deviations of {name}</source>
        <translation>Grenzabmaße von {name}</translation>
    </message>
    <message>
        <source>Deviations, in line</source>
        <translation>Grenzabmaße, einzeilig</translation>
    </message>
    <message>
        <source>Diameter ratios</source>
        <translation>Durchmesserverhältnisse</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Dimension chain</source>
        <translation>Maßkette</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Dimensions every fitted hole and shaft that no dimension shows</source>
        <translation>Bemaßt jede Bohrung und Welle mit Passung, die noch kein Maß zeigt</translation>
    </message>
    <message>
        <source>Dimensions that are not matched: {count}</source>
        <translation>Nicht zugeordnete Maße: {count}</translation>
    </message>
    <message>
        <source>Dimensions that will change: {count}</source>
        <translation>Maße, die sich ändern: {count}</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Dowel pin</source>
        <translation>Zylinderstift</translation>
    </message>
    <message>
        <source>Dowel pins of ISO 2338 have these diameters: {sizes}.</source>
        <translation>Zylinderstifte nach ISO 2338 haben diese Durchmesser: {sizes}.</translation>
    </message>
    <message>
        <source>Drawn bar</source>
        <translation>Blankstahl</translation>
    </message>
    <message>
        <source>Drive fit</source>
        <translation>Schwerer Presssitz</translation>
    </message>
    <message>
        <source>Drops together and rattles.</source>
        <translation>Fällt ineinander und klappert.</translation>
    </message>
    <message>
        <source>Easy-running fit</source>
        <translation>Leichter Laufsitz</translation>
    </message>
    <message>
        <source>Engaged length</source>
        <translation>Fugenlänge</translation>
    </message>
    <message>
        <source>Equal grade</source>
        <translation>Gleicher Grad</translation>
    </message>
    <message>
        <source>Equal tolerances</source>
        <translation>Gleiche Toleranzen</translation>
    </message>
    <message>
        <source>Expansion in 10⁻⁶/K (steel has 12)</source>
        <translation>Ausdehnung in 10⁻⁶/K (Stahl hat 12)</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Factor and angle</source>
        <translation>Faktor und Winkel</translation>
    </message>
    <message>
        <source>Factor of {name}</source>
        <translation>Faktor von {name}</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Fill in the sizes that are missing.</source>
        <translation>Ergänzen Sie die fehlenden Maße.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Passung</translation>
    </message>
    <message>
        <source>Fit in the bore</source>
        <translation>Passung in der Bohrung</translation>
    </message>
    <message>
        <source>Fit or class</source>
        <translation>Passung oder Klasse</translation>
    </message>
    <message>
        <source>Fit table</source>
        <translation>Passungstabelle</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Passungen</translation>
    </message>
    <message>
        <source>Fits that heat and cold cannot join are left out.</source>
        <translation>Passungen, die sich mit Wärme und Kälte nicht fügen lassen, sind ausgelassen.</translation>
    </message>
    <message>
        <source>Fits: {fits}. Classes: {classes}. Materials: {materials}.</source>
        <translation>Passungen: {fits}. Klassen: {classes}. Werkstoffe: {materials}.</translation>
    </message>
    <message>
        <source>Fitted bolt</source>
        <translation>Passschraube</translation>
    </message>
    <message>
        <source>Fitted bolts, plugs, rotors and the rims of gears.</source>
        <translation>Passschrauben, Stopfen, Rotoren und Zahnkränze.</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Flatness, by the longer side</source>
        <translation>Ebenheit, nach der längeren Seite</translation>
    </message>
    <message>
        <source>For a ball bearing in steel or cast iron, whose inner ring turns under a normal load.</source>
        <translation>Für ein Kugellager in Stahl oder Gusseisen, dessen Innenring unter normaler Last umläuft.</translation>
    </message>
    <message>
        <source>For a bush in its housing. Its bore closes. For the shaft in it, ask for journal.</source>
        <translation>Für eine Buchse im Gehäuse. Ihre Bohrung verengt sich. Geben Sie für die Welle darin „journal“ an.</translation>
    </message>
    <message>
        <source>For a fitted bolt in a reamed hole.</source>
        <translation>Für eine Passschraube in einer geriebenen Bohrung.</translation>
    </message>
    <message>
        <source>For a hydraulic piston. A piston that runs hot needs more clearance.</source>
        <translation>Für einen Hydraulikkolben. Ein Kolben, der heiß läuft, braucht mehr Spiel.</translation>
    </message>
    <message>
        <source>For a keyed gear that comes off again. For one that stays for good, ask for drive.</source>
        <translation>Für ein Zahnrad mit Passfeder, das wieder abgenommen wird. Geben Sie für ein dauerhaft sitzendes „drive“ an.</translation>
    </message>
    <message>
        <source>For a keyed hub that comes off again. The key carries the torque, not the fit.</source>
        <translation>Für eine Nabe mit Passfeder, die wieder abgenommen wird. Das Drehmoment überträgt die Passfeder, nicht die Passung.</translation>
    </message>
    <message>
        <source>For a keyed rotor on its shaft.</source>
        <translation>Für einen Rotor mit Passfeder auf seiner Welle.</translation>
    </message>
    <message>
        <source>For a pivot or a hinge that has to bear dirt. For less play, ask for free-running.</source>
        <translation>Für einen Drehzapfen oder ein Scharnier, das Schmutz vertragen muss. Geben Sie für weniger Spiel „free-running“ an.</translation>
    </message>
    <message>
        <source>For a shaft that turns in a plain bearing.</source>
        <translation>Für eine Welle, die sich in einem Gleitlager dreht.</translation>
    </message>
    <message>
        <source>For a spacer that only keeps a distance. To centre it closely, ask for locating.</source>
        <translation>Für eine Distanzhülse, die nur Abstand hält. Geben Sie zum genauen Zentrieren „locating“ an.</translation>
    </message>
    <message>
        <source>For an angle, type the length of its shorter leg.</source>
        <translation>Geben Sie bei einem Winkel die Länge des kürzeren Schenkels ein.</translation>
    </message>
    <message>
        <source>For equal grades, every open link needs its size, as in “47 ?”.</source>
        <translation>Für gleiche Grade braucht jedes offene Glied sein Maß, etwa „47 ?“.</translation>
    </message>
    <message>
        <source>Force fit</source>
        <translation>Schwerer Presssitz</translation>
    </message>
    <message>
        <source>Form, position</source>
        <translation>Form, Lage</translation>
    </message>
    <message>
        <source>Free running fit</source>
        <translation>Weiter Laufsitz</translation>
    </message>
    <message>
        <source>Free-running fit</source>
        <translation>Weiter Laufsitz</translation>
    </message>
    <message>
        <source>FreeCAD 1.1 prints the tolerance {meant} in µm, with no unit.</source>
        <translation>FreeCAD 1.1 druckt die Toleranz {meant} in µm, ohne Einheit.</translation>
    </message>
    <message>
        <source>FreeCAD draws an exploded view only in its window. Open the file there, and update the drawings.</source>
        <translation>FreeCAD zeichnet eine Explosionsansicht nur in seinem Fenster. Öffnen Sie die Datei dort und aktualisieren Sie die Zeichnungen.</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Haftbeiwert</translation>
    </message>
    <message>
        <source>From the dot product of its unit direction and the closing one</source>
        <translation>Aus dem Skalarprodukt der Einheitsvektoren des Glieds und des Schließmaßes</translation>
    </message>
    <message>
        <source>From the model: the hub's smallest outer cylinder around the joint.</source>
        <translation>Aus dem Modell: der kleinste Außenzylinder der Nabe um die Fuge.</translation>
    </message>
    <message>
        <source>From the model: the hub's smallest outer cylinder. Cylinders surround only {covered} of the joint's {length} mm, so check it.</source>
        <translation>Aus dem Modell: der kleinste Außenzylinder der Nabe. Zylinder umgeben nur {covered} der {length} mm Fugenlänge, prüfen Sie daher den Wert.</translation>
    </message>
    <message>
        <source>From the model: the shaft is solid here.</source>
        <translation>Aus dem Modell: Die Welle ist hier voll.</translation>
    </message>
    <message>
        <source>From the model: the shaft's largest bore inside the joint.</source>
        <translation>Aus dem Modell: die größte Bohrung der Welle im Bereich der Fuge.</translation>
    </message>
    <message>
        <source>From the model: where the two faces overlap.</source>
        <translation>Aus dem Modell: die Überdeckung der beiden Flächen.</translation>
    </message>
    <message>
        <source>From {dimension}, which shows no tolerance.</source>
        <translation>Aus {dimension}, das keine Toleranz zeigt.</translation>
    </message>
    <message>
        <source>From {dimension}, with the class in its label.</source>
        <translation>Aus {dimension}, mit der Klasse aus dem Maßtext.</translation>
    </message>
    <message>
        <source>From {dimension}, with the deviations in its label.</source>
        <translation>Aus {dimension}, mit den Abmaßen aus dem Maßtext.</translation>
    </message>
    <message>
        <source>From {dimension}, with the tolerance of its fit.</source>
        <translation>Aus {dimension}, mit der Toleranz der Passung.</translation>
    </message>
    <message>
        <source>From {dimension}, with the typed tolerance.</source>
        <translation>Aus {dimension}, mit der eingegebenen Toleranz.</translation>
    </message>
    <message>
        <source>From {names}.</source>
        <translation>Aus {names}.</translation>
    </message>
    <message>
        <source>Fundamental deviation of {name}</source>
        <translation>Grundabmaß von {name}</translation>
    </message>
    <message>
        <source>GO, new</source>
        <translation>Gutseite, neu</translation>
    </message>
    <message>
        <source>GO, worn out</source>
        <translation>Gutseite, abgenutzt</translation>
    </message>
    <message>
        <source>Gauge table</source>
        <translation>Lehrentabelle</translation>
    </message>
    <message>
        <source>Gauge, sizes in mm</source>
        <translation>Lehre, Maße in mm</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Grenzlehren</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>Zahnrad</translation>
    </message>
    <message>
        <source>Gears and bushes that stay on for good.</source>
        <translation>Zahnräder und Buchsen, die dauerhaft sitzen.</translation>
    </message>
    <message>
        <source>Gears and clutch plates that shift along a shaft, and hydraulic pistons.</source>
        <translation>Schieberäder und Kupplungsscheiben auf einer Welle sowie Hydraulikkolben.</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>General tolerance</source>
        <translation>Allgemeintoleranz</translation>
    </message>
    <message>
        <source>General tolerances</source>
        <translation>Allgemeintoleranzen</translation>
    </message>
    <message>
        <source>General tolerances {designation}</source>
        <translation>Allgemeintoleranzen {designation}</translation>
    </message>
    <message>
        <source>Give a class such as H7, or deviations such as +0.021/0.</source>
        <translation>Geben Sie eine Klasse wie H7 oder Abmaße wie +0.021/0 an.</translation>
    </message>
    <message>
        <source>Give a fit after the size, as in “25 H7/g6”.</source>
        <translation>Geben Sie nach dem Maß eine Passung an, etwa „25 H7/g6“.</translation>
    </message>
    <message>
        <source>Give a fit such as H7/g6.</source>
        <translation>Geben Sie eine Passung wie H7/g6 an.</translation>
    </message>
    <message>
        <source>Give a fit to check, or a torque or an axial force to find one for.</source>
        <translation>Geben Sie eine Passung zum Prüfen an, oder ein Drehmoment oder eine Axialkraft, um eine zu finden.</translation>
    </message>
    <message>
        <source>Give a grade or a class after the size, as in “25 IT7” or “25 H7”.</source>
        <translation>Geben Sie nach dem Maß einen Grad oder eine Klasse an, etwa „25 IT7“ oder „25 H7“.</translation>
    </message>
    <message>
        <source>Give a temperature for both parts or one for each, not all three.</source>
        <translation>Geben Sie eine Temperatur für beide Teile oder je eine an, nicht alle drei.</translation>
    </message>
    <message>
        <source>Give both the load P and the load rating C.</source>
        <translation>Geben Sie sowohl die Last P als auch die Tragzahl C an.</translation>
    </message>
    <message>
        <source>Give either a fit such as H7/g6, or both the hole and the shaft.</source>
        <translation>Geben Sie entweder eine Passung wie H7/g6 oder Bohrung und Welle an.</translation>
    </message>
    <message>
        <source>Give either a negative factor or “decreasing”, not both.</source>
        <translation>Geben Sie entweder einen negativen Faktor oder „decreasing“ (verkleinernd) an, nicht beides.</translation>
    </message>
    <message>
        <source>Give either an angle or a direction in numbers, not both.</source>
        <translation>Geben Sie entweder einen Winkel oder eine Richtung in Zahlen an, nicht beides.</translation>
    </message>
    <message>
        <source>Give it the class of its own side of the fit.</source>
        <translation>Geben Sie ihm die Klasse seiner eigenen Seite der Passung.</translation>
    </message>
    <message>
        <source>Give no sign. For a tight fit, search by interference or by transition.</source>
        <translation>Geben Sie kein Vorzeichen an. Suchen Sie eine feste Passung nach Übermaß oder nach Übergang.</translation>
    </message>
    <message>
        <source>Give one class here, not {text}.</source>
        <translation>Geben Sie hier eine einzelne Klasse an, nicht {text}.</translation>
    </message>
    <message>
        <source>Give one working temperature, for both parts or for each.</source>
        <translation>Geben Sie eine Betriebstemperatur an, für beide Teile oder für jedes.</translation>
    </message>
    <message>
        <source>Give only one size for this part: its diameter.</source>
        <translation>Geben Sie für dieses Teil nur ein Maß an: seinen Durchmesser.</translation>
    </message>
    <message>
        <source>Give proposals from the list that proposals() returns.</source>
        <translation>Geben Sie Vorschläge aus der Liste an, die proposals() liefert.</translation>
    </message>
    <message>
        <source>Give the drawing page to put it on.</source>
        <translation>Geben Sie das Zeichnungsblatt an, auf das es gesetzt werden soll.</translation>
    </message>
    <message>
        <source>Give the feature one class in all of its fits, and change the other parts.</source>
        <translation>Geben Sie dem Element in allen Passungen dieselbe Klasse und ändern Sie die Gegenstücke.</translation>
    </message>
    <message>
        <source>Give the feature one tolerance.</source>
        <translation>Geben Sie dem Element eine einzige Toleranz.</translation>
    </message>
    <message>
        <source>Give the fit to all of them, or correct the count.</source>
        <translation>Weisen Sie die Passung allen zu oder berichtigen Sie die Anzahl.</translation>
    </message>
    <message>
        <source>Give the greatest clearance and the greatest interference in {unit}.</source>
        <translation>Geben Sie das Höchstspiel und das Höchstübermaß in {unit} an.</translation>
    </message>
    <message>
        <source>Give the hole and the shaft one size, or remove the fit.</source>
        <translation>Geben Sie Bohrung und Welle dasselbe Nennmaß oder entfernen Sie die Passung.</translation>
    </message>
    <message>
        <source>Give the least and the greatest clearance in {unit}.</source>
        <translation>Geben Sie das Mindestspiel und das Höchstspiel in {unit} an.</translation>
    </message>
    <message>
        <source>Give the least and the greatest interference in {unit}.</source>
        <translation>Geben Sie das Mindestübermaß und das Höchstübermaß in {unit} an.</translation>
    </message>
    <message>
        <source>Give the load either as a word, or as P and C.</source>
        <translation>Geben Sie die Last entweder als Wort oder als P und C an.</translation>
    </message>
    <message>
        <source>Give the size alone, in mm and without a tolerance, not {text}.</source>
        <translation>Geben Sie nur das Maß an, in mm und ohne Toleranz, nicht {text}.</translation>
    </message>
    <message>
        <source>Give the temperature of the other part too.</source>
        <translation>Geben Sie auch die Temperatur des anderen Teils an.</translation>
    </message>
    <message>
        <source>Give the tolerance as text, such as {text}.</source>
        <translation>Geben Sie die Toleranz als Text an, zum Beispiel {text}.</translation>
    </message>
    <message>
        <source>Give to selected</source>
        <translation>Auswahl zuweisen</translation>
    </message>
    <message>
        <source>Given: {facts}.</source>
        <translation>Gegeben: {facts}.</translation>
    </message>
    <message>
        <source>Gives the selected hole and shaft a fit, and writes it on their dimensions</source>
        <translation>Gibt der ausgewählten Bohrung und Welle eine Passung und schreibt sie an ihre Maße</translation>
    </message>
    <message>
        <source>Gives the sizes of the plug or snap gauge for a hole or a shaft</source>
        <translation>Nennt die Maße des Lehrdorns oder der Rachenlehre für eine Bohrung oder Welle</translation>
    </message>
    <message>
        <source>Go back to that size, or remove the fit and choose it again.</source>
        <translation>Kehren Sie zu diesem Maß zurück, oder entfernen Sie die Passung und wählen Sie sie neu.</translation>
    </message>
    <message>
        <source>Goes together by hand when oiled.</source>
        <translation>Lässt sich geölt von Hand fügen.</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>Grade of the hole</source>
        <translation>Toleranzgrad der Bohrung</translation>
    </message>
    <message>
        <source>Grade of the shaft</source>
        <translation>Toleranzgrad der Welle</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>Greatest clearance</source>
        <translation>Höchstspiel</translation>
    </message>
    <message>
        <source>Greatest closing dimension</source>
        <translation>Höchstschließmaß</translation>
    </message>
    <message>
        <source>Greatest interference</source>
        <translation>Höchstübermaß</translation>
    </message>
    <message>
        <source>Greatest pressure</source>
        <translation>Größter Fugendruck</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>Grauguss</translation>
    </message>
    <message>
        <source>Grip is lost at</source>
        <translation>Haftung geht verloren bei</translation>
    </message>
    <message>
        <source>Groove for a retaining ring {name}.</source>
        <translation>Nut für einen Sicherungsring {name}.</translation>
    </message>
    <message>
        <source>Growth of {material} at {temperature} °C</source>
        <translation>Dehnung von {material} bei {temperature} °C</translation>
    </message>
    <message>
        <source>H7/g6, 6204, gear</source>
        <translation>H7/g6, 6204, gear</translation>
    </message>
    <message>
        <source>Heat and cold cannot join these parts.</source>
        <translation>Diese Teile lassen sich mit Wärme und Kälte nicht fügen.</translation>
    </message>
    <message>
        <source>Heating the hub past {limit} °C may soften it, and cooling the shaft too is not enough. It has to be pressed.</source>
        <translation>Über {limit} °C kann die Nabe erweichen, und zusätzliches Kühlen der Welle reicht nicht. Sie muss aufgepresst werden.</translation>
    </message>
    <message>
        <source>Heating the hub past {limit} °C may soften it. Cool the shaft too, or press.</source>
        <translation>Über {limit} °C kann die Nabe an Festigkeit verlieren. Kühlen Sie zusätzlich die Welle oder pressen Sie ein.</translation>
    </message>
    <message>
        <source>Heavy drive fit</source>
        <translation>Schwerer Treibsitz</translation>
    </message>
    <message>
        <source>Heavy load</source>
        <translation>Hohe Last</translation>
    </message>
    <message>
        <source>Heavy shocks</source>
        <translation>Starke Stöße</translation>
    </message>
    <message>
        <source>Highlight a fit with both a hole and a shaft.</source>
        <translation>Markieren Sie eine Passung mit Bohrung und Welle.</translation>
    </message>
    <message>
        <source>Hinges, catches and parts to be welded, or wherever dirt or heat needs room.</source>
        <translation>Scharniere, Riegel und Schweißteile, oder wo Schmutz oder Wärme Platz brauchen.</translation>
    </message>
    <message>
        <source>Hold a side fixed</source>
        <translation>Eine Seite fest vorgeben</translation>
    </message>
    <message>
        <source>Hold one side fixed, not both: there would be nothing left to choose.</source>
        <translation>Geben Sie eine Seite fest vor, nicht beide: Sonst bliebe nichts zu wählen.</translation>
    </message>
    <message>
        <source>Holding force</source>
        <translation>Haftkraft</translation>
    </message>
    <message>
        <source>Holding torque</source>
        <translation>Rutschmoment</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>Hole and shaft</source>
        <translation>Bohrung und Welle</translation>
    </message>
    <message>
        <source>Hole at °C</source>
        <translation>Bohrung bei °C</translation>
    </message>
    <message>
        <source>Hole basis</source>
        <translation>Einheitsbohrung</translation>
    </message>
    <message>
        <source>Hole is bought</source>
        <translation>Bohrung ist Kaufteil</translation>
    </message>
    <message>
        <source>Hole material</source>
        <translation>Werkstoff Bohrung</translation>
    </message>
    <message>
        <source>Hole or shaft?</source>
        <translation>Bohrung oder Welle?</translation>
    </message>
    <message>
        <source>Hole {name}</source>
        <translation>Bohrung {name}</translation>
    </message>
    <message>
        <source>Hole {size} in {part}</source>
        <translation>Bohrung {size} in {part}</translation>
    </message>
    <message>
        <source>Hole – shaft</source>
        <translation>Bohrung – Welle</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Bohrungen</translation>
    </message>
    <message>
        <source>Housing seat for {name}, as SKF advises.</source>
        <translation>Gehäusesitz für {name}, wie von SKF empfohlen.</translation>
    </message>
    <message>
        <source>How to mend it</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>Hub comes free at</source>
        <translation>Nabe löst sich bei</translation>
    </message>
    <message>
        <source>Hub outside mm</source>
        <translation>Nabe außen mm</translation>
    </message>
    <message>
        <source>Hub's outside diameter in mm</source>
        <translation>Außendurchmesser der Nabe in mm</translation>
    </message>
    <message>
        <source>Hubs that slide along the key: H9 for the keyway in the shaft, D10 for the one in the hub.</source>
        <translation>Naben, die auf der Passfeder gleiten: H9 für die Wellennut, D10 für die Nabennut.</translation>
    </message>
    <message>
        <source>ISO 1938 has no gauges for the classes of ANSI B4.1.</source>
        <translation>ISO 1938 hat keine Lehren für die Klassen von ANSI B4.1.</translation>
    </message>
    <message>
        <source>ISO 286 ends at {largest} mm, and {size} mm is beyond it.</source>
        <translation>ISO 286 endet bei {largest} mm, und {size} mm liegt darüber.</translation>
    </message>
    <message>
        <source>ISO 286 has no fundamental deviation {letters}.</source>
        <translation>ISO 286 kennt kein Grundabmaß {letters}.</translation>
    </message>
    <message>
        <source>ISO 492 has this diameter of a ring from {least} to {most} mm, not {size} mm.</source>
        <translation>ISO 492 führt diesen Ringdurchmesser von {least} bis {most} mm, nicht {size} mm.</translation>
    </message>
    <message>
        <source>ISO grades do not apply to printed parts. Model a clearance in mm, and print a test pair: 0.2 to 0.4 mm is a usual start.</source>
        <translation>ISO-Grade gelten nicht für gedruckte Teile. Modellieren Sie ein Spiel in mm und drucken Sie ein Probepaar: 0.2 bis 0.4 mm sind ein üblicher Anfang.</translation>
    </message>
    <message>
        <source>If the fit has to hold a load, check your parts with “fitbench press”.</source>
        <translation>Wenn die Passung eine Last übertragen muss, prüfen Sie Ihre Teile mit „fitbench press“.</translation>
    </message>
    <message>
        <source>If the inner ring need not slide, the shaft can be h6.</source>
        <translation>Wenn der Innenring nicht verschiebbar sein muss, kann die Welle h6 sein.</translation>
    </message>
    <message>
        <source>In a direction, put a space after each comma, and write decimals with a point.</source>
        <translation>Setzen Sie in einer Richtung nach jedem Komma ein Leerzeichen und schreiben Sie Dezimalzahlen mit Punkt.</translation>
    </message>
    <message>
        <source>In degrees to the closing dimension, as in 60 or 60 ±0.5</source>
        <translation>In Grad zum Schließmaß, etwa 60 oder 60 ±0.5</translation>
    </message>
    <message>
        <source>In the list, Space reverses the highlighted link.</source>
        <translation>In der Liste kehrt die Leertaste das markierte Glied um.</translation>
    </message>
    <message>
        <source>In the view: 0 is to the right, and 90 is upwards.</source>
        <translation>In der Ansicht: 0 zeigt nach rechts, 90 nach oben.</translation>
    </message>
    <message>
        <source>In this FreeCAD it refers to another edge than when it was saved. Use the FreeCAD that saved the file.</source>
        <translation>In diesem FreeCAD verweist das Maß auf eine andere Kante als beim Speichern. Verwenden Sie das FreeCAD, das die Datei gespeichert hat.</translation>
    </message>
    <message>
        <source>In {text}, give every size in the same unit.</source>
        <translation>Geben Sie in {text} alle Maße in derselben Einheit an.</translation>
    </message>
    <message>
        <source>In {text}, the size could be in inches or in mm. Write its unit right after it.</source>
        <translation>In {text} kann das Maß in Zoll oder in mm gemeint sein. Schreiben Sie die Einheit direkt dahinter.</translation>
    </message>
    <message>
        <source>In {text}, write the smaller number first.</source>
        <translation>Schreiben Sie in {text} die kleinere Zahl zuerst.</translation>
    </message>
    <message>
        <source>In {text}, write the upper deviation first.</source>
        <translation>Schreiben Sie in {text} das obere Grenzabmaß zuerst.</translation>
    </message>
    <message>
        <source>In {text}, {rest} is not understood. You can add: {choices}.</source>
        <translation>In {text} wird {rest} nicht verstanden. Sie können ergänzen: {choices}.</translation>
    </message>
    <message>
        <source>Inch fits</source>
        <translation>Zollpassungen</translation>
    </message>
    <message>
        <source>Inner ring turns</source>
        <translation>Innenring dreht</translation>
    </message>
    <message>
        <source>Inner width {size} in {part}</source>
        <translation>Innenbreite {size} in {part}</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Übermaß</translation>
    </message>
    <message>
        <source>Interference fit</source>
        <translation>Übermaßpassung</translation>
    </message>
    <message>
        <source>Interference in the bore</source>
        <translation>Übermaß in der Bohrung</translation>
    </message>
    <message>
        <source>Interference {unit}</source>
        <translation>Übermaß {unit}</translation>
    </message>
    <message>
        <source>Is pressed in cold.</source>
        <translation>Wird kalt eingepresst.</translation>
    </message>
    <message>
        <source>Is tapped home with a mallet.</source>
        <translation>Wird mit leichten Hammerschlägen gefügt.</translation>
    </message>
    <message>
        <source>It belongs to no view of a part on a page.</source>
        <translation>Das Maß gehört zu keiner Ansicht eines Teils auf einem Blatt.</translation>
    </message>
    <message>
        <source>It could be a diameter or a width of {size}. Type ⌀ for the diameter.</source>
        <translation>Es kann ein Durchmesser oder eine Breite von {size} sein. Schreiben Sie ⌀ für den Durchmesser.</translation>
    </message>
    <message>
        <source>It disagrees with the fit, {fit}.</source>
        <translation>Das widerspricht der Passung {fit}.</translation>
    </message>
    <message>
        <source>It does not change the closing dimension, so it cannot be solved.</source>
        <translation>Das Glied ändert das Schließmaß nicht und lässt sich daher nicht bestimmen.</translation>
    </message>
    <message>
        <source>It does not measure between two points or two parallel lines. Make it again.</source>
        <translation>Das Maß misst nicht zwischen zwei Punkten oder zwei parallelen Linien. Legen Sie es neu an.</translation>
    </message>
    <message>
        <source>It has no ⌀, and in the FreeCAD that saved the file it may measure something else. Type ⌀ in its label, or use that FreeCAD.</source>
        <translation>Das Maß hat kein ⌀ und misst in dem FreeCAD, das die Datei gespeichert hat, vielleicht etwas anderes. Geben Sie ⌀ im Maßtext ein oder verwenden Sie jenes FreeCAD.</translation>
    </message>
    <message>
        <source>It has the author's own tolerance, which is kept.</source>
        <translation>Das Maß hat eine eigene Toleranz des Autors, die erhalten bleibt.</translation>
    </message>
    <message>
        <source>It is a copy of {fit}, and has no faces of its own.</source>
        <translation>Sie ist eine Kopie von {fit} und hat keine eigenen Flächen.</translation>
    </message>
    <message>
        <source>It is a hole</source>
        <translation>Es ist eine Bohrung</translation>
    </message>
    <message>
        <source>It is a radius, which takes no class. Dimension the diameter.</source>
        <translation>Es ist ein Radius und erhält keine Klasse. Bemaßen Sie den Durchmesser.</translation>
    </message>
    <message>
        <source>It is a reference dimension, which takes no tolerance.</source>
        <translation>Es ist ein Hilfsmaß und erhält keine Toleranz.</translation>
    </message>
    <message>
        <source>It is a shaft</source>
        <translation>Es ist eine Welle</translation>
    </message>
    <message>
        <source>It is a thread, which takes no fit.</source>
        <translation>Es ist ein Gewinde und erhält keine Passung.</translation>
    </message>
    <message>
        <source>It is bought, and gets no label</source>
        <translation>Kaufteil, ohne Maßtext</translation>
    </message>
    <message>
        <source>It is less than half round, as a rounded edge is. It is no hole and no shaft.</source>
        <translation>Das Element ist weniger als halbrund, wie eine gerundete Kante. Es ist keine Bohrung und keine Welle.</translation>
    </message>
    <message>
        <source>It is not clear which size its tolerance belongs to. Remove the tolerance first.</source>
        <translation>Es ist unklar, zu welchem Maß die Toleranz gehört. Entfernen Sie zuerst die Toleranz.</translation>
    </message>
    <message>
        <source>It is not clear which size {text} belongs to. Remove it first.</source>
        <translation>Es ist unklar, zu welchem Maß {text} gehört. Entfernen Sie es zuerst.</translation>
    </message>
    <message>
        <source>It is not on a circle. Dimension it in a view along its axis.</source>
        <translation>Das Maß liegt nicht an einem Kreis. Bemaßen Sie das Element in einer Ansicht entlang seiner Achse.</translation>
    </message>
    <message>
        <source>It is on a screw or a nut. To give it a fit, select it.</source>
        <translation>Das Maß liegt an einer Schraube oder Mutter. Wählen Sie es aus, um ihm eine Passung zu geben.</translation>
    </message>
    <message>
        <source>It is only half round. To give it a class, select it.</source>
        <translation>Das Element ist nur halbrund. Wählen Sie es aus, um ihm eine Klasse zu geben.</translation>
    </message>
    <message>
        <source>It is theoretically exact, and so takes no tolerance.</source>
        <translation>Das Maß ist theoretisch genau und erhält daher keine Toleranz.</translation>
    </message>
    <message>
        <source>It measures a hole.</source>
        <translation>Das Maß misst eine Bohrung.</translation>
    </message>
    <message>
        <source>It measures a shaft.</source>
        <translation>Das Maß misst eine Welle.</translation>
    </message>
    <message>
        <source>It measures half of the diameter. Dimension the whole diameter, or type the class.</source>
        <translation>Das Maß misst den halben Durchmesser. Bemaßen Sie den ganzen Durchmesser oder geben Sie die Klasse von Hand ein.</translation>
    </message>
    <message>
        <source>It measures no diameter and no width in the plane of its view.</source>
        <translation>Das Maß misst in der Ebene seiner Ansicht weder einen Durchmesser noch eine Breite.</translation>
    </message>
    <message>
        <source>It measures no length.</source>
        <translation>Das Maß misst keine Länge.</translation>
    </message>
    <message>
        <source>It reads 0 in this FreeCAD, which may number the edges differently. Use the FreeCAD that saved the file, or make it again.</source>
        <translation>Das Maß zeigt 0 in diesem FreeCAD, das die Kanten anders nummerieren kann. Verwenden Sie das FreeCAD, das die Datei gespeichert hat, oder legen Sie es neu an.</translation>
    </message>
    <message>
        <source>It reads 0: the edge or vertex that it refers to is gone. Make it again.</source>
        <translation>Das Maß zeigt 0: Die Kante oder den Knoten, auf den es verweist, gibt es nicht mehr. Legen Sie es neu an.</translation>
    </message>
    <message>
        <source>It says {size}, but {other} says {other_size} for the same feature.</source>
        <translation>Das Maß nennt {size}, aber {other} nennt für dasselbe Element {other_size}.</translation>
    </message>
    <message>
        <source>It shows a stored fit, so the class from TechDraw's tool is removed.</source>
        <translation>Das Maß zeigt eine gespeicherte Passung, daher wird die Klasse aus dem TechDraw-Werkzeug entfernt.</translation>
    </message>
    <message>
        <source>It shows both a hole and a shaft.</source>
        <translation>Das Maß zeigt Bohrung und Welle zugleich.</translation>
    </message>
    <message>
        <source>It shows no tolerance. Type one, or choose a general tolerance.</source>
        <translation>Das Maß zeigt keine Toleranz. Geben Sie eine ein oder wählen Sie eine Allgemeintoleranz.</translation>
    </message>
    <message>
        <source>Its class has a letter but no grade. Complete it or remove it.</source>
        <translation>Die Klasse des Maßes hat einen Buchstaben, aber keinen Grad. Vervollständigen oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>Its dimension is gone. Type its size, or remove it.</source>
        <translation>Sein Maß gibt es nicht mehr. Geben Sie den Wert ein oder entfernen Sie das Glied.</translation>
    </message>
    <message>
        <source>Its faces on {part} are gone.</source>
        <translation>Die Flächen der Passung an {part} gibt es nicht mehr.</translation>
    </message>
    <message>
        <source>Its features on {part} differ in size, from {least} to {most} mm.</source>
        <translation>Die Elemente der Passung an {part} haben verschiedene Maße, von {least} bis {most} mm.</translation>
    </message>
    <message>
        <source>Its fit has a problem and cannot be shown. Read the fit's Status.</source>
        <translation>Die Passung des Maßes hat ein Problem und kann nicht gezeigt werden. Lesen Sie ihre Eigenschaft Status.</translation>
    </message>
    <message>
        <source>Its label is typed, and its edges have another size. Type the class as well.</source>
        <translation>Der Maßtext ist von Hand eingegeben, und die Kanten haben ein anderes Maß. Geben Sie auch die Klasse von Hand ein.</translation>
    </message>
    <message>
        <source>Its limits count from {size}, not from {round} mm.</source>
        <translation>Die Grenzmaße gehen von {size} aus, nicht von {round} mm.</translation>
    </message>
    <message>
        <source>Its page names several general tolerances. Choose the one that holds.</source>
        <translation>Das Blatt nennt mehrere Allgemeintoleranzen. Wählen Sie die gültige.</translation>
    </message>
    <message>
        <source>Its text already has a tolerance. Remove it first.</source>
        <translation>Der Maßtext hat schon eine Toleranz. Entfernen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Its text names a thread, and a thread takes no fit.</source>
        <translation>Der Maßtext nennt ein Gewinde, und ein Gewinde erhält keine Passung.</translation>
    </message>
    <message>
        <source>Its text names a thread.</source>
        <translation>Der Maßtext nennt ein Gewinde.</translation>
    </message>
    <message>
        <source>Its text says {typed} mm, but it measures {measured} mm.</source>
        <translation>Der Maßtext nennt {typed} mm, gemessen sind aber {measured} mm.</translation>
    </message>
    <message>
        <source>Its text says {unit}, but its value is in another unit. Remove the unit first.</source>
        <translation>Der Maßtext nennt {unit}, aber der Wert hat eine andere Einheit. Entfernen Sie zuerst die Einheit.</translation>
    </message>
    <message>
        <source>Its tolerance cannot be read with certainty.</source>
        <translation>Die Toleranz des Maßes ist nicht sicher lesbar.</translation>
    </message>
    <message>
        <source>Its value differs from the size of its edges. Recompute the page.</source>
        <translation>Der Wert des Maßes weicht vom Maß seiner Kanten ab. Berechnen Sie das Blatt neu.</translation>
    </message>
    <message>
        <source>Its view does not show {part} where the model has it. Recompute, or make the view from the part itself.</source>
        <translation>Die Ansicht des Maßes zeigt {part} nicht dort, wo es im Modell liegt. Berechnen Sie neu oder erstellen Sie die Ansicht vom Teil selbst.</translation>
    </message>
    <message>
        <source>Its view has breaks in two directions. Use a view with breaks in one direction, or none.</source>
        <translation>Die Ansicht des Maßes ist in zwei Richtungen unterbrochen. Verwenden Sie eine Ansicht mit höchstens einer solchen Richtung.</translation>
    </message>
    <message>
        <source>Its view is a detail of a detail. Dimension it in another view.</source>
        <translation>Die Ansicht des Maßes ist ein Detail eines Details. Bemaßen Sie in einer anderen Ansicht.</translation>
    </message>
    <message>
        <source>Its view is a section of a detail. Dimension it in another view.</source>
        <translation>Die Ansicht des Maßes ist ein Schnitt eines Details. Bemaßen Sie in einer anderen Ansicht.</translation>
    </message>
    <message>
        <source>Its view is an aligned section. Dimension it in another view, or type the class.</source>
        <translation>Die Ansicht des Maßes ist ein ausgerichteter Schnitt. Bemaßen Sie in einer anderen Ansicht oder geben Sie die Klasse von Hand ein.</translation>
    </message>
    <message>
        <source>Its view is coarse. Switch off the view's Coarse View.</source>
        <translation>Die Ansicht des Maßes ist grob. Schalten Sie ihre Eigenschaft Coarse View aus.</translation>
    </message>
    <message>
        <source>Its view is in perspective. Dimension it in another view.</source>
        <translation>Die Ansicht des Maßes ist perspektivisch. Bemaßen Sie in einer anderen Ansicht.</translation>
    </message>
    <message>
        <source>Its view is not drawn in this FreeCAD. Update the page, or use the FreeCAD that saved the file.</source>
        <translation>Die Ansicht des Maßes ist in diesem FreeCAD nicht gezeichnet. Aktualisieren Sie das Blatt oder verwenden Sie das FreeCAD, das die Datei gespeichert hat.</translation>
    </message>
    <message>
        <source>Its view is not drawn. Update the page, or repair the part that it shows.</source>
        <translation>Die Ansicht des Maßes ist nicht gezeichnet. Aktualisieren Sie das Blatt oder reparieren Sie das gezeigte Teil.</translation>
    </message>
    <message>
        <source>Its view shows no part. Make the view from the part itself.</source>
        <translation>Die Ansicht des Maßes zeigt kein Teil. Erstellen Sie die Ansicht vom Teil selbst.</translation>
    </message>
    <message>
        <source>J exists in grades 6 to 8 only.</source>
        <translation>J gibt es nur in den Graden 6 bis 8.</translation>
    </message>
    <message>
        <source>Joining</source>
        <translation>Fügen</translation>
    </message>
    <message>
        <source>Joining temperature</source>
        <translation>Fügetemperatur</translation>
    </message>
    <message>
        <source>K in grades coarser than IT8 ends at 3 mm.</source>
        <translation>K endet in Graden gröber als IT8 bei 3 mm.</translation>
    </message>
    <message>
        <source>Keep the class that is meant, and delete the others.</source>
        <translation>Behalten Sie die gemeinte Klasse und löschen Sie die anderen.</translation>
    </message>
    <message>
        <source>Keep the table's other rows</source>
        <translation>Übrige Tabellenzeilen behalten</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Passfeder</translation>
    </message>
    <message>
        <source>Key {section} on ⌀{size}.</source>
        <translation>Passfeder {section} auf ⌀{size}.</translation>
    </message>
    <message>
        <source>Keyed pulleys, gears, couplings and hand wheels that have to come off again.</source>
        <translation>Riemenscheiben, Zahnräder, Kupplungen und Handräder mit Passfeder, die lösbar bleiben sollen.</translation>
    </message>
    <message>
        <source>Keyway in the hub, after DIN 6885-1.</source>
        <translation>Passfedernut in der Nabe, nach DIN 6885-1.</translation>
    </message>
    <message>
        <source>Keyway in the shaft, after DIN 6885-1.</source>
        <translation>Passfedernut in der Welle, nach DIN 6885-1.</translation>
    </message>
    <message>
        <source>Keyways in shaft and hub, under shock or reversing load.</source>
        <translation>Nuten in Welle und Nabe, bei Stoß- oder Wechsellast.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Known by its sizes and its name, {name}.</source>
        <translation>An den Maßen und am Namen erkannt, {name}.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Maßtext</translation>
    </message>
    <message>
        <source>Labels in {file} are out of date in the saved file, and were corrected now. Look at the pages, and save.</source>
        <translation>Maßtexte in {file} sind in der gespeicherten Datei veraltet und wurden jetzt berichtigt. Sehen Sie die Blätter durch und speichern Sie.</translation>
    </message>
    <message>
        <source>Labels in {file} are out of date. Update the drawings.</source>
        <translation>Maßtexte in {file} sind veraltet. Aktualisieren Sie die Zeichnungen.</translation>
    </message>
    <message>
        <source>Least clearance</source>
        <translation>Mindestspiel</translation>
    </message>
    <message>
        <source>Least closing dimension</source>
        <translation>Mindestschließmaß</translation>
    </message>
    <message>
        <source>Least interference</source>
        <translation>Mindestübermaß</translation>
    </message>
    <message>
        <source>Least pressure</source>
        <translation>Kleinster Fugendruck</translation>
    </message>
    <message>
        <source>Leave at least {size} mm between the groove and the end.</source>
        <translation>Lassen Sie mindestens {size} mm zwischen der Nut und der Stirnseite.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Längenmaß</translation>
    </message>
    <message>
        <source>Length mm</source>
        <translation>Länge mm</translation>
    </message>
    <message>
        <source>Length of the joint in mm</source>
        <translation>Fugenlänge in mm</translation>
    </message>
    <message>
        <source>Letter of the hole</source>
        <translation>Buchstabe der Bohrung</translation>
    </message>
    <message>
        <source>Letter of the shaft</source>
        <translation>Buchstabe der Welle</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Light drive fit</source>
        <translation>Leichter Treibsitz</translation>
    </message>
    <message>
        <source>Light load</source>
        <translation>Geringe Last</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzmaße</translation>
    </message>
    <message>
        <source>Limits and fits</source>
        <translation>Grenzmaße und Passungen</translation>
    </message>
    <message>
        <source>Limits of {size}</source>
        <translation>Grenzmaße von {size}</translation>
    </message>
    <message>
        <source>Limits {unit}</source>
        <translation>Grenzmaße {unit}</translation>
    </message>
    <message>
        <source>Limits, in line</source>
        <translation>Grenzmaße, einzeilig</translation>
    </message>
    <message>
        <source>Linear bushing</source>
        <translation>Linearkugellager</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Glied</translation>
    </message>
    <message>
        <source>Link {name}: {cause}</source>
        <translation>Glied {name}: {cause}</translation>
    </message>
    <message>
        <source>Link {number}</source>
        <translation>Glied {number}</translation>
    </message>
    <message>
        <source>Linked files that also need these fits</source>
        <translation>Verknüpfte Dateien, die diese Passungen auch brauchen</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Glieder</translation>
    </message>
    <message>
        <source>Lists every fit and every pair, and checks the drawings</source>
        <translation>Listet alle Passungen und Paare auf und prüft die Zeichnungen</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Locating fit</source>
        <translation>Gleitsitz</translation>
    </message>
    <message>
        <source>Locational clearance fit</source>
        <translation>Zentriersitz mit Spiel</translation>
    </message>
    <message>
        <source>Locational interference fit</source>
        <translation>Zentriersitz mit Übermaß</translation>
    </message>
    <message>
        <source>Locational transition fit</source>
        <translation>Zentriersitz mit Übergangspassung</translation>
    </message>
    <message>
        <source>Looking for the bought part</source>
        <translation>Das Kaufteil wird gesucht</translation>
    </message>
    <message>
        <source>Looking for the mating part</source>
        <translation>Gegenstück wird gesucht</translation>
    </message>
    <message>
        <source>Looks up ISO 2768 for a size, and puts its note on the page</source>
        <translation>Schlägt ISO 2768 für ein Maß nach und setzt die Angabe auf das Blatt</translation>
    </message>
    <message>
        <source>Loose fit</source>
        <translation>Grobsitz</translation>
    </message>
    <message>
        <source>Loose running fit</source>
        <translation>Sehr weiter Laufsitz</translation>
    </message>
    <message>
        <source>Looser than at 20 °C</source>
        <translation>Loser als bei 20 °C</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Unt. Abmaß</translation>
    </message>
    <message>
        <source>Lower {unit}</source>
        <translation>Unteres {unit}</translation>
    </message>
    <message>
        <source>Materials for temperature and press fits</source>
        <translation>Werkstoffe für Temperatur und Pressverbände</translation>
    </message>
    <message>
        <source>Max.</source>
        <translation>Höchstmaß</translation>
    </message>
    <message>
        <source>Mean clearance</source>
        <translation>Mittleres Spiel</translation>
    </message>
    <message>
        <source>Measured size</source>
        <translation>Gemessenes Maß</translation>
    </message>
    <message>
        <source>Medium drive fit</source>
        <translation>Mittlerer Treibsitz</translation>
    </message>
    <message>
        <source>Medium running fit</source>
        <translation>Mittlerer Laufsitz</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Mend findings</source>
        <translation>Befunde beheben</translation>
    </message>
    <message>
        <source>Mends the selected findings, or all that have one right answer</source>
        <translation>Behebt die ausgewählten Befunde oder alle mit eindeutiger Lösung</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Middle of the closing dimension</source>
        <translation>Mittenmaß des Schließmaßes</translation>
    </message>
    <message>
        <source>Min.</source>
        <translation>Mindestmaß</translation>
    </message>
    <message>
        <source>Missed by up to {by}: it has to be {range}.</source>
        <translation>Um bis zu {by} verfehlt: Gefordert ist {range}.</translation>
    </message>
    <message>
        <source>Missed: up to {below} below and {above} above the required {range}.</source>
        <translation>Nicht erfüllt: bis zu {below} unter und {above} über den geforderten {range}.</translation>
    </message>
    <message>
        <source>Missed: up to {by} above the required {range}.</source>
        <translation>Nicht erfüllt: bis zu {by} über den geforderten {range}.</translation>
    </message>
    <message>
        <source>Missed: up to {by} below the required {range}.</source>
        <translation>Nicht erfüllt: bis zu {by} unter den geforderten {range}.</translation>
    </message>
    <message>
        <source>Model it within the limits, or change the fit.</source>
        <translation>Modellieren Sie das Element innerhalb der Grenzmaße oder ändern Sie die Passung.</translation>
    </message>
    <message>
        <source>Modelled with {amount} µm of interference.</source>
        <translation>Mit {amount} µm Übermaß modelliert.</translation>
    </message>
    <message>
        <source>Modelled with {amount} µm of play.</source>
        <translation>Mit {amount} µm Spiel modelliert.</translation>
    </message>
    <message>
        <source>Modulus in MPa (steel has 210000)</source>
        <translation>E-Modul in MPa (Stahl hat 210000)</translation>
    </message>
    <message>
        <source>NO GO</source>
        <translation>Ausschussseite</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Near misses</source>
        <translation>Beinahe-Paare</translation>
    </message>
    <message>
        <source>Needs a firm push of the hand.</source>
        <translation>Braucht kräftigen Druck von Hand.</translation>
    </message>
    <message>
        <source>Needs a heavy press, or a heated hub.</source>
        <translation>Braucht hohen Pressendruck oder eine erwärmte Nabe.</translation>
    </message>
    <message>
        <source>Needs a light press.</source>
        <translation>Braucht leichten Pressendruck.</translation>
    </message>
    <message>
        <source>Neither side</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>New fits</source>
        <translation>Neue Passungen</translation>
    </message>
    <message>
        <source>No answer: the known links alone need {lacking} more than the closing tolerance.</source>
        <translation>Keine Lösung: Schon die bekannten Glieder brauchen {lacking} mehr als die Schließtoleranz.</translation>
    </message>
    <message>
        <source>No answer: the known links leave too little tolerance to share.</source>
        <translation>Keine Lösung: Die bekannten Glieder lassen zu wenig Toleranz zum Verteilen.</translation>
    </message>
    <message>
        <source>No answer: the known links use all of the closing tolerance.</source>
        <translation>Keine Lösung: Die bekannten Glieder verbrauchen die ganze Schließtoleranz.</translation>
    </message>
    <message>
        <source>No answer: the unknown link would be negative. Check the links' directions.</source>
        <translation>Keine Lösung: Das unbekannte Glied wäre negativ. Prüfen Sie die Richtungen der Glieder.</translation>
    </message>
    <message>
        <source>No class</source>
        <translation>Keine Klasse</translation>
    </message>
    <message>
        <source>No class is known for the housing of so small a bush.</source>
        <translation>Für das Gehäuse einer so kleinen Buchse ist keine Klasse bekannt.</translation>
    </message>
    <message>
        <source>No cylinder of the hub surrounds the joint. Type its outside diameter.</source>
        <translation>Kein Zylinder der Nabe umschließt die Fuge. Geben Sie ihren Außendurchmesser ein.</translation>
    </message>
    <message>
        <source>No dimension is added: the FreeCAD that saved this file numbers edges differently from this one.</source>
        <translation>Es wird kein Maß eingefügt: Das FreeCAD, das diese Datei gespeichert hat, nummeriert Kanten anders als dieses.</translation>
    </message>
    <message>
        <source>No dimension shows {size} of {part}.</source>
        <translation>Kein Maß zeigt {size} von {part}.</translation>
    </message>
    <message>
        <source>No feature is behind {name}, so the class belongs to it alone.</source>
        <translation>Hinter {name} steht kein Element, daher gilt die Klasse nur für dieses Maß.</translation>
    </message>
    <message>
        <source>No fit applies to its feature.</source>
        <translation>Für das Element des Maßes gilt keine Passung.</translation>
    </message>
    <message>
        <source>No fit stays inside that range. These come nearest.</source>
        <translation>Keine Passung bleibt in diesem Bereich. Diese kommen am nächsten.</translation>
    </message>
    <message>
        <source>No fit yet</source>
        <translation>Noch keine Passung</translation>
    </message>
    <message>
        <source>No friction is listed for {material}, {joining}. A low value is taken: {value}.</source>
        <translation>Für {material}, {joining}, ist kein Haftbeiwert aufgeführt. Es wird ein niedriger Wert angenommen: {value}.</translation>
    </message>
    <message>
        <source>No hole or shaft of ⌀{size} lies on this circle. If it needs a class, select the dimension and choose one.</source>
        <translation>Auf diesem Kreis liegt keine Bohrung oder Welle mit ⌀{size}. Falls das Maß eine Klasse braucht, markieren Sie es und wählen Sie eine.</translation>
    </message>
    <message>
        <source>No interference holds this load with these safeties. Lengthen the joint, or take a thicker hub or a stronger material.</source>
        <translation>Kein Übermaß überträgt diese Last mit diesen Sicherheiten. Verlängern Sie die Fuge oder nehmen Sie eine dickere Nabe oder einen festeren Werkstoff.</translation>
    </message>
    <message>
        <source>No link has a direction in numbers. Angles count from the closing dimension.</source>
        <translation>Kein Glied hat eine Richtung in Zahlen. Winkel zählen vom Schließmaß aus.</translation>
    </message>
    <message>
        <source>No listed fit answers that at this size.</source>
        <translation>Bei diesem Nennmaß erfüllt das keine Passung der Liste.</translation>
    </message>
    <message>
        <source>No listed fit contains the sizes as modelled.</source>
        <translation>Keine Passung der Liste schließt die modellierten Maße ein.</translation>
    </message>
    <message>
        <source>No listed purpose</source>
        <translation>Kein gelisteter Zweck</translation>
    </message>
    <message>
        <source>No part on this page has a fit.</source>
        <translation>Kein Teil auf diesem Blatt hat eine Passung.</translation>
    </message>
    <message>
        <source>No retaining ring has a groove {size} mm wide.</source>
        <translation>Kein Sicherungsring hat eine Nut mit {size} mm Breite.</translation>
    </message>
    <message>
        <source>No shaft of one part sits in a hole of the other. Select two faces.</source>
        <translation>Keine Welle des einen Teils sitzt in einer Bohrung des anderen. Wählen Sie zwei Flächen.</translation>
    </message>
    <message>
        <source>No source confirms {figure}.</source>
        <translation>Keine Quelle bestätigt {figure}.</translation>
    </message>
    <message>
        <source>No view shows this feature clearly enough to take a dimension.</source>
        <translation>Keine Ansicht zeigt dieses Element deutlich genug für ein Maß.</translation>
    </message>
    <message>
        <source>No, only here</source>
        <translation>Nein, nur hier</translation>
    </message>
    <message>
        <source>Nominal inches</source>
        <translation>Nennmaß Zoll</translation>
    </message>
    <message>
        <source>Nominal mm</source>
        <translation>Nennmaß mm</translation>
    </message>
    <message>
        <source>None: the preferred fits of ISO 286</source>
        <translation>Keine: Passungen nach ISO 286</translation>
    </message>
    <message>
        <source>Normal key</source>
        <translation>Passfeder, leichter Sitz</translation>
    </message>
    <message>
        <source>Normal load</source>
        <translation>Normale Last</translation>
    </message>
    <message>
        <source>Not shared</source>
        <translation>Nicht verteilen</translation>
    </message>
    <message>
        <source>Not to scale</source>
        <translation>Nicht maßstäblich</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Number of standard deviations</source>
        <translation>Anzahl der Standardabweichungen</translation>
    </message>
    <message>
        <source>OK stores all of these seats.</source>
        <translation>OK speichert alle diese Sitze.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Of several open links, this one takes the rest.</source>
        <translation>Von mehreren offenen Gliedern erhält dieses den Rest.</translation>
    </message>
    <message>
        <source>Off the axis</source>
        <translation>Achsversatz</translation>
    </message>
    <message>
        <source>One size has a second tolerance, {text}.</source>
        <translation>Ein Maß hat eine zweite Toleranz, {text}.</translation>
    </message>
    <message>
        <source>One value belongs here. If brackets or a colon are part of it, use quotes.</source>
        <translation>Hierher gehört ein einzelner Wert. Enthält er Klammern oder einen Doppelpunkt, setzen Sie ihn in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Only a fixed joint, which proves little: the parts could be pressed, glued or screwed. Assumed: the fit only locates them.</source>
        <translation>Nur eine starre Verbindung, die wenig aussagt: Die Teile können gepresst, geklebt oder verschraubt sein. Annahme: Die Passung zentriert sie nur.</translation>
    </message>
    <message>
        <source>Only an open link, such as “47 ?”, can be the balancing link.</source>
        <translation>Nur ein offenes Glied, etwa „47 ?“, kann das Ausgleichsglied sein.</translation>
    </message>
    <message>
        <source>Only metric bearings are covered. Inch bearings have other tolerances.</source>
        <translation>Nur metrische Lager sind erfasst. Zolllager haben andere Toleranzen.</translation>
    </message>
    <message>
        <source>Only one link can be unknown or balancing, but {one} and {other} are.</source>
        <translation>Nur ein Glied darf unbekannt oder Ausgleichsglied sein, aber {one} und {other} sind es beide.</translation>
    </message>
    <message>
        <source>Only parallelism takes a length beside the size.</source>
        <translation>Nur die Parallelität braucht neben dem Maß eine Länge.</translation>
    </message>
    <message>
        <source>Open links</source>
        <translation>Offene Glieder</translation>
    </message>
    <message>
        <source>Open the file, or put it back where the drawing expects it.</source>
        <translation>Öffnen Sie die Datei oder legen Sie sie dorthin zurück, wo die Zeichnung sie erwartet.</translation>
    </message>
    <message>
        <source>Or cool the shaft to</source>
        <translation>Oder Welle kühlen auf</translation>
    </message>
    <message>
        <source>Or give {size} as the nominal size.</source>
        <translation>Oder geben Sie {size} als Nennmaß an.</translation>
    </message>
    <message>
        <source>Or heat the hub to</source>
        <translation>Oder Nabe erwärmen auf</translation>
    </message>
    <message>
        <source>Order h6: one source says that h9 is supplied otherwise.</source>
        <translation>Bestellen Sie h6: Laut einer Quelle wird sonst h9 geliefert.</translation>
    </message>
    <message>
        <source>Order h9: one source says that h10 is supplied otherwise.</source>
        <translation>Bestellen Sie h9: Laut einer Quelle wird sonst h10 geliefert.</translation>
    </message>
    <message>
        <source>Other deviation of {name}</source>
        <translation>Zweites Grenzabmaß von {name}</translation>
    </message>
    <message>
        <source>Outer ring turns</source>
        <translation>Außenring dreht</translation>
    </message>
    <message>
        <source>Outer width {size} on {part}</source>
        <translation>Außenbreite {size} an {part}</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Overwrite the author's tolerances</source>
        <translation>Toleranzen des Autors ersetzen</translation>
    </message>
    <message>
        <source>Overwriting replaces the one from the other file.</source>
        <translation>Überschreiben ersetzt die Passung aus der anderen Datei.</translation>
    </message>
    <message>
        <source>PEEK</source>
        <translation>PEEK</translation>
    </message>
    <message>
        <source>PETG</source>
        <translation>PETG</translation>
    </message>
    <message>
        <source>PLA</source>
        <translation>PLA</translation>
    </message>
    <message>
        <source>PTFE</source>
        <translation>PTFE</translation>
    </message>
    <message>
        <source>PVC</source>
        <translation>PVC</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Pair {number}: {size}, {length} long</source>
        <translation>Paar {number}: {size}, {length} lang</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Pairs: {pairs}. Findings: {findings}. Notes: {notes}.</source>
        <translation>Paare: {pairs}. Befunde: {findings}. Hinweise: {notes}.</translation>
    </message>
    <message>
        <source>Parallelism</source>
        <translation>Parallelität</translation>
    </message>
    <message>
        <source>Parallelism needs the length of the longer of the two features.</source>
        <translation>Die Parallelität braucht die Länge des längeren der beiden Elemente.</translation>
    </message>
    <message>
        <source>Parts that are centred but do not run: spacers, collars, guides and change gears.</source>
        <translation>Teile, die zentriert werden, aber nicht laufen: Distanzhülsen, Stellringe, Führungen und Wechselräder.</translation>
    </message>
    <message>
        <source>Perpendicularity, by the shorter side</source>
        <translation>Rechtwinkligkeit, nach der kürzeren Seite</translation>
    </message>
    <message>
        <source>Piston</source>
        <translation>Kolben</translation>
    </message>
    <message>
        <source>Pivot or hinge</source>
        <translation>Gelenk oder Scharnier</translation>
    </message>
    <message>
        <source>Place gauge table</source>
        <translation>Lehrentabelle einfügen</translation>
    </message>
    <message>
        <source>Place general tolerances</source>
        <translation>Allgemeintoleranzen einfügen</translation>
    </message>
    <message>
        <source>Place on page</source>
        <translation>Auf das Blatt setzen</translation>
    </message>
    <message>
        <source>Place the gauge table again.</source>
        <translation>Fügen Sie die Lehrentabelle neu ein.</translation>
    </message>
    <message>
        <source>Plain main bearings, crank journals and rods that slide.</source>
        <translation>Hauptgleitlager, Kurbelzapfen und gleitende Stangen.</translation>
    </message>
    <message>
        <source>Plug gauge for {size}</source>
        <translation>Grenzlehrdorn für {size}</translation>
    </message>
    <message>
        <source>Plunge grind the shaft to Ra 0.2 to 0.8 µm.</source>
        <translation>Schleifen Sie die Welle im Einstich auf Ra 0.2 bis 0.8 µm.</translation>
    </message>
    <message>
        <source>Poisson's ratio</source>
        <translation>Querkontraktionszahl</translation>
    </message>
    <message>
        <source>Polyamide (PA6)</source>
        <translation>Polyamid (PA6)</translation>
    </message>
    <message>
        <source>Polycarbonate (PC)</source>
        <translation>Polycarbonat (PC)</translation>
    </message>
    <message>
        <source>Polypropylene (PP)</source>
        <translation>Polypropylen (PP)</translation>
    </message>
    <message>
        <source>Precision running fit</source>
        <translation>Präzisionslaufsitz</translation>
    </message>
    <message>
        <source>Press fit</source>
        <translation>Presssitz</translation>
    </message>
    <message>
        <source>Press-in force</source>
        <translation>Einpresskraft</translation>
    </message>
    <message>
        <source>Pressed joint</source>
        <translation>Pressverband</translation>
    </message>
    <message>
        <source>Print more decimals, or correct the size.</source>
        <translation>Drucken Sie mehr Nachkommastellen oder berichtigen Sie das Maß.</translation>
    </message>
    <message>
        <source>Probable clearance</source>
        <translation>Wahrscheinliches Spiel</translation>
    </message>
    <message>
        <source>Probable interference</source>
        <translation>Wahrscheinliches Übermaß</translation>
    </message>
    <message>
        <source>Probable range</source>
        <translation>Wahrscheinlicher Bereich</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Fertigungsverfahren</translation>
    </message>
    <message>
        <source>Proposals</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>Pulley or coupling</source>
        <translation>Riemenscheibe oder Kupplung</translation>
    </message>
    <message>
        <source>Push fit</source>
        <translation>Schiebesitz</translation>
    </message>
    <message>
        <source>Put a space after the colon in {key}.</source>
        <translation>Setzen Sie in {key} ein Leerzeichen nach dem Doppelpunkt.</translation>
    </message>
    <message>
        <source>Put a value that begins with “!” in quotes.</source>
        <translation>Setzen Sie einen Wert, der mit „!“ beginnt, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Put the file back where the assembly expects it, or remove the fit.</source>
        <translation>Legen Sie die Datei dorthin zurück, wo die Baugruppe sie erwartet, oder entfernen Sie die Passung.</translation>
    </message>
    <message>
        <source>Puts a table of the fits on the page</source>
        <translation>Setzt eine Tabelle der Passungen auf das Blatt</translation>
    </message>
    <message>
        <source>Radius or chamfer of a broken edge</source>
        <translation>Rundungshalbmesser oder Fasenhöhe</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Reading the drawings</source>
        <translation>Zeichnungen werden gelesen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Gründe</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Remove fit</source>
        <translation>Passung entfernen</translation>
    </message>
    <message>
        <source>Remove the fit.</source>
        <translation>Entfernen Sie die Passung.</translation>
    </message>
    <message>
        <source>Remove the typed tolerance from the label, or change the fit.</source>
        <translation>Entfernen Sie die eingegebene Toleranz aus dem Maßtext oder ändern Sie die Passung.</translation>
    </message>
    <message>
        <source>Removes the fit of the selection, and restores its labels</source>
        <translation>Entfernt die Passung der Auswahl und stellt ihre Maßtexte wieder her</translation>
    </message>
    <message>
        <source>Repair the dimension's references.</source>
        <translation>Reparieren Sie die Referenzen des Maßes.</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Gefordert</translation>
    </message>
    <message>
        <source>Retaining ring</source>
        <translation>Sicherungsring</translation>
    </message>
    <message>
        <source>Review fits</source>
        <translation>Passungen prüfen</translation>
    </message>
    <message>
        <source>Right-click and shortcut in all workbenches</source>
        <translation>Kontextmenü und Kürzel in allen Arbeitsbereichen</translation>
    </message>
    <message>
        <source>Rolling bearing</source>
        <translation>Wälzlager</translation>
    </message>
    <message>
        <source>Root sum of squares</source>
        <translation>Statistisch (RSS)</translation>
    </message>
    <message>
        <source>Rotor</source>
        <translation>Rotor</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Roughness Rz in µm</source>
        <translation>Rautiefe Rz in µm</translation>
    </message>
    <message>
        <source>Roughness by a rule of thumb from teaching texts</source>
        <translation>Rauheit nach einer Faustregel aus Lehrtexten</translation>
    </message>
    <message>
        <source>Rz of each µm</source>
        <translation>Rz je Teil µm</translation>
    </message>
    <message>
        <source>SKF gives no shaft class for a bore of {size} mm under this load. It has one for a normal load.</source>
        <translation>SKF nennt für eine Bohrung von {size} mm unter dieser Last keine Wellenklasse. Für normale Last gibt es eine.</translation>
    </message>
    <message>
        <source>SKF's table for ball bearings ends at P/C 0.1. Its older edition uses the same shaft class above that.</source>
        <translation>Die SKF-Tabelle für Kugellager endet bei P/C 0.1. Ihre ältere Ausgabe verwendet darüber dieselbe Wellenklasse.</translation>
    </message>
    <message>
        <source>Safety against slip</source>
        <translation>Sicherheit gegen Rutschen</translation>
    </message>
    <message>
        <source>Safety against yield</source>
        <translation>Sicherheit gegen Fließen</translation>
    </message>
    <message>
        <source>Say whether {size} is a hole or a shaft.</source>
        <translation>Geben Sie an, ob {size} eine Bohrung oder eine Welle ist.</translation>
    </message>
    <message>
        <source>Say which side is bought: the hole or the shaft.</source>
        <translation>Geben Sie an, welche Seite das Kaufteil ist: die Bohrung oder die Welle.</translation>
    </message>
    <message>
        <source>Say which side is made: the shaft or the hole.</source>
        <translation>Geben Sie an, welche Seite gefertigt wird: die Welle oder die Bohrung.</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Screws and nuts take a fit only if you select them.</source>
        <translation>Schrauben und Muttern erhalten nur dann eine Passung, wenn Sie sie auswählen.</translation>
    </message>
    <message>
        <source>Screws and nuts, which take a fit only if you select them</source>
        <translation>Schrauben und Muttern, die nur dann eine Passung erhalten, wenn Sie sie auswählen</translation>
    </message>
    <message>
        <source>See “fitbench suggest --printed”.</source>
        <translation>Siehe „fitbench suggest --printed“.</translation>
    </message>
    <message>
        <source>Select a fit in the tree, or a face or a dimension that has one.</source>
        <translation>Wählen Sie eine Passung im Baum oder eine Fläche oder ein Maß mit Passung.</translation>
    </message>
    <message>
        <source>Select dimensions on a page and add them, or type new links.</source>
        <translation>Wählen Sie Maße auf einem Blatt und fügen Sie sie hinzu, oder geben Sie neue Glieder ein.</translation>
    </message>
    <message>
        <source>Select the cylindrical face of a hole and that of its shaft, or one of them alone. For a keyway, select a wall. For a key, select both of its sides.</source>
        <translation>Wählen Sie die Zylinderfläche einer Bohrung und die ihrer Welle, oder nur eine davon. Wählen Sie bei einer Passfedernut eine Seitenwand, bei einer Passfeder beide Seiten.</translation>
    </message>
    <message>
        <source>Select the faces of the seat that takes this part.</source>
        <translation>Wählen Sie die Flächen des Sitzes, der dieses Teil aufnimmt.</translation>
    </message>
    <message>
        <source>Select the faces that this fit belongs on.</source>
        <translation>Wählen Sie die Flächen, zu denen diese Passung gehört.</translation>
    </message>
    <message>
        <source>Select the page, or something on it.</source>
        <translation>Wählen Sie das Blatt oder etwas darauf.</translation>
    </message>
    <message>
        <source>Select the pairs that are to get this fit.</source>
        <translation>Wählen Sie die Paare, die diese Passung erhalten sollen.</translation>
    </message>
    <message>
        <source>Several features of this size lie behind each other here, with different fits. Dimension each in a view from the side.</source>
        <translation>Hier liegen mehrere Elemente dieses Maßes mit verschiedenen Passungen hintereinander. Bemaßen Sie jedes in einer Ansicht von der Seite.</translation>
    </message>
    <message>
        <source>Several links are open. Choose how they share: equal-tolerance or equal-grade.</source>
        <translation>Mehrere Glieder sind offen. Wählen Sie die Verteilung: equal-tolerance (gleiche Toleranzen) oder equal-grade (gleicher Grad).</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>Shaft at °C</source>
        <translation>Welle bei °C</translation>
    </message>
    <message>
        <source>Shaft basis</source>
        <translation>Einheitswelle</translation>
    </message>
    <message>
        <source>Shaft bore mm</source>
        <translation>Welle innen mm</translation>
    </message>
    <message>
        <source>Shaft in a plain bearing</source>
        <translation>Welle im Gleitlager</translation>
    </message>
    <message>
        <source>Shaft is bought</source>
        <translation>Welle ist Kaufteil</translation>
    </message>
    <message>
        <source>Shaft material</source>
        <translation>Werkstoff Welle</translation>
    </message>
    <message>
        <source>Shaft seal</source>
        <translation>Wellendichtring</translation>
    </message>
    <message>
        <source>Shaft seat for {name}, as SKF advises.</source>
        <translation>Wellensitz für {name}, wie von SKF empfohlen.</translation>
    </message>
    <message>
        <source>Shaft {name}</source>
        <translation>Welle {name}</translation>
    </message>
    <message>
        <source>Shaft {size} on {part}</source>
        <translation>Welle {size} an {part}</translation>
    </message>
    <message>
        <source>Shaft's bore in mm</source>
        <translation>Innendurchmesser der Welle in mm</translation>
    </message>
    <message>
        <source>Shafts</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Shafts that run in several bearings, and levers that rock.</source>
        <translation>Mehrfach gelagerte Wellen und schwenkende Hebel.</translation>
    </message>
    <message>
        <source>Share of the tolerance</source>
        <translation>Anteil an der Toleranz</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Shrink fit</source>
        <translation>Schrumpfsitz</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Size at 20 °C</source>
        <translation>Maß bei 20 °C</translation>
    </message>
    <message>
        <source>Size mm</source>
        <translation>Maß mm</translation>
    </message>
    <message>
        <source>Size {size} at {part}</source>
        <translation>Maß {size} an {part}</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Slides and turns by hand, and you feel no play.</source>
        <translation>Gleitet und dreht von Hand, ohne merkliches Spiel.</translation>
    </message>
    <message>
        <source>Sliding fit</source>
        <translation>Enger Laufsitz</translation>
    </message>
    <message>
        <source>Sliding key</source>
        <translation>Passfeder, Gleitsitz</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Snap gauge for {size}</source>
        <translation>Grenzrachenlehre für {size}</translation>
    </message>
    <message>
        <source>Some of its faces on {part} are gone.</source>
        <translation>Einige Flächen der Passung an {part} gibt es nicht mehr.</translation>
    </message>
    <message>
        <source>Some pairs have play, and others need force.</source>
        <translation>Manche Paarungen haben Spiel, andere brauchen Kraft.</translation>
    </message>
    <message>
        <source>Sources differ on {figure}. This is the tighter reading.</source>
        <translation>Die Quellen weichen bei {figure} voneinander ab. Dies ist die engere Angabe.</translation>
    </message>
    <message>
        <source>Spacer</source>
        <translation>Distanzring</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Standard tolerance</source>
        <translation>Grundtoleranz</translation>
    </message>
    <message>
        <source>Steady load: N9 for the keyway in the shaft, JS9 for the one in the hub.</source>
        <translation>Gleichmäßige Last: N9 für die Wellennut, JS9 für die Nabennut.</translation>
    </message>
    <message>
        <source>Stores all proposed fits, except the uncertain ones</source>
        <translation>Speichert alle vorgeschlagenen Passungen außer den unsicheren</translation>
    </message>
    <message>
        <source>Stores the proposed fits of the selected rows</source>
        <translation>Speichert die vorgeschlagenen Passungen der gewählten Zeilen</translation>
    </message>
    <message>
        <source>Straightness</source>
        <translation>Geradheit</translation>
    </message>
    <message>
        <source>Stress in the hub</source>
        <translation>Spannung in der Nabe</translation>
    </message>
    <message>
        <source>Stress in the shaft</source>
        <translation>Spannung in der Welle</translation>
    </message>
    <message>
        <source>Stress in the shaft under load</source>
        <translation>Spannung in der Welle unter Last</translation>
    </message>
    <message>
        <source>Symmetry, by the shorter feature</source>
        <translation>Symmetrie, nach dem kürzeren Element</translation>
    </message>
    <message>
        <source>Tap fit</source>
        <translation>Haftsitz</translation>
    </message>
    <message>
        <source>TechDraw misplaces scaled and mirrored links. Put the link in a Part.</source>
        <translation>TechDraw platziert skalierte und gespiegelte Verknüpfungen falsch. Legen Sie die Verknüpfung in einen Part-Container.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Temperature in °C</source>
        <translation>Temperatur in °C</translation>
    </message>
    <message>
        <source>That face bounds no solid, so it is neither a hole nor a shaft.</source>
        <translation>Diese Fläche begrenzt keinen Körper und ist daher weder Bohrung noch Welle.</translation>
    </message>
    <message>
        <source>That face is a rounded edge, not a hole or a shaft.</source>
        <translation>Diese Fläche ist eine verrundete Kante, keine Bohrung oder Welle.</translation>
    </message>
    <message>
        <source>That face is not a true cylinder.</source>
        <translation>Diese Fläche ist kein echter Zylinder.</translation>
    </message>
    <message>
        <source>That face of {part} is a thread, which takes no fit.</source>
        <translation>Diese Fläche von {part} ist ein Gewinde und erhält keine Passung.</translation>
    </message>
    <message>
        <source>That fit is stored in another document. Change it there.</source>
        <translation>Diese Passung ist in einem anderen Dokument gespeichert. Ändern Sie sie dort.</translation>
    </message>
    <message>
        <source>The alias *{name} comes before its value.</source>
        <translation>Der Alias *{name} steht vor seinem Wert.</translation>
    </message>
    <message>
        <source>The angle of {name} moves its end on an arc. The sum leaves out up to {by} of that.</source>
        <translation>Der Winkel von {name} bewegt dessen Ende auf einem Bogen. Die Summe vernachlässigt davon bis zu {by}.</translation>
    </message>
    <message>
        <source>The balancing link is {name}.</source>
        <translation>Das Ausgleichsglied ist {name}.</translation>
    </message>
    <message>
        <source>The bore closes, and a shaft in it can seize: {range}. Finish the bore after joining, or take a looser fit.</source>
        <translation>Die Bohrung verengt sich, und eine Welle darin kann klemmen: {range}. Bearbeiten Sie die Bohrung nach dem Fügen fertig oder wählen Sie eine losere Passung.</translation>
    </message>
    <message>
        <source>The bought part's deviations in mm, if known</source>
        <translation>Die Abmaße des Kaufteils in mm, falls bekannt</translation>
    </message>
    <message>
        <source>The chain in its plane</source>
        <translation>Lage der Maßkette</translation>
    </message>
    <message>
        <source>The chain {chain} has format {format}, from a newer fitbench. Update fitbench.</source>
        <translation>Die Maßkette {chain} hat das Format {format} eines neueren fitbench. Aktualisieren Sie fitbench.</translation>
    </message>
    <message>
        <source>The chain {chain} is damaged. Delete it and make it again.</source>
        <translation>Die Maßkette {chain} ist beschädigt. Löschen Sie sie und legen Sie sie neu an.</translation>
    </message>
    <message>
        <source>The class applies to the printed size, {printed} mm, but the model has {measured} mm.</source>
        <translation>Die Klasse gilt für das gedruckte Maß, {printed} mm, aber das Modell hat {measured} mm.</translation>
    </message>
    <message>
        <source>The closing angle takes no tolerance. Give it to the links.</source>
        <translation>Der Schließmaßwinkel erhält keine Toleranz. Geben Sie sie den Gliedern.</translation>
    </message>
    <message>
        <source>The closing dimension is {range}.</source>
        <translation>Das Schließmaß beträgt {range}.</translation>
    </message>
    <message>
        <source>The closing dimension needs its limits, as in “20 ±0.2”, “0.1 to 0.5” or “from 0.1”.</source>
        <translation>Das Schließmaß braucht seine Grenzen, etwa „20 ±0.2“, „0.1..0.5“ oder „from 0.1“.</translation>
    </message>
    <message>
        <source>The coarsest grade that fits is {grade}.</source>
        <translation>Der gröbste Grad, der ausreicht, ist {grade}.</translation>
    </message>
    <message>
        <source>The comma in {text} could mark thousands or decimals. Write {whole}, or use a decimal point.</source>
        <translation>Das Komma in {text} kann Tausender oder Dezimalstellen abtrennen. Schreiben Sie {whole}, oder verwenden Sie einen Dezimalpunkt.</translation>
    </message>
    <message>
        <source>The deviation {text} needs a sign, + or -.</source>
        <translation>Das Abmaß {text} braucht ein Vorzeichen, + oder -.</translation>
    </message>
    <message>
        <source>The deviations of {part} are for {bought} mm, but the size is now {size} mm.</source>
        <translation>Die Abmaße von {part} gelten für {bought} mm, aber das Maß ist jetzt {size} mm.</translation>
    </message>
    <message>
        <source>The dimensions are in several views. Set their directions yourself.</source>
        <translation>Die Maße liegen in mehreren Ansichten. Legen Sie ihre Richtungen selbst fest.</translation>
    </message>
    <message>
        <source>The dimensions do not join end to end. Check which links are decreasing.</source>
        <translation>Die Maße schließen nicht aneinander an. Prüfen Sie, welche Glieder verkleinernd sind.</translation>
    </message>
    <message>
        <source>The directions come from the drawing.</source>
        <translation>Die Richtungen stammen aus der Zeichnung.</translation>
    </message>
    <message>
        <source>The drawing calls that size a thread, and has no other dimension for this one.</source>
        <translation>Die Zeichnung nennt dieses Maß ein Gewinde und hat für dieses Element kein eigenes Maß.</translation>
    </message>
    <message>
        <source>The drawing no longer gives its direction. Type its angle.</source>
        <translation>Die Zeichnung gibt die Richtung des Glieds nicht mehr an. Geben Sie seinen Winkel ein.</translation>
    </message>
    <message>
        <source>The drawing's unit cannot show these deviations exactly, so only the class is shown.</source>
        <translation>Die Einheit der Zeichnung kann diese Abmaße nicht genau zeigen, daher wird nur die Klasse gezeigt.</translation>
    </message>
    <message>
        <source>The edges of its view do not match the model. Update the page, or make a new view from the part itself.</source>
        <translation>Die Kanten der Ansicht passen nicht zum Modell. Aktualisieren Sie das Blatt oder erstellen Sie eine neue Ansicht vom Teil selbst.</translation>
    </message>
    <message>
        <source>The expansion coefficient is for room temperature. At this temperature the result is only rough.</source>
        <translation>Der Ausdehnungskoeffizient gilt für Raumtemperatur. Bei dieser Temperatur ist das Ergebnis nur grob.</translation>
    </message>
    <message>
        <source>The file comes from another FreeCAD version, and nothing confirms which edge this dimension refers to. Look at the page.</source>
        <translation>Die Datei stammt aus einer anderen FreeCAD-Version, und nichts bestätigt, auf welche Kante dieses Maß verweist. Prüfen Sie das Blatt.</translation>
    </message>
    <message>
        <source>The file comes from another FreeCAD version, so lengths with no ⌀ are left alone in these views: {views}. Type ⌀ in their labels, or use that version.</source>
        <translation>Die Datei stammt aus einer anderen FreeCAD-Version, daher bleiben Längen ohne ⌀ in diesen Ansichten unverändert: {views}. Geben Sie ⌀ in ihren Maßtexten ein oder verwenden Sie jene Version.</translation>
    </message>
    <message>
        <source>The file has format version {version}, and this fitbench reads version {known}. Update fitbench.</source>
        <translation>Die Datei hat die Formatversion {version}, dieses fitbench liest Version {known}. Aktualisieren Sie fitbench.</translation>
    </message>
    <message>
        <source>The file has to begin with one of these keys and a colon: {keys}.</source>
        <translation>Die Datei muss mit einem dieser Schlüssel und einem Doppelpunkt beginnen: {keys}.</translation>
    </message>
    <message>
        <source>The file is not UTF-8. It was taken as Windows code page {page}, where this line reads {text}. If that is wrong, save the file as UTF-8.</source>
        <translation>Die Datei ist nicht UTF-8. Sie wurde als Windows-Codepage {page} gelesen, in der diese Zeile {text} lautet. Ist das falsch, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The file {file} is not loaded, so its fits are unknown. Labels and tables that show it stay as they are.</source>
        <translation>Die Datei {file} ist nicht geladen, daher sind ihre Passungen unbekannt. Maßtexte und Tabellen, die sie zeigen, bleiben unverändert.</translation>
    </message>
    <message>
        <source>The file {file} is not loaded.</source>
        <translation>Die Datei {file} ist nicht geladen.</translation>
    </message>
    <message>
        <source>The firm's own list</source>
        <translation>Firmenliste</translation>
    </message>
    <message>
        <source>The fit is stored in {file}, so OK changes that file.</source>
        <translation>Die Passung ist in {file} gespeichert. OK ändert daher diese Datei.</translation>
    </message>
    <message>
        <source>The fit is stored in {file}. Let linked files change too, or change it there.</source>
        <translation>Die Passung ist in {file} gespeichert. Lassen Sie auch verknüpfte Dateien ändern, oder ändern Sie die Passung dort.</translation>
    </message>
    <message>
        <source>The fit table is out of date.</source>
        <translation>Die Passungstabelle ist veraltet.</translation>
    </message>
    <message>
        <source>The fit {fit} cannot be shown here.</source>
        <translation>Die Passung {fit} kann hier nicht gezeigt werden.</translation>
    </message>
    <message>
        <source>The fit {fit} has format {format}, from a newer fitbench. Update fitbench.</source>
        <translation>Die Passung {fit} hat das Format {format} eines neueren fitbench. Aktualisieren Sie fitbench.</translation>
    </message>
    <message>
        <source>The fit {fit} is damaged. Delete it and choose it again.</source>
        <translation>Die Passung {fit} ist beschädigt. Löschen Sie sie und wählen Sie sie neu.</translation>
    </message>
    <message>
        <source>The fits in {file} cannot be read. Open that file.</source>
        <translation>Die Passungen in {file} lassen sich nicht lesen. Öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>The fits of the hole and the shaft here have different nominal sizes.</source>
        <translation>Die Passungen von Bohrung und Welle haben hier verschiedene Nennmaße.</translation>
    </message>
    <message>
        <source>The fixed side is the bearing's ring. Give its deviations, not a class.</source>
        <translation>Die fest vorgegebene Seite ist der Lagerring. Geben Sie seine Abmaße an, keine Klasse.</translation>
    </message>
    <message>
        <source>The fraction in {text} has to be less than 1. Write a size such as “1 1/4 in”.</source>
        <translation>Der Bruch in {text} muss kleiner als 1 sein. Schreiben Sie ein Maß wie „1 1/4 in“.</translation>
    </message>
    <message>
        <source>The gauge table is out of date.</source>
        <translation>Die Lehrentabelle ist veraltet.</translation>
    </message>
    <message>
        <source>The gauge table leaves out {size}. {cause}</source>
        <translation>Die Lehrentabelle lässt {size} aus. {cause}</translation>
    </message>
    <message>
        <source>The gauge table lists {size}, which is not on the page.</source>
        <translation>Die Lehrentabelle nennt {size}, das nicht auf dem Blatt steht.</translation>
    </message>
    <message>
        <source>The general tolerance {general} is used for: {names}</source>
        <translation>Die Allgemeintoleranz {general} gilt für: {names}</translation>
    </message>
    <message>
        <source>The hole</source>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>The holes differ in size. Select holes of one size, and their shaft.</source>
        <translation>Die Bohrungen haben verschiedene Maße. Wählen Sie Bohrungen eines Maßes und ihre Welle.</translation>
    </message>
    <message>
        <source>The hub is heated and shrinks onto the shaft.</source>
        <translation>Die Nabe wird erwärmt und schrumpft auf die Welle.</translation>
    </message>
    <message>
        <source>The hub yields and leaves the elastic range: these figures are not valid.</source>
        <translation>Die Nabe fließt und verlässt den elastischen Bereich: Diese Werte gelten nicht.</translation>
    </message>
    <message>
        <source>The hub's outside diameter has to be more than {size}.</source>
        <translation>Der Außendurchmesser der Nabe muss größer als {size} sein.</translation>
    </message>
    <message>
        <source>The interference is not checked. {refusal}</source>
        <translation>Das Übermaß ist nicht geprüft. {refusal}</translation>
    </message>
    <message>
        <source>The joint grips, and stays elastic.</source>
        <translation>Der Pressverband hält und bleibt elastisch.</translation>
    </message>
    <message>
        <source>The key goes into the keyway by hand.</source>
        <translation>Die Passfeder geht von Hand in die Nut.</translation>
    </message>
    <message>
        <source>The key is pressed or fitted into the keyway.</source>
        <translation>Die Passfeder wird in die Nut eingepresst oder eingepasst.</translation>
    </message>
    <message>
        <source>The key is pushed or tapped into the keyway.</source>
        <translation>Die Passfeder wird in die Nut gedrückt oder geklopft.</translation>
    </message>
    <message>
        <source>The key is taken as {name}, which no source confirms.</source>
        <translation>Für die Passfeder wird {name} angenommen, was keine Quelle bestätigt.</translation>
    </message>
    <message>
        <source>The key {key} is missing here.</source>
        <translation>Hier fehlt der Schlüssel {key}.</translation>
    </message>
    <message>
        <source>The kind of fit changes: {cold} at 20 °C, but {warm} at working temperature.</source>
        <translation>Die Passungsart ändert sich. Bei 20 °C: {cold}. Bei Betriebstemperatur: {warm}.</translation>
    </message>
    <message>
        <source>The kind of fit stays the same.</source>
        <translation>Die Passungsart bleibt gleich.</translation>
    </message>
    <message>
        <source>The label counts {count} features, but its pattern has {fitted}.</source>
        <translation>Der Maßtext zählt {count} Elemente, aber sein Muster hat {fitted}.</translation>
    </message>
    <message>
        <source>The label counts {count} features, but this fit is on only {fitted}.</source>
        <translation>Der Maßtext zählt {count} Elemente, aber diese Passung gilt nur für {fitted}.</translation>
    </message>
    <message>
        <source>The label has more than one class: {classes}.</source>
        <translation>Der Maßtext hat mehr als eine Klasse: {classes}.</translation>
    </message>
    <message>
        <source>The label prints the format {format} instead of a tolerance.</source>
        <translation>Der Maßtext druckt das Format {format} statt einer Toleranz.</translation>
    </message>
    <message>
        <source>The label says {shown}, but its fit is gone.</source>
        <translation>Der Maßtext nennt {shown}, aber seine Passung gibt es nicht mehr.</translation>
    </message>
    <message>
        <source>The label says {shown}, but the fit is {meant}.</source>
        <translation>Der Maßtext nennt {shown}, aber die Passung ist {meant}.</translation>
    </message>
    <message>
        <source>The label says {shown}, but the model has left these limits.</source>
        <translation>Der Maßtext nennt {shown}, aber das Modell liegt nicht mehr in diesen Grenzen.</translation>
    </message>
    <message>
        <source>The label {shown} mixes a typed class with text that fitbench wrote.</source>
        <translation>Der Maßtext {shown} mischt eine eingegebene Klasse mit Text, den fitbench geschrieben hat.</translation>
    </message>
    <message>
        <source>The limits count from this size, and the label prints it.</source>
        <translation>Die Grenzmaße gehen von diesem Maß aus, und der Maßtext druckt es.</translation>
    </message>
    <message>
        <source>The link {link} is broken, or its file is not loaded.</source>
        <translation>Die Verknüpfung {link} ist defekt, oder ihre Datei ist nicht geladen.</translation>
    </message>
    <message>
        <source>The link's end moves sideways by its size times the angle in radians</source>
        <translation>Das Ende des Glieds verschiebt sich seitlich um sein Maß mal den Winkel im Bogenmaß</translation>
    </message>
    <message>
        <source>The links are in inches, so the closing dimension needs its unit.</source>
        <translation>Die Glieder sind in Zoll, daher braucht das Schließmaß seine Einheit.</translation>
    </message>
    <message>
        <source>The links are in inches, so {name} needs its unit, as in “? ±0.001 in”.</source>
        <translation>Die Glieder sind in Zoll, daher braucht {name} seine Einheit, etwa „? ±0.001 in“.</translation>
    </message>
    <message>
        <source>The list {key} is empty. Fill or remove it.</source>
        <translation>Die Liste {key} ist leer. Füllen oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>The load P in N</source>
        <translation>Die Last P in N</translation>
    </message>
    <message>
        <source>The load P is above the load rating C. Give both in N.</source>
        <translation>Die Last P liegt über der Tragzahl C. Geben Sie beide in N an.</translation>
    </message>
    <message>
        <source>The load alone is too much for the shaft. No fit can help.</source>
        <translation>Schon die Last allein ist zu groß für die Welle. Keine Passung hilft.</translation>
    </message>
    <message>
        <source>The load rating C in N</source>
        <translation>Die Tragzahl C in N</translation>
    </message>
    <message>
        <source>The loosest pair has no grip from {t} °C down.</source>
        <translation>Die loseste Paarung haftet bei {t} °C und darunter nicht.</translation>
    </message>
    <message>
        <source>The loosest pair has no grip from {t} °C up.</source>
        <translation>Die loseste Paarung haftet bei {t} °C und darüber nicht.</translation>
    </message>
    <message>
        <source>The loosest pair may have no grip: {fits}. Joining smooths away about {lost}.</source>
        <translation>Die loseste Paarung haftet vielleicht nicht: {fits}. Beim Fügen gehen etwa {lost} durch Glättung verloren.</translation>
    </message>
    <message>
        <source>The loosest pair of parts has no grip, so it holds no load.</source>
        <translation>Die loseste Paarung haftet nicht und überträgt daher keine Last.</translation>
    </message>
    <message>
        <source>The loosest pair of parts slips under the load.</source>
        <translation>Die loseste Paarung rutscht unter der Last.</translation>
    </message>
    <message>
        <source>The lost fit will be attached to these faces.</source>
        <translation>Die verwaiste Passung wird diesen Flächen zugeordnet.</translation>
    </message>
    <message>
        <source>The lower limit of {size} is below zero.</source>
        <translation>Das Mindestmaß von {size} liegt unter null.</translation>
    </message>
    <message>
        <source>The lower limit of {size} is {limit}, and no part can be made to that.</source>
        <translation>Das Mindestmaß von {size} ist {limit}, und so lässt sich kein Teil fertigen.</translation>
    </message>
    <message>
        <source>The meaning of this line depends on the width of a tab. Indent with spaces.</source>
        <translation>Die Bedeutung dieser Zeile hängt von der Tabulatorbreite ab. Rücken Sie mit Leerzeichen ein.</translation>
    </message>
    <message>
        <source>The model has changed. Look at its proposals again.</source>
        <translation>Das Modell hat sich geändert. Sehen Sie sich die Vorschläge erneut an.</translation>
    </message>
    <message>
        <source>The model shows no assembled joint here. Type its length.</source>
        <translation>Das Modell zeigt hier keinen gefügten Verband. Geben Sie die Fugenlänge ein.</translation>
    </message>
    <message>
        <source>The model shows no round bore. Type it, or 0 for a solid shaft.</source>
        <translation>Das Modell zeigt keine runde Bohrung. Geben Sie sie ein, oder 0 für eine Vollwelle.</translation>
    </message>
    <message>
        <source>The nominal size is the diameter of the groove.</source>
        <translation>Das Nennmaß ist der Durchmesser der Nut.</translation>
    </message>
    <message>
        <source>The nominal size is the width of the key.</source>
        <translation>Das Nennmaß ist die Breite der Passfeder.</translation>
    </message>
    <message>
        <source>The outer ring slides in most J7 housings, but not in all.</source>
        <translation>Der Außenring ist in den meisten J7-Gehäusen verschiebbar, aber nicht in allen.</translation>
    </message>
    <message>
        <source>The page also says {other}. Change that text, so that the two agree.</source>
        <translation>Das Blatt nennt auch {other}. Ändern Sie diesen Text, damit beide übereinstimmen.</translation>
    </message>
    <message>
        <source>The page might not show the size, {size} mm.</source>
        <translation>Das Blatt zeigt das Maß {size} mm vielleicht nicht.</translation>
    </message>
    <message>
        <source>The parts' own drawings are in: {files}</source>
        <translation>Die Zeichnungen der Teile liegen in: {files}</translation>
    </message>
    <message>
        <source>The pin does not always grip in this hole.</source>
        <translation>Der Stift sitzt in dieser Bohrung nicht immer fest.</translation>
    </message>
    <message>
        <source>The record of this label's original text is damaged.</source>
        <translation>Der gespeicherte ursprüngliche Text dieses Maßes ist beschädigt.</translation>
    </message>
    <message>
        <source>The report is in {file}</source>
        <translation>Der Bericht liegt in {file}</translation>
    </message>
    <message>
        <source>The required range is in µm, not in mm: 0.02 mm is 20 µm.</source>
        <translation>Der geforderte Bereich gilt in µm, nicht in mm: 0.02 mm sind 20 µm.</translation>
    </message>
    <message>
        <source>The requirement of {range} is met.</source>
        <translation>Die Forderung {range} ist erfüllt.</translation>
    </message>
    <message>
        <source>The ring that turns</source>
        <translation>Der Ring, der sich dreht</translation>
    </message>
    <message>
        <source>The root sum of squares assumes that the links are independent and normally distributed, with their limits at ±3σ. Then 99.73 % of assemblies lie inside it.</source>
        <translation>Die statistische Rechnung (RSS) setzt unabhängige, normalverteilte Glieder mit Grenzen bei ±3σ voraus. Dann liegen 99.73 % der Baugruppen in ihrem Bereich.</translation>
    </message>
    <message>
        <source>The rows of the page's gauge table cannot be read.</source>
        <translation>Die Zeilen der Lehrentabelle auf dem Blatt sind nicht lesbar.</translation>
    </message>
    <message>
        <source>The safety against slip is less than {safety}.</source>
        <translation>Die Sicherheit gegen Rutschen ist kleiner als {safety}.</translation>
    </message>
    <message>
        <source>The safety against yield is less than {safety}.</source>
        <translation>Die Sicherheit gegen Fließen ist kleiner als {safety}.</translation>
    </message>
    <message>
        <source>The seat for {part} is modelled at {size}, outside its usual {limits}.</source>
        <translation>Der Sitz für {part} ist mit {size} modelliert, außerhalb der üblichen Grenzen von {limits}.</translation>
    </message>
    <message>
        <source>The shaft</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>The shaft is never larger than the hole.</source>
        <translation>Die Welle ist nie größer als die Bohrung.</translation>
    </message>
    <message>
        <source>The shaft is never smaller than the hole, so joining takes force or heat.</source>
        <translation>Die Welle ist nie kleiner als die Bohrung, daher braucht das Fügen Kraft oder Wärme.</translation>
    </message>
    <message>
        <source>The shaft of ⌀{size} is hidden in this view, so this is another edge. Dimension it in a view from the side.</source>
        <translation>Die Welle ⌀{size} ist in dieser Ansicht verdeckt, dies ist also eine andere Kante. Bemaßen Sie sie in einer Ansicht von der Seite.</translation>
    </message>
    <message>
        <source>The shaft yields and leaves the elastic range: these figures are not valid.</source>
        <translation>Die Welle fließt und verlässt den elastischen Bereich: Diese Werte gelten nicht.</translation>
    </message>
    <message>
        <source>The shaft yields under the load alone, whatever the fit.</source>
        <translation>Die Welle fließt schon unter der Last allein, unabhängig von der Passung.</translation>
    </message>
    <message>
        <source>The shaft's bore has to be less than {size}.</source>
        <translation>Der Innendurchmesser der Welle muss kleiner als {size} sein.</translation>
    </message>
    <message>
        <source>The shaft's class is for a bearing with a bore of {size} mm. The hole's class is for one with that outside diameter.</source>
        <translation>Die Klasse der Welle gilt für ein Lager mit {size} mm Bohrung. Die Klasse der Bohrung gilt für eines mit diesem Außendurchmesser.</translation>
    </message>
    <message>
        <source>The shafts differ in size. Select shafts of one size, and their hole.</source>
        <translation>Die Wellen haben verschiedene Maße. Wählen Sie Wellen eines Maßes und ihre Bohrung.</translation>
    </message>
    <message>
        <source>The share of {name} is larger than its size. Give it a tolerance.</source>
        <translation>Der Toleranzanteil von {name} ist größer als sein Maß. Geben Sie dem Glied eine Toleranz.</translation>
    </message>
    <message>
        <source>The side that is bought</source>
        <translation>Die gekaufte Seite</translation>
    </message>
    <message>
        <source>The size of a plastic varies with its grade, its filler and moisture.</source>
        <translation>Das Maß eines Kunststoffteils hängt von Sorte, Füllstoff und Feuchte ab.</translation>
    </message>
    <message>
        <source>The sizes differ by {difference} mm: the hole is {hole} and the shaft is {shaft}.</source>
        <translation>Die Maße unterscheiden sich um {difference} mm: Die Bohrung hat {hole}, die Welle {shaft}.</translation>
    </message>
    <message>
        <source>The sizes differ. The numbers below are for the first.</source>
        <translation>Die Maße sind verschieden. Die Werte unten gelten für das erste.</translation>
    </message>
    <message>
        <source>The table of ANSI B4.1 ends at 19.69 in. Ask for fits of ISO 286 instead.</source>
        <translation>Die Tabelle von ANSI B4.1 endet bei 19.69 in. Fragen Sie stattdessen nach Passungen nach ISO 286.</translation>
    </message>
    <message>
        <source>The table of limit gauges ends at {largest} mm.</source>
        <translation>Die Tabelle der Grenzlehren endet bei {largest} mm.</translation>
    </message>
    <message>
        <source>The table of {name} ends at {size} in.</source>
        <translation>Die Tabelle von {name} endet bei {size} in.</translation>
    </message>
    <message>
        <source>The text is damaged or in an unknown encoding. Save the file as UTF-8.</source>
        <translation>Der Text ist beschädigt oder unbekannt kodiert. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The tolerance is wider than the size itself.</source>
        <translation>Die Toleranz ist größer als das Maß selbst.</translation>
    </message>
    <message>
        <source>The tolerance lies between IT{finer} and IT{coarser}. The gauge is made as for IT{finer}.</source>
        <translation>Die Toleranz liegt zwischen IT{finer} und IT{coarser}. Die Lehre wird wie für IT{finer} gefertigt.</translation>
    </message>
    <message>
        <source>The tolerance {meant} mm is rounded to {shown}.</source>
        <translation>Die Toleranz {meant} mm wird auf {shown} gerundet.</translation>
    </message>
    <message>
        <source>The two are not coaxial. The fit holds all the same.</source>
        <translation>Die beiden sind nicht koaxial. Die Passung gilt trotzdem.</translation>
    </message>
    <message>
        <source>The two do not overlap along the axis. The fit holds all the same.</source>
        <translation>Die beiden überdecken sich axial nicht. Die Passung gilt trotzdem.</translation>
    </message>
    <message>
        <source>The unknown link</source>
        <translation>Unbekanntes Glied</translation>
    </message>
    <message>
        <source>The usual class for: {part}.</source>
        <translation>Die übliche Klasse für: {part}.</translation>
    </message>
    <message>
        <source>The view of {name} may be out of date. Update the page.</source>
        <translation>Die Ansicht von {name} ist vielleicht veraltet. Aktualisieren Sie das Blatt.</translation>
    </message>
    <message>
        <source>The words and the feature differ on whether it is a hole.</source>
        <translation>Die Angabe und das Element widersprechen sich darin, ob es eine Bohrung ist.</translation>
    </message>
    <message>
        <source>The words and the model differ on which part has this keyway.</source>
        <translation>Die Angabe und das Modell widersprechen sich darin, welches Teil diese Passfedernut hat.</translation>
    </message>
    <message>
        <source>There is no IT{grade}: grades run from IT01 to IT18.</source>
        <translation>IT{grade} gibt es nicht: Die Grundtoleranzgrade reichen von IT01 bis IT18.</translation>
    </message>
    <message>
        <source>These contain the sizes as modelled: {fits}.</source>
        <translation>Diese schließen die modellierten Maße ein: {fits}.</translation>
    </message>
    <message>
        <source>These deviations cannot be shown exactly in the drawing's unit.</source>
        <translation>Diese Abmaße lassen sich in der Einheit der Zeichnung nicht genau zeigen.</translation>
    </message>
    <message>
        <source>These do not all have the same fit. Stored: {fits}</source>
        <translation>Diese haben nicht alle dieselbe Passung. Gespeichert: {fits}</translation>
    </message>
    <message>
        <source>These fits are of ISO 286.</source>
        <translation>Dies sind Passungen nach ISO 286.</translation>
    </message>
    <message>
        <source>These parts have {count} pairs. Select the faces of one.</source>
        <translation>Diese Teile haben {count} Paare. Wählen Sie die Flächen eines Paars.</translation>
    </message>
    <message>
        <source>These parts' files are not up to date: {files}</source>
        <translation>Diese Dateien von Teilen sind nicht aktuell: {files}</translation>
    </message>
    <message>
        <source>This FreeCAD measures the whole view for this extent dimension. Make it again.</source>
        <translation>Dieses FreeCAD misst für dieses Ausdehnungsmaß die ganze Ansicht. Legen Sie es neu an.</translation>
    </message>
    <message>
        <source>This FreeCAD numbers the view's edges differently from the one that saved the file, and nothing confirms the reference. Use that FreeCAD.</source>
        <translation>Dieses FreeCAD nummeriert die Kanten der Ansicht anders als das, mit dem die Datei gespeichert wurde, und nichts bestätigt die Referenz. Verwenden Sie jenes FreeCAD.</translation>
    </message>
    <message>
        <source>This assumes that parts are paired at random, and that each size is normally distributed, with its limits at ±3σ.</source>
        <translation>Dies setzt voraus, dass die Teile zufällig gepaart werden und jedes Maß normalverteilt ist, mit Grenzen bei ±3σ.</translation>
    </message>
    <message>
        <source>This document has no drawing page.</source>
        <translation>Dieses Dokument hat kein Zeichnungsblatt.</translation>
    </message>
    <message>
        <source>This fit has lost its faces. Select them, to attach it again.</source>
        <translation>Diese Passung hat ihre Flächen verloren. Wählen Sie sie aus, um sie neu zuzuordnen.</translation>
    </message>
    <message>
        <source>This fit is lost: its faces are gone or changed.</source>
        <translation>Diese Passung ist verwaist: Ihre Flächen fehlen oder haben sich geändert.</translation>
    </message>
    <message>
        <source>This fitbench has no table for {fit} of {standard}.</source>
        <translation>Dieses fitbench hat keine Tabelle für {fit} nach {standard}.</translation>
    </message>
    <message>
        <source>This is SKF's advice for a solid steel shaft and a housing of steel or cast iron. Hollow shafts and light alloys need tighter fits. The rings are of ISO 492, class Normal.</source>
        <translation>Dies ist die Empfehlung von SKF für eine Vollwelle aus Stahl und ein Gehäuse aus Stahl oder Gusseisen. Hohlwellen und Leichtmetalle brauchen festere Passungen. Die Ringe entsprechen ISO 492, Klasse Normal.</translation>
    </message>
    <message>
        <source>This is guidance, not a standard: ask the shop what its machines hold.</source>
        <translation>Dies sind Richtwerte, keine Norm: Fragen Sie die Werkstatt, was ihre Maschinen einhalten.</translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of {n} levels.</source>
        <translation>Dies ist tiefer verschachtelt als die erlaubten {n} Ebenen.</translation>
    </message>
    <message>
        <source>This is not text: it contains the control character {code}.</source>
        <translation>Dies ist kein Text: Es enthält das Steuerzeichen {code}.</translation>
    </message>
    <message>
        <source>This length does not span a hole or a shaft. If it is a diameter, type ⌀ in its label.</source>
        <translation>Diese Länge überspannt keine Bohrung oder Welle. Falls sie ein Durchmesser ist, geben Sie ⌀ im Maßtext ein.</translation>
    </message>
    <message>
        <source>This length does not span a hole or a shaft. Put it on the two outlines, or select the dimension and choose a class.</source>
        <translation>Diese Länge überspannt keine Bohrung oder Welle. Setzen Sie sie an die beiden Umrisslinien, oder markieren Sie das Maß und wählen Sie eine Klasse.</translation>
    </message>
    <message>
        <source>This load needs the housing {name}, but a split housing should be no tighter than J7. Use a housing in one piece.</source>
        <translation>Diese Last verlangt ein Gehäuse mit {name}, aber ein geteiltes Gehäuse sollte nicht fester als J7 sein. Verwenden Sie ein einteiliges Gehäuse.</translation>
    </message>
    <message>
        <source>This model has no proposal {name}.</source>
        <translation>Dieses Modell hat keinen Vorschlag {name}.</translation>
    </message>
    <message>
        <source>This part is bought. Give the fit to the hole or slot that takes it.</source>
        <translation>Dies ist ein Kaufteil. Weisen Sie die Passung der Bohrung oder Nut zu, die es aufnimmt.</translation>
    </message>
    <message>
        <source>This part is bought. Give the fit to the seat that takes it.</source>
        <translation>Dies ist ein Kaufteil. Weisen Sie die Passung dem Sitz zu, der es aufnimmt.</translation>
    </message>
    <message>
        <source>This part needs a shaft of {bore} mm and a hole of {outside} mm. This seat of {size} mm is neither.</source>
        <translation>Dieses Teil braucht eine Welle mit {bore} mm und eine Bohrung mit {outside} mm. Dieser Sitz mit {size} mm ist keines von beiden.</translation>
    </message>
    <message>
        <source>This part sits between two flat faces, not on a cylinder.</source>
        <translation>Dieses Teil sitzt zwischen zwei ebenen Flächen, nicht auf einem Zylinder.</translation>
    </message>
    <message>
        <source>This part sits on a cylinder, not between two flat faces.</source>
        <translation>Dieses Teil sitzt auf einem Zylinder, nicht zwischen zwei ebenen Flächen.</translation>
    </message>
    <message>
        <source>This replaces {text} in the title block.</source>
        <translation>Dies ersetzt {text} im Schriftfeld.</translation>
    </message>
    <message>
        <source>This unit system does not print the true size. Choose the unit system “Standard” or “Imperial decimal”.</source>
        <translation>Dieses Einheitensystem druckt nicht das wahre Maß. Wählen Sie das Einheitensystem „Standard“ oder „Imperial dezimal“.</translation>
    </message>
    <message>
        <source>This was a dry run: no document was changed.</source>
        <translation>Dies war ein Probelauf: Kein Dokument wurde geändert.</translation>
    </message>
    <message>
        <source>Tight fit</source>
        <translation>Festsitz</translation>
    </message>
    <message>
        <source>Tight key</source>
        <translation>Passfeder, fester Sitz</translation>
    </message>
    <message>
        <source>Tighter than at 20 °C</source>
        <translation>Fester als bei 20 °C</translation>
    </message>
    <message>
        <source>Titanium Ti-6Al-4V</source>
        <translation>Titan Ti-6Al-4V</translation>
    </message>
    <message>
        <source>To find an unknown link, give the closing dimension.</source>
        <translation>Geben Sie das Schließmaß an, um ein unbekanntes Glied zu bestimmen.</translation>
    </message>
    <message>
        <source>To store a fit, select a hole or a shaft.</source>
        <translation>Wählen Sie eine Bohrung oder eine Welle, um eine Passung zu speichern.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Tolerance left for the unknown link</source>
        <translation>Verbleibende Toleranz für das unbekannte Glied</translation>
    </message>
    <message>
        <source>Tolerance to share</source>
        <translation>Zu verteilende Toleranz</translation>
    </message>
    <message>
        <source>Tolerance {unit}</source>
        <translation>Toleranz {unit}</translation>
    </message>
    <message>
        <source>Too near to yield, or past it: {fits}. A hub ({hub}) twice as wide as its solid shaft ({shaft}) bears {most} of interference.</source>
        <translation>Zu nah an der Streckgrenze oder darüber: {fits}. Eine Nabe ({hub}) mit dem doppelten Durchmesser ihrer Vollwelle ({shaft}) erträgt {most} Übermaß.</translation>
    </message>
    <message>
        <source>Too tight to shrink on: {fits}. The hub ({hub}) would need at least {needed} °C, and may soften past {limit} °C.</source>
        <translation>Zu fest zum Aufschrumpfen: {fits}. Die Nabe ({hub}) bräuchte mindestens {needed} °C und kann über {limit} °C erweichen.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Drehmoment</translation>
    </message>
    <message>
        <source>Torque N·m</source>
        <translation>Moment N·m</translation>
    </message>
    <message>
        <source>Torque in N·m</source>
        <translation>Drehmoment in N·m</translation>
    </message>
    <message>
        <source>Torsion in the shaft</source>
        <translation>Torsionsspannung in der Welle</translation>
    </message>
    <message>
        <source>Transition fit</source>
        <translation>Übergangspassung</translation>
    </message>
    <message>
        <source>Turns easily, with play that you can feel.</source>
        <translation>Dreht leicht, mit merklichem Spiel.</translation>
    </message>
    <message>
        <source>Turns freely, with generous play.</source>
        <translation>Dreht frei, mit reichlich Spiel.</translation>
    </message>
    <message>
        <source>Turns on a film of oil, with little play.</source>
        <translation>Dreht auf einem Ölfilm, mit wenig Spiel.</translation>
    </message>
    <message>
        <source>Type ? for the unknown link, or 47 ? for an open tolerance.</source>
        <translation>Geben Sie ? für das unbekannte Glied ein, oder 47 ? für eine offene Toleranz.</translation>
    </message>
    <message>
        <source>Type a fit, a class, a bought part or a purpose.</source>
        <translation>Geben Sie eine Passung, eine Klasse, ein Kaufteil oder einen Zweck ein.</translation>
    </message>
    <message>
        <source>Type a size and its class, or select a fit, a face or a dimension.</source>
        <translation>Geben Sie ein Maß mit Klasse ein oder wählen Sie eine Passung, eine Fläche oder ein Maß.</translation>
    </message>
    <message>
        <source>Type a size, or select a dimension.</source>
        <translation>Geben Sie ein Maß ein oder wählen Sie eines aus.</translation>
    </message>
    <message>
        <source>Type its size, as in “30 ±0.1”, or “?” for the unknown.</source>
        <translation>Geben Sie sein Maß ein, etwa „30 ±0.1“, oder „?“ für das unbekannte Glied.</translation>
    </message>
    <message>
        <source>Type the deviations in its place.</source>
        <translation>Geben Sie an seiner Stelle die Abmaße ein.</translation>
    </message>
    <message>
        <source>Type the working temperature of the hole.</source>
        <translation>Geben Sie die Betriebstemperatur der Bohrung ein.</translation>
    </message>
    <message>
        <source>Typed in place of {dimension}.</source>
        <translation>Anstelle von {dimension} eingegeben.</translation>
    </message>
    <message>
        <source>Typed text replaces its measured value.</source>
        <translation>Eingegebener Text ersetzt den gemessenen Wert.</translation>
    </message>
    <message>
        <source>Typed.</source>
        <translation>Eingegeben.</translation>
    </message>
    <message>
        <source>Typed. The model has {size} mm.</source>
        <translation>Eingegeben. Das Modell hat {size} mm.</translation>
    </message>
    <message>
        <source>Under this load both rings need a tight seat, so neither can slide. Use a cylindrical roller bearing of type NU or N in the floating position.</source>
        <translation>Unter dieser Last brauchen beide Ringe einen festen Sitz, sodass keiner verschiebbar ist. Verwenden Sie als Loslager ein Zylinderrollenlager der Bauform NU oder N.</translation>
    </message>
    <message>
        <source>Update drawings</source>
        <translation>Zeichnungen aktualisieren</translation>
    </message>
    <message>
        <source>Update the drawings with the parts' files included, or annotate with --linked.</source>
        <translation>Aktualisieren Sie die Zeichnungen samt den Dateien der Teile oder nutzen Sie annotate mit --linked.</translation>
    </message>
    <message>
        <source>Update the drawings.</source>
        <translation>Aktualisieren Sie die Zeichnungen.</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Ob. Abmaß</translation>
    </message>
    <message>
        <source>Upper {unit}</source>
        <translation>Oberes {unit}</translation>
    </message>
    <message>
        <source>Use G7 if the outer ring runs over 10 K warmer than the housing.</source>
        <translation>Verwenden Sie G7, wenn der Außenring im Betrieb über 10 K wärmer ist als das Gehäuse.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Was falsch ist</translation>
    </message>
    <message>
        <source>Wheels and flanges that pass their torque on by friction, with no key.</source>
        <translation>Räder und Flansche, die ihr Drehmoment durch Reibung übertragen, ohne Passfeder.</translation>
    </message>
    <message>
        <source>Which side is bought?</source>
        <translation>Welche Seite ist gekauft?</translation>
    </message>
    <message>
        <source>Who translated Fitbench into this language, and how.</source>
        <translation>Fitbench wurde maschinell ins Deutsche übersetzt.</translation>
    </message>
    <message>
        <source>With its aliases written out, the file passes the limit of {n} characters.</source>
        <translation>Mit ausgeschriebenen Aliasen überschreitet die Datei die Grenze von {n} Zeichen.</translation>
    </message>
    <message>
        <source>With its mate on {part}</source>
        <translation>Mit dem Gegenstück an {part}</translation>
    </message>
    <message>
        <source>With the others like it: {count}</source>
        <translation>Mit den anderen gleichen: {count}</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>Working °C</source>
        <translation>Betrieb °C</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Arithmetisch</translation>
    </message>
    <message>
        <source>Write the bore, then the larger outside diameter, as in 20x47. Not {text}.</source>
        <translation>Schreiben Sie die Bohrung, dann den größeren Außendurchmesser, etwa 20x47. Nicht {text}.</translation>
    </message>
    <message>
        <source>Write the tolerances as text, with Arbitrary Tolerances on.</source>
        <translation>Schreiben Sie die Toleranzen als Text, mit eingeschalteter Eigenschaft Arbitrary Tolerances.</translation>
    </message>
    <message>
        <source>Write {hole} for a hole or {shaft} for a shaft.</source>
        <translation>Schreiben Sie {hole} für eine Bohrung oder {shaft} für eine Welle.</translation>
    </message>
    <message>
        <source>Write “key: value” here, with a space after the colon.</source>
        <translation>Schreiben Sie hier „Schlüssel: Wert“, mit einem Leerzeichen nach dem Doppelpunkt.</translation>
    </message>
    <message>
        <source>Yield strength in MPa</source>
        <translation>Streckgrenze in MPa</translation>
    </message>
    <message>
        <source>a bore of over {size} mm</source>
        <translation>eine Bohrung über {size} mm</translation>
    </message>
    <message>
        <source>a hub that slides along the key</source>
        <translation>eine Nabe, die auf der Passfeder gleitet</translation>
    </message>
    <message>
        <source>a steady load, and a hub that does not slide</source>
        <translation>eine gleichmäßige Last und eine Nabe, die nicht gleitet</translation>
    </message>
    <message>
        <source>angle of {name}</source>
        <translation>Winkel von {name}</translation>
    </message>
    <message>
        <source>as the hole</source>
        <translation>wie Bohrung</translation>
    </message>
    <message>
        <source>at least {size}</source>
        <translation>mindestens {size}</translation>
    </message>
    <message>
        <source>at most {size}</source>
        <translation>höchstens {size}</translation>
    </message>
    <message>
        <source>ball bearing</source>
        <translation>Kugellager</translation>
    </message>
    <message>
        <source>bearing</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>boring</source>
        <translation>Ausdrehen</translation>
    </message>
    <message>
        <source>broaching</source>
        <translation>Räumen</translation>
    </message>
    <message>
        <source>by the materials</source>
        <translation>nach den Werkstoffen</translation>
    </message>
    <message>
        <source>c, coarse</source>
        <translation>c, grob</translation>
    </message>
    <message>
        <source>class {name} is a first choice</source>
        <translation>Klasse {name} ist erste Wahl</translation>
    </message>
    <message>
        <source>class {name} is preferred</source>
        <translation>Klasse {name} ist bevorzugt</translation>
    </message>
    <message>
        <source>clearance up to {loose} thou, interference up to {tight} thou</source>
        <translation>Spiel bis {loose} thou, Übermaß bis {tight} thou</translation>
    </message>
    <message>
        <source>clearance up to {loose} µm, interference up to {tight} µm</source>
        <translation>Spiel bis {loose} µm, Übermaß bis {tight} µm</translation>
    </message>
    <message>
        <source>clearance up to {most} µm</source>
        <translation>Spiel bis {most} µm</translation>
    </message>
    <message>
        <source>clearance {least} to {most} thou</source>
        <translation>Spiel {least} bis {most} thou</translation>
    </message>
    <message>
        <source>clearance {least} to {most} µm</source>
        <translation>Spiel {least} bis {most} µm</translation>
    </message>
    <message>
        <source>clearance {unit}</source>
        <translation>Spiel {unit}</translation>
    </message>
    <message>
        <source>customary</source>
        <translation>üblich</translation>
    </message>
    <message>
        <source>cylindrical grinding</source>
        <translation>Rundschleifen</translation>
    </message>
    <message>
        <source>cylindrical roller bearing</source>
        <translation>Zylinderrollenlager</translation>
    </message>
    <message>
        <source>degreased and shrunk on</source>
        <translation>entfettet und aufgeschrumpft</translation>
    </message>
    <message>
        <source>diamond boring</source>
        <translation>Diamant-Feinbohren</translation>
    </message>
    <message>
        <source>diamond turning</source>
        <translation>Diamantdrehen</translation>
    </message>
    <message>
        <source>die casting</source>
        <translation>Druckguss</translation>
    </message>
    <message>
        <source>dowel pin m6 in a reamed hole</source>
        <translation>Zylinderstift m6 in geriebener Bohrung</translation>
    </message>
    <message>
        <source>dowel pin m6 that has to grip</source>
        <translation>Zylinderstift m6, der fest sitzen muss</translation>
    </message>
    <message>
        <source>dowel pin m6 that has to slip</source>
        <translation>Zylinderstift m6, der gleiten muss</translation>
    </message>
    <message>
        <source>drawn round bar h9 (EN 10278)</source>
        <translation>gezogener Rundstab h9 (EN 10278)</translation>
    </message>
    <message>
        <source>drawn square or hexagon bar h11 (EN 10278)</source>
        <translation>gezogener Vierkant- oder Sechskantstab h11 (EN 10278)</translation>
    </message>
    <message>
        <source>drilling</source>
        <translation>Bohren</translation>
    </message>
    <message>
        <source>f, fine</source>
        <translation>f, fein</translation>
    </message>
    <message>
        <source>first choice</source>
        <translation>erste Wahl</translation>
    </message>
    <message>
        <source>flame cutting</source>
        <translation>Brennschneiden</translation>
    </message>
    <message>
        <source>floating position</source>
        <translation>Loslager</translation>
    </message>
    <message>
        <source>greatest {unit}</source>
        <translation>höchstens {unit}</translation>
    </message>
    <message>
        <source>groove diameter</source>
        <translation>Nutdurchmesser</translation>
    </message>
    <message>
        <source>groove width</source>
        <translation>Nutbreite</translation>
    </message>
    <message>
        <source>ground round bar h6 (EN 10278)</source>
        <translation>geschliffener Rundstab h6 (EN 10278)</translation>
    </message>
    <message>
        <source>heavy load</source>
        <translation>hohe Last</translation>
    </message>
    <message>
        <source>heavy shocks</source>
        <translation>starke Stöße</translation>
    </message>
    <message>
        <source>hole</source>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>hole alone</source>
        <translation>nur Bohrung</translation>
    </message>
    <message>
        <source>hole has no class</source>
        <translation>Bohrung ohne Klasse</translation>
    </message>
    <message>
        <source>hole is bought</source>
        <translation>Bohrung ist Kaufteil</translation>
    </message>
    <message>
        <source>hole is bought: {tolerance}</source>
        <translation>Bohrung ist Kaufteil: {tolerance}</translation>
    </message>
    <message>
        <source>honing</source>
        <translation>Honen</translation>
    </message>
    <message>
        <source>inner ring turns</source>
        <translation>Innenring läuft um</translation>
    </message>
    <message>
        <source>inner width alone</source>
        <translation>nur Innenbreite</translation>
    </message>
    <message>
        <source>interference up to {most} µm</source>
        <translation>Übermaß bis {most} µm</translation>
    </message>
    <message>
        <source>interference {least} to {most} thou</source>
        <translation>Übermaß {least} bis {most} thou</translation>
    </message>
    <message>
        <source>interference {least} to {most} µm</source>
        <translation>Übermaß {least} bis {most} µm</translation>
    </message>
    <message>
        <source>interference {unit}</source>
        <translation>Übermaß {unit}</translation>
    </message>
    <message>
        <source>its deviations are not given</source>
        <translation>seine Abmaße sind nicht angegeben</translation>
    </message>
    <message>
        <source>j exists in grades 5 to 8 only.</source>
        <translation>j gibt es nur in den Graden 5 bis 8.</translation>
    </message>
    <message>
        <source>joined with pressure oil</source>
        <translation>mit Drucköl gefügt</translation>
    </message>
    <message>
        <source>key {section}</source>
        <translation>Passfeder {section}</translation>
    </message>
    <message>
        <source>lapping</source>
        <translation>Läppen</translation>
    </message>
    <message>
        <source>least {unit}</source>
        <translation>mindestens {unit}</translation>
    </message>
    <message>
        <source>light load</source>
        <translation>leichte Last</translation>
    </message>
    <message>
        <source>linear ball bushing LM, normal clearance</source>
        <translation>Linearkugellager LM, normales Spiel</translation>
    </message>
    <message>
        <source>linear ball bushing LM, small clearance</source>
        <translation>Linearkugellager LM, kleines Spiel</translation>
    </message>
    <message>
        <source>linear ball bushing LME, normal clearance</source>
        <translation>Linearkugellager LME, normales Spiel</translation>
    </message>
    <message>
        <source>linear ball bushing LME, small clearance</source>
        <translation>Linearkugellager LME, kleines Spiel</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>verwaist</translation>
    </message>
    <message>
        <source>m, medium</source>
        <translation>m, mittel</translation>
    </message>
    <message>
        <source>milling</source>
        <translation>Fräsen</translation>
    </message>
    <message>
        <source>misses by {miss}</source>
        <translation>verfehlt um {miss}</translation>
    </message>
    <message>
        <source>mm at 20 °C</source>
        <translation>mm bei 20 °C</translation>
    </message>
    <message>
        <source>near miss: axes {offset} mm apart</source>
        <translation>Beinahe-Paar: Achsen um {offset} mm versetzt</translation>
    </message>
    <message>
        <source>near miss: ⌀{shaft} in ⌀{hole}</source>
        <translation>Beinahe-Paar: ⌀{shaft} in ⌀{hole}</translation>
    </message>
    <message>
        <source>no fit</source>
        <translation>keine Passung</translation>
    </message>
    <message>
        <source>normal load</source>
        <translation>normale Last</translation>
    </message>
    <message>
        <source>not as modelled</source>
        <translation>nicht wie modelliert</translation>
    </message>
    <message>
        <source>not preferred</source>
        <translation>sonstige</translation>
    </message>
    <message>
        <source>on the firm's list</source>
        <translation>Firmenliste</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>outer ring turns</source>
        <translation>Außenring läuft um</translation>
    </message>
    <message>
        <source>outer width alone</source>
        <translation>nur Außenbreite</translation>
    </message>
    <message>
        <source>preferred</source>
        <translation>bevorzugt</translation>
    </message>
    <message>
        <source>press work</source>
        <translation>Stanzen</translation>
    </message>
    <message>
        <source>pressed in dry</source>
        <translation>trocken eingepresst</translation>
    </message>
    <message>
        <source>pressed in with oil</source>
        <translation>geölt eingepresst</translation>
    </message>
    <message>
        <source>proposed: {fit}</source>
        <translation>Vorschlag: {fit}</translation>
    </message>
    <message>
        <source>radial shaft seal (DIN 3760)</source>
        <translation>Radial-Wellendichtring (DIN 3760)</translation>
    </message>
    <message>
        <source>reaming</source>
        <translation>Reiben</translation>
    </message>
    <message>
        <source>retaining ring {name}</source>
        <translation>Sicherungsring {name}</translation>
    </message>
    <message>
        <source>sand casting</source>
        <translation>Sandguss</translation>
    </message>
    <message>
        <source>screw or nut</source>
        <translation>Schraube oder Mutter</translation>
    </message>
    <message>
        <source>shaft</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>shaft alone</source>
        <translation>nur Welle</translation>
    </message>
    <message>
        <source>shaft has no class</source>
        <translation>Welle ohne Klasse</translation>
    </message>
    <message>
        <source>shaft is bought</source>
        <translation>Welle ist Kaufteil</translation>
    </message>
    <message>
        <source>shaft is bought: {tolerance}</source>
        <translation>Welle ist Kaufteil: {tolerance}</translation>
    </message>
    <message>
        <source>shocks or a reversing load</source>
        <translation>Stöße oder Wechsellast</translation>
    </message>
    <message>
        <source>shrunk on</source>
        <translation>aufgeschrumpft</translation>
    </message>
    <message>
        <source>sintered bush (ISO 2795)</source>
        <translation>Sinterbuchse (ISO 2795)</translation>
    </message>
    <message>
        <source>split housing</source>
        <translation>geteiltes Gehäuse</translation>
    </message>
    <message>
        <source>surface grinding</source>
        <translation>Planschleifen</translation>
    </message>
    <message>
        <source>the load turns against both rings</source>
        <translation>Umfangslast an beiden Ringen</translation>
    </message>
    <message>
        <source>the nominal sizes differ</source>
        <translation>die Nennmaße sind verschieden</translation>
    </message>
    <message>
        <source>to be typed</source>
        <translation>einzugeben</translation>
    </message>
    <message>
        <source>turning</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>uncertain proposal: {fit}</source>
        <translation>unsicherer Vorschlag: {fit}</translation>
    </message>
    <message>
        <source>up to {most}</source>
        <translation>bis {most}</translation>
    </message>
    <message>
        <source>v, very coarse</source>
        <translation>v, sehr grob</translation>
    </message>
    <message>
        <source>wrapped bush lined with POM (ISO 3547)</source>
        <translation>gerollte Buchse mit POM-Gleitschicht (ISO 3547)</translation>
    </message>
    <message>
        <source>wrapped bush lined with PTFE (ISO 3547)</source>
        <translation>gerollte Buchse mit PTFE-Gleitschicht (ISO 3547)</translation>
    </message>
    <message>
        <source>{cause} Type its size and tolerance.</source>
        <translation>{cause} Geben Sie Maß und Toleranz ein.</translation>
    </message>
    <message>
        <source>{cause} Type its tolerance.</source>
        <translation>{cause} Geben Sie die Toleranz ein.</translation>
    </message>
    <message>
        <source>{dimension}: {fit} is removed, because no fit stands behind it. Choose the fit again.</source>
        <translation>{dimension}: {fit} wird entfernt, weil keine Passung dahintersteht. Wählen Sie die Passung neu.</translation>
    </message>
    <message>
        <source>{figure} comes from one source only.</source>
        <translation>{figure} stammt aus nur einer Quelle.</translation>
    </message>
    <message>
        <source>{figure} is fitbench's choice for a hole that locates the bar.</source>
        <translation>{figure} ist die Wahl von fitbench für eine Bohrung, die den Stab zentriert.</translation>
    </message>
    <message>
        <source>{figure} is workshop practice, from informal sources.</source>
        <translation>{figure} ist Werkstattpraxis, aus informellen Quellen.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {cause}.</source>
        <translation>{file} kann nicht gelesen werden: {cause}.</translation>
    </message>
    <message>
        <source>{file} cannot be written: {cause}.</source>
        <translation>{file} kann nicht geschrieben werden: {cause}.</translation>
    </message>
    <message>
        <source>{file} does not hold the fits chosen here.</source>
        <translation>{file} enthält die hier gewählten Passungen nicht.</translation>
    </message>
    <message>
        <source>{file} has an escape sequence that is not a valid character.</source>
        <translation>{file} enthält eine Escape-Sequenz, die kein gültiges Zeichen ist.</translation>
    </message>
    <message>
        <source>{file} has changed too. Save it.</source>
        <translation>Auch {file} wurde geändert. Speichern Sie die Datei.</translation>
    </message>
    <message>
        <source>{file} is an archive or a document, not a YAML text file.</source>
        <translation>{file} ist ein Archiv oder ein Dokument, keine YAML-Textdatei.</translation>
    </message>
    <message>
        <source>{file} is empty.</source>
        <translation>{file} ist leer.</translation>
    </message>
    <message>
        <source>{file} is larger than the limit of {size} bytes.</source>
        <translation>{file} überschreitet die Grenze von {size} Bytes.</translation>
    </message>
    <message>
        <source>{file} still has another fit there. Change it too, or the next update removes the class.</source>
        <translation>{file} hat dort noch eine andere Passung. Ändern Sie auch diese, sonst entfernt die nächste Aktualisierung die Toleranzklasse.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {message}</source>
        <translation>{file}, Zeile {line}: {message}</translation>
    </message>
    <message>
        <source>{fit} (uncertain)</source>
        <translation>{fit} (unsicher)</translation>
    </message>
    <message>
        <source>{fit} is a clearance fit: it has no interference.</source>
        <translation>{fit} ist eine Spielpassung: Sie hat kein Übermaß.</translation>
    </message>
    <message>
        <source>{fit} is listed under “{title}”, but at {size} it is a transition fit.</source>
        <translation>{fit} steht unter „{title}“, ist aber bei {size} eine Übergangspassung.</translation>
    </message>
    <message>
        <source>{fit} is listed under “{title}”, but at {size} it is always tight.</source>
        <translation>{fit} steht unter „{title}“, hat aber bei {size} immer Übermaß.</translation>
    </message>
    <message>
        <source>{fit} is listed under “{title}”, but at {size} it is never tight.</source>
        <translation>{fit} steht unter „{title}“, hat aber bei {size} nie Übermaß.</translation>
    </message>
    <message>
        <source>{fit} is not a fit for a bore of {size} mm.</source>
        <translation>{fit} ist keine Passung für eine Bohrung von {size} mm.</translation>
    </message>
    <message>
        <source>{fit} is not on the firm's list.</source>
        <translation>{fit} steht nicht in der Firmenliste.</translation>
    </message>
    <message>
        <source>{fit} names another size than the one given.</source>
        <translation>{fit} nennt ein anderes Maß als das angegebene.</translation>
    </message>
    <message>
        <source>{key} is given twice: also on line {line}.</source>
        <translation>{key} ist doppelt angegeben: auch in Zeile {line}.</translation>
    </message>
    <message>
        <source>{least} to {most}</source>
        <translation>{least} bis {most}</translation>
    </message>
    <message>
        <source>{least} to {most} in</source>
        <translation>{least} bis {most} in</translation>
    </message>
    <message>
        <source>{least} to {most} mm</source>
        <translation>{least} bis {most} mm</translation>
    </message>
    <message>
        <source>{material} creeps and loses its grip. DIN 7190-1 is for metals only.</source>
        <translation>{material} kriecht und verliert den Halt. DIN 7190-1 gilt nur für Metalle.</translation>
    </message>
    <message>
        <source>{material} may be weaker above {limit} °C. Give its yield strength at that heat.</source>
        <translation>{material} kann über {limit} °C schwächer sein. Geben Sie die Streckgrenze bei dieser Temperatur an.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} und {count} weitere</translation>
    </message>
    <message>
        <source>{name} by its diameters and its label.</source>
        <translation>{name}, an den Durchmessern und der Bezeichnung erkannt.</translation>
    </message>
    <message>
        <source>{name} by its sizes, {sizes}.</source>
        <translation>{name}, an den Maßen erkannt: {sizes}.</translation>
    </message>
    <message>
        <source>{name} counts as printed, {printed} mm, not as {measured} mm.</source>
        <translation>{name} zählt wie gedruckt, mit {printed} mm, nicht mit {measured} mm.</translation>
    </message>
    <message>
        <source>{name} ends at {size} mm.</source>
        <translation>{name} endet bei {size} mm.</translation>
    </message>
    <message>
        <source>{name} exists at no size. {cause}</source>
        <translation>{name} gibt es bei keinem Maß. {cause}</translation>
    </message>
    <message>
        <source>{name} has its own tolerance, so the general size tolerance does not apply.</source>
        <translation>{name} hat eine eigene Toleranz, daher gilt die Allgemeintoleranz für Maße nicht.</translation>
    </message>
    <message>
        <source>{name} has no angle, and counts in full.</source>
        <translation>{name} hat keinen Winkel und zählt voll.</translation>
    </message>
    <message>
        <source>{name} has no class for form and position. Add H, K or L.</source>
        <translation>{name} hat keine Klasse für Form und Lage. Ergänzen Sie H, K oder L.</translation>
    </message>
    <message>
        <source>{name} has no class for sizes. Add f, m, c or v.</source>
        <translation>{name} hat keine Klasse für Maße. Ergänzen Sie f, m, c oder v.</translation>
    </message>
    <message>
        <source>{name} has no free place on {page}, and may cover something. Move it, or lower its Scale.</source>
        <translation>{name} hat auf {page} keinen freien Platz und verdeckt vielleicht etwas. Verschieben Sie das Objekt oder verringern Sie seine Eigenschaft Scale.</translation>
    </message>
    <message>
        <source>{name} has turned by {by}°. Check the closing angle.</source>
        <translation>{name} hat sich um {by}° gedreht. Prüfen Sie den Schließmaßwinkel.</translation>
    </message>
    <message>
        <source>{name} is a ball bearing. Give a roller bearing by its sizes.</source>
        <translation>{name} ist ein Kugellager. Geben Sie ein Rollenlager durch seine Maße an.</translation>
    </message>
    <message>
        <source>{name} is a hole's class. For a shaft, write {meant}.</source>
        <translation>{name} ist die Klasse einer Bohrung. Schreiben Sie für eine Welle {meant}.</translation>
    </message>
    <message>
        <source>{name} is a shaft's class. For a hole, write {meant}.</source>
        <translation>{name} ist die Klasse einer Welle. Schreiben Sie für eine Bohrung {meant}.</translation>
    </message>
    <message>
        <source>{name} is a whole fit. Write “{name} hole” or “{name} shaft”.</source>
        <translation>{name} ist eine ganze Passung. Schreiben Sie „{name} hole“ oder „{name} shaft“.</translation>
    </message>
    <message>
        <source>{name} is listed twice.</source>
        <translation>{name} ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>{name} is not a dimension chain.</source>
        <translation>{name} ist keine Maßkette.</translation>
    </message>
    <message>
        <source>{name} is not a dimension of this document.</source>
        <translation>{name} ist kein Maß dieses Dokuments.</translation>
    </message>
    <message>
        <source>{name} is not used up to 1 mm.</source>
        <translation>{name} wird bis einschließlich 1 mm nicht verwendet.</translation>
    </message>
    <message>
        <source>{name} is reversed twice, by its angle and by its sign. So it is increasing.</source>
        <translation>{name} ist zweimal umgekehrt, durch den Winkel und durch das Vorzeichen. Das Glied ist also vergrößernd.</translation>
    </message>
    <message>
        <source>{name} is typed, but its dimension reads {size} mm.</source>
        <translation>{name} ist eingegeben, aber sein Maß zeigt {size} mm.</translation>
    </message>
    <message>
        <source>{name} is undefined up to 500 mm: it needs the value Δ, which starts at IT3.</source>
        <translation>{name} ist bis 500 mm nicht festgelegt: Die Klasse braucht den Wert Δ, den es erst ab IT3 gibt.</translation>
    </message>
    <message>
        <source>{name} lies far from its nominal size. Check the sizes and directions.</source>
        <translation>{name} liegt weit von seinem Nennmaß entfernt. Prüfen Sie die Maße und Richtungen.</translation>
    </message>
    <message>
        <source>{name} makes no round hole or shaft. Select a face.</source>
        <translation>{name} erzeugt keine runde Bohrung oder Welle. Wählen Sie eine Fläche.</translation>
    </message>
    <message>
        <source>{name} makes several sizes. Select a face of the one to fit.</source>
        <translation>{name} erzeugt mehrere Maße. Wählen Sie eine Fläche des Maßes, das die Passung erhalten soll.</translation>
    </message>
    <message>
        <source>{name} says {one}, but {other_name} says {other}.</source>
        <translation>{name} nennt {one}, aber {other_name} nennt {other}.</translation>
    </message>
    <message>
        <source>{name} starts above {size} in.</source>
        <translation>{name} beginnt über {size} in.</translation>
    </message>
    <message>
        <source>{name} starts above {size} mm.</source>
        <translation>{name} beginnt über {size} mm.</translation>
    </message>
    <message>
        <source>{note} on {page} names the thread {thread}, which is tapped in a hole of ⌀{size}. Check that no tapped hole has got the class.</source>
        <translation>{note} auf {page} nennt das Gewinde {thread}, das in eine Bohrung mit ⌀{size} geschnitten wird. Prüfen Sie, dass keine Gewindebohrung die Klasse erhalten hat.</translation>
    </message>
    <message>
        <source>{page} now shows: {what}</source>
        <translation>{page} zeigt jetzt: {what}</translation>
    </message>
    <message>
        <source>{page} shows an earlier size than the model has. Update the page and save again. Without fitbench, it would print the old deviations beside the new size.</source>
        <translation>{page} zeigt ein älteres Maß als das Modell. Aktualisieren Sie das Blatt und speichern Sie erneut. Ohne fitbench würden die alten Abmaße neben dem neuen Maß gedruckt.</translation>
    </message>
    <message>
        <source>{pair}: {fit} is an uncertain proposal. To use it, accept it by itself.</source>
        <translation>{pair}: {fit} ist ein unsicherer Vorschlag. Übernehmen Sie ihn einzeln, wenn Sie ihn verwenden wollen.</translation>
    </message>
    <message>
        <source>{part} got no fits: several parts could be its original, and their fits differ.</source>
        <translation>{part} hat keine Passungen erhalten: Es kann eine Kopie mehrerer Teile sein, und deren Passungen sind verschieden.</translation>
    </message>
    <message>
        <source>{part} has no face {face}.</source>
        <translation>{part} hat keine Fläche {face}.</translation>
    </message>
    <message>
        <source>{part} is a copy of {file}. Drawings in that file need a fit of their own.</source>
        <translation>{part} ist eine Kopie von {file}. Zeichnungen in jener Datei brauchen eine eigene Passung.</translation>
    </message>
    <message>
        <source>{part} is a scaled link, and is left out.</source>
        <translation>{part} ist eine skalierte Verknüpfung und wird ausgelassen.</translation>
    </message>
    <message>
        <source>{part} looks like a screw or a nut.</source>
        <translation>{part} sieht wie eine Schraube oder Mutter aus.</translation>
    </message>
    <message>
        <source>{part} was a bought part, and now has the tolerance {tolerance}.</source>
        <translation>{part} war ein Kaufteil und hat jetzt die Toleranz {tolerance}.</translation>
    </message>
    <message>
        <source>{size} has no tolerance. Add deviations or a class, or give the chain a general tolerance.</source>
        <translation>{size} hat keine Toleranz. Ergänzen Sie Abmaße oder eine Klasse, oder geben Sie der Kette eine Allgemeintoleranz.</translation>
    </message>
    <message>
        <source>{size} has no tolerance: both limits are the same.</source>
        <translation>{size} hat keine Toleranz: Beide Grenzmaße sind gleich.</translation>
    </message>
    <message>
        <source>{size} has no unit, so it is read in mm.</source>
        <translation>{size} hat keine Einheit und wird daher in mm gelesen.</translation>
    </message>
    <message>
        <source>{size} is coarser than IT16, where limit gauges end.</source>
        <translation>{size} ist gröber als IT16, wo die Grenzlehren enden.</translation>
    </message>
    <message>
        <source>{size} is finer than IT6, where limit gauges start. Measure it instead.</source>
        <translation>{size} ist feiner als IT6, wo die Grenzlehren beginnen. Messen Sie stattdessen.</translation>
    </message>
    <message>
        <source>{size} is the tolerance of a rolling bearing's ring. Its usual seat is {seat}.</source>
        <translation>{size} ist die Toleranz eines Wälzlagerrings. Sein üblicher Sitz ist {seat}.</translation>
    </message>
    <message>
        <source>{size} is too small for a gauge: one of its sizes would be zero or less.</source>
        <translation>{size} ist zu klein für eine Lehre: Eines ihrer Maße wäre null oder kleiner.</translation>
    </message>
    <message>
        <source>{size} is wider than IT18, the coarsest grade, which is {widest} at this size.</source>
        <translation>{size} ist weiter toleriert als IT18, der gröbste Grad, der bei diesem Maß {widest} beträgt.</translation>
    </message>
    <message>
        <source>{size} is {right}, but the label says {stated}.</source>
        <translation>{size} ist {right}, aber der Maßtext nennt {stated}.</translation>
    </message>
    <message>
        <source>{size} is {right}, not {stated}.</source>
        <translation>{size} ist {right}, nicht {stated}.</translation>
    </message>
    <message>
        <source>{size} mm is taken as the key's width, not as the shaft's diameter.</source>
        <translation>{size} mm gilt als Breite der Passfeder, nicht als Durchmesser der Welle.</translation>
    </message>
    <message>
        <source>{size} of {part} cannot have two classes. These fits disagree: {fits}.</source>
        <translation>{size} von {part} kann nicht zwei Klassen haben. Diese Passungen widersprechen sich: {fits}.</translation>
    </message>
    <message>
        <source>{size} of {part} is far from the nominal size, {nominal} mm.</source>
        <translation>{size} von {part} liegt weit vom Nennmaß {nominal} mm entfernt.</translation>
    </message>
    <message>
        <source>{size} of {part} is outside the limits of {limits}.</source>
        <translation>{size} von {part} liegt außerhalb der Grenzmaße von {limits}.</translation>
    </message>
    <message>
        <source>{size} of {shaft} in {hole} has no fit yet.</source>
        <translation>{size} von {shaft} in {hole} hat noch keine Passung.</translation>
    </message>
    <message>
        <source>{size} wide</source>
        <translation>{size} breit</translation>
    </message>
    <message>
        <source>{source}, a special case of the standard</source>
        <translation>{source}, ein Sonderfall der Norm</translation>
    </message>
    <message>
        <source>{standard} has no groove with a diameter of {size} mm.</source>
        <translation>{standard} hat keine Nut mit {size} mm Durchmesser.</translation>
    </message>
    <message>
        <source>{standard} has no ring for {size} mm.</source>
        <translation>{standard} hat keinen Ring für {size} mm.</translation>
    </message>
    <message>
        <source>{standard}, row over {over} mm</source>
        <translation>{standard}, Zeile über {over} mm</translation>
    </message>
    <message>
        <source>{standard}, row over {over} up to {upto} mm</source>
        <translation>{standard}, Zeile über {over} bis {upto} mm</translation>
    </message>
    <message>
        <source>{standard}. Sizes in mm at 20 °C. Not to scale.</source>
        <translation>{standard}. Maße in mm bei 20 °C. Nicht maßstäblich.</translation>
    </message>
    <message>
        <source>{text} could be a range, or a size and its deviation. Write “{least} to {most}” or “{deviations}”.</source>
        <translation>{text} kann ein Bereich oder ein Maß mit Abmaß sein. Schreiben Sie „{least} to {most}“ oder „{deviations}“.</translation>
    </message>
    <message>
        <source>{text} could be one value or several. Put a space after a comma that separates values, or write a decimal point.</source>
        <translation>{text} kann ein Wert sein oder mehrere. Setzen Sie ein Leerzeichen nach einem Komma, das Werte trennt, oder schreiben Sie einen Dezimalpunkt.</translation>
    </message>
    <message>
        <source>{text} could be {one} or {other}. Put a hyphen after the number.</source>
        <translation>{text} kann {one} oder {other} sein. Setzen Sie einen Bindestrich nach der Zahl.</translation>
    </message>
    <message>
        <source>{text} does not begin with a size in mm, as in “25 H7”.</source>
        <translation>{text} beginnt nicht mit einem Maß in mm, wie „25 H7“.</translation>
    </message>
    <message>
        <source>{text} is neither a class such as H7 nor deviations such as +0.021/0 or ±0.1.</source>
        <translation>{text} ist weder eine Klasse wie H7 noch sind es Abmaße wie +0.021/0 oder ±0.1.</translation>
    </message>
    <message>
        <source>{text} is not a fit. Write the hole's class, then the shaft's, as in H7/g6.</source>
        <translation>{text} ist keine Passung. Schreiben Sie die Klasse der Bohrung, dann die der Welle, etwa H7/g6.</translation>
    </message>
    <message>
        <source>{text} is not a format version. Write “version: 1”.</source>
        <translation>{text} ist keine Formatversion. Schreiben Sie „version: 1“.</translation>
    </message>
    <message>
        <source>{text} is not a general tolerance. Give f, m, c or v for sizes, H, K or L for form and position, or both, as in “ISO 2768-mK”.</source>
        <translation>{text} ist keine Allgemeintoleranz. Geben Sie f, m, c oder v für Maße, H, K oder L für Form und Lage oder beides an, etwa „ISO 2768-mK“.</translation>
    </message>
    <message>
        <source>{text} is not a grade from IT01 to IT18.</source>
        <translation>{text} ist kein Grad von IT01 bis IT18.</translation>
    </message>
    <message>
        <source>{text} is not a number.</source>
        <translation>{text} ist keine Zahl.</translation>
    </message>
    <message>
        <source>{text} is not a size in mm.</source>
        <translation>{text} ist kein Maß in mm.</translation>
    </message>
    <message>
        <source>{text} is not a tolerance class such as H7 or g6.</source>
        <translation>{text} ist keine Toleranzklasse wie H7 oder g6.</translation>
    </message>
    <message>
        <source>{text} is not an angle in degrees, such as “60” or “60 ±0.5”.</source>
        <translation>{text} ist kein Winkel in Grad wie „60“ oder „60 ±0.5“.</translation>
    </message>
    <message>
        <source>{text} is not an open size. Write “?”, “? ±0.1”, “47 ?”, or “47 h?” with H, h or js.</source>
        <translation>{text} ist kein offenes Maß. Schreiben Sie „?“, „? ±0.1“, „47 ?“ oder „47 h?“ mit H, h oder js.</translation>
    </message>
    <message>
        <source>{text} is not in the list of deep groove ball bearings, or its suffix is not known. Give the bore and the outside diameter, as in 20x47.</source>
        <translation>{text} steht nicht in der Liste der Rillenkugellager, oder das Nachsetzzeichen ist unbekannt. Geben Sie Bohrung und Außendurchmesser an, etwa 20x47.</translation>
    </message>
    <message>
        <source>{text} is not valid YAML ({problem}). Check the indentation, the quotes and the brackets, and put a value with signs such as : [ &gt; @ in quotes.</source>
        <translation>{text} ist kein gültiges YAML ({problem}). Prüfen Sie Einrückung, Anführungszeichen und Klammern, und setzen Sie Werte mit Zeichen wie : [ &gt; @ in Anführungszeichen.</translation>
    </message>
    <message>
        <source>{text} is the other side of this fit.</source>
        <translation>{text} ist die andere Seite dieser Passung.</translation>
    </message>
    <message>
        <source>{text} is too long to be a size or a fit.</source>
        <translation>{text} ist zu lang für ein Maß oder eine Passung.</translation>
    </message>
    <message>
        <source>{title}, judged by its clearance. {description}</source>
        <translation>{title}, nach dem Spiel beurteilt. {description}</translation>
    </message>
    <message>
        <source>{title}. {description}</source>
        <translation>{title}. {description}</translation>
    </message>
    <message>
        <source>{tolerance} is not stored. Select the mating face too, to store both.</source>
        <translation>{tolerance} wird nicht gespeichert. Wählen Sie auch die Gegenfläche, um beide zu speichern.</translation>
    </message>
    <message>
        <source>{variable} names the file {path}.</source>
        <translation>{variable} nennt die Datei {path}.</translation>
    </message>
    <message>
        <source>{what}: give the smaller number first, as in {least} {most}.</source>
        <translation>{what}: Geben Sie die kleinere Zahl zuerst an, also {least} {most}.</translation>
    </message>
    <message>
        <source>{what}: give the smaller number first.</source>
        <translation>{what}: Geben Sie die kleinere Zahl zuerst an.</translation>
    </message>
    <message>
        <source>{what}: give two numbers, the least and the greatest.</source>
        <translation>{what}: Geben Sie zwei Zahlen an, die kleinste und die größte.</translation>
    </message>
    <message>
        <source>{what}: {refusal}</source>
        <translation>{what}: {refusal}</translation>
    </message>
    <message>
        <source>{what}: {value} is outside the range {least} to {most}.</source>
        <translation>{what}: {value} liegt außerhalb des Bereichs {least} bis {most}.</translation>
    </message>
    <message>
        <source>{word} is not a purpose of keyways. The choices are: {choices}.</source>
        <translation>{word} ist kein Zweck für Passfedernuten. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
        <source>{word} is not known. Did you mean “{nearest}”? The choices are: {choices}.</source>
        <translation>{word} ist unbekannt. Meinten Sie „{nearest}“? Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
        <source>{word} is not known. The choices are: {choices}.</source>
        <translation>{word} ist unbekannt. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
        <source>“#” begins a comment, so this reads {text}. To keep the rest, use quotes.</source>
        <translation>„#“ beginnt einen Kommentar, daher steht hier {text}. Soll der Rest bleiben, setzen Sie Anführungszeichen.</translation>
    </message>
    <message>
        <source>“fitbench key” gives the key for a shaft.</source>
        <translation>„fitbench key“ nennt die Passfeder für eine Welle.</translation>
    </message>
    <message>
        <source>− Decreasing</source>
        <translation>− Verkleinernd</translation>
    </message>
</context>
</TS>
