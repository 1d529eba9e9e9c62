<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>BatchDialog</name>
    <message>
        <source>Apply to all</source>
        <translation>Aplicar a todo</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Start the batch as a job. The window stays free for other work.</source>
        <translation>Inicia el lote como una tarea. La ventana queda libre para otro trabajo.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Run nothing.</source>
        <translation>No ejecuta nada.</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Grabaciones</translation>
    </message>
    <message>
        <source>They are read with the open record&apos;s import options, mutes and flips.</source>
        <translation>Se leen con las opciones de importación, silenciados e inversiones del registro abierto.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Archivos…</translation>
    </message>
    <message>
        <source>Choose the recordings</source>
        <translation>Elegir las grabaciones</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Choose a folder of recordings</source>
        <translation>Elegir una carpeta de grabaciones</translation>
    </message>
    <message>
        <source>Seconds into the record, or an ISO 8601 time.</source>
        <translation>Segundos desde el inicio del registro, o un tiempo ISO 8601.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>el principio</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>el final</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>Take each file as a record of its own</source>
        <translation>Tomar cada archivo como un registro aparte</translation>
    </message>
    <message>
        <source>Otherwise the files are joined in time, as in the window.</source>
        <translation>Si no, los archivos se unen en el tiempo, como en la ventana.</translation>
    </message>
    <message>
        <source>Run the recipe</source>
        <translation>Ejecutar la receta</translation>
    </message>
    <message>
        <source>Run the recipe: %1</source>
        <translation>Ejecutar la receta: %1</translation>
    </message>
    <message>
        <source>Save the recovered data as</source>
        <translation>Guardar los datos recuperados como</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>The format of the recovered data.</source>
        <translation>Formato de los datos recuperados.</translation>
    </message>
    <message>
        <source>With the settings of the Events menu.</source>
        <translation>Con los ajustes del menú Eventos.</translation>
    </message>
    <message>
        <source>Detect events</source>
        <translation>Detectar eventos</translation>
    </message>
    <message>
        <source>Pick P and S</source>
        <translation>Leer P y S</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Localizar</translation>
    </message>
    <message>
        <source>This needs a velocity model, and a record with positions.</source>
        <translation>Necesita un modelo de velocidades y un registro con posiciones.</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>Modelo de velocidades</translation>
    </message>
    <message>
        <source>A table of depth_m, vp_m_s and vs_m_s.</source>
        <translation>Una tabla de depth_m, vp_m_s y vs_m_s.</translation>
    </message>
    <message>
        <source>the project&apos;s velocity model</source>
        <translation>el modelo de velocidades del proyecto</translation>
    </message>
    <message>
        <source>a velocity model</source>
        <translation>un modelo de velocidades</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Choose a velocity model</source>
        <translation>Elegir un modelo de velocidades</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Carpeta de salida</translation>
    </message>
    <message>
        <source>Choose the output folder</source>
        <translation>Elegir la carpeta de salida</translation>
    </message>
    <message>
        <source>Discard an earlier batch there, and its project</source>
        <translation>Descartar un lote anterior que haya allí, y su proyecto</translation>
    </message>
    <message>
        <source>Choose the recordings.</source>
        <translation>Elija las grabaciones.</translation>
    </message>
    <message>
        <source>Choose to save the recovered data, or to detect events.</source>
        <translation>Elija guardar los datos recuperados o detectar eventos.</translation>
    </message>
    <message>
        <source>Choose a velocity model to locate with.</source>
        <translation>Elija un modelo de velocidades con el que localizar.</translation>
    </message>
    <message>
        <source>Locating needs positions. Give them with File &gt; Load geometry first.</source>
        <translation>Localizar necesita posiciones. Indíquelas antes con Archivo &gt; Cargar geometría.</translation>
    </message>
    <message>
        <source>Choose the output folder.</source>
        <translation>Elija la carpeta de salida.</translation>
    </message>
    <message>
        <source>The recipe runs before detection, and its result guides the picker.</source>
        <translation>La receta se ejecuta antes de la detección, y su resultado guía al lector automático.</translation>
    </message>
    <message>
        <source>Write the denoised data of every part of the record.</source>
        <translation>Escribe los datos filtrados de cada parte del registro.</translation>
    </message>
    <message>
        <source>For the tables, the project and the recovered data. It is created if it does not exist.</source>
        <translation>Para las tablas, el proyecto y los datos recuperados. Se crea si hace falta.</translation>
    </message>
    <message>
        <source>Otherwise an earlier batch with the same settings resumes, and one with other settings is an error.</source>
        <translation>Si no, un lote anterior con los mismos ajustes se reanuda, y uno con otros ajustes da un error.</translation>
    </message>
    <message>
        <source>If the batch is interrupted, run it again with the same choices to resume it.</source>
        <translation>Si el lote se interrumpe, ejecútelo de nuevo con las mismas opciones para reanudarlo.</translation>
    </message>
</context>
<context>
    <name>BatchRunner</name>
    <message>
        <source>Apply to all…</source>
        <translation>Aplicar a todo…</translation>
    </message>
    <message>
        <source>Run the recipe, detection, picking and location over many files.</source>
        <translation>Ejecuta la receta, la detección, la lectura y la localización sobre muchos archivos.</translation>
    </message>
    <message>
        <source>Batch into %1</source>
        <translation>Lote hacia %1</translation>
    </message>
    <message>
        <source>The batch in %1 is done.</source>
        <translation>El lote de %1 ha terminado.</translation>
    </message>
    <message>
        <source>Events: %1   Picks: %2   Located: %3</source>
        <translation>Eventos: %1   Lecturas: %2   Localizados: %3</translation>
    </message>
    <message>
        <source>Files or parts that failed: %1. report.txt lists them. The first: %2</source>
        <translation>Archivos o partes que fallaron: %1. report.txt los enumera. El primero: %2</translation>
    </message>
    <message>
        <source>Apply to all</source>
        <translation>Aplicar a todo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Open the project</source>
        <translation>Abrir el proyecto</translation>
    </message>
    <message>
        <source>Review the events that the batch found.</source>
        <translation>Revisa los eventos que encontró el lote.</translation>
    </message>
    <message>
        <source>Keep the current record open.</source>
        <translation>Mantiene abierto el registro actual.</translation>
    </message>
    <message>
        <source>%1 Load it in Events ▸ Velocity model and location, which asks for the units.</source>
        <translation>%1 Cárguelo en Eventos ▸ Modelo de velocidades y localización, donde se piden las unidades.</translation>
    </message>
</context>
<context>
    <name>CatalogFiles</name>
    <message>
        <source>Import events or picks…</source>
        <translation>Importar eventos o lecturas…</translation>
    </message>
    <message>
        <source>Add QuakeML, CSV tables, NonLinLoc observations or another project to this one</source>
        <translation>Añade a este proyecto QuakeML, tablas CSV, observaciones de NonLinLoc u otro proyecto</translation>
    </message>
    <message>
        <source>Import events or picks</source>
        <translation>Importar eventos o lecturas</translation>
    </message>
    <message>
        <source>Events and picks (*.xml *.qml *.quakeml *.csv *.obs *.undertone);;All files (*)</source>
        <translation>Eventos y lecturas (*.xml *.qml *.quakeml *.csv *.obs *.undertone);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tablas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Catalogue as QuakeML…</source>
        <translation>Catálogo como QuakeML…</translation>
    </message>
    <message>
        <source>QuakeML (*.xml)</source>
        <translation>QuakeML (*.xml)</translation>
    </message>
    <message>
        <source>Locations as CSV…</source>
        <translation>Localizaciones como CSV…</translation>
    </message>
    <message>
        <source>Detections as CSV…</source>
        <translation>Detecciones como CSV…</translation>
    </message>
    <message>
        <source>Picks as CSV…</source>
        <translation>Lecturas como CSV…</translation>
    </message>
    <message>
        <source>Residuals as CSV…</source>
        <translation>Residuos como CSV…</translation>
    </message>
    <message>
        <source>Picks for NonLinLoc…</source>
        <translation>Lecturas para NonLinLoc…</translation>
    </message>
    <message>
        <source>NonLinLoc observations (*.obs)</source>
        <translation>Observaciones de NonLinLoc (*.obs)</translation>
    </message>
    <message>
        <source>Write the events that the table lists, in its order</source>
        <translation>Escribe los eventos que muestra la tabla, en su orden</translation>
    </message>
    <message>
        <source>The table lists no events to export.</source>
        <translation>La tabla no muestra eventos que exportar.</translation>
    </message>
    <message>
        <source>Importing events</source>
        <translation>Importando eventos</translation>
    </message>
    <message>
        <source>Import events</source>
        <translation>Importar eventos</translation>
    </message>
    <message>
        <source>Events imported: %1.</source>
        <translation>Eventos importados: %1.</translation>
    </message>
    <message>
        <source>Exporting events</source>
        <translation>Exportando eventos</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se escribió %1.</translation>
    </message>
    <message>
        <source>Associate picks…</source>
        <translation>Asociar lecturas…</translation>
    </message>
    <message>
        <source>Group a table of picks that have no events, such as a neural picker&apos;s, and locate the events</source>
        <translation>Agrupa una tabla de lecturas sin eventos, como la de un lector neuronal, y localiza los eventos</translation>
    </message>
    <message>
        <source>Associate picks</source>
        <translation>Asociar lecturas</translation>
    </message>
    <message>
        <source>CSV tables (*.csv);;All files (*)</source>
        <translation>Tablas CSV (*.csv);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Associating picks</source>
        <translation>Asociando lecturas</translation>
    </message>
</context>
<context>
    <name>ChannelPanel</name>
    <message>
        <source>Checking the channels</source>
        <translation>Comprobando los canales</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>&amp;Mute channel</source>
        <translation>&amp;Silenciar canal</translation>
    </message>
    <message>
        <source>&amp;Flip channel&apos;s polarity</source>
        <translation>&amp;Invertir la polaridad del canal</translation>
    </message>
    <message>
        <source>Reverse the sign of the selected channels.</source>
        <translation>Invierte el signo de los canales seleccionados.</translation>
    </message>
    <message>
        <source>Mute all faulty channels</source>
        <translation>Silenciar los canales defectuosos</translation>
    </message>
    <message>
        <source>Mute every channel that is dead, clipped, spiky or noisy.</source>
        <translation>Silencia todo canal muerto, saturado, con picos o ruidoso.</translation>
    </message>
    <message>
        <source>Restore all channels</source>
        <translation>Restaurar todos los canales</translation>
    </message>
    <message>
        <source>Unmute channels</source>
        <translation>Reactivar canales</translation>
    </message>
    <message>
        <source>Mute channels</source>
        <translation>Silenciar canales</translation>
    </message>
    <message>
        <source>Flip channels</source>
        <translation>Invertir canales</translation>
    </message>
    <message>
        <source>Channels muted: %1</source>
        <translation>Canales silenciados: %1</translation>
    </message>
    <message>
        <source>Mute or unmute the selected channels.</source>
        <translation>Silencia los canales seleccionados o los reactiva.</translation>
    </message>
    <message>
        <source>Clear every mute and polarity flip.</source>
        <translation>Anula todos los silenciados y las inversiones de polaridad.</translation>
    </message>
</context>
<context>
    <name>CompareWorkspace</name>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>Métodos que comparar</translation>
    </message>
    <message>
        <source>Tick the methods to compare. Double-click one to make it the recipe.</source>
        <translation>Marque los métodos que comparar. Haga doble clic en uno para usarlo como receta.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Run time (ms)</source>
        <translation>Duración (ms)</translation>
    </message>
    <message>
        <source>True SNR (dB)</source>
        <translation>S/R real (dB)</translation>
    </message>
    <message>
        <source>Window SNR (dB)</source>
        <translation>S/R por ventanas (dB)</translation>
    </message>
    <message>
        <source>Energy removed (%)</source>
        <translation>Energía eliminada (%)</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Fuga</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Against the known signal of this generated record.</source>
        <translation>Respecto a la señal conocida de este registro generado.</translation>
    </message>
    <message>
        <source>Current recipe</source>
        <translation>Receta actual</translation>
    </message>
    <message>
        <source>Show removed</source>
        <translation>Ver lo eliminado</translation>
    </message>
    <message>
        <source>Use this method</source>
        <translation>Usar este método</translation>
    </message>
    <message>
        <source>Make the method selected in the table the recipe.</source>
        <translation>Usa como receta el método seleccionado en la tabla.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Open a record from the File menu, or drop one here.</source>
        <translation>Abra un registro desde el menú Archivo o suéltelo aquí.</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: eliminado</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Usar %1</translation>
    </message>
    <message>
        <source>Power in the strongest tenth of the data over power in the noise window, as the median over the channels.</source>
        <translation>Potencia de la décima parte más fuerte de los datos entre la de la ventana de ruido, como mediana de los canales.</translation>
    </message>
    <message>
        <source>The correlation of Recovered with Removed. It rises when the method removes signal.</source>
        <translation>Correlación entre Recuperado y Eliminado. Aumenta cuando el método elimina señal.</translation>
    </message>
    <message>
        <source>Show what each method removed instead of what it recovered.</source>
        <translation>Muestra lo que eliminó cada método, y no lo que recuperó.</translation>
    </message>
</context>
<context>
    <name>CorrectionDialog</name>
    <message>
        <source>Fit station corrections</source>
        <translation>Ajustar correcciones de estación</translation>
    </message>
    <message>
        <source>Use these corrections</source>
        <translation>Usar estas correcciones</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>The receiver&apos;s name</source>
        <translation>Nombre del receptor</translation>
    </message>
    <message>
        <source>P (ms)</source>
        <translation>P (ms)</translation>
    </message>
    <message>
        <source>Added to the model&apos;s travel time</source>
        <translation>Se suma al tiempo de viaje del modelo</translation>
    </message>
    <message>
        <source>S (ms)</source>
        <translation>S (ms)</translation>
    </message>
    <message>
        <source>Station corrections</source>
        <translation>Correcciones de estación</translation>
    </message>
    <message>
        <source>Positive where the waves come later than the model predicts</source>
        <translation>Positivas donde las ondas llegan más tarde de lo que predice el modelo</translation>
    </message>
    <message>
        <source>Each station&apos;s typical residual becomes its correction, and the events are located again until the corrections settle. Rejected events do not count.</source>
        <translation>El residuo típico de cada estación pasa a ser su corrección, y los eventos se relocalizan hasta que las correcciones se estabilizan. Los eventos rechazados no cuentan.</translation>
    </message>
    <message>
        <source>Events used: %1.</source>
        <translation>Eventos usados: %1.</translation>
    </message>
</context>
<context>
    <name>Demos</name>
    <message>
        <source>Generating the demo</source>
        <translation>Generando la demostración</translation>
    </message>
    <message>
        <source>An event in a well</source>
        <translation>Un evento en un pozo</translation>
    </message>
    <message>
        <source>Twenty 3-C receivers, with more noise than signal</source>
        <translation>Veinte receptores 3C, con más ruido que señal</translation>
    </message>
    <message>
        <source>An event under a surface array</source>
        <translation>Un evento bajo un arreglo de superficie</translation>
    </message>
    <message>
        <source>A grid of 64 geophones, 1,700 m above the source</source>
        <translation>Una malla de 64 geófonos, a 1700 m sobre la fuente</translation>
    </message>
</context>
<context>
    <name>DenoiseWorkspace</name>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Keep this result, to compare later ones with.</source>
        <translation>Conserva este resultado para comparar con los siguientes.</translation>
    </message>
    <message>
        <source>Pinned. Change the recipe, and press F to flip between the two.</source>
        <translation>Fijado. Cambie la receta y pulse F para alternar entre ambos.</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Alternar</translation>
    </message>
    <message>
        <source>Flip between the pinned result and the current one.</source>
        <translation>Alterna entre el resultado fijado y el actual.</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Draft of the visible part</source>
        <translation>Borrador de la parte visible</translation>
    </message>
    <message>
        <source>Out of date: computing…</source>
        <translation>Desactualizado: calculando…</translation>
    </message>
    <message>
        <source>Open a record from the File menu, or drop one here.</source>
        <translation>Abra un registro desde el menú Archivo o suéltelo aquí.</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fijado</translation>
    </message>
    <message>
        <source>after step %1</source>
        <translation>tras el paso %1</translation>
    </message>
    <message>
        <source>own scale</source>
        <translation>escala propia</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>▲ interpolated</source>
        <translation>▲ interpolado</translation>
    </message>
</context>
<context>
    <name>DisplayTools</name>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Show one component, or all three: in blocks, receiver by receiver, or over one another.</source>
        <translation>Muestra una componente o las tres: en bloques, por receptor o superpuestas.</translation>
    </message>
    <message>
        <source>E | N | Z</source>
        <translation>E | N | Z</translation>
    </message>
    <message>
        <source>By receiver</source>
        <translation>Por receptor</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Superpuestas</translation>
    </message>
    <message>
        <source>E only</source>
        <translation>Solo E</translation>
    </message>
    <message>
        <source>N only</source>
        <translation>Solo N</translation>
    </message>
    <message>
        <source>Z only</source>
        <translation>Solo Z</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Auto drawing</source>
        <translation>Dibujo auto</translation>
    </message>
    <message>
        <source>Wiggle</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Variable area</source>
        <translation>Área variable</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Time axis</source>
        <translation>Eje de tiempo</translation>
    </message>
    <message>
        <source>Which way time runs.</source>
        <translation>En qué sentido avanza el tiempo.</translation>
    </message>
    <message>
        <source>Time across</source>
        <translation>Tiempo →</translation>
    </message>
    <message>
        <source>Time down</source>
        <translation>Tiempo ↓</translation>
    </message>
    <message>
        <source>Normalisation</source>
        <translation>Normalización</translation>
    </message>
    <message>
        <source>One scale for all traces, one for each, or automatic gain control. For display only.</source>
        <translation>Una escala para todas las trazas, una para cada una o control automático de ganancia. Solo afecta a la vista.</translation>
    </message>
    <message>
        <source>Global scale</source>
        <translation>Escala global</translation>
    </message>
    <message>
        <source>Per trace</source>
        <translation>Por traza</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>AGC</translation>
    </message>
    <message>
        <source>AGC window</source>
        <translation>Ventana de AGC</translation>
    </message>
    <message>
        <source>The time over which AGC evens out amplitudes.</source>
        <translation>Tiempo en el que el AGC iguala las amplitudes.</translation>
    </message>
    <message>
        <source>Gain ×%1</source>
        <translation>Gan. ×%1</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>The gain of all sections. Ctrl+wheel on one also sets it.</source>
        <translation>Ganancia de todas las secciones. También se ajusta con Ctrl+rueda sobre una.</translation>
    </message>
    <message>
        <source>One scale for all sections</source>
        <translation>Una escala para todas las secciones</translation>
    </message>
    <message>
        <source>Draw results on the raw data&apos;s scale. On its own scale, a faint residual looks strong.</source>
        <translation>Dibuja los resultados a la escala de los datos originales. Con escala propia, un residuo débil parece fuerte.</translation>
    </message>
    <message>
        <source>How traces are drawn. Auto uses variable area for few traces, and colour for many.</source>
        <translation>Cómo se dibujan las trazas. El automático usa área variable si son pocas y color si son muchas.</translation>
    </message>
</context>
<context>
    <name>Documents</name>
    <message>
        <source>The %1 could not be made. Try a smaller size.</source>
        <translation>No se pudo crear el %1. Pruebe con un tamaño menor.</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>Dominant frequency</source>
        <translation>Frecuencia dominante</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency, which sets the method&apos;s time scales. Automatic: measured on the record.</source>
        <translation>Frecuencia dominante de los eventos, que fija las escalas de tiempo del método. Automático: medida en el registro.</translation>
    </message>
    <message>
        <source>SNR per channel</source>
        <translation>S/R por canal</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>S/R</translation>
    </message>
    <message>
        <source>Before this step</source>
        <translation>Antes de este paso</translation>
    </message>
    <message>
        <source>After this step</source>
        <translation>Después de este paso</translation>
    </message>
    <message>
        <source>Arrivals followed</source>
        <translation>Llegadas seguidas</translation>
    </message>
    <message>
        <source>The moveouts along which receivers were combined. They follow energy, and are not picks.</source>
        <translation>Curvas de retardo a lo largo de las cuales se combinaron los receptores. Siguen la energía y no son lecturas.</translation>
    </message>
    <message>
        <source>Each receiver alone</source>
        <translation>Cada receptor solo</translation>
    </message>
    <message>
        <source>Power of neighbours</source>
        <translation>Potencia de los vecinos</translation>
    </message>
    <message>
        <source>Local plane waves</source>
        <translation>Ondas planas locales</translation>
    </message>
    <message>
        <source>Array plane waves</source>
        <translation>Ondas planas del arreglo</translation>
    </message>
    <message>
        <source>Smooth amplitudes</source>
        <translation>Amplitudes suaves</translation>
    </message>
    <message>
        <source>Common particle motion</source>
        <translation>Movimiento de partícula común</translation>
    </message>
    <message>
        <source>Strongest patterns</source>
        <translation>Patrones más fuertes</translation>
    </message>
    <message>
        <source>Mix of filters</source>
        <translation>Mezcla de filtros</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>Picos</translation>
    </message>
    <message>
        <source>Common mode</source>
        <translation>Modo común</translation>
    </message>
    <message>
        <source>Ringing</source>
        <translation>Resonancia</translation>
    </message>
    <message>
        <source>Coherent noise</source>
        <translation>Ruido coherente</translation>
    </message>
    <message>
        <source>Removed first</source>
        <translation>Eliminado primero</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Follows the arrivals and mixes the filters that suit the record. It needs no tuning.</source>
        <translation>Sigue las llegadas y mezcla los filtros que convienen al registro. No necesita ajustes.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Sets the window lengths. Automatic: where the record&apos;s transient energy lies.</source>
        <translation>Fija la longitud de las ventanas. Automático: donde está la energía transitoria del registro.</translation>
    </message>
    <message>
        <source>Remove interference</source>
        <translation>Eliminar interferencias</translation>
    </message>
    <message>
        <source>First remove spikes, ringing, common-mode and coherent noise, where they are found.</source>
        <translation>Elimina primero los picos, la resonancia, el modo común y el ruido coherente, donde los haya.</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>Paso banda</translation>
    </message>
    <message>
        <source>Zero-phase Butterworth band-pass.</source>
        <translation>Paso banda de Butterworth de fase cero.</translation>
    </message>
    <message>
        <source>Low corner</source>
        <translation>Corte inferior</translation>
    </message>
    <message>
        <source>Frequencies below this are removed. Automatic: a quarter of the dominant frequency.</source>
        <translation>Se eliminan las frecuencias inferiores. Automático: un cuarto de la frecuencia dominante.</translation>
    </message>
    <message>
        <source>High corner</source>
        <translation>Corte superior</translation>
    </message>
    <message>
        <source>Frequencies above this are removed; at Nyquist, none are. Automatic: 2.5 times the dominant frequency.</source>
        <translation>Se eliminan las frecuencias superiores; en Nyquist, ninguna. Automático: 2,5 veces la frecuencia dominante.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Higher orders cut more steeply and ring for longer.</source>
        <translation>Los órdenes altos cortan más bruscamente y oscilan más tiempo.</translation>
    </message>
    <message>
        <source>Causal</source>
        <translation>Causal</translation>
    </message>
    <message>
        <source>Filter forwards only. Arrivals are delayed, but nothing comes before an onset.</source>
        <translation>Filtra solo hacia delante. Las llegadas se retrasan, pero nada precede al inicio.</translation>
    </message>
    <message>
        <source>Common-mode coupling</source>
        <translation>Acoplamiento del modo común</translation>
    </message>
    <message>
        <source>How much of the common trace was subtracted from each channel.</source>
        <translation>Cuánto de la traza común se restó de cada canal.</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Factor</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Promedio</translation>
    </message>
    <message>
        <source>Fit each channel</source>
        <translation>Ajustar cada canal</translation>
    </message>
    <message>
        <source>Scales the common trace to each channel by least squares.</source>
        <translation>Escala la traza común a cada canal por mínimos cuadrados.</translation>
    </message>
    <message>
        <source>median</source>
        <translation>mediana</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>Replaced sample</source>
        <translation>Muestra sustituida</translation>
    </message>
    <message>
        <source>Where samples were replaced. They should not line up with an arrival.</source>
        <translation>Dónde se sustituyeron muestras. No deberían alinearse con una llegada.</translation>
    </message>
    <message>
        <source>Despike</source>
        <translation>Quitar picos</translation>
    </message>
    <message>
        <source>Replaces isolated spikes, and leaves every other sample as it is.</source>
        <translation>Sustituye los picos aislados y deja intactas las demás muestras.</translation>
    </message>
    <message>
        <source>Longest spike</source>
        <translation>Pico más largo</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Detrend</source>
        <translation>Quitar tendencia</translation>
    </message>
    <message>
        <source>Removes each trace&apos;s offset and slow drift.</source>
        <translation>Elimina el nivel continuo y la deriva lenta de cada traza.</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>Grado</translation>
    </message>
    <message>
        <source>f-k spectrum</source>
        <translation>Espectro f-k</translation>
    </message>
    <message>
        <source>Wavenumber</source>
        <translation>Número de onda</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Slowest velocity</source>
        <translation>Velocidad mínima</translation>
    </message>
    <message>
        <source>Fastest velocity</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>f-k filter</source>
        <translation>Filtro f-k</translation>
    </message>
    <message>
        <source>Passes a range of apparent velocities along an evenly spaced array, to reject slow waves.</source>
        <translation>Deja pasar un intervalo de velocidades aparentes en un arreglo equiespaciado, para rechazar ondas lentas.</translation>
    </message>
    <message>
        <source>Slower waves are removed. Tube waves travel at about 1,450 m/s.</source>
        <translation>Se eliminan las ondas más lentas. Las ondas de tubo viajan a unos 1450 m/s.</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espaciado</translation>
    </message>
    <message>
        <source>both</source>
        <translation>ambos</translation>
    </message>
    <message>
        <source>forward</source>
        <translation>hacia delante</translation>
    </message>
    <message>
        <source>backward</source>
        <translation>hacia atrás</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>A moving median along time, and optionally across receivers.</source>
        <translation>Mediana móvil en el tiempo y, si se desea, entre receptores.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinos</translation>
    </message>
    <message>
        <source>Receivers on each side for a median across the array, which suits dense arrays with erratic channels.</source>
        <translation>Receptores a cada lado para una mediana a lo largo del arreglo, útil en arreglos densos con canales erráticos.</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Rechazo de banda</translation>
    </message>
    <message>
        <source>Removes mains hum or another steady line, with its harmonics.</source>
        <translation>Elimina el zumbido de la red u otra línea estable, con sus armónicos.</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Armónicos</translation>
    </message>
    <message>
        <source>How many multiples of the frequency to remove, itself included.</source>
        <translation>Cuántos múltiplos de la frecuencia eliminar, incluida ella misma.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>f-x rank reduction</source>
        <translation>Reducción de rango f-x</translation>
    </message>
    <message>
        <source>Singular spectrum analysis: keeps a few plane waves in each patch of an evenly spaced array.</source>
        <translation>Análisis espectral singular: conserva unas pocas ondas planas en cada parche de un arreglo equiespaciado.</translation>
    </message>
    <message>
        <source>Receivers</source>
        <translation>Receptores</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Damping exponent</source>
        <translation>Exponente de amortiguación</translation>
    </message>
    <message>
        <source>Shrinks waves that barely exceed the noise, more so at lower values. 0 switches it off.</source>
        <translation>Reduce las ondas que apenas superan el ruido, más con valores bajos. 0 lo desactiva.</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Autovalores</translation>
    </message>
    <message>
        <source>Condition cut</source>
        <translation>Corte de condición</translation>
    </message>
    <message>
        <source>All frequencies</source>
        <translation>Todas las frecuencias</translation>
    </message>
    <message>
        <source>Multichannel Wiener</source>
        <translation>Wiener multicanal</translation>
    </message>
    <message>
        <source>Subtracts noise that other receivers predict, such as tube waves and pumps.</source>
        <translation>Resta el ruido que predicen otros receptores, como ondas de tubo y bombas.</translation>
    </message>
    <message>
        <source>Group size</source>
        <translation>Tamaño del grupo</translation>
    </message>
    <message>
        <source>Protection passes</source>
        <translation>Pasadas de protección</translation>
    </message>
    <message>
        <source>Morphology</source>
        <translation>Morfología</translation>
    </message>
    <message>
        <source>First scale</source>
        <translation>Primera escala</translation>
    </message>
    <message>
        <source>Last scale</source>
        <translation>Última escala</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <translation>Reconstrucción</translation>
    </message>
    <message>
        <source>Weight smoothing</source>
        <translation>Suavizado de pesos</translation>
    </message>
    <message>
        <source>The radius over which the weights and the gates are smoothed.</source>
        <translation>Radio en el que se suavizan los pesos y las compuertas.</translation>
    </message>
    <message>
        <source>Gate threshold</source>
        <translation>Umbral de compuerta</translation>
    </message>
    <message>
        <source>The joint fit&apos;s gate opens where the local energy exceeds this many times that of the noise. 0 leaves it open.</source>
        <translation>La compuerta del ajuste conjunto se abre donde la energía local supera este múltiplo de la del ruido. 0 la deja abierta.</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crecimiento</translation>
    </message>
    <message>
        <source>First radius</source>
        <translation>Primer radio</translation>
    </message>
    <message>
        <source>First height</source>
        <translation>Primera altura</translation>
    </message>
    <message>
        <source>Model smoothing</source>
        <translation>Suavizado del modelo</translation>
    </message>
    <message>
        <source>Rounds off the steps that the elements leave, before the joint fit.</source>
        <translation>Redondea los escalones que dejan los elementos, antes del ajuste conjunto.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Conjugate-gradient steps of the shaping reconstruction.</source>
        <translation>Pasos de gradiente conjugado de la reconstrucción por conformado.</translation>
    </message>
    <message>
        <source>Weight 1</source>
        <translation>Peso 1</translation>
    </message>
    <message>
        <source>Weight 2</source>
        <translation>Peso 2</translation>
    </message>
    <message>
        <source>Weight 3</source>
        <translation>Peso 3</translation>
    </message>
    <message>
        <source>Weight 4</source>
        <translation>Peso 4</translation>
    </message>
    <message>
        <source>Weight 5</source>
        <translation>Peso 5</translation>
    </message>
    <message>
        <source>Weight 6</source>
        <translation>Peso 6</translation>
    </message>
    <message>
        <source>Weight 7</source>
        <translation>Peso 7</translation>
    </message>
    <message>
        <source>joint</source>
        <translation>conjunta</translation>
    </message>
    <message>
        <source>shaping</source>
        <translation>conformado</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>manual</translation>
    </message>
    <message>
        <source>varimax</source>
        <translation>varimax</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>plano</translation>
    </message>
    <message>
        <source>triangle</source>
        <translation>triángulo</translation>
    </message>
    <message>
        <source>semicircle</source>
        <translation>semicírculo</translation>
    </message>
    <message>
        <source>doubling</source>
        <translation>duplicación</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>lineal</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Escalas</translation>
    </message>
    <message>
        <source>The selected trace&apos;s scales on one gain, finest first. Unused ones are faint. A weight of 1 stands half a row high.</source>
        <translation>Escalas de la traza seleccionada con una misma ganancia, de la más fina a la más ancha. Las no usadas son tenues. Un peso de 1 mide media fila.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>S-transform</source>
        <translation>Transformada S</translation>
    </message>
    <message>
        <source>The selected trace in time and frequency, before and after this step.</source>
        <translation>La traza seleccionada en tiempo y frecuencia, antes y después de este paso.</translation>
    </message>
    <message>
        <source>Amplitude / peak</source>
        <translation>Amplitud / máximo</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>Detección</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Soporte</translation>
    </message>
    <message>
        <source>Parabolic Radon</source>
        <translation>Radon parabólica</translation>
    </message>
    <message>
        <source>Keeps arrivals that line up along parabolas across a string or line. It drops the coda.</source>
        <translation>Conserva las llegadas que se alinean en parábolas a lo largo de una sarta o línea. Pierde la coda.</translation>
    </message>
    <message>
        <source>The slowest apparent velocity along the array, which sets the largest moveout. It needs geometry.</source>
        <translation>Menor velocidad aparente a lo largo del arreglo, que fija el mayor retardo. Necesita geometría.</translation>
    </message>
    <message>
        <source>Parabolas with less delay across the array are left out. Raise it to reject noise that reaches all receivers at once.</source>
        <translation>Se omiten las parábolas con menos retardo a lo largo del arreglo. Súbalo para rechazar el ruido que llega a todos los receptores a la vez.</translation>
    </message>
    <message>
        <source>Largest moveout</source>
        <translation>Retardo máximo</translation>
    </message>
    <message>
        <source>First apex</source>
        <translation>Primer ápice</translation>
    </message>
    <message>
        <source>Last apex</source>
        <translation>Último ápice</translation>
    </message>
    <message>
        <source>Detection threshold</source>
        <translation>Umbral de detección</translation>
    </message>
    <message>
        <source>Support threshold</source>
        <translation>Umbral de soporte</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguación</translation>
    </message>
    <message>
        <source>Higher values leave less noise, and shrink weak arrivals more.</source>
        <translation>Los valores altos dejan menos ruido y reducen más las llegadas débiles.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Each pass concentrates the model on fewer parabolas. The published form makes one.</source>
        <translation>Cada pasada concentra el modelo en menos parábolas. La forma publicada hace una.</translation>
    </message>
    <message>
        <source>Conjugate-gradient steps in each pass.</source>
        <translation>Pasos de gradiente conjugado en cada pasada.</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Estadístico</translation>
    </message>
    <message>
        <source>α1</source>
        <translation>α1</translation>
    </message>
    <message>
        <source>α2</source>
        <translation>α2</translation>
    </message>
    <message>
        <source>robust</source>
        <translation>robusto</translation>
    </message>
    <message>
        <source>published</source>
        <translation>publicado</translation>
    </message>
    <message>
        <source>Moveout</source>
        <translation>Retardo</translation>
    </message>
    <message>
        <source>The inverted coefficients of one component, in a panel for each apex.</source>
        <translation>Coeficientes invertidos de una componente, en un panel por ápice.</translation>
    </message>
    <message>
        <source>Amplitude, relative to the data&apos;s peak</source>
        <translation>Amplitud, relativa al máximo de los datos</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergencia</translation>
    </message>
    <message>
        <source>Misfit plus damping, through all passes. It jumps where a pass sets new weights.</source>
        <translation>Desajuste más amortiguación, en todas las pasadas. Salta donde una pasada fija pesos nuevos.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Cost, relative to the data&apos;s energy</source>
        <translation>Coste, relativo a la energía de los datos</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>Envolventes</translation>
    </message>
    <message>
        <source>Normalised envelope</source>
        <translation>Envolvente normalizada</translation>
    </message>
    <message>
        <source>Best parabola</source>
        <translation>Mejor parábola</translation>
    </message>
    <message>
        <source>Detection statistic</source>
        <translation>Estadístico de detección</translation>
    </message>
    <message>
        <source>An event is declared where this reaches the detection threshold.</source>
        <translation>Se declara un evento donde alcanza el umbral de detección.</translation>
    </message>
    <message>
        <source>Envelope stack</source>
        <translation>Apilado de envolventes</translation>
    </message>
    <message>
        <source>The envelopes stacked along each parabola. Each panel has its apex this many apertures from the array&apos;s centre.</source>
        <translation>Envolventes apiladas a lo largo de cada parábola. Cada panel tiene su ápice a este número de aperturas del centro del arreglo.</translation>
    </message>
    <message>
        <source>The part of each panel above the support threshold, which the inversion may use.</source>
        <translation>Parte de cada panel que supera el umbral de soporte y que puede usar la inversión.</translation>
    </message>
    <message>
        <source>Spectral Wiener</source>
        <translation>Wiener espectral</translation>
    </message>
    <message>
        <source>Wiener filter on short-time spectra. Fast, and needs no array.</source>
        <translation>Filtro de Wiener sobre espectros de tiempo corto. Es rápido y no necesita un arreglo.</translation>
    </message>
    <message>
        <source>How many times the noise power a signal must reach. Higher removes more noise and more weak signal.</source>
        <translation>Cuántas veces la potencia del ruido debe alcanzar una señal. Más alto elimina más ruido y más señal débil.</translation>
    </message>
    <message>
        <source>Adjacent traces</source>
        <translation>Trazas adyacentes</translation>
    </message>
    <message>
        <source>Receivers on each side whose signal-to-noise ratio is averaged in. It helps where the moveout is gentle.</source>
        <translation>Receptores a cada lado cuya relación señal-ruido se promedia. Ayuda donde el retardo es suave.</translation>
    </message>
    <message>
        <source>Stack components</source>
        <translation>Apilar componentes</translation>
    </message>
    <message>
        <source>Average the signal-to-noise ratio over a receiver&apos;s components.</source>
        <translation>Promedia la relación señal-ruido entre las componentes de un receptor.</translation>
    </message>
    <message>
        <source>Track the noise</source>
        <translation>Seguir el ruido</translation>
    </message>
    <message>
        <source>Follow slow changes of the noise through quiet time.</source>
        <translation>Sigue los cambios lentos del ruido durante el tiempo de calma.</translation>
    </message>
    <message>
        <source>Tracker threshold</source>
        <translation>Umbral del seguidor</translation>
    </message>
    <message>
        <source>Singular values</source>
        <translation>Valores singulares</translation>
    </message>
    <message>
        <source>One faint line per wavenumber slice of the loudest block. What lies above the threshold is kept.</source>
        <translation>Una línea tenue por corte en número de onda del bloque más fuerte. Se conserva lo que supera el umbral.</translation>
    </message>
    <message>
        <source>Singular value / noise edge</source>
        <translation>Valor singular / borde del ruido</translation>
    </message>
    <message>
        <source>Rate of change</source>
        <translation>Tasa de cambio</translation>
    </message>
    <message>
        <source>Step / noise edge</source>
        <translation>Salto / borde del ruido</translation>
    </message>
    <message>
        <source>Rank-1 HOSVD</source>
        <translation>HOSVD de rango 1</translation>
    </message>
    <message>
        <source>The strongest pattern in time and frequency that the loudest block&apos;s traces share, stacked over them.</source>
        <translation>El patrón de tiempo y frecuencia más fuerte que comparten las trazas del bloque más fuerte, apilado sobre ellas.</translation>
    </message>
    <message>
        <source>Amplitude / noise</source>
        <translation>Amplitud / ruido</translation>
    </message>
    <message>
        <source>Tensor (t-SVD)</source>
        <translation>Tensor (t-SVD)</translation>
    </message>
    <message>
        <source>Keeps what is coherent across a dense line or string, by the singular values of its time-frequency tensor.</source>
        <translation>Conserva lo coherente a lo largo de una línea o sarta densa, según los valores singulares de su tensor de tiempo y frecuencia.</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Threshold rule</source>
        <translation>Regla del umbral</translation>
    </message>
    <message>
        <source>Shrinkage</source>
        <translation>Contracción</translation>
    </message>
    <message>
        <source>Wiener passes</source>
        <translation>Pasadas de Wiener</translation>
    </message>
    <message>
        <source>Flatten moveout</source>
        <translation>Aplanar el retardo</translation>
    </message>
    <message>
        <source>Aligns the traces on the strongest arrival first, which helps steep events.</source>
        <translation>Alinea primero las trazas según la llegada más fuerte, lo que ayuda con eventos inclinados.</translation>
    </message>
    <message>
        <source>Whitening</source>
        <translation>Blanqueo</translation>
    </message>
    <message>
        <source>AR order</source>
        <translation>Orden AR</translation>
    </message>
    <message>
        <source>The length of the autoregressive filter, in samples.</source>
        <translation>Longitud del filtro autorregresivo, en muestras.</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>Longitud del bloque</translation>
    </message>
    <message>
        <source>Block width</source>
        <translation>Anchura del bloque</translation>
    </message>
    <message>
        <source>Arrays with more receivers are cut into overlapping blocks of this many.</source>
        <translation>Los arreglos con más receptores se cortan en bloques solapados de este tamaño.</translation>
    </message>
    <message>
        <source>noise-edge</source>
        <translation>borde del ruido</translation>
    </message>
    <message>
        <source>rate-of-change</source>
        <translation>tasa de cambio</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>óptima</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>suave</translation>
    </message>
    <message>
        <source>hard</source>
        <translation>dura</translation>
    </message>
    <message>
        <source>noise-model</source>
        <translation>modelo de ruido</translation>
    </message>
    <message>
        <source>ar</source>
        <translation>autorregresivo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>How much each pass changed the record. Drag the line to stop once the change is below it.</source>
        <translation>Cuánto cambió el registro cada pasada. Arrastre la línea para parar cuando el cambio quede por debajo.</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Stop below</source>
        <translation>Parar por debajo de</translation>
    </message>
    <message>
        <source>Block Wiener</source>
        <translation>Wiener por bloques</translation>
    </message>
    <message>
        <source>Iterative Wiener filter on blocks of samples, after Iqbal and Liu.</source>
        <translation>Filtro de Wiener iterativo sobre bloques de muestras, según Iqbal y Liu.</translation>
    </message>
    <message>
        <source>Filter design window</source>
        <translation>Ventana de diseño</translation>
    </message>
    <message>
        <source>Length of the blocks that are filtered, kept between 8 and 512 samples. Automatic: about two dominant periods.</source>
        <translation>Longitud de los bloques que se filtran, entre 8 y 512 muestras. Automático: unos dos periodos dominantes.</translation>
    </message>
    <message>
        <source>Correlation window</source>
        <translation>Ventana de correlación</translation>
    </message>
    <message>
        <source>The time about each block from which its correlations are estimated. Longer is steadier, but lets noise through beside an arrival.</source>
        <translation>Tiempo en torno a cada bloque con el que se estiman sus correlaciones. Más largo es más estable, pero deja pasar ruido junto a una llegada.</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Solape</translation>
    </message>
    <message>
        <source>How much one correlation window shares with the next. Automatic: it slides with every block.</source>
        <translation>Cuánto comparte una ventana de correlación con la siguiente. Automático: se desliza con cada bloque.</translation>
    </message>
    <message>
        <source>How many times the output is fed back, at most.</source>
        <translation>Cuántas veces se realimenta la salida, como máximo.</translation>
    </message>
    <message>
        <source>Stop once a pass changes the record by less than this. At 0, every iteration runs.</source>
        <translation>Para cuando una pasada cambia el registro menos que esto. Con 0 se hacen todas las iteraciones.</translation>
    </message>
    <message>
        <source>Regularisation</source>
        <translation>Regularización</translation>
    </message>
    <message>
        <source>White noise added to the inverted matrix, as a multiple of the noise power. It damps weak signal and noise alike.</source>
        <translation>Ruido blanco añadido a la matriz invertida, como múltiplo de la potencia del ruido. Atenúa por igual la señal débil y el ruido.</translation>
    </message>
    <message>
        <source>Receivers on each side whose correlations are stacked in. At 0, each trace has its own.</source>
        <translation>Receptores a cada lado cuyas correlaciones se apilan. Con 0, cada traza usa las suyas.</translation>
    </message>
    <message>
        <source>Stack the correlations of a receiver&apos;s components.</source>
        <translation>Apila las correlaciones de las componentes de un receptor.</translation>
    </message>
    <message>
        <source>Power smoothing</source>
        <translation>Suavizado de potencia</translation>
    </message>
    <message>
        <source>Minimum smoothing</source>
        <translation>Suavizado del mínimo</translation>
    </message>
    <message>
        <source>How slowly the tracker&apos;s running minimum rises.</source>
        <translation>Con qué lentitud sube el mínimo móvil del seguidor.</translation>
    </message>
    <message>
        <source>Presence smoothing</source>
        <translation>Suavizado de presencia</translation>
    </message>
    <message>
        <source>Noise smoothing</source>
        <translation>Suavizado del ruido</translation>
    </message>
    <message>
        <source>Low-band threshold</source>
        <translation>Umbral de banda baja</translation>
    </message>
    <message>
        <source>High-band threshold</source>
        <translation>Umbral de banda alta</translation>
    </message>
    <message>
        <source>Band split</source>
        <translation>División de bandas</translation>
    </message>
    <message>
        <source>Where the tracker&apos;s low band ends. Automatic: a tenth of the sampling rate.</source>
        <translation>Dónde termina la banda baja del seguidor. Automático: un décimo de la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Filter gain</source>
        <translation>Ganancia del filtro</translation>
    </message>
    <message>
        <source>How much of the selected trace the filter lets through at each time and frequency.</source>
        <translation>Cuánto de la traza seleccionada deja pasar el filtro en cada tiempo y frecuencia.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Energy removed</source>
        <translation>Energía eliminada</translation>
    </message>
    <message>
        <source>Resets by time</source>
        <translation>Recortes por tiempo</translation>
    </message>
    <message>
        <source>When each channel was reset. Spikes show as dots.</source>
        <translation>Cuándo se recortó cada canal. Los picos aparecen como puntos.</translation>
    </message>
    <message>
        <source>Resets by frequency</source>
        <translation>Recortes por frecuencia</translation>
    </message>
    <message>
        <source>At which frequencies each channel was reset. Ringing shows as dots.</source>
        <translation>A qué frecuencias se recortó cada canal. La resonancia aparece como puntos.</translation>
    </message>
    <message>
        <source>Resets of this trace</source>
        <translation>Recortes de esta traza</translation>
    </message>
    <message>
        <source>The times and frequencies that were reset on the selected trace.</source>
        <translation>Tiempos y frecuencias que se recortaron en la traza seleccionada.</translation>
    </message>
    <message>
        <source>Winsorise</source>
        <translation>Winsorizar</translation>
    </message>
    <message>
        <source>Amplitudes above this many times the array&apos;s median are reset to the median.</source>
        <translation>Las amplitudes que superan este múltiplo de la mediana del arreglo se recortan a la mediana.</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Salvaguarda</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Arrivals closer than this belong to one event. Set it above the longest S − P time.</source>
        <translation>Las llegadas más próximas que esto son de un mismo evento. Póngala por encima del mayor tiempo S − P.</translation>
    </message>
    <message>
        <source>Noise kept</source>
        <translation>Ruido conservado</translation>
    </message>
    <message>
        <source>Tensor singular values</source>
        <translation>Valores singulares del tensor</translation>
    </message>
    <message>
        <source>The slowest apparent velocity along the array. It sets the steepest moveout that is tried.</source>
        <translation>Menor velocidad aparente a lo largo del arreglo. Fija el retardo más inclinado que se prueba.</translation>
    </message>
    <message>
        <source>Radon stack</source>
        <translation>Apilado de Radon</translation>
    </message>
    <message>
        <source>For wells and lines: stacks envelopes along parabolic moveouts, whatever their polarity.</source>
        <translation>Para pozos y líneas: apila envolventes a lo largo de retardos parabólicos, sea cual sea su polaridad.</translation>
    </message>
    <message>
        <source>Coincidence</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>Coincidence window</source>
        <translation>Ventana de coincidencia</translation>
    </message>
    <message>
        <source>Short window</source>
        <translation>Ventana corta</translation>
    </message>
    <message>
        <source>The length of the short-term average, in periods of each band.</source>
        <translation>Longitud del promedio corto, en periodos de cada banda.</translation>
    </message>
    <message>
        <source>Long window</source>
        <translation>Ventana larga</translation>
    </message>
    <message>
        <source>STA/LTA with coincidence</source>
        <translation>STA/LTA con coincidencia</translation>
    </message>
    <message>
        <source>For networks, areal arrays and single stations: several receivers must trigger together.</source>
        <translation>Para redes, arreglos de superficie y estaciones sueltas: varios receptores deben dispararse juntos.</translation>
    </message>
    <message>
        <source>Pick error</source>
        <translation>Error de lectura</translation>
    </message>
    <message>
        <source>Velocity error</source>
        <translation>Error de velocidad</translation>
    </message>
    <message>
        <source>Shallowest depth</source>
        <translation>Profundidad mínima</translation>
    </message>
    <message>
        <source>Use polarisation</source>
        <translation>Usar la polarización</translation>
    </message>
    <message>
        <source>An arrival whose amplitude is less than this many times the noise gets no pick.</source>
        <translation>No se lee una llegada cuya amplitud sea menor que este múltiplo del ruido.</translation>
    </message>
    <message>
        <source>Event length</source>
        <translation>Duración del evento</translation>
    </message>
    <message>
        <source>The longest S − P time. It sets the window around each detection. Automatic: as for detection.</source>
        <translation>Mayor tiempo S − P. Fija la ventana en torno a cada detección. Automático: como en la detección.</translation>
    </message>
    <message>
        <source>The dominant frequency, whose period sets the picker&apos;s windows. Automatic: measured on each event.</source>
        <translation>Frecuencia dominante, cuyo periodo fija las ventanas de lectura. Automático: medida en cada evento.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Pick each station by itself, or follow the moveout along a well or line.</source>
        <translation>Lee cada estación por separado o sigue el retardo a lo largo de un pozo o línea.</translation>
    </message>
    <message>
        <source>The slowest apparent velocity along a well or line.</source>
        <translation>Menor velocidad aparente a lo largo de un pozo o línea.</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>station</source>
        <translation>estación</translation>
    </message>
    <message>
        <source>line</source>
        <translation>línea</translation>
    </message>
    <message>
        <source>Recovered SNR</source>
        <translation>S/R recuperada</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Downhole</source>
        <translation>Pozo</translation>
    </message>
    <message>
        <source>Fibre</source>
        <translation>Fibra</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Parabolas at a time</source>
        <translation>Parábolas a la vez</translation>
    </message>
    <message>
        <source>The steps between the averaged singular values. The published rule puts the threshold at their knee.</source>
        <translation>Saltos entre los valores singulares promediados. La regla publicada pone el umbral en su codo.</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>Codo</translation>
    </message>
    <message>
        <source>Model E</source>
        <translation>Modelo E</translation>
    </message>
    <message>
        <source>Model N</source>
        <translation>Modelo N</translation>
    </message>
    <message>
        <source>Model Z</source>
        <translation>Modelo Z</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Clipped envelope stack</source>
        <translation>Apilado de envolventes recortadas</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Apilado</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>periodos</translation>
    </message>
    <message>
        <source>Name a file or a folder to open.</source>
        <translation>Indique un archivo o una carpeta que abrir.</translation>
    </message>
    <message>
        <source>There are no waveforms in %1.</source>
        <translation>No hay formas de onda en %1.</translation>
    </message>
    <message>
        <source>%1 takes a number from 1 to %2, not %3.</source>
        <translation>%1 admite un número de 1 a %2, no %3.</translation>
    </message>
    <message>
        <source>%1 takes seconds into the record or an ISO 8601 time such as 2024-06-29T18:42:10Z, not &apos;%2&apos;.</source>
        <translation>%1 admite segundos desde el inicio del registro o una hora ISO 8601 como 2024-06-29T18:42:10Z, no &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>%1 and %2 leave no samples: the record runs for %3 s from %4.</source>
        <translation>%1 y %2 no dejan ninguna muestra: el registro dura %3 s desde %4.</translation>
    </message>
    <message>
        <source>%1 channels of %2 samples do not fit in memory.</source>
        <translation>%1 canales de %2 muestras no caben en memoria.</translation>
    </message>
    <message>
        <source>%1 and %2 leave no samples: no channel has data between them.</source>
        <translation>%1 y %2 no dejan ninguna muestra: ningún canal tiene datos entre ellos.</translation>
    </message>
    <message>
        <source>The data are %1 stretches, %2 s in all, spread over %3 s.</source>
        <translation>Los datos son %1 tramos, %2 s en total, repartidos en %3 s.</translation>
    </message>
    <message>
        <source>%1 lists %2, but the record&apos;s receivers are %3. Their names must match.</source>
        <translation>%1 contiene %2, pero los receptores del registro son %3. Los nombres deben coincidir.</translation>
    </message>
    <message>
        <source>%1 has no position for %2.</source>
        <translation>%1 no tiene la posición de %2.</translation>
    </message>
    <message>
        <source>Receivers move between records, and keep their first positions.</source>
        <translation>Los receptores se mueven entre registros y conservan sus primeras posiciones.</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Use %1 o %2, no ambos.</translation>
    </message>
    <message>
        <source>%1 Hz (1 channel)</source>
        <translation>%1 Hz (1 canal)</translation>
    </message>
    <message>
        <source>%1 Hz (%2 channels)</source>
        <translation>%1 Hz (%2 canales)</translation>
    </message>
    <message>
        <source>%1 %2 matches none of the rates %3.</source>
        <translation>%1 %2 no coincide con ninguna de las frecuencias %3.</translation>
    </message>
    <message>
        <source>The data have mixed sampling rates: %1.</source>
        <translation>Los datos mezclan frecuencias de muestreo: %1.</translation>
    </message>
    <message>
        <source>a sampling rate of %1 Hz is outside the range from 1e-6 to 1e9 Hz</source>
        <translation>una frecuencia de muestreo de %1 Hz queda fuera del intervalo de 1e-6 a 1e9 Hz</translation>
    </message>
    <message>
        <source>its times lie outside the years from 1900 to 2180</source>
        <translation>sus tiempos quedan fuera de los años 1900 a 2180</translation>
    </message>
    <message>
        <source>%1 has no sampling rate.</source>
        <translation>%1 no tiene frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>its own rate of %1 Hz is used: %2 is for files that have none</source>
        <translation>se usa su propia frecuencia de %1 Hz: %2 es para archivos que no la tienen</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>it is in none of the formats %1</source>
        <translation>no está en ninguno de los formatos %1</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>left out, because %1</source>
        <translation>omitido, porque %1</translation>
    </message>
    <message>
        <source>Laid end to end, the records reach past the year 2180. Check their sampling rate.</source>
        <translation>Puestos uno tras otro, los registros pasan del año 2180. Revise su frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>%1 of the %2 records have no time of their own, and follow the one before.</source>
        <translation>%1 de los %2 registros no tienen hora propia y siguen al anterior.</translation>
    </message>
    <message>
        <source>%1: left out. %2</source>
        <translation>%1: omitido. %2</translation>
    </message>
    <message>
        <source>left out, as not seismic data</source>
        <translation>omitido, por no ser datos sísmicos</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1 &apos;%2&apos; matches none of the channels %3.</source>
        <translation>%1 &apos;%2&apos; no coincide con ninguno de los canales %3.</translation>
    </message>
    <message>
        <source>%1 lowers a rate at most %2 times, and the data have %3 Hz.</source>
        <translation>%1 reduce una frecuencia como máximo %2 veces, y los datos tienen %3 Hz.</translation>
    </message>
    <message>
        <source>The data reach from %1 to %2, too far for one record at %3 Hz. Open fewer files.</source>
        <translation>Los datos van de %1 a %2, demasiado para un solo registro a %3 Hz. Abra menos archivos.</translation>
    </message>
    <message>
        <source>Data overlap in %1. Where they do, the segment that starts first is used.</source>
        <translation>Hay datos solapados en %1. Donde se solapan, se usa el segmento que empieza antes.</translation>
    </message>
    <message>
        <source>Samples of %1 lie off the common grid by up to %2 samples, and take the nearest place on it.</source>
        <translation>Las muestras de %1 se apartan de la malla común hasta %2 muestras, y ocupan el lugar más cercano.</translation>
    </message>
    <message>
        <source>%1 has changed since the batch began.</source>
        <translation>%1 ha cambiado desde que empezó el lote.</translation>
    </message>
    <message>
        <source>The recipe</source>
        <translation>La receta</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 está dañado (%2).</translation>
    </message>
    <message>
        <source>%1 holds no batch yet. Name the files to process.</source>
        <translation>%1 aún no contiene un lote. Indique los archivos que procesar.</translation>
    </message>
    <message>
        <source>%1 was made by a newer Undertone. Finish the batch with that.</source>
        <translation>%1 se creó con un Undertone más reciente. Termine el lote con él.</translation>
    </message>
    <message>
        <source>%1 may have been reviewed, so it was kept. Remove it to have it made anew.</source>
        <translation>%1 puede haberse revisado, así que se conservó. Bórrelo para que se cree de nuevo.</translation>
    </message>
    <message>
        <source>The parts&apos; detection runs do not join into one, so the project has no threshold to drag until events are detected in it.</source>
        <translation>Las detecciones de las partes no se unen en una sola, así que el proyecto no tiene umbral que arrastrar hasta que se detecten eventos en él.</translation>
    </message>
    <message>
        <source>Part %1: %2</source>
        <translation>Parte %1: %2</translation>
    </message>
    <message>
        <source>%1 of the %2 parts have not been run: %3. Run the batch again to finish them.</source>
        <translation>%1 de las %2 partes no se han ejecutado: %3. Ejecute el lote de nuevo para terminarlas.</translation>
    </message>
    <message>
        <source>Some events have no location. %1</source>
        <translation>Algunos eventos no tienen localización. %1</translation>
    </message>
    <message>
        <source>A batch needs files, and at least one of the steps denoise and detect.</source>
        <translation>Un lote necesita archivos y al menos uno de los pasos denoise y detect.</translation>
    </message>
    <message>
        <source>The step denoise needs a method or a recipe.</source>
        <translation>El paso denoise necesita un método o una receta.</translation>
    </message>
    <message>
        <source>A part lasts from 1 to 1e7 s, not %1 s.</source>
        <translation>Una parte dura de 1 a 1e7 s, no %1 s.</translation>
    </message>
    <message>
        <source>There is no format &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el formato &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither an ISO 8601 time nor seconds into the record.</source>
        <translation>&apos;%1&apos; no es una hora ISO 8601 ni segundos desde el inicio del registro.</translation>
    </message>
    <message>
        <source>No data lies between that start and end. The files run from %1 to %2.</source>
        <translation>No hay datos entre ese inicio y ese final. Los archivos van de %1 a %2.</translation>
    </message>
    <message>
        <source>None of the files holds waveforms. %1</source>
        <translation>Ninguno de los archivos contiene formas de onda. %1</translation>
    </message>
    <message>
        <source>%1 holds a batch with other files or settings.</source>
        <translation>%1 contiene un lote con otros archivos o ajustes.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2.</source>
        <translation>No se puede crear la carpeta %1: %2.</translation>
    </message>
    <message>
        <source>Events in local coordinates cannot join those in latitude and longitude.</source>
        <translation>Los eventos en coordenadas locales no pueden unirse a los que tienen latitud y longitud.</translation>
    </message>
    <message>
        <source>A gather of %1 channels cannot take %2 rows of samples.</source>
        <translation>Un conjunto de %1 canales no admite %2 filas de muestras.</translation>
    </message>
    <message>
        <source>Cannot subtract %1 channels of %2 samples from %3 channels of %4.</source>
        <translation>No se pueden restar %1 canales de %2 muestras de %3 canales de %4.</translation>
    </message>
    <message>
        <source>The sampling rate must be above 0 Hz, but is %1.</source>
        <translation>La frecuencia de muestreo debe ser mayor que 0 Hz, pero es %1.</translation>
    </message>
    <message>
        <source>%1, or auto</source>
        <translation>%1, o auto</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>whole numbers from %1 to %2</source>
        <translation>números enteros de %1 a %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be %2: it takes %3.</source>
        <translation>&apos;%1&apos; no puede valer %2: admite %3.</translation>
    </message>
    <message>
        <source>%1 has no parameter &apos;%2&apos;. %3</source>
        <translation>%1 no tiene el parámetro &apos;%2&apos;. %3</translation>
    </message>
    <message>
        <source>It takes none.</source>
        <translation>No admite ninguno.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Elija entre: %1.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>There is no geometry, so the receivers are taken in their order, as an even line.</source>
        <translation>No hay geometría, así que los receptores se toman en su orden, como una línea uniforme.</translation>
    </message>
    <message>
        <source>auto first removed spikes.</source>
        <translation>auto eliminó primero los picos.</translation>
    </message>
    <message>
        <source>auto first removed noise common to all channels.</source>
        <translation>auto eliminó primero el ruido común a todos los canales.</translation>
    </message>
    <message>
        <source>auto first removed ringing or hum.</source>
        <translation>auto eliminó primero la resonancia o el zumbido.</translation>
    </message>
    <message>
        <source>auto first subtracted noise that neighbouring receivers predict.</source>
        <translation>auto restó primero el ruido que predicen los receptores vecinos.</translation>
    </message>
    <message>
        <source>bandpass: &apos;low&apos; (%1 Hz) must lie below &apos;high&apos; (%2 Hz) and below the Nyquist frequency (%3 Hz).</source>
        <translation>bandpass: &apos;low&apos; (%1 Hz) debe quedar por debajo de &apos;high&apos; (%2 Hz) y de la frecuencia de Nyquist (%3 Hz).</translation>
    </message>
    <message>
        <source>fk assumed %1 m between receivers. Set the spacing for true velocities.</source>
        <translation>fk supuso %1 m entre receptores. Indique el espaciado para obtener velocidades reales.</translation>
    </message>
    <message>
        <source>The receivers are unevenly spaced, but fk treats them as even.</source>
        <translation>Los receptores no son equidistantes, pero fk los trata como tales.</translation>
    </message>
    <message>
        <source>fk: the &apos;fastest&apos; velocity must lie above the &apos;slowest&apos;.</source>
        <translation>fk: la velocidad &apos;fastest&apos; debe ser mayor que &apos;slowest&apos;.</translation>
    </message>
    <message>
        <source>A notch at %1 Hz must lie its width below the Nyquist frequency, %2 Hz. Set a lower one.</source>
        <translation>Un rechazo en %1 Hz debe quedar al menos su anchura por debajo de la frecuencia de Nyquist, %2 Hz. Elija uno más bajo.</translation>
    </message>
    <message>
        <source>It needs at least %1 s of noise to learn from, twice its window, but has %2 s. Give more, or shorten the window.</source>
        <translation>Necesita al menos %1 s de ruido para aprender, el doble de su ventana, pero tiene %2 s. Dele más o acorte la ventana.</translation>
    </message>
    <message>
        <source>mcwf learnt from the record itself. It does better with a long noise record.</source>
        <translation>mcwf aprendió del propio registro. Funciona mejor con un registro de ruido largo.</translation>
    </message>
    <message>
        <source>It needs at least %1 samples (%2 s), but the window has %3. Choose a longer one.</source>
        <translation>Necesita al menos %1 muestras (%2 s), pero la ventana tiene %3. Elija una más larga.</translation>
    </message>
    <message>
        <source>It needs at least %1 live receivers, but the record has %2. spectral-wiener works on single traces.</source>
        <translation>Necesita al menos %1 receptores activos, pero el registro tiene %2. spectral-wiener funciona con trazas sueltas.</translation>
    </message>
    <message>
        <source>It needs at least %1 live receivers.</source>
        <translation>Necesita al menos %1 receptores activos.</translation>
    </message>
    <message>
        <source>morphology: the &apos;first&apos; scale must not lie above the &apos;last&apos;.</source>
        <translation>morphology: la escala &apos;first&apos; no debe superar a &apos;last&apos;.</translation>
    </message>
    <message>
        <source>The noise record has %1 channels, but the data has %2. It must have the same ones.</source>
        <translation>El registro de ruido tiene %1 canales, pero los datos tienen %2. Deben ser los mismos.</translation>
    </message>
    <message>
        <source>The noise window covers %1 samples of this %2 s record, but needs at least %3.</source>
        <translation>La ventana de ruido cubre %1 muestras de este registro de %2 s, pero necesita al menos %3.</translation>
    </message>
    <message>
        <source>The noise record is sampled at %1 Hz, but the data at %2 Hz. They must agree.</source>
        <translation>El registro de ruido está muestreado a %1 Hz, pero los datos a %2 Hz. Deben coincidir.</translation>
    </message>
    <message>
        <source>The noise record has %1 samples, but needs at least %2.</source>
        <translation>El registro de ruido tiene %1 muestras, pero necesita al menos %2.</translation>
    </message>
    <message>
        <source>radon: &apos;first-apex&apos; must not lie above &apos;last-apex&apos;.</source>
        <translation>radon: &apos;first-apex&apos; no debe superar a &apos;last-apex&apos;.</translation>
    </message>
    <message>
        <source>radon: &apos;min-moveout&apos; must not lie above &apos;max-moveout&apos;.</source>
        <translation>radon: &apos;min-moveout&apos; no debe superar a &apos;max-moveout&apos;.</translation>
    </message>
    <message>
        <source>Where no arrival reaches radon&apos;s detection threshold, the result is zero.</source>
        <translation>Donde ninguna llegada alcanza el umbral de detección de radon, el resultado es cero.</translation>
    </message>
    <message>
        <source>Apex %1</source>
        <translation>Ápice %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no setting. Write KEY=VALUE or METHOD.KEY=VALUE.</source>
        <translation>&apos;%1&apos; no es un ajuste. Escriba CLAVE=VALOR o MÉTODO.CLAVE=VALOR.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>%1 is no recipe: it must begin with &apos;format = %2&apos;.</source>
        <translation>%1 no es una receta: debe empezar por &apos;format = %2&apos;.</translation>
    </message>
    <message>
        <source>%1 has format %2, but Undertone %3 reads up to %4. Use a newer Undertone.</source>
        <translation>%1 tiene el formato %2, pero Undertone %3 lee hasta el %4. Use un Undertone más reciente.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not belong here. A recipe has format, a name in quotes, and a [[step]] table for each step.</source>
        <translation>&apos;%1&apos; no va aquí. Una receta tiene format, un name entre comillas y una tabla [[step]] por cada paso.</translation>
    </message>
    <message>
        <source>this step names no method. Add a line such as: method = &quot;bandpass&quot;</source>
        <translation>este paso no nombra ningún método. Añada una línea como: method = &quot;bandpass&quot;</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1).</source>
        <translation>no es TOML válido (%1).</translation>
    </message>
    <message>
        <source>There is no method &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el método &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to %2. Say which, as in %3.%4.</source>
        <translation>&apos;%1&apos; pertenece a %2. Indique a cuál, como en %3.%4.</translation>
    </message>
    <message>
        <source>There is no parameter &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el parámetro &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>The recipe has no step &apos;%1&apos;. Its steps are: %2.</source>
        <translation>La receta no tiene el paso &apos;%1&apos;. Sus pasos son: %2.</translation>
    </message>
    <message>
        <source>Nothing could be detected, since every channel is dead, muted or in pieces too short to use.</source>
        <translation>No se pudo detectar nada, pues todos los canales están muertos, silenciados o en trozos demasiado cortos.</translation>
    </message>
    <message>
        <source>Detection needs at least %1 samples to learn the noise from, and the record has %2.</source>
        <translation>La detección necesita al menos %1 muestras para conocer el ruido, y el registro tiene %2.</translation>
    </message>
    <message>
        <source>There is no geometry, so the coincidence window is a guess.</source>
        <translation>No hay geometría, así que la ventana de coincidencia es una estimación.</translation>
    </message>
    <message>
        <source>There is no geometry, so the receivers are taken as evenly spaced, in order.</source>
        <translation>No hay geometría, así que los receptores se toman como equiespaciados y en orden.</translation>
    </message>
    <message>
        <source>Where fewer than four receivers are live, the hosvd detector misses events. Use stalta there.</source>
        <translation>Donde hay menos de cuatro receptores activos, el detector hosvd pierde eventos. Use stalta allí.</translation>
    </message>
    <message>
        <source>Where fewer than three receivers are live, the radon detector misses events. Use stalta there.</source>
        <translation>Donde hay menos de tres receptores activos, el detector radon pierde eventos. Use stalta allí.</translation>
    </message>
    <message>
        <source>Where fewer receivers are live than the coincidence needs, events are missed. Lower &apos;coincidence&apos; to find them.</source>
        <translation>Donde hay menos receptores activos de los que pide la coincidencia, se pierden eventos. Baje &apos;coincidence&apos; para encontrarlos.</translation>
    </message>
    <message>
        <source>Where only one receiver or channel is live, it triggers on its own, so a glitch may count as an event.</source>
        <translation>Donde solo hay un receptor o canal activo, este dispara por sí solo, así que un fallo puede contar como evento.</translation>
    </message>
    <message>
        <source>stalta: &apos;coincidence&apos; cannot exceed the record&apos;s %1 receivers.</source>
        <translation>stalta: &apos;coincidence&apos; no puede superar los %1 receptores del registro.</translation>
    </message>
    <message>
        <source>%1: at this sampling rate &apos;frequency&apos; takes %2 to %3 Hz, not %4.</source>
        <translation>%1: con esta frecuencia de muestreo, &apos;frequency&apos; admite de %2 a %3 Hz, no %4.</translation>
    </message>
    <message>
        <source>The %1 detector needs at least %2 receivers, and the record has %3. Use stalta.</source>
        <translation>El detector %1 necesita al menos %2 receptores, y el registro tiene %3. Use stalta.</translation>
    </message>
    <message>
        <source>%1: an observation has at least %2 fields, and this line has %3.</source>
        <translation>%1: una observación tiene al menos %2 campos, y esta línea tiene %3.</translation>
    </message>
    <message>
        <source>%1: &apos;%2 %3 %4&apos; is not a time such as 20240131 1405 7.25.</source>
        <translation>%1: &apos;%2 %3 %4&apos; no es una hora como 20240131 1405 7.25.</translation>
    </message>
    <message>
        <source>%1: the uncertainty &apos;%2&apos; is not a number.</source>
        <translation>%1: la incertidumbre &apos;%2&apos; no es un número.</translation>
    </message>
    <message>
        <source>%1 is NonLinLoc&apos;s output, not its observations. Convert it to QuakeML.</source>
        <translation>%1 es la salida de NonLinLoc, no sus observaciones. Conviértalo a QuakeML.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>%1: picks left out, as not a station&apos;s first P or S: %2.</source>
        <translation>%1: lecturas omitidas, por no ser la primera P o S de una estación: %2.</translation>
    </message>
    <message>
        <source>NonLinLoc&apos;s station names hold no space or #. These were written as _.</source>
        <translation>Los nombres de estación de NonLinLoc no admiten espacios ni #. Se escribieron como _.</translation>
    </message>
    <message>
        <source>Some picks have no uncertainty, and were written with 0.</source>
        <translation>Algunas lecturas no tienen incertidumbre y se escribieron con 0.</translation>
    </message>
    <message>
        <source>the latitude %1 is not between -90 and 90.</source>
        <translation>la latitud %1 no está entre -90 y 90.</translation>
    </message>
    <message>
        <source>this pick names no station.</source>
        <translation>esta lectura no nombra ninguna estación.</translation>
    </message>
    <message>
        <source>this is &lt;%1&gt;, not QuakeML.</source>
        <translation>esto es &lt;%1&gt;, no QuakeML.</translation>
    </message>
    <message>
        <source>%1: %2: %3.</source>
        <translation>%1: %2: %3.</translation>
    </message>
    <message>
        <source>picks left out, as not a station&apos;s first P or S</source>
        <translation>lecturas omitidas, por no ser la primera P o S de una estación</translation>
    </message>
    <message>
        <source>magnitudes left out, since only relative ones are kept</source>
        <translation>magnitudes omitidas, pues solo se guardan las relativas</translation>
    </message>
    <message>
        <source>events left out, with neither an origin nor a pick</source>
        <translation>eventos omitidos, sin origen ni lecturas</translation>
    </message>
    <message>
        <source>QuakeML takes latitude and longitude, so the local coordinates were placed about 0° N, 0° E.</source>
        <translation>QuakeML usa latitud y longitud, así que las coordenadas locales se situaron en torno a 0° N, 0° E.</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; cannot be read in the unit &apos;%2&apos;. Give it in one of: %3</source>
        <translation>la columna &apos;%1&apos; no se puede leer en la unidad &apos;%2&apos;. Dela en una de: %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be one of %2, not &apos;%3&apos;</source>
        <translation>&apos;%1&apos; debe ser uno de %2, no &apos;%3&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is blank</source>
        <translation>&apos;%1&apos; está en blanco</translation>
    </message>
    <message>
        <source>an offset of %1 s lies outside any record</source>
        <translation>un desfase de %1 s queda fuera de cualquier registro</translation>
    </message>
    <message>
        <source>event &apos;%1&apos; is listed twice</source>
        <translation>el evento &apos;%1&apos; aparece dos veces</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be P or S, or a first arrival such as Pg or Sn, not &apos;%2&apos;</source>
        <translation>&apos;%1&apos; debe ser P o S, o una primera llegada como Pg o Sn, no &apos;%2&apos;</translation>
    </message>
    <message>
        <source>an uncertainty cannot be negative</source>
        <translation>una incertidumbre no puede ser negativa</translation>
    </message>
    <message>
        <source>%1, %2 is no latitude and longitude</source>
        <translation>%1, %2 no es una latitud y una longitud</translation>
    </message>
    <message>
        <source>event &apos;%1&apos; already has a %2 pick at %3</source>
        <translation>el evento &apos;%1&apos; ya tiene una lectura %2 en %3</translation>
    </message>
    <message>
        <source>a catalogue needs the columns depth_m, and latitude and longitude or x_m and y_m</source>
        <translation>un catálogo necesita las columnas depth_m, y latitude y longitude o x_m e y_m</translation>
    </message>
    <message>
        <source>the model has no layers</source>
        <translation>el modelo no tiene capas</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Orden de bytes</translation>
    </message>
    <message>
        <source>Record length</source>
        <translation>Longitud de bloque</translation>
    </message>
    <message>
        <source>Records in the first segment</source>
        <translation>Bloques del primer segmento</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Clock locked</source>
        <translation>Reloj sincronizado</translation>
    </message>
    <message>
        <source>Timing quality</source>
        <translation>Calidad del tiempo</translation>
    </message>
    <message>
        <source>Extra headers</source>
        <translation>Cabeceras adicionales</translation>
    </message>
    <message>
        <source>some records cannot be decoded, and are gaps</source>
        <translation>algunos bloques no se pueden descodificar y quedan como huecos</translation>
    </message>
    <message>
        <source>some records fail their Steim check, so their samples may be wrong</source>
        <translation>algunos bloques no pasan la comprobación Steim, así que sus muestras pueden ser erróneas</translation>
    </message>
    <message>
        <source>some records fail their checksum, and are gaps</source>
        <translation>algunos bloques no pasan la suma de verificación y quedan como huecos</translation>
    </message>
    <message>
        <source>%1. Split the file</source>
        <translation>%1. Divida el archivo</translation>
    </message>
    <message>
        <source>records in encoding %1, which has no decoder, are left out</source>
        <translation>se omiten los bloques con la codificación %1, que no tiene descodificador</translation>
    </message>
    <message>
        <source>logs and other channels without samples are left out: %1</source>
        <translation>se omiten los diarios y otros canales sin muestras: %1</translation>
    </message>
    <message>
        <source>damaged records are left out</source>
        <translation>se omiten los bloques dañados</translation>
    </message>
    <message>
        <source>the file is cut short, and its last record is left out</source>
        <translation>el archivo está truncado y se omite su último bloque</translation>
    </message>
    <message>
        <source>the record is one gap, without a sample to write</source>
        <translation>el registro es todo hueco, sin ninguna muestra que escribir</translation>
    </message>
    <message>
        <source>channels without any samples are left out: %1</source>
        <translation>se omiten los canales sin muestras: %1</translation>
    </message>
    <message>
        <source>miniSEED keeps no receiver positions</source>
        <translation>miniSEED no guarda las posiciones de los receptores</translation>
    </message>
    <message>
        <source>the name %1 is too long for miniSEED 2, and shortened it is another channel&apos;s. Write .mseed3</source>
        <translation>el nombre %1 es demasiado largo para miniSEED 2 y, acortado, es el de otro canal. Escriba .mseed3</translation>
    </message>
    <message>
        <source>names are changed to fit miniSEED 2: %1. A .mseed3 file keeps long names</source>
        <translation>se cambian nombres para ajustarlos a miniSEED 2: %1. Un archivo .mseed3 conserva los nombres largos</translation>
    </message>
    <message>
        <source>the rate becomes %1 Hz. A .mseed3 file keeps it exactly</source>
        <translation>la frecuencia pasa a ser %1 Hz. Un archivo .mseed3 la conserva exacta</translation>
    </message>
    <message>
        <source>times are rounded to microseconds. A .mseed3 file keeps nanoseconds</source>
        <translation>los tiempos se redondean a microsegundos. Un archivo .mseed3 conserva los nanosegundos</translation>
    </message>
    <message>
        <source>its header has no &apos;%1&apos;</source>
        <translation>su cabecera no tiene &apos;%1&apos;</translation>
    </message>
    <message>
        <source>its values are of type &apos;%1&apos;, and only real numbers are samples</source>
        <translation>sus valores son de tipo &apos;%1&apos;, y solo los números reales son muestras</translation>
    </message>
    <message>
        <source>its header has no shape</source>
        <translation>su cabecera no indica la forma</translation>
    </message>
    <message>
        <source>the shape in its header is damaged</source>
        <translation>la forma de su cabecera está dañada</translation>
    </message>
    <message>
        <source>it has %1 dimensions. A record is (trace, sample) or (receiver, component, sample)</source>
        <translation>tiene %1 dimensiones. Un registro es (traza, muestra) o (receptor, componente, muestra)</translation>
    </message>
    <message>
        <source>its header is cut short</source>
        <translation>su cabecera está truncada</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Traza</translation>
    </message>
    <message>
        <source>Array header</source>
        <translation>Cabecera de la matriz</translation>
    </message>
    <message>
        <source>its shape is (%1, %2, %3), not (receiver, 3 components, sample)</source>
        <translation>su forma es (%1, %2, %3), no (receptor, 3 componentes, muestra)</translation>
    </message>
    <message>
        <source>an array keeps no names, headers, rate (%1 Hz) or start (%2)</source>
        <translation>una matriz no guarda nombres, cabeceras, frecuencia (%1 Hz) ni inicio (%2)</translation>
    </message>
    <message>
        <source>the array is empty</source>
        <translation>la matriz está vacía</translation>
    </message>
    <message>
        <source>its header claims %1 values, but the file holds %2. It is damaged or cut short</source>
        <translation>su cabecera declara %1 valores, pero el archivo contiene %2. Está dañado o truncado</translation>
    </message>
    <message>
        <source>%1. If time runs along the first axis, transpose the array</source>
        <translation>%1. Si el tiempo va en el primer eje, transponga la matriz</translation>
    </message>
    <message>
        <source>it has %1 traces of only %2 samples. Time must run along the last axis</source>
        <translation>tiene %1 trazas de solo %2 muestras. El tiempo debe ir en el último eje</translation>
    </message>
    <message>
        <source>the file is cut short, after %1 of its %2 values</source>
        <translation>el archivo está truncado tras %1 de sus %2 valores</translation>
    </message>
    <message>
        <source>alphanumeric SAC is read up to 1 GiB</source>
        <translation>el SAC alfanumérico se lee hasta 1 GiB</translation>
    </message>
    <message>
        <source>its begin time B of %1 s is out of range</source>
        <translation>su tiempo inicial B de %1 s está fuera de rango</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>no tiene muestras</translation>
    </message>
    <message>
        <source>it is a spectrum or unevenly sampled, not an evenly sampled time series</source>
        <translation>es un espectro o tiene muestreo irregular, no una serie temporal de muestreo regular</translation>
    </message>
    <message>
        <source>its header claims %1 samples, but the file holds %2. It is damaged or cut short</source>
        <translation>su cabecera declara %1 muestras, pero el archivo contiene %2. Está dañado o truncado</translation>
    </message>
    <message>
        <source>the file is cut short, after %1 of its %2 samples</source>
        <translation>el archivo está truncado tras %1 de sus %2 muestras</translation>
    </message>
    <message>
        <source>SAC holds up to 2147483647 samples. A .mseed file holds more</source>
        <translation>SAC admite hasta 2147483647 muestras. Un archivo .mseed admite más</translation>
    </message>
    <message>
        <source>%1 is an input or another channel&apos;s file. Choose another name</source>
        <translation>%1 es una entrada o el archivo de otro canal. Elija otro nombre</translation>
    </message>
    <message>
        <source>SAC holds one channel a file, so these are %1 files such as %2</source>
        <translation>SAC guarda un canal por archivo, así que son %1 archivos como %2</translation>
    </message>
    <message>
        <source>samples are rounded to 8 digits</source>
        <translation>las muestras se redondean a 8 cifras</translation>
    </message>
    <message>
        <source>samples lose precision, since SAC holds only 32-bit floats</source>
        <translation>las muestras pierden precisión, pues SAC solo guarda flotantes de 32 bits</translation>
    </message>
    <message>
        <source>SAC has no gaps, so they are written as NaN, which other programs may not expect</source>
        <translation>SAC no tiene huecos, así que se escriben como NaN, que otros programas quizá no esperen</translation>
    </message>
    <message>
        <source>the start or the rate is rounded, since SAC keeps them in 32-bit floats</source>
        <translation>el inicio o la frecuencia se redondean, pues SAC los guarda en flotantes de 32 bits</translation>
    </message>
    <message>
        <source>names are cut to SAC&apos;s 8 characters</source>
        <translation>los nombres se cortan a los 8 caracteres de SAC</translation>
    </message>
    <message>
        <source>SAC keeps no positions in metres</source>
        <translation>SAC no guarda posiciones en metros</translation>
    </message>
    <message>
        <source>the descriptor of trace %1 is damaged</source>
        <translation>el descriptor de la traza %1 está dañado</translation>
    </message>
    <message>
        <source>trace %1 claims %2 samples, more than the file holds</source>
        <translation>la traza %1 declara %2 muestras, más de las que contiene el archivo</translation>
    </message>
    <message>
        <source>its header claims %1 traces, more than the file holds</source>
        <translation>su cabecera declara %1 trazas, más de las que contiene el archivo</translation>
    </message>
    <message>
        <source>the file is cut short, with %1 of its %2 traces</source>
        <translation>el archivo está truncado, con %1 de sus %2 trazas</translation>
    </message>
    <message>
        <source>its header claims %1 extended textual headers, more than the file holds</source>
        <translation>su cabecera declara %1 cabeceras de texto extendidas, más de las que contiene el archivo</translation>
    </message>
    <message>
        <source>its extended textual headers never end</source>
        <translation>sus cabeceras de texto extendidas no terminan</translation>
    </message>
    <message>
        <source>its header puts the first trace past the end of the file</source>
        <translation>su cabecera sitúa la primera traza más allá del final del archivo</translation>
    </message>
    <message>
        <source>it is SEG-Y with sample format %1, which is obsolete or unknown</source>
        <translation>es SEG-Y con el formato de muestra %1, obsoleto o desconocido</translation>
    </message>
    <message>
        <source>%1 (%2-%3)</source>
        <translation>%1 (%2-%3)</translation>
    </message>
    <message>
        <source>%1 takes KEY=BYTE or KEY=BYTE:2, within bytes 1 to 240; not &apos;%2&apos;.</source>
        <translation>%1 admite CLAVE=BYTE o CLAVE=BYTE:2, entre los bytes 1 y 240; no &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>%1 knows record, receiver, component, x, y and elevation; not &apos;%2&apos;.</source>
        <translation>%1 conoce record, receiver, component, x, y y elevation; no &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>Textual header</source>
        <translation>Cabecera de texto</translation>
    </message>
    <message>
        <source>Extended textual header %1</source>
        <translation>Cabecera de texto extendida %1</translation>
    </message>
    <message>
        <source>it has no traces</source>
        <translation>no tiene trazas</translation>
    </message>
    <message>
        <source>its headers claim %1 samples a trace, and the file has room for %2</source>
        <translation>sus cabeceras declaran %1 muestras por traza, y en el archivo caben %2</translation>
    </message>
    <message>
        <source>the file is cut short, in trace %1</source>
        <translation>el archivo está truncado en la traza %1</translation>
    </message>
    <message>
        <source>the file is cut short, after trace %1</source>
        <translation>el archivo está truncado tras la traza %1</translation>
    </message>
    <message>
        <source>Seismic Unix holds up to 65535 samples a trace at whole microseconds up to 65535, and these are %1 at %2. Write .sgy</source>
        <translation>Seismic Unix admite hasta 65535 muestras por traza, a microsegundos enteros hasta 65535, y estas son %1 a %2. Escriba .sgy</translation>
    </message>
    <message>
        <source>SEG-Y holds up to 2147483647 samples a trace. A .mseed file holds more</source>
        <translation>SEG-Y admite hasta 2147483647 muestras por traza. Un archivo .mseed admite más</translation>
    </message>
    <message>
        <source>the format keeps no channel names, so the receivers are numbered in order</source>
        <translation>el formato no guarda nombres de canal, así que los receptores se numeran en orden</translation>
    </message>
    <message>
        <source>start times are rounded to %1 ms, as the trace header&apos;s delay requires</source>
        <translation>los tiempos de inicio se redondean a %1 ms, como exige el retardo de la cabecera de traza</translation>
    </message>
    <message>
        <source>the source&apos;s extension trace headers are left out</source>
        <translation>se omiten las cabeceras de traza extendidas del original</translation>
    </message>
    <message>
        <source>the source&apos;s file headers, and its trace headers from byte 181 on, are left out</source>
        <translation>se omiten las cabeceras de archivo del original, y sus cabeceras de traza desde el byte 181</translation>
    </message>
    <message>
        <source>the format has no gaps, so they are written as NaN, which other programs may not expect</source>
        <translation>el formato no tiene huecos, así que se escriben como NaN, que otros programas quizá no esperen</translation>
    </message>
    <message>
        <source>Trace number in line</source>
        <translation>Número de traza en la línea</translation>
    </message>
    <message>
        <source>Trace number in file</source>
        <translation>Número de traza en el archivo</translation>
    </message>
    <message>
        <source>Field record</source>
        <translation>Registro de campo</translation>
    </message>
    <message>
        <source>Trace number in record</source>
        <translation>Número de traza en el registro</translation>
    </message>
    <message>
        <source>Source point</source>
        <translation>Punto de fuente</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>Trace number in ensemble</source>
        <translation>Número de traza en el conjunto</translation>
    </message>
    <message>
        <source>Trace identification code</source>
        <translation>Código de identificación de traza</translation>
    </message>
    <message>
        <source>Traces summed</source>
        <translation>Trazas sumadas</translation>
    </message>
    <message>
        <source>Traces stacked</source>
        <translation>Trazas apiladas</translation>
    </message>
    <message>
        <source>Data use</source>
        <translation>Uso de los datos</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Distancia fuente-receptor</translation>
    </message>
    <message>
        <source>Receiver elevation</source>
        <translation>Elevación del receptor</translation>
    </message>
    <message>
        <source>Surface elevation at source</source>
        <translation>Cota del terreno en la fuente</translation>
    </message>
    <message>
        <source>Source depth</source>
        <translation>Profundidad de la fuente</translation>
    </message>
    <message>
        <source>Datum at receiver</source>
        <translation>Datum en el receptor</translation>
    </message>
    <message>
        <source>Datum at source</source>
        <translation>Datum en la fuente</translation>
    </message>
    <message>
        <source>Water depth at source</source>
        <translation>Profundidad del agua en la fuente</translation>
    </message>
    <message>
        <source>Water depth at receiver</source>
        <translation>Profundidad del agua en el receptor</translation>
    </message>
    <message>
        <source>Elevation scalar</source>
        <translation>Factor de cotas</translation>
    </message>
    <message>
        <source>Coordinate scalar</source>
        <translation>Factor de coordenadas</translation>
    </message>
    <message>
        <source>Source x</source>
        <translation>x de la fuente</translation>
    </message>
    <message>
        <source>Source y</source>
        <translation>y de la fuente</translation>
    </message>
    <message>
        <source>Receiver x</source>
        <translation>x del receptor</translation>
    </message>
    <message>
        <source>Receiver y</source>
        <translation>y del receptor</translation>
    </message>
    <message>
        <source>Coordinate units</source>
        <translation>Unidades de las coordenadas</translation>
    </message>
    <message>
        <source>Weathering velocity</source>
        <translation>Velocidad de la capa meteorizada</translation>
    </message>
    <message>
        <source>Subweathering velocity</source>
        <translation>Velocidad bajo la capa meteorizada</translation>
    </message>
    <message>
        <source>Uphole time at source</source>
        <translation>Tiempo de pozo en la fuente</translation>
    </message>
    <message>
        <source>Uphole time at receiver</source>
        <translation>Tiempo de pozo en el receptor</translation>
    </message>
    <message>
        <source>Source static</source>
        <translation>Estática de la fuente</translation>
    </message>
    <message>
        <source>Receiver static</source>
        <translation>Estática del receptor</translation>
    </message>
    <message>
        <source>Total static</source>
        <translation>Estática total</translation>
    </message>
    <message>
        <source>Lag time A</source>
        <translation>Tiempo de retraso A</translation>
    </message>
    <message>
        <source>Lag time B</source>
        <translation>Tiempo de retraso B</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retardo de registro</translation>
    </message>
    <message>
        <source>Mute start</source>
        <translation>Inicio del silenciado</translation>
    </message>
    <message>
        <source>Mute end</source>
        <translation>Fin del silenciado</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Sample interval</source>
        <translation>Intervalo de muestreo</translation>
    </message>
    <message>
        <source>Gain type</source>
        <translation>Tipo de ganancia</translation>
    </message>
    <message>
        <source>Gain constant</source>
        <translation>Constante de ganancia</translation>
    </message>
    <message>
        <source>Initial gain</source>
        <translation>Ganancia inicial</translation>
    </message>
    <message>
        <source>Correlated</source>
        <translation>Correlacionado</translation>
    </message>
    <message>
        <source>Sweep start frequency</source>
        <translation>Frecuencia inicial del barrido</translation>
    </message>
    <message>
        <source>Sweep end frequency</source>
        <translation>Frecuencia final del barrido</translation>
    </message>
    <message>
        <source>Sweep length</source>
        <translation>Duración del barrido</translation>
    </message>
    <message>
        <source>Sweep type</source>
        <translation>Tipo de barrido</translation>
    </message>
    <message>
        <source>Sweep start taper</source>
        <translation>Rampa inicial del barrido</translation>
    </message>
    <message>
        <source>Sweep end taper</source>
        <translation>Rampa final del barrido</translation>
    </message>
    <message>
        <source>Taper type</source>
        <translation>Tipo de rampa</translation>
    </message>
    <message>
        <source>Alias filter frequency</source>
        <translation>Frecuencia del filtro antialias</translation>
    </message>
    <message>
        <source>Alias filter slope</source>
        <translation>Pendiente del filtro antialias</translation>
    </message>
    <message>
        <source>Notch frequency</source>
        <translation>Frecuencia de rechazo</translation>
    </message>
    <message>
        <source>Notch slope</source>
        <translation>Pendiente de rechazo</translation>
    </message>
    <message>
        <source>Low-cut frequency</source>
        <translation>Frecuencia de corte inferior</translation>
    </message>
    <message>
        <source>High-cut frequency</source>
        <translation>Frecuencia de corte superior</translation>
    </message>
    <message>
        <source>Low-cut slope</source>
        <translation>Pendiente de corte inferior</translation>
    </message>
    <message>
        <source>High-cut slope</source>
        <translation>Pendiente de corte superior</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Day of year</source>
        <translation>Día del año</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>Time basis</source>
        <translation>Base de tiempo</translation>
    </message>
    <message>
        <source>Weighting factor</source>
        <translation>Factor de ponderación</translation>
    </message>
    <message>
        <source>Group at roll switch</source>
        <translation>Grupo en el conmutador</translation>
    </message>
    <message>
        <source>Group of first trace</source>
        <translation>Grupo de la primera traza</translation>
    </message>
    <message>
        <source>Group of last trace</source>
        <translation>Grupo de la última traza</translation>
    </message>
    <message>
        <source>Gap size</source>
        <translation>Tamaño del hueco</translation>
    </message>
    <message>
        <source>Overtravel</source>
        <translation>Sobrerrecorrido</translation>
    </message>
    <message>
        <source>Ensemble x</source>
        <translation>x del conjunto</translation>
    </message>
    <message>
        <source>Ensemble y</source>
        <translation>y del conjunto</translation>
    </message>
    <message>
        <source>In-line</source>
        <translation>Línea longitudinal (in-line)</translation>
    </message>
    <message>
        <source>Cross-line</source>
        <translation>Línea transversal (cross-line)</translation>
    </message>
    <message>
        <source>Shotpoint</source>
        <translation>Punto de tiro</translation>
    </message>
    <message>
        <source>Shotpoint scalar</source>
        <translation>Factor del punto de tiro</translation>
    </message>
    <message>
        <source>Value unit</source>
        <translation>Unidad de los valores</translation>
    </message>
    <message>
        <source>Transduction mantissa</source>
        <translation>Mantisa de transducción</translation>
    </message>
    <message>
        <source>Transduction exponent</source>
        <translation>Exponente de transducción</translation>
    </message>
    <message>
        <source>Transduction unit</source>
        <translation>Unidad de transducción</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Time scalar</source>
        <translation>Factor de tiempos</translation>
    </message>
    <message>
        <source>Source type</source>
        <translation>Tipo de fuente</translation>
    </message>
    <message>
        <source>Source direction, vertical</source>
        <translation>Dirección de la fuente, vertical</translation>
    </message>
    <message>
        <source>Source direction, cross-line</source>
        <translation>Dirección de la fuente, transversal</translation>
    </message>
    <message>
        <source>Source direction, in-line</source>
        <translation>Dirección de la fuente, longitudinal</translation>
    </message>
    <message>
        <source>Source measurement mantissa</source>
        <translation>Mantisa de la medida de la fuente</translation>
    </message>
    <message>
        <source>Source measurement exponent</source>
        <translation>Exponente de la medida de la fuente</translation>
    </message>
    <message>
        <source>Source measurement unit</source>
        <translation>Unidad de la medida de la fuente</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Sin asignar</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Reel</source>
        <translation>Carrete</translation>
    </message>
    <message>
        <source>Traces per ensemble</source>
        <translation>Trazas por conjunto</translation>
    </message>
    <message>
        <source>Auxiliary traces</source>
        <translation>Trazas auxiliares</translation>
    </message>
    <message>
        <source>Original interval</source>
        <translation>Intervalo original</translation>
    </message>
    <message>
        <source>Original samples</source>
        <translation>Muestras originales</translation>
    </message>
    <message>
        <source>Format code</source>
        <translation>Código de formato</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Ordenación</translation>
    </message>
    <message>
        <source>Vertical sum</source>
        <translation>Suma vertical</translation>
    </message>
    <message>
        <source>Sweep channel</source>
        <translation>Canal del barrido</translation>
    </message>
    <message>
        <source>Gain recovered</source>
        <translation>Ganancia recuperada</translation>
    </message>
    <message>
        <source>Amplitude recovery</source>
        <translation>Recuperación de amplitud</translation>
    </message>
    <message>
        <source>Length unit</source>
        <translation>Unidad de longitud</translation>
    </message>
    <message>
        <source>Impulse polarity</source>
        <translation>Polaridad del impulso</translation>
    </message>
    <message>
        <source>Vibratory polarity</source>
        <translation>Polaridad del vibrador</translation>
    </message>
    <message>
        <source>%1 takes m, km or ft, not &apos;%2&apos;.</source>
        <translation>%1 admite m, km o ft, no &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>%1 of %2 lies beyond the Earth</source>
        <translation>%1 de %2 queda fuera de la Tierra</translation>
    </message>
    <message>
        <source>names no unit, and values such as %1 could be kilometres</source>
        <translation>no indica unidad, y valores como %1 podrían ser kilómetros</translation>
    </message>
    <message>
        <source>names a unit that is not known</source>
        <translation>indica una unidad desconocida</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; %3. Put the unit in the heading, as in %4_km.</source>
        <translation>%1: la columna &apos;%2&apos; %3. Ponga la unidad en el encabezado, como en %4_km.</translation>
    </message>
    <message>
        <source>%1 of %2 is beyond %3 degrees</source>
        <translation>%1 de %2 supera los %3 grados</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; could count up or down. Name it depth_m or elevation_m</source>
        <translation>la columna &apos;%1&apos; podría contar hacia arriba o hacia abajo. Llámela depth_m o elevation_m</translation>
    </message>
    <message>
        <source>the station has no name</source>
        <translation>la estación no tiene nombre</translation>
    </message>
    <message>
        <source>it lists no stations</source>
        <translation>no contiene estaciones</translation>
    </message>
    <message>
        <source>station %1 is listed twice, in different places</source>
        <translation>la estación %1 aparece dos veces, en lugares distintos</translation>
    </message>
    <message>
        <source>%1: station %2 has no valid latitude and longitude.</source>
        <translation>%1: la estación %2 no tiene latitud y longitud válidas.</translation>
    </message>
    <message>
        <source>%1 is XML, but not StationXML with stations in it.</source>
        <translation>%1 es XML, pero no un StationXML con estaciones.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>%1 traces do not make receivers of %2 components. Check %3 and %4.</source>
        <translation>%1 trazas no forman receptores de %2 componentes. Revise %3 y %4.</translation>
    </message>
    <message>
        <source>%1 takes the letters E, N and Z, or X, Y and Z, each at most once; not &apos;%2&apos;.</source>
        <translation>%1 admite las letras E, N y Z, o X, Y y Z, cada una como máximo una vez; no &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>a record may have up to %1 traces, and this one has more</source>
        <translation>un registro puede tener hasta %1 trazas, y este tiene más</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Frecuencia de muestreo</translation>
    </message>
    <message>
        <source>no disk has room for a record this long</source>
        <translation>ningún disco tiene sitio para un registro tan largo</translation>
    </message>
    <message>
        <source>samples lose precision, since the format holds only 32-bit floats</source>
        <translation>las muestras pierden precisión, pues el formato solo guarda flotantes de 32 bits</translation>
    </message>
    <message>
        <source>The suffix of %1 names no format. Use one of %2.</source>
        <translation>La extensión de %1 no corresponde a ningún formato. Use una de %2.</translation>
    </message>
    <message>
        <source>a window does not fit the record that was announced</source>
        <translation>una ventana no encaja en el registro anunciado</translation>
    </message>
    <message>
        <source>it got %1 of its %2 samples</source>
        <translation>recibió %1 de sus %2 muestras</translation>
    </message>
    <message>
        <source>%1 does not keep the extra headers or the event, calibration and timing blockettes of its miniSEED source.</source>
        <translation>%1 no conserva las cabeceras adicionales ni los blockettes de evento, calibración y tiempo de su miniSEED de origen.</translation>
    </message>
    <message>
        <source>%1 is an input, and an input is never replaced. Choose another name for the output.</source>
        <translation>%1 es una entrada, y una entrada nunca se reemplaza. Elija otro nombre para la salida.</translation>
    </message>
    <message>
        <source>%1 exists.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>it is a pipe or a device, not a file</source>
        <translation>es una tubería o un dispositivo, no un archivo</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>está protegido contra escritura</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>su carpeta no existe</translation>
    </message>
    <message>
        <source>Two outputs cannot both be %1.</source>
        <translation>Dos salidas no pueden ser ambas %1.</translation>
    </message>
    <message>
        <source>Cannot write %1: it needs %2 MB of space, and the disk has %3 MB left.</source>
        <translation>No se puede escribir %1: necesita %2 MB y en el disco quedan %3 MB.</translation>
    </message>
    <message>
        <source>a header is cut short</source>
        <translation>una cabecera está truncada</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>No se puede abrir %1: %2.</translation>
    </message>
    <message>
        <source>Cannot open %1: it is a folder, not a file.</source>
        <translation>No se puede abrir %1: es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>Cannot open %1: it is a pipe or a device, not a file.</source>
        <translation>No se puede abrir %1: es una tubería o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened. Open it again.</source>
        <translation>%1 ha cambiado desde que se abrió. Ábralo de nuevo.</translation>
    </message>
    <message>
        <source>Cannot list the folder %1: %2.</source>
        <translation>No se puede listar la carpeta %1: %2.</translation>
    </message>
    <message>
        <source>no line names the columns. Add a header with some of %1</source>
        <translation>ninguna línea nombra las columnas. Añada un encabezado con algunas de %1</translation>
    </message>
    <message>
        <source>a quote is never closed</source>
        <translation>unas comillas no se cierran</translation>
    </message>
    <message>
        <source>it has %1 cells, but the header has %2. A cell with the delimiter in it needs quotes</source>
        <translation>tiene %1 celdas, pero el encabezado tiene %2. Una celda que contenga el separador necesita comillas</translation>
    </message>
    <message>
        <source>there is no column &apos;%1&apos;. Its columns are %2</source>
        <translation>no existe la columna &apos;%1&apos;. Sus columnas son %2</translation>
    </message>
    <message>
        <source>the comma in %1 &apos;%2&apos; could mark decimals or thousands. Write it with a point or without</source>
        <translation>la coma de %1 &apos;%2&apos; podría marcar decimales o miles. Escríbalo con punto o sin ella</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 está vacío</translation>
    </message>
    <message>
        <source>%1 is &apos;%2&apos;, which is not a number</source>
        <translation>%1 es &apos;%2&apos;, que no es un número</translation>
    </message>
    <message>
        <source>%1 is &apos;%2&apos;, which is not a time such as 2024-06-29T18:42:10.25Z</source>
        <translation>%1 es &apos;%2&apos;, que no es una hora como 2024-06-29T18:42:10.25Z</translation>
    </message>
    <message>
        <source>%1, line %2: %3.</source>
        <translation>%1, línea %2: %3.</translation>
    </message>
    <message>
        <source>The C library&apos;s character set converters are not installed.</source>
        <translation>Los conversores de juegos de caracteres de la biblioteca de C no están instalados.</translation>
    </message>
    <message>
        <source>%1 is larger than 1 GiB, the most that is read as text.</source>
        <translation>%1 supera 1 GiB, lo máximo que se lee como texto.</translation>
    </message>
    <message>
        <source>%1 is not a text file. If it is a spreadsheet, save it as CSV.</source>
        <translation>%1 no es un archivo de texto. Si es una hoja de cálculo, guárdela como CSV.</translation>
    </message>
    <message>
        <source>%1 is not a text file.</source>
        <translation>%1 no es un archivo de texto.</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
        <translation>%1 no está en UTF-8 y se leyó como Windows-1252. Si los nombres se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>this &lt;%1&gt; has no &lt;%2&gt;.</source>
        <translation>este &lt;%1&gt; no tiene &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>this &lt;%1&gt; holds no number.</source>
        <translation>este &lt;%1&gt; no contiene un número.</translation>
    </message>
    <message>
        <source>the %1 &apos;%2&apos; is not a number.</source>
        <translation>el valor de %1, &apos;%2&apos;, no es un número.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a time such as 2024-01-31T14:05:07.25Z.</source>
        <translation>&apos;%1&apos; no es una hora como 2024-01-31T14:05:07.25Z.</translation>
    </message>
    <message>
        <source>this is not valid XML (%1).</source>
        <translation>no es XML válido (%1).</translation>
    </message>
    <message>
        <source>the encoding %1 cannot be read. Save the file as UTF-8.</source>
        <translation>la codificación %1 no se puede leer. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>There is not enough memory. Try a shorter window or fewer channels.</source>
        <translation>No hay memoria suficiente. Pruebe con una ventana más corta o menos canales.</translation>
    </message>
    <message>
        <source>The job failed and gave no reason.</source>
        <translation>La tarea falló sin indicar la causa.</translation>
    </message>
    <message>
        <source>No channel carries a signal here, so the result is zero.</source>
        <translation>Ningún canal lleva señal aquí, así que el resultado es cero.</translation>
    </message>
    <message>
        <source>%1 was skipped where too few receivers carry a signal. %2</source>
        <translation>%1 se omitió donde muy pocos receptores tienen señal. %2</translation>
    </message>
    <message>
        <source>%1 cannot run on %2. %3</source>
        <translation>%1 no puede ejecutarse sobre %2. %3</translation>
    </message>
    <message>
        <source>the noise record</source>
        <translation>el registro de ruido</translation>
    </message>
    <message>
        <source>this record</source>
        <translation>este registro</translation>
    </message>
    <message>
        <source>The noise window lies outside the record, which is %1 s long.</source>
        <translation>La ventana de ruido queda fuera del registro, que dura %1 s.</translation>
    </message>
    <message>
        <source>Nothing was written, since the chosen time lies outside the record.</source>
        <translation>No se escribió nada, pues el tiempo elegido queda fuera del registro.</translation>
    </message>
    <message>
        <source>Locating takes at least 4 picks at 2 or more places, and this event has %1 at %2.</source>
        <translation>Para localizar hacen falta al menos 4 lecturas en 2 o más lugares, y este evento tiene %1 en %2.</translation>
    </message>
    <message>
        <source>%1 Outliers and stations that the geometry lacks do not count.</source>
        <translation>%1 No cuentan los valores atípicos ni las estaciones que faltan en la geometría.</translation>
    </message>
    <message>
        <source>Following a moveout takes at least 4 receivers, and the record has %1.</source>
        <translation>Para seguir un retardo hacen falta al menos 4 receptores, y el registro tiene %1.</translation>
    </message>
    <message>
        <source>pick: at this sampling rate &apos;frequency&apos; can be at most %1 Hz.</source>
        <translation>pick: con esta frecuencia de muestreo, &apos;frequency&apos; puede ser como máximo %1 Hz.</translation>
    </message>
    <message>
        <source>Locating takes the receivers&apos; positions.</source>
        <translation>Para localizar hacen falta las posiciones de los receptores.</translation>
    </message>
    <message>
        <source>Locating takes a velocity model.</source>
        <translation>Para localizar hace falta un modelo de velocidades.</translation>
    </message>
    <message>
        <source>Locating takes picks.</source>
        <translation>Para localizar hacen falta lecturas.</translation>
    </message>
    <message>
        <source>There is no case &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el caso &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>The recipe has no step %1.</source>
        <translation>La receta no tiene el paso %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to several steps. Put the step&apos;s number first, as in %2.%3.</source>
        <translation>&apos;%1&apos; pertenece a varios pasos. Anteponga el número del paso, como en %2.%3.</translation>
    </message>
    <message>
        <source>The raw record has %1 × %2 samples and the recovered one %3 × %4.</source>
        <translation>El registro original tiene %1 × %2 muestras y el recuperado %3 × %4.</translation>
    </message>
    <message>
        <source>The truth has %1 channels of %2 samples, but the estimate has %3 of %4. They must agree.</source>
        <translation>La señal verdadera tiene %1 canales de %2 muestras, pero la estimación tiene %3 de %4. Deben coincidir.</translation>
    </message>
    <message>
        <source>A sweep takes one parameter, or two different ones.</source>
        <translation>Un barrido admite un parámetro, o dos distintos.</translation>
    </message>
    <message>
        <source>The sweep of &apos;%1&apos; has no values.</source>
        <translation>El barrido de &apos;%1&apos; no tiene valores.</translation>
    </message>
    <message>
        <source>The noise is silent wherever the record has samples, so no scale gives it an SNR.</source>
        <translation>El ruido es nulo dondequiera que el registro tiene muestras, así que ninguna escala le da una S/R.</translation>
    </message>
    <message>
        <source>The record has %1 channels of %2 samples, but the noise has %3 of %4. They must agree.</source>
        <translation>El registro tiene %1 canales de %2 muestras, pero el ruido tiene %3 de %4. Deben coincidir.</translation>
    </message>
    <message>
        <source>A synthetic record needs receivers, samples and a spacing above zero, and vp above vs above zero.</source>
        <translation>Un registro sintético necesita receptores, muestras y espaciado mayores que cero, y vp &gt; vs &gt; 0.</translation>
    </message>
    <message>
        <source>The event&apos;s frequency must lie between zero and half the sampling rate.</source>
        <translation>La frecuencia del evento debe estar entre cero y la mitad de la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Events left out, as they have no detection: %1.</source>
        <translation>Eventos omitidos, pues no tienen detección: %1.</translation>
    </message>
    <message>
        <source>Events left out, as they have no picks: %1.</source>
        <translation>Eventos omitidos, pues no tienen lecturas: %1.</translation>
    </message>
    <message>
        <source>Events left out, as they have no location: %1.</source>
        <translation>Eventos omitidos, pues no tienen localización: %1.</translation>
    </message>
    <message>
        <source>Events left out, as their location lists no residuals: %1.</source>
        <translation>Eventos omitidos, pues su localización no incluye residuos: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no format of catalogue. Choose from: %2.</source>
        <translation>&apos;%1&apos; no es un formato de catálogo. Elija entre: %2.</translation>
    </message>
    <message>
        <source>The name %1 does not say its format. End it in %2, .xml, .qml, .obs or .csv.</source>
        <translation>El nombre %1 no indica su formato. Termínelo en %2, .xml, .qml, .obs o .csv.</translation>
    </message>
    <message>
        <source>%1 is a project, and no other format replaces one.</source>
        <translation>%1 es un proyecto, y ningún otro formato reemplaza a un proyecto.</translation>
    </message>
    <message>
        <source>The recipe in %1</source>
        <translation>La receta de %1</translation>
    </message>
    <message>
        <source>%1 was opened only to be read.</source>
        <translation>%1 se abrió solo para lectura.</translation>
    </message>
    <message>
        <source>%1 cannot be changed: %2.</source>
        <translation>%1 no se puede modificar: %2.</translation>
    </message>
    <message>
        <source>%1 is open elsewhere. Close it there to change it here.</source>
        <translation>%1 está abierto en otro sitio. Ciérrelo allí para modificarlo aquí.</translation>
    </message>
    <message>
        <source>%1 cannot be locked: %2.</source>
        <translation>%1 no se puede bloquear: %2.</translation>
    </message>
    <message>
        <source>%1 is not an Undertone project.</source>
        <translation>%1 no es un proyecto de Undertone.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Undertone, in format %2, and this one reads up to format %3. It was left as it is. Update Undertone to open it.</source>
        <translation>%1 se guardó con un Undertone más reciente, en el formato %2, y este lee hasta el formato %3. Se dejó como estaba. Actualice Undertone para abrirlo.</translation>
    </message>
    <message>
        <source>Another program is using it: close that, and try again.</source>
        <translation>Otro programa lo está usando: ciérrelo e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Make room on the disk, and try again.</source>
        <translation>Libere espacio en el disco e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>If it was moved, open it again. If it or its folder is write-protected, save a copy elsewhere.</source>
        <translation>Si se movió, ábralo de nuevo. Si él o su carpeta están protegidos contra escritura, guarde una copia en otro sitio.</translation>
    </message>
    <message>
        <source>Restore it from a backup.</source>
        <translation>Restáurelo desde una copia de seguridad.</translation>
    </message>
    <message>
        <source>A velocity model needs at least one layer.</source>
        <translation>Un modelo de velocidades necesita al menos una capa.</translation>
    </message>
    <message>
        <source>The layer at %1 m needs 0 &lt; vs &lt; vp, but has vp %2 and vs %3 m/s.</source>
        <translation>La capa a %1 m necesita 0 &lt; vs &lt; vp, pero tiene vp %2 y vs %3 m/s.</translation>
    </message>
    <message>
        <source>The layer at %1 m must start deeper than the one before it.</source>
        <translation>La capa a %1 m debe empezar más abajo que la anterior.</translation>
    </message>
    <message>
        <source>The ratio of the power within one period of each receiver&apos;s strongest arrival to the noise power.</source>
        <translation>Cociente entre la potencia a menos de un periodo de la llegada más fuerte de cada receptor y la potencia del ruido.</translation>
    </message>
    <message>
        <source>Each filter&apos;s contribution to the result. The mix is the one with the least estimated error.</source>
        <translation>Lo que aportó cada filtro al resultado. La mezcla es la de menor error estimado.</translation>
    </message>
    <message>
        <source>Interference removed from each channel before filtering, relative to the channel&apos;s rms amplitude.</source>
        <translation>Interferencia quitada de cada canal antes de filtrar, respecto a su amplitud rms.</translation>
    </message>
    <message>
        <source>0 preserves the most signal, and 1 removes the most noise. 0.5 aims for the least squared error.</source>
        <translation>0 conserva el máximo de señal y 1 elimina el máximo de ruido. 0,5 busca el menor error cuadrático.</translation>
    </message>
    <message>
        <source>Removes noise that appears on all channels at once, such as the stripes in DAS data.</source>
        <translation>Elimina el ruido que aparece a la vez en todos los canales, como las franjas de los datos DAS.</translation>
    </message>
    <message>
        <source>How the channels are averaged into the common trace. The median ignores an event that is on fewer than half of them at a time.</source>
        <translation>Cómo se promedian los canales en la traza común. La mediana ignora un evento presente en menos de la mitad a la vez.</translation>
    </message>
    <message>
        <source>The duration of the longest spike to remove, from 1 to 64 samples. Automatic: two samples.</source>
        <translation>Duración del pico más largo que se elimina, de 1 a 64 muestras. Automático: dos muestras.</translation>
    </message>
    <message>
        <source>A sample is a spike if it departs from the moving median by this many times the mean difference between successive samples.</source>
        <translation>Una muestra es un pico si se aparta de la mediana móvil este múltiplo de la diferencia media entre muestras sucesivas.</translation>
    </message>
    <message>
        <source>The degree of the polynomial: 0 removes the mean, and 1 a straight line.</source>
        <translation>Grado del polinomio: 0 elimina la media y 1 una recta.</translation>
    </message>
    <message>
        <source>The f-k spectrum of the selected trace&apos;s component, before filtering. Positive wavenumbers travel toward later receivers.</source>
        <translation>Espectro f-k de la componente de la traza seleccionada, antes de filtrar. Los números de onda positivos viajan hacia los últimos receptores.</translation>
    </message>
    <message>
        <source>Faster waves are removed, including noise that reaches all receivers at once. Automatic, or at the maximum: no upper limit.</source>
        <translation>Se eliminan las ondas más rápidas, incluido el ruido que llega a todos los receptores a la vez. En automático o al máximo: sin límite superior.</translation>
    </message>
    <message>
        <source>The width of the taper at each velocity limit, as a fraction of that velocity. Sharp edges ring.</source>
        <translation>Anchura de la transición en cada límite de velocidad, como fracción de esa velocidad. Los bordes bruscos producen oscilaciones.</translation>
    </message>
    <message>
        <source>&apos;forward&apos; keeps only waves that travel from the first receiver to the last, and &apos;backward&apos; only the reverse.</source>
        <translation>«hacia delante» conserva solo las ondas que viajan del primer receptor al último, y «hacia atrás» solo las contrarias.</translation>
    </message>
    <message>
        <source>The distance between receivers. Automatic: from the geometry, or 10 m without one.</source>
        <translation>Distancia entre receptores. Automático: según la geometría, o 10 m si no la hay.</translation>
    </message>
    <message>
        <source>The length of the median in time, up to 255 samples. 0 switches it off. Automatic: a quarter of the dominant period.</source>
        <translation>Longitud de la mediana en el tiempo, hasta 255 muestras. 0 la desactiva. Automático: un cuarto del periodo dominante.</translation>
    </message>
    <message>
        <source>The fundamental frequency of the hum. Automatic: 50 or 60 Hz, whichever is stronger.</source>
        <translation>Frecuencia fundamental del zumbido. Automático: 50 o 60 Hz, la más fuerte.</translation>
    </message>
    <message>
        <source>The width of each notch at half amplitude. A wider notch copes with a drifting frequency, but removes more signal.</source>
        <translation>Anchura de cada muesca a media amplitud. Una más ancha tolera la deriva de la frecuencia, pero elimina más señal.</translation>
    </message>
    <message>
        <source>The duration of each patch. Automatic: eight dominant periods.</source>
        <translation>Duración de cada parche. Automático: ocho periodos dominantes.</translation>
    </message>
    <message>
        <source>The number of receivers in each patch. Arrivals should be nearly straight over this many.</source>
        <translation>Número de receptores de cada parche. Las llegadas deben ser casi rectas a lo largo de ellos.</translation>
    </message>
    <message>
        <source>How many plane waves to keep in a patch. The rank is kept below half the number of receivers in the patch.</source>
        <translation>Cuántas ondas planas conservar en un parche. El rango se mantiene por debajo de la mitad del número de receptores del parche.</translation>
    </message>
    <message>
        <source>The eigenvalues of the selected receiver&apos;s reference channels, one faint line per frequency. Only those above the cut predict noise.</source>
        <translation>Autovalores de los canales de referencia del receptor seleccionado, una línea tenue por frecuencia. Solo los que superan el corte predicen ruido.</translation>
    </message>
    <message>
        <source>Fraction of the largest</source>
        <translation>Fracción del mayor</translation>
    </message>
    <message>
        <source>The length of the spectral window, which should be several times the noise&apos;s travel time across the reference channels. Automatic: 0.3 s, or less where there is little noise to learn from.</source>
        <translation>Longitud de la ventana espectral, que debe ser varias veces el tiempo de viaje del ruido a través de los canales de referencia. Automático: 0,3 s, o menos si hay poco ruido del que aprender.</translation>
    </message>
    <message>
        <source>How many channels of the nearest other receivers serve as references to predict a receiver&apos;s noise. Automatic: 36, or 18 with under 30 windows of noise.</source>
        <translation>Cuántos canales de los otros receptores más cercanos sirven de referencia para predecir el ruido de un receptor. Automático: 36, o 18 con menos de 30 ventanas de ruido.</translation>
    </message>
    <message>
        <source>Eigenvalues below this fraction of the largest are left out. A lower cut removes more noise, and distorts events more.</source>
        <translation>Se omiten los autovalores por debajo de esta fracción del mayor. Un corte más bajo elimina más ruido y distorsiona más los eventos.</translation>
    </message>
    <message>
        <source>Each pass removes weaker arrivals from the reference channels, so that they are not subtracted as noise. The published method has none.</source>
        <translation>Cada pasada quita llegadas más débiles de los canales de referencia, para que no se resten como ruido. El método publicado no hace ninguna.</translation>
    </message>
    <message>
        <source>The weight of this scale in the manual reconstruction.</source>
        <translation>Peso de esta escala en la reconstrucción manual.</translation>
    </message>
    <message>
        <source>Reconstructs each trace from its broader peaks and troughs, and mutes the noise between events.</source>
        <translation>Reconstruye cada traza con sus crestas y valles más anchos, y silencia el ruido entre eventos.</translation>
    </message>
    <message>
        <source>The finest of the seven scales to keep. The finest scales hold mostly noise.</source>
        <translation>La más fina de las siete escalas que se conserva. Las más finas contienen sobre todo ruido.</translation>
    </message>
    <message>
        <source>The broadest scale to keep. The seventh is the remainder of the trace.</source>
        <translation>La escala más ancha que se conserva. La séptima es el resto de la traza.</translation>
    </message>
    <message>
        <source>How the scales are weighted. &apos;joint&apos; fits them together and gates the result; &apos;shaping&apos; fits each separately, as published; &apos;manual&apos; and &apos;varimax&apos; use constant weights.</source>
        <translation>Cómo se ponderan las escalas. «conjunta» las ajusta juntas y aplica una compuerta al resultado; «conformado» ajusta cada una por separado, como se publicó; «manual» y «varimax» usan pesos constantes.</translation>
    </message>
    <message>
        <source>The shape of the structuring element. The published one is a semicircle; flat is the fastest.</source>
        <translation>Forma del elemento estructurante. El publicado es un semicírculo; el plano es el más rápido.</translation>
    </message>
    <message>
        <source>How the elements grow. With &apos;doubling&apos;, each smooths the previous level; with &apos;linear&apos;, as published, each smooths the original trace.</source>
        <translation>Cómo crecen los elementos. Con «duplicación», cada uno suaviza el nivel anterior; con «lineal», como se publicó, cada uno suaviza la traza original.</translation>
    </message>
    <message>
        <source>The radius of the finest element, at least one sample.</source>
        <translation>Radio del elemento más fino, de al menos una muestra.</translation>
    </message>
    <message>
        <source>The height of the finest triangle or semicircle, as a fraction of the trace&apos;s peak. Element k is k times as high.</source>
        <translation>Altura del triángulo o semicírculo más fino, como fracción del máximo de la traza. El elemento k es k veces más alto.</translation>
    </message>
    <message>
        <source>Smallest moveout</source>
        <translation>Retardo mínimo</translation>
    </message>
    <message>
        <source>The largest delay across the array. Automatic: the array&apos;s length divided by the slowest velocity, or one period per receiver without geometry.</source>
        <translation>Mayor retardo a lo largo del arreglo. Automático: su longitud entre la velocidad mínima o, sin geometría, un periodo por receptor.</translation>
    </message>
    <message>
        <source>The first apex position to try, in array lengths from the array&apos;s centre. -0.5 is at the first receiver.</source>
        <translation>Primera posición del ápice que se prueba, en longitudes del arreglo desde su centro. -0,5 está en el primer receptor.</translation>
    </message>
    <message>
        <source>The last apex position to try, in array lengths from the array&apos;s centre. 0.5 is at the last receiver.</source>
        <translation>Última posición del ápice que se prueba, en longitudes del arreglo desde su centro. 0,5 está en el último receptor.</translation>
    </message>
    <message>
        <source>The output is zero in stretches where the envelope stack never reaches this many standard deviations of the noise.</source>
        <translation>La salida es cero en los tramos en que el apilado de envolventes nunca alcanza este número de desviaciones estándar del ruido.</translation>
    </message>
    <message>
        <source>Only parabolas whose stack exceeds this many standard deviations of the noise are fitted.</source>
        <translation>Solo se ajustan las parábolas cuyo apilado supera este número de desviaciones estándar del ruido.</translation>
    </message>
    <message>
        <source>How many parabolas are fitted at each time, strongest first. More take longer.</source>
        <translation>Cuántas parábolas se ajustan en cada instante, empezando por la más fuerte. Con más se tarda más.</translation>
    </message>
    <message>
        <source>Interpolate dead channels</source>
        <translation>Interpolar canales muertos</translation>
    </message>
    <message>
        <source>Interpolates dead and muted channels from the fitted model, and marks them.</source>
        <translation>Interpola los canales muertos y silenciados a partir del modelo ajustado, y los marca.</translation>
    </message>
    <message>
        <source>&apos;robust&apos; normalises each envelope by its noise. &apos;published&apos; normalises it by its peak, and uses the paper&apos;s weights with α1 and α2.</source>
        <translation>«robusto» normaliza cada envolvente por su ruido. «publicado» la normaliza por su máximo y usa los pesos del artículo con α1 y α2.</translation>
    </message>
    <message>
        <source>The published detection threshold, as a fraction of the number of receivers.</source>
        <translation>Umbral de detección publicado, como fracción del número de receptores.</translation>
    </message>
    <message>
        <source>The published support threshold, as a fraction of the number of receivers.</source>
        <translation>Umbral de soporte publicado, como fracción del número de receptores.</translation>
    </message>
    <message>
        <source>Each receiver&apos;s normalised envelope of all its components, clipped at 20. These are stacked along the parabolas.</source>
        <translation>Envolvente normalizada de todas las componentes de cada receptor, recortada a 20. Se apilan a lo largo de las parábolas.</translation>
    </message>
    <message>
        <source>Length of the spectral window. A short one follows sharp arrivals; a long one separates close frequencies.</source>
        <translation>Longitud de la ventana espectral. Una corta sigue llegadas bruscas; una larga separa frecuencias próximas.</translation>
    </message>
    <message>
        <source>The number of passes. Each after the first computes its gain from the previous estimate.</source>
        <translation>Número de pasadas. Tras la primera, cada una calcula su ganancia a partir de la estimación anterior.</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency. The window&apos;s length is given in its periods.</source>
        <translation>Frecuencia dominante de los eventos. La longitud de la ventana se da en sus periodos.</translation>
    </message>
    <message>
        <source>Power above this many times the running minimum counts as signal, and does not update the noise estimate.</source>
        <translation>La potencia que supera este múltiplo del mínimo móvil cuenta como señal y no actualiza la estimación del ruido.</translation>
    </message>
    <message>
        <source>The length of the spectral window. Automatic: two dominant periods.</source>
        <translation>Longitud de la ventana espectral. Automático: dos periodos dominantes.</translation>
    </message>
    <message>
        <source>The step between windows, from a fiftieth to half of their length. Automatic: a quarter.</source>
        <translation>Avance entre ventanas, de un cincuentavo a la mitad de su longitud. Automático: un cuarto.</translation>
    </message>
    <message>
        <source>Singular values below this multiple of the noise edge, the largest singular value of noise alone, are dropped. Automatic: by the threshold rule.</source>
        <translation>Se descartan los valores singulares por debajo de este múltiplo del borde del ruido, el mayor valor singular del ruido solo. Automático: según la regla del umbral.</translation>
    </message>
    <message>
        <source>Where the automatic threshold lies: at the largest singular value of noise alone or, as published, where the averaged singular values level off.</source>
        <translation>Dónde se sitúa el umbral automático: en el mayor valor singular del ruido solo o, como se publicó, donde se aplanan los valores singulares promediados.</translation>
    </message>
    <message>
        <source>How singular values above the threshold shrink. &apos;soft&apos;, as published, subtracts the threshold; &apos;hard&apos; leaves them unchanged; &apos;optimal&apos; lies between the two.</source>
        <translation>Cómo se contraen los valores singulares que superan el umbral. «suave», como se publicó, resta el umbral; «dura» no los cambia; «óptima» está entre ambas.</translation>
    </message>
    <message>
        <source>Each pass filters the data again, with Wiener gains from the previous estimate. The published method has none.</source>
        <translation>Cada pasada vuelve a filtrar los datos con ganancias de Wiener de la estimación anterior. El método publicado no hace ninguna.</translation>
    </message>
    <message>
        <source>How the noise is whitened: by the noise model&apos;s spectrum, by an autoregressive filter of each trace as published, or not at all.</source>
        <translation>Cómo se blanquea el ruido: con el espectro del modelo de ruido, con un filtro autorregresivo de cada traza como se publicó, o de ningún modo.</translation>
    </message>
    <message>
        <source>The length, in spectral windows, of the overlapping blocks that are decomposed separately.</source>
        <translation>Longitud, en ventanas espectrales, de los bloques solapados que se descomponen por separado.</translation>
    </message>
    <message>
        <source>The noise tracker&apos;s smoothing factor for the power of successive blocks. Higher values adapt more slowly.</source>
        <translation>Factor de suavizado del seguidor de ruido para la potencia de bloques sucesivos. Los valores más altos se adaptan más despacio.</translation>
    </message>
    <message>
        <source>The tracker&apos;s smoothing factor for the probability that a signal is present.</source>
        <translation>Factor de suavizado del seguidor para la probabilidad de que haya señal.</translation>
    </message>
    <message>
        <source>The tracker&apos;s smoothing factor for the noise spectrum. At 1 the noise model stays fixed.</source>
        <translation>Factor de suavizado del seguidor para el espectro del ruido. Con 1, el modelo de ruido queda fijo.</translation>
    </message>
    <message>
        <source>Below the band split, power this many times the running minimum counts as signal.</source>
        <translation>Bajo la división, cuenta como señal la potencia que sea este múltiplo del mínimo móvil.</translation>
    </message>
    <message>
        <source>Above the band split, power this many times the running minimum counts as signal.</source>
        <translation>Sobre la división, cuenta como señal la potencia que sea este múltiplo del mínimo móvil.</translation>
    </message>
    <message>
        <source>Reduces ringing and spikes that are outliers across the array to the array&apos;s median amplitude.</source>
        <translation>Reduce la resonancia y los picos que son atípicos en el arreglo a la amplitud mediana de este.</translation>
    </message>
    <message>
        <source>The length of the spectral window. Long windows isolate ringing, and short ones spikes. Automatic: 0.3 s, or a quarter of a shorter record.</source>
        <translation>Longitud de la ventana espectral. Las largas aíslan la resonancia y las cortas, los picos. Automático: 0,3 s, o un cuarto de un registro más corto.</translation>
    </message>
    <message>
        <source>The step between windows, from a tenth to half of their length. Automatic: a quarter.</source>
        <translation>Avance entre ventanas, de un décimo a la mitad de su longitud. Automático: un cuarto.</translation>
    </message>
    <message>
        <source>How many receivers on each side to compare with. An amplitude is kept if two of them record a similar one. 0, as published, clips strong events.</source>
        <translation>Con cuántos receptores a cada lado se compara. Una amplitud se conserva si dos de ellos registran una parecida. 0, como se publicó, recorta los eventos fuertes.</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency. Automatic: every octave from a fifth to an eightieth of the sampling rate is searched.</source>
        <translation>Frecuencia dominante de los eventos. Automático: se busca en cada octava desde un quinto hasta un ochentavo de la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>For dense lines and DAS: finds waveforms that are coherent from trace to trace.</source>
        <translation>Para líneas densas y DAS: encuentra formas de onda coherentes de traza a traza.</translation>
    </message>
    <message>
        <source>How many receivers must trigger. Automatic: the square root of the number of receivers, and at least three.</source>
        <translation>Cuántos receptores deben dispararse. Automático: la raíz cuadrada del número de receptores, y al menos tres.</translation>
    </message>
    <message>
        <source>The time within which the receivers must trigger. Automatic: from the distances between receivers.</source>
        <translation>Tiempo en el que deben dispararse los receptores. Automático: según las distancias entre receptores.</translation>
    </message>
    <message>
        <source>The length of the long-term average, in periods. That average is never taken below the background noise level.</source>
        <translation>Longitud del promedio de largo plazo, en periodos. Ese promedio nunca baja del nivel del ruido de fondo.</translation>
    </message>
    <message>
        <source>The fraction of the removed noise that is added back after denoising, so that events are measured against a noise level.</source>
        <translation>Fracción del ruido eliminado que se repone tras el filtrado, para medir los eventos frente a un nivel de ruido.</translation>
    </message>
    <message>
        <source>The sampling rate, for files that have none. A file&apos;s own rate wins.</source>
        <translation>Frecuencia de muestreo, para archivos que no la tienen. La del archivo tiene prioridad.</translation>
    </message>
    <message>
        <source>as the files say</source>
        <translation>según los archivos</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Arreglo</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Muestreo</translation>
    </message>
    <message>
        <source>Keep channels at</source>
        <translation>Conservar canales a</translation>
    </message>
    <message>
        <source>Where the files mix sampling rates, open only the channels with this one.</source>
        <translation>Si los archivos mezclan frecuencias de muestreo, abre solo los canales que tienen esta.</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>Cualquier frecuencia</translation>
    </message>
    <message>
        <source>Resample to</source>
        <translation>Remuestrear a</translation>
    </message>
    <message>
        <source>Bring every channel to this rate, on one grid.</source>
        <translation>Lleva todos los canales a esta frecuencia, en una misma malla.</translation>
    </message>
    <message>
        <source>no resampling</source>
        <translation>sin remuestreo</translation>
    </message>
    <message>
        <source>Trace layout</source>
        <translation>Disposición de trazas</translation>
    </message>
    <message>
        <source>How traces form receivers, where the file does not name them.</source>
        <translation>Cómo forman receptores las trazas, si el archivo no los nombra.</translation>
    </message>
    <message>
        <source>Component order</source>
        <translation>Orden de componentes</translation>
    </message>
    <message>
        <source>The order of the components in the file, such as ZNE or XYZ. It also names channels 1, 2 and 3.</source>
        <translation>Orden de las componentes en el archivo, como ZNE o XYZ. También da nombre a los canales 1, 2 y 3.</translation>
    </message>
    <message>
        <source>ENZ</source>
        <translation>ENZ</translation>
    </message>
    <message>
        <source>Geometry file</source>
        <translation>Archivo de geometría</translation>
    </message>
    <message>
        <source>The receivers&apos; positions: a table of stations, or StationXML.</source>
        <translation>Posiciones de los receptores: una tabla de estaciones o StationXML.</translation>
    </message>
    <message>
        <source>as the headers say</source>
        <translation>según las cabeceras</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Unit of the table</source>
        <translation>Unidad de la tabla</translation>
    </message>
    <message>
        <source>The unit of the table&apos;s columns whose headings name none.</source>
        <translation>Unidad de las columnas cuyo encabezado no indica ninguna.</translation>
    </message>
    <message>
        <source>Even spacing</source>
        <translation>Espaciado uniforme</translation>
    </message>
    <message>
        <source>Without a geometry file: the receivers form an even line or string.</source>
        <translation>Sin archivo de geometría: los receptores forman una línea o sarta uniforme.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Of several records or stretches of data, open this one, counting from 1.</source>
        <translation>De varios registros o tramos de datos, abre este, contando desde 1.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Leave out what comes before this time.</source>
        <translation>Omite lo anterior a este tiempo.</translation>
    </message>
    <message>
        <source>the first sample</source>
        <translation>la primera muestra</translation>
    </message>
    <message>
        <source>Times are seconds into the record, or ISO 8601 such as 2024-06-29T18:42:10Z.</source>
        <translation>Los tiempos son segundos desde el inicio del registro, o ISO 8601 como 2024-06-29T18:42:10Z.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Leave out this time and what follows.</source>
        <translation>Omite este tiempo y lo que sigue.</translation>
    </message>
    <message>
        <source>the last sample</source>
        <translation>la última muestra</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>The ids of the channels to open, parted by commas. * and ? match anything, as in *.SKR*.</source>
        <translation>Identificadores de los canales que abrir, separados por comas. * y ? son comodines, como en *.SKR*.</translation>
    </message>
    <message>
        <source>SEG-Y headers</source>
        <translation>Cabeceras SEG-Y</translation>
    </message>
    <message>
        <source>the usual place</source>
        <translation>el lugar habitual</translation>
    </message>
    <message>
        <source>For SEG-Y and SU files that keep a word in an unusual place: its first byte in the trace header, from 1. Add :2 for a word of two bytes, as in 29:2.</source>
        <translation>Para archivos SEG-Y y SU que guardan una palabra en un lugar inusual: su primer byte en la cabecera de traza, desde 1. Añada :2 para una palabra de dos bytes, como en 29:2.</translation>
    </message>
    <message>
        <source>Traces per record</source>
        <translation>Trazas por registro</translation>
    </message>
    <message>
        <source>The traces in each record of a SEG-Y or SU file that holds several.</source>
        <translation>Trazas de cada registro en un archivo SEG-Y o SU que contiene varios.</translation>
    </message>
    <message>
        <source>single</source>
        <translation>individual</translation>
    </message>
    <message>
        <source>interleaved</source>
        <translation>intercaladas</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>bloques</translation>
    </message>
    <message>
        <source>As the files say</source>
        <translation>Según los archivos</translation>
    </message>
    <message>
        <source>One trace each</source>
        <translation>Una traza cada uno</translation>
    </message>
    <message>
        <source>Interleaved (ENZ ENZ …)</source>
        <translation>Intercaladas (ENZ ENZ …)</translation>
    </message>
    <message>
        <source>In blocks (EE… NN… ZZ…)</source>
        <translation>En bloques (EE… NN… ZZ…)</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>ft</translation>
    </message>
    <message>
        <source>As the headings say</source>
        <translation>Según los encabezados</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilómetros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>No hypocentre is placed above this depth. Automatic: the datum, or the highest receiver if that is higher.</source>
        <translation>Ningún hipocentro se sitúa por encima de esta profundidad. Automático: el nivel de referencia, o el receptor más alto si lo supera.</translation>
    </message>
    <message>
        <source>Geiger</source>
        <translation>Geiger</translation>
    </message>
    <message>
        <source>Geiger&apos;s method with outlier weighting, started from a grid search. It gives a hypocentre and its confidence ellipsoid.</source>
        <translation>Método de Geiger con ponderación de valores atípicos, iniciado con una búsqueda en malla. Da un hipocentro y su elipsoide de confianza.</translation>
    </message>
    <message>
        <source>Minimum SNR</source>
        <translation>S/R mínima</translation>
    </message>
    <message>
        <source>Onsets</source>
        <translation>Inicios de fase</translation>
    </message>
    <message>
        <source>Times each onset by the Akaike information criterion (AIC), and along a well or line also by cross-correlation.</source>
        <translation>Fija el tiempo de cada inicio con el criterio de información de Akaike (AIC) y, a lo largo de un pozo o una línea, también por correlación cruzada.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detector</translation>
    </message>
    <message>
        <source>How events are detected</source>
        <translation>Cómo se detectan los eventos</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Lector automático</translation>
    </message>
    <message>
        <source>How P and S are found and timed</source>
        <translation>Cómo se encuentran P y S y se fijan sus tiempos</translation>
    </message>
    <message>
        <source>Locator</source>
        <translation>Localizador</translation>
    </message>
    <message>
        <source>How hypocentres are found</source>
        <translation>Cómo se determinan los hipocentros</translation>
    </message>
    <message>
        <source>Source measures</source>
        <translation>Medidas de la fuente</translation>
    </message>
    <message>
        <source>Which source parameters are measured for each located event</source>
        <translation>Qué parámetros de la fuente se miden en cada evento localizado</translation>
    </message>
    <message>
        <source>How well the injected event is recovered at each setting.</source>
        <translation>Lo bien que se recupera el evento inyectado con cada ajuste.</translation>
    </message>
    <message>
        <source>Relative magnitude</source>
        <translation>Magnitud relativa</translation>
    </message>
    <message>
        <source>An uncalibrated magnitude from peak amplitudes and distances, to compare events recorded on the same instruments.</source>
        <translation>Magnitud sin calibrar, a partir de amplitudes máximas y distancias, para comparar eventos registrados con los mismos instrumentos.</translation>
    </message>
    <message>
        <source>The source of some events could not be measured. %1</source>
        <translation>No se pudo medir la fuente de algunos eventos. %1</translation>
    </message>
    <message>
        <source>%1 takes one of %2; not &apos;%3&apos;.</source>
        <translation>%1 admite uno de %2; no &apos;%3&apos;.</translation>
    </message>
    <message>
        <source>%1 takes a whole number of %2 or more, not &apos;%3&apos;.</source>
        <translation>%1 admite un número entero igual o mayor que %2, no &apos;%3&apos;.</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>%1 admite un número de %2 a %3, no &apos;%4&apos;.</translation>
    </message>
    <message>
        <source>%1 is dead. Its trace was interpolated from its neighbours.</source>
        <translation>%1 está muerto. Su traza se interpoló a partir de sus vecinos.</translation>
    </message>
    <message>
        <source>The recovered data must have the channels and the length of the raw data.</source>
        <translation>Los datos recuperados deben tener los canales y la longitud de los originales.</translation>
    </message>
    <message>
        <source>This needs the project&apos;s recordings, which are not open.</source>
        <translation>Esto necesita las grabaciones del proyecto, que no están abiertas.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes exactly one stage, not %2.</source>
        <translation>&apos;%1&apos; admite exactamente una etapa, no %2.</translation>
    </message>
    <message>
        <source>No event was chosen to inject. Choose a window that holds a strong one.</source>
        <translation>No se eligió un evento que inyectar. Elija una ventana que contenga uno fuerte.</translation>
    </message>
    <message>
        <source>The event to inject has %1 channels at %2 Hz, but the record has %3 at %4 Hz. Take it from the same array.</source>
        <translation>El evento que inyectar tiene %1 canales a %2 Hz, pero el registro tiene %3 a %4 Hz. Tómelo del mismo arreglo.</translation>
    </message>
    <message>
        <source>The record has no noise to inject an event into. Mark a noise window or give a noise record.</source>
        <translation>El registro no tiene ruido en el que inyectar un evento. Marque una ventana de ruido o indique un registro de ruido.</translation>
    </message>
    <message>
        <source>No event stands out of this record, so a generated one was injected.</source>
        <translation>Ningún evento destaca en este registro, así que se inyectó uno generado.</translation>
    </message>
    <message>
        <source>The event to inject is zero on every live channel. Choose another, or a longer window.</source>
        <translation>El evento que inyectar es cero en todos los canales activos. Elija otro, o una ventana más larga.</translation>
    </message>
    <message>
        <source>The first byte of a word in the SEG-Y trace header.</source>
        <translation>El primer byte de una palabra en la cabecera de traza SEG-Y.</translation>
    </message>
    <message>
        <source>record</source>
        <translation>registro</translation>
    </message>
    <message>
        <source>receiver</source>
        <translation>receptor</translation>
    </message>
    <message>
        <source>component</source>
        <translation>componente</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>elevation</source>
        <translation>elevación</translation>
    </message>
    <message>
        <source>Record number</source>
        <translation>Número de registro</translation>
    </message>
    <message>
        <source>Receiver number</source>
        <translation>Número de receptor</translation>
    </message>
    <message>
        <source>Component code</source>
        <translation>Código de componente</translation>
    </message>
    <message>
        <source>There is no detector &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el detector &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>There is no locator &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el localizador &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>There is no picker &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe el lector automático &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>There is no source measure &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe la medida de la fuente &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>Falsas alarmas</translation>
    </message>
    <message>
        <source>How many events an hour may be due to chance. Automatic: one for every 2,000 picks.</source>
        <translation>Cuántos eventos por hora pueden deberse al azar. Automático: uno por cada 2000 lecturas.</translation>
    </message>
    <message>
        <source>Fewest picks</source>
        <translation>Mínimo de lecturas</translation>
    </message>
    <message>
        <source>A group with fewer picks is no event. Some source fits any four.</source>
        <translation>Un grupo con menos lecturas no es un evento. Siempre hay una fuente que se ajusta a cuatro cualesquiera.</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>Asociación</translation>
    </message>
    <message>
        <source>Stacks the picks along P and S travel times, and gives each to the source that explains it.</source>
        <translation>Apila las lecturas según los tiempos de viaje P y S, y asigna cada una a la fuente que la explica.</translation>
    </message>
    <message>
        <source>Migration where there are positions and a velocity model. Without them, the Radon stack on a well or line of six or more receivers, and otherwise STA/LTA.</source>
        <translation>Migración si hay posiciones y un modelo de velocidades. Sin ellos, el apilado de Radon en un pozo o línea de seis o más receptores; si no, STA/LTA.</translation>
    </message>
    <message>
        <source>How many detections an hour may be due to chance. It sets the threshold, unless that is given. Automatic: one in 360,000 samples, which is one an hour at 100 Hz.</source>
        <translation>Cuántas detecciones por hora pueden deberse al azar. Fija el umbral, salvo que este se indique. Automático: una por cada 360 000 muestras, es decir, una por hora a 100 Hz.</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>Migración</translation>
    </message>
    <message>
        <source>For any array with positions and a velocity model: stacks onsets along P and S travel times, and tells overlapping events apart.</source>
        <translation>Para cualquier arreglo con posiciones y un modelo de velocidades: apila los inicios de fase según los tiempos de viaje P y S, y separa los eventos solapados.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>How far beyond the outermost stations sources are sought. Automatic: six times the array&apos;s size, up to 40 km or half its size, whichever is larger.</source>
        <translation>Hasta qué distancia más allá de las estaciones exteriores se buscan fuentes. Automático: seis veces el tamaño del arreglo, hasta 40 km o la mitad de su tamaño, si es mayor.</translation>
    </message>
    <message>
        <source>Deepest depth</source>
        <translation>Profundidad máxima</translation>
    </message>
    <message>
        <source>No source is sought below this depth. Automatic: the automatic margin below the deepest receiver.</source>
        <translation>No se buscan fuentes por debajo de esta profundidad. Automático: el margen automático por debajo del receptor más profundo.</translation>
    </message>
    <message>
        <source>The events&apos; dominant frequency. Automatic: every octave from a fifth of the sampling rate down, while a wavelength fits twice in the array.</source>
        <translation>Frecuencia dominante de los eventos. Automático: cada octava desde un quinto de la frecuencia de muestreo hacia abajo, mientras una longitud de onda quepa dos veces en el arreglo.</translation>
    </message>
    <message>
        <source>Smallest cell</source>
        <translation>Celda mínima</translation>
    </message>
    <message>
        <source>No cell of the grid is split below this size. Each peak is then fitted, whatever the cell. Automatic: as small as the period and a bound on the work allow.</source>
        <translation>Ninguna celda de la malla se divide por debajo de este tamaño. Después se ajusta cada pico, sea cual sea la celda. Automático: tan pequeña como permitan el periodo y un límite de cálculo.</translation>
    </message>
    <message>
        <source>The time before an onset that it is compared with, in periods of each band.</source>
        <translation>Tiempo anterior a un inicio de fase con el que este se compara, en periodos de cada banda.</translation>
    </message>
    <message>
        <source>Events whose first arrivals are closer than this count as one. Automatic: twenty samples.</source>
        <translation>Los eventos cuyas primeras llegadas distan menos que esto cuentan como uno. Automático: veinte muestras.</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Este</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norte</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Estaciones</translation>
    </message>
    <message>
        <source>How well a source at each place explains the onsets. A compact peak is a well placed event.</source>
        <translation>Lo bien que una fuente en cada lugar explica los inicios de fase. Un pico compacto indica un evento bien localizado.</translation>
    </message>
    <message>
        <source>Hypocentre</source>
        <translation>Hipocentro</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>East and depth</source>
        <translation>Este y profundidad</translation>
    </message>
    <message>
        <source>North and depth</source>
        <translation>Norte y profundidad</translation>
    </message>
    <message>
        <source>The uncertainty assumed for a P pick that has none. S gets twice this. Automatic: 1% of its travel time.</source>
        <translation>Incertidumbre de una lectura P que no indica ninguna. A la S se le da el doble. Automático: el 1 % de su tiempo de viaje.</translation>
    </message>
    <message>
        <source>Model error</source>
        <translation>Error del modelo</translation>
    </message>
    <message>
        <source>What the model may miss on any one path, as a share of the travel time. It is added to each pick&apos;s uncertainty.</source>
        <translation>Lo que el modelo puede errar en un trayecto cualquiera, como proporción del tiempo de viaje. Se añade a la incertidumbre de cada lectura.</translation>
    </message>
    <message>
        <source>The uncertainty of the model&apos;s P and S velocities as a whole. The fit allows for it, and so does the ellipsoid.</source>
        <translation>Incertidumbre del conjunto de las velocidades P y S del modelo. El ajuste la tiene en cuenta, y también el elipsoide.</translation>
    </message>
    <message>
        <source>On a single well or line, take the back-azimuth from the P-wave polarisation, and on two wells the side. The horizontals must be oriented.</source>
        <translation>En un solo pozo o línea, toma el retroacimut de la polarización de la onda P, y en dos pozos, el lado. Las horizontales deben estar orientadas.</translation>
    </message>
    <message>
        <source>Guided by the model</source>
        <translation>Guiado por el modelo</translation>
    </message>
    <message>
        <source>Picks near the times that the velocity model predicts, locates, and picks again. Without a model or positions it picks as onset does.</source>
        <translation>Lee cerca de los tiempos que predice el modelo de velocidades, localiza y vuelve a leer. Sin modelo o sin posiciones, lee igual que onset.</translation>
    </message>
    <message>
        <source>The data have mixed sampling rates (%1 Hz), and were resampled to the median station&apos;s %2 Hz. You can choose otherwise.</source>
        <translation>Los datos tienen distintas frecuencias de muestreo (%1 Hz) y se remuestrearon a %2 Hz, la mediana de las estaciones. Puede elegir otra.</translation>
    </message>
    <message>
        <source>An earlier Undertone began this batch, so it keeps the detector, picker and layers that it began with.</source>
        <translation>Este lote se empezó con una versión anterior de Undertone, así que conserva el detector, el lector automático y las capas con que empezó.</translation>
    </message>
    <message>
        <source>The score that an event must reach. Automatic: set by the false alarms that are allowed.</source>
        <translation>Puntuación que debe alcanzar un evento. Automático: según las falsas alarmas admitidas.</translation>
    </message>
    <message>
        <source>The ratio that the largest singular value must reach to that of noise alone. Automatic: set by the false alarms that are allowed.</source>
        <translation>Cociente que debe alcanzar el mayor valor singular respecto al del ruido solo. Automático: según las falsas alarmas admitidas.</translation>
    </message>
    <message>
        <source>Migration leaves out the receivers without a position: %1.</source>
        <translation>La migración omite los receptores sin posición: %1.</translation>
    </message>
    <message>
        <source>The migration detector needs a velocity model.</source>
        <translation>El detector por migración necesita un modelo de velocidades.</translation>
    </message>
    <message>
        <source>Where fewer than three stations are live, migration misses events. Use stalta there.</source>
        <translation>Donde hay menos de tres estaciones activas, la migración pierde eventos. Use stalta allí.</translation>
    </message>
    <message>
        <source>The logarithm of the odds for an event that the stack must reach. Automatic: what chance reaches at the rate of false alarms.</source>
        <translation>Logaritmo de la razón de probabilidades a favor de un evento que debe alcanzar el apilado. Automático: lo que alcanza el azar con la tasa de falsas alarmas.</translation>
    </message>
    <message>
        <source>Stacking along travel times takes at least %1 stations at different, known positions.</source>
        <translation>Apilar según los tiempos de viaje requiere al menos %1 estaciones en posiciones distintas y conocidas.</translation>
    </message>
    <message>
        <source>&apos;deepest&apos; must lie below &apos;shallowest&apos;, which is %1 m.</source>
        <translation>&apos;deepest&apos; debe quedar por debajo de &apos;shallowest&apos;, que es %1 m.</translation>
    </message>
    <message>
        <source>How many standard deviations the stack must rise above noise. Automatic: set by the false alarms that are allowed.</source>
        <translation>Cuántas desviaciones típicas debe superar el apilado al ruido. Automático: según las falsas alarmas admitidas.</translation>
    </message>
    <message>
        <source>How many standard deviations the short-term average must rise above the long-term one. Automatic: set by the false alarms that are allowed.</source>
        <translation>Cuántas desviaciones típicas debe superar la media corta a la larga. Automático: según las falsas alarmas admitidas.</translation>
    </message>
    <message>
        <source>False alarms cannot be measured without noise on several channels that must agree, so the threshold is the fixed score of %1.</source>
        <translation>Las falsas alarmas no se pueden medir sin ruido en varios canales que deban coincidir, así que el umbral es la puntuación fija de %1.</translation>
    </message>
    <message>
        <source>the receivers are in latitude and longitude, so the shots must be too</source>
        <translation>los receptores están en latitud y longitud, así que los disparos también deben estarlo</translation>
    </message>
    <message>
        <source>the receivers are in x and y, so the shots must be too</source>
        <translation>los receptores están en x e y, así que los disparos también deben estarlo</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; names no unit</source>
        <translation>la columna &apos;%1&apos; no indica unidad</translation>
    </message>
    <message>
        <source>it lists no shots</source>
        <translation>no contiene ningún disparo</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and is taken to be in %3.</source>
        <translation>%1: la columna &apos;%2&apos; no indica unidad, y se supone en %3.</translation>
    </message>
    <message>
        <source>%1 already has a correction for %2</source>
        <translation>%1 ya tiene una corrección para %2</translation>
    </message>
    <message>
        <source>%1 lists no corrections.</source>
        <translation>%1 no contiene correcciones.</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; is ignored, since Thomsen&apos;s parameters are fractions from -0.3 to 1. If it holds percentages, put % in its heading.</source>
        <translation>%1: se ignora la columna &apos;%2&apos;, ya que los parámetros de Thomsen son fracciones de -0.3 a 1. Si contiene porcentajes, ponga % en su encabezado.</translation>
    </message>
    <message>
        <source>its rows cannot be joined as nodes, because they have gradients of their own</source>
        <translation>sus filas no se pueden unir como nodos, porque tienen sus propios gradientes</translation>
    </message>
    <message>
        <source>%1 gives a depth twice, so its rows are taken as nodes and joined by gradients.</source>
        <translation>%1 repite una profundidad, así que sus filas se toman como nodos y se unen con gradientes.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no unit of a model. Depths take m, km, ft or mm, and velocities m/s, km/s or ft/s.</source>
        <translation>&apos;%1&apos; no es una unidad de un modelo. Las profundidades admiten m, km, ft o mm, y las velocidades, m/s, km/s o ft/s.</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and is taken to be in %3. If that is wrong, name the unit in its heading.</source>
        <translation>%1: la columna &apos;%2&apos; no indica unidad, y se supone en %3. Si no es así, indique la unidad en su encabezado.</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and is taken to be in %3. If that is wrong, give the units with %4.</source>
        <translation>%1: la columna &apos;%2&apos; no indica unidad, y se supone en %3. Si no es así, indique las unidades con %4.</translation>
    </message>
    <message>
        <source>%1, line %2: vp is only %3 m/s, so its unit may be km/s.</source>
        <translation>%1, línea %2: vp es solo %3 m/s, así que su unidad puede ser km/s.</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; is in no unit of velocity: m/s, km/s or ft/s.</source>
        <translation>%1: la columna &apos;%2&apos; no está en una unidad de velocidad: m/s, km/s o ft/s.</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; is read in %3, as asked, and not in the unit that it names.</source>
        <translation>%1: la columna &apos;%2&apos; se lee en %3, como se pidió, y no en la unidad que indica.</translation>
    </message>
    <message>
        <source>%1: the column &apos;%2&apos; names no unit, and its values, which reach %3, leave it in doubt.</source>
        <translation>%1: la columna &apos;%2&apos; no indica unidad, y sus valores, que llegan a %3, no permiten deducirla.</translation>
    </message>
    <message>
        <source>few picks</source>
        <translation>pocas lecturas</translation>
    </message>
    <message>
        <source>large residuals</source>
        <translation>residuos grandes</translation>
    </message>
    <message>
        <source>wide azimuthal gap</source>
        <translation>hueco acimutal amplio</translation>
    </message>
    <message>
        <source>large error ellipsoid</source>
        <translation>elipsoide de error grande</translation>
    </message>
    <message>
        <source>may be a false alarm</source>
        <translation>puede ser una falsa alarma</translation>
    </message>
    <message>
        <source>on a bound of the search</source>
        <translation>en un límite de la búsqueda</translation>
    </message>
    <message>
        <source>beyond the array&apos;s reach</source>
        <translation>fuera del alcance del arreglo</translation>
    </message>
    <message>
        <source>another position fits too</source>
        <translation>otra posición también se ajusta</translation>
    </message>
    <message>
        <source>Quality D, not to be trusted</source>
        <translation>Calidad D, no fiable</translation>
    </message>
    <message>
        <source>Quality %1</source>
        <translation>Calidad %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>a false-alarm rate cannot be negative</source>
        <translation>una tasa de falsas alarmas no puede ser negativa</translation>
    </message>
    <message>
        <source>it starts with %1, which is a spreadsheet&apos;s error</source>
        <translation>empieza por %1, que es un error de hoja de cálculo</translation>
    </message>
    <message>
        <source>No station has the picks of %1 located events that a correction takes. Events that could be located: %2.</source>
        <translation>Ninguna estación tiene lecturas de %1 eventos localizados, como requiere una corrección. Eventos que se pudieron localizar: %2.</translation>
    </message>
    <message>
        <source>These have fewer than %1 picks, so their corrections stay as they were: %2.</source>
        <translation>Estas tienen menos de %1 lecturas, así que sus correcciones quedan como estaban: %2.</translation>
    </message>
    <message>
        <source>Fitting takes a velocity model to start from.</source>
        <translation>El ajuste requiere un modelo de velocidades de partida.</translation>
    </message>
    <message>
        <source>Fitting takes the receivers&apos; positions.</source>
        <translation>El ajuste requiere las posiciones de los receptores.</translation>
    </message>
    <message>
        <source>Associating takes a velocity model.</source>
        <translation>La asociación requiere un modelo de velocidades.</translation>
    </message>
    <message>
        <source>These stations have a correction but no position, so it is not used: %1.</source>
        <translation>Estas estaciones tienen corrección pero no posición, así que no se usa: %1.</translation>
    </message>
    <message>
        <source>Picks at stations without a position are left out: %1.</source>
        <translation>Se omiten las lecturas de las estaciones sin posición: %1.</translation>
    </message>
    <message>
        <source>The picks of shot &apos;%1&apos; come %2 s after its firing time, where the model predicts %3 s. Check its place and time, or leave the time out.</source>
        <translation>Las lecturas del disparo &apos;%1&apos; llegan %2 s después de su hora de disparo, cuando el modelo predice %3 s. Compruebe su posición y su hora, u omita la hora.</translation>
    </message>
    <message>
        <source>No shot has the name of an event with picks at known receivers. The shots are: %1.</source>
        <translation>Ningún disparo lleva el nombre de un evento con lecturas en receptores conocidos. Los disparos son: %1.</translation>
    </message>
    <message>
        <source>These shots name no event with picks at known receivers, and are left out: %1.</source>
        <translation>Estos disparos no corresponden a ningún evento con lecturas en receptores conocidos, y se omiten: %1.</translation>
    </message>
    <message>
        <source>The shots have no %1 picks, so each layer keeps its vp/vs.</source>
        <translation>Los disparos no tienen lecturas %1, así que cada capa conserva su vp/vs.</translation>
    </message>
    <message>
        <source>The shots fix no layer&apos;s vp to within %1%. That takes firing times, or a wider range of distances.</source>
        <translation>Los disparos no determinan la vp de ninguna capa con un margen del %1 %. Para ello hacen falta horas de disparo o un rango de distancias más amplio.</translation>
    </message>
    <message>
        <source>The change expected of a layer must be from 0 to %1%, not %2%.</source>
        <translation>El cambio esperado de una capa debe estar entre 0 y %1 %, no ser %2 %.</translation>
    </message>
    <message>
        <source>A swarm needs a b-value and a frequency above zero, and no negative spread or range of magnitudes.</source>
        <translation>Un enjambre necesita un valor b y una frecuencia mayores que cero, y una dispersión y un rango de magnitudes no negativos.</translation>
    </message>
    <message>
        <source>A record of %1 s is too short for this swarm, in which one event takes %2 s.</source>
        <translation>Un registro de %1 s es demasiado corto para este enjambre, en el que un evento dura %2 s.</translation>
    </message>
    <message>
        <source>The layer at %1 m has a Thomsen parameter of %2. They are fractions from %3 to %4, so 20% is 0.2.</source>
        <translation>La capa a %1 m tiene un parámetro de Thomsen de %2. Son fracciones de %3 a %4, así que el 20 % es 0.2.</translation>
    </message>
    <message>
        <source>The layer at %1 m has a delta too far above its epsilon for any rock.</source>
        <translation>La capa a %1 m tiene un delta que supera a su épsilon más de lo posible en una roca.</translation>
    </message>
    <message>
        <source>The layer at %1 m has a gamma that makes S outrun P horizontally.</source>
        <translation>La capa a %1 m tiene un gamma que hace la S más rápida que la P en horizontal.</translation>
    </message>
    <message>
        <source>The layer at %1 m needs 0 &lt; vs &lt; vp, but its gradients give vp %2 and vs %3 m/s at its bottom.</source>
        <translation>La capa a %1 m necesita 0 &lt; vs &lt; vp, pero sus gradientes dan vp %2 y vs %3 m/s en su base.</translation>
    </message>
    <message>
        <source>The last layer, at %1 m, has no bottom, so its gradients cannot be negative and that of S must be the smaller. Add a layer below it.</source>
        <translation>La última capa, a %1 m, no tiene base, así que sus gradientes no pueden ser negativos y el de la S debe ser el menor. Añada una capa debajo.</translation>
    </message>
    <message>
        <source>A velocity model needs gradients and anisotropy for each of its layers.</source>
        <translation>Un modelo de velocidades necesita gradientes y anisotropía para cada una de sus capas.</translation>
    </message>
</context>
<context>
    <name>EventPages</name>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No usada</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>manual</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>%1 (s)</source>
        <translation>%1 (s)</translation>
    </message>
    <message>
        <source>± (ms)</source>
        <translation>± (ms)</translation>
    </message>
    <message>
        <source>Residual (ms)</source>
        <translation>Residuo (ms)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The receivers have no positions.</source>
        <translation>Los receptores no tienen posición.</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>There are no events.</source>
        <translation>No hay eventos.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Tiempo (UTC)</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>Latitud (°)</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>Este (m)</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>Longitud (°)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>Norte (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>Error (m)</translation>
    </message>
    <message>
        <source>Rms (ms)</source>
        <translation>Rms (ms)</translation>
    </message>
    <message>
        <source>Rel. mag.</source>
        <translation>Mag. rel.</translation>
    </message>
    <message>
        <source>Picks P+S</source>
        <translation>Lecturas P+S</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>Evento %1</translation>
    </message>
    <message>
        <source>Review status</source>
        <translation>Estado de revisión</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Arrival (UTC)</source>
        <translation>Llegada (UTC)</translation>
    </message>
    <message>
        <source>Origin (UTC)</source>
        <translation>Origen (UTC)</translation>
    </message>
    <message>
        <source>Not located</source>
        <translation>Sin localizar</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>There are no picks.</source>
        <translation>No hay lecturas.</translation>
    </message>
    <message>
        <source>Picked minus predicted time</source>
        <translation>Tiempo leído menos teórico</translation>
    </message>
    <message>
        <source>Hypocentre</source>
        <translation>Hipocentro</translation>
    </message>
    <message>
        <source>Times count from the arrival. Arrows give the first motion, and × marks a pick that is not used. In each section, every receiver is normalised separately.</source>
        <translation>Los tiempos se cuentan desde la llegada. Las flechas dan el primer movimiento y × marca una lectura no usada. En cada sección, cada receptor se normaliza por separado.</translation>
    </message>
    <message>
        <source>Of %1 picked stations, the %2 with the largest residuals are listed.</source>
        <translation>De %1 estaciones leídas se muestran las %2 con mayores residuos.</translation>
    </message>
    <message>
        <source>Triangles are receivers, discs are events, rings are events of quality D, which are not to be trusted, and crosses are rejected events.</source>
        <translation>Los triángulos son receptores; los discos, eventos; los anillos, eventos de calidad D, no fiables; y las cruces, eventos rechazados.</translation>
    </message>
    <message>
        <source>The time is the origin time, or the arrival time for an event that is not located. The error is the longest semi-axis of the 90% ellipsoid, and * marks an ambiguous location. Q is the quality, from A to D, and False the false alarms an hour.</source>
        <translation>El tiempo es el de origen, o el de llegada si no hay localización. El error es el semieje mayor del elipsoide del 90 %, y * marca una localización ambigua. Cal. es la calidad, de A a D, y Falsas, las falsas alarmas por hora.</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>quality</comment>
        <translation>Cal.</translation>
    </message>
    <message>
        <source>False (/h)</source>
        <translation>Falsas (/h)</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Fiabilidad</translation>
    </message>
</context>
<context>
    <name>EventSection</name>
    <message>
        <source>Time from %1 (s)</source>
        <translation>Tiempo desde %1 (s)</translation>
    </message>
    <message>
        <source>Time from %1 UTC (s)</source>
        <translation>Tiempo desde %1 UTC (s)</translation>
    </message>
</context>
<context>
    <name>EventTableModel</name>
    <message>
        <source>Status: accepted, rejected, or blank while new</source>
        <translation>Estado: aceptado, rechazado o en blanco si es nuevo</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>The event&apos;s name</source>
        <translation>Nombre del evento</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>When the event was detected, or else first picked, in UTC</source>
        <translation>Cuándo se detectó el evento o, si no, su primera lectura, en UTC</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>The peak of the detector&apos;s statistic</source>
        <translation>Máximo del estadístico del detector</translation>
    </message>
    <message>
        <source>P+S</source>
        <translation>P+S</translation>
    </message>
    <message>
        <source>The number of P and of S picks</source>
        <translation>Número de lecturas P y S</translation>
    </message>
    <message>
        <source>Rms (ms)</source>
        <translation>Rms (ms)</translation>
    </message>
    <message>
        <source>The root mean square of the residuals</source>
        <translation>Media cuadrática de los residuos</translation>
    </message>
    <message>
        <source>Error (m)</source>
        <translation>Error (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Below sea level or the local datum</source>
        <translation>Bajo el nivel del mar o el nivel de referencia local</translation>
    </message>
    <message>
        <source>Rel. mag.</source>
        <translation>Mag. rel.</translation>
    </message>
    <message>
        <source>Relative magnitude: comparable only among events on the same instruments</source>
        <translation>Magnitud relativa: solo comparable entre eventos de los mismos instrumentos</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Your note on the event</source>
        <translation>Su nota sobre el evento</translation>
    </message>
    <message>
        <source>The longest semi-axis of the 90% ellipsoid. A question mark means that the hypocentre is ambiguous.</source>
        <translation>Semieje mayor del elipsoide del 90 %. Una interrogación indica que el hipocentro es ambiguo.</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>quality</comment>
        <translation>Cal.</translation>
    </message>
    <message>
        <source>The location&apos;s quality, from A to D. D is not to be trusted. Point at a letter for its reasons.</source>
        <translation>Calidad de la localización, de A a D. La D no es fiable. Señale una letra para ver sus motivos.</translation>
    </message>
    <message>
        <source>False (/h)</source>
        <translation>Falsas (/h)</translation>
    </message>
    <message>
        <source>False alarms an hour: how often chance alone scores as high in this record</source>
        <translation>Falsas alarmas por hora: con qué frecuencia el azar solo alcanza una puntuación así en este registro</translation>
    </message>
    <message>
        <source>Not graded</source>
        <translation>Sin calificar</translation>
    </message>
</context>
<context>
    <name>EventText</name>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptado</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>x %1 m, y %2 m, depth %3 m</source>
        <translation>x %1 m, y %2 m, profundidad %3 m</translation>
    </message>
    <message>
        <source>%1°, %2°, depth %3 m</source>
        <translation>%1°, %2°, profundidad %3 m</translation>
    </message>
    <message>
        <source>±%1 m</source>
        <translation>±%1 m</translation>
    </message>
    <message>
        <source>rms %1 ms from %2 picks</source>
        <translation>rms de %1 ms con %2 lecturas</translation>
    </message>
    <message>
        <source>relative magnitude %1</source>
        <translation>magnitud relativa %1</translation>
    </message>
    <message>
        <source>Not located: the receivers have no positions. Choose Events ▸ Load receiver positions.</source>
        <translation>Sin localizar: los receptores no tienen posición. Elija Eventos ▸ Cargar posiciones de receptores.</translation>
    </message>
    <message>
        <source>Not located: there is no velocity model. Choose Events ▸ Velocity model and location.</source>
        <translation>Sin localizar: no hay modelo de velocidades. Elija Eventos ▸ Modelo de velocidades y localización.</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>manual</translation>
    </message>
    <message>
        <source>±%1 ms</source>
        <translation>±%1 ms</translation>
    </message>
    <message>
        <source>SNR %1</source>
        <translation>S/R %1</translation>
    </message>
    <message>
        <source>residual %1 ms</source>
        <translation>residuo %1 ms</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>no usada</translation>
    </message>
    <message>
        <source>mirror position fits too</source>
        <translation>la posición especular también ajusta</translation>
    </message>
    <message>
        <source>back-azimuth unknown</source>
        <translation>retroacimut desconocido</translation>
    </message>
    <message>
        <source>Not located. That needs 4 picks from at least 2 receiver positions, and this event has %1 usable picks.</source>
        <translation>Sin localizar. Hacen falta 4 lecturas de al menos 2 posiciones de receptor, y este evento tiene %1 utilizables.</translation>
    </message>
    <message>
        <source>False alarms an hour: %1</source>
        <translation>Falsas alarmas por hora: %1</translation>
    </message>
</context>
<context>
    <name>FigureCommands</name>
    <message>
        <source>Nothing was copied: this workspace has nothing to show yet.</source>
        <translation>No se copió nada: este espacio aún no tiene nada que mostrar.</translation>
    </message>
    <message>
        <source>Nothing was copied: the view is still being computed.</source>
        <translation>No se copió nada: la vista aún se está calculando.</translation>
    </message>
    <message>
        <source>&amp;Figure…</source>
        <translation>&amp;Figura…</translation>
    </message>
    <message>
        <source>Lay out views as panels, and save them as PDF, SVG or PNG.</source>
        <translation>Dispone vistas como paneles y las guarda en PDF, SVG o PNG.</translation>
    </message>
    <message>
        <source>&amp;QC report…</source>
        <translation>&amp;Informe de calidad…</translation>
    </message>
    <message>
        <source>Write a PDF on the data, its processing and its events.</source>
        <translation>Escribe un PDF sobre los datos, su procesado y sus eventos.</translation>
    </message>
    <message>
        <source>Copy as figure</source>
        <translation>Copiar como figura</translation>
    </message>
    <message>
        <source>Copy this workspace&apos;s main view, in the last figure&apos;s style.</source>
        <translation>Copia la vista principal de este espacio, con el estilo de la última figura.</translation>
    </message>
</context>
<context>
    <name>FigureDialog</name>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Exportar figura</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Tick the views to lay out as panels, and drag them into order.</source>
        <translation>Marque las vistas que disponer como paneles y arrástrelas para ordenarlas.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Zoom, gain and display are those of the window.</source>
        <translation>El zoom, la ganancia y el dibujo son los de la ventana.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save as PDF, SVG or PNG, with the recipe recorded in the file.</source>
        <translation>Guarda en PDF, SVG o PNG, con la receta anotada en el archivo.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the figure to the clipboard.</source>
        <translation>Copia la figura al portapapeles.</translation>
    </message>
    <message>
        <source>Move the view up</source>
        <translation>Subir la vista</translation>
    </message>
    <message>
        <source>Move the view down</source>
        <translation>Bajar la vista</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Preparing the views…</source>
        <translation>Preparando las vistas…</translation>
    </message>
    <message>
        <source>Tick the views that the figure should show.</source>
        <translation>Marque las vistas que debe mostrar la figura.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels as a PNG</source>
        <translation>%1 × %2 píxeles en PNG</translation>
    </message>
    <message>
        <source>Save figure</source>
        <translation>Guardar figura</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;SVG (*.svg);;PNG (*.png)</source>
        <translation>PDF (*.pdf);;SVG (*.svg);;PNG (*.png)</translation>
    </message>
</context>
<context>
    <name>FigureFiles</name>
    <message>
        <source>The record&apos;s quiet time</source>
        <translation>El tiempo de calma del registro</translation>
    </message>
    <message>
        <source>%1: the name of a figure must end in .pdf, .svg or .png.</source>
        <translation>%1: el nombre de una figura debe terminar en .pdf, .svg o .png.</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Guardando %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Copying the figure</source>
        <translation>Copiando la figura</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>La figura está en el portapapeles.</translation>
    </message>
</context>
<context>
    <name>FigureLayout</name>
    <message>
        <source>The panels have no room. Choose a larger size, a smaller font or fewer views.</source>
        <translation>Los paneles no caben. Elija un tamaño mayor, una letra menor o menos vistas.</translation>
    </message>
    <message>
        <source>One journal column</source>
        <translation>Una columna de revista</translation>
    </message>
    <message>
        <source>Two journal columns</source>
        <translation>Dos columnas de revista</translation>
    </message>
    <message>
        <source>A4, upright</source>
        <translation>A4, vertical</translation>
    </message>
    <message>
        <source>A4, landscape</source>
        <translation>A4, apaisado</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Diapositiva, 16:9</translation>
    </message>
    <message>
        <source>An image of %1 × %2 pixels is too large. Choose a lower resolution.</source>
        <translation>Una imagen de %1 × %2 píxeles es demasiado grande. Elija una resolución menor.</translation>
    </message>
</context>
<context>
    <name>FitDialog</name>
    <message>
        <source>Put the result in the settings. It is stored when you locate the events</source>
        <translation>Pone el resultado en los ajustes. Se guarda al localizar los eventos</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Leave the settings as they were</source>
        <translation>Deja los ajustes como estaban</translation>
    </message>
    <message>
        <source>Fitting takes events with picks. Detect or import some first.</source>
        <translation>El ajuste requiere eventos con lecturas. Detecte o importe algunos primero.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
</context>
<context>
    <name>HeaderWindow</name>
    <message>
        <source>Reading the headers</source>
        <translation>Leyendo las cabeceras</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Show only the fields whose name or value holds this text.</source>
        <translation>Muestra solo los campos cuyo nombre o valor contiene este texto.</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>Cabeceras</translation>
    </message>
    <message>
        <source>What the file says about this channel&apos;s first trace, and about itself.</source>
        <translation>Lo que dice el archivo de la primera traza de este canal, y de sí mismo.</translation>
    </message>
    <message>
        <source>Headers of %1</source>
        <translation>Cabeceras de %1</translation>
    </message>
    <message>
        <source>This record came from no file, so it has no headers.</source>
        <translation>Este registro no procede de un archivo, así que no tiene cabeceras.</translation>
    </message>
    <message>
        <source>No field matches the filter.</source>
        <translation>Ningún campo coincide con el filtro.</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Zoom in time</source>
        <translation>Zoom en el tiempo</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Zoom across the traces</source>
        <translation>Zoom entre las trazas</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Mayús+rueda</translation>
    </message>
    <message>
        <source>Zoom into a box</source>
        <translation>Ampliar un recuadro</translation>
    </message>
    <message>
        <source>Drag with the right button</source>
        <translation>Arrastrar con el botón derecho</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Doble clic</translation>
    </message>
    <message>
        <source>Change the gain</source>
        <translation>Cambiar la ganancia</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+rueda</translation>
    </message>
    <message>
        <source>Select a trace</source>
        <translation>Seleccionar una traza</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Mark the noise window</source>
        <translation>Marcar la ventana de ruido</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Mayús+arrastrar</translation>
    </message>
    <message>
        <source>Undertone manual</source>
        <translation>Manual de Undertone</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Páginas del manual</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Teclas y ratón</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>Mouse on a plot</source>
        <translation>Ratón sobre un gráfico</translation>
    </message>
</context>
<context>
    <name>Hodogram</name>
    <message>
        <source>Motion in %1 ms from %2</source>
        <translation>Movimiento en %1 ms desde %2</translation>
    </message>
    <message>
        <source>Particle motion shows at a pick on three components.</source>
        <translation>El movimiento de partícula se muestra en una lectura con tres componentes.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Z</source>
        <extracomment>H is the horizontal direction along the azimuth.</extracomment>
        <translation>Z</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Azimuth %1°, dip %2°
Rectilinearity %3</source>
        <translation>Acimut %1°, inclinación %2°
Rectilinealidad %3</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Positions: %1, over %2 × %3 m, at depths of %4 to %5 m</source>
        <translation>Posiciones: %1, en %2 × %3 m, a profundidades de %4 a %5 m</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open the record with these options.</source>
        <translation>Abre el registro con estas opciones.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Leave the window as it is.</source>
        <translation>Deja la ventana como está.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Further warnings: %1.</source>
        <translation>Otros avisos: %1.</translation>
    </message>
    <message>
        <source>The preview appears once the options are complete.</source>
        <translation>La vista previa aparece cuando las opciones están completas.</translation>
    </message>
    <message>
        <source>The options are not complete</source>
        <translation>Las opciones están incompletas</translation>
    </message>
    <message>
        <source>Open a geometry</source>
        <translation>Abrir una geometría</translation>
    </message>
    <message>
        <source>Tables and StationXML (*.csv *.txt *.tsv *.dat *.xml);;All files (*)</source>
        <translation>Tablas y StationXML (*.csv *.txt *.tsv *.dat *.xml);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>The start of the record, with each trace on its own scale.</source>
        <translation>El inicio del registro, con cada traza a su escala.</translation>
    </message>
    <message>
        <source>The files give no sampling rate. Type it in.</source>
        <translation>Los archivos no indican la frecuencia de muestreo. Escríbala.</translation>
    </message>
    <message>
        <source>No positions: array methods use the order of the receivers.</source>
        <translation>Sin posiciones: los métodos de arreglo usan el orden de los receptores.</translation>
    </message>
    <message>
        <source>Receivers: %1   Channels: %2   Rate: %3 Hz   Length: %4 s
Start: %5   Segments: %6
%7</source>
        <translation>Receptores: %1   Canales: %2   Muestreo: %3 Hz   Duración: %4 s
Inicio: %5   Tramos: %6
%7</translation>
    </message>
</context>
<context>
    <name>InitialView</name>
    <message>
        <source>The channels differ widely in level, so each is drawn on its own scale.</source>
        <translation>Los canales tienen niveles muy distintos, así que cada uno se dibuja a su escala.</translation>
    </message>
</context>
<context>
    <name>InjectionTab</name>
    <message>
        <source>Injected SNR</source>
        <translation>S/R inyectada</translation>
    </message>
    <message>
        <source>The event&apos;s energy over that of the noise, in the whole window. If left automatic, the record&apos;s own event keeps its amplitude, and any other is injected at 0 dB.</source>
        <translation>Energía del evento frente a la del ruido, en toda la ventana. En automático, el evento del propio registro conserva su amplitud y cualquier otro se inyecta a 0 dB.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>The generated event&apos;s dominant frequency. If left automatic, it is that of the record.</source>
        <translation>Frecuencia dominante del evento generado. En automático, es la del registro.</translation>
    </message>
    <message>
        <source>The injected event on the selected trace</source>
        <translation>El evento inyectado en la traza seleccionada</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Con ruido</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Injected</source>
        <translation>Inyectado</translation>
    </message>
    <message>
        <source>Scoring the recipe</source>
        <translation>Evaluando la receta</translation>
    </message>
    <message>
        <source>Event to inject</source>
        <translation>Evento que inyectar</translation>
    </message>
    <message>
        <source>A known event is injected into this record&apos;s own noise, so that the recipe can be scored. An event that you choose should be strong, and recorded on the same channels.</source>
        <translation>Se inyecta un evento conocido en el ruido de este registro para poder evaluar la receta. El evento que elija debe ser fuerte y estar registrado en los mismos canales.</translation>
    </message>
    <message>
        <source>Inject the record&apos;s own event</source>
        <translation>Inyectar el evento del registro</translation>
    </message>
    <message>
        <source>Inject a generated event</source>
        <translation>Inyectar un evento generado</translation>
    </message>
    <message>
        <source>Inject what is in view</source>
        <translation>Inyectar lo que está a la vista</translation>
    </message>
    <message>
        <source>Inject an event from a file…</source>
        <translation>Inyectar un evento de un archivo…</translation>
    </message>
    <message>
        <source>Open a strong event</source>
        <translation>Abrir un evento fuerte</translation>
    </message>
    <message>
        <source>Inject the chosen window</source>
        <translation>Inyectar la ventana elegida</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>Injecting…</source>
        <translation>Inyectando…</translation>
    </message>
    <message>
        <source>Scoring…</source>
        <translation>Evaluando…</translation>
    </message>
</context>
<context>
    <name>JobList</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Cancel this job</source>
        <translation>Cancelar esta tarea</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>en espera</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>quedan %1 s</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>quedan %1 min</translation>
    </message>
    <message>
        <source>Show the other jobs</source>
        <translation>Mostrar las demás tareas</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes when Undertone next starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Undertone.</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
</context>
<context>
    <name>LatestJobRunner</name>
    <message>
        <source>Cancelled. Change a setting to run again.</source>
        <translation>Cancelado. Cambie un ajuste para volver a ejecutar.</translation>
    </message>
</context>
<context>
    <name>LeakageOverlay</name>
    <message>
        <source>Leakage, mean %1</source>
        <translation>Fuga, media %1</translation>
    </message>
</context>
<context>
    <name>LeakageView</name>
    <message>
        <source>Measuring leakage</source>
        <translation>Midiendo la fuga</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Fuga</translation>
    </message>
    <message>
        <source>Tint Removed where it resembles Recovered. A tint along an arrival means that part of the arrival was removed.</source>
        <translation>Tiñe Eliminado donde se parece a Recuperado. Un tinte a lo largo de una llegada indica que se quitó parte de ella.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Open &amp;demo</source>
        <translation>Abrir &amp;demostración</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Recipe</source>
        <translation>&amp;Receta</translation>
    </message>
    <message>
        <source>Eve&amp;nts</source>
        <translation>Eve&amp;ntos</translation>
    </message>
    <message>
        <source>&amp;Picks</source>
        <translation>&amp;Lecturas</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Espacios de trabajo</translation>
    </message>
    <message>
        <source>Side panels</source>
        <translation>Paneles laterales</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Channels: %1   Rate: %2 Hz   Length: %3 s</source>
        <translation>Canales: %1   Muestreo: %2 Hz   Duración: %3 s</translation>
    </message>
    <message>
        <source>Starts at %1</source>
        <translation>Empieza en %1</translation>
    </message>
    <message>
        <source>“%1” has not finished. Cancel it and quit?</source>
        <translation>«%1» no ha terminado. ¿Cancelar y salir?</translation>
    </message>
</context>
<context>
    <name>MapPlot</name>
    <message>
        <source>East (m)</source>
        <translation>Este (m)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>Norte (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Quality A to C</source>
        <translation>Calidad A a C</translation>
    </message>
    <message>
        <source>D: not to be trusted</source>
        <translation>D: no fiable</translation>
    </message>
</context>
<context>
    <name>MapWorkspace</name>
    <message>
        <source>Colour by time</source>
        <translation>Color por tiempo</translation>
    </message>
    <message>
        <source>Colour by rms residual</source>
        <translation>Color por residuo rms</translation>
    </message>
    <message>
        <source>Colour by location error</source>
        <translation>Color por error de localización</translation>
    </message>
    <message>
        <source>Colour by relative magnitude</source>
        <translation>Color por magnitud relativa</translation>
    </message>
    <message>
        <source>Colour by depth</source>
        <translation>Color por profundidad</translation>
    </message>
    <message>
        <source>Colouring</source>
        <translation>Coloreado</translation>
    </message>
    <message>
        <source>What the colour of an event shows</source>
        <translation>Qué indica el color de un evento</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Event %1 at %2</source>
        <translation>Evento %1 en %2</translation>
    </message>
    <message>
        <source>Next colouring</source>
        <translation>Siguiente coloreado</translation>
    </message>
    <message>
        <source>Acts on the plan and both depth views</source>
        <translation>Actúa sobre la planta y ambos perfiles</translation>
    </message>
    <message>
        <source>Zoom in on the event</source>
        <translation>Acercar al evento</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Show all events</source>
        <translation>Mostrar todos los eventos</translation>
    </message>
    <message>
        <source>Events show here once they are detected, picked and located.</source>
        <translation>Los eventos aparecen aquí una vez detectados, leídos y localizados.</translation>
    </message>
    <message>
        <source>Event %1: %2</source>
        <translation>Evento %1: %2</translation>
    </message>
    <message>
        <source>Colour the events by time, misfit, error, magnitude or depth</source>
        <translation>Colorea los eventos por tiempo, desajuste, error, magnitud o profundidad</translation>
    </message>
    <message>
        <source>Stack slices</source>
        <translation>Cortes del apilado</translation>
    </message>
    <message>
        <source>Show the migration stack of the current event in plan and depth, in place of the events</source>
        <translation>Muestra el apilado de migración del evento actual en planta y en profundidad, en lugar de los eventos</translation>
    </message>
</context>
<context>
    <name>MessageBar</name>
    <message>
        <source>Dismiss this message</source>
        <translation>Cerrar este mensaje</translation>
    </message>
    <message>
        <source>… and %1 more. Point here to read them.</source>
        <translation>… y %1 más. Apunte aquí para leerlos.</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Do what the message advises.</source>
        <translation>Hacer lo que aconseja el mensaje.</translation>
    </message>
</context>
<context>
    <name>MisfitPlot</name>
    <message>
        <source>Residuals before and after</source>
        <translation>Residuos antes y después</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>Distancia (m)</translation>
    </message>
    <message>
        <source>Picked − predicted (ms)</source>
        <translation>Leído − predicho (ms)</translation>
    </message>
    <message>
        <source>The residuals before and after the fit will show here.</source>
        <translation>Aquí se mostrarán los residuos antes y después del ajuste.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>after</source>
        <translation>después</translation>
    </message>
    <message>
        <source>%1 picks: %2. Rms from %3 to %4 ms; median from %5 to %6 ms.</source>
        <translation>Lecturas %1: %2. Rms de %3 a %4 ms; mediana de %5 a %6 ms.</translation>
    </message>
</context>
<context>
    <name>ModelEditor</name>
    <message>
        <source>Velocity model</source>
        <translation>Modelo de velocidades</translation>
    </message>
    <message>
        <source>One row for each layer&apos;s top, below sea level or the local datum</source>
        <translation>Una fila por techo de capa, bajo el nivel del mar o el nivel de referencia local</translation>
    </message>
    <message>
        <source>Add layer</source>
        <translation>Añadir capa</translation>
    </message>
    <message>
        <source>Remove layer</source>
        <translation>Quitar capa</translation>
    </message>
    <message>
        <source>Remove the chosen layer, or else the last</source>
        <translation>Quita la capa elegida o, si no, la última</translation>
    </message>
    <message>
        <source>Top
(m)</source>
        <translation>Techo
(m)</translation>
    </message>
    <message>
        <source>The depth of the layer&apos;s top, below sea level or the local datum</source>
        <translation>Profundidad del techo de la capa, bajo el nivel del mar o el nivel de referencia local</translation>
    </message>
    <message>
        <source>Vp
(m/s)</source>
        <translation>Vp
(m/s)</translation>
    </message>
    <message>
        <source>The vertical velocity of P at the top</source>
        <translation>Velocidad vertical de la P en el techo</translation>
    </message>
    <message>
        <source>Vs
(m/s)</source>
        <translation>Vs
(m/s)</translation>
    </message>
    <message>
        <source>The vertical velocity of S at the top</source>
        <translation>Velocidad vertical de la S en el techo</translation>
    </message>
    <message>
        <source>dVp/dz
(1/s)</source>
        <translation>dVp/dz
(1/s)</translation>
    </message>
    <message>
        <source>How many m/s Vp gains with each metre down</source>
        <translation>Cuántos m/s aumenta Vp por cada metro de profundidad</translation>
    </message>
    <message>
        <source>dVs/dz
(1/s)</source>
        <translation>dVs/dz
(1/s)</translation>
    </message>
    <message>
        <source>How many m/s Vs gains with each metre down</source>
        <translation>Cuántos m/s aumenta Vs por cada metro de profundidad</translation>
    </message>
    <message>
        <source>Thomsen&apos;s epsilon: about the fraction by which P is faster horizontally</source>
        <translation>Épsilon de Thomsen: aproximadamente, la fracción en que la P es más rápida en horizontal</translation>
    </message>
    <message>
        <source>Thomsen&apos;s delta, which shapes P near the vertical</source>
        <translation>Delta de Thomsen, que rige la P cerca de la vertical</translation>
    </message>
    <message>
        <source>Thomsen&apos;s gamma: about the fraction by which SH is faster horizontally</source>
        <translation>Gamma de Thomsen: aproximadamente, la fracción en que la SH es más rápida en horizontal</translation>
    </message>
    <message>
        <source>Add a layer below the chosen one, or else the last</source>
        <translation>Añade una capa bajo la elegida o, si no hay ninguna, bajo la última</translation>
    </message>
    <message>
        <source>Join by gradients</source>
        <translation>Unir con gradientes</translation>
    </message>
    <message>
        <source>Take each row as the velocities at its depth, and set the gradients that lead to the next</source>
        <translation>Toma cada fila como las velocidades a su profundidad, y fija los gradientes que llevan a la siguiente</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
</context>
<context>
    <name>ModelForm</name>
    <message>
        <source>Fit to shots…</source>
        <translation>Ajustar a disparos…</translation>
    </message>
    <message>
        <source>Fit the velocities to events whose places are known</source>
        <translation>Ajusta las velocidades a eventos de posición conocida</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Cargar…</translation>
    </message>
    <message>
        <source>Read a table with the columns depth_m, vp_m_s and vs_m_s</source>
        <translation>Lee una tabla con las columnas depth_m, vp_m_s y vs_m_s</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Write the model as a table</source>
        <translation>Escribe el modelo como tabla</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Use no station corrections</source>
        <translation>No usa correcciones de estación</translation>
    </message>
    <message>
        <source>Fit to residuals…</source>
        <translation>Ajustar a residuos…</translation>
    </message>
    <message>
        <source>Find each station&apos;s delay from the project&apos;s events</source>
        <translation>Obtiene el retardo de cada estación a partir de los eventos del proyecto</translation>
    </message>
    <message>
        <source>Read a table with the columns station, phase and correction_s</source>
        <translation>Lee una tabla con las columnas station, phase y correction_s</translation>
    </message>
    <message>
        <source>Write the corrections as a table</source>
        <translation>Escribe las correcciones como tabla</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt);;All files (*)</source>
        <translation>Tablas (*.csv *.txt);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>Modelo de velocidades</translation>
    </message>
    <message>
        <source>Add a layer first.</source>
        <translation>Añada primero una capa.</translation>
    </message>
    <message>
        <source>Save the velocity model</source>
        <translation>Guardar el modelo de velocidades</translation>
    </message>
    <message>
        <source>Station corrections: none</source>
        <translation>Correcciones de estación: ninguna</translation>
    </message>
    <message>
        <source>Station corrections: %1, up to %2 ms</source>
        <translation>Correcciones de estación: %1, de hasta %2 ms</translation>
    </message>
    <message>
        <source>Station corrections</source>
        <translation>Correcciones de estación</translation>
    </message>
    <message>
        <source>Save the station corrections</source>
        <translation>Guardar las correcciones de estación</translation>
    </message>
</context>
<context>
    <name>ModelPlot</name>
    <message>
        <source>Velocity against depth</source>
        <translation>Velocidad frente a profundidad</translation>
    </message>
    <message>
        <source>Velocity (km/s)</source>
        <translation>Velocidad (km/s)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Add a layer, or load a model.</source>
        <translation>Añada una capa o cargue un modelo.</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>horizontal</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
</context>
<context>
    <name>ModelUnitsDialog</name>
    <message>
        <source>Units of the model</source>
        <translation>Unidades del modelo</translation>
    </message>
    <message>
        <source>As its heading says</source>
        <translation>Según su encabezado</translation>
    </message>
    <message>
        <source>The unit that the table&apos;s numbers are in</source>
        <translation>Unidad en que están los números de la tabla</translation>
    </message>
    <message>
        <source>Depths</source>
        <translation>Profundidades</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>Velocidades</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Cargar</translation>
    </message>
    <message>
        <source>Read the model in these units</source>
        <translation>Lee el modelo en estas unidades</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Keep the model as it is</source>
        <translation>Deja el modelo como está</translation>
    </message>
</context>
<context>
    <name>Navigation</name>
    <message>
        <source>More gain</source>
        <translation>Más ganancia</translation>
    </message>
    <message>
        <source>Less gain</source>
        <translation>Menos ganancia</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Previous trace</source>
        <translation>Traza anterior</translation>
    </message>
    <message>
        <source>Next trace</source>
        <translation>Traza siguiente</translation>
    </message>
</context>
<context>
    <name>NoiseMarker</name>
    <message>
        <source>Mark noise</source>
        <translation>Marcar ruido</translation>
    </message>
    <message>
        <source>Learn the noise from a file…</source>
        <translation>Aprender el ruido de un archivo…</translation>
    </message>
    <message>
        <source>Open a noise record</source>
        <translation>Abrir un registro de ruido</translation>
    </message>
    <message>
        <source>Find the noise automatically</source>
        <translation>Buscar el ruido automáticamente</translation>
    </message>
    <message>
        <source>Reading the noise</source>
        <translation>Leyendo el ruido</translation>
    </message>
    <message>
        <source>Choose a noise record</source>
        <translation>Elegir un registro de ruido</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Drag over a time window that holds only noise. Shift+drag does this at any time.</source>
        <translation>Arrastre sobre una ventana de tiempo que solo contenga ruido. Mayús+arrastrar lo hace en cualquier momento.</translation>
    </message>
    <message>
        <source>Drag over a time window that holds only noise.</source>
        <translation>Arrastre sobre una ventana de tiempo que solo contenga ruido.</translation>
    </message>
    <message>
        <source>Choose a record that holds only noise, on the same channels.</source>
        <translation>Elija un registro solo de ruido, con los mismos canales.</translation>
    </message>
    <message>
        <source>Forget the marked window or noise record, and estimate the noise from the quiet parts of the record.</source>
        <translation>Olvida la ventana marcada o el registro de ruido, y estima el ruido en los tramos de calma del registro.</translation>
    </message>
    <message>
        <source>That window is too short to estimate the noise. Drag over %1 samples or more.</source>
        <translation>Esa ventana es demasiado corta para estimar el ruido. Arrastre sobre %1 muestras o más.</translation>
    </message>
</context>
<context>
    <name>NumberTable</name>
    <message>
        <source>Row %1 has “%2” for %3. Type a number, with a point before any decimals.</source>
        <translation>La fila %1 tiene «%2» en %3. Escriba un número, con punto antes de los decimales.</translation>
    </message>
</context>
<context>
    <name>OverviewStrip</name>
    <message>
        <source>Detections</source>
        <translation>Detecciones</translation>
    </message>
    <message>
        <source>The detector&apos;s statistic over the whole record, with the events along the top. Drag the threshold, click to go to an event, and turn the wheel to zoom.</source>
        <translation>Estadístico del detector en todo el registro, con los eventos arriba. Arrastre el umbral, haga clic para ir a un evento y gire la rueda para ampliar.</translation>
    </message>
    <message>
        <source>Listing the detections</source>
        <translation>Listando las detecciones</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
</context>
<context>
    <name>ParameterRow</name>
    <message>
        <source>Reset %1</source>
        <translation>Restablecer %1</translation>
    </message>
    <message>
        <source>auto %1</source>
        <translation>auto %1</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Type a whole number from %1 to %2.</source>
        <translation>Escriba un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>Escriba un número de %1 a %2.</translation>
    </message>
</context>
<context>
    <name>PickMark</name>
    <message>
        <source>predicted</source>
        <translation>prevista</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>no usada</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>manual</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automática</translation>
    </message>
</context>
<context>
    <name>Positions</name>
    <message>
        <source>Receiver positions</source>
        <translation>Posiciones de receptores</translation>
    </message>
    <message>
        <source>The unit of the lengths in %1 is not clear.</source>
        <translation>No está clara la unidad de las longitudes de %1.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Load the positions</source>
        <translation>Cargar las posiciones</translation>
    </message>
    <message>
        <source>Leave the positions as they are</source>
        <translation>Dejar las posiciones como están</translation>
    </message>
    <message>
        <source>%1 lists none of the record&apos;s receivers, which have names such as %2.</source>
        <translation>%1 no incluye ninguno de los receptores del registro, que tienen nombres como %2.</translation>
    </message>
    <message>
        <source>Receivers with a position: %1 of %2</source>
        <translation>Receptores con posición: %1 de %2</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>Load &amp;geometry…</source>
        <translation>Cargar &amp;geometría…</translation>
    </message>
    <message>
        <source>Give this record&apos;s receivers their positions, from a table or StationXML.</source>
        <translation>Da posiciones a los receptores de este registro, desde una tabla o StationXML.</translation>
    </message>
    <message>
        <source>The unit of the columns whose headings give none.</source>
        <translation>Unidad de las columnas cuyo encabezado no indica ninguna.</translation>
    </message>
</context>
<context>
    <name>Processing</name>
    <message>
        <source>Detect events</source>
        <translation>Detectar eventos</translation>
    </message>
    <message>
        <source>Detecting, picking and locating…</source>
        <translation>Detectando, leyendo y localizando…</translation>
    </message>
    <message>
        <source>Detect events first.</source>
        <translation>Detecte primero los eventos.</translation>
    </message>
    <message>
        <source>Change threshold</source>
        <translation>Cambiar el umbral</translation>
    </message>
    <message>
        <source>Add event</source>
        <translation>Añadir evento</translation>
    </message>
    <message>
        <source>Pick again</source>
        <translation>Volver a leer</translation>
    </message>
    <message>
        <source>Locate events</source>
        <translation>Localizar eventos</translation>
    </message>
    <message>
        <source>No receiver has a position, a P pick and horizontal motion in this event.</source>
        <translation>Ningún receptor tiene posición, lectura P y movimiento horizontal en este evento.</translation>
    </message>
    <message>
        <source>Orient sensors</source>
        <translation>Orientar sensores</translation>
    </message>
    <message>
        <source>This needs the project&apos;s recordings, which are not open.</source>
        <translation>Esto necesita las grabaciones del proyecto, que no están abiertas.</translation>
    </message>
    <message>
        <source>Events in the project: %1.</source>
        <translation>Eventos en el proyecto: %1.</translation>
    </message>
    <message>
        <source>Receivers oriented: %1. Lowest rectilinearity of their P motion: %2.</source>
        <translation>Receptores orientados: %1. Menor rectilinealidad de su movimiento P: %2.</translation>
    </message>
</context>
<context>
    <name>ProcessingDialog</name>
    <message>
        <source>Detect, pick and locate</source>
        <translation>Detectar, leer y localizar</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Picking again keeps manual picks, and leaves accepted and rejected events as they are.</source>
        <translation>Volver a leer conserva las lecturas manuales y no toca los eventos aceptados ni rechazados.</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Localizar</translation>
    </message>
    <message>
        <source>Detect on the recovered data, and let it guide the picks</source>
        <translation>Detectar en los datos recuperados y guiar con ellos las lecturas</translation>
    </message>
    <message>
        <source>Runs the Denoise workspace&apos;s recipe first. It finds weaker events, and takes longer.</source>
        <translation>Ejecuta antes la receta del espacio Filtrar. Encuentra eventos más débiles y tarda más.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Leave the settings as they were</source>
        <translation>Deja los ajustes como estaban</translation>
    </message>
    <message>
        <source>Pick again</source>
        <translation>Volver a leer</translation>
    </message>
    <message>
        <source>Locate all</source>
        <translation>Localizar todos</translation>
    </message>
    <message>
        <source>Afterwards you can drag the threshold on the overview. Events that you have accepted, rejected, commented on or picked by hand always stay.</source>
        <translation>Después puede arrastrar el umbral en la vista general. Los eventos que haya aceptado, rechazado, comentado o leído a mano se conservan siempre.</translation>
    </message>
    <message>
        <source>No receiver has a position yet. Choose Events ▸ Load receiver positions.</source>
        <translation>Ningún receptor tiene aún posición. Elija Eventos ▸ Cargar posiciones de receptores.</translation>
    </message>
    <message>
        <source>Receivers with a position: %1.</source>
        <translation>Receptores con posición: %1.</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>Modelo de velocidades</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Store the settings, and run this stage and those after it</source>
        <translation>Guarda los ajustes y ejecuta esta etapa y las siguientes</translation>
    </message>
    <message>
        <source>Locator</source>
        <translation>Localizador</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Elegir un archivo</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Reading the noise</source>
        <translation>Leyendo el ruido</translation>
    </message>
</context>
<context>
    <name>ProjectFiles</name>
    <message>
        <source>Undertone projects (*.undertone)</source>
        <translation>Proyectos de Undertone (*.undertone)</translation>
    </message>
    <message>
        <source>Open project…</source>
        <translation>Abrir proyecto…</translation>
    </message>
    <message>
        <source>Open events, picks and their recordings</source>
        <translation>Abre eventos, lecturas y sus grabaciones</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>Abrir proyecto</translation>
    </message>
    <message>
        <source>Save project as…</source>
        <translation>Guardar proyecto como…</translation>
    </message>
    <message>
        <source>Give the project a name and a place. Every edit is already stored as you make it.</source>
        <translation>Da nombre y lugar al proyecto. Cada cambio ya se guarda al hacerlo.</translation>
    </message>
    <message>
        <source>Save project as</source>
        <translation>Guardar proyecto como</translation>
    </message>
    <message>
        <source>project</source>
        <translation>proyecto</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
    <message>
        <source>Start again without events on this record. The present project stays on disk.</source>
        <translation>Empieza de nuevo sin eventos en este registro. El proyecto actual queda en el disco.</translation>
    </message>
    <message>
        <source>Find moved recordings…</source>
        <translation>Buscar grabaciones movidas…</translation>
    </message>
    <message>
        <source>Search a folder for the project&apos;s missing recordings</source>
        <translation>Busca en una carpeta las grabaciones que le faltan al proyecto</translation>
    </message>
    <message>
        <source>Folder to search</source>
        <translation>Carpeta en la que buscar</translation>
    </message>
    <message>
        <source>Choose the project&apos;s recordings…</source>
        <translation>Elegir las grabaciones del proyecto…</translation>
    </message>
    <message>
        <source>Link the project to other files, such as renamed or converted ones</source>
        <translation>Enlaza el proyecto con otros archivos, por ejemplo renombrados o convertidos</translation>
    </message>
    <message>
        <source>The project&apos;s recordings</source>
        <translation>Grabaciones del proyecto</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>Recordings of the project cannot be found (%1), among them %2. The events are intact. Choose File ▸ Find moved recordings.</source>
        <translation>No se encuentran grabaciones del proyecto (%1), entre ellas %2. Los eventos están intactos. Elija Archivo ▸ Buscar grabaciones movidas.</translation>
    </message>
    <message>
        <source>Mute and flip as in the project</source>
        <translation>Silenciar e invertir como en el proyecto</translation>
    </message>
    <message>
        <source>Searching for recordings</source>
        <translation>Buscando grabaciones</translation>
    </message>
    <message>
        <source>Take positions from the record</source>
        <translation>Tomar las posiciones del registro</translation>
    </message>
    <message>
        <source>Your earlier events on this record are back. File ▸ New project starts again.</source>
        <translation>Se han recuperado sus eventos anteriores de este registro. Archivo ▸ Proyecto nuevo empieza de cero.</translation>
    </message>
    <message>
        <source>You can look at it, or work on a copy with File ▸ Save project as.</source>
        <translation>Puede consultarlo, o trabajar en una copia con Archivo ▸ Guardar proyecto como.</translation>
    </message>
    <message>
        <source>Open a project first.</source>
        <translation>Abra primero un proyecto.</translation>
    </message>
    <message>
        <source>The project was brought up to this version&apos;s format. The file as it was, which earlier versions can open, is kept as %1.</source>
        <translation>El proyecto se actualizó al formato de esta versión. El archivo original, que pueden abrir las versiones anteriores, se conserva como %1.</translation>
    </message>
</context>
<context>
    <name>ReceiverPlot</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>RecentFiles</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
</context>
<context>
    <name>RecipeCommands</name>
    <message>
        <source>Load a recipe</source>
        <translation>Cargar una receta</translation>
    </message>
    <message>
        <source>Recipe: %1</source>
        <translation>Receta: %1</translation>
    </message>
    <message>
        <source>Recipes (*.toml)</source>
        <translation>Recetas (*.toml)</translation>
    </message>
    <message>
        <source>Save the recipe</source>
        <translation>Guardar la receta</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>&amp;Add a step</source>
        <translation>&amp;Añadir un paso</translation>
    </message>
    <message>
        <source>Remove the step</source>
        <translation>Quitar el paso</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>Subir el paso</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>Bajar el paso</translation>
    </message>
    <message>
        <source>Switch the step on or off</source>
        <translation>Activar o desactivar el paso</translation>
    </message>
    <message>
        <source>Reset the step&apos;s parameters</source>
        <translation>Restablecer los parámetros del paso</translation>
    </message>
    <message>
        <source>Show the data after this step</source>
        <translation>Ver los datos tras este paso</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predeterminada</translation>
    </message>
    <message>
        <source>As when last closed</source>
        <translation>Como al cerrar la última vez</translation>
    </message>
    <message>
        <source>&amp;Load a recipe…</source>
        <translation>&amp;Cargar una receta…</translation>
    </message>
    <message>
        <source>&amp;Save the recipe…</source>
        <translation>&amp;Guardar la receta…</translation>
    </message>
</context>
<context>
    <name>RecipeEdits</name>
    <message>
        <source>Add %1</source>
        <translation>Añadir %1</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Sustituir %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
    <message>
        <source>Switch %1 on or off</source>
        <translation>Activar o desactivar %1</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Restablecer %1</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Sin pasos</translation>
    </message>
</context>
<context>
    <name>RecipePanel</name>
    <message>
        <source>Remove the step</source>
        <translation>Quitar el paso</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>Subir el paso</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>Bajar el paso</translation>
    </message>
    <message>
        <source>Show the data after this step</source>
        <translation>Ver los datos tras este paso</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>Recetas</translation>
    </message>
    <message>
        <source>Choose a shipped recipe, or load or save one</source>
        <translation>Elija una receta incluida, o cargue o guarde una</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Añadir un paso</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Steps of the recipe</source>
        <translation>Pasos de la receta</translation>
    </message>
    <message>
        <source>Select a step to tune it. Clear its box to bypass it.</source>
        <translation>Seleccione un paso para ajustarlo. Desmarque su casilla para omitirlo.</translation>
    </message>
    <message>
        <source>Leave out the later steps in the sections. Saving still runs them all.</source>
        <translation>Omite los pasos posteriores en las secciones. Al guardar se ejecutan todos.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>The method of the selected step.</source>
        <translation>Método del paso seleccionado.</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Elija un método</translation>
    </message>
</context>
<context>
    <name>RecordCommands</name>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Change im&amp;port options…</source>
        <translation>Cambiar las o&amp;pciones de importación…</translation>
    </message>
    <message>
        <source>Open this record again with another layout, rate, geometry or part.</source>
        <translation>Vuelve a abrir este registro con otra disposición, muestreo, geometría o parte.</translation>
    </message>
    <message>
        <source>Show what the file says about the selected channel.</source>
        <translation>Muestra lo que dice el archivo del canal seleccionado.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Headers of the channel…</source>
        <translation>Cabeceras del canal…</translation>
    </message>
    <message>
        <source>Open recordings with a preview, and give the rate, layout or geometry that their files lack.</source>
        <translation>Abre grabaciones con vista previa, e indica la frecuencia de muestreo, la disposición o la geometría que faltan en sus archivos.</translation>
    </message>
</context>
<context>
    <name>RecordPages</name>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>%1 (%2 accepted, %3 rejected, %4 not reviewed); %5 located</source>
        <translation>%1 (aceptados: %2, rechazados: %3, sin revisar: %4); localizados: %5</translation>
    </message>
    <message>
        <source>With a fault</source>
        <translation>Con algún fallo</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>muted</source>
        <translation>silenciado</translation>
    </message>
    <message>
        <source>flipped</source>
        <translation>invertido</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automática</translation>
    </message>
    <message>
        <source>on</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>off</source>
        <translation>no</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, bypassed</source>
        <translation>%1, omitido</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Proyecto</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Grabaciones</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Faltan</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>%1 to %2 UTC</source>
        <translation>%1 a %2 UTC</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz, %3% recorded</source>
        <translation>%1 s a %2 Hz, %3 % registrado</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>%1 on %2 receivers, of which %3 have a position</source>
        <translation>%1 en %2 receptores, de los que %3 tienen posición</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Channel health</source>
        <translation>Estado de los canales</translation>
    </message>
    <message>
        <source>Judged on %1 s.</source>
        <translation>Evaluado en %1 s.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Nivel (dB)</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>Picos</translation>
    </message>
    <message>
        <source>Clipped samples</source>
        <translation>Muestras saturadas</translation>
    </message>
    <message>
        <source>Missing (%)</source>
        <translation>Falta (%)</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Receta</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>The recipe is attached to this file as recipe.toml.</source>
        <translation>La receta va adjunta a este archivo como recipe.toml.</translation>
    </message>
    <message>
        <source>Detection and location</source>
        <translation>Detección y localización</translation>
    </message>
    <message>
        <source>%1 on the recovered data, threshold %2</source>
        <translation>%1 en los datos recuperados, umbral %2</translation>
    </message>
    <message>
        <source>%1 on the raw data, threshold %2</source>
        <translation>%1 en los datos originales, umbral %2</translation>
    </message>
    <message>
        <source>From %1 m: P %2 m/s, S %3 m/s</source>
        <translation>Desde %1 m: P %2 m/s, S %3 m/s</translation>
    </message>
    <message>
        <source>Velocity model</source>
        <translation>Modelo de velocidades</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Noise level relative to nearby channels</source>
        <translation>Nivel de ruido respecto a los canales cercanos</translation>
    </message>
    <message>
        <source>Judged on %1 s in %2 windows spread over the record. Each channel is rated by its worst window.</source>
        <translation>Evaluado en %1 s, en %2 ventanas repartidas por el registro. Cada canal se califica por su peor ventana.</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>Detección</translation>
    </message>
    <message>
        <source>Each trace is normalised separately, by the same factor in both panels.</source>
        <translation>Cada traza se normaliza por separado, con el mismo factor en ambos paneles.</translation>
    </message>
    <message>
        <source>gradients %1 and %2 1/s</source>
        <translation>gradientes %1 y %2 1/s</translation>
    </message>
    <message>
        <source>%1: P %2 ms, S %3 ms</source>
        <translation>%1: P %2 ms, S %3 ms</translation>
    </message>
    <message>
        <source>%1 · false alarms an hour: %2</source>
        <translation>%1 · falsas alarmas por hora: %2</translation>
    </message>
    <message>
        <source>Station corrections</source>
        <translation>Correcciones de estación</translation>
    </message>
</context>
<context>
    <name>RecordStrip</name>
    <message>
        <source>Overview</source>
        <translation>Vista general</translation>
    </message>
    <message>
        <source>The whole record. Grey bars rise with activity, amber marks gaps, and the frame is the window on show. Click or drag to move it, and turn the wheel to zoom the strip.</source>
        <translation>Todo el registro. Las barras grises suben con la actividad, el ámbar marca huecos y el marco es la ventana mostrada. Haga clic o arrastre para moverla, y gire la rueda para ampliar la franja.</translation>
    </message>
    <message>
        <source>Overview of long records</source>
        <translation>Vista general de registros largos</translation>
    </message>
    <message>
        <source>Show the whole record above the sections.</source>
        <translation>Muestra todo el registro sobre las secciones.</translation>
    </message>
    <message>
        <source>Reading the overview</source>
        <translation>Leyendo la vista general</translation>
    </message>
</context>
<context>
    <name>RecoveryTable</name>
    <message>
        <source>The share of channels whose first motion has the right sign.</source>
        <translation>Fracción de canales cuyo primer movimiento tiene el signo correcto.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>S/R</translation>
    </message>
    <message>
        <source>Amplitude kept</source>
        <translation>Amplitud conservada</translation>
    </message>
    <message>
        <source>Polarity kept</source>
        <translation>Polaridad conservada</translation>
    </message>
    <message>
        <source>Onset shift</source>
        <translation>Desfase del inicio</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>perdido</translation>
    </message>
    <message>
        <source>The injected event&apos;s energy over that of the error, in the whole window.</source>
        <translation>Energía del evento inyectado frente a la del error, en toda la ventana.</translation>
    </message>
    <message>
        <source>The share of the event&apos;s amplitude that is kept. Any loss biases magnitudes low.</source>
        <translation>Fracción de la amplitud del evento que se conserva. Toda pérdida sesga las magnitudes a la baja.</translation>
    </message>
    <message>
        <source>How far the onset moves, as the median over the channels. Positive means late.</source>
        <translation>Cuánto se desplaza el inicio: mediana de los canales, positiva si se retrasa.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Open a record or a project first.</source>
        <translation>Abra primero un registro o un proyecto.</translation>
    </message>
    <message>
        <source>QC report: %1</source>
        <translation>Informe de calidad: %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Writing %1 (%2 of %3)</source>
        <translation>Escribiendo %1 (%2 de %3)</translation>
    </message>
    <message>
        <source>Made by Undertone %1 on %2 UTC</source>
        <translation>Hecho con Undertone %1 el %2 UTC</translation>
    </message>
    <message>
        <source>%1: the name of a report must end in .pdf.</source>
        <translation>%1: el nombre de un informe debe terminar en .pdf.</translation>
    </message>
    <message>
        <source>This event lies outside the record.</source>
        <translation>Este evento queda fuera del registro.</translation>
    </message>
    <message>
        <source>The recordings are missing.</source>
        <translation>Faltan las grabaciones.</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>QC report</source>
        <translation>Informe de calidad</translation>
    </message>
    <message>
        <source>From the name of the data</source>
        <translation>Según el nombre de los datos</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Accepted events (%1)</source>
        <translation>Eventos aceptados (%1)</translation>
    </message>
    <message>
        <source>The strongest events (%1)</source>
        <translation>Los eventos más fuertes (%1)</translation>
    </message>
    <message>
        <source>Events selected in the table (%1)</source>
        <translation>Eventos seleccionados en la tabla (%1)</translation>
    </message>
    <message>
        <source>Events listed in the table (%1)</source>
        <translation>Eventos que muestra la tabla (%1)</translation>
    </message>
    <message>
        <source>No event</source>
        <translation>Ningún evento</translation>
    </message>
    <message>
        <source>A PDF with a summary of the data, channel health, the recipe, the map, the catalogue, and a page for each chosen event.</source>
        <translation>Un PDF con un resumen de los datos, el estado de los canales, la receta, el mapa, el catálogo y una página por evento elegido.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Plain text for the first page and the foot of each.</source>
        <translation>Texto sin formato para la primera página y el pie de todas.</translation>
    </message>
    <message>
        <source>A page for</source>
        <translation>Una página para</translation>
    </message>
    <message>
        <source>Each page has the sections, picks, residuals and status.</source>
        <translation>Cada página tiene las secciones, las lecturas, los residuos y el estado.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>The size of the pages.</source>
        <translation>Tamaño de las páginas.</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Choose a file. The report is written while you work on.</source>
        <translation>Elija un archivo. El informe se escribe mientras sigue trabajando.</translation>
    </message>
    <message>
        <source>Save QC report</source>
        <translation>Guardar el informe de calidad</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
</context>
<context>
    <name>ResultPlots</name>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Spectrograms</source>
        <translation>Espectrogramas</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>S/R</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Tras %1</translation>
    </message>
</context>
<context>
    <name>ResultSummary</name>
    <message>
        <source>Measuring</source>
        <translation>Midiendo</translation>
    </message>
    <message>
        <source>Noise from</source>
        <translation>Ruido de</translation>
    </message>
    <message>
        <source>Window SNR</source>
        <translation>S/R por ventanas</translation>
    </message>
    <message>
        <source>True SNR</source>
        <translation>S/R real</translation>
    </message>
    <message>
        <source>Against the known signal of this generated record, before and after.</source>
        <translation>Respecto a la señal conocida de este registro generado, antes y después.</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>The share of the input&apos;s energy that the recipe took out.</source>
        <translation>Fracción de la energía de entrada que quitó la receta.</translation>
    </message>
    <message>
        <source>Run time</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation>%1 a %2 s</translation>
    </message>
    <message>
        <source>quiet time (auto)</source>
        <translation>calma (auto)</translation>
    </message>
    <message>
        <source>%1% of the energy</source>
        <translation>%1 % de la energía</translation>
    </message>
    <message>
        <source>The data from which the noise is estimated. Shift+drag on a section marks a window; the Recipe menu has more.</source>
        <translation>Datos con los que se estima el ruido. Mayús+arrastrar sobre una sección marca una ventana; hay más en el menú Receta.</translation>
    </message>
    <message>
        <source>Power in the strongest tenth of the data over power in the noise window, as the median over the channels, before and after the recipe. Muting the quiet time raises it even if the event is damaged, so check Removed too.</source>
        <translation>Potencia de la décima parte más fuerte de los datos entre la de la ventana de ruido, como mediana de los canales, antes y después de la receta. Silenciar el tiempo de calma la aumenta aunque se dañe el evento, así que revise también Eliminado.</translation>
    </message>
    <message>
        <source>How long the steps took on the data in memory.</source>
        <translation>Lo que tardaron los pasos con los datos en memoria.</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Detect…</source>
        <translation>Detectar…</translation>
    </message>
    <message>
        <source>Find, pick and locate the events in the whole record</source>
        <translation>Encuentra, lee y localiza los eventos de todo el registro</translation>
    </message>
    <message>
        <source>Pick all again…</source>
        <translation>Volver a leer todos…</translation>
    </message>
    <message>
        <source>Velocity model and location…</source>
        <translation>Modelo de velocidades y localización…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Positions…</source>
        <translation>Posiciones…</translation>
    </message>
    <message>
        <source>Velocity model…</source>
        <translation>Modelo de velocidades…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Load receiver positions…</source>
        <translation>Cargar posiciones de receptores…</translation>
    </message>
    <message>
        <source>Read a table of stations or StationXML, and locate every event again</source>
        <translation>Lee una tabla de estaciones o StationXML y vuelve a localizar todos los eventos</translation>
    </message>
    <message>
        <source>Orient sensors from this shot…</source>
        <translation>Orientar sensores con este disparo…</translation>
    </message>
    <message>
        <source>Choose the shot in the table of events first.</source>
        <translation>Elija primero el disparo en la tabla de eventos.</translation>
    </message>
    <message>
        <source>Add event here</source>
        <translation>Añadir evento aquí</translation>
    </message>
    <message>
        <source>Change the detection threshold by a tenth, without detecting again</source>
        <translation>Cambia el umbral de detección en un décimo, sin volver a detectar</translation>
    </message>
    <message>
        <source>Raise threshold</source>
        <translation>Subir el umbral</translation>
    </message>
    <message>
        <source>Lower threshold</source>
        <translation>Bajar el umbral</translation>
    </message>
    <message>
        <source>Accept the chosen events, and go to the next</source>
        <translation>Acepta los eventos elegidos y pasa al siguiente</translation>
    </message>
    <message>
        <source>Reject the chosen events, and go to the next</source>
        <translation>Rechaza los eventos elegidos y pasa al siguiente</translation>
    </message>
    <message>
        <source>Mark as new</source>
        <translation>Marcar como nuevo</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>Evento anterior</translation>
    </message>
    <message>
        <source>Go up the table</source>
        <translation>Sube por la tabla</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Evento siguiente</translation>
    </message>
    <message>
        <source>Go down the table</source>
        <translation>Baja por la tabla</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Write a note on the current event</source>
        <translation>Escribe una nota sobre el evento actual</translation>
    </message>
    <message>
        <source>Filter events</source>
        <translation>Filtrar eventos</translation>
    </message>
    <message>
        <source>List only some events</source>
        <translation>Muestra solo algunos eventos</translation>
    </message>
    <message>
        <source>Sort by next column</source>
        <translation>Ordenar por la columna siguiente</translation>
    </message>
    <message>
        <source>Sort the table by its next column</source>
        <translation>Ordena la tabla por su columna siguiente</translation>
    </message>
    <message>
        <source>Reverse order</source>
        <translation>Invertir el orden</translation>
    </message>
    <message>
        <source>Sort the table the other way</source>
        <translation>Ordena la tabla al revés</translation>
    </message>
    <message>
        <source>Pick again</source>
        <translation>Volver a leer</translation>
    </message>
    <message>
        <source>Pick the chosen events again. Manual picks stay.</source>
        <translation>Vuelve a leer los eventos elegidos. Las lecturas manuales se conservan.</translation>
    </message>
    <message>
        <source>Delete events</source>
        <translation>Borrar eventos</translation>
    </message>
    <message>
        <source>Take the chosen events out of the project</source>
        <translation>Quita del proyecto los eventos elegidos</translation>
    </message>
    <message>
        <source>Change the picker&apos;s settings, and pick the events that are still marked as new again</source>
        <translation>Cambia los ajustes del lector automático y vuelve a leer los eventos que siguen marcados como nuevos</translation>
    </message>
    <message>
        <source>Set the velocity model, and locate every event again</source>
        <translation>Define el modelo de velocidades y vuelve a localizar todos los eventos</translation>
    </message>
    <message>
        <source>Measure the azimuths of the horizontal components from a shot at a known position</source>
        <translation>Mide los acimuts de las componentes horizontales con un disparo en una posición conocida</translation>
    </message>
    <message>
        <source>Treat the time window shown in the Denoise workspace as one event, and pick it</source>
        <translation>Toma como un evento la ventana de tiempo que muestra el espacio Filtrar, y lo lee</translation>
    </message>
    <message>
        <source>Clear the acceptance or rejection</source>
        <translation>Anula la aceptación o el rechazo</translation>
    </message>
    <message>
        <source>Stack slices</source>
        <translation>Cortes del apilado</translation>
    </message>
</context>
<context>
    <name>ReviewCommands</name>
    <message>
        <source>Pick %1</source>
        <translation>Leer %1</translation>
    </message>
    <message>
        <source>Put the cursor on this receiver&apos;s %1 wave</source>
        <translation>Pone el cursor en la onda %1 de este receptor</translation>
    </message>
    <message>
        <source>Stop picking</source>
        <translation>Dejar de leer</translation>
    </message>
    <message>
        <source>Pick here</source>
        <translation>Leer aquí</translation>
    </message>
    <message>
        <source>Make a manual pick at the cursor</source>
        <translation>Hace una lectura manual en el cursor</translation>
    </message>
    <message>
        <source>Pick and go to next receiver</source>
        <translation>Leer y pasar al receptor siguiente</translation>
    </message>
    <message>
        <source>Make a manual pick at the cursor, and move down</source>
        <translation>Hace una lectura manual en el cursor y baja</translation>
    </message>
    <message>
        <source>Find onset near cursor</source>
        <translation>Buscar el inicio cerca del cursor</translation>
    </message>
    <message>
        <source>Let the picker time the arrival at the cursor</source>
        <translation>Deja que el lector automático fije la llegada junto al cursor</translation>
    </message>
    <message>
        <source>Delete pick</source>
        <translation>Borrar lectura</translation>
    </message>
    <message>
        <source>Delete the pick under the cursor</source>
        <translation>Borra la lectura bajo el cursor</translation>
    </message>
    <message>
        <source>First motion up</source>
        <translation>Primer movimiento hacia arriba</translation>
    </message>
    <message>
        <source>Set the polarity; a second time clears it</source>
        <translation>Fija la polaridad; una segunda vez la borra</translation>
    </message>
    <message>
        <source>First motion down</source>
        <translation>Primer movimiento hacia abajo</translation>
    </message>
    <message>
        <source>More uncertain</source>
        <translation>Más incierta</translation>
    </message>
    <message>
        <source>Widen the pick&apos;s uncertainty</source>
        <translation>Amplía la incertidumbre de la lectura</translation>
    </message>
    <message>
        <source>Less uncertain</source>
        <translation>Menos incierta</translation>
    </message>
    <message>
        <source>Narrow the pick&apos;s uncertainty</source>
        <translation>Reduce la incertidumbre de la lectura</translation>
    </message>
    <message>
        <source>Move the cursor and its pick by one sample. Without a cursor, scroll.</source>
        <translation>Mueve el cursor y su lectura una muestra. Sin cursor, desplaza la vista.</translation>
    </message>
    <message>
        <source>Move the cursor and its pick by a twenty-fifth of the view. Without a cursor, scroll.</source>
        <translation>Mueve el cursor y su lectura un veinticincoavo de la vista. Sin cursor, la desplaza.</translation>
    </message>
    <message>
        <source>Nudge earlier</source>
        <translation>Adelantar un poco</translation>
    </message>
    <message>
        <source>Nudge later</source>
        <translation>Retrasar un poco</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Adelantar</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Retrasar</translation>
    </message>
    <message>
        <source>Previous receiver</source>
        <translation>Receptor anterior</translation>
    </message>
    <message>
        <source>Enlarge the receiver above</source>
        <translation>Amplía el receptor de arriba</translation>
    </message>
    <message>
        <source>Next receiver</source>
        <translation>Receptor siguiente</translation>
    </message>
    <message>
        <source>Enlarge the receiver below</source>
        <translation>Amplía el receptor de abajo</translation>
    </message>
    <message>
        <source>Raw or recovered</source>
        <translation>Original o recuperado</translation>
    </message>
    <message>
        <source>Show the record as it is, or after the recipe. No pick moves.</source>
        <translation>Muestra el registro tal cual o tras la receta. Ninguna lectura se mueve.</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Align on P or S</source>
        <translation>Alinear con P o S</translation>
    </message>
    <message>
        <source>Shift each receiver so that its pick lies at zero</source>
        <translation>Desplaza cada receptor para que su lectura quede en cero</translation>
    </message>
    <message>
        <source>True time</source>
        <translation>Tiempo real</translation>
    </message>
    <message>
        <source>Align P</source>
        <translation>Alinear P</translation>
    </message>
    <message>
        <source>Align S</source>
        <translation>Alinear S</translation>
    </message>
    <message>
        <source>Rotate to ZNE, ZRT or LQT</source>
        <translation>Rotar a ZNE, ZRT o LQT</translation>
    </message>
    <message>
        <source>Next component</source>
        <translation>Componente siguiente</translation>
    </message>
    <message>
        <source>Show all components in the section, or one</source>
        <translation>Muestra todas las componentes en la sección, o una</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>Todas las componentes</translation>
    </message>
    <message>
        <source>Acts on the enlarged receiver while you pick, and otherwise on the section</source>
        <translation>Actúa sobre el receptor ampliado mientras lee y, si no, sobre la sección</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>More gain</source>
        <translation>Más ganancia</translation>
    </message>
    <message>
        <source>Less gain</source>
        <translation>Menos ganancia</translation>
    </message>
    <message>
        <source>Reset zoom and gain</source>
        <translation>Restablecer zoom y ganancia</translation>
    </message>
    <message>
        <source>Show the whole event again</source>
        <translation>Vuelve a mostrar todo el evento</translation>
    </message>
    <message>
        <source>Hide the pick cursor</source>
        <translation>Oculta el cursor de lectura</translation>
    </message>
    <message>
        <source>Mark or unmark as outlier</source>
        <translation>Marcar o desmarcar como atípica</translation>
    </message>
    <message>
        <source>Leave the pick under the cursor out of the location as an outlier, or use it again</source>
        <translation>Excluye de la localización la lectura bajo el cursor por atípica, o vuelve a usarla</translation>
    </message>
    <message>
        <source>Rotate to the back-azimuth of the hypocentre or, if the event is not located, to each receiver&apos;s P motion</source>
        <translation>Rota al retroacimut del hipocentro o, si el evento no está localizado, según el movimiento P de cada receptor</translation>
    </message>
</context>
<context>
    <name>ReviewWorkspace</name>
    <message>
        <source>Recovering…</source>
        <translation>Recuperando…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Event section</source>
        <translation>Sección del evento</translation>
    </message>
    <message>
        <source>Enlarged receiver</source>
        <translation>Receptor ampliado</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Hodogram</source>
        <translation>Hodograma</translation>
    </message>
    <message>
        <source>F1 pick P · F2 pick S · ↑↓ receiver · A accept · R reject · PgUp PgDn event · F raw or recovered · C comment · + − zoom · G gain</source>
        <translation>F1 leer P · F2 leer S · ↑↓ receptor · A aceptar · R rechazar · RePág AvPág evento · F original o recuperado · C comentar · + − zoom · G ganancia</translation>
    </message>
    <message>
        <source>Event %1 · %2</source>
        <translation>Evento %1 · %2</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Localización</translation>
    </message>
    <message>
        <source>The project&apos;s recordings are not open. Choose File ▸ Find moved recordings, or Choose the project&apos;s recordings.</source>
        <translation>Las grabaciones del proyecto no están abiertas. Elija Archivo ▸ Buscar grabaciones movidas, o Elegir las grabaciones del proyecto.</translation>
    </message>
    <message>
        <source>Open a recording or a project.</source>
        <translation>Abra una grabación o un proyecto.</translation>
    </message>
    <message>
        <source>Choose an event in the table.</source>
        <translation>Elija un evento en la tabla.</translation>
    </message>
    <message>
        <source>Choose Detect to find the events in this record. If it holds just one, press Insert.</source>
        <translation>Elija Detectar para encontrar los eventos de este registro. Si solo contiene uno, pulse Insert.</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>recuperado</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>original</translation>
    </message>
    <message>
        <source>no %1 pick</source>
        <translation>sin lectura %1</translation>
    </message>
    <message>
        <source>Drag a pick sideways to move it, and up or down to set its uncertainty. After F1 or F2, click to pick, and hold Shift to pan.</source>
        <translation>Arrastre una lectura a los lados para moverla, y arriba o abajo para fijar su incertidumbre. Tras F1 o F2, haga clic para leer y mantenga Mayús para desplazar.</translation>
    </message>
    <message>
        <source>Particle motion after the pick, seen from above and from the side. The ring marks its start, and the dashed line its principal axis. Azimuth and dip are those of that axis&apos;s downward end.</source>
        <translation>Movimiento de partícula tras la lectura, desde arriba y de lado. El anillo marca su inicio y la línea discontinua su eje principal. El acimut y la inclinación son los del extremo inferior de ese eje.</translation>
    </message>
    <message>
        <source>←→ nudge (Shift: further) · ↑↓ receiver · Space pick · Enter pick and next · O onset · U uncertainty · Shift+↑↓ polarity · X outlier · Del · Esc</source>
        <translation>←→ mover (Mayús: más) · ↑↓ receptor · Espacio leer · Intro leer y seguir · O inicio · U incertidumbre · Mayús+↑↓ polaridad · X atípica · Supr · Esc</translation>
    </message>
    <message>
        <source>Nothing reaches the threshold. Drag it lower on the overview, or press Insert to add an event in the time window that the Denoise workspace shows.</source>
        <translation>Nada alcanza el umbral. Bájelo en la vista general, o pulse Insert para añadir un evento en la ventana de tiempo que muestra el espacio Filtrar.</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>%1 files (*%1)</source>
        <translation>Archivos %1 (*%1)</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Guardando %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>&amp;Save recovered data…</source>
        <translation>&amp;Guardar los datos recuperados…</translation>
    </message>
    <message>
        <source>Run the whole recipe on the whole record, and save the result.</source>
        <translation>Ejecuta toda la receta sobre todo el registro y guarda el resultado.</translation>
    </message>
    <message>
        <source>Save re&amp;moved data…</source>
        <translation>Guardar los datos eli&amp;minados…</translation>
    </message>
    <message>
        <source>Save what the recipe removes from the whole record.</source>
        <translation>Guarda lo que la receta quita de todo el registro.</translation>
    </message>
</context>
<context>
    <name>SettingsPanel</name>
    <message>
        <source>Choose a file…</source>
        <translation>Elegir un archivo…</translation>
    </message>
</context>
<context>
    <name>ShellCommands</name>
    <message>
        <source>Clear this list</source>
        <translation>Vaciar esta lista</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open recordings as one record, or a project.</source>
        <translation>Abre grabaciones como un solo registro, o un proyecto.</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>Abrir &amp;carpeta…</translation>
    </message>
    <message>
        <source>Open all the recordings in a folder as one record.</source>
        <translation>Abre todas las grabaciones de una carpeta como un solo registro.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Como el escritorio</translation>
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
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Teclas y ratón</translation>
    </message>
    <message>
        <source>&amp;About Undertone</source>
        <translation>&amp;Acerca de Undertone</translation>
    </message>
    <message>
        <source>Undertone %1, a workstation for microseismic data.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt and FFTW, and is based in part on the work of the Qwt project.</source>
        <translation>Undertone %1, una estación de trabajo para datos microsísmicos.

Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y no tiene garantía. Está hecho con Qt y FFTW, y se basa en parte en el trabajo del proyecto Qwt.

Esta traducción la hizo un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>About Undertone</source>
        <translation>Acerca de Undertone</translation>
    </message>
</context>
<context>
    <name>ShotDialog</name>
    <message>
        <source>Orient sensors from a shot</source>
        <translation>Orientar sensores con un disparo</translation>
    </message>
    <message>
        <source>Where the shot was fired</source>
        <translation>Dónde se hizo el disparo</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>Latitud (°)</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>Este (m)</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>Longitud (°)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>Norte (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Orient</source>
        <translation>Orientar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Leave the sensors as they are</source>
        <translation>Deja los sensores como están</translation>
    </message>
    <message>
        <source>The current event is taken as an explosion at this place. Each receiver&apos;s horizontal components are rotated so that its P motion points away from the shot. Check the P picks first.</source>
        <translation>El evento actual se toma como una explosión en este lugar. Las componentes horizontales de cada receptor se rotan para que su movimiento P se aleje del disparo. Compruebe antes las lecturas P.</translation>
    </message>
    <message>
        <source>Rotate the horizontal components, and locate every event again</source>
        <translation>Rota las componentes horizontales y vuelve a localizar todos los eventos</translation>
    </message>
</context>
<context>
    <name>ShotFitDialog</name>
    <message>
        <source>Fit velocities to shots</source>
        <translation>Ajustar velocidades a disparos</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Usar este modelo</translation>
    </message>
    <message>
        <source>Fit anisotropy</source>
        <translation>Ajustar la anisotropía</translation>
    </message>
    <message>
        <source>Name the events that are shots, and say where each was fired. Check their picks first.</source>
        <translation>Indique qué eventos son disparos y dónde se hizo cada uno. Revise antes sus lecturas.</translation>
    </message>
    <message>
        <source>Add shot</source>
        <translation>Añadir disparo</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Añade una fila</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the chosen shot, or else the last</source>
        <translation>Quita el disparo elegido o, si no hay ninguno, el último</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Cargar…</translation>
    </message>
    <message>
        <source>Read a table with the columns event, x_m, y_m, depth_m, and time if it is known</source>
        <translation>Lee una tabla con las columnas event, x_m, y_m, depth_m y, si se conoce, time</translation>
    </message>
    <message>
        <source>Also fit Thomsen&apos;s epsilon, delta and gamma. That takes rays at many angles</source>
        <translation>Ajusta también épsilon, delta y gamma de Thomsen. Requiere rayos con muchos ángulos</translation>
    </message>
    <message>
        <source>Layer change (%)</source>
        <translation>Cambio por capa (%)</translation>
    </message>
    <message>
        <source>How far a layer is expected to depart from the change of the whole model. With 0, all change alike</source>
        <translation>Cuánto se espera que una capa se aparte del cambio de todo el modelo. Con 0, todas cambian por igual</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Fit the velocities, and show the misfit before and after</source>
        <translation>Ajusta las velocidades y muestra el desajuste antes y después</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Disparos</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt);;All files (*)</source>
        <translation>Tablas (*.csv *.txt);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Unit of the shots</source>
        <translation>Unidad de los disparos</translation>
    </message>
    <message>
        <source>The table&apos;s lengths name no unit. They are in:</source>
        <translation>Las longitudes de la tabla no indican unidad. Están en:</translation>
    </message>
    <message>
        <source>Add a shot first.</source>
        <translation>Añada primero un disparo.</translation>
    </message>
    <message>
        <source>Median distance of the shots&apos; locations from their places: from %1 to %2 m.</source>
        <translation>Mediana de la distancia entre las localizaciones de los disparos y sus posiciones reales: de %1 a %2 m.</translation>
    </message>
</context>
<context>
    <name>ShotTable</name>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>The shot&apos;s name in the table of events</source>
        <translation>Nombre del disparo en la tabla de eventos</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>Latitud (°)</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>Este (m)</translation>
    </message>
    <message>
        <source>Where the shot was fired</source>
        <translation>Dónde se hizo el disparo</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>Longitud (°)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>Norte (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Firing time, if known</source>
        <translation>Hora de disparo, si se conoce</translation>
    </message>
    <message>
        <source>In UTC, as in 2024-06-29T18:42:10.25Z. Left blank, it is fitted</source>
        <translation>En UTC, como en 2024-06-29T18:42:10.25Z. Si se deja en blanco, se ajusta</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Disparos</translation>
    </message>
    <message>
        <source>One row for each event whose place is known</source>
        <translation>Una fila por cada evento de posición conocida</translation>
    </message>
    <message>
        <source>The event “%1” is listed twice.</source>
        <translation>El evento «%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>Row %1 has no latitude and longitude.</source>
        <translation>La fila %1 no tiene latitud y longitud.</translation>
    </message>
    <message>
        <source>Row %1 has “%2”, which is not a time such as 2024-06-29T18:42:10.25Z.</source>
        <translation>La fila %1 tiene «%2», que no es una hora como 2024-06-29T18:42:10.25Z.</translation>
    </message>
</context>
<context>
    <name>StackSlices</name>
    <message>
        <source>Stacking the event</source>
        <translation>Apilando el evento</translation>
    </message>
    <message>
        <source>Stacking…</source>
        <translation>Apilando…</translation>
    </message>
    <message>
        <source>The record has nothing to stack for this event.</source>
        <translation>El registro no tiene nada que apilar para este evento.</translation>
    </message>
    <message>
        <source>Choose an event in the table to see its stack.</source>
        <translation>Elija un evento en la tabla para ver su apilado.</translation>
    </message>
    <message>
        <source>The stack needs the project&apos;s recordings, which are not open.</source>
        <translation>El apilado necesita las grabaciones del proyecto, que no están abiertas.</translation>
    </message>
    <message>
        <source>The stack needs receiver positions and a velocity model.</source>
        <translation>El apilado necesita las posiciones de los receptores y un modelo de velocidades.</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Archivos…</translation>
    </message>
    <message>
        <source>miniSEED, SEG-Y, SU, SAC, SEG-2, NumPy, or a project</source>
        <translation>miniSEED, SEG-Y, SU, SAC, SEG-2, NumPy o un proyecto</translation>
    </message>
    <message>
        <source>A folder…</source>
        <translation>Una carpeta…</translation>
    </message>
    <message>
        <source>All of its recordings, as one record</source>
        <translation>Todas sus grabaciones, como un solo registro</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>Pruebe una demostración</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>You can also drop files or folders anywhere on this window.</source>
        <translation>También puede soltar archivos o carpetas en cualquier parte de esta ventana.</translation>
    </message>
    <message>
        <source>Recover weak microseismic events from noise, find them, and check the result.</source>
        <translation>Recupere del ruido eventos microsísmicos débiles, encuéntrelos y compruebe el resultado.</translation>
    </message>
    <message>
        <source>Records and projects that you open will be listed here.</source>
        <translation>Aquí aparecerán los registros y proyectos que abra.</translation>
    </message>
</context>
<context>
    <name>SweepTab</name>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Use the tuned recipe</source>
        <translation>Usar la receta ajustada</translation>
    </message>
    <message>
        <source>The recipe was changed during the search. This replaces it.</source>
        <translation>La receta cambió durante la búsqueda. Esto la sustituye.</translation>
    </message>
    <message>
        <source>not possible</source>
        <translation>no es posible</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Barriendo</translation>
    </message>
    <message>
        <source>The steps changed during the sweep.</source>
        <translation>Los pasos cambiaron durante el barrido.</translation>
    </message>
    <message>
        <source>Best: %1 dB at %2. Click the plot to apply a point.</source>
        <translation>Mejor: %1 dB con %2. Haga clic en el gráfico para aplicar un punto.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Parameter to sweep</source>
        <translation>Parámetro que barrer</translation>
    </message>
    <message>
        <source>The parameter to sweep along its whole range.</source>
        <translation>Parámetro que se barre en todo su intervalo.</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>Segundo parámetro</translation>
    </message>
    <message>
        <source>With a second parameter, every pair of values is tried.</source>
        <translation>Con un segundo parámetro se prueba cada par de valores.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>How many values of each parameter to try.</source>
        <translation>Cuántos valores de cada parámetro probar.</translation>
    </message>
    <message>
        <source>values</source>
        <translation>valores</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Tune all parameters</source>
        <translation>Ajustar todos los parámetros</translation>
    </message>
    <message>
        <source>Nothing else</source>
        <translation>Nada más</translation>
    </message>
    <message>
        <source>The record has not been read yet. Try again when it shows.</source>
        <translation>El registro aún no se ha leído. Vuelva a intentarlo cuando se vea.</translation>
    </message>
    <message>
        <source>Out of date: sweep again</source>
        <translation>Desactualizado: repita el barrido</translation>
    </message>
    <message>
        <source>The method cannot run with %1.</source>
        <translation>El método no puede ejecutarse con %1.</translation>
    </message>
    <message>
        <source>Applied %1: %2 dB.</source>
        <translation>Se aplicó %1: %2 dB.</translation>
    </message>
    <message>
        <source>Apply a point of the sweep</source>
        <translation>Aplicar un punto del barrido</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>No step of the recipe has a numeric parameter to sweep.</source>
        <translation>Ningún paso de la receta tiene un parámetro numérico que barrer.</translation>
    </message>
    <message>
        <source>No step of the recipe has a numeric parameter to tune.</source>
        <translation>Ningún paso de la receta tiene un parámetro numérico que ajustar.</translation>
    </message>
    <message>
        <source>Score each value on the injected event, and plot that.</source>
        <translation>Evalúa cada valor con el evento inyectado y lo representa.</translation>
    </message>
    <message>
        <source>Search for the settings that best recover the injected event, and apply them.</source>
        <translation>Busca los ajustes que mejor recuperan el evento inyectado y los aplica.</translation>
    </message>
    <message>
        <source>Sweep plots how well each value recovers the event of the Injected event tab. Tune searches all parameters by the same score.</source>
        <translation>Barrido representa lo bien que cada valor recupera el evento de la pestaña Evento inyectado. Ajustar busca en todos los parámetros con la misma medida.</translation>
    </message>
    <message>
        <source>Tuned from %1 to %2 dB on the injected event, in %3 runs.</source>
        <translation>Ajustado de %1 a %2 dB con el evento inyectado, en %3 ejecuciones.</translation>
    </message>
    <message>
        <source>None of %2 runs improved on the present %1 dB on the injected event.</source>
        <translation>Ninguna de las %2 ejecuciones mejoró los %1 dB actuales con el evento inyectado.</translation>
    </message>
</context>
<context>
    <name>TrialJob</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop, and leave the recipe as it is.</source>
        <translation>Detiene y deja la receta como está.</translation>
    </message>
</context>
<context>
    <name>TuningCommands</name>
    <message>
        <source>Score the recipe on a known event in this record&apos;s own noise.</source>
        <translation>Evalúa la receta con un evento conocido en el ruido de este registro.</translation>
    </message>
    <message>
        <source>Plot the score against one or two parameters.</source>
        <translation>Representa la evaluación frente a uno o dos parámetros.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Injected event</source>
        <translation>Evento inyectado</translation>
    </message>
    <message>
        <source>Inject an event</source>
        <translation>Inyectar un evento</translation>
    </message>
    <message>
        <source>Search for the settings that best recover an injected event.</source>
        <translation>Busca los ajustes que mejor recuperan un evento inyectado.</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Activity</source>
        <translation>Actividad</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Recuperado</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Waveform of %1</source>
        <translation>Forma de onda de %1</translation>
    </message>
    <message>
        <source>Spectra of %1</source>
        <translation>Espectros de %1</translation>
    </message>
    <message>
        <source>Spectrograms of %1</source>
        <translation>Espectrogramas de %1</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>S/R</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Methods compared</source>
        <translation>Métodos comparados</translation>
    </message>
    <message>
        <source>Detections</source>
        <translation>Detecciones</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>Evento %1</translation>
    </message>
    <message>
        <source>Enlarged receiver</source>
        <translation>Receptor ampliado</translation>
    </message>
    <message>
        <source>Particle motion</source>
        <translation>Movimiento de partícula</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Wadati plot</source>
        <translation>Diagrama de Wadati</translation>
    </message>
    <message>
        <source>The view “%1” has nothing to show.</source>
        <translation>La vista «%1» no tiene nada que mostrar.</translation>
    </message>
    <message>
        <source>There is no view &apos;%1&apos; of this data. Choose from: %2.</source>
        <translation>No hay una vista &apos;%1&apos; de estos datos. Elija entre: %2.</translation>
    </message>
    <message>
        <source>There is no view &apos;%1&apos;. Choose from: %2.</source>
        <translation>No existe la vista &apos;%1&apos;. Elija entre: %2.</translation>
    </message>
    <message>
        <source>Injected event</source>
        <translation>Evento inyectado</translation>
    </message>
</context>
<context>
    <name>WadatiPlot</name>
    <message>
        <source>P after the first P (s)</source>
        <translation>P tras la primera P (s)</translation>
    </message>
    <message>
        <source>S − P (s)</source>
        <translation>S − P (s)</translation>
    </message>
    <message>
        <source>The Wadati plot shows the chosen event&apos;s stations that have both P and S.</source>
        <translation>El diagrama de Wadati muestra las estaciones del evento elegido que tienen P y S.</translation>
    </message>
    <message>
        <source>Vp/Vs %1, rms %2 ms</source>
        <translation>Vp/Vs %1, rms %2 ms</translation>
    </message>
</context>
<context>
    <name>WindowWords</name>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Give it as %1 in the import options.</source>
        <translation>Indíquela como %1 en las opciones de importación.</translation>
    </message>
    <message>
        <source>In the import options, keep one with %1, or bring them all to one with %2.</source>
        <translation>En las opciones de importación, quédese con una mediante %1, o iguálelas con %2.</translation>
    </message>
    <message>
        <source>%1 in File ▸ Change import options interpolates them instead.</source>
        <translation>%1, en Archivo ▸ Cambiar las opciones de importación, las interpola.</translation>
    </message>
    <message>
        <source>%1 in File ▸ Change import options opens one alone.</source>
        <translation>%1, en Archivo ▸ Cambiar las opciones de importación, abre uno solo.</translation>
    </message>
    <message>
        <source>Take a part with %1 and %2, %3 or %4 in the import options.</source>
        <translation>Tome una parte con %1 y %2, %3 o %4 en las opciones de importación.</translation>
    </message>
    <message>
        <source>Take a part with %1 and %2, or %3, in File ▸ Change import options.</source>
        <translation>Tome una parte con %1 y %2, o %3, en Archivo ▸ Cambiar las opciones de importación.</translation>
    </message>
    <message>
        <source>Say how its traces form receivers with %1 and %2 in the import options.</source>
        <translation>Indique cómo forman receptores sus trazas con %1 y %2 en las opciones de importación.</translation>
    </message>
    <message>
        <source>Say how many make a record with %1 in the import options.</source>
        <translation>Indique cuántas forman un registro con %1 en las opciones de importación.</translation>
    </message>
    <message>
        <source>Or choose %1 in the import options.</source>
        <translation>O elija %1 en las opciones de importación.</translation>
    </message>
    <message>
        <source>Choose another name, or save again and agree to replace it.</source>
        <translation>Elija otro nombre, o guarde de nuevo y acepte reemplazarlo.</translation>
    </message>
    <message>
        <source>Start the batch again with “Discard an earlier batch” ticked.</source>
        <translation>Empiece el lote de nuevo con «Descartar un lote anterior» marcado.</translation>
    </message>
    <message>
        <source>Choose another folder, or start again with “Discard an earlier batch” ticked.</source>
        <translation>Elija otra carpeta o empiece de nuevo con «Descartar un lote anterior» marcado.</translation>
    </message>
    <message>
        <source>Restore it, choose another folder, or start again with “Discard an earlier batch” ticked.</source>
        <translation>Restáurelo, elija otra carpeta o empiece de nuevo con «Descartar un lote anterior» marcado.</translation>
    </message>
    <message>
        <source>To put them where they belong, choose Events ▸ Load receiver positions with a table in latitude and longitude.</source>
        <translation>Para llevarlas a su sitio, elija Eventos ▸ Cargar posiciones de receptores con una tabla en latitud y longitud.</translation>
    </message>
    <message>
        <source>First locate the local ones in a project of their own, after Events ▸ Load receiver positions with a table in latitude and longitude.</source>
        <translation>Localice antes los locales en un proyecto propio, tras Eventos ▸ Cargar posiciones de receptores con una tabla en latitud y longitud.</translation>
    </message>
</context>
<context>
    <name>undertone::ChannelState</name>
    <message>
        <source>Channels are as you left them: %1 muted and %2 flipped. Edit &gt; Restore all channels reads the files as they are.</source>
        <translation>Los canales están como los dejó: %1 silenciados y %2 invertidos. Editar &gt; Restaurar todos los canales lee los archivos tal cual.</translation>
    </message>
</context>
<context>
    <name>undertone::ChannelTable</name>
    <message>
        <source>gaps</source>
        <translation>huecos</translation>
    </message>
    <message>
        <source>good</source>
        <translation>bien</translation>
    </message>
    <message>
        <source>noisy</source>
        <translation>ruidoso</translation>
    </message>
    <message>
        <source>spiky</source>
        <translation>picos</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>saturado</translation>
    </message>
    <message>
        <source>dead</source>
        <translation>muerto</translation>
    </message>
    <message>
        <source>Spikes: %1</source>
        <translation>Picos: %1</translation>
    </message>
    <message>
        <source>Clipped samples: %1</source>
        <translation>Muestras saturadas: %1</translation>
    </message>
    <message>
        <source>Missing: %1%</source>
        <translation>Falta: %1 %</translation>
    </message>
    <message>
        <source>%1 dead</source>
        <translation>muertos: %1</translation>
    </message>
    <message>
        <source>%1 clipped</source>
        <translation>saturados: %1</translation>
    </message>
    <message>
        <source>%1 spiky</source>
        <translation>con picos: %1</translation>
    </message>
    <message>
        <source>%1 noisy</source>
        <translation>ruidosos: %1</translation>
    </message>
    <message>
        <source>No faults found</source>
        <translation>No se hallaron fallos</translation>
    </message>
    <message>
        <source>%1 muted</source>
        <translation>silenciados: %1</translation>
    </message>
    <message>
        <source>%1 flipped</source>
        <translation>invertidos: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Sil.</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Inv.</translation>
    </message>
    <message>
        <source>The receiver and its component</source>
        <translation>El receptor y su componente</translation>
    </message>
    <message>
        <source>Methods and detectors treat a muted channel as dead.</source>
        <translation>Los métodos y detectores tratan un canal silenciado como muerto.</translation>
    </message>
    <message>
        <source>A flipped channel is read with the opposite sign.</source>
        <translation>Un canal invertido se lee con el signo opuesto.</translation>
    </message>
    <message>
        <source>East %1 m, north %2 m, depth %3 m</source>
        <translation>Este %1 m, norte %2 m, profundidad %3 m</translation>
    </message>
    <message>
        <source>Azimuth %1°, dip %2°</source>
        <translation>Acimut %1°, inclinación %2°</translation>
    </message>
    <message>
        <source>Noise level: %1 times that of its neighbours</source>
        <translation>Nivel de ruido: %1 veces el de sus vecinos</translation>
    </message>
    <message>
        <source>Judged on the data around the visible time window. Point at a row for the numbers.</source>
        <translation>Se juzga con los datos en torno a la ventana de tiempo visible. Apunte a una fila para ver las cifras.</translation>
    </message>
</context>
<context>
    <name>undertone::DetailTabs</name>
    <message>
        <source>Plotting</source>
        <translation>Dibujando</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Traza</translation>
    </message>
    <message>
        <source>The selected trace and its spectra. Click a section to select another.</source>
        <translation>La traza seleccionada y sus espectros. Haga clic en una sección para elegir otra.</translation>
    </message>
    <message>
        <source>Spectrograms</source>
        <translation>Espectrogramas</translation>
    </message>
    <message>
        <source>The selected trace in time and frequency.</source>
        <translation>La traza seleccionada en tiempo y frecuencia.</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>S/R</translation>
    </message>
    <message>
        <source>The selected trace</source>
        <translation>La traza seleccionada</translation>
    </message>
    <message>
        <source>This is plotted once there is a result.</source>
        <translation>Se dibujará cuando haya un resultado.</translation>
    </message>
    <message>
        <source>All plots</source>
        <translation>Todos los gráficos</translation>
    </message>
    <message>
        <source>Each channel&apos;s signal-to-noise ratio, before the recipe and after each step.</source>
        <translation>Relación señal-ruido de cada canal, antes de la receta y tras cada paso.</translation>
    </message>
</context>
<context>
    <name>undertone::DetectionOverview</name>
    <message>
        <source>Score</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ≥ %2 finds %3</source>
        <translation>%1 ≥ %2 encuentra %3</translation>
    </message>
    <message>
        <source>%1 · false alarms an hour: %2</source>
        <translation>%1 · falsas alarmas por hora: %2</translation>
    </message>
</context>
<context>
    <name>undertone::DiagnosticView</name>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Scroll through the panels of this plot.</source>
        <translation>Recorre los paneles de este gráfico.</translation>
    </message>
</context>
<context>
    <name>undertone::EventLoader</name>
    <message>
        <source>This event lies outside the record.</source>
        <translation>Este evento queda fuera del registro.</translation>
    </message>
    <message>
        <source>Reading the event</source>
        <translation>Cargando el evento</translation>
    </message>
    <message>
        <source>Cancelled. Choose another event or view to read again.</source>
        <translation>Cancelado. Elija otro evento u otra vista para leer de nuevo.</translation>
    </message>
</context>
<context>
    <name>undertone::EventMap</name>
    <message>
        <source>Rms residual (ms)</source>
        <translation>Residuo rms (ms)</translation>
    </message>
    <message>
        <source>Location error (m)</source>
        <translation>Error de localización (m)</translation>
    </message>
    <message>
        <source>Relative magnitude</source>
        <translation>Magnitud relativa</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>Profundidad (m)</translation>
    </message>
    <message>
        <source>Days after %1</source>
        <translation>Días desde %1</translation>
    </message>
    <message>
        <source>Hours after %1</source>
        <translation>Horas desde %1</translation>
    </message>
    <message>
        <source>Minutes after %1</source>
        <translation>Minutos desde %1</translation>
    </message>
    <message>
        <source>Seconds after %1</source>
        <translation>Segundos desde %1</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Looking north</source>
        <translation>Mirando al norte</translation>
    </message>
    <message>
        <source>Looking west</source>
        <translation>Mirando al oeste</translation>
    </message>
    <message>
        <source>Wadati plot</source>
        <translation>Diagrama de Wadati</translation>
    </message>
    <message>
        <source>Plan, about %1°, %2°</source>
        <translation>Planta, en torno a %1°, %2°</translation>
    </message>
</context>
<context>
    <name>undertone::EventPanel</name>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptado</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>Not rejected</source>
        <translation>No rechazados</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>List only the events with this status</source>
        <translation>Muestra solo los eventos con este estado</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>A note on the current event</source>
        <translation>Una nota sobre el evento actual</translation>
    </message>
    <message>
        <source>Mark as new</source>
        <translation>Marcar como nuevo</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>That was the last event in the table.</source>
        <translation>Era el último evento de la tabla.</translation>
    </message>
    <message>
        <source>Delete events</source>
        <translation>Borrar eventos</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Click a heading to sort. Enter shows the event in the Review workspace.</source>
        <translation>Haga clic en un encabezado para ordenar. Intro muestra el evento en el espacio Revisar.</translation>
    </message>
    <message>
        <source>No events yet. Choose Events ▸ Detect, or import some.</source>
        <translation>Aún no hay eventos. Elija Eventos ▸ Detectar, o impórtelos.</translation>
    </message>
    <message>
        <source>Stored as a draft</source>
        <translation>Guardado como borrador</translation>
    </message>
    <message>
        <source>%1 of %2 listed, %3 new</source>
        <translation>%1 de %2 en la lista, nuevos: %3</translation>
    </message>
    <message>
        <source>%1, read-only</source>
        <translation>%1, solo lectura</translation>
    </message>
    <message>
        <source>Storing “%1”…</source>
        <translation>Guardando «%1»…</translation>
    </message>
    <message>
        <source>Wait until “%1” is stored.</source>
        <translation>Espere a que se guarde «%1».</translation>
    </message>
    <message>
        <source>Filter: text, quality&lt;D score&gt;5</source>
        <translation>Filtro: texto, quality&lt;D score&gt;5</translation>
    </message>
    <message>
        <source>Words of the name or comment, and bounds on quality, score, picks, rms, error, depth, mag or false (alarms an hour), as in quality&lt;=B false&lt;0.1 rms&lt;2</source>
        <translation>Palabras del nombre o del comentario, y límites de quality, score, picks, rms, error, depth, mag o false (falsas alarmas por hora), como en quality&lt;=B false&lt;0.1 rms&lt;2</translation>
    </message>
</context>
<context>
    <name>undertone::FigureForm</name>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>ppp</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>&amp;Letter the panels</source>
        <translation>&amp;Rotular los paneles</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>The width of the whole figure on paper.</source>
        <translation>Anchura de toda la figura en papel.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>The height of the whole figure on paper.</source>
        <translation>Altura de toda la figura en papel.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Tamaño de letra</translation>
    </message>
    <message>
        <source>The size of the axes&apos; text. Lines and symbols grow with it.</source>
        <translation>Tamaño del texto de los ejes. Las líneas y los símbolos crecen con él.</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Panels in a row</source>
        <translation>Paneles por fila</translation>
    </message>
    <message>
        <source>Automatic keeps related views side by side.</source>
        <translation>El automático mantiene juntas las vistas relacionadas.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Plain text above the panels.</source>
        <translation>Texto sin formato sobre los paneles.</translation>
    </message>
    <message>
        <source>Letter the panels</source>
        <translation>Rotular los paneles</translation>
    </message>
    <message>
        <source>Mark several panels (a), (b) and so on.</source>
        <translation>Marca varios paneles con (a), (b), etc.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Escala de grises</translation>
    </message>
    <message>
        <source>Colour or greys on white, whatever the screen&apos;s theme.</source>
        <translation>Color o grises sobre blanco, sea cual sea el tema de la pantalla.</translation>
    </message>
    <message>
        <source>A common figure size, with a font size to suit it.</source>
        <translation>Un tamaño habitual, con una letra acorde.</translation>
    </message>
    <message>
        <source>The resolution of a PNG or a copied image. In a PDF or SVG, the highest resolution of the colour displays.</source>
        <translation>Resolución de un PNG o de una imagen copiada. En PDF o SVG, la resolución máxima de las imágenes en color.</translation>
    </message>
</context>
<context>
    <name>undertone::ImportForm</name>
    <message>
        <source>Groups of options</source>
        <translation>Grupos de opciones</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Elegir un archivo…</translation>
    </message>
    <message>
        <source>Choose a table of stations, or StationXML.</source>
        <translation>Elija una tabla de estaciones o StationXML.</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
</context>
<context>
    <name>undertone::ParameterPanel</name>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Show or hide the parameters that seldom need a change.</source>
        <translation>Muestra u oculta los parámetros que rara vez hay que cambiar.</translation>
    </message>
</context>
<context>
    <name>undertone::PickEditor</name>
    <message>
        <source>Move pick</source>
        <translation>Mover lectura</translation>
    </message>
    <message>
        <source>Pick %1</source>
        <translation>Leer %1</translation>
    </message>
    <message>
        <source>A manual pick is never picked again. Delete it first.</source>
        <translation>Una lectura manual nunca se repite. Bórrela primero.</translation>
    </message>
    <message>
        <source>Pick onset</source>
        <translation>Leer el inicio</translation>
    </message>
    <message>
        <source>There is no clear onset near the cursor.</source>
        <translation>No hay un inicio claro cerca del cursor.</translation>
    </message>
    <message>
        <source>Set polarity</source>
        <translation>Fijar la polaridad</translation>
    </message>
    <message>
        <source>Delete pick</source>
        <translation>Borrar lectura</translation>
    </message>
    <message>
        <source>This receiver has no such pick.</source>
        <translation>Este receptor no tiene esa lectura.</translation>
    </message>
    <message>
        <source>Press F1 for P or F2 for S first.</source>
        <translation>Pulse primero F1 para P o F2 para S.</translation>
    </message>
    <message>
        <source>Unmark outlier</source>
        <translation>Desmarcar como atípica</translation>
    </message>
    <message>
        <source>Mark outlier</source>
        <translation>Marcar como atípica</translation>
    </message>
</context>
<context>
    <name>undertone::Preview</name>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Denoising</source>
        <translation>Filtrando</translation>
    </message>
    <message>
        <source>Denoising with the pinned recipe</source>
        <translation>Filtrando con la receta fijada</translation>
    </message>
</context>
<context>
    <name>undertone::ProjectState</name>
    <message>
        <source>Open a recording or a project first.</source>
        <translation>Abra primero una grabación o un proyecto.</translation>
    </message>
    <message>
        <source>Save project as</source>
        <translation>Guardar proyecto como</translation>
    </message>
</context>
<context>
    <name>undertone::RecipeState</name>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>undertone::RecordOverview</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Sampled</source>
        <translation>Muestreado</translation>
    </message>
</context>
<context>
    <name>undertone::SectionPlot</name>
    <message>
        <source>Amplitude (as recorded)</source>
        <translation>Amplitud (registrada)</translation>
    </message>
    <message>
        <source>Amplitude (normalised)</source>
        <translation>Amplitud (normalizada)</translation>
    </message>
</context>
<context>
    <name>undertone::SectionsView</name>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Scroll through the record.</source>
        <translation>Recorre el registro.</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>hueco</translation>
    </message>
    <message>
        <source>amplitude %1</source>
        <translation>amplitud %1</translation>
    </message>
</context>
<context>
    <name>undertone::Workbench</name>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>Freeing memory</source>
        <translation>Liberando memoria</translation>
    </message>
    <message>
        <source>Import options…</source>
        <translation>Opciones de importación…</translation>
    </message>
    <message>
        <source>Open these files with other options.</source>
        <translation>Abrir estos archivos con otras opciones.</translation>
    </message>
</context>
</TS>
