<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context>
    <name>App::Property</name>
    <message>
        <source>A class such as H7 or g6, or deviations in mm. Empty for a bought part</source>
        <translation>Třída jako H7 nebo g6, nebo úchylky v mm. U nakupovaného dílu prázdné</translation>
    </message>
    <message>
        <source>How dimensions show this fit</source>
        <translation>Jak kóty toto uložení zobrazují</translation>
    </message>
    <message>
        <source>How open links share the tolerance</source>
        <translation>Jak se tolerance dělí mezi otevřené členy</translation>
    </message>
    <message>
        <source>The assembly in which this fit was chosen, if another file</source>
        <translation>Sestava, ve které bylo toto uložení zvoleno, jde-li o jiný soubor</translation>
    </message>
    <message>
        <source>The direction of the closing dimension in the view</source>
        <translation>Směr závěrného členu v pohledu</translation>
    </message>
    <message>
        <source>The general tolerance of links that have no other</source>
        <translation>Všeobecná tolerance členů, které nemají jinou</translation>
    </message>
    <message>
        <source>The nominal size</source>
        <translation>Jmenovitý rozměr</translation>
    </message>
    <message>
        <source>The required closing dimension</source>
        <translation>Požadovaný závěrný člen</translation>
    </message>
    <message>
        <source>What decides the verdict: worst-case or rss</source>
        <translation>Co rozhoduje o výsledku: worst-case (nejhorší případ) nebo rss (statisticky)</translation>
    </message>
    <message>
        <source>What is wrong with this fit, if anything</source>
        <translation>Co je s tímto uložením případně v nepořádku</translation>
    </message>
    <message>
        <source>Why this fit was chosen</source>
        <translation>Proč bylo toto uložení zvoleno</translation>
    </message>
</context>
<context>
    <name>Fitbench_AddDimensions</name>
    <message>
        <source>Add missing diameters</source>
        <translation>Doplnit chybějící průměry</translation>
    </message>
    <message>
        <source>Dimensions every fitted hole and shaft that no dimension shows</source>
        <translation>Zakótuje všechny díry a hřídele s uložením, které dosud nemají kótu</translation>
    </message>
</context>
<context>
    <name>Fitbench_Chain</name>
    <message>
        <source>Adds up the tolerances of the selected dimensions, or finds an unknown one</source>
        <translation>Sečte tolerance vybraných kót, nebo vypočte neznámý člen</translation>
    </message>
    <message>
        <source>Dimension chain</source>
        <translation>Rozměrový řetězec</translation>
    </message>
</context>
<context>
    <name>Fitbench_ChooseFit</name>
    <message>
        <source>Choose fit</source>
        <translation>Zvolit uložení</translation>
    </message>
    <message>
        <source>Gives the selected hole and shaft a fit, and writes it on their dimensions</source>
        <translation>Přiřadí vybrané díře a hřídeli uložení a zapíše je do jejich kót</translation>
    </message>
</context>
<context>
    <name>Fitbench_FitTable</name>
    <message>
        <source>Add fit table</source>
        <translation>Přidat tabulku uložení</translation>
    </message>
    <message>
        <source>Puts a table of the fits on the page</source>
        <translation>Vloží na list tabulku uložení</translation>
    </message>
</context>
<context>
    <name>Fitbench_Gauges</name>
    <message>
        <source>Gauges</source>
        <translation>Mezní kalibry</translation>
    </message>
    <message>
        <source>Gives the sizes of the plug or snap gauge for a hole or a shaft</source>
        <translation>Určí rozměry válečkového nebo třmenového kalibru pro díru nebo hřídel</translation>
    </message>
</context>
<context>
    <name>Fitbench_GeneralTolerances</name>
    <message>
        <source>General tolerances</source>
        <translation>Všeobecné tolerance</translation>
    </message>
    <message>
        <source>Looks up ISO 2768 for a size, and puts its note on the page</source>
        <translation>Vyhledá pro rozměr hodnoty ISO 2768 a vloží jejich zápis na list</translation>
    </message>
</context>
<context>
    <name>Fitbench_RemoveFit</name>
    <message>
        <source>Remove fit</source>
        <translation>Odebrat uložení</translation>
    </message>
    <message>
        <source>Removes the fit of the selection, and restores its labels</source>
        <translation>Odebere uložení z výběru a obnoví texty jeho kót</translation>
    </message>
</context>
<context>
    <name>Fitbench_Review</name>
    <message>
        <source>Lists every fit and every pair, and checks the drawings</source>
        <translation>Vypíše všechna uložení a dvojice a zkontroluje výkresy</translation>
    </message>
    <message>
        <source>Review fits</source>
        <translation>Přehled uložení</translation>
    </message>
</context>
<context>
    <name>Fitbench_UpdateDrawings</name>
    <message>
        <source>Brings all labels and fit tables up to date, and lists what was skipped</source>
        <translation>Aktualizuje všechny texty kót a tabulky uložení a vypíše, co bylo přeskočeno</translation>
    </message>
    <message>
        <source>Update drawings</source>
        <translation>Aktualizovat výkresy</translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message>
        <source>Fits</source>
        <translation>Uložení</translation>
    </message>
    <message>
        <source>Tolerance calculations</source>
        <translation>Výpočty tolerancí</translation>
    </message>
</context>
<context>
    <name>fitbench</name>
    <message>
        <source>+ Increasing</source>
        <translation>+ Zvětšující</translation>
    </message>
    <message>
        <source>20 ±0.2, 0.1 to 0.5, or from 0.1</source>
        <translation>20 ±0.2, 0.1..0.5 nebo from 0.1</translation>
    </message>
    <message>
        <source>A brittle hub cracks before it yields. Give it a larger safety.</source>
        <translation>Křehký náboj praskne dřív, než se plasticky přetvoří. Zvolte větší bezpečnost.</translation>
    </message>
    <message>
        <source>A broken view moves this feature. Dimension it in a view with no break.</source>
        <translation>Přerušený pohled tento prvek posouvá. Zakótujte jej v pohledu bez přerušení.</translation>
    </message>
    <message>
        <source>A bush by its name. Assumed: you ream it after pressing, and the shaft turns in it.</source>
        <translation>Podle názvu pouzdro. Předpoklad: po zalisování je vystružíte a hřídel se v něm otáčí.</translation>
    </message>
    <message>
        <source>A bush by its name. Assumed: you turn it yourself, and press it in.</source>
        <translation>Podle názvu pouzdro. Předpoklad: sami je vysoustružíte a zalisujete.</translation>
    </message>
    <message>
        <source>A chain has at least one link, and at most {most}.</source>
        <translation>Řetězec má alespoň jeden člen a nejvýše {most}.</translation>
    </message>
    <message>
        <source>A cylinder and a width make no fit. Select two of a kind.</source>
        <translation>Válec a šířka netvoří uložení. Vyberte dva prvky stejného druhu.</translation>
    </message>
    <message>
        <source>A deviation can be at most {largest} mm.</source>
        <translation>Úchylka může být nejvýše {largest} mm.</translation>
    </message>
    <message>
        <source>A dimension with no feature behind it takes one class.</source>
        <translation>Kóta bez prvku v modelu může mít jen jednu třídu.</translation>
    </message>
    <message>
        <source>A direction is two or three numbers with a space after each comma: [3, 4, 0].</source>
        <translation>Směr jsou dvě nebo tři čísla s mezerou za každou čárkou: [3, 4, 0].</translation>
    </message>
    <message>
        <source>A direction needs at least one number that is not zero.</source>
        <translation>Směr potřebuje alespoň jedno nenulové číslo.</translation>
    </message>
    <message>
        <source>A dowel pin is bought as m6, and its usual hole is reamed to H7. Some pairs are tight.</source>
        <translation>Válcový kolík se kupuje v m6 a díra pro něj se obvykle vystružuje na H7. Některé dvojice mají přesah.</translation>
    </message>
    <message>
        <source>A factor is between -{most} and {most}.</source>
        <translation>Součinitel leží mezi -{most} a {most}.</translation>
    </message>
    <message>
        <source>A firm's list holds classes such as H7, without deviations.</source>
        <translation>Firemní seznam obsahuje třídy jako H7, bez úchylek.</translation>
    </message>
    <message>
        <source>A fit has the hole first, in capitals, and the shaft in small letters. Did you mean {meant}?</source>
        <translation>V uložení je první díra velkými písmeny a pak hřídel malými. Mysleli jste {meant}?</translation>
    </message>
    <message>
        <source>A fit in the bore needs the bore's size. The bush is the shaft here: give the shaft's bore.</source>
        <translation>Uložení v dutině vyžaduje dutinu. Zadejte díru pouzdra jako dutinu hřídele.</translation>
    </message>
    <message>
        <source>A groove divides this seat. Only the selected lands get the class.</source>
        <translation>Tuto úložnou plochu dělí zápich. Třídu dostanou jen vybrané úseky.</translation>
    </message>
    <message>
        <source>A hole and a shaft of {size} lie behind each other here, and are not assembled. Dimension it in a view from the side.</source>
        <translation>Díra a hřídel {size} zde leží za sebou a nejsou smontovány. Kótujte v pohledu z boku.</translation>
    </message>
    <message>
        <source>A keyed hub with a sliding joint.</source>
        <translation>Náboj s perem a s posuvným spojem.</translation>
    </message>
    <message>
        <source>A keyed hub. Assumed: it is tapped on, and has to come off again.</source>
        <translation>Náboj s perem. Předpoklad: naráží se paličkou a musí jít opět sejmout.</translation>
    </message>
    <message>
        <source>A link's name has at most {most} characters.</source>
        <translation>Název členu má nejvýše {most} znaků.</translation>
    </message>
    <message>
        <source>A link's size is never negative. Write {size} without the sign, and make the link decreasing.</source>
        <translation>Rozměr členu není nikdy záporný. Napište {size} bez znaménka a nastavte člen jako zmenšující.</translation>
    </message>
    <message>
        <source>A load has to be greater than zero.</source>
        <translation>Zatížení musí být větší než nula.</translation>
    </message>
    <message>
        <source>A newer fitbench wrote this label. Update fitbench to change it.</source>
        <translation>Tento text kóty zapsal novější fitbench. Chcete-li jej změnit, aktualizujte fitbench.</translation>
    </message>
    <message>
        <source>A number has to be finite, and have at most 15 digits before the point.</source>
        <translation>Číslo musí být konečné a mít nejvýše 15 číslic před desetinnou tečkou.</translation>
    </message>
    <message>
        <source>A one-sided requirement gives a size, but no tolerance. Give the unknown link its deviations, as in “? ±0.1”, or give the closing dimension both limits.</source>
        <translation>Jednostranný požadavek určí rozměr, ale ne toleranci. Zadejte neznámému členu úchylky, např. „? ±0.1“, nebo závěrnému členu obě meze.</translation>
    </message>
    <message>
        <source>A press fit is calculated for cylinders, not for widths.</source>
        <translation>Nalisovaný spoj se počítá pro válce, ne pro šířky.</translation>
    </message>
    <message>
        <source>A press fit needs the modulus, Poisson's ratio and yield strength of {material}.</source>
        <translation>Nalisovaný spoj potřebuje modul pružnosti, Poissonovo číslo a mez kluzu materiálu {material}.</translation>
    </message>
    <message>
        <source>A report's name ends in .txt, .json, .csv or .html, and {file} does not.</source>
        <translation>Název protokolu končí na .txt, .json, .csv nebo .html, ale {file} ne.</translation>
    </message>
    <message>
        <source>A rubber-cased seal needs Ra 1.6 to 6.3 µm in the housing.</source>
        <translation>Těsnění s pryžovým pláštěm vyžaduje v tělese Ra 1.6 až 6.3 µm.</translation>
    </message>
    <message>
        <source>A screw is threaded into it.</source>
        <translation>Do díry je zašroubován šroub.</translation>
    </message>
    <message>
        <source>A seat depends on the load and on which ring turns: see “fitbench bearing”.</source>
        <translation>Uložení ložiska závisí na zatížení a na tom, který kroužek se otáčí: viz „fitbench bearing“.</translation>
    </message>
    <message>
        <source>A second document begins here. Remove the “---” above it.</source>
        <translation>Zde začíná druhý dokument. Odstraňte „---“ nad ním.</translation>
    </message>
    <message>
        <source>A size can be at most {largest} mm.</source>
        <translation>Rozměr může být nejvýše {largest} mm.</translation>
    </message>
    <message>
        <source>A size has to be greater than zero, not {size}.</source>
        <translation>Rozměr musí být větší než nula, ne {size}.</translation>
    </message>
    <message>
        <source>A sliding joint. Assumed: it guides with little play.</source>
        <translation>Posuvný spoj. Předpoklad: vede s malou vůlí.</translation>
    </message>
    <message>
        <source>A stored chain takes an angle or a factor, and no direction in numbers.</source>
        <translation>Řetězec uložený v dokumentu přijímá úhel nebo součinitel, ne směr zadaný čísly.</translation>
    </message>
    <message>
        <source>A temperature has no effect alone. Give a required clearance too.</source>
        <translation>Samotná teplota nemá žádný vliv. Zadejte také požadovanou vůli.</translation>
    </message>
    <message>
        <source>A turning joint. Assumed: it runs on oil or grease.</source>
        <translation>Otočný spoj. Předpoklad: je mazán olejem nebo tukem.</translation>
    </message>
    <message>
        <source>A value is missing here.</source>
        <translation>Zde chybí hodnota.</translation>
    </message>
    <message>
        <source>A {size} mm shaft takes a key of {section}: see “fitbench key {size}”.</source>
        <translation>K hřídeli {size} mm patří pero {section}: viz „fitbench key {size}“.</translation>
    </message>
    <message>
        <source>ABS</source>
        <translation>ABS</translation>
    </message>
    <message>
        <source>ANSI B4.1 has no class {name}. It has {first} to {last}.</source>
        <translation>ANSI B4.1 nemá třídu {name}. Má {first} až {last}.</translation>
    </message>
    <message>
        <source>ANSI B4.1 has no fits for a key, a bearing or a fixed side.</source>
        <translation>ANSI B4.1 nemá uložení pro pero, ložisko ani pevně zadanou stranu.</translation>
    </message>
    <message>
        <source>ANSI B4.1-1967, row over {over} up to {upto} in</source>
        <translation>ANSI B4.1-1967, řádek přes {over} do {upto} in</translation>
    </message>
    <message>
        <source>ASA</source>
        <translation>ASA</translation>
    </message>
    <message>
        <source>Accept all ({count})</source>
        <translation>Přijmout vše ({count})</translation>
    </message>
    <message>
        <source>Accept proposals</source>
        <translation>Přijmout návrhy</translation>
    </message>
    <message>
        <source>Accept selected</source>
        <translation>Přijmout vybrané</translation>
    </message>
    <message>
        <source>Acetal (POM-C)</source>
        <translation>Acetal (POM-C)</translation>
    </message>
    <message>
        <source>Add Choose fit to the right-click menus of all workbenches, and to the keys {keys}? You can change this in the preferences.</source>
        <translation>Přidat příkaz Zvolit uložení do místních nabídek všech pracovních prostředí a na klávesy {keys}? Lze to změnit v nastavení.</translation>
    </message>
    <message>
        <source>Add a class or deviations after the size.</source>
        <translation>Za rozměr doplňte třídu nebo úchylky.</translation>
    </message>
    <message>
        <source>Add a dimension for it.</source>
        <translation>Přidejte pro něj kótu.</translation>
    </message>
    <message>
        <source>Add fit table</source>
        <translation>Přidat tabulku uložení</translation>
    </message>
    <message>
        <source>Add it</source>
        <translation>Přidat</translation>
    </message>
    <message>
        <source>Add missing diameters</source>
        <translation>Doplnit chybějící průměry</translation>
    </message>
    <message>
        <source>Add selected</source>
        <translation>Přidat vybrané</translation>
    </message>
    <message>
        <source>Adds the dimensions that are selected on the page</source>
        <translation>Přidá kóty vybrané na listu</translation>
    </message>
    <message>
        <source>Adds up the tolerances of the selected dimensions, or finds an unknown one</source>
        <translation>Sečte tolerance vybraných kót, nebo vypočte neznámý člen</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Po</translation>
    </message>
    <message>
        <source>All classes of ANSI B4.1 are hole basis.</source>
        <translation>Všechny třídy ANSI B4.1 jsou v soustavě jednotné díry.</translation>
    </message>
    <message>
        <source>All grades and letters</source>
        <translation>Všechny stupně a písmena</translation>
    </message>
    <message>
        <source>All links are added up. Space reverses the highlighted one.</source>
        <translation>Všechny členy se sčítají. Mezerník obrátí směr označeného.</translation>
    </message>
    <message>
        <source>Along the links</source>
        <translation>Podél členů</translation>
    </message>
    <message>
        <source>Aluminium 6061-T6</source>
        <translation>Hliník 6061-T6</translation>
    </message>
    <message>
        <source>An angle is between -360 and 360 degrees.</source>
        <translation>Úhel leží mezi -360 a 360 stupni.</translation>
    </message>
    <message>
        <source>An angle's tolerance needs the link's nominal size, as in “47 ?”.</source>
        <translation>Tolerance úhlu vyžaduje jmenovitý rozměr členu, např. „47 ?“.</translation>
    </message>
    <message>
        <source>An expression sets its text or its tolerance.</source>
        <translation>Text nebo toleranci kóty určuje výraz.</translation>
    </message>
    <message>
        <source>An inch class stands alone: write RC4, “RC4 hole” or “RC4 shaft”, and no more.</source>
        <translation>Palcová třída stojí samostatně: napište RC4, „RC4 hole“ nebo „RC4 shaft“ a nic víc.</translation>
    </message>
    <message>
        <source>An interference fit may yield, or not grip: check it with “fitbench press”.</source>
        <translation>Uložení s přesahem může překročit mez kluzu, nebo nedržet: ověřte je příkazem „fitbench press“.</translation>
    </message>
    <message>
        <source>An unknown size with its own deviations has to be the only “?”.</source>
        <translation>Neznámý rozměr s vlastními úchylkami musí být jediný „?“.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Úhel</translation>
    </message>
    <message>
        <source>Angle, by its shorter leg</source>
        <translation>Úhel, podle kratšího ramene</translation>
    </message>
    <message>
        <source>Another pair needs {name} on the same face. Choose one, or step the diameter.</source>
        <translation>Jiná dvojice potřebuje na stejné ploše {name}. Zvolte jedno, nebo průměr odstupňujte.</translation>
    </message>
    <message>
        <source>As on the page</source>
        <translation>Podle listu</translation>
    </message>
    <message>
        <source>As stored</source>
        <translation>Jak je uloženo</translation>
    </message>
    <message>
        <source>Assemblies inside it</source>
        <translation>Sestav v tomto rozsahu</translation>
    </message>
    <message>
        <source>Assumed: inner ring</source>
        <translation>Předpoklad: vnitřní kroužek</translation>
    </message>
    <message>
        <source>Assumed: normal load</source>
        <translation>Předpoklad: normální zatížení</translation>
    </message>
    <message>
        <source>Assumed: the keyway is in the shaft. For the other, write “key in hub”.</source>
        <translation>Předpoklad: drážka je v hřídeli. Pro drážku v náboji napište „key in hub“.</translation>
    </message>
    <message>
        <source>Assumed: type NU or N, which floats within itself.</source>
        <translation>Předpoklad: provedení NU nebo N, které umožňuje axiální posuv uvnitř ložiska.</translation>
    </message>
    <message>
        <source>Assumed: {facts}.</source>
        <translation>Předpoklad: {facts}.</translation>
    </message>
    <message>
        <source>At this size it is usually joined by heat or with pressure oil.</source>
        <translation>Při tomto rozměru se obvykle montuje za tepla nebo tlakovým olejem.</translation>
    </message>
    <message>
        <source>At this size it needs lifting gear, and a press or heat for tight pairs.</source>
        <translation>Při tomto rozměru je třeba zdvihací zařízení a pro těsné dvojice lis nebo ohřev.</translation>
    </message>
    <message>
        <source>At this size it needs lifting gear, and errors of form can use up the play.</source>
        <translation>Při tomto rozměru je třeba zdvihací zařízení a úchylky tvaru mohou vůli vyčerpat.</translation>
    </message>
    <message>
        <source>Attach the fit to its faces again, or remove it.</source>
        <translation>Připojte uložení znovu k jeho plochám, nebo je odeberte.</translation>
    </message>
    <message>
        <source>Austenitic stainless steel</source>
        <translation>Austenitická nerez</translation>
    </message>
    <message>
        <source>Axial force in N</source>
        <translation>Axiální síla v N</translation>
    </message>
    <message>
        <source>Balancing link</source>
        <translation>Vyrovnávací člen</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Soustava</translation>
    </message>
    <message>
        <source>Bearings of long shafts, pumps and fans.</source>
        <translation>Ložiska dlouhých hřídelů, čerpadel a ventilátorů.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Před</translation>
    </message>
    <message>
        <source>Below 0.5 mm there is no general tolerance. Give the size its own tolerance.</source>
        <translation>Pod 0.5 mm všeobecná tolerance neexistuje. Dejte rozměru vlastní toleranci.</translation>
    </message>
    <message>
        <source>Bore closes by</source>
        <translation>Dutina se zúží o</translation>
    </message>
    <message>
        <source>Both are made</source>
        <translation>Oba díly se vyrábějí</translation>
    </message>
    <message>
        <source>Both faces are on the same part.</source>
        <translation>Obě plochy jsou na stejném dílu.</translation>
    </message>
    <message>
        <source>Both rings turn</source>
        <translation>Otáčejí se oba kroužky</translation>
    </message>
    <message>
        <source>Both sizes are within {fit}.</source>
        <translation>Oba rozměry leží v mezích {fit}.</translation>
    </message>
    <message>
        <source>Bought bush</source>
        <translation>Nakupované pouzdro</translation>
    </message>
    <message>
        <source>Bought part</source>
        <translation>Nakupovaný díl</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Mosaz</translation>
    </message>
    <message>
        <source>Brings all labels and fit tables up to date, and lists what was skipped</source>
        <translation>Aktualizuje všechny texty kót a tabulky uložení a vypíše, co bylo přeskočeno</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>Bronz</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Procházet…</translation>
    </message>
    <message>
        <source>Bushes and hubs that come off often.</source>
        <translation>Často snímaná pouzdra a náboje.</translation>
    </message>
    <message>
        <source>Bushes in their housings, and the hubs of couplings.</source>
        <translation>Pouzdra v tělesech a náboje spojek.</translation>
    </message>
    <message>
        <source>By clearance</source>
        <translation>Podle vůle</translation>
    </message>
    <message>
        <source>By interference</source>
        <translation>Podle přesahu</translation>
    </message>
    <message>
        <source>By kind</source>
        <translation>Podle druhu</translation>
    </message>
    <message>
        <source>By purpose</source>
        <translation>Podle účelu</translation>
    </message>
    <message>
        <source>By transition</source>
        <translation>Přechodné</translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation>Kalkulačka</translation>
    </message>
    <message>
        <source>Carbon steel</source>
        <translation>Uhlíková ocel</translation>
    </message>
    <message>
        <source>Carbon steel C45</source>
        <translation>Uhlíková ocel C45</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Řetězec</translation>
    </message>
    <message>
        <source>Chance of interference</source>
        <translation>Pravděpodobnost přesahu</translation>
    </message>
    <message>
        <source>Change of clearance</source>
        <translation>Změna vůle</translation>
    </message>
    <message>
        <source>Change one of the texts, so that the two agree.</source>
        <translation>Změňte jeden z textů tak, aby se oba shodovaly.</translation>
    </message>
    <message>
        <source>Change the parts' files too</source>
        <translation>Změnit i soubory dílů</translation>
    </message>
    <message>
        <source>Change those files too</source>
        <translation>Změnit i tyto soubory</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Změny</translation>
    </message>
    <message>
        <source>Changes made: {count}</source>
        <translation>Provedené změny: {count}</translation>
    </message>
    <message>
        <source>Check the page in this FreeCAD and save it, or use the FreeCAD that saved it.</source>
        <translation>Zkontrolujte list v tomto FreeCADu a uložte jej, nebo použijte FreeCAD, který jej uložil.</translation>
    </message>
    <message>
        <source>Checking the drawings</source>
        <translation>Kontrolují se výkresy</translation>
    </message>
    <message>
        <source>Choose a class that exists at this size.</source>
        <translation>Zvolte třídu, která pro tento rozměr existuje.</translation>
    </message>
    <message>
        <source>Choose a fit for it.</source>
        <translation>Zvolte pro něj uložení.</translation>
    </message>
    <message>
        <source>Choose a fit from the list.</source>
        <translation>Zvolte uložení ze seznamu.</translation>
    </message>
    <message>
        <source>Choose a listed fit.</source>
        <translation>Zvolte uložení ze seznamu.</translation>
    </message>
    <message>
        <source>Choose fit</source>
        <translation>Zvolit uložení</translation>
    </message>
    <message>
        <source>Choose fit…</source>
        <translation>Zvolit uložení…</translation>
    </message>
    <message>
        <source>Choose the fit again and overwrite the label, or change the fit.</source>
        <translation>Zvolte uložení znovu a přepište text kóty, nebo uložení změňte.</translation>
    </message>
    <message>
        <source>Circular run-out</source>
        <translation>Kruhové házení</translation>
    </message>
    <message>
        <source>Circularity</source>
        <translation>Kruhovitost</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Třída</translation>
    </message>
    <message>
        <source>Class with deviations</source>
        <translation>Třída s úchylkami</translation>
    </message>
    <message>
        <source>Class with deviations, in line</source>
        <translation>Třída s úchylkami, v řádku</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vymazat</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Vůle</translation>
    </message>
    <message>
        <source>Clearance fit</source>
        <translation>Uložení s vůlí</translation>
    </message>
    <message>
        <source>Clearance in mm</source>
        <translation>Vůle v mm</translation>
    </message>
    <message>
        <source>Clearance in the bore</source>
        <translation>Vůle v dutině</translation>
    </message>
    <message>
        <source>Clearance in µm</source>
        <translation>Vůle v µm</translation>
    </message>
    <message>
        <source>Clearance {unit}</source>
        <translation>Vůle {unit}</translation>
    </message>
    <message>
        <source>Close running fit</source>
        <translation>Točné uložení s malou vůlí</translation>
    </message>
    <message>
        <source>Close sliding fit</source>
        <translation>Těsné posuvné uložení</translation>
    </message>
    <message>
        <source>Close-running fit</source>
        <translation>Točné uložení s malou vůlí</translation>
    </message>
    <message>
        <source>Closing angle</source>
        <translation>Úhel závěr. členu</translation>
    </message>
    <message>
        <source>Closing dimension</source>
        <translation>Závěrný člen</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kód</translation>
    </message>
    <message>
        <source>Coefficient of friction</source>
        <translation>Součinitel tření</translation>
    </message>
    <message>
        <source>Complete the class, or remove its letter.</source>
        <translation>Doplňte třídu, nebo odstraňte její písmeno.</translation>
    </message>
    <message>
        <source>Compliance</source>
        <translation>Poddajnost</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Rozpory</translation>
    </message>
    <message>
        <source>Copper, annealed</source>
        <translation>Měď, žíhaná</translation>
    </message>
    <message>
        <source>Correct the deviations to those of the class.</source>
        <translation>Opravte úchylky podle třídy.</translation>
    </message>
    <message>
        <source>Cylindricity has no general tolerance. State one on the drawing.</source>
        <translation>Válcovitost nemá všeobecnou toleranci. Předepište ji na výkrese.</translation>
    </message>
    <message>
        <source>DIN 6885-1 has a key {standard} mm wide for ⌀{size}. This keyway is {width} mm wide.</source>
        <translation>DIN 6885-1 má pro ⌀{size} pero šířky {standard} mm. Tato drážka je široká {width} mm.</translation>
    </message>
    <message>
        <source>DIN 6885-1 has keys for shafts of 6 to 500 mm, not {size} mm.</source>
        <translation>DIN 6885-1 má pera pro hřídele 6 až 500 mm, ne {size} mm.</translation>
    </message>
    <message>
        <source>DIN 6885-1 has no key {size} mm wide.</source>
        <translation>DIN 6885-1 nemá pero šířky {size} mm.</translation>
    </message>
    <message>
        <source>Designation</source>
        <translation>Označení</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Mezní úchylky</translation>
    </message>
    <message>
        <source>Deviations are in mm. Were those of {size} meant as µm?</source>
        <translation>Úchylky se zadávají v mm. Nebyly u {size} míněny v µm?</translation>
    </message>
    <message>
        <source>Deviations in {unit} at {size}</source>
        <translation>Úchylky v {unit} pro {size}</translation>
    </message>
    <message>
        <source>Deviations of {name}</source>
        <translation>Mezní úchylky pro {name}</translation>
    </message>
    <message>
        <source>Deviations, in line</source>
        <translation>Mezní úchylky, v řádku</translation>
    </message>
    <message>
        <source>Diameter ratios</source>
        <translation>Poměry průměrů</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Kóta</translation>
    </message>
    <message>
        <source>Dimension chain</source>
        <translation>Rozměrový řetězec</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Kóty</translation>
    </message>
    <message>
        <source>Dimensions every fitted hole and shaft that no dimension shows</source>
        <translation>Zakótuje všechny díry a hřídele s uložením, které dosud nemají kótu</translation>
    </message>
    <message>
        <source>Dimensions that are not matched: {count}</source>
        <translation>Nepřiřazené kóty: {count}</translation>
    </message>
    <message>
        <source>Dimensions that will change: {count}</source>
        <translation>Kóty, které se změní: {count}</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Směr</translation>
    </message>
    <message>
        <source>Dowel pin</source>
        <translation>Válcový kolík</translation>
    </message>
    <message>
        <source>Dowel pins of ISO 2338 have these diameters: {sizes}.</source>
        <translation>Válcové kolíky podle ISO 2338 mají tyto průměry: {sizes}.</translation>
    </message>
    <message>
        <source>Drawn bar</source>
        <translation>Tažená tyč</translation>
    </message>
    <message>
        <source>Drive fit</source>
        <translation>Těžce lisované uložení</translation>
    </message>
    <message>
        <source>Drops together and rattles.</source>
        <translation>Díly do sebe zapadnou a viklají se.</translation>
    </message>
    <message>
        <source>Easy-running fit</source>
        <translation>Točné uložení se znatelnou vůlí</translation>
    </message>
    <message>
        <source>Engaged length</source>
        <translation>Délka styku</translation>
    </message>
    <message>
        <source>Equal grade</source>
        <translation>Stejný stupeň</translation>
    </message>
    <message>
        <source>Equal tolerances</source>
        <translation>Stejné tolerance</translation>
    </message>
    <message>
        <source>Expansion in 10⁻⁶/K (steel has 12)</source>
        <translation>Roztažnost v 10⁻⁶/K (ocel má 12)</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Uložit protokol</translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation>Uložit protokol…</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Součinitel</translation>
    </message>
    <message>
        <source>Factor and angle</source>
        <translation>Součinitel a úhel</translation>
    </message>
    <message>
        <source>Factor of {name}</source>
        <translation>Součinitel členu {name}</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Selhalo</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Prvek</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Soubor</translation>
    </message>
    <message>
        <source>Fill in the sizes that are missing.</source>
        <translation>Doplňte chybějící rozměry.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Nález</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Nálezy</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Uložení</translation>
    </message>
    <message>
        <source>Fit in the bore</source>
        <translation>Uložení v dutině</translation>
    </message>
    <message>
        <source>Fit or class</source>
        <translation>Uložení nebo třída</translation>
    </message>
    <message>
        <source>Fit table</source>
        <translation>Tabulka uložení</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Uložení</translation>
    </message>
    <message>
        <source>Fits that heat and cold cannot join are left out.</source>
        <translation>Uložení, která nelze smontovat ohřevem a chlazením, jsou vynechána.</translation>
    </message>
    <message>
        <source>Fits: {fits}. Classes: {classes}. Materials: {materials}.</source>
        <translation>Uložení: {fits}. Třídy: {classes}. Materiály: {materials}.</translation>
    </message>
    <message>
        <source>Fitted bolt</source>
        <translation>Lícovaný šroub</translation>
    </message>
    <message>
        <source>Fitted bolts, plugs, rotors and the rims of gears.</source>
        <translation>Lícované šrouby, zátky, rotory a věnce ozubených kol.</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Opraveno</translation>
    </message>
    <message>
        <source>Flatness, by the longer side</source>
        <translation>Rovinnost, podle delší strany</translation>
    </message>
    <message>
        <source>For a ball bearing in steel or cast iron, whose inner ring turns under a normal load.</source>
        <translation>Pro kuličkové ložisko v oceli nebo litině, jehož vnitřní kroužek se otáčí při normálním zatížení.</translation>
    </message>
    <message>
        <source>For a bush in its housing. Its bore closes. For the shaft in it, ask for journal.</source>
        <translation>Pro pouzdro v tělese. Jeho díra se zúží. Pro hřídel v něm zadejte „journal“.</translation>
    </message>
    <message>
        <source>For a fitted bolt in a reamed hole.</source>
        <translation>Pro lícovaný šroub ve vystružené díře.</translation>
    </message>
    <message>
        <source>For a hydraulic piston. A piston that runs hot needs more clearance.</source>
        <translation>Pro hydraulický píst. Píst, který se zahřívá, potřebuje větší vůli.</translation>
    </message>
    <message>
        <source>For a keyed gear that comes off again. For one that stays for good, ask for drive.</source>
        <translation>Pro snímatelné ozubené kolo s perem. Pro trvale nasazené zadejte „drive“.</translation>
    </message>
    <message>
        <source>For a keyed hub that comes off again. The key carries the torque, not the fit.</source>
        <translation>Pro snímatelný náboj s perem. Točivý moment přenáší pero, ne uložení.</translation>
    </message>
    <message>
        <source>For a keyed rotor on its shaft.</source>
        <translation>Pro rotor s perem na hřídeli.</translation>
    </message>
    <message>
        <source>For a pivot or a hinge that has to bear dirt. For less play, ask for free-running.</source>
        <translation>Pro čep nebo závěs, který musí snést nečistoty. Pro menší vůli zadejte „free-running“.</translation>
    </message>
    <message>
        <source>For a shaft that turns in a plain bearing.</source>
        <translation>Pro hřídel, který se otáčí v kluzném ložisku.</translation>
    </message>
    <message>
        <source>For a spacer that only keeps a distance. To centre it closely, ask for locating.</source>
        <translation>Pro rozpěrný kroužek, který jen drží vzdálenost. Pro přesné středění zadejte „locating“.</translation>
    </message>
    <message>
        <source>For an angle, type the length of its shorter leg.</source>
        <translation>U úhlu zadejte délku jeho kratšího ramene.</translation>
    </message>
    <message>
        <source>For equal grades, every open link needs its size, as in “47 ?”.</source>
        <translation>Pro stejné stupně potřebuje každý otevřený člen svůj rozměr, např. „47 ?“.</translation>
    </message>
    <message>
        <source>Force fit</source>
        <translation>Uložení s velkým přesahem</translation>
    </message>
    <message>
        <source>Form, position</source>
        <translation>Tvar, poloha</translation>
    </message>
    <message>
        <source>Free running fit</source>
        <translation>Točné uložení s velkou vůlí</translation>
    </message>
    <message>
        <source>Free-running fit</source>
        <translation>Točné uložení s velkou vůlí</translation>
    </message>
    <message>
        <source>FreeCAD 1.1 prints the tolerance {meant} in µm, with no unit.</source>
        <translation>FreeCAD 1.1 tiskne toleranci {meant} v µm, bez jednotky.</translation>
    </message>
    <message>
        <source>FreeCAD draws an exploded view only in its window. Open the file there, and update the drawings.</source>
        <translation>FreeCAD kreslí rozložený pohled jen ve svém okně. Otevřete soubor tam a aktualizujte výkresy.</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Tření</translation>
    </message>
    <message>
        <source>From the dot product of its unit direction and the closing one</source>
        <translation>Ze skalárního součinu jednotkových vektorů tohoto a závěrného členu</translation>
    </message>
    <message>
        <source>From the model: the hub's smallest outer cylinder around the joint.</source>
        <translation>Z modelu: nejmenší vnější válec náboje kolem spoje.</translation>
    </message>
    <message>
        <source>From the model: the hub's smallest outer cylinder. Cylinders surround only {covered} of the joint's {length} mm, so check it.</source>
        <translation>Z modelu: nejmenší vnější válec náboje. Válce obklopují jen {covered} z {length} mm spoje, hodnotu proto zkontrolujte.</translation>
    </message>
    <message>
        <source>From the model: the shaft is solid here.</source>
        <translation>Z modelu: hřídel je zde plný.</translation>
    </message>
    <message>
        <source>From the model: the shaft's largest bore inside the joint.</source>
        <translation>Z modelu: největší dutina hřídele uvnitř spoje.</translation>
    </message>
    <message>
        <source>From the model: where the two faces overlap.</source>
        <translation>Z modelu: překrytí obou ploch.</translation>
    </message>
    <message>
        <source>From {dimension}, which shows no tolerance.</source>
        <translation>Z kóty {dimension}, která toleranci neudává.</translation>
    </message>
    <message>
        <source>From {dimension}, with the class in its label.</source>
        <translation>Z kóty {dimension}, s třídou z jejího textu.</translation>
    </message>
    <message>
        <source>From {dimension}, with the deviations in its label.</source>
        <translation>Z kóty {dimension}, s úchylkami z jejího textu.</translation>
    </message>
    <message>
        <source>From {dimension}, with the tolerance of its fit.</source>
        <translation>Z kóty {dimension}, s tolerancí jejího uložení.</translation>
    </message>
    <message>
        <source>From {dimension}, with the typed tolerance.</source>
        <translation>Z kóty {dimension}, se zadanou tolerancí.</translation>
    </message>
    <message>
        <source>From {names}.</source>
        <translation>Převzato z: {names}.</translation>
    </message>
    <message>
        <source>Fundamental deviation of {name}</source>
        <translation>Základní úchylka pro {name}</translation>
    </message>
    <message>
        <source>GO, new</source>
        <translation>Dobrá strana, nová</translation>
    </message>
    <message>
        <source>GO, worn out</source>
        <translation>Dobrá, opotřebená</translation>
    </message>
    <message>
        <source>Gauge table</source>
        <translation>Tabulka kalibrů</translation>
    </message>
    <message>
        <source>Gauge, sizes in mm</source>
        <translation>Kalibr, rozměry v mm</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Mezní kalibry</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>Ozubené kolo</translation>
    </message>
    <message>
        <source>Gears and bushes that stay on for good.</source>
        <translation>Trvale nasazená ozubená kola a pouzdra.</translation>
    </message>
    <message>
        <source>Gears and clutch plates that shift along a shaft, and hydraulic pistons.</source>
        <translation>Přesuvná kola a spojkové kotouče na hřídeli, hydraulické písty.</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Obecné</translation>
    </message>
    <message>
        <source>General tolerance</source>
        <translation>Všeob. tolerance</translation>
    </message>
    <message>
        <source>General tolerances</source>
        <translation>Všeobecné tolerance</translation>
    </message>
    <message>
        <source>General tolerances {designation}</source>
        <translation>Všeobecné tolerance {designation}</translation>
    </message>
    <message>
        <source>Give a class such as H7, or deviations such as +0.021/0.</source>
        <translation>Zadejte třídu, např. H7, nebo úchylky, např. +0.021/0.</translation>
    </message>
    <message>
        <source>Give a fit after the size, as in “25 H7/g6”.</source>
        <translation>Za rozměr uveďte uložení, např. „25 H7/g6“.</translation>
    </message>
    <message>
        <source>Give a fit such as H7/g6.</source>
        <translation>Zadejte uložení, např. H7/g6.</translation>
    </message>
    <message>
        <source>Give a fit to check, or a torque or an axial force to find one for.</source>
        <translation>Zadejte uložení ke kontrole, nebo točivý moment či axiální sílu, pro kterou se má najít.</translation>
    </message>
    <message>
        <source>Give a grade or a class after the size, as in “25 IT7” or “25 H7”.</source>
        <translation>Za rozměr uveďte stupeň nebo třídu, např. „25 IT7“ nebo „25 H7“.</translation>
    </message>
    <message>
        <source>Give a temperature for both parts or one for each, not all three.</source>
        <translation>Zadejte teplotu pro oba díly, nebo pro každý zvlášť, ne všechny tři.</translation>
    </message>
    <message>
        <source>Give both the load P and the load rating C.</source>
        <translation>Zadejte zatížení P i únosnost C.</translation>
    </message>
    <message>
        <source>Give either a fit such as H7/g6, or both the hole and the shaft.</source>
        <translation>Zadejte buď uložení, např. H7/g6, nebo díru i hřídel.</translation>
    </message>
    <message>
        <source>Give either a negative factor or “decreasing”, not both.</source>
        <translation>Zadejte buď záporný součinitel, nebo „decreasing“ (zmenšující), ne obojí.</translation>
    </message>
    <message>
        <source>Give either an angle or a direction in numbers, not both.</source>
        <translation>Zadejte buď úhel, nebo směr čísly, ne obojí.</translation>
    </message>
    <message>
        <source>Give it the class of its own side of the fit.</source>
        <translation>Dejte jí třídu její vlastní strany uložení.</translation>
    </message>
    <message>
        <source>Give no sign. For a tight fit, search by interference or by transition.</source>
        <translation>Nezadávejte znaménko. Těsné uložení hledejte podle přesahu nebo jako přechodné.</translation>
    </message>
    <message>
        <source>Give one class here, not {text}.</source>
        <translation>Zde zadejte jednu třídu, ne {text}.</translation>
    </message>
    <message>
        <source>Give one working temperature, for both parts or for each.</source>
        <translation>Zadejte jednu provozní teplotu, pro oba díly nebo pro každý zvlášť.</translation>
    </message>
    <message>
        <source>Give only one size for this part: its diameter.</source>
        <translation>Pro tento díl zadejte jen jeden rozměr: jeho průměr.</translation>
    </message>
    <message>
        <source>Give proposals from the list that proposals() returns.</source>
        <translation>Zadejte návrhy ze seznamu, který vrací proposals().</translation>
    </message>
    <message>
        <source>Give the drawing page to put it on.</source>
        <translation>Zadejte list výkresu, na který se to má umístit.</translation>
    </message>
    <message>
        <source>Give the feature one class in all of its fits, and change the other parts.</source>
        <translation>Dejte prvku ve všech jeho uloženích stejnou třídu a upravte protikusy.</translation>
    </message>
    <message>
        <source>Give the feature one tolerance.</source>
        <translation>Dejte prvku jedinou toleranci.</translation>
    </message>
    <message>
        <source>Give the fit to all of them, or correct the count.</source>
        <translation>Přiřaďte uložení všem, nebo opravte počet.</translation>
    </message>
    <message>
        <source>Give the greatest clearance and the greatest interference in {unit}.</source>
        <translation>Zadejte největší vůli a největší přesah v {unit}.</translation>
    </message>
    <message>
        <source>Give the hole and the shaft one size, or remove the fit.</source>
        <translation>Dejte díře a hřídeli stejný rozměr, nebo uložení odeberte.</translation>
    </message>
    <message>
        <source>Give the least and the greatest clearance in {unit}.</source>
        <translation>Zadejte nejmenší a největší vůli v {unit}.</translation>
    </message>
    <message>
        <source>Give the least and the greatest interference in {unit}.</source>
        <translation>Zadejte nejmenší a největší přesah v {unit}.</translation>
    </message>
    <message>
        <source>Give the load either as a word, or as P and C.</source>
        <translation>Zatížení zadejte buď slovem, nebo jako P a C.</translation>
    </message>
    <message>
        <source>Give the size alone, in mm and without a tolerance, not {text}.</source>
        <translation>Zadejte jen rozměr v mm bez tolerance, ne {text}.</translation>
    </message>
    <message>
        <source>Give the temperature of the other part too.</source>
        <translation>Zadejte také teplotu druhého dílu.</translation>
    </message>
    <message>
        <source>Give the tolerance as text, such as {text}.</source>
        <translation>Zadejte toleranci jako text, například {text}.</translation>
    </message>
    <message>
        <source>Give to selected</source>
        <translation>Přiřadit vybraným</translation>
    </message>
    <message>
        <source>Given: {facts}.</source>
        <translation>Zadáno: {facts}.</translation>
    </message>
    <message>
        <source>Gives the selected hole and shaft a fit, and writes it on their dimensions</source>
        <translation>Přiřadí vybrané díře a hřídeli uložení a zapíše je do jejich kót</translation>
    </message>
    <message>
        <source>Gives the sizes of the plug or snap gauge for a hole or a shaft</source>
        <translation>Určí rozměry válečkového nebo třmenového kalibru pro díru nebo hřídel</translation>
    </message>
    <message>
        <source>Go back to that size, or remove the fit and choose it again.</source>
        <translation>Vraťte se k tomuto rozměru, nebo uložení odeberte a zvolte znovu.</translation>
    </message>
    <message>
        <source>Goes together by hand when oiled.</source>
        <translation>Po naolejování lze složit rukou.</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Stupeň</translation>
    </message>
    <message>
        <source>Grade of the hole</source>
        <translation>Toleranční stupeň díry</translation>
    </message>
    <message>
        <source>Grade of the shaft</source>
        <translation>Toleranční stupeň hřídele</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Stupně</translation>
    </message>
    <message>
        <source>Greatest clearance</source>
        <translation>Největší vůle</translation>
    </message>
    <message>
        <source>Greatest closing dimension</source>
        <translation>Horní mezní rozměr závěrného členu</translation>
    </message>
    <message>
        <source>Greatest interference</source>
        <translation>Největší přesah</translation>
    </message>
    <message>
        <source>Greatest pressure</source>
        <translation>Největší tlak</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>Šedá litina</translation>
    </message>
    <message>
        <source>Grip is lost at</source>
        <translation>Sevření zaniká při</translation>
    </message>
    <message>
        <source>Groove for a retaining ring {name}.</source>
        <translation>Zápich pro pojistný kroužek {name}.</translation>
    </message>
    <message>
        <source>Growth of {material} at {temperature} °C</source>
        <translation>Dilatace materiálu {material} při {temperature} °C</translation>
    </message>
    <message>
        <source>H7/g6, 6204, gear</source>
        <translation>H7/g6, 6204, gear</translation>
    </message>
    <message>
        <source>Heat and cold cannot join these parts.</source>
        <translation>Tyto díly nelze smontovat ohřevem a chlazením.</translation>
    </message>
    <message>
        <source>Heating the hub past {limit} °C may soften it, and cooling the shaft too is not enough. It has to be pressed.</source>
        <translation>Ohřevem nad {limit} °C může náboj změknout a nestačí ani současné ochlazení hřídele. Spoj je nutné lisovat.</translation>
    </message>
    <message>
        <source>Heating the hub past {limit} °C may soften it. Cool the shaft too, or press.</source>
        <translation>Ohřevem nad {limit} °C může náboj změknout. Podchlaďte také hřídel, nebo lisujte.</translation>
    </message>
    <message>
        <source>Heavy drive fit</source>
        <translation>Těžce lisované uložení</translation>
    </message>
    <message>
        <source>Heavy load</source>
        <translation>Velké zatížení</translation>
    </message>
    <message>
        <source>Heavy shocks</source>
        <translation>Silné rázy</translation>
    </message>
    <message>
        <source>Highlight a fit with both a hole and a shaft.</source>
        <translation>Označte uložení, které má díru i hřídel.</translation>
    </message>
    <message>
        <source>Hinges, catches and parts to be welded, or wherever dirt or heat needs room.</source>
        <translation>Závěsy, západky a díly ke svaření, nebo tam, kde je třeba místo pro nečistoty či teplo.</translation>
    </message>
    <message>
        <source>Hold a side fixed</source>
        <translation>Pevně zadat jednu stranu</translation>
    </message>
    <message>
        <source>Hold one side fixed, not both: there would be nothing left to choose.</source>
        <translation>Pevně zadejte jen jednu stranu, ne obě: nezbylo by z čeho volit.</translation>
    </message>
    <message>
        <source>Holding force</source>
        <translation>Přenášená síla</translation>
    </message>
    <message>
        <source>Holding torque</source>
        <translation>Přenášený moment</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Díra</translation>
    </message>
    <message>
        <source>Hole and shaft</source>
        <translation>Díra a hřídel</translation>
    </message>
    <message>
        <source>Hole at °C</source>
        <translation>Díra při °C</translation>
    </message>
    <message>
        <source>Hole basis</source>
        <translation>Jednotná díra</translation>
    </message>
    <message>
        <source>Hole is bought</source>
        <translation>Díl s dírou se nakupuje</translation>
    </message>
    <message>
        <source>Hole material</source>
        <translation>Materiál díry</translation>
    </message>
    <message>
        <source>Hole or shaft?</source>
        <translation>Díra, nebo hřídel?</translation>
    </message>
    <message>
        <source>Hole {name}</source>
        <translation>Díra {name}</translation>
    </message>
    <message>
        <source>Hole {size} in {part}</source>
        <translation>Díra {size} v dílu {part}</translation>
    </message>
    <message>
        <source>Hole – shaft</source>
        <translation>Díra – hřídel</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Díry</translation>
    </message>
    <message>
        <source>Housing seat for {name}, as SKF advises.</source>
        <translation>Uložení v tělese pro {name} podle doporučení SKF.</translation>
    </message>
    <message>
        <source>How to mend it</source>
        <translation>Jak to opravit</translation>
    </message>
    <message>
        <source>Hub comes free at</source>
        <translation>Náboj se uvolní při</translation>
    </message>
    <message>
        <source>Hub outside mm</source>
        <translation>Vnější ⌀ náboje mm</translation>
    </message>
    <message>
        <source>Hub's outside diameter in mm</source>
        <translation>Vnější průměr náboje v mm</translation>
    </message>
    <message>
        <source>Hubs that slide along the key: H9 for the keyway in the shaft, D10 for the one in the hub.</source>
        <translation>Náboje posuvné po peru: H9 pro drážku v hřídeli, D10 pro drážku v náboji.</translation>
    </message>
    <message>
        <source>ISO 1938 has no gauges for the classes of ANSI B4.1.</source>
        <translation>ISO 1938 nemá kalibry pro třídy ANSI B4.1.</translation>
    </message>
    <message>
        <source>ISO 286 ends at {largest} mm, and {size} mm is beyond it.</source>
        <translation>ISO 286 končí u {largest} mm a {size} mm je více.</translation>
    </message>
    <message>
        <source>ISO 286 has no fundamental deviation {letters}.</source>
        <translation>ISO 286 nemá základní úchylku {letters}.</translation>
    </message>
    <message>
        <source>ISO 492 has this diameter of a ring from {least} to {most} mm, not {size} mm.</source>
        <translation>ISO 492 uvádí tento průměr kroužku od {least} do {most} mm, ne {size} mm.</translation>
    </message>
    <message>
        <source>ISO grades do not apply to printed parts. Model a clearance in mm, and print a test pair: 0.2 to 0.4 mm is a usual start.</source>
        <translation>Stupně ISO pro tištěné díly neplatí. Vymodelujte vůli v mm a vytiskněte zkušební dvojici: obvykle se začíná s 0.2 až 0.4 mm.</translation>
    </message>
    <message>
        <source>If the fit has to hold a load, check your parts with “fitbench press”.</source>
        <translation>Má-li uložení přenášet zatížení, ověřte své díly příkazem „fitbench press“.</translation>
    </message>
    <message>
        <source>If the inner ring need not slide, the shaft can be h6.</source>
        <translation>Nemusí-li se vnitřní kroužek posouvat, může být hřídel h6.</translation>
    </message>
    <message>
        <source>In a direction, put a space after each comma, and write decimals with a point.</source>
        <translation>Ve směru dejte za každou čárku mezeru a desetinná čísla pište s tečkou.</translation>
    </message>
    <message>
        <source>In degrees to the closing dimension, as in 60 or 60 ±0.5</source>
        <translation>Ve stupních vůči závěrnému členu, např. 60 nebo 60 ±0.5</translation>
    </message>
    <message>
        <source>In the list, Space reverses the highlighted link.</source>
        <translation>Mezerník v seznamu obrátí směr označeného členu.</translation>
    </message>
    <message>
        <source>In the view: 0 is to the right, and 90 is upwards.</source>
        <translation>V pohledu: 0 je doprava a 90 nahoru.</translation>
    </message>
    <message>
        <source>In this FreeCAD it refers to another edge than when it was saved. Use the FreeCAD that saved the file.</source>
        <translation>V tomto FreeCADu kóta odkazuje na jinou hranu než při uložení souboru. Použijte FreeCAD, který soubor uložil.</translation>
    </message>
    <message>
        <source>In {text}, give every size in the same unit.</source>
        <translation>V zápisu {text} uveďte všechny rozměry ve stejné jednotce.</translation>
    </message>
    <message>
        <source>In {text}, the size could be in inches or in mm. Write its unit right after it.</source>
        <translation>V zápisu {text} může být rozměr v palcích i v mm. Napište jednotku hned za něj.</translation>
    </message>
    <message>
        <source>In {text}, write the smaller number first.</source>
        <translation>V zápisu {text} uveďte nejprve menší číslo.</translation>
    </message>
    <message>
        <source>In {text}, write the upper deviation first.</source>
        <translation>V zápisu {text} uveďte nejprve horní mezní úchylku.</translation>
    </message>
    <message>
        <source>In {text}, {rest} is not understood. You can add: {choices}.</source>
        <translation>V zápisu {text} nelze rozpoznat {rest}. Můžete doplnit: {choices}.</translation>
    </message>
    <message>
        <source>Inch fits</source>
        <translation>Palcová uložení</translation>
    </message>
    <message>
        <source>Inner ring turns</source>
        <translation>Otáčí se vnitřní kroužek</translation>
    </message>
    <message>
        <source>Inner width {size} in {part}</source>
        <translation>Vnitřní šířka {size} v dílu {part}</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Přesah</translation>
    </message>
    <message>
        <source>Interference fit</source>
        <translation>Uložení s přesahem</translation>
    </message>
    <message>
        <source>Interference in the bore</source>
        <translation>Přesah v dutině</translation>
    </message>
    <message>
        <source>Interference {unit}</source>
        <translation>Přesah {unit}</translation>
    </message>
    <message>
        <source>Is pressed in cold.</source>
        <translation>Lisuje se za studena.</translation>
    </message>
    <message>
        <source>Is tapped home with a mallet.</source>
        <translation>Naráží se lehce paličkou.</translation>
    </message>
    <message>
        <source>It belongs to no view of a part on a page.</source>
        <translation>Kóta nepatří k žádnému pohledu na díl na listu.</translation>
    </message>
    <message>
        <source>It could be a diameter or a width of {size}. Type ⌀ for the diameter.</source>
        <translation>Může jít o průměr i o šířku {size}. U průměru napište ⌀.</translation>
    </message>
    <message>
        <source>It disagrees with the fit, {fit}.</source>
        <translation>Neodpovídá uložení {fit}.</translation>
    </message>
    <message>
        <source>It does not change the closing dimension, so it cannot be solved.</source>
        <translation>Člen nemění závěrný člen, a proto jej nelze vypočítat.</translation>
    </message>
    <message>
        <source>It does not measure between two points or two parallel lines. Make it again.</source>
        <translation>Kóta neměří mezi dvěma body ani dvěma rovnoběžkami. Vytvořte ji znovu.</translation>
    </message>
    <message>
        <source>It has no ⌀, and in the FreeCAD that saved the file it may measure something else. Type ⌀ in its label, or use that FreeCAD.</source>
        <translation>Kóta nemá ⌀ a ve FreeCADu, který soubor uložil, může měřit něco jiného. Napište do jejího textu ⌀, nebo použijte onen FreeCAD.</translation>
    </message>
    <message>
        <source>It has the author's own tolerance, which is kept.</source>
        <translation>Kóta má autorovu vlastní toleranci, která zůstává.</translation>
    </message>
    <message>
        <source>It is a copy of {fit}, and has no faces of its own.</source>
        <translation>Je to kopie uložení {fit} a nemá vlastní plochy.</translation>
    </message>
    <message>
        <source>It is a hole</source>
        <translation>Je to díra</translation>
    </message>
    <message>
        <source>It is a radius, which takes no class. Dimension the diameter.</source>
        <translation>Jde o poloměr, a tomu se třída nepřiřazuje. Zakótujte průměr.</translation>
    </message>
    <message>
        <source>It is a reference dimension, which takes no tolerance.</source>
        <translation>Jde o informativní kótu, která se netoleruje.</translation>
    </message>
    <message>
        <source>It is a shaft</source>
        <translation>Je to hřídel</translation>
    </message>
    <message>
        <source>It is a thread, which takes no fit.</source>
        <translation>Jde o závit, a tomu se uložení nepřiřazuje.</translation>
    </message>
    <message>
        <source>It is bought, and gets no label</source>
        <translation>Nakupovaný díl, bez zápisu</translation>
    </message>
    <message>
        <source>It is less than half round, as a rounded edge is. It is no hole and no shaft.</source>
        <translation>Prvek tvoří méně než půlkruh, stejně jako zaoblená hrana. Není to díra ani hřídel.</translation>
    </message>
    <message>
        <source>It is not clear which size its tolerance belongs to. Remove the tolerance first.</source>
        <translation>Není jasné, ke kterému rozměru tolerance kóty patří. Nejprve toleranci odstraňte.</translation>
    </message>
    <message>
        <source>It is not clear which size {text} belongs to. Remove it first.</source>
        <translation>Není jasné, ke kterému rozměru patří zápis {text}. Nejprve jej odstraňte.</translation>
    </message>
    <message>
        <source>It is not on a circle. Dimension it in a view along its axis.</source>
        <translation>Kóta není na kružnici. Zakótujte prvek v pohledu ve směru jeho osy.</translation>
    </message>
    <message>
        <source>It is on a screw or a nut. To give it a fit, select it.</source>
        <translation>Kóta je na šroubu nebo matici. Má-li dostat uložení, vyberte ji.</translation>
    </message>
    <message>
        <source>It is only half round. To give it a class, select it.</source>
        <translation>Prvek je jen půlkruhový. Má-li dostat třídu, vyberte jej.</translation>
    </message>
    <message>
        <source>It is theoretically exact, and so takes no tolerance.</source>
        <translation>Kóta je teoreticky přesná, a proto se netoleruje.</translation>
    </message>
    <message>
        <source>It measures a hole.</source>
        <translation>Kóta měří díru.</translation>
    </message>
    <message>
        <source>It measures a shaft.</source>
        <translation>Kóta měří hřídel.</translation>
    </message>
    <message>
        <source>It measures half of the diameter. Dimension the whole diameter, or type the class.</source>
        <translation>Kóta měří polovinu průměru. Zakótujte celý průměr, nebo třídu napište ručně.</translation>
    </message>
    <message>
        <source>It measures no diameter and no width in the plane of its view.</source>
        <translation>Kóta neměří v rovině svého pohledu průměr ani šířku.</translation>
    </message>
    <message>
        <source>It measures no length.</source>
        <translation>Kóta neměří délku.</translation>
    </message>
    <message>
        <source>It reads 0 in this FreeCAD, which may number the edges differently. Use the FreeCAD that saved the file, or make it again.</source>
        <translation>Kóta udává 0 v tomto FreeCADu, který může číslovat hrany jinak. Použijte FreeCAD, který soubor uložil, nebo ji vytvořte znovu.</translation>
    </message>
    <message>
        <source>It reads 0: the edge or vertex that it refers to is gone. Make it again.</source>
        <translation>Kóta udává 0: hrana nebo vrchol, na který odkazuje, už neexistuje. Vytvořte ji znovu.</translation>
    </message>
    <message>
        <source>It says {size}, but {other} says {other_size} for the same feature.</source>
        <translation>Kóta uvádí {size}, ale {other} uvádí pro stejný prvek {other_size}.</translation>
    </message>
    <message>
        <source>It shows a stored fit, so the class from TechDraw's tool is removed.</source>
        <translation>Kóta zobrazuje již přiřazené uložení, proto se třída z nástroje TechDraw odstraní.</translation>
    </message>
    <message>
        <source>It shows both a hole and a shaft.</source>
        <translation>Kóta udává díru i hřídel.</translation>
    </message>
    <message>
        <source>It shows no tolerance. Type one, or choose a general tolerance.</source>
        <translation>Kóta toleranci neudává. Zadejte ji, nebo zvolte všeobecnou toleranci.</translation>
    </message>
    <message>
        <source>Its class has a letter but no grade. Complete it or remove it.</source>
        <translation>Třída kóty má písmeno, ale nemá stupeň. Doplňte ji, nebo odstraňte.</translation>
    </message>
    <message>
        <source>Its dimension is gone. Type its size, or remove it.</source>
        <translation>Jeho kóta už neexistuje. Zadejte jeho rozměr, nebo jej odeberte.</translation>
    </message>
    <message>
        <source>Its faces on {part} are gone.</source>
        <translation>Plochy uložení na dílu {part} už neexistují.</translation>
    </message>
    <message>
        <source>Its features on {part} differ in size, from {least} to {most} mm.</source>
        <translation>Prvky uložení na dílu {part} mají různé rozměry, od {least} do {most} mm.</translation>
    </message>
    <message>
        <source>Its fit has a problem and cannot be shown. Read the fit's Status.</source>
        <translation>Uložení kóty má problém a nelze je zobrazit. Přečtěte si jeho vlastnost Status.</translation>
    </message>
    <message>
        <source>Its label is typed, and its edges have another size. Type the class as well.</source>
        <translation>Text kóty je zadán ručně a její hrany mají jiný rozměr. Napište ručně i třídu.</translation>
    </message>
    <message>
        <source>Its limits count from {size}, not from {round} mm.</source>
        <translation>Mezní rozměry se počítají od {size}, ne od {round} mm.</translation>
    </message>
    <message>
        <source>Its page names several general tolerances. Choose the one that holds.</source>
        <translation>List uvádí několik všeobecných tolerancí. Zvolte tu, která platí.</translation>
    </message>
    <message>
        <source>Its text already has a tolerance. Remove it first.</source>
        <translation>Text kóty už toleranci obsahuje. Nejprve ji odstraňte.</translation>
    </message>
    <message>
        <source>Its text names a thread, and a thread takes no fit.</source>
        <translation>Text kóty označuje závit, a tomu se uložení nepřiřazuje.</translation>
    </message>
    <message>
        <source>Its text names a thread.</source>
        <translation>Text kóty označuje závit.</translation>
    </message>
    <message>
        <source>Its text says {typed} mm, but it measures {measured} mm.</source>
        <translation>Text kóty uvádí {typed} mm, ale kóta měří {measured} mm.</translation>
    </message>
    <message>
        <source>Its text says {unit}, but its value is in another unit. Remove the unit first.</source>
        <translation>Text kóty uvádí {unit}, ale její hodnota je v jiné jednotce. Nejprve jednotku odstraňte.</translation>
    </message>
    <message>
        <source>Its tolerance cannot be read with certainty.</source>
        <translation>Toleranci kóty nelze spolehlivě přečíst.</translation>
    </message>
    <message>
        <source>Its value differs from the size of its edges. Recompute the page.</source>
        <translation>Hodnota kóty se liší od rozměru jejích hran. Přepočítejte list.</translation>
    </message>
    <message>
        <source>Its view does not show {part} where the model has it. Recompute, or make the view from the part itself.</source>
        <translation>Pohled kóty neukazuje díl {part} tam, kde je v modelu. Přepočítejte dokument, nebo vytvořte pohled přímo z dílu.</translation>
    </message>
    <message>
        <source>Its view has breaks in two directions. Use a view with breaks in one direction, or none.</source>
        <translation>Pohled kóty je přerušen ve dvou směrech. Použijte pohled přerušený v jednom směru, nebo bez přerušení.</translation>
    </message>
    <message>
        <source>Its view is a detail of a detail. Dimension it in another view.</source>
        <translation>Pohled kóty je detail z detailu. Kótujte v jiném pohledu.</translation>
    </message>
    <message>
        <source>Its view is a section of a detail. Dimension it in another view.</source>
        <translation>Pohled kóty je řez detailem. Kótujte v jiném pohledu.</translation>
    </message>
    <message>
        <source>Its view is an aligned section. Dimension it in another view, or type the class.</source>
        <translation>Pohled kóty je rozvinutý řez. Kótujte v jiném pohledu, nebo třídu napište ručně.</translation>
    </message>
    <message>
        <source>Its view is coarse. Switch off the view's Coarse View.</source>
        <translation>Pohled kóty je hrubý. Vypněte jeho vlastnost Coarse View.</translation>
    </message>
    <message>
        <source>Its view is in perspective. Dimension it in another view.</source>
        <translation>Pohled kóty je v perspektivě. Kótujte v jiném pohledu.</translation>
    </message>
    <message>
        <source>Its view is not drawn in this FreeCAD. Update the page, or use the FreeCAD that saved the file.</source>
        <translation>Pohled kóty není v tomto FreeCADu vykreslen. Aktualizujte list, nebo použijte FreeCAD, který soubor uložil.</translation>
    </message>
    <message>
        <source>Its view is not drawn. Update the page, or repair the part that it shows.</source>
        <translation>Pohled kóty není vykreslen. Aktualizujte list, nebo opravte díl, který zobrazuje.</translation>
    </message>
    <message>
        <source>Its view shows no part. Make the view from the part itself.</source>
        <translation>Pohled kóty nezobrazuje žádný díl. Vytvořte pohled přímo z dílu.</translation>
    </message>
    <message>
        <source>J exists in grades 6 to 8 only.</source>
        <translation>J existuje jen ve stupních 6 až 8.</translation>
    </message>
    <message>
        <source>Joining</source>
        <translation>Montáž</translation>
    </message>
    <message>
        <source>Joining temperature</source>
        <translation>Montážní teplota</translation>
    </message>
    <message>
        <source>K in grades coarser than IT8 ends at 3 mm.</source>
        <translation>K ve stupních hrubších než IT8 končí u 3 mm.</translation>
    </message>
    <message>
        <source>Keep the class that is meant, and delete the others.</source>
        <translation>Ponechte správnou třídu a ostatní smažte.</translation>
    </message>
    <message>
        <source>Keep the table's other rows</source>
        <translation>Ponechat ostatní řádky tabulky</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Pero</translation>
    </message>
    <message>
        <source>Key {section} on ⌀{size}.</source>
        <translation>Pero {section} na ⌀{size}.</translation>
    </message>
    <message>
        <source>Keyed pulleys, gears, couplings and hand wheels that have to come off again.</source>
        <translation>Řemenice, ozubená kola, spojky a ruční kola s perem, které se mají dát sejmout.</translation>
    </message>
    <message>
        <source>Keyway in the hub, after DIN 6885-1.</source>
        <translation>Drážka pro pero v náboji podle DIN 6885-1.</translation>
    </message>
    <message>
        <source>Keyway in the shaft, after DIN 6885-1.</source>
        <translation>Drážka pro pero v hřídeli podle DIN 6885-1.</translation>
    </message>
    <message>
        <source>Keyways in shaft and hub, under shock or reversing load.</source>
        <translation>Drážky v hřídeli i náboji, při rázovém nebo střídavém zatížení.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>Known by its sizes and its name, {name}.</source>
        <translation>Rozpoznáno podle rozměrů a názvu, {name}.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Text kóty</translation>
    </message>
    <message>
        <source>Labels in {file} are out of date in the saved file, and were corrected now. Look at the pages, and save.</source>
        <translation>Texty kót v {file} jsou v uloženém souboru zastaralé a nyní byly opraveny. Prohlédněte si listy a soubor uložte.</translation>
    </message>
    <message>
        <source>Labels in {file} are out of date. Update the drawings.</source>
        <translation>Texty kót v {file} jsou zastaralé. Aktualizujte výkresy.</translation>
    </message>
    <message>
        <source>Least clearance</source>
        <translation>Nejmenší vůle</translation>
    </message>
    <message>
        <source>Least closing dimension</source>
        <translation>Dolní mezní rozměr závěrného členu</translation>
    </message>
    <message>
        <source>Least interference</source>
        <translation>Nejmenší přesah</translation>
    </message>
    <message>
        <source>Least pressure</source>
        <translation>Nejmenší tlak</translation>
    </message>
    <message>
        <source>Leave at least {size} mm between the groove and the end.</source>
        <translation>Mezi zápichem a čelem ponechte alespoň {size} mm.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Délka</translation>
    </message>
    <message>
        <source>Length mm</source>
        <translation>Délka mm</translation>
    </message>
    <message>
        <source>Length of the joint in mm</source>
        <translation>Délka spoje v mm</translation>
    </message>
    <message>
        <source>Letter of the hole</source>
        <translation>Písmeno díry</translation>
    </message>
    <message>
        <source>Letter of the shaft</source>
        <translation>Písmeno hřídele</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Písmena</translation>
    </message>
    <message>
        <source>Light drive fit</source>
        <translation>Lehce lisované uložení</translation>
    </message>
    <message>
        <source>Light load</source>
        <translation>Malé zatížení</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Mezní rozměry</translation>
    </message>
    <message>
        <source>Limits and fits</source>
        <translation>Tolerance a uložení</translation>
    </message>
    <message>
        <source>Limits of {size}</source>
        <translation>Mezní rozměry pro {size}</translation>
    </message>
    <message>
        <source>Limits {unit}</source>
        <translation>Meze {unit}</translation>
    </message>
    <message>
        <source>Limits, in line</source>
        <translation>Mezní rozměry, v řádku</translation>
    </message>
    <message>
        <source>Linear bushing</source>
        <translation>Lineární pouzdro</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Člen</translation>
    </message>
    <message>
        <source>Link {name}: {cause}</source>
        <translation>Člen {name}: {cause}</translation>
    </message>
    <message>
        <source>Link {number}</source>
        <translation>Člen {number}</translation>
    </message>
    <message>
        <source>Linked files that also need these fits</source>
        <translation>Odkazované soubory, které tato uložení také potřebují</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Členy</translation>
    </message>
    <message>
        <source>Lists every fit and every pair, and checks the drawings</source>
        <translation>Vypíše všechna uložení a dvojice a zkontroluje výkresy</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Zatížení</translation>
    </message>
    <message>
        <source>Locating fit</source>
        <translation>Smykové (středicí) uložení</translation>
    </message>
    <message>
        <source>Locational clearance fit</source>
        <translation>Středicí uložení s vůlí</translation>
    </message>
    <message>
        <source>Locational interference fit</source>
        <translation>Středicí uložení s přesahem</translation>
    </message>
    <message>
        <source>Locational transition fit</source>
        <translation>Středicí uložení přechodné</translation>
    </message>
    <message>
        <source>Looking for the bought part</source>
        <translation>Hledá se nakupovaný díl</translation>
    </message>
    <message>
        <source>Looking for the mating part</source>
        <translation>Hledá se protikus</translation>
    </message>
    <message>
        <source>Looks up ISO 2768 for a size, and puts its note on the page</source>
        <translation>Vyhledá pro rozměr hodnoty ISO 2768 a vloží jejich zápis na list</translation>
    </message>
    <message>
        <source>Loose fit</source>
        <translation>Volné uložení</translation>
    </message>
    <message>
        <source>Loose running fit</source>
        <translation>Volné točné uložení</translation>
    </message>
    <message>
        <source>Looser than at 20 °C</source>
        <translation>Volnější než při 20 °C</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Dolní úch.</translation>
    </message>
    <message>
        <source>Lower {unit}</source>
        <translation>Dolní {unit}</translation>
    </message>
    <message>
        <source>Materials for temperature and press fits</source>
        <translation>Materiály pro teplotu a nalisované spoje</translation>
    </message>
    <message>
        <source>Max.</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>Mean clearance</source>
        <translation>Střední vůle</translation>
    </message>
    <message>
        <source>Measured size</source>
        <translation>Naměřený rozměr</translation>
    </message>
    <message>
        <source>Medium drive fit</source>
        <translation>Středně lisované uložení</translation>
    </message>
    <message>
        <source>Medium running fit</source>
        <translation>Točné uložení se střední vůlí</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Opravit</translation>
    </message>
    <message>
        <source>Mend findings</source>
        <translation>Opravit nálezy</translation>
    </message>
    <message>
        <source>Mends the selected findings, or all that have one right answer</source>
        <translation>Opraví vybrané nálezy, nebo všechny, které mají jediné správné řešení</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Middle of the closing dimension</source>
        <translation>Střední rozměr závěrného členu</translation>
    </message>
    <message>
        <source>Min.</source>
        <translation>Min.</translation>
    </message>
    <message>
        <source>Missed by up to {by}: it has to be {range}.</source>
        <translation>Nesplněno až o {by}: požadavek je {range}.</translation>
    </message>
    <message>
        <source>Missed: up to {below} below and {above} above the required {range}.</source>
        <translation>Nesplněno: až o {below} pod a o {above} nad požadovaným rozsahem {range}.</translation>
    </message>
    <message>
        <source>Missed: up to {by} above the required {range}.</source>
        <translation>Nesplněno: až o {by} nad požadovaným rozsahem {range}.</translation>
    </message>
    <message>
        <source>Missed: up to {by} below the required {range}.</source>
        <translation>Nesplněno: až o {by} pod požadovaným rozsahem {range}.</translation>
    </message>
    <message>
        <source>Model it within the limits, or change the fit.</source>
        <translation>Vymodelujte prvek v mezních rozměrech, nebo změňte uložení.</translation>
    </message>
    <message>
        <source>Modelled with {amount} µm of interference.</source>
        <translation>Vymodelováno s přesahem {amount} µm.</translation>
    </message>
    <message>
        <source>Modelled with {amount} µm of play.</source>
        <translation>Vymodelováno s vůlí {amount} µm.</translation>
    </message>
    <message>
        <source>Modulus in MPa (steel has 210000)</source>
        <translation>Modul pružnosti v MPa (ocel má 210000)</translation>
    </message>
    <message>
        <source>NO GO</source>
        <translation>Zmetková strana</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Near misses</source>
        <translation>Téměř lícující dvojice</translation>
    </message>
    <message>
        <source>Needs a firm push of the hand.</source>
        <translation>Vyžaduje silný tlak ruky.</translation>
    </message>
    <message>
        <source>Needs a heavy press, or a heated hub.</source>
        <translation>Vyžaduje velkou lisovací sílu nebo ohřátý náboj.</translation>
    </message>
    <message>
        <source>Needs a light press.</source>
        <translation>Vyžaduje lehké zalisování.</translation>
    </message>
    <message>
        <source>Neither side</source>
        <translation>Žádná</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nový</translation>
    </message>
    <message>
        <source>New fits</source>
        <translation>Nová uložení</translation>
    </message>
    <message>
        <source>No answer: the known links alone need {lacking} more than the closing tolerance.</source>
        <translation>Nemá řešení: už známé členy potřebují o {lacking} více, než je tolerance závěrného členu.</translation>
    </message>
    <message>
        <source>No answer: the known links leave too little tolerance to share.</source>
        <translation>Nemá řešení: známé členy nechávají k rozdělení příliš malou toleranci.</translation>
    </message>
    <message>
        <source>No answer: the known links use all of the closing tolerance.</source>
        <translation>Nemá řešení: známé členy vyčerpají celou toleranci závěrného členu.</translation>
    </message>
    <message>
        <source>No answer: the unknown link would be negative. Check the links' directions.</source>
        <translation>Nemá řešení: neznámý člen by byl záporný. Zkontrolujte směry členů.</translation>
    </message>
    <message>
        <source>No class</source>
        <translation>Bez třídy</translation>
    </message>
    <message>
        <source>No class is known for the housing of so small a bush.</source>
        <translation>Pro těleso tak malého pouzdra není známa žádná třída.</translation>
    </message>
    <message>
        <source>No cylinder of the hub surrounds the joint. Type its outside diameter.</source>
        <translation>Spoj neobklopuje žádný válec náboje. Zadejte vnější průměr náboje.</translation>
    </message>
    <message>
        <source>No dimension is added: the FreeCAD that saved this file numbers edges differently from this one.</source>
        <translation>Žádná kóta se nepřidá: FreeCAD, který soubor uložil, čísluje hrany jinak než tento.</translation>
    </message>
    <message>
        <source>No dimension shows {size} of {part}.</source>
        <translation>Rozměr {size} dílu {part} neudává žádná kóta.</translation>
    </message>
    <message>
        <source>No feature is behind {name}, so the class belongs to it alone.</source>
        <translation>Ke kótě {name} nepatří žádný prvek, třída proto platí jen pro ni.</translation>
    </message>
    <message>
        <source>No fit applies to its feature.</source>
        <translation>Pro prvek kóty neplatí žádné uložení.</translation>
    </message>
    <message>
        <source>No fit stays inside that range. These come nearest.</source>
        <translation>Do tohoto rozsahu se nevejde žádné uložení. Tato jsou nejblíže.</translation>
    </message>
    <message>
        <source>No fit yet</source>
        <translation>Zatím bez uložení</translation>
    </message>
    <message>
        <source>No friction is listed for {material}, {joining}. A low value is taken: {value}.</source>
        <translation>Pro kombinaci {material}, {joining} není tření uvedeno. Použije se nízká hodnota: {value}.</translation>
    </message>
    <message>
        <source>No hole or shaft of ⌀{size} lies on this circle. If it needs a class, select the dimension and choose one.</source>
        <translation>Na této kružnici neleží díra ani hřídel ⌀{size}. Potřebuje-li kóta třídu, vyberte ji a třídu zvolte.</translation>
    </message>
    <message>
        <source>No interference holds this load with these safeties. Lengthen the joint, or take a thicker hub or a stronger material.</source>
        <translation>Toto zatížení s těmito bezpečnostmi nepřenese žádný přesah. Prodlužte spoj, nebo zvolte tlustší náboj či pevnější materiál.</translation>
    </message>
    <message>
        <source>No link has a direction in numbers. Angles count from the closing dimension.</source>
        <translation>Žádný člen nemá směr zadaný čísly. Úhly se počítají od závěrného členu.</translation>
    </message>
    <message>
        <source>No listed fit answers that at this size.</source>
        <translation>Při tomto rozměru nevyhovuje žádné uložení ze seznamu.</translation>
    </message>
    <message>
        <source>No listed fit contains the sizes as modelled.</source>
        <translation>Vymodelovaným rozměrům nevyhovuje žádné uložení ze seznamu.</translation>
    </message>
    <message>
        <source>No listed purpose</source>
        <translation>Žádný z uvedených účelů</translation>
    </message>
    <message>
        <source>No part on this page has a fit.</source>
        <translation>Žádný díl na tomto listu nemá uložení.</translation>
    </message>
    <message>
        <source>No retaining ring has a groove {size} mm wide.</source>
        <translation>Žádný pojistný kroužek nemá zápich šířky {size} mm.</translation>
    </message>
    <message>
        <source>No shaft of one part sits in a hole of the other. Select two faces.</source>
        <translation>Žádný hřídel jednoho dílu není v díře druhého. Vyberte dvě plochy.</translation>
    </message>
    <message>
        <source>No source confirms {figure}.</source>
        <translation>Žádný zdroj nepotvrzuje {figure}.</translation>
    </message>
    <message>
        <source>No view shows this feature clearly enough to take a dimension.</source>
        <translation>Žádný pohled neukazuje tento prvek dost zřetelně, aby šel zakótovat.</translation>
    </message>
    <message>
        <source>No, only here</source>
        <translation>Ne, jen zde</translation>
    </message>
    <message>
        <source>Nominal inches</source>
        <translation>Jmenovitý, palce</translation>
    </message>
    <message>
        <source>Nominal mm</source>
        <translation>Jmenovitý, mm</translation>
    </message>
    <message>
        <source>None: the preferred fits of ISO 286</source>
        <translation>Žádný: uložení podle ISO 286</translation>
    </message>
    <message>
        <source>Normal key</source>
        <translation>Pero s běžným uložením</translation>
    </message>
    <message>
        <source>Normal load</source>
        <translation>Normální zatížení</translation>
    </message>
    <message>
        <source>Not shared</source>
        <translation>Nerozdělovat</translation>
    </message>
    <message>
        <source>Not to scale</source>
        <translation>Není v měřítku</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>Number of standard deviations</source>
        <translation>Počet směrodatných odchylek</translation>
    </message>
    <message>
        <source>OK stores all of these seats.</source>
        <translation>OK uloží všechna tato uložení.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Of several open links, this one takes the rest.</source>
        <translation>Z několika otevřených členů dostane tento zbytek tolerance.</translation>
    </message>
    <message>
        <source>Off the axis</source>
        <translation>Vyosení</translation>
    </message>
    <message>
        <source>One size has a second tolerance, {text}.</source>
        <translation>Jeden rozměr má druhou toleranci, {text}.</translation>
    </message>
    <message>
        <source>One value belongs here. If brackets or a colon are part of it, use quotes.</source>
        <translation>Sem patří jedna hodnota. Obsahuje-li závorky nebo dvojtečku, dejte ji do uvozovek.</translation>
    </message>
    <message>
        <source>Only a fixed joint, which proves little: the parts could be pressed, glued or screwed. Assumed: the fit only locates them.</source>
        <translation>Jen pevný spoj, z něhož mnoho neplyne: díly mohou být slisované, slepené nebo sešroubované. Předpoklad: uložení je pouze středí.</translation>
    </message>
    <message>
        <source>Only an open link, such as “47 ?”, can be the balancing link.</source>
        <translation>Vyrovnávacím členem může být jen otevřený člen, např. „47 ?“.</translation>
    </message>
    <message>
        <source>Only metric bearings are covered. Inch bearings have other tolerances.</source>
        <translation>Zahrnuta jsou jen metrická ložiska. Palcová ložiska mají jiné tolerance.</translation>
    </message>
    <message>
        <source>Only one link can be unknown or balancing, but {one} and {other} are.</source>
        <translation>Neznámý nebo vyrovnávací může být jen jeden člen, ale jsou to {one} i {other}.</translation>
    </message>
    <message>
        <source>Only parallelism takes a length beside the size.</source>
        <translation>Délka se vedle rozměru zadává jen u rovnoběžnosti.</translation>
    </message>
    <message>
        <source>Open links</source>
        <translation>Otevřené členy</translation>
    </message>
    <message>
        <source>Open the file, or put it back where the drawing expects it.</source>
        <translation>Otevřete soubor, nebo jej vraťte tam, kde jej výkres očekává.</translation>
    </message>
    <message>
        <source>Or cool the shaft to</source>
        <translation>Nebo ochladit hřídel na</translation>
    </message>
    <message>
        <source>Or give {size} as the nominal size.</source>
        <translation>Nebo zadejte {size} jako jmenovitý rozměr.</translation>
    </message>
    <message>
        <source>Or heat the hub to</source>
        <translation>Nebo ohřát náboj na</translation>
    </message>
    <message>
        <source>Order h6: one source says that h9 is supplied otherwise.</source>
        <translation>Objednejte h6: podle jednoho zdroje se jinak dodává h9.</translation>
    </message>
    <message>
        <source>Order h9: one source says that h10 is supplied otherwise.</source>
        <translation>Objednejte h9: podle jednoho zdroje se jinak dodává h10.</translation>
    </message>
    <message>
        <source>Other deviation of {name}</source>
        <translation>Druhá mezní úchylka pro {name}</translation>
    </message>
    <message>
        <source>Outer ring turns</source>
        <translation>Otáčí se vnější kroužek</translation>
    </message>
    <message>
        <source>Outer width {size} on {part}</source>
        <translation>Vnější šířka {size} na dílu {part}</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Výstup</translation>
    </message>
    <message>
        <source>Overwrite the author's tolerances</source>
        <translation>Přepsat autorovy tolerance</translation>
    </message>
    <message>
        <source>Overwriting replaces the one from the other file.</source>
        <translation>Přepsáním se nahradí uložení z druhého souboru.</translation>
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
        <translation>List</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Dvojice</translation>
    </message>
    <message>
        <source>Pair {number}: {size}, {length} long</source>
        <translation>Dvojice {number}: {size}, délka {length}</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Dvojice</translation>
    </message>
    <message>
        <source>Pairs: {pairs}. Findings: {findings}. Notes: {notes}.</source>
        <translation>Dvojice: {pairs}. Nálezy: {findings}. Poznámky: {notes}.</translation>
    </message>
    <message>
        <source>Parallelism</source>
        <translation>Rovnoběžnost</translation>
    </message>
    <message>
        <source>Parallelism needs the length of the longer of the two features.</source>
        <translation>Rovnoběžnost potřebuje délku delšího z obou prvků.</translation>
    </message>
    <message>
        <source>Parts that are centred but do not run: spacers, collars, guides and change gears.</source>
        <translation>Díly, které se středí, ale neběží: rozpěrky, kroužky, vedení a výměnná kola.</translation>
    </message>
    <message>
        <source>Perpendicularity, by the shorter side</source>
        <translation>Kolmost, podle kratší strany</translation>
    </message>
    <message>
        <source>Piston</source>
        <translation>Píst</translation>
    </message>
    <message>
        <source>Pivot or hinge</source>
        <translation>Čep nebo závěs</translation>
    </message>
    <message>
        <source>Place gauge table</source>
        <translation>Vložit tabulku kalibrů</translation>
    </message>
    <message>
        <source>Place general tolerances</source>
        <translation>Vložit všeobecné tolerance</translation>
    </message>
    <message>
        <source>Place on page</source>
        <translation>Vložit na list</translation>
    </message>
    <message>
        <source>Place the gauge table again.</source>
        <translation>Vložte tabulku kalibrů znovu.</translation>
    </message>
    <message>
        <source>Plain main bearings, crank journals and rods that slide.</source>
        <translation>Hlavní kluzná ložiska, klikové čepy a posuvné tyče.</translation>
    </message>
    <message>
        <source>Plug gauge for {size}</source>
        <translation>Válečkový kalibr pro {size}</translation>
    </message>
    <message>
        <source>Plunge grind the shaft to Ra 0.2 to 0.8 µm.</source>
        <translation>Hřídel bruste zapichovacím způsobem na Ra 0.2 až 0.8 µm.</translation>
    </message>
    <message>
        <source>Poisson's ratio</source>
        <translation>Poissonovo číslo</translation>
    </message>
    <message>
        <source>Polyamide (PA6)</source>
        <translation>Polyamid (PA6)</translation>
    </message>
    <message>
        <source>Polycarbonate (PC)</source>
        <translation>Polykarbonát (PC)</translation>
    </message>
    <message>
        <source>Polypropylene (PP)</source>
        <translation>Polypropylen (PP)</translation>
    </message>
    <message>
        <source>Precision running fit</source>
        <translation>Přesné točné uložení</translation>
    </message>
    <message>
        <source>Press fit</source>
        <translation>Lisované uložení</translation>
    </message>
    <message>
        <source>Press-in force</source>
        <translation>Lisovací síla</translation>
    </message>
    <message>
        <source>Pressed joint</source>
        <translation>Nalisovaný spoj</translation>
    </message>
    <message>
        <source>Print more decimals, or correct the size.</source>
        <translation>Tiskněte více desetinných míst, nebo opravte rozměr.</translation>
    </message>
    <message>
        <source>Probable clearance</source>
        <translation>Pravděpodobná vůle</translation>
    </message>
    <message>
        <source>Probable interference</source>
        <translation>Pravděpodobný přesah</translation>
    </message>
    <message>
        <source>Probable range</source>
        <translation>Pravděpodobný rozsah</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Způsoby výroby</translation>
    </message>
    <message>
        <source>Proposals</source>
        <translation>Návrhy</translation>
    </message>
    <message>
        <source>Pulley or coupling</source>
        <translation>Řemenice nebo spojka</translation>
    </message>
    <message>
        <source>Push fit</source>
        <translation>Nasouvané uložení</translation>
    </message>
    <message>
        <source>Put a space after the colon in {key}.</source>
        <translation>V zápisu {key} doplňte za dvojtečku mezeru.</translation>
    </message>
    <message>
        <source>Put a value that begins with “!” in quotes.</source>
        <translation>Hodnotu, která začíná znakem „!“, dejte do uvozovek.</translation>
    </message>
    <message>
        <source>Put the file back where the assembly expects it, or remove the fit.</source>
        <translation>Vraťte soubor tam, kde jej sestava očekává, nebo uložení odeberte.</translation>
    </message>
    <message>
        <source>Puts a table of the fits on the page</source>
        <translation>Vloží na list tabulku uložení</translation>
    </message>
    <message>
        <source>Radius or chamfer of a broken edge</source>
        <translation>Zaoblení nebo zkosení hrany</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rozsah</translation>
    </message>
    <message>
        <source>Reading the drawings</source>
        <translation>Načítají se výkresy</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Důvod</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Důvody</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Remove fit</source>
        <translation>Odebrat uložení</translation>
    </message>
    <message>
        <source>Remove the fit.</source>
        <translation>Odeberte uložení.</translation>
    </message>
    <message>
        <source>Remove the typed tolerance from the label, or change the fit.</source>
        <translation>Odstraňte z textu kóty ručně zadanou toleranci, nebo změňte uložení.</translation>
    </message>
    <message>
        <source>Removes the fit of the selection, and restores its labels</source>
        <translation>Odebere uložení z výběru a obnoví texty jeho kót</translation>
    </message>
    <message>
        <source>Repair the dimension's references.</source>
        <translation>Opravte reference kóty.</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Požadavek</translation>
    </message>
    <message>
        <source>Retaining ring</source>
        <translation>Pojistný kroužek</translation>
    </message>
    <message>
        <source>Review fits</source>
        <translation>Přehled uložení</translation>
    </message>
    <message>
        <source>Right-click and shortcut in all workbenches</source>
        <translation>Místní nabídka a zkratka ve všech prostředích</translation>
    </message>
    <message>
        <source>Rolling bearing</source>
        <translation>Valivé ložisko</translation>
    </message>
    <message>
        <source>Root sum of squares</source>
        <translation>Statisticky (RSS)</translation>
    </message>
    <message>
        <source>Rotor</source>
        <translation>Rotor</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Drsnost</translation>
    </message>
    <message>
        <source>Roughness Rz in µm</source>
        <translation>Drsnost Rz v µm</translation>
    </message>
    <message>
        <source>Roughness by a rule of thumb from teaching texts</source>
        <translation>Drsnost podle přibližného pravidla z učebnic</translation>
    </message>
    <message>
        <source>Rz of each µm</source>
        <translation>Rz každého dílu µm</translation>
    </message>
    <message>
        <source>SKF gives no shaft class for a bore of {size} mm under this load. It has one for a normal load.</source>
        <translation>SKF neuvádí pro díru {size} mm při tomto zatížení žádnou třídu hřídele. Uvádí ji pro normální zatížení.</translation>
    </message>
    <message>
        <source>SKF's table for ball bearings ends at P/C 0.1. Its older edition uses the same shaft class above that.</source>
        <translation>Tabulka SKF pro kuličková ložiska končí u P/C 0.1. Její starší vydání používá nad touto hodnotou stejnou třídu hřídele.</translation>
    </message>
    <message>
        <source>Safety against slip</source>
        <translation>Bezpečnost proti prokluzu</translation>
    </message>
    <message>
        <source>Safety against yield</source>
        <translation>Bezpečnost k mezi kluzu</translation>
    </message>
    <message>
        <source>Say whether {size} is a hole or a shaft.</source>
        <translation>Uveďte, zda je {size} díra, nebo hřídel.</translation>
    </message>
    <message>
        <source>Say which side is bought: the hole or the shaft.</source>
        <translation>Uveďte, která strana se nakupuje: díra, nebo hřídel.</translation>
    </message>
    <message>
        <source>Say which side is made: the shaft or the hole.</source>
        <translation>Uveďte, která strana se vyrábí: hřídel, nebo díra.</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Rozptyl</translation>
    </message>
    <message>
        <source>Screws and nuts take a fit only if you select them.</source>
        <translation>Šrouby a matice dostanou uložení, jen když je vyberete.</translation>
    </message>
    <message>
        <source>Screws and nuts, which take a fit only if you select them</source>
        <translation>Šrouby a matice, které dostanou uložení, jen když je vyberete</translation>
    </message>
    <message>
        <source>See “fitbench suggest --printed”.</source>
        <translation>Viz „fitbench suggest --printed“.</translation>
    </message>
    <message>
        <source>Select a fit in the tree, or a face or a dimension that has one.</source>
        <translation>Vyberte uložení ve stromu, nebo plochu či kótu, která uložení má.</translation>
    </message>
    <message>
        <source>Select dimensions on a page and add them, or type new links.</source>
        <translation>Vyberte kóty na listu a přidejte je, nebo zadejte nové členy.</translation>
    </message>
    <message>
        <source>Select the cylindrical face of a hole and that of its shaft, or one of them alone. For a keyway, select a wall. For a key, select both of its sides.</source>
        <translation>Vyberte válcovou plochu díry a válcovou plochu jejího hřídele, nebo jen jednu z nich. U drážky pro pero vyberte bok. U pera vyberte oba jeho boky.</translation>
    </message>
    <message>
        <source>Select the faces of the seat that takes this part.</source>
        <translation>Vyberte úložné plochy, na které tento díl patří.</translation>
    </message>
    <message>
        <source>Select the faces that this fit belongs on.</source>
        <translation>Vyberte plochy, ke kterým toto uložení patří.</translation>
    </message>
    <message>
        <source>Select the page, or something on it.</source>
        <translation>Vyberte list, nebo něco na něm.</translation>
    </message>
    <message>
        <source>Select the pairs that are to get this fit.</source>
        <translation>Vyberte dvojice, které mají toto uložení dostat.</translation>
    </message>
    <message>
        <source>Several features of this size lie behind each other here, with different fits. Dimension each in a view from the side.</source>
        <translation>Leží zde za sebou několik prvků tohoto rozměru s různými uloženími. Zakótujte každý v pohledu z boku.</translation>
    </message>
    <message>
        <source>Several links are open. Choose how they share: equal-tolerance or equal-grade.</source>
        <translation>Otevřených členů je několik. Zvolte, jak si toleranci rozdělí: equal-tolerance (stejné tolerance) nebo equal-grade (stejný stupeň).</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Hřídel</translation>
    </message>
    <message>
        <source>Shaft at °C</source>
        <translation>Hřídel při °C</translation>
    </message>
    <message>
        <source>Shaft basis</source>
        <translation>Jednotný hřídel</translation>
    </message>
    <message>
        <source>Shaft bore mm</source>
        <translation>Dutina hřídele mm</translation>
    </message>
    <message>
        <source>Shaft in a plain bearing</source>
        <translation>Hřídel v kluzném ložisku</translation>
    </message>
    <message>
        <source>Shaft is bought</source>
        <translation>Hřídel se nakupuje</translation>
    </message>
    <message>
        <source>Shaft material</source>
        <translation>Materiál hřídele</translation>
    </message>
    <message>
        <source>Shaft seal</source>
        <translation>Hřídelové těsnění</translation>
    </message>
    <message>
        <source>Shaft seat for {name}, as SKF advises.</source>
        <translation>Uložení na hřídeli pro {name} podle doporučení SKF.</translation>
    </message>
    <message>
        <source>Shaft {name}</source>
        <translation>Hřídel {name}</translation>
    </message>
    <message>
        <source>Shaft {size} on {part}</source>
        <translation>Hřídel {size} na dílu {part}</translation>
    </message>
    <message>
        <source>Shaft's bore in mm</source>
        <translation>Průměr dutiny hřídele v mm</translation>
    </message>
    <message>
        <source>Shafts</source>
        <translation>Hřídele</translation>
    </message>
    <message>
        <source>Shafts that run in several bearings, and levers that rock.</source>
        <translation>Hřídele uložené v několika ložiskách a kyvné páky.</translation>
    </message>
    <message>
        <source>Share of the tolerance</source>
        <translation>Podíl na toleranci</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Zkratka</translation>
    </message>
    <message>
        <source>Shrink fit</source>
        <translation>Uložení nasazené za tepla</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Rozměr</translation>
    </message>
    <message>
        <source>Size at 20 °C</source>
        <translation>Rozměr při 20 °C</translation>
    </message>
    <message>
        <source>Size mm</source>
        <translation>Rozměr mm</translation>
    </message>
    <message>
        <source>Size {size} at {part}</source>
        <translation>Rozměr {size} u {part}</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Rozměry</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Přeskočeno</translation>
    </message>
    <message>
        <source>Slides and turns by hand, and you feel no play.</source>
        <translation>Lze posouvat i otáčet rukou, bez znatelné vůle.</translation>
    </message>
    <message>
        <source>Sliding fit</source>
        <translation>Posuvné uložení</translation>
    </message>
    <message>
        <source>Sliding key</source>
        <translation>Pero s posuvným uložením</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Vyhlazení nerovností</translation>
    </message>
    <message>
        <source>Snap gauge for {size}</source>
        <translation>Třmenový kalibr pro {size}</translation>
    </message>
    <message>
        <source>Some of its faces on {part} are gone.</source>
        <translation>Některé plochy uložení na dílu {part} už neexistují.</translation>
    </message>
    <message>
        <source>Some pairs have play, and others need force.</source>
        <translation>Některé dvojice mají vůli, jiné vyžadují sílu.</translation>
    </message>
    <message>
        <source>Sources differ on {figure}. This is the tighter reading.</source>
        <translation>Zdroje se u {figure} liší. Zde je použit přísnější údaj.</translation>
    </message>
    <message>
        <source>Spacer</source>
        <translation>Rozpěrný kroužek</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Směrodatná odchylka</translation>
    </message>
    <message>
        <source>Standard tolerance</source>
        <translation>Základní tolerance</translation>
    </message>
    <message>
        <source>Steady load: N9 for the keyway in the shaft, JS9 for the one in the hub.</source>
        <translation>Klidné zatížení: N9 pro drážku v hřídeli, JS9 pro drážku v náboji.</translation>
    </message>
    <message>
        <source>Stores all proposed fits, except the uncertain ones</source>
        <translation>Uloží všechna navržená uložení kromě nejistých</translation>
    </message>
    <message>
        <source>Stores the proposed fits of the selected rows</source>
        <translation>Uloží navržená uložení vybraných řádků</translation>
    </message>
    <message>
        <source>Straightness</source>
        <translation>Přímost</translation>
    </message>
    <message>
        <source>Stress in the hub</source>
        <translation>Napětí v náboji</translation>
    </message>
    <message>
        <source>Stress in the shaft</source>
        <translation>Napětí v hřídeli</translation>
    </message>
    <message>
        <source>Stress in the shaft under load</source>
        <translation>Napětí v hřídeli při zatížení</translation>
    </message>
    <message>
        <source>Symmetry, by the shorter feature</source>
        <translation>Souměrnost, podle kratšího prvku</translation>
    </message>
    <message>
        <source>Tap fit</source>
        <translation>Shodné uložení</translation>
    </message>
    <message>
        <source>TechDraw misplaces scaled and mirrored links. Put the link in a Part.</source>
        <translation>TechDraw umisťuje zrcadlené odkazy a odkazy se změněným měřítkem chybně. Vložte odkaz do kontejneru Díl (Part).</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Teplota</translation>
    </message>
    <message>
        <source>Temperature in °C</source>
        <translation>Teplota ve °C</translation>
    </message>
    <message>
        <source>That face bounds no solid, so it is neither a hole nor a shaft.</source>
        <translation>Tato plocha neohraničuje těleso, takže není dírou ani hřídelem.</translation>
    </message>
    <message>
        <source>That face is a rounded edge, not a hole or a shaft.</source>
        <translation>Tato plocha je zaoblená hrana, ne díra nebo hřídel.</translation>
    </message>
    <message>
        <source>That face is not a true cylinder.</source>
        <translation>Tato plocha není přesný válec.</translation>
    </message>
    <message>
        <source>That face of {part} is a thread, which takes no fit.</source>
        <translation>Tato plocha dílu {part} je závit, a tomu se uložení nepřiřazuje.</translation>
    </message>
    <message>
        <source>That fit is stored in another document. Change it there.</source>
        <translation>Toto uložení patří jinému dokumentu. Změňte je tam.</translation>
    </message>
    <message>
        <source>The alias *{name} comes before its value.</source>
        <translation>Alias *{name} stojí před svou hodnotou.</translation>
    </message>
    <message>
        <source>The angle of {name} moves its end on an arc. The sum leaves out up to {by} of that.</source>
        <translation>Úhel členu {name} posouvá jeho konec po oblouku. Součet z toho zanedbává až {by}.</translation>
    </message>
    <message>
        <source>The balancing link is {name}.</source>
        <translation>Vyrovnávací člen je {name}.</translation>
    </message>
    <message>
        <source>The bore closes, and a shaft in it can seize: {range}. Finish the bore after joining, or take a looser fit.</source>
        <translation>Dutina se zúží a hřídel se v ní může zadřít: {range}. Dokončete ji až po montáži, nebo zvolte volnější uložení.</translation>
    </message>
    <message>
        <source>The bought part's deviations in mm, if known</source>
        <translation>Úchylky nakupovaného dílu v mm, jsou-li známy</translation>
    </message>
    <message>
        <source>The chain in its plane</source>
        <translation>Skutečná poloha řetězce</translation>
    </message>
    <message>
        <source>The chain {chain} has format {format}, from a newer fitbench. Update fitbench.</source>
        <translation>Řetězec {chain} má formát {format} z novější verze fitbench. Aktualizujte fitbench.</translation>
    </message>
    <message>
        <source>The chain {chain} is damaged. Delete it and make it again.</source>
        <translation>Řetězec {chain} je poškozen. Smažte jej a vytvořte znovu.</translation>
    </message>
    <message>
        <source>The class applies to the printed size, {printed} mm, but the model has {measured} mm.</source>
        <translation>Třída platí pro tištěný rozměr {printed} mm, ale v modelu je {measured} mm.</translation>
    </message>
    <message>
        <source>The closing angle takes no tolerance. Give it to the links.</source>
        <translation>Úhel závěrného členu se netoleruje. Toleranci zadejte členům.</translation>
    </message>
    <message>
        <source>The closing dimension is {range}.</source>
        <translation>Závěrný člen je {range}.</translation>
    </message>
    <message>
        <source>The closing dimension needs its limits, as in “20 ±0.2”, “0.1 to 0.5” or “from 0.1”.</source>
        <translation>Závěrný člen potřebuje meze, např. „20 ±0.2“, „0.1..0.5“ nebo „from 0.1“.</translation>
    </message>
    <message>
        <source>The coarsest grade that fits is {grade}.</source>
        <translation>Nejhrubší vyhovující stupeň je {grade}.</translation>
    </message>
    <message>
        <source>The comma in {text} could mark thousands or decimals. Write {whole}, or use a decimal point.</source>
        <translation>Čárka v {text} může oddělovat tisíce i desetinná místa. Napište {whole}, nebo použijte desetinnou tečku.</translation>
    </message>
    <message>
        <source>The deviation {text} needs a sign, + or -.</source>
        <translation>Úchylka {text} potřebuje znaménko, + nebo -.</translation>
    </message>
    <message>
        <source>The deviations of {part} are for {bought} mm, but the size is now {size} mm.</source>
        <translation>Úchylky dílu {part} platí pro {bought} mm, ale rozměr je nyní {size} mm.</translation>
    </message>
    <message>
        <source>The dimensions are in several views. Set their directions yourself.</source>
        <translation>Kóty jsou v několika pohledech. Jejich směry nastavte sami.</translation>
    </message>
    <message>
        <source>The dimensions do not join end to end. Check which links are decreasing.</source>
        <translation>Kóty na sebe nenavazují. Zkontrolujte, které členy jsou zmenšující.</translation>
    </message>
    <message>
        <source>The directions come from the drawing.</source>
        <translation>Směry jsou převzaty z výkresu.</translation>
    </message>
    <message>
        <source>The drawing calls that size a thread, and has no other dimension for this one.</source>
        <translation>Výkres označuje tento rozměr jako závit a pro tento prvek nemá jinou kótu.</translation>
    </message>
    <message>
        <source>The drawing no longer gives its direction. Type its angle.</source>
        <translation>Výkres už směr členu neudává. Zadejte jeho úhel.</translation>
    </message>
    <message>
        <source>The drawing's unit cannot show these deviations exactly, so only the class is shown.</source>
        <translation>V jednotce výkresu nelze tyto úchylky zobrazit přesně, proto se zobrazuje jen třída.</translation>
    </message>
    <message>
        <source>The edges of its view do not match the model. Update the page, or make a new view from the part itself.</source>
        <translation>Hrany pohledu kóty neodpovídají modelu. Aktualizujte list, nebo vytvořte nový pohled přímo z dílu.</translation>
    </message>
    <message>
        <source>The expansion coefficient is for room temperature. At this temperature the result is only rough.</source>
        <translation>Součinitel roztažnosti platí pro pokojovou teplotu. Při této teplotě je výsledek jen přibližný.</translation>
    </message>
    <message>
        <source>The file comes from another FreeCAD version, and nothing confirms which edge this dimension refers to. Look at the page.</source>
        <translation>Soubor pochází z jiné verze FreeCADu a nic nepotvrzuje, na kterou hranu tato kóta odkazuje. Prohlédněte si list.</translation>
    </message>
    <message>
        <source>The file comes from another FreeCAD version, so lengths with no ⌀ are left alone in these views: {views}. Type ⌀ in their labels, or use that version.</source>
        <translation>Soubor pochází z jiné verze FreeCADu, proto zůstávají délky bez ⌀ v těchto pohledech beze změny: {views}. Napište do jejich textů ⌀, nebo použijte onu verzi.</translation>
    </message>
    <message>
        <source>The file has format version {version}, and this fitbench reads version {known}. Update fitbench.</source>
        <translation>Soubor má formát verze {version}, ale tento fitbench čte verzi {known}. Aktualizujte fitbench.</translation>
    </message>
    <message>
        <source>The file has to begin with one of these keys and a colon: {keys}.</source>
        <translation>Soubor musí začínat jedním z těchto klíčů a dvojtečkou: {keys}.</translation>
    </message>
    <message>
        <source>The file is not UTF-8. It was taken as Windows code page {page}, where this line reads {text}. If that is wrong, save the file as UTF-8.</source>
        <translation>Soubor není v UTF-8. Byl přečten v kódové stránce Windows {page}, kde tento řádek zní {text}. Pokud to není správně, uložte soubor jako UTF-8.</translation>
    </message>
    <message>
        <source>The file {file} is not loaded, so its fits are unknown. Labels and tables that show it stay as they are.</source>
        <translation>Soubor {file} není načten, takže jeho uložení nejsou známa. Texty kót a tabulky, které jej zobrazují, zůstávají beze změny.</translation>
    </message>
    <message>
        <source>The file {file} is not loaded.</source>
        <translation>Soubor {file} není načten.</translation>
    </message>
    <message>
        <source>The firm's own list</source>
        <translation>Firemní seznam</translation>
    </message>
    <message>
        <source>The fit is stored in {file}, so OK changes that file.</source>
        <translation>Uložení patří souboru {file}, takže OK změní tento soubor.</translation>
    </message>
    <message>
        <source>The fit is stored in {file}. Let linked files change too, or change it there.</source>
        <translation>Uložení patří souboru {file}. Povolte změnu propojených souborů, nebo je změňte tam.</translation>
    </message>
    <message>
        <source>The fit table is out of date.</source>
        <translation>Tabulka uložení je zastaralá.</translation>
    </message>
    <message>
        <source>The fit {fit} cannot be shown here.</source>
        <translation>Uložení {fit} zde nelze zobrazit.</translation>
    </message>
    <message>
        <source>The fit {fit} has format {format}, from a newer fitbench. Update fitbench.</source>
        <translation>Uložení {fit} má formát {format} z novější verze fitbench. Aktualizujte fitbench.</translation>
    </message>
    <message>
        <source>The fit {fit} is damaged. Delete it and choose it again.</source>
        <translation>Uložení {fit} je poškozeno. Smažte je a zvolte znovu.</translation>
    </message>
    <message>
        <source>The fits in {file} cannot be read. Open that file.</source>
        <translation>Uložení v souboru {file} nelze přečíst. Otevřete tento soubor.</translation>
    </message>
    <message>
        <source>The fits of the hole and the shaft here have different nominal sizes.</source>
        <translation>Uložení díry a hřídele zde mají různé jmenovité rozměry.</translation>
    </message>
    <message>
        <source>The fixed side is the bearing's ring. Give its deviations, not a class.</source>
        <translation>Pevně zadanou stranou je kroužek ložiska. Zadejte jeho úchylky, ne třídu.</translation>
    </message>
    <message>
        <source>The fraction in {text} has to be less than 1. Write a size such as “1 1/4 in”.</source>
        <translation>Zlomek v zápisu {text} musí být menší než 1. Napište rozměr např. jako „1 1/4 in“.</translation>
    </message>
    <message>
        <source>The gauge table is out of date.</source>
        <translation>Tabulka kalibrů je zastaralá.</translation>
    </message>
    <message>
        <source>The gauge table leaves out {size}. {cause}</source>
        <translation>Tabulka kalibrů vynechává {size}. {cause}</translation>
    </message>
    <message>
        <source>The gauge table lists {size}, which is not on the page.</source>
        <translation>Tabulka kalibrů uvádí rozměr {size}, který na listu není.</translation>
    </message>
    <message>
        <source>The general tolerance {general} is used for: {names}</source>
        <translation>Všeobecná tolerance {general} je použita pro: {names}</translation>
    </message>
    <message>
        <source>The hole</source>
        <translation>Díra</translation>
    </message>
    <message>
        <source>The holes differ in size. Select holes of one size, and their shaft.</source>
        <translation>Díry mají různé rozměry. Vyberte díry jednoho rozměru a jejich hřídel.</translation>
    </message>
    <message>
        <source>The hub is heated and shrinks onto the shaft.</source>
        <translation>Náboj se ohřeje a smrští se na hřídel.</translation>
    </message>
    <message>
        <source>The hub yields and leaves the elastic range: these figures are not valid.</source>
        <translation>Náboj překračuje mez kluzu a opouští pružnou oblast: tyto hodnoty neplatí.</translation>
    </message>
    <message>
        <source>The hub's outside diameter has to be more than {size}.</source>
        <translation>Vnější průměr náboje musí být větší než {size}.</translation>
    </message>
    <message>
        <source>The interference is not checked. {refusal}</source>
        <translation>Přesah není zkontrolován. {refusal}</translation>
    </message>
    <message>
        <source>The joint grips, and stays elastic.</source>
        <translation>Spoj drží a zůstává v pružné oblasti.</translation>
    </message>
    <message>
        <source>The key goes into the keyway by hand.</source>
        <translation>Pero lze do drážky vložit rukou.</translation>
    </message>
    <message>
        <source>The key is pressed or fitted into the keyway.</source>
        <translation>Pero se do drážky zalisuje nebo dolícuje.</translation>
    </message>
    <message>
        <source>The key is pushed or tapped into the keyway.</source>
        <translation>Pero se do drážky zatlačí nebo zaklepne.</translation>
    </message>
    <message>
        <source>The key is taken as {name}, which no source confirms.</source>
        <translation>Pro pero se uvažuje {name}, což žádný zdroj nepotvrzuje.</translation>
    </message>
    <message>
        <source>The key {key} is missing here.</source>
        <translation>Zde chybí klíč {key}.</translation>
    </message>
    <message>
        <source>The kind of fit changes: {cold} at 20 °C, but {warm} at working temperature.</source>
        <translation>Druh uložení se mění. Při 20 °C: {cold}. Při provozní teplotě: {warm}.</translation>
    </message>
    <message>
        <source>The kind of fit stays the same.</source>
        <translation>Druh uložení se nemění.</translation>
    </message>
    <message>
        <source>The label counts {count} features, but its pattern has {fitted}.</source>
        <translation>Kóta uvádí počet prvků {count}, ale její pole jich má {fitted}.</translation>
    </message>
    <message>
        <source>The label counts {count} features, but this fit is on only {fitted}.</source>
        <translation>Kóta uvádí počet prvků {count}, ale toto uložení je jen na {fitted} z nich.</translation>
    </message>
    <message>
        <source>The label has more than one class: {classes}.</source>
        <translation>Kóta uvádí více než jednu třídu: {classes}.</translation>
    </message>
    <message>
        <source>The label prints the format {format} instead of a tolerance.</source>
        <translation>Kóta místo tolerance tiskne formát {format}.</translation>
    </message>
    <message>
        <source>The label says {shown}, but its fit is gone.</source>
        <translation>Kóta uvádí {shown}, ale její uložení už neexistuje.</translation>
    </message>
    <message>
        <source>The label says {shown}, but the fit is {meant}.</source>
        <translation>Kóta uvádí {shown}, ale uložení je {meant}.</translation>
    </message>
    <message>
        <source>The label says {shown}, but the model has left these limits.</source>
        <translation>Kóta uvádí {shown}, ale model už je mimo tyto meze.</translation>
    </message>
    <message>
        <source>The label {shown} mixes a typed class with text that fitbench wrote.</source>
        <translation>Text kóty {shown} směšuje ručně zadanou třídu s textem, který zapsal fitbench.</translation>
    </message>
    <message>
        <source>The limits count from this size, and the label prints it.</source>
        <translation>Od tohoto rozměru se počítají mezní rozměry a kóta jej tiskne.</translation>
    </message>
    <message>
        <source>The link {link} is broken, or its file is not loaded.</source>
        <translation>Odkaz {link} je porušen, nebo jeho soubor není načten.</translation>
    </message>
    <message>
        <source>The link's end moves sideways by its size times the angle in radians</source>
        <translation>Konec členu se posune do strany o součin jeho rozměru a úhlu v radiánech</translation>
    </message>
    <message>
        <source>The links are in inches, so the closing dimension needs its unit.</source>
        <translation>Členy jsou v palcích, proto závěrný člen potřebuje jednotku.</translation>
    </message>
    <message>
        <source>The links are in inches, so {name} needs its unit, as in “? ±0.001 in”.</source>
        <translation>Členy jsou v palcích, proto {name} potřebuje jednotku, např. „? ±0.001 in“.</translation>
    </message>
    <message>
        <source>The list {key} is empty. Fill or remove it.</source>
        <translation>Seznam {key} je prázdný. Vyplňte jej, nebo odstraňte.</translation>
    </message>
    <message>
        <source>The load P in N</source>
        <translation>Zatížení P v N</translation>
    </message>
    <message>
        <source>The load P is above the load rating C. Give both in N.</source>
        <translation>Zatížení P je větší než únosnost C. Zadejte obojí v N.</translation>
    </message>
    <message>
        <source>The load alone is too much for the shaft. No fit can help.</source>
        <translation>Už samotné zatížení je pro hřídel příliš velké. Žádné uložení nepomůže.</translation>
    </message>
    <message>
        <source>The load rating C in N</source>
        <translation>Únosnost C v N</translation>
    </message>
    <message>
        <source>The loosest pair has no grip from {t} °C down.</source>
        <translation>Nejvolnější dvojice nemá sevření při {t} °C a méně.</translation>
    </message>
    <message>
        <source>The loosest pair has no grip from {t} °C up.</source>
        <translation>Nejvolnější dvojice nemá sevření při {t} °C a více.</translation>
    </message>
    <message>
        <source>The loosest pair may have no grip: {fits}. Joining smooths away about {lost}.</source>
        <translation>Nejvolnější dvojice nemusí mít sevření: {fits}. Při montáži se vyhladí asi {lost}.</translation>
    </message>
    <message>
        <source>The loosest pair of parts has no grip, so it holds no load.</source>
        <translation>Nejvolnější dvojice dílů nemá sevření, takže nepřenese žádné zatížení.</translation>
    </message>
    <message>
        <source>The loosest pair of parts slips under the load.</source>
        <translation>Nejvolnější dvojice dílů při zatížení proklouzne.</translation>
    </message>
    <message>
        <source>The lost fit will be attached to these faces.</source>
        <translation>Ztracené uložení se připojí k těmto plochám.</translation>
    </message>
    <message>
        <source>The lower limit of {size} is below zero.</source>
        <translation>Dolní mezní rozměr pro {size} je menší než nula.</translation>
    </message>
    <message>
        <source>The lower limit of {size} is {limit}, and no part can be made to that.</source>
        <translation>Dolní mezní rozměr pro {size} je {limit}, a takový díl nelze vyrobit.</translation>
    </message>
    <message>
        <source>The meaning of this line depends on the width of a tab. Indent with spaces.</source>
        <translation>Význam tohoto řádku závisí na šířce tabulátoru. Odsazujte mezerami.</translation>
    </message>
    <message>
        <source>The model has changed. Look at its proposals again.</source>
        <translation>Model se změnil. Projděte si jeho návrhy znovu.</translation>
    </message>
    <message>
        <source>The model shows no assembled joint here. Type its length.</source>
        <translation>Model zde neukazuje smontovaný spoj. Zadejte jeho délku.</translation>
    </message>
    <message>
        <source>The model shows no round bore. Type it, or 0 for a solid shaft.</source>
        <translation>Model neukazuje kruhovou dutinu. Zadejte ji, nebo 0 pro plný hřídel.</translation>
    </message>
    <message>
        <source>The nominal size is the diameter of the groove.</source>
        <translation>Jmenovitý rozměr je průměr drážky.</translation>
    </message>
    <message>
        <source>The nominal size is the width of the key.</source>
        <translation>Jmenovitý rozměr je šířka pera.</translation>
    </message>
    <message>
        <source>The outer ring slides in most J7 housings, but not in all.</source>
        <translation>Vnější kroužek je posuvný ve většině těles J7, ale ne ve všech.</translation>
    </message>
    <message>
        <source>The page also says {other}. Change that text, so that the two agree.</source>
        <translation>List uvádí také {other}. Změňte tento text, aby se oba údaje shodovaly.</translation>
    </message>
    <message>
        <source>The page might not show the size, {size} mm.</source>
        <translation>List možná neukazuje rozměr {size} mm.</translation>
    </message>
    <message>
        <source>The parts' own drawings are in: {files}</source>
        <translation>Vlastní výkresy dílů jsou v souborech: {files}</translation>
    </message>
    <message>
        <source>The pin does not always grip in this hole.</source>
        <translation>Kolík v této díře nedrží vždy.</translation>
    </message>
    <message>
        <source>The record of this label's original text is damaged.</source>
        <translation>Záznam původního textu této kóty je poškozen.</translation>
    </message>
    <message>
        <source>The report is in {file}</source>
        <translation>Protokol je v souboru {file}</translation>
    </message>
    <message>
        <source>The required range is in µm, not in mm: 0.02 mm is 20 µm.</source>
        <translation>Požadovaný rozsah je v µm, ne v mm: 0.02 mm je 20 µm.</translation>
    </message>
    <message>
        <source>The requirement of {range} is met.</source>
        <translation>Požadavek {range} je splněn.</translation>
    </message>
    <message>
        <source>The ring that turns</source>
        <translation>Kroužek, který se otáčí</translation>
    </message>
    <message>
        <source>The root sum of squares assumes that the links are independent and normally distributed, with their limits at ±3σ. Then 99.73 % of assemblies lie inside it.</source>
        <translation>Statistická metoda (RSS) předpokládá, že členy jsou nezávislé a mají normální rozdělení s mezemi v ±3σ. Pak v jejím rozsahu leží 99.73 % sestav.</translation>
    </message>
    <message>
        <source>The rows of the page's gauge table cannot be read.</source>
        <translation>Řádky tabulky kalibrů na listu nelze přečíst.</translation>
    </message>
    <message>
        <source>The safety against slip is less than {safety}.</source>
        <translation>Bezpečnost proti prokluzu je menší než {safety}.</translation>
    </message>
    <message>
        <source>The safety against yield is less than {safety}.</source>
        <translation>Bezpečnost k mezi kluzu je menší než {safety}.</translation>
    </message>
    <message>
        <source>The seat for {part} is modelled at {size}, outside its usual {limits}.</source>
        <translation>Uložení pro {part} má v modelu rozměr {size}, mimo obvyklé meze {limits}.</translation>
    </message>
    <message>
        <source>The shaft</source>
        <translation>Hřídel</translation>
    </message>
    <message>
        <source>The shaft is never larger than the hole.</source>
        <translation>Hřídel není nikdy větší než díra.</translation>
    </message>
    <message>
        <source>The shaft is never smaller than the hole, so joining takes force or heat.</source>
        <translation>Hřídel není nikdy menší než díra, montáž proto vyžaduje sílu nebo ohřev.</translation>
    </message>
    <message>
        <source>The shaft of ⌀{size} is hidden in this view, so this is another edge. Dimension it in a view from the side.</source>
        <translation>Hřídel ⌀{size} je v tomto pohledu skrytý, jde tedy o jinou hranu. Zakótujte jej v pohledu z boku.</translation>
    </message>
    <message>
        <source>The shaft yields and leaves the elastic range: these figures are not valid.</source>
        <translation>Hřídel překračuje mez kluzu a opouští pružnou oblast: tyto hodnoty neplatí.</translation>
    </message>
    <message>
        <source>The shaft yields under the load alone, whatever the fit.</source>
        <translation>Hřídel překročí mez kluzu už samotným zatížením, bez ohledu na uložení.</translation>
    </message>
    <message>
        <source>The shaft's bore has to be less than {size}.</source>
        <translation>Průměr dutiny hřídele musí být menší než {size}.</translation>
    </message>
    <message>
        <source>The shaft's class is for a bearing with a bore of {size} mm. The hole's class is for one with that outside diameter.</source>
        <translation>Třída hřídele platí pro ložisko s dírou {size} mm. Třída díry platí pro ložisko s tímto vnějším průměrem.</translation>
    </message>
    <message>
        <source>The shafts differ in size. Select shafts of one size, and their hole.</source>
        <translation>Hřídele mají různé rozměry. Vyberte hřídele jednoho rozměru a jejich díru.</translation>
    </message>
    <message>
        <source>The share of {name} is larger than its size. Give it a tolerance.</source>
        <translation>Podíl členu {name} na toleranci je větší než jeho rozměr. Zadejte mu toleranci.</translation>
    </message>
    <message>
        <source>The side that is bought</source>
        <translation>Nakupovaná strana</translation>
    </message>
    <message>
        <source>The size of a plastic varies with its grade, its filler and moisture.</source>
        <translation>Rozměr plastového dílu závisí na typu plastu, plnivu a vlhkosti.</translation>
    </message>
    <message>
        <source>The sizes differ by {difference} mm: the hole is {hole} and the shaft is {shaft}.</source>
        <translation>Rozměry se liší o {difference} mm: díra má {hole} a hřídel {shaft}.</translation>
    </message>
    <message>
        <source>The sizes differ. The numbers below are for the first.</source>
        <translation>Rozměry se liší. Hodnoty níže platí pro první z nich.</translation>
    </message>
    <message>
        <source>The table of ANSI B4.1 ends at 19.69 in. Ask for fits of ISO 286 instead.</source>
        <translation>Tabulka ANSI B4.1 končí u 19.69 in. Použijte místo ní uložení podle ISO 286.</translation>
    </message>
    <message>
        <source>The table of limit gauges ends at {largest} mm.</source>
        <translation>Tabulka mezních kalibrů končí u {largest} mm.</translation>
    </message>
    <message>
        <source>The table of {name} ends at {size} in.</source>
        <translation>Tabulka pro {name} končí u {size} in.</translation>
    </message>
    <message>
        <source>The text is damaged or in an unknown encoding. Save the file as UTF-8.</source>
        <translation>Text je poškozen nebo má neznámé kódování. Uložte soubor jako UTF-8.</translation>
    </message>
    <message>
        <source>The tolerance is wider than the size itself.</source>
        <translation>Tolerance je větší než sám rozměr.</translation>
    </message>
    <message>
        <source>The tolerance lies between IT{finer} and IT{coarser}. The gauge is made as for IT{finer}.</source>
        <translation>Tolerance leží mezi IT{finer} a IT{coarser}. Kalibr se vyrobí jako pro IT{finer}.</translation>
    </message>
    <message>
        <source>The tolerance {meant} mm is rounded to {shown}.</source>
        <translation>Tolerance {meant} mm se zaokrouhluje na {shown}.</translation>
    </message>
    <message>
        <source>The two are not coaxial. The fit holds all the same.</source>
        <translation>Plochy nejsou souosé. Uložení přesto platí.</translation>
    </message>
    <message>
        <source>The two do not overlap along the axis. The fit holds all the same.</source>
        <translation>Plochy se ve směru osy nepřekrývají. Uložení přesto platí.</translation>
    </message>
    <message>
        <source>The unknown link</source>
        <translation>Neznámý člen</translation>
    </message>
    <message>
        <source>The usual class for: {part}.</source>
        <translation>Obvyklá třída pro: {part}.</translation>
    </message>
    <message>
        <source>The view of {name} may be out of date. Update the page.</source>
        <translation>Pohled s kótou {name} může být zastaralý. Aktualizujte list.</translation>
    </message>
    <message>
        <source>The words and the feature differ on whether it is a hole.</source>
        <translation>Zadaná slova a prvek se neshodují v tom, zda jde o díru.</translation>
    </message>
    <message>
        <source>The words and the model differ on which part has this keyway.</source>
        <translation>Zadaná slova a model se neshodují v tom, který díl má tuto drážku pro pero.</translation>
    </message>
    <message>
        <source>There is no IT{grade}: grades run from IT01 to IT18.</source>
        <translation>IT{grade} neexistuje: toleranční stupně jsou IT01 až IT18.</translation>
    </message>
    <message>
        <source>These contain the sizes as modelled: {fits}.</source>
        <translation>Vymodelovaným rozměrům vyhovují: {fits}.</translation>
    </message>
    <message>
        <source>These deviations cannot be shown exactly in the drawing's unit.</source>
        <translation>Tyto úchylky nelze v jednotce výkresu zobrazit přesně.</translation>
    </message>
    <message>
        <source>These do not all have the same fit. Stored: {fits}</source>
        <translation>Nemají všechny stejné uložení. Přiřazeno: {fits}</translation>
    </message>
    <message>
        <source>These fits are of ISO 286.</source>
        <translation>Tato uložení jsou podle ISO 286.</translation>
    </message>
    <message>
        <source>These parts have {count} pairs. Select the faces of one.</source>
        <translation>Počet dvojic těchto dílů: {count}. Vyberte plochy jedné z nich.</translation>
    </message>
    <message>
        <source>These parts' files are not up to date: {files}</source>
        <translation>Tyto soubory dílů nejsou aktuální: {files}</translation>
    </message>
    <message>
        <source>This FreeCAD measures the whole view for this extent dimension. Make it again.</source>
        <translation>Tento FreeCAD měří u této kóty celkového rozměru celý pohled. Vytvořte ji znovu.</translation>
    </message>
    <message>
        <source>This FreeCAD numbers the view's edges differently from the one that saved the file, and nothing confirms the reference. Use that FreeCAD.</source>
        <translation>Tento FreeCAD čísluje hrany pohledu jinak než ten, který soubor uložil, a referenci nic nepotvrzuje. Použijte onen FreeCAD.</translation>
    </message>
    <message>
        <source>This assumes that parts are paired at random, and that each size is normally distributed, with its limits at ±3σ.</source>
        <translation>Předpokládá se, že díly se párují náhodně a každý rozměr má normální rozdělení s mezemi v ±3σ.</translation>
    </message>
    <message>
        <source>This document has no drawing page.</source>
        <translation>Tento dokument nemá výkresový list.</translation>
    </message>
    <message>
        <source>This fit has lost its faces. Select them, to attach it again.</source>
        <translation>Toto uložení ztratilo své plochy. Vyberte je, aby se znovu připojilo.</translation>
    </message>
    <message>
        <source>This fit is lost: its faces are gone or changed.</source>
        <translation>Toto uložení je ztracené: jeho plochy zmizely nebo se změnily.</translation>
    </message>
    <message>
        <source>This fitbench has no table for {fit} of {standard}.</source>
        <translation>Tento fitbench nemá tabulku pro {fit} podle {standard}.</translation>
    </message>
    <message>
        <source>This is SKF's advice for a solid steel shaft and a housing of steel or cast iron. Hollow shafts and light alloys need tighter fits. The rings are of ISO 492, class Normal.</source>
        <translation>Jde o doporučení SKF pro plný ocelový hřídel a těleso z oceli nebo litiny. Duté hřídele a lehké slitiny vyžadují těsnější uložení. Kroužky jsou podle ISO 492, normální třídy přesnosti.</translation>
    </message>
    <message>
        <source>This is guidance, not a standard: ask the shop what its machines hold.</source>
        <translation>Jde o doporučení, ne o normu: zeptejte se v dílně, co její stroje dodrží.</translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of {n} levels.</source>
        <translation>Vnoření zde překračuje limit {n} úrovní.</translation>
    </message>
    <message>
        <source>This is not text: it contains the control character {code}.</source>
        <translation>Toto není text: obsahuje řídicí znak {code}.</translation>
    </message>
    <message>
        <source>This length does not span a hole or a shaft. If it is a diameter, type ⌀ in its label.</source>
        <translation>Tato délka neměří díru ani hřídel. Jde-li o průměr, napište do textu kóty ⌀.</translation>
    </message>
    <message>
        <source>This length does not span a hole or a shaft. Put it on the two outlines, or select the dimension and choose a class.</source>
        <translation>Tato délka neměří díru ani hřídel. Umístěte ji na obě obrysové čáry, nebo kótu vyberte a zvolte třídu.</translation>
    </message>
    <message>
        <source>This load needs the housing {name}, but a split housing should be no tighter than J7. Use a housing in one piece.</source>
        <translation>Toto zatížení vyžaduje těleso {name}, ale dělené těleso nemá být těsnější než J7. Použijte nedělené těleso.</translation>
    </message>
    <message>
        <source>This model has no proposal {name}.</source>
        <translation>Tento model nemá návrh {name}.</translation>
    </message>
    <message>
        <source>This part is bought. Give the fit to the hole or slot that takes it.</source>
        <translation>Tento díl se nakupuje. Uložení přiřaďte díře nebo drážce, do které patří.</translation>
    </message>
    <message>
        <source>This part is bought. Give the fit to the seat that takes it.</source>
        <translation>Tento díl se nakupuje. Uložení přiřaďte úložné ploše, na kterou patří.</translation>
    </message>
    <message>
        <source>This part needs a shaft of {bore} mm and a hole of {outside} mm. This seat of {size} mm is neither.</source>
        <translation>Tento díl potřebuje hřídel {bore} mm a díru {outside} mm. Tato úložná plocha {size} mm není ani jedno.</translation>
    </message>
    <message>
        <source>This part sits between two flat faces, not on a cylinder.</source>
        <translation>Tento díl sedí mezi dvěma rovinnými plochami, ne na válci.</translation>
    </message>
    <message>
        <source>This part sits on a cylinder, not between two flat faces.</source>
        <translation>Tento díl sedí na válci, ne mezi dvěma rovinnými plochami.</translation>
    </message>
    <message>
        <source>This replaces {text} in the title block.</source>
        <translation>Tím se v popisovém poli nahradí {text}.</translation>
    </message>
    <message>
        <source>This unit system does not print the true size. Choose the unit system “Standard” or “Imperial decimal”.</source>
        <translation>Tento systém jednotek netiskne skutečný rozměr. Zvolte systém jednotek „Standardní“ nebo „Imperiální desetinný“ (Imperial decimal).</translation>
    </message>
    <message>
        <source>This was a dry run: no document was changed.</source>
        <translation>Šlo o zkušební běh: žádný dokument se nezměnil.</translation>
    </message>
    <message>
        <source>Tight fit</source>
        <translation>Pevné uložení</translation>
    </message>
    <message>
        <source>Tight key</source>
        <translation>Pero s těsným uložením</translation>
    </message>
    <message>
        <source>Tighter than at 20 °C</source>
        <translation>Těsnější než při 20 °C</translation>
    </message>
    <message>
        <source>Titanium Ti-6Al-4V</source>
        <translation>Titan Ti-6Al-4V</translation>
    </message>
    <message>
        <source>To find an unknown link, give the closing dimension.</source>
        <translation>K výpočtu neznámého členu zadejte závěrný člen.</translation>
    </message>
    <message>
        <source>To store a fit, select a hole or a shaft.</source>
        <translation>Chcete-li uložení zapsat, vyberte díru nebo hřídel.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerance</translation>
    </message>
    <message>
        <source>Tolerance left for the unknown link</source>
        <translation>Tolerance zbývající pro neznámý člen</translation>
    </message>
    <message>
        <source>Tolerance to share</source>
        <translation>Tolerance k rozdělení</translation>
    </message>
    <message>
        <source>Tolerance {unit}</source>
        <translation>Tolerance {unit}</translation>
    </message>
    <message>
        <source>Too near to yield, or past it: {fits}. A hub ({hub}) twice as wide as its solid shaft ({shaft}) bears {most} of interference.</source>
        <translation>Příliš blízko meze kluzu, nebo za ní: {fits}. Náboj ({hub}) o dvojnásobném průměru než jeho plný hřídel ({shaft}) snese přesah {most}.</translation>
    </message>
    <message>
        <source>Too tight to shrink on: {fits}. The hub ({hub}) would need at least {needed} °C, and may soften past {limit} °C.</source>
        <translation>Příliš těsné pro nasazení za tepla: {fits}. Náboj ({hub}) by potřeboval alespoň {needed} °C a nad {limit} °C může změknout.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Točivý moment</translation>
    </message>
    <message>
        <source>Torque N·m</source>
        <translation>Moment N·m</translation>
    </message>
    <message>
        <source>Torque in N·m</source>
        <translation>Točivý moment v N·m</translation>
    </message>
    <message>
        <source>Torsion in the shaft</source>
        <translation>Napětí v krutu v hřídeli</translation>
    </message>
    <message>
        <source>Transition fit</source>
        <translation>Uložení přechodné</translation>
    </message>
    <message>
        <source>Turns easily, with play that you can feel.</source>
        <translation>Otáčí se lehce, vůle je znát.</translation>
    </message>
    <message>
        <source>Turns freely, with generous play.</source>
        <translation>Otáčí se volně, se značnou vůlí.</translation>
    </message>
    <message>
        <source>Turns on a film of oil, with little play.</source>
        <translation>Otáčí se na olejovém filmu, s malou vůlí.</translation>
    </message>
    <message>
        <source>Type ? for the unknown link, or 47 ? for an open tolerance.</source>
        <translation>Zadejte ? pro neznámý člen, nebo 47 ? pro otevřenou toleranci.</translation>
    </message>
    <message>
        <source>Type a fit, a class, a bought part or a purpose.</source>
        <translation>Napište uložení, třídu, nakupovaný díl nebo účel.</translation>
    </message>
    <message>
        <source>Type a size and its class, or select a fit, a face or a dimension.</source>
        <translation>Zadejte rozměr s třídou, nebo vyberte uložení, plochu či kótu.</translation>
    </message>
    <message>
        <source>Type a size, or select a dimension.</source>
        <translation>Zadejte rozměr, nebo vyberte kótu.</translation>
    </message>
    <message>
        <source>Type its size, as in “30 ±0.1”, or “?” for the unknown.</source>
        <translation>Zadejte jeho rozměr, např. „30 ±0.1“, nebo „?“ pro neznámý člen.</translation>
    </message>
    <message>
        <source>Type the deviations in its place.</source>
        <translation>Napište místo něj úchylky.</translation>
    </message>
    <message>
        <source>Type the working temperature of the hole.</source>
        <translation>Zadejte provozní teplotu díry.</translation>
    </message>
    <message>
        <source>Typed in place of {dimension}.</source>
        <translation>Zadáno ručně místo kóty {dimension}.</translation>
    </message>
    <message>
        <source>Typed text replaces its measured value.</source>
        <translation>Naměřenou hodnotu kóty nahrazuje ručně zadaný text.</translation>
    </message>
    <message>
        <source>Typed.</source>
        <translation>Zadáno ručně.</translation>
    </message>
    <message>
        <source>Typed. The model has {size} mm.</source>
        <translation>Zadáno ručně. V modelu je {size} mm.</translation>
    </message>
    <message>
        <source>Under this load both rings need a tight seat, so neither can slide. Use a cylindrical roller bearing of type NU or N in the floating position.</source>
        <translation>Při tomto zatížení potřebují oba kroužky pevné uložení, takže se žádný nemůže posouvat. Jako axiálně volné ložisko použijte válečkové ložisko NU nebo N.</translation>
    </message>
    <message>
        <source>Update drawings</source>
        <translation>Aktualizovat výkresy</translation>
    </message>
    <message>
        <source>Update the drawings with the parts' files included, or annotate with --linked.</source>
        <translation>Aktualizujte výkresy včetně souborů dílů, nebo spusťte annotate s volbou --linked.</translation>
    </message>
    <message>
        <source>Update the drawings.</source>
        <translation>Aktualizujte výkresy.</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Horní úch.</translation>
    </message>
    <message>
        <source>Upper {unit}</source>
        <translation>Horní {unit}</translation>
    </message>
    <message>
        <source>Use G7 if the outer ring runs over 10 K warmer than the housing.</source>
        <translation>Je-li vnější kroužek za provozu o více než 10 K teplejší než těleso, použijte G7.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Varování</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Co je špatně</translation>
    </message>
    <message>
        <source>Wheels and flanges that pass their torque on by friction, with no key.</source>
        <translation>Kola a příruby, které přenášejí moment třením, bez pera.</translation>
    </message>
    <message>
        <source>Which side is bought?</source>
        <translation>Která strana je nakupovaná?</translation>
    </message>
    <message>
        <source>Who translated Fitbench into this language, and how.</source>
        <translation>Český překlad doplňku Fitbench je strojový.</translation>
    </message>
    <message>
        <source>With its aliases written out, the file passes the limit of {n} characters.</source>
        <translation>Po rozepsání aliasů soubor překračuje limit {n} znaků.</translation>
    </message>
    <message>
        <source>With its mate on {part}</source>
        <translation>S protikusem na dílu {part}</translation>
    </message>
    <message>
        <source>With the others like it: {count}</source>
        <translation>S ostatními stejnými: {count}</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Postup výpočtu</translation>
    </message>
    <message>
        <source>Working °C</source>
        <translation>Provozní °C</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Nejhorší případ</translation>
    </message>
    <message>
        <source>Write the bore, then the larger outside diameter, as in 20x47. Not {text}.</source>
        <translation>Napište průměr díry a pak větší vnější průměr, např. 20x47. Ne {text}.</translation>
    </message>
    <message>
        <source>Write the tolerances as text, with Arbitrary Tolerances on.</source>
        <translation>Zapište tolerance jako text, se zapnutou vlastností Arbitrary Tolerances.</translation>
    </message>
    <message>
        <source>Write {hole} for a hole or {shaft} for a shaft.</source>
        <translation>Pro díru napište {hole}, pro hřídel {shaft}.</translation>
    </message>
    <message>
        <source>Write “key: value” here, with a space after the colon.</source>
        <translation>Sem napište „klíč: hodnota“, s mezerou za dvojtečkou.</translation>
    </message>
    <message>
        <source>Yield strength in MPa</source>
        <translation>Mez kluzu v MPa</translation>
    </message>
    <message>
        <source>a bore of over {size} mm</source>
        <translation>díra přes {size} mm</translation>
    </message>
    <message>
        <source>a hub that slides along the key</source>
        <translation>náboj, který se posouvá po peru</translation>
    </message>
    <message>
        <source>a steady load, and a hub that does not slide</source>
        <translation>klidné zatížení a náboj, který se neposouvá</translation>
    </message>
    <message>
        <source>angle of {name}</source>
        <translation>úhel členu {name}</translation>
    </message>
    <message>
        <source>as the hole</source>
        <translation>jako díra</translation>
    </message>
    <message>
        <source>at least {size}</source>
        <translation>alespoň {size}</translation>
    </message>
    <message>
        <source>at most {size}</source>
        <translation>nejvýše {size}</translation>
    </message>
    <message>
        <source>ball bearing</source>
        <translation>kuličkové ložisko</translation>
    </message>
    <message>
        <source>bearing</source>
        <translation>ložisko</translation>
    </message>
    <message>
        <source>boring</source>
        <translation>vyvrtávání</translation>
    </message>
    <message>
        <source>broaching</source>
        <translation>protahování</translation>
    </message>
    <message>
        <source>by the materials</source>
        <translation>podle materiálů</translation>
    </message>
    <message>
        <source>c, coarse</source>
        <translation>c, hrubá</translation>
    </message>
    <message>
        <source>class {name} is a first choice</source>
        <translation>třída {name} je první volba</translation>
    </message>
    <message>
        <source>class {name} is preferred</source>
        <translation>třída {name} je doporučená</translation>
    </message>
    <message>
        <source>clearance up to {loose} thou, interference up to {tight} thou</source>
        <translation>vůle až {loose} thou, přesah až {tight} thou</translation>
    </message>
    <message>
        <source>clearance up to {loose} µm, interference up to {tight} µm</source>
        <translation>vůle až {loose} µm, přesah až {tight} µm</translation>
    </message>
    <message>
        <source>clearance up to {most} µm</source>
        <translation>vůle až {most} µm</translation>
    </message>
    <message>
        <source>clearance {least} to {most} thou</source>
        <translation>vůle {least} až {most} thou</translation>
    </message>
    <message>
        <source>clearance {least} to {most} µm</source>
        <translation>vůle {least} až {most} µm</translation>
    </message>
    <message>
        <source>clearance {unit}</source>
        <translation>vůle {unit}</translation>
    </message>
    <message>
        <source>customary</source>
        <translation>obvyklé</translation>
    </message>
    <message>
        <source>cylindrical grinding</source>
        <translation>broušení dokulata</translation>
    </message>
    <message>
        <source>cylindrical roller bearing</source>
        <translation>válečkové ložisko</translation>
    </message>
    <message>
        <source>degreased and shrunk on</source>
        <translation>odmaštěno a nasazeno za tepla</translation>
    </message>
    <message>
        <source>diamond boring</source>
        <translation>vyvrtávání diamantem</translation>
    </message>
    <message>
        <source>diamond turning</source>
        <translation>soustružení diamantem</translation>
    </message>
    <message>
        <source>die casting</source>
        <translation>tlakové lití</translation>
    </message>
    <message>
        <source>dowel pin m6 in a reamed hole</source>
        <translation>válcový kolík m6 ve vystružené díře</translation>
    </message>
    <message>
        <source>dowel pin m6 that has to grip</source>
        <translation>válcový kolík m6, který musí držet</translation>
    </message>
    <message>
        <source>dowel pin m6 that has to slip</source>
        <translation>válcový kolík m6, který musí jít zasunout volně</translation>
    </message>
    <message>
        <source>drawn round bar h9 (EN 10278)</source>
        <translation>tažená kruhová tyč h9 (EN 10278)</translation>
    </message>
    <message>
        <source>drawn square or hexagon bar h11 (EN 10278)</source>
        <translation>tažená čtvercová nebo šestihranná tyč h11 (EN 10278)</translation>
    </message>
    <message>
        <source>drilling</source>
        <translation>vrtání</translation>
    </message>
    <message>
        <source>f, fine</source>
        <translation>f, jemná</translation>
    </message>
    <message>
        <source>first choice</source>
        <translation>první volba</translation>
    </message>
    <message>
        <source>flame cutting</source>
        <translation>řezání plamenem</translation>
    </message>
    <message>
        <source>floating position</source>
        <translation>axiálně volné ložisko</translation>
    </message>
    <message>
        <source>greatest {unit}</source>
        <translation>největší {unit}</translation>
    </message>
    <message>
        <source>groove diameter</source>
        <translation>průměr zápichu</translation>
    </message>
    <message>
        <source>groove width</source>
        <translation>šířka zápichu</translation>
    </message>
    <message>
        <source>ground round bar h6 (EN 10278)</source>
        <translation>broušená kruhová tyč h6 (EN 10278)</translation>
    </message>
    <message>
        <source>heavy load</source>
        <translation>velké zatížení</translation>
    </message>
    <message>
        <source>heavy shocks</source>
        <translation>silné rázy</translation>
    </message>
    <message>
        <source>hole</source>
        <translation>díra</translation>
    </message>
    <message>
        <source>hole alone</source>
        <translation>samotná díra</translation>
    </message>
    <message>
        <source>hole has no class</source>
        <translation>díra nemá třídu</translation>
    </message>
    <message>
        <source>hole is bought</source>
        <translation>díl s dírou se nakupuje</translation>
    </message>
    <message>
        <source>hole is bought: {tolerance}</source>
        <translation>díl s dírou se nakupuje: {tolerance}</translation>
    </message>
    <message>
        <source>honing</source>
        <translation>honování</translation>
    </message>
    <message>
        <source>inner ring turns</source>
        <translation>otáčí se vnitřní kroužek</translation>
    </message>
    <message>
        <source>inner width alone</source>
        <translation>samotná vnitřní šířka</translation>
    </message>
    <message>
        <source>interference up to {most} µm</source>
        <translation>přesah až {most} µm</translation>
    </message>
    <message>
        <source>interference {least} to {most} thou</source>
        <translation>přesah {least} až {most} thou</translation>
    </message>
    <message>
        <source>interference {least} to {most} µm</source>
        <translation>přesah {least} až {most} µm</translation>
    </message>
    <message>
        <source>interference {unit}</source>
        <translation>přesah {unit}</translation>
    </message>
    <message>
        <source>its deviations are not given</source>
        <translation>jeho úchylky nejsou zadány</translation>
    </message>
    <message>
        <source>j exists in grades 5 to 8 only.</source>
        <translation>j existuje jen ve stupních 5 až 8.</translation>
    </message>
    <message>
        <source>joined with pressure oil</source>
        <translation>montováno tlakovým olejem</translation>
    </message>
    <message>
        <source>key {section}</source>
        <translation>pero {section}</translation>
    </message>
    <message>
        <source>lapping</source>
        <translation>lapování</translation>
    </message>
    <message>
        <source>least {unit}</source>
        <translation>nejmenší {unit}</translation>
    </message>
    <message>
        <source>light load</source>
        <translation>malé zatížení</translation>
    </message>
    <message>
        <source>linear ball bushing LM, normal clearance</source>
        <translation>lineární kuličkové pouzdro LM, normální vůle</translation>
    </message>
    <message>
        <source>linear ball bushing LM, small clearance</source>
        <translation>lineární kuličkové pouzdro LM, malá vůle</translation>
    </message>
    <message>
        <source>linear ball bushing LME, normal clearance</source>
        <translation>lineární kuličkové pouzdro LME, normální vůle</translation>
    </message>
    <message>
        <source>linear ball bushing LME, small clearance</source>
        <translation>lineární kuličkové pouzdro LME, malá vůle</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>ztracené</translation>
    </message>
    <message>
        <source>m, medium</source>
        <translation>m, střední</translation>
    </message>
    <message>
        <source>milling</source>
        <translation>frézování</translation>
    </message>
    <message>
        <source>misses by {miss}</source>
        <translation>nesplněno o {miss}</translation>
    </message>
    <message>
        <source>mm at 20 °C</source>
        <translation>mm při 20 °C</translation>
    </message>
    <message>
        <source>near miss: axes {offset} mm apart</source>
        <translation>téměř lícuje: osy {offset} mm od sebe</translation>
    </message>
    <message>
        <source>near miss: ⌀{shaft} in ⌀{hole}</source>
        <translation>téměř lícuje: ⌀{shaft} v ⌀{hole}</translation>
    </message>
    <message>
        <source>no fit</source>
        <translation>bez uložení</translation>
    </message>
    <message>
        <source>normal load</source>
        <translation>normální zatížení</translation>
    </message>
    <message>
        <source>not as modelled</source>
        <translation>neodpovídá modelu</translation>
    </message>
    <message>
        <source>not preferred</source>
        <translation>mimo výběr</translation>
    </message>
    <message>
        <source>on the firm's list</source>
        <translation>firemní</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>nepovinné</translation>
    </message>
    <message>
        <source>outer ring turns</source>
        <translation>otáčí se vnější kroužek</translation>
    </message>
    <message>
        <source>outer width alone</source>
        <translation>samotná vnější šířka</translation>
    </message>
    <message>
        <source>preferred</source>
        <translation>doporučené</translation>
    </message>
    <message>
        <source>press work</source>
        <translation>lisování</translation>
    </message>
    <message>
        <source>pressed in dry</source>
        <translation>lisováno nasucho</translation>
    </message>
    <message>
        <source>pressed in with oil</source>
        <translation>lisováno s olejem</translation>
    </message>
    <message>
        <source>proposed: {fit}</source>
        <translation>navrženo: {fit}</translation>
    </message>
    <message>
        <source>radial shaft seal (DIN 3760)</source>
        <translation>hřídelový těsnicí kroužek (DIN 3760)</translation>
    </message>
    <message>
        <source>reaming</source>
        <translation>vystružování</translation>
    </message>
    <message>
        <source>retaining ring {name}</source>
        <translation>pojistný kroužek {name}</translation>
    </message>
    <message>
        <source>sand casting</source>
        <translation>lití do písku</translation>
    </message>
    <message>
        <source>screw or nut</source>
        <translation>šroub nebo matice</translation>
    </message>
    <message>
        <source>shaft</source>
        <translation>hřídel</translation>
    </message>
    <message>
        <source>shaft alone</source>
        <translation>samotný hřídel</translation>
    </message>
    <message>
        <source>shaft has no class</source>
        <translation>hřídel nemá třídu</translation>
    </message>
    <message>
        <source>shaft is bought</source>
        <translation>hřídel se nakupuje</translation>
    </message>
    <message>
        <source>shaft is bought: {tolerance}</source>
        <translation>hřídel se nakupuje: {tolerance}</translation>
    </message>
    <message>
        <source>shocks or a reversing load</source>
        <translation>rázy nebo střídavé zatížení</translation>
    </message>
    <message>
        <source>shrunk on</source>
        <translation>nasazeno za tepla</translation>
    </message>
    <message>
        <source>sintered bush (ISO 2795)</source>
        <translation>slinuté pouzdro (ISO 2795)</translation>
    </message>
    <message>
        <source>split housing</source>
        <translation>dělené těleso</translation>
    </message>
    <message>
        <source>surface grinding</source>
        <translation>rovinné broušení</translation>
    </message>
    <message>
        <source>the load turns against both rings</source>
        <translation>zatížení obíhá vůči oběma kroužkům</translation>
    </message>
    <message>
        <source>the nominal sizes differ</source>
        <translation>jmenovité rozměry se liší</translation>
    </message>
    <message>
        <source>to be typed</source>
        <translation>nutno zadat</translation>
    </message>
    <message>
        <source>turning</source>
        <translation>soustružení</translation>
    </message>
    <message>
        <source>uncertain proposal: {fit}</source>
        <translation>nejistý návrh: {fit}</translation>
    </message>
    <message>
        <source>up to {most}</source>
        <translation>do {most}</translation>
    </message>
    <message>
        <source>v, very coarse</source>
        <translation>v, velmi hrubá</translation>
    </message>
    <message>
        <source>wrapped bush lined with POM (ISO 3547)</source>
        <translation>svinuté pouzdro s výstelkou z POM (ISO 3547)</translation>
    </message>
    <message>
        <source>wrapped bush lined with PTFE (ISO 3547)</source>
        <translation>svinuté pouzdro s výstelkou z PTFE (ISO 3547)</translation>
    </message>
    <message>
        <source>{cause} Type its size and tolerance.</source>
        <translation>{cause} Zadejte rozměr a toleranci.</translation>
    </message>
    <message>
        <source>{cause} Type its tolerance.</source>
        <translation>{cause} Zadejte toleranci.</translation>
    </message>
    <message>
        <source>{dimension}: {fit} is removed, because no fit stands behind it. Choose the fit again.</source>
        <translation>{dimension}: zápis {fit} se odstraňuje, protože mu neodpovídá žádné uložení. Zvolte uložení znovu.</translation>
    </message>
    <message>
        <source>{figure} comes from one source only.</source>
        <translation>{figure} pochází jen z jednoho zdroje.</translation>
    </message>
    <message>
        <source>{figure} is fitbench's choice for a hole that locates the bar.</source>
        <translation>{figure} volí fitbench pro díru, která tyč středí.</translation>
    </message>
    <message>
        <source>{figure} is workshop practice, from informal sources.</source>
        <translation>{figure} je dílenská praxe podle neformálních zdrojů.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {cause}.</source>
        <translation>{file} nelze přečíst: {cause}.</translation>
    </message>
    <message>
        <source>{file} cannot be written: {cause}.</source>
        <translation>{file} nelze zapsat: {cause}.</translation>
    </message>
    <message>
        <source>{file} does not hold the fits chosen here.</source>
        <translation>{file} neobsahuje uložení zvolená zde.</translation>
    </message>
    <message>
        <source>{file} has an escape sequence that is not a valid character.</source>
        <translation>{file} obsahuje escape sekvenci, která není platným znakem.</translation>
    </message>
    <message>
        <source>{file} has changed too. Save it.</source>
        <translation>Změnil se i soubor {file}. Uložte jej.</translation>
    </message>
    <message>
        <source>{file} is an archive or a document, not a YAML text file.</source>
        <translation>{file} je archiv nebo dokument, ne textový soubor YAML.</translation>
    </message>
    <message>
        <source>{file} is empty.</source>
        <translation>Soubor {file} je prázdný.</translation>
    </message>
    <message>
        <source>{file} is larger than the limit of {size} bytes.</source>
        <translation>{file} překračuje limit {size} bajtů.</translation>
    </message>
    <message>
        <source>{file} still has another fit there. Change it too, or the next update removes the class.</source>
        <translation>V souboru {file} je na tomto místě stále jiné uložení. Změňte ho také, jinak příští aktualizace toleranční třídu odstraní.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {message}</source>
        <translation>{file}, řádek {line}: {message}</translation>
    </message>
    <message>
        <source>{fit} (uncertain)</source>
        <translation>{fit} (nejisté)</translation>
    </message>
    <message>
        <source>{fit} is a clearance fit: it has no interference.</source>
        <translation>{fit} je uložení s vůlí: nemá přesah.</translation>
    </message>
    <message>
        <source>{fit} is listed under “{title}”, but at {size} it is a transition fit.</source>
        <translation>{fit} je uvedeno pod „{title}“, ale při {size} je to uložení přechodné.</translation>
    </message>
    <message>
        <source>{fit} is listed under “{title}”, but at {size} it is always tight.</source>
        <translation>{fit} je uvedeno pod „{title}“, ale při {size} má vždy přesah.</translation>
    </message>
    <message>
        <source>{fit} is listed under “{title}”, but at {size} it is never tight.</source>
        <translation>{fit} je uvedeno pod „{title}“, ale při {size} nemá nikdy přesah.</translation>
    </message>
    <message>
        <source>{fit} is not a fit for a bore of {size} mm.</source>
        <translation>{fit} není uložení pro díru {size} mm.</translation>
    </message>
    <message>
        <source>{fit} is not on the firm's list.</source>
        <translation>{fit} není ve firemním seznamu.</translation>
    </message>
    <message>
        <source>{fit} names another size than the one given.</source>
        <translation>{fit} uvádí jiný rozměr, než byl zadán.</translation>
    </message>
    <message>
        <source>{key} is given twice: also on line {line}.</source>
        <translation>Klíč {key} je uveden dvakrát: také na řádku {line}.</translation>
    </message>
    <message>
        <source>{least} to {most}</source>
        <translation>{least} až {most}</translation>
    </message>
    <message>
        <source>{least} to {most} in</source>
        <translation>{least} až {most} in</translation>
    </message>
    <message>
        <source>{least} to {most} mm</source>
        <translation>{least} až {most} mm</translation>
    </message>
    <message>
        <source>{material} creeps and loses its grip. DIN 7190-1 is for metals only.</source>
        <translation>{material} teče a spoj povolí. DIN 7190-1 platí jen pro kovy.</translation>
    </message>
    <message>
        <source>{material} may be weaker above {limit} °C. Give its yield strength at that heat.</source>
        <translation>{material} může mít nad {limit} °C nižší pevnost. Zadejte mez kluzu při této teplotě.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} a další ({count})</translation>
    </message>
    <message>
        <source>{name} by its diameters and its label.</source>
        <translation>{name} podle průměrů a označení dílu.</translation>
    </message>
    <message>
        <source>{name} by its sizes, {sizes}.</source>
        <translation>{name} podle rozměrů, {sizes}.</translation>
    </message>
    <message>
        <source>{name} counts as printed, {printed} mm, not as {measured} mm.</source>
        <translation>{name} se počítá tak, jak se tiskne: {printed} mm, nikoli {measured} mm.</translation>
    </message>
    <message>
        <source>{name} ends at {size} mm.</source>
        <translation>{name} končí u {size} mm.</translation>
    </message>
    <message>
        <source>{name} exists at no size. {cause}</source>
        <translation>{name} neexistuje pro žádný rozměr. {cause}</translation>
    </message>
    <message>
        <source>{name} has its own tolerance, so the general size tolerance does not apply.</source>
        <translation>{name} má vlastní toleranci, takže všeobecná tolerance rozměrů neplatí.</translation>
    </message>
    <message>
        <source>{name} has no angle, and counts in full.</source>
        <translation>{name} nemá úhel a počítá se celý.</translation>
    </message>
    <message>
        <source>{name} has no class for form and position. Add H, K or L.</source>
        <translation>{name} nemá třídu pro tvar a polohu. Doplňte H, K nebo L.</translation>
    </message>
    <message>
        <source>{name} has no class for sizes. Add f, m, c or v.</source>
        <translation>{name} nemá třídu pro rozměry. Doplňte f, m, c nebo v.</translation>
    </message>
    <message>
        <source>{name} has no free place on {page}, and may cover something. Move it, or lower its Scale.</source>
        <translation>{name} nemá na listu {page} volné místo a může něco zakrývat. Přesuňte objekt, nebo zmenšete jeho vlastnost Scale.</translation>
    </message>
    <message>
        <source>{name} has turned by {by}°. Check the closing angle.</source>
        <translation>Člen {name} se pootočil o {by}°. Zkontrolujte úhel závěrného členu.</translation>
    </message>
    <message>
        <source>{name} is a ball bearing. Give a roller bearing by its sizes.</source>
        <translation>{name} je kuličkové ložisko. Válečkové ložisko zadejte jeho rozměry.</translation>
    </message>
    <message>
        <source>{name} is a hole's class. For a shaft, write {meant}.</source>
        <translation>{name} je třída díry. Pro hřídel napište {meant}.</translation>
    </message>
    <message>
        <source>{name} is a shaft's class. For a hole, write {meant}.</source>
        <translation>{name} je třída hřídele. Pro díru napište {meant}.</translation>
    </message>
    <message>
        <source>{name} is a whole fit. Write “{name} hole” or “{name} shaft”.</source>
        <translation>{name} je celé uložení. Napište „{name} hole“ nebo „{name} shaft“.</translation>
    </message>
    <message>
        <source>{name} is listed twice.</source>
        <translation>{name} je v seznamu dvakrát.</translation>
    </message>
    <message>
        <source>{name} is not a dimension chain.</source>
        <translation>{name} není rozměrový řetězec.</translation>
    </message>
    <message>
        <source>{name} is not a dimension of this document.</source>
        <translation>{name} není kóta tohoto dokumentu.</translation>
    </message>
    <message>
        <source>{name} is not used up to 1 mm.</source>
        <translation>{name} se do 1 mm včetně nepoužívá.</translation>
    </message>
    <message>
        <source>{name} is reversed twice, by its angle and by its sign. So it is increasing.</source>
        <translation>Člen {name} je obrácen dvakrát, úhlem a znaménkem. Je tedy zvětšující.</translation>
    </message>
    <message>
        <source>{name} is typed, but its dimension reads {size} mm.</source>
        <translation>{name} je zadán ručně, ale jeho kóta udává {size} mm.</translation>
    </message>
    <message>
        <source>{name} is undefined up to 500 mm: it needs the value Δ, which starts at IT3.</source>
        <translation>Třída {name} není do 500 mm definována: potřebuje hodnotu Δ, která začíná u IT3.</translation>
    </message>
    <message>
        <source>{name} lies far from its nominal size. Check the sizes and directions.</source>
        <translation>{name} leží daleko od svého jmenovitého rozměru. Zkontrolujte rozměry a směry.</translation>
    </message>
    <message>
        <source>{name} makes no round hole or shaft. Select a face.</source>
        <translation>{name} nevytváří válcovou díru ani hřídel. Vyberte plochu.</translation>
    </message>
    <message>
        <source>{name} makes several sizes. Select a face of the one to fit.</source>
        <translation>{name} vytváří několik rozměrů. Vyberte plochu toho, který má dostat uložení.</translation>
    </message>
    <message>
        <source>{name} says {one}, but {other_name} says {other}.</source>
        <translation>{name} uvádí {one}, ale {other_name} uvádí {other}.</translation>
    </message>
    <message>
        <source>{name} starts above {size} in.</source>
        <translation>{name} začíná nad {size} in.</translation>
    </message>
    <message>
        <source>{name} starts above {size} mm.</source>
        <translation>{name} začíná nad {size} mm.</translation>
    </message>
    <message>
        <source>{note} on {page} names the thread {thread}, which is tapped in a hole of ⌀{size}. Check that no tapped hole has got the class.</source>
        <translation>{note} na listu {page} uvádí závit {thread}, který se řeže do díry ⌀{size}. Zkontrolujte, že třídu nedostala žádná závitová díra.</translation>
    </message>
    <message>
        <source>{page} now shows: {what}</source>
        <translation>{page} nyní uvádí: {what}</translation>
    </message>
    <message>
        <source>{page} shows an earlier size than the model has. Update the page and save again. Without fitbench, it would print the old deviations beside the new size.</source>
        <translation>{page} ukazuje starší rozměr, než je v modelu. Aktualizujte list a znovu uložte. Bez doplňku fitbench by se vedle nového rozměru vytiskly staré úchylky.</translation>
    </message>
    <message>
        <source>{pair}: {fit} is an uncertain proposal. To use it, accept it by itself.</source>
        <translation>{pair}: {fit} je nejistý návrh. Chcete-li jej použít, přijměte jej samostatně.</translation>
    </message>
    <message>
        <source>{part} got no fits: several parts could be its original, and their fits differ.</source>
        <translation>Díl {part} nedostal žádná uložení: může být kopií několika dílů, jejichž uložení se liší.</translation>
    </message>
    <message>
        <source>{part} has no face {face}.</source>
        <translation>{part} nemá plochu {face}.</translation>
    </message>
    <message>
        <source>{part} is a copy of {file}. Drawings in that file need a fit of their own.</source>
        <translation>{part} je kopie souboru {file}. Výkresy v něm potřebují vlastní uložení.</translation>
    </message>
    <message>
        <source>{part} is a scaled link, and is left out.</source>
        <translation>{part} je odkaz se změněným měřítkem, a proto se vynechává.</translation>
    </message>
    <message>
        <source>{part} looks like a screw or a nut.</source>
        <translation>{part} vypadá jako šroub nebo matice.</translation>
    </message>
    <message>
        <source>{part} was a bought part, and now has the tolerance {tolerance}.</source>
        <translation>{part} byl nakupovaný díl a nyní má toleranci {tolerance}.</translation>
    </message>
    <message>
        <source>{size} has no tolerance. Add deviations or a class, or give the chain a general tolerance.</source>
        <translation>{size} nemá toleranci. Doplňte úchylky nebo třídu, nebo zadejte řetězci všeobecnou toleranci.</translation>
    </message>
    <message>
        <source>{size} has no tolerance: both limits are the same.</source>
        <translation>{size} nemá toleranci: oba mezní rozměry jsou stejné.</translation>
    </message>
    <message>
        <source>{size} has no unit, so it is read in mm.</source>
        <translation>{size} nemá jednotku, proto se čte v mm.</translation>
    </message>
    <message>
        <source>{size} is coarser than IT16, where limit gauges end.</source>
        <translation>Rozměr {size} je hrubší než IT16, kde mezní kalibry končí.</translation>
    </message>
    <message>
        <source>{size} is finer than IT6, where limit gauges start. Measure it instead.</source>
        <translation>Rozměr {size} je přesnější než IT6, kde mezní kalibry začínají. Změřte jej měřidlem.</translation>
    </message>
    <message>
        <source>{size} is the tolerance of a rolling bearing's ring. Its usual seat is {seat}.</source>
        <translation>{size} je tolerance kroužku valivého ložiska. Jeho obvyklá úložná plocha je {seat}.</translation>
    </message>
    <message>
        <source>{size} is too small for a gauge: one of its sizes would be zero or less.</source>
        <translation>Rozměr {size} je pro kalibr příliš malý: jeden z rozměrů kalibru by byl nulový nebo záporný.</translation>
    </message>
    <message>
        <source>{size} is wider than IT18, the coarsest grade, which is {widest} at this size.</source>
        <translation>{size} má větší toleranci než nejhrubší stupeň IT18, který je při tomto rozměru {widest}.</translation>
    </message>
    <message>
        <source>{size} is {right}, but the label says {stated}.</source>
        <translation>{size} je {right}, ale kóta uvádí {stated}.</translation>
    </message>
    <message>
        <source>{size} is {right}, not {stated}.</source>
        <translation>{size} je {right}, ne {stated}.</translation>
    </message>
    <message>
        <source>{size} mm is taken as the key's width, not as the shaft's diameter.</source>
        <translation>{size} mm se bere jako šířka pera, ne jako průměr hřídele.</translation>
    </message>
    <message>
        <source>{size} of {part} cannot have two classes. These fits disagree: {fits}.</source>
        <translation>Rozměr {size} dílu {part} nemůže mít dvě třídy. Tato uložení si odporují: {fits}.</translation>
    </message>
    <message>
        <source>{size} of {part} is far from the nominal size, {nominal} mm.</source>
        <translation>Rozměr {size} dílu {part} je daleko od jmenovitého rozměru {nominal} mm.</translation>
    </message>
    <message>
        <source>{size} of {part} is outside the limits of {limits}.</source>
        <translation>Rozměr {size} dílu {part} je mimo meze {limits}.</translation>
    </message>
    <message>
        <source>{size} of {shaft} in {hole} has no fit yet.</source>
        <translation>Rozměr {size} dílu {shaft} v dílu {hole} zatím nemá uložení.</translation>
    </message>
    <message>
        <source>{size} wide</source>
        <translation>šířka {size}</translation>
    </message>
    <message>
        <source>{source}, a special case of the standard</source>
        <translation>{source}, zvláštní případ normy</translation>
    </message>
    <message>
        <source>{standard} has no groove with a diameter of {size} mm.</source>
        <translation>{standard} nemá zápich o průměru {size} mm.</translation>
    </message>
    <message>
        <source>{standard} has no ring for {size} mm.</source>
        <translation>{standard} nemá kroužek pro {size} mm.</translation>
    </message>
    <message>
        <source>{standard}, row over {over} mm</source>
        <translation>{standard}, řádek přes {over} mm</translation>
    </message>
    <message>
        <source>{standard}, row over {over} up to {upto} mm</source>
        <translation>{standard}, řádek přes {over} do {upto} mm</translation>
    </message>
    <message>
        <source>{standard}. Sizes in mm at 20 °C. Not to scale.</source>
        <translation>{standard}. Rozměry v mm při 20 °C. Není v měřítku.</translation>
    </message>
    <message>
        <source>{text} could be a range, or a size and its deviation. Write “{least} to {most}” or “{deviations}”.</source>
        <translation>{text} může být rozsah, nebo rozměr s úchylkou. Napište „{least} to {most}“ nebo „{deviations}“.</translation>
    </message>
    <message>
        <source>{text} could be one value or several. Put a space after a comma that separates values, or write a decimal point.</source>
        <translation>{text} může být jedna hodnota i několik. Za čárku, která odděluje hodnoty, dejte mezeru, nebo pište desetinnou tečku.</translation>
    </message>
    <message>
        <source>{text} could be {one} or {other}. Put a hyphen after the number.</source>
        <translation>{text} může být {one} nebo {other}. Za číslo dejte spojovník.</translation>
    </message>
    <message>
        <source>{text} does not begin with a size in mm, as in “25 H7”.</source>
        <translation>{text} nezačíná rozměrem v mm, jako např. „25 H7“.</translation>
    </message>
    <message>
        <source>{text} is neither a class such as H7 nor deviations such as +0.021/0 or ±0.1.</source>
        <translation>{text} není třída jako H7 ani úchylky jako +0.021/0 nebo ±0.1.</translation>
    </message>
    <message>
        <source>{text} is not a fit. Write the hole's class, then the shaft's, as in H7/g6.</source>
        <translation>{text} není uložení. Napište třídu díry a pak třídu hřídele, např. H7/g6.</translation>
    </message>
    <message>
        <source>{text} is not a format version. Write “version: 1”.</source>
        <translation>{text} není verze formátu. Napište „version: 1“.</translation>
    </message>
    <message>
        <source>{text} is not a general tolerance. Give f, m, c or v for sizes, H, K or L for form and position, or both, as in “ISO 2768-mK”.</source>
        <translation>{text} není všeobecná tolerance. Zadejte f, m, c nebo v pro rozměry, H, K nebo L pro tvar a polohu, nebo obojí, např. „ISO 2768-mK“.</translation>
    </message>
    <message>
        <source>{text} is not a grade from IT01 to IT18.</source>
        <translation>{text} není stupeň od IT01 do IT18.</translation>
    </message>
    <message>
        <source>{text} is not a number.</source>
        <translation>{text} není číslo.</translation>
    </message>
    <message>
        <source>{text} is not a size in mm.</source>
        <translation>{text} není rozměr v mm.</translation>
    </message>
    <message>
        <source>{text} is not a tolerance class such as H7 or g6.</source>
        <translation>{text} není toleranční třída jako H7 nebo g6.</translation>
    </message>
    <message>
        <source>{text} is not an angle in degrees, such as “60” or “60 ±0.5”.</source>
        <translation>{text} není úhel ve stupních jako „60“ nebo „60 ±0.5“.</translation>
    </message>
    <message>
        <source>{text} is not an open size. Write “?”, “? ±0.1”, “47 ?”, or “47 h?” with H, h or js.</source>
        <translation>{text} není otevřený rozměr. Napište „?“, „? ±0.1“, „47 ?“ nebo „47 h?“ s H, h nebo js.</translation>
    </message>
    <message>
        <source>{text} is not in the list of deep groove ball bearings, or its suffix is not known. Give the bore and the outside diameter, as in 20x47.</source>
        <translation>{text} není v seznamu jednořadých kuličkových ložisek, nebo jeho přídavné označení není známo. Zadejte průměr díry a vnější průměr, např. 20x47.</translation>
    </message>
    <message>
        <source>{text} is not valid YAML ({problem}). Check the indentation, the quotes and the brackets, and put a value with signs such as : [ &gt; @ in quotes.</source>
        <translation>{text} není platný YAML ({problem}). Zkontrolujte odsazení, uvozovky a závorky a hodnotu se znaky jako : [ &gt; @ dejte do uvozovek.</translation>
    </message>
    <message>
        <source>{text} is the other side of this fit.</source>
        <translation>{text} je druhá strana tohoto uložení.</translation>
    </message>
    <message>
        <source>{text} is too long to be a size or a fit.</source>
        <translation>{text} je na rozměr nebo uložení příliš dlouhé.</translation>
    </message>
    <message>
        <source>{title}, judged by its clearance. {description}</source>
        <translation>{title}, posouzeno podle vůle. {description}</translation>
    </message>
    <message>
        <source>{title}. {description}</source>
        <translation>{title}. {description}</translation>
    </message>
    <message>
        <source>{tolerance} is not stored. Select the mating face too, to store both.</source>
        <translation>{tolerance} se neuloží. Chcete-li uložit obě strany, vyberte i plochu protikusu.</translation>
    </message>
    <message>
        <source>{variable} names the file {path}.</source>
        <translation>{variable} odkazuje na soubor {path}.</translation>
    </message>
    <message>
        <source>{what}: give the smaller number first, as in {least} {most}.</source>
        <translation>{what}: zadejte nejprve menší číslo, tedy {least} {most}.</translation>
    </message>
    <message>
        <source>{what}: give the smaller number first.</source>
        <translation>{what}: zadejte nejprve menší číslo.</translation>
    </message>
    <message>
        <source>{what}: give two numbers, the least and the greatest.</source>
        <translation>{what}: zadejte dvě čísla, nejmenší a největší.</translation>
    </message>
    <message>
        <source>{what}: {refusal}</source>
        <translation>{what}: {refusal}</translation>
    </message>
    <message>
        <source>{what}: {value} is outside the range {least} to {most}.</source>
        <translation>{what}: {value} je mimo rozsah {least} až {most}.</translation>
    </message>
    <message>
        <source>{word} is not a purpose of keyways. The choices are: {choices}.</source>
        <translation>{word} není účel pro drážky pro pero. Možnosti jsou: {choices}.</translation>
    </message>
    <message>
        <source>{word} is not known. Did you mean “{nearest}”? The choices are: {choices}.</source>
        <translation>{word} není známo. Mysleli jste „{nearest}“? Možnosti jsou: {choices}.</translation>
    </message>
    <message>
        <source>{word} is not known. The choices are: {choices}.</source>
        <translation>{word} není známo. Možnosti jsou: {choices}.</translation>
    </message>
    <message>
        <source>“#” begins a comment, so this reads {text}. To keep the rest, use quotes.</source>
        <translation>Znak „#“ zahajuje komentář, takže se přečte {text}. Má-li zůstat i zbytek, použijte uvozovky.</translation>
    </message>
    <message>
        <source>“fitbench key” gives the key for a shaft.</source>
        <translation>Pero pro hřídel určí „fitbench key“.</translation>
    </message>
    <message>
        <source>− Decreasing</source>
        <translation>− Zmenšující</translation>
    </message>
</context>
</TS>
