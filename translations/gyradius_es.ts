<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>grid %1 %2</source>
        <translation>rejilla %1 %2</translation>
    </message>
    <message>
        <source>Change dimension</source>
        <translation>Cambiar cota</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Move corner</source>
        <translation>Mover vértice</translation>
    </message>
    <message>
        <source>Reshape edge</source>
        <translation>Reformar lado</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Cambiar tamaño</translation>
    </message>
    <message>
        <source>Move axes</source>
        <translation>Mover ejes</translation>
    </message>
    <message>
        <source>Turn axes</source>
        <translation>Girar ejes</translation>
    </message>
    <message>
        <source>Move axis of revolution</source>
        <translation>Mover eje de revolución</translation>
    </message>
    <message>
        <source>Turn axis of revolution</source>
        <translation>Girar eje de revolución</translation>
    </message>
    <message>
        <source>Move support</source>
        <translation>Mover apoyo</translation>
    </message>
    <message>
        <source>Turn roller</source>
        <translation>Girar rodillo</translation>
    </message>
    <message>
        <source>Move cut</source>
        <translation>Mover corte</translation>
    </message>
    <message>
        <source>Move point mass</source>
        <translation>Mover masa puntual</translation>
    </message>
    <message>
        <source>Move hanging point</source>
        <translation>Mover punto de suspensión</translation>
    </message>
    <message>
        <source>Move probe</source>
        <translation>Mover punto de medida</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersección</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>Punto medio</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Quadrant</source>
        <translation>Cuadrante</translation>
    </message>
    <message>
        <source>In line</source>
        <translation>En línea</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Rejilla</translation>
    </message>
    <message>
        <source>Cut hole: %1</source>
        <translation>Cortar hueco: %1</translation>
    </message>
    <message>
        <source>Draw: %1</source>
        <translation>Dibujar: %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Dimension: click where it goes</source>
        <translation>Cota: haga clic donde va</translation>
    </message>
    <message>
        <source>Dimension: click the vertex of the angle</source>
        <translation>Cota: haga clic en el vértice del ángulo</translation>
    </message>
    <message>
        <source>Dimension: click the next point, or an edge</source>
        <translation>Cota: haga clic en el siguiente punto o en un lado</translation>
    </message>
    <message>
        <source>Dimension: click an edge, an arc, or the first of two points</source>
        <translation>Cota: haga clic en un lado, un arco o el primero de dos puntos</translation>
    </message>
    <message>
        <source>Dimension: type a value to change it, or click the next edge, arc or point</source>
        <translation>Cota: escriba un valor para cambiarla, o haga clic en otro lado, arco o punto</translation>
    </message>
    <message>
        <source>Add dimension</source>
        <translation>Añadir cota</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>click the first corner, or type its coordinates</source>
        <translation>haga clic en el primer vértice o escriba sus coordenadas</translation>
    </message>
    <message>
        <source>click a point on the arc</source>
        <translation>haga clic en un punto del arco</translation>
    </message>
    <message>
        <source>click the end of the arc. A: straight edge</source>
        <translation>haga clic en el final del arco. A: lado recto</translation>
    </message>
    <message>
        <source>click or type the next corner. @ relative, &lt; polar, # absolute, A arc, Backspace back, Enter finish</source>
        <translation>haga clic o escriba el siguiente vértice. @ relativo, &lt; polar, # absoluto, A arco, Retroceso atrás, Intro termina</translation>
    </message>
    <message>
        <source>Release attachment</source>
        <translation>Soltar unión</translation>
    </message>
    <message>
        <source>Shift keeps to right angles. Ctrl suspends snapping. Escape cancels.</source>
        <translation>Mayús mantiene ángulos rectos. Ctrl suspende el ajuste. Esc cancela.</translation>
    </message>
    <message>
        <source>These parts stay together. Click to release them.</source>
        <translation>Estas partes se mantienen unidas. Haga clic para soltarlas.</translation>
    </message>
    <message>
        <source>Drag to add a corner. Shift and drag to bend the edge.</source>
        <translation>Arrastre para añadir un vértice. Con Mayús, el lado se curva.</translation>
    </message>
    <message>
        <source>Click a part, or drag round several. R rectangle, C circle, T triangle, P polygon, D dimension, H hole</source>
        <translation>Haga clic en una parte o rodee varias. R rectángulo, C círculo, T triángulo, P polígono, D cota, H hueco</translation>
    </message>
    <message>
        <source>Double-click a dimension to change it. Drag to move, or drag a handle to resize. Arrow keys nudge.</source>
        <translation>Doble clic en una cota para cambiarla. Arrastre para mover, o un tirador para redimensionar. Las flechas desplazan.</translation>
    </message>
    <message>
        <source>Move dimension</source>
        <translation>Mover cota</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>click a corner</source>
        <translation>haga clic en una esquina</translation>
    </message>
    <message>
        <source>click the centre</source>
        <translation>haga clic en el centro</translation>
    </message>
    <message>
        <source>click its origin</source>
        <translation>haga clic en su origen</translation>
    </message>
    <message>
        <source>%1, or type %2</source>
        <translation>%1, o escriba %2</translation>
    </message>
    <message>
        <source>click the opposite corner</source>
        <translation>haga clic en la esquina opuesta</translation>
    </message>
    <message>
        <source>click how far it reaches</source>
        <translation>haga clic hasta donde llega</translation>
    </message>
    <message>
        <source>click the middle of the arc</source>
        <translation>haga clic en la mitad del arco</translation>
    </message>
    <message>
        <source>click a point on it</source>
        <translation>haga clic en un punto del borde</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Triangle: click a corner, or type its coordinates</source>
        <translation>Triángulo: haga clic en un vértice o escriba sus coordenadas</translation>
    </message>
    <message>
        <source>Triangle: click the third corner, or type its coordinates</source>
        <translation>Triángulo: haga clic en el tercer vértice o escriba sus coordenadas</translation>
    </message>
    <message>
        <source>Every axis is principal</source>
        <translation>Todo eje es principal</translation>
    </message>
    <message>
        <source>Error of the sums</source>
        <translation>Error de las sumas</translation>
    </message>
    <message>
        <source>“%1” must have the form NAME=VALUE.</source>
        <translation>«%1» debe tener la forma NOMBRE=VALOR.</translation>
    </message>
    <message>
        <source>%1 does not take the option --%2.</source>
        <translation>%1 no admite la opción --%2.</translation>
    </message>
    <message>
        <source>No file is given.</source>
        <translation>No se ha indicado ningún archivo.</translation>
    </message>
    <message>
        <source>%1 takes one file.</source>
        <translation>%1 admite un solo archivo.</translation>
    </message>
    <message>
        <source>Choose --json or --csv, not both.</source>
        <translation>Elija --json o --csv, no ambos.</translation>
    </message>
    <message>
        <source>Name the output with -o.</source>
        <translation>Indique la salida con -o.</translation>
    </message>
    <message>
        <source>No command is given.</source>
        <translation>No se ha indicado ninguna orden.</translation>
    </message>
    <message>
        <source>check takes a file and KEY=VALUE.</source>
        <translation>check necesita un archivo y KEY=VALUE.</translation>
    </message>
    <message>
        <source>Prints the results.</source>
        <translation>Muestra los resultados.</translation>
    </message>
    <message>
        <source>Writes the PDF report. OUT is a folder for several files.</source>
        <translation>Escribe el informe PDF. Con varios archivos, OUT es una carpeta.</translation>
    </message>
    <message>
        <source>Writes .section, .dxf, .svg, .png, .csv or .tex, by the extension.</source>
        <translation>Escribe .section, .dxf, .svg, .png, .csv o .tex, según la extensión.</translation>
    </message>
    <message>
        <source>Checks a hand result, and looks for the slip behind a wrong one.</source>
        <translation>Comprueba un resultado hecho a mano y, si es incorrecto, busca el fallo.</translation>
    </message>
    <message>
        <source>Finds parameters that meet the conditions.</source>
        <translation>Halla los parámetros que cumplen las condiciones.</translation>
    </message>
    <message>
        <source>Every command takes %1.</source>
        <translation>Todas las órdenes admiten %1.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>it is the input file</source>
        <translation>es el archivo de entrada</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>None of the usual slips gives that number.</source>
        <translation>Ninguno de los fallos habituales da ese número.</translation>
    </message>
    <message>
        <source>Centroids</source>
        <translation>Centroides</translation>
    </message>
    <message>
        <source>Second moments</source>
        <translation>Momentos de inercia</translation>
    </message>
    <message>
        <source>Principal axes</source>
        <translation>Ejes principales</translation>
    </message>
    <message>
        <source>Integration</source>
        <translation>Integración</translation>
    </message>
    <message>
        <source>Wires and solids</source>
        <translation>Alambres y sólidos</translation>
    </message>
    <message>
        <source>Centre of mass</source>
        <translation>Centro de masas</translation>
    </message>
    <message>
        <source>Bending and sizing</source>
        <translation>Flexión y dimensionado</translation>
    </message>
    <message>
        <source>Bracket with a hole</source>
        <translation>Ménsula con agujero</translation>
    </message>
    <message>
        <source>Plate with two cut-outs</source>
        <translation>Placa con dos recortes</translation>
    </message>
    <message>
        <source>Dam with a channel</source>
        <translation>Presa con galería</translation>
    </message>
    <message>
        <source>Teardrop</source>
        <translation>Lágrima</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Quadrant less a square</source>
        <translation>Cuadrante menos un cuadrado</translation>
    </message>
    <message>
        <source>Gable wall</source>
        <translation>Hastial</translation>
    </message>
    <message>
        <source>I with unequal flanges</source>
        <translation>Doble T de alas desiguales</translation>
    </message>
    <message>
        <source>I of three plates, with parameters</source>
        <translation>Doble T de tres chapas, con parámetros</translation>
    </message>
    <message>
        <source>T of two plates</source>
        <translation>T de dos chapas</translation>
    </message>
    <message>
        <source>Channel of three plates</source>
        <translation>U de tres chapas</translation>
    </message>
    <message>
        <source>Cast-iron beam</source>
        <translation>Viga de fundición</translation>
    </message>
    <message>
        <source>Flange with bolt holes</source>
        <translation>Brida con agujeros</translation>
    </message>
    <message>
        <source>Rolled I-section</source>
        <translation>Perfil laminado en I</translation>
    </message>
    <message>
        <source>Hollow section</source>
        <translation>Perfil hueco</translation>
    </message>
    <message>
        <source>Crossing bars that overlap</source>
        <translation>Barras cruzadas que se solapan</translation>
    </message>
    <message>
        <source>Unequal angle</source>
        <translation>Angular de lados desiguales</translation>
    </message>
    <message>
        <source>Stepped Z</source>
        <translation>Z escalonada</translation>
    </message>
    <message>
        <source>Z with turned axes</source>
        <translation>Z con ejes girados</translation>
    </message>
    <message>
        <source>Rolled angle</source>
        <translation>Angular laminado</translation>
    </message>
    <message>
        <source>Between two parabolas</source>
        <translation>Entre dos parábolas</translation>
    </message>
    <message>
        <source>Spandrel in four strips</source>
        <translation>Enjuta en cuatro franjas</translation>
    </message>
    <message>
        <source>Ellipse with a hole</source>
        <translation>Elipse con un hueco</translation>
    </message>
    <message>
        <source>Bent rod</source>
        <translation>Varilla doblada</translation>
    </message>
    <message>
        <source>Wire triangle</source>
        <translation>Triángulo de alambre</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Cono</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Semiesfera</translation>
    </message>
    <message>
        <source>Pulley, cut open</source>
        <translation>Polea seccionada</translation>
    </message>
    <message>
        <source>Volume from measured slice areas</source>
        <translation>Volumen a partir de secciones medidas</translation>
    </message>
    <message>
        <source>Plate of two metals</source>
        <translation>Placa de dos metales</translation>
    </message>
    <message>
        <source>Hanging plate</source>
        <translation>Placa suspendida</translation>
    </message>
    <message>
        <source>Plate on a pin and a roller</source>
        <translation>Placa con articulación y rodillo</translation>
    </message>
    <message>
        <source>T in bending</source>
        <translation>T en flexión</translation>
    </message>
    <message>
        <source>Z in skew bending</source>
        <translation>Z en flexión esviada</translation>
    </message>
    <message>
        <source>Timber beam with a steel plate</source>
        <translation>Viga de madera con chapa de acero</translation>
    </message>
    <message>
        <source>Rectangle to be sized</source>
        <translation>Rectángulo por dimensionar</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Search by title, topic or shape</source>
        <translation>Buscar por título, tema o forma</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>About Gyradius</source>
        <translation>Acerca de Gyradius</translation>
    </message>
    <message>
        <source>Draw a cross-section and see its exact properties.</source>
        <translation>Dibuje una sección y vea sus propiedades exactas.</translation>
    </message>
    <message>
        <source>Built with Qt, Qt Charts, dxflib, Eigen and JSON for Modern C++. Qt Charts and dxflib put this program under the GPL 3.0.</source>
        <translation>Hecho con Qt, Qt Charts, dxflib, Eigen y JSON for Modern C++. Qt Charts y dxflib sitúan este programa bajo la GPL 3.0.</translation>
    </message>
    <message>
        <source>The Spanish and German texts are model-translated.</source>
        <translation>Los textos en español y alemán están traducidos por un modelo.</translation>
    </message>
    <message>
        <source>A barred moment is about the centroid C, and a plain one about the axes drawn.</source>
        <translation>Un momento con barra se refiere al centroide C, y uno sin barra a los ejes dibujados.</translation>
    </message>
    <message>
        <source>Shapes and Formulas</source>
        <translation>Formas y fórmulas</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Guardar PDF…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Change title block</source>
        <translation>Cambiar cajetín</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Asignatura</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>About the centroid</source>
        <translation>Respecto al centroide</translation>
    </message>
    <message>
        <source>About the origin</source>
        <translation>Respecto al origen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Sign convention</source>
        <translation>Convenio de signos</translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation>Dimensionado</translation>
    </message>
    <message>
        <source>Find parameters</source>
        <translation>Hallar parámetros</translation>
    </message>
    <message>
        <source>Chart a result against a parameter</source>
        <translation>Representar un resultado frente a un parámetro</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>sin usar</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>until</source>
        <translation>hasta que</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Working out the chart…</source>
        <translation>Calculando la gráfica…</translation>
    </message>
    <message>
        <source>Sizing varies parameters. Make one first: double-click a dimension and type b = 120.</source>
        <translation>El dimensionado varía parámetros. Cree uno primero: haga doble clic en una cota y escriba b = 120.</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>corte</translation>
    </message>
    <message>
        <source>N.A.</source>
        <translation>E.N.</translation>
    </message>
    <message>
        <source>Turns by %1°</source>
        <translation>Gira %1°</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Working out the section…</source>
        <translation>Calculando la sección…</translation>
    </message>
    <message>
        <source>A section, a DXF drawing or a table of corners</source>
        <translation>Una sección, un dibujo DXF o una tabla de vértices</translation>
    </message>
    <message>
        <source>Mohr circle</source>
        <translation>Círculo de Mohr</translation>
    </message>
    <message>
        <source>Moments against the angle</source>
        <translation>Momentos frente al ángulo</translation>
    </message>
    <message>
        <source>Parallel-axis theorem</source>
        <translation>Teorema de Steiner</translation>
    </message>
    <message>
        <source>Error of the strips</source>
        <translation>Error de las franjas</translation>
    </message>
    <message>
        <source>Solid of revolution</source>
        <translation>Sólido de revolución</translation>
    </message>
    <message>
        <source>Hanging body</source>
        <translation>Cuerpo suspendido</translation>
    </message>
    <message>
        <source>Drag to turn the view</source>
        <translation>Arrastre para girar la vista</translation>
    </message>
    <message>
        <source>Hidden for practice</source>
        <translation>Oculto para practicar</translation>
    </message>
    <message>
        <source>No area to chart yet</source>
        <translation>Aún no hay área que representar</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Looking for the slip…</source>
        <translation>Buscando el fallo…</translation>
    </message>
    <message>
        <source>Or: %1</source>
        <translation>O bien: %1</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>The exact value is %1.</source>
        <translation>El valor exacto es %1.</translation>
    </message>
    <message>
        <source>Not right yet</source>
        <translation>Aún no es correcto</translation>
    </message>
    <message>
        <source>Bulge</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Paste a table from a spreadsheet to replace the corners</source>
        <translation>Pegue una tabla de una hoja de cálculo para sustituir los vértices</translation>
    </message>
    <message>
        <source>Paste corners</source>
        <translation>Pegar vértices</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Change: %1</source>
        <translation>Cambiar: %1</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Acero</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Aluminio</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Latón</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Cobre</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Fundición</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Hormigón</translation>
    </message>
    <message>
        <source>Timber</source>
        <translation>Madera</translation>
    </message>
    <message>
        <source>Acrylic</source>
        <translation>Metacrilato</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>A number, or a formula of x and y</source>
        <translation>Un número o una fórmula en x e y</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espesor</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>Módulo</translation>
    </message>
    <message>
        <source>Only the ratios between the parts matter</source>
        <translation>Solo importan las proporciones entre las partes</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Add parameter</source>
        <translation>Añadir parámetro</translation>
    </message>
    <message>
        <source>Use a parameter in any field or dimension. Typing b = 120 there makes one too.</source>
        <translation>Use un parámetro en cualquier campo o cota. Escribir allí b = 120 también crea uno.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Remove parameter</source>
        <translation>Quitar parámetro</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>Reflejada</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>the origin</source>
        <translation>el origen</translation>
    </message>
    <message>
        <source>Stays with %1.</source>
        <translation>Se mantiene con %1.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Show as diameter</source>
        <translation>Mostrar como diámetro</translation>
    </message>
    <message>
        <source>Select a part to see its sizes and position.</source>
        <translation>Seleccione una parte para ver sus medidas y su posición.</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) selected.</source>
        <translation>
            <numerusform>%n parte seleccionada.</numerusform>
            <numerusform>%n partes seleccionadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Reordenar</translation>
    </message>
    <message>
        <source>%1 (hole)</source>
        <translation>%1 (hueco)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message numerus="yes">
        <source>And %n more warning(s).</source>
        <translation>
            <numerusform>Y %n aviso más.</numerusform>
            <numerusform>Y %n avisos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Area, centroid and second moments appear here as you draw.</source>
        <translation>El área, el centroide y los momentos de inercia aparecen aquí al dibujar.</translation>
    </message>
    <message>
        <source>The results are hidden for practice. Work them out, then use the Check tab.</source>
        <translation>Los resultados están ocultos para practicar. Calcúlelos y use luego la pestaña Comprobar.</translation>
    </message>
    <message>
        <source>Writing the steps…</source>
        <translation>Escribiendo los pasos…</translation>
    </message>
    <message>
        <source>The steps are hidden for practice.</source>
        <translation>Los pasos están ocultos para practicar.</translation>
    </message>
    <message>
        <source>The worked solution appears here as you draw.</source>
        <translation>La solución paso a paso aparece aquí al dibujar.</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Quitar: %1</translation>
    </message>
    <message>
        <source>At the centroid</source>
        <translation>En el centroide</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Eje</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Force unit</source>
        <translation>Unidad de fuerza</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Kern</source>
        <translation>Núcleo central</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Punto de medida %1</translation>
    </message>
    <message>
        <source>Shear cut</source>
        <translation>Corte para cortante</translation>
    </message>
    <message>
        <source>Select a part to set its material, density and thickness.</source>
        <translation>Seleccione una parte para fijar su material, densidad y espesor.</translation>
    </message>
    <message>
        <source>Point mass %1</source>
        <translation>Masa puntual %1</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Hanging point %1</source>
        <translation>Punto de suspensión %1</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Articulación</translation>
    </message>
    <message>
        <source>Roller</source>
        <translation>Rodillo</translation>
    </message>
    <message>
        <source>the folder for temporary files is full or locked</source>
        <translation>la carpeta de archivos temporales está llena o bloqueada</translation>
    </message>
    <message>
        <source>Section properties</source>
        <translation>Propiedades de la sección</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d &apos;de&apos; MMMM &apos;de&apos; yyyy</translation>
    </message>
    <message>
        <source>Further views</source>
        <translation>Otras vistas</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Right triangle</source>
        <translation>Triángulo rectángulo</translation>
    </message>
    <message>
        <source>Isosceles triangle</source>
        <translation>Triángulo isósceles</translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation>Trapecio</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Regular polygon</source>
        <translation>Polígono regular</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Semicircle</source>
        <translation>Semicírculo</translation>
    </message>
    <message>
        <source>Quarter circle</source>
        <translation>Cuarto de círculo</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>Acuerdo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Semi-ellipse</source>
        <translation>Semielipse</translation>
    </message>
    <message>
        <source>Quarter ellipse</source>
        <translation>Cuarto de elipse</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sector</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Segmento</translation>
    </message>
    <message>
        <source>Parabola</source>
        <translation>Parábola</translation>
    </message>
    <message>
        <source>Semi-parabola</source>
        <translation>Semiparábola</translation>
    </message>
    <message>
        <source>Spandrel</source>
        <translation>Enjuta</translation>
    </message>
    <message>
        <source>Between curves</source>
        <translation>Entre curvas</translation>
    </message>
    <message>
        <source>I-section</source>
        <translation>Perfil en I</translation>
    </message>
    <message>
        <source>Tee</source>
        <translation>Perfil en T</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Perfil en U</translation>
    </message>
    <message>
        <source>Z-section</source>
        <translation>Perfil en Z</translation>
    </message>
    <message>
        <source>Angle section</source>
        <translation>Angular</translation>
    </message>
    <message>
        <source>Box section</source>
        <translation>Perfil en cajón</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Tubo</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Wire path</source>
        <translation>Alambre poligonal</translation>
    </message>
    <message>
        <source>Wire arc</source>
        <translation>Arco de alambre</translation>
    </message>
    <message>
        <source>Wire curve</source>
        <translation>Curva de alambre</translation>
    </message>
    <message>
        <source>Semi-axis</source>
        <translation>Semieje</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Base superior</translation>
    </message>
    <message>
        <source>Half width</source>
        <translation>Semiancho</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Canto</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Lados</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Acuerdo</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desfase</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>Flange</source>
        <translation>Ala</translation>
    </message>
    <message>
        <source>Web</source>
        <translation>Alma</translation>
    </message>
    <message>
        <source>Toe</source>
        <translation>Borde</translation>
    </message>
    <message>
        <source>Inner corner</source>
        <translation>Esquina interior</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abertura</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>Alineada</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>wire %1</source>
        <translation>alambre %1</translation>
    </message>
    <message>
        <source>part %1</source>
        <translation>parte %1</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n edge(s) on no closed outline.</source>
        <translation>
            <numerusform>Se omitió %n lado fuera de todo contorno cerrado.</numerusform>
            <numerusform>Se omitieron %n lados fuera de todo contorno cerrado.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n edge(s) dividing the area.</source>
        <translation>
            <numerusform>Se omitió %n lado que divide el área.</numerusform>
            <numerusform>Se omitieron %n lados que dividen el área.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) on hidden layers.</source>
        <translation>
            <numerusform>Se omitió %n objeto de capas ocultas.</numerusform>
            <numerusform>Se omitieron %n objetos de capas ocultas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) out of the drawing plane.</source>
        <translation>
            <numerusform>Se omitió %n objeto fuera del plano del dibujo.</numerusform>
            <numerusform>Se omitieron %n objetos fuera del plano del dibujo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n row(s) of text or totals.</source>
        <translation>
            <numerusform>Se omitió %n fila de texto o totales.</numerusform>
            <numerusform>Se omitieron %n filas de texto o totales.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) of the type %1.</source>
        <translation>
            <numerusform>Se omitió %n objeto del tipo %1.</numerusform>
            <numerusform>Se omitieron %n objetos del tipo %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a number or a formula.</source>
        <translation>Escriba un número o una fórmula.</translation>
    </message>
    <message>
        <source>“%1” is unfinished.</source>
        <translation>«%1» está sin terminar.</translation>
    </message>
    <message>
        <source>The formula is longer than the limit of %1 characters.</source>
        <translation>La fórmula supera el límite de %1 caracteres.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of arguments.</source>
        <translation>%1 tiene un número incorrecto de argumentos.</translation>
    </message>
    <message>
        <source>There is no parameter “%1”.</source>
        <translation>No existe el parámetro «%1».</translation>
    </message>
    <message>
        <source>There is no function “%1”. Write * for times.</source>
        <translation>No existe la función «%1». Escriba * para multiplicar.</translation>
    </message>
    <message>
        <source>“%1” cannot name a parameter. Start with a letter, and avoid pi and the names of functions.</source>
        <translation>«%1» no sirve como nombre de parámetro. Empiece por una letra y evite pi y los nombres de funciones.</translation>
    </message>
    <message>
        <source>Parameters depend on each other in a cycle: %1.</source>
        <translation>Los parámetros dependen entre sí en un ciclo: %1.</translation>
    </message>
    <message>
        <source>“%1” has no finite value. It may divide by zero, or take the root of a negative number.</source>
        <translation>«%1» no tiene un valor finito. Quizá divide entre cero o toma la raíz de un número negativo.</translation>
    </message>
    <message>
        <source>The number is too large. The limit is %1.</source>
        <translation>El número es demasiado grande. El límite es %1.</translation>
    </message>
    <message>
        <source>The number is too small. The limit is %1.</source>
        <translation>El número es demasiado pequeño. El límite es %1.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Falta «%1».</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>Debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>It must not be negative.</source>
        <translation>No puede ser negativo.</translation>
    </message>
    <message>
        <source>It must be less than %1 to fit.</source>
        <translation>Debe ser menor que %1 para caber.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Debe ser como máximo %1.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Debe ser como mínimo %1.</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Debe ser un número entero.</translation>
    </message>
    <message>
        <source>The range is empty. Its two ends must differ.</source>
        <translation>El intervalo está vacío. Sus extremos deben ser distintos.</translation>
    </message>
    <message>
        <source>There are too few corners.</source>
        <translation>Hay muy pocos vértices.</translation>
    </message>
    <message>
        <source>The outline encloses no area, or crosses itself.</source>
        <translation>El contorno no encierra ningún área o se cruza consigo mismo.</translation>
    </message>
    <message>
        <source>The outline crosses itself.</source>
        <translation>El contorno se cruza consigo mismo.</translation>
    </message>
    <message>
        <source>The curve is undefined, infinite or broken near %1 = %2.</source>
        <translation>La curva no está definida, es infinita o se interrumpe cerca de %1 = %2.</translation>
    </message>
    <message>
        <source>The formula changes too fast to be followed exactly.</source>
        <translation>La fórmula varía demasiado rápido para seguirla con exactitud.</translation>
    </message>
    <message>
        <source>That does not fit. The corner needs two straight edges that are long enough.</source>
        <translation>No cabe. El vértice necesita dos lados rectos lo bastante largos.</translation>
    </message>
    <message>
        <source>Parts are attached to each other in a cycle.</source>
        <translation>Las partes están unidas entre sí en un ciclo.</translation>
    </message>
    <message>
        <source>It refers to a part or a point that does not exist.</source>
        <translation>Se refiere a una parte o un punto que no existe.</translation>
    </message>
    <message>
        <source>This dimension follows from others. Change one of those.</source>
        <translation>Esta cota se deduce de otras. Cambie una de ellas.</translation>
    </message>
    <message>
        <source>The parameter “%1” is still in use.</source>
        <translation>El parámetro «%1» sigue en uso.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Cancelado. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Any earlier version of it is unchanged.</source>
        <translation>No se puede escribir el archivo: %1. Si había una versión anterior, sigue intacta.</translation>
    </message>
    <message>
        <source>Edges pass too near each other to be resolved, so there are no results. Make them meet, or move them apart.</source>
        <translation>Hay lados demasiado próximos para distinguirlos, así que no hay resultados. Haga que coincidan o sepárelos.</translation>
    </message>
    <message>
        <source>No material is left, so there is no area.</source>
        <translation>No queda material, así que no hay área.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file is too large. The limit is %1 MB.</source>
        <translation>El archivo es demasiado grande. El límite es %1 MB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>No es un archivo de texto.</translation>
    </message>
    <message>
        <source>This is not valid JSON near “%1”. Check the commas, quotes and brackets.</source>
        <translation>El JSON no es válido cerca de «%1». Revise las comas, las comillas y los corchetes.</translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short, or lack a closing bracket.</source>
        <translation>El archivo termina antes de tiempo. Puede estar truncado o faltarle un corchete de cierre.</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>«%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>This is not a section file: “format” must be “gyradius-section”.</source>
        <translation>No es un archivo de sección: «format» debe ser «gyradius-section».</translation>
    </message>
    <message>
        <source>The file has format version %1, and this program reads up to version %2. Update Gyradius to open it.</source>
        <translation>El archivo tiene la versión de formato %1 y este programa lee hasta la %2. Actualice Gyradius para abrirlo.</translation>
    </message>
    <message>
        <source>A number or a formula is expected.</source>
        <translation>Se espera un número o una fórmula.</translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation>Se espera un texto entre comillas.</translation>
    </message>
    <message>
        <source>true or false is expected, without quotes.</source>
        <translation>Se espera true o false, sin comillas.</translation>
    </message>
    <message>
        <source>A list in [ ] is expected.</source>
        <translation>Se espera una lista entre [ ].</translation>
    </message>
    <message>
        <source>An object in { } is expected.</source>
        <translation>Se espera un objeto entre { }.</translation>
    </message>
    <message>
        <source>A point such as [10, 20] is expected.</source>
        <translation>Se espera un punto como [10, 20].</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» no es ninguno de estos: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a shape that can stand here.</source>
        <translation>«%1» no es una forma que pueda ir aquí.</translation>
    </message>
    <message>
        <source>There are too many parts. The limit is %1.</source>
        <translation>Hay demasiadas partes. El límite es %1.</translation>
    </message>
    <message>
        <source>There are too many edges. The limit is %1.</source>
        <translation>Hay demasiados lados. El límite es %1.</translation>
    </message>
    <message>
        <source>The file holds more values than the limits allow.</source>
        <translation>El archivo contiene más valores de los que permiten los límites.</translation>
    </message>
    <message>
        <source>The nesting is too deep, or refers to itself. The limit is %1 levels.</source>
        <translation>El anidamiento es demasiado profundo o se refiere a sí mismo. El límite es de %1 niveles.</translation>
    </message>
    <message>
        <source>This is a workbook or an archive. Save the table as CSV and open that.</source>
        <translation>Es un libro de cálculo o un archivo comprimido. Guarde la tabla como CSV y abra ese archivo.</translation>
    </message>
    <message>
        <source>This is not valid DXF: “%1” stands where a group code should.</source>
        <translation>El DXF no es válido: hay «%1» donde debería ir un código de grupo.</translation>
    </message>
    <message>
        <source>The drawing ends too early. The file may have been cut short.</source>
        <translation>El dibujo termina antes de tiempo. El archivo puede estar truncado.</translation>
    </message>
    <message>
        <source>The %1 is incomplete or inconsistent.</source>
        <translation>El objeto %1 está incompleto o es incoherente.</translation>
    </message>
    <message>
        <source>The block “%1” is not defined in the drawing.</source>
        <translation>El bloque «%1» no está definido en el dibujo.</translation>
    </message>
    <message>
        <source>The drawing has no closed outline, so there is no area. Gaps up to 0.5 % of its size are closed.</source>
        <translation>El dibujo no tiene ningún contorno cerrado, así que no hay área. Se cierran aberturas de hasta el 0,5 % de su tamaño.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>A coordinate is missing.</source>
        <translation>Falta una coordenada.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark may be a decimal mark or group thousands. Write the numbers without grouping, or add a fourth decimal.</source>
        <translation>«%1» es ambiguo: el signo puede separar decimales o millares. Escriba los números sin agrupar o añada un cuarto decimal.</translation>
    </message>
    <message>
        <source>It is ambiguous which two columns are the coordinates. Head them x and y.</source>
        <translation>No está claro qué dos columnas son las coordenadas. Encabécelas con x e y.</translation>
    </message>
    <message>
        <source>The row has %1 cells where %2 are expected. With decimal commas, separate the columns by semicolons.</source>
        <translation>La fila tiene %1 celdas y se esperan %2. Con comas decimales, separe las columnas con punto y coma.</translation>
    </message>
    <message>
        <source>No row holds two numbers, so there are no corners.</source>
        <translation>Ninguna fila contiene dos números, así que no hay vértices.</translation>
    </message>
    <message>
        <source>The file gives no unit, so millimetres are assumed.</source>
        <translation>El archivo no indica la unidad, así que se suponen milímetros.</translation>
    </message>
    <message>
        <source>Gaps in the outline were closed: %1, up to %2 wide.</source>
        <translation>Se cerraron aberturas del contorno: %1, de hasta %2 de ancho.</translation>
    </message>
    <message>
        <source>The axis of revolution cuts the area. Move it to an edge or beyond.</source>
        <translation>El eje de revolución corta el área. Llévelo a un borde o más allá.</translation>
    </message>
    <message>
        <source>The axis of revolution cuts the wire. Move it to an end or beyond.</source>
        <translation>El eje de revolución corta el alambre. Llévelo a un extremo o más allá.</translation>
    </message>
    <message>
        <source>The density is negative or undefined.</source>
        <translation>La densidad es negativa o no está definida.</translation>
    </message>
    <message>
        <source>The total mass is zero.</source>
        <translation>La masa total es cero.</translation>
    </message>
    <message>
        <source>This needs an area, and there are only wires.</source>
        <translation>Esto necesita un área y solo hay alambres.</translation>
    </message>
    <message>
        <source>The roller pushes through the pin, so the supports cannot hold the body.</source>
        <translation>La reacción del rodillo pasa por la articulación, así que los apoyos no pueden sostener el cuerpo.</translation>
    </message>
    <message>
        <source>“%1” is not a condition. Write it as LEFT = RIGHT.</source>
        <translation>«%1» no es una condición. Escríbala como IZQUIERDA = DERECHA.</translation>
    </message>
    <message>
        <source>Vary up to %1 parameters, and give as many conditions.</source>
        <translation>Varíe hasta %1 parámetros e indique otras tantas condiciones.</translation>
    </message>
    <message>
        <source>No solution was found, and nothing was changed.</source>
        <translation>No se encontró solución y no se ha cambiado nada.</translation>
    </message>
    <message>
        <source>This section has no result “%1”.</source>
        <translation>Esta sección no tiene el resultado «%1».</translation>
    </message>
    <message>
        <source>No density is given for %1, which counts as weightless.</source>
        <translation>No se indica densidad para %1, que se considera sin peso.</translation>
    </message>
    <message>
        <source>No modulus is given for %1, which counts as the reference material.</source>
        <translation>No se indica módulo para %1, que se considera del material de referencia.</translation>
    </message>
    <message>
        <source>A stress probe lies outside the material.</source>
        <translation>Un punto de medida queda fuera del material.</translation>
    </message>
    <message>
        <source>“at” has no effect along an axis that has an attachment.</source>
        <translation>«at» no tiene efecto a lo largo de un eje que tiene una unión.</translation>
    </message>
    <message>
        <source>%1 overlaps %2. The shared area counts once.</source>
        <translation>%1 se solapa con %2. El área común cuenta una vez.</translation>
    </message>
    <message>
        <source>The hole %1 reaches beyond the material or into another hole, and removes nothing there.</source>
        <translation>El hueco %1 sobresale del material o entra en otro hueco, y allí no quita nada.</translation>
    </message>
    <message>
        <source>The section is in %1 separate pieces.</source>
        <translation>La sección consta de %1 piezas separadas.</translation>
    </message>
    <message>
        <source>%1 is hidden, and left out of the results.</source>
        <translation>%1 está oculta y no cuenta en los resultados.</translation>
    </message>
    <message>
        <source>The key “%1” is not known. It is kept, but has no effect.</source>
        <translation>No se conoce la clave «%1». Se conserva, pero no tiene efecto.</translation>
    </message>
    <message>
        <source>Look near (%1; %2).</source>
        <translation>Mire cerca de (%1; %2).</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>clave %1</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perímetro</translation>
    </message>
    <message>
        <source>Centroid</source>
        <translation>Centroide</translation>
    </message>
    <message>
        <source>Maximum at that point</source>
        <translation>Máximo en ese punto</translation>
    </message>
    <message>
        <source>Minimum at that point</source>
        <translation>Mínimo en ese punto</translation>
    </message>
    <message>
        <source>Maximum second moment</source>
        <translation>Momento máximo</translation>
    </message>
    <message>
        <source>Radius of gyration</source>
        <translation>Radio de giro</translation>
    </message>
    <message>
        <source>Minimum second moment</source>
        <translation>Momento mínimo</translation>
    </message>
    <message>
        <source>Angle to axis 1</source>
        <translation>Ángulo al eje 1</translation>
    </message>
    <message>
        <source>First moment</source>
        <translation>Momento estático</translation>
    </message>
    <message>
        <source>Second moment</source>
        <translation>Momento de inercia</translation>
    </message>
    <message>
        <source>Product of inertia</source>
        <translation>Producto de inercia</translation>
    </message>
    <message>
        <source>Polar moment</source>
        <translation>Momento polar</translation>
    </message>
    <message>
        <source>Polar radius of gyration</source>
        <translation>Radio de giro polar</translation>
    </message>
    <message>
        <source>Wires</source>
        <translation>Alambres</translation>
    </message>
    <message>
        <source>Centroid of the outline</source>
        <translation>Centroide del contorno</translation>
    </message>
    <message>
        <source>Sum of strips, about the origin</source>
        <translation>Suma de franjas, respecto al origen</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Swept surface</source>
        <translation>Superficie barrida</translation>
    </message>
    <message>
        <source>End faces</source>
        <translation>Caras extremas</translation>
    </message>
    <message>
        <source>Surface swept by wires</source>
        <translation>Superficie de los alambres</translation>
    </message>
    <message>
        <source>Centroid of the solid</source>
        <translation>Centroide del sólido</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Reactions</source>
        <translation>Reacciones</translation>
    </message>
    <message>
        <source>Bending stress</source>
        <translation>Tensión de flexión</translation>
    </message>
    <message>
        <source>Highest stress</source>
        <translation>Tensión máxima</translation>
    </message>
    <message>
        <source>Lowest stress</source>
        <translation>Tensión mínima</translation>
    </message>
    <message>
        <source>Angle of the neutral axis</source>
        <translation>Ángulo del eje neutro</translation>
    </message>
    <message>
        <source>Stress at a probe</source>
        <translation>Tensión en un punto</translation>
    </message>
    <message>
        <source>First moment beyond the cut</source>
        <translation>Momento estático tras el corte</translation>
    </message>
    <message>
        <source>Width at the cut</source>
        <translation>Ancho en el corte</translation>
    </message>
    <message>
        <source>Transformed section</source>
        <translation>Sección homogeneizada</translation>
    </message>
    <message>
        <source>Section moduli</source>
        <translation>Módulos resistentes</translation>
    </message>
    <message>
        <source>Elastic, top</source>
        <translation>Elástico, superior</translation>
    </message>
    <message>
        <source>Elastic, bottom</source>
        <translation>Elástico, inferior</translation>
    </message>
    <message>
        <source>Elastic, right</source>
        <translation>Elástico, derecho</translation>
    </message>
    <message>
        <source>Elastic, left</source>
        <translation>Elástico, izquierdo</translation>
    </message>
    <message>
        <source>Plastic modulus</source>
        <translation>Módulo plástico</translation>
    </message>
    <message>
        <source>Equal-area line</source>
        <translation>Eje neutro plástico</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>Parts and centroid</source>
        <translation>Partes y centroide</translation>
    </message>
    <message>
        <source>Each part’s own second moments</source>
        <translation>Momentos de inercia propios de cada parte</translation>
    </message>
    <message>
        <source>Polar moment and radii of gyration</source>
        <translation>Momento polar y radios de giro</translation>
    </message>
    <message>
        <source>Mohr circle and principal axes</source>
        <translation>Círculo de Mohr y ejes principales</translation>
    </message>
    <message>
        <source>Sum of strips</source>
        <translation>Suma de franjas</translation>
    </message>
    <message>
        <source>Area that is taken away counts as negative.</source>
        <translation>El área que se quita cuenta como negativa.</translation>
    </message>
    <message>
        <source>Each strip sweeps a disc or a shell:</source>
        <translation>Cada franja genera un disco o una capa cilíndrica:</translation>
    </message>
    <message>
        <source>Correction: overlap of %1, counted twice</source>
        <translation>Corrección: solape de %1, contado dos veces</translation>
    </message>
    <message>
        <source>Correction: %1, where it lies outside the material</source>
        <translation>Corrección: %1, donde queda fuera del material</translation>
    </message>
    <message>
        <source>%1, taken away</source>
        <translation>%1, restado</translation>
    </message>
    <message>
        <source>%1 points right and %2 up. Angles run counter-clockwise from %1. The principal angle leads to the axis of the larger moment. Turning the axes by an angle turns the diameter of the Mohr circle by twice that angle. Tension is positive.</source>
        <translation>%1 apunta a la derecha; %2, hacia arriba. Los ángulos se miden desde %1 en sentido antihorario. El ángulo principal lleva al eje del momento mayor. Al girar los ejes un ángulo, el diámetro del círculo de Mohr gira el doble. La tracción es positiva.</translation>
    </message>
    <message>
        <source>You left out A·d² for %1.</source>
        <translation>Ha omitido A·d² para %1.</translation>
    </message>
    <message>
        <source>You left out the A·d² terms.</source>
        <translation>Ha omitido los términos A·d².</translation>
    </message>
    <message>
        <source>You measured d for %1 from the origin, not from the axis asked for.</source>
        <translation>Ha medido d para %1 desde el origen, no desde el eje pedido.</translation>
    </message>
    <message>
        <source>That is the value for another axis, or measured from another edge.</source>
        <translation>Ese es el valor para otro eje, o medido desde otro borde.</translation>
    </message>
    <message>
        <source>For %1 you used the formula about its base where the one about its centroid belongs.</source>
        <translation>Para %1 ha usado la fórmula respecto a la base en lugar de la del centroide.</translation>
    </message>
    <message>
        <source>You used the formulas about the base where those about the centroid belong.</source>
        <translation>Ha usado las fórmulas respecto a la base en lugar de las del centroide.</translation>
    </message>
    <message>
        <source>You swapped width and height for %1.</source>
        <translation>Ha intercambiado el ancho y la altura de %1.</translation>
    </message>
    <message>
        <source>You swapped width and height: the side across the axis is the one cubed.</source>
        <translation>Ha intercambiado el ancho y la altura: va al cubo el lado perpendicular al eje.</translation>
    </message>
    <message>
        <source>You added the holes. They must be subtracted.</source>
        <translation>Ha sumado los huecos. Hay que restarlos.</translation>
    </message>
    <message>
        <source>You left out the holes.</source>
        <translation>Ha omitido los huecos.</translation>
    </message>
    <message>
        <source>You counted all of %1, though some of it overlaps another part or lies outside the material.</source>
        <translation>Ha contado %1 por completo, aunque una zona se solapa con otra parte o queda fuera del material.</translation>
    </message>
    <message>
        <source>You misplaced the centroid of %1. Check which end it is measured from.</source>
        <translation>Ha situado mal el centroide de %1. Compruebe desde qué extremo se mide.</translation>
    </message>
    <message>
        <source>You misplaced the parts’ centroids. Check which end they are measured from.</source>
        <translation>Ha situado mal los centroides de las partes. Compruebe desde qué extremo se miden.</translation>
    </message>
    <message>
        <source>The product of inertia of %1 has the wrong sign.</source>
        <translation>El producto de inercia de %1 tiene el signo cambiado.</translation>
    </message>
    <message>
        <source>The product of inertia has the wrong sign.</source>
        <translation>El producto de inercia tiene el signo cambiado.</translation>
    </message>
    <message>
        <source>You mixed up θ and 2θ. The Mohr circle turns twice as far as the axes.</source>
        <translation>Ha confundido θ con 2θ. En el círculo de Mohr el giro es el doble que el de los ejes.</translation>
    </message>
    <message>
        <source>That belongs to the other principal axis. Axis 1 has the larger moment.</source>
        <translation>Eso corresponde al otro eje principal. El eje 1 tiene el momento mayor.</translation>
    </message>
    <message>
        <source>You mixed up the diameter and the radius of %1.</source>
        <translation>Ha confundido el diámetro y el radio de %1.</translation>
    </message>
    <message>
        <source>You mixed up diameters and radii.</source>
        <translation>Ha confundido diámetros y radios.</translation>
    </message>
    <message>
        <source>For %1 you used the formula of another shape.</source>
        <translation>Para %1 ha usado la fórmula de otra forma.</translation>
    </message>
    <message>
        <source>You used the formulas of other shapes.</source>
        <translation>Ha usado las fórmulas de otras formas.</translation>
    </message>
    <message>
        <source>The working is right, but the unit or the power of ten is not.</source>
        <translation>El cálculo es correcto, pero no la unidad o la potencia de diez.</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>Comprobar mi respuesta</translation>
    </message>
    <message>
        <source>Pin for Comparison</source>
        <translation>Fijar para comparar</translation>
    </message>
    <message>
        <source>Keeps this section as a ghost, and shows how each result changes</source>
        <translation>Conserva esta sección como silueta y muestra cuánto cambia cada resultado</translation>
    </message>
    <message>
        <source>Gives each part a density and a thickness, starting with steel</source>
        <translation>Da a cada parte una densidad y un espesor, empezando con acero</translation>
    </message>
    <message>
        <source>Add Point Mass</source>
        <translation>Añadir masa puntual</translation>
    </message>
    <message>
        <source>Click where the mass is</source>
        <translation>Haga clic donde está la masa</translation>
    </message>
    <message>
        <source>Hang from a Point</source>
        <translation>Colgar de un punto</translation>
    </message>
    <message>
        <source>Click the point to hang the body from</source>
        <translation>Haga clic en el punto del que colgar el cuerpo</translation>
    </message>
    <message>
        <source>The plumb lines from several points cross at the centre of gravity</source>
        <translation>Las verticales de varios puntos se cortan en el centro de gravedad</translation>
    </message>
    <message>
        <source>The reactions of a pin and a roller to the weight</source>
        <translation>Las reacciones de una articulación y un rodillo al peso</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalizar</translation>
    </message>
    <message>
        <source>Approximates the integrals by a sum</source>
        <translation>Aproxima las integrales con una suma</translation>
    </message>
    <message>
        <source>Draw a Wire</source>
        <translation>Dibujar un alambre</translation>
    </message>
    <message>
        <source>A bent rod, with its length and centroid</source>
        <translation>Una varilla doblada, con su longitud y su centroide</translation>
    </message>
    <message>
        <source>Volume and surface, by the theorems of Pappus</source>
        <translation>Volumen y superficie, por los teoremas de Pappus-Guldin</translation>
    </message>
    <message>
        <source>Draw the Axis of Revolution</source>
        <translation>Dibujar el eje de revolución</translation>
    </message>
    <message>
        <source>Click a point on the axis</source>
        <translation>Haga clic en un punto del eje</translation>
    </message>
    <message>
        <source>Click a second point on the axis</source>
        <translation>Haga clic en un segundo punto del eje</translation>
    </message>
    <message>
        <source>Add Stress Probe</source>
        <translation>Añadir punto de medida</translation>
    </message>
    <message>
        <source>Click where to read the stress</source>
        <translation>Haga clic donde quiera leer la tensión</translation>
    </message>
    <message>
        <source>The first moment Q and the width at a cut</source>
        <translation>El momento estático Q y el ancho en un corte</translation>
    </message>
    <message>
        <source>Finds the parameters that give the results you want, and charts a result against a parameter</source>
        <translation>Halla los parámetros que dan los resultados deseados y representa un resultado frente a un parámetro</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>«%1» ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>No se puede abrir «%1».</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Recuperando…</translation>
    </message>
    <message>
        <source>“%1” has been changed by another program since you opened it.</source>
        <translation>Otro programa ha modificado «%1» desde que lo abrió.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>“%1” cannot be saved.</source>
        <translation>No se puede guardar «%1».</translation>
    </message>
    <message>
        <source>&amp;Dimension</source>
        <translation>A&amp;cotar</translation>
    </message>
    <message>
        <source>Click an edge, an arc or two points. Double-click a dimension to change the section.</source>
        <translation>Haga clic en un lado, un arco o dos puntos. Un doble clic en una cota cambia la sección.</translation>
    </message>
    <message>
        <source>Dimension of a &amp;Kind</source>
        <translation>Cota de un &amp;tipo</translation>
    </message>
    <message>
        <source>Dimension &amp;All</source>
        <translation>Acotar t&amp;odo</translation>
    </message>
    <message>
        <source>Dimension all</source>
        <translation>Acotar todo</translation>
    </message>
    <message>
        <source>Dimension the Centroid</source>
        <translation>Acotar el centroide</translation>
    </message>
    <message>
        <source>Remove All Dimensions</source>
        <translation>Quitar todas las cotas</translation>
    </message>
    <message>
        <source>Scale Picture</source>
        <translation>Escalar imagen</translation>
    </message>
    <message>
        <source>First point</source>
        <translation>Primer punto</translation>
    </message>
    <message>
        <source>Scale the picture: click one end of a length that you know</source>
        <translation>Escalar la imagen: haga clic en un extremo de una longitud conocida</translation>
    </message>
    <message>
        <source>Scale the picture: click the other end</source>
        <translation>Escalar la imagen: haga clic en el otro extremo</translation>
    </message>
    <message>
        <source>Open Picture…</source>
        <translation>Abrir imagen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>A figure to draw over. You can also paste one.</source>
        <translation>Una figura sobre la que dibujar. También puede pegarla.</translation>
    </message>
    <message>
        <source>From two points and a length</source>
        <translation>A partir de dos puntos y una longitud</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Quitar imagen</translation>
    </message>
    <message>
        <source>Add picture</source>
        <translation>Añadir imagen</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>&amp;Dibujar</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Seleccionar</translation>
    </message>
    <message>
        <source>Select, move and resize</source>
        <translation>Seleccionar, mover y redimensionar</translation>
    </message>
    <message>
        <source>Curved shapes</source>
        <translation>Formas curvas</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Perfiles</translation>
    </message>
    <message>
        <source>Draw &amp;Holes</source>
        <translation>Dibujar &amp;huecos</translation>
    </message>
    <message>
        <source>New shapes cut material away</source>
        <translation>Las formas nuevas quitan material</translation>
    </message>
    <message>
        <source>Trace a Picture</source>
        <translation>Calcar una imagen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>Pa&amp;rte</translation>
    </message>
    <message>
        <source>Turn and Re&amp;peat</source>
        <translation>&amp;Girar y repetir</translation>
    </message>
    <message>
        <source>C&amp;orners</source>
        <translation>&amp;Vértices</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Re&amp;hacer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Past&amp;e</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Parts, a picture to trace, or a table of corners</source>
        <translation>Partes, una imagen para calcar o una tabla de vértices</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>D&amp;uplicar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Select Next Dimension</source>
        <translation>Seleccionar la cota siguiente</translation>
    </message>
    <message>
        <source>Then press Enter to change it</source>
        <translation>Después, pulse Intro para cambiarla</translation>
    </message>
    <message>
        <source>Copy Results</source>
        <translation>Copiar resultados</translation>
    </message>
    <message>
        <source>As text that pastes into a spreadsheet</source>
        <translation>Como texto para pegar en una hoja de cálculo</translation>
    </message>
    <message>
        <source>Copy Drawing</source>
        <translation>Copiar dibujo</translation>
    </message>
    <message>
        <source>Solid or Hole</source>
        <translation>Macizo o hueco</translation>
    </message>
    <message>
        <source>Turns the selected solids into holes, and holes into solids</source>
        <translation>Convierte en huecos los macizos seleccionados, y en macizos los huecos</translation>
    </message>
    <message>
        <source>Hide or Show</source>
        <translation>Ocultar o mostrar</translation>
    </message>
    <message>
        <source>A hidden part is left out of the results</source>
        <translation>Una parte oculta no cuenta en los resultados</translation>
    </message>
    <message>
        <source>Paint Earlier</source>
        <translation>Subir en la lista</translation>
    </message>
    <message>
        <source>A hole cuts only what stands before it in the list</source>
        <translation>Un hueco solo corta lo que le precede en la lista</translation>
    </message>
    <message>
        <source>Paint Later</source>
        <translation>Bajar en la lista</translation>
    </message>
    <message>
        <source>Release Attachments</source>
        <translation>Soltar uniones</translation>
    </message>
    <message>
        <source>Parts that were snapped together no longer follow each other</source>
        <translation>Las partes que se habían unido dejan de seguirse</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>Row Pattern</source>
        <translation>Patrón en fila</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Circular Pattern</source>
        <translation>Patrón circular</translation>
    </message>
    <message>
        <source>Quarter Turn Left</source>
        <translation>Cuarto de vuelta a la izquierda</translation>
    </message>
    <message>
        <source>Quarter Turn Right</source>
        <translation>Cuarto de vuelta a la derecha</translation>
    </message>
    <message>
        <source>Mirror Left to Right</source>
        <translation>Reflejar de izquierda a derecha</translation>
    </message>
    <message>
        <source>Mirror Top to Bottom</source>
        <translation>Reflejar de arriba abajo</translation>
    </message>
    <message>
        <source>First click a corner of a polygon, or its row in the table</source>
        <translation>Primero haga clic en un vértice de un polígono o en su fila de la tabla</translation>
    </message>
    <message>
        <source>Round Corner</source>
        <translation>Redondear vértice</translation>
    </message>
    <message>
        <source>Chamfer Corner</source>
        <translation>Achaflanar vértice</translation>
    </message>
    <message>
        <source>Add Corner</source>
        <translation>Añadir vértice</translation>
    </message>
    <message>
        <source>Remove Corner</source>
        <translation>Quitar vértice</translation>
    </message>
    <message>
        <source>Convert to Polygon</source>
        <translation>Convertir en polígono</translation>
    </message>
    <message>
        <source>Then each corner can be moved, rounded or chamfered</source>
        <translation>Después, cada vértice se puede mover, redondear o achaflanar</translation>
    </message>
    <message>
        <source>Move origin</source>
        <translation>Mover origen</translation>
    </message>
    <message>
        <source>Move Origin to a Point</source>
        <translation>Llevar el origen a un punto</translation>
    </message>
    <message>
        <source>Click the new origin, or type its coordinates</source>
        <translation>Haga clic en el nuevo origen o escriba sus coordenadas</translation>
    </message>
    <message>
        <source>Move Origin to the Centroid</source>
        <translation>Llevar el origen al centroide</translation>
    </message>
    <message>
        <source>Unit of the Drawing</source>
        <translation>Unidad del dibujo</translation>
    </message>
    <message>
        <source>Convert the numbers, so that the section keeps its size, or keep the numbers?</source>
        <translation>¿Convertir los números para que la sección conserve su tamaño, o mantener los números?</translation>
    </message>
    <message>
        <source>Convert: %1</source>
        <translation>Convertir: %1</translation>
    </message>
    <message>
        <source>Keep: %1</source>
        <translation>Mantener: %1</translation>
    </message>
    <message>
        <source>Change unit</source>
        <translation>Cambiar unidad</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se ha escrito %1</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nueva &amp;ventana</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Ejemplos</translation>
    </message>
    <message>
        <source>&amp;Examples…</source>
        <translation>&amp;Ejemplos…</translation>
    </message>
    <message>
        <source>Search the gallery of examples</source>
        <translation>Buscar en la galería de ejemplos</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>&amp;Informe…</translation>
    </message>
    <message>
        <source>Preview, save or print the report</source>
        <translation>Ver, guardar o imprimir el informe</translation>
    </message>
    <message>
        <source>Export P&amp;DF…</source>
        <translation>Exportar &amp;PDF…</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>Outline as DXF…</source>
        <translation>Contorno como DXF…</translation>
    </message>
    <message>
        <source>Drawing as SVG…</source>
        <translation>Dibujo como SVG…</translation>
    </message>
    <message>
        <source>Drawing as PNG…</source>
        <translation>Dibujo como PNG…</translation>
    </message>
    <message>
        <source>Results as CSV…</source>
        <translation>Resultados como CSV…</translation>
    </message>
    <message>
        <source>Solution as LaTeX…</source>
        <translation>Solución como LaTeX…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Cerrar ven&amp;tana</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Shapes and &amp;Formulas</source>
        <translation>Formas y &amp;fórmulas</translation>
    </message>
    <message>
        <source>&amp;About Gyradius</source>
        <translation>&amp;Acerca de Gyradius</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Parts and parameters</source>
        <translation>Partes y parámetros</translation>
    </message>
    <message>
        <source>Results and steps</source>
        <translation>Resultados y pasos</translation>
    </message>
    <message>
        <source>What to do next</source>
        <translation>Qué hacer ahora</translation>
    </message>
    <message>
        <source>Gyradius closed before this work was saved:</source>
        <translation>Gyradius se cerró antes de guardar este trabajo:</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Más tarde</translation>
    </message>
    <message>
        <source>Draw a section</source>
        <translation>Dibuje una sección</translation>
    </message>
    <message>
        <source>Choose a shape, then click on the grid or type its sizes. Press H to cut holes instead.</source>
        <translation>Elija una forma y haga clic en la rejilla o escriba sus medidas. Pulse H para cortar huecos.</translation>
    </message>
    <message>
        <source>No recovery copy can be kept, so save your work soon. %1</source>
        <translation>No se puede mantener una copia de recuperación; guarde su trabajo pronto. %1</translation>
    </message>
    <message>
        <source>Basic shapes</source>
        <translation>Formas básicas</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Órdenes</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Encuadrar</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Rulers</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Grid Pitch</source>
        <translation>Paso de la rejilla</translation>
    </message>
    <message>
        <source>Pitch, or 0 for automatic</source>
        <translation>Paso, o 0 para automático</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>Ellipse of Inertia</source>
        <translation>Elipse de inercia</translation>
    </message>
    <message>
        <source>Radius of Gyration</source>
        <translation>Radio de giro</translation>
    </message>
    <message>
        <source>The whole area as a thin strip with the same second moment</source>
        <translation>Toda el área como una franja delgada con el mismo momento de inercia</translation>
    </message>
    <message>
        <source>An axial force within it stresses every fibre the same way</source>
        <translation>Un axil dentro de él produce tensiones del mismo signo en todas las fibras</translation>
    </message>
    <message>
        <source>Unit of the Results</source>
        <translation>Unidad de los resultados</translation>
    </message>
    <message>
        <source>As in the Drawing</source>
        <translation>Como en el dibujo</translation>
    </message>
    <message>
        <source>Significant Figures</source>
        <translation>Cifras significativas</translation>
    </message>
    <message>
        <source>Axis Letters</source>
        <translation>Letras de los ejes</translation>
    </message>
    <message>
        <source>Sign of the Product of Inertia</source>
        <translation>Signo del producto de inercia</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language changes the next time Gyradius starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Gyradius.</translation>
    </message>
    <message>
        <source>Left Side</source>
        <translation>Lado izquierdo</translation>
    </message>
    <message>
        <source>Right Side</source>
        <translation>Lado derecho</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Restablecer disposición</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>Full screen with large type. A clicker reveals the steps.</source>
        <translation>Pantalla completa con letra grande. Un mando va mostrando los pasos.</translation>
    </message>
    <message>
        <source>Next Step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>Previous Step</source>
        <translation>Paso anterior</translation>
    </message>
    <message>
        <source>Scale %1. Unit of length: %2.</source>
        <translation>Escala %1. Unidad de longitud: %2.</translation>
    </message>
    <message>
        <source>“%1” is not understood from “%2” on. Write * for times, and numbers as 2.5 or 2 1/2.</source>
        <translation>«%1» no se entiende a partir de «%2». Escriba * para multiplicar y los números como 2.5 o 2 1/2.</translation>
    </message>
    <message>
        <source>--pick takes a point as X,Y, with decimal points.</source>
        <translation>--pick necesita un punto como X,Y, con puntos decimales.</translation>
    </message>
    <message>
        <source>FILE is a .section file, a .dxf drawing, a table of corners (.csv, .tsv, .txt, .dat, .wkt) or a folder of them.</source>
        <translation>FILE es un archivo .section, un dibujo .dxf, una tabla de vértices (.csv, .tsv, .txt, .dat, .wkt) o una carpeta con ellos.</translation>
    </message>
    <message>
        <source>A drawing or a table is read as these say: %1.</source>
        <translation>Estas opciones indican cómo leer un dibujo o una tabla: %1.</translation>
    </message>
    <message>
        <source>Click a piece to put it in or take it out, or double-click to keep it alone. The wheel zooms.</source>
        <translation>Un clic añade o quita una pieza, y un doble clic deja solo esa. La rueda acerca y aleja.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Multiplies every length. For a drawing at 2 : 1, type 1/2.</source>
        <translation>Multiplica todas las longitudes. Para un dibujo a 2 : 1, escriba 1/2.</translation>
    </message>
    <message>
        <source>Area %1</source>
        <translation>Área %1</translation>
    </message>
    <message>
        <source>No area</source>
        <translation>Sin área</translation>
    </message>
    <message>
        <source>Pieces of the drawing</source>
        <translation>Piezas del dibujo</translation>
    </message>
    <message>
        <source>The report could not be printed on “%1”. Check the printer, or save a PDF and print that.</source>
        <translation>No se pudo imprimir el informe en «%1». Revise la impresora, o guarde un PDF e imprímalo.</translation>
    </message>
    <message>
        <source>its name is not valid UTF-8</source>
        <translation>su nombre no es UTF-8 válido</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n dashed or dotted line(s).</source>
        <translation>
            <numerusform>Se omitió %n línea de trazos o de puntos.</numerusform>
            <numerusform>Se omitieron %n líneas de trazos o de puntos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n object(s) on layers for annotation.</source>
        <translation>
            <numerusform>Se omitió %n objeto en capas de anotación.</numerusform>
            <numerusform>Se omitieron %n objetos en capas de anotación.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n reference(s) to other files: %1.</source>
        <translation>
            <numerusform>Se omitió %n referencia a otros archivos: %1.</numerusform>
            <numerusform>Se omitieron %n referencias a otros archivos: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n row(s) of points that are not on the outline.</source>
        <translation>
            <numerusform>Se omitió %n fila de puntos ajenos al contorno.</numerusform>
            <numerusform>Se omitieron %n filas de puntos ajenos al contorno.</numerusform>
        </translation>
    </message>
    <message>
        <source>To choose otherwise, click pieces in the import preview, or use --pick X,Y.</source>
        <translation>Para elegir otra cosa, haga clic en las piezas de la vista previa, o use --pick X,Y.</translation>
    </message>
    <message>
        <source>The picture is too large. The limit is %1 megapixels.</source>
        <translation>La imagen es demasiado grande. El límite es de %1 megapíxeles.</translation>
    </message>
    <message>
        <source>The file type “%1” is not known. Use .section, .dxf, .csv, .tsv, .txt, .dat or .wkt.</source>
        <translation>No se conoce el tipo de archivo «%1». Use .section, .dxf, .csv, .tsv, .txt, .dat o .wkt.</translation>
    </message>
    <message>
        <source>This is a DWG drawing. In your CAD program, save it as DXF and open that.</source>
        <translation>Es un dibujo DWG. Guárdelo como DXF en su programa de CAD y abra ese archivo.</translation>
    </message>
    <message>
        <source>The shape is stored as a %1, which cannot be read. In your CAD program, explode it into lines and arcs.</source>
        <translation>La forma está guardada como %1, que no se puede leer. Descompóngala en líneas y arcos en su programa de CAD.</translation>
    </message>
    <message>
        <source>The only closed outlines are on layers that are off, frozen or not plotted: %1. Tick them in the import preview, or name them with --layers.</source>
        <translation>Los únicos contornos cerrados están en capas apagadas, inutilizadas o que no se trazan: %1. Márquelas en la vista previa, o nómbrelas con --layers.</translation>
    </message>
    <message>
        <source>The drawing only refers to other files: %1. Open those, or bind them in your CAD program.</source>
        <translation>El dibujo solo remite a otros archivos: %1. Ábralos, o únalos en su programa de CAD.</translation>
    </message>
    <message>
        <source>The drawing has no lines, arcs or curves, so there is no area.</source>
        <translation>El dibujo no tiene líneas, arcos ni curvas, así que no hay área.</translation>
    </message>
    <message>
        <source>The picked point lies in no closed outline.</source>
        <translation>El punto elegido no está dentro de ningún contorno cerrado.</translation>
    </message>
    <message>
        <source>A section file is read as it stands. --pick, --layers, --scale and --file-unit are for drawings and tables.</source>
        <translation>Un archivo de sección se lee tal cual. --pick, --layers, --scale y --file-unit son para dibujos y tablas.</translation>
    </message>
    <message>
        <source>This is not a WKT polygon near “%1”.</source>
        <translation>Cerca de «%1», esto no es un polígono WKT.</translation>
    </message>
    <message>
        <source>The outer rectangle was taken for the sheet’s border, and left out.</source>
        <translation>El rectángulo exterior se tomó por el marco de la hoja y se dejó fuera.</translation>
    </message>
    <message>
        <source>Outlines that look like other views or lettering were left out: %1.</source>
        <translation>Se dejaron fuera contornos que parecen otras vistas o rótulos: %1.</translation>
    </message>
    <message>
        <source>%1 separate outlines were taken together as one section.</source>
        <translation>%1 contornos separados se tomaron juntos como una sección.</translation>
    </message>
    <message>
        <source>An outline is only partly hatched, and all of it was taken as material.</source>
        <translation>Un contorno está rayado solo en parte, y se tomó entero como material.</translation>
    </message>
    <message>
        <source>Only what is hatched or filled was taken as material.</source>
        <translation>Solo se tomó como material lo que está rayado o relleno.</translation>
    </message>
    <message>
        <source>An outline within the section was taken as a mark, and cuts no hole.</source>
        <translation>Un contorno dentro de la sección se tomó por una marca, y no abre ningún hueco.</translation>
    </message>
    <message>
        <source>An outline that may not be an edge was taken as a hole.</source>
        <translation>Un contorno que quizá no sea un borde se tomó por un hueco.</translation>
    </message>
    <message>
        <source>An outline round the section is not closed, so what lies within it was taken as the material. If those are its holes, close it in your CAD program.</source>
        <translation>Un contorno que rodea la sección no está cerrado, así que lo que contiene se tomó como material. Si son sus huecos, ciérrelo en su programa de CAD.</translation>
    </message>
    <message>
        <source>Lines that overshoot their corners were trimmed to close an outline.</source>
        <translation>Se recortaron líneas que sobrepasan sus esquinas para cerrar un contorno.</translation>
    </message>
    <message>
        <source>An outline that crosses itself was left out. If it belongs to the section, mend it in your CAD program.</source>
        <translation>Se dejó fuera un contorno que se cruza consigo mismo. Si es de la sección, corríjalo en su programa de CAD.</translation>
    </message>
    <message>
        <source>A polyline’s width was taken for that of the pen, and not of a wall. If it is a wall, draw its two faces.</source>
        <translation>El ancho de una polilínea se tomó por el del trazo, y no por el de una pared. Si es una pared, dibuje sus dos caras.</translation>
    </message>
    <message>
        <source>Only dashed lines close an outline, so they were taken as edges.</source>
        <translation>Solo las líneas de trazos cierran un contorno, así que se tomaron como bordes.</translation>
    </message>
    <message>
        <source>The drawing does not lie in one plane, and was read in the plane that holds most of it. To be sure, export the section’s face alone.</source>
        <translation>El dibujo no está en un solo plano, y se leyó en el que contiene la mayor parte. Para asegurarse, exporte solo la cara de la sección.</translation>
    </message>
    <message>
        <source>Objects that are damaged or not defined were left out: %1. Compare the section with the drawing.</source>
        <translation>Se dejaron fuera objetos dañados o sin definir: %1. Compare la sección con el dibujo.</translation>
    </message>
    <message>
        <source>A %1 cannot be read, and was left out. If it is the section, explode it in your CAD program.</source>
        <translation>Un objeto de tipo %1 no se puede leer y se dejó fuera. Si es la sección, descompóngalo en su programa de CAD.</translation>
    </message>
    <message>
        <source>Blocks of rows that do not continue the outline were left out: %1. If they belong to it, remove the text between them.</source>
        <translation>Se dejaron fuera bloques de filas que no continúan el contorno: %1. Si son parte de él, quite el texto que los separa.</translation>
    </message>
    <message>
        <source>The rows before and after this text were joined into one outline. If they are separate, remove those that are not the section.</source>
        <translation>Las filas de antes y después de este texto se unieron en un contorno. Si van aparte, quite las que no son la sección.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways, and was taken as %2. If you meant thousands, leave the mark out.</source>
        <translation>«%1» se puede leer de dos maneras, y se tomó como %2. Si quería decir miles, quite el signo.</translation>
    </message>
    <message>
        <source>Sections, drawings, tables and pictures</source>
        <translation>Secciones, dibujos, tablas e imágenes</translation>
    </message>
    <message>
        <source>“%1” is a picture. Put it behind the drawing, to trace over it?</source>
        <translation>«%1» es una imagen. ¿Ponerla detrás del dibujo para calcarla?</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Calcar</translation>
    </message>
    <message>
        <source>To choose otherwise, tick layers in the import preview, or use --layers.</source>
        <translation>Para elegir otra cosa, marque capas en la vista previa, o use --layers.</translation>
    </message>
    <message>
        <source>To choose otherwise, set the scale in the import preview, or use --scale.</source>
        <translation>Para elegir otra cosa, fije la escala en la vista previa, o use --scale.</translation>
    </message>
    <message>
        <source>To choose otherwise, set it in the import preview, or use --file-unit.</source>
        <translation>Para elegir otra, fíjela en la vista previa, o use --file-unit.</translation>
    </message>
    <message>
        <source>Outlines within the section were left out, because their layers are named as annotation: %1.</source>
        <translation>Se dejaron fuera contornos dentro de la sección, porque sus capas tienen nombre de anotación: %1.</translation>
    </message>
    <message>
        <source>The drawing’s dimensions show %1 times what is drawn, so it was scaled by that.</source>
        <translation>Las cotas del dibujo muestran %1 veces lo dibujado, así que se escaló por ese factor.</translation>
    </message>
    <message>
        <source>By its header the section would be %1 across, which is unusual. The unit was taken as %2.</source>
        <translation>Según su cabecera, la sección mediría %1, lo que es inusual. Se tomó %2 como unidad.</translation>
    </message>
    <message>
        <source>Every size is fixed</source>
        <translation>Todas las medidas están fijadas</translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) not fixed</source>
        <translation>
            <numerusform>%n medida no está fijada</numerusform>
            <numerusform>%n medidas no están fijadas</numerusform>
        </translation>
    </message>
    <message>
        <source>Mirror Line</source>
        <translation>Eje de simetría</translation>
    </message>
    <message>
        <source>Give “%1” a value, and it becomes a parameter.</source>
        <translation>Dé un valor a «%1» y se convertirá en un parámetro.</translation>
    </message>
    <message>
        <source>This solid lies within the material, and adds nothing.</source>
        <translation>Este sólido queda dentro del material y no añade nada.</translation>
    </message>
    <message>
        <source>Make It a Hole</source>
        <translation>Convertir en hueco</translation>
    </message>
    <message>
        <source>Dimension: this one repeats those that are lit, and stands in brackets</source>
        <translation>Cota: esta repite las resaltadas y va entre paréntesis</translation>
    </message>
    <message>
        <source>Relate: click an edge, an arc or a point. Shift picks the middle of an edge.</source>
        <translation>Relacionar: haga clic en un lado, un arco o un punto. Mayús elige el punto medio de un lado.</translation>
    </message>
    <message>
        <source>Relate: click the other edge, arc or point</source>
        <translation>Relacionar: haga clic en el otro lado, arco o punto</translation>
    </message>
    <message>
        <source>Relate: choose the relation, or click another edge, arc or point</source>
        <translation>Relacionar: elija la relación o haga clic en otro lado, arco o punto</translation>
    </message>
    <message>
        <source>Drag to turn. Shift keeps to steps of 15°.</source>
        <translation>Arrastre para girar. Mayús mantiene pasos de 15°.</translation>
    </message>
    <message>
        <source>%1. Click to delete this relation.</source>
        <translation>%1. Haga clic para eliminar esta relación.</translation>
    </message>
    <message>
        <source>Delete relation</source>
        <translation>Eliminar relación</translation>
    </message>
    <message>
        <source>Relation deleted: %1</source>
        <translation>Relación eliminada: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>where they cross</source>
        <translation>donde se cortan</translation>
    </message>
    <message>
        <source>That is far from the size that was drawn.</source>
        <translation>Eso está lejos del tamaño dibujado.</translation>
    </message>
    <message>
        <source>Scale the Whole Sketch</source>
        <translation>Escalar todo el croquis</translation>
    </message>
    <message>
        <source>Bends the edge to the next corner: 1 is a semicircle, 0 is straight. Click for the radius.</source>
        <translation>Curva el lado hasta el siguiente vértice: 1 es un semicírculo, 0 es recto. Haga clic para ver el radio.</translation>
    </message>
    <message>
        <source>Add %1 = %2</source>
        <translation>Añadir %1 = %2</translation>
    </message>
    <message>
        <source>Coincident</source>
        <translation>Coincidente</translation>
    </message>
    <message>
        <source>Concentric</source>
        <translation>Concéntrico</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Igual</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Paralelo</translation>
    </message>
    <message>
        <source>Perpendicular</source>
        <translation>Perpendicular</translation>
    </message>
    <message>
        <source>On the arc</source>
        <translation>Sobre el arco</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangente</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Simétrico</translation>
    </message>
    <message>
        <source>These dimensions cannot all hold, with their relations: %1.</source>
        <translation>Estas cotas no pueden cumplirse todas con sus relaciones: %1.</translation>
    </message>
    <message>
        <source>That cannot hold together with the relations and the formulas.</source>
        <translation>Eso no puede cumplirse junto con las relaciones y las fórmulas.</translation>
    </message>
    <message>
        <source>These dimensions would turn the outline inside out: %1.</source>
        <translation>Estas cotas volverían el contorno del revés: %1.</translation>
    </message>
    <message>
        <source>Formulas set this dimension. Change them, or their parameters.</source>
        <translation>Esta cota la fijan fórmulas. Cámbielas, o cambie sus parámetros.</translation>
    </message>
    <message>
        <source>That follows already from the other relations and dimensions.</source>
        <translation>Eso ya se deduce de las demás relaciones y cotas.</translation>
    </message>
    <message>
        <source>There are too many driving dimensions and relations. The limit is %1.</source>
        <translation>Hay demasiadas cotas conductoras y relaciones. El límite es %1.</translation>
    </message>
    <message>
        <source>It has %1 points, and takes %2.</source>
        <translation>Tiene %1 puntos y necesita %2.</translation>
    </message>
    <message>
        <source>“%1” can be read in two ways. Add brackets, or * for times.</source>
        <translation>«%1» puede leerse de dos maneras. Añada paréntesis, o * para multiplicar.</translation>
    </message>
    <message>
        <source>“%1” cannot be solved for %2. Solve it by hand, or choose the other variable.</source>
        <translation>No se puede despejar %2 en «%1». Despéjela a mano o elija la otra variable.</translation>
    </message>
    <message>
        <source>The curves of %1 cross within the range, and the area on both sides counts.</source>
        <translation>Las curvas de %1 se cortan dentro del intervalo, y cuenta el área de ambos lados.</translation>
    </message>
    <message>
        <source>%1 (no. %2)</source>
        <translation>%1 (n.º %2)</translation>
    </message>
    <message>
        <source>Convert the loads, so that the stresses stay, or keep the numbers?</source>
        <translation>¿Convertir las cargas para que las tensiones no cambien, o mantener los números?</translation>
    </message>
    <message>
        <source>Only some moduli carry a unit. The others are taken in the drawing&apos;s units of force and length.</source>
        <translation>Solo algunos módulos llevan unidad. Los demás se toman en las unidades de fuerza y longitud del dibujo.</translation>
    </message>
    <message>
        <source>Centre Left to Right</source>
        <translation>Centrar en horizontal</translation>
    </message>
    <message>
        <source>Centre Top to Bottom</source>
        <translation>Centrar en vertical</translation>
    </message>
    <message>
        <source>Align Left Sides</source>
        <translation>Alinear a la izquierda</translation>
    </message>
    <message>
        <source>Align Right Sides</source>
        <translation>Alinear a la derecha</translation>
    </message>
    <message>
        <source>Align Tops</source>
        <translation>Alinear arriba</translation>
    </message>
    <message>
        <source>Align Bottoms</source>
        <translation>Alinear abajo</translation>
    </message>
    <message>
        <source>Select two or more parts. They line up with the first solid among them, and stay so.</source>
        <translation>Seleccione dos o más partes. Se alinean con el primer sólido de ellas y permanecen así.</translation>
    </message>
    <message>
        <source>Adds the dimensions and relations that the drawing still needs</source>
        <translation>Añade las cotas y relaciones que aún faltan en el dibujo</translation>
    </message>
    <message>
        <source>Re&amp;late</source>
        <translation>Re&amp;lacionar</translation>
    </message>
    <message>
        <source>Makes edges, arcs or points parallel, equal, tangent, symmetric and so on</source>
        <translation>Hace lados, arcos o puntos paralelos, iguales, tangentes, simétricos, etc.</translation>
    </message>
    <message>
        <source>Click a point on the mirror line</source>
        <translation>Haga clic en un punto del eje de simetría</translation>
    </message>
    <message>
        <source>Click above it for an upright line, or beside it for a level one</source>
        <translation>Haga clic encima para un eje vertical, o al lado para uno horizontal</translation>
    </message>
    <message>
        <source>Draw half of a symmetric section, and the other half follows</source>
        <translation>Dibuje la mitad de una sección simétrica y la otra mitad la sigue</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>Ali&amp;near</translation>
    </message>
    <message>
        <source>Its dimensions and relations hold it there. Change or delete one of them.</source>
        <translation>Sus cotas y relaciones lo mantienen ahí. Cambie o elimine una de ellas.</translation>
    </message>
    <message>
        <source>Of the arc to the next corner, negative if it is hollow. Click for the bulge.</source>
        <translation>Del arco hasta el siguiente vértice, negativo si es cóncavo. Haga clic para ver la curvatura.</translation>
    </message>
    <message>
        <source>Centred left to right</source>
        <translation>Centrado en horizontal</translation>
    </message>
    <message>
        <source>Centred top to bottom</source>
        <translation>Centrado en vertical</translation>
    </message>
    <message>
        <source>A CSV table holds no formulas. Use --letters with --json, or alone.</source>
        <translation>Una tabla CSV no contiene fórmulas. Use --letters con --json, o solo.</translation>
    </message>
    <message>
        <source>Prints the working.</source>
        <translation>Muestra el desarrollo.</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Derivations</source>
        <translation>Demostraciones</translation>
    </message>
    <message>
        <source>In letters</source>
        <translation>En forma literal</translation>
    </message>
    <message>
        <source>I in terms of a</source>
        <translation>Perfil I en función de a</translation>
    </message>
    <message>
        <source>Notched semicircle</source>
        <translation>Semicírculo con muesca</translation>
    </message>
    <message>
        <source>Triangle by strips</source>
        <translation>Triángulo por franjas</translation>
    </message>
    <message>
        <source>Spandrel by strips</source>
        <translation>Enjuta por franjas</translation>
    </message>
    <message>
        <source>Disc by rings</source>
        <translation>Círculo por anillos</translation>
    </message>
    <message>
        <source>Circular arc</source>
        <translation>Arco de circunferencia</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Problem sheet</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Se pide</translation>
    </message>
    <message>
        <source>The principle of moments</source>
        <translation>El teorema de los momentos</translation>
    </message>
    <message>
        <source>Each element of a uniform plate weighs in proportion to its area. Its moment about the upright axis is</source>
        <translation>Cada elemento de una placa uniforme pesa en proporción a su área. Su momento respecto al eje vertical es</translation>
    </message>
    <message>
        <source>The centroid is where the whole area has the same moment as all its elements together.</source>
        <translation>En el centroide, el área entera tiene el mismo momento que todos sus elementos juntos.</translation>
    </message>
    <message>
        <source>An integral over the whole is the sum of those over its parts, and each part has its own centroid.</source>
        <translation>Una integral sobre el conjunto es la suma de las integrales sobre sus partes, y cada parte tiene su propio centroide.</translation>
    </message>
    <message>
        <source>Divide by the area. The same holds for lengths and for masses.</source>
        <translation>Se divide entre el área. Lo mismo vale para longitudes y para masas.</translation>
    </message>
    <message>
        <source>The parallel-axis theorem</source>
        <translation>El teorema de Steiner</translation>
    </message>
    <message>
        <source>An element lies v from the centroidal axis, and so v + d from the parallel one.</source>
        <translation>Un elemento dista v del eje centroidal, y por tanto v + d del eje paralelo.</translation>
    </message>
    <message>
        <source>Multiply out. The distances of the centroid are the same for every element.</source>
        <translation>Se desarrolla. Las distancias del centroide son las mismas para todos los elementos.</translation>
    </message>
    <message>
        <source>A first moment about the centroid is zero. That is why one of the two axes must pass through it.</source>
        <translation>Un momento estático respecto al centroide es nulo. Por eso uno de los dos ejes debe pasar por él.</translation>
    </message>
    <message>
        <source>What remains is</source>
        <translation>Queda</translation>
    </message>
    <message>
        <source>The perpendicular-axis theorem</source>
        <translation>El teorema de los ejes perpendiculares</translation>
    </message>
    <message>
        <source>The polar moment takes each element’s distance from the point.</source>
        <translation>El momento polar toma la distancia de cada elemento al punto.</translation>
    </message>
    <message>
        <source>By Pythagoras,</source>
        <translation>Por Pitágoras,</translation>
    </message>
    <message>
        <source>So the sum is the same for any two perpendicular axes through that point.</source>
        <translation>Así, la suma es la misma para dos ejes perpendiculares cualesquiera por ese punto.</translation>
    </message>
    <message>
        <source>The product of inertia</source>
        <translation>El producto de inercia</translation>
    </message>
    <message>
        <source>The product takes both coordinates with their signs, so mirror images cancel.</source>
        <translation>El producto toma ambas coordenadas con su signo, de modo que los elementos simétricos se anulan.</translation>
    </message>
    <message>
        <source>Measure u and v from the centroid.</source>
        <translation>Se miden u y v desde el centroide.</translation>
    </message>
    <message>
        <source>Both first moments about the centroid are zero.</source>
        <translation>Los dos momentos estáticos respecto al centroide son nulos.</translation>
    </message>
    <message>
        <source>Turned axes</source>
        <translation>Ejes girados</translation>
    </message>
    <message>
        <source>The distance of an element from the turned axis is</source>
        <translation>La distancia de un elemento al eje girado es</translation>
    </message>
    <message>
        <source>Square it and integrate.</source>
        <translation>Se eleva al cuadrado y se integra.</translation>
    </message>
    <message>
        <source>In the double angle, that is</source>
        <translation>Con el ángulo doble, es</translation>
    </message>
    <message>
        <source>The product follows in the same way.</source>
        <translation>El producto se obtiene del mismo modo.</translation>
    </message>
    <message>
        <source>The Mohr circle</source>
        <translation>El círculo de Mohr</translation>
    </message>
    <message>
        <source>Take the formula for turned axes, and bring the mean of the two moments to the left.</source>
        <translation>En la fórmula de los ejes girados, la media de los dos momentos pasa a la izquierda.</translation>
    </message>
    <message>
        <source>The product about the turned axes is</source>
        <translation>El producto respecto a los ejes girados es</translation>
    </message>
    <message>
        <source>Square both and add. The angle drops out, and a circle remains.</source>
        <translation>Se elevan ambas al cuadrado y se suman. El ángulo desaparece y queda una circunferencia.</translation>
    </message>
    <message>
        <source>The moment is greatest and least where the product is zero.</source>
        <translation>El momento es máximo y mínimo donde el producto es nulo.</translation>
    </message>
    <message>
        <source>axis %1</source>
        <translation>eje %1</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Presents the files, or the sections in a folder, one after another.</source>
        <translation>Presenta los archivos, o las secciones de una carpeta, uno tras otro.</translation>
    </message>
    <message>
        <source>Type a result that you worked out by hand, as a number or a formula. If it is wrong, Gyradius looks for the slip.</source>
        <translation>Escriba un resultado calculado a mano, como número o fórmula. Si es incorrecto, Gyradius busca el error.</translation>
    </message>
    <message>
        <source>More figures, please</source>
        <translation>Más cifras, por favor</translation>
    </message>
    <message>
        <source>Change the question</source>
        <translation>Cambiar la pregunta</translation>
    </message>
    <message>
        <source>Find: %1</source>
        <translation>Se pide: %1</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>todo</translation>
    </message>
    <message>
        <source>was %1 (%2)</source>
        <translation>antes %1 (%2)</translation>
    </message>
    <message>
        <source>Tick what is asked, and only the working that leads there is shown</source>
        <translation>Marque lo que se pide, y solo se muestra el desarrollo que lleva a ello</translation>
    </message>
    <message>
        <source>First moments about the axes</source>
        <translation>Momentos estáticos respecto a los ejes</translation>
    </message>
    <message>
        <source>Moment of inertia about the %1 axis</source>
        <translation>Momento de inercia respecto al eje %1</translation>
    </message>
    <message>
        <source>Moment of inertia about the %2 axis</source>
        <translation>Momento de inercia respecto al eje %2</translation>
    </message>
    <message>
        <source>Product of inertia about the %1 and %2 axes</source>
        <translation>Producto de inercia respecto a los ejes %1 y %2</translation>
    </message>
    <message>
        <source>Polar moment about the origin</source>
        <translation>Momento polar respecto al origen</translation>
    </message>
    <message>
        <source>Radii of gyration about the %1 and %2 axes</source>
        <translation>Radios de giro respecto a los ejes %1 y %2</translation>
    </message>
    <message>
        <source>Moments of inertia about the centroidal axes</source>
        <translation>Momentos de inercia centroidales</translation>
    </message>
    <message>
        <source>Product of inertia about the centroidal axes</source>
        <translation>Producto de inercia centroidal</translation>
    </message>
    <message>
        <source>Polar moment about the centroid</source>
        <translation>Momento polar respecto al centroide</translation>
    </message>
    <message>
        <source>Radii of gyration about the centroidal axes</source>
        <translation>Radios de giro centroidales</translation>
    </message>
    <message>
        <source>Principal moments and axes</source>
        <translation>Momentos y ejes principales</translation>
    </message>
    <message>
        <source>Centre and radius of the Mohr circle</source>
        <translation>Centro y radio del círculo de Mohr</translation>
    </message>
    <message>
        <source>The sizes in the figure.</source>
        <translation>Las medidas de la figura.</translation>
    </message>
    <message>
        <source>Area and centroid</source>
        <translation>Área y centroide</translation>
    </message>
    <message>
        <source>About the centroidal axes</source>
        <translation>Respecto a los ejes centroidales</translation>
    </message>
    <message>
        <source>About the axes through the origin</source>
        <translation>Respecto a los ejes por el origen</translation>
    </message>
    <message>
        <source>Extreme fibres</source>
        <translation>Fibras extremas</translation>
    </message>
    <message>
        <source>Edges of the outline</source>
        <translation>Lados del contorno</translation>
    </message>
    <message>
        <source>Principle of moments: the moment of the whole is the sum of the moments of its parts.</source>
        <translation>Teorema de los momentos: el momento del conjunto es la suma de los momentos de sus partes.</translation>
    </message>
    <message>
        <source>The polar moment is the sum of the moments about two perpendicular axes.</source>
        <translation>El momento polar es la suma de los momentos respecto a dos ejes perpendiculares.</translation>
    </message>
    <message>
        <source>The section is symmetric, and the centroid lies on the line of symmetry.</source>
        <translation>La sección es simétrica, y el centroide está en el eje de simetría.</translation>
    </message>
    <message>
        <source>With an axis of symmetry, the product of inertia is zero.</source>
        <translation>Con un eje de simetría, el producto de inercia es nulo.</translation>
    </message>
    <message>
        <source>The last row stands for all the remaining parts.</source>
        <translation>La última fila representa todas las partes restantes.</translation>
    </message>
    <message>
        <source>The element is a thin strip between two curves:</source>
        <translation>El elemento es una franja delgada entre dos curvas:</translation>
    </message>
    <message>
        <source>The element is a thin sector at the angle ϕ. It is a triangle, with its centroid at two thirds of the radius.</source>
        <translation>El elemento es un sector delgado en el ángulo ϕ. Es un triángulo, con su centroide a dos tercios del radio.</translation>
    </message>
    <message>
        <source>The angle ϕ is measured from the middle of the arc, and u from its centre along that line:</source>
        <translation>El ángulo ϕ se mide desde la mitad del arco, y u desde su centro a lo largo de esa línea:</translation>
    </message>
    <message>
        <source>These integrals are taken in the part’s own axes.</source>
        <translation>Estas integrales se toman en los ejes propios de la parte.</translation>
    </message>
    <message>
        <source>piece %1 (%2)</source>
        <translation>trozo %1 (%2)</translation>
    </message>
    <message>
        <source>the piece from (%1; %2) to (%3; %4) (%5)</source>
        <translation>el trozo de (%1; %2) a (%3; %4) (%5)</translation>
    </message>
    <message>
        <source>The remaining parts</source>
        <translation>Las partes restantes</translation>
    </message>
    <message>
        <source>Vertical strips</source>
        <translation>Franjas verticales</translation>
    </message>
    <message>
        <source>Horizontal strips</source>
        <translation>Franjas horizontales</translation>
    </message>
    <message>
        <source>At the present sizes, your formula gives %1.</source>
        <translation>Con las medidas actuales, su fórmula da %1.</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>Leído como %1.</translation>
    </message>
    <message>
        <source>That is right for another result: %1 (%2).</source>
        <translation>Eso es correcto para otro resultado: %1 (%2).</translation>
    </message>
    <message>
        <source>You left out the modular ratio n.</source>
        <translation>Ha omitido la relación modular n.</translation>
    </message>
    <message>
        <source>That is too coarse to judge. Give at least three figures.</source>
        <translation>Es demasiado impreciso para juzgarlo. Dé al menos tres cifras.</translation>
    </message>
    <message>
        <source>Your formula gives the right number only at the present sizes.</source>
        <translation>Su fórmula solo da el número correcto con las medidas actuales.</translation>
    </message>
    <message>
        <source>Plastic section moduli</source>
        <translation>Módulos resistentes plásticos</translation>
    </message>
    <message>
        <source>Greatest tension and compression</source>
        <translation>Tracción y compresión máximas</translation>
    </message>
    <message>
        <source>Neutral axis</source>
        <translation>Eje neutro</translation>
    </message>
    <message>
        <source>Elastic section moduli</source>
        <translation>Módulos resistentes elásticos</translation>
    </message>
    <message>
        <source>Pure bending</source>
        <translation>Flexión pura</translation>
    </message>
    <message>
        <source>The material is elastic.</source>
        <translation>El material es elástico.</translation>
    </message>
    <message>
        <source>The stresses add up to no force, so the neutral axis passes through the centroid.</source>
        <translation>Las tensiones no suman fuerza alguna, así que el eje neutro pasa por el centroide.</translation>
    </message>
    <message>
        <source>Their moment is the bending moment.</source>
        <translation>Su momento es el momento flector.</translation>
    </message>
    <message>
        <source>The curvature drops out. This holds about a principal axis.</source>
        <translation>La curvatura desaparece. Esto vale respecto a un eje principal.</translation>
    </message>
    <message>
        <source>The first moment of the area beyond the cut, about the centroid:</source>
        <translation>El momento estático del área más allá del corte, respecto al centroide:</translation>
    </message>
    <message>
        <source>First moment and width at the cut</source>
        <translation>Momento estático y ancho en el corte</translation>
    </message>
    <message>
        <source>Rings and sectors need a circle or a sector, so the section is worked by its parts.</source>
        <translation>Los anillos y sectores requieren un círculo o un sector, así que la sección se calcula por partes.</translation>
    </message>
    <message>
        <source>Works the steps by integration, with an element that you can drag</source>
        <translation>Desarrolla los pasos por integración, con un elemento que puede arrastrar</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>Anillos</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sectores</translation>
    </message>
    <message>
        <source>The integrals are in the Steps tab.</source>
        <translation>Las integrales están en la pestaña Pasos.</translation>
    </message>
    <message>
        <source>Move element</source>
        <translation>Mover el elemento</translation>
    </message>
    <message>
        <source>Resultant at the pin</source>
        <translation>Resultante en la articulación</translation>
    </message>
    <message>
        <source>Its direction</source>
        <translation>Su dirección</translation>
    </message>
    <message>
        <source>Turn from point %1</source>
        <translation>Giro desde el punto %1</translation>
    </message>
    <message>
        <source>Mass and weight</source>
        <translation>Masa y peso</translation>
    </message>
    <message>
        <source>Reactions, as shares of the weight</source>
        <translation>Reacciones, como fracciones del peso</translation>
    </message>
    <message>
        <source>Angle of the hanging body</source>
        <translation>Ángulo del cuerpo colgado</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Of its middle plane, in front of the drawing</source>
        <translation>De su plano medio, por delante del dibujo</translation>
    </message>
    <message>
        <source>Each strip sweeps a thin shell:</source>
        <translation>Cada franja barre una capa delgada:</translation>
    </message>
    <message>
        <source>Each strip sweeps a disc, or a washer between an outer and an inner radius:</source>
        <translation>Cada franja barre un disco, o una arandela entre un radio exterior y otro interior:</translation>
    </message>
    <message>
        <source>Whole surface</source>
        <translation>Superficie total</translation>
    </message>
    <message>
        <source>Volume of the solid</source>
        <translation>Volumen del sólido</translation>
    </message>
    <message>
        <source>Whole surface of the solid</source>
        <translation>Superficie total del sólido</translation>
    </message>
    <message>
        <source>Mass and centre of mass of the solid</source>
        <translation>Masa y centro de masas del sólido</translation>
    </message>
    <message>
        <source>An element at the distance r from the axis travels along an arc, and sweeps a thin ring.</source>
        <translation>Un elemento a la distancia r del eje recorre un arco y barre un anillo delgado.</translation>
    </message>
    <message>
        <source>The angle is the same for all elements. The integral is the first moment about the axis.</source>
        <translation>El ángulo es el mismo para todos los elementos. La integral es el momento estático respecto al eje.</translation>
    </message>
    <message>
        <source>Area and centroid by strips</source>
        <translation>Área y centroide por franjas</translation>
    </message>
    <message>
        <source>Moments of inertia by strips</source>
        <translation>Momentos de inercia por franjas</translation>
    </message>
    <message>
        <source>Volume by strips</source>
        <translation>Volumen por franjas</translation>
    </message>
    <message>
        <source>Length of the wire</source>
        <translation>Longitud del alambre</translation>
    </message>
    <message>
        <source>Centroid of the wire</source>
        <translation>Centroide del alambre</translation>
    </message>
    <message>
        <source>What Is Asked…</source>
        <translation>Qué se pide…</translation>
    </message>
    <message>
        <source>Laying out the report…</source>
        <translation>Componiendo el informe…</translation>
    </message>
    <message>
        <source>These sections were changed during the presentation:</source>
        <translation>Estas secciones se modificaron durante la presentación:</translation>
    </message>
    <message>
        <source>Open Them</source>
        <translation>Abrirlas</translation>
    </message>
    <message>
        <source>In Letters</source>
        <translation>En forma literal</translation>
    </message>
    <message>
        <source>Shows every result and step exactly, in the parameters</source>
        <translation>Muestra cada resultado y cada paso de forma exacta, en los parámetros</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Notación</translation>
    </message>
    <message>
        <source>European: %1</source>
        <translation>Europea: %1</translation>
    </message>
    <message>
        <source>American: %1</source>
        <translation>Americana: %1</translation>
    </message>
    <message>
        <source>Large Chart</source>
        <translation>Gráfico grande</translation>
    </message>
    <message>
        <source>The Mohr circle takes half the window</source>
        <translation>El círculo de Mohr ocupa media ventana</translation>
    </message>
    <message>
        <source>While Presenting</source>
        <translation>Durante la presentación</translation>
    </message>
    <message>
        <source>Next Section</source>
        <translation>Sección siguiente</translation>
    </message>
    <message>
        <source>Previous Section</source>
        <translation>Sección anterior</translation>
    </message>
    <message>
        <source>%1: click where its lower left corner goes, or type x Tab y Enter</source>
        <translation>%1: haga clic donde va su esquina inferior izquierda, o escriba x Tab y Intro</translation>
    </message>
    <message>
        <source>Give either --count or --roster.</source>
        <translation>Indique --count o bien --roster.</translation>
    </message>
    <message>
        <source>--lightest takes --until, and no --vary.</source>
        <translation>--lightest requiere --until y no admite --vary.</translation>
    </message>
    <message>
        <source>mark takes a file and a table of answers.</source>
        <translation>mark requiere un archivo y una tabla de respuestas.</translation>
    </message>
    <message>
        <source>Finds the lightest rolled section that meets the conditions.</source>
        <translation>Busca el perfil laminado más ligero que cumple las condiciones.</translation>
    </message>
    <message>
        <source>Writes a problem set: sheets as .pdf, the key as .csv, Moodle’s .xml or a .zip for Canvas.</source>
        <translation>Escribe una serie de problemas: enunciados en .pdf, el solucionario en .csv, un .xml para Moodle o un .zip para Canvas.</translation>
    </message>
    <message>
        <source>Marks a table of answers.</source>
        <translation>Corrige una tabla de respuestas.</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation>Variante %1</translation>
    </message>
    <message>
        <source>Slips made most</source>
        <translation>Errores más frecuentes</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, fila %2</translation>
    </message>
    <message>
        <source>as above</source>
        <translation>como arriba</translation>
    </message>
    <message>
        <source>Type a number, or a sum such as 40*60/2.</source>
        <translation>Escriba un número, o una operación como 40*60/2.</translation>
    </message>
    <message>
        <source>This step is right, but it follows from an earlier cell that is wrong.</source>
        <translation>Este paso es correcto, pero parte de una casilla anterior que es errónea.</translation>
    </message>
    <message>
        <source>Not right yet.</source>
        <translation>Aún no es correcto.</translation>
    </message>
    <message>
        <source>Shear and torsion</source>
        <translation>Cortante y torsión</translation>
    </message>
    <message>
        <source>Two channels and a plate</source>
        <translation>Dos perfiles en U y una chapa</translation>
    </message>
    <message>
        <source>Glued T in shear</source>
        <translation>T encolada a cortante</translation>
    </message>
    <message>
        <source>Channel in torsion</source>
        <translation>Perfil en U a torsión</translation>
    </message>
    <message>
        <source>Hollow section in torsion</source>
        <translation>Perfil hueco a torsión</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>by the lightest of</source>
        <translation>por el más ligero de</translation>
    </message>
    <message>
        <source>Find the Lightest</source>
        <translation>Buscar el más ligero</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>with</source>
        <translation>con</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Calificaciones</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Class List</source>
        <translation>Lista de clase</translation>
    </message>
    <message>
        <source>marks</source>
        <translation>calificaciones</translation>
    </message>
    <message>
        <source>Table of Answers</source>
        <translation>Tabla de respuestas</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>Corrigiendo…</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>En blanco</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Very close.</source>
        <translation>Muy cerca.</translation>
    </message>
    <message>
        <source>Close.</source>
        <translation>Cerca.</translation>
    </message>
    <message>
        <source>The centroid leans towards the larger areas, and away from holes.</source>
        <translation>El centroide se acerca a las áreas mayores y se aleja de los huecos.</translation>
    </message>
    <message>
        <source>The centroid leans to where most of the material is.</source>
        <translation>El centroide se acerca a donde hay más material.</translation>
    </message>
    <message>
        <source>Your guess is %1 from the centroid, or %2 of the figure’s size.</source>
        <translation>Su estimación está a %1 del centroide, un %2 del tamaño de la figura.</translation>
    </message>
    <message>
        <source>The open section</source>
        <translation>La sección abierta</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Dificultad</translation>
    </message>
    <message>
        <source>Solved. Every cell is right.</source>
        <translation>Resuelto. Todas las casillas son correctas.</translation>
    </message>
    <message>
        <source>First guess: click where you think the centroid lies.</source>
        <translation>Primero estime: haga clic donde crea que está el centroide.</translation>
    </message>
    <message>
        <source>Fill in the cells, with numbers or sums such as 40*60/2. Enter checks one.</source>
        <translation>Rellene las casillas con números u operaciones como 40*60/2. Intro comprueba una.</translation>
    </message>
    <message>
        <source>%1 of %2 right</source>
        <translation>%1 de %2 correctas</translation>
    </message>
    <message>
        <source>Look for an axis of symmetry.</source>
        <translation>Busque un eje de simetría.</translation>
    </message>
    <message>
        <source>Read it from the figure.</source>
        <translation>Léalo en la figura.</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Pista</translation>
    </message>
    <message>
        <source>S&amp;how the Line</source>
        <translation>&amp;Mostrar la línea</translation>
    </message>
    <message>
        <source>New Figure</source>
        <translation>Nueva figura</translation>
    </message>
    <message>
        <source>Composite moments</source>
        <translation>Momentos de áreas compuestas</translation>
    </message>
    <message>
        <source>Products and principal axes</source>
        <translation>Productos y ejes principales</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>What the sheet says above the givens</source>
        <translation>Lo que dice la hoja antes de los datos</translation>
    </message>
    <message>
        <source>None, or such as b &gt; h; r &lt; h/4</source>
        <translation>Ninguna, o como b &gt; h; r &lt; h/4</translation>
    </message>
    <message>
        <source>Another seed gives other variants</source>
        <translation>Otra semilla da otras variantes</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>sheets</source>
        <translation>enunciados</translation>
    </message>
    <message>
        <source>Worked Solutions as PDF…</source>
        <translation>Soluciones desarrolladas en PDF…</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>soluciones</translation>
    </message>
    <message>
        <source>Key as CSV…</source>
        <translation>Solucionario en CSV…</translation>
    </message>
    <message>
        <source>key</source>
        <translation>solucionario</translation>
    </message>
    <message>
        <source>Empty Table for the Answers…</source>
        <translation>Tabla vacía para las respuestas…</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>respuestas</translation>
    </message>
    <message>
        <source>Moodle Question Bank…</source>
        <translation>Banco de preguntas de Moodle…</translation>
    </message>
    <message>
        <source>Canvas Package…</source>
        <translation>Paquete de Canvas…</translation>
    </message>
    <message>
        <source>Looking for variants…</source>
        <translation>Buscando variantes…</translation>
    </message>
    <message>
        <source>Writing the variants…</source>
        <translation>Escribiendo las variantes…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>For a list of values, type them under From with semicolons between them.</source>
        <translation>Para una lista de valores, escríbalos en «Desde» separados por punto y coma.</translation>
    </message>
    <message>
        <source>Rolled section</source>
        <translation>Perfil laminado</translation>
    </message>
    <message>
        <source>Load Your Own Table…</source>
        <translation>Cargar una tabla propia…</translation>
    </message>
    <message>
        <source>Forget It</source>
        <translation>Quitarla</translation>
    </message>
    <message>
        <source>A CSV table with the columns %1</source>
        <translation>Una tabla CSV con las columnas %1</translation>
    </message>
    <message>
        <source>All families</source>
        <translation>Todas las series</translation>
    </message>
    <message>
        <source>Click a heading to sort by it.</source>
        <translation>Haga clic en un encabezado para ordenar por él.</translation>
    </message>
    <message>
        <source>No size has that name. These are the nearest.</source>
        <translation>Ningún perfil se llama así. Estos son los más próximos.</translation>
    </message>
    <message>
        <source>Metric name</source>
        <translation>Nombre métrico</translation>
    </message>
    <message>
        <source>Find a rolled section</source>
        <translation>Buscar un perfil laminado</translation>
    </message>
    <message>
        <source>Hide the Results</source>
        <translation>Ocultar los resultados</translation>
    </message>
    <message>
        <source>Choose from the List…</source>
        <translation>Elegir de la lista…</translation>
    </message>
    <message>
        <source>Is your answer one of these?</source>
        <translation>¿Es su respuesta una de estas?</translation>
    </message>
    <message>
        <source>That is right for another result.</source>
        <translation>Eso es correcto para otro resultado.</translation>
    </message>
    <message>
        <source>Unit of length in the figure: %1.</source>
        <translation>Unidad de longitud en la figura: %1.</translation>
    </message>
    <message>
        <source>The dimensioned section</source>
        <translation>La sección acotada</translation>
    </message>
    <message>
        <source>Flange slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>A problem needs a question. Choose what is to be found.</source>
        <translation>Un problema necesita una pregunta. Elija qué hay que hallar.</translation>
    </message>
    <message>
        <source>“%1” is no comparison, such as b &gt; h.</source>
        <translation>«%1» no es una comparación como b &gt; h.</translation>
    </message>
    <message>
        <source>Nothing uses the parameter %1, so varying it changes nothing.</source>
        <translation>Nada usa el parámetro %1, así que variarlo no cambia nada.</translation>
    </message>
    <message>
        <source>The ranges allow too few variants that keep the section’s contacts: %1. Widen them, or vary more sizes.</source>
        <translation>Los intervalos admiten muy pocas variantes que conserven los contactos de la sección: %1. Amplíelos o varíe más medidas.</translation>
    </message>
    <message>
        <source>A problem set can have at most %1 variants.</source>
        <translation>Una serie de problemas admite como máximo %1 variantes.</translation>
    </message>
    <message>
        <source>The class list holds no names.</source>
        <translation>La lista de clase no contiene nombres.</translation>
    </message>
    <message>
        <source>The table needs a column headed “variant” or “name”.</source>
        <translation>La tabla necesita una columna «variante» o «nombre».</translation>
    </message>
    <message>
        <source>The table has no column of answers. Head them %1.</source>
        <translation>La tabla no tiene ninguna columna de respuestas. Titúlelas %1.</translation>
    </message>
    <message>
        <source>The table has no column headed “%1”.</source>
        <translation>La tabla no tiene ninguna columna «%1».</translation>
    </message>
    <message>
        <source>“%1” is not on the class list.</source>
        <translation>«%1» no está en la lista de clase.</translation>
    </message>
    <message>
        <source>“%1” is on the class list twice. Give the variant.</source>
        <translation>«%1» está dos veces en la lista de clase. Indique la variante.</translation>
    </message>
    <message>
        <source>Give the variant, or the class list that the sheets were made from.</source>
        <translation>Indique la variante, o la lista de clase con la que se hicieron las hojas.</translation>
    </message>
    <message>
        <source>This problem has no variant “%1”.</source>
        <translation>Este problema no tiene la variante «%1».</translation>
    </message>
    <message>
        <source>The class list gives this student variant %1.</source>
        <translation>La lista de clase asigna a esta persona la variante %1.</translation>
    </message>
    <message>
        <source>Line %1 has the same variant.</source>
        <translation>La línea %1 tiene la misma variante.</translation>
    </message>
    <message>
        <source>There is no rolled section “%1”. The nearest are %2.</source>
        <translation>No existe el perfil laminado «%1». Los más próximos son %2.</translation>
    </message>
    <message>
        <source>The section has no rolled part to replace.</source>
        <translation>La sección no tiene ningún perfil laminado que sustituir.</translation>
    </message>
    <message>
        <source>No size of %1 meets the conditions, and nothing was changed.</source>
        <translation>Ningún perfil de la serie %1 cumple las condiciones, y no se ha cambiado nada.</translation>
    </message>
    <message>
        <source>With the exact outline</source>
        <translation>Con el contorno exacto</translation>
    </message>
    <message>
        <source>Shear stress</source>
        <translation>Tensión tangencial</translation>
    </message>
    <message>
        <source>The outline has too many corners for a shear diagram. The other results hold.</source>
        <translation>El contorno tiene demasiados vértices para un diagrama de cortante. Los demás resultados son válidos.</translation>
    </message>
    <message>
        <source>No material joins the section across this level, so it carries no shear flow. The other results hold.</source>
        <translation>Ningún material une la sección a este nivel, así que no transmite flujo de cortante. Los demás resultados son válidos.</translation>
    </message>
    <message>
        <source>Greatest shear stress</source>
        <translation>Tensión tangencial máxima</translation>
    </message>
    <message>
        <source>Level of the greatest shear stress</source>
        <translation>Nivel de la tensión máxima</translation>
    </message>
    <message>
        <source>Bending and shear</source>
        <translation>Flexión y cortante</translation>
    </message>
    <message>
        <source>Stresses, neutral axis and section moduli</source>
        <translation>Tensiones, eje neutro y módulos resistentes</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Cortante</translation>
    </message>
    <message>
        <source>Shear flow</source>
        <translation>Flujo de cortante</translation>
    </message>
    <message>
        <source>Shear stress at the cut</source>
        <translation>Tensión tangencial en el corte</translation>
    </message>
    <message>
        <source>Shear flow and stress at the cut</source>
        <translation>Flujo y tensión tangencial en el corte</translation>
    </message>
    <message>
        <source>Torsion</source>
        <translation>Torsión</translation>
    </message>
    <message>
        <source>The outline is too intricate for torsion, which takes at most %1 edges and fewer with many thin walls. The other results hold.</source>
        <translation>El contorno es demasiado intrincado para la torsión, que admite como máximo %1 lados, y menos con muchas paredes delgadas. Los demás resultados son válidos.</translation>
    </message>
    <message>
        <source>Torsion constant</source>
        <translation>Constante de torsión</translation>
    </message>
    <message>
        <source>Shear centre</source>
        <translation>Centro de cortante</translation>
    </message>
    <message>
        <source>Shear area</source>
        <translation>Área de cortante</translation>
    </message>
    <message>
        <source>Warping constant</source>
        <translation>Constante de alabeo</translation>
    </message>
    <message>
        <source>Greatest torsional stress</source>
        <translation>Tensión de torsión máxima</translation>
    </message>
    <message>
        <source>Estimated relative error</source>
        <translation>Error relativo estimado</translation>
    </message>
    <message>
        <source>Torsion constant, shear centre, warping and the stress of a torque</source>
        <translation>Constante de torsión, centro de cortante, alabeo y la tensión de un momento torsor</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Torsor</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Fill in the tables of a fresh figure, cell by cell</source>
        <translation>Rellene las tablas de una figura nueva, casilla a casilla</translation>
    </message>
    <message>
        <source>&amp;Course</source>
        <translation>&amp;Curso</translation>
    </message>
    <message>
        <source>Rolled Section…</source>
        <translation>Perfil laminado…</translation>
    </message>
    <message>
        <source>By its name, such as IPE 300 or W14x38</source>
        <translation>Por su nombre, como IPE 300 o W14x38</translation>
    </message>
    <message>
        <source>Bending and Shear</source>
        <translation>Flexión y cortante</translation>
    </message>
    <message>
        <source>Shear Cut</source>
        <translation>Corte para cortante</translation>
    </message>
    <message>
        <source>Centre of Mass</source>
        <translation>Centro de masas</translation>
    </message>
    <message>
        <source>Solid of Revolution</source>
        <translation>Sólido de revolución</translation>
    </message>
    <message>
        <source>Centroid of the Outline</source>
        <translation>Centroide del contorno</translation>
    </message>
    <message>
        <source>Principal Axes</source>
        <translation>Ejes principales</translation>
    </message>
    <message>
        <source>This row has neither a name nor a variant.</source>
        <translation>Esta fila no tiene ni nombre ni variante.</translation>
    </message>
    <message>
        <source>Choose a size to see its shape.</source>
        <translation>Elija un perfil para ver su forma.</translation>
    </message>
    <message>
        <source>A name reads as “%1”, because the list’s encoding is not known. Save the list as CSV UTF-8.</source>
        <translation>Un nombre se lee como «%1» porque se desconoce la codificación de la lista. Guarde la lista como CSV UTF-8.</translation>
    </message>
    <message>
        <source>Check the sign</source>
        <translation>Revise el signo</translation>
    </message>
    <message>
        <source>It counts as a plain number in the file’s units.</source>
        <translation>Se toma como un número sin más en las unidades del archivo.</translation>
    </message>
    <message>
        <source>“%1” has %2 where %3 is wanted.</source>
        <translation>En «%1» hay %2 donde se espera %3.</translation>
    </message>
    <message>
        <source>In “%1”, %2 is the parameter and not the unit. Write * before it, or spell the unit out.</source>
        <translation>En «%1», %2 es el parámetro y no la unidad. Escriba * delante, o el nombre completo de la unidad.</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>un número sin unidad</translation>
    </message>
    <message>
        <source>a length</source>
        <translation>una longitud</translation>
    </message>
    <message>
        <source>an area</source>
        <translation>un área</translation>
    </message>
    <message>
        <source>a length cubed</source>
        <translation>una longitud al cubo</translation>
    </message>
    <message>
        <source>a second moment of area</source>
        <translation>un momento de inercia</translation>
    </message>
    <message>
        <source>an angle</source>
        <translation>un ángulo</translation>
    </message>
    <message>
        <source>a force</source>
        <translation>una fuerza</translation>
    </message>
    <message>
        <source>a moment</source>
        <translation>un momento</translation>
    </message>
    <message>
        <source>a force per length</source>
        <translation>una fuerza por unidad de longitud</translation>
    </message>
    <message>
        <source>a stress</source>
        <translation>una tensión</translation>
    </message>
    <message>
        <source>a mass</source>
        <translation>una masa</translation>
    </message>
    <message>
        <source>a mass per length</source>
        <translation>una masa por unidad de longitud</translation>
    </message>
    <message>
        <source>a density</source>
        <translation>una densidad</translation>
    </message>
    <message>
        <source>a power</source>
        <translation>una potencia</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>un tiempo</translation>
    </message>
    <message>
        <source>a quantity in %1</source>
        <translation>una magnitud en %1</translation>
    </message>
    <message>
        <source>%1, for comparison</source>
        <translation>%1, para comparar</translation>
    </message>
    <message>
        <source>Sizes that are not fixed</source>
        <translation>Medidas sin fijar</translation>
    </message>
    <message>
        <source>That is right but for the sign.</source>
        <translation>Es correcto salvo por el signo.</translation>
    </message>
    <message>
        <source>Leftmost fibre</source>
        <translation>Fibra extrema izquierda</translation>
    </message>
    <message>
        <source>Rightmost fibre</source>
        <translation>Fibra extrema derecha</translation>
    </message>
    <message>
        <source>Lowest fibre</source>
        <translation>Fibra extrema inferior</translation>
    </message>
    <message>
        <source>Highest fibre</source>
        <translation>Fibra extrema superior</translation>
    </message>
    <message>
        <source>Type its value. Enter makes it a dimension, and Escape leaves it free.</source>
        <translation>Escriba su valor. Intro lo convierte en cota y Esc lo deja libre.</translation>
    </message>
    <message>
        <source>The dashed lines show what can still move. Click to give it a dimension.</source>
        <translation>Las líneas discontinuas muestran lo que aún puede moverse. Haga clic para acotarlo.</translation>
    </message>
    <message>
        <source>No dimension can be proposed for this section. The coloured edges can still move.</source>
        <translation>No se puede proponer una cota para esta sección. Los bordes coloreados aún pueden moverse.</translation>
    </message>
    <message>
        <source>No longer tangent</source>
        <translation>Ya no es tangente</translation>
    </message>
    <message>
        <source>No longer on the origin</source>
        <translation>Ya no está en el origen</translation>
    </message>
    <message>
        <source>No longer in the middle</source>
        <translation>Ya no está en el medio</translation>
    </message>
    <message>
        <source>No longer joined</source>
        <translation>Ya no está unido</translation>
    </message>
    <message>
        <source>No longer horizontal</source>
        <translation>Ya no es horizontal</translation>
    </message>
    <message>
        <source>No longer vertical</source>
        <translation>Ya no es vertical</translation>
    </message>
    <message>
        <source>A size that you typed as %1 is now %2.</source>
        <translation>Una medida que escribió como %1 es ahora %2.</translation>
    </message>
    <message>
        <source>A snap gave way where the drawing is marked.</source>
        <translation>Un ajuste se soltó donde está marcado el dibujo.</translation>
    </message>
    <message>
        <source>Undo takes that back.</source>
        <translation>Deshacer lo revierte.</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, antes %2</translation>
    </message>
    <message>
        <source>Dimension: click where it goes, or click another arc or an edge for the distance from its centre</source>
        <translation>Cota: haga clic donde va, o en otro arco o un borde para la distancia desde su centro</translation>
    </message>
    <message>
        <source>Curves of the region</source>
        <translation>Curvas de la región</translation>
    </message>
    <message>
        <source>Equation %1</source>
        <translation>Ecuación %1</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>como %1</translation>
    </message>
    <message>
        <source>another equation</source>
        <translation>otra ecuación</translation>
    </message>
    <message>
        <source>type the equations, then click the area that you mean</source>
        <translation>escriba las ecuaciones y haga clic en el área que quiere</translation>
    </message>
    <message>
        <source>Write e^x as exp(x).</source>
        <translation>Escriba e^x como exp(x).</translation>
    </message>
    <message>
        <source>Give “%1” a value in a row of its own, as in %1 = 5.</source>
        <translation>Dé un valor a «%1» en una fila aparte, como %1 = 5.</translation>
    </message>
    <message>
        <source>A curve has too many bends to plot here. Zoom in.</source>
        <translation>Una curva tiene demasiadas ondas para trazarla aquí. Acerque la vista.</translation>
    </message>
    <message>
        <source>Click the area that you mean.</source>
        <translation>Haga clic en el área que quiere.</translation>
    </message>
    <message>
        <source>Type an equation of x and y in each row.</source>
        <translation>Escriba una ecuación en x e y en cada fila.</translation>
    </message>
    <message>
        <source>No area is closed yet. The axes are y = 0 and x = 0.</source>
        <translation>Aún no hay un área cerrada. Los ejes son y = 0 y x = 0.</translation>
    </message>
    <message>
        <source>Press Escape to finish, or click another area to add it too.</source>
        <translation>Pulse Esc para terminar, o haga clic en otra área para añadirla.</translation>
    </message>
    <message>
        <source>This centre line keeps parts centred. Delete releases them, and leaves them where they are.</source>
        <translation>Esta línea de centro mantiene las partes centradas. Supr las libera y las deja donde están.</translation>
    </message>
    <message>
        <source>click the middle of the arc, or a corner that it ends on</source>
        <translation>haga clic en el medio del arco, o en una esquina donde termina</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>No se puede escribir la salida: %1.</translation>
    </message>
    <message>
        <source>Region of a parabola and a line</source>
        <translation>Región entre una parábola y una recta</translation>
    </message>
    <message>
        <source>Show the chart</source>
        <translation>Mostrar el gráfico</translation>
    </message>
    <message>
        <source>Hide the chart</source>
        <translation>Ocultar el gráfico</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Plot and Choose the Area…</source>
        <translation>Trazar y elegir el área…</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Se pide</translation>
    </message>
    <message>
        <source>The crossings of the curves do not tell where the area ends. Draw a Region, which takes every branch of each equation, or give the range.</source>
        <translation>Los cruces de las curvas no indican dónde termina el área. Dibuje una Región, que toma todas las ramas de cada ecuación, o indique el intervalo.</translation>
    </message>
    <message>
        <source>“%1” is no equation of a curve, such as y = 2x - 4 or x = 3.</source>
        <translation>«%1» no es la ecuación de una curva, como y = 2x - 4 o x = 3.</translation>
    </message>
    <message>
        <source>“%1” cannot be solved for x or for y. Solve it by hand, and give each branch as an equation.</source>
        <translation>En «%1» no se puede despejar x ni y. Despeje a mano y dé cada rama como una ecuación.</translation>
    </message>
    <message>
        <source>There are too many curves. A region may have %1.</source>
        <translation>Hay demasiadas curvas. Una región puede tener %1.</translation>
    </message>
    <message>
        <source>The point lies on a curve. Choose one within the area.</source>
        <translation>El punto está sobre una curva. Elija uno dentro del área.</translation>
    </message>
    <message>
        <source>The point lies in no closed area. Choose another, or add a curve that closes this one. The axes count only if you give them, as y = 0 and x = 0.</source>
        <translation>El punto no está en ningún área cerrada. Elija otro o añada una curva que cierre esta. Los ejes solo cuentan si los indica, como y = 0 y x = 0.</translation>
    </message>
    <message>
        <source>The point lies in no closed area as far as the curves can be followed, which is for some 150 waves.</source>
        <translation>El punto no está en ningún área cerrada hasta donde se pueden seguir las curvas, que son unas 150 ondas.</translation>
    </message>
    <message>
        <source>Only the upper branch of “%1” is used, but another bounds the area too. A Region takes every branch.</source>
        <translation>Solo se usa la rama superior de «%1», pero otra también limita el área. Una Región toma todas las ramas.</translation>
    </message>
    <message>
        <source>Outlines on the layer “%1” were taken as another material within the section, and cut no holes. The section counts as one material.</source>
        <translation>Los contornos de la capa «%1» se tomaron como otro material dentro de la sección y no forman huecos. La sección cuenta como un solo material.</translation>
    </message>
    <message>
        <source>A later part of another material covers all of %1, whose material therefore counts for nothing. To keep it, put it after that part in the list.</source>
        <translation>Una parte posterior de otro material cubre por completo %1, cuyo material por tanto no cuenta. Para conservarlo, póngala después de esa parte en la lista.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>The solids less the holes. What is covered twice counts once.</source>
        <translation>Los sólidos menos los huecos. Lo cubierto dos veces cuenta una.</translation>
    </message>
    <message>
        <source>The length of the outline, with that of the holes.</source>
        <translation>La longitud del contorno, con la de los huecos.</translation>
    </message>
    <message>
        <source>The point at which the area would balance: the first moment over the area.</source>
        <translation>El punto en que el área quedaría en equilibrio: el primer momento dividido por el área.</translation>
    </message>
    <message>
        <source>Each bit of area times the square of its distance from that axis. It is also called the moment of inertia.</source>
        <translation>Cada elemento de área por el cuadrado de su distancia a ese eje. También se llama momento de inercia.</translation>
    </message>
    <message>
        <source>√(I/A): the distance from the axis at which the whole area would have the same second moment.</source>
        <translation>√(I/A): la distancia al eje a la que toda el área tendría el mismo momento de inercia.</translation>
    </message>
    <message>
        <source>Each bit of area times both its coordinates. It is zero if either axis is one of symmetry.</source>
        <translation>Cada elemento de área por sus dos coordenadas. Es cero si uno de los ejes es de simetría.</translation>
    </message>
    <message>
        <source>Each bit of area times the square of its distance from the point. It is the sum of the two second moments.</source>
        <translation>Cada elemento de área por el cuadrado de su distancia al punto. Es la suma de los dos momentos de inercia.</translation>
    </message>
    <message>
        <source>The root of the polar moment over the area.</source>
        <translation>La raíz del momento polar dividido por el área.</translation>
    </message>
    <message>
        <source>The area times the distance of its centroid from that axis.</source>
        <translation>El área por la distancia de su centroide a ese eje.</translation>
    </message>
    <message>
        <source>The largest second moment about any axis through the centroid.</source>
        <translation>El mayor momento de inercia respecto a un eje que pasa por el centroide.</translation>
    </message>
    <message>
        <source>The smallest second moment about any axis through the centroid.</source>
        <translation>El menor momento de inercia respecto a un eje que pasa por el centroide.</translation>
    </message>
    <message>
        <source>From the horizontal to the axis of the largest second moment, counter-clockwise.</source>
        <translation>De la horizontal al eje del mayor momento de inercia, en sentido antihorario.</translation>
    </message>
    <message>
        <source>The mean of the two second moments, which stays as the axes turn.</source>
        <translation>La media de los dos momentos de inercia, que no cambia al girar los ejes.</translation>
    </message>
    <message>
        <source>The largest product of inertia that any pair of axes has.</source>
        <translation>El mayor producto de inercia que tiene un par de ejes.</translation>
    </message>
    <message>
        <source>The coordinate of the section’s farthest point on that side.</source>
        <translation>La coordenada del punto más alejado de la sección por ese lado.</translation>
    </message>
    <message>
        <source>How many more dimensions it takes to fix the figure.</source>
        <translation>Cuántas cotas faltan para fijar la figura.</translation>
    </message>
    <message>
        <source>plate, square, bar, block, board, flange, web</source>
        <translation>placa, cuadrado, barra, bloque, tabla, ala, patín, alma</translation>
    </message>
    <message>
        <source>round bar, disc, shaft, bolt hole</source>
        <translation>barra redonda, disco, eje, agujero de perno</translation>
    </message>
    <message>
        <source>gusset, wedge, roof</source>
        <translation>cartela, cuña, tejado</translation>
    </message>
    <message>
        <source>any outline, lines and arcs, coordinates</source>
        <translation>cualquier contorno, líneas y arcos, coordenadas</translation>
    </message>
    <message>
        <source>hexagon, octagon</source>
        <translation>hexágono, octógono</translation>
    </message>
    <message>
        <source>half circle</source>
        <translation>medio círculo</translation>
    </message>
    <message>
        <source>quadrant</source>
        <translation>cuadrante</translation>
    </message>
    <message>
        <source>pie slice</source>
        <translation>porción de círculo</translation>
    </message>
    <message>
        <source>area under a parabola, power curve</source>
        <translation>área bajo una parábola, curva potencial</translation>
    </message>
    <message>
        <source>function, graph, equation, area under a curve, y = f(x)</source>
        <translation>función, gráfica, ecuación, área bajo una curva, y = f(x)</translation>
    </message>
    <message>
        <source>equations, curves, shaded area, bounded by</source>
        <translation>ecuaciones, curvas, área sombreada, limitada por</translation>
    </message>
    <message>
        <source>I-beam, H-beam, wide flange, girder</source>
        <translation>viga I, viga H, doble T, ala ancha, viga armada</translation>
    </message>
    <message>
        <source>T-beam, T-section</source>
        <translation>viga T, sección T</translation>
    </message>
    <message>
        <source>C-section, U-section</source>
        <translation>sección C, sección U</translation>
    </message>
    <message>
        <source>Z-beam, purlin</source>
        <translation>viga Z, correa</translation>
    </message>
    <message>
        <source>L-section, L-shape, angle iron, bracket</source>
        <translation>sección L, forma de L, angular, escuadra</translation>
    </message>
    <message>
        <source>hollow rectangle, box beam, RHS, SHS</source>
        <translation>rectángulo hueco, viga cajón, RHS, SHS</translation>
    </message>
    <message>
        <source>pipe, ring, annulus, hollow shaft, CHS</source>
        <translation>tubería, anillo, corona circular, eje hueco, CHS</translation>
    </message>
    <message>
        <source>steel table, standard size, W shape, IPE, HEA, HEB, UPN, catalogue</source>
        <translation>tabla de perfiles, perfil normalizado, perfil W, IPE, HEA, HEB, UPN, catálogo</translation>
    </message>
    <message>
        <source>cut out, subtract, remove area, notch</source>
        <translation>recortar, restar, quitar área, muesca</translation>
    </message>
    <message>
        <source>size, measure, length, radius, distance</source>
        <translation>tamaño, medir, acotar, longitud, radio, distancia</translation>
    </message>
    <message>
        <source>constraint, parallel, perpendicular, tangent, equal, symmetric</source>
        <translation>restricción, paralelo, perpendicular, tangente, igual, simétrico</translation>
    </message>
    <message>
        <source>fillet</source>
        <translation>redondeo, empalme</translation>
    </message>
    <message>
        <source>design, solve for, required size, allowable stress, lightest section</source>
        <translation>diseño, despejar, tamaño necesario, tensión admisible, perfil más ligero</translation>
    </message>
    <message>
        <source>find, what is asked, worked solution, steps</source>
        <translation>hallar, qué se pide, solución desarrollada, pasos</translation>
    </message>
    <message>
        <source>mistake, verify, homework</source>
        <translation>error, verificar, tarea</translation>
    </message>
    <message>
        <source>PDF, print, hand in</source>
        <translation>PDF, imprimir, entregar</translation>
    </message>
    <message>
        <source>symbolic, algebra, formula, in terms of</source>
        <translation>simbólico, álgebra, fórmula, en función de</translation>
    </message>
    <message>
        <source>handbook, table of centroids and moments of inertia</source>
        <translation>formulario, tabla de centroides y momentos de inercia</translation>
    </message>
    <message>
        <source>proof, parallel axis theorem, theory</source>
        <translation>demostración, teorema de los ejes paralelos, teoría</translation>
    </message>
    <message>
        <source>Mohr circle, principal axes</source>
        <translation>círculo de Mohr, ejes principales</translation>
    </message>
    <message>
        <source>centroidal axes</source>
        <translation>ejes centroidales</translation>
    </message>
    <message>
        <source>homework, exam, variants, quiz, Moodle, Canvas</source>
        <translation>tarea, examen, variantes, cuestionario, Moodle, Canvas</translation>
    </message>
    <message>
        <source>lecture, projector, full screen</source>
        <translation>clase, proyector, pantalla completa</translation>
    </message>
    <message>
        <source>The limits lie where the curves meet. Set them equal, and solve:</source>
        <translation>Los límites están donde se cortan las curvas. Se igualan y se resuelve:</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Transfer to the shifted axes</source>
        <translation>Traslado a los ejes desplazados</translation>
    </message>
    <message>
        <source>About the shifted or rotated axes</source>
        <translation>Respecto a los ejes trasladados o girados</translation>
    </message>
    <message>
        <source>The largest second moment about any axis through the chosen point.</source>
        <translation>El mayor momento de inercia respecto a un eje que pasa por el punto elegido.</translation>
    </message>
    <message>
        <source>The smallest second moment about any axis through the chosen point.</source>
        <translation>El menor momento de inercia respecto a un eje que pasa por el punto elegido.</translation>
    </message>
    <message>
        <source>Moment of inertia about a line (the %1′ axis)</source>
        <translation>Momento de inercia respecto a una recta (el eje %1′)</translation>
    </message>
    <message>
        <source>Moments and product of inertia about shifted or rotated axes</source>
        <translation>Momentos y producto de inercia respecto a ejes trasladados o girados</translation>
    </message>
    <message>
        <source>Principal moments at a chosen point</source>
        <translation>Momentos principales en un punto elegido</translation>
    </message>
    <message>
        <source>Shifted or Rotated Axes</source>
        <translation>Ejes trasladados o girados</translation>
    </message>
    <message>
        <source>Second moments about axes that you can drag and turn</source>
        <translation>Momentos de inercia respecto a ejes que puede arrastrar y girar</translation>
    </message>
    <message>
        <source>At the chosen point</source>
        <translation>En el punto elegido</translation>
    </message>
    <message>
        <source>Drag to rotate the axes</source>
        <translation>Arrastre para girar los ejes</translation>
    </message>
    <message>
        <source>rotated axes, inclined axes, parallel axis theorem, Steiner, transformation equations, about a line or point</source>
        <translation>ejes girados, ejes inclinados, teorema de los ejes paralelos, Steiner, ecuaciones de transformación, respecto a una recta o un punto</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Ejes</translation>
    </message>
    <message>
        <source>Shifted or rotated axes</source>
        <translation>Ejes trasladados o girados</translation>
    </message>
    <message>
        <source>The greatest normal stress. Tension is positive.</source>
        <translation>La mayor tensión normal. La tracción es positiva.</translation>
    </message>
    <message>
        <source>The least normal stress. Compression is negative.</source>
        <translation>La menor tensión normal. La compresión es negativa.</translation>
    </message>
    <message>
        <source>The direction of the line on which the stress is zero, counter-clockwise from the horizontal.</source>
        <translation>La dirección de la línea en que la tensión es cero, en sentido antihorario desde la horizontal.</translation>
    </message>
    <message>
        <source>The normal stress at that point. Tension is positive.</source>
        <translation>La tensión normal en ese punto. La tracción es positiva.</translation>
    </message>
    <message>
        <source>The largest value of VQ/(I·t) across the section.</source>
        <translation>El mayor valor de VQ/(I·t) en la sección.</translation>
    </message>
    <message>
        <source>The coordinate of the cut on which it acts.</source>
        <translation>La coordenada del corte en que actúa.</translation>
    </message>
    <message>
        <source>The centroid with each area weighted by its modulus. The neutral axis of bending passes through it.</source>
        <translation>El centroide con cada área ponderada por su módulo. El eje neutro de la flexión pasa por él.</translation>
    </message>
    <message>
        <source>I/c for that extreme fibre. The moment over it is the stress there.</source>
        <translation>I/c para esa fibra extrema. El momento dividido por él es la tensión allí.</translation>
    </message>
    <message>
        <source>Times the yield stress, it is the moment at which the whole section has yielded.</source>
        <translation>Por el límite elástico, da el momento con el que toda la sección ha plastificado.</translation>
    </message>
    <message>
        <source>The line that halves the area, which is the plastic neutral axis.</source>
        <translation>La línea que divide el área en dos mitades, que es el eje neutro plástico.</translation>
    </message>
    <message>
        <source>stress at a point, fibre</source>
        <translation>tensión en un punto, fibra</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>The area beyond the cut, times the distance of its centroid from that of the section.</source>
        <translation>El área más allá del corte por la distancia de su centroide al de la sección.</translation>
    </message>
    <message>
        <source>How much material the cut runs through.</source>
        <translation>Cuánto material atraviesa el corte.</translation>
    </message>
    <message>
        <source>The force per length of beam that passes across the cut: VQ/I.</source>
        <translation>La fuerza por unidad de longitud de viga que pasa por el corte: VQ/I.</translation>
    </message>
    <message>
        <source>The shear flow over the width: VQ/(I·t).</source>
        <translation>El flujo cortante dividido por el ancho: VQ/(I·t).</translation>
    </message>
    <message>
        <source>differential element, strip, integral, calculus</source>
        <translation>elemento diferencial, franja, integral, cálculo</translation>
    </message>
    <message>
        <source>The mass of all parts, wires and point masses together.</source>
        <translation>La masa de todas las partes, alambres y masas puntuales.</translation>
    </message>
    <message>
        <source>The mass times g.</source>
        <translation>La masa por g.</translation>
    </message>
    <message>
        <source>The point at which the weight acts.</source>
        <translation>El punto en que actúa el peso.</translation>
    </message>
    <message>
        <source>The force of the pin on the body along that axis. Over W, it is a share of the weight.</source>
        <translation>La fuerza de la articulación sobre el cuerpo según ese eje. Dividida por W, es una fracción del peso.</translation>
    </message>
    <message>
        <source>The size of the whole force of the pin. Over W, it is a share of the weight.</source>
        <translation>La magnitud de la fuerza total de la articulación. Dividida por W, es una fracción del peso.</translation>
    </message>
    <message>
        <source>The direction of the pin’s force, counter-clockwise from the horizontal.</source>
        <translation>La dirección de la fuerza de la articulación, en sentido antihorario desde la horizontal.</translation>
    </message>
    <message>
        <source>The force of the roller along its direction. Over W, it is a share of the weight.</source>
        <translation>La fuerza del rodillo en su dirección. Dividida por W, es una fracción del peso.</translation>
    </message>
    <message>
        <source>How far the body turns counter-clockwise when it hangs from that point.</source>
        <translation>Cuánto gira el cuerpo en sentido antihorario al colgar de ese punto.</translation>
    </message>
    <message>
        <source>Reactions to Own Weight</source>
        <translation>Reacciones por peso propio</translation>
    </message>
    <message>
        <source>centre of gravity, center of mass, density, weight, composite body</source>
        <translation>centro de gravedad, centro de masa, densidad, peso, cuerpo compuesto</translation>
    </message>
    <message>
        <source>particle, concentrated mass, weight</source>
        <translation>partícula, masa concentrada, peso</translation>
    </message>
    <message>
        <source>suspended, plumb line, pendulum</source>
        <translation>suspendido, plomada, péndulo</translation>
    </message>
    <message>
        <source>supports, pin, roller, equilibrium, free body</source>
        <translation>apoyos, articulación, rodillo, equilibrio, cuerpo libre</translation>
    </message>
    <message>
        <source>Pin and roller</source>
        <translation>Articulación y rodillo</translation>
    </message>
    <message>
        <source>The area times the path of its centroid.</source>
        <translation>El área por el recorrido de su centroide.</translation>
    </message>
    <message>
        <source>The length of the outline times the path of its centroid.</source>
        <translation>La longitud del contorno por el recorrido de su centroide.</translation>
    </message>
    <message>
        <source>The two flat faces of a sweep of less than a full turn.</source>
        <translation>Las dos caras planas de un giro de menos de una vuelta.</translation>
    </message>
    <message>
        <source>The swept surface and the end faces together.</source>
        <translation>La superficie generada y las caras extremas juntas.</translation>
    </message>
    <message>
        <source>The length of the wires times the path of their centroid.</source>
        <translation>La longitud de los alambres por el recorrido de su centroide.</translation>
    </message>
    <message>
        <source>The centroid of the volume that is swept.</source>
        <translation>El centroide del volumen generado.</translation>
    </message>
    <message>
        <source>The mass of the solid that is swept.</source>
        <translation>La masa del sólido generado.</translation>
    </message>
    <message>
        <source>The point at which the weight of that solid acts.</source>
        <translation>El punto en que actúa el peso de ese sólido.</translation>
    </message>
    <message>
        <source>Pappus, Guldinus, volume, surface area, discs, shells, rotate about an axis</source>
        <translation>Pappus, Guldin, volumen, área superficial, discos, capas, girar en torno a un eje</translation>
    </message>
    <message>
        <source>Revolution</source>
        <translation>Revolución</translation>
    </message>
    <message>
        <source>The sum of the discs or shells that the strips sweep.</source>
        <translation>La suma de los discos o capas que generan las franjas.</translation>
    </message>
    <message>
        <source>The centroid that the strips give, in place of the exact one.</source>
        <translation>El centroide que dan las franjas, en lugar del exacto.</translation>
    </message>
    <message>
        <source>numerical integration, Riemann sum, approximation, slices</source>
        <translation>integración numérica, suma de Riemann, aproximación, rebanadas</translation>
    </message>
    <message>
        <source>The ring marks a gap of %1.</source>
        <translation>El anillo marca una rendija de %1.</translation>
    </message>
    <message>
        <source>The rings mark gaps of up to %1.</source>
        <translation>Los anillos marcan rendijas de hasta %1.</translation>
    </message>
    <message>
        <source>Close the Gap</source>
        <translation>Cerrar la rendija</translation>
    </message>
    <message>
        <source>Close the Gaps</source>
        <translation>Cerrar las rendijas</translation>
    </message>
    <message>
        <source>A wall or a gap is too slender for torsion to be solved to three figures. The other results hold.</source>
        <translation>Una pared o una rendija es demasiado esbelta para resolver la torsión con tres cifras. Los demás resultados son válidos.</translation>
    </message>
    <message>
        <source>Stiff parts touch only in a point amid a much softer material, so torsion cannot be solved to three figures. Let them overlap, or part them. The other results hold.</source>
        <translation>Unas partes rígidas se tocan solo en un punto dentro de un material mucho más blando, y la torsión no se puede resolver con tres cifras. Solápelas o sepárelas. Los demás resultados son válidos.</translation>
    </message>
    <message>
        <source>A hairline gap parts two faces of the section, and torsion takes it as open. If they should meet, close it: the torsion constant may be hundreds of times larger.</source>
        <translation>Una rendija muy fina separa dos caras de la sección, y la torsión la toma como abierta. Si deben tocarse, ciérrela: la constante de torsión puede ser cientos de veces mayor.</translation>
    </message>
    <message>
        <source>No small change to a part closes the gap. Make the parts meet or overlap.</source>
        <translation>Ningún cambio pequeño en una parte cierra la rendija. Haga que las partes se toquen o se solapen.</translation>
    </message>
    <message>
        <source>The J in T = GJ·θ/L. Only for a round shaft is it the polar moment.</source>
        <translation>La J de T = GJ·θ/L. Solo en un eje circular es el momento polar.</translation>
    </message>
    <message>
        <source>A shear force through this point bends the beam without twisting it.</source>
        <translation>Una fuerza cortante que pasa por este punto flexiona la viga sin torcerla.</translation>
    </message>
    <message>
        <source>The area that, under an even stress, would give the same shear deformation.</source>
        <translation>El área que, con una tensión uniforme, daría la misma deformación por cortante.</translation>
    </message>
    <message>
        <source>How strongly the section resists twist where its warping is held.</source>
        <translation>Cuánto resiste la sección la torsión donde se impide su alabeo.</translation>
    </message>
    <message>
        <source>The largest shear stress that the torque causes.</source>
        <translation>La mayor tensión tangencial que causa el par torsor.</translation>
    </message>
    <message>
        <source>How far the torsion constant may be off, as a share of itself.</source>
        <translation>Cuánto puede desviarse la constante de torsión, como fracción de sí misma.</translation>
    </message>
    <message>
        <source>torque, twist, shaft, shear centre, shear center, warping, Bredt, Saint-Venant</source>
        <translation>par torsor, giro, eje, centro de cortante, centro de torsión, alabeo, Bredt, Saint-Venant</translation>
    </message>
    <message>
        <source>The length of all the wires together.</source>
        <translation>La longitud de todos los alambres.</translation>
    </message>
    <message>
        <source>The point at which the wires would balance.</source>
        <translation>El punto en que los alambres quedarían en equilibrio.</translation>
    </message>
    <message>
        <source>The point at which a wire bent along the outline would balance.</source>
        <translation>El punto en que quedaría en equilibrio un alambre doblado según el contorno.</translation>
    </message>
    <message>
        <source>bent rod, bar, centroid of a line, arc length</source>
        <translation>varilla doblada, barra, centroide de una línea, longitud de arco</translation>
    </message>
    <message>
        <source>centroid of a line, perimeter, frame</source>
        <translation>centroide de una línea, perímetro, marco</translation>
    </message>
    <message>
        <source>This is a fault in Gyradius: %1</source>
        <translation>Esto es un fallo de Gyradius: %1</translation>
    </message>
    <message>
        <source>Search shapes and commands</source>
        <translation>Buscar formas y órdenes</translation>
    </message>
    <message>
        <source>Needs a section, or a selection</source>
        <translation>Necesita una sección o una selección</translation>
    </message>
    <message>
        <source>No shape or command is called that.</source>
        <translation>Ninguna forma ni orden se llama así.</translation>
    </message>
    <message>
        <source>Press F1 for the manual.</source>
        <translation>Pulse F1 para ver el manual.</translation>
    </message>
    <message>
        <source>That could not be done. Your work is as it was after the last step.</source>
        <translation>No se pudo hacer. Su trabajo está como tras el último paso.</translation>
    </message>
    <message>
        <source>&amp;Search Shapes and Commands</source>
        <translation>&amp;Buscar formas y órdenes</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formas</translation>
    </message>
    <message>
        <source>All shapes: I-beams and other profiles, typed curves, and wires</source>
        <translation>Todas las formas: vigas I y otros perfiles, curvas escritas y alambres</translation>
    </message>
    <message>
        <source>Dimension: click where it goes, or click another edge or a point for an angle or a distance</source>
        <translation>Cota: haga clic donde va, o en otro borde o un punto para un ángulo o una distancia</translation>
    </message>
    <message>
        <source>type the formulas, and press Enter</source>
        <translation>escriba las fórmulas y pulse Intro</translation>
    </message>
    <message>
        <source>It follows from what is lit. A value that you type here releases snaps and guesses, but no other dimension.</source>
        <translation>Se deduce de lo resaltado. Un valor que escriba aquí suelta ajustes y suposiciones, pero ninguna otra cota.</translation>
    </message>
    <message>
        <source>The value of %1 for which</source>
        <translation>El valor de %1 para el que</translation>
    </message>
    <message>
        <source>Work the problem in terms of %1, which is not known yet.</source>
        <translation>Plantee el problema en función de %1, que aún no se conoce.</translation>
    </message>
    <message>
        <source>There is no short formula for the solution, so solve numerically:</source>
        <translation>La solución no tiene una fórmula breve, así que se resuelve numéricamente:</translation>
    </message>
    <message>
        <source>The condition cannot be written as one formula of %1, so it is solved by trial. The working below checks the result.</source>
        <translation>La condición no puede escribirse como una sola fórmula de %1, así que se resuelve por tanteo. El desarrollo siguiente comprueba el resultado.</translation>
    </message>
    <message>
        <source>The lightest %1 section for which</source>
        <translation>El perfil %1 más ligero para el que</translation>
    </message>
    <message>
        <source>Choice of section</source>
        <translation>Elección del perfil</translation>
    </message>
    <message>
        <source>To stay within the limit, the section needs at least</source>
        <translation>Para no superar el límite, el perfil necesita al menos</translation>
    </message>
    <message>
        <source>Go through the table in order of weight. These sizes come closest:</source>
        <translation>Recorra la tabla por orden de peso. Estos perfiles son los más próximos:</translation>
    </message>
    <message>
        <source>The lightest that meets every condition is</source>
        <translation>El más ligero que cumple todas las condiciones es</translation>
    </message>
    <message>
        <source>Put this into the condition, and solve for %1:</source>
        <translation>Sustituya en la condición y despeje %1:</translation>
    </message>
    <message>
        <source>Parallel-axis theorem for the product of inertia. Both distances keep their signs:</source>
        <translation>Teorema de Steiner para el producto de inercia. Las dos distancias conservan su signo:</translation>
    </message>
    <message>
        <source>Plot a point for each axis, from its second moment and the product of inertia:</source>
        <translation>Marque un punto por cada eje, con su momento de inercia y el producto de inercia:</translation>
    </message>
    <message>
        <source>Join the two points. This line is a diameter of the circle.</source>
        <translation>Una los dos puntos. Esa recta es un diámetro del círculo.</translation>
    </message>
    <message>
        <source>The centre lies where it crosses the horizontal axis:</source>
        <translation>El centro está donde corta al eje horizontal:</translation>
    </message>
    <message>
        <source>The radius runs from the centre to either point:</source>
        <translation>El radio va del centro a cualquiera de los puntos:</translation>
    </message>
    <message>
        <source>The circle meets the horizontal axis at the principal moments:</source>
        <translation>El círculo corta al eje horizontal en los momentos principales:</translation>
    </message>
    <message>
        <source>The axes of the section turn the same way as the diameter, but half as far:</source>
        <translation>Los ejes de la sección giran en el mismo sentido que el diámetro, pero la mitad:</translation>
    </message>
    <message>
        <source>Draw the circle through both points.</source>
        <translation>Trace el círculo por los dos puntos.</translation>
    </message>
    <message>
        <source>Go round the corners counter-clockwise. Each row pairs a corner with the next one:</source>
        <translation>Recorra los vértices en sentido antihorario. Cada fila empareja un vértice con el siguiente:</translation>
    </message>
    <message>
        <source>Where a line shows no formula, its value was computed numerically.</source>
        <translation>Donde una línea no muestra fórmula, su valor se calculó numéricamente.</translation>
    </message>
    <message>
        <source>The part is turned by 90° from the handbook’s figure, so its two second moments change places.</source>
        <translation>La parte está girada 90° respecto a la figura del formulario, así que sus dos momentos de inercia se intercambian.</translation>
    </message>
    <message>
        <source>The part is the mirror image of the handbook’s figure, so its product of inertia changes sign.</source>
        <translation>La parte es la imagen especular de la figura del formulario, así que su producto de inercia cambia de signo.</translation>
    </message>
    <message>
        <source>This part is tilted. Find its moments about its own axes ξ and η first, and then turn them to the drawing’s axes.</source>
        <translation>Esta parte está inclinada. Halle primero sus momentos respecto a sus propios ejes ξ y η, y gírelos después a los ejes del dibujo.</translation>
    </message>
    <message>
        <source>The product of inertia is zero, so these axes are principal. Axis 1 is the one with the larger moment.</source>
        <translation>El producto de inercia es cero, así que estos ejes son principales. El eje 1 es el del momento mayor.</translation>
    </message>
    <message>
        <source>The two moments are equal and the product of inertia is zero, so every axis is principal.</source>
        <translation>Los dos momentos son iguales y el producto de inercia es cero, así que todo eje es principal.</translation>
    </message>
    <message>
        <source>A table’s values hold only for a whole rolled section. One that is cut or overlapped is worked from its sizes.</source>
        <translation>Los valores de tabla solo valen para un perfil laminado entero. Uno cortado o solapado se calcula a partir de sus medidas.</translation>
    </message>
    <message>
        <source>A part is turned counter-clockwise by the angle ψ:</source>
        <translation>Una parte está girada el ángulo ψ en sentido antihorario:</translation>
    </message>
    <message>
        <source>A part’s curve or corners are given in its own axes, which start at the point O:</source>
        <translation>La curva o los vértices de una parte se dan en sus propios ejes, que parten del punto O:</translation>
    </message>
    <message>
        <source>The origin lies outside the figure. The section’s left edge is at x₀, and its bottom edge at y₀:</source>
        <translation>El origen queda fuera de la figura. El borde izquierdo de la sección está en x₀ y el inferior en y₀:</translation>
    </message>
    <message>
        <source>β is the angle between a slanting line and the horizontal.</source>
        <translation>β es el ángulo entre una línea inclinada y la horizontal.</translation>
    </message>
    <message>
        <source>The element is a thin ring of radius u and width du:</source>
        <translation>El elemento es un anillo delgado de radio u y anchura du:</translation>
    </message>
    <message>
        <source>All of a ring is equally far from the centre, so the polar moment follows directly:</source>
        <translation>Todo el anillo está a la misma distancia del centro, así que el momento polar se obtiene directamente:</translation>
    </message>
    <message>
        <source>By symmetry the two second moments are equal, and together they make the polar moment:</source>
        <translation>Por simetría los dos momentos de inercia son iguales, y juntos dan el momento polar:</translation>
    </message>
    <message>
        <source>The distance from an axis changes along the ring, so each ring’s share is first integrated over the angle.</source>
        <translation>La distancia a un eje varía a lo largo del anillo, así que la aportación de cada anillo se integra primero sobre el ángulo.</translation>
    </message>
    <message>
        <source>One end of the strips has no formula, so the section is worked by its parts instead.</source>
        <translation>Un extremo de las franjas no tiene fórmula, así que la sección se calcula por sus partes.</translation>
    </message>
    <message>
        <source>The formulas hold for any sizes at which the parts touch and overlap as drawn.</source>
        <translation>Las fórmulas valen para cualquier medida con la que las partes se toquen y se solapen como en el dibujo.</translation>
    </message>
    <message>
        <source>These results are for the exact outline. Steps uses the table’s printed values, so its last figures may differ.</source>
        <translation>Estos resultados son los del contorno exacto. Pasos usa los valores de tabla, por lo que sus últimas cifras pueden diferir.</translation>
    </message>
    <message>
        <source>Where a formula would be too long to read, only the number is given.</source>
        <translation>Donde una fórmula sería demasiado larga para leerla, solo se da el número.</translation>
    </message>
    <message>
        <source>Where no general formula was found, only the number is given.</source>
        <translation>Donde no se halló una fórmula general, solo se da el número.</translation>
    </message>
    <message>
        <source>sagging</source>
        <translation>tracción abajo</translation>
    </message>
    <message>
        <source>hogging</source>
        <translation>tracción arriba</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Sagging (−)</source>
        <translation>Tracción abajo (−)</translation>
    </message>
    <message>
        <source>Hogging (+)</source>
        <translation>Tracción arriba (+)</translation>
    </message>
    <message>
        <source>The moment stretches the bottom.</source>
        <translation>El momento alarga la parte inferior.</translation>
    </message>
    <message>
        <source>The moment stretches the top.</source>
        <translation>El momento alarga la parte superior.</translation>
    </message>
    <message>
        <source>Flexure formula. It counts a sagging moment as positive, and measures heights from the centroid:</source>
        <translation>Fórmula de la flexión. Toma como positivo el momento que tracciona abajo, y mide las alturas desde el centroide:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so the simple flexure formula does not hold. The stress varies along both axes, with distances measured from the centroid:</source>
        <translation>El producto de inercia no es cero, así que no vale la fórmula simple de la flexión. La tensión varía a lo largo de ambos ejes, con las distancias medidas desde el centroide:</translation>
    </message>
    <message>
        <source>The moment is sagging: it compresses the top and stretches the bottom.</source>
        <translation>El momento curva la viga hacia abajo: comprime la parte superior y alarga la inferior.</translation>
    </message>
    <message>
        <source>The moment is hogging: it stretches the top and compresses the bottom.</source>
        <translation>El momento arquea la viga hacia arriba: alarga la parte superior y comprime la inferior.</translation>
    </message>
    <message>
        <source>The moment about the vertical axis stretches the left side and compresses the right.</source>
        <translation>El momento respecto al eje vertical alarga el lado izquierdo y comprime el derecho.</translation>
    </message>
    <message>
        <source>The moment about the vertical axis stretches the right side and compresses the left.</source>
        <translation>El momento respecto al eje vertical alarga el lado derecho y comprime el izquierdo.</translation>
    </message>
    <message>
        <source>The axes are principal, so the flexure formula holds about each. Distances are measured from the centroid:</source>
        <translation>Los ejes son principales, así que la fórmula de la flexión vale para cada uno. Las distancias se miden desde el centroide:</translation>
    </message>
    <message>
        <source>The axial force acts at the centroid, and stretches or shortens every fibre equally:</source>
        <translation>La fuerza axial actúa en el centroide, y alarga o acorta todas las fibras por igual:</translation>
    </message>
    <message>
        <source>The general flexure formula gives the two factors:</source>
        <translation>La fórmula general de la flexión da los dos factores:</translation>
    </message>
    <message>
        <source>The extreme stresses act at the points farthest from the neutral axis.</source>
        <translation>Las tensiones extremas actúan en los puntos más alejados del eje neutro.</translation>
    </message>
    <message>
        <source>At the top:</source>
        <translation>En el borde superior:</translation>
    </message>
    <message>
        <source>At the bottom:</source>
        <translation>En el borde inferior:</translation>
    </message>
    <message>
        <source>At the left edge:</source>
        <translation>En el borde izquierdo:</translation>
    </message>
    <message>
        <source>At the right edge:</source>
        <translation>En el borde derecho:</translation>
    </message>
    <message>
        <source>At corner %1, upper left:</source>
        <translation>En el vértice %1, arriba a la izquierda:</translation>
    </message>
    <message>
        <source>At corner %1, upper right:</source>
        <translation>En el vértice %1, arriba a la derecha:</translation>
    </message>
    <message>
        <source>At corner %1, lower left:</source>
        <translation>En el vértice %1, abajo a la izquierda:</translation>
    </message>
    <message>
        <source>At corner %1, lower right:</source>
        <translation>En el vértice %1, abajo a la derecha:</translation>
    </message>
    <message>
        <source>At point %1, where the edge runs parallel to the neutral axis:</source>
        <translation>En el punto %1, donde el borde es paralelo al eje neutro:</translation>
    </message>
    <message>
        <source>In the material of part %1:</source>
        <translation>En el material de la parte %1:</translation>
    </message>
    <message>
        <source>In the material of parts %1:</source>
        <translation>En el material de las partes %1:</translation>
    </message>
    <message>
        <source>Over the whole section:</source>
        <translation>En toda la sección:</translation>
    </message>
    <message>
        <source>A section modulus is the second moment divided by the distance from the centroid to the extreme fibre.</source>
        <translation>Un módulo resistente es el momento de inercia dividido por la distancia del centroide a la fibra extrema.</translation>
    </message>
    <message>
        <source>Transform the section into the material of part %1. Each area is multiplied by its modular ratio n:</source>
        <translation>Homogeneice la sección al material de la parte %1. Cada área se multiplica por su relación modular n:</translation>
    </message>
    <message>
        <source>Shear formula. It takes the first moment of the area beyond the cut, and the width t of the cut:</source>
        <translation>Fórmula del cortante. Usa el momento estático del área más allá del corte y la anchura t del corte:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so the shear flow q needs both first moments of the area beyond the cut.</source>
        <translation>El producto de inercia no es cero, así que el flujo de cortante q necesita los dos momentos estáticos del área más allá del corte.</translation>
    </message>
    <message>
        <source>The first moment is largest at the neutral axis, but the section is narrower elsewhere. The stress is greatest at this level:</source>
        <translation>El momento estático es máximo en el eje neutro, pero la sección es más estrecha en otro lugar. La tensión es máxima a este nivel:</translation>
    </message>
    <message>
        <source>The shear stress is greatest at the neutral axis, so cut the section there.</source>
        <translation>La tensión tangencial es máxima en el eje neutro, así que corte allí la sección.</translation>
    </message>
    <message>
        <source>The shear stress is greatest at the level of the centroid, so cut the section there.</source>
        <translation>La tensión tangencial es máxima al nivel del centroide, así que corte allí la sección.</translation>
    </message>
    <message>
        <source>Plane sections stay plane. As the beam sags, a fibre shortens in proportion to its height above the neutral axis.</source>
        <translation>Las secciones planas siguen planas. Al curvarse la viga hacia abajo, una fibra se acorta en proporción a su altura sobre el eje neutro.</translation>
    </message>
    <message>
        <source>The body turns until its centre of gravity lies straight below the point it hangs from.</source>
        <translation>El cuerpo gira hasta que su centro de gravedad queda justo debajo del punto del que cuelga.</translation>
    </message>
    <message>
        <source>Second theorem of Pappus: the volume is the area times the distance that its centroid travels.</source>
        <translation>Segundo teorema de Pappus: el volumen es el área por la distancia que recorre su centroide.</translation>
    </message>
    <message>
        <source>First theorem of Pappus: the surface is the length of each line times the distance that its centroid travels.</source>
        <translation>Primer teorema de Pappus: la superficie es la longitud de cada línea por la distancia que recorre su centroide.</translation>
    </message>
    <message>
        <source>Surface of revolution</source>
        <translation>Superficie de revolución</translation>
    </message>
    <message>
        <source>s is measured along the axis.</source>
        <translation>s se mide a lo largo del eje.</translation>
    </message>
    <message>
        <source>An element of the area sweeps more volume the farther it lies from the axis, so weight it by that distance:</source>
        <translation>Un elemento del área barre más volumen cuanto más lejos está del eje, así que pondérelo por esa distancia:</translation>
    </message>
    <message>
        <source>By symmetry, the centroid of the solid lies on the axis.</source>
        <translation>Por simetría, el centroide del sólido está en el eje.</translation>
    </message>
    <message>
        <source>The turn is not complete, so the centroid lies off the axis. Each element sweeps an arc, whose centroid is known:</source>
        <translation>El giro no es completo, así que el centroide queda fuera del eje. Cada elemento barre un arco, cuyo centroide se conoce:</translation>
    </message>
    <message>
        <source>Each element’s volume, times the position of its centroid, gives the first moment of the solid:</source>
        <translation>El volumen de cada elemento, por la posición de su centroide, da el momento estático del sólido:</translation>
    </message>
    <message>
        <source>The turn is not complete, so the solid also has two flat ends.</source>
        <translation>El giro no es completo, así que el sólido tiene además dos caras planas.</translation>
    </message>
    <message>
        <source>%1 is the distance from the axis of revolution.</source>
        <translation>%1 es la distancia al eje de revolución.</translation>
    </message>
    <message>
        <source>The first theorem of Pappus</source>
        <translation>El primer teorema de Pappus</translation>
    </message>
    <message>
        <source>An element of a line, at the distance r from the axis, travels along an arc and sweeps a narrow band.</source>
        <translation>Un elemento de una línea, a la distancia r del eje, recorre un arco y barre una banda estrecha.</translation>
    </message>
    <message>
        <source>The line must not cross the axis.</source>
        <translation>La línea no debe cruzar el eje.</translation>
    </message>
    <message>
        <source>The second theorem of Pappus</source>
        <translation>El segundo teorema de Pappus</translation>
    </message>
    <message>
        <source>The area must not cross the axis.</source>
        <translation>El área no debe cruzar el eje.</translation>
    </message>
    <message>
        <source>This section warps as it twists, so the formulas for a round shaft do not hold.</source>
        <translation>Esta sección se alabea al torcerse, así que no valen las fórmulas del eje circular.</translation>
    </message>
    <message>
        <source>For a round shaft, the torsion constant is the polar moment of the area.</source>
        <translation>En un eje circular, la constante de torsión es el momento polar del área.</translation>
    </message>
    <message>
        <source>The shear stress is greatest at the outer surface:</source>
        <translation>La tensión tangencial es máxima en la superficie exterior:</translation>
    </message>
    <message>
        <source>Each part takes torque in proportion to its stiffness, and its stress is greatest at its outer surface:</source>
        <translation>Cada parte toma torsor en proporción a su rigidez, y su tensión es máxima en su superficie exterior:</translation>
    </message>
    <message>
        <source>A round shaft does not warp, and its shear centre is its centre.</source>
        <translation>Un eje circular no se alabea, y su centro de cortante es su centro.</translation>
    </message>
    <message>
        <source>The handbook gives the torsion of an ellipse:</source>
        <translation>El formulario da la torsión de una elipse:</translation>
    </message>
    <message>
        <source>The shear stress is greatest in the thickest wall:</source>
        <translation>La tensión tangencial es máxima en la pared más gruesa:</translation>
    </message>
    <message>
        <source>The shear flow is the same all round the cell, so the stress is greatest in the thinnest wall:</source>
        <translation>El flujo de cortante es igual en toda la celda, así que la tensión es máxima en la pared más delgada:</translation>
    </message>
    <message>
        <source>Next Chapter</source>
        <translation>Capítulo siguiente</translation>
    </message>
    <message>
        <source>Previous Chapter</source>
        <translation>Capítulo anterior</translation>
    </message>
    <message>
        <source>Ask the Class</source>
        <translation>Preguntar a la clase</translation>
    </message>
    <message>
        <source>Larger Type</source>
        <translation>Letra más grande</translation>
    </message>
    <message>
        <source>Smaller Type</source>
        <translation>Letra más pequeña</translation>
    </message>
    <message>
        <source>None of the next results has enough usual slips to choose from.</source>
        <translation>Ninguno de los próximos resultados tiene suficientes errores habituales entre los que elegir.</translation>
    </message>
    <message>
        <source>“%1” must have the form HEADING=N:KEY.</source>
        <translation>«%1» debe tener la forma ENCABEZADO=N:CLAVE.</translation>
    </message>
    <message>
        <source>No problem can be added to an assignment. Give it alone, or give only sections.</source>
        <translation>No se puede añadir un problema a una tarea. Indíquela sola, o indique solo secciones.</translation>
    </message>
    <message>
        <source>%1 are for an assignment. Make one with assign.</source>
        <translation>%1 son para una tarea. Cree una con assign.</translation>
    </message>
    <message>
        <source>Give --gradebook and -o together.</source>
        <translation>Indique --gradebook y -o juntos.</translation>
    </message>
    <message>
        <source>Freezes the problems, and who has which variant. Given an assignment, adds the list’s newcomers.</source>
        <translation>Fija los problemas y quién tiene cada variante. Con una tarea, añade a los nuevos de la lista.</translation>
    </message>
    <message>
        <source>Writes the same for an assignment. A folder as OUT gets a PDF for each student.</source>
        <translation>Escribe lo mismo para una tarea. Una carpeta como OUT recibe un PDF por estudiante.</translation>
    </message>
    <message>
        <source>Marks a form’s export, and writes the gradebook and a PDF for each student.</source>
        <translation>Corrige la exportación de un formulario, y escribe el libro de calificaciones y un PDF por estudiante.</translation>
    </message>
    <message>
        <source>Only %1 take %2.</source>
        <translation>Solo %1 admiten %2.</translation>
    </message>
    <message>
        <source>it holds the marks of an assignment</source>
        <translation>contiene las calificaciones de una tarea</translation>
    </message>
    <message>
        <source>It is made anew. To add newcomers and keep everybody’s variant, give the assignment as FILE.</source>
        <translation>Se crea de nuevo. Para añadir a los nuevos y conservar todas las variantes, indique la tarea como FILE.</translation>
    </message>
    <message>
        <source>%1 has no effect, since the assignment is frozen.</source>
        <translation>%1 no tiene efecto, porque la tarea está fijada.</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>--points takes a number for each problem.</source>
        <translation>--points lleva un número por problema.</translation>
    </message>
    <message>
        <source>Problems: %1. Students: %2, of whom new: %3.</source>
        <translation>Problemas: %1. Estudiantes: %2, de ellos nuevos: %3.</translation>
    </message>
    <message>
        <source>“%1” was taken for %2. To choose otherwise, use --column.</source>
        <translation>«%1» se tomó por %2. Para elegir otra cosa, use --column.</translation>
    </message>
    <message>
        <source>--match: line %1 is not among the rows without a student.</source>
        <translation>--match: la línea %1 no está entre las filas sin estudiante.</translation>
    </message>
    <message>
        <source>It is not marked. To say whose it is, use --match %1=ID.</source>
        <translation>No se corrige. Para decir de quién es, use --match %1=ID.</translation>
    </message>
    <message>
        <source>Overridden: %1</source>
        <translation>Modificada: %1</translation>
    </message>
    <message>
        <source>Marked: %1 of %2 students.</source>
        <translation>Corregidos: %1 de %2 estudiantes.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>A comment for the student</source>
        <translation>Un comentario para el estudiante</translation>
    </message>
    <message>
        <source>Solution: %1</source>
        <translation>Solución: %1</translation>
    </message>
    <message>
        <source>Working on the assignment…</source>
        <translation>Procesando la tarea…</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Where to Put the Folder “%1”</source>
        <translation>Dónde poner la carpeta «%1»</translation>
    </message>
    <message>
        <source>Open Class List…</source>
        <translation>Abrir lista de clase…</translation>
    </message>
    <message>
        <source>Sheets Without Names…</source>
        <translation>Enunciados sin nombre…</translation>
    </message>
    <message>
        <source>Newcomers: %1. Everybody else keeps their variant.</source>
        <translation>Nuevos: %1. Los demás conservan su variante.</translation>
    </message>
    <message>
        <source>How many sheets in all?</source>
        <translation>¿Cuántos enunciados en total?</translation>
    </message>
    <message>
        <source>Students: %1</source>
        <translation>Estudiantes: %1</translation>
    </message>
    <message>
        <source>If the class has changed, open its new list. Newcomers are added, and nobody’s problem changes.</source>
        <translation>Si la clase ha cambiado, abra su nueva lista. Se añade a los nuevos, y no cambia el problema de nadie.</translation>
    </message>
    <message>
        <source>Open the gradebook’s export from Canvas or Moodle as it comes, or any table with names and IDs or emails.</source>
        <translation>Abra tal cual la exportación de calificaciones de Canvas o Moodle, o cualquier tabla con nombres e ID o correos.</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>Correo</translation>
    </message>
    <message>
        <source>New.</source>
        <translation>Nuevo.</translation>
    </message>
    <message>
        <source>Not on the latest list.</source>
        <translation>No está en la última lista.</translation>
    </message>
    <message>
        <source>Another student has this name.</source>
        <translation>Otro estudiante se llama igual.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Time of submission</source>
        <translation>Hora de entrega</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre de pila</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Apellidos</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>For example</source>
        <translation>Por ejemplo</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Contiene</translation>
    </message>
    <message>
        <source>Check what each column holds. A number without a unit is read in the unit of its heading, or else of the sheet.</source>
        <translation>Compruebe qué contiene cada columna. Un número sin unidad se lee en la unidad de su encabezado o, si no, en la del enunciado.</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Enunciados</translation>
    </message>
    <message>
        <source>One PDF for All…</source>
        <translation>Un PDF para todos…</translation>
    </message>
    <message>
        <source>To print. Each page has its student’s name and ID.</source>
        <translation>Para imprimir. Cada página lleva el nombre y el ID.</translation>
    </message>
    <message>
        <source>A PDF for Each Student…</source>
        <translation>Un PDF por estudiante…</translation>
    </message>
    <message>
        <source>To send. The files are named by variant, name and ID.</source>
        <translation>Para enviar. Los archivos se nombran por variante, nombre e ID.</translation>
    </message>
    <message>
        <source>For you</source>
        <translation>Para usted</translation>
    </message>
    <message>
        <source>As a quiz that marks itself</source>
        <translation>Como cuestionario que se corrige solo</translation>
    </message>
    <message>
        <source>The assignment is frozen. Whatever you write now has the same variants.</source>
        <translation>La tarea está fijada. Todo lo que escriba ahora tiene las mismas variantes.</translation>
    </message>
    <message>
        <source>Only for the newcomers, from variant %1</source>
        <translation>Solo para los nuevos, desde la variante %1</translation>
    </message>
    <message>
        <source>Add a problem first.</source>
        <translation>Añada primero un problema.</translation>
    </message>
    <message>
        <source>Open the class list first.</source>
        <translation>Abra primero la lista de clase.</translation>
    </message>
    <message>
        <source>Open Answers…</source>
        <translation>Abrir respuestas…</translation>
    </message>
    <message>
        <source>Hand the assignment out first.</source>
        <translation>Reparta primero la tarea.</translation>
    </message>
    <message>
        <source>The marking was stopped. Confirm the columns to start it again.</source>
        <translation>La corrección se detuvo. Confirme las columnas para reanudarla.</translation>
    </message>
    <message>
        <source>Open the export of your form, as CSV or .xlsx.</source>
        <translation>Abra la exportación de su formulario, en CSV o .xlsx.</translation>
    </message>
    <message>
        <source>Choose the student…</source>
        <translation>Elija al estudiante…</translation>
    </message>
    <message>
        <source>Nobody’s: leave it out</source>
        <translation>De nadie: omitirla</translation>
    </message>
    <message>
        <source>no answers yet</source>
        <translation>aún sin respuestas</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Sent by</source>
        <translation>Enviada por</translation>
    </message>
    <message>
        <source>Why it is not matched</source>
        <translation>Por qué no se asignó</translation>
    </message>
    <message>
        <source>Whose it is</source>
        <translation>De quién es</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudiante</translation>
    </message>
    <message>
        <source>Rows without a student</source>
        <translation>Filas sin estudiante</translation>
    </message>
    <message>
        <source>Answers in</source>
        <translation>Respuestas en</translation>
    </message>
    <message>
        <source>What varies</source>
        <translation>Qué varía</translation>
    </message>
    <message>
        <source>1 per result</source>
        <translation>1 por resultado</translation>
    </message>
    <message>
        <source>Such as Homework 3</source>
        <translation>Por ejemplo, Tarea 3</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Add a Problem</source>
        <translation>Añadir un problema</translation>
    </message>
    <message>
        <source>The Open Section “%1”</source>
        <translation>La sección abierta «%1»</translation>
    </message>
    <message>
        <source>From Section Files…</source>
        <translation>Desde archivos de sección…</translation>
    </message>
    <message>
        <source>This Problem</source>
        <translation>Este problema</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Save as a Section…</source>
        <translation>Guardar como sección…</translation>
    </message>
    <message>
        <source>Take Back…</source>
        <translation>Retirar…</translation>
    </message>
    <message>
        <source>Take the assignment back, to change its problems? The sheets that have gone out will no longer hold, and the answers and marks are dropped.</source>
        <translation>¿Retirar la tarea para cambiar sus problemas? Los enunciados repartidos dejarán de valer, y se descartan las respuestas y las notas.</translation>
    </message>
    <message>
        <source>Each problem starts from a section. Draw one and choose Course › Set as a Problem, or click Add a Problem.</source>
        <translation>Cada problema parte de una sección. Dibuje una y elija Curso › Poner como problema, o haga clic en Añadir un problema.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Gradebook</source>
        <translation>Libro de calificaciones</translation>
    </message>
    <message>
        <source>File for the Gradebook…</source>
        <translation>Archivo para el libro de calificaciones…</translation>
    </message>
    <message>
        <source>From a Newer Class List…</source>
        <translation>Desde una lista de clase más reciente…</translation>
    </message>
    <message>
        <source>For the students</source>
        <translation>Para los estudiantes</translation>
    </message>
    <message>
        <source>Their answers, their slips, your comments and the solution.</source>
        <translation>Sus respuestas, sus errores, los comentarios de usted y la solución.</translation>
    </message>
    <message>
        <source>feedback</source>
        <translation>comentarios</translation>
    </message>
    <message>
        <source>Every Answer and Mark as CSV…</source>
        <translation>Todas las respuestas y notas en CSV…</translation>
    </message>
    <message>
        <source>gradebook</source>
        <translation>libro de calificaciones</translation>
    </message>
    <message>
        <source>Mean: %1 of %2 points.</source>
        <translation>Media: %1 de %2 puntos.</translation>
    </message>
    <message>
        <source>Rows that still have no student: %1. Match them under Mark.</source>
        <translation>Filas aún sin estudiante: %1. Asígnelas en Corregir.</translation>
    </message>
    <message>
        <source>Mark the answers first.</source>
        <translation>Corrija primero las respuestas.</translation>
    </message>
    <message>
        <source>Everybody gets the same numbers. Tick what is to vary.</source>
        <translation>Todos reciben los mismos números. Marque lo que deba variar.</translation>
    </message>
    <message>
        <source>Each question has its own figure, and its sizes differ from those of the other questions.</source>
        <translation>Cada pregunta tiene su propia figura, y sus medidas difieren de las de las otras preguntas.</translation>
    </message>
    <message>
        <source>Give each answer in the unit beside its box, to within %1.</source>
        <translation>Dé cada respuesta en la unidad que figura junto a su casilla, con un margen del %1.</translation>
    </message>
    <message>
        <source>%1 points right and %2 up, from the origin in the figure.</source>
        <translation>%1 apunta a la derecha e %2 hacia arriba, desde el origen de la figura.</translation>
    </message>
    <message>
        <source>%1: either sign is right.</source>
        <translation>%1: vale cualquier signo.</translation>
    </message>
    <message>
        <source>Tension is positive.</source>
        <translation>La tracción es positiva.</translation>
    </message>
    <message>
        <source>A force is positive to the right, and upward.</source>
        <translation>Una fuerza es positiva hacia la derecha y hacia arriba.</translation>
    </message>
    <message>
        <source>Counter-clockwise is positive.</source>
        <translation>El sentido antihorario es positivo.</translation>
    </message>
    <message>
        <source>An angle is in degrees, counter-clockwise from the positive %1 axis, and may be off by %2.</source>
        <translation>Un ángulo se da en grados, en sentido antihorario desde el eje %1 positivo, y puede desviarse %2.</translation>
    </message>
    <message>
        <source>No column answers these, so they earn nothing: %1.</source>
        <translation>Ninguna columna responde a estos, así que no puntúan: %1.</translation>
    </message>
    <message>
        <source>It follows rightly from your %1.</source>
        <translation>Se sigue correctamente de su %1.</translation>
    </message>
    <message>
        <source>In %1 of %2 variants, %3 is within the tolerance despite this slip: “%4”</source>
        <translation>En %1 de %2 variantes, %3 queda dentro de la tolerancia pese a este error: «%4»</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Ilegible</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Incorrecta</translation>
    </message>
    <message>
        <source>Follows through</source>
        <translation>Error arrastrado</translation>
    </message>
    <message>
        <source>Type only the number, with any power of ten as in 19.36e6.</source>
        <translation>Escriba solo el número, con la potencia de diez como en 19.36e6.</translation>
    </message>
    <message>
        <source>Your instructor set this mark.</source>
        <translation>Su docente puso esta nota.</translation>
    </message>
    <message>
        <source>Your instructor: %1</source>
        <translation>Su docente: %1</translation>
    </message>
    <message>
        <source>Answers (points: %1)</source>
        <translation>Respuestas (puntos: %1)</translation>
    </message>
    <message>
        <source>Your answers</source>
        <translation>Sus respuestas</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>no se puede crear la carpeta</translation>
    </message>
    <message>
        <source>These answers fit variant %1 better than their own.</source>
        <translation>Estas respuestas encajan mejor en la variante %1 que en la propia.</translation>
    </message>
    <message>
        <source>Rows whose answers fit another variant better than their own: %1. If the class list has changed since the hand-out, mark with the list that the sheets were made from.</source>
        <translation>Filas cuyas respuestas encajan mejor en otra variante que en la propia: %1. Si la lista de clase ha cambiado desde el reparto, corrija con la lista con que se hicieron los enunciados.</translation>
    </message>
    <message>
        <source>The number is right only in %1, and the sheet asks for %2.</source>
        <translation>El número solo es correcto en %1, y el enunciado pide %2.</translation>
    </message>
    <message>
        <source>“%1” in a heading is no unit of that result, so its numbers are read in %2.</source>
        <translation>«%1» en un encabezado no es una unidad de ese resultado, así que sus números se leen en %2.</translation>
    </message>
    <message>
        <source>“%1” was taken for a heading. If it is a student, put the heading “Name” above it.</source>
        <translation>«%1» se tomó por un encabezado. Si es un estudiante, ponga encima el encabezado «Nombre».</translation>
    </message>
    <message>
        <source>Some students share their numbers, since the ranges allow too few variants: %1.</source>
        <translation>Algunos estudiantes comparten números, porque los intervalos permiten muy pocas variantes: %1.</translation>
    </message>
    <message>
        <source>The student gave variant “%1”, and is marked on their own, %2.</source>
        <translation>El estudiante indicó la variante «%1», y se le corrige con la suya, la %2.</translation>
    </message>
    <message>
        <source>The earlier submission in line %1 does not count.</source>
        <translation>La entrega anterior de la línea %1 no cuenta.</translation>
    </message>
    <message>
        <source>“%1” cannot be read as a time, so the lower row counts as the later.</source>
        <translation>«%1» no se puede leer como hora, así que la fila inferior cuenta como posterior.</translation>
    </message>
    <message>
        <source>The row points to two students: %1 and %2.</source>
        <translation>La fila señala a dos estudiantes: %1 y %2.</translation>
    </message>
    <message>
        <source>Several students are called “%1”, and the row has no ID or email to tell them apart.</source>
        <translation>Varios estudiantes se llaman «%1», y la fila no tiene ID ni correo que los distinga.</translation>
    </message>
    <message>
        <source>“%1” is not what the class list has for this student.</source>
        <translation>«%1» no es lo que la lista de clase tiene para este estudiante.</translation>
    </message>
    <message>
        <source>The row has no name, ID or email.</source>
        <translation>La fila no tiene nombre, ID ni correo.</translation>
    </message>
    <message>
        <source>No column says who answered. Head one “ID”, “Email” or “Name”.</source>
        <translation>Ninguna columna dice quién respondió. Encabece una con «ID», «Correo» o «Nombre».</translation>
    </message>
    <message>
        <source>The assignment does not ask for “%1”. It asks for %2.</source>
        <translation>La tarea no pide «%1». Pide %2.</translation>
    </message>
    <message>
        <source>“%1” is on the list but not in the assignment, and so has no mark.</source>
        <translation>«%1» está en la lista pero no en la tarea, así que no tiene nota.</translation>
    </message>
    <message>
        <source>This is not a Gyradius assignment.</source>
        <translation>Esto no es una tarea de Gyradius.</translation>
    </message>
    <message>
        <source>This is an assignment, and not a section.</source>
        <translation>Esto es una tarea, no una sección.</translation>
    </message>
    <message>
        <source>The assignment has no problems.</source>
        <translation>La tarea no tiene problemas.</translation>
    </message>
    <message>
        <source>An assignment can have at most %1 problems.</source>
        <translation>Una tarea puede tener como máximo %1 problemas.</translation>
    </message>
    <message>
        <source>The assignment has not been handed out, so nobody has a variant yet.</source>
        <translation>La tarea no se ha repartido, así que nadie tiene aún variante.</translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook, or it is damaged. Save the table as CSV and open that.</source>
        <translation>Esto no es un libro .xlsx, o está dañado. Guarde la tabla como CSV y abra ese archivo.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save its sheet as CSV and open that.</source>
        <translation>El libro ocupa más de %1 MB descomprimido. Guarde su hoja como CSV y abra ese archivo.</translation>
    </message>
    <message>
        <source>mark answers, grade, class list, gradebook, feedback</source>
        <translation>corregir respuestas, calificar, lista de clase, libro de calificaciones, comentarios</translation>
    </message>
    <message>
        <source>You added a hole, which must be subtracted: %1.</source>
        <translation>Sumó un agujero, que debe restarse: %1.</translation>
    </message>
    <message>
        <source>You left out a hole: %1.</source>
        <translation>Omitió un agujero: %1.</translation>
    </message>
    <message>
        <source>You counted some of the area twice.</source>
        <translation>Contó dos veces parte del área.</translation>
    </message>
    <message>
        <source>You took away all of a hole, though some of it lies outside the material.</source>
        <translation>Restó un agujero entero, aunque parte de él queda fuera del material.</translation>
    </message>
    <message>
        <source>You counted a corner twice: where two plates meet, it belongs to only one of them.</source>
        <translation>Contó una esquina dos veces: donde se unen dos chapas, pertenece solo a una.</translation>
    </message>
    <message>
        <source>Hand Out</source>
        <translation>Repartir</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Devolver</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
    </message>
    <message>
        <source>Assignments</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Save the Assignment</source>
        <translation>Guardar la tarea</translation>
    </message>
    <message>
        <source>Set as a Problem…</source>
        <translation>Poner como problema…</translation>
    </message>
    <message>
        <source>Adds this section to an assignment, in which every student gets a different variant</source>
        <translation>Añade esta sección a una tarea, en la que cada estudiante recibe una variante distinta</translation>
    </message>
    <message>
        <source>From the class list to the gradebook: hand out problems, mark the answers and return them</source>
        <translation>De la lista de clase al libro de calificaciones: reparta problemas, corrija las respuestas y devuélvalas</translation>
    </message>
    <message>
        <source>For comparison, the exact outline gives these values. Either counts as right:</source>
        <translation>Como comparación, el contorno exacto da estos valores. Ambos cuentan como correctos:</translation>
    </message>
    <message>
        <source>click the start of the centre line, or type its coordinates</source>
        <translation>haga clic en el inicio de la línea media o escriba sus coordenadas</translation>
    </message>
    <message>
        <source>It has a column for “%1” already. The marks are in a second one, at the end.</source>
        <translation>Ya tiene una columna para «%1». Las notas están en una segunda, al final.</translation>
    </message>
    <message>
        <source>The student sent “%1”.</source>
        <translation>El estudiante envió «%1».</translation>
    </message>
    <message>
        <source>An earlier submission had “%1”.</source>
        <translation>Una entrega anterior decía «%1».</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Type an answer that came on paper, or correct one. It is then marked like the others.</source>
        <translation>Escriba una respuesta entregada en papel, o corrija una. Se califica como las demás.</translation>
    </message>
    <message>
        <source>Gives the same share of the points, and this comment, to every answer that is wrong in the same way</source>
        <translation>Da la misma parte de los puntos, y este comentario, a cada respuesta con el mismo error</translation>
    </message>
    <message>
        <source>Go back to the student’s answer and the program’s mark</source>
        <translation>Volver a la respuesta del estudiante y a la nota del programa</translation>
    </message>
    <message>
        <source>Click a cell to see how its answer was judged, to change its mark, or to type in an answer.</source>
        <translation>Haga clic en una celda para ver cómo se juzgó la respuesta, cambiar su nota o escribir una respuesta.</translation>
    </message>
    <message numerus="yes">
        <source>Same Mark for %n More Like It</source>
        <translation>
            <numerusform>Misma nota para %n caso igual</numerusform>
            <numerusform>Misma nota para %n casos iguales</numerusform>
        </translation>
    </message>
    <message>
        <source>No longer on the list: %1. They keep their variants in case they return, and count nowhere unless they answer.</source>
        <translation>Ya no están en la lista: %1. Conservan su variante por si vuelven, y no cuentan salvo que respondan.</translation>
    </message>
    <message>
        <source>To collect the answers</source>
        <translation>Para recoger las respuestas</translation>
    </message>
    <message>
        <source>Copy the Questions for a Form</source>
        <translation>Copiar las preguntas para un formulario</translation>
    </message>
    <message>
        <source>To paste into Google Forms or Microsoft Forms.</source>
        <translation>Para pegarlas en Formularios de Google o Microsoft Forms.</translation>
    </message>
    <message>
        <source>Student ID or email</source>
        <translation>ID de estudiante o correo</translation>
    </message>
    <message>
        <source>Copied %1 questions, one to a line.</source>
        <translation>Se han copiado %1 preguntas, una por línea.</translation>
    </message>
    <message>
        <source>Before its first file, you are asked to save the assignment. It is then frozen, and nobody’s problem changes.</source>
        <translation>Antes del primer archivo se le pide guardar la tarea. Entonces queda fijada y ya no cambia el problema de nadie.</translation>
    </message>
    <message numerus="yes">
        <source>%n submission(s) that you opened before are not in this file. Add the file to them, as for late work, or put it in their place?</source>
        <translation>
            <numerusform>%n entrega abierta antes no está en este archivo. ¿Añadir el archivo, como para entregas tardías, o reemplazarla?</numerusform>
            <numerusform>%n entregas abiertas antes no están en este archivo. ¿Añadir el archivo, como para entregas tardías, o reemplazarlas?</numerusform>
        </translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Has left</source>
        <translation>De baja</translation>
    </message>
    <message>
        <source>✓ right     ✗ wrong     ≈ just outside the tolerance     ↳ follows from an earlier slip     ? unreadable     ✎ changed by you     ! see the remark</source>
        <translation>✓ correcta     ✗ incorrecta     ≈ justo fuera de la tolerancia     ↳ error arrastrado     ? ilegible     ✎ cambiada por usted     ! vea la observación</translation>
    </message>
    <message>
        <source>Shear stress and joints</source>
        <translation>Tensión tangencial y uniones</translation>
    </message>
    <message>
        <source>Fluid pressure</source>
        <translation>Presión de un fluido</translation>
    </message>
    <message>
        <source>Skip weak variants</source>
        <translation>Sin variantes débiles</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Marcar todo</translation>
    </message>
    <message>
        <source>Those in which a common slip stays within the tolerance</source>
        <translation>Aquellas en las que un error común queda dentro de la tolerancia</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Instrucciones</translation>
    </message>
    <message>
        <source>When and where to hand in</source>
        <translation>Cuándo y dónde entregar</translation>
    </message>
    <message>
        <source>The assignment has been handed out, so its questions and numbers cannot change. Its points and tolerances can.</source>
        <translation>La tarea ya se ha repartido, así que sus preguntas y números no pueden cambiar. Sus puntos y tolerancias sí.</translation>
    </message>
    <message>
        <source>Importing them would undo whatever you have regraded since the list was exported</source>
        <translation>Importarlas desharía lo que haya recalificado desde que exportó la lista</translation>
    </message>
    <message>
        <source>Your class list with a column of points, to import into Canvas or Moodle.</source>
        <translation>Su lista de clase con una columna de puntos, para importarla en Canvas o Moodle.</translation>
    </message>
    <message>
        <source>If the gradebook has this assignment already, under the same title, its column is filled in.</source>
        <translation>Si el libro ya tiene esta tarea con el mismo título, se rellena su columna.</translation>
    </message>
    <message>
        <source>Nothing from: %1</source>
        <translation>Sin entrega de: %1</translation>
    </message>
    <message numerus="yes">
        <source>Give 0, and not a blank, to the %n who sent nothing</source>
        <translation>
            <numerusform>0, y no en blanco, para %n sin entrega</numerusform>
            <numerusform>0, y no en blanco, para %n sin entrega</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave out the list’s other marks</source>
        <translation>Omitir las demás notas de la lista</translation>
    </message>
    <message>
        <source>It Is %1</source>
        <translation>Es %1</translation>
    </message>
    <message numerus="yes">
        <source>%n different variant(s), in which the parts fit together as in your drawing.</source>
        <translation>
            <numerusform>%n variante, en la que las partes encajan como en su dibujo.</numerusform>
            <numerusform>%n variantes distintas, en las que las partes encajan como en su dibujo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too few variants are free of it. Lower the tolerance, or change the ranges.</source>
        <translation>Muy pocas variantes se libran de ello. Reduzca la tolerancia o cambie los intervalos.</translation>
    </message>
    <message>
        <source>Tick Skip weak variants, lower the tolerance, or change the ranges.</source>
        <translation>Marque «Sin variantes débiles», reduzca la tolerancia o cambie los intervalos.</translation>
    </message>
    <message>
        <source>Triangular gate</source>
        <translation>Compuerta triangular</translation>
    </message>
    <message>
        <source>Column with an eccentric force</source>
        <translation>Pilar con fuerza excéntrica</translation>
    </message>
    <message>
        <source>Plastic moment of two steels</source>
        <translation>Momento plástico de dos aceros</translation>
    </message>
    <message>
        <source>Overhanging T</source>
        <translation>Viga en T con vuelo</translation>
    </message>
    <message>
        <source>Timber joist to be sized</source>
        <translation>Vigueta de madera por dimensionar</translation>
    </message>
    <message>
        <source>Nailed box beam</source>
        <translation>Viga cajón clavada</translation>
    </message>
    <message>
        <source>Bolted cover plates</source>
        <translation>Platabandas atornilladas</translation>
    </message>
    <message>
        <source>Twist of a core and sleeve</source>
        <translation>Giro de un núcleo con camisa</translation>
    </message>
    <message>
        <source>Shear centre of a thin channel</source>
        <translation>Centro de cortante de un canal delgado</translation>
    </message>
    <message>
        <source>Box with two cells in torsion</source>
        <translation>Cajón de dos celdas a torsión</translation>
    </message>
    <message>
        <source>allowable stress</source>
        <translation>tensión admisible</translation>
    </message>
    <message>
        <source>The thickness of the wall to the next corner</source>
        <translation>El espesor de la pared hasta el vértice siguiente</translation>
    </message>
    <message>
        <source>Single results</source>
        <translation>Resultados sueltos</translation>
    </message>
    <message>
        <source>It is %1 off, just outside the tolerance. That may come from rounding too early.</source>
        <translation>Se desvía un %1, justo fuera de la tolerancia. Puede deberse a redondear demasiado pronto.</translation>
    </message>
    <message>
        <source>Near miss</source>
        <translation>Por poco</translation>
    </message>
    <message>
        <source>Problem %1 of %2</source>
        <translation>Problema %1 de %2</translation>
    </message>
    <message>
        <source>Marked by hand</source>
        <translation>Calificada a mano</translation>
    </message>
    <message>
        <source>Most likely: %1</source>
        <translation>Lo más probable: %1</translation>
    </message>
    <message>
        <source>Your points: %1 of %2</source>
        <translation>Sus puntos: %1 de %2</translation>
    </message>
    <message>
        <source>Wall %1 is too thick for its length or its radius.</source>
        <translation>La pared %1 es demasiado gruesa para su longitud o su radio.</translation>
    </message>
    <message>
        <source>Wall %1 runs back along the one before it. Draw a branch as a thin wall of its own.</source>
        <translation>La pared %1 vuelve sobre la anterior. Dibuje cada rama como una pared delgada aparte.</translation>
    </message>
    <message>
        <source>Give one thickness, or one for each wall. Thicknesses: %1. Walls: %2.</source>
        <translation>Indique un espesor, o uno para cada pared. Espesores: %1. Paredes: %2.</translation>
    </message>
    <message>
        <source>A mark that you gave for the answer “%1” has lapsed, since the answer is now another.</source>
        <translation>La nota que dio a la respuesta «%1» ya no vale, porque la respuesta es ahora otra.</translation>
    </message>
    <message>
        <source>Thin wall</source>
        <translation>Pared delgada</translation>
    </message>
    <message>
        <source>Radius of gyration about the %1 axis</source>
        <translation>Radio de giro respecto al eje %1</translation>
    </message>
    <message>
        <source>Radius of gyration about the %2 axis</source>
        <translation>Radio de giro respecto al eje %2</translation>
    </message>
    <message>
        <source>Polar radius of gyration about the origin</source>
        <translation>Radio de giro polar respecto al origen</translation>
    </message>
    <message>
        <source>First moment about the %1 axis</source>
        <translation>Momento estático respecto al eje %1</translation>
    </message>
    <message>
        <source>First moment about the %2 axis</source>
        <translation>Momento estático respecto al eje %2</translation>
    </message>
    <message>
        <source>%1 coordinate of the centroid</source>
        <translation>Coordenada %1 del centroide</translation>
    </message>
    <message>
        <source>%2 coordinate of the centroid</source>
        <translation>Coordenada %2 del centroide</translation>
    </message>
    <message>
        <source>Moment of inertia about the centroidal %1 axis</source>
        <translation>Momento de inercia respecto al eje %1 centroidal</translation>
    </message>
    <message>
        <source>Moment of inertia about the centroidal %2 axis</source>
        <translation>Momento de inercia respecto al eje %2 centroidal</translation>
    </message>
    <message>
        <source>Radius of gyration about the centroidal %1 axis</source>
        <translation>Radio de giro respecto al eje %1 centroidal</translation>
    </message>
    <message>
        <source>Radius of gyration about the centroidal %2 axis</source>
        <translation>Radio de giro respecto al eje %2 centroidal</translation>
    </message>
    <message>
        <source>Polar radius of gyration about the centroid</source>
        <translation>Radio de giro polar respecto al centroide</translation>
    </message>
    <message>
        <source>Greatest moment of inertia about an axis through the centroid</source>
        <translation>Mayor momento de inercia respecto a un eje por el centroide</translation>
    </message>
    <message>
        <source>Least moment of inertia about an axis through the centroid</source>
        <translation>Menor momento de inercia respecto a un eje por el centroide</translation>
    </message>
    <message>
        <source>Greatest radius of gyration</source>
        <translation>Mayor radio de giro</translation>
    </message>
    <message>
        <source>Least radius of gyration</source>
        <translation>Menor radio de giro</translation>
    </message>
    <message>
        <source>Angle from the %1 axis to the major principal axis</source>
        <translation>Ángulo del eje %1 al eje principal mayor</translation>
    </message>
    <message>
        <source>Centre of the Mohr circle</source>
        <translation>Centro del círculo de Mohr</translation>
    </message>
    <message>
        <source>Radius of the Mohr circle</source>
        <translation>Radio del círculo de Mohr</translation>
    </message>
    <message>
        <source>centre line, center line, thin-walled, sheet metal, shear flow, shear centre, cell, slit tube</source>
        <translation>línea media, pared delgada, chapa, flujo cortante, centro de cortante, celda, tubo ranurado</translation>
    </message>
    <message>
        <source>Square both sides:</source>
        <translation>Se elevan ambos lados al cuadrado:</translation>
    </message>
    <message>
        <source>The figure</source>
        <translation>La figura</translation>
    </message>
    <message>
        <source>Second moment about the centroid</source>
        <translation>Momento de inercia respecto al centroide</translation>
    </message>
    <message>
        <source>The sizes no longer meet the condition of the last sizing, so they are taken as given. Size the section again to see that working.</source>
        <translation>Las medidas ya no cumplen la condición del último dimensionado, así que se toman como datos. Dimensione de nuevo la sección para ver ese desarrollo.</translation>
    </message>
    <message>
        <source>Each coordinate of the centroid is a first moment divided by the area.</source>
        <translation>Cada coordenada del centroide es un momento estático dividido entre el área.</translation>
    </message>
    <message>
        <source>A part whose centroid lies on the axis needs no parallel-axis term.</source>
        <translation>Una parte cuyo centroide está sobre el eje no necesita el término de Steiner.</translation>
    </message>
    <message>
        <source>A part whose centroid lies on one of the axes needs no parallel-axis term for its product of inertia.</source>
        <translation>Una parte cuyo centroide está sobre uno de los ejes no necesita el término de Steiner para su producto de inercia.</translation>
    </message>
    <message>
        <source>Check with the value found</source>
        <translation>Comprobación con el valor hallado</translation>
    </message>
    <message>
        <source>Parallel-axis theorem. To the moment about the centroid, add the area times the square of the distance between the axes:</source>
        <translation>Teorema de Steiner. Al momento respecto al centroide se suma el área por el cuadrado de la distancia entre los ejes:</translation>
    </message>
    <message>
        <source>The equations for turned axes give</source>
        <translation>Las ecuaciones para ejes girados dan</translation>
    </message>
    <message>
        <source>The handbook gives this moment about the base. The parallel-axis theorem, used backwards, gives it about the centroid:</source>
        <translation>El prontuario da este momento respecto a la base. El teorema de Steiner, usado a la inversa, lo da respecto al centroide:</translation>
    </message>
    <message>
        <source>The section is the same after half a turn about its middle, so the centroid lies there.</source>
        <translation>La sección queda igual tras media vuelta alrededor de su centro, así que el centroide está ahí.</translation>
    </message>
    <message>
        <source>The axis runs along a side of this figure, and the handbook gives the moment about that:</source>
        <translation>El eje recorre un lado de esta figura, y el prontuario da el momento respecto a él:</translation>
    </message>
    <message>
        <source>A turn by 90° changes the sign of the product of inertia.</source>
        <translation>Un giro de 90° cambia el signo del producto de inercia.</translation>
    </message>
    <message>
        <source>The handbook gives the moments of this figure about these very axes:</source>
        <translation>El prontuario da los momentos de esta figura respecto a estos mismos ejes:</translation>
    </message>
    <message>
        <source>The parallel-axis theorem, used backwards, gives the moments about the centroid:</source>
        <translation>El teorema de Steiner, usado a la inversa, da los momentos respecto al centroide:</translation>
    </message>
    <message>
        <source>Axis 1 lies within 45° of the axis with the larger moment. So the calculator’s arctangent is the right one:</source>
        <translation>El eje 1 queda a menos de 45° del eje de mayor momento. Así que el arco tangente de la calculadora es el correcto:</translation>
    </message>
    <message>
        <source>Axis 1 lies within 45° of the axis with the larger moment. Here the calculator’s arctangent leads to axis 2, so go half a turn further round the circle:</source>
        <translation>El eje 1 queda a menos de 45° del eje de mayor momento. Aquí el arco tangente de la calculadora lleva al eje 2, así que se avanza media vuelta más en el círculo:</translation>
    </message>
    <message>
        <source>The two moments are equal, so the diameter is vertical. Turn it until the point X lies on the right:</source>
        <translation>Los dos momentos son iguales, así que el diámetro es vertical. Se gira hasta que el punto X quede a la derecha:</translation>
    </message>
    <message>
        <source>A figure with a horizontal or vertical axis of symmetry has no product of inertia of its own.</source>
        <translation>Una figura con un eje de simetría horizontal o vertical no tiene producto de inercia propio.</translation>
    </message>
    <message>
        <source>These steps use the table’s values for a rolled section.</source>
        <translation>Estos pasos usan los valores de la tabla para un perfil laminado.</translation>
    </message>
    <message>
        <source>the circle centred at (%1; %2)</source>
        <translation>el círculo con centro en (%1; %2)</translation>
    </message>
    <message>
        <source>Moment of inertia about the %2′ axis</source>
        <translation>Momento de inercia respecto al eje %2′</translation>
    </message>
    <message>
        <source>Product of inertia about the %1′ and %2′ axes</source>
        <translation>Producto de inercia respecto a los ejes %1′ e %2′</translation>
    </message>
    <message>
        <source>Polar moment about the origin of the %1′ and %2′ axes</source>
        <translation>Momento polar respecto al origen de los ejes %1′ e %2′</translation>
    </message>
    <message>
        <source>Radius of gyration about the %1′ axis</source>
        <translation>Radio de giro respecto al eje %1′</translation>
    </message>
    <message>
        <source>Radius of gyration about the %2′ axis</source>
        <translation>Radio de giro respecto al eje %2′</translation>
    </message>
    <message>
        <source>Move load</source>
        <translation>Mover carga</translation>
    </message>
    <message>
        <source>Move station</source>
        <translation>Mover la sección de estudio</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Viga</translation>
    </message>
    <message>
        <source>Type Its Value</source>
        <translation>Escribir su valor</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Drag a support or a load, or drag along a diagram to move the station. Double-click to type a value.</source>
        <translation>Arrastre un apoyo o una carga, o arrastre sobre un diagrama para mover la sección. Doble clic para escribir un valor.</translation>
    </message>
    <message>
        <source>← → move it, ↑ ↓ change its size, Enter types its value, Delete removes it, Tab goes to the next.</source>
        <translation>← → la mueven, ↑ ↓ cambian su valor, Intro lo escribe, Supr la quita, Tab pasa a la siguiente.</translation>
    </message>
    <message>
        <source>← → move it, Enter types its place, Delete removes it, Tab goes to the next.</source>
        <translation>← → lo mueven, Intro escribe su posición, Supr lo quita, Tab pasa al siguiente.</translation>
    </message>
    <message>
        <source>for deflection</source>
        <translation>para la flecha</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Fixed end</source>
        <translation>Empotramiento</translation>
    </message>
    <message>
        <source>Downward. It may be a formula of x, which runs from the left end of the beam.</source>
        <translation>Hacia abajo. Puede ser una fórmula de x, que se mide desde el extremo izquierdo de la viga.</translation>
    </message>
    <message>
        <source>Downward. A negative force acts upward.</source>
        <translation>Hacia abajo. Una fuerza negativa actúa hacia arriba.</translation>
    </message>
    <message>
        <source>Counter-clockwise. A negative couple turns clockwise.</source>
        <translation>En sentido antihorario. Un par negativo gira en sentido horario.</translation>
    </message>
    <message>
        <source>At the left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>At the right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>worst place</source>
        <translation>la peor</translation>
    </message>
    <message>
        <source>Add Support</source>
        <translation>Añadir apoyo</translation>
    </message>
    <message>
        <source>Support %1</source>
        <translation>Apoyo %1</translation>
    </message>
    <message>
        <source>Load %1: force</source>
        <translation>Carga %1: fuerza</translation>
    </message>
    <message>
        <source>Load %1: couple</source>
        <translation>Carga %1: par</translation>
    </message>
    <message>
        <source>Load %1: ramp</source>
        <translation>Carga %1: rampa</translation>
    </message>
    <message>
        <source>Load %1: distributed</source>
        <translation>Carga %1: distribuida</translation>
    </message>
    <message>
        <source>Adds a point load</source>
        <translation>Añade una carga puntual</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Adds a distributed load. Its size may be a formula of x</source>
        <translation>Añade una carga distribuida. Su valor puede ser una fórmula de x</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampa</translation>
    </message>
    <message>
        <source>Adds a triangular or trapezoidal load</source>
        <translation>Añade una carga triangular o trapezoidal</translation>
    </message>
    <message>
        <source>Couple</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Adds an applied moment</source>
        <translation>Añade un momento aplicado</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Apoyos</translation>
    </message>
    <message>
        <source>Simply supported</source>
        <translation>Biapoyada</translation>
    </message>
    <message>
        <source>Cantilever</source>
        <translation>En voladizo</translation>
    </message>
    <message>
        <source>Overhanging</source>
        <translation>Con vuelo</translation>
    </message>
    <message>
        <source>Add load</source>
        <translation>Añadir carga</translation>
    </message>
    <message>
        <source>Gives the stresses at one place along the beam, instead of the worst</source>
        <translation>Da las tensiones en un lugar de la viga, en vez de las máximas</translation>
    </message>
    <message>
        <source>Resultants of the distributed loads</source>
        <translation>Resultantes de las cargas distribuidas</translation>
    </message>
    <message>
        <source>Reactions of the beam</source>
        <translation>Reacciones de la viga</translation>
    </message>
    <message>
        <source>Greatest shear force</source>
        <translation>Cortante máximo</translation>
    </message>
    <message>
        <source>Highest and lowest bending moment</source>
        <translation>Momento flector máximo y mínimo</translation>
    </message>
    <message>
        <source>Shear force and moment at the station</source>
        <translation>Cortante y momento en la sección de estudio</translation>
    </message>
    <message>
        <source>Where the stresses are worst</source>
        <translation>Lugar de las tensiones máximas</translation>
    </message>
    <message>
        <source>Greatest deflection</source>
        <translation>Flecha máxima</translation>
    </message>
    <message>
        <source>Supports and loads on a span: reactions, diagrams, stresses and deflection</source>
        <translation>Apoyos y cargas de un vano: reacciones, diagramas, tensiones y flecha</translation>
    </message>
    <message>
        <source>span, simply supported, cantilever, overhang, distributed load, reactions, shear force diagram, bending moment diagram, deflection, joist</source>
        <translation>vano, luz, biapoyada, voladizo, ménsula, carga distribuida, reacciones, diagrama de cortantes, diagrama de momentos, flecha, elástica, vigueta</translation>
    </message>
    <message>
        <source>Draw the beam’s section here to get its stresses.</source>
        <translation>Dibuje aquí la sección de la viga para obtener sus tensiones.</translation>
    </message>
    <message>
        <source>At the station, x = %1</source>
        <translation>En la sección de estudio, x = %1</translation>
    </message>
    <message>
        <source>σ at the largest moment, τ at the largest shear force</source>
        <translation>σ en el mayor momento, τ en el mayor cortante</translation>
    </message>
    <message>
        <source>At the largest moment, x = %1</source>
        <translation>En el mayor momento, x = %1</translation>
    </message>
    <message>
        <source>The beam has no support, so it would fall.</source>
        <translation>La viga no tiene ningún apoyo, así que caería.</translation>
    </message>
    <message>
        <source>The beam would fall: it can turn about its only point of support. Add a support at another place, or make this one fixed.</source>
        <translation>La viga caería: puede girar en torno a su único punto de apoyo. Añada un apoyo en otro lugar o convierta este en un empotramiento.</translation>
    </message>
    <message>
        <source>The beam is statically indeterminate: equilibrium alone cannot give the reactions of so many supports. Use one fixed support, or a pin and a roller.</source>
        <translation>La viga es hiperestática: el equilibrio por sí solo no da las reacciones de tantos apoyos. Use un empotramiento, o una articulación y un rodillo.</translation>
    </message>
    <message>
        <source>Support %1 lies off the beam. It must stand between 0 and the beam’s length.</source>
        <translation>El apoyo %1 queda fuera de la viga. Debe estar entre 0 y la longitud de la viga.</translation>
    </message>
    <message>
        <source>Load %1 lies off the beam. It must act between 0 and the beam’s length.</source>
        <translation>La carga %1 queda fuera de la viga. Debe actuar entre 0 y la longitud de la viga.</translation>
    </message>
    <message>
        <source>The station lies off the beam. It must be between 0 and the beam’s length.</source>
        <translation>La sección de estudio queda fuera de la viga. Debe estar entre 0 y la longitud de la viga.</translation>
    </message>
    <message>
        <source>Load %1 of the beam must start to the left of where it ends.</source>
        <translation>La carga %1 de la viga debe empezar a la izquierda de donde termina.</translation>
    </message>
    <message>
        <source>The formula of load %1 has no finite value somewhere between its two ends.</source>
        <translation>La fórmula de la carga %1 no tiene valor finito en algún punto entre sus extremos.</translation>
    </message>
    <message>
        <source>The formula of load %1 varies too quickly to be integrated.</source>
        <translation>La fórmula de la carga %1 varía demasiado deprisa para integrarla.</translation>
    </message>
    <message>
        <source>Load %1 of the beam needs exactly one of the keys force, couple and w.</source>
        <translation>La carga %1 de la viga necesita exactamente una de las claves force, couple y w.</translation>
    </message>
    <message>
        <source>A list for a beam’s w must hold two values, one for each end of the load.</source>
        <translation>Una lista para w debe tener dos valores, uno para cada extremo de la carga.</translation>
    </message>
    <message>
        <source>A beam may have at most %1 loads.</source>
        <translation>Una viga puede tener como máximo %1 cargas.</translation>
    </message>
    <message>
        <source>The beam gives the bending moment and the shear force. Those typed under Bending and shear are not used.</source>
        <translation>La viga da el momento flector y el cortante. No se usan los escritos en Flexión y cortante.</translation>
    </message>
    <message>
        <source>The deflection is that of the beam’s own loads. It leaves out the bending typed under Bending and shear.</source>
        <translation>La flecha se debe solo a las cargas de la viga. No incluye la flexión escrita en Flexión y cortante.</translation>
    </message>
    <message>
        <source>The deflection is more than a tenth of the length, where beam theory no longer holds. Check the modulus and its unit.</source>
        <translation>La flecha supera un décimo de la longitud, y ahí ya no vale la teoría de vigas. Compruebe el módulo y su unidad.</translation>
    </message>
    <message>
        <source>That is set by the formula %1. Change it in its field, or change the parameter.</source>
        <translation>Eso lo fija la fórmula %1. Cámbiela en su campo o cambie el parámetro.</translation>
    </message>
    <message>
        <source>Replace each distributed load by a force equal to its area, acting at its centroid.</source>
        <translation>Se sustituye cada carga distribuida por una fuerza igual a su área, aplicada en su centroide.</translation>
    </message>
    <message>
        <source>The load on %1 is a rectangle:</source>
        <translation>La carga sobre %1 es un rectángulo:</translation>
    </message>
    <message>
        <source>The load on %1 is a triangle, with its centroid a third of the way from its high end:</source>
        <translation>La carga sobre %1 es un triángulo, con el centroide a un tercio de su extremo alto:</translation>
    </message>
    <message>
        <source>The load on %1 is a trapezoid:</source>
        <translation>La carga sobre %1 es un trapecio:</translation>
    </message>
    <message>
        <source>The load on %1 follows a formula, so integrate:</source>
        <translation>La carga sobre %1 sigue una fórmula, así que se integra:</translation>
    </message>
    <message>
        <source>Its areas cancel, so it amounts to a couple, counted counter-clockwise:</source>
        <translation>Sus áreas se anulan, así que equivale a un par, positivo en sentido antihorario:</translation>
    </message>
    <message>
        <source>The moments about A add up to zero:</source>
        <translation>La suma de momentos respecto a A es cero:</translation>
    </message>
    <message>
        <source>The vertical forces add up to zero:</source>
        <translation>La suma de fuerzas verticales es cero:</translation>
    </message>
    <message>
        <source>Shear force and bending moment</source>
        <translation>Esfuerzo cortante y momento flector</translation>
    </message>
    <message>
        <source>Work from left to right. V rises by each upward force, and falls by the area under the load. M rises by the area under V, and is positive where the beam sags. A raised − or + means just left or just right of a point.</source>
        <translation>Se avanza de izquierda a derecha. V sube con cada fuerza hacia arriba y baja en el área bajo la carga. M sube en el área bajo V, y es positivo donde tracciona la fibra inferior. Un superíndice − o + significa justo a la izquierda o justo a la derecha de un punto.</translation>
    </message>
    <message>
        <source>Along %1:</source>
        <translation>En el tramo %1:</translation>
    </message>
    <message>
        <source>At %1:</source>
        <translation>En %1:</translation>
    </message>
    <message>
        <source>Within this stretch V passes through zero, at a point %1. There M has a peak.</source>
        <translation>En este tramo V pasa por cero, en un punto %1. Allí M tiene un extremo.</translation>
    </message>
    <message>
        <source>This is a standard case from the table of beams:</source>
        <translation>Es un caso típico de la tabla de vigas:</translation>
    </message>
    <message>
        <source>The load changes at the rate k.</source>
        <translation>La carga varía con la pendiente k.</translation>
    </message>
    <message>
        <source>Where the load passes through zero, V has a peak:</source>
        <translation>Donde la carga pasa por cero, V tiene un extremo:</translation>
    </message>
    <message>
        <source>Read the extremes from the diagrams:</source>
        <translation>Los extremos se leen en los diagramas:</translation>
    </message>
    <message>
        <source>At the station:</source>
        <translation>En la sección de estudio:</translation>
    </message>
    <message>
        <source>The diagram jumps there, so take the larger side.</source>
        <translation>El diagrama salta allí, así que se toma el lado mayor.</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Flecha</translation>
    </message>
    <message>
        <source>This is a standard case from the table of beam deflections:</source>
        <translation>Es un caso típico de la tabla de flechas:</translation>
    </message>
    <message>
        <source>Use Macaulay’s method, with the deflection v counted upward. A square bracket counts as zero while what it holds is negative:</source>
        <translation>Se usa el método de Macaulay, con la flecha v positiva hacia arriba. Un corchete vale cero mientras su contenido sea negativo:</translation>
    </message>
    <message>
        <source>Integrate twice:</source>
        <translation>Se integra dos veces:</translation>
    </message>
    <message>
        <source>The deflection is zero at A and at B, which gives the two constants:</source>
        <translation>La flecha es cero en A y en B, lo que da las dos constantes:</translation>
    </message>
    <message>
        <source>The slope and the deflection are zero at A, which gives the two constants:</source>
        <translation>El giro y la flecha son cero en A, lo que da las dos constantes:</translation>
    </message>
    <message>
        <source>The beam deflects most at its free end:</source>
        <translation>La flecha es máxima en el extremo libre:</translation>
    </message>
    <message>
        <source>The beam deflects most where its slope v′ is zero:</source>
        <translation>La flecha es máxima donde el giro v′ es cero:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so the beam also moves sideways. In the plane of the loads it bends as if it had this second moment:</source>
        <translation>El producto de inercia no es cero, así que la viga también se desplaza lateralmente. En el plano de las cargas flecta como si tuviera este momento de inercia:</translation>
    </message>
    <message>
        <source>The stresses are greatest where the moment is largest.</source>
        <translation>Las tensiones son máximas donde el momento es mayor.</translation>
    </message>
    <message>
        <source>Section %1, where the sagging moment is greatest:</source>
        <translation>Sección %1, donde el momento positivo es mayor:</translation>
    </message>
    <message>
        <source>Section %1, where the hogging moment is greatest:</source>
        <translation>Sección %1, donde el momento negativo es mayor:</translation>
    </message>
    <message>
        <source>Section %1, where the beam’s own moment is smallest:</source>
        <translation>Sección %1, donde el momento propio de la viga es menor:</translation>
    </message>
    <message>
        <source>Take the moment at the station.</source>
        <translation>Se toma el momento en la sección de estudio.</translation>
    </message>
    <message>
        <source>The worst tension and the worst compression may lie at different places, so check both extremes of the moment.</source>
        <translation>La mayor tracción y la mayor compresión pueden darse en lugares distintos, así que se comprueban ambos extremos del momento.</translation>
    </message>
    <message>
        <source>They act at these places along the beam:</source>
        <translation>Actúan en estos lugares de la viga:</translation>
    </message>
    <message>
        <source>You took a distributed load for a force. Its resultant is the load times its length.</source>
        <translation>Ha tomado una carga distribuida como una fuerza. Su resultante es la carga por su longitud.</translation>
    </message>
    <message>
        <source>You left out the ½ in the area of a triangular load.</source>
        <translation>Ha omitido el ½ en el área de una carga triangular.</translation>
    </message>
    <message>
        <source>You put a distributed load’s resultant in the wrong place. It acts at the centroid of the load’s area.</source>
        <translation>Ha colocado mal la resultante de una carga distribuida. Actúa en el centroide del área de la carga.</translation>
    </message>
    <message>
        <source>You counted a couple with the wrong sense.</source>
        <translation>Ha contado un par con el sentido equivocado.</translation>
    </message>
    <message>
        <source>You left a couple out of the sum of moments.</source>
        <translation>Ha omitido un par en la suma de momentos.</translation>
    </message>
    <message>
        <source>You measured the lever arms from the end of the beam, and not from the support.</source>
        <translation>Ha medido los brazos desde el extremo de la viga y no desde el apoyo.</translation>
    </message>
    <message>
        <source>You gave each support half of the load. That holds only where the loading is symmetric.</source>
        <translation>Ha dado a cada apoyo la mitad de la carga. Eso solo vale si la carga es simétrica.</translation>
    </message>
    <message>
        <source>You found the moment from the load’s resultant. The resultant serves only for the reactions.</source>
        <translation>Ha hallado el momento con la resultante de la carga. La resultante solo sirve para las reacciones.</translation>
    </message>
    <message>
        <source>You took the moment halfway along. Its peak lies where the shear force is zero.</source>
        <translation>Ha tomado el momento en el punto medio. Su extremo está donde el cortante es cero.</translation>
    </message>
    <message>
        <source>You used wL²/8, which holds only for a simply supported beam under one uniform load.</source>
        <translation>Ha usado wL²/8, que solo vale para una viga biapoyada con una única carga uniforme.</translation>
    </message>
    <message>
        <source>You checked only one peak of the moment diagram. The stress is worse where the beam bends the other way.</source>
        <translation>Ha comprobado un solo pico del diagrama de momentos. La tensión es mayor donde la viga flecta en el otro sentido.</translation>
    </message>
    <message>
        <source>You took the deflection formula for other supports.</source>
        <translation>Ha tomado la fórmula de la flecha de otros apoyos.</translation>
    </message>
    <message>
        <source>At the station</source>
        <translation>En la sección de estudio</translation>
    </message>
    <message>
        <source>Place of the highest stress</source>
        <translation>Lugar de la tensión máxima</translation>
    </message>
    <message>
        <source>Place of the lowest stress</source>
        <translation>Lugar de la tensión mínima</translation>
    </message>
    <message>
        <source>Shear force</source>
        <translation>Esfuerzo cortante</translation>
    </message>
    <message>
        <source>Bending moment</source>
        <translation>Momento flector</translation>
    </message>
    <message>
        <source>Reaction at A</source>
        <translation>Reacción en A</translation>
    </message>
    <message>
        <source>Reaction at B</source>
        <translation>Reacción en B</translation>
    </message>
    <message>
        <source>Fixing moment at A</source>
        <translation>Momento de empotramiento en A</translation>
    </message>
    <message>
        <source>Highest moment</source>
        <translation>Momento máximo</translation>
    </message>
    <message>
        <source>Place of the highest moment</source>
        <translation>Lugar del momento máximo</translation>
    </message>
    <message>
        <source>Lowest moment</source>
        <translation>Momento mínimo</translation>
    </message>
    <message>
        <source>Place of the lowest moment</source>
        <translation>Lugar del momento mínimo</translation>
    </message>
    <message>
        <source>Place of the greatest shear force</source>
        <translation>Lugar del cortante máximo</translation>
    </message>
    <message>
        <source>Place of the greatest deflection</source>
        <translation>Lugar de la flecha máxima</translation>
    </message>
    <message>
        <source>Sideways deflection</source>
        <translation>Flecha lateral</translation>
    </message>
    <message>
        <source>Total deflection</source>
        <translation>Flecha total</translation>
    </message>
    <message>
        <source>Resultant %1</source>
        <translation>Resultante %1</translation>
    </message>
    <message>
        <source>Place of resultant %1</source>
        <translation>Lugar de la resultante %1</translation>
    </message>
    <message>
        <source>From the left end. If there are several such places, this is the first.</source>
        <translation>Desde el extremo izquierdo. Si hay varios lugares así, este es el primero.</translation>
    </message>
    <message>
        <source>From the left end. The shear stress is greatest there too.</source>
        <translation>Desde el extremo izquierdo. Allí también es máxima la tensión tangencial.</translation>
    </message>
    <message>
        <source>Positive where the forces to the left add up to an upward one.</source>
        <translation>Positivo donde las fuerzas de la izquierda suman una hacia arriba.</translation>
    </message>
    <message>
        <source>A sagging moment is positive, and a hogging one negative.</source>
        <translation>Un momento que tracciona la fibra inferior es positivo, y el contrario, negativo.</translation>
    </message>
    <message>
        <source>By bending, in the plane of the loads, and without its sign.</source>
        <translation>Por flexión, en el plano de las cargas y sin signo.</translation>
    </message>
    <message>
        <source>The force of the support on the beam. Upward is positive.</source>
        <translation>La fuerza del apoyo sobre la viga. Hacia arriba es positiva.</translation>
    </message>
    <message>
        <source>The couple of the support on the beam. Counter-clockwise is positive.</source>
        <translation>El par del apoyo sobre la viga. En sentido antihorario es positivo.</translation>
    </message>
    <message>
        <source>The largest along the beam, without its sign.</source>
        <translation>El mayor a lo largo de la viga, sin signo.</translation>
    </message>
    <message>
        <source>A section with a product of inertia bends out of the plane of the loads.</source>
        <translation>Una sección con producto de inercia flecta fuera del plano de las cargas.</translation>
    </message>
    <message>
        <source>The deflections in and across the plane of the loads, added as vectors.</source>
        <translation>Las flechas en el plano de las cargas y fuera de él, sumadas como vectores.</translation>
    </message>
    <message>
        <source>The area under that distributed load. Downward is positive.</source>
        <translation>El área bajo esa carga distribuida. Hacia abajo es positiva.</translation>
    </message>
    <message>
        <source>The centroid of that area, from the left end.</source>
        <translation>El centroide de esa área, desde el extremo izquierdo.</translation>
    </message>
    <message>
        <source>Inside the kern: the force compresses every fibre.</source>
        <translation>Dentro del núcleo central: la fuerza comprime todas las fibras.</translation>
    </message>
    <message>
        <source>Inside the kern: the force stretches every fibre.</source>
        <translation>Dentro del núcleo central: la fuerza tracciona todas las fibras.</translation>
    </message>
    <message>
        <source>On the edge of the kern: the force leaves the farthest fibre unstressed.</source>
        <translation>En el borde del núcleo central: la fuerza deja sin tensión la fibra más alejada.</translation>
    </message>
    <message>
        <source>Outside the kern: the force causes both tension and compression.</source>
        <translation>Fuera del núcleo central: la fuerza produce tracción y compresión.</translation>
    </message>
    <message>
        <source>The eccentricity runs from the centroid to the force:</source>
        <translation>La excentricidad va del centroide a la fuerza:</translation>
    </message>
    <message>
        <source>Move the force to the centroid, and add the couple that makes up for the move:</source>
        <translation>Traslade la fuerza al centroide y añada el par que compensa el traslado:</translation>
    </message>
    <message>
        <source>The stress is zero where bending cancels N/A. That is this far from the centroid, on the side where the two have opposite signs:</source>
        <translation>La tensión es nula donde la flexión anula N/A. Eso ocurre a esta distancia del centroide, en el lado en que ambas tienen signos opuestos:</translation>
    </message>
    <message>
        <source>Both extremes have the same sign, so the force acts inside the kern.</source>
        <translation>Los dos extremos tienen el mismo signo, así que la fuerza actúa dentro del núcleo central.</translation>
    </message>
    <message>
        <source>One extreme is zero, so the force acts on the edge of the kern.</source>
        <translation>Un extremo es cero, así que la fuerza actúa en el borde del núcleo central.</translation>
    </message>
    <message>
        <source>The extremes have opposite signs, so the force acts outside the kern.</source>
        <translation>Los extremos tienen signos opuestos, así que la fuerza actúa fuera del núcleo central.</translation>
    </message>
    <message>
        <source>You took the force to act at the centroid. Its eccentricity also bends the section.</source>
        <translation>Ha supuesto que la fuerza actúa en el centroide. Su excentricidad también flexiona la sección.</translation>
    </message>
    <message>
        <source>You left out the stress N/A of the axial force.</source>
        <translation>Ha omitido la tensión N/A de la fuerza axial.</translation>
    </message>
    <message>
        <source>You measured the eccentricity from an edge. It runs from the centroid.</source>
        <translation>Ha medido la excentricidad desde un borde. Se mide desde el centroide.</translation>
    </message>
    <message>
        <source>Eccentric Force</source>
        <translation>Fuerza excéntrica</translation>
    </message>
    <message>
        <source>An axial force that you can drag in and out of the kern</source>
        <translation>Una fuerza axial que puede arrastrar dentro y fuera del núcleo central</translation>
    </message>
    <message>
        <source>Off the centroid</source>
        <translation>Fuera del centroide</translation>
    </message>
    <message>
        <source>Move force</source>
        <translation>Mover fuerza</translation>
    </message>
    <message>
        <source>kern</source>
        <translation>núcleo</translation>
    </message>
    <message>
        <source>The deflection needs its true size</source>
        <translation>La flecha necesita su valor real</translation>
    </message>
    <message>
        <source>Moments follow the right-hand rule. About the horizontal axis a positive one stretches the top, and about the vertical axis the left side.</source>
        <translation>Los momentos siguen la regla de la mano derecha. Respecto al eje horizontal, uno positivo tracciona la cara superior, y respecto al vertical, el lado izquierdo.</translation>
    </message>
    <message>
        <source>Treat the flanges and the web as plain rectangles. Fillets and taper change little.</source>
        <translation>Las alas y el alma se toman como simples rectángulos. Los acuerdos y la inclinación cambian poco.</translation>
    </message>
    <message>
        <source>You took half the depth as the distance to the extreme fibre. Measure it from the centroid.</source>
        <translation>Ha tomado la mitad del canto como distancia a la fibra extrema. Mídala desde el centroide.</translation>
    </message>
    <message>
        <source>Flexure formula. Here a hogging moment counts as positive, and heights are measured from the centroid:</source>
        <translation>Fórmula de la flexión. Aquí cuenta como positivo el momento que tracciona arriba, y las alturas se miden desde el centroide:</translation>
    </message>
    <message>
        <source>At corner %1 of the figure:</source>
        <translation>En la esquina %1 de la figura:</translation>
    </message>
    <message>
        <source>Take the area above the cut. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Se toma el área por encima del corte. Las distancias van del eje neutro al centroide de cada trozo.</translation>
    </message>
    <message>
        <source>Take the area below the cut, which is the simpler. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Se toma el área por debajo del corte, que es la más sencilla. Las distancias van del eje neutro al centroide de cada trozo.</translation>
    </message>
    <message>
        <source>Take the area to the right of the cut. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Se toma el área a la derecha del corte. Las distancias van del eje neutro al centroide de cada trozo.</translation>
    </message>
    <message>
        <source>Take the area to the left of the cut, which is the simpler. Distances run from the neutral axis to the centroid of each piece.</source>
        <translation>Se toma el área a la izquierda del corte, que es la más sencilla. Las distancias van del eje neutro al centroide de cada trozo.</translation>
    </message>
    <message>
        <source>You have tension and compression on the wrong sides. A sagging moment stretches the bottom, and a hogging one the top.</source>
        <translation>Tiene la tracción y la compresión en los lados equivocados. Compruebe si el momento tracciona la cara inferior o la superior.</translation>
    </message>
    <message>
        <source>At the marked point %1:</source>
        <translation>En el punto marcado %1:</translation>
    </message>
    <message>
        <source>The worse of the two sections governs:</source>
        <translation>Manda la peor de las dos secciones:</translation>
    </message>
    <message>
        <source>Set σ = 0 to find the neutral axis. Its angle β runs counter-clockwise from the horizontal:</source>
        <translation>Con σ = 0 se obtiene el eje neutro. Su ángulo β se mide desde la horizontal, en sentido antihorario:</translation>
    </message>
    <message>
        <source>The axial force moves it off the centroid. It crosses the centroidal axes at</source>
        <translation>La fuerza axial lo aparta del centroide. Corta a los ejes centroidales en</translation>
    </message>
    <message>
        <source>The neutral axis passes through the centroid of the transformed section, so that is the centroid which counts here.</source>
        <translation>El eje neutro pasa por el centroide de la sección transformada, así que ese es el centroide que cuenta aquí.</translation>
    </message>
    <message>
        <source>The cut lies where the width changes. The narrower width has the greater stress, so take that:</source>
        <translation>El corte está donde cambia el ancho. El ancho menor tiene la mayor tensión, así que se toma ese:</translation>
    </message>
    <message>
        <source>Neutral axis from the centroid</source>
        <translation>Distancia del eje neutro</translation>
    </message>
    <message>
        <source>Eccentricity</source>
        <translation>Excentricidad</translation>
    </message>
    <message>
        <source>How far the line on which the stress is zero passes from the centroid.</source>
        <translation>A qué distancia del centroide pasa la recta en la que la tensión es nula.</translation>
    </message>
    <message>
        <source>From the centroid to the point at which the axial force acts.</source>
        <translation>Del centroide al punto en que actúa la fuerza axial.</translation>
    </message>
    <message>
        <source>Greatest normal stress, with tension positive</source>
        <translation>Mayor tensión normal, con la tracción positiva</translation>
    </message>
    <message>
        <source>Least normal stress, with compression negative</source>
        <translation>Menor tensión normal, con la compresión negativa</translation>
    </message>
    <message>
        <source>Elastic section modulus for the top fibre</source>
        <translation>Módulo resistente elástico de la fibra superior</translation>
    </message>
    <message>
        <source>Elastic section modulus for the bottom fibre</source>
        <translation>Módulo resistente elástico de la fibra inferior</translation>
    </message>
    <message>
        <source>Elastic section modulus for the rightmost fibre</source>
        <translation>Módulo resistente elástico de la fibra derecha</translation>
    </message>
    <message>
        <source>Elastic section modulus for the leftmost fibre</source>
        <translation>Módulo resistente elástico de la fibra izquierda</translation>
    </message>
    <message>
        <source>Stress at each marked point</source>
        <translation>Tensión en cada punto marcado</translation>
    </message>
    <message>
        <source>bending moment, flexure formula, Mc/I, normal stress, axial force, shear force, section modulus, composite beam, transformed section, unsymmetric bending</source>
        <translation>momento flector, fórmula de Navier, tensión normal, esfuerzo axil, esfuerzo cortante, módulo resistente, viga compuesta, sección homogeneizada, flexión esviada</translation>
    </message>
    <message>
        <source>eccentric axial load, eccentricity, kern, core, middle third, short column, combined loading</source>
        <translation>carga axial excéntrica, excentricidad, núcleo central, tercio central, pilar corto, flexión compuesta</translation>
    </message>
    <message>
        <source>The cut runs through the centroid.</source>
        <translation>El corte pasa por el centroide.</translation>
    </message>
    <message>
        <source>The minus sign below only repeats the direction of the shear force. The size is what counts.</source>
        <translation>El signo menos que sigue solo repite el sentido del cortante. Lo que cuenta es el valor absoluto.</translation>
    </message>
    <message>
        <source>first moment Q, statical moment, shear flow, VQ/It, cut at the neutral axis</source>
        <translation>momento estático Q, primer momento, flujo de cortante, Colignon, Jourawski, corte en el eje neutro</translation>
    </message>
    <message>
        <source>The density is the same throughout, so the centre of mass is the centroid.</source>
        <translation>La densidad es la misma en todas partes, así que el centro de masa es el centroide.</translation>
    </message>
    <message>
        <source>surface</source>
        <translation>superficie</translation>
    </message>
    <message>
        <source>Fresh water</source>
        <translation>Agua dulce</translation>
    </message>
    <message>
        <source>Sea water</source>
        <translation>Agua de mar</translation>
    </message>
    <message>
        <source>Oil</source>
        <translation>Aceite</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Given by</source>
        <translation>Dado por</translation>
    </message>
    <message>
        <source>Specific weight</source>
        <translation>Peso específico</translation>
    </message>
    <message>
        <source>The wet part</source>
        <translation>La parte mojada</translation>
    </message>
    <message>
        <source>The surface cuts the plate. Only the part below it carries pressure.</source>
        <translation>La superficie corta la placa. Solo la parte que queda debajo soporta presión.</translation>
    </message>
    <message>
        <source>Force of the fluid</source>
        <translation>Fuerza del fluido</translation>
    </message>
    <message>
        <source>The depth of the centroid below the surface:</source>
        <translation>La profundidad del centroide bajo la superficie:</translation>
    </message>
    <message>
        <source>The distance down the slope from the surface to the centroid, and then its depth:</source>
        <translation>La distancia a lo largo de la pendiente desde la superficie hasta el centroide, y después su profundidad:</translation>
    </message>
    <message>
        <source>The pressure p grows in proportion to the depth, so the force is a first moment of the area. It comes to the pressure at the centroid times the area:</source>
        <translation>La presión p crece en proporción a la profundidad, así que la fuerza es un primer momento del área. Equivale a la presión en el centroide por el área:</translation>
    </message>
    <message>
        <source>Second moments of the wet part</source>
        <translation>Momentos de inercia de la parte mojada</translation>
    </message>
    <message>
        <source>Centre of pressure</source>
        <translation>Centro de presión</translation>
    </message>
    <message>
        <source>About the line of the surface, the force has the same moment as the pressure. That is a second moment of the area, and it puts the force a distance e below the centroid:</source>
        <translation>Respecto a la línea de la superficie, la fuerza tiene el mismo momento que la presión. Ese es un momento de inercia del área, y sitúa la fuerza a una distancia e bajo el centroide:</translation>
    </message>
    <message>
        <source>Moments about the line down the plate through the centroid bring in the product of inertia. It shifts the force sideways:</source>
        <translation>Los momentos respecto a la línea de máxima pendiente por el centroide introducen el producto de inercia. Este desplaza la fuerza hacia un lado:</translation>
    </message>
    <message>
        <source>The wet area has no product of inertia, so the force acts straight down the plate from its centroid:</source>
        <translation>El área mojada no tiene producto de inercia, así que la fuerza actúa justo pendiente abajo de su centroide:</translation>
    </message>
    <message>
        <source>The whole plate is above the surface, so the fluid puts no force on it.</source>
        <translation>Toda la placa está sobre la superficie, así que el fluido no ejerce fuerza sobre ella.</translation>
    </message>
    <message>
        <source>The fluid’s specific weight or density must be greater than zero.</source>
        <translation>El peso específico o la densidad del fluido debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>The tilt must lie between 0° and 180°, since a horizontal plate never meets the surface.</source>
        <translation>La inclinación debe estar entre 0° y 180°, pues una placa horizontal nunca corta la superficie.</translation>
    </message>
    <message>
        <source>You put the force at the centroid. It acts at the centre of pressure, where the deeper part counts for more.</source>
        <translation>Ha aplicado la fuerza en el centroide. Actúa en el centro de presión, para el que cuenta más la parte más profunda.</translation>
    </message>
    <message>
        <source>You took a distance down the slope for a depth. Multiply it by the sine of the tilt.</source>
        <translation>Ha tomado una distancia a lo largo de la pendiente por una profundidad. Multiplíquela por el seno de la inclinación.</translation>
    </message>
    <message>
        <source>You divided by the depth of the centroid. On a tilted plate, divide by its distance down the slope.</source>
        <translation>Ha dividido entre la profundidad del centroide. En una placa inclinada, divida entre su distancia a lo largo de la pendiente.</translation>
    </message>
    <message>
        <source>You used the cosine of the tilt. The tilt is measured from the horizontal, so the depth needs its sine.</source>
        <translation>Ha usado el coseno de la inclinación. Se mide desde la horizontal, así que la profundidad necesita el seno.</translation>
    </message>
    <message>
        <source>You measured the depth from the top of the plate, and not from the surface.</source>
        <translation>Ha medido la profundidad desde el borde superior de la placa, y no desde la superficie.</translation>
    </message>
    <message>
        <source>You took the depth of the bottom edge or of the mid-height. The force needs that of the centroid.</source>
        <translation>Ha tomado la profundidad del borde inferior o de la media altura. La fuerza necesita la del centroide.</translation>
    </message>
    <message>
        <source>You put the force two thirds of the way down. That holds only for a rectangle that reaches the surface.</source>
        <translation>Ha aplicado la fuerza a dos tercios de la profundidad. Eso solo vale para un rectángulo que llega a la superficie.</translation>
    </message>
    <message>
        <source>You put the centre of pressure above the centroid. It lies below.</source>
        <translation>Ha situado el centro de presión por encima del centroide. Está por debajo.</translation>
    </message>
    <message>
        <source>You used the density as the specific weight. Multiply it by g.</source>
        <translation>Ha usado la densidad como peso específico. Multiplíquela por g.</translation>
    </message>
    <message>
        <source>You used the area of the whole plate. Only the part below the surface counts.</source>
        <translation>Ha usado el área de toda la placa. Solo cuenta la parte bajo la superficie.</translation>
    </message>
    <message>
        <source>Depth of the centroid</source>
        <translation>Profundidad del centroide</translation>
    </message>
    <message>
        <source>Depth of the centre of pressure</source>
        <translation>Profundidad del centro de presión</translation>
    </message>
    <message>
        <source>Depth of the centre of pressure, straight down from the surface</source>
        <translation>Profundidad del centro de presión, en vertical desde la superficie</translation>
    </message>
    <message>
        <source>Wet area</source>
        <translation>Área mojada</translation>
    </message>
    <message>
        <source>The pressure at the centroid of the wet area, times that area. It acts square to the plate.</source>
        <translation>La presión en el centroide del área mojada, por esa área. Actúa perpendicular a la placa.</translation>
    </message>
    <message>
        <source>Straight down from the surface to the centroid of the wet area.</source>
        <translation>En vertical, desde la superficie hasta el centroide del área mojada.</translation>
    </message>
    <message>
        <source>The point of the plate at which the force acts, in the drawing’s coordinates.</source>
        <translation>El punto de la placa en el que actúa la fuerza, en las coordenadas del dibujo.</translation>
    </message>
    <message>
        <source>Straight down from the surface to the point at which the force acts.</source>
        <translation>En vertical, desde la superficie hasta el punto en el que actúa la fuerza.</translation>
    </message>
    <message>
        <source>The part of the plate that lies below the surface.</source>
        <translation>La parte de la placa que queda bajo la superficie.</translation>
    </message>
    <message>
        <source>Fluid Pressure</source>
        <translation>Presión de un fluido</translation>
    </message>
    <message>
        <source>The force of a fluid on the plate, and its centre of pressure</source>
        <translation>La fuerza de un fluido sobre la placa y su centro de presión</translation>
    </message>
    <message>
        <source>hydrostatic force, water, submerged surface, gate, dam, tank, centre of pressure</source>
        <translation>fuerza hidrostática, agua, superficie sumergida, compuerta, presa, depósito, centro de presión</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Inclinación</translation>
    </message>
    <message>
        <source>Move surface</source>
        <translation>Mover la superficie</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>unión</translation>
    </message>
    <message>
        <source>Nailed or Glued Joint</source>
        <translation>Unión clavada o encolada</translation>
    </message>
    <message>
        <source>Click the parts that are fastened on, for the shear flow and the spacing of the fasteners</source>
        <translation>Haga clic en las partes unidas para obtener el flujo de cortante y la separación de los conectores</translation>
    </message>
    <message>
        <source>Click each part that is nailed, glued or bolted on. Click it again to take it back. Enter ends.</source>
        <translation>Haga clic en cada parte clavada, encolada o atornillada. Otro clic la retira. Intro termina.</translation>
    </message>
    <message>
        <source>No part is fastened on.</source>
        <translation>No hay ninguna parte unida.</translation>
    </message>
    <message>
        <source>Fastened on: %1</source>
        <translation>Partes unidas: %1</translation>
    </message>
    <message>
        <source>Choose Parts</source>
        <translation>Elegir partes</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>The joint holds part %1 to the rest of the section.</source>
        <translation>La unión sujeta la parte %1 al resto de la sección.</translation>
    </message>
    <message>
        <source>The joint holds parts %1 to the rest of the section.</source>
        <translation>La unión sujeta las partes %1 al resto de la sección.</translation>
    </message>
    <message>
        <source>Take the first moment of that area about the centroid of the whole section.</source>
        <translation>Tome el momento estático de esa área respecto al centroide de toda la sección.</translation>
    </message>
    <message>
        <source>Take the first moment of that area, times its modular ratio, about the centroid of the transformed section.</source>
        <translation>Tome el momento estático de esa área, por su relación modular, respecto al centroide de la sección homogeneizada.</translation>
    </message>
    <message>
        <source>The shear flow is the force that the whole joint passes on, per length of beam:</source>
        <translation>El flujo de cortante es la fuerza que transmite toda la unión por unidad de longitud de viga:</translation>
    </message>
    <message>
        <source>The beam bends about both axes, so the shear flow needs both first moments, with their signs.</source>
        <translation>La viga flecta respecto a los dos ejes, así que el flujo de cortante necesita los dos momentos estáticos, con sus signos.</translation>
    </message>
    <message>
        <source>The width of the face in contact:</source>
        <translation>La anchura de la cara en contacto:</translation>
    </message>
    <message>
        <source>There are %1 faces in contact. Their widths add up to:</source>
        <translation>Hay %1 caras en contacto. Sus anchuras suman:</translation>
    </message>
    <message>
        <source>Glue spreads the shear flow over that width:</source>
        <translation>La cola reparte el flujo de cortante en esa anchura:</translation>
    </message>
    <message>
        <source>Over one spacing, the flow must not exceed what one fastener in each row can carry:</source>
        <translation>A lo largo de una separación, el flujo no debe superar lo que soporta un conector de cada fila:</translation>
    </message>
    <message>
        <source>One fastener in each row takes the flow over one spacing:</source>
        <translation>Un conector de cada fila recibe el flujo a lo largo de una separación:</translation>
    </message>
    <message>
        <source>The joint names part %1, but the parts are numbered from 1 to %2.</source>
        <translation>La unión nombra la parte %1, pero las partes están numeradas de 1 a %2.</translation>
    </message>
    <message>
        <source>The joint has no parts. Choose those that are fastened on.</source>
        <translation>La unión no tiene partes. Elija las que van unidas.</translation>
    </message>
    <message>
        <source>Every part is chosen, so nothing is left to fasten them to. Choose only those on one side of the joint.</source>
        <translation>Están elegidas todas las partes, así que no queda nada a lo que unirlas. Elija solo las de un lado de la unión.</translation>
    </message>
    <message>
        <source>The joint cannot hold %1: a hole, or a part that is hidden or covered, adds no material.</source>
        <translation>La unión no puede sujetar %1: un hueco, o una parte oculta o tapada, no aporta material.</translation>
    </message>
    <message>
        <source>There is no joint to hold %1: no face touches the rest of the section.</source>
        <translation>No hay unión que sujete %1: ninguna cara toca el resto de la sección.</translation>
    </message>
    <message>
        <source>Parts overlap at the joint. The area that they share counts with %1, and that decides Q and the faces in contact. Draw the boards edge to edge.</source>
        <translation>Hay partes que se solapan en la unión. El área común cuenta con %1, y eso decide Q y las caras en contacto. Dibuje las tablas borde con borde.</translation>
    </message>
    <message>
        <source>The joint’s shear flow runs both ways, and the results show only what does not cancel. Choose everything on the outer side of one joint.</source>
        <translation>El flujo de cortante de la unión va en los dos sentidos, y los resultados solo muestran lo que no se anula. Elija todo lo que queda en el lado exterior de una sola unión.</translation>
    </message>
    <message>
        <source>The faces of the joint need not carry equal shares. The flow is their sum, and the stress and the spacing are only means.</source>
        <translation>Las caras de la unión no tienen por qué soportar partes iguales. El flujo es su suma, y la tensión y la separación son solo valores medios.</translation>
    </message>
    <message>
        <source>You took Q of everything beyond the neutral axis. Take only the parts that the joint holds on.</source>
        <translation>Ha tomado Q de todo lo que hay más allá del eje neutro. Tome solo las partes que sujeta la unión.</translation>
    </message>
    <message>
        <source>You took Q of everything beyond a straight cut. Take only the parts that the joint holds on.</source>
        <translation>Ha tomado Q de todo lo que hay más allá de un corte recto. Tome solo las partes que sujeta la unión.</translation>
    </message>
    <message>
        <source>You measured the distance in Q from the origin. It runs from the neutral axis.</source>
        <translation>Ha medido la distancia de Q desde el origen. Se mide desde el eje neutro.</translation>
    </message>
    <message>
        <source>You let one fastener take the whole flow. The rows share it.</source>
        <translation>Ha hecho que un solo conector reciba todo el flujo. Las filas se lo reparten.</translation>
    </message>
    <message>
        <source>You took the width of one face only. The flow passes through all of them.</source>
        <translation>Ha tomado la anchura de una sola cara. El flujo pasa por todas.</translation>
    </message>
    <message>
        <source>You took one face’s share of the flow, where the flow through the whole joint is needed.</source>
        <translation>Ha tomado el flujo de una sola cara, donde hace falta el de toda la unión.</translation>
    </message>
    <message>
        <source>First moment of the parts</source>
        <translation>Momento estático de las partes</translation>
    </message>
    <message>
        <source>Width in contact</source>
        <translation>Anchura en contacto</translation>
    </message>
    <message>
        <source>Shear flow, all faces</source>
        <translation>Flujo, todas las caras</translation>
    </message>
    <message>
        <source>Stress in the glue</source>
        <translation>Tensión en la cola</translation>
    </message>
    <message>
        <source>Greatest spacing</source>
        <translation>Separación máxima</translation>
    </message>
    <message>
        <source>Force on a fastener</source>
        <translation>Fuerza en un conector</translation>
    </message>
    <message>
        <source>Width of all the faces in contact</source>
        <translation>Anchura de todas las caras en contacto</translation>
    </message>
    <message>
        <source>The area of the fastened parts, times the distance of their centroid from the neutral axis.</source>
        <translation>El área de las partes unidas por la distancia de su centroide al eje neutro.</translation>
    </message>
    <message>
        <source>Of all the faces at which the fastened parts touch the rest.</source>
        <translation>De todas las caras en que las partes unidas tocan el resto.</translation>
    </message>
    <message>
        <source>The force per length of beam that the whole joint passes on: VQ/I.</source>
        <translation>La fuerza por unidad de longitud de viga que transmite toda la unión: VQ/I.</translation>
    </message>
    <message>
        <source>The shear flow over the width in contact.</source>
        <translation>El flujo de cortante dividido por la anchura en contacto.</translation>
    </message>
    <message>
        <source>How far apart along the beam the fasteners of one row may stand.</source>
        <translation>A qué distancia pueden estar, a lo largo de la viga, los conectores de una fila.</translation>
    </message>
    <message>
        <source>The shear force on each fastener, at the given spacing.</source>
        <translation>La fuerza cortante en cada conector, con la separación dada.</translation>
    </message>
    <message>
        <source>First moment of the fastened parts</source>
        <translation>Momento estático de las partes unidas</translation>
    </message>
    <message>
        <source>Shear flow through the whole joint</source>
        <translation>Flujo de cortante en toda la unión</translation>
    </message>
    <message>
        <source>Shear stress in the glue</source>
        <translation>Tensión tangencial en la cola</translation>
    </message>
    <message>
        <source>Greatest spacing of the fasteners</source>
        <translation>Separación máxima de los conectores</translation>
    </message>
    <message>
        <source>Shear force on each fastener</source>
        <translation>Fuerza cortante en cada conector</translation>
    </message>
    <message>
        <source>nails, bolts, rivets, screws, welds, glue, fasteners, spacing, shear flow, built-up beam, boards, planks</source>
        <translation>clavos, pernos, remaches, tornillos, soldadura, cola, pegamento, conectores, separación, flujo de cortante, rasante, viga armada, tablas, tablones</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>Conector</translation>
    </message>
    <message>
        <source>The shear force that one fastener may carry. It gives the greatest spacing.</source>
        <translation>La fuerza cortante que puede soportar un conector. Da la separación máxima.</translation>
    </message>
    <message>
        <source>allowable</source>
        <translation>admisible</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>The spacing along the beam. It gives the force on each fastener.</source>
        <translation>La separación a lo largo de la viga. Da la fuerza en cada conector.</translation>
    </message>
    <message>
        <source>if given</source>
        <translation>si se da</translation>
    </message>
    <message>
        <source>Count the rows on all faces. A bolt through two faces counts twice.</source>
        <translation>Cuente las filas de todas las caras. Un perno que cruza dos caras cuenta doble.</translation>
    </message>
    <message>
        <source>Moments about the pin give the roller’s force:</source>
        <translation>Los momentos respecto al pasador dan la fuerza del rodillo:</translation>
    </message>
    <message>
        <source>Draw the free body, with its weight W at the centre of gravity. A force that comes out negative acts against its arrow.</source>
        <translation>Se dibuja el cuerpo libre, con su peso W en el centro de gravedad. Una fuerza que resulte negativa actúa contra su flecha.</translation>
    </message>
    <message>
        <source>Force of the roller, as a share of the weight</source>
        <translation>Fuerza del rodillo, como fracción del peso</translation>
    </message>
    <message>
        <source>Whole force of the pin, as a share of the weight</source>
        <translation>Fuerza total del pasador, como fracción del peso</translation>
    </message>
    <message>
        <source>Direction of the pin’s force</source>
        <translation>Dirección de la fuerza del pasador</translation>
    </message>
    <message>
        <source>Component of the pin’s force</source>
        <translation>Componente de la fuerza del pasador</translation>
    </message>
    <message>
        <source>Whole force of the pin</source>
        <translation>Fuerza total del pasador</translation>
    </message>
    <message>
        <source>Force of the roller</source>
        <translation>Fuerza del rodillo</translation>
    </message>
    <message>
        <source>Mass and Weight</source>
        <translation>Masa y peso</translation>
    </message>
    <message>
        <source>Plastic moment</source>
        <translation>Momento plástico</translation>
    </message>
    <message>
        <source>The plastic neutral axis halves the area, so that tension balances compression.</source>
        <translation>El eje neutro plástico divide el área por la mitad, de modo que la tracción equilibra la compresión.</translation>
    </message>
    <message>
        <source>The plastic neutral axis halves that force, so that tension balances compression.</source>
        <translation>El eje neutro plástico divide esa fuerza por la mitad, de modo que la tracción equilibra la compresión.</translation>
    </message>
    <message>
        <source>Here the plastic neutral axis passes through the centroid.</source>
        <translation>Aquí el eje neutro plástico pasa por el centroide.</translation>
    </message>
    <message>
        <source>Exactly half lies beyond this edge or corner:</source>
        <translation>Justo la mitad queda más allá de este borde o vértice:</translation>
    </message>
    <message>
        <source>That changes with depth at this rate, so the depth comes from a quadratic equation:</source>
        <translation>Eso varía con la profundidad a este ritmo, así que la profundidad sale de una ecuación de segundo grado:</translation>
    </message>
    <message>
        <source>Both halves have the same first moment about the axis, so work one and double it.</source>
        <translation>Las dos mitades tienen el mismo momento estático respecto al eje, así que calcule una y duplíquelo.</translation>
    </message>
    <message>
        <source>Add the first moments of both halves about the axis. Each distance counts away from it.</source>
        <translation>Sume los momentos estáticos de las dos mitades respecto al eje. Cada distancia se mide alejándose de él.</translation>
    </message>
    <message>
        <source>Once it has yielded, each part carries its area times its yield stress:</source>
        <translation>Una vez plastificada, cada parte soporta su área por su límite elástico:</translation>
    </message>
    <message>
        <source>Add the moments of the forces on both sides of the axis. Each distance counts away from it.</source>
        <translation>Sume los momentos de las fuerzas a ambos lados del eje. Cada distancia se mide alejándose de él.</translation>
    </message>
    <message>
        <source>At the plastic moment, every fibre carries the yield stress:</source>
        <translation>Con el momento plástico, todas las fibras están en el límite elástico:</translation>
    </message>
    <message>
        <source>The farthest fibre yields first, so take the smaller elastic section modulus:</source>
        <translation>La fibra más alejada plastifica primero, así que tome el menor módulo resistente elástico:</translation>
    </message>
    <message>
        <source>The shape factor compares the two moments:</source>
        <translation>El factor de forma compara los dos momentos:</translation>
    </message>
    <message>
        <source>The product of inertia is not zero, so these moments hold only for a beam that is kept from bending sideways.</source>
        <translation>El producto de inercia no es cero, así que estos momentos solo valen para una viga con la flexión lateral impedida.</translation>
    </message>
    <message>
        <source>No yield stress is given for %1, so there is no plastic moment.</source>
        <translation>No se ha dado límite elástico para %1, así que no hay momento plástico.</translation>
    </message>
    <message>
        <source>You kept the neutral axis at the centroid. Once the section has yielded, it halves the area.</source>
        <translation>Ha dejado el eje neutro en el centroide. Con la sección plastificada, divide el área por la mitad.</translation>
    </message>
    <message>
        <source>You took only one half of the section. Tension and compression both carry moment.</source>
        <translation>Ha tomado solo una mitad de la sección. Tanto la tracción como la compresión aportan momento.</translation>
    </message>
    <message>
        <source>Plastic, principal axis</source>
        <translation>Plástico, eje principal</translation>
    </message>
    <message>
        <source>Plastic bending</source>
        <translation>Flexión plástica</translation>
    </message>
    <message>
        <source>Plastic neutral axis</source>
        <translation>Eje neutro plástico</translation>
    </message>
    <message>
        <source>Yield moment</source>
        <translation>Momento de fluencia</translation>
    </message>
    <message>
        <source>Shape factor</source>
        <translation>Factor de forma</translation>
    </message>
    <message>
        <source>Plastic modulus about the %1 axis</source>
        <translation>Módulo plástico respecto al eje %1</translation>
    </message>
    <message>
        <source>Plastic modulus about the %2 axis</source>
        <translation>Módulo plástico respecto al eje %2</translation>
    </message>
    <message>
        <source>Plastic modulus about that principal axis</source>
        <translation>Módulo plástico respecto a ese eje principal</translation>
    </message>
    <message>
        <source>%1 coordinate of the plastic neutral axis</source>
        <translation>Coordenada %1 del eje neutro plástico</translation>
    </message>
    <message>
        <source>%2 coordinate of the plastic neutral axis</source>
        <translation>Coordenada %2 del eje neutro plástico</translation>
    </message>
    <message>
        <source>Yield moment about the %1 axis</source>
        <translation>Momento de fluencia respecto al eje %1</translation>
    </message>
    <message>
        <source>Yield moment about the %2 axis</source>
        <translation>Momento de fluencia respecto al eje %2</translation>
    </message>
    <message>
        <source>Shape factor about the %1 axis</source>
        <translation>Factor de forma respecto al eje %1</translation>
    </message>
    <message>
        <source>Shape factor about the %2 axis</source>
        <translation>Factor de forma respecto al eje %2</translation>
    </message>
    <message>
        <source>The plastic modulus with the neutral axis parallel to that principal axis.</source>
        <translation>El módulo plástico con el eje neutro paralelo a ese eje principal.</translation>
    </message>
    <message>
        <source>The moment at which the whole section has yielded, with the neutral axis parallel to that axis.</source>
        <translation>El momento con el que ha plastificado toda la sección, con el eje neutro paralelo a ese eje.</translation>
    </message>
    <message>
        <source>The line about which the forces of tension and compression balance, once all has yielded.</source>
        <translation>La recta a cuyos lados se equilibran la tracción y la compresión cuando todo ha plastificado.</translation>
    </message>
    <message>
        <source>The moment at which the farthest fibre begins to yield.</source>
        <translation>El momento con el que empieza a plastificar la fibra más alejada.</translation>
    </message>
    <message>
        <source>The plastic moment over the yield moment. A rectangle has 1.5.</source>
        <translation>El momento plástico dividido por el de fluencia. Un rectángulo tiene 1,5.</translation>
    </message>
    <message>
        <source>Plastic moment about the %1 axis</source>
        <translation>Momento plástico respecto al eje %1</translation>
    </message>
    <message>
        <source>Plastic moment about the %2 axis</source>
        <translation>Momento plástico respecto al eje %2</translation>
    </message>
    <message>
        <source>Yield moment and shape factor</source>
        <translation>Momento de fluencia y factor de forma</translation>
    </message>
    <message>
        <source>Plastic Bending</source>
        <translation>Flexión plástica</translation>
    </message>
    <message>
        <source>Gives each part a yield stress, for the plastic moment and the shape factor</source>
        <translation>Da a cada parte un límite elástico, para el momento plástico y el factor de forma</translation>
    </message>
    <message>
        <source>plastic moment, plastic modulus, yield moment, shape factor, plastic hinge, elastoplastic, hybrid girder</source>
        <translation>momento plástico, módulo plástico, momento de fluencia, factor de forma, rótula plástica, elastoplástico, viga híbrida</translation>
    </message>
    <message>
        <source>Yield stress</source>
        <translation>Límite elástico</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>distinto</translation>
    </message>
    <message>
        <source>This sets every part. Select a part to give it its own.</source>
        <translation>Vale para todas las partes. Seleccione una para darle el suyo.</translation>
    </message>
    <message>
        <source>P.N.A.</source>
        <translation>E.N.P.</translation>
    </message>
    <message>
        <source>Area of the surface that the outline sweeps</source>
        <translation>Área de la superficie que barre el contorno</translation>
    </message>
    <message>
        <source>Mass of the solid</source>
        <translation>Masa del sólido</translation>
    </message>
    <message>
        <source>Thin-wall theory</source>
        <translation>Teoría de pared delgada</translation>
    </message>
    <message>
        <source>Greatest shear flow</source>
        <translation>Flujo cortante máximo</translation>
    </message>
    <message>
        <source>Greatest shear stress along the walls</source>
        <translation>Tensión tangencial máx. (pared)</translation>
    </message>
    <message>
        <source>The shear flow over the thickness. In a thin flange it can exceed the stress in the web.</source>
        <translation>El flujo cortante dividido por el espesor. En un ala delgada puede superar la tensión del alma.</translation>
    </message>
    <message>
        <source>The shear stress times the wall’s thickness, for a force through the shear centre.</source>
        <translation>La tensión tangencial por el espesor de la pared, para una fuerza que pasa por el centro de cortante.</translation>
    </message>
    <message>
        <source>Second moments of the thin walls</source>
        <translation>Momentos de inercia de las paredes delgadas</translation>
    </message>
    <message>
        <source>Shear centre of the thin walls</source>
        <translation>Centro de cortante de las paredes delgadas</translation>
    </message>
    <message>
        <source>Torsion constant of the thin walls</source>
        <translation>Constante de torsión de las paredes delgadas</translation>
    </message>
    <message>
        <source>The walls on their centre lines</source>
        <translation>Las paredes sobre sus líneas medias</translation>
    </message>
    <message>
        <source>The walls are thin, so each is taken along its centre line, with length l and thickness t.</source>
        <translation>Las paredes son delgadas, así que cada una se toma sobre su línea media, con longitud l y espesor t.</translation>
    </message>
    <message>
        <source>Rounded corners and fillets are taken as sharp.</source>
        <translation>Las esquinas redondeadas y los acuerdos se toman como esquinas vivas.</translation>
    </message>
    <message>
        <source>Two centre lines miss each other. The step %1 joins them, and has no area.</source>
        <translation>Dos líneas medias no se encuentran. El escalón %1 las une y no tiene área.</translation>
    </message>
    <message>
        <source>An arc starts at the angle β and ends at γ, both counter-clockwise from the x axis.</source>
        <translation>Un arco empieza en el ángulo β y termina en γ, ambos en sentido antihorario desde el eje x.</translation>
    </message>
    <message>
        <source>Each wall has a second moment about its own centroid. Terms in t³ are left out.</source>
        <translation>Cada pared tiene un momento de inercia respecto a su propio centroide. Se desprecian los términos en t³.</translation>
    </message>
    <message>
        <source>Torsion of the thin walls</source>
        <translation>Torsión de las paredes delgadas</translation>
    </message>
    <message>
        <source>The area within the centre line:</source>
        <translation>El área encerrada por la línea media:</translation>
    </message>
    <message>
        <source>Walls that close no cell carry almost no torque, and are left out.</source>
        <translation>Las paredes que no cierran ninguna celda apenas resisten torsión y se desprecian.</translation>
    </message>
    <message>
        <source>Each cell has its own shear flow q, and all cells twist alike. That gives one equation round each cell. A wall between two cells carries the difference of their flows.</source>
        <translation>Cada celda tiene su propio flujo cortante q, y todas giran igual. Eso da una ecuación por celda. Una pared entre dos celdas lleva la diferencia de sus flujos.</translation>
    </message>
    <message>
        <source>Solve the equations of the cells together:</source>
        <translation>Se resuelve el sistema de ecuaciones de las celdas:</translation>
    </message>
    <message>
        <source>Each cell carries a torque of twice its area times its flow, so:</source>
        <translation>Cada celda resiste un par igual al doble de su área por su flujo, así que:</translation>
    </message>
    <message>
        <source>The stress is the flow over the thickness. It is greatest in wall %1:</source>
        <translation>La tensión es el flujo dividido por el espesor. Es máxima en la pared %1:</translation>
    </message>
    <message>
        <source>The exact theory</source>
        <translation>La teoría exacta</translation>
    </message>
    <message>
        <source>For comparison, the exact theory is solved numerically. Its result counts as right too:</source>
        <translation>Para comparar, la teoría exacta se resuelve numéricamente. Su resultado también cuenta como correcto:</translation>
    </message>
    <message>
        <source>The thin-wall stress holds along the walls. The exact theory, solved numerically, also finds the local peak, as at an inside corner. That counts as right too:</source>
        <translation>La tensión de pared delgada vale a lo largo de las paredes. La teoría exacta, resuelta numéricamente, halla además el pico local, como el de una esquina entrante. Este también cuenta como correcto:</translation>
    </message>
    <message>
        <source>The thin-wall value leaves out the fillets and the joints between the walls, which add stiffness.</source>
        <translation>El valor de pared delgada omite los acuerdos y las uniones entre paredes, que añaden rigidez.</translation>
    </message>
    <message>
        <source>As usual, the local peak of the stress in a sharp inside corner is left out.</source>
        <translation>Como es habitual, se omite el pico local de tensión en una esquina entrante viva.</translation>
    </message>
    <message>
        <source>Shear flow along the walls</source>
        <translation>Flujo cortante a lo largo de las paredes</translation>
    </message>
    <message>
        <source>The shear centre does not depend on the size of the shear force, so take a vertical unit force:</source>
        <translation>El centro de cortante no depende del valor de la fuerza cortante, así que se toma una fuerza unitaria vertical:</translation>
    </message>
    <message>
        <source>The shear centre does not depend on the size of the shear force, so take a horizontal unit force:</source>
        <translation>El centro de cortante no depende del valor de la fuerza cortante, así que se toma una fuerza unitaria horizontal:</translation>
    </message>
    <message>
        <source>The shear flow is zero at a free edge. Follow each wall from there, and count the flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.</source>
        <translation>El flujo cortante es cero en un borde libre. Se recorre cada pared desde allí, con el flujo positivo en el sentido de su flecha. Del inicio al final de una pared, el flujo cambia en VQ/I.</translation>
    </message>
    <message>
        <source>Cut each cell open, so that the flow is zero at the cut. Follow each wall from there, and count the flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.</source>
        <translation>Se corta cada celda, de modo que el flujo sea cero en el corte. Se recorre cada pared desde allí, con el flujo positivo en el sentido de su flecha. Del inicio al final de una pared, el flujo cambia en VQ/I.</translation>
    </message>
    <message>
        <source>The flow is zero on the line of symmetry, so cut the cell there. Follow each wall from the cut, and count the flow as positive along its arrow. From its start to its end, a wall changes the flow by VQ/I.</source>
        <translation>El flujo es cero en el eje de simetría, así que la celda se corta allí. Se recorre cada pared desde el corte, con el flujo positivo en el sentido de su flecha. Del inicio al final de una pared, el flujo cambia en VQ/I.</translation>
    </message>
    <message>
        <source>The force bends the beam about both axes, so V/I has a term for each:</source>
        <translation>La fuerza flexiona la viga respecto a ambos ejes, así que V/I tiene un término para cada uno:</translation>
    </message>
    <message>
        <source>Where the flow changes linearly, the force in a wall is its mean flow times its length.</source>
        <translation>Donde el flujo varía linealmente, la fuerza en una pared es su flujo medio por su longitud.</translation>
    </message>
    <message>
        <source>Where a wall runs towards or away from the neutral axis, its flow follows a parabola. The force in it is the trapezoid between its end values, plus the parabola’s segment.</source>
        <translation>Donde una pared se acerca al eje neutro o se aleja de él, su flujo sigue una parábola. Su fuerza es el trapecio entre los valores extremos más el segmento parabólico.</translation>
    </message>
    <message>
        <source>Close the cut with a constant flow round the cell, counter-clockwise. The section must not twist, so ∮ q/t ds is zero:</source>
        <translation>El corte se cierra con un flujo constante alrededor de la celda, en sentido antihorario. La sección no debe girar, así que ∮ q/t ds es cero:</translation>
    </message>
    <message>
        <source>Close each cut with a constant flow round its cell, counter-clockwise. No cell may twist, so ∮ q/t ds is zero round each:</source>
        <translation>Cada corte se cierra con un flujo constante alrededor de su celda, en sentido antihorario. Ninguna celda debe girar, así que ∮ q/t ds es cero en cada una:</translation>
    </message>
    <message>
        <source>The flow is greatest where wall %1 crosses the neutral axis:</source>
        <translation>El flujo es máximo donde la pared %1 cruza el eje neutro:</translation>
    </message>
    <message>
        <source>The greatest flow in the thinner wall %1:</source>
        <translation>El flujo máximo en la pared más delgada %1:</translation>
    </message>
    <message>
        <source>The flow is greatest at the end of wall %1:</source>
        <translation>El flujo es máximo al final de la pared %1:</translation>
    </message>
    <message>
        <source>The flow is greatest at the start of wall %1:</source>
        <translation>El flujo es máximo al inicio de la pared %1:</translation>
    </message>
    <message>
        <source>The shear centre lies on the line of symmetry:</source>
        <translation>El centro de cortante está en el eje de simetría:</translation>
    </message>
    <message>
        <source>The section looks the same after half a turn, so the shear centre is the centroid:</source>
        <translation>La sección queda igual tras media vuelta, así que el centro de cortante es el centroide:</translation>
    </message>
    <message>
        <source>The force in every wall passes through the point where the walls meet, so that is the shear centre:</source>
        <translation>La fuerza de cada pared pasa por el punto donde se unen las paredes, así que ese es el centro de cortante:</translation>
    </message>
    <message>
        <source>Take moments about the point P, counter-clockwise. Each wall’s force has a lever arm p. A wall in line with P has none.</source>
        <translation>Se toman momentos respecto al punto P, en sentido antihorario. La fuerza de cada pared tiene un brazo p. Una pared alineada con P no tiene brazo.</translation>
    </message>
    <message>
        <source>The shear force has the same moment if it acts this far to the right of P:</source>
        <translation>La fuerza cortante tiene el mismo momento si actúa a esta distancia a la derecha de P:</translation>
    </message>
    <message>
        <source>The shear force has the same moment if it acts this far above P:</source>
        <translation>La fuerza cortante tiene el mismo momento si actúa a esta distancia por encima de P:</translation>
    </message>
    <message>
        <source>Walls touch where their centre lines do not meet. The thin-wall results take them as slit there, and the exact results as joined. Close the centre line, or widen the slit.</source>
        <translation>Hay paredes que se tocan donde sus líneas medias no se unen. Los resultados de pared delgada suponen allí una ranura, y los exactos una unión. Cierre la línea media o ensanche la ranura.</translation>
    </message>
    <message>
        <source>A wall ends just short of another, so the section is open there. If they should meet, end it on the other’s centre line.</source>
        <translation>Una pared termina justo antes de otra, así que la sección queda abierta allí. Si deben unirse, termínela sobre la línea media de la otra.</translation>
    </message>
    <message>
        <source>The section is not made of thin walls alone, so it has no centre-line results.</source>
        <translation>La sección no consta solo de paredes delgadas, así que no tiene resultados de línea media.</translation>
    </message>
    <message>
        <source>The walls are of several materials, so the centre-line results leave out torsion and shear.</source>
        <translation>Las paredes son de varios materiales, así que los resultados de línea media omiten la torsión y el cortante.</translation>
    </message>
    <message>
        <source>You used the area within the outer faces. Bredt’s formula takes the area within the centre line.</source>
        <translation>Ha usado el área encerrada por las caras exteriores. La fórmula de Bredt usa el área encerrada por la línea media.</translation>
    </message>
    <message>
        <source>You left out the 2 in Bredt’s formula: the torque is twice the area times the flow.</source>
        <translation>Ha omitido el 2 de la fórmula de Bredt: el par es el doble del área por el flujo.</translation>
    </message>
    <message>
        <source>You used Σl·t³/3, which is for open sections. This one is closed.</source>
        <translation>Ha usado Σl·t³/3, que vale para secciones abiertas. Esta es cerrada.</translation>
    </message>
    <message>
        <source>That is the stress in another wall. It is greatest in the thinnest wall of a cell, but in the thickest of an open section.</source>
        <translation>Esa es la tensión en otra pared. Es máxima en la pared más delgada de una celda, pero en la más gruesa de una sección abierta.</translation>
    </message>
    <message>
        <source>You left out the 3 in Σl·t³/3.</source>
        <translation>Ha omitido el 3 de Σl·t³/3.</translation>
    </message>
    <message>
        <source>You took the flow in a flange as constant. It grows from zero, so the force is half of q·l.</source>
        <translation>Ha tomado como constante el flujo en un ala. Crece desde cero, así que la fuerza es la mitad de q·l.</translation>
    </message>
    <message>
        <source>You have the right distance, but put the shear centre on the wrong side.</source>
        <translation>La distancia es correcta, pero ha puesto el centro de cortante en el lado equivocado.</translation>
    </message>
    <message>
        <source>That is the distance from the wall’s centre line. The question asks for the coordinate.</source>
        <translation>Esa es la distancia desde la línea media de la pared. Se pide la coordenada.</translation>
    </message>
    <message>
        <source>You left the cell cut open. Add the constant flow that closes it.</source>
        <translation>Ha dejado la celda cortada. Sume el flujo constante que la cierra.</translation>
    </message>
    <message>
        <source>You used VQ/I about one axis. The product of inertia is not zero, so both axes take part.</source>
        <translation>Ha usado VQ/I respecto a un solo eje. El producto de inercia no es cero, así que intervienen ambos ejes.</translation>
    </message>
    <message>
        <source>Of the member, for the angle of twist</source>
        <translation>De la barra, para el ángulo de torsión</translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation>Módulo de cortante</translation>
    </message>
    <message>
        <source>by part</source>
        <translation>por parte</translation>
    </message>
    <message>
        <source>For all parts. Select a part to give it its own.</source>
        <translation>Para todas las partes. Seleccione una para darle el suyo propio.</translation>
    </message>
    <message>
        <source>The parts are bonded, so they twist through the same angle. Each polar moment counts in proportion to its shear modulus.</source>
        <translation>Las partes están unidas, así que giran el mismo ángulo. Cada momento polar cuenta en proporción a su módulo de cortante.</translation>
    </message>
    <message>
        <source>Torque from power and speed</source>
        <translation>Par a partir de la potencia y la velocidad</translation>
    </message>
    <message>
        <source>One revolution is 2π radians, and one minute is 60 seconds:</source>
        <translation>Una vuelta son 2π radianes, y un minuto son 60 segundos:</translation>
    </message>
    <message>
        <source>Power is torque times angular speed, so:</source>
        <translation>La potencia es el par por la velocidad angular, así que:</translation>
    </message>
    <message>
        <source>Shear moduli</source>
        <translation>Módulos de cortante</translation>
    </message>
    <message>
        <source>Where G is not given, it is taken as proportional to E.</source>
        <translation>Donde no se da G, se toma proporcional a E.</translation>
    </message>
    <message>
        <source>No shear modulus is given for %1, so that of the first part with one is used.</source>
        <translation>No se da el módulo de cortante de %1, así que se usa el de la primera parte que lo tiene.</translation>
    </message>
    <message>
        <source>The angle of twist needs a shear modulus G.</source>
        <translation>El ángulo de torsión necesita un módulo de cortante G.</translation>
    </message>
    <message>
        <source>You divided the power by the number of revolutions. T = P/ω needs ω in radians a second.</source>
        <translation>Ha dividido la potencia por el número de vueltas. T = P/ω necesita ω en radianes por segundo.</translation>
    </message>
    <message>
        <source>The exact torsional stress has no bound at a sharp inside corner. Round the corner to get its greatest value. For thin walls, the course’s formula gives the stress away from the corners.</source>
        <translation>La tensión de torsión exacta no está acotada en una esquina entrante viva. Redondee la esquina para obtener su valor máximo. En paredes delgadas, la fórmula del curso da la tensión lejos de las esquinas.</translation>
    </message>
    <message>
        <source>Angle of twist</source>
        <translation>Ángulo de torsión</translation>
    </message>
    <message>
        <source>How far one end of the member turns against the other: φ = TL/(GJ).</source>
        <translation>Cuánto gira un extremo de la barra respecto al otro: φ = TL/(GJ).</translation>
    </message>
    <message>
        <source>For the angle of twist, and for how the parts share a torque</source>
        <translation>Para el ángulo de torsión y el reparto de un par entre las partes</translation>
    </message>
    <message>
        <source>The assignment has its own copy of the section, which you need not keep.</source>
        <translation>La tarea tiene su propia copia de la sección, así que no hace falta conservarla.</translation>
    </message>
    <message>
        <source>This marks sheets that were made from this section alone, without an assignment. For whom were they made? A class list must be the very one that was used then.</source>
        <translation>Esto califica hojas hechas solo a partir de esta sección, sin una tarea. ¿Para quién se hicieron? La lista de clase debe ser la misma que se usó entonces.</translation>
    </message>
    <message>
        <source>Mark Sheets of This Section…</source>
        <translation>Calificar hojas de esta sección…</translation>
    </message>
    <message>
        <source>For sheets that were made from this problem alone, without an assignment</source>
        <translation>Para hojas hechas solo a partir de este problema, sin una tarea</translation>
    </message>
    <message>
        <source>Triangle: click the second corner, or type b Tab h Enter. A negative size runs left or down, and c shifts the tip along the base.</source>
        <translation>Triángulo: haga clic en el segundo vértice, o escriba b Tab h Intro. Una medida negativa va a la izquierda o abajo, y c desplaza la punta a lo largo de la base.</translation>
    </message>
    <message>
        <source>In a load’s formula, x is in %1, though the length is in %2. To count in %2, give each factor its unit, as in 3 kN/m * (x/(1 %2))^2.</source>
        <translation>En la fórmula de una carga, x va en %1, aunque la longitud está en %2. Para contar en %2, dé a cada factor su unidad, como en 3 kN/m * (x/(1 %2))^2.</translation>
    </message>
    <message>
        <source>Section %1, just left of the station:</source>
        <translation>Sección %1, justo a la izquierda de la sección de estudio:</translation>
    </message>
    <message>
        <source>Section %1, just right of the station:</source>
        <translation>Sección %1, justo a la derecha de la sección de estudio:</translation>
    </message>
    <message>
        <source>In a load’s formula, x runs from the left end and is in %1.</source>
        <translation>En la fórmula de una carga, x se mide desde el extremo izquierdo, en %1.</translation>
    </message>
    <message>
        <source>The load on %1 is two equal and opposite triangles. Each covers half the length, and their centroids lie two thirds of the length apart.</source>
        <translation>La carga sobre %1 son dos triángulos iguales y opuestos. Cada uno cubre media longitud, y sus centroides distan dos tercios de la longitud.</translation>
    </message>
    <message>
        <source>No moment</source>
        <translation>Sin momento</translation>
    </message>
    <message>
        <source>Type a moment to give it a sense.</source>
        <translation>Escriba primero un momento.</translation>
    </message>
    <message>
        <source>Eccentricity of the force</source>
        <translation>Excentricidad de la fuerza</translation>
    </message>
    <message>
        <source>Top edge</source>
        <translation>Borde superior</translation>
    </message>
    <message>
        <source>How deep the top of the plate lies, straight down from the surface</source>
        <translation>A qué profundidad está el borde superior de la placa, en vertical desde la superficie</translation>
    </message>
    <message>
        <source>The plate is vertical. A fluid presses on one side of it, up to the surface that the figure marks.</source>
        <translation>La placa es vertical. Un fluido presiona una de sus caras, hasta la superficie que marca la figura.</translation>
    </message>
    <message>
        <source>The plate is drawn square on, with y up its slope, which makes the angle θ with the horizontal. A fluid presses on one side of it, up to the surface that the figure marks.</source>
        <translation>La placa se dibuja de frente, con y hacia arriba por su pendiente, que forma el ángulo θ con la horizontal. Un fluido presiona una de sus caras, hasta la superficie que marca la figura.</translation>
    </message>
    <message>
        <source>Coordinates of the centre of pressure</source>
        <translation>Coordenadas del centro de presión</translation>
    </message>
    <message>
        <source>The chosen parts balance about the neutral axis, so their shear flows cancel. Choose everything on the outer side of one joint, such as one flange.</source>
        <translation>Las partes elegidas se compensan respecto al eje neutro, así que sus flujos de cortante se anulan. Elija todo lo que queda en el lado exterior de una sola unión, por ejemplo un ala.</translation>
    </message>
    <message>
        <source>The shear flow needs a shear force. Type one under Bending and Shear, or add a beam.</source>
        <translation>El flujo de cortante necesita una fuerza cortante. Escríbala en Flexión y cortante, o añada una viga.</translation>
    </message>
    <message>
        <source>A load is typed in %1, so the fields follow that. Type it in the other unit to change them.</source>
        <translation>Hay una carga escrita en %1, y los campos la siguen. Escríbala en la otra unidad para cambiarlos.</translation>
    </message>
    <message>
        <source>Add up from the top. The half is reached in the layer whose upper edge lies at:</source>
        <translation>Sume desde arriba. La mitad se alcanza en la capa cuyo borde superior está en:</translation>
    </message>
    <message>
        <source>Add up from the right. The half is reached in the layer whose right edge lies at:</source>
        <translation>Sume desde la derecha. La mitad se alcanza en la capa cuyo borde derecho está en:</translation>
    </message>
    <message>
        <source>To complete the half, that layer must supply:</source>
        <translation>Para completar la mitad, esa capa debe aportar:</translation>
    </message>
    <message>
        <source>Each unit of its depth supplies:</source>
        <translation>Cada unidad de su profundidad aporta:</translation>
    </message>
    <message>
        <source>Distance of the shear centre from the web</source>
        <translation>Distancia del centro de cortante al alma</translation>
    </message>
    <message>
        <source>From the web’s centre line or, if the web is an arc, from that arc’s centre.</source>
        <translation>Desde la línea media del alma o, si el alma es un arco, desde el centro de ese arco.</translation>
    </message>
    <message>
        <source>The section is open, so each wall twists like a flat strip. That gives the torsion constant (J in many books):</source>
        <translation>La sección es abierta, así que cada pared se tuerce como una tira plana. Eso da la constante de torsión (J en muchos libros):</translation>
    </message>
    <message>
        <source>The walls form one closed cell, so Bredt’s formula gives the torsion constant (J in many books):</source>
        <translation>Las paredes forman una celda cerrada, así que la fórmula de Bredt da la constante de torsión (J en muchos libros):</translation>
    </message>
    <message>
        <source>The thickness is the same throughout, and so is the shear stress:</source>
        <translation>El espesor es el mismo en todas partes, y también la tensión tangencial:</translation>
    </message>
    <message>
        <source>Along the arc %1, the first moment is an integral. At the angle ϕ from the arc’s start:</source>
        <translation>A lo largo del arco %1, el momento estático es una integral. En el ángulo ϕ desde el inicio del arco:</translation>
    </message>
    <message>
        <source>Its distance from the centre line of wall %1:</source>
        <translation>Su distancia a la línea media de la pared %1:</translation>
    </message>
    <message>
        <source>Its distance from the centre of the arc %1:</source>
        <translation>Su distancia al centro del arco %1:</translation>
    </message>
    <message>
        <source>Take moments about the point P, counter-clockwise.</source>
        <translation>Se toman momentos respecto al punto P, en sentido antihorario.</translation>
    </message>
    <message>
        <source>Along an arc, integrate the flow times its lever arm, with ds = r dϕ:</source>
        <translation>A lo largo de un arco se integra el flujo por su brazo, con ds = r dϕ:</translation>
    </message>
    <message>
        <source>That is the flow at the corner. Add the web’s own first moment, as far as the neutral axis.</source>
        <translation>Ese es el flujo en la esquina. Sume el momento estático del alma hasta el eje neutro.</translation>
    </message>
    <message>
        <source>The formula for the angle of twist gives radians:</source>
        <translation>La fórmula del ángulo de torsión da radianes:</translation>
    </message>
    <message>
        <source>The stiffnesses of the parts add up. The formula for the angle of twist gives radians:</source>
        <translation>Las rigideces de las partes se suman. La fórmula del ángulo de torsión da radianes:</translation>
    </message>
    <message>
        <source>Each wall’s area is taken to lie on its centre line.</source>
        <translation>Se supone que el área de cada pared está sobre su línea media.</translation>
    </message>
    <message>
        <source>Shear centre from the web</source>
        <translation>Centro de cortante al alma</translation>
    </message>
</context>
</TS>
