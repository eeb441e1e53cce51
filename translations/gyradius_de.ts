<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Loch</translation>
    </message>
    <message>
        <source>grid %1 %2</source>
        <translation>Raster %1 %2</translation>
    </message>
    <message>
        <source>Change dimension</source>
        <translation>Maß ändern</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Schrittweise verschieben</translation>
    </message>
    <message>
        <source>Move corner</source>
        <translation>Ecke verschieben</translation>
    </message>
    <message>
        <source>Reshape edge</source>
        <translation>Kante umformen</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe ändern</translation>
    </message>
    <message>
        <source>Move axes</source>
        <translation>Achsen verschieben</translation>
    </message>
    <message>
        <source>Turn axes</source>
        <translation>Achsen drehen</translation>
    </message>
    <message>
        <source>Move axis of revolution</source>
        <translation>Drehachse verschieben</translation>
    </message>
    <message>
        <source>Turn axis of revolution</source>
        <translation>Drehachse drehen</translation>
    </message>
    <message>
        <source>Move support</source>
        <translation>Lager verschieben</translation>
    </message>
    <message>
        <source>Turn roller</source>
        <translation>Loslager drehen</translation>
    </message>
    <message>
        <source>Move cut</source>
        <translation>Schnitt verschieben</translation>
    </message>
    <message>
        <source>Move point mass</source>
        <translation>Punktmasse verschieben</translation>
    </message>
    <message>
        <source>Move hanging point</source>
        <translation>Aufhängepunkt verschieben</translation>
    </message>
    <message>
        <source>Move probe</source>
        <translation>Messpunkt verschieben</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Ecke</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Schnittpunkt</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mittelpunkt</translation>
    </message>
    <message>
        <source>Quadrant</source>
        <translation>Quadrant</translation>
    </message>
    <message>
        <source>In line</source>
        <translation>In Flucht</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Cut hole: %1</source>
        <translation>Loch schneiden: %1</translation>
    </message>
    <message>
        <source>Draw: %1</source>
        <translation>Zeichnen: %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Dimension: click where it goes</source>
        <translation>Maß: Lage anklicken</translation>
    </message>
    <message>
        <source>Dimension: click the vertex of the angle</source>
        <translation>Maß: Scheitel des Winkels anklicken</translation>
    </message>
    <message>
        <source>Dimension: click the next point, or an edge</source>
        <translation>Maß: nächsten Punkt oder eine Kante anklicken</translation>
    </message>
    <message>
        <source>Dimension: click an edge, an arc, or the first of two points</source>
        <translation>Maß: Kante, Bogen oder den ersten von zwei Punkten anklicken</translation>
    </message>
    <message>
        <source>Dimension: type a value to change it, or click the next edge, arc or point</source>
        <translation>Maß: neuen Wert eintippen, oder nächste Kante, nächsten Bogen oder Punkt anklicken</translation>
    </message>
    <message>
        <source>Add dimension</source>
        <translation>Maß hinzufügen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>click the first corner, or type its coordinates</source>
        <translation>erste Ecke anklicken oder ihre Koordinaten eintippen</translation>
    </message>
    <message>
        <source>click a point on the arc</source>
        <translation>einen Punkt auf dem Bogen anklicken</translation>
    </message>
    <message>
        <source>click the end of the arc. A: straight edge</source>
        <translation>Ende des Bogens anklicken. A: gerade Kante</translation>
    </message>
    <message>
        <source>click or type the next corner. @ relative, &lt; polar, # absolute, A arc, Backspace back, Enter finish</source>
        <translation>nächste Ecke anklicken oder eintippen. @ relativ, &lt; polar, # absolut, A Bogen, Rücktaste zurück, Eingabe fertig</translation>
    </message>
    <message>
        <source>Release attachment</source>
        <translation>Bindung lösen</translation>
    </message>
    <message>
        <source>Shift keeps to right angles. Ctrl suspends snapping. Escape cancels.</source>
        <translation>Umschalt hält rechte Winkel. Strg setzt den Fang aus. Esc bricht ab.</translation>
    </message>
    <message>
        <source>These parts stay together. Click to release them.</source>
        <translation>Diese Teile bleiben zusammen. Ein Klick löst sie.</translation>
    </message>
    <message>
        <source>Drag to add a corner. Shift and drag to bend the edge.</source>
        <translation>Ziehen fügt eine Ecke ein. Ziehen mit Umschalt biegt die Kante.</translation>
    </message>
    <message>
        <source>Click a part, or drag round several. R rectangle, C circle, T triangle, P polygon, D dimension, H hole</source>
        <translation>Ein Teil anklicken oder mehrere umrahmen. R Rechteck, C Kreis, T Dreieck, P Polygon, D Maß, H Loch</translation>
    </message>
    <message>
        <source>Double-click a dimension to change it. Drag to move, or drag a handle to resize. Arrow keys nudge.</source>
        <translation>Doppelklick ändert ein Maß. Ziehen verschiebt, ein Griff ändert die Größe. Pfeiltasten verschieben schrittweise.</translation>
    </message>
    <message>
        <source>Move dimension</source>
        <translation>Maß verschieben</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>click a corner</source>
        <translation>eine Ecke anklicken</translation>
    </message>
    <message>
        <source>click the centre</source>
        <translation>den Mittelpunkt anklicken</translation>
    </message>
    <message>
        <source>click its origin</source>
        <translation>den Bezugspunkt anklicken</translation>
    </message>
    <message>
        <source>%1, or type %2</source>
        <translation>%1, oder %2 eintippen</translation>
    </message>
    <message>
        <source>click the opposite corner</source>
        <translation>die Gegenecke anklicken</translation>
    </message>
    <message>
        <source>click how far it reaches</source>
        <translation>die Ausdehnung anklicken</translation>
    </message>
    <message>
        <source>click the middle of the arc</source>
        <translation>die Mitte des Bogens anklicken</translation>
    </message>
    <message>
        <source>click a point on it</source>
        <translation>einen Punkt darauf anklicken</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Triangle: click a corner, or type its coordinates</source>
        <translation>Dreieck: eine Ecke anklicken oder ihre Koordinaten eintippen</translation>
    </message>
    <message>
        <source>Triangle: click the third corner, or type its coordinates</source>
        <translation>Dreieck: dritte Ecke anklicken oder ihre Koordinaten eintippen</translation>
    </message>
    <message>
        <source>Every axis is principal</source>
        <translation>Jede Achse ist Hauptachse</translation>
    </message>
    <message>
        <source>Error of the sums</source>
        <translation>Fehler der Summen</translation>
    </message>
    <message>
        <source>“%1” must have the form NAME=VALUE.</source>
        <translation>„%1“ muss die Form NAME=WERT haben.</translation>
    </message>
    <message>
        <source>%1 does not take the option --%2.</source>
        <translation>%1 kennt die Option --%2 nicht.</translation>
    </message>
    <message>
        <source>No file is given.</source>
        <translation>Es ist keine Datei angegeben.</translation>
    </message>
    <message>
        <source>%1 takes one file.</source>
        <translation>%1 nimmt genau eine Datei.</translation>
    </message>
    <message>
        <source>Choose --json or --csv, not both.</source>
        <translation>Wählen Sie --json oder --csv, nicht beides.</translation>
    </message>
    <message>
        <source>Name the output with -o.</source>
        <translation>Geben Sie die Ausgabe mit -o an.</translation>
    </message>
    <message>
        <source>No command is given.</source>
        <translation>Es ist kein Befehl angegeben.</translation>
    </message>
    <message>
        <source>check takes a file and KEY=VALUE.</source>
        <translation>check nimmt eine Datei und KEY=VALUE.</translation>
    </message>
    <message>
        <source>Prints the results.</source>
        <translation>Gibt die Ergebnisse aus.</translation>
    </message>
    <message>
        <source>Writes the PDF report. OUT is a folder for several files.</source>
        <translation>Schreibt den PDF-Bericht. Bei mehreren Dateien ist OUT ein Ordner.</translation>
    </message>
    <message>
        <source>Writes .section, .dxf, .svg, .png, .csv or .tex, by the extension.</source>
        <translation>Schreibt .section, .dxf, .svg, .png, .csv oder .tex, je nach Endung.</translation>
    </message>
    <message>
        <source>Checks a hand result, and looks for the slip behind a wrong one.</source>
        <translation>Prüft ein Ergebnis der Handrechnung und sucht den Fehler hinter einem falschen.</translation>
    </message>
    <message>
        <source>Finds parameters that meet the conditions.</source>
        <translation>Findet Parameter, die die Bedingungen erfüllen.</translation>
    </message>
    <message>
        <source>Every command takes %1.</source>
        <translation>Jeder Befehl nimmt %1.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>it is the input file</source>
        <translation>sie ist die Eingabedatei</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>None of the usual slips gives that number.</source>
        <translation>Keiner der üblichen Fehler ergibt diese Zahl.</translation>
    </message>
    <message>
        <source>Centroids</source>
        <translation>Schwerpunkte</translation>
    </message>
    <message>
        <source>Second moments</source>
        <translation>Flächenträgheitsmomente</translation>
    </message>
    <message>
        <source>Principal axes</source>
        <translation>Hauptachsen</translation>
    </message>
    <message>
        <source>Integration</source>
        <translation>Integration</translation>
    </message>
    <message>
        <source>Wires and solids</source>
        <translation>Linien und Körper</translation>
    </message>
    <message>
        <source>Centre of mass</source>
        <translation>Massenmittelpunkt</translation>
    </message>
    <message>
        <source>Bending and sizing</source>
        <translation>Biegung und Bemessung</translation>
    </message>
    <message>
        <source>Bracket with a hole</source>
        <translation>Konsole mit Bohrung</translation>
    </message>
    <message>
        <source>Plate with two cut-outs</source>
        <translation>Platte mit zwei Ausschnitten</translation>
    </message>
    <message>
        <source>Dam with a channel</source>
        <translation>Staumauer mit Kanal</translation>
    </message>
    <message>
        <source>Teardrop</source>
        <translation>Tropfen</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>Torbogen</translation>
    </message>
    <message>
        <source>Quadrant less a square</source>
        <translation>Viertelkreis ohne Quadrat</translation>
    </message>
    <message>
        <source>Gable wall</source>
        <translation>Giebelwand</translation>
    </message>
    <message>
        <source>I with unequal flanges</source>
        <translation>I mit ungleichen Flanschen</translation>
    </message>
    <message>
        <source>I of three plates, with parameters</source>
        <translation>I aus drei Blechen, mit Parametern</translation>
    </message>
    <message>
        <source>T of two plates</source>
        <translation>T aus zwei Blechen</translation>
    </message>
    <message>
        <source>Channel of three plates</source>
        <translation>U aus drei Blechen</translation>
    </message>
    <message>
        <source>Cast-iron beam</source>
        <translation>Gusseiserner Träger</translation>
    </message>
    <message>
        <source>Flange with bolt holes</source>
        <translation>Flansch mit Schraubenlöchern</translation>
    </message>
    <message>
        <source>Rolled I-section</source>
        <translation>Gewalztes I-Profil</translation>
    </message>
    <message>
        <source>Hollow section</source>
        <translation>Hohlprofil</translation>
    </message>
    <message>
        <source>Crossing bars that overlap</source>
        <translation>Gekreuzte Stäbe mit Überlappung</translation>
    </message>
    <message>
        <source>Unequal angle</source>
        <translation>Ungleichschenkliger Winkel</translation>
    </message>
    <message>
        <source>Stepped Z</source>
        <translation>Gestuftes Z</translation>
    </message>
    <message>
        <source>Z with turned axes</source>
        <translation>Z mit gedrehten Achsen</translation>
    </message>
    <message>
        <source>Rolled angle</source>
        <translation>Gewalzter Winkel</translation>
    </message>
    <message>
        <source>Between two parabolas</source>
        <translation>Zwischen zwei Parabeln</translation>
    </message>
    <message>
        <source>Spandrel in four strips</source>
        <translation>Parabelzwickel in vier Streifen</translation>
    </message>
    <message>
        <source>Ellipse with a hole</source>
        <translation>Ellipse mit Loch</translation>
    </message>
    <message>
        <source>Bent rod</source>
        <translation>Gebogener Stab</translation>
    </message>
    <message>
        <source>Wire triangle</source>
        <translation>Drahtdreieck</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Kegel</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Halbkugel</translation>
    </message>
    <message>
        <source>Pulley, cut open</source>
        <translation>Riemenscheibe, aufgeschnitten</translation>
    </message>
    <message>
        <source>Volume from measured slice areas</source>
        <translation>Volumen aus gemessenen Schnittflächen</translation>
    </message>
    <message>
        <source>Plate of two metals</source>
        <translation>Platte aus zwei Metallen</translation>
    </message>
    <message>
        <source>Hanging plate</source>
        <translation>Hängende Platte</translation>
    </message>
    <message>
        <source>Plate on a pin and a roller</source>
        <translation>Platte auf Fest- und Loslager</translation>
    </message>
    <message>
        <source>T in bending</source>
        <translation>T unter Biegung</translation>
    </message>
    <message>
        <source>Z in skew bending</source>
        <translation>Z unter schiefer Biegung</translation>
    </message>
    <message>
        <source>Timber beam with a steel plate</source>
        <translation>Holzbalken mit Stahlblech</translation>
    </message>
    <message>
        <source>Rectangle to be sized</source>
        <translation>Rechteck zum Bemessen</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Search by title, topic or shape</source>
        <translation>Nach Titel, Thema oder Form suchen</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>About Gyradius</source>
        <translation>Über Gyradius</translation>
    </message>
    <message>
        <source>Draw a cross-section and see its exact properties.</source>
        <translation>Zeichnen Sie einen Querschnitt und sehen Sie seine exakten Kennwerte.</translation>
    </message>
    <message>
        <source>Built with Qt, Qt Charts, dxflib, Eigen and JSON for Modern C++. Qt Charts and dxflib put this program under the GPL 3.0.</source>
        <translation>Erstellt mit Qt, Qt Charts, dxflib, Eigen und JSON for Modern C++. Durch Qt Charts und dxflib steht dieses Programm unter der GPL 3.0.</translation>
    </message>
    <message>
        <source>The Spanish and German texts are model-translated.</source>
        <translation>Die spanischen und deutschen Texte sind von einem Modell übersetzt.</translation>
    </message>
    <message>
        <source>A barred moment is about the centroid C, and a plain one about the axes drawn.</source>
        <translation>Ein überstrichenes Moment gilt für den Schwerpunkt C, eines ohne Strich für die gezeichneten Achsen.</translation>
    </message>
    <message>
        <source>Shapes and Formulas</source>
        <translation>Formen und Formeln</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>PDF speichern…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Change title block</source>
        <translation>Schriftfeld ändern</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Rechenweg</translation>
    </message>
    <message>
        <source>About the centroid</source>
        <translation>Bezogen auf den Schwerpunkt</translation>
    </message>
    <message>
        <source>About the origin</source>
        <translation>Bezogen auf den Ursprung</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Sign convention</source>
        <translation>Vorzeichenregel</translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation>Bemessung</translation>
    </message>
    <message>
        <source>Find parameters</source>
        <translation>Parameter finden</translation>
    </message>
    <message>
        <source>Chart a result against a parameter</source>
        <translation>Ergebnis über einem Parameter auftragen</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>nicht benutzt</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variiere</translation>
    </message>
    <message>
        <source>until</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Working out the chart…</source>
        <translation>Diagramm wird berechnet…</translation>
    </message>
    <message>
        <source>Sizing varies parameters. Make one first: double-click a dimension and type b = 120.</source>
        <translation>Die Bemessung variiert Parameter. Legen Sie zuerst einen an: ein Maß doppelklicken und b = 120 eintippen.</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>N.A.</source>
        <translation>Nulllinie</translation>
    </message>
    <message>
        <source>Turns by %1°</source>
        <translation>Dreht sich um %1°</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Working out the section…</source>
        <translation>Querschnitt wird berechnet…</translation>
    </message>
    <message>
        <source>A section, a DXF drawing or a table of corners</source>
        <translation>Ein Querschnitt, eine DXF-Zeichnung oder eine Eckentabelle</translation>
    </message>
    <message>
        <source>Mohr circle</source>
        <translation>Mohrscher Trägheitskreis</translation>
    </message>
    <message>
        <source>Moments against the angle</source>
        <translation>Momente über dem Winkel</translation>
    </message>
    <message>
        <source>Parallel-axis theorem</source>
        <translation>Satz von Steiner</translation>
    </message>
    <message>
        <source>Error of the strips</source>
        <translation>Fehler der Streifen</translation>
    </message>
    <message>
        <source>Solid of revolution</source>
        <translation>Rotationskörper</translation>
    </message>
    <message>
        <source>Hanging body</source>
        <translation>Hängender Körper</translation>
    </message>
    <message>
        <source>Drag to turn the view</source>
        <translation>Ziehen dreht die Ansicht</translation>
    </message>
    <message>
        <source>Hidden for practice</source>
        <translation>Zum Üben verborgen</translation>
    </message>
    <message>
        <source>No area to chart yet</source>
        <translation>Noch keine Fläche für ein Diagramm</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Looking for the slip…</source>
        <translation>Der Fehler wird gesucht…</translation>
    </message>
    <message>
        <source>Or: %1</source>
        <translation>Oder: %1</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>The exact value is %1.</source>
        <translation>Der exakte Wert ist %1.</translation>
    </message>
    <message>
        <source>Not right yet</source>
        <translation>Noch nicht richtig</translation>
    </message>
    <message>
        <source>Bulge</source>
        <translation>Wölbung</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Paste a table from a spreadsheet to replace the corners</source>
        <translation>Eine eingefügte Tabelle aus der Tabellenkalkulation ersetzt die Ecken</translation>
    </message>
    <message>
        <source>Paste corners</source>
        <translation>Ecken einfügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Change: %1</source>
        <translation>Ändern: %1</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Stahl</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Aluminium</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Messing</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Kupfer</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Gusseisen</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Beton</translation>
    </message>
    <message>
        <source>Timber</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>Acrylic</source>
        <translation>Acrylglas</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Anderer</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>A number, or a formula of x and y</source>
        <translation>Eine Zahl oder eine Formel in x und y</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>E-Modul</translation>
    </message>
    <message>
        <source>Only the ratios between the parts matter</source>
        <translation>Es zählen nur die Verhältnisse zwischen den Teilen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Add parameter</source>
        <translation>Parameter hinzufügen</translation>
    </message>
    <message>
        <source>Use a parameter in any field or dimension. Typing b = 120 there makes one too.</source>
        <translation>Ein Parameter gilt in jedem Feld und Maß. Auch die Eingabe b = 120 legt dort einen an.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove parameter</source>
        <translation>Parameter entfernen</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>Gespiegelt</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>the origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>Stays with %1.</source>
        <translation>Gebunden an: %1.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Show as diameter</source>
        <translation>Als Durchmesser zeigen</translation>
    </message>
    <message>
        <source>Select a part to see its sizes and position.</source>
        <translation>Wählen Sie ein Teil, um Maße und Lage zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) selected.</source>
        <translation>
            <numerusform>%n Teil ausgewählt.</numerusform>
            <numerusform>%n Teile ausgewählt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Einblenden</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>%1 (hole)</source>
        <translation>%1 (Loch)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Querschnitt</translation>
    </message>
    <message numerus="yes">
        <source>And %n more warning(s).</source>
        <translation>
            <numerusform>Und %n weitere Warnung.</numerusform>
            <numerusform>Und %n weitere Warnungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Area, centroid and second moments appear here as you draw.</source>
        <translation>Fläche, Schwerpunkt und Trägheitsmomente erscheinen hier beim Zeichnen.</translation>
    </message>
    <message>
        <source>The results are hidden for practice. Work them out, then use the Check tab.</source>
        <translation>Die Ergebnisse sind zum Üben verborgen. Rechnen Sie selbst und öffnen Sie dann den Reiter Prüfen.</translation>
    </message>
    <message>
        <source>Writing the steps…</source>
        <translation>Der Rechenweg wird geschrieben…</translation>
    </message>
    <message>
        <source>The steps are hidden for practice.</source>
        <translation>Der Rechenweg ist zum Üben verborgen.</translation>
    </message>
    <message>
        <source>The worked solution appears here as you draw.</source>
        <translation>Der Rechenweg erscheint hier beim Zeichnen.</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Entfernen: %1</translation>
    </message>
    <message>
        <source>At the centroid</source>
        <translation>Im Schwerpunkt</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Waagerecht</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Drehwinkel</translation>
    </message>
    <message>
        <source>Force unit</source>
        <translation>Krafteinheit</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Kraft</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Kern</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Messpunkt %1</translation>
    </message>
    <message>
        <source>Shear cut</source>
        <translation>Schubschnitt</translation>
    </message>
    <message>
        <source>Select a part to set its material, density and thickness.</source>
        <translation>Wählen Sie ein Teil, um Werkstoff, Dichte und Dicke festzulegen.</translation>
    </message>
    <message>
        <source>Point mass %1</source>
        <translation>Punktmasse %1</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Hanging point %1</source>
        <translation>Aufhängepunkt %1</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Festlager</translation>
    </message>
    <message>
        <source>Roller</source>
        <translation>Loslager</translation>
    </message>
    <message>
        <source>the folder for temporary files is full or locked</source>
        <translation>der Ordner für temporäre Dateien ist voll oder gesperrt</translation>
    </message>
    <message>
        <source>Section properties</source>
        <translation>Querschnittswerte</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>Further views</source>
        <translation>Weitere Ansichten</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Right triangle</source>
        <translation>Rechtwinkliges Dreieck</translation>
    </message>
    <message>
        <source>Isosceles triangle</source>
        <translation>Gleichschenkliges Dreieck</translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation>Trapez</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Regelmäßiges Vieleck</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Semicircle</source>
        <translation>Halbkreis</translation>
    </message>
    <message>
        <source>Quarter circle</source>
        <translation>Viertelkreis</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>Hohlkehle</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Semi-ellipse</source>
        <translation>Halbellipse</translation>
    </message>
    <message>
        <source>Quarter ellipse</source>
        <translation>Viertelellipse</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Kreisausschnitt</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Kreisabschnitt</translation>
    </message>
    <message>
        <source>Parabola</source>
        <translation>Parabel</translation>
    </message>
    <message>
        <source>Semi-parabola</source>
        <translation>Halbparabel</translation>
    </message>
    <message>
        <source>Spandrel</source>
        <translation>Zwickel</translation>
    </message>
    <message>
        <source>Between curves</source>
        <translation>Zwischen Kurven</translation>
    </message>
    <message>
        <source>I-section</source>
        <translation>I-Profil</translation>
    </message>
    <message>
        <source>Tee</source>
        <translation>T-Profil</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>U-Profil</translation>
    </message>
    <message>
        <source>Z-section</source>
        <translation>Z-Profil</translation>
    </message>
    <message>
        <source>Angle section</source>
        <translation>Winkelprofil</translation>
    </message>
    <message>
        <source>Box section</source>
        <translation>Kastenprofil</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Rohr</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Wire path</source>
        <translation>Drahtzug</translation>
    </message>
    <message>
        <source>Wire arc</source>
        <translation>Drahtbogen</translation>
    </message>
    <message>
        <source>Wire curve</source>
        <translation>Drahtkurve</translation>
    </message>
    <message>
        <source>Semi-axis</source>
        <translation>Halbachse</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oberseite</translation>
    </message>
    <message>
        <source>Half width</source>
        <translation>Halbe Breite</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Ausrundung</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Flange</source>
        <translation>Flansch</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>Toe</source>
        <translation>Abrundung</translation>
    </message>
    <message>
        <source>Inner corner</source>
        <translation>Innenecke</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnung</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Ausgerichtet</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>wire %1</source>
        <translation>Draht %1</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>Teil %1</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n edge(s) on no closed outline.</source>
        <translation>
            <numerusform>%n Kante ohne geschlossenen Umriss übergangen.</numerusform>
            <numerusform>%n Kanten ohne geschlossenen Umriss übergangen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n edge(s) dividing the area.</source>
        <translation>
            <numerusform>%n Kante übergangen, die die Fläche teilt.</numerusform>
            <numerusform>%n Kanten übergangen, die die Fläche teilen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) on hidden layers.</source>
        <translation>
            <numerusform>%n Objekt auf verborgenen Layern übergangen.</numerusform>
            <numerusform>%n Objekte auf verborgenen Layern übergangen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) out of the drawing plane.</source>
        <translation>
            <numerusform>%n Objekt außerhalb der Zeichenebene übergangen.</numerusform>
            <numerusform>%n Objekte außerhalb der Zeichenebene übergangen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n row(s) of text or totals.</source>
        <translation>
            <numerusform>%n Zeile mit Text oder Summen übergangen.</numerusform>
            <numerusform>%n Zeilen mit Text oder Summen übergangen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) of the type %1.</source>
        <translation>
            <numerusform>%n Objekt vom Typ %1 übergangen.</numerusform>
            <numerusform>%n Objekte vom Typ %1 übergangen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a number or a formula.</source>
        <translation>Geben Sie eine Zahl oder Formel ein.</translation>
    </message>
    <message>
        <source>“%1” is unfinished.</source>
        <translation>„%1“ ist unvollständig.</translation>
    </message>
    <message>
        <source>The formula is longer than the limit of %1 characters.</source>
        <translation>Die Formel überschreitet die Grenze von %1 Zeichen.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of arguments.</source>
        <translation>%1 hat die falsche Anzahl an Argumenten.</translation>
    </message>
    <message>
        <source>There is no parameter “%1”.</source>
        <translation>Es gibt keinen Parameter „%1“.</translation>
    </message>
    <message>
        <source>There is no function “%1”. Write * for times.</source>
        <translation>Es gibt keine Funktion „%1“. Schreiben Sie * für mal.</translation>
    </message>
    <message>
        <source>“%1” cannot name a parameter. Start with a letter, and avoid pi and the names of functions.</source>
        <translation>„%1“ kann kein Parametername sein. Beginnen Sie mit einem Buchstaben und meiden Sie pi und Funktionsnamen.</translation>
    </message>
    <message>
        <source>Parameters depend on each other in a cycle: %1.</source>
        <translation>Parameter hängen im Kreis voneinander ab: %1.</translation>
    </message>
    <message>
        <source>“%1” has no finite value. It may divide by zero, or take the root of a negative number.</source>
        <translation>„%1“ hat keinen endlichen Wert. Vielleicht wird durch null geteilt oder die Wurzel einer negativen Zahl gezogen.</translation>
    </message>
    <message>
        <source>The number is too large. The limit is %1.</source>
        <translation>Die Zahl ist zu groß. Die Grenze ist %1.</translation>
    </message>
    <message>
        <source>The number is too small. The limit is %1.</source>
        <translation>Die Zahl ist zu klein. Die Grenze ist %1.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>Der Wert muss größer als null sein.</translation>
    </message>
    <message>
        <source>It must not be negative.</source>
        <translation>Der Wert darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>It must be less than %1 to fit.</source>
        <translation>Der Wert muss kleiner als %1 sein, damit er passt.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Der Wert darf höchstens %1 sein.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Der Wert muss mindestens %1 sein.</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Der Wert muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The range is empty. Its two ends must differ.</source>
        <translation>Der Bereich ist leer. Seine Enden müssen verschieden sein.</translation>
    </message>
    <message>
        <source>There are too few corners.</source>
        <translation>Es sind zu wenige Ecken.</translation>
    </message>
    <message>
        <source>The outline encloses no area, or crosses itself.</source>
        <translation>Der Umriss umschließt keine Fläche oder kreuzt sich selbst.</translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation>Der Umriss kreuzt sich selbst.</translation>
    </message>
    <message>
        <source>The curve is undefined, infinite or broken near %1 = %2.</source>
        <translation>Die Kurve ist nahe %1 = %2 undefiniert, unendlich oder unterbrochen.</translation>
    </message>
    <message>
        <source>The formula changes too fast to be followed exactly.</source>
        <translation>Die Formel ändert sich zu schnell, um ihr exakt zu folgen.</translation>
    </message>
    <message>
        <source>That does not fit. The corner needs two straight edges that are long enough.</source>
        <translation>Das passt nicht. Die Ecke braucht zwei gerade Kanten, die lang genug sind.</translation>
    </message>
    <message>
        <source>Parts are attached to each other in a cycle.</source>
        <translation>Teile sind im Kreis aneinander gebunden.</translation>
    </message>
    <message>
        <source>It refers to a part or a point that does not exist.</source>
        <translation>Der Verweis führt zu einem Teil oder Punkt, den es nicht gibt.</translation>
    </message>
    <message>
        <source>This dimension follows from others. Change one of those.</source>
        <translation>Dieses Maß folgt aus anderen. Ändern Sie eines davon.</translation>
    </message>
    <message>
        <source>The parameter “%1” is still in use.</source>
        <translation>Der Parameter „%1“ wird noch verwendet.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Any earlier version of it is unchanged.</source>
        <translation>Die Datei kann nicht geschrieben werden: %1. Eine frühere Fassung bleibt unverändert.</translation>
    </message>
    <message>
        <source>Edges pass too near each other to be resolved, so there are no results. Make them meet, or move them apart.</source>
        <translation>Kanten verlaufen zu dicht beieinander, daher gibt es keine Ergebnisse. Lassen Sie sie sich treffen oder rücken Sie sie auseinander.</translation>
    </message>
    <message>
        <source>No material is left, so there is no area.</source>
        <translation>Es bleibt kein Material, also auch keine Fläche.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file is too large. The limit is %1 MB.</source>
        <translation>Die Datei ist zu groß. Die Grenze ist %1 MB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Dies ist keine Textdatei.</translation>
    </message>
    <message>
        <source>This is not valid JSON near “%1”. Check the commas, quotes and brackets.</source>
        <translation>Nahe „%1“ ist dies kein gültiges JSON. Prüfen Sie Kommas, Anführungszeichen und Klammern.</translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short, or lack a closing bracket.</source>
        <translation>Die Datei endet zu früh. Sie ist vielleicht abgeschnitten, oder eine schließende Klammer fehlt.</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>„%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>This is not a section file: “format” must be “gyradius-section”.</source>
        <translation>Dies ist keine Querschnittsdatei: „format“ muss „gyradius-section“ sein.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this program reads up to version %2. Update Gyradius to open it.</source>
        <translation>Die Datei hat die Formatversion %1, dieses Programm liest bis Version %2. Aktualisieren Sie Gyradius, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>A number or a formula is expected.</source>
        <translation>Eine Zahl oder Formel wird erwartet.</translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation>Text in Anführungszeichen wird erwartet.</translation>
    </message>
    <message>
        <source>true or false is expected, without quotes.</source>
        <translation>true oder false wird erwartet, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>A list in [ ] is expected.</source>
        <translation>Eine Liste in [ ] wird erwartet.</translation>
    </message>
    <message>
        <source>An object in { } is expected.</source>
        <translation>Ein Objekt in { } wird erwartet.</translation>
    </message>
    <message>
        <source>A point such as [10, 20] is expected.</source>
        <translation>Ein Punkt wie [10, 20] wird erwartet.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a shape that can stand here.</source>
        <translation>„%1“ ist keine Form, die hier stehen kann.</translation>
    </message>
    <message>
        <source>There are too many parts. The limit is %1.</source>
        <translation>Es sind zu viele Teile. Die Grenze ist %1.</translation>
    </message>
    <message>
        <source>There are too many edges. The limit is %1.</source>
        <translation>Es sind zu viele Kanten. Die Grenze ist %1.</translation>
    </message>
    <message>
        <source>The file holds more values than the limits allow.</source>
        <translation>Die Datei enthält mehr Werte, als die Grenzen erlauben.</translation>
    </message>
    <message>
        <source>The nesting is too deep, or refers to itself. The limit is %1 levels.</source>
        <translation>Die Verschachtelung ist zu tief oder verweist auf sich selbst. Die Grenze ist %1 Ebenen.</translation>
    </message>
    <message>
        <source>This is a workbook or an archive. Save the table as CSV and open that.</source>
        <translation>Dies ist eine Arbeitsmappe oder ein Archiv. Speichern Sie die Tabelle als CSV und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>This is not valid DXF: “%1” stands where a group code should.</source>
        <translation>Dies ist kein gültiges DXF: „%1“ steht anstelle eines Gruppencodes.</translation>
    </message>
    <message>
        <source>The drawing ends too early. The file may have been cut short.</source>
        <translation>Die Zeichnung endet zu früh. Die Datei ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>The %1 is incomplete or inconsistent.</source>
        <translation>Das Objekt %1 ist unvollständig oder widersprüchlich.</translation>
    </message>
    <message>
        <source>The block “%1” is not defined in the drawing.</source>
        <translation>Der Block „%1“ ist in der Zeichnung nicht definiert.</translation>
    </message>
    <message>
        <source>The drawing has no closed outline, so there is no area. Gaps up to 0.5 % of its size are closed.</source>
        <translation>Die Zeichnung hat keinen geschlossenen Umriss, also keine Fläche. Lücken bis 0,5 % ihrer Größe werden geschlossen.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>A coordinate is missing.</source>
        <translation>Eine Koordinate fehlt.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark may be a decimal mark or group thousands. Write the numbers without grouping, or add a fourth decimal.</source>
        <translation>„%1“ ist mehrdeutig: Das Zeichen kann Dezimalstellen oder Tausender trennen. Schreiben Sie die Zahlen ohne Gruppierung oder mit einer vierten Dezimalstelle.</translation>
    </message>
    <message>
        <source>It is ambiguous which two columns are the coordinates. Head them x and y.</source>
        <translation>Es ist unklar, welche zwei Spalten die Koordinaten sind. Überschreiben Sie sie mit x und y.</translation>
    </message>
    <message>
        <source>The row has %1 cells where %2 are expected. With decimal commas, separate the columns by semicolons.</source>
        <translation>Die Zeile hat %1 Zellen statt %2. Trennen Sie bei Dezimalkommas die Spalten mit Semikolons.</translation>
    </message>
    <message>
        <source>No row holds two numbers, so there are no corners.</source>
        <translation>Keine Zeile enthält zwei Zahlen, also gibt es keine Ecken.</translation>
    </message>
    <message>
        <source>The file gives no unit, so millimetres are assumed.</source>
        <translation>Die Datei nennt keine Einheit, daher werden Millimeter angenommen.</translation>
    </message>
    <message>
        <source>Gaps in the outline were closed: %1, up to %2 wide.</source>
        <translation>Lücken im Umriss wurden geschlossen: %1, bis zu %2 breit.</translation>
    </message>
    <message>
        <source>The axis of revolution cuts the area. Move it to an edge or beyond.</source>
        <translation>Die Drehachse schneidet die Fläche. Legen Sie sie an den Rand oder außerhalb.</translation>
    </message>
    <message>
        <source>The axis of revolution cuts the wire. Move it to an end or beyond.</source>
        <translation>Die Drehachse schneidet den Draht. Legen Sie sie an ein Ende oder außerhalb.</translation>
    </message>
    <message>
        <source>The density is negative or undefined.</source>
        <translation>Die Dichte ist negativ oder undefiniert.</translation>
    </message>
    <message>
        <source>The total mass is zero.</source>
        <translation>Die Gesamtmasse ist null.</translation>
    </message>
    <message>
        <source>This needs an area, and there are only wires.</source>
        <translation>Dafür ist eine Fläche nötig, es gibt aber nur Drähte.</translation>
    </message>
    <message>
        <source>The roller pushes through the pin, so the supports cannot hold the body.</source>
        <translation>Die Wirkungslinie des Loslagers geht durch das Festlager, daher halten die Lager den Körper nicht.</translation>
    </message>
    <message>
        <source>“%1” is not a condition. Write it as LEFT = RIGHT.</source>
        <translation>„%1“ ist keine Bedingung. Schreiben Sie LINKS = RECHTS.</translation>
    </message>
    <message>
        <source>Vary up to %1 parameters, and give as many conditions.</source>
        <translation>Variieren Sie bis zu %1 Parameter und geben Sie ebenso viele Bedingungen an.</translation>
    </message>
    <message>
        <source>No solution was found, and nothing was changed.</source>
        <translation>Es wurde keine Lösung gefunden und nichts geändert.</translation>
    </message>
    <message>
        <source>This section has no result “%1”.</source>
        <translation>Dieser Querschnitt hat kein Ergebnis „%1“.</translation>
    </message>
    <message>
        <source>No density is given for %1, which counts as weightless.</source>
        <translation>Für %1 ist keine Dichte angegeben; das Teil gilt als gewichtslos.</translation>
    </message>
    <message>
        <source>No modulus is given for %1, which counts as the reference material.</source>
        <translation>Für %1 ist kein E-Modul angegeben; es gilt der Bezugswerkstoff.</translation>
    </message>
    <message>
        <source>A stress probe lies outside the material.</source>
        <translation>Ein Messpunkt liegt außerhalb des Materials.</translation>
    </message>
    <message>
        <source>“at” has no effect along an axis that has an attachment.</source>
        <translation>„at“ wirkt nicht entlang einer Achse, die eine Bindung hat.</translation>
    </message>
    <message>
        <source>%1 overlaps %2. The shared area counts once.</source>
        <translation>%1 überlappt %2. Die gemeinsame Fläche zählt einmal.</translation>
    </message>
    <message>
        <source>The hole %1 reaches beyond the material or into another hole, and removes nothing there.</source>
        <translation>Das Loch %1 ragt über das Material hinaus oder in ein anderes Loch und nimmt dort nichts weg.</translation>
    </message>
    <message>
        <source>The section is in %1 separate pieces.</source>
        <translation>Der Querschnitt besteht aus %1 getrennten Stücken.</translation>
    </message>
    <message>
        <source>%1 is hidden, and left out of the results.</source>
        <translation>%1 ist ausgeblendet und fehlt in den Ergebnissen.</translation>
    </message>
    <message>
        <source>The key “%1” is not known. It is kept, but has no effect.</source>
        <translation>Der Schlüssel „%1“ ist unbekannt. Er bleibt erhalten, hat aber keine Wirkung.</translation>
    </message>
    <message>
        <source>Look near (%1; %2).</source>
        <translation>Suchen Sie nahe (%1; %2).</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>Schlüssel %1</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>Centroid</source>
        <translation>Schwerpunkt</translation>
    </message>
    <message>
        <source>Maximum at that point</source>
        <translation>Maximum in diesem Punkt</translation>
    </message>
    <message>
        <source>Minimum at that point</source>
        <translation>Minimum in diesem Punkt</translation>
    </message>
    <message>
        <source>Maximum second moment</source>
        <translation>Größtes Trägheitsmoment</translation>
    </message>
    <message>
        <source>Radius of gyration</source>
        <translation>Trägheitsradius</translation>
    </message>
    <message>
        <source>Minimum second moment</source>
        <translation>Kleinstes Trägheitsmoment</translation>
    </message>
    <message>
        <source>Angle to axis 1</source>
        <translation>Winkel zur Achse 1</translation>
    </message>
    <message>
        <source>First moment</source>
        <translation>Statisches Moment</translation>
    </message>
    <message>
        <source>Second moment</source>
        <translation>Trägheitsmoment</translation>
    </message>
    <message>
        <source>Product of inertia</source>
        <translation>Deviationsmoment</translation>
    </message>
    <message>
        <source>Polar moment</source>
        <translation>Polares Moment</translation>
    </message>
    <message>
        <source>Polar radius of gyration</source>
        <translation>Polarer Trägheitsradius</translation>
    </message>
    <message>
        <source>Wires</source>
        <translation>Drähte</translation>
    </message>
    <message>
        <source>Centroid of the outline</source>
        <translation>Linienschwerpunkt des Umrisses</translation>
    </message>
    <message>
        <source>Sum of strips, about the origin</source>
        <translation>Streifensumme, bezogen auf den Ursprung</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Swept surface</source>
        <translation>Mantelfläche</translation>
    </message>
    <message>
        <source>End faces</source>
        <translation>Stirnflächen</translation>
    </message>
    <message>
        <source>Surface swept by wires</source>
        <translation>Mantelfläche der Drähte</translation>
    </message>
    <message>
        <source>Centroid of the solid</source>
        <translation>Schwerpunkt des Körpers</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Reactions</source>
        <translation>Lagerreaktionen</translation>
    </message>
    <message>
        <source>Bending stress</source>
        <translation>Biegespannung</translation>
    </message>
    <message>
        <source>Highest stress</source>
        <translation>Größte Spannung</translation>
    </message>
    <message>
        <source>Lowest stress</source>
        <translation>Kleinste Spannung</translation>
    </message>
    <message>
        <source>Angle of the neutral axis</source>
        <translation>Winkel der Nulllinie</translation>
    </message>
    <message>
        <source>Stress at a probe</source>
        <translation>Spannung im Messpunkt</translation>
    </message>
    <message>
        <source>First moment beyond the cut</source>
        <translation>Statisches Moment der Restfläche</translation>
    </message>
    <message>
        <source>Width at the cut</source>
        <translation>Breite im Schnitt</translation>
    </message>
    <message>
        <source>Transformed section</source>
        <translation>Ideeller Querschnitt</translation>
    </message>
    <message>
        <source>Section moduli</source>
        <translation>Widerstandsmomente</translation>
    </message>
    <message>
        <source>Elastic, top</source>
        <translation>Elastisch, oben</translation>
    </message>
    <message>
        <source>Elastic, bottom</source>
        <translation>Elastisch, unten</translation>
    </message>
    <message>
        <source>Elastic, right</source>
        <translation>Elastisch, rechts</translation>
    </message>
    <message>
        <source>Elastic, left</source>
        <translation>Elastisch, links</translation>
    </message>
    <message>
        <source>Plastic modulus</source>
        <translation>Plastisch</translation>
    </message>
    <message>
        <source>Equal-area line</source>
        <translation>Flächenhalbierende</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Parts and centroid</source>
        <translation>Teilflächen und Schwerpunkt</translation>
    </message>
    <message>
        <source>Each part’s own second moments</source>
        <translation>Eigenträgheitsmomente der Teile</translation>
    </message>
    <message>
        <source>Polar moment and radii of gyration</source>
        <translation>Polares Moment und Trägheitsradien</translation>
    </message>
    <message>
        <source>Mohr circle and principal axes</source>
        <translation>Trägheitskreis und Hauptachsen</translation>
    </message>
    <message>
        <source>Sum of strips</source>
        <translation>Streifensumme</translation>
    </message>
    <message>
        <source>Area that is taken away counts as negative.</source>
        <translation>Abgezogene Flächen zählen negativ.</translation>
    </message>
    <message>
        <source>Each strip sweeps a disc or a shell:</source>
        <translation>Jeder Streifen erzeugt eine Scheibe oder eine Schale:</translation>
    </message>
    <message>
        <source>Correction: overlap of %1, counted twice</source>
        <translation>Korrektur: Überlappung von %1, doppelt gezählt</translation>
    </message>
    <message>
        <source>Correction: %1, where it lies outside the material</source>
        <translation>Korrektur: %1, soweit außerhalb des Materials</translation>
    </message>
    <message>
        <source>%1, taken away</source>
        <translation>%1, abgezogen</translation>
    </message>
    <message>
        <source>%1 points right and %2 up. Angles run counter-clockwise from %1. The principal angle leads to the axis of the larger moment. Turning the axes by an angle turns the diameter of the Mohr circle by twice that angle. Tension is positive.</source>
        <translation>%1 zeigt nach rechts und %2 nach oben. Winkel zählen von %1 aus gegen den Uhrzeigersinn. Der Hauptachsenwinkel führt zur Achse des größeren Moments. Dreht man die Achsen um einen Winkel, dreht sich der Durchmesser des Trägheitskreises um das Doppelte. Zug ist positiv.</translation>
    </message>
    <message>
        <source>You left out A·d² for %1.</source>
        <translation>Sie haben den Steiner-Anteil A·d² für %1 vergessen.</translation>
    </message>
    <message>
        <source>You left out the A·d² terms.</source>
        <translation>Sie haben die Steiner-Anteile A·d² vergessen.</translation>
    </message>
    <message>
        <source>You measured d for %1 from the origin, not from the axis asked for.</source>
        <translation>Sie haben d für %1 vom Ursprung aus gemessen, nicht von der gefragten Achse.</translation>
    </message>
    <message>
        <source>That is the value for another axis, or measured from another edge.</source>
        <translation>Das ist der Wert für eine andere Achse oder von einer anderen Kante aus gemessen.</translation>
    </message>
    <message>
        <source>For %1 you used the formula about its base where the one about its centroid belongs.</source>
        <translation>Für %1 haben Sie die Formel für die Grundlinie statt der für den Schwerpunkt verwendet.</translation>
    </message>
    <message>
        <source>You used the formulas about the base where those about the centroid belong.</source>
        <translation>Sie haben die Formeln für die Grundlinie statt derer für den Schwerpunkt verwendet.</translation>
    </message>
    <message>
        <source>You swapped width and height for %1.</source>
        <translation>Sie haben bei %1 Breite und Höhe vertauscht.</translation>
    </message>
    <message>
        <source>You swapped width and height: the side across the axis is the one cubed.</source>
        <translation>Sie haben Breite und Höhe vertauscht: Die Seite quer zur Achse steht in der dritten Potenz.</translation>
    </message>
    <message>
        <source>You added the holes. They must be subtracted.</source>
        <translation>Sie haben die Löcher addiert. Sie müssen abgezogen werden.</translation>
    </message>
    <message>
        <source>You left out the holes.</source>
        <translation>Sie haben die Löcher vergessen.</translation>
    </message>
    <message>
        <source>You counted all of %1, though some of it overlaps another part or lies outside the material.</source>
        <translation>Sie haben %1 ganz gezählt, obwohl ein Stück davon ein anderes Teil überlappt oder außerhalb des Materials liegt.</translation>
    </message>
    <message>
        <source>You misplaced the centroid of %1. Check which end it is measured from.</source>
        <translation>Der Schwerpunkt von %1 liegt bei Ihnen falsch. Prüfen Sie, von welchem Ende aus er gemessen wird.</translation>
    </message>
    <message>
        <source>You misplaced the parts’ centroids. Check which end they are measured from.</source>
        <translation>Die Teilschwerpunkte liegen bei Ihnen falsch. Prüfen Sie, von welchem Ende aus sie gemessen werden.</translation>
    </message>
    <message>
        <source>The product of inertia of %1 has the wrong sign.</source>
        <translation>Das Deviationsmoment von %1 hat das falsche Vorzeichen.</translation>
    </message>
    <message>
        <source>The product of inertia has the wrong sign.</source>
        <translation>Das Deviationsmoment hat das falsche Vorzeichen.</translation>
    </message>
    <message>
        <source>You mixed up θ and 2θ. The Mohr circle turns twice as far as the axes.</source>
        <translation>Sie haben θ und 2θ verwechselt. Im Trägheitskreis ist die Drehung doppelt so groß wie die der Achsen.</translation>
    </message>
    <message>
        <source>That belongs to the other principal axis. Axis 1 has the larger moment.</source>
        <translation>Das gehört zur anderen Hauptachse. Achse 1 hat das größere Moment.</translation>
    </message>
    <message>
        <source>You mixed up the diameter and the radius of %1.</source>
        <translation>Sie haben Durchmesser und Radius von %1 verwechselt.</translation>
    </message>
    <message>
        <source>You mixed up diameters and radii.</source>
        <translation>Sie haben Durchmesser und Radien verwechselt.</translation>
    </message>
    <message>
        <source>For %1 you used the formula of another shape.</source>
        <translation>Für %1 haben Sie die Formel einer anderen Form verwendet.</translation>
    </message>
    <message>
        <source>You used the formulas of other shapes.</source>
        <translation>Sie haben die Formeln anderer Formen verwendet.</translation>
    </message>
    <message>
        <source>The working is right, but the unit or the power of ten is not.</source>
        <translation>Der Rechenweg stimmt, aber die Einheit oder die Zehnerpotenz nicht.</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>Meine Antwort prüfen</translation>
    </message>
    <message>
        <source>Pin for Comparison</source>
        <translation>Zum Vergleich anheften</translation>
    </message>
    <message>
        <source>Keeps this section as a ghost, and shows how each result changes</source>
        <translation>Behält diesen Querschnitt als Schatten und zeigt, wie sich jedes Ergebnis ändert</translation>
    </message>
    <message>
        <source>Gives each part a density and a thickness, starting with steel</source>
        <translation>Gibt jedem Teil Dichte und Dicke, anfangs für Stahl</translation>
    </message>
    <message>
        <source>Add Point Mass</source>
        <translation>Punktmasse hinzufügen</translation>
    </message>
    <message>
        <source>Click where the mass is</source>
        <translation>Den Ort der Masse anklicken</translation>
    </message>
    <message>
        <source>Hang from a Point</source>
        <translation>An einem Punkt aufhängen</translation>
    </message>
    <message>
        <source>Click the point to hang the body from</source>
        <translation>Den Punkt anklicken, an dem der Körper hängen soll</translation>
    </message>
    <message>
        <source>The plumb lines from several points cross at the centre of gravity</source>
        <translation>Die Lotlinien mehrerer Punkte schneiden sich im Schwerpunkt</translation>
    </message>
    <message>
        <source>The reactions of a pin and a roller to the weight</source>
        <translation>Die Reaktionen von Fest- und Loslager auf das Gewicht</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>Approximates the integrals by a sum</source>
        <translation>Nähert die Integrale durch eine Summe an</translation>
    </message>
    <message>
        <source>Draw a Wire</source>
        <translation>Draht zeichnen</translation>
    </message>
    <message>
        <source>A bent rod, with its length and centroid</source>
        <translation>Ein gebogener Stab mit Länge und Schwerpunkt</translation>
    </message>
    <message>
        <source>Volume and surface, by the theorems of Pappus</source>
        <translation>Volumen und Oberfläche nach den Guldinschen Regeln</translation>
    </message>
    <message>
        <source>Draw the Axis of Revolution</source>
        <translation>Drehachse zeichnen</translation>
    </message>
    <message>
        <source>Click a point on the axis</source>
        <translation>Einen Punkt der Achse anklicken</translation>
    </message>
    <message>
        <source>Click a second point on the axis</source>
        <translation>Einen zweiten Punkt der Achse anklicken</translation>
    </message>
    <message>
        <source>Add Stress Probe</source>
        <translation>Messpunkt hinzufügen</translation>
    </message>
    <message>
        <source>Click where to read the stress</source>
        <translation>Anklicken, wo die Spannung abgelesen werden soll</translation>
    </message>
    <message>
        <source>The first moment Q and the width at a cut</source>
        <translation>Das statische Moment Q und die Breite in einem Schnitt</translation>
    </message>
    <message>
        <source>Finds the parameters that give the results you want, and charts a result against a parameter</source>
        <translation>Findet die Parameter zu gewünschten Ergebnissen und trägt ein Ergebnis über einem Parameter auf</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>„%1“ ist schon vorhanden. Ersetzen?</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>„%1“ kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>“%1” has been changed by another program since you opened it.</source>
        <translation>„%1“ wurde seit dem Öffnen von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Querschnitte</translation>
    </message>
    <message>
        <source>“%1” cannot be saved.</source>
        <translation>„%1“ kann nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>&amp;Dimension</source>
        <translation>Be&amp;maßen</translation>
    </message>
    <message>
        <source>Click an edge, an arc or two points. Double-click a dimension to change the section.</source>
        <translation>Eine Kante, einen Bogen oder zwei Punkte anklicken. Ein Doppelklick auf ein Maß ändert den Querschnitt.</translation>
    </message>
    <message>
        <source>Dimension of a &amp;Kind</source>
        <translation>Maß einer bestimmten &amp;Art</translation>
    </message>
    <message>
        <source>Dimension &amp;All</source>
        <translation>A&amp;lles bemaßen</translation>
    </message>
    <message>
        <source>Dimension all</source>
        <translation>Alles bemaßen</translation>
    </message>
    <message>
        <source>Dimension the Centroid</source>
        <translation>Schwerpunkt bemaßen</translation>
    </message>
    <message>
        <source>Remove All Dimensions</source>
        <translation>Alle Maße entfernen</translation>
    </message>
    <message>
        <source>Scale Picture</source>
        <translation>Bild skalieren</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Erster Punkt</translation>
    </message>
    <message>
        <source>Scale the picture: click one end of a length that you know</source>
        <translation>Bild skalieren: ein Ende einer bekannten Länge anklicken</translation>
    </message>
    <message>
        <source>Scale the picture: click the other end</source>
        <translation>Bild skalieren: das andere Ende anklicken</translation>
    </message>
    <message>
        <source>Open Picture…</source>
        <translation>Bild öffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>A figure to draw over. You can also paste one.</source>
        <translation>Eine Figur zum Nachzeichnen. Sie lässt sich auch einfügen.</translation>
    </message>
    <message>
        <source>From two points and a length</source>
        <translation>Aus zwei Punkten und einer Länge</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>Add picture</source>
        <translation>Bild hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>&amp;Zeichnen</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>Aus&amp;wählen</translation>
    </message>
    <message>
        <source>Select, move and resize</source>
        <translation>Auswählen, verschieben und Größe ändern</translation>
    </message>
    <message>
        <source>Curved shapes</source>
        <translation>Gekrümmte Formen</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>Draw &amp;Holes</source>
        <translation>Lö&amp;cher zeichnen</translation>
    </message>
    <message>
        <source>New shapes cut material away</source>
        <translation>Neue Formen schneiden Material weg</translation>
    </message>
    <message>
        <source>Trace a Picture</source>
        <translation>Bild nachzeichnen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>&amp;Teil</translation>
    </message>
    <message>
        <source>Turn and Re&amp;peat</source>
        <translation>Drehen und wieder&amp;holen</translation>
    </message>
    <message>
        <source>C&amp;orners</source>
        <translation>Ec&amp;ken</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Aus&amp;schneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>K&amp;opieren</translation>
    </message>
    <message>
        <source>Past&amp;e</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Parts, a picture to trace, or a table of corners</source>
        <translation>Teile, ein Bild zum Nachzeichnen oder eine Eckentabelle</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select Next Dimension</source>
        <translation>Nächstes Maß auswählen</translation>
    </message>
    <message>
        <source>Then press Enter to change it</source>
        <translation>Danach mit der Eingabetaste ändern</translation>
    </message>
    <message>
        <source>Copy Results</source>
        <translation>Ergebnisse kopieren</translation>
    </message>
    <message>
        <source>As text that pastes into a spreadsheet</source>
        <translation>Als Text zum Einfügen in eine Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Copy Drawing</source>
        <translation>Zeichnung kopieren</translation>
    </message>
    <message>
        <source>Solid or Hole</source>
        <translation>Vollfläche oder Loch</translation>
    </message>
    <message>
        <source>Turns the selected solids into holes, and holes into solids</source>
        <translation>Macht aus gewählten Vollflächen Löcher und aus Löchern Vollflächen</translation>
    </message>
    <message>
        <source>Hide or Show</source>
        <translation>Aus- oder einblenden</translation>
    </message>
    <message>
        <source>A hidden part is left out of the results</source>
        <translation>Ein ausgeblendetes Teil fehlt in den Ergebnissen</translation>
    </message>
    <message>
        <source>Paint Earlier</source>
        <translation>Früher in der Liste</translation>
    </message>
    <message>
        <source>A hole cuts only what stands before it in the list</source>
        <translation>Ein Loch schneidet nur, was in der Liste vor ihm steht</translation>
    </message>
    <message>
        <source>Paint Later</source>
        <translation>Später in der Liste</translation>
    </message>
    <message>
        <source>Release Attachments</source>
        <translation>Bindungen lösen</translation>
    </message>
    <message>
        <source>Parts that were snapped together no longer follow each other</source>
        <translation>Aneinander gefangene Teile folgen einander nicht mehr</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Row Pattern</source>
        <translation>Reihenmuster</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Circular Pattern</source>
        <translation>Kreismuster</translation>
    </message>
    <message>
        <source>Quarter Turn Left</source>
        <translation>Vierteldrehung nach links</translation>
    </message>
    <message>
        <source>Quarter Turn Right</source>
        <translation>Vierteldrehung nach rechts</translation>
    </message>
    <message>
        <source>Mirror Left to Right</source>
        <translation>Links und rechts spiegeln</translation>
    </message>
    <message>
        <source>Mirror Top to Bottom</source>
        <translation>Oben und unten spiegeln</translation>
    </message>
    <message>
        <source>First click a corner of a polygon, or its row in the table</source>
        <translation>Zuerst eine Ecke eines Polygons oder ihre Zeile in der Tabelle anklicken</translation>
    </message>
    <message>
        <source>Round Corner</source>
        <translation>Ecke abrunden</translation>
    </message>
    <message>
        <source>Chamfer Corner</source>
        <translation>Ecke fasen</translation>
    </message>
    <message>
        <source>Add Corner</source>
        <translation>Ecke hinzufügen</translation>
    </message>
    <message>
        <source>Remove Corner</source>
        <translation>Ecke entfernen</translation>
    </message>
    <message>
        <source>Convert to Polygon</source>
        <translation>In Polygon umwandeln</translation>
    </message>
    <message>
        <source>Then each corner can be moved, rounded or chamfered</source>
        <translation>Danach lässt sich jede Ecke verschieben, abrunden oder fasen</translation>
    </message>
    <message>
        <source>Move origin</source>
        <translation>Ursprung verschieben</translation>
    </message>
    <message>
        <source>Move Origin to a Point</source>
        <translation>Ursprung in einen Punkt legen</translation>
    </message>
    <message>
        <source>Click the new origin, or type its coordinates</source>
        <translation>Den neuen Ursprung anklicken oder seine Koordinaten eintippen</translation>
    </message>
    <message>
        <source>Move Origin to the Centroid</source>
        <translation>Ursprung in den Schwerpunkt legen</translation>
    </message>
    <message>
        <source>Unit of the Drawing</source>
        <translation>Einheit der Zeichnung</translation>
    </message>
    <message>
        <source>Convert the numbers, so that the section keeps its size, or keep the numbers?</source>
        <translation>Die Zahlen umrechnen, damit der Querschnitt seine Größe behält, oder die Zahlen beibehalten?</translation>
    </message>
    <message>
        <source>Convert: %1</source>
        <translation>Umrechnen: %1</translation>
    </message>
    <message>
        <source>Keep: %1</source>
        <translation>Beibehalten: %1</translation>
    </message>
    <message>
        <source>Change unit</source>
        <translation>Einheit ändern</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 wurde geschrieben</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Neues &amp;Fenster</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>B&amp;eispiele</translation>
    </message>
    <message>
        <source>&amp;Examples…</source>
        <translation>B&amp;eispiele…</translation>
    </message>
    <message>
        <source>Search the gallery of examples</source>
        <translation>Die Galerie der Beispiele durchsuchen</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Be&amp;richt…</translation>
    </message>
    <message>
        <source>Preview, save or print the report</source>
        <translation>Den Bericht ansehen, speichern oder drucken</translation>
    </message>
    <message>
        <source>Export P&amp;DF…</source>
        <translation>&amp;PDF exportieren…</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Outline as DXF…</source>
        <translation>Umriss als DXF…</translation>
    </message>
    <message>
        <source>Drawing as SVG…</source>
        <translation>Zeichnung als SVG…</translation>
    </message>
    <message>
        <source>Drawing as PNG…</source>
        <translation>Zeichnung als PNG…</translation>
    </message>
    <message>
        <source>Results as CSV…</source>
        <translation>Ergebnisse als CSV…</translation>
    </message>
    <message>
        <source>Solution as LaTeX…</source>
        <translation>Rechenweg als LaTeX…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Shapes and &amp;Formulas</source>
        <translation>Formen und &amp;Formeln</translation>
    </message>
    <message>
        <source>&amp;About Gyradius</source>
        <translation>Über &amp;Gyradius</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Parts and parameters</source>
        <translation>Teile und Parameter</translation>
    </message>
    <message>
        <source>Results and steps</source>
        <translation>Ergebnisse und Rechenweg</translation>
    </message>
    <message>
        <source>What to do next</source>
        <translation>Was als Nächstes zu tun ist</translation>
    </message>
    <message>
        <source>Gyradius closed before this work was saved:</source>
        <translation>Gyradius wurde beendet, bevor diese Arbeit gespeichert war:</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Draw a section</source>
        <translation>Zeichnen Sie einen Querschnitt</translation>
    </message>
    <message>
        <source>Choose a shape, then click on the grid or type its sizes. Press H to cut holes instead.</source>
        <translation>Wählen Sie eine Form und klicken Sie ins Raster oder tippen Sie die Maße ein. Mit H schneiden Sie Löcher.</translation>
    </message>
    <message>
        <source>No recovery copy can be kept, so save your work soon. %1</source>
        <translation>Es kann keine Sicherungskopie angelegt werden, speichern Sie daher bald. %1</translation>
    </message>
    <message>
        <source>Basic shapes</source>
        <translation>Grundformen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Rulers</source>
        <translation>Lineale</translation>
    </message>
    <message>
        <source>Grid Pitch</source>
        <translation>Rasterweite</translation>
    </message>
    <message>
        <source>Pitch, or 0 for automatic</source>
        <translation>Weite, oder 0 für automatisch</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Ellipse of Inertia</source>
        <translation>Trägheitsellipse</translation>
    </message>
    <message>
        <source>Radius of Gyration</source>
        <translation>Trägheitsradius</translation>
    </message>
    <message>
        <source>The whole area as a thin strip with the same second moment</source>
        <translation>Die ganze Fläche als dünner Streifen mit demselben Trägheitsmoment</translation>
    </message>
    <message>
        <source>An axial force within it stresses every fibre the same way</source>
        <translation>Eine Normalkraft darin beansprucht alle Fasern mit gleichem Vorzeichen</translation>
    </message>
    <message>
        <source>Unit of the Results</source>
        <translation>Einheit der Ergebnisse</translation>
    </message>
    <message>
        <source>As in the Drawing</source>
        <translation>Wie in der Zeichnung</translation>
    </message>
    <message>
        <source>Significant Figures</source>
        <translation>Signifikante Stellen</translation>
    </message>
    <message>
        <source>Axis Letters</source>
        <translation>Achsenbezeichnung</translation>
    </message>
    <message>
        <source>Sign of the Product of Inertia</source>
        <translation>Vorzeichen des Deviationsmoments</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes the next time Gyradius starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Gyradius.</translation>
    </message>
    <message>
        <source>Left Side</source>
        <translation>Linke Seite</translation>
    </message>
    <message>
        <source>Right Side</source>
        <translation>Rechte Seite</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Präsentieren</translation>
    </message>
    <message>
        <source>Full screen with large type. A clicker reveals the steps.</source>
        <translation>Vollbild mit großer Schrift. Ein Presenter deckt die Schritte auf.</translation>
    </message>
    <message>
        <source>Next Step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Previous Step</source>
        <translation>Vorheriger Schritt</translation>
    </message>
    <message>
        <source>Scale %1. Unit of length: %2.</source>
        <translation>Maßstab %1. Längeneinheit: %2.</translation>
    </message>
    <message>
        <source>“%1” is not understood from “%2” on. Write * for times, and numbers as 2.5 or 2 1/2.</source>
        <translation>„%1“ ist ab „%2“ unverständlich. Schreiben Sie * für mal und Zahlen wie 2.5 oder 2 1/2.</translation>
    </message>
    <message>
        <source>--pick takes a point as X,Y, with decimal points.</source>
        <translation>--pick erwartet einen Punkt als X,Y, mit Dezimalpunkten.</translation>
    </message>
    <message>
        <source>FILE is a .section file, a .dxf drawing, a table of corners (.csv, .tsv, .txt, .dat, .wkt) or a folder of them.</source>
        <translation>FILE ist eine .section-Datei, eine .dxf-Zeichnung, eine Tabelle der Ecken (.csv, .tsv, .txt, .dat, .wkt) oder ein Ordner mit solchen.</translation>
    </message>
    <message>
        <source>A drawing or a table is read as these say: %1.</source>
        <translation>Wie eine Zeichnung oder Tabelle gelesen wird, bestimmen: %1.</translation>
    </message>
    <message>
        <source>Click a piece to put it in or take it out, or double-click to keep it alone. The wheel zooms.</source>
        <translation>Ein Klick nimmt ein Stück hinzu oder weg, ein Doppelklick behält nur dieses. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Multiplies every length. For a drawing at 2 : 1, type 1/2.</source>
        <translation>Multipliziert jede Länge. Geben Sie für eine Zeichnung in 2 : 1 den Wert 1/2 ein.</translation>
    </message>
    <message>
        <source>Area %1</source>
        <translation>Fläche %1</translation>
    </message>
    <message>
        <source>No area</source>
        <translation>Keine Fläche</translation>
    </message>
    <message>
        <source>Pieces of the drawing</source>
        <translation>Stücke der Zeichnung</translation>
    </message>
    <message>
        <source>The report could not be printed on “%1”. Check the printer, or save a PDF and print that.</source>
        <translation>Der Bericht konnte nicht auf „%1“ gedruckt werden. Prüfen Sie den Drucker, oder speichern Sie ein PDF und drucken Sie dieses.</translation>
    </message>
    <message>
        <source>its name is not valid UTF-8</source>
        <translation>ihr Name ist kein gültiges UTF-8</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n dashed or dotted line(s).</source>
        <translation>
            <numerusform>%n gestrichelte oder gepunktete Linie übersprungen.</numerusform>
            <numerusform>%n gestrichelte oder gepunktete Linien übersprungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) on layers for annotation.</source>
        <translation>
            <numerusform>%n Objekt auf Beschriftungslayern übersprungen.</numerusform>
            <numerusform>%n Objekte auf Beschriftungslayern übersprungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n reference(s) to other files: %1.</source>
        <translation>
            <numerusform>%n Verweis auf andere Dateien übersprungen: %1.</numerusform>
            <numerusform>%n Verweise auf andere Dateien übersprungen: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n row(s) of points that are not on the outline.</source>
        <translation>
            <numerusform>%n Zeile mit Punkten übersprungen, die nicht zum Umriss gehören.</numerusform>
            <numerusform>%n Zeilen mit Punkten übersprungen, die nicht zum Umriss gehören.</numerusform>
        </translation>
    </message>
    <message>
        <source>To choose otherwise, click pieces in the import preview, or use --pick X,Y.</source>
        <translation>Um anders zu wählen, klicken Sie in der Importvorschau auf Stücke, oder verwenden Sie --pick X,Y.</translation>
    </message>
    <message>
        <source>The picture is too large. The limit is %1 megapixels.</source>
        <translation>Das Bild ist zu groß. Die Grenze liegt bei %1 Megapixeln.</translation>
    </message>
    <message>
        <source>The file type “%1” is not known. Use .section, .dxf, .csv, .tsv, .txt, .dat or .wkt.</source>
        <translation>Der Dateityp „%1“ ist unbekannt. Verwenden Sie .section, .dxf, .csv, .tsv, .txt, .dat oder .wkt.</translation>
    </message>
    <message>
        <source>This is a DWG drawing. In your CAD program, save it as DXF and open that.</source>
        <translation>Dies ist eine DWG-Zeichnung. Speichern Sie sie in Ihrem CAD-Programm als DXF, und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>The shape is stored as a %1, which cannot be read. In your CAD program, explode it into lines and arcs.</source>
        <translation>Die Form ist als %1 gespeichert und kann nicht gelesen werden. Lösen Sie sie in Ihrem CAD-Programm in Linien und Bögen auf.</translation>
    </message>
    <message>
        <source>The only closed outlines are on layers that are off, frozen or not plotted: %1. Tick them in the import preview, or name them with --layers.</source>
        <translation>Geschlossene Umrisse liegen nur auf Layern, die ausgeschaltet, gefroren oder nicht plotbar sind: %1. Haken Sie sie in der Importvorschau an, oder nennen Sie sie mit --layers.</translation>
    </message>
    <message>
        <source>The drawing only refers to other files: %1. Open those, or bind them in your CAD program.</source>
        <translation>Die Zeichnung verweist nur auf andere Dateien: %1. Öffnen Sie diese, oder binden Sie sie in Ihrem CAD-Programm.</translation>
    </message>
    <message>
        <source>The drawing has no lines, arcs or curves, so there is no area.</source>
        <translation>Die Zeichnung enthält keine Linien, Bögen oder Kurven und daher keine Fläche.</translation>
    </message>
    <message>
        <source>The picked point lies in no closed outline.</source>
        <translation>Der gewählte Punkt liegt in keinem geschlossenen Umriss.</translation>
    </message>
    <message>
        <source>A section file is read as it stands. --pick, --layers, --scale and --file-unit are for drawings and tables.</source>
        <translation>Eine Querschnittsdatei wird unverändert gelesen. --pick, --layers, --scale und --file-unit gelten für Zeichnungen und Tabellen.</translation>
    </message>
    <message>
        <source>This is not a WKT polygon near “%1”.</source>
        <translation>Bei „%1“ ist dies kein WKT-Polygon.</translation>
    </message>
    <message>
        <source>The outer rectangle was taken for the sheet’s border, and left out.</source>
        <translation>Das äußere Rechteck wurde als Blattrahmen gedeutet und weggelassen.</translation>
    </message>
    <message>
        <source>Outlines that look like other views or lettering were left out: %1.</source>
        <translation>Umrisse, die wie weitere Ansichten oder Schrift aussehen, wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>%1 separate outlines were taken together as one section.</source>
        <translation>%1 getrennte Umrisse wurden zusammen als ein Querschnitt gedeutet.</translation>
    </message>
    <message>
        <source>An outline is only partly hatched, and all of it was taken as material.</source>
        <translation>Ein Umriss ist nur teilweise schraffiert und wurde ganz als Material gedeutet.</translation>
    </message>
    <message>
        <source>Only what is hatched or filled was taken as material.</source>
        <translation>Nur was schraffiert oder gefüllt ist, wurde als Material gedeutet.</translation>
    </message>
    <message>
        <source>An outline within the section was taken as a mark, and cuts no hole.</source>
        <translation>Ein Umriss im Querschnitt wurde als Markierung gedeutet und schneidet kein Loch.</translation>
    </message>
    <message>
        <source>An outline that may not be an edge was taken as a hole.</source>
        <translation>Ein Umriss, der vielleicht keine Kante ist, wurde als Loch gedeutet.</translation>
    </message>
    <message>
        <source>An outline round the section is not closed, so what lies within it was taken as the material. If those are its holes, close it in your CAD program.</source>
        <translation>Ein Umriss um den Querschnitt ist nicht geschlossen, daher wurde das Innere als Material gedeutet. Wenn das seine Löcher sind, schließen Sie ihn in Ihrem CAD-Programm.</translation>
    </message>
    <message>
        <source>Lines that overshoot their corners were trimmed to close an outline.</source>
        <translation>Linien, die über ihre Ecken hinausgehen, wurden gestutzt, um einen Umriss zu schließen.</translation>
    </message>
    <message>
        <source>An outline that crosses itself was left out. If it belongs to the section, mend it in your CAD program.</source>
        <translation>Ein Umriss, der sich selbst kreuzt, wurde weggelassen. Wenn er zum Querschnitt gehört, berichtigen Sie ihn in Ihrem CAD-Programm.</translation>
    </message>
    <message>
        <source>A polyline’s width was taken for that of the pen, and not of a wall. If it is a wall, draw its two faces.</source>
        <translation>Die Breite einer Polylinie wurde als Strichbreite gedeutet, nicht als Wanddicke. Wenn sie eine Wand ist, zeichnen Sie deren beide Seiten.</translation>
    </message>
    <message>
        <source>Only dashed lines close an outline, so they were taken as edges.</source>
        <translation>Nur gestrichelte Linien schließen einen Umriss, daher wurden sie als Kanten gedeutet.</translation>
    </message>
    <message>
        <source>The drawing does not lie in one plane, and was read in the plane that holds most of it. To be sure, export the section’s face alone.</source>
        <translation>Die Zeichnung liegt nicht in einer Ebene und wurde in der gelesen, die das meiste enthält. Exportieren Sie zur Sicherheit nur die Schnittfläche.</translation>
    </message>
    <message>
        <source>Objects that are damaged or not defined were left out: %1. Compare the section with the drawing.</source>
        <translation>Beschädigte oder nicht definierte Objekte wurden weggelassen: %1. Vergleichen Sie den Querschnitt mit der Zeichnung.</translation>
    </message>
    <message>
        <source>A %1 cannot be read, and was left out. If it is the section, explode it in your CAD program.</source>
        <translation>Ein Objekt vom Typ %1 kann nicht gelesen werden und wurde weggelassen. Wenn es der Querschnitt ist, lösen Sie es in Ihrem CAD-Programm auf.</translation>
    </message>
    <message>
        <source>Blocks of rows that do not continue the outline were left out: %1. If they belong to it, remove the text between them.</source>
        <translation>Zeilenblöcke, die den Umriss nicht fortsetzen, wurden weggelassen: %1. Wenn sie dazugehören, entfernen Sie den Text dazwischen.</translation>
    </message>
    <message>
        <source>The rows before and after this text were joined into one outline. If they are separate, remove those that are not the section.</source>
        <translation>Die Zeilen vor und nach diesem Text wurden zu einem Umriss verbunden. Wenn sie getrennt sind, entfernen Sie die, die nicht zum Querschnitt gehören.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways, and was taken as %2. If you meant thousands, leave the mark out.</source>
        <translation>„%1“ lässt sich auf zwei Arten lesen und wurde als %2 gedeutet. Wenn Tausender gemeint sind, lassen Sie das Zeichen weg.</translation>
    </message>
    <message>
        <source>Sections, drawings, tables and pictures</source>
        <translation>Querschnitte, Zeichnungen, Tabellen und Bilder</translation>
    </message>
    <message>
        <source>“%1” is a picture. Put it behind the drawing, to trace over it?</source>
        <translation>„%1“ ist ein Bild. Soll es zum Nachzeichnen hinter die Zeichnung gelegt werden?</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Nachzeichnen</translation>
    </message>
    <message>
        <source>To choose otherwise, tick layers in the import preview, or use --layers.</source>
        <translation>Um anders zu wählen, haken Sie Layer in der Importvorschau an, oder verwenden Sie --layers.</translation>
    </message>
    <message>
        <source>To choose otherwise, set the scale in the import preview, or use --scale.</source>
        <translation>Um anders zu wählen, setzen Sie den Maßstab in der Importvorschau, oder verwenden Sie --scale.</translation>
    </message>
    <message>
        <source>To choose otherwise, set it in the import preview, or use --file-unit.</source>
        <translation>Um anders zu wählen, setzen Sie sie in der Importvorschau, oder verwenden Sie --file-unit.</translation>
    </message>
    <message>
        <source>Outlines within the section were left out, because their layers are named as annotation: %1.</source>
        <translation>Umrisse im Querschnitt wurden weggelassen, weil ihre Layer als Beschriftung benannt sind: %1.</translation>
    </message>
    <message>
        <source>The drawing’s dimensions show %1 times what is drawn, so it was scaled by that.</source>
        <translation>Die Maße der Zeichnung zeigen das %1-Fache des Gezeichneten, daher wurde sie damit skaliert.</translation>
    </message>
    <message>
        <source>By its header the section would be %1 across, which is unusual. The unit was taken as %2.</source>
        <translation>Laut Dateikopf wäre der Querschnitt %1 groß, was ungewöhnlich ist. Als Einheit wurde %2 angenommen.</translation>
    </message>
    <message>
        <source>Every size is fixed</source>
        <translation>Alle Maße sind festgelegt</translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) not fixed</source>
        <translation>
            <numerusform>%n Maß ist nicht festgelegt</numerusform>
            <numerusform>%n Maße sind nicht festgelegt</numerusform>
        </translation>
    </message>
    <message>
        <source>Mirror Line</source>
        <translation>Spiegelachse</translation>
    </message>
    <message>
        <source>Give “%1” a value, and it becomes a parameter.</source>
        <translation>Geben Sie „%1“ einen Wert, dann wird es ein Parameter.</translation>
    </message>
    <message>
        <source>This solid lies within the material, and adds nothing.</source>
        <translation>Diese Fläche liegt im Material und fügt nichts hinzu.</translation>
    </message>
    <message>
        <source>Make It a Hole</source>
        <translation>Zum Loch machen</translation>
    </message>
    <message>
        <source>Dimension: this one repeats those that are lit, and stands in brackets</source>
        <translation>Bemaßung: Dieses Maß wiederholt die hervorgehobenen und steht in Klammern</translation>
    </message>
    <message>
        <source>Relate: click an edge, an arc or a point. Shift picks the middle of an edge.</source>
        <translation>Beziehung: Klicken Sie auf eine Kante, einen Bogen oder einen Punkt. Umschalt wählt die Kantenmitte.</translation>
    </message>
    <message>
        <source>Relate: click the other edge, arc or point</source>
        <translation>Beziehung: Klicken Sie auf die andere Kante, den Bogen oder den Punkt</translation>
    </message>
    <message>
        <source>Relate: choose the relation, or click another edge, arc or point</source>
        <translation>Beziehung: Wählen Sie die Beziehung, oder klicken Sie auf eine weitere Kante, einen Bogen oder einen Punkt</translation>
    </message>
    <message>
        <source>Drag to turn. Shift keeps to steps of 15°.</source>
        <translation>Zum Drehen ziehen. Umschalt rastet in Schritten von 15° ein.</translation>
    </message>
    <message>
        <source>%1. Click to delete this relation.</source>
        <translation>%1. Ein Klick löscht diese Beziehung.</translation>
    </message>
    <message>
        <source>Delete relation</source>
        <translation>Beziehung löschen</translation>
    </message>
    <message>
        <source>Relation deleted: %1</source>
        <translation>Beziehung gelöscht: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>where they cross</source>
        <translation>am Schnittpunkt</translation>
    </message>
    <message>
        <source>That is far from the size that was drawn.</source>
        <translation>Das liegt weit von der gezeichneten Größe entfernt.</translation>
    </message>
    <message>
        <source>Scale the Whole Sketch</source>
        <translation>Ganze Skizze skalieren</translation>
    </message>
    <message>
        <source>Bends the edge to the next corner: 1 is a semicircle, 0 is straight. Click for the radius.</source>
        <translation>Wölbt die Kante zur nächsten Ecke: 1 ist ein Halbkreis, 0 ist gerade. Ein Klick zeigt den Radius.</translation>
    </message>
    <message>
        <source>Add %1 = %2</source>
        <translation>%1 = %2 anlegen</translation>
    </message>
    <message>
        <source>Coincident</source>
        <translation>Deckungsgleich</translation>
    </message>
    <message>
        <source>Concentric</source>
        <translation>Konzentrisch</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Parallel</translation>
    </message>
    <message>
        <source>Perpendicular</source>
        <translation>Rechtwinklig</translation>
    </message>
    <message>
        <source>On the arc</source>
        <translation>Auf dem Bogen</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangential</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Symmetrisch</translation>
    </message>
    <message>
        <source>These dimensions cannot all hold, with their relations: %1.</source>
        <translation>Diese Maße können mit ihren Beziehungen nicht alle gelten: %1.</translation>
    </message>
    <message>
        <source>That cannot hold together with the relations and the formulas.</source>
        <translation>Das kann nicht zugleich mit den Beziehungen und den Formeln gelten.</translation>
    </message>
    <message>
        <source>These dimensions would turn the outline inside out: %1.</source>
        <translation>Diese Maße würden den Umriss umstülpen: %1.</translation>
    </message>
    <message>
        <source>Formulas set this dimension. Change them, or their parameters.</source>
        <translation>Formeln bestimmen dieses Maß. Ändern Sie diese oder ihre Parameter.</translation>
    </message>
    <message>
        <source>That follows already from the other relations and dimensions.</source>
        <translation>Das folgt bereits aus den anderen Beziehungen und Maßen.</translation>
    </message>
    <message>
        <source>There are too many driving dimensions and relations. The limit is %1.</source>
        <translation>Es gibt zu viele steuernde Maße und Beziehungen. Die Grenze ist %1.</translation>
    </message>
    <message>
        <source>It has %1 points, and takes %2.</source>
        <translation>Es sind %1 Punkte angegeben, nötig sind %2.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Add brackets, or * for times.</source>
        <translation>„%1“ lässt sich auf zwei Arten lesen. Setzen Sie Klammern oder * für mal.</translation>
    </message>
    <message>
        <source>“%1” cannot be solved for %2. Solve it by hand, or choose the other variable.</source>
        <translation>„%1“ lässt sich nicht nach %2 auflösen. Lösen Sie von Hand auf, oder wählen Sie die andere Variable.</translation>
    </message>
    <message>
        <source>The curves of %1 cross within the range, and the area on both sides counts.</source>
        <translation>Die Kurven von %1 schneiden sich im Bereich, und die Fläche zählt auf beiden Seiten.</translation>
    </message>
    <message>
        <source>%1 (no. %2)</source>
        <translation>%1 (Nr. %2)</translation>
    </message>
    <message>
        <source>Convert the loads, so that the stresses stay, or keep the numbers?</source>
        <translation>Lasten umrechnen, sodass die Spannungen bleiben, oder die Zahlen behalten?</translation>
    </message>
    <message>
        <source>Only some moduli carry a unit. The others are taken in the drawing&apos;s units of force and length.</source>
        <translation>Nur einige Moduln tragen eine Einheit. Die übrigen gelten in der Kraft- und Längeneinheit der Zeichnung.</translation>
    </message>
    <message>
        <source>Centre Left to Right</source>
        <translation>Waagerecht zentrieren</translation>
    </message>
    <message>
        <source>Centre Top to Bottom</source>
        <translation>Senkrecht zentrieren</translation>
    </message>
    <message>
        <source>Align Left Sides</source>
        <translation>Links ausrichten</translation>
    </message>
    <message>
        <source>Align Right Sides</source>
        <translation>Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align Tops</source>
        <translation>Oben ausrichten</translation>
    </message>
    <message>
        <source>Align Bottoms</source>
        <translation>Unten ausrichten</translation>
    </message>
    <message>
        <source>Select two or more parts. They line up with the first solid among them, and stay so.</source>
        <translation>Wählen Sie zwei oder mehr Teile. Sie richten sich an der ersten Vollfläche darunter aus und bleiben so.</translation>
    </message>
    <message>
        <source>Adds the dimensions and relations that the drawing still needs</source>
        <translation>Ergänzt die Maße und Beziehungen, die der Zeichnung noch fehlen</translation>
    </message>
    <message>
        <source>Re&amp;late</source>
        <translation>Be&amp;ziehung</translation>
    </message>
    <message>
        <source>Makes edges, arcs or points parallel, equal, tangent, symmetric and so on</source>
        <translation>Macht Kanten, Bögen oder Punkte parallel, gleich, tangential, symmetrisch und so weiter</translation>
    </message>
    <message>
        <source>Click a point on the mirror line</source>
        <translation>Klicken Sie auf einen Punkt der Spiegelachse</translation>
    </message>
    <message>
        <source>Click above it for an upright line, or beside it for a level one</source>
        <translation>Klicken Sie darüber für eine senkrechte Achse oder daneben für eine waagerechte</translation>
    </message>
    <message>
        <source>Draw half of a symmetric section, and the other half follows</source>
        <translation>Zeichnen Sie die Hälfte eines symmetrischen Querschnitts, die andere folgt</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>Aus&amp;richten</translation>
    </message>
    <message>
        <source>Its dimensions and relations hold it there. Change or delete one of them.</source>
        <translation>Maße und Beziehungen halten es dort. Ändern oder löschen Sie eines davon.</translation>
    </message>
    <message>
        <source>Of the arc to the next corner, negative if it is hollow. Click for the bulge.</source>
        <translation>Des Bogens zur nächsten Ecke, negativ, wenn er hohl ist. Ein Klick zeigt die Wölbung.</translation>
    </message>
    <message>
        <source>Centred left to right</source>
        <translation>Waagerecht zentriert</translation>
    </message>
    <message>
        <source>Centred top to bottom</source>
        <translation>Senkrecht zentriert</translation>
    </message>
    <message>
        <source>A CSV table holds no formulas. Use --letters with --json, or alone.</source>
        <translation>Eine CSV-Tabelle enthält keine Formeln. Verwenden Sie --letters mit --json oder allein.</translation>
    </message>
    <message>
        <source>Prints the working.</source>
        <translation>Gibt den Rechenweg aus.</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Gegeben</translation>
    </message>
    <message>
        <source>Derivations</source>
        <translation>Herleitungen</translation>
    </message>
    <message>
        <source>In letters</source>
        <translation>Mit Variablen</translation>
    </message>
    <message>
        <source>I in terms of a</source>
        <translation>I-Profil in a</translation>
    </message>
    <message>
        <source>Notched semicircle</source>
        <translation>Halbkreis mit Kerbe</translation>
    </message>
    <message>
        <source>Triangle by strips</source>
        <translation>Dreieck mit Streifen</translation>
    </message>
    <message>
        <source>Spandrel by strips</source>
        <translation>Zwickel mit Streifen</translation>
    </message>
    <message>
        <source>Disc by rings</source>
        <translation>Kreis mit Ringen</translation>
    </message>
    <message>
        <source>Circular arc</source>
        <translation>Kreisbogen</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Problem sheet</source>
        <translation>Aufgabenblatt</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Gesucht</translation>
    </message>
    <message>
        <source>The principle of moments</source>
        <translation>Der Momentensatz</translation>
    </message>
    <message>
        <source>Each element of a uniform plate weighs in proportion to its area. Its moment about the upright axis is</source>
        <translation>Jedes Element einer gleichmäßigen Platte wiegt im Verhältnis seiner Fläche. Sein Moment um die senkrechte Achse ist</translation>
    </message>
    <message>
        <source>The centroid is where the whole area has the same moment as all its elements together.</source>
        <translation>Im Schwerpunkt hat die ganze Fläche dasselbe Moment wie alle ihre Elemente zusammen.</translation>
    </message>
    <message>
        <source>An integral over the whole is the sum of those over its parts, and each part has its own centroid.</source>
        <translation>Ein Integral über das Ganze ist die Summe der Integrale über die Teile, und jedes Teil hat seinen eigenen Schwerpunkt.</translation>
    </message>
    <message>
        <source>Divide by the area. The same holds for lengths and for masses.</source>
        <translation>Durch die Fläche teilen. Dasselbe gilt für Längen und für Massen.</translation>
    </message>
    <message>
        <source>The parallel-axis theorem</source>
        <translation>Der Satz von Steiner</translation>
    </message>
    <message>
        <source>An element lies v from the centroidal axis, and so v + d from the parallel one.</source>
        <translation>Ein Element hat den Abstand v von der Schwerachse, also v + d von der parallelen Achse.</translation>
    </message>
    <message>
        <source>Multiply out. The distances of the centroid are the same for every element.</source>
        <translation>Ausmultiplizieren. Die Abstände des Schwerpunkts sind für jedes Element gleich.</translation>
    </message>
    <message>
        <source>A first moment about the centroid is zero. That is why one of the two axes must pass through it.</source>
        <translation>Ein statisches Moment um den Schwerpunkt ist null. Deshalb muss eine der beiden Achsen durch ihn gehen.</translation>
    </message>
    <message>
        <source>What remains is</source>
        <translation>Es bleibt</translation>
    </message>
    <message>
        <source>The perpendicular-axis theorem</source>
        <translation>Der Satz über senkrechte Achsen</translation>
    </message>
    <message>
        <source>The polar moment takes each element’s distance from the point.</source>
        <translation>Das polare Moment verwendet den Abstand jedes Elements vom Punkt.</translation>
    </message>
    <message>
        <source>By Pythagoras,</source>
        <translation>Nach Pythagoras gilt</translation>
    </message>
    <message>
        <source>So the sum is the same for any two perpendicular axes through that point.</source>
        <translation>Die Summe ist also für je zwei senkrechte Achsen durch diesen Punkt gleich.</translation>
    </message>
    <message>
        <source>The product of inertia</source>
        <translation>Das Deviationsmoment</translation>
    </message>
    <message>
        <source>The product takes both coordinates with their signs, so mirror images cancel.</source>
        <translation>Das Produkt nimmt beide Koordinaten mit Vorzeichen, sodass sich Spiegelbilder aufheben.</translation>
    </message>
    <message>
        <source>Measure u and v from the centroid.</source>
        <translation>u und v werden vom Schwerpunkt aus gemessen.</translation>
    </message>
    <message>
        <source>Both first moments about the centroid are zero.</source>
        <translation>Beide statischen Momente um den Schwerpunkt sind null.</translation>
    </message>
    <message>
        <source>Turned axes</source>
        <translation>Gedrehte Achsen</translation>
    </message>
    <message>
        <source>The distance of an element from the turned axis is</source>
        <translation>Der Abstand eines Elements von der gedrehten Achse ist</translation>
    </message>
    <message>
        <source>Square it and integrate.</source>
        <translation>Quadrieren und integrieren.</translation>
    </message>
    <message>
        <source>In the double angle, that is</source>
        <translation>Mit dem doppelten Winkel ist das</translation>
    </message>
    <message>
        <source>The product follows in the same way.</source>
        <translation>Das Deviationsmoment folgt ebenso.</translation>
    </message>
    <message>
        <source>The Mohr circle</source>
        <translation>Der Mohrsche Kreis</translation>
    </message>
    <message>
        <source>Take the formula for turned axes, and bring the mean of the two moments to the left.</source>
        <translation>In der Formel für gedrehte Achsen kommt der Mittelwert der beiden Momente nach links.</translation>
    </message>
    <message>
        <source>The product about the turned axes is</source>
        <translation>Das Deviationsmoment um die gedrehten Achsen ist</translation>
    </message>
    <message>
        <source>Square both and add. The angle drops out, and a circle remains.</source>
        <translation>Beide quadrieren und addieren. Der Winkel fällt heraus, und es bleibt ein Kreis.</translation>
    </message>
    <message>
        <source>The moment is greatest and least where the product is zero.</source>
        <translation>Das Moment ist dort am größten und am kleinsten, wo das Deviationsmoment null ist.</translation>
    </message>
    <message>
        <source>axis %1</source>
        <translation>Achse %1</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Presents the files, or the sections in a folder, one after another.</source>
        <translation>Präsentiert die Dateien oder die Querschnitte eines Ordners nacheinander.</translation>
    </message>
    <message>
        <source>Type a result that you worked out by hand, as a number or a formula. If it is wrong, Gyradius looks for the slip.</source>
        <translation>Geben Sie ein von Hand berechnetes Ergebnis als Zahl oder Formel ein. Ist es falsch, sucht Gyradius den Fehler.</translation>
    </message>
    <message>
        <source>More figures, please</source>
        <translation>Bitte mehr Stellen</translation>
    </message>
    <message>
        <source>Change the question</source>
        <translation>Frage ändern</translation>
    </message>
    <message>
        <source>Find: %1</source>
        <translation>Gesucht: %1</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>was %1 (%2)</source>
        <translation>vorher %1 (%2)</translation>
    </message>
    <message>
        <source>Tick what is asked, and only the working that leads there is shown</source>
        <translation>Kreuzen Sie an, was gesucht ist, und nur der Rechenweg dorthin wird gezeigt</translation>
    </message>
    <message>
        <source>First moments about the axes</source>
        <translation>Statische Momente um die Achsen</translation>
    </message>
    <message>
        <source>Moment of inertia about the %1 axis</source>
        <translation>Trägheitsmoment um die %1-Achse</translation>
    </message>
    <message>
        <source>Moment of inertia about the %2 axis</source>
        <translation>Trägheitsmoment um die %2-Achse</translation>
    </message>
    <message>
        <source>Product of inertia about the %1 and %2 axes</source>
        <translation>Deviationsmoment um die %1- und %2-Achse</translation>
    </message>
    <message>
        <source>Polar moment about the origin</source>
        <translation>Polares Moment um den Ursprung</translation>
    </message>
    <message>
        <source>Radii of gyration about the %1 and %2 axes</source>
        <translation>Trägheitsradien um die %1- und %2-Achse</translation>
    </message>
    <message>
        <source>Moments of inertia about the centroidal axes</source>
        <translation>Trägheitsmomente um die Schwerachsen</translation>
    </message>
    <message>
        <source>Product of inertia about the centroidal axes</source>
        <translation>Deviationsmoment um die Schwerachsen</translation>
    </message>
    <message>
        <source>Polar moment about the centroid</source>
        <translation>Polares Moment um den Schwerpunkt</translation>
    </message>
    <message>
        <source>Radii of gyration about the centroidal axes</source>
        <translation>Trägheitsradien um die Schwerachsen</translation>
    </message>
    <message>
        <source>Principal moments and axes</source>
        <translation>Hauptträgheitsmomente und Hauptachsen</translation>
    </message>
    <message>
        <source>Centre and radius of the Mohr circle</source>
        <translation>Mittelpunkt und Radius des Mohrschen Kreises</translation>
    </message>
    <message>
        <source>The sizes in the figure.</source>
        <translation>Die Maße in der Zeichnung.</translation>
    </message>
    <message>
        <source>Area and centroid</source>
        <translation>Fläche und Schwerpunkt</translation>
    </message>
    <message>
        <source>About the centroidal axes</source>
        <translation>Um die Schwerachsen</translation>
    </message>
    <message>
        <source>About the axes through the origin</source>
        <translation>Um die Achsen durch den Ursprung</translation>
    </message>
    <message>
        <source>Extreme fibres</source>
        <translation>Randfasern</translation>
    </message>
    <message>
        <source>Edges of the outline</source>
        <translation>Kanten des Umrisses</translation>
    </message>
    <message>
        <source>Principle of moments: the moment of the whole is the sum of the moments of its parts.</source>
        <translation>Momentensatz: Das Moment des Ganzen ist die Summe der Momente seiner Teile.</translation>
    </message>
    <message>
        <source>The polar moment is the sum of the moments about two perpendicular axes.</source>
        <translation>Das polare Moment ist die Summe der Momente um zwei senkrechte Achsen.</translation>
    </message>
    <message>
        <source>The section is symmetric, and the centroid lies on the line of symmetry.</source>
        <translation>Der Querschnitt ist symmetrisch, und der Schwerpunkt liegt auf der Symmetrieachse.</translation>
    </message>
    <message>
        <source>With an axis of symmetry, the product of inertia is zero.</source>
        <translation>Mit einer Symmetrieachse ist das Deviationsmoment null.</translation>
    </message>
    <message>
        <source>The last row stands for all the remaining parts.</source>
        <translation>Die letzte Zeile steht für alle übrigen Teile.</translation>
    </message>
    <message>
        <source>The element is a thin strip between two curves:</source>
        <translation>Das Element ist ein schmaler Streifen zwischen zwei Kurven:</translation>
    </message>
    <message>
        <source>The element is a thin sector at the angle ϕ. It is a triangle, with its centroid at two thirds of the radius.</source>
        <translation>Das Element ist ein schmaler Sektor beim Winkel ϕ. Er ist ein Dreieck mit dem Schwerpunkt bei zwei Dritteln des Radius.</translation>
    </message>
    <message>
        <source>The angle ϕ is measured from the middle of the arc, and u from its centre along that line:</source>
        <translation>Der Winkel ϕ zählt von der Bogenmitte, und u vom Mittelpunkt entlang dieser Linie:</translation>
    </message>
    <message>
        <source>These integrals are taken in the part’s own axes.</source>
        <translation>Diese Integrale gelten in den eigenen Achsen des Teils.</translation>
    </message>
    <message>
        <source>piece %1 (%2)</source>
        <translation>Stück %1 (%2)</translation>
    </message>
    <message>
        <source>the piece from (%1; %2) to (%3; %4) (%5)</source>
        <translation>das Stück von (%1; %2) bis (%3; %4) (%5)</translation>
    </message>
    <message>
        <source>The remaining parts</source>
        <translation>Die übrigen Teile</translation>
    </message>
    <message>
        <source>Vertical strips</source>
        <translation>Senkrechte Streifen</translation>
    </message>
    <message>
        <source>Horizontal strips</source>
        <translation>Waagerechte Streifen</translation>
    </message>
    <message>
        <source>At the present sizes, your formula gives %1.</source>
        <translation>Bei den jetzigen Maßen ergibt Ihre Formel %1.</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>Gelesen als %1.</translation>
    </message>
    <message>
        <source>That is right for another result: %1 (%2).</source>
        <translation>Das stimmt für ein anderes Ergebnis: %1 (%2).</translation>
    </message>
    <message>
        <source>You left out the modular ratio n.</source>
        <translation>Sie haben das Verhältnis n der Moduln weggelassen.</translation>
    </message>
    <message>
        <source>That is too coarse to judge. Give at least three figures.</source>
        <translation>Das ist zu grob für ein Urteil. Geben Sie mindestens drei Stellen an.</translation>
    </message>
    <message>
        <source>Your formula gives the right number only at the present sizes.</source>
        <translation>Ihre Formel ergibt nur bei den jetzigen Maßen die richtige Zahl.</translation>
    </message>
    <message>
        <source>Plastic section moduli</source>
        <translation>Plastische Widerstandsmomente</translation>
    </message>
    <message>
        <source>Greatest tension and compression</source>
        <translation>Größte Zug- und Druckspannung</translation>
    </message>
    <message>
        <source>Neutral axis</source>
        <translation>Nulllinie</translation>
    </message>
    <message>
        <source>Elastic section moduli</source>
        <translation>Elastische Widerstandsmomente</translation>
    </message>
    <message>
        <source>Pure bending</source>
        <translation>Reine Biegung</translation>
    </message>
    <message>
        <source>The material is elastic.</source>
        <translation>Der Werkstoff ist elastisch.</translation>
    </message>
    <message>
        <source>The stresses add up to no force, so the neutral axis passes through the centroid.</source>
        <translation>Die Spannungen ergeben keine Kraft, also geht die Nulllinie durch den Schwerpunkt.</translation>
    </message>
    <message>
        <source>Their moment is the bending moment.</source>
        <translation>Ihr Moment ist das Biegemoment.</translation>
    </message>
    <message>
        <source>The curvature drops out. This holds about a principal axis.</source>
        <translation>Die Krümmung fällt heraus. Das gilt um eine Hauptachse.</translation>
    </message>
    <message>
        <source>The first moment of the area beyond the cut, about the centroid:</source>
        <translation>Das statische Moment der Fläche jenseits des Schnitts, um den Schwerpunkt:</translation>
    </message>
    <message>
        <source>First moment and width at the cut</source>
        <translation>Statisches Moment und Breite am Schnitt</translation>
    </message>
    <message>
        <source>Rings and sectors need a circle or a sector, so the section is worked by its parts.</source>
        <translation>Ringe und Sektoren brauchen einen Kreis oder Sektor, daher wird der Querschnitt aus seinen Teilen berechnet.</translation>
    </message>
    <message>
        <source>Works the steps by integration, with an element that you can drag</source>
        <translation>Rechnet die Schritte durch Integration, mit einem Element zum Ziehen</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>Ringe</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sektoren</translation>
    </message>
    <message>
        <source>The integrals are in the Steps tab.</source>
        <translation>Die Integrale stehen im Reiter Rechenweg.</translation>
    </message>
    <message>
        <source>Move element</source>
        <translation>Element verschieben</translation>
    </message>
    <message>
        <source>Resultant at the pin</source>
        <translation>Resultierende im Festlager</translation>
    </message>
    <message>
        <source>Its direction</source>
        <translation>Ihre Richtung</translation>
    </message>
    <message>
        <source>Turn from point %1</source>
        <translation>Drehung an Punkt %1</translation>
    </message>
    <message>
        <source>Mass and weight</source>
        <translation>Masse und Gewicht</translation>
    </message>
    <message>
        <source>Reactions, as shares of the weight</source>
        <translation>Lagerkräfte als Anteile des Gewichts</translation>
    </message>
    <message>
        <source>Angle of the hanging body</source>
        <translation>Winkel des hängenden Körpers</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Of its middle plane, in front of the drawing</source>
        <translation>Lage seiner Mittelebene vor der Zeichnung</translation>
    </message>
    <message>
        <source>Each strip sweeps a thin shell:</source>
        <translation>Jeder Streifen überstreicht eine dünne Schale:</translation>
    </message>
    <message>
        <source>Each strip sweeps a disc, or a washer between an outer and an inner radius:</source>
        <translation>Jeder Streifen überstreicht eine Scheibe oder einen Ring zwischen einem äußeren und einem inneren Radius:</translation>
    </message>
    <message>
        <source>Whole surface</source>
        <translation>Gesamte Oberfläche</translation>
    </message>
    <message>
        <source>Volume of the solid</source>
        <translation>Volumen des Körpers</translation>
    </message>
    <message>
        <source>Whole surface of the solid</source>
        <translation>Gesamte Oberfläche des Körpers</translation>
    </message>
    <message>
        <source>Mass and centre of mass of the solid</source>
        <translation>Masse und Massenmittelpunkt des Körpers</translation>
    </message>
    <message>
        <source>An element at the distance r from the axis travels along an arc, and sweeps a thin ring.</source>
        <translation>Ein Element im Abstand r von der Achse läuft auf einem Bogen und überstreicht einen dünnen Ring.</translation>
    </message>
    <message>
        <source>The angle is the same for all elements. The integral is the first moment about the axis.</source>
        <translation>Der Winkel ist für alle Elemente gleich. Das Integral ist das statische Moment um die Achse.</translation>
    </message>
    <message>
        <source>Area and centroid by strips</source>
        <translation>Fläche und Schwerpunkt aus Streifen</translation>
    </message>
    <message>
        <source>Moments of inertia by strips</source>
        <translation>Trägheitsmomente aus Streifen</translation>
    </message>
    <message>
        <source>Volume by strips</source>
        <translation>Volumen aus Streifen</translation>
    </message>
    <message>
        <source>Length of the wire</source>
        <translation>Länge des Drahts</translation>
    </message>
    <message>
        <source>Centroid of the wire</source>
        <translation>Schwerpunkt des Drahts</translation>
    </message>
    <message>
        <source>What Is Asked…</source>
        <translation>Was ist gesucht…</translation>
    </message>
    <message>
        <source>Laying out the report…</source>
        <translation>Der Bericht wird gesetzt…</translation>
    </message>
    <message>
        <source>These sections were changed during the presentation:</source>
        <translation>Diese Querschnitte wurden während der Präsentation geändert:</translation>
    </message>
    <message>
        <source>Open Them</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>In Letters</source>
        <translation>Mit Variablen</translation>
    </message>
    <message>
        <source>Shows every result and step exactly, in the parameters</source>
        <translation>Zeigt jedes Ergebnis und jeden Schritt exakt, in den Parametern</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Schreibweise</translation>
    </message>
    <message>
        <source>European: %1</source>
        <translation>Europäisch: %1</translation>
    </message>
    <message>
        <source>American: %1</source>
        <translation>Amerikanisch: %1</translation>
    </message>
    <message>
        <source>Large Chart</source>
        <translation>Großes Diagramm</translation>
    </message>
    <message>
        <source>The Mohr circle takes half the window</source>
        <translation>Der Mohrsche Kreis nimmt das halbe Fenster ein</translation>
    </message>
    <message>
        <source>While Presenting</source>
        <translation>Beim Präsentieren</translation>
    </message>
    <message>
        <source>Next Section</source>
        <translation>Nächster Querschnitt</translation>
    </message>
    <message>
        <source>Previous Section</source>
        <translation>Vorheriger Querschnitt</translation>
    </message>
    <message>
        <source>%1: click where its lower left corner goes, or type x Tab y Enter</source>
        <translation>%1: auf die Stelle der linken unteren Ecke klicken, oder x Tab y Eingabe tippen</translation>
    </message>
    <message>
        <source>Give either --count or --roster.</source>
        <translation>Geben Sie entweder --count oder --roster an.</translation>
    </message>
    <message>
        <source>--lightest takes --until, and no --vary.</source>
        <translation>--lightest verlangt --until und verträgt kein --vary.</translation>
    </message>
    <message>
        <source>mark takes a file and a table of answers.</source>
        <translation>mark verlangt eine Datei und eine Tabelle mit Antworten.</translation>
    </message>
    <message>
        <source>Finds the lightest rolled section that meets the conditions.</source>
        <translation>Findet das leichteste Walzprofil, das die Bedingungen erfüllt.</translation>
    </message>
    <message>
        <source>Writes a problem set: sheets as .pdf, the key as .csv, Moodle’s .xml or a .zip for Canvas.</source>
        <translation>Schreibt einen Aufgabensatz: Blätter als .pdf, den Schlüssel als .csv, .xml für Moodle oder .zip für Canvas.</translation>
    </message>
    <message>
        <source>Marks a table of answers.</source>
        <translation>Korrigiert eine Tabelle mit Antworten.</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation>Variante %1</translation>
    </message>
    <message>
        <source>Slips made most</source>
        <translation>Häufigste Fehler</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>as above</source>
        <translation>wie oben</translation>
    </message>
    <message>
        <source>Type a number, or a sum such as 40*60/2.</source>
        <translation>Geben Sie eine Zahl ein oder einen Ausdruck wie 40*60/2.</translation>
    </message>
    <message>
        <source>This step is right, but it follows from an earlier cell that is wrong.</source>
        <translation>Dieser Schritt stimmt, beruht aber auf einem früheren falschen Feld.</translation>
    </message>
    <message>
        <source>Not right yet.</source>
        <translation>Noch nicht richtig.</translation>
    </message>
    <message>
        <source>Shear and torsion</source>
        <translation>Schub und Torsion</translation>
    </message>
    <message>
        <source>Two channels and a plate</source>
        <translation>Zwei U-Profile und ein Blech</translation>
    </message>
    <message>
        <source>Glued T in shear</source>
        <translation>Verleimtes T unter Querkraft</translation>
    </message>
    <message>
        <source>Channel in torsion</source>
        <translation>U-Profil unter Torsion</translation>
    </message>
    <message>
        <source>Hollow section in torsion</source>
        <translation>Hohlprofil unter Torsion</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen:</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>by the lightest of</source>
        <translation>durch das leichteste aus</translation>
    </message>
    <message>
        <source>Find the Lightest</source>
        <translation>Leichtestes suchen</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>with</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Class List</source>
        <translation>Teilnehmerliste</translation>
    </message>
    <message>
        <source>marks</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Table of Answers</source>
        <translation>Tabelle der Antworten</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>Wird korrigiert…</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Very close.</source>
        <translation>Sehr nah.</translation>
    </message>
    <message>
        <source>Close.</source>
        <translation>Nah.</translation>
    </message>
    <message>
        <source>The centroid leans towards the larger areas, and away from holes.</source>
        <translation>Der Schwerpunkt rückt zu den größeren Flächen hin und von Löchern weg.</translation>
    </message>
    <message>
        <source>The centroid leans to where most of the material is.</source>
        <translation>Der Schwerpunkt rückt dorthin, wo das meiste Material liegt.</translation>
    </message>
    <message>
        <source>Your guess is %1 from the centroid, or %2 of the figure’s size.</source>
        <translation>Ihre Schätzung liegt %1 neben dem Schwerpunkt, das sind %2 der Größe der Figur.</translation>
    </message>
    <message>
        <source>The open section</source>
        <translation>Der geöffnete Querschnitt</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Stufe %1</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
    <message>
        <source>Solved. Every cell is right.</source>
        <translation>Gelöst. Alle Felder stimmen.</translation>
    </message>
    <message>
        <source>First guess: click where you think the centroid lies.</source>
        <translation>Schätzen Sie zuerst: Klicken Sie dorthin, wo Sie den Schwerpunkt vermuten.</translation>
    </message>
    <message>
        <source>Fill in the cells, with numbers or sums such as 40*60/2. Enter checks one.</source>
        <translation>Füllen Sie die Felder mit Zahlen oder Ausdrücken wie 40*60/2. Die Eingabetaste prüft eines.</translation>
    </message>
    <message>
        <source>%1 of %2 right</source>
        <translation>%1 von %2 richtig</translation>
    </message>
    <message>
        <source>Look for an axis of symmetry.</source>
        <translation>Suchen Sie eine Symmetrieachse.</translation>
    </message>
    <message>
        <source>Read it from the figure.</source>
        <translation>Lesen Sie es aus der Figur ab.</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Hinweis</translation>
    </message>
    <message>
        <source>S&amp;how the Line</source>
        <translation>Zeile &amp;zeigen</translation>
    </message>
    <message>
        <source>New Figure</source>
        <translation>Neue Figur</translation>
    </message>
    <message>
        <source>Composite moments</source>
        <translation>Zusammengesetzte Flächen</translation>
    </message>
    <message>
        <source>Products and principal axes</source>
        <translation>Deviationsmomente und Hauptachsen</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Aufgabentext</translation>
    </message>
    <message>
        <source>What the sheet says above the givens</source>
        <translation>Was auf dem Blatt über den gegebenen Größen steht</translation>
    </message>
    <message>
        <source>None, or such as b &gt; h; r &lt; h/4</source>
        <translation>Keine, oder etwa b &gt; h; r &lt; h/4</translation>
    </message>
    <message>
        <source>Another seed gives other variants</source>
        <translation>Ein anderer Startwert ergibt andere Varianten</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Worked Solutions as PDF…</source>
        <translation>Musterlösungen als PDF…</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Key as CSV…</source>
        <translation>Lösungsschlüssel als CSV…</translation>
    </message>
    <message>
        <source>key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Empty Table for the Answers…</source>
        <translation>Leere Tabelle für die Antworten…</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Moodle Question Bank…</source>
        <translation>Moodle-Fragensammlung…</translation>
    </message>
    <message>
        <source>Canvas Package…</source>
        <translation>Canvas-Paket…</translation>
    </message>
    <message>
        <source>Looking for variants…</source>
        <translation>Varianten werden gesucht…</translation>
    </message>
    <message>
        <source>Writing the variants…</source>
        <translation>Varianten werden geschrieben…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>For a list of values, type them under From with semicolons between them.</source>
        <translation>Eine Liste von Werten geben Sie unter „Von“ ein, durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>Rolled section</source>
        <translation>Walzprofil</translation>
    </message>
    <message>
        <source>Load Your Own Table…</source>
        <translation>Eigene Tabelle laden…</translation>
    </message>
    <message>
        <source>Forget It</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>A CSV table with the columns %1</source>
        <translation>Eine CSV-Tabelle mit den Spalten %1</translation>
    </message>
    <message>
        <source>All families</source>
        <translation>Alle Reihen</translation>
    </message>
    <message>
        <source>Click a heading to sort by it.</source>
        <translation>Ein Klick auf eine Überschrift sortiert danach.</translation>
    </message>
    <message>
        <source>No size has that name. These are the nearest.</source>
        <translation>Kein Profil heißt so. Diese kommen am nächsten.</translation>
    </message>
    <message>
        <source>Metric name</source>
        <translation>Metrischer Name</translation>
    </message>
    <message>
        <source>Find a rolled section</source>
        <translation>Walzprofil suchen</translation>
    </message>
    <message>
        <source>Hide the Results</source>
        <translation>Ergebnisse ausblenden</translation>
    </message>
    <message>
        <source>Choose from the List…</source>
        <translation>Aus der Liste wählen…</translation>
    </message>
    <message>
        <source>Is your answer one of these?</source>
        <translation>Ist Ihre Antwort eine von diesen?</translation>
    </message>
    <message>
        <source>That is right for another result.</source>
        <translation>Das stimmt für ein anderes Ergebnis.</translation>
    </message>
    <message>
        <source>Unit of length in the figure: %1.</source>
        <translation>Längeneinheit in der Figur: %1.</translation>
    </message>
    <message>
        <source>The dimensioned section</source>
        <translation>Der bemaßte Querschnitt</translation>
    </message>
    <message>
        <source>Flange slope</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>A problem needs a question. Choose what is to be found.</source>
        <translation>Eine Aufgabe braucht eine Frage. Wählen Sie, was gesucht ist.</translation>
    </message>
    <message>
        <source>“%1” is no comparison, such as b &gt; h.</source>
        <translation>„%1“ ist kein Vergleich wie b &gt; h.</translation>
    </message>
    <message>
        <source>Nothing uses the parameter %1, so varying it changes nothing.</source>
        <translation>Der Parameter %1 wird nirgends verwendet, ihn zu variieren ändert also nichts.</translation>
    </message>
    <message>
        <source>The ranges allow too few variants that keep the section’s contacts: %1. Widen them, or vary more sizes.</source>
        <translation>Die Bereiche erlauben zu wenige Varianten mit den Berührungen des Querschnitts: %1. Erweitern Sie sie, oder variieren Sie mehr Maße.</translation>
    </message>
    <message>
        <source>A problem set can have at most %1 variants.</source>
        <translation>Ein Aufgabensatz kann höchstens %1 Varianten haben.</translation>
    </message>
    <message>
        <source>The class list holds no names.</source>
        <translation>Die Teilnehmerliste enthält keine Namen.</translation>
    </message>
    <message>
        <source>The table needs a column headed “variant” or “name”.</source>
        <translation>Die Tabelle braucht eine Spalte „Variante“ oder „Name“.</translation>
    </message>
    <message>
        <source>The table has no column of answers. Head them %1.</source>
        <translation>Die Tabelle hat keine Spalte mit Antworten. Überschreiben Sie diese mit %1.</translation>
    </message>
    <message>
        <source>The table has no column headed “%1”.</source>
        <translation>Die Tabelle hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not on the class list.</source>
        <translation>„%1“ steht nicht auf der Teilnehmerliste.</translation>
    </message>
    <message>
        <source>“%1” is on the class list twice. Give the variant.</source>
        <translation>„%1“ steht zweimal auf der Teilnehmerliste. Geben Sie die Variante an.</translation>
    </message>
    <message>
        <source>Give the variant, or the class list that the sheets were made from.</source>
        <translation>Geben Sie die Variante an oder die Teilnehmerliste, nach der die Blätter erstellt wurden.</translation>
    </message>
    <message>
        <source>This problem has no variant “%1”.</source>
        <translation>Diese Aufgabe hat keine Variante „%1“.</translation>
    </message>
    <message>
        <source>The class list gives this student variant %1.</source>
        <translation>Laut Teilnehmerliste hat diese Person die Variante %1.</translation>
    </message>
    <message>
        <source>Line %1 has the same variant.</source>
        <translation>Zeile %1 hat dieselbe Variante.</translation>
    </message>
    <message>
        <source>There is no rolled section “%1”. The nearest are %2.</source>
        <translation>Es gibt kein Walzprofil „%1“. Am nächsten kommen %2.</translation>
    </message>
    <message>
        <source>The section has no rolled part to replace.</source>
        <translation>Der Querschnitt hat kein Walzprofil, das sich ersetzen ließe.</translation>
    </message>
    <message>
        <source>No size of %1 meets the conditions, and nothing was changed.</source>
        <translation>Kein Profil der Reihe %1 erfüllt die Bedingungen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>With the exact outline</source>
        <translation>Mit dem exakten Umriss</translation>
    </message>
    <message>
        <source>Shear stress</source>
        <translation>Schubspannung</translation>
    </message>
    <message>
        <source>The outline has too many corners for a shear diagram. The other results hold.</source>
        <translation>Der Umriss hat zu viele Ecken für ein Schubdiagramm. Die übrigen Ergebnisse gelten.</translation>
    </message>
    <message>
        <source>No material joins the section across this level, so it carries no shear flow. The other results hold.</source>
        <translation>An dieser Stelle verbindet kein Material den Querschnitt, er überträgt dort also keinen Schubfluss. Die übrigen Ergebnisse gelten.</translation>
    </message>
    <message>
        <source>Greatest shear stress</source>
        <translation>Größte Schubspannung</translation>
    </message>
    <message>
        <source>Level of the greatest shear stress</source>
        <translation>Lage der größten Schubspannung</translation>
    </message>
    <message>
        <source>Bending and shear</source>
        <translation>Biegung und Schub</translation>
    </message>
    <message>
        <source>Stresses, neutral axis and section moduli</source>
        <translation>Spannungen, Nulllinie und Widerstandsmomente</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Querkraft</translation>
    </message>
    <message>
        <source>Shear flow</source>
        <translation>Schubfluss</translation>
    </message>
    <message>
        <source>Shear stress at the cut</source>
        <translation>Schubspannung im Schnitt</translation>
    </message>
    <message>
        <source>Shear flow and stress at the cut</source>
        <translation>Schubfluss und Schubspannung im Schnitt</translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation>Torsion</translation>
    </message>
    <message>
        <source>The outline is too intricate for torsion, which takes at most %1 edges and fewer with many thin walls. The other results hold.</source>
        <translation>Der Umriss ist zu verwickelt für die Torsion, die höchstens %1 Kanten zulässt, bei vielen dünnen Wänden weniger. Die übrigen Ergebnisse gelten.</translation>
    </message>
    <message>
        <source>Torsion constant</source>
        <translation>Torsionsträgheitsmoment</translation>
    </message>
    <message>
        <source>Shear centre</source>
        <translation>Schubmittelpunkt</translation>
    </message>
    <message>
        <source>Shear area</source>
        <translation>Schubfläche</translation>
    </message>
    <message>
        <source>Warping constant</source>
        <translation>Wölbwiderstand</translation>
    </message>
    <message>
        <source>Greatest torsional stress</source>
        <translation>Größte Torsionsspannung</translation>
    </message>
    <message>
        <source>Estimated relative error</source>
        <translation>Geschätzter relativer Fehler</translation>
    </message>
    <message>
        <source>Torsion constant, shear centre, warping and the stress of a torque</source>
        <translation>Torsionsträgheitsmoment, Schubmittelpunkt, Verwölbung und die Spannung aus einem Torsionsmoment</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Fill in the tables of a fresh figure, cell by cell</source>
        <translation>Die Tabellen zu einer neuen Figur Feld für Feld ausfüllen</translation>
    </message>
    <message>
        <source>&amp;Course</source>
        <translation>&amp;Kurs</translation>
    </message>
    <message>
        <source>Rolled Section…</source>
        <translation>Walzprofil…</translation>
    </message>
    <message>
        <source>By its name, such as IPE 300 or W14x38</source>
        <translation>Nach seinem Namen, etwa IPE 300 oder W14x38</translation>
    </message>
    <message>
        <source>Bending and Shear</source>
        <translation>Biegung und Schub</translation>
    </message>
    <message>
        <source>Shear Cut</source>
        <translation>Schubschnitt</translation>
    </message>
    <message>
        <source>Centre of Mass</source>
        <translation>Massenmittelpunkt</translation>
    </message>
    <message>
        <source>Solid of Revolution</source>
        <translation>Rotationskörper</translation>
    </message>
    <message>
        <source>Centroid of the Outline</source>
        <translation>Linienschwerpunkt des Umrisses</translation>
    </message>
    <message>
        <source>Principal Axes</source>
        <translation>Hauptachsen</translation>
    </message>
    <message>
        <source>This row has neither a name nor a variant.</source>
        <translation>Diese Zeile hat weder einen Namen noch eine Variante.</translation>
    </message>
    <message>
        <source>Choose a size to see its shape.</source>
        <translation>Wählen Sie ein Profil, um seine Form zu sehen.</translation>
    </message>
    <message>
        <source>A name reads as “%1”, because the list’s encoding is not known. Save the list as CSV UTF-8.</source>
        <translation>Ein Name erscheint als „%1“, weil die Kodierung der Liste unbekannt ist. Speichern Sie die Liste als CSV UTF-8.</translation>
    </message>
    <message>
        <source>Check the sign</source>
        <translation>Vorzeichen prüfen</translation>
    </message>
    <message>
        <source>It counts as a plain number in the file’s units.</source>
        <translation>Der Wert gilt als reine Zahl in den Einheiten der Datei.</translation>
    </message>
    <message>
        <source>“%1” has %2 where %3 is wanted.</source>
        <translation>In „%1“ steht %2, wo %3 stehen müsste.</translation>
    </message>
    <message>
        <source>In “%1”, %2 is the parameter and not the unit. Write * before it, or spell the unit out.</source>
        <translation>In „%1“ ist %2 der Parameter und nicht die Einheit. Setzen Sie * davor oder schreiben Sie die Einheit aus.</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>eine reine Zahl</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>eine Länge</translation>
    </message>
    <message>
        <source>an area</source>
        <translation>eine Fläche</translation>
    </message>
    <message>
        <source>a length cubed</source>
        <translation>eine Länge hoch drei</translation>
    </message>
    <message>
        <source>a second moment of area</source>
        <translation>ein Flächenträgheitsmoment</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>ein Winkel</translation>
    </message>
    <message>
        <source>a force</source>
        <translation>eine Kraft</translation>
    </message>
    <message>
        <source>a moment</source>
        <translation>ein Moment</translation>
    </message>
    <message>
        <source>a force per length</source>
        <translation>eine Streckenlast</translation>
    </message>
    <message>
        <source>a stress</source>
        <translation>eine Spannung</translation>
    </message>
    <message>
        <source>a mass</source>
        <translation>eine Masse</translation>
    </message>
    <message>
        <source>a mass per length</source>
        <translation>eine Masse je Länge</translation>
    </message>
    <message>
        <source>a density</source>
        <translation>eine Dichte</translation>
    </message>
    <message>
        <source>a power</source>
        <translation>eine Leistung</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>eine Zeit</translation>
    </message>
    <message>
        <source>a quantity in %1</source>
        <translation>eine Größe in %1</translation>
    </message>
    <message>
        <source>%1, for comparison</source>
        <translation>%1, zum Vergleich</translation>
    </message>
    <message>
        <source>Sizes that are not fixed</source>
        <translation>Nicht festgelegte Maße</translation>
    </message>
    <message>
        <source>That is right but for the sign.</source>
        <translation>Das stimmt bis auf das Vorzeichen.</translation>
    </message>
    <message>
        <source>Leftmost fibre</source>
        <translation>Linke Randfaser</translation>
    </message>
    <message>
        <source>Rightmost fibre</source>
        <translation>Rechte Randfaser</translation>
    </message>
    <message>
        <source>Lowest fibre</source>
        <translation>Untere Randfaser</translation>
    </message>
    <message>
        <source>Highest fibre</source>
        <translation>Obere Randfaser</translation>
    </message>
    <message>
        <source>Type its value. Enter makes it a dimension, and Escape leaves it free.</source>
        <translation>Geben Sie den Wert ein. Die Eingabetaste macht ein Maß daraus, Esc lässt ihn frei.</translation>
    </message>
    <message>
        <source>The dashed lines show what can still move. Click to give it a dimension.</source>
        <translation>Die gestrichelten Linien zeigen, was sich noch bewegen kann. Klicken Sie, um es zu bemaßen.</translation>
    </message>
    <message>
        <source>No dimension can be proposed for this section. The coloured edges can still move.</source>
        <translation>Für diesen Querschnitt lässt sich kein Maß vorschlagen. Die farbigen Kanten können sich noch bewegen.</translation>
    </message>
    <message>
        <source>No longer tangent</source>
        <translation>Nicht mehr tangential</translation>
    </message>
    <message>
        <source>No longer on the origin</source>
        <translation>Nicht mehr im Ursprung</translation>
    </message>
    <message>
        <source>No longer in the middle</source>
        <translation>Nicht mehr mittig</translation>
    </message>
    <message>
        <source>No longer joined</source>
        <translation>Nicht mehr verbunden</translation>
    </message>
    <message>
        <source>No longer horizontal</source>
        <translation>Nicht mehr waagerecht</translation>
    </message>
    <message>
        <source>No longer vertical</source>
        <translation>Nicht mehr senkrecht</translation>
    </message>
    <message>
        <source>A size that you typed as %1 is now %2.</source>
        <translation>Eine Größe, die Sie als %1 eingegeben haben, ist jetzt %2.</translation>
    </message>
    <message>
        <source>A snap gave way where the drawing is marked.</source>
        <translation>An der markierten Stelle hat sich ein Fang gelöst.</translation>
    </message>
    <message>
        <source>Undo takes that back.</source>
        <translation>Rückgängig nimmt das zurück.</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, vorher %2</translation>
    </message>
    <message>
        <source>Dimension: click where it goes, or click another arc or an edge for the distance from its centre</source>
        <translation>Maß: Klicken Sie auf seinen Platz, oder auf einen anderen Bogen oder eine Kante für den Abstand vom Mittelpunkt</translation>
    </message>
    <message>
        <source>Curves of the region</source>
        <translation>Kurven des Gebiets</translation>
    </message>
    <message>
        <source>Equation %1</source>
        <translation>Gleichung %1</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>another equation</source>
        <translation>weitere Gleichung</translation>
    </message>
    <message>
        <source>type the equations, then click the area that you mean</source>
        <translation>geben Sie die Gleichungen ein und klicken Sie dann in die gemeinte Fläche</translation>
    </message>
    <message>
        <source>Write e^x as exp(x).</source>
        <translation>Schreiben Sie e^x als exp(x).</translation>
    </message>
    <message>
        <source>Give “%1” a value in a row of its own, as in %1 = 5.</source>
        <translation>Geben Sie „%1“ in einer eigenen Zeile einen Wert, etwa %1 = 5.</translation>
    </message>
    <message>
        <source>A curve has too many bends to plot here. Zoom in.</source>
        <translation>Eine Kurve hat zu viele Bögen, um sie hier zu zeichnen. Zoomen Sie hinein.</translation>
    </message>
    <message>
        <source>Click the area that you mean.</source>
        <translation>Klicken Sie in die gemeinte Fläche.</translation>
    </message>
    <message>
        <source>Type an equation of x and y in each row.</source>
        <translation>Geben Sie in jeder Zeile eine Gleichung in x und y ein.</translation>
    </message>
    <message>
        <source>No area is closed yet. The axes are y = 0 and x = 0.</source>
        <translation>Noch ist keine Fläche geschlossen. Die Achsen sind y = 0 und x = 0.</translation>
    </message>
    <message>
        <source>Press Escape to finish, or click another area to add it too.</source>
        <translation>Beenden Sie mit Esc, oder klicken Sie in eine weitere Fläche, um sie hinzuzufügen.</translation>
    </message>
    <message>
        <source>This centre line keeps parts centred. Delete releases them, and leaves them where they are.</source>
        <translation>Diese Mittellinie hält Teile mittig. Entf gibt sie frei und lässt sie, wo sie sind.</translation>
    </message>
    <message>
        <source>click the middle of the arc, or a corner that it ends on</source>
        <translation>klicken Sie auf die Bogenmitte oder auf eine Ecke, an der der Bogen endet</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>Die Ausgabe kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>Region of a parabola and a line</source>
        <translation>Gebiet zwischen Parabel und Gerade</translation>
    </message>
    <message>
        <source>Show the chart</source>
        <translation>Diagramm zeigen</translation>
    </message>
    <message>
        <source>Hide the chart</source>
        <translation>Diagramm ausblenden</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Plot and Choose the Area…</source>
        <translation>Zeichnen und Fläche wählen…</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Gesucht</translation>
    </message>
    <message>
        <source>The crossings of the curves do not tell where the area ends. Draw a Region, which takes every branch of each equation, or give the range.</source>
        <translation>Die Schnittpunkte der Kurven sagen nicht, wo die Fläche endet. Zeichnen Sie ein Gebiet, das jeden Ast jeder Gleichung nimmt, oder geben Sie den Bereich an.</translation>
    </message>
    <message>
        <source>“%1” is no equation of a curve, such as y = 2x - 4 or x = 3.</source>
        <translation>„%1“ ist keine Kurvengleichung wie y = 2x - 4 oder x = 3.</translation>
    </message>
    <message>
        <source>“%1” cannot be solved for x or for y. Solve it by hand, and give each branch as an equation.</source>
        <translation>„%1“ lässt sich weder nach x noch nach y auflösen. Lösen Sie von Hand auf und geben Sie jeden Ast als Gleichung an.</translation>
    </message>
    <message>
        <source>There are too many curves. A region may have %1.</source>
        <translation>Es sind zu viele Kurven. Ein Gebiet darf %1 haben.</translation>
    </message>
    <message>
        <source>The point lies on a curve. Choose one within the area.</source>
        <translation>Der Punkt liegt auf einer Kurve. Wählen Sie einen innerhalb der Fläche.</translation>
    </message>
    <message>
        <source>The point lies in no closed area. Choose another, or add a curve that closes this one. The axes count only if you give them, as y = 0 and x = 0.</source>
        <translation>Der Punkt liegt in keiner geschlossenen Fläche. Wählen Sie einen anderen oder ergänzen Sie eine Kurve, die diese schließt. Die Achsen zählen nur, wenn Sie sie angeben, als y = 0 und x = 0.</translation>
    </message>
    <message>
        <source>The point lies in no closed area as far as the curves can be followed, which is for some 150 waves.</source>
        <translation>Der Punkt liegt in keiner geschlossenen Fläche, soweit sich die Kurven verfolgen lassen, also über etwa 150 Wellen.</translation>
    </message>
    <message>
        <source>Only the upper branch of “%1” is used, but another bounds the area too. A Region takes every branch.</source>
        <translation>Von „%1“ wird nur der obere Ast benutzt, doch auch ein anderer begrenzt die Fläche. Ein Gebiet nimmt jeden Ast.</translation>
    </message>
    <message>
        <source>Outlines on the layer “%1” were taken as another material within the section, and cut no holes. The section counts as one material.</source>
        <translation>Umrisse auf dem Layer „%1“ wurden als anderer Werkstoff im Querschnitt gelesen und schneiden keine Löcher. Der Querschnitt gilt als ein Werkstoff.</translation>
    </message>
    <message>
        <source>A later part of another material covers all of %1, whose material therefore counts for nothing. To keep it, put it after that part in the list.</source>
        <translation>Ein späteres Teil aus anderem Werkstoff verdeckt %1 ganz, dessen Werkstoff daher nicht zählt. Soll er zählen, stellen Sie es in der Liste hinter jenes Teil.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>The solids less the holes. What is covered twice counts once.</source>
        <translation>Die Vollteile abzüglich der Löcher. Was doppelt bedeckt ist, zählt einmal.</translation>
    </message>
    <message>
        <source>The length of the outline, with that of the holes.</source>
        <translation>Die Länge des Umrisses, samt dem der Löcher.</translation>
    </message>
    <message>
        <source>The point at which the area would balance: the first moment over the area.</source>
        <translation>Der Punkt, in dem die Fläche im Gleichgewicht wäre: das statische Moment geteilt durch die Fläche.</translation>
    </message>
    <message>
        <source>Each bit of area times the square of its distance from that axis. It is also called the moment of inertia.</source>
        <translation>Jedes Flächenstück mal dem Quadrat seines Abstands von dieser Achse. Es heißt auch Flächenträgheitsmoment.</translation>
    </message>
    <message>
        <source>√(I/A): the distance from the axis at which the whole area would have the same second moment.</source>
        <translation>√(I/A): der Abstand von der Achse, in dem die ganze Fläche dasselbe Flächenträgheitsmoment hätte.</translation>
    </message>
    <message>
        <source>Each bit of area times both its coordinates. It is zero if either axis is one of symmetry.</source>
        <translation>Jedes Flächenstück mal seinen beiden Koordinaten. Es ist null, wenn eine der Achsen eine Symmetrieachse ist.</translation>
    </message>
    <message>
        <source>Each bit of area times the square of its distance from the point. It is the sum of the two second moments.</source>
        <translation>Jedes Flächenstück mal dem Quadrat seines Abstands vom Punkt. Es ist die Summe der beiden Flächenträgheitsmomente.</translation>
    </message>
    <message>
        <source>The root of the polar moment over the area.</source>
        <translation>Die Wurzel aus dem polaren Moment geteilt durch die Fläche.</translation>
    </message>
    <message>
        <source>The area times the distance of its centroid from that axis.</source>
        <translation>Die Fläche mal dem Abstand ihres Schwerpunkts von dieser Achse.</translation>
    </message>
    <message>
        <source>The largest second moment about any axis through the centroid.</source>
        <translation>Das größte Flächenträgheitsmoment um eine Achse durch den Schwerpunkt.</translation>
    </message>
    <message>
        <source>The smallest second moment about any axis through the centroid.</source>
        <translation>Das kleinste Flächenträgheitsmoment um eine Achse durch den Schwerpunkt.</translation>
    </message>
    <message>
        <source>From the horizontal to the axis of the largest second moment, counter-clockwise.</source>
        <translation>Von der Waagerechten zur Achse des größten Flächenträgheitsmoments, gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>The mean of the two second moments, which stays as the axes turn.</source>
        <translation>Der Mittelwert der beiden Flächenträgheitsmomente, der beim Drehen der Achsen gleich bleibt.</translation>
    </message>
    <message>
        <source>The largest product of inertia that any pair of axes has.</source>
        <translation>Das größte Deviationsmoment, das ein Achsenpaar haben kann.</translation>
    </message>
    <message>
        <source>The coordinate of the section’s farthest point on that side.</source>
        <translation>Die Koordinate des äußersten Querschnittspunkts auf dieser Seite.</translation>
    </message>
    <message>
        <source>How many more dimensions it takes to fix the figure.</source>
        <translation>Wie viele Maße noch fehlen, um die Figur festzulegen.</translation>
    </message>
    <message>
        <source>plate, square, bar, block, board, flange, web</source>
        <translation>Platte, Blech, Quadrat, Stab, Block, Brett, Flansch, Gurt, Steg</translation>
    </message>
    <message>
        <source>round bar, disc, shaft, bolt hole</source>
        <translation>Rundstab, Scheibe, Welle, Bohrung, Schraubenloch</translation>
    </message>
    <message>
        <source>gusset, wedge, roof</source>
        <translation>Knotenblech, Keil, Dach</translation>
    </message>
    <message>
        <source>any outline, lines and arcs, coordinates</source>
        <translation>beliebiger Umriss, Linien und Bögen, Koordinaten</translation>
    </message>
    <message>
        <source>hexagon, octagon</source>
        <translation>Sechseck, Achteck</translation>
    </message>
    <message>
        <source>half circle</source>
        <translation>halber Kreis</translation>
    </message>
    <message>
        <source>quadrant</source>
        <translation>Quadrant</translation>
    </message>
    <message>
        <source>pie slice</source>
        <translation>Tortenstück</translation>
    </message>
    <message>
        <source>area under a parabola, power curve</source>
        <translation>Fläche unter einer Parabel, Potenzkurve</translation>
    </message>
    <message>
        <source>function, graph, equation, area under a curve, y = f(x)</source>
        <translation>Funktion, Graph, Gleichung, Fläche unter einer Kurve, y = f(x)</translation>
    </message>
    <message>
        <source>equations, curves, shaded area, bounded by</source>
        <translation>Gleichungen, Kurven, schraffierte Fläche, begrenzt durch</translation>
    </message>
    <message>
        <source>I-beam, H-beam, wide flange, girder</source>
        <translation>I-Träger, Doppel-T-Träger, Breitflansch, Träger</translation>
    </message>
    <message>
        <source>T-beam, T-section</source>
        <translation>T-Träger, T-Profil, Plattenbalken</translation>
    </message>
    <message>
        <source>C-section, U-section</source>
        <translation>C-Profil, U-Profil</translation>
    </message>
    <message>
        <source>Z-beam, purlin</source>
        <translation>Z-Träger, Pfette</translation>
    </message>
    <message>
        <source>L-section, L-shape, angle iron, bracket</source>
        <translation>L-Profil, L-Form, Winkelstahl, Konsole</translation>
    </message>
    <message>
        <source>hollow rectangle, box beam, RHS, SHS</source>
        <translation>Rechteckrohr, Hohlkasten, Kastenträger, RHS, SHS</translation>
    </message>
    <message>
        <source>pipe, ring, annulus, hollow shaft, CHS</source>
        <translation>Rundrohr, Ring, Kreisring, Hohlwelle, CHS</translation>
    </message>
    <message>
        <source>steel table, standard size, W shape, IPE, HEA, HEB, UPN, catalogue</source>
        <translation>Profiltafel, Normprofil, W-Profil, IPE, HEA, HEB, UPN, Katalog</translation>
    </message>
    <message>
        <source>cut out, subtract, remove area, notch</source>
        <translation>ausschneiden, abziehen, Fläche entfernen, Aussparung, Kerbe</translation>
    </message>
    <message>
        <source>size, measure, length, radius, distance</source>
        <translation>Größe, messen, bemaßen, Länge, Radius, Abstand</translation>
    </message>
    <message>
        <source>constraint, parallel, perpendicular, tangent, equal, symmetric</source>
        <translation>Bedingung, parallel, rechtwinklig, tangential, gleich, symmetrisch</translation>
    </message>
    <message>
        <source>fillet</source>
        <translation>Ausrundung</translation>
    </message>
    <message>
        <source>design, solve for, required size, allowable stress, lightest section</source>
        <translation>Bemessung, auflösen nach, erforderliche Größe, zulässige Spannung, leichtestes Profil</translation>
    </message>
    <message>
        <source>find, what is asked, worked solution, steps</source>
        <translation>gesucht, Fragestellung, Musterlösung, Rechenweg</translation>
    </message>
    <message>
        <source>mistake, verify, homework</source>
        <translation>Fehler, prüfen, Hausaufgabe</translation>
    </message>
    <message>
        <source>PDF, print, hand in</source>
        <translation>PDF, drucken, abgeben</translation>
    </message>
    <message>
        <source>symbolic, algebra, formula, in terms of</source>
        <translation>symbolisch, Algebra, Formel, in Abhängigkeit von</translation>
    </message>
    <message>
        <source>handbook, table of centroids and moments of inertia</source>
        <translation>Formelsammlung, Tabelle der Schwerpunkte und Flächenträgheitsmomente</translation>
    </message>
    <message>
        <source>proof, parallel axis theorem, theory</source>
        <translation>Beweis, Satz von Steiner, Theorie</translation>
    </message>
    <message>
        <source>Mohr circle, principal axes</source>
        <translation>Mohrscher Kreis, Trägheitskreis, Hauptachsen</translation>
    </message>
    <message>
        <source>centroidal axes</source>
        <translation>Schwerachsen</translation>
    </message>
    <message>
        <source>homework, exam, variants, quiz, Moodle, Canvas</source>
        <translation>Hausaufgabe, Klausur, Varianten, Test, Moodle, Canvas</translation>
    </message>
    <message>
        <source>lecture, projector, full screen</source>
        <translation>Vorlesung, Beamer, Vollbild</translation>
    </message>
    <message>
        <source>The limits lie where the curves meet. Set them equal, and solve:</source>
        <translation>Die Grenzen liegen dort, wo sich die Kurven schneiden. Gleichsetzen und auflösen:</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Transfer to the shifted axes</source>
        <translation>Übergang zu den verschobenen Achsen</translation>
    </message>
    <message>
        <source>About the shifted or rotated axes</source>
        <translation>Um die verschobenen oder gedrehten Achsen</translation>
    </message>
    <message>
        <source>The largest second moment about any axis through the chosen point.</source>
        <translation>Das größte Flächenträgheitsmoment um eine Achse durch den gewählten Punkt.</translation>
    </message>
    <message>
        <source>The smallest second moment about any axis through the chosen point.</source>
        <translation>Das kleinste Flächenträgheitsmoment um eine Achse durch den gewählten Punkt.</translation>
    </message>
    <message>
        <source>Moment of inertia about a line (the %1′ axis)</source>
        <translation>Flächenträgheitsmoment um eine Gerade (die %1′-Achse)</translation>
    </message>
    <message>
        <source>Moments and product of inertia about shifted or rotated axes</source>
        <translation>Flächenträgheitsmomente und Deviationsmoment um verschobene oder gedrehte Achsen</translation>
    </message>
    <message>
        <source>Principal moments at a chosen point</source>
        <translation>Hauptträgheitsmomente in einem gewählten Punkt</translation>
    </message>
    <message>
        <source>Shifted or Rotated Axes</source>
        <translation>Verschobene oder gedrehte Achsen</translation>
    </message>
    <message>
        <source>Second moments about axes that you can drag and turn</source>
        <translation>Flächenträgheitsmomente um Achsen, die Sie ziehen und drehen können</translation>
    </message>
    <message>
        <source>At the chosen point</source>
        <translation>Im gewählten Punkt</translation>
    </message>
    <message>
        <source>Drag to rotate the axes</source>
        <translation>Ziehen, um die Achsen zu drehen</translation>
    </message>
    <message>
        <source>rotated axes, inclined axes, parallel axis theorem, Steiner, transformation equations, about a line or point</source>
        <translation>gedrehte Achsen, schräge Achsen, Parallelverschiebung, Satz von Steiner, Transformationsgleichungen, um eine Gerade oder einen Punkt</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Shifted or rotated axes</source>
        <translation>Verschobene oder gedrehte Achsen</translation>
    </message>
    <message>
        <source>The greatest normal stress. Tension is positive.</source>
        <translation>Die größte Normalspannung. Zug ist positiv.</translation>
    </message>
    <message>
        <source>The least normal stress. Compression is negative.</source>
        <translation>Die kleinste Normalspannung. Druck ist negativ.</translation>
    </message>
    <message>
        <source>The direction of the line on which the stress is zero, counter-clockwise from the horizontal.</source>
        <translation>Die Richtung der Linie, auf der die Spannung null ist, gegen den Uhrzeigersinn von der Waagerechten.</translation>
    </message>
    <message>
        <source>The normal stress at that point. Tension is positive.</source>
        <translation>Die Normalspannung in diesem Punkt. Zug ist positiv.</translation>
    </message>
    <message>
        <source>The largest value of VQ/(I·t) across the section.</source>
        <translation>Der größte Wert von V·S/(I·t) über den Querschnitt.</translation>
    </message>
    <message>
        <source>The coordinate of the cut on which it acts.</source>
        <translation>Die Koordinate des Schnitts, in dem sie wirkt.</translation>
    </message>
    <message>
        <source>The centroid with each area weighted by its modulus. The neutral axis of bending passes through it.</source>
        <translation>Der Schwerpunkt, wenn jede Fläche mit ihrem Modul gewichtet wird. Die Nulllinie der Biegung geht durch ihn.</translation>
    </message>
    <message>
        <source>I/c for that extreme fibre. The moment over it is the stress there.</source>
        <translation>I geteilt durch den Abstand dieser Randfaser. Das Moment geteilt durch diesen Wert ist die Spannung dort.</translation>
    </message>
    <message>
        <source>Times the yield stress, it is the moment at which the whole section has yielded.</source>
        <translation>Mal der Streckgrenze ergibt es das Moment, bei dem der ganze Querschnitt fließt.</translation>
    </message>
    <message>
        <source>The line that halves the area, which is the plastic neutral axis.</source>
        <translation>Die Linie, die die Fläche halbiert, also die plastische Nulllinie.</translation>
    </message>
    <message>
        <source>stress at a point, fibre</source>
        <translation>Spannung in einem Punkt, Faser</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>The area beyond the cut, times the distance of its centroid from that of the section.</source>
        <translation>Die Fläche jenseits des Schnitts mal dem Abstand ihres Schwerpunkts von dem des Querschnitts.</translation>
    </message>
    <message>
        <source>How much material the cut runs through.</source>
        <translation>Durch wie viel Material der Schnitt läuft.</translation>
    </message>
    <message>
        <source>The force per length of beam that passes across the cut: VQ/I.</source>
        <translation>Die Kraft je Balkenlänge, die über den Schnitt geht: V·S/I.</translation>
    </message>
    <message>
        <source>The shear flow over the width: VQ/(I·t).</source>
        <translation>Der Schubfluss geteilt durch die Breite: V·S/(I·t).</translation>
    </message>
    <message>
        <source>differential element, strip, integral, calculus</source>
        <translation>Flächenelement, Streifen, Integral, Analysis</translation>
    </message>
    <message>
        <source>The mass of all parts, wires and point masses together.</source>
        <translation>Die Masse aller Teile, Drähte und Punktmassen zusammen.</translation>
    </message>
    <message>
        <source>The mass times g.</source>
        <translation>Die Masse mal g.</translation>
    </message>
    <message>
        <source>The point at which the weight acts.</source>
        <translation>Der Punkt, in dem das Gewicht angreift.</translation>
    </message>
    <message>
        <source>The force of the pin on the body along that axis. Over W, it is a share of the weight.</source>
        <translation>Die Kraft des Festlagers auf den Körper längs dieser Achse. Geteilt durch W ist sie ein Anteil des Gewichts.</translation>
    </message>
    <message>
        <source>The size of the whole force of the pin. Over W, it is a share of the weight.</source>
        <translation>Der Betrag der ganzen Festlagerkraft. Geteilt durch W ist er ein Anteil des Gewichts.</translation>
    </message>
    <message>
        <source>The direction of the pin’s force, counter-clockwise from the horizontal.</source>
        <translation>Die Richtung der Festlagerkraft, gegen den Uhrzeigersinn von der Waagerechten.</translation>
    </message>
    <message>
        <source>The force of the roller along its direction. Over W, it is a share of the weight.</source>
        <translation>Die Kraft des Loslagers in seiner Richtung. Geteilt durch W ist sie ein Anteil des Gewichts.</translation>
    </message>
    <message>
        <source>How far the body turns counter-clockwise when it hangs from that point.</source>
        <translation>Wie weit sich der Körper gegen den Uhrzeigersinn dreht, wenn er an diesem Punkt hängt.</translation>
    </message>
    <message>
        <source>Reactions to Own Weight</source>
        <translation>Lagerkräfte aus Eigengewicht</translation>
    </message>
    <message>
        <source>centre of gravity, center of mass, density, weight, composite body</source>
        <translation>Schwerpunkt, Massenmittelpunkt, Dichte, Gewicht, zusammengesetzter Körper</translation>
    </message>
    <message>
        <source>particle, concentrated mass, weight</source>
        <translation>Massenpunkt, Einzelmasse, Gewicht</translation>
    </message>
    <message>
        <source>suspended, plumb line, pendulum</source>
        <translation>aufgehängt, Lot, Pendel</translation>
    </message>
    <message>
        <source>supports, pin, roller, equilibrium, free body</source>
        <translation>Auflager, Festlager, Loslager, Gleichgewicht, Freikörperbild</translation>
    </message>
    <message>
        <source>Pin and roller</source>
        <translation>Fest- und Loslager</translation>
    </message>
    <message>
        <source>The area times the path of its centroid.</source>
        <translation>Die Fläche mal dem Weg ihres Schwerpunkts.</translation>
    </message>
    <message>
        <source>The length of the outline times the path of its centroid.</source>
        <translation>Die Länge des Umrisses mal dem Weg seines Schwerpunkts.</translation>
    </message>
    <message>
        <source>The two flat faces of a sweep of less than a full turn.</source>
        <translation>Die beiden ebenen Stirnflächen bei weniger als einer vollen Drehung.</translation>
    </message>
    <message>
        <source>The swept surface and the end faces together.</source>
        <translation>Mantelfläche und Stirnflächen zusammen.</translation>
    </message>
    <message>
        <source>The length of the wires times the path of their centroid.</source>
        <translation>Die Länge der Drähte mal dem Weg ihres Schwerpunkts.</translation>
    </message>
    <message>
        <source>The centroid of the volume that is swept.</source>
        <translation>Der Schwerpunkt des erzeugten Volumens.</translation>
    </message>
    <message>
        <source>The mass of the solid that is swept.</source>
        <translation>Die Masse des erzeugten Körpers.</translation>
    </message>
    <message>
        <source>The point at which the weight of that solid acts.</source>
        <translation>Der Punkt, in dem das Gewicht dieses Körpers angreift.</translation>
    </message>
    <message>
        <source>Pappus, Guldinus, volume, surface area, discs, shells, rotate about an axis</source>
        <translation>Pappus, Guldinsche Regeln, Volumen, Oberfläche, Scheiben, Schalen, um eine Achse drehen</translation>
    </message>
    <message>
        <source>Revolution</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>The sum of the discs or shells that the strips sweep.</source>
        <translation>Die Summe der Scheiben oder Schalen, die die Streifen erzeugen.</translation>
    </message>
    <message>
        <source>The centroid that the strips give, in place of the exact one.</source>
        <translation>Der Schwerpunkt, den die Streifen anstelle des exakten ergeben.</translation>
    </message>
    <message>
        <source>numerical integration, Riemann sum, approximation, slices</source>
        <translation>numerische Integration, Riemann-Summe, Näherung, Lamellen</translation>
    </message>
    <message>
        <source>The ring marks a gap of %1.</source>
        <translation>Der Ring markiert einen Spalt von %1.</translation>
    </message>
    <message>
        <source>The rings mark gaps of up to %1.</source>
        <translation>Die Ringe markieren Spalte von bis zu %1.</translation>
    </message>
    <message>
        <source>Close the Gap</source>
        <translation>Spalt schließen</translation>
    </message>
    <message>
        <source>Close the Gaps</source>
        <translation>Spalte schließen</translation>
    </message>
    <message>
        <source>A wall or a gap is too slender for torsion to be solved to three figures. The other results hold.</source>
        <translation>Eine Wand oder ein Spalt ist zu schlank, um die Torsion auf drei Stellen zu lösen. Die übrigen Ergebnisse gelten.</translation>
    </message>
    <message>
        <source>Stiff parts touch only in a point amid a much softer material, so torsion cannot be solved to three figures. Let them overlap, or part them. The other results hold.</source>
        <translation>Steife Teile berühren sich in viel weicherem Werkstoff nur in einem Punkt, daher lässt sich die Torsion nicht auf drei Stellen lösen. Lassen Sie sie überlappen oder trennen Sie sie. Die übrigen Ergebnisse gelten.</translation>
    </message>
    <message>
        <source>A hairline gap parts two faces of the section, and torsion takes it as open. If they should meet, close it: the torsion constant may be hundreds of times larger.</source>
        <translation>Ein Haarspalt trennt zwei Ränder des Querschnitts, und für die Torsion gilt er als offen. Sollen sie sich berühren, schließen Sie ihn: Das Torsionsträgheitsmoment kann hundertfach größer sein.</translation>
    </message>
    <message>
        <source>No small change to a part closes the gap. Make the parts meet or overlap.</source>
        <translation>Keine kleine Änderung eines Teils schließt den Spalt. Lassen Sie die Teile aneinanderstoßen oder überlappen.</translation>
    </message>
    <message>
        <source>The J in T = GJ·θ/L. Only for a round shaft is it the polar moment.</source>
        <translation>Das J in T = GJ·θ/L. Nur bei einer runden Welle ist es das polare Moment.</translation>
    </message>
    <message>
        <source>A shear force through this point bends the beam without twisting it.</source>
        <translation>Eine Querkraft durch diesen Punkt biegt den Balken, ohne ihn zu verdrehen.</translation>
    </message>
    <message>
        <source>The area that, under an even stress, would give the same shear deformation.</source>
        <translation>Die Fläche, die bei gleichmäßiger Spannung dieselbe Schubverformung ergäbe.</translation>
    </message>
    <message>
        <source>How strongly the section resists twist where its warping is held.</source>
        <translation>Wie stark der Querschnitt der Verdrehung widersteht, wo seine Verwölbung behindert ist.</translation>
    </message>
    <message>
        <source>The largest shear stress that the torque causes.</source>
        <translation>Die größte Schubspannung aus dem Torsionsmoment.</translation>
    </message>
    <message>
        <source>How far the torsion constant may be off, as a share of itself.</source>
        <translation>Um welchen Anteil das Torsionsträgheitsmoment abweichen kann.</translation>
    </message>
    <message>
        <source>torque, twist, shaft, shear centre, shear center, warping, Bredt, Saint-Venant</source>
        <translation>Torsionsmoment, Verdrehung, Welle, Schubmittelpunkt, Verwölbung, Bredt, Saint-Venant</translation>
    </message>
    <message>
        <source>The length of all the wires together.</source>
        <translation>Die Länge aller Drähte zusammen.</translation>
    </message>
    <message>
        <source>The point at which the wires would balance.</source>
        <translation>Der Punkt, in dem die Drähte im Gleichgewicht wären.</translation>
    </message>
    <message>
        <source>The point at which a wire bent along the outline would balance.</source>
        <translation>Der Punkt, in dem ein längs des Umrisses gebogener Draht im Gleichgewicht wäre.</translation>
    </message>
    <message>
        <source>bent rod, bar, centroid of a line, arc length</source>
        <translation>gebogener Stab, Stange, Linienschwerpunkt, Bogenlänge</translation>
    </message>
    <message>
        <source>centroid of a line, perimeter, frame</source>
        <translation>Linienschwerpunkt, Umfang, Rahmen</translation>
    </message>
    <message>
        <source>This is a fault in Gyradius: %1</source>
        <translation>Dies ist ein Fehler in Gyradius: %1</translation>
    </message>
    <message>
        <source>Search shapes and commands</source>
        <translation>Formen und Befehle suchen</translation>
    </message>
    <message>
        <source>Needs a section, or a selection</source>
        <translation>Braucht einen Querschnitt oder eine Auswahl</translation>
    </message>
    <message>
        <source>No shape or command is called that.</source>
        <translation>Keine Form und kein Befehl heißt so.</translation>
    </message>
    <message>
        <source>Press F1 for the manual.</source>
        <translation>F1 öffnet das Handbuch.</translation>
    </message>
    <message>
        <source>That could not be done. Your work is as it was after the last step.</source>
        <translation>Das ging nicht. Ihre Arbeit ist so wie nach dem letzten Schritt.</translation>
    </message>
    <message>
        <source>&amp;Search Shapes and Commands</source>
        <translation>Formen und Befehle &amp;suchen</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formen</translation>
    </message>
    <message>
        <source>All shapes: I-beams and other profiles, typed curves, and wires</source>
        <translation>Alle Formen: I-Träger und andere Profile, eingegebene Kurven und Drähte</translation>
    </message>
    <message>
        <source>Dimension: click where it goes, or click another edge or a point for an angle or a distance</source>
        <translation>Maß: Klicken Sie auf seinen Platz, oder auf eine andere Kante oder einen Punkt für einen Winkel oder Abstand</translation>
    </message>
    <message>
        <source>type the formulas, and press Enter</source>
        <translation>geben Sie die Formeln ein und drücken Sie die Eingabetaste</translation>
    </message>
    <message>
        <source>It follows from what is lit. A value that you type here releases snaps and guesses, but no other dimension.</source>
        <translation>Es folgt aus dem Hervorgehobenen. Ein hier eingegebener Wert löst Fänge und Vermutungen, aber kein anderes Maß.</translation>
    </message>
    <message>
        <source>The value of %1 for which</source>
        <translation>Der Wert von %1, für den gilt:</translation>
    </message>
    <message>
        <source>Work the problem in terms of %1, which is not known yet.</source>
        <translation>Rechnen Sie zunächst allgemein mit %1 als Unbekannter.</translation>
    </message>
    <message>
        <source>There is no short formula for the solution, so solve numerically:</source>
        <translation>Für die Lösung gibt es keine kurze Formel, also wird numerisch gelöst:</translation>
    </message>
    <message>
        <source>The condition cannot be written as one formula of %1, so it is solved by trial. The working below checks the result.</source>
        <translation>Die Bedingung lässt sich nicht als eine Formel in %1 schreiben und wird durch Probieren gelöst. Die folgende Rechnung prüft das Ergebnis.</translation>
    </message>
    <message>
        <source>The lightest %1 section for which</source>
        <translation>Das leichteste %1-Profil, für das gilt:</translation>
    </message>
    <message>
        <source>Choice of section</source>
        <translation>Wahl des Profils</translation>
    </message>
    <message>
        <source>To stay within the limit, the section needs at least</source>
        <translation>Um die Grenze einzuhalten, braucht das Profil mindestens</translation>
    </message>
    <message>
        <source>Go through the table in order of weight. These sizes come closest:</source>
        <translation>Gehen Sie die Tabelle nach dem Gewicht durch. Diese Profile kommen am nächsten:</translation>
    </message>
    <message>
        <source>The lightest that meets every condition is</source>
        <translation>Das leichteste, das jede Bedingung erfüllt, ist</translation>
    </message>
    <message>
        <source>Put this into the condition, and solve for %1:</source>
        <translation>Setzen Sie das in die Bedingung ein und lösen Sie nach %1 auf:</translation>
    </message>
    <message>
        <source>Parallel-axis theorem for the product of inertia. Both distances keep their signs:</source>
        <translation>Satz von Steiner für das Deviationsmoment. Beide Abstände behalten ihr Vorzeichen:</translation>
    </message>
    <message>
        <source>Plot a point for each axis, from its second moment and the product of inertia:</source>
        <translation>Tragen Sie für jede Achse einen Punkt aus ihrem Trägheitsmoment und dem Deviationsmoment ein:</translation>
    </message>
    <message>
        <source>Join the two points. This line is a diameter of the circle.</source>
        <translation>Verbinden Sie die beiden Punkte. Die Strecke ist ein Durchmesser des Kreises.</translation>
    </message>
    <message>
        <source>The centre lies where it crosses the horizontal axis:</source>
        <translation>Der Mittelpunkt liegt dort, wo sie die waagerechte Achse schneidet:</translation>
    </message>
    <message>
        <source>The radius runs from the centre to either point:</source>
        <translation>Der Radius reicht vom Mittelpunkt zu jedem der Punkte:</translation>
    </message>
    <message>
        <source>The circle meets the horizontal axis at the principal moments:</source>
        <translation>Der Kreis schneidet die waagerechte Achse in den Hauptträgheitsmomenten:</translation>
    </message>
    <message>
        <source>The axes of the section turn the same way as the diameter, but half as far:</source>
        <translation>Die Achsen des Querschnitts drehen sich im selben Sinn wie der Durchmesser, aber halb so weit:</translation>
    </message>
    <message>
        <source>Draw the circle through both points.</source>
        <translation>Zeichnen Sie den Kreis durch beide Punkte.</translation>
    </message>
    <message>
        <source>Go round the corners counter-clockwise. Each row pairs a corner with the next one:</source>
        <translation>Gehen Sie die Ecken gegen den Uhrzeigersinn durch. Jede Zeile nimmt eine Ecke und die nächste:</translation>
    </message>
    <message>
        <source>Where a line shows no formula, its value was computed numerically.</source>
        <translation>Wo eine Zeile keine Formel zeigt, wurde ihr Wert numerisch berechnet.</translation>
    </message>
    <message>
        <source>The part is turned by 90° from the handbook’s figure, so its two second moments change places.</source>
        <translation>Das Teil ist gegenüber der Formelsammlung um 90° gedreht, also tauschen seine beiden Trägheitsmomente die Plätze.</translation>
    </message>
    <message>
        <source>The part is the mirror image of the handbook’s figure, so its product of inertia changes sign.</source>
        <translation>Das Teil ist das Spiegelbild der Figur in der Formelsammlung, also wechselt sein Deviationsmoment das Vorzeichen.</translation>
    </message>
    <message>
        <source>This part is tilted. Find its moments about its own axes ξ and η first, and then turn them to the drawing’s axes.</source>
        <translation>Dieses Teil liegt schräg. Bestimmen Sie seine Momente zuerst um seine eigenen Achsen ξ und η und drehen Sie sie dann auf die Achsen der Zeichnung.</translation>
    </message>
    <message>
        <source>The product of inertia is zero, so these axes are principal. Axis 1 is the one with the larger moment.</source>
        <translation>Das Deviationsmoment ist null, also sind dies Hauptachsen. Achse 1 ist die mit dem größeren Moment.</translation>
    </message>
    <message>
        <source>The two moments are equal and the product of inertia is zero, so every axis is principal.</source>
        <translation>Beide Momente sind gleich und das Deviationsmoment ist null, also ist jede Achse eine Hauptachse.</translation>
    </message>
    <message>
        <source>A table’s values hold only for a whole rolled section. One that is cut or overlapped is worked from its sizes.</source>
        <translation>Tabellenwerte gelten nur für ein ganzes Walzprofil. Ein angeschnittenes oder überlapptes wird aus seinen Maßen berechnet.</translation>
    </message>
    <message>
        <source>A part is turned counter-clockwise by the angle ψ:</source>
        <translation>Ein Teil ist um den Winkel ψ gegen den Uhrzeigersinn gedreht:</translation>
    </message>
    <message>
        <source>A part’s curve or corners are given in its own axes, which start at the point O:</source>
        <translation>Die Kurve oder die Ecken eines Teils sind in seinen eigenen Achsen gegeben, die im Punkt O beginnen:</translation>
    </message>
    <message>
        <source>The origin lies outside the figure. The section’s left edge is at x₀, and its bottom edge at y₀:</source>
        <translation>Der Ursprung liegt außerhalb der Zeichnung. Der linke Rand des Querschnitts liegt bei x₀, der untere bei y₀:</translation>
    </message>
    <message>
        <source>β is the angle between a slanting line and the horizontal.</source>
        <translation>β ist der Winkel zwischen einer schrägen Linie und der Waagerechten.</translation>
    </message>
    <message>
        <source>The element is a thin ring of radius u and width du:</source>
        <translation>Das Element ist ein dünner Ring mit dem Radius u und der Breite du:</translation>
    </message>
    <message>
        <source>All of a ring is equally far from the centre, so the polar moment follows directly:</source>
        <translation>Ein Ring ist überall gleich weit vom Mittelpunkt entfernt, also folgt das polare Moment direkt:</translation>
    </message>
    <message>
        <source>By symmetry the two second moments are equal, and together they make the polar moment:</source>
        <translation>Aus Symmetrie sind beide Trägheitsmomente gleich, und zusammen ergeben sie das polare Moment:</translation>
    </message>
    <message>
        <source>The distance from an axis changes along the ring, so each ring’s share is first integrated over the angle.</source>
        <translation>Der Abstand von einer Achse ändert sich entlang des Rings, also wird der Anteil jedes Rings zuerst über den Winkel integriert.</translation>
    </message>
    <message>
        <source>One end of the strips has no formula, so the section is worked by its parts instead.</source>
        <translation>Ein Ende der Streifen hat keine Formel, also wird der Querschnitt stattdessen aus seinen Teilen berechnet.</translation>
    </message>
    <message>
        <source>The formulas hold for any sizes at which the parts touch and overlap as drawn.</source>
        <translation>Die Formeln gelten für alle Maße, bei denen sich die Teile so berühren und überlappen wie gezeichnet.</translation>
    </message>
    <message>
        <source>These results are for the exact outline. Steps uses the table’s printed values, so its last figures may differ.</source>
        <translation>Diese Ergebnisse gelten für den exakten Umriss. Der Rechenweg verwendet die Tabellenwerte, daher können seine letzten Stellen abweichen.</translation>
    </message>
    <message>
        <source>Where a formula would be too long to read, only the number is given.</source>
        <translation>Wo eine Formel zu lang zum Lesen wäre, steht nur die Zahl.</translation>
    </message>
    <message>
        <source>Where no general formula was found, only the number is given.</source>
        <translation>Wo keine allgemeine Formel gefunden wurde, steht nur die Zahl.</translation>
    </message>
    <message>
        <source>sagging</source>
        <translation>Zug unten</translation>
    </message>
    <message>
        <source>hogging</source>
        <translation>Zug oben</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sinn</translation>
    </message>
    <message>
        <source>Sagging (−)</source>
        <translation>Zug unten (−)</translation>
    </message>
    <message>
        <source>Hogging (+)</source>
        <translation>Zug oben (+)</translation>
    </message>
    <message>
        <source>The moment stretches the bottom.</source>
        <translation>Das Moment dehnt die Unterseite.</translation>
    </message>
    <message>
        <source>The moment stretches the top.</source>
        <translation>Das Moment dehnt die Oberseite.</translation>
    </message>
    <message>
        <source>Flexure formula. It counts a sagging moment as positive, and measures heights from the centroid:</source>
        <translation>Biegeformel. Sie zählt ein Moment mit Zug unten positiv und misst Höhen vom Schwerpunkt aus:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so the simple flexure formula does not hold. The stress varies along both axes, with distances measured from the centroid:</source>
        <translation>Das Deviationsmoment ist nicht null, also gilt die einfache Biegeformel nicht. Die Spannung ändert sich längs beider Achsen, gemessen vom Schwerpunkt aus:</translation>
    </message>
    <message>
        <source>The moment is sagging: it compresses the top and stretches the bottom.</source>
        <translation>Das Moment lässt den Balken durchhängen: Es staucht die Oberseite und dehnt die Unterseite.</translation>
    </message>
    <message>
        <source>The moment is hogging: it stretches the top and compresses the bottom.</source>
        <translation>Das Moment wölbt den Balken nach oben: Es dehnt die Oberseite und staucht die Unterseite.</translation>
    </message>
    <message>
        <source>The moment about the vertical axis stretches the left side and compresses the right.</source>
        <translation>Das Moment um die senkrechte Achse dehnt die linke Seite und staucht die rechte.</translation>
    </message>
    <message>
        <source>The moment about the vertical axis stretches the right side and compresses the left.</source>
        <translation>Das Moment um die senkrechte Achse dehnt die rechte Seite und staucht die linke.</translation>
    </message>
    <message>
        <source>The axes are principal, so the flexure formula holds about each. Distances are measured from the centroid:</source>
        <translation>Die Achsen sind Hauptachsen, also gilt die Biegeformel um jede. Abstände zählen vom Schwerpunkt aus:</translation>
    </message>
    <message>
        <source>The axial force acts at the centroid, and stretches or shortens every fibre equally:</source>
        <translation>Die Normalkraft greift im Schwerpunkt an und dehnt oder staucht jede Faser gleich:</translation>
    </message>
    <message>
        <source>The general flexure formula gives the two factors:</source>
        <translation>Die allgemeine Biegeformel liefert die beiden Faktoren:</translation>
    </message>
    <message>
        <source>The extreme stresses act at the points farthest from the neutral axis.</source>
        <translation>Die extremen Spannungen wirken in den Punkten, die am weitesten von der Nulllinie entfernt sind.</translation>
    </message>
    <message>
        <source>At the top:</source>
        <translation>Am oberen Rand:</translation>
    </message>
    <message>
        <source>At the bottom:</source>
        <translation>Am unteren Rand:</translation>
    </message>
    <message>
        <source>At the left edge:</source>
        <translation>Am linken Rand:</translation>
    </message>
    <message>
        <source>At the right edge:</source>
        <translation>Am rechten Rand:</translation>
    </message>
    <message>
        <source>At corner %1, upper left:</source>
        <translation>In der Ecke %1, oben links:</translation>
    </message>
    <message>
        <source>At corner %1, upper right:</source>
        <translation>In der Ecke %1, oben rechts:</translation>
    </message>
    <message>
        <source>At corner %1, lower left:</source>
        <translation>In der Ecke %1, unten links:</translation>
    </message>
    <message>
        <source>At corner %1, lower right:</source>
        <translation>In der Ecke %1, unten rechts:</translation>
    </message>
    <message>
        <source>At point %1, where the edge runs parallel to the neutral axis:</source>
        <translation>Im Punkt %1, wo der Rand parallel zur Nulllinie verläuft:</translation>
    </message>
    <message>
        <source>In the material of part %1:</source>
        <translation>Im Werkstoff von Teil %1:</translation>
    </message>
    <message>
        <source>In the material of parts %1:</source>
        <translation>Im Werkstoff der Teile %1:</translation>
    </message>
    <message>
        <source>Over the whole section:</source>
        <translation>Im ganzen Querschnitt:</translation>
    </message>
    <message>
        <source>A section modulus is the second moment divided by the distance from the centroid to the extreme fibre.</source>
        <translation>Ein Widerstandsmoment ist das Trägheitsmoment, geteilt durch den Abstand vom Schwerpunkt zur Randfaser.</translation>
    </message>
    <message>
        <source>Transform the section into the material of part %1. Each area is multiplied by its modular ratio n:</source>
        <translation>Rechnen Sie den Querschnitt auf den Werkstoff von Teil %1 um. Jede Fläche wird mit ihrem Verhältnis n der Moduln multipliziert:</translation>
    </message>
    <message>
        <source>Shear formula. It takes the first moment of the area beyond the cut, and the width t of the cut:</source>
        <translation>Schubspannungsformel. Sie braucht das statische Moment der Fläche jenseits des Schnitts und die Breite t des Schnitts:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so the shear flow q needs both first moments of the area beyond the cut.</source>
        <translation>Das Deviationsmoment ist nicht null, also braucht der Schubfluss q beide statischen Momente der Fläche jenseits des Schnitts.</translation>
    </message>
    <message>
        <source>The first moment is largest at the neutral axis, but the section is narrower elsewhere. The stress is greatest at this level:</source>
        <translation>Das statische Moment ist an der Nulllinie am größten, aber der Querschnitt ist anderswo schmaler. Die Spannung ist auf dieser Höhe am größten:</translation>
    </message>
    <message>
        <source>The shear stress is greatest at the neutral axis, so cut the section there.</source>
        <translation>Die Schubspannung ist an der Nulllinie am größten. Schneiden Sie den Querschnitt dort.</translation>
    </message>
    <message>
        <source>The shear stress is greatest at the level of the centroid, so cut the section there.</source>
        <translation>Die Schubspannung ist auf Höhe des Schwerpunkts am größten. Schneiden Sie den Querschnitt dort.</translation>
    </message>
    <message>
        <source>Plane sections stay plane. As the beam sags, a fibre shortens in proportion to its height above the neutral axis.</source>
        <translation>Ebene Querschnitte bleiben eben. Hängt der Balken durch, verkürzt sich eine Faser proportional zu ihrer Höhe über der Nulllinie.</translation>
    </message>
    <message>
        <source>The body turns until its centre of gravity lies straight below the point it hangs from.</source>
        <translation>Der Körper dreht sich, bis sein Schwerpunkt senkrecht unter dem Aufhängepunkt liegt.</translation>
    </message>
    <message>
        <source>Second theorem of Pappus: the volume is the area times the distance that its centroid travels.</source>
        <translation>Zweite Guldinsche Regel: Das Volumen ist die Fläche mal dem Weg ihres Schwerpunkts.</translation>
    </message>
    <message>
        <source>First theorem of Pappus: the surface is the length of each line times the distance that its centroid travels.</source>
        <translation>Erste Guldinsche Regel: Die Mantelfläche ist die Länge jeder Linie mal dem Weg ihres Schwerpunkts.</translation>
    </message>
    <message>
        <source>Surface of revolution</source>
        <translation>Rotationsfläche</translation>
    </message>
    <message>
        <source>s is measured along the axis.</source>
        <translation>s wird längs der Achse gemessen.</translation>
    </message>
    <message>
        <source>An element of the area sweeps more volume the farther it lies from the axis, so weight it by that distance:</source>
        <translation>Ein Flächenelement überstreicht umso mehr Volumen, je weiter es von der Achse liegt. Gewichten Sie es also mit diesem Abstand:</translation>
    </message>
    <message>
        <source>By symmetry, the centroid of the solid lies on the axis.</source>
        <translation>Aus Symmetrie liegt der Schwerpunkt des Körpers auf der Achse.</translation>
    </message>
    <message>
        <source>The turn is not complete, so the centroid lies off the axis. Each element sweeps an arc, whose centroid is known:</source>
        <translation>Die Drehung ist nicht voll, also liegt der Schwerpunkt neben der Achse. Jedes Element beschreibt einen Bogen, dessen Schwerpunkt bekannt ist:</translation>
    </message>
    <message>
        <source>Each element’s volume, times the position of its centroid, gives the first moment of the solid:</source>
        <translation>Das Volumen jedes Elements mal der Lage seines Schwerpunkts ergibt das statische Moment des Körpers:</translation>
    </message>
    <message>
        <source>The turn is not complete, so the solid also has two flat ends.</source>
        <translation>Die Drehung ist nicht voll, also hat der Körper auch zwei ebene Stirnflächen.</translation>
    </message>
    <message>
        <source>%1 is the distance from the axis of revolution.</source>
        <translation>%1 ist der Abstand von der Rotationsachse.</translation>
    </message>
    <message>
        <source>The first theorem of Pappus</source>
        <translation>Die erste Guldinsche Regel</translation>
    </message>
    <message>
        <source>An element of a line, at the distance r from the axis, travels along an arc and sweeps a narrow band.</source>
        <translation>Ein Linienelement im Abstand r von der Achse läuft auf einem Bogen und überstreicht ein schmales Band.</translation>
    </message>
    <message>
        <source>The line must not cross the axis.</source>
        <translation>Die Linie darf die Achse nicht kreuzen.</translation>
    </message>
    <message>
        <source>The second theorem of Pappus</source>
        <translation>Die zweite Guldinsche Regel</translation>
    </message>
    <message>
        <source>The area must not cross the axis.</source>
        <translation>Die Fläche darf die Achse nicht kreuzen.</translation>
    </message>
    <message>
        <source>This section warps as it twists, so the formulas for a round shaft do not hold.</source>
        <translation>Dieser Querschnitt verwölbt sich bei Torsion, also gelten die Formeln der runden Welle nicht.</translation>
    </message>
    <message>
        <source>For a round shaft, the torsion constant is the polar moment of the area.</source>
        <translation>Bei einer runden Welle ist das Torsionsträgheitsmoment das polare Moment der Fläche.</translation>
    </message>
    <message>
        <source>The shear stress is greatest at the outer surface:</source>
        <translation>Die Schubspannung ist am Außenrand am größten:</translation>
    </message>
    <message>
        <source>Each part takes torque in proportion to its stiffness, and its stress is greatest at its outer surface:</source>
        <translation>Jedes Teil übernimmt Torsionsmoment im Verhältnis seiner Steifigkeit, und seine Spannung ist an seinem Außenrand am größten:</translation>
    </message>
    <message>
        <source>A round shaft does not warp, and its shear centre is its centre.</source>
        <translation>Eine runde Welle verwölbt sich nicht, und ihr Schubmittelpunkt ist ihr Mittelpunkt.</translation>
    </message>
    <message>
        <source>The handbook gives the torsion of an ellipse:</source>
        <translation>Die Formelsammlung gibt die Torsion der Ellipse an:</translation>
    </message>
    <message>
        <source>The shear stress is greatest in the thickest wall:</source>
        <translation>Die Schubspannung ist in der dicksten Wand am größten:</translation>
    </message>
    <message>
        <source>The shear flow is the same all round the cell, so the stress is greatest in the thinnest wall:</source>
        <translation>Der Schubfluss ist rings um die Zelle gleich, also ist die Spannung in der dünnsten Wand am größten:</translation>
    </message>
    <message>
        <source>Next Chapter</source>
        <translation>Nächstes Kapitel</translation>
    </message>
    <message>
        <source>Previous Chapter</source>
        <translation>Voriges Kapitel</translation>
    </message>
    <message>
        <source>Ask the Class</source>
        <translation>Den Hörsaal fragen</translation>
    </message>
    <message>
        <source>Larger Type</source>
        <translation>Größere Schrift</translation>
    </message>
    <message>
        <source>Smaller Type</source>
        <translation>Kleinere Schrift</translation>
    </message>
    <message>
        <source>None of the next results has enough usual slips to choose from.</source>
        <translation>Zu keinem der nächsten Ergebnisse gibt es genug übliche Fehler zur Auswahl.</translation>
    </message>
    <message>
        <source>“%1” must have the form HEADING=N:KEY.</source>
        <translation>„%1“ muss die Form ÜBERSCHRIFT=N:SCHLÜSSEL haben.</translation>
    </message>
    <message>
        <source>No problem can be added to an assignment. Give it alone, or give only sections.</source>
        <translation>Einem Übungsblatt lässt sich keine Aufgabe hinzufügen. Geben Sie es allein an, oder nur Querschnitte.</translation>
    </message>
    <message>
        <source>%1 are for an assignment. Make one with assign.</source>
        <translation>%1 gelten für ein Übungsblatt. Erstellen Sie eines mit assign.</translation>
    </message>
    <message>
        <source>Give --gradebook and -o together.</source>
        <translation>Geben Sie --gradebook und -o zusammen an.</translation>
    </message>
    <message>
        <source>Freezes the problems, and who has which variant. Given an assignment, adds the list’s newcomers.</source>
        <translation>Legt die Aufgaben fest und wer welche Variante hat. Einem Übungsblatt fügt es die Neuen der Liste hinzu.</translation>
    </message>
    <message>
        <source>Writes the same for an assignment. A folder as OUT gets a PDF for each student.</source>
        <translation>Schreibt dasselbe für ein Übungsblatt. Ein Ordner als OUT erhält ein PDF je Person.</translation>
    </message>
    <message>
        <source>Marks a form’s export, and writes the gradebook and a PDF for each student.</source>
        <translation>Korrigiert den Export eines Formulars und schreibt die Bewertungstabelle und ein PDF je Person.</translation>
    </message>
    <message>
        <source>Only %1 take %2.</source>
        <translation>Nur %1 nehmen %2.</translation>
    </message>
    <message>
        <source>it holds the marks of an assignment</source>
        <translation>sie enthält die Korrektur eines Übungsblatts</translation>
    </message>
    <message>
        <source>It is made anew. To add newcomers and keep everybody’s variant, give the assignment as FILE.</source>
        <translation>Es wird neu erstellt. Um Neue hinzuzufügen und alle Varianten zu behalten, geben Sie das Übungsblatt als FILE an.</translation>
    </message>
    <message>
        <source>%1 has no effect, since the assignment is frozen.</source>
        <translation>%1 hat keine Wirkung, da das Übungsblatt festgelegt ist.</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Aufgabe %1</translation>
    </message>
    <message>
        <source>--points takes a number for each problem.</source>
        <translation>--points nimmt eine Zahl je Aufgabe.</translation>
    </message>
    <message>
        <source>Problems: %1. Students: %2, of whom new: %3.</source>
        <translation>Aufgaben: %1. Studierende: %2, davon neu: %3.</translation>
    </message>
    <message>
        <source>“%1” was taken for %2. To choose otherwise, use --column.</source>
        <translation>„%1“ wurde als %2 gelesen. Mit --column wählen Sie anders.</translation>
    </message>
    <message>
        <source>--match: line %1 is not among the rows without a student.</source>
        <translation>--match: Zeile %1 gehört nicht zu den Zeilen ohne Person.</translation>
    </message>
    <message>
        <source>It is not marked. To say whose it is, use --match %1=ID.</source>
        <translation>Sie wird nicht korrigiert. Mit --match %1=ID ordnen Sie sie zu.</translation>
    </message>
    <message>
        <source>Overridden: %1</source>
        <translation>Geändert: %1</translation>
    </message>
    <message>
        <source>Marked: %1 of %2 students.</source>
        <translation>Korrigiert: %1 von %2 Studierenden.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>A comment for the student</source>
        <translation>Ein Kommentar für die Person</translation>
    </message>
    <message>
        <source>Solution: %1</source>
        <translation>Lösung: %1</translation>
    </message>
    <message>
        <source>Working on the assignment…</source>
        <translation>Das Übungsblatt wird bearbeitet…</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Where to Put the Folder “%1”</source>
        <translation>Ort für den Ordner „%1“</translation>
    </message>
    <message>
        <source>Open Class List…</source>
        <translation>Teilnehmerliste öffnen…</translation>
    </message>
    <message>
        <source>Sheets Without Names…</source>
        <translation>Blätter ohne Namen…</translation>
    </message>
    <message>
        <source>Newcomers: %1. Everybody else keeps their variant.</source>
        <translation>Neu: %1. Alle anderen behalten ihre Variante.</translation>
    </message>
    <message>
        <source>How many sheets in all?</source>
        <translation>Wie viele Blätter insgesamt?</translation>
    </message>
    <message>
        <source>Students: %1</source>
        <translation>Studierende: %1</translation>
    </message>
    <message>
        <source>If the class has changed, open its new list. Newcomers are added, and nobody’s problem changes.</source>
        <translation>Hat sich der Kurs geändert, öffnen Sie die neue Liste. Neue werden hinzugefügt, und niemandes Aufgabe ändert sich.</translation>
    </message>
    <message>
        <source>Open the gradebook’s export from Canvas or Moodle as it comes, or any table with names and IDs or emails.</source>
        <translation>Öffnen Sie den Bewertungsexport aus Canvas oder Moodle unverändert, oder eine Tabelle mit Namen und IDs oder E-Mail-Adressen.</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>New.</source>
        <translation>Neu.</translation>
    </message>
    <message>
        <source>Not on the latest list.</source>
        <translation>Nicht auf der neuesten Liste.</translation>
    </message>
    <message>
        <source>Another student has this name.</source>
        <translation>Eine weitere Person heißt so.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Time of submission</source>
        <translation>Zeit der Abgabe</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Überschrift</translation>
    </message>
    <message>
        <source>For example</source>
        <translation>Zum Beispiel</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Enthält</translation>
    </message>
    <message>
        <source>Check what each column holds. A number without a unit is read in the unit of its heading, or else of the sheet.</source>
        <translation>Prüfen Sie, was jede Spalte enthält. Eine Zahl ohne Einheit gilt in der Einheit ihrer Überschrift, sonst in der des Blatts.</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>One PDF for All…</source>
        <translation>Ein PDF für alle…</translation>
    </message>
    <message>
        <source>To print. Each page has its student’s name and ID.</source>
        <translation>Zum Drucken. Jede Seite trägt Namen und ID.</translation>
    </message>
    <message>
        <source>A PDF for Each Student…</source>
        <translation>Ein PDF je Person…</translation>
    </message>
    <message>
        <source>To send. The files are named by variant, name and ID.</source>
        <translation>Zum Versenden. Die Dateien heißen nach Variante, Name und ID.</translation>
    </message>
    <message>
        <source>For you</source>
        <translation>Für Sie</translation>
    </message>
    <message>
        <source>As a quiz that marks itself</source>
        <translation>Als Test, der sich selbst korrigiert</translation>
    </message>
    <message>
        <source>The assignment is frozen. Whatever you write now has the same variants.</source>
        <translation>Das Übungsblatt ist festgelegt. Alles, was Sie jetzt schreiben, hat dieselben Varianten.</translation>
    </message>
    <message>
        <source>Only for the newcomers, from variant %1</source>
        <translation>Nur für die Neuen, ab Variante %1</translation>
    </message>
    <message>
        <source>Add a problem first.</source>
        <translation>Fügen Sie zuerst eine Aufgabe hinzu.</translation>
    </message>
    <message>
        <source>Open the class list first.</source>
        <translation>Öffnen Sie zuerst die Teilnehmerliste.</translation>
    </message>
    <message>
        <source>Open Answers…</source>
        <translation>Antworten öffnen…</translation>
    </message>
    <message>
        <source>Hand the assignment out first.</source>
        <translation>Geben Sie das Übungsblatt zuerst aus.</translation>
    </message>
    <message>
        <source>The marking was stopped. Confirm the columns to start it again.</source>
        <translation>Die Korrektur wurde abgebrochen. Bestätigen Sie die Spalten, um sie neu zu starten.</translation>
    </message>
    <message>
        <source>Open the export of your form, as CSV or .xlsx.</source>
        <translation>Öffnen Sie den Export Ihres Formulars, als CSV oder .xlsx.</translation>
    </message>
    <message>
        <source>Choose the student…</source>
        <translation>Person wählen…</translation>
    </message>
    <message>
        <source>Nobody’s: leave it out</source>
        <translation>Von niemandem: auslassen</translation>
    </message>
    <message>
        <source>no answers yet</source>
        <translation>noch keine Antworten</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Sent by</source>
        <translation>Gesendet von</translation>
    </message>
    <message>
        <source>Why it is not matched</source>
        <translation>Warum sie nicht zugeordnet ist</translation>
    </message>
    <message>
        <source>Whose it is</source>
        <translation>Wem sie gehört</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Rows without a student</source>
        <translation>Zeilen ohne Person</translation>
    </message>
    <message>
        <source>Answers in</source>
        <translation>Antworten in</translation>
    </message>
    <message>
        <source>What varies</source>
        <translation>Was variiert</translation>
    </message>
    <message>
        <source>1 per result</source>
        <translation>1 je Ergebnis</translation>
    </message>
    <message>
        <source>Such as Homework 3</source>
        <translation>Etwa Übung 3</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Übungsblatt</translation>
    </message>
    <message>
        <source>Add a Problem</source>
        <translation>Aufgabe hinzufügen</translation>
    </message>
    <message>
        <source>The Open Section “%1”</source>
        <translation>Der offene Querschnitt „%1“</translation>
    </message>
    <message>
        <source>From Section Files…</source>
        <translation>Aus Querschnittsdateien…</translation>
    </message>
    <message>
        <source>This Problem</source>
        <translation>Diese Aufgabe</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Save as a Section…</source>
        <translation>Als Querschnitt speichern…</translation>
    </message>
    <message>
        <source>Take Back…</source>
        <translation>Zurückziehen…</translation>
    </message>
    <message>
        <source>Take the assignment back, to change its problems? The sheets that have gone out will no longer hold, and the answers and marks are dropped.</source>
        <translation>Das Übungsblatt zurückziehen, um seine Aufgaben zu ändern? Die ausgegebenen Blätter gelten dann nicht mehr, und Antworten und Bewertungen entfallen.</translation>
    </message>
    <message>
        <source>Each problem starts from a section. Draw one and choose Course › Set as a Problem, or click Add a Problem.</source>
        <translation>Jede Aufgabe beginnt mit einem Querschnitt. Zeichnen Sie einen und wählen Sie Kurs › Als Aufgabe stellen, oder klicken Sie auf Aufgabe hinzufügen.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Gradebook</source>
        <translation>Bewertungstabelle</translation>
    </message>
    <message>
        <source>File for the Gradebook…</source>
        <translation>Datei für die Bewertungstabelle…</translation>
    </message>
    <message>
        <source>From a Newer Class List…</source>
        <translation>Aus einer neueren Teilnehmerliste…</translation>
    </message>
    <message>
        <source>For the students</source>
        <translation>Für die Studierenden</translation>
    </message>
    <message>
        <source>Their answers, their slips, your comments and the solution.</source>
        <translation>Ihre Antworten, ihre Fehler, Ihre Kommentare und die Lösung.</translation>
    </message>
    <message>
        <source>feedback</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>Every Answer and Mark as CSV…</source>
        <translation>Alle Antworten und Punkte als CSV…</translation>
    </message>
    <message>
        <source>gradebook</source>
        <translation>Bewertungstabelle</translation>
    </message>
    <message>
        <source>Mean: %1 of %2 points.</source>
        <translation>Mittel: %1 von %2 Punkten.</translation>
    </message>
    <message>
        <source>Rows that still have no student: %1. Match them under Mark.</source>
        <translation>Zeilen noch ohne Person: %1. Ordnen Sie sie unter Korrigieren zu.</translation>
    </message>
    <message>
        <source>Mark the answers first.</source>
        <translation>Korrigieren Sie zuerst die Antworten.</translation>
    </message>
    <message>
        <source>Everybody gets the same numbers. Tick what is to vary.</source>
        <translation>Alle erhalten dieselben Zahlen. Kreuzen Sie an, was variieren soll.</translation>
    </message>
    <message>
        <source>Each question has its own figure, and its sizes differ from those of the other questions.</source>
        <translation>Jede Frage hat ihre eigene Abbildung, deren Maße von denen der anderen Fragen abweichen.</translation>
    </message>
    <message>
        <source>Give each answer in the unit beside its box, to within %1.</source>
        <translation>Geben Sie jede Antwort in der Einheit neben ihrem Feld an, auf %1 genau.</translation>
    </message>
    <message>
        <source>%1 points right and %2 up, from the origin in the figure.</source>
        <translation>%1 zeigt nach rechts und %2 nach oben, vom Ursprung in der Abbildung aus.</translation>
    </message>
    <message>
        <source>%1: either sign is right.</source>
        <translation>%1: Beide Vorzeichen sind richtig.</translation>
    </message>
    <message>
        <source>Tension is positive.</source>
        <translation>Zug ist positiv.</translation>
    </message>
    <message>
        <source>A force is positive to the right, and upward.</source>
        <translation>Eine Kraft ist nach rechts und nach oben positiv.</translation>
    </message>
    <message>
        <source>Counter-clockwise is positive.</source>
        <translation>Gegen den Uhrzeigersinn ist positiv.</translation>
    </message>
    <message>
        <source>An angle is in degrees, counter-clockwise from the positive %1 axis, and may be off by %2.</source>
        <translation>Ein Winkel zählt in Grad, gegen den Uhrzeigersinn von der positiven %1-Achse, und darf um %2 abweichen.</translation>
    </message>
    <message>
        <source>No column answers these, so they earn nothing: %1.</source>
        <translation>Keine Spalte beantwortet diese, daher bringen sie keine Punkte: %1.</translation>
    </message>
    <message>
        <source>It follows rightly from your %1.</source>
        <translation>Das folgt richtig aus Ihrem %1.</translation>
    </message>
    <message>
        <source>In %1 of %2 variants, %3 is within the tolerance despite this slip: “%4”</source>
        <translation>In %1 von %2 Varianten liegt %3 trotz dieses Fehlers in der Toleranz: „%4“</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Follows through</source>
        <translation>Folgerichtig</translation>
    </message>
    <message>
        <source>Type only the number, with any power of ten as in 19.36e6.</source>
        <translation>Geben Sie nur die Zahl ein, eine Zehnerpotenz wie in 19.36e6.</translation>
    </message>
    <message>
        <source>Your instructor set this mark.</source>
        <translation>Ihre Lehrkraft hat diese Punkte vergeben.</translation>
    </message>
    <message>
        <source>Your instructor: %1</source>
        <translation>Ihre Lehrkraft: %1</translation>
    </message>
    <message>
        <source>Answers (points: %1)</source>
        <translation>Antworten (Punkte: %1)</translation>
    </message>
    <message>
        <source>Your answers</source>
        <translation>Ihre Antworten</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>der Ordner lässt sich nicht anlegen</translation>
    </message>
    <message>
        <source>These answers fit variant %1 better than their own.</source>
        <translation>Diese Antworten passen besser zu Variante %1 als zur eigenen.</translation>
    </message>
    <message>
        <source>Rows whose answers fit another variant better than their own: %1. If the class list has changed since the hand-out, mark with the list that the sheets were made from.</source>
        <translation>Zeilen, deren Antworten besser zu einer anderen Variante passen als zur eigenen: %1. Hat sich die Teilnehmerliste seit der Ausgabe geändert, korrigieren Sie mit der Liste, aus der die Blätter entstanden sind.</translation>
    </message>
    <message>
        <source>The number is right only in %1, and the sheet asks for %2.</source>
        <translation>Die Zahl stimmt nur in %1, und das Blatt verlangt %2.</translation>
    </message>
    <message>
        <source>“%1” in a heading is no unit of that result, so its numbers are read in %2.</source>
        <translation>„%1“ in einer Überschrift ist keine Einheit dieses Ergebnisses, daher gelten seine Zahlen in %2.</translation>
    </message>
    <message>
        <source>“%1” was taken for a heading. If it is a student, put the heading “Name” above it.</source>
        <translation>„%1“ wurde als Überschrift gelesen. Ist es eine Person, setzen Sie die Überschrift „Name“ darüber.</translation>
    </message>
    <message>
        <source>Some students share their numbers, since the ranges allow too few variants: %1.</source>
        <translation>Einige Studierende haben dieselben Zahlen, da die Bereiche zu wenige Varianten erlauben: %1.</translation>
    </message>
    <message>
        <source>The student gave variant “%1”, and is marked on their own, %2.</source>
        <translation>Die Person hat Variante „%1“ angegeben und wird nach ihrer eigenen bewertet, %2.</translation>
    </message>
    <message>
        <source>The earlier submission in line %1 does not count.</source>
        <translation>Die frühere Abgabe in Zeile %1 zählt nicht.</translation>
    </message>
    <message>
        <source>“%1” cannot be read as a time, so the lower row counts as the later.</source>
        <translation>„%1“ ist nicht als Zeit lesbar, daher gilt die untere Zeile als die spätere.</translation>
    </message>
    <message>
        <source>The row points to two students: %1 and %2.</source>
        <translation>Die Zeile weist auf zwei Personen: %1 und %2.</translation>
    </message>
    <message>
        <source>Several students are called “%1”, and the row has no ID or email to tell them apart.</source>
        <translation>Mehrere Studierende heißen „%1“, und die Zeile hat keine ID oder E-Mail, die sie unterscheidet.</translation>
    </message>
    <message>
        <source>“%1” is not what the class list has for this student.</source>
        <translation>„%1“ steht für diese Person nicht so in der Teilnehmerliste.</translation>
    </message>
    <message>
        <source>The row has no name, ID or email.</source>
        <translation>Die Zeile hat weder Namen noch ID oder E-Mail.</translation>
    </message>
    <message>
        <source>No column says who answered. Head one “ID”, “Email” or “Name”.</source>
        <translation>Keine Spalte sagt, wer geantwortet hat. Überschreiben Sie eine mit „ID“, „E-Mail“ oder „Name“.</translation>
    </message>
    <message>
        <source>The assignment does not ask for “%1”. It asks for %2.</source>
        <translation>Das Übungsblatt fragt nicht nach „%1“, sondern nach %2.</translation>
    </message>
    <message>
        <source>“%1” is on the list but not in the assignment, and so has no mark.</source>
        <translation>„%1“ steht auf der Liste, aber nicht im Übungsblatt, und hat daher keine Punkte.</translation>
    </message>
    <message>
        <source>This is not a Gyradius assignment.</source>
        <translation>Dies ist kein Übungsblatt von Gyradius.</translation>
    </message>
    <message>
        <source>This is an assignment, and not a section.</source>
        <translation>Dies ist ein Übungsblatt und kein Querschnitt.</translation>
    </message>
    <message>
        <source>The assignment has no problems.</source>
        <translation>Das Übungsblatt hat keine Aufgaben.</translation>
    </message>
    <message>
        <source>An assignment can have at most %1 problems.</source>
        <translation>Ein Übungsblatt kann höchstens %1 Aufgaben haben.</translation>
    </message>
    <message>
        <source>The assignment has not been handed out, so nobody has a variant yet.</source>
        <translation>Das Übungsblatt ist nicht ausgegeben, daher hat noch niemand eine Variante.</translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook, or it is damaged. Save the table as CSV and open that.</source>
        <translation>Dies ist keine .xlsx-Arbeitsmappe, oder sie ist beschädigt. Speichern Sie die Tabelle als CSV und öffnen Sie diese.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save its sheet as CSV and open that.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB. Speichern Sie ihr Blatt als CSV und öffnen Sie dieses.</translation>
    </message>
    <message>
        <source>mark answers, grade, class list, gradebook, feedback</source>
        <translation>Antworten korrigieren, bewerten, Teilnehmerliste, Bewertungstabelle, Rückmeldung</translation>
    </message>
    <message>
        <source>You added a hole, which must be subtracted: %1.</source>
        <translation>Sie haben ein Loch addiert, das abzuziehen ist: %1.</translation>
    </message>
    <message>
        <source>You left out a hole: %1.</source>
        <translation>Sie haben ein Loch ausgelassen: %1.</translation>
    </message>
    <message>
        <source>You counted some of the area twice.</source>
        <translation>Sie haben einen Teil der Fläche doppelt gezählt.</translation>
    </message>
    <message>
        <source>You took away all of a hole, though some of it lies outside the material.</source>
        <translation>Sie haben ein Loch ganz abgezogen, obwohl es teils außerhalb des Materials liegt.</translation>
    </message>
    <message>
        <source>You counted a corner twice: where two plates meet, it belongs to only one of them.</source>
        <translation>Sie haben eine Ecke doppelt gezählt: Wo zwei Bleche zusammenstoßen, gehört sie nur zu einem.</translation>
    </message>
    <message>
        <source>Hand Out</source>
        <translation>Ausgeben</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zurückgeben</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Weiter: %1</translation>
    </message>
    <message>
        <source>Assignments</source>
        <translation>Übungsblätter</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Save the Assignment</source>
        <translation>Übungsblatt speichern</translation>
    </message>
    <message>
        <source>Set as a Problem…</source>
        <translation>Als Aufgabe stellen…</translation>
    </message>
    <message>
        <source>Adds this section to an assignment, in which every student gets a different variant</source>
        <translation>Fügt diesen Querschnitt einem Übungsblatt hinzu, in dem jede Person eine andere Variante erhält</translation>
    </message>
    <message>
        <source>From the class list to the gradebook: hand out problems, mark the answers and return them</source>
        <translation>Von der Teilnehmerliste zur Bewertungstabelle: Aufgaben ausgeben, Antworten korrigieren und zurückgeben</translation>
    </message>
    <message>
        <source>For comparison, the exact outline gives these values. Either counts as right:</source>
        <translation>Zum Vergleich ergibt der exakte Umriss diese Werte. Beide gelten als richtig:</translation>
    </message>
    <message>
        <source>click the start of the centre line, or type its coordinates</source>
        <translation>Anfang der Mittellinie anklicken oder seine Koordinaten eintippen</translation>
    </message>
    <message>
        <source>It has a column for “%1” already. The marks are in a second one, at the end.</source>
        <translation>Sie hat schon eine Spalte für „%1“. Die Punkte stehen in einer zweiten, am Ende.</translation>
    </message>
    <message>
        <source>The student sent “%1”.</source>
        <translation>Abgegeben wurde „%1“.</translation>
    </message>
    <message>
        <source>An earlier submission had “%1”.</source>
        <translation>In einer früheren Abgabe stand „%1“.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Type an answer that came on paper, or correct one. It is then marked like the others.</source>
        <translation>Tragen Sie eine Antwort vom Papier ein, oder berichtigen Sie eine. Sie wird dann wie die anderen bewertet.</translation>
    </message>
    <message>
        <source>Gives the same share of the points, and this comment, to every answer that is wrong in the same way</source>
        <translation>Gibt jeder Antwort mit demselben Fehler denselben Anteil der Punkte und diesen Kommentar</translation>
    </message>
    <message>
        <source>Go back to the student’s answer and the program’s mark</source>
        <translation>Zur abgegebenen Antwort und zur Bewertung des Programms zurückkehren</translation>
    </message>
    <message>
        <source>Click a cell to see how its answer was judged, to change its mark, or to type in an answer.</source>
        <translation>Klicken Sie auf eine Zelle, um die Bewertung zu sehen oder zu ändern oder eine Antwort einzutragen.</translation>
    </message>
    <message numerus="yes">
        <source>Same Mark for %n More Like It</source>
        <translation>
            <numerusform>Ebenso für %n gleichen Fall</numerusform>
            <numerusform>Ebenso für %n gleiche Fälle</numerusform>
        </translation>
    </message>
    <message>
        <source>No longer on the list: %1. They keep their variants in case they return, and count nowhere unless they answer.</source>
        <translation>Nicht mehr auf der Liste: %1. Wer zurückkommt, hat noch seine Variante. Ohne Abgabe wird niemand davon mitgezählt.</translation>
    </message>
    <message>
        <source>To collect the answers</source>
        <translation>Zum Einsammeln der Antworten</translation>
    </message>
    <message>
        <source>Copy the Questions for a Form</source>
        <translation>Fragen für ein Formular kopieren</translation>
    </message>
    <message>
        <source>To paste into Google Forms or Microsoft Forms.</source>
        <translation>Zum Einfügen in Google Formulare oder Microsoft Forms.</translation>
    </message>
    <message>
        <source>Student ID or email</source>
        <translation>Matrikelnummer oder E-Mail</translation>
    </message>
    <message>
        <source>Copied %1 questions, one to a line.</source>
        <translation>%1 Fragen kopiert, eine je Zeile.</translation>
    </message>
    <message>
        <source>Before its first file, you are asked to save the assignment. It is then frozen, and nobody’s problem changes.</source>
        <translation>Vor der ersten Datei speichern Sie das Übungsblatt. Danach steht es fest, und niemandes Aufgabe ändert sich mehr.</translation>
    </message>
    <message numerus="yes">
        <source>%n submission(s) that you opened before are not in this file. Add the file to them, as for late work, or put it in their place?</source>
        <translation>
            <numerusform>%n zuvor geöffnete Abgabe fehlt in dieser Datei. Soll die Datei hinzukommen, wie bei verspäteten Abgaben, oder sie ersetzen?</numerusform>
            <numerusform>%n zuvor geöffnete Abgaben fehlen in dieser Datei. Soll die Datei hinzukommen, wie bei verspäteten Abgaben, oder sie ersetzen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Has left</source>
        <translation>Abgemeldet</translation>
    </message>
    <message>
        <source>✓ right     ✗ wrong     ≈ just outside the tolerance     ↳ follows from an earlier slip     ? unreadable     ✎ changed by you     ! see the remark</source>
        <translation>✓ richtig     ✗ falsch     ≈ knapp außerhalb der Toleranz     ↳ Folgefehler     ? unlesbar     ✎ von Ihnen geändert     ! siehe Hinweis</translation>
    </message>
    <message>
        <source>Shear stress and joints</source>
        <translation>Schubspannung und Verbindungen</translation>
    </message>
    <message>
        <source>Fluid pressure</source>
        <translation>Flüssigkeitsdruck</translation>
    </message>
    <message>
        <source>Skip weak variants</source>
        <translation>Ohne schwache Varianten</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Alle ankreuzen</translation>
    </message>
    <message>
        <source>Those in which a common slip stays within the tolerance</source>
        <translation>Solche, bei denen ein häufiger Fehler innerhalb der Toleranz bleibt</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>When and where to hand in</source>
        <translation>Wann und wo abzugeben ist</translation>
    </message>
    <message>
        <source>The assignment has been handed out, so its questions and numbers cannot change. Its points and tolerances can.</source>
        <translation>Das Übungsblatt ist ausgegeben, daher stehen Fragen und Zahlen fest. Punkte und Toleranzen lassen sich noch ändern.</translation>
    </message>
    <message>
        <source>Importing them would undo whatever you have regraded since the list was exported</source>
        <translation>Ihr Import würde zurücknehmen, was Sie seit dem Export der Liste neu bewertet haben</translation>
    </message>
    <message>
        <source>Your class list with a column of points, to import into Canvas or Moodle.</source>
        <translation>Ihre Teilnehmerliste mit einer Spalte für die Punkte, zum Import in Canvas oder Moodle.</translation>
    </message>
    <message>
        <source>If the gradebook has this assignment already, under the same title, its column is filled in.</source>
        <translation>Steht das Übungsblatt unter demselben Titel schon in der Tabelle, wird seine Spalte ausgefüllt.</translation>
    </message>
    <message>
        <source>Nothing from: %1</source>
        <translation>Keine Abgabe von: %1</translation>
    </message>
    <message numerus="yes">
        <source>Give 0, and not a blank, to the %n who sent nothing</source>
        <translation>
            <numerusform>0 statt leer für %n Person ohne Abgabe</numerusform>
            <numerusform>0 statt leer für %n Personen ohne Abgabe</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave out the list’s other marks</source>
        <translation>Andere Bewertungen der Liste weglassen</translation>
    </message>
    <message>
        <source>It Is %1</source>
        <translation>Das ist %1</translation>
    </message>
    <message numerus="yes">
        <source>%n different variant(s), in which the parts fit together as in your drawing.</source>
        <translation>
            <numerusform>%n Variante, in der die Teile wie in Ihrer Zeichnung zusammenpassen.</numerusform>
            <numerusform>%n verschiedene Varianten, in denen die Teile wie in Ihrer Zeichnung zusammenpassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too few variants are free of it. Lower the tolerance, or change the ranges.</source>
        <translation>Zu wenige Varianten sind davon frei. Verringern Sie die Toleranz, oder ändern Sie die Bereiche.</translation>
    </message>
    <message>
        <source>Tick Skip weak variants, lower the tolerance, or change the ranges.</source>
        <translation>Kreuzen Sie „Ohne schwache Varianten“ an, verringern Sie die Toleranz, oder ändern Sie die Bereiche.</translation>
    </message>
    <message>
        <source>Triangular gate</source>
        <translation>Dreieckige Klappe</translation>
    </message>
    <message>
        <source>Column with an eccentric force</source>
        <translation>Stütze mit ausmittiger Kraft</translation>
    </message>
    <message>
        <source>Plastic moment of two steels</source>
        <translation>Plastisches Moment zweier Stähle</translation>
    </message>
    <message>
        <source>Overhanging T</source>
        <translation>T-Träger mit Kragarm</translation>
    </message>
    <message>
        <source>Timber joist to be sized</source>
        <translation>Zu bemessender Holzbalken</translation>
    </message>
    <message>
        <source>Nailed box beam</source>
        <translation>Genagelter Kastenträger</translation>
    </message>
    <message>
        <source>Bolted cover plates</source>
        <translation>Geschraubte Gurtplatten</translation>
    </message>
    <message>
        <source>Twist of a core and sleeve</source>
        <translation>Verdrehung von Kern und Hülse</translation>
    </message>
    <message>
        <source>Shear centre of a thin channel</source>
        <translation>Schubmittelpunkt eines dünnwandigen U-Profils</translation>
    </message>
    <message>
        <source>Box with two cells in torsion</source>
        <translation>Zweizelliger Kasten unter Torsion</translation>
    </message>
    <message>
        <source>allowable stress</source>
        <translation>zulässige Spannung</translation>
    </message>
    <message>
        <source>The thickness of the wall to the next corner</source>
        <translation>Die Dicke der Wand bis zur nächsten Ecke</translation>
    </message>
    <message>
        <source>Single results</source>
        <translation>Einzelne Ergebnisse</translation>
    </message>
    <message>
        <source>It is %1 off, just outside the tolerance. That may come from rounding too early.</source>
        <translation>Das weicht um %1 ab und liegt knapp außerhalb der Toleranz. Vielleicht wurde zu früh gerundet.</translation>
    </message>
    <message>
        <source>Near miss</source>
        <translation>Knapp daneben</translation>
    </message>
    <message>
        <source>Problem %1 of %2</source>
        <translation>Aufgabe %1 von %2</translation>
    </message>
    <message>
        <source>Marked by hand</source>
        <translation>Von Hand bewertet</translation>
    </message>
    <message>
        <source>Most likely: %1</source>
        <translation>Vermutlich: %1</translation>
    </message>
    <message>
        <source>Your points: %1 of %2</source>
        <translation>Ihre Punkte: %1 von %2</translation>
    </message>
    <message>
        <source>Wall %1 is too thick for its length or its radius.</source>
        <translation>Wand %1 ist zu dick für ihre Länge oder ihren Radius.</translation>
    </message>
    <message>
        <source>Wall %1 runs back along the one before it. Draw a branch as a thin wall of its own.</source>
        <translation>Wand %1 läuft auf der vorigen zurück. Zeichnen Sie einen Abzweig als eigene dünne Wand.</translation>
    </message>
    <message>
        <source>Give one thickness, or one for each wall. Thicknesses: %1. Walls: %2.</source>
        <translation>Geben Sie eine Dicke an oder eine für jede Wand. Dicken: %1. Wände: %2.</translation>
    </message>
    <message>
        <source>A mark that you gave for the answer “%1” has lapsed, since the answer is now another.</source>
        <translation>Ihre Bewertung der Antwort „%1“ gilt nicht mehr, da die Antwort nun eine andere ist.</translation>
    </message>
    <message>
        <source>Thin wall</source>
        <translation>Dünne Wand</translation>
    </message>
    <message>
        <source>Radius of gyration about the %1 axis</source>
        <translation>Trägheitsradius um die %1-Achse</translation>
    </message>
    <message>
        <source>Radius of gyration about the %2 axis</source>
        <translation>Trägheitsradius um die %2-Achse</translation>
    </message>
    <message>
        <source>Polar radius of gyration about the origin</source>
        <translation>Polarer Trägheitsradius um den Ursprung</translation>
    </message>
    <message>
        <source>First moment about the %1 axis</source>
        <translation>Statisches Moment um die %1-Achse</translation>
    </message>
    <message>
        <source>First moment about the %2 axis</source>
        <translation>Statisches Moment um die %2-Achse</translation>
    </message>
    <message>
        <source>%1 coordinate of the centroid</source>
        <translation>%1-Koordinate des Schwerpunkts</translation>
    </message>
    <message>
        <source>%2 coordinate of the centroid</source>
        <translation>%2-Koordinate des Schwerpunkts</translation>
    </message>
    <message>
        <source>Moment of inertia about the centroidal %1 axis</source>
        <translation>Flächenträgheitsmoment um die %1-Achse durch den Schwerpunkt</translation>
    </message>
    <message>
        <source>Moment of inertia about the centroidal %2 axis</source>
        <translation>Flächenträgheitsmoment um die %2-Achse durch den Schwerpunkt</translation>
    </message>
    <message>
        <source>Radius of gyration about the centroidal %1 axis</source>
        <translation>Trägheitsradius um die %1-Achse durch den Schwerpunkt</translation>
    </message>
    <message>
        <source>Radius of gyration about the centroidal %2 axis</source>
        <translation>Trägheitsradius um die %2-Achse durch den Schwerpunkt</translation>
    </message>
    <message>
        <source>Polar radius of gyration about the centroid</source>
        <translation>Polarer Trägheitsradius um den Schwerpunkt</translation>
    </message>
    <message>
        <source>Greatest moment of inertia about an axis through the centroid</source>
        <translation>Größtes Flächenträgheitsmoment um eine Achse durch den Schwerpunkt</translation>
    </message>
    <message>
        <source>Least moment of inertia about an axis through the centroid</source>
        <translation>Kleinstes Flächenträgheitsmoment um eine Achse durch den Schwerpunkt</translation>
    </message>
    <message>
        <source>Greatest radius of gyration</source>
        <translation>Größter Trägheitsradius</translation>
    </message>
    <message>
        <source>Least radius of gyration</source>
        <translation>Kleinster Trägheitsradius</translation>
    </message>
    <message>
        <source>Angle from the %1 axis to the major principal axis</source>
        <translation>Winkel von der %1-Achse zur ersten Hauptachse</translation>
    </message>
    <message>
        <source>Centre of the Mohr circle</source>
        <translation>Mittelpunkt des Mohrschen Kreises</translation>
    </message>
    <message>
        <source>Radius of the Mohr circle</source>
        <translation>Radius des Mohrschen Kreises</translation>
    </message>
    <message>
        <source>centre line, center line, thin-walled, sheet metal, shear flow, shear centre, cell, slit tube</source>
        <translation>Mittellinie, Profilmittellinie, dünnwandig, Blech, Schubfluss, Schubmittelpunkt, Zelle, geschlitztes Rohr</translation>
    </message>
    <message>
        <source>Square both sides:</source>
        <translation>Beide Seiten quadrieren:</translation>
    </message>
    <message>
        <source>The figure</source>
        <translation>Die Figur</translation>
    </message>
    <message>
        <source>Second moment about the centroid</source>
        <translation>Flächenträgheitsmoment um den Schwerpunkt</translation>
    </message>
    <message>
        <source>The sizes no longer meet the condition of the last sizing, so they are taken as given. Size the section again to see that working.</source>
        <translation>Die Maße erfüllen die Bedingung der letzten Bemessung nicht mehr und gelten deshalb als gegeben. Bemessen Sie den Querschnitt erneut, um diesen Rechenweg zu sehen.</translation>
    </message>
    <message>
        <source>Each coordinate of the centroid is a first moment divided by the area.</source>
        <translation>Jede Koordinate des Schwerpunkts ist ein statisches Moment, geteilt durch die Fläche.</translation>
    </message>
    <message>
        <source>A part whose centroid lies on the axis needs no parallel-axis term.</source>
        <translation>Ein Teil, dessen Schwerpunkt auf der Achse liegt, hat keinen Steiner-Anteil.</translation>
    </message>
    <message>
        <source>A part whose centroid lies on one of the axes needs no parallel-axis term for its product of inertia.</source>
        <translation>Ein Teil, dessen Schwerpunkt auf einer der Achsen liegt, hat beim Deviationsmoment keinen Steiner-Anteil.</translation>
    </message>
    <message>
        <source>Check with the value found</source>
        <translation>Probe mit dem gefundenen Wert</translation>
    </message>
    <message>
        <source>Parallel-axis theorem. To the moment about the centroid, add the area times the square of the distance between the axes:</source>
        <translation>Satz von Steiner. Zum Moment um den Schwerpunkt kommt die Fläche mal dem Quadrat des Achsabstands:</translation>
    </message>
    <message>
        <source>The equations for turned axes give</source>
        <translation>Die Gleichungen für gedrehte Achsen ergeben</translation>
    </message>
    <message>
        <source>The handbook gives this moment about the base. The parallel-axis theorem, used backwards, gives it about the centroid:</source>
        <translation>Das Tabellenbuch gibt dieses Moment um die Grundlinie an. Der Satz von Steiner, rückwärts angewandt, gibt es um den Schwerpunkt:</translation>
    </message>
    <message>
        <source>The section is the same after half a turn about its middle, so the centroid lies there.</source>
        <translation>Nach einer halben Drehung um seine Mitte ist der Querschnitt derselbe, also liegt dort der Schwerpunkt.</translation>
    </message>
    <message>
        <source>The axis runs along a side of this figure, and the handbook gives the moment about that:</source>
        <translation>Die Achse verläuft entlang einer Seite dieser Figur, und dafür gibt das Tabellenbuch das Moment an:</translation>
    </message>
    <message>
        <source>A turn by 90° changes the sign of the product of inertia.</source>
        <translation>Eine Drehung um 90° ändert das Vorzeichen des Deviationsmoments.</translation>
    </message>
    <message>
        <source>The handbook gives the moments of this figure about these very axes:</source>
        <translation>Das Tabellenbuch gibt die Momente dieser Figur um genau diese Achsen an:</translation>
    </message>
    <message>
        <source>The parallel-axis theorem, used backwards, gives the moments about the centroid:</source>
        <translation>Der Satz von Steiner, rückwärts angewandt, gibt die Momente um den Schwerpunkt:</translation>
    </message>
    <message>
        <source>Axis 1 lies within 45° of the axis with the larger moment. So the calculator’s arctangent is the right one:</source>
        <translation>Achse 1 weicht höchstens 45° von der Achse mit dem größeren Moment ab. Der Arkustangens des Rechners ist also der richtige:</translation>
    </message>
    <message>
        <source>Axis 1 lies within 45° of the axis with the larger moment. Here the calculator’s arctangent leads to axis 2, so go half a turn further round the circle:</source>
        <translation>Achse 1 weicht höchstens 45° von der Achse mit dem größeren Moment ab. Hier führt der Arkustangens des Rechners zu Achse 2, also geht man im Kreis eine halbe Drehung weiter:</translation>
    </message>
    <message>
        <source>The two moments are equal, so the diameter is vertical. Turn it until the point X lies on the right:</source>
        <translation>Die beiden Momente sind gleich, also steht der Durchmesser senkrecht. Man dreht ihn, bis der Punkt X rechts liegt:</translation>
    </message>
    <message>
        <source>A figure with a horizontal or vertical axis of symmetry has no product of inertia of its own.</source>
        <translation>Eine Figur mit waagerechter oder senkrechter Symmetrieachse hat kein eigenes Deviationsmoment.</translation>
    </message>
    <message>
        <source>These steps use the table’s values for a rolled section.</source>
        <translation>Diese Schritte verwenden für ein Walzprofil die Tabellenwerte.</translation>
    </message>
    <message>
        <source>the circle centred at (%1; %2)</source>
        <translation>das runde Stück um (%1; %2)</translation>
    </message>
    <message>
        <source>Moment of inertia about the %2′ axis</source>
        <translation>Flächenträgheitsmoment um die %2′-Achse</translation>
    </message>
    <message>
        <source>Product of inertia about the %1′ and %2′ axes</source>
        <translation>Deviationsmoment um die Achsen %1′ und %2′</translation>
    </message>
    <message>
        <source>Polar moment about the origin of the %1′ and %2′ axes</source>
        <translation>Polares Moment um den Ursprung der Achsen %1′ und %2′</translation>
    </message>
    <message>
        <source>Radius of gyration about the %1′ axis</source>
        <translation>Trägheitsradius um die %1′-Achse</translation>
    </message>
    <message>
        <source>Radius of gyration about the %2′ axis</source>
        <translation>Trägheitsradius um die %2′-Achse</translation>
    </message>
    <message>
        <source>Move load</source>
        <translation>Last verschieben</translation>
    </message>
    <message>
        <source>Move station</source>
        <translation>Schnittstelle verschieben</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Type Its Value</source>
        <translation>Wert eingeben</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Drag a support or a load, or drag along a diagram to move the station. Double-click to type a value.</source>
        <translation>Ziehen Sie ein Lager oder eine Last, oder ziehen Sie in einem Diagramm die Schnittstelle. Doppelklick gibt einen Wert ein.</translation>
    </message>
    <message>
        <source>← → move it, ↑ ↓ change its size, Enter types its value, Delete removes it, Tab goes to the next.</source>
        <translation>← → verschieben, ↑ ↓ ändern die Größe, Eingabe: Wert eingeben, Entf: entfernen, Tab: weiter.</translation>
    </message>
    <message>
        <source>← → move it, Enter types its place, Delete removes it, Tab goes to the next.</source>
        <translation>← → verschieben, Eingabe: Lage eingeben, Entf: entfernen, Tab: weiter.</translation>
    </message>
    <message>
        <source>for deflection</source>
        <translation>für Durchbiegung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Fixed end</source>
        <translation>Einspannung</translation>
    </message>
    <message>
        <source>Downward. It may be a formula of x, which runs from the left end of the beam.</source>
        <translation>Nach unten. Erlaubt ist eine Formel in x, das vom linken Trägerende aus zählt.</translation>
    </message>
    <message>
        <source>Downward. A negative force acts upward.</source>
        <translation>Nach unten. Eine negative Kraft wirkt nach oben.</translation>
    </message>
    <message>
        <source>Counter-clockwise. A negative couple turns clockwise.</source>
        <translation>Gegen den Uhrzeigersinn. Ein negatives Moment dreht im Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>At the left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>At the right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>worst place</source>
        <translation>ungünstigste</translation>
    </message>
    <message>
        <source>Add Support</source>
        <translation>Lager hinzufügen</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>Lager %1</translation>
    </message>
    <message>
        <source>Load %1: force</source>
        <translation>Last %1: Kraft</translation>
    </message>
    <message>
        <source>Load %1: couple</source>
        <translation>Last %1: Moment</translation>
    </message>
    <message>
        <source>Load %1: ramp</source>
        <translation>Last %1: Rampe</translation>
    </message>
    <message>
        <source>Load %1: distributed</source>
        <translation>Last %1: Streckenlast</translation>
    </message>
    <message>
        <source>Adds a point load</source>
        <translation>Fügt eine Einzellast hinzu</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichlast</translation>
    </message>
    <message>
        <source>Adds a distributed load. Its size may be a formula of x</source>
        <translation>Fügt eine Streckenlast hinzu. Ihre Größe darf eine Formel in x sein</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Adds a triangular or trapezoidal load</source>
        <translation>Fügt eine Dreiecks- oder Trapezlast hinzu</translation>
    </message>
    <message>
        <source>Couple</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Adds an applied moment</source>
        <translation>Fügt ein Einzelmoment hinzu</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Simply supported</source>
        <translation>Einfeldträger</translation>
    </message>
    <message>
        <source>Cantilever</source>
        <translation>Kragträger</translation>
    </message>
    <message>
        <source>Overhanging</source>
        <translation>Mit Kragarm</translation>
    </message>
    <message>
        <source>Add load</source>
        <translation>Last hinzufügen</translation>
    </message>
    <message>
        <source>Gives the stresses at one place along the beam, instead of the worst</source>
        <translation>Gibt die Spannungen an einer Stelle des Trägers statt der größten</translation>
    </message>
    <message>
        <source>Resultants of the distributed loads</source>
        <translation>Resultierende der Streckenlasten</translation>
    </message>
    <message>
        <source>Reactions of the beam</source>
        <translation>Lagerreaktionen des Trägers</translation>
    </message>
    <message>
        <source>Greatest shear force</source>
        <translation>Größte Querkraft</translation>
    </message>
    <message>
        <source>Highest and lowest bending moment</source>
        <translation>Größtes und kleinstes Biegemoment</translation>
    </message>
    <message>
        <source>Shear force and moment at the station</source>
        <translation>Querkraft und Moment an der Schnittstelle</translation>
    </message>
    <message>
        <source>Where the stresses are worst</source>
        <translation>Ort der größten Spannungen</translation>
    </message>
    <message>
        <source>Greatest deflection</source>
        <translation>Größte Durchbiegung</translation>
    </message>
    <message>
        <source>Supports and loads on a span: reactions, diagrams, stresses and deflection</source>
        <translation>Lager und Lasten eines Trägers: Reaktionen, Diagramme, Spannungen und Durchbiegung</translation>
    </message>
    <message>
        <source>span, simply supported, cantilever, overhang, distributed load, reactions, shear force diagram, bending moment diagram, deflection, joist</source>
        <translation>Balken, Spannweite, Einfeldträger, Kragträger, Kragarm, Streckenlast, Lagerreaktionen, Querkraftverlauf, Momentenverlauf, Schnittgrößen, Durchbiegung, Biegelinie</translation>
    </message>
    <message>
        <source>Draw the beam’s section here to get its stresses.</source>
        <translation>Zeichnen Sie hier den Querschnitt des Trägers, um die Spannungen zu erhalten.</translation>
    </message>
    <message>
        <source>At the station, x = %1</source>
        <translation>An der Schnittstelle, x = %1</translation>
    </message>
    <message>
        <source>σ at the largest moment, τ at the largest shear force</source>
        <translation>σ beim größten Moment, τ bei der größten Querkraft</translation>
    </message>
    <message>
        <source>At the largest moment, x = %1</source>
        <translation>Beim größten Moment, x = %1</translation>
    </message>
    <message>
        <source>The beam has no support, so it would fall.</source>
        <translation>Der Träger hat kein Lager und würde fallen.</translation>
    </message>
    <message>
        <source>The beam would fall: it can turn about its only point of support. Add a support at another place, or make this one fixed.</source>
        <translation>Der Träger würde fallen: Er kann sich um seinen einzigen Lagerpunkt drehen. Fügen Sie an anderer Stelle ein Lager hinzu, oder spannen Sie ihn ein.</translation>
    </message>
    <message>
        <source>The beam is statically indeterminate: equilibrium alone cannot give the reactions of so many supports. Use one fixed support, or a pin and a roller.</source>
        <translation>Der Träger ist statisch unbestimmt: Das Gleichgewicht allein liefert die Reaktionen so vieler Lager nicht. Verwenden Sie eine Einspannung oder ein Fest- und ein Loslager.</translation>
    </message>
    <message>
        <source>Support %1 lies off the beam. It must stand between 0 and the beam’s length.</source>
        <translation>Lager %1 liegt außerhalb des Trägers. Es muss zwischen 0 und der Trägerlänge stehen.</translation>
    </message>
    <message>
        <source>Load %1 lies off the beam. It must act between 0 and the beam’s length.</source>
        <translation>Last %1 liegt außerhalb des Trägers. Sie muss zwischen 0 und der Trägerlänge wirken.</translation>
    </message>
    <message>
        <source>The station lies off the beam. It must be between 0 and the beam’s length.</source>
        <translation>Die Schnittstelle liegt außerhalb des Trägers. Sie muss zwischen 0 und der Trägerlänge liegen.</translation>
    </message>
    <message>
        <source>Load %1 of the beam must start to the left of where it ends.</source>
        <translation>Last %1 des Trägers muss links von ihrem Ende beginnen.</translation>
    </message>
    <message>
        <source>The formula of load %1 has no finite value somewhere between its two ends.</source>
        <translation>Die Formel der Last %1 hat irgendwo zwischen ihren Enden keinen endlichen Wert.</translation>
    </message>
    <message>
        <source>The formula of load %1 varies too quickly to be integrated.</source>
        <translation>Die Formel der Last %1 ändert sich zu schnell, um integriert zu werden.</translation>
    </message>
    <message>
        <source>Load %1 of the beam needs exactly one of the keys force, couple and w.</source>
        <translation>Last %1 des Trägers braucht genau einen der Schlüssel force, couple und w.</translation>
    </message>
    <message>
        <source>A list for a beam’s w must hold two values, one for each end of the load.</source>
        <translation>Eine Liste für w muss zwei Werte enthalten, einen für jedes Ende der Last.</translation>
    </message>
    <message>
        <source>A beam may have at most %1 loads.</source>
        <translation>Ein Träger darf größtens %1 Lasten haben.</translation>
    </message>
    <message>
        <source>The beam gives the bending moment and the shear force. Those typed under Bending and shear are not used.</source>
        <translation>Biegemoment und Querkraft folgen aus dem Träger. Die unter Biegung und Schub eingegebenen werden nicht verwendet.</translation>
    </message>
    <message>
        <source>The deflection is that of the beam’s own loads. It leaves out the bending typed under Bending and shear.</source>
        <translation>Die Durchbiegung folgt nur aus den Lasten des Trägers. Die unter Biegung und Schub eingegebene Biegung fehlt darin.</translation>
    </message>
    <message>
        <source>The deflection is more than a tenth of the length, where beam theory no longer holds. Check the modulus and its unit.</source>
        <translation>Die Durchbiegung übersteigt ein Zehntel der Länge; dort gilt die Balkentheorie nicht mehr. Prüfen Sie den Modul und seine Einheit.</translation>
    </message>
    <message>
        <source>That is set by the formula %1. Change it in its field, or change the parameter.</source>
        <translation>Das legt die Formel %1 fest. Ändern Sie sie in ihrem Feld, oder ändern Sie den Parameter.</translation>
    </message>
    <message>
        <source>Replace each distributed load by a force equal to its area, acting at its centroid.</source>
        <translation>Jede Streckenlast wird durch eine Kraft ersetzt, die gleich ihrer Fläche ist und in ihrem Schwerpunkt wirkt.</translation>
    </message>
    <message>
        <source>The load on %1 is a rectangle:</source>
        <translation>Die Last auf %1 ist ein Rechteck:</translation>
    </message>
    <message>
        <source>The load on %1 is a triangle, with its centroid a third of the way from its high end:</source>
        <translation>Die Last auf %1 ist ein Dreieck, dessen Schwerpunkt ein Drittel vom hohen Ende entfernt liegt:</translation>
    </message>
    <message>
        <source>The load on %1 is a trapezoid:</source>
        <translation>Die Last auf %1 ist ein Trapez:</translation>
    </message>
    <message>
        <source>The load on %1 follows a formula, so integrate:</source>
        <translation>Die Last auf %1 folgt einer Formel und wird integriert:</translation>
    </message>
    <message>
        <source>Its areas cancel, so it amounts to a couple, counted counter-clockwise:</source>
        <translation>Ihre Flächen heben sich auf; es bleibt ein Moment, positiv gegen den Uhrzeigersinn:</translation>
    </message>
    <message>
        <source>The moments about A add up to zero:</source>
        <translation>Die Summe der Momente um A ist null:</translation>
    </message>
    <message>
        <source>The vertical forces add up to zero:</source>
        <translation>Die Summe der senkrechten Kräfte ist null:</translation>
    </message>
    <message>
        <source>Shear force and bending moment</source>
        <translation>Querkraft und Biegemoment</translation>
    </message>
    <message>
        <source>Work from left to right. V rises by each upward force, and falls by the area under the load. M rises by the area under V, and is positive where the beam sags. A raised − or + means just left or just right of a point.</source>
        <translation>Man geht von links nach rechts. V steigt um jede Kraft nach oben und fällt um die Fläche unter der Last. M steigt um die Fläche unter V und ist positiv, wo der Träger durchhängt. Ein hochgestelltes − oder + bedeutet knapp links oder knapp rechts eines Punktes.</translation>
    </message>
    <message>
        <source>Along %1:</source>
        <translation>Im Abschnitt %1:</translation>
    </message>
    <message>
        <source>At %1:</source>
        <translation>Bei %1:</translation>
    </message>
    <message>
        <source>Within this stretch V passes through zero, at a point %1. There M has a peak.</source>
        <translation>In diesem Abschnitt geht V in einem Punkt %1 durch null. Dort hat M einen Extremwert.</translation>
    </message>
    <message>
        <source>This is a standard case from the table of beams:</source>
        <translation>Das ist ein Standardfall aus der Trägertafel:</translation>
    </message>
    <message>
        <source>The load changes at the rate k.</source>
        <translation>Die Last ändert sich mit der Steigung k.</translation>
    </message>
    <message>
        <source>Where the load passes through zero, V has a peak:</source>
        <translation>Wo die Last durch null geht, hat V einen Extremwert:</translation>
    </message>
    <message>
        <source>Read the extremes from the diagrams:</source>
        <translation>Die Extremwerte liest man aus den Diagrammen ab:</translation>
    </message>
    <message>
        <source>At the station:</source>
        <translation>An der Schnittstelle:</translation>
    </message>
    <message>
        <source>The diagram jumps there, so take the larger side.</source>
        <translation>Das Diagramm springt dort; maßgebend ist die größere Seite.</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Durchbiegung</translation>
    </message>
    <message>
        <source>This is a standard case from the table of beam deflections:</source>
        <translation>Das ist ein Standardfall aus der Biegelinientafel:</translation>
    </message>
    <message>
        <source>Use Macaulay’s method, with the deflection v counted upward. A square bracket counts as zero while what it holds is negative:</source>
        <translation>Man verwendet die Klammermethode nach Föppl und zählt die Durchbiegung v nach oben. Eine eckige Klammer gilt als null, solange ihr Inhalt negativ ist:</translation>
    </message>
    <message>
        <source>Integrate twice:</source>
        <translation>Zweimal integrieren:</translation>
    </message>
    <message>
        <source>The deflection is zero at A and at B, which gives the two constants:</source>
        <translation>Die Durchbiegung ist bei A und bei B null; daraus folgen die beiden Konstanten:</translation>
    </message>
    <message>
        <source>The slope and the deflection are zero at A, which gives the two constants:</source>
        <translation>Neigung und Durchbiegung sind bei A null; daraus folgen die beiden Konstanten:</translation>
    </message>
    <message>
        <source>The beam deflects most at its free end:</source>
        <translation>Der Träger biegt sich am freien Ende am stärksten durch:</translation>
    </message>
    <message>
        <source>The beam deflects most where its slope v′ is zero:</source>
        <translation>Der Träger biegt sich dort am stärksten durch, wo die Neigung v′ null ist:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so the beam also moves sideways. In the plane of the loads it bends as if it had this second moment:</source>
        <translation>Das Deviationsmoment ist nicht null, also weicht der Träger auch seitlich aus. In der Lastebene biegt er sich, als hätte er dieses Flächenmoment:</translation>
    </message>
    <message>
        <source>The stresses are greatest where the moment is largest.</source>
        <translation>Die Spannungen sind dort am größten, wo das Moment am größten ist.</translation>
    </message>
    <message>
        <source>Section %1, where the sagging moment is greatest:</source>
        <translation>Schnitt %1, wo das positive Moment am größten ist:</translation>
    </message>
    <message>
        <source>Section %1, where the hogging moment is greatest:</source>
        <translation>Schnitt %1, wo das negative Moment am größten ist:</translation>
    </message>
    <message>
        <source>Section %1, where the beam’s own moment is smallest:</source>
        <translation>Schnitt %1, wo das Moment aus den Trägerlasten am kleinsten ist:</translation>
    </message>
    <message>
        <source>Take the moment at the station.</source>
        <translation>Maßgebend ist das Moment an der Schnittstelle.</translation>
    </message>
    <message>
        <source>The worst tension and the worst compression may lie at different places, so check both extremes of the moment.</source>
        <translation>Der größte Zug und der größte Druck können an verschiedenen Stellen liegen; daher sind beide Extremwerte des Moments zu prüfen.</translation>
    </message>
    <message>
        <source>They act at these places along the beam:</source>
        <translation>Sie wirken an diesen Stellen des Trägers:</translation>
    </message>
    <message>
        <source>You took a distributed load for a force. Its resultant is the load times its length.</source>
        <translation>Sie haben eine Streckenlast als Kraft genommen. Ihre Resultierende ist die Last mal ihrer Länge.</translation>
    </message>
    <message>
        <source>You left out the ½ in the area of a triangular load.</source>
        <translation>Sie haben das ½ in der Fläche einer Dreieckslast weggelassen.</translation>
    </message>
    <message>
        <source>You put a distributed load’s resultant in the wrong place. It acts at the centroid of the load’s area.</source>
        <translation>Sie haben die Resultierende einer Streckenlast falsch angesetzt. Sie wirkt im Schwerpunkt der Lastfläche.</translation>
    </message>
    <message>
        <source>You counted a couple with the wrong sense.</source>
        <translation>Sie haben ein Moment mit falschem Drehsinn gezählt.</translation>
    </message>
    <message>
        <source>You left a couple out of the sum of moments.</source>
        <translation>Sie haben ein Moment in der Momentensumme weggelassen.</translation>
    </message>
    <message>
        <source>You measured the lever arms from the end of the beam, and not from the support.</source>
        <translation>Sie haben die Hebelarme vom Trägerende statt vom Lager aus gemessen.</translation>
    </message>
    <message>
        <source>You gave each support half of the load. That holds only where the loading is symmetric.</source>
        <translation>Sie haben jedem Lager die halbe Last zugewiesen. Das gilt nur bei symmetrischer Belastung.</translation>
    </message>
    <message>
        <source>You found the moment from the load’s resultant. The resultant serves only for the reactions.</source>
        <translation>Sie haben das Moment mit der Resultierenden der Last bestimmt. Die Resultierende taugt nur für die Lagerreaktionen.</translation>
    </message>
    <message>
        <source>You took the moment halfway along. Its peak lies where the shear force is zero.</source>
        <translation>Sie haben das Moment in der Mitte genommen. Sein Extremwert liegt dort, wo die Querkraft null ist.</translation>
    </message>
    <message>
        <source>You used wL²/8, which holds only for a simply supported beam under one uniform load.</source>
        <translation>Sie haben wL²/8 verwendet. Das gilt nur für den Einfeldträger unter einer Gleichlast.</translation>
    </message>
    <message>
        <source>You checked only one peak of the moment diagram. The stress is worse where the beam bends the other way.</source>
        <translation>Sie haben nur einen Extremwert des Momentenverlaufs geprüft. Die Spannung ist dort größer, wo sich der Träger andersherum biegt.</translation>
    </message>
    <message>
        <source>You took the deflection formula for other supports.</source>
        <translation>Sie haben die Durchbiegungsformel für eine andere Lagerung genommen.</translation>
    </message>
    <message>
        <source>At the station</source>
        <translation>An der Schnittstelle</translation>
    </message>
    <message>
        <source>Place of the highest stress</source>
        <translation>Ort der größten Spannung</translation>
    </message>
    <message>
        <source>Place of the lowest stress</source>
        <translation>Ort der kleinsten Spannung</translation>
    </message>
    <message>
        <source>Shear force</source>
        <translation>Querkraft</translation>
    </message>
    <message>
        <source>Bending moment</source>
        <translation>Biegemoment</translation>
    </message>
    <message>
        <source>Reaction at A</source>
        <translation>Lagerkraft bei A</translation>
    </message>
    <message>
        <source>Reaction at B</source>
        <translation>Lagerkraft bei B</translation>
    </message>
    <message>
        <source>Fixing moment at A</source>
        <translation>Einspannmoment bei A</translation>
    </message>
    <message>
        <source>Highest moment</source>
        <translation>Größtes Moment</translation>
    </message>
    <message>
        <source>Place of the highest moment</source>
        <translation>Ort des größten Moments</translation>
    </message>
    <message>
        <source>Lowest moment</source>
        <translation>Kleinstes Moment</translation>
    </message>
    <message>
        <source>Place of the lowest moment</source>
        <translation>Ort des kleinsten Moments</translation>
    </message>
    <message>
        <source>Place of the greatest shear force</source>
        <translation>Ort der größten Querkraft</translation>
    </message>
    <message>
        <source>Place of the greatest deflection</source>
        <translation>Ort der größten Durchbiegung</translation>
    </message>
    <message>
        <source>Sideways deflection</source>
        <translation>Seitliche Durchbiegung</translation>
    </message>
    <message>
        <source>Total deflection</source>
        <translation>Gesamte Durchbiegung</translation>
    </message>
    <message>
        <source>Resultant %1</source>
        <translation>Resultierende %1</translation>
    </message>
    <message>
        <source>Place of resultant %1</source>
        <translation>Ort der Resultierenden %1</translation>
    </message>
    <message>
        <source>From the left end. If there are several such places, this is the first.</source>
        <translation>Vom linken Ende aus. Gibt es mehrere solche Stellen, ist dies die erste.</translation>
    </message>
    <message>
        <source>From the left end. The shear stress is greatest there too.</source>
        <translation>Vom linken Ende aus. Dort ist auch die Schubspannung am größten.</translation>
    </message>
    <message>
        <source>Positive where the forces to the left add up to an upward one.</source>
        <translation>Positiv, wo die Kräfte links davon zusammen nach oben wirken.</translation>
    </message>
    <message>
        <source>A sagging moment is positive, and a hogging one negative.</source>
        <translation>Ein Moment, das die Unterseite zieht, ist positiv; eines, das die Oberseite zieht, negativ.</translation>
    </message>
    <message>
        <source>By bending, in the plane of the loads, and without its sign.</source>
        <translation>Aus Biegung, in der Lastebene und ohne Vorzeichen.</translation>
    </message>
    <message>
        <source>The force of the support on the beam. Upward is positive.</source>
        <translation>Die Kraft des Lagers auf den Träger. Nach oben ist positiv.</translation>
    </message>
    <message>
        <source>The couple of the support on the beam. Counter-clockwise is positive.</source>
        <translation>Das Moment des Lagers auf den Träger. Gegen den Uhrzeigersinn ist positiv.</translation>
    </message>
    <message>
        <source>The largest along the beam, without its sign.</source>
        <translation>Die größte entlang des Trägers, ohne Vorzeichen.</translation>
    </message>
    <message>
        <source>A section with a product of inertia bends out of the plane of the loads.</source>
        <translation>Ein Querschnitt mit Deviationsmoment biegt sich aus der Lastebene heraus.</translation>
    </message>
    <message>
        <source>The deflections in and across the plane of the loads, added as vectors.</source>
        <translation>Die Durchbiegungen in und quer zur Lastebene, als Vektoren addiert.</translation>
    </message>
    <message>
        <source>The area under that distributed load. Downward is positive.</source>
        <translation>Die Fläche unter dieser Streckenlast. Nach unten ist positiv.</translation>
    </message>
    <message>
        <source>The centroid of that area, from the left end.</source>
        <translation>Der Schwerpunkt dieser Fläche, vom linken Ende aus.</translation>
    </message>
    <message>
        <source>Inside the kern: the force compresses every fibre.</source>
        <translation>Im Kern: Die Kraft drückt jede Faser.</translation>
    </message>
    <message>
        <source>Inside the kern: the force stretches every fibre.</source>
        <translation>Im Kern: Die Kraft zieht jede Faser.</translation>
    </message>
    <message>
        <source>On the edge of the kern: the force leaves the farthest fibre unstressed.</source>
        <translation>Auf dem Kernrand: Die Kraft lässt die fernste Faser spannungsfrei.</translation>
    </message>
    <message>
        <source>Outside the kern: the force causes both tension and compression.</source>
        <translation>Außerhalb des Kerns: Die Kraft erzeugt Zug und Druck.</translation>
    </message>
    <message>
        <source>The eccentricity runs from the centroid to the force:</source>
        <translation>Die Ausmitte reicht vom Schwerpunkt bis zur Kraft:</translation>
    </message>
    <message>
        <source>Move the force to the centroid, and add the couple that makes up for the move:</source>
        <translation>Verschieben Sie die Kraft in den Schwerpunkt und fügen Sie das Versatzmoment hinzu:</translation>
    </message>
    <message>
        <source>The stress is zero where bending cancels N/A. That is this far from the centroid, on the side where the two have opposite signs:</source>
        <translation>Die Spannung ist null, wo die Biegung N/A aufhebt. Das ist in diesem Abstand vom Schwerpunkt, auf der Seite, wo beide entgegengesetzte Vorzeichen haben:</translation>
    </message>
    <message>
        <source>Both extremes have the same sign, so the force acts inside the kern.</source>
        <translation>Beide Extremwerte haben dasselbe Vorzeichen, also greift die Kraft im Kern an.</translation>
    </message>
    <message>
        <source>One extreme is zero, so the force acts on the edge of the kern.</source>
        <translation>Ein Extremwert ist null, also greift die Kraft auf dem Kernrand an.</translation>
    </message>
    <message>
        <source>The extremes have opposite signs, so the force acts outside the kern.</source>
        <translation>Die Extremwerte haben entgegengesetzte Vorzeichen, also greift die Kraft außerhalb des Kerns an.</translation>
    </message>
    <message>
        <source>You took the force to act at the centroid. Its eccentricity also bends the section.</source>
        <translation>Sie haben die Kraft im Schwerpunkt angesetzt. Ihre Ausmitte biegt den Querschnitt zusätzlich.</translation>
    </message>
    <message>
        <source>You left out the stress N/A of the axial force.</source>
        <translation>Sie haben die Spannung N/A aus der Normalkraft weggelassen.</translation>
    </message>
    <message>
        <source>You measured the eccentricity from an edge. It runs from the centroid.</source>
        <translation>Sie haben die Ausmitte von einem Rand aus gemessen. Sie zählt vom Schwerpunkt aus.</translation>
    </message>
    <message>
        <source>Eccentric Force</source>
        <translation>Ausmittige Kraft</translation>
    </message>
    <message>
        <source>An axial force that you can drag in and out of the kern</source>
        <translation>Eine Normalkraft, die Sie in den Kern und aus ihm heraus ziehen können</translation>
    </message>
    <message>
        <source>Off the centroid</source>
        <translation>Außerhalb des Schwerpunkts</translation>
    </message>
    <message>
        <source>Move force</source>
        <translation>Kraft verschieben</translation>
    </message>
    <message>
        <source>kern</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>The deflection needs its true size</source>
        <translation>Die Durchbiegung braucht seinen wahren Wert</translation>
    </message>
    <message>
        <source>Moments follow the right-hand rule. About the horizontal axis a positive one stretches the top, and about the vertical axis the left side.</source>
        <translation>Für Momente gilt die Rechte-Hand-Regel. Um die waagerechte Achse dehnt ein positives Moment die Oberseite, um die senkrechte die linke Seite.</translation>
    </message>
    <message>
        <source>Treat the flanges and the web as plain rectangles. Fillets and taper change little.</source>
        <translation>Flansche und Steg gelten als einfache Rechtecke. Ausrundungen und Neigung ändern wenig.</translation>
    </message>
    <message>
        <source>You took half the depth as the distance to the extreme fibre. Measure it from the centroid.</source>
        <translation>Sie haben die halbe Höhe als Randabstand genommen. Messen Sie ihn vom Schwerpunkt aus.</translation>
    </message>
    <message>
        <source>Flexure formula. Here a hogging moment counts as positive, and heights are measured from the centroid:</source>
        <translation>Biegeformel. Hier zählt ein Moment mit Zug oben positiv, und Höhen werden vom Schwerpunkt aus gemessen:</translation>
    </message>
    <message>
        <source>At corner %1 of the figure:</source>
        <translation>An der Ecke %1 der Figur:</translation>
    </message>
    <message>
        <source>Take the area above the cut. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Man nimmt die Fläche über dem Schnitt. Die Abstände reichen von der Nulllinie bis zum Schwerpunkt jedes Stücks.</translation>
    </message>
    <message>
        <source>Take the area below the cut, which is the simpler. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Man nimmt die einfachere Fläche unter dem Schnitt. Die Abstände reichen von der Nulllinie bis zum Schwerpunkt jedes Stücks.</translation>
    </message>
    <message>
        <source>Take the area to the right of the cut. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Man nimmt die Fläche rechts vom Schnitt. Die Abstände reichen von der Nulllinie bis zum Schwerpunkt jedes Stücks.</translation>
    </message>
    <message>
        <source>Take the area to the left of the cut, which is the simpler. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Man nimmt die einfachere Fläche links vom Schnitt. Die Abstände reichen von der Nulllinie bis zum Schwerpunkt jedes Stücks.</translation>
    </message>
    <message>
        <source>You have tension and compression on the wrong sides. A sagging moment stretches the bottom, and a hogging one the top.</source>
        <translation>Zug und Druck liegen bei Ihnen auf den falschen Seiten. Prüfen Sie, ob das Moment die Unterseite oder die Oberseite dehnt.</translation>
    </message>
    <message>
        <source>At the marked point %1:</source>
        <translation>Am markierten Punkt %1:</translation>
    </message>
    <message>
        <source>The worse of the two sections governs:</source>
        <translation>Maßgebend ist der ungünstigere der beiden Schnitte:</translation>
    </message>
    <message>
        <source>Set σ = 0 to find the neutral axis. Its angle β runs counter-clockwise from the horizontal:</source>
        <translation>Mit σ = 0 erhält man die Nulllinie. Ihr Winkel β zählt von der Waagerechten gegen den Uhrzeigersinn:</translation>
    </message>
    <message>
        <source>The axial force moves it off the centroid. It crosses the centroidal axes at</source>
        <translation>Die Normalkraft verschiebt sie aus dem Schwerpunkt. Sie schneidet die Schwerachsen bei</translation>
    </message>
    <message>
        <source>The neutral axis passes through the centroid of the transformed section, so that is the centroid which counts here.</source>
        <translation>Die Nulllinie geht durch den Schwerpunkt des ideellen Querschnitts, also ist hier dieser Schwerpunkt gemeint.</translation>
    </message>
    <message>
        <source>The cut lies where the width changes. The narrower width has the greater stress, so take that:</source>
        <translation>Der Schnitt liegt dort, wo sich die Breite ändert. Die kleinere Breite hat die größere Spannung, also gilt sie:</translation>
    </message>
    <message>
        <source>Neutral axis from the centroid</source>
        <translation>Abstand der Nulllinie</translation>
    </message>
    <message>
        <source>Eccentricity</source>
        <translation>Ausmitte</translation>
    </message>
    <message>
        <source>How far the line on which the stress is zero passes from the centroid.</source>
        <translation>Wie weit die Linie, auf der die Spannung null ist, vom Schwerpunkt entfernt verläuft.</translation>
    </message>
    <message>
        <source>From the centroid to the point at which the axial force acts.</source>
        <translation>Vom Schwerpunkt zum Angriffspunkt der Normalkraft.</translation>
    </message>
    <message>
        <source>Greatest normal stress, with tension positive</source>
        <translation>Größte Normalspannung, Zug positiv</translation>
    </message>
    <message>
        <source>Least normal stress, with compression negative</source>
        <translation>Kleinste Normalspannung, Druck negativ</translation>
    </message>
    <message>
        <source>Elastic section modulus for the top fibre</source>
        <translation>Elastisches Widerstandsmoment der oberen Randfaser</translation>
    </message>
    <message>
        <source>Elastic section modulus for the bottom fibre</source>
        <translation>Elastisches Widerstandsmoment der unteren Randfaser</translation>
    </message>
    <message>
        <source>Elastic section modulus for the rightmost fibre</source>
        <translation>Elastisches Widerstandsmoment der rechten Randfaser</translation>
    </message>
    <message>
        <source>Elastic section modulus for the leftmost fibre</source>
        <translation>Elastisches Widerstandsmoment der linken Randfaser</translation>
    </message>
    <message>
        <source>Stress at each marked point</source>
        <translation>Spannung an jedem markierten Punkt</translation>
    </message>
    <message>
        <source>bending moment, flexure formula, Mc/I, normal stress, axial force, shear force, section modulus, composite beam, transformed section, unsymmetric bending</source>
        <translation>Biegemoment, Biegespannung, Normalspannung, Normalkraft, Querkraft, Widerstandsmoment, Verbundträger, ideeller Querschnitt, schiefe Biegung</translation>
    </message>
    <message>
        <source>eccentric axial load, eccentricity, kern, core, middle third, short column, combined loading</source>
        <translation>exzentrische Normalkraft, Ausmitte, Exzentrizität, Kern, Kernweite, mittleres Drittel, Stütze, Biegung mit Normalkraft</translation>
    </message>
    <message>
        <source>The cut runs through the centroid.</source>
        <translation>Der Schnitt verläuft durch den Schwerpunkt.</translation>
    </message>
    <message>
        <source>The minus sign below only repeats the direction of the shear force. The size is what counts.</source>
        <translation>Das folgende Minuszeichen wiederholt nur die Richtung der Querkraft. Es zählt der Betrag.</translation>
    </message>
    <message>
        <source>first moment Q, statical moment, shear flow, VQ/It, cut at the neutral axis</source>
        <translation>statisches Moment, Schubfluss, Dübelformel, Kusinenformel, Schnitt in der Nulllinie</translation>
    </message>
    <message>
        <source>The density is the same throughout, so the centre of mass is the centroid.</source>
        <translation>Die Dichte ist überall gleich, daher ist der Massenmittelpunkt der Schwerpunkt.</translation>
    </message>
    <message>
        <source>surface</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>Fresh water</source>
        <translation>Süßwasser</translation>
    </message>
    <message>
        <source>Sea water</source>
        <translation>Meerwasser</translation>
    </message>
    <message>
        <source>Oil</source>
        <translation>Öl</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Given by</source>
        <translation>Gegeben als</translation>
    </message>
    <message>
        <source>Specific weight</source>
        <translation>Wichte</translation>
    </message>
    <message>
        <source>The wet part</source>
        <translation>Der benetzte Teil</translation>
    </message>
    <message>
        <source>The surface cuts the plate. Only the part below it carries pressure.</source>
        <translation>Der Spiegel schneidet die Platte. Nur der Teil darunter steht unter Druck.</translation>
    </message>
    <message>
        <source>Force of the fluid</source>
        <translation>Druckkraft</translation>
    </message>
    <message>
        <source>The depth of the centroid below the surface:</source>
        <translation>Die Tiefe des Schwerpunkts unter dem Spiegel:</translation>
    </message>
    <message>
        <source>The distance down the slope from the surface to the centroid, and then its depth:</source>
        <translation>Der Abstand vom Spiegel bis zum Schwerpunkt längs der Schräge, und daraus seine Tiefe:</translation>
    </message>
    <message>
        <source>The pressure p grows in proportion to the depth, so the force is a first moment of the area. It comes to the pressure at the centroid times the area:</source>
        <translation>Der Druck p wächst proportional zur Tiefe, daher ist die Kraft ein statisches Moment der Fläche. Sie ist der Druck im Schwerpunkt mal die Fläche:</translation>
    </message>
    <message>
        <source>Second moments of the wet part</source>
        <translation>Trägheitsmomente des benetzten Teils</translation>
    </message>
    <message>
        <source>Centre of pressure</source>
        <translation>Druckmittelpunkt</translation>
    </message>
    <message>
        <source>About the line of the surface, the force has the same moment as the pressure. That is a second moment of the area, and it puts the force a distance e below the centroid:</source>
        <translation>Um die Spiegellinie hat die Kraft dasselbe Moment wie der Druck. Das ist ein Trägheitsmoment der Fläche, und es legt die Kraft um e unter den Schwerpunkt:</translation>
    </message>
    <message>
        <source>Moments about the line down the plate through the centroid bring in the product of inertia. It shifts the force sideways:</source>
        <translation>Die Momente um die Falllinie durch den Schwerpunkt führen auf das Deviationsmoment. Es verschiebt die Kraft zur Seite:</translation>
    </message>
    <message>
        <source>The wet area has no product of inertia, so the force acts straight down the plate from its centroid:</source>
        <translation>Die benetzte Fläche hat kein Deviationsmoment, daher greift die Kraft auf der Falllinie durch ihren Schwerpunkt an:</translation>
    </message>
    <message>
        <source>The whole plate is above the surface, so the fluid puts no force on it.</source>
        <translation>Die ganze Platte liegt über dem Spiegel, daher übt die Flüssigkeit keine Kraft auf sie aus.</translation>
    </message>
    <message>
        <source>The fluid’s specific weight or density must be greater than zero.</source>
        <translation>Wichte oder Dichte der Flüssigkeit muss größer als null sein.</translation>
    </message>
    <message>
        <source>The tilt must lie between 0° and 180°, since a horizontal plate never meets the surface.</source>
        <translation>Die Neigung muss zwischen 0° und 180° liegen, da eine waagerechte Platte den Spiegel nie trifft.</translation>
    </message>
    <message>
        <source>You put the force at the centroid. It acts at the centre of pressure, where the deeper part counts for more.</source>
        <translation>Sie haben die Kraft im Schwerpunkt angesetzt. Sie greift im Druckmittelpunkt an, für den der tiefere Teil mehr zählt.</translation>
    </message>
    <message>
        <source>You took a distance down the slope for a depth. Multiply it by the sine of the tilt.</source>
        <translation>Sie haben einen Abstand längs der Schräge als Tiefe genommen. Multiplizieren Sie ihn mit dem Sinus der Neigung.</translation>
    </message>
    <message>
        <source>You divided by the depth of the centroid. On a tilted plate, divide by its distance down the slope.</source>
        <translation>Sie haben durch die Tiefe des Schwerpunkts geteilt. Bei geneigter Platte gilt sein Abstand längs der Schräge.</translation>
    </message>
    <message>
        <source>You used the cosine of the tilt. The tilt is measured from the horizontal, so the depth needs its sine.</source>
        <translation>Sie haben den Kosinus der Neigung verwendet. Sie zählt von der Waagerechten, daher braucht die Tiefe den Sinus.</translation>
    </message>
    <message>
        <source>You measured the depth from the top of the plate, and not from the surface.</source>
        <translation>Sie haben die Tiefe von der Oberkante der Platte gemessen und nicht vom Spiegel.</translation>
    </message>
    <message>
        <source>You took the depth of the bottom edge or of the mid-height. The force needs that of the centroid.</source>
        <translation>Sie haben die Tiefe der Unterkante oder der halben Höhe genommen. Die Kraft braucht die des Schwerpunkts.</translation>
    </message>
    <message>
        <source>You put the force two thirds of the way down. That holds only for a rectangle that reaches the surface.</source>
        <translation>Sie haben die Kraft bei zwei Dritteln der Tiefe angesetzt. Das gilt nur für ein Rechteck, das bis zum Spiegel reicht.</translation>
    </message>
    <message>
        <source>You put the centre of pressure above the centroid. It lies below.</source>
        <translation>Sie haben den Druckmittelpunkt über den Schwerpunkt gelegt. Er liegt darunter.</translation>
    </message>
    <message>
        <source>You used the density as the specific weight. Multiply it by g.</source>
        <translation>Sie haben die Dichte als Wichte verwendet. Multiplizieren Sie sie mit g.</translation>
    </message>
    <message>
        <source>You used the area of the whole plate. Only the part below the surface counts.</source>
        <translation>Sie haben die Fläche der ganzen Platte verwendet. Nur der Teil unter dem Spiegel zählt.</translation>
    </message>
    <message>
        <source>Depth of the centroid</source>
        <translation>Tiefe des Schwerpunkts</translation>
    </message>
    <message>
        <source>Depth of the centre of pressure</source>
        <translation>Tiefe des Druckmittelpunkts</translation>
    </message>
    <message>
        <source>Depth of the centre of pressure, straight down from the surface</source>
        <translation>Lotrechte Tiefe des Druckmittelpunkts unter dem Spiegel</translation>
    </message>
    <message>
        <source>Wet area</source>
        <translation>Benetzte Fläche</translation>
    </message>
    <message>
        <source>The pressure at the centroid of the wet area, times that area. It acts square to the plate.</source>
        <translation>Der Druck im Schwerpunkt der benetzten Fläche mal diese Fläche. Sie wirkt senkrecht zur Platte.</translation>
    </message>
    <message>
        <source>Straight down from the surface to the centroid of the wet area.</source>
        <translation>Lotrecht vom Spiegel bis zum Schwerpunkt der benetzten Fläche.</translation>
    </message>
    <message>
        <source>The point of the plate at which the force acts, in the drawing’s coordinates.</source>
        <translation>Der Punkt der Platte, in dem die Kraft angreift, in den Koordinaten der Zeichnung.</translation>
    </message>
    <message>
        <source>Straight down from the surface to the point at which the force acts.</source>
        <translation>Lotrecht vom Spiegel bis zum Angriffspunkt der Kraft.</translation>
    </message>
    <message>
        <source>The part of the plate that lies below the surface.</source>
        <translation>Der Teil der Platte, der unter dem Spiegel liegt.</translation>
    </message>
    <message>
        <source>Fluid Pressure</source>
        <translation>Flüssigkeitsdruck</translation>
    </message>
    <message>
        <source>The force of a fluid on the plate, and its centre of pressure</source>
        <translation>Die Kraft einer Flüssigkeit auf die Platte und ihr Druckmittelpunkt</translation>
    </message>
    <message>
        <source>hydrostatic force, water, submerged surface, gate, dam, tank, centre of pressure</source>
        <translation>Hydrostatik, Wasserdruck, Druckkraft, Klappe, Schütz, Wehr, Staumauer, Behälter, Druckmittelpunkt</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Move surface</source>
        <translation>Spiegel verschieben</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>Fuge</translation>
    </message>
    <message>
        <source>Nailed or Glued Joint</source>
        <translation>Genagelte oder geleimte Fuge</translation>
    </message>
    <message>
        <source>Click the parts that are fastened on, for the shear flow and the spacing of the fasteners</source>
        <translation>Angeschlossene Teile anklicken, für den Schubfluss und den Abstand der Verbindungsmittel</translation>
    </message>
    <message>
        <source>Click each part that is nailed, glued or bolted on. Click it again to take it back. Enter ends.</source>
        <translation>Jedes angenagelte, angeleimte oder angeschraubte Teil anklicken. Ein zweiter Klick nimmt es zurück. Enter beendet.</translation>
    </message>
    <message>
        <source>No part is fastened on.</source>
        <translation>Kein Teil ist angeschlossen.</translation>
    </message>
    <message>
        <source>Fastened on: %1</source>
        <translation>Angeschlossen: %1</translation>
    </message>
    <message>
        <source>Choose Parts</source>
        <translation>Teile wählen</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Fuge</translation>
    </message>
    <message>
        <source>The joint holds part %1 to the rest of the section.</source>
        <translation>Die Fuge schließt Teil %1 an den übrigen Querschnitt an.</translation>
    </message>
    <message>
        <source>The joint holds parts %1 to the rest of the section.</source>
        <translation>Die Fuge schließt die Teile %1 an den übrigen Querschnitt an.</translation>
    </message>
    <message>
        <source>Take the first moment of that area about the centroid of the whole section.</source>
        <translation>Bilden Sie das statische Moment dieser Fläche um den Schwerpunkt des ganzen Querschnitts.</translation>
    </message>
    <message>
        <source>Take the first moment of that area, times its modular ratio, about the centroid of the transformed section.</source>
        <translation>Bilden Sie das statische Moment dieser Fläche, mal ihrem Verhältnis n der Moduln, um den Schwerpunkt des ideellen Querschnitts.</translation>
    </message>
    <message>
        <source>The shear flow is the force that the whole joint passes on, per length of beam:</source>
        <translation>Der Schubfluss ist die Kraft, die die ganze Fuge je Balkenlänge überträgt:</translation>
    </message>
    <message>
        <source>The beam bends about both axes, so the shear flow needs both first moments, with their signs.</source>
        <translation>Der Balken biegt sich um beide Achsen, also braucht der Schubfluss beide statischen Momente, mit ihren Vorzeichen.</translation>
    </message>
    <message>
        <source>The width of the face in contact:</source>
        <translation>Die Breite der Kontaktfläche:</translation>
    </message>
    <message>
        <source>There are %1 faces in contact. Their widths add up to:</source>
        <translation>Es gibt %1 Kontaktflächen. Ihre Breiten ergeben zusammen:</translation>
    </message>
    <message>
        <source>Glue spreads the shear flow over that width:</source>
        <translation>Leim verteilt den Schubfluss über diese Breite:</translation>
    </message>
    <message>
        <source>Over one spacing, the flow must not exceed what one fastener in each row can carry:</source>
        <translation>Auf der Länge eines Abstands darf der Schubfluss nicht mehr ergeben, als ein Verbindungsmittel je Reihe trägt:</translation>
    </message>
    <message>
        <source>One fastener in each row takes the flow over one spacing:</source>
        <translation>Ein Verbindungsmittel je Reihe übernimmt den Schubfluss auf der Länge eines Abstands:</translation>
    </message>
    <message>
        <source>The joint names part %1, but the parts are numbered from 1 to %2.</source>
        <translation>Die Fuge nennt Teil %1, aber die Teile sind von 1 bis %2 nummeriert.</translation>
    </message>
    <message>
        <source>The joint has no parts. Choose those that are fastened on.</source>
        <translation>Die Fuge hat keine Teile. Wählen Sie die angeschlossenen.</translation>
    </message>
    <message>
        <source>Every part is chosen, so nothing is left to fasten them to. Choose only those on one side of the joint.</source>
        <translation>Alle Teile sind gewählt, also bleibt nichts, woran sie angeschlossen wären. Wählen Sie nur die auf einer Seite der Fuge.</translation>
    </message>
    <message>
        <source>The joint cannot hold %1: a hole, or a part that is hidden or covered, adds no material.</source>
        <translation>Die Fuge kann %1 nicht halten: Ein Loch oder ein ausgeblendetes oder verdecktes Teil fügt kein Material hinzu.</translation>
    </message>
    <message>
        <source>There is no joint to hold %1: no face touches the rest of the section.</source>
        <translation>Für %1 gibt es keine Fuge: Keine Fläche berührt den übrigen Querschnitt.</translation>
    </message>
    <message>
        <source>Parts overlap at the joint. The area that they share counts with %1, and that decides Q and the faces in contact. Draw the boards edge to edge.</source>
        <translation>An der Fuge überlappen sich Teile. Die gemeinsame Fläche zählt zu %1, und das bestimmt das statische Moment und die Kontaktflächen. Zeichnen Sie die Bretter Kante an Kante.</translation>
    </message>
    <message>
        <source>The joint’s shear flow runs both ways, and the results show only what does not cancel. Choose everything on the outer side of one joint.</source>
        <translation>Der Schubfluss der Fuge läuft in beide Richtungen, und die Ergebnisse zeigen nur, was sich nicht aufhebt. Wählen Sie alles auf der Außenseite einer einzigen Fuge.</translation>
    </message>
    <message>
        <source>The faces of the joint need not carry equal shares. The flow is their sum, and the stress and the spacing are only means.</source>
        <translation>Die Flächen der Fuge müssen nicht gleiche Anteile tragen. Der Schubfluss ist ihre Summe, Spannung und Abstand sind nur Mittelwerte.</translation>
    </message>
    <message>
        <source>You took Q of everything beyond the neutral axis. Take only the parts that the joint holds on.</source>
        <translation>Sie haben das statische Moment von allem jenseits der Nulllinie genommen. Nehmen Sie nur die angeschlossenen Teile.</translation>
    </message>
    <message>
        <source>You took Q of everything beyond a straight cut. Take only the parts that the joint holds on.</source>
        <translation>Sie haben das statische Moment von allem jenseits eines geraden Schnitts genommen. Nehmen Sie nur die angeschlossenen Teile.</translation>
    </message>
    <message>
        <source>You measured the distance in Q from the origin. It runs from the neutral axis.</source>
        <translation>Sie haben den Abstand im statischen Moment vom Ursprung aus gemessen. Er zählt von der Nulllinie aus.</translation>
    </message>
    <message>
        <source>You let one fastener take the whole flow. The rows share it.</source>
        <translation>Sie haben ein Verbindungsmittel den ganzen Schubfluss tragen lassen. Die Reihen teilen ihn sich.</translation>
    </message>
    <message>
        <source>You took the width of one face only. The flow passes through all of them.</source>
        <translation>Sie haben nur die Breite einer Fläche genommen. Der Schubfluss geht durch alle.</translation>
    </message>
    <message>
        <source>You took one face’s share of the flow, where the flow through the whole joint is needed.</source>
        <translation>Sie haben den Anteil einer Fläche genommen, wo der Schubfluss durch die ganze Fuge gebraucht wird.</translation>
    </message>
    <message>
        <source>First moment of the parts</source>
        <translation>Statisches Moment der Teile</translation>
    </message>
    <message>
        <source>Width in contact</source>
        <translation>Kontaktbreite</translation>
    </message>
    <message>
        <source>Shear flow, all faces</source>
        <translation>Schubfluss, alle Flächen</translation>
    </message>
    <message>
        <source>Stress in the glue</source>
        <translation>Spannung im Leim</translation>
    </message>
    <message>
        <source>Greatest spacing</source>
        <translation>Größter Abstand</translation>
    </message>
    <message>
        <source>Force on a fastener</source>
        <translation>Kraft je Verbindungsmittel</translation>
    </message>
    <message>
        <source>Width of all the faces in contact</source>
        <translation>Breite aller Kontaktflächen</translation>
    </message>
    <message>
        <source>The area of the fastened parts, times the distance of their centroid from the neutral axis.</source>
        <translation>Die Fläche der angeschlossenen Teile mal dem Abstand ihres Schwerpunkts von der Nulllinie.</translation>
    </message>
    <message>
        <source>Of all the faces at which the fastened parts touch the rest.</source>
        <translation>Von allen Flächen, an denen die angeschlossenen Teile den Rest berühren.</translation>
    </message>
    <message>
        <source>The force per length of beam that the whole joint passes on: VQ/I.</source>
        <translation>Die Kraft je Balkenlänge, die die ganze Fuge überträgt: VS/I.</translation>
    </message>
    <message>
        <source>The shear flow over the width in contact.</source>
        <translation>Der Schubfluss geteilt durch die Kontaktbreite.</translation>
    </message>
    <message>
        <source>How far apart along the beam the fasteners of one row may stand.</source>
        <translation>Wie weit die Verbindungsmittel einer Reihe längs des Balkens auseinanderstehen dürfen.</translation>
    </message>
    <message>
        <source>The shear force on each fastener, at the given spacing.</source>
        <translation>Die Scherkraft auf jedes Verbindungsmittel beim gegebenen Abstand.</translation>
    </message>
    <message>
        <source>First moment of the fastened parts</source>
        <translation>Statisches Moment der angeschlossenen Teile</translation>
    </message>
    <message>
        <source>Shear flow through the whole joint</source>
        <translation>Schubfluss durch die ganze Fuge</translation>
    </message>
    <message>
        <source>Shear stress in the glue</source>
        <translation>Schubspannung im Leim</translation>
    </message>
    <message>
        <source>Greatest spacing of the fasteners</source>
        <translation>Größter Abstand der Verbindungsmittel</translation>
    </message>
    <message>
        <source>Shear force on each fastener</source>
        <translation>Scherkraft je Verbindungsmittel</translation>
    </message>
    <message>
        <source>nails, bolts, rivets, screws, welds, glue, fasteners, spacing, shear flow, built-up beam, boards, planks</source>
        <translation>Nägel, Schrauben, Niete, Dübel, Schweißnaht, Leim, Klebefuge, Verbindungsmittel, Abstand, Schubfluss, zusammengesetzter Träger, Bretter, Bohlen</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>Tragkraft</translation>
    </message>
    <message>
        <source>The shear force that one fastener may carry. It gives the greatest spacing.</source>
        <translation>Die Scherkraft, die ein Verbindungsmittel tragen darf. Sie ergibt den größten Abstand.</translation>
    </message>
    <message>
        <source>allowable</source>
        <translation>zulässig</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Reihen</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>The spacing along the beam. It gives the force on each fastener.</source>
        <translation>Der Abstand längs des Balkens. Er ergibt die Kraft je Verbindungsmittel.</translation>
    </message>
    <message>
        <source>if given</source>
        <translation>falls gegeben</translation>
    </message>
    <message>
        <source>Count the rows on all faces. A bolt through two faces counts twice.</source>
        <translation>Zählen Sie die Reihen aller Flächen. Eine zweischnittige Schraube zählt doppelt.</translation>
    </message>
    <message>
        <source>Moments about the pin give the roller’s force:</source>
        <translation>Die Momente um das Festlager ergeben die Kraft des Loslagers:</translation>
    </message>
    <message>
        <source>Draw the free body, with its weight W at the centre of gravity. A force that comes out negative acts against its arrow.</source>
        <translation>Man zeichnet den Freischnitt, mit dem Gewicht W im Schwerpunkt. Eine Kraft, die negativ herauskommt, wirkt gegen ihren Pfeil.</translation>
    </message>
    <message>
        <source>Force of the roller, as a share of the weight</source>
        <translation>Kraft des Loslagers, als Anteil des Gewichts</translation>
    </message>
    <message>
        <source>Whole force of the pin, as a share of the weight</source>
        <translation>Gesamtkraft des Festlagers, als Anteil des Gewichts</translation>
    </message>
    <message>
        <source>Direction of the pin’s force</source>
        <translation>Richtung der Kraft des Festlagers</translation>
    </message>
    <message>
        <source>Component of the pin’s force</source>
        <translation>Komponente der Kraft des Festlagers</translation>
    </message>
    <message>
        <source>Whole force of the pin</source>
        <translation>Gesamtkraft des Festlagers</translation>
    </message>
    <message>
        <source>Force of the roller</source>
        <translation>Kraft des Loslagers</translation>
    </message>
    <message>
        <source>Mass and Weight</source>
        <translation>Masse und Gewicht</translation>
    </message>
    <message>
        <source>Plastic moment</source>
        <translation>Plastisches Moment</translation>
    </message>
    <message>
        <source>The plastic neutral axis halves the area, so that tension balances compression.</source>
        <translation>Die plastische Nulllinie halbiert die Fläche, sodass Zug und Druck im Gleichgewicht sind.</translation>
    </message>
    <message>
        <source>The plastic neutral axis halves that force, so that tension balances compression.</source>
        <translation>Die plastische Nulllinie halbiert diese Kraft, sodass Zug und Druck im Gleichgewicht sind.</translation>
    </message>
    <message>
        <source>Here the plastic neutral axis passes through the centroid.</source>
        <translation>Hier geht die plastische Nulllinie durch den Schwerpunkt.</translation>
    </message>
    <message>
        <source>Exactly half lies beyond this edge or corner:</source>
        <translation>Genau die Hälfte liegt jenseits dieser Kante oder Ecke:</translation>
    </message>
    <message>
        <source>That changes with depth at this rate, so the depth comes from a quadratic equation:</source>
        <translation>Das ändert sich mit der Tiefe in diesem Maß, also folgt die Tiefe aus einer quadratischen Gleichung:</translation>
    </message>
    <message>
        <source>Both halves have the same first moment about the axis, so work one and double it.</source>
        <translation>Beide Hälften haben dasselbe statische Moment um die Nulllinie. Berechnen Sie eine und verdoppeln Sie.</translation>
    </message>
    <message>
        <source>Add the first moments of both halves about the axis. Each distance counts away from it.</source>
        <translation>Addieren Sie die statischen Momente beider Hälften um die Nulllinie. Jeder Abstand zählt von ihr weg.</translation>
    </message>
    <message>
        <source>Once it has yielded, each part carries its area times its yield stress:</source>
        <translation>Nach dem Fließen trägt jedes Teil seine Fläche mal seiner Streckgrenze:</translation>
    </message>
    <message>
        <source>Add the moments of the forces on both sides of the axis. Each distance counts away from it.</source>
        <translation>Addieren Sie die Momente der Kräfte auf beiden Seiten der Nulllinie. Jeder Abstand zählt von ihr weg.</translation>
    </message>
    <message>
        <source>At the plastic moment, every fibre carries the yield stress:</source>
        <translation>Beim plastischen Moment herrscht in jeder Faser die Streckgrenze:</translation>
    </message>
    <message>
        <source>The farthest fibre yields first, so take the smaller elastic section modulus:</source>
        <translation>Die fernste Faser fließt zuerst. Nehmen Sie also das kleinere elastische Widerstandsmoment:</translation>
    </message>
    <message>
        <source>The shape factor compares the two moments:</source>
        <translation>Der Formbeiwert vergleicht die beiden Momente:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so these moments hold only for a beam that is kept from bending sideways.</source>
        <translation>Das Deviationsmoment ist nicht null, also gelten diese Momente nur für einen seitlich gehaltenen Balken.</translation>
    </message>
    <message>
        <source>No yield stress is given for %1, so there is no plastic moment.</source>
        <translation>Für %1 ist keine Streckgrenze angegeben, also gibt es kein plastisches Moment.</translation>
    </message>
    <message>
        <source>You kept the neutral axis at the centroid. Once the section has yielded, it halves the area.</source>
        <translation>Sie haben die Nulllinie im Schwerpunkt gelassen. Im vollplastischen Querschnitt halbiert sie die Fläche.</translation>
    </message>
    <message>
        <source>You took only one half of the section. Tension and compression both carry moment.</source>
        <translation>Sie haben nur eine Hälfte des Querschnitts genommen. Zug und Druck tragen beide zum Moment bei.</translation>
    </message>
    <message>
        <source>Plastic, principal axis</source>
        <translation>Plastisch, Hauptachse</translation>
    </message>
    <message>
        <source>Plastic bending</source>
        <translation>Plastische Biegung</translation>
    </message>
    <message>
        <source>Plastic neutral axis</source>
        <translation>Plastische Nulllinie</translation>
    </message>
    <message>
        <source>Yield moment</source>
        <translation>Fließmoment</translation>
    </message>
    <message>
        <source>Shape factor</source>
        <translation>Formbeiwert</translation>
    </message>
    <message>
        <source>Plastic modulus about the %1 axis</source>
        <translation>Plastisches Widerstandsmoment um die %1-Achse</translation>
    </message>
    <message>
        <source>Plastic modulus about the %2 axis</source>
        <translation>Plastisches Widerstandsmoment um die %2-Achse</translation>
    </message>
    <message>
        <source>Plastic modulus about that principal axis</source>
        <translation>Plastisches Widerstandsmoment um diese Hauptachse</translation>
    </message>
    <message>
        <source>%1 coordinate of the plastic neutral axis</source>
        <translation>%1-Koordinate der plastischen Nulllinie</translation>
    </message>
    <message>
        <source>%2 coordinate of the plastic neutral axis</source>
        <translation>%2-Koordinate der plastischen Nulllinie</translation>
    </message>
    <message>
        <source>Yield moment about the %1 axis</source>
        <translation>Fließmoment um die %1-Achse</translation>
    </message>
    <message>
        <source>Yield moment about the %2 axis</source>
        <translation>Fließmoment um die %2-Achse</translation>
    </message>
    <message>
        <source>Shape factor about the %1 axis</source>
        <translation>Formbeiwert um die %1-Achse</translation>
    </message>
    <message>
        <source>Shape factor about the %2 axis</source>
        <translation>Formbeiwert um die %2-Achse</translation>
    </message>
    <message>
        <source>The plastic modulus with the neutral axis parallel to that principal axis.</source>
        <translation>Das plastische Widerstandsmoment mit der Nulllinie parallel zu dieser Hauptachse.</translation>
    </message>
    <message>
        <source>The moment at which the whole section has yielded, with the neutral axis parallel to that axis.</source>
        <translation>Das Moment, bei dem der ganze Querschnitt fließt, mit der Nulllinie parallel zu dieser Achse.</translation>
    </message>
    <message>
        <source>The line about which the forces of tension and compression balance, once all has yielded.</source>
        <translation>Die Linie, zu deren Seiten Zug- und Druckkraft gleich sind, wenn alles fließt.</translation>
    </message>
    <message>
        <source>The moment at which the farthest fibre begins to yield.</source>
        <translation>Das Moment, bei dem die fernste Faser zu fließen beginnt.</translation>
    </message>
    <message>
        <source>The plastic moment over the yield moment. A rectangle has 1.5.</source>
        <translation>Das plastische Moment geteilt durch das Fließmoment. Ein Rechteck hat 1,5.</translation>
    </message>
    <message>
        <source>Plastic moment about the %1 axis</source>
        <translation>Plastisches Moment um die %1-Achse</translation>
    </message>
    <message>
        <source>Plastic moment about the %2 axis</source>
        <translation>Plastisches Moment um die %2-Achse</translation>
    </message>
    <message>
        <source>Yield moment and shape factor</source>
        <translation>Fließmoment und Formbeiwert</translation>
    </message>
    <message>
        <source>Plastic Bending</source>
        <translation>Plastische Biegung</translation>
    </message>
    <message>
        <source>Gives each part a yield stress, for the plastic moment and the shape factor</source>
        <translation>Gibt jedem Teil eine Streckgrenze, für das plastische Moment und den Formbeiwert</translation>
    </message>
    <message>
        <source>plastic moment, plastic modulus, yield moment, shape factor, plastic hinge, elastoplastic, hybrid girder</source>
        <translation>plastisches Moment, plastisches Widerstandsmoment, Fließmoment, Formbeiwert, Fließgelenk, Streckgrenze, Hybridträger</translation>
    </message>
    <message>
        <source>Yield stress</source>
        <translation>Streckgrenze</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>verschieden</translation>
    </message>
    <message>
        <source>This sets every part. Select a part to give it its own.</source>
        <translation>Das gilt für alle Teile. Wählen Sie ein Teil aus, um ihm eine eigene zu geben.</translation>
    </message>
    <message>
        <source>P.N.A.</source>
        <translation>pl. Nulllinie</translation>
    </message>
    <message>
        <source>Area of the surface that the outline sweeps</source>
        <translation>Inhalt der Fläche, die der Umriss überstreicht</translation>
    </message>
    <message>
        <source>Mass of the solid</source>
        <translation>Masse des Körpers</translation>
    </message>
    <message>
        <source>Thin-wall theory</source>
        <translation>Dünnwandige Theorie</translation>
    </message>
    <message>
        <source>Greatest shear flow</source>
        <translation>Größter Schubfluss</translation>
    </message>
    <message>
        <source>Greatest shear stress along the walls</source>
        <translation>Größte Wandschubspannung</translation>
    </message>
    <message>
        <source>The shear flow over the thickness. In a thin flange it can exceed the stress in the web.</source>
        <translation>Der Schubfluss geteilt durch die Dicke. In einem dünnen Flansch kann sie größer sein als im Steg.</translation>
    </message>
    <message>
        <source>The shear stress times the wall’s thickness, for a force through the shear centre.</source>
        <translation>Die Schubspannung mal der Wanddicke, für eine Kraft durch den Schubmittelpunkt.</translation>
    </message>
    <message>
        <source>Second moments of the thin walls</source>
        <translation>Flächenträgheitsmomente der dünnen Wände</translation>
    </message>
    <message>
        <source>Shear centre of the thin walls</source>
        <translation>Schubmittelpunkt der dünnen Wände</translation>
    </message>
    <message>
        <source>Torsion constant of the thin walls</source>
        <translation>Torsionsträgheitsmoment der dünnen Wände</translation>
    </message>
    <message>
        <source>The walls on their centre lines</source>
        <translation>Die Wände auf ihren Mittellinien</translation>
    </message>
    <message>
        <source>The walls are thin, so each is taken along its centre line, with length l and thickness t.</source>
        <translation>Die Wände sind dünn. Jede wird daher durch ihre Mittellinie ersetzt, mit der Länge l und der Dicke t.</translation>
    </message>
    <message>
        <source>Rounded corners and fillets are taken as sharp.</source>
        <translation>Gerundete Ecken und Ausrundungen werden als scharf angenommen.</translation>
    </message>
    <message>
        <source>Two centre lines miss each other. The step %1 joins them, and has no area.</source>
        <translation>Zwei Mittellinien verfehlen einander. Der Versatz %1 verbindet sie und hat keine Fläche.</translation>
    </message>
    <message>
        <source>An arc starts at the angle β and ends at γ, both counter-clockwise from the x axis.</source>
        <translation>Ein Bogen beginnt beim Winkel β und endet bei γ, beide von der x-Achse aus gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Each wall has a second moment about its own centroid. Terms in t³ are left out.</source>
        <translation>Jede Wand hat ein Flächenträgheitsmoment um ihren eigenen Schwerpunkt. Glieder mit t³ werden vernachlässigt.</translation>
    </message>
    <message>
        <source>Torsion of the thin walls</source>
        <translation>Torsion der dünnen Wände</translation>
    </message>
    <message>
        <source>The area within the centre line:</source>
        <translation>Die von der Mittellinie umschlossene Fläche:</translation>
    </message>
    <message>
        <source>Walls that close no cell carry almost no torque, and are left out.</source>
        <translation>Wände, die keine Zelle schließen, tragen fast kein Torsionsmoment und werden vernachlässigt.</translation>
    </message>
    <message>
        <source>Each cell has its own shear flow q, and all cells twist alike. That gives one equation round each cell. A wall between two cells carries the difference of their flows.</source>
        <translation>Jede Zelle hat ihren eigenen Schubfluss q, und alle Zellen verdrillen sich gleich. Das ergibt eine Gleichung für jede Zelle. Eine Wand zwischen zwei Zellen trägt die Differenz ihrer Flüsse.</translation>
    </message>
    <message>
        <source>Solve the equations of the cells together:</source>
        <translation>Die Gleichungen der Zellen werden gemeinsam gelöst:</translation>
    </message>
    <message>
        <source>Each cell carries a torque of twice its area times its flow, so:</source>
        <translation>Jede Zelle trägt als Torsionsmoment ihre doppelte Fläche mal ihrem Fluss, also:</translation>
    </message>
    <message>
        <source>The stress is the flow over the thickness. It is greatest in wall %1:</source>
        <translation>Die Spannung ist der Fluss geteilt durch die Dicke. Sie ist in Wand %1 am größten:</translation>
    </message>
    <message>
        <source>The exact theory</source>
        <translation>Die exakte Theorie</translation>
    </message>
    <message>
        <source>For comparison, the exact theory is solved numerically. Its result counts as right too:</source>
        <translation>Zum Vergleich wird die exakte Theorie numerisch gelöst. Ihr Ergebnis gilt ebenfalls als richtig:</translation>
    </message>
    <message>
        <source>The thin-wall stress holds along the walls. The exact theory, solved numerically, also finds the local peak, as at an inside corner. That counts as right too:</source>
        <translation>Die dünnwandige Spannung gilt längs der Wände. Die numerisch gelöste exakte Theorie erfasst auch die örtliche Spitze, etwa in einer Innenecke. Diese gilt ebenfalls als richtig:</translation>
    </message>
    <message>
        <source>The thin-wall value leaves out the fillets and the joints between the walls, which add stiffness.</source>
        <translation>Der dünnwandige Wert lässt die Ausrundungen und die Knoten zwischen den Wänden weg, die Steifigkeit hinzufügen.</translation>
    </message>
    <message>
        <source>As usual, the local peak of the stress in a sharp inside corner is left out.</source>
        <translation>Wie üblich bleibt die örtliche Spannungsspitze in einer scharfen Innenecke außer Betracht.</translation>
    </message>
    <message>
        <source>Shear flow along the walls</source>
        <translation>Schubfluss längs der Wände</translation>
    </message>
    <message>
        <source>The shear centre does not depend on the size of the shear force, so take a vertical unit force:</source>
        <translation>Der Schubmittelpunkt hängt nicht von der Größe der Querkraft ab, also genügt eine senkrechte Einheitskraft:</translation>
    </message>
    <message>
        <source>The shear centre does not depend on the size of the shear force, so take a horizontal unit force:</source>
        <translation>Der Schubmittelpunkt hängt nicht von der Größe der Querkraft ab, also genügt eine waagerechte Einheitskraft:</translation>
    </message>
    <message>
        <source>The shear flow is zero at a free edge. Follow each wall from there, and count the flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.</source>
        <translation>An einem freien Rand ist der Schubfluss null. Von dort aus wird jede Wand durchlaufen; der Fluss zählt in Richtung ihres Pfeils positiv. Vom Anfang bis zum Ende einer Wand ändert er sich um V·S/I.</translation>
    </message>
    <message>
        <source>Cut each cell open, so that the flow is zero at the cut. Follow each wall from there, and count the flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.</source>
        <translation>Jede Zelle wird aufgeschnitten, sodass der Fluss am Schnitt null ist. Von dort aus wird jede Wand durchlaufen; der Fluss zählt in Richtung ihres Pfeils positiv. Vom Anfang bis zum Ende einer Wand ändert er sich um V·S/I.</translation>
    </message>
    <message>
        <source>The flow is zero on the line of symmetry, so cut the cell there. Follow each wall from the cut, and count the flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.</source>
        <translation>Auf der Symmetrieachse ist der Fluss null, also wird die Zelle dort geschnitten. Vom Schnitt aus wird jede Wand durchlaufen; der Fluss zählt in Richtung ihres Pfeils positiv. Vom Anfang bis zum Ende einer Wand ändert er sich um V·S/I.</translation>
    </message>
    <message>
        <source>The force bends the beam about both axes, so V/I has a term for each:</source>
        <translation>Die Kraft biegt den Balken um beide Achsen, also hat V/I für jede ein Glied:</translation>
    </message>
    <message>
        <source>Where the flow changes linearly, the force in a wall is its mean flow times its length.</source>
        <translation>Wo sich der Fluss linear ändert, ist die Kraft in einer Wand ihr mittlerer Fluss mal ihrer Länge.</translation>
    </message>
    <message>
        <source>Where a wall runs towards or away from the neutral axis, its flow follows a parabola. The force in it is the trapezoid between its end values, plus the parabola’s segment.</source>
        <translation>Läuft eine Wand auf die Nulllinie zu oder von ihr weg, so verläuft ihr Fluss parabelförmig. Ihre Kraft ist das Trapez zwischen den Endwerten plus der Parabelabschnitt.</translation>
    </message>
    <message>
        <source>Close the cut with a constant flow round the cell, counter-clockwise. The section must not twist, so ∮ q/t ds is zero:</source>
        <translation>Ein konstanter Fluss gegen den Uhrzeigersinn um die Zelle schließt den Schnitt. Der Querschnitt darf sich nicht verdrillen, also ist ∮ q/t ds null:</translation>
    </message>
    <message>
        <source>Close each cut with a constant flow round its cell, counter-clockwise. No cell may twist, so ∮ q/t ds is zero round each:</source>
        <translation>Ein konstanter Fluss gegen den Uhrzeigersinn um jede Zelle schließt ihren Schnitt. Keine Zelle darf sich verdrillen, also ist ∮ q/t ds um jede null:</translation>
    </message>
    <message>
        <source>The flow is greatest where wall %1 crosses the neutral axis:</source>
        <translation>Der Fluss ist am größten, wo Wand %1 die Nulllinie kreuzt:</translation>
    </message>
    <message>
        <source>The greatest flow in the thinner wall %1:</source>
        <translation>Der größte Fluss in der dünneren Wand %1:</translation>
    </message>
    <message>
        <source>The flow is greatest at the end of wall %1:</source>
        <translation>Der Fluss ist am Ende von Wand %1 am größten:</translation>
    </message>
    <message>
        <source>The flow is greatest at the start of wall %1:</source>
        <translation>Der Fluss ist am Anfang von Wand %1 am größten:</translation>
    </message>
    <message>
        <source>The shear centre lies on the line of symmetry:</source>
        <translation>Der Schubmittelpunkt liegt auf der Symmetrieachse:</translation>
    </message>
    <message>
        <source>The section looks the same after half a turn, so the shear centre is the centroid:</source>
        <translation>Der Querschnitt ist punktsymmetrisch, also ist der Schubmittelpunkt der Schwerpunkt:</translation>
    </message>
    <message>
        <source>The force in every wall passes through the point where the walls meet, so that is the shear centre:</source>
        <translation>Die Kraft jeder Wand geht durch den Punkt, in dem sich die Wände treffen. Er ist also der Schubmittelpunkt:</translation>
    </message>
    <message>
        <source>Take moments about the point P, counter-clockwise. Each wall’s force has a lever arm p. A wall in line with P has none.</source>
        <translation>Momente um den Punkt P zählen gegen den Uhrzeigersinn. Die Kraft jeder Wand hat einen Hebelarm p. Eine Wand, die mit P fluchtet, hat keinen.</translation>
    </message>
    <message>
        <source>The shear force has the same moment if it acts this far to the right of P:</source>
        <translation>Die Querkraft hat dasselbe Moment, wenn sie so weit rechts von P angreift:</translation>
    </message>
    <message>
        <source>The shear force has the same moment if it acts this far above P:</source>
        <translation>Die Querkraft hat dasselbe Moment, wenn sie so weit oberhalb von P angreift:</translation>
    </message>
    <message>
        <source>Walls touch where their centre lines do not meet. The thin-wall results take them as slit there, and the exact results as joined. Close the centre line, or widen the slit.</source>
        <translation>Wände berühren sich, wo sich ihre Mittellinien nicht treffen. Die dünnwandigen Ergebnisse nehmen dort einen Schlitz an, die exakten eine Verbindung. Schließen Sie die Mittellinie oder verbreitern Sie den Schlitz.</translation>
    </message>
    <message>
        <source>A wall ends just short of another, so the section is open there. If they should meet, end it on the other’s centre line.</source>
        <translation>Eine Wand endet knapp vor einer anderen, sodass der Querschnitt dort offen ist. Sollen sie sich treffen, lassen Sie sie auf deren Mittellinie enden.</translation>
    </message>
    <message>
        <source>The section is not made of thin walls alone, so it has no centre-line results.</source>
        <translation>Der Querschnitt besteht nicht nur aus dünnen Wänden und hat daher keine dünnwandigen Ergebnisse.</translation>
    </message>
    <message>
        <source>The walls are of several materials, so the centre-line results leave out torsion and shear.</source>
        <translation>Die Wände bestehen aus mehreren Werkstoffen. Die dünnwandigen Ergebnisse lassen daher Torsion und Schub weg.</translation>
    </message>
    <message>
        <source>You used the area within the outer faces. Bredt’s formula takes the area within the centre line.</source>
        <translation>Sie haben die Fläche innerhalb der Außenkanten verwendet. In die Bredtsche Formel gehört die von der Mittellinie umschlossene Fläche.</translation>
    </message>
    <message>
        <source>You left out the 2 in Bredt’s formula: the torque is twice the area times the flow.</source>
        <translation>Sie haben die 2 in der Bredtschen Formel weggelassen: Das Torsionsmoment ist die doppelte Fläche mal dem Fluss.</translation>
    </message>
    <message>
        <source>You used Σl·t³/3, which is for open sections. This one is closed.</source>
        <translation>Sie haben Σl·t³/3 verwendet, das für offene Querschnitte gilt. Dieser ist geschlossen.</translation>
    </message>
    <message>
        <source>That is the stress in another wall. It is greatest in the thinnest wall of a cell, but in the thickest of an open section.</source>
        <translation>Das ist die Spannung in einer anderen Wand. Bei einer Zelle ist sie in der dünnsten Wand am größten, bei einem offenen Querschnitt in der dicksten.</translation>
    </message>
    <message>
        <source>You left out the 3 in Σl·t³/3.</source>
        <translation>Sie haben die 3 in Σl·t³/3 weggelassen.</translation>
    </message>
    <message>
        <source>You took the flow in a flange as constant. It grows from zero, so the force is half of q·l.</source>
        <translation>Sie haben den Fluss in einem Flansch als konstant angenommen. Er wächst von null an, also ist die Kraft die Hälfte von q·l.</translation>
    </message>
    <message>
        <source>You have the right distance, but put the shear centre on the wrong side.</source>
        <translation>Der Abstand stimmt, aber Sie haben den Schubmittelpunkt auf die falsche Seite gelegt.</translation>
    </message>
    <message>
        <source>That is the distance from the wall’s centre line. The question asks for the coordinate.</source>
        <translation>Das ist der Abstand von der Mittellinie der Wand. Gefragt ist die Koordinate.</translation>
    </message>
    <message>
        <source>You left the cell cut open. Add the constant flow that closes it.</source>
        <translation>Sie haben die Zelle aufgeschnitten gelassen. Addieren Sie den konstanten Fluss, der sie schließt.</translation>
    </message>
    <message>
        <source>You used VQ/I about one axis. The product of inertia is not zero, so both axes take part.</source>
        <translation>Sie haben V·S/I nur um eine Achse angesetzt. Das Deviationsmoment ist nicht null, also sind beide Achsen beteiligt.</translation>
    </message>
    <message>
        <source>Of the member, for the angle of twist</source>
        <translation>Des Stabes, für den Verdrehwinkel</translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation>Schubmodul</translation>
    </message>
    <message>
        <source>by part</source>
        <translation>je Teil</translation>
    </message>
    <message>
        <source>For all parts. Select a part to give it its own.</source>
        <translation>Für alle Teile. Wählen Sie ein Teil, um ihm einen eigenen zu geben.</translation>
    </message>
    <message>
        <source>The parts are bonded, so they twist through the same angle. Each polar moment counts in proportion to its shear modulus.</source>
        <translation>Die Teile sind fest verbunden und verdrehen sich daher um denselben Winkel. Jedes polare Moment zählt im Verhältnis seines Schubmoduls.</translation>
    </message>
    <message>
        <source>Torque from power and speed</source>
        <translation>Torsionsmoment aus Leistung und Drehzahl</translation>
    </message>
    <message>
        <source>One revolution is 2π radians, and one minute is 60 seconds:</source>
        <translation>Eine Umdrehung sind 2π im Bogenmaß, und eine Minute sind 60 Sekunden:</translation>
    </message>
    <message>
        <source>Power is torque times angular speed, so:</source>
        <translation>Leistung ist Moment mal Winkelgeschwindigkeit, also:</translation>
    </message>
    <message>
        <source>Shear moduli</source>
        <translation>Schubmoduln</translation>
    </message>
    <message>
        <source>Where G is not given, it is taken as proportional to E.</source>
        <translation>Wo G nicht gegeben ist, wird es proportional zu E angenommen.</translation>
    </message>
    <message>
        <source>No shear modulus is given for %1, so that of the first part with one is used.</source>
        <translation>Für %1 ist kein Schubmodul gegeben. Es gilt der des ersten Teils, das einen hat.</translation>
    </message>
    <message>
        <source>The angle of twist needs a shear modulus G.</source>
        <translation>Der Verdrehwinkel braucht einen Schubmodul G.</translation>
    </message>
    <message>
        <source>You divided the power by the number of revolutions. T = P/ω needs ω in radians a second.</source>
        <translation>Sie haben die Leistung durch die Drehzahl geteilt. In T = P/ω gehört ω in rad/s.</translation>
    </message>
    <message>
        <source>The exact torsional stress has no bound at a sharp inside corner. Round the corner to get its greatest value. For thin walls, the course’s formula gives the stress away from the corners.</source>
        <translation>Die exakte Torsionsspannung ist in einer scharfen Innenecke unbeschränkt. Runden Sie die Ecke, um ihren Größtwert zu erhalten. Bei dünnen Wänden liefert die übliche Formel die Spannung abseits der Ecken.</translation>
    </message>
    <message>
        <source>Angle of twist</source>
        <translation>Verdrehwinkel</translation>
    </message>
    <message>
        <source>How far one end of the member turns against the other: φ = TL/(GJ).</source>
        <translation>Wie weit sich ein Ende des Stabes gegen das andere dreht: φ = TL/(GJ).</translation>
    </message>
    <message>
        <source>For the angle of twist, and for how the parts share a torque</source>
        <translation>Für den Verdrehwinkel und die Aufteilung eines Torsionsmoments auf die Teile</translation>
    </message>
    <message>
        <source>The assignment has its own copy of the section, which you need not keep.</source>
        <translation>Das Übungsblatt hat eine eigene Kopie des Querschnitts. Sie brauchen ihn nicht aufzubewahren.</translation>
    </message>
    <message>
        <source>This marks sheets that were made from this section alone, without an assignment. For whom were they made? A class list must be the very one that was used then.</source>
        <translation>Hiermit bewerten Sie Blätter, die allein aus diesem Querschnitt und ohne Übungsblatt erzeugt wurden. Für wen wurden sie erzeugt? Eine Teilnehmerliste muss genau die von damals sein.</translation>
    </message>
    <message>
        <source>Mark Sheets of This Section…</source>
        <translation>Blätter zu diesem Querschnitt bewerten…</translation>
    </message>
    <message>
        <source>For sheets that were made from this problem alone, without an assignment</source>
        <translation>Für Blätter, die allein aus dieser Aufgabe und ohne Übungsblatt erzeugt wurden</translation>
    </message>
    <message>
        <source>Triangle: click the second corner, or type b Tab h Enter. A negative size runs left or down, and c shifts the tip along the base.</source>
        <translation>Dreieck: zweite Ecke anklicken, oder b Tab h Eingabe tippen. Negative Maße laufen nach links oder unten, und c verschiebt die Spitze längs der Grundseite.</translation>
    </message>
    <message>
        <source>In a load’s formula, x is in %1, though the length is in %2. To count in %2, give each factor its unit, as in 3 kN/m * (x/(1 %2))^2.</source>
        <translation>In der Formel einer Last zählt x in %1, obwohl die Länge in %2 angegeben ist. Für %2 geben Sie jedem Faktor seine Einheit, etwa 3 kN/m * (x/(1 %2))^2.</translation>
    </message>
    <message>
        <source>Section %1, just left of the station:</source>
        <translation>Schnitt %1, knapp links der Schnittstelle:</translation>
    </message>
    <message>
        <source>Section %1, just right of the station:</source>
        <translation>Schnitt %1, knapp rechts der Schnittstelle:</translation>
    </message>
    <message>
        <source>In a load’s formula, x runs from the left end and is in %1.</source>
        <translation>In der Formel einer Last zählt x vom linken Ende aus, in %1.</translation>
    </message>
    <message>
        <source>The load on %1 is two equal and opposite triangles. Each covers half the length, and their centroids lie two thirds of the length apart.</source>
        <translation>Die Last auf %1 besteht aus zwei entgegengesetzt gleichen Dreiecken. Jedes reicht über die halbe Länge, und ihre Schwerpunkte liegen zwei Drittel der Länge auseinander.</translation>
    </message>
    <message>
        <source>No moment</source>
        <translation>Kein Moment</translation>
    </message>
    <message>
        <source>Type a moment to give it a sense.</source>
        <translation>Geben Sie erst ein Moment ein.</translation>
    </message>
    <message>
        <source>Eccentricity of the force</source>
        <translation>Ausmitte der Kraft</translation>
    </message>
    <message>
        <source>Top edge</source>
        <translation>Oberkante</translation>
    </message>
    <message>
        <source>How deep the top of the plate lies, straight down from the surface</source>
        <translation>Wie tief die Oberkante der Platte lotrecht unter dem Spiegel liegt</translation>
    </message>
    <message>
        <source>The plate is vertical. A fluid presses on one side of it, up to the surface that the figure marks.</source>
        <translation>Die Platte steht lotrecht. Eine Flüssigkeit drückt von einer Seite auf sie, bis zum eingezeichneten Spiegel.</translation>
    </message>
    <message>
        <source>The plate is drawn square on, with y up its slope, which makes the angle θ with the horizontal. A fluid presses on one side of it, up to the surface that the figure marks.</source>
        <translation>Die Platte ist in wahrer Größe gezeichnet, mit y die Schräge hinauf, die um θ gegen die Waagerechte geneigt ist. Eine Flüssigkeit drückt von einer Seite auf sie, bis zum eingezeichneten Spiegel.</translation>
    </message>
    <message>
        <source>Coordinates of the centre of pressure</source>
        <translation>Koordinaten des Druckmittelpunkts</translation>
    </message>
    <message>
        <source>The chosen parts balance about the neutral axis, so their shear flows cancel. Choose everything on the outer side of one joint, such as one flange.</source>
        <translation>Die gewählten Teile halten sich um die Nulllinie die Waage, also heben sich ihre Schubflüsse auf. Wählen Sie alles auf der Außenseite einer einzigen Fuge, etwa einen Gurt.</translation>
    </message>
    <message>
        <source>The shear flow needs a shear force. Type one under Bending and Shear, or add a beam.</source>
        <translation>Der Schubfluss braucht eine Querkraft. Geben Sie eine unter Biegung und Schub ein, oder fügen Sie einen Balken hinzu.</translation>
    </message>
    <message>
        <source>A load is typed in %1, so the fields follow that. Type it in the other unit to change them.</source>
        <translation>Eine Last ist in %1 eingegeben, und die Felder folgen ihr. Geben Sie sie in der anderen Einheit ein, um das zu ändern.</translation>
    </message>
    <message>
        <source>Add up from the top. The half is reached in the layer whose upper edge lies at:</source>
        <translation>Summieren Sie von oben. Die Hälfte wird in der Schicht erreicht, deren Oberkante hier liegt:</translation>
    </message>
    <message>
        <source>Add up from the right. The half is reached in the layer whose right edge lies at:</source>
        <translation>Summieren Sie von rechts. Die Hälfte wird in der Schicht erreicht, deren rechte Kante hier liegt:</translation>
    </message>
    <message>
        <source>To complete the half, that layer must supply:</source>
        <translation>Bis zur Hälfte muss diese Schicht noch beitragen:</translation>
    </message>
    <message>
        <source>Each unit of its depth supplies:</source>
        <translation>Jede Längeneinheit ihrer Tiefe trägt bei:</translation>
    </message>
    <message>
        <source>Distance of the shear centre from the web</source>
        <translation>Abstand des Schubmittelpunkts vom Steg</translation>
    </message>
    <message>
        <source>From the web’s centre line or, if the web is an arc, from that arc’s centre.</source>
        <translation>Von der Mittellinie des Stegs oder, wenn der Steg ein Bogen ist, von dessen Mittelpunkt.</translation>
    </message>
    <message>
        <source>The section is open, so each wall twists like a flat strip. That gives the torsion constant (J in many books):</source>
        <translation>Der Querschnitt ist offen, also verdrillt sich jede Wand wie ein schmales Rechteck. Das ergibt das Torsionsträgheitsmoment:</translation>
    </message>
    <message>
        <source>The walls form one closed cell, so Bredt’s formula gives the torsion constant (J in many books):</source>
        <translation>Die Wände bilden eine geschlossene Zelle, also liefert die Bredtsche Formel das Torsionsträgheitsmoment:</translation>
    </message>
    <message>
        <source>The thickness is the same throughout, and so is the shear stress:</source>
        <translation>Die Dicke ist überall gleich, und damit auch die Schubspannung:</translation>
    </message>
    <message>
        <source>Along the arc %1, the first moment is an integral. At the angle ϕ from the arc’s start:</source>
        <translation>Längs des Bogens %1 ist das statische Moment ein Integral. Beim Winkel ϕ vom Anfang des Bogens:</translation>
    </message>
    <message>
        <source>Its distance from the centre line of wall %1:</source>
        <translation>Sein Abstand von der Mittellinie der Wand %1:</translation>
    </message>
    <message>
        <source>Its distance from the centre of the arc %1:</source>
        <translation>Sein Abstand vom Mittelpunkt des Bogens %1:</translation>
    </message>
    <message>
        <source>Take moments about the point P, counter-clockwise.</source>
        <translation>Momente um den Punkt P zählen gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Along an arc, integrate the flow times its lever arm, with ds = r dϕ:</source>
        <translation>Längs eines Bogens wird der Fluss mal seinem Hebelarm integriert, mit ds = r dϕ:</translation>
    </message>
    <message>
        <source>That is the flow at the corner. Add the web’s own first moment, as far as the neutral axis.</source>
        <translation>Das ist der Fluss in der Ecke. Addieren Sie das statische Moment des Stegs bis zur Nulllinie.</translation>
    </message>
    <message>
        <source>The formula for the angle of twist gives radians:</source>
        <translation>Die Formel für den Verdrehwinkel liefert das Bogenmaß:</translation>
    </message>
    <message>
        <source>The stiffnesses of the parts add up. The formula for the angle of twist gives radians:</source>
        <translation>Die Steifigkeiten der Teile addieren sich. Die Formel für den Verdrehwinkel liefert das Bogenmaß:</translation>
    </message>
    <message>
        <source>Each wall’s area is taken to lie on its centre line.</source>
        <translation>Die Fläche jeder Wand wird auf ihrer Mittellinie angenommen.</translation>
    </message>
    <message>
        <source>Shear centre from the web</source>
        <translation>Schubmittelpunkt vom Steg</translation>
    </message>
</context>
</TS>
