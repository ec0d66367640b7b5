<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>AircraftCharts</name>
    <message>
        <source>Flight hours</source>
        <translation>Horas de vuelo</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparación</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Inspección</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Volado</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>This mission</source>
        <translation>Esta misión</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation>Curva de diseño</translation>
    </message>
    <message>
        <source>Inspect at %1</source>
        <translation>Inspeccionar al llegar a %1</translation>
    </message>
    <message>
        <source>Final size %1</source>
        <translation>Tamaño final %1</translation>
    </message>
    <message>
        <source>K_max</source>
        <translation>K_max</translation>
    </message>
    <message>
        <source>Each load</source>
        <translation>Cada carga</translation>
    </message>
    <message>
        <source>At the check stress</source>
        <translation>Al esfuerzo de verificación</translation>
    </message>
    <message>
        <source>Toughness %1</source>
        <translation>Resist. a la fractura %1</translation>
    </message>
    <message>
        <source>S_op</source>
        <translation>S_op</translation>
    </message>
    <message>
        <source>Life used</source>
        <translation>Vida usada</translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation>Vida usada (%)</translation>
    </message>
    <message>
        <source>End of life, %1</source>
        <translation>Fin de vida, %1</translation>
    </message>
    <message>
        <source>Other part</source>
        <translation>Otra pieza</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation>Tamaño crítico %1</translation>
    </message>
    <message>
        <source>Toughness while part-through %1</source>
        <translation>Tenacidad mientras no es pasante %1</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Design curve: %1</source>
        <translation>Curva de diseño: %1</translation>
    </message>
</context>
<context>
    <name>AllocationWording</name>
    <message>
        <source>Due for inspection, with no hangar place in time: %1.</source>
        <translation>Con inspección por vencer y sin lugar en el hangar a tiempo: %1.</translation>
    </message>
    <message>
        <source>Would be refused, or would still pass an inspection: %1.</source>
        <translation>Se rechazaría, o aun así se sobrepasaría una inspección: %1.</translation>
    </message>
    <message>
        <source>Without this mission type: %1.</source>
        <translation>Sin este tipo de misión: %1.</translation>
    </message>
    <message>
        <source>Would spoil a later plan: %1.</source>
        <translation>Invalidaría un plan posterior: %1.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>La flota aún no tiene aviones.</translation>
    </message>
    <message>
        <source>Left out, since flying it would cost another mission or an inspection.</source>
        <translation>Queda fuera, porque volarla costaría otra misión o una inspección.</translation>
    </message>
    <message>
        <source>Its pinned tail cannot fly it.</source>
        <translation>El avión fijado no puede volarla.</translation>
    </message>
    <message>
        <source>No tail can fly it.</source>
        <translation>Ningún avión puede volarla.</translation>
    </message>
    <message>
        <source>Free, and needs no inspection first.</source>
        <translation>Está libre y no necesita inspección previa.</translation>
    </message>
    <message>
        <source>Its date is already past.</source>
        <translation>Su fecha ya pasó.</translation>
    </message>
    <message>
        <source>Then %1 are left to its next action.</source>
        <translation>Después, su próxima acción queda a %1.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Misión</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>%1 (pinned)</source>
        <translation>%1 (fijado)</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Sin asignar</translation>
    </message>
    <message>
        <source>No other choice of tails is better.</source>
        <translation>Ninguna otra elección de aviones es mejor.</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Must not fly, for the reasons on the Fleet screen: %1.</source>
        <translation>No deben volar, por los motivos de la pantalla Flota: %1.</translation>
    </message>
    <message>
        <source>Busy then: %1.</source>
        <translation>Ocupados a esa hora: %1.</translation>
    </message>
    <message>
        <source>In the hangar: %1.</source>
        <translation>En el hangar: %1.</translation>
    </message>
    <message>
        <source>First, on %1: %2.</source>
        <translation>Antes, el %1: %2.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>Tasks added: %1.</source>
        <translation>Tareas agregadas: %1.</translation>
    </message>
    <message>
        <source>The most worn tail, %1, uses %2 of its life, against %3 if the tails took turns.</source>
        <translation>El avión más gastado, %1, consume %2 de su vida, frente a %3 si se turnaran.</translation>
    </message>
    <message>
        <source>Taking turns would place %1, with inspections: %2.</source>
        <translation>Por turnos se asignarían %1, con inspecciones: %2.</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Ocupado</translation>
    </message>
    <message>
        <source>That tail is flying, being turned round or being inspected then.</source>
        <translation>A esa hora ese avión está volando, en preparación o en inspección.</translation>
    </message>
    <message>
        <source>Spoils a plan</source>
        <translation>Estropea un plan</translation>
    </message>
    <message>
        <source>Later sorties that would then pass a limit: %1.</source>
        <translation>Vuelos posteriores que superarían un límite: %1.</translation>
    </message>
    <message>
        <source>Check the hours of these before they fly: %1.</source>
        <translation>Verifique las horas de estos antes de que vuelen: %1.</translation>
    </message>
    <message>
        <source>Of another aircraft type: %1.</source>
        <translation>De otro tipo de avión: %1.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source>Sorties of %1 given to other tails: %2 of %3.</source>
        <translation>Vuelos de %1 pasados a otros aviones: %2 de %3.</translation>
    </message>
    <message>
        <source>Inspections and tasks added: %1.</source>
        <translation>Inspecciones y tareas agregadas: %1.</translation>
    </message>
    <message>
        <source>No other tail of its type can take the rest. Move them, or remove them.</source>
        <translation>Ningún otro avión de su tipo puede tomar el resto. Muévalos o elimínelos.</translation>
    </message>
    <message>
        <source>Placed: %1 of %2. Structural inspections added: %3.</source>
        <translation>Asignadas: %1 de %2. Inspecciones estructurales agregadas: %3.</translation>
    </message>
</context>
<context>
    <name>AuditView</name>
    <message>
        <source>Audit trail</source>
        <translation>Registro de auditoría</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Aún no se ha cambiado nada.</translation>
    </message>
    <message>
        <source>What the chosen row changed</source>
        <translation>Lo que cambió la fila elegida</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>All tails</source>
        <translation>Todos los aviones</translation>
    </message>
    <message>
        <source>Kind of action</source>
        <translation>Clase de acción</translation>
    </message>
    <message>
        <source>All actions</source>
        <translation>Todas las acciones</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search by a word, a name or a date</source>
        <translation>Buscar por una palabra, un nombre o una fecha</translation>
    </message>
    <message>
        <source>Select a row to see what it changed.</source>
        <translation>Seleccione una fila para ver qué cambió.</translation>
    </message>
    <message>
        <source>The whole file was put back to this backup.</source>
        <translation>Todo el archivo se devolvió a este respaldo.</translation>
    </message>
</context>
<context>
    <name>BaselineDialogs</name>
    <message>
        <source>Adopt a baseline – %1</source>
        <translation>Adoptar una línea base – %1</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Adoptar</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 of its design severity</source>
        <translation>%1, de %2 a %3 de su severidad de diseño</translation>
    </message>
    <message>
        <source>What the baseline changes</source>
        <translation>Lo que cambia la línea base</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Ingeniero</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>The baseline is adopted.</source>
        <translation>La línea base está adoptada.</translation>
    </message>
    <message>
        <source>Save as a mission type</source>
        <translation>Guardar como tipo de misión</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>The new mission type has the measured loads as its baseline, and the rest of the one that was flown.</source>
        <translation>El nuevo tipo de misión tiene las cargas medidas como línea base, y lo demás del que se voló.</translation>
    </message>
    <message>
        <source>&amp;Measured as</source>
        <translation>&amp;Medido como</translation>
    </message>
    <message>
        <source>&amp;Identifier of the new one</source>
        <translation>&amp;Identificador del nuevo</translation>
    </message>
</context>
<context>
    <name>Bundled</name>
    <message>
        <source>Comet window</source>
        <translation>Ventana del Comet</translation>
    </message>
    <message>
        <source>The pressure cabin&apos;s window corner as an edge crack, after Alvarez 2020.</source>
        <translation>La esquina de la ventana de la cabina presurizada como grieta de borde, según Alvarez 2020.</translation>
    </message>
    <message>
        <source>Fuselage bounds</source>
        <translation>Cotas en un fuselaje</translation>
    </message>
    <message>
        <source>Fast Crack Bounds on a fuselage skin, after Boneschi.</source>
        <translation>Fast Crack Bounds en el revestimiento de un fuselaje, según Boneschi.</translation>
    </message>
    <message>
        <source>Agricultural mission (synthetic)</source>
        <translation>Misión agrícola (sintética)</translation>
    </message>
    <message>
        <source>Synthetic: the wing, the fitting&apos;s stresses and the flight are all made up. The flight has 40 passes and 4 obstacles in 30 minutes, as Liberatto et al. describe. It is not their model, and not data for any aircraft.</source>
        <translation>Sintético: el ala, los esfuerzos del herraje y el vuelo son inventados. El vuelo tiene 40 pasadas y 4 obstáculos en 30 minutos, como describen Liberatto et al. No es su modelo ni son datos de ningún avión.</translation>
    </message>
    <message>
        <source>Ordered loads</source>
        <translation>Cargas ordenadas</translation>
    </message>
    <message>
        <source>The trainer&apos;s upper edge over 756 h of TRA with overload memory, after Godoy 2011, §6.6. Loads rarer than once in a mission are left out.</source>
        <translation>El borde superior del entrenador durante 756 h de TRA con memoria de sobrecarga, según Godoy 2011, §6.6. Se omiten las cargas que ocurren menos de una vez por misión.</translation>
    </message>
    <message>
        <source>Random loads</source>
        <translation>Cargas aleatorias</translation>
    </message>
    <message>
        <source>One overload</source>
        <translation>Una sobrecarga</translation>
    </message>
    <message>
        <source>One cycle at twice the stress, with generalised Willenborg retardation. The constants are illustrative.</source>
        <translation>Un ciclo al doble del esfuerzo, con retardo de Willenborg generalizado. Las constantes son ilustrativas.</translation>
    </message>
    <message>
        <source>No overload</source>
        <translation>Sin sobrecarga</translation>
    </message>
    <message>
        <source>The same part without the overload.</source>
        <translation>La misma pieza sin la sobrecarga.</translation>
    </message>
    <message>
        <source>Trainer, as published</source>
        <translation>Entrenador, según lo publicado</translation>
    </message>
    <message>
        <source>A worked example from a thesis, not approved data.</source>
        <translation>Un ejemplo resuelto de una tesis; no son datos aprobados.</translation>
    </message>
    <message>
        <source>upper edge</source>
        <translation>borde superior</translation>
    </message>
    <message>
        <source>lower edge</source>
        <translation>borde inferior</translation>
    </message>
    <message>
        <source>Instruction manoeuvres</source>
        <translation>Maniobras de instrucción</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>Ground-air-ground</source>
        <translation>Tierra-aire-tierra</translation>
    </message>
    <message>
        <source>Mild acrobatics</source>
        <translation>Acrobacia suave</translation>
    </message>
    <message>
        <source>Taxiing</source>
        <translation>Rodaje</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Formation</source>
        <translation>Formación</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navegación</translation>
    </message>
    <message>
        <source>Trainer</source>
        <translation>Entrenador</translation>
    </message>
    <message>
        <source>Law: Godoy 2011, §6.2. The yield strength is assumed, and so is the toughness: twice the plane-strain 33 ksi√in, for thin sheet.</source>
        <translation>Ley: Godoy 2011, §6.2. El esfuerzo de fluencia es supuesto, y también la resistencia a la fractura: el doble de los 33 ksi√in de deformación plana, por ser lámina delgada.</translation>
    </message>
    <message>
        <source>Godoy 2011, §6.2, for the law and for the toughness, which is a plane-strain value.</source>
        <translation>Godoy 2011, §6.2, para la ley y para la resistencia a la fractura, que es un valor de deformación plana.</translation>
    </message>
    <message>
        <source>Fitted with Sparwatch to 34 of the panels measured by Virkler, Hillberry and Goel, for ΔK from 8 to 26 MPa√m. The test conditions are as commonly quoted.</source>
        <translation>Ajustada con Sparwatch a 34 de los paneles medidos por Virkler, Hillberry y Goel, para ΔK de 8 a 26 MPa√m. Las condiciones de ensayo son las que se citan habitualmente.</translation>
    </message>
    <message>
        <source>Godoy 2011, Universidad de Chile: chapters 4 to 7 and appendix B.</source>
        <translation>Godoy 2011, Universidad de Chile: capítulos 4 a 7 y anexo B.</translation>
    </message>
    <message>
        <source>The upper edge of the cut-out in the wing rib at the forward fitting; Al 2024-T3, 2 mm</source>
        <translation>El borde superior del recorte de la costilla del ala en el herraje delantero; Al 2024-T3, 2 mm</translation>
    </message>
    <message>
        <source>Law and toughness: Godoy 2011, §6.2. The yield strength is assumed.</source>
        <translation>Ley y resistencia a la fractura: Godoy 2011, §6.2. El esfuerzo de fluencia es supuesto.</translation>
    </message>
    <message>
        <source>The lower edge of the cut-out in the wing rib at the forward fitting; Al 2024-T3, 2 mm</source>
        <translation>El borde inferior del recorte de la costilla del ala en el herraje delantero; Al 2024-T3, 2 mm</translation>
    </message>
    <message>
        <source>Godoy 2011, Universidad de Chile: chapters 4 to 7 and appendix B. Detectable sizes: ECSS-E-ST-32-01C, table 10-1, for 2 mm at a hole under factory conditions, read second-hand.</source>
        <translation>Godoy 2011, Universidad de Chile: capítulos 4 a 7 y anexo B. Tamaños detectables: ECSS-E-ST-32-01C, tabla 10-1, para 2 mm junto a un agujero en condiciones de fábrica, leídos de segunda mano.</translation>
    </message>
    <message>
        <source>Light trainer</source>
        <translation>Entrenador ligero</translation>
    </message>
    <message>
        <source>An illustration, and no real aircraft. Not approved data.</source>
        <translation>Una ilustración, no un avión real. No son datos aprobados.</translation>
    </message>
    <message>
        <source>Sourced: the limit load factors and the syllabus (Godoy 2011). Assumed: the threshold and repeat factors, and the service life. Each part names its own sources.</source>
        <translation>Con fuente: los factores de carga límite y el programa de instrucción (Godoy 2011). Supuestos: los factores de umbral y de repetición, y la vida de servicio. Cada parte cita sus propias fuentes.</translation>
    </message>
    <message>
        <source>spar cap</source>
        <translation>cordón del larguero</translation>
    </message>
    <message>
        <source>A fastener hole in the lower cap of the wing spar</source>
        <translation>Un agujero de remache en el cordón inferior del larguero del ala</translation>
    </message>
    <message>
        <source>Assumed: the dimensions, the stresses, the bearing ratio and the initial crack. Sourced: the material, and the detectable sizes (ECSS-E-ST-32-01C, table 10-1, read second-hand).</source>
        <translation>Supuestos: las dimensiones, los esfuerzos, la razón de aplastamiento y la grieta inicial. Con fuente: el material y los tamaños detectables (ECSS-E-ST-32-01C, tabla 10-1, leída de segunda mano).</translation>
    </message>
    <message>
        <source>wing lug</source>
        <translation>orejeta del ala</translation>
    </message>
    <message>
        <source>The lower wing attach lug. Its stresses are bearing stresses</source>
        <translation>La orejeta inferior de unión del ala. Sus esfuerzos son de aplastamiento</translation>
    </message>
    <message>
        <source>Assumed: the dimensions, the stresses and the initial crack. Sourced: the material, and the detectable sizes (ECSS-E-ST-32-01C, table 10-1, read second-hand).</source>
        <translation>Supuestos: las dimensiones, los esfuerzos y la grieta inicial. Con fuente: el material y los tamaños detectables (ECSS-E-ST-32-01C, tabla 10-1, leída de segunda mano).</translation>
    </message>
    <message>
        <source>wing skin</source>
        <translation>revestimiento del ala</translation>
    </message>
    <message>
        <source>An open drain hole in the lower wing skin</source>
        <translation>Un agujero de drenaje abierto en el revestimiento inferior del ala</translation>
    </message>
    <message>
        <source>TRA manoeuvres</source>
        <translation>Maniobras de TRA</translation>
    </message>
    <message>
        <source>Sourced: the instruction manoeuvres of Godoy 2011. Assumed: their severity.</source>
        <translation>Con fuente: las maniobras de instrucción de Godoy 2011. Supuesta: su severidad.</translation>
    </message>
    <message>
        <source>FOR manoeuvres</source>
        <translation>Maniobras de FOR</translation>
    </message>
    <message>
        <source>NAV manoeuvres</source>
        <translation>Maniobras de NAV</translation>
    </message>
    <message>
        <source>Sourced: the gusts and the limit gust of Godoy 2011.</source>
        <translation>Con fuente: las ráfagas y la ráfaga límite de Godoy 2011.</translation>
    </message>
    <message>
        <source>Sourced: the sink speeds of Godoy 2011. Assumed: the load factor that they give.</source>
        <translation>Con fuente: las velocidades de descenso de Godoy 2011. Supuesto: el factor de carga que producen.</translation>
    </message>
    <message>
        <source>TRA ground-air-ground</source>
        <translation>Tierra-aire-tierra de TRA</translation>
    </message>
    <message>
        <source>Worked out from the mission type&apos;s other spectra. Assumed: one for each landing.</source>
        <translation>Se calcula con los demás espectros del tipo de misión. Supuesto: uno por aterrizaje.</translation>
    </message>
    <message>
        <source>FOR ground-air-ground</source>
        <translation>Tierra-aire-tierra de FOR</translation>
    </message>
    <message>
        <source>NAV ground-air-ground</source>
        <translation>Tierra-aire-tierra de NAV</translation>
    </message>
    <message>
        <source>Sourced: the hours and landings of a flight (Godoy 2011).</source>
        <translation>Con fuente: las horas y los aterrizajes de un vuelo (Godoy 2011).</translation>
    </message>
    <message>
        <source>DOT/FAA/AR-05/15 (Forman et al. 2005), read second-hand in DAMOCLES. A fit to typical test data, for this product form and direction only. It is no design allowable.</source>
        <translation>DOT/FAA/AR-05/15 (Forman et al. 2005), leído de segunda mano en DAMOCLES. Un ajuste a ensayos típicos, solo para esta forma de producto y dirección. No es un valor admisible de diseño.</translation>
    </message>
    <message>
        <source>C, m, q and the toughness of DOT/FAA/AR-05/15 (Forman et al. 2005), read second-hand in DAMOCLES, without the threshold. Use it with Newman&apos;s closure at α = 2. It is no design allowable.</source>
        <translation>C, m, q y la resistencia a la fractura de DOT/FAA/AR-05/15 (Forman et al. 2005), leídos de segunda mano en DAMOCLES, sin el umbral. Úselo con el cierre de Newman y α = 2. No es un valor admisible de diseño.</translation>
    </message>
    <message>
        <source>Schwarmann 1986, read second-hand in Easigrow&apos;s list. It gives no thickness or strength, and Forman&apos;s Kc is a fitted constant: give the part&apos;s toughness and yield strength.</source>
        <translation>Schwarmann 1986, leído de segunda mano en la lista de Easigrow. No da espesor ni resistencia, y el Kc de Forman es una constante de ajuste: indique la resistencia a la fractura y el límite de fluencia de la pieza.</translation>
    </message>
    <message>
        <source>Tasks only</source>
        <translation>Solo tareas</translation>
    </message>
    <message>
        <source>No structure is tracked. The aircraft is held to its tasks, components and defects.</source>
        <translation>No se sigue la estructura. La aeronave se rige por sus tareas, componentes y defectos.</translation>
    </message>
    <message>
        <source>Sourced: the limit load factors of the normal category (14 CFR 23.337, before 2017). Assumed: the length and the landings of each mission type, which serve only where a sortie gives none.</source>
        <translation>Con fuente: los factores de carga límite de la categoría normal (14 CFR 23.337, antes de 2017). Supuestos: la duración y los aterrizajes de cada tipo de misión, que solo se usan cuando un vuelo no los indica.</translation>
    </message>
    <message>
        <source>NASGRO constants, read second-hand in the SCT-CG1 calculator. A fit to typical test data, for this product form and direction only. It is no design allowable.</source>
        <translation>Constantes de NASGRO, leídas de segunda mano en la calculadora SCT-CG1. Un ajuste a datos de ensayo típicos, solo para esta forma de producto y esta dirección. No es un valor admisible de diseño.</translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>a4 (the default) or letter</source>
        <translation>a4 (predeterminado) o letter</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Imprimir un objeto JSON</translation>
    </message>
    <message>
        <source>The language: en, es or pt</source>
        <translation>El idioma: en, es o pt</translation>
    </message>
    <message>
        <source>si (the default) or us, for text and reports</source>
        <translation>si (predeterminado) o us, para el texto y los informes</translation>
    </message>
    <message>
        <source>Plans structural inspections from how each aircraft is really flown.</source>
        <translation>Planifica inspecciones estructurales según cómo se vuela realmente cada avión.</translation>
    </message>
    <message>
        <source>Created %1.</source>
        <translation>Se creó %1.</translation>
    </message>
    <message>
        <source>Added %1, of type %2.</source>
        <translation>Se agregó %1, de tipo %2.</translation>
    </message>
    <message>
        <source>Stored.</source>
        <translation>Se guardó.</translation>
    </message>
    <message>
        <source>Not stored.</source>
        <translation>No se guardó.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Se deshizo: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Se rehízo: %1</translation>
    </message>
    <message>
        <source>The tail number</source>
        <translation>La matrícula</translation>
    </message>
    <message>
        <source>YYYY-MM-DD; today for what has happened</source>
        <translation>AAAA-MM-DD; hoy, para lo ya ocurrido</translation>
    </message>
    <message>
        <source>A remark to keep with the entry</source>
        <translation>Una observación que se guarda con la entrada</translation>
    </message>
    <message>
        <source>Show the result, and store nothing</source>
        <translation>Mostrar el resultado sin guardar nada</translation>
    </message>
    <message>
        <source>Add an aircraft</source>
        <translation>Agregar un avión</translation>
    </message>
    <message>
        <source>The aircraft type; trainer by default</source>
        <translation>El tipo de avión; por defecto, trainer</translation>
    </message>
    <message>
        <source>Hours already flown, taken as flown to design</source>
        <translation>Horas ya voladas, que se suponen voladas según el diseño</translation>
    </message>
    <message>
        <source>The flight hour of the last inspection among those</source>
        <translation>La hora de vuelo de la última inspección dentro de esas horas</translation>
    </message>
    <message>
        <source>Judge a mission, and store it unless it is refused</source>
        <translation>Evaluar una misión y guardarla, salvo que se rechace</translation>
    </message>
    <message>
        <source>TYPE=HOURS, in the order flown</source>
        <translation>TIPO=HORAS, en el orden de vuelo</translation>
    </message>
    <message>
        <source>It has been flown, and is stored whatever the verdict</source>
        <translation>Ya se voló, y se guarda sea cual sea el veredicto</translation>
    </message>
    <message>
        <source>Cut it at inspections, which are planned, and where it is too long</source>
        <translation>Dividirla en las inspecciones, que quedan planificadas, y donde sea demasiado larga</translation>
    </message>
    <message>
        <source>The number of flights in a one-segment mission</source>
        <translation>El número de vuelos de una misión de un solo segmento</translation>
    </message>
    <message>
        <source>The number of landings in a one-segment mission</source>
        <translation>El número de aterrizajes de una misión de un solo segmento</translation>
    </message>
    <message>
        <source>Record or plan an inspection or a repair</source>
        <translation>Registrar o planificar una inspección o una reparación</translation>
    </message>
    <message>
        <source>A location; all by default</source>
        <translation>Una zona; por defecto, todas</translation>
    </message>
    <message>
        <source>The size of the crack found, with its unit: 4mm</source>
        <translation>El tamaño de la grieta hallada, con su unidad: 4mm</translation>
    </message>
    <message>
        <source>The part was replaced, and starts again</source>
        <translation>La pieza se reemplazó y empieza de nuevo</translation>
    </message>
    <message>
        <source>Plan it after the last planned mission</source>
        <translation>Planificarla después de la última misión planificada</translation>
    </message>
    <message>
        <source>Who inspected</source>
        <translation>Quién inspeccionó</translation>
    </message>
    <message>
        <source>Undo the latest change</source>
        <translation>Deshacer el último cambio</translation>
    </message>
    <message>
        <source>Redo the latest change that was undone</source>
        <translation>Rehacer el último cambio deshecho</translation>
    </message>
    <message>
        <source>%1, %2 flown: %3.</source>
        <translation>%1, %2 de vuelo: %3.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>La flota aún no tiene aviones.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se escribió %1.</translation>
    </message>
    <message>
        <source>One aircraft; the whole fleet by default</source>
        <translation>Un avión; por defecto, toda la flota</translation>
    </message>
    <message>
        <source>Show what can fly and what is due</source>
        <translation>Mostrar qué puede volar y qué vence</translation>
    </message>
    <message>
        <source>Add or change an aircraft type, and show which due hours move</source>
        <translation>Agregar o modificar un tipo de avión y mostrar qué horas de vencimiento cambian</translation>
    </message>
    <message>
        <source>The type&apos;s JSON file</source>
        <translation>El archivo JSON del tipo</translation>
    </message>
    <message>
        <source>Write an aircraft type as one file</source>
        <translation>Escribir un tipo de avión en un solo archivo</translation>
    </message>
    <message>
        <source>The type&apos;s identifier</source>
        <translation>El identificador del tipo</translation>
    </message>
    <message>
        <source>Write a PDF report to this file</source>
        <translation>Escribir un informe PDF en este archivo</translation>
    </message>
    <message>
        <source>Range up to</source>
        <translation>Rango hasta</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Samples: %1, from %2 to %3. Cycles: %4.</source>
        <translation>Muestras: %1, de %2 a %3. Ciclos: %4.</translation>
    </message>
    <message>
        <source>Count the cycles in a column by rainflow</source>
        <translation>Contar por rainflow los ciclos de una columna</translation>
    </message>
    <message>
        <source>A recorder log, or any table</source>
        <translation>Una grabación de vuelo o cualquier tabla</translation>
    </message>
    <message>
        <source>The history repeats, so every cycle closes</source>
        <translation>La historia se repite, así que todos los ciclos se cierran</translation>
    </message>
    <message>
        <source>Import a logbook as flown missions</source>
        <translation>Importar una bitácora como misiones voladas</translation>
    </message>
    <message>
        <source>Add the aircraft that the fleet lacks</source>
        <translation>Agregar los aviones que falten en la flota</translation>
    </message>
    <message>
        <source>The mission type of rows that name none, or an unknown one</source>
        <translation>El tipo de misión de las filas que no indican ninguno, o indican uno desconocido</translation>
    </message>
    <message>
        <source>The aircraft, for a file with no tail column</source>
        <translation>El avión, para un archivo sin columna de matrícula</translation>
    </message>
    <message>
        <source>Take flown hours off plans of other dates too</source>
        <translation>Descontar las horas voladas también de planes de otras fechas</translation>
    </message>
    <message>
        <source>Import recorder logs as flown missions</source>
        <translation>Importar grabaciones de vuelo como misiones voladas</translation>
    </message>
    <message>
        <source>The mission type, which gives the landings</source>
        <translation>El tipo de misión, que aporta los aterrizajes</translation>
    </message>
    <message>
        <source>The cut-off of a low-pass filter, in Hz</source>
        <translation>La frecuencia de corte de un filtro pasabajos, en Hz</translation>
    </message>
    <message>
        <source>Drop reversals smaller than this, in g</source>
        <translation>Descartar las inversiones menores que este valor, en g</translation>
    </message>
    <message>
        <source>The sample rate in Hz, in place of a time column</source>
        <translation>La frecuencia de muestreo en Hz, en lugar de una columna de tiempo</translation>
    </message>
    <message>
        <source>YYYY-MM-DD, for a log with no date</source>
        <translation>AAAA-MM-DD, para una grabación sin fecha</translation>
    </message>
    <message>
        <source>Work out a type&apos;s safe life under its design usage</source>
        <translation>Calcular la vida segura de un tipo bajo su uso de diseño</translation>
    </message>
    <message>
        <source>The aircraft type, or its JSON file; trainer by default</source>
        <translation>El tipo de avión o su archivo JSON; por defecto, trainer</translation>
    </message>
    <message>
        <source>Take the type from this fleet file</source>
        <translation>Tomar el tipo de este archivo de flota</translation>
    </message>
    <message>
        <source>Find where and when a crack starts</source>
        <translation>Hallar dónde y cuándo se inicia una grieta</translation>
    </message>
    <message>
        <source>A table of stress tensors, or a nucleation study</source>
        <translation>Una tabla de tensores de esfuerzos o un estudio de nucleación</translation>
    </message>
    <message>
        <source>aisi-4340, or a JSON file of strain-life constants</source>
        <translation>aisi-4340, o un archivo JSON de constantes de deformación-vida</translation>
    </message>
    <message>
        <source>The share of parts that outlast the life; 0.95 by default</source>
        <translation>La fracción de piezas que superan la vida; por defecto, 0.95</translation>
    </message>
    <message>
        <source>The share of that life between inspections; 0.15 by default</source>
        <translation>La fracción de esa vida entre inspecciones; por defecto, 0.15</translation>
    </message>
    <message>
        <source>The hours of one pass through the history</source>
        <translation>Las horas de una pasada por la historia</translation>
    </message>
    <message>
        <source>Work out shear, bending and torsion along a wing</source>
        <translation>Calcular el corte, la flexión y la torsión a lo largo de un ala</translation>
    </message>
    <message>
        <source>A JSON file with a wing</source>
        <translation>Un archivo JSON con un ala</translation>
    </message>
    <message>
        <source>List every coming inspection and retirement</source>
        <translation>Listar todas las inspecciones y los retiros futuros</translation>
    </message>
    <message>
        <source>The flying rate; by default that of the last year, or else 30</source>
        <translation>El ritmo de vuelo; por defecto, el del último año o, si no lo hay, 30</translation>
    </message>
    <message>
        <source>TYPE=SHARE, in place of the design usage</source>
        <translation>TIPO=FRACCIÓN, en lugar del uso de diseño</translation>
    </message>
    <message>
        <source>Each tail&apos;s mix of the last year, in place of the design usage</source>
        <translation>La mezcla del último año de cada avión, en lugar del uso de diseño</translation>
    </message>
    <message>
        <source>A load-factor limit on all the flying to come</source>
        <translation>Un límite de factor de carga para todos los vuelos futuros</translation>
    </message>
    <message>
        <source>Leave out what is planned</source>
        <translation>Omitir lo planificado</translation>
    </message>
    <message>
        <source>How far the early and late cases differ; 0.2 by default</source>
        <translation>Cuánto se apartan los casos temprano y tardío; por defecto, 0.2</translation>
    </message>
    <message>
        <source>Write the due list to this CSV file</source>
        <translation>Escribir la lista de vencimientos en este archivo CSV</translation>
    </message>
    <message>
        <source>Write it to this iCalendar file</source>
        <translation>Escribirla en este archivo iCalendar</translation>
    </message>
    <message>
        <source>Choose tails for a list of missions</source>
        <translation>Elegir aviones para una lista de misiones</translation>
    </message>
    <message>
        <source>How many can be inspected at once; 1 by default</source>
        <translation>Cuántos se pueden inspeccionar a la vez; por defecto, 1</translation>
    </message>
    <message>
        <source>The days that an inspection takes; 1 by default</source>
        <translation>Los días que dura una inspección; por defecto, 1</translation>
    </message>
    <message>
        <source>These tails can fly it: %1.</source>
        <translation>Aviones que pueden volarla: %1.</translation>
    </message>
    <message>
        <source>A study, or a fleet file</source>
        <translation>Un estudio o un archivo de flota</translation>
    </message>
    <message>
        <source>The tail number, with a fleet file</source>
        <translation>La matrícula, con un archivo de flota</translation>
    </message>
    <message>
        <source>Find the longest interval that holds the limit</source>
        <translation>Hallar el intervalo más largo que respeta el límite</translation>
    </message>
    <message>
        <source>Work out the probability of failure</source>
        <translation>Calcular la probabilidad de falla</translation>
    </message>
    <message>
        <source>Law: %1, in %2.</source>
        <translation>Ley: %1, en %2.</translation>
    </message>
    <message>
        <source>The study&apos;s JSON file</source>
        <translation>El archivo JSON del estudio</translation>
    </message>
    <message>
        <source>Grow the crack of a study</source>
        <translation>Hacer crecer la grieta de un estudio</translation>
    </message>
    <message>
        <source>Write the curve to this CSV file</source>
        <translation>Escribir la curva en este archivo CSV</translation>
    </message>
    <message>
        <source>Fit a study&apos;s growth law to test data</source>
        <translation>Ajustar la ley de crecimiento de un estudio a datos de ensayo</translation>
    </message>
    <message>
        <source>A table of cycles and crack length, or of ΔK and da/dN</source>
        <translation>Una tabla de ciclos y largo de grieta, o de ΔK y da/dN</translation>
    </message>
    <message>
        <source>Take one step for every cycle, as a slow check on the result</source>
        <translation>Dar un paso por cada ciclo, como comprobación lenta del resultado</translation>
    </message>
    <message>
        <source>Verify the database, the audit trail and every aircraft&apos;s state</source>
        <translation>Verificar la base de datos, el registro de auditoría y el estado de cada avión</translation>
    </message>
    <message>
        <source>Also find the hash that a report prints</source>
        <translation>Buscar también el hash impreso en un informe</translation>
    </message>
    <message>
        <source>Copy a fleet, even while it is in use</source>
        <translation>Copiar una flota, aunque esté en uso</translation>
    </message>
    <message>
        <source>The copy; it must not exist yet</source>
        <translation>La copia; no debe existir aún</translation>
    </message>
    <message>
        <source>Put a backup in a fleet file&apos;s place, and keep the file that it replaces</source>
        <translation>Poner un respaldo en lugar de un archivo de flota y conservar el archivo reemplazado</translation>
    </message>
    <message>
        <source>The backup to restore</source>
        <translation>El respaldo por restaurar</translation>
    </message>
    <message>
        <source>Write the whole fleet, with its audit trail, as JSON</source>
        <translation>Escribir toda la flota, con su registro de auditoría, en JSON</translation>
    </message>
    <message>
        <source>The JSON file</source>
        <translation>El archivo JSON</translation>
    </message>
    <message>
        <source>Make a new fleet file from such an export</source>
        <translation>Crear un archivo de flota a partir de esa exportación</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>OPCIONES</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>COMANDO</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumentos</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBLIGATORIO</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Mostrar esta ayuda</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Mostrar la versión</translation>
    </message>
    <message>
        <source>%1 is required.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>This was not expected: %1</source>
        <translation>No se esperaba esto: %1</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 necesita un valor.</translation>
    </message>
    <message>
        <source>%1 can only be given once.</source>
        <translation>%1 solo puede indicarse una vez.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 no lleva valor.</translation>
    </message>
    <message>
        <source>Add --help to see the commands and their options.</source>
        <translation>Agregue --help para ver los comandos y sus opciones.</translation>
    </message>
    <message>
        <source>%1. Before: %2. Now: %3. %4</source>
        <translation>%1. Antes: %2. Ahora: %3. %4</translation>
    </message>
    <message>
        <source>Its method; by default the location&apos;s</source>
        <translation>Su método; por omisión, el de la zona</translation>
    </message>
    <message>
        <source>The flight hour of the last repair among those</source>
        <translation>La hora de vuelo de la última reparación entre ellas</translation>
    </message>
    <message>
        <source>The flight hour at which a new part was last fitted</source>
        <translation>La hora de vuelo en que se instaló por última vez una pieza nueva</translation>
    </message>
    <message>
        <source>The location&apos;s identifier</source>
        <translation>El identificador de la zona</translation>
    </message>
    <message>
        <source>A location; by default all, or for a repair those with a known crack</source>
        <translation>Una zona; por omisión todas o, en una reparación, las que tienen una grieta conocida</translation>
    </message>
    <message>
        <source>The method, such as visual or eddy-current-high; by default the location&apos;s</source>
        <translation>El método, como visual o eddy-current-high; por omisión, el de la zona</translation>
    </message>
    <message>
        <source>Record an over-g, a hard landing, a grounding or its lifting</source>
        <translation>Registrar un exceso de g, un aterrizaje duro, una inmovilización o su levantamiento</translation>
    </message>
    <message>
        <source>over-g, hard-landing, grounded or lifted</source>
        <translation>over-g, hard-landing, grounded o lifted</translation>
    </message>
    <message>
        <source>The peak in g, if it is known</source>
        <translation>El pico en g, si se conoce</translation>
    </message>
    <message>
        <source>Record an engineer&apos;s release of a known crack</source>
        <translation>Registrar la autorización de una grieta conocida por un ingeniero</translation>
    </message>
    <message>
        <source>The engineer&apos;s name</source>
        <translation>El nombre del ingeniero</translation>
    </message>
    <message>
        <source>The document that releases it</source>
        <translation>El documento que la autoriza</translation>
    </message>
    <message>
        <source>The flight hours that it holds for, from then on</source>
        <translation>Las horas de vuelo por las que vale, desde ese momento</translation>
    </message>
    <message>
        <source>Replace a part by a used one from outside the fleet</source>
        <translation>Reemplazar una pieza por una usada, ajena a la flota</translation>
    </message>
    <message>
        <source>The part&apos;s serial number</source>
        <translation>El número de serie de la pieza</translation>
    </message>
    <message>
        <source>The equivalent hours of the part&apos;s whole life</source>
        <translation>Las horas equivalentes de toda la vida de la pieza</translation>
    </message>
    <message>
        <source>Exchange a part between two aircraft, with its damage</source>
        <translation>Intercambiar una pieza entre dos aviones, con su daño</translation>
    </message>
    <message>
        <source>The other tail number</source>
        <translation>La otra matrícula</translation>
    </message>
    <message>
        <source>The serial number of the part that TAIL gives</source>
        <translation>El número de serie de la pieza que entrega TAIL</translation>
    </message>
    <message>
        <source>The serial number of the part that OTHER gives</source>
        <translation>El número de serie de la pieza que entrega OTHER</translation>
    </message>
    <message>
        <source>Show a type&apos;s inspection programme</source>
        <translation>Mostrar el programa de inspección de un tipo</translation>
    </message>
    <message>
        <source>Write the programme to this CSV file</source>
        <translation>Escribir el programa en este archivo CSV</translation>
    </message>
    <message>
        <source>Fill it with the school demo</source>
        <translation>Llenarlo con la demostración de la escuela</translation>
    </message>
    <message>
        <source>Fill it with the thesis demo</source>
        <translation>Llenarlo con la demostración de la tesis</translation>
    </message>
    <message>
        <source>Compare the detection curves</source>
        <translation>Comparar las curvas de detección</translation>
    </message>
    <message>
        <source>A school&apos;s sheet, or the export of a logbook program</source>
        <translation>La planilla de una escuela, o la exportación de un programa de bitácora</translation>
    </message>
    <message>
        <source>NAME=TYPE: what a mission&apos;s name in the file stands for. In a name, * stands for anything</source>
        <translation>NOMBRE=TIPO: qué significa el nombre de una misión en el archivo. En un nombre, * vale por cualquier texto</translation>
    </message>
    <message>
        <source>The logs, or folders of them</source>
        <translation>Las grabaciones, o carpetas que las contienen</translation>
    </message>
    <message>
        <source>For a study&apos;s history, use its key “decimal”.</source>
        <translation>Para la historia de un estudio, use su clave “decimal”.</translation>
    </message>
    <message>
        <source>Say which with one of these:</source>
        <translation>Indíquelo con una de estas opciones:</translation>
    </message>
    <message>
        <source>The decimal mark, where the table does not show it</source>
        <translation>El separador decimal, si la tabla no lo muestra</translation>
    </message>
    <message>
        <source>The order of day, month and year, where the dates do not show it</source>
        <translation>El orden de día, mes y año, si las fechas no lo muestran</translation>
    </message>
    <message>
        <source>How the load factor is written</source>
        <translation>Cómo está escrito el factor de carga</translation>
    </message>
    <message>
        <source>What to do with single samples that look like faults</source>
        <translation>Qué hacer con muestras aisladas que parecen fallas</translation>
    </message>
    <message>
        <source>What to do with a manoeuvre at a speed that says it was on the ground</source>
        <translation>Qué hacer con una maniobra a una velocidad que indica que estaba en tierra</translation>
    </message>
    <message>
        <source>What to do with rows that are hard to believe</source>
        <translation>Qué hacer con las filas difíciles de creer</translation>
    </message>
    <message>
        <source>What to do with rows from before an aircraft joined</source>
        <translation>Qué hacer con las filas anteriores a la incorporación de un avión</translation>
    </message>
    <message>
        <source>Whether a recorded flight is the sortie of the day before or after</source>
        <translation>Si un vuelo grabado es la salida del día anterior o siguiente</translation>
    </message>
    <message>
        <source>ROLE=COLUMN, by heading or number; A+B for several, and nothing for none. The roles are: %1</source>
        <translation>ROL=COLUMNA, por encabezado o número; A+B para varias, y nada para ninguna. Los roles son: %1</translation>
    </message>
    <message>
        <source>ROLE=UNIT</source>
        <translation>ROL=UNIDAD</translation>
    </message>
    <message>
        <source>Rows that may be from before joining count as extra hours. If they are counted already, undo the import and repeat it with --before-joining skip.</source>
        <translation>Las filas que pueden ser anteriores a la incorporación cuentan como horas adicionales. Si ya están contadas, deshaga la importación y repítala con --before-joining skip.</translation>
    </message>
    <message>
        <source>The work order&apos;s number</source>
        <translation>El número de la orden de trabajo</translation>
    </message>
    <message>
        <source>A file to keep with the entry</source>
        <translation>Un archivo que se guarda con la entrada</translation>
    </message>
    <message>
        <source>Sign a task off, or plan it</source>
        <translation>Dar una tarea por cumplida, o planificarla</translation>
    </message>
    <message>
        <source>The task&apos;s name</source>
        <translation>El nombre de la tarea</translation>
    </message>
    <message>
        <source>Who did it</source>
        <translation>Quién la hizo</translation>
    </message>
    <message>
        <source>These inspections could share a visit:</source>
        <translation>Estas inspecciones podrían compartir una visita:</translation>
    </message>
    <message>
        <source>The minutes between a tail&apos;s sorties; 30 by default</source>
        <translation>Los minutos entre los vuelos de un avión; 30 por defecto</translation>
    </message>
    <message>
        <source>How many rows with no start a tail may fly in a day; 1 by default</source>
        <translation>Cuántas filas sin hora puede volar un avión en un día; 1 por defecto</translation>
    </message>
    <message>
        <source>The day on which it had those hours</source>
        <translation>El día en que tenía esas horas</translation>
    </message>
    <message>
        <source>The airframe&apos;s serial number</source>
        <translation>El número de serie de la célula</translation>
    </message>
    <message>
        <source>Name the operator, for reports</source>
        <translation>Indicar el operador, para los informes</translation>
    </message>
    <message>
        <source>The school or company</source>
        <translation>La escuela o empresa</translation>
    </message>
    <message>
        <source>Leave out an aircraft&apos;s history</source>
        <translation>Omitir el historial del avión</translation>
    </message>
    <message>
        <source>Leave out its inputs</source>
        <translation>Omitir sus datos de entrada</translation>
    </message>
    <message>
        <source>Write the card for its next inspection or task instead</source>
        <translation>Escribir en su lugar la ficha de su próxima inspección o tarea</translation>
    </message>
    <message>
        <source>Write the fleet&apos;s seven days from this date instead</source>
        <translation>Escribir en su lugar los siete días de la flota desde esta fecha</translation>
    </message>
    <message>
        <source>These must not fly until task-done records it: %1.</source>
        <translation>Estos no deben volar hasta que task-done la registre: %1.</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Se quitó %1.</translation>
    </message>
    <message>
        <source>It belongs to this aircraft</source>
        <translation>Pertenece a este avión</translation>
    </message>
    <message>
        <source>It belongs to every aircraft of this type</source>
        <translation>Pertenece a todos los aviones de este tipo</translation>
    </message>
    <message>
        <source>Add a task that recurs or falls once</source>
        <translation>Agregar una tarea periódica o única</translation>
    </message>
    <message>
        <source>The months run to the end of the last one</source>
        <translation>Los meses cuentan hasta el final del último</translation>
    </message>
    <message>
        <source>The date when it is first due</source>
        <translation>La fecha de su primer vencimiento</translation>
    </message>
    <message>
        <source>A directive&apos;s number, say</source>
        <translation>Por ejemplo, el número de una directiva</translation>
    </message>
    <message>
        <source>Remove a task</source>
        <translation>Quitar una tarea</translation>
    </message>
    <message>
        <source>Book an aircraft into the hangar</source>
        <translation>Reservar hangar para un avión</translation>
    </message>
    <message>
        <source>The first day, as YYYY-MM-DD</source>
        <translation>El primer día, como AAAA-MM-DD</translation>
    </message>
    <message>
        <source>The last day</source>
        <translation>El último día</translation>
    </message>
    <message>
        <source>Remove that booking</source>
        <translation>Quitar esa reserva</translation>
    </message>
    <message>
        <source>even-wear (the default), staggered or wear-first</source>
        <translation>even-wear (por defecto), staggered o wear-first</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>On these, an inspection or a task falls due on the way: %1.</source>
        <translation>En estos vence una inspección o una tarea durante el vuelo: %1.</translation>
    </message>
    <message>
        <source>What to do with an over-g of a tail that is not in the fleet</source>
        <translation>Qué hacer con un exceso de g de una matrícula que no está en la flota</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Contraseña de %1:</translation>
    </message>
    <message>
        <source>The fleet file, or postgresql://login@host/database</source>
        <translation>El archivo de flota, o postgresql://usuario@servidor/base</translation>
    </message>
    <message>
        <source>Move a fleet, whole, from a file to a server or back</source>
        <translation>Trasladar una flota, entera, de un archivo a un servidor o al revés</translation>
    </message>
    <message>
        <source>An empty database, or a file that does not exist yet</source>
        <translation>Una base de datos vacía, o un archivo que aún no existe</translation>
    </message>
    <message>
        <source>Create a fleet, in a new file or an empty database</source>
        <translation>Crear una flota, en un archivo nuevo o una base de datos vacía</translation>
    </message>
    <message>
        <source>Even if someone else made the change</source>
        <translation>Aunque el cambio sea de otra persona</translation>
    </message>
    <message>
        <source>The location was repaired</source>
        <translation>La zona fue reparada</translation>
    </message>
    <message>
        <source>The airframe hours of OTHER then</source>
        <translation>Las horas de la célula de OTHER en ese momento</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>As it stood at the end of this earlier day</source>
        <translation>Tal como estaba al final de ese día anterior</translation>
    </message>
    <message>
        <source>HH:MM on that day; for a sortie, its start</source>
        <translation>HH:MM de ese día; para un vuelo, su inicio</translation>
    </message>
    <message>
        <source>The airframe&apos;s hours then; for a sortie, at its end</source>
        <translation>Las horas de la célula en ese momento; para un vuelo, a su término</translation>
    </message>
    <message>
        <source>Those hours are right, although the record makes them doubtful</source>
        <translation>Esas horas son correctas, aunque el historial las ponga en duda</translation>
    </message>
    <message>
        <source>To choose what it answers, use --answers.</source>
        <translation>Para elegir a qué responde, use --answers.</translation>
    </message>
    <message>
        <source>Nothing shows that it came after this, which still stands: %1. If it did, undo it and give it again with --answers %2.</source>
        <translation>Nada muestra que fuera posterior a esto, que sigue vigente: %1. Si lo fue, deshágalo y repítalo con --answers %2.</translation>
    </message>
    <message>
        <source>Work on record is dated later, and counts as having dealt with this. If it did not, check the date, or correct that work in the window.</source>
        <translation>Hay un trabajo registrado con fecha posterior, y cuenta como que resolvió esto. Si no fue así, revise la fecha, o corrija ese trabajo en la ventana.</translation>
    </message>
    <message>
        <source>Record a meter&apos;s reading or its replacement, or that nothing has been flown</source>
        <translation>Registrar la lectura de un horómetro o su reemplazo, o que no se ha volado</translation>
    </message>
    <message>
        <source>What the meter shows, in hours</source>
        <translation>Lo que marca el horómetro, en horas</translation>
    </message>
    <message>
        <source>tach, hobbs or air; by default the one that the aircraft goes by</source>
        <translation>tach, hobbs o air; por defecto, aquel por el que se rige el avión</translation>
    </message>
    <message>
        <source>This meter gives the airframe hours</source>
        <translation>Este horómetro da las horas de la célula</translation>
    </message>
    <message>
        <source>The first reading of a new meter; READING is the old one&apos;s last</source>
        <translation>La primera lectura de un horómetro nuevo; READING es la última del anterior</translation>
    </message>
    <message>
        <source>The record has all the flying up to that day</source>
        <translation>El historial tiene todo lo volado hasta ese día</translation>
    </message>
    <message>
        <source>The answer taken was: %1. For the other, undo the import and repeat it with --%2 %3.</source>
        <translation>Se tomó la respuesta: %1. Para la otra, deshaga la importación y repítala con --%2 %3.</translation>
    </message>
    <message>
        <source>To choose the meter, repeat the import with --meter tach or --meter hobbs.</source>
        <translation>Para elegir el horómetro, repita la importación con --meter tach o --meter hobbs.</translation>
    </message>
    <message>
        <source>To take the lower figures, repeat the import with --corrections apply.</source>
        <translation>Para tomar las cifras menores, repita la importación con --corrections apply.</translation>
    </message>
    <message>
        <source>If they are the same sorties, undo the import and repeat it with --similar-rows same.</source>
        <translation>Si son los mismos vuelos, deshaga la importación y repítala con --similar-rows same.</translation>
    </message>
    <message>
        <source>Sorties that have gone from a sheet still count. To remove them, repeat the import with --gone-rows remove.</source>
        <translation>Los vuelos que ya no están en una planilla siguen contando. Para quitarlos, repita la importación con --gone-rows remove.</translation>
    </message>
    <message>
        <source>--date was ignored for the flights whose log has its own dates.</source>
        <translation>Se ignoró --date en los vuelos cuyo registro tiene sus propias fechas.</translation>
    </message>
    <message>
        <source>What to do with a log that holds only the direction of gravity</source>
        <translation>Qué hacer con un registro que solo contiene la dirección de la gravedad</translation>
    </message>
    <message>
        <source>What to do with a date that may be 1,024 weeks early</source>
        <translation>Qué hacer con una fecha que puede estar 1024 semanas atrasada</translation>
    </message>
    <message>
        <source>What a workbook&apos;s cells that are shown as mm:ss stand for</source>
        <translation>Qué significan las celdas de un libro que se muestran como mm:ss</translation>
    </message>
    <message>
        <source>What to do with rows that may be totals of others</source>
        <translation>Qué hacer con las filas que pueden ser totales de otras</translation>
    </message>
    <message>
        <source>What to do with rows that differ from the sortie with their meter or take-off time</source>
        <translation>Qué hacer con las filas que difieren del vuelo con su horómetro o su hora de despegue</translation>
    </message>
    <message>
        <source>What rows are that differ from a sortie only in other cells, such as the crew</source>
        <translation>Qué son las filas que difieren de un vuelo solo en otras celdas, como la tripulación</translation>
    </message>
    <message>
        <source>What to do with sorties that have gone from a sheet</source>
        <translation>Qué hacer con los vuelos que ya no están en una planilla</translation>
    </message>
    <message>
        <source>The meter that gives the airframe hours, for aircraft that have none chosen</source>
        <translation>El horómetro que da las horas de la célula, para los aviones que no tienen uno elegido</translation>
    </message>
    <message>
        <source>The sheet of a workbook; by default the first that fits</source>
        <translation>La hoja de un libro; por defecto, la primera que sirva</translation>
    </message>
    <message>
        <source>No meter is chosen to give the airframe hours, so the one that has run more counts. To choose one, give its reading with --airframe.</source>
        <translation>No se ha elegido el horómetro que da las horas de la célula, así que cuenta el que más corrió. Para elegir uno, dé su lectura con --airframe.</translation>
    </message>
    <message>
        <source>part</source>
        <translation>pieza</translation>
    </message>
    <message>
        <source>No hours were given, so it is taken as new.</source>
        <translation>No se indicaron horas, así que se toma como nuevo.</translation>
    </message>
    <message>
        <source>Those are now its hours at its first fitting. What it has flown since is added to them.</source>
        <translation>Esas son ahora sus horas en la primera instalación. Lo que voló desde entonces se suma a ellas.</translation>
    </message>
    <message>
        <source>It is on the shelf.</source>
        <translation>Está en el depósito.</translation>
    </message>
    <message>
        <source>It is on %1.</source>
        <translation>Está en %1.</translation>
    </message>
    <message>
        <source>Add, show, fit or remove an engine, a propeller or another part</source>
        <translation>Agregar, mostrar, instalar o retirar un motor, una hélice u otra pieza</translation>
    </message>
    <message>
        <source>Such as engine or propeller</source>
        <translation>Por ejemplo, motor o hélice</translation>
    </message>
    <message>
        <source>Its hours since new, when it is first fitted</source>
        <translation>Sus horas desde nuevo, al instalarlo por primera vez</translation>
    </message>
    <message>
        <source>Its landings since new then</source>
        <translation>Sus aterrizajes desde nuevo en ese momento</translation>
    </message>
    <message>
        <source>Its hours since overhaul then</source>
        <translation>Sus horas desde la revisión general en ese momento</translation>
    </message>
    <message>
        <source>Its landings since overhaul then</source>
        <translation>Sus aterrizajes desde la revisión general en ese momento</translation>
    </message>
    <message>
        <source>The date of that overhaul</source>
        <translation>La fecha de esa revisión general</translation>
    </message>
    <message>
        <source>It goes on this aircraft, and comes off any other</source>
        <translation>Se instala en esta aeronave y se retira de cualquier otra</translation>
    </message>
    <message>
        <source>The serial number of the one that comes off for it</source>
        <translation>El número de serie del que se retira en su lugar</translation>
    </message>
    <message>
        <source>It comes off, and goes on the shelf</source>
        <translation>Se retira y va al depósito</translation>
    </message>
    <message>
        <source>The aircraft needs no other in its place</source>
        <translation>La aeronave no necesita otro en su lugar</translation>
    </message>
    <message>
        <source>Forget one that has never been fitted</source>
        <translation>Borrar uno que nunca se instaló</translation>
    </message>
    <message>
        <source>Stored as entry %1.</source>
        <translation>Guardado como entrada %1.</translation>
    </message>
    <message>
        <source>The serial number of the component whose task it is</source>
        <translation>El número de serie del componente al que pertenece la tarea</translation>
    </message>
    <message>
        <source>How the task&apos;s location was inspected</source>
        <translation>Cómo se inspeccionó la zona de la tarea</translation>
    </message>
    <message>
        <source>Nothing was found there</source>
        <translation>No se encontró nada allí</translation>
    </message>
    <message>
        <source>Raise a defect, defer it or close it</source>
        <translation>Informar un defecto, diferirlo o cerrarlo</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Qué falla</translation>
    </message>
    <message>
        <source>The last day on which it may fly with it</source>
        <translation>El último día en que puede volar con él</translation>
    </message>
    <message>
        <source>The airframe hours up to which it may fly with it</source>
        <translation>Las horas de la célula hasta las que puede volar con él</translation>
    </message>
    <message>
        <source>What holds meanwhile, such as “day only”</source>
        <translation>Lo que rige mientras tanto, como “solo de día”</translation>
    </message>
    <message>
        <source>Who deferred or closed it</source>
        <translation>Quién lo difirió o lo cerró</translation>
    </message>
    <message>
        <source>The document that allows the deferral</source>
        <translation>El documento que permite el diferimiento</translation>
    </message>
    <message>
        <source>The number of the defect that has been put right</source>
        <translation>El número del defecto que se corrigió</translation>
    </message>
    <message>
        <source>The status page was not rewritten, and may show what is no longer true.</source>
        <translation>La página de estado no se reescribió, y puede mostrar algo que ya no es cierto.</translation>
    </message>
    <message>
        <source>A table of date, mission and hours, and perhaps start, landings, type and note; a column tail pins a row</source>
        <translation>Una tabla de date, mission y hours, y quizá start, landings, type y note; una columna tail fija una fila</translation>
    </message>
    <message>
        <source>Write a PDF report, or the status page</source>
        <translation>Escribir un informe PDF, o la página de estado</translation>
    </message>
    <message>
        <source>The PDF file, or FILE.html for the status page</source>
        <translation>El archivo PDF, o FILE.html para la página de estado</translation>
    </message>
    <message>
        <source>There is no task “%1” yet, so that signs nothing until one is added.</source>
        <translation>Todavía no existe la tarea “%1”, así que eso no cumple nada hasta que se agregue.</translation>
    </message>
    <message>
        <source>It belongs to the component with this serial number</source>
        <translation>Pertenece al componente con este número de serie</translation>
    </message>
    <message>
        <source>It belongs to every component of this kind</source>
        <translation>Pertenece a todos los componentes de esta clase</translation>
    </message>
    <message>
        <source>later, for whichever of those hours and that date is later</source>
        <translation>later, para lo que ocurra después entre esas horas y esa fecha</translation>
    </message>
    <message>
        <source>The tolerance is only to reach the place of the work</source>
        <translation>La tolerancia es solo para llegar al lugar del trabajo</translation>
    </message>
    <message>
        <source>A task that its sign-off also signs</source>
        <translation>Una tarea que su cumplimiento también cumple</translation>
    </message>
    <message>
        <source>TYPE=F: an hour of that mission type counts as F</source>
        <translation>TIPO=F: una hora de ese tipo de misión cuenta como F</translation>
    </message>
    <message>
        <source>The location that it inspects</source>
        <translation>La zona que inspecciona</translation>
    </message>
    <message>
        <source>hard-landing or over-g: its sign-off clears that event</source>
        <translation>hard-landing u over-g: su cumplimiento resuelve ese evento</translation>
    </message>
    <message>
        <source>It is its component&apos;s overhaul</source>
        <translation>Es la revisión general de su componente</translation>
    </message>
    <message>
        <source>How it is complied with</source>
        <translation>Cómo se cumple</translation>
    </message>
    <message>
        <source>Start from one of these: %1</source>
        <translation>Partir de una de estas: %1</translation>
    </message>
    <message>
        <source>Change what is stated of a task, and keep the rest</source>
        <translation>Cambiar lo que se indique de una tarea y conservar el resto</translation>
    </message>
    <message>
        <source>Its new name</source>
        <translation>Su nuevo nombre</translation>
    </message>
    <message>
        <source>Set a type&apos;s task aside for one aircraft</source>
        <translation>Excluir para una aeronave una tarea de su tipo</translation>
    </message>
    <message>
        <source>Why it does not apply</source>
        <translation>Por qué no se aplica</translation>
    </message>
    <message>
        <source>It applies again</source>
        <translation>Vuelve a ser aplicable</translation>
    </message>
    <message>
        <source>A task to plan for it, without whose sign-off it does not end</source>
        <translation>Una tarea que se planifica en él, sin cuyo cumplimiento no termina</translation>
    </message>
    <message>
        <source>The numbers of the findings, exceedances, groundings or defects that it answers, or none</source>
        <translation>Los números de los hallazgos, excedencias, inmovilizaciones o defectos a los que responde, o none</translation>
    </message>
    <message>
        <source>Import a due list as tasks and their sign-offs</source>
        <translation>Importar una lista de vencimientos como tareas y sus cumplimientos</translation>
    </message>
    <message>
        <source>A sheet with a row for each item of each aircraft</source>
        <translation>Una planilla con una fila por cada ítem de cada aeronave</translation>
    </message>
    <message>
        <source>TAIL=HOURS: an aircraft&apos;s present hours, in place of the sheet&apos;s</source>
        <translation>MATRÍCULA=HORAS: las horas actuales de una aeronave, en lugar de las de la planilla</translation>
    </message>
    <message>
        <source>The sheet&apos;s tolerances are for planning, and not only to reach the place of the work</source>
        <translation>Las tolerancias de la planilla son para planificar, y no solo para llegar al lugar del trabajo</translation>
    </message>
    <message>
        <source>Write the list of every task, component and defect instead</source>
        <translation>Escribir en su lugar la lista de todas las tareas, componentes y defectos</translation>
    </message>
    <message>
        <source>What to do with a defect of a tail that is not in the fleet</source>
        <translation>Qué hacer con un defecto de una matrícula que no está en la flota</translation>
    </message>
    <message>
        <source>What to do with rows that cannot be read</source>
        <translation>Qué hacer con las filas que no se pueden leer</translation>
    </message>
    <message>
        <source>What to do with rows that have only a name</source>
        <translation>Qué hacer con las filas que solo tienen un nombre</translation>
    </message>
    <message>
        <source>What to do with items that were done, and have no interval or next due</source>
        <translation>Qué hacer con los ítems cumplidos que no tienen intervalo ni próximo vencimiento</translation>
    </message>
    <message>
        <source>What to do with items that have only “N/A”</source>
        <translation>Qué hacer con los ítems que solo tienen “N/A”</translation>
    </message>
    <message>
        <source>It gets the tasks of this one; by default those of the one that it replaces</source>
        <translation>Recibe las tareas de este; por defecto, las del que reemplaza</translation>
    </message>
    <message>
        <source>The day that the sheet&apos;s hours are of; by default that of its title, or today</source>
        <translation>El día al que corresponden las horas de la planilla; por defecto, el de su título, u hoy</translation>
    </message>
    <message>
        <source>This still stands: %1. Only the inspection that was made for it clears it; sign that off with --answers %2.</source>
        <translation>Esto sigue pendiente: %1. Solo lo resuelve la inspección que se hizo por ello; registre su cumplimiento con --answers %2.</translation>
    </message>
    <message>
        <source>That crack&apos;s depth into the thickness, with its unit</source>
        <translation>La profundidad de esa grieta en el espesor, con su unidad</translation>
    </message>
    <message>
        <source>Which hole it is at</source>
        <translation>En qué agujero está</translation>
    </message>
    <message>
        <source>This describes the repair that was on record, and counts from then. For new work, give its date.</source>
        <translation>Esto describe la reparación que ya estaba registrada, y cuenta desde entonces. Para un trabajo nuevo, indique su fecha.</translation>
    </message>
    <message>
        <source>It states no flaw and no ream, so the crack goes on from its present size.</source>
        <translation>No indica defecto ni escariado, así que la grieta sigue desde su tamaño actual.</translation>
    </message>
    <message>
        <source>The document that approves it</source>
        <translation>El documento que lo aprueba</translation>
    </message>
    <message>
        <source>One of the type&apos;s repair schemes</source>
        <translation>Uno de los esquemas de reparación del tipo</translation>
    </message>
    <message>
        <source>What a method finds there, as METHOD=SIZE</source>
        <translation>Lo que un método detecta allí, como MÉTODO=TAMAÑO</translation>
    </message>
    <message>
        <source>Describe a repair or a modification, which gives a part its own programme</source>
        <translation>Describir una reparación o una modificación, que da a una pieza su propio programa</translation>
    </message>
    <message>
        <source>The review is closed.</source>
        <translation>La revisión está cerrada.</translation>
    </message>
    <message>
        <source>Weigh a whole fleet&apos;s findings and inspections at one location</source>
        <translation>Sopesar los hallazgos y las inspecciones de toda la flota en una zona</translation>
    </message>
    <message>
        <source>The aircraft type&apos;s identifier</source>
        <translation>El identificador del tipo de avión</translation>
    </message>
    <message>
        <source>Close the review, and make limits of its proposal</source>
        <translation>Cerrar la revisión y convertir su propuesta en límites</translation>
    </message>
    <message>
        <source>To limit the release, give it with --hours.</source>
        <translation>Para limitar la autorización, indíquela con --hours.</translation>
    </message>
    <message>
        <source>%1 stays as it was: it is milder, and too little of it is measured.</source>
        <translation>%1 queda como estaba: es más suave, y se ha medido demasiado poco.</translation>
    </message>
    <message>
        <source>Adopted for: %1.</source>
        <translation>Adoptada para: %1.</translation>
    </message>
    <message>
        <source>Pool a type&apos;s measured flying, and adopt it for the sorties that are not measured</source>
        <translation>Reunir el vuelo medido de un tipo, y adoptarlo para las salidas que no se miden</translation>
    </message>
    <message>
        <source>Adopt the pools that are harsher, or large enough</source>
        <translation>Adoptar los conjuntos que son más severos, o bastante grandes</translation>
    </message>
    <message>
        <source>Adopt only that of this mission type</source>
        <translation>Adoptar solo el de este tipo de misión</translation>
    </message>
    <message>
        <source>The aircraft&apos;s mass, with its unit, such as 1100kg</source>
        <translation>La masa del avión, con su unidad, como 1100kg</translation>
    </message>
    <message>
        <source>What its fatigue meter counted, by level in g, such as 1.75=12,2.5=3</source>
        <translation>Lo que contó su medidor de fatiga, por nivel en g, como 1.75=12,2.5=3</translation>
    </message>
    <message>
        <source>Import a fatigue meter&apos;s counts, alone or with their sorties</source>
        <translation>Importar los conteos de un medidor de fatiga, solos o con sus salidas</translation>
    </message>
    <message>
        <source>A table with the date, the tail and a column for each level, such as 2.5 g</source>
        <translation>Una tabla con la fecha, la matrícula y una columna por nivel, como 2.5 g</translation>
    </message>
    <message>
        <source>Vary the inputs of a study or a location, solve for one, or rank them</source>
        <translation>Variar los datos de un estudio o una zona, despejar uno, u ordenarlos</translation>
    </message>
    <message>
        <source>The location of that type</source>
        <translation>La zona de ese tipo</translation>
    </message>
    <message>
        <source>KEY=FROM:TO:STEPS or KEY=A,B,C, for one input or two</source>
        <translation>CLAVE=DESDE:HASTA:PASOS o CLAVE=A,B,C, para un dato o dos</translation>
    </message>
    <message>
        <source>The input whose value is to give --life</source>
        <translation>El dato cuyo valor debe dar --life</translation>
    </message>
    <message>
        <source>In cycles for a study, and in hours for a location</source>
        <translation>En ciclos para un estudio, y en horas para una zona</translation>
    </message>
    <message>
        <source>Rank all the inputs by their effect on the life</source>
        <translation>Ordenar todos los datos por su efecto en la vida</translation>
    </message>
    <message>
        <source>The percentage by which --rank moves each; 10 by default</source>
        <translation>El porcentaje en que --rank mueve cada uno; 10 por defecto</translation>
    </message>
    <message>
        <source>Write the table to this CSV file</source>
        <translation>Escribir la tabla en este archivo CSV</translation>
    </message>
    <message>
        <source>The move was taken back, and %1 is in use again.</source>
        <translation>El traslado se ha revertido, y %1 vuelve a estar en uso.</translation>
    </message>
    <message>
        <source>Give up a move to there that was interrupted</source>
        <translation>Renunciar a un traslado a ese lugar que quedó interrumpido</translation>
    </message>
    <message>
        <source>Starting a fleet</source>
        <translation>Empezar una flota</translation>
    </message>
    <message>
        <source>Status and planning</source>
        <translation>Estado y planificación</translation>
    </message>
    <message>
        <source>Keeping the record</source>
        <translation>Llevar el registro</translation>
    </message>
    <message>
        <source>The due list</source>
        <translation>La lista de vencimientos</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importación</translation>
    </message>
    <message>
        <source>Types, findings and repairs</source>
        <translation>Tipos, hallazgos y reparaciones</translation>
    </message>
    <message>
        <source>Engineering studies</source>
        <translation>Estudios de ingeniería</translation>
    </message>
    <message>
        <source>Safekeeping</source>
        <translation>Custodia de los datos</translation>
    </message>
</context>
<context>
    <name>ComplianceDialog</name>
    <message>
        <source>%1 compliance %2</source>
        <translation>%1 cumplimiento %2</translation>
    </message>
    <message>
        <source>Compliance list</source>
        <translation>Lista de cumplimiento</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>The whole fleet</source>
        <translation>Toda la flota</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>Al final del día</translation>
    </message>
</context>
<context>
    <name>ComplianceList</name>
    <message>
        <source>No further action</source>
        <translation>No requiere más acciones</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>Vence ya</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumplimiento</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Firmado por</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Why it does not apply</source>
        <translation>Por qué no se aplica</translation>
    </message>
    <message>
        <source>%1: none.</source>
        <translation>%1: no hay.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>No aplicable</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Open and deferred defects</source>
        <translation>Defectos abiertos y diferidos</translation>
    </message>
    <message>
        <source>Compliance list of %1 on %2</source>
        <translation>Lista de cumplimiento de %1 al %2</translation>
    </message>
    <message>
        <source>Compliance list of the fleet on %1</source>
        <translation>Lista de cumplimiento de la flota al %1</translation>
    </message>
    <message>
        <source>The tasks, their intervals and whether they apply are as they are set today.</source>
        <translation>Las tareas, sus intervalos y su aplicabilidad son los que están fijados hoy.</translation>
    </message>
    <message>
        <source>Due hours and landings are the airframe&apos;s.</source>
        <translation>Las horas y los aterrizajes de vencimiento son los de la célula.</translation>
    </message>
</context>
<context>
    <name>CountFields</name>
    <message>
        <source>Level (g)</source>
        <translation>Nivel (g)</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Conteo</translation>
    </message>
</context>
<context>
    <name>Desktop</name>
    <message>
        <source>The language: en, es or pt.</source>
        <translation>El idioma: en, es o pt.</translation>
    </message>
    <message>
        <source>Open the school demo.</source>
        <translation>Abrir la demostración de la escuela.</translation>
    </message>
    <message>
        <source>Open the thesis demo.</source>
        <translation>Abrir la demostración de la tesis.</translation>
    </message>
    <message>
        <source>A fleet file, a fleet&apos;s address on a server, or a study to open.</source>
        <translation>Un archivo de flota, la dirección de una flota en un servidor o un estudio para abrir.</translation>
    </message>
</context>
<context>
    <name>DueImportWording</name>
    <message>
        <source>Queried. %1</source>
        <translation>En duda. %1</translation>
    </message>
    <message>
        <source>Skipped. %1</source>
        <translation>Omitida. %1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Actualizado</translation>
    </message>
    <message>
        <source>Already in the record</source>
        <translation>Ya está en el historial</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>No aplicable</translation>
    </message>
    <message>
        <source>Not applicable: %1</source>
        <translation>No aplicable: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Now: it has no record</source>
        <translation>Ahora: no tiene historial</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Ítem</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumplimiento</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>New items: %1. Updated: %2. Already in the record: %3. Skipped: %4.</source>
        <translation>Ítems nuevos: %1. Actualizados: %2. Ya en el historial: %3. Omitidos: %4.</translation>
    </message>
    <message>
        <source>Queried: %1.</source>
        <translation>En duda: %1.</translation>
    </message>
    <message>
        <source>These aircraft need their present hours: %1.</source>
        <translation>Estas aeronaves necesitan sus horas actuales: %1.</translation>
    </message>
    <message>
        <source>The fleet lacks these aircraft: %1.</source>
        <translation>A la flota le faltan estas aeronaves: %1.</translation>
    </message>
    <message>
        <source>These then need attention before they fly: %1.</source>
        <translation>Aviones que entonces requerirán atención antes de volar: %1.</translation>
    </message>
    <message>
        <source>Tolerances serve only to reach the place of the work.</source>
        <translation>Las tolerancias solo sirven para llegar al lugar del trabajo.</translation>
    </message>
    <message>
        <source>New aircraft, with their hours as of %1: %2.</source>
        <translation>Aeronaves nuevas, con sus horas al %1: %2.</translation>
    </message>
</context>
<context>
    <name>DueListRows</name>
    <message>
        <source>Defect: %1</source>
        <translation>Defecto: %1</translation>
    </message>
    <message>
        <source>Raised on %1</source>
        <translation>Informado el %1</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumplimiento</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>No aplicable</translation>
    </message>
    <message>
        <source>Not deferred</source>
        <translation>No diferido</translation>
    </message>
</context>
<context>
    <name>DueTables</name>
    <message>
        <source>Due now</source>
        <translation>Vence ya</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Planned at %1</source>
        <translation>Planificada a las %1</translation>
    </message>
    <message>
        <source>Planned for %1</source>
        <translation>Planificada para el %1</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>≈ marks an estimate, from the plan and then the last year&apos;s rate of flying.</source>
        <translation>≈ indica una estimación, según el plan y luego el ritmo de vuelo del último año.</translation>
    </message>
    <message>
        <source>Last done: %1</source>
        <translation>Última: %1</translation>
    </message>
    <message>
        <source>Life used %1</source>
        <translation>Vida usada %1</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estructura</translation>
    </message>
    <message>
        <source>Against design</source>
        <translation>Frente al diseño</translation>
    </message>
    <message>
        <source>Other tasks</source>
        <translation>Otras tareas</translation>
    </message>
    <message>
        <source>The place on the airframe that needs attention first, after the plan and then the design usage.</source>
        <translation>La zona de la célula que requiere atención primero, según el plan y luego el uso de diseño.</translation>
    </message>
    <message>
        <source>How far that hour has moved from the one for an aircraft flown exactly to design.</source>
        <translation>Cuánto se ha desplazado esa hora respecto de la de un avión volado exactamente según diseño.</translation>
    </message>
    <message>
        <source>+%1 planned</source>
        <translation>+%1 en plan</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>al %1</translation>
    </message>
    <message>
        <source>No limits yet</source>
        <translation>Aún sin límites</translation>
    </message>
</context>
<context>
    <name>EntryWording</name>
    <message>
        <source>flights: %1</source>
        <translation>vuelos: %1</translation>
    </message>
    <message>
        <source>landings: %1</source>
        <translation>aterrizajes: %1</translation>
    </message>
    <message>
        <source>dead recorder</source>
        <translation>grabador sin señal</translation>
    </message>
    <message>
        <source>recorded, %1 to %2 g</source>
        <translation>grabado, de %1 a %2 g</translation>
    </message>
    <message>
        <source>last inspected at %1</source>
        <translation>última inspección a las %1</translation>
    </message>
    <message>
        <source>no inspection on record</source>
        <translation>sin inspección registrada</translation>
    </message>
    <message>
        <source>repaired at %1</source>
        <translation>reparada a las %1</translation>
    </message>
    <message>
        <source>replaced at %1</source>
        <translation>reemplazada a las %1</translation>
    </message>
    <message>
        <source>all locations</source>
        <translation>todas las zonas</translation>
    </message>
    <message>
        <source>Inspection: %1</source>
        <translation>Inspección: %1</translation>
    </message>
    <message>
        <source>No finding: %1</source>
        <translation>Sin hallazgos: %1</translation>
    </message>
    <message>
        <source>Crack of %1 found: %2</source>
        <translation>Grieta de %1 hallada: %2</translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Reparación: %1</translation>
    </message>
    <message>
        <source>Replacement: %1</source>
        <translation>Reemplazo: %1</translation>
    </message>
    <message>
        <source>Joined with %1, taken as flown to design; %2</source>
        <translation>Ingresó con %1, que se suponen según el diseño; %2</translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation>Retiro</translation>
    </message>
    <message>
        <source>%1 of %2 g</source>
        <translation>%1 de %2 g</translation>
    </message>
    <message>
        <source>Crack of %1 released by %2 (%3): %4</source>
        <translation>Grieta de %1 autorizada por %2 (%3): %4</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, por %2</translation>
    </message>
    <message>
        <source>Used part %1 fitted: %2, with %3; %4</source>
        <translation>Pieza usada %1 instalada: %2, con %3; %4</translation>
    </message>
    <message>
        <source>%1; known crack of %2</source>
        <translation>%1; grieta conocida de %2</translation>
    </message>
    <message>
        <source>Part swapped with %1: %2</source>
        <translation>Pieza intercambiada con %1: %2</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>Task: %1</source>
        <translation>Tarea: %1</translation>
    </message>
    <message>
        <source>Task done: %1</source>
        <translation>Tarea cumplida: %1</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, a las %2</translation>
    </message>
    <message>
        <source>work order %1</source>
        <translation>orden de trabajo %1</translation>
    </message>
    <message>
        <source>files: %1</source>
        <translation>archivos: %1</translation>
    </message>
    <message>
        <source>corrected: %1</source>
        <translation>corregida: %1</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>It names nothing on record, so it changes nothing.</source>
        <translation>No nombra nada del historial, así que no cambia nada.</translation>
    </message>
    <message>
        <source>It answers this: %1.</source>
        <translation>Responde a esto: %1.</translation>
    </message>
    <message>
        <source>Airframe hours go by: %1</source>
        <translation>Las horas de la célula se rigen por: %1</translation>
    </message>
    <message>
        <source>Nothing more was flown</source>
        <translation>No se voló nada más</translation>
    </message>
    <message>
        <source>Meter replaced: %1, and the new one at %2</source>
        <translation>Horómetro reemplazado: %1, y el nuevo en %2</translation>
    </message>
    <message>
        <source>Ground run: %1</source>
        <translation>Prueba en tierra: %1</translation>
    </message>
    <message>
        <source>Reading: %1</source>
        <translation>Lectura: %1</translation>
    </message>
    <message>
        <source>Fitted: %1</source>
        <translation>Instalado: %1</translation>
    </message>
    <message>
        <source>Moved to another aircraft: %1</source>
        <translation>Pasó a otra aeronave: %1</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Retirado: %1</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>Defect closed</source>
        <translation>Defecto cerrado</translation>
    </message>
    <message>
        <source>%1, scheme %2</source>
        <translation>%1, esquema %2</translation>
    </message>
    <message>
        <source>Repair by %1 (%2): %3. %4</source>
        <translation>Reparación por %1 (%2): %3. %4</translation>
    </message>
    <message>
        <source>Modification by %1 (%2): %3. %4</source>
        <translation>Modificación por %1 (%2): %3. %4</translation>
    </message>
    <message>
        <source>One-off inspection ordered by %1 (%2): %3, before the part has %4</source>
        <translation>Inspección única ordenada por %1 (%2): %3, antes de que la pieza tenga %4</translation>
    </message>
    <message>
        <source>%1 at %2 g</source>
        <translation>%1 a %2 g</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>metered</source>
        <translation>con medidor</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>contó %1</translation>
    </message>
    <message>
        <source>%1, in doubt</source>
        <translation>%1, en duda</translation>
    </message>
    <message>
        <source>Fatigue meter, in all: %1</source>
        <translation>Medidor de fatiga, en total: %1</translation>
    </message>
    <message>
        <source>Fatigue meter, in a sortie of this day: %1</source>
        <translation>Medidor de fatiga, en una salida de este día: %1</translation>
    </message>
    <message>
        <source>Past the type&apos;s limits: %1</source>
        <translation>Fuera de los límites del tipo: %1</translation>
    </message>
</context>
<context>
    <name>EventForms</name>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>Add segment</source>
        <translation>Agregar segmento</translation>
    </message>
    <message>
        <source>Empty flights and landings follow the mission type. Clear the hours to drop a segment.</source>
        <translation>Los vuelos y aterrizajes vacíos siguen el tipo de misión. Borre las horas para quitar un segmento.</translation>
    </message>
    <message>
        <source>It stays on the ground until this is lifted. Give the reason as the note.</source>
        <translation>Queda en tierra hasta que se levante. Indique el motivo en la nota.</translation>
    </message>
    <message>
        <source>if it is known</source>
        <translation>si se conoce</translation>
    </message>
    <message>
        <source>&amp;Load factor (g)</source>
        <translation>Factor de &amp;carga (g)</translation>
    </message>
    <message>
        <source>The aircraft must not fly until it has been inspected for this.</source>
        <translation>La aeronave no debe volar hasta que se la inspeccione por esto.</translation>
    </message>
    <message>
        <source>What its fatigue meter counted in this sortie</source>
        <translation>Lo que contó su medidor de fatiga en esta salida</translation>
    </message>
    <message>
        <source>the reference mass, %1</source>
        <translation>la masa de referencia, %1</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>The running totals, as the meter shows them. What they have risen by is shared among the sorties since the last reading.</source>
        <translation>Los totales acumulados, como los muestra el medidor. Lo que han subido se reparte entre las salidas desde la última lectura.</translation>
    </message>
</context>
<context>
    <name>FleetReports</name>
    <message>
        <source>Sparwatch supplements an approved maintenance programme. It does not replace it.</source>
        <translation>Sparwatch complementa un programa de mantenimiento aprobado. No lo reemplaza.</translation>
    </message>
    <message>
        <source>Crack growth: %1</source>
        <translation>Crecimiento de grieta: %1</translation>
    </message>
    <message>
        <source>Structural status of %1</source>
        <translation>Estado estructural de %1</translation>
    </message>
    <message>
        <source>Missions and inspections</source>
        <translation>Misiones e inspecciones</translation>
    </message>
    <message>
        <source>Nothing has been flown or planned yet.</source>
        <translation>Aún no se ha volado ni planificado nada.</translation>
    </message>
    <message>
        <source>Structural status of the fleet</source>
        <translation>Estado estructural de la flota</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>La flota aún no tiene aviones.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Required action</source>
        <translation>Acción requerida</translation>
    </message>
    <message>
        <source>Aircraft that need attention</source>
        <translation>Aviones que requieren atención</translation>
    </message>
    <message>
        <source>Due hours follow each aircraft&apos;s plan, and the design usage after it.</source>
        <translation>Las horas de vencimiento siguen el plan de cada avión y, después de este, el uso de diseño.</translation>
    </message>
    <message>
        <source>Life used: %1</source>
        <translation>Vida usada: %1</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Grieta</translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation>Esfuerzo de verif.</translation>
    </message>
    <message>
        <source>Reserve factor</source>
        <translation>Factor de reserva</translation>
    </message>
    <message>
        <source>Failure assessment of the present crack</source>
        <translation>Evaluación de falla de la grieta actual</translation>
    </message>
    <message>
        <source>A location needs a crack, a yield strength and a tensile check stress to appear here.</source>
        <translation>Para aparecer aquí, una zona necesita una grieta, un esfuerzo de fluencia y un esfuerzo de verificación de tracción.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Pronóstico</translation>
    </message>
    <message>
        <source>What the forecast assumes</source>
        <translation>Supuestos del pronóstico</translation>
    </message>
    <message>
        <source>The hash at the foot of each page ties this report to that record; the check of the record confirms it.</source>
        <translation>El hash al pie de cada página liga este informe a ese historial; la verificación del historial lo confirma.</translation>
    </message>
    <message>
        <source>Not verified</source>
        <translation>No verificado</translation>
    </message>
    <message>
        <source>Flown is solid and planned is dashed; grey is the design curve, and a dot is a measured crack. The heavy K line is at the check stress, and is what the verdict holds against the toughness. The pale line is K_max of each load up to that stress.</source>
        <translation>Lo volado es continuo y lo planificado, a trazos; la curva de diseño es gris y un punto es una grieta medida. La línea gruesa de K corresponde al esfuerzo de verificación, y es la que el veredicto compara con la resistencia a la fractura. La línea clara es K_max de cada carga hasta ese esfuerzo.</translation>
    </message>
    <message>
        <source>The collapse stress is the flow stress on what is left of the geometry&apos;s section. The verdicts do not use this diagram.</source>
        <translation>El esfuerzo de colapso es el esfuerzo de flujo sobre lo que queda de la sección. Los veredictos no usan este diagrama.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>Appendix: history</source>
        <translation>Anexo: historial</translation>
    </message>
    <message>
        <source>Due within a year, and each aircraft&apos;s next structural action</source>
        <translation>Vencimientos de un año, y la próxima acción estructural de cada avión</translation>
    </message>
    <message>
        <source>Inspections that could share a visit</source>
        <translation>Inspecciones que podrían compartir una visita</translation>
    </message>
    <message>
        <source>From the fleet %1, as of row %2 of its audit trail.</source>
        <translation>De la flota %1, hasta la fila %2 de su registro de auditoría.</translation>
    </message>
    <message>
        <source>This is the status at the end of %1, by what is now known of the days up to then. Do not fly by it.</source>
        <translation>Este es el estado al final del %1, según lo que hoy se sabe de los días hasta entonces. No vuele guiándose por él.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 al %2</translation>
    </message>
    <message>
        <source>A past day</source>
        <translation>Un día pasado</translation>
    </message>
    <message>
        <source>Status of %1</source>
        <translation>Estado de %1</translation>
    </message>
    <message>
        <source>Status of the fleet</source>
        <translation>Estado de la flota</translation>
    </message>
</context>
<context>
    <name>FleetTables</name>
    <message>
        <source>Tail</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Governing location</source>
        <translation>Zona determinante</translation>
    </message>
    <message>
        <source>Life used</source>
        <translation>Vida usada</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Due at</source>
        <translation>Vence a las</translation>
    </message>
    <message>
        <source>Hours left</source>
        <translation>Quedan</translation>
    </message>
    <message>
        <source>Against design</source>
        <translation>Frente al diseño</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>%1, refused</source>
        <translation>%1, con rechazo</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Grieta</translation>
    </message>
    <message>
        <source>Equivalent hours</source>
        <translation>Horas equiv.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Volado</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a las %2</translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation>sin seguimiento</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>After the change</source>
        <translation>Tras el cambio</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>Status now</source>
        <translation>Estado actual</translation>
    </message>
    <message>
        <source>Status after</source>
        <translation>Estado después</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>sin cambio</translation>
    </message>
    <message>
        <source>Type %1: %2</source>
        <translation>Tipo %1: %2</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidad</translation>
    </message>
    <message>
        <source>%1 of life</source>
        <translation>%1 de la vida</translation>
    </message>
    <message>
        <source>Safe life used</source>
        <translation>Vida segura usada</translation>
    </message>
    <message>
        <source>The tracked place on the airframe that needs attention first.</source>
        <translation>La zona vigilada de la estructura que requiere atención primero.</translation>
    </message>
    <message>
        <source>The flight hour of the next action, after the plan and then the design usage.</source>
        <translation>La hora de vuelo de la próxima acción, tras el plan y luego el uso de diseño.</translation>
    </message>
    <message>
        <source>How far that hour has moved from the one for an aircraft flown exactly to design.</source>
        <translation>Cuánto se ha desplazado esa hora respecto de la de un avión volado exactamente según diseño.</translation>
    </message>
    <message>
        <source>The hours that are planned and not yet flown.</source>
        <translation>Las horas planificadas y aún no voladas.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>How far along the design life the crack is, whatever the hours flown. Where inspections cut the crack, how much of the service life is used, if there is one.</source>
        <translation>Cuánto de la vida de diseño ha recorrido la grieta, sean cuales sean las horas voladas. Si las inspecciones recortan la grieta, cuánto se ha usado de la vida de servicio, si la hay.</translation>
    </message>
    <message>
        <source>%1, known</source>
        <translation>%1, conocida</translation>
    </message>
    <message>
        <source>As calculated after this entry. A known crack grows from its measured size; any other is assumed.</source>
        <translation>Calculada tras esta entrada. Una grieta conocida crece desde su tamaño medido; cualquier otra es supuesta.</translation>
    </message>
    <message>
        <source>No credit</source>
        <translation>Sin crédito</translation>
    </message>
    <message>
        <source>%1; %2, %3 at %4</source>
        <translation>%1; %2, %3 a las %4</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>not on record</source>
        <translation>no consta</translation>
    </message>
    <message>
        <source>Life of the %1: %2.</source>
        <translation>Vida de la zona “%1”: %2.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>superado</translation>
    </message>
    <message>
        <source>Next task</source>
        <translation>Próxima tarea</translation>
    </message>
    <message>
        <source>This fleet was last used under earlier rules. Its record says what it said, but these aircraft are now judged differently.</source>
        <translation>Esta flota se usó por última vez con reglas anteriores. Su historial dice lo mismo que decía, pero estos aviones se juzgan ahora de otro modo.</translation>
    </message>
    <message>
        <source>Hours as of</source>
        <translation>Horas al</translation>
    </message>
    <message>
        <source>After %1 unlogged: %2</source>
        <translation>Tras %1 sin registrar: %2</translation>
    </message>
    <message>
        <source>The expected dates of these rest on under four weeks of flying: %1.</source>
        <translation>Las fechas previstas de estos se basan en menos de cuatro semanas de vuelo: %1.</translation>
    </message>
    <message>
        <source>%1 (advisory)</source>
        <translation>%1 (orientativo)</translation>
    </message>
    <message>
        <source>It has no locations, so its aircraft are held only to their tasks, components and defects.</source>
        <translation>No tiene zonas, así que sus aviones se rigen solo por sus tareas, componentes y defectos.</translation>
    </message>
    <message>
        <source>Its structure is advisory.</source>
        <translation>Su estructura es orientativa.</translation>
    </message>
    <message>
        <source>Its structure is advisory: its calculated limits are shown and stop nothing, while an exceedance or a known crack still does.</source>
        <translation>Su estructura es orientativa: sus límites calculados se muestran y no impiden volar, pero una excedencia o una grieta conocida sí.</translation>
    </message>
    <message>
        <source>%1, modified</source>
        <translation>%1, con modificación</translation>
    </message>
    <message>
        <source>Past the type&apos;s limits: %1</source>
        <translation>Fuera de los límites del tipo: %1</translation>
    </message>
</context>
<context>
    <name>ForecastTables</name>
    <message>
        <source>Stop this flying</source>
        <translation>Dejar de volar así</translation>
    </message>
    <message>
        <source>End of life</source>
        <translation>Fin de vida</translation>
    </message>
    <message>
        <source>Inspection %1, %2</source>
        <translation>Inspección %1, %2</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Early case</source>
        <translation>Caso temprano</translation>
    </message>
    <message>
        <source>Late case</source>
        <translation>Caso tardío</translation>
    </message>
    <message>
        <source>Against fixed hours</source>
        <translation>Frente a horas fijas</translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation>Horas al mes</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>After the plan, it repeats</source>
        <translation>Tras el plan, repite</translation>
    </message>
    <message>
        <source>Inspections saved</source>
        <translation>Inspecciones ahorradas</translation>
    </message>
    <message>
        <source>as stated</source>
        <translation>el indicado</translation>
    </message>
    <message>
        <source>of the last year</source>
        <translation>del último año</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supuesto</translation>
    </message>
    <message>
        <source>Against the fixed-hour schedule, inspections saved: %1; added: %2. After the plan, the early case flies %3 more a month and uses that much more life an hour; the late case, that much less.</source>
        <translation>Frente al programa de horas fijas, inspecciones ahorradas: %1; agregadas: %2. Tras el plan, el caso temprano vuela un %3 más al mes y usa ese mismo porcentaje más de vida por hora; el caso tardío, otro tanto menos.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>%1 (no longer passes)</source>
        <translation>%1 (ya no cumple)</translation>
    </message>
    <message>
        <source>Due at %1, whatever the date. Early case: %2. Late case: %3.</source>
        <translation>Vence a las %1, sea cual sea la fecha. Caso temprano: %2. Caso tardío: %3.</translation>
    </message>
    <message>
        <source>With more and harsher flying than expected. It is no confidence limit.</source>
        <translation>Con más vuelo y más severo de lo previsto. No es un límite de confianza.</translation>
    </message>
    <message>
        <source>With less and milder flying than expected. It is no confidence limit.</source>
        <translation>Con menos vuelo y más suave de lo previsto. No es un límite de confianza.</translation>
    </message>
    <message>
        <source>Against a schedule that inspects every aircraft at the design hours.</source>
        <translation>Frente a un programa que inspecciona todos los aviones a las horas de diseño.</translation>
    </message>
    <message>
        <source>%1 (planned at %2)</source>
        <translation>%1 (planificado a las %2)</translation>
    </message>
    <message>
        <source>These cannot fly today, and their dates assume that they soon will: %1.</source>
        <translation>Estos no pueden volar hoy, y sus fechas suponen que pronto podrán: %1.</translation>
    </message>
    <message>
        <source>Early case (h)</source>
        <translation>Caso temprano (h)</translation>
    </message>
    <message>
        <source>Early date</source>
        <translation>Fecha temprana</translation>
    </message>
    <message>
        <source>Late case (h)</source>
        <translation>Caso tardío (h)</translation>
    </message>
    <message>
        <source>Late date</source>
        <translation>Fecha tardía</translation>
    </message>
    <message>
        <source>Against fixed hours (h)</source>
        <translation>Frente a horas fijas (h)</translation>
    </message>
    <message>
        <source>Planned at (h)</source>
        <translation>Planificada a las (h)</translation>
    </message>
    <message>
        <source>Q%1 %2</source>
        <translation>T%1 %2</translation>
    </message>
    <message>
        <source>In brackets: where a schedule of fixed hours would inspect or retire.</source>
        <translation>Entre paréntesis: dónde inspeccionaría o retiraría un programa de horas fijas.</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspeccionar</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Junto con</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>The inspection is done this many flight hours early, so the next one falls that much sooner.</source>
        <translation>La inspección se adelanta estas horas de vuelo, así que la siguiente vence otro tanto antes.</translation>
    </message>
    <message>
        <source>Hangar time</source>
        <translation>Estadía en hangar</translation>
    </message>
    <message>
        <source>%1 early</source>
        <translation>%1 de adelanto</translation>
    </message>
    <message>
        <source>Deferral ends: %1</source>
        <translation>Termina el diferimiento: %1</translation>
    </message>
    <message>
        <source>After the plan, the early case flies %1 more a month; the late case, that much less.</source>
        <translation>Tras el plan, el caso temprano vuela un %1 más al mes; el caso tardío, otro tanto menos.</translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1&#xa0;h</source>
        <translation>%1&#xa0;h</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>%1/cycle</source>
        <translation>%1/ciclo</translation>
    </message>
</context>
<context>
    <name>GeometryDrawing</name>
    <message>
        <source>crack</source>
        <translation>grieta</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>prof.</translation>
    </message>
</context>
<context>
    <name>HangarPapers</name>
    <message>
        <source>Due at</source>
        <translation>Vence a las</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>sin indicar</translation>
    </message>
    <message>
        <source>Size to be found</source>
        <translation>Tamaño a detectar</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Crédito</translation>
    </message>
    <message>
        <source>None: this method could miss a critical crack here.</source>
        <translation>Ninguno: aquí este método podría no ver una grieta crítica.</translation>
    </message>
    <message>
        <source>Known crack</source>
        <translation>Grieta conocida</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>No finding</source>
        <translation>Sin hallazgos</translation>
    </message>
    <message>
        <source>Crack found: ________ %1</source>
        <translation>Grieta hallada: ________ %1</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Se reparó</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Se reemplazó</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Work card: %1</source>
        <translation>Ficha de trabajo: %1</translation>
    </message>
    <message>
        <source>Planned for %1.</source>
        <translation>Planificada para el %1.</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Work order: %1</source>
        <translation>Orden de trabajo: %1</translation>
    </message>
    <message>
        <source>Sketches are not to scale. A crack&apos;s size is from the edge of its hole or plate, or half the length of a centre or surface crack. Report any crack, however small.</source>
        <translation>Los croquis no están a escala. El tamaño de una grieta se mide desde el borde de su agujero o placa, o es la mitad del largo de una grieta central o superficial. Informe toda grieta, por pequeña que sea.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Airframe hours</source>
        <translation>Horas de la célula</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Hecha por</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licencia</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Method used</source>
        <translation>Método empleado</translation>
    </message>
    <message>
        <source>Result and initials</source>
        <translation>Resultado e iniciales</translation>
    </message>
    <message>
        <source>Work pack: %1</source>
        <translation>Paquete de trabajo: %1</translation>
    </message>
    <message>
        <source>✓ has happened, ✕ cannot fly, * is only proposed, ◆ is pinned to its tail, ? was planned for a day that has passed. Hours left are to the nearest limit, at the end of the day.</source>
        <translation>✓ ya ocurrió, ✕ no puede volar, * es solo una propuesta, ◆ está fijado a su avión, ? estaba planificado para un día pasado. Las horas restantes son hasta el límite más cercano, al final del día.</translation>
    </message>
    <message>
        <source>Advised at</source>
        <translation>Aconsejada a las</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumplimiento</translation>
    </message>
    <message>
        <source>Also signs: %1</source>
        <translation>También firma: %1</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Vence %1</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Action taken and initials</source>
        <translation>Acción tomada e iniciales</translation>
    </message>
    <message>
        <source>Not as drawn</source>
        <translation>Difiere del plano</translation>
    </message>
    <message>
        <source>Called for by the review</source>
        <translation>Exigida por la revisión</translation>
    </message>
    <message>
        <source>A crack&apos;s depth, and its hole</source>
        <translation>Profundidad y agujero de la grieta</translation>
    </message>
</context>
<context>
    <name>HoursQuestion</name>
    <message>
        <source>The %1 that are missing will count as flown until their sorties are entered.</source>
        <translation>Las %1 que faltan contarán como voladas hasta que se registren sus vuelos.</translation>
    </message>
    <message>
        <source>It will count at the lower hours.</source>
        <translation>Contará a las horas más bajas.</translation>
    </message>
    <message>
        <source>That is more than the days since its last sortie can hold.</source>
        <translation>Eso es más de lo que cabe en los días desde su último vuelo.</translation>
    </message>
    <message>
        <source>The record of %1 has %2 by the end of %3, and this says %4.</source>
        <translation>El historial de %1 tiene %2 al final del %3, y esto dice %4.</translation>
    </message>
    <message>
        <source>Are the date and the hours right?</source>
        <translation>¿Son correctas la fecha y las horas?</translation>
    </message>
    <message>
        <source>They are right</source>
        <translation>Son correctas</translation>
    </message>
    <message>
        <source>This does not follow on from the meter&apos;s earlier readings, so it proves no hours. A meter that was replaced needs its last reading, and the new one&apos;s first.</source>
        <translation>Esto no sigue a las lecturas anteriores del horómetro, así que no prueba horas. Un horómetro reemplazado necesita su última lectura y la primera del nuevo.</translation>
    </message>
    <message>
        <source>The meter has run further than the sorties of %1 explain.</source>
        <translation>El horómetro corrió más de lo que explican los vuelos de %1.</translation>
    </message>
    <message>
        <source>Are the date and the reading right?</source>
        <translation>¿Son correctas la fecha y la lectura?</translation>
    </message>
    <message>
        <source>This is the meter&apos;s first reading, so it will stand for the %1 on record, which are those of %2. If %3 has flown since, give its airframe hours too, or import those sheets.</source>
        <translation>Es la primera lectura del horómetro, así que equivaldrá a las %1 del historial, que son las del %2. Si %3 voló desde entonces, indique también sus horas de la célula o importe esas planillas.</translation>
    </message>
    <message>
        <source>Save it without hours</source>
        <translation>Guardar sin horas</translation>
    </message>
    <message>
        <source>This may be from before %1 joined. With no airframe hours of its own, it counts ahead of all the hours that the aircraft had then.</source>
        <translation>Esto puede ser anterior a la incorporación de %1. Sin horas de la célula propias, cuenta antes de todas las horas que el avión tenía entonces.</translation>
    </message>
</context>
<context>
    <name>ImportWording</name>
    <message>
        <source>Skipped. %1</source>
        <translation>Omitida. %1</translation>
    </message>
    <message>
        <source>Already in the record</source>
        <translation>Ya está en el historial</translation>
    </message>
    <message>
        <source>Joins its recorded flight</source>
        <translation>Se une a su vuelo grabado</translation>
    </message>
    <message>
        <source>New, and taken off the plan</source>
        <translation>Nuevo; se descuenta del plan</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Misión</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>New flights: %1, with %2. Already in the record: %3. Skipped: %4.</source>
        <translation>Vuelos nuevos: %1, con %2. Ya en el historial: %3. Omitidos: %4.</translation>
    </message>
    <message>
        <source>Rows that name no mission count as %1.</source>
        <translation>Las filas que no indican misión cuentan como %1.</translation>
    </message>
    <message>
        <source>These then need attention before they fly: %1.</source>
        <translation>Aviones que entonces requerirán atención antes de volar: %1.</translation>
    </message>
    <message>
        <source>Joins a logged sortie</source>
        <translation>Se une a una salida de la bitácora</translation>
    </message>
    <message>
        <source>Counted already</source>
        <translation>Ya contado</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>In the air</source>
        <translation>En el aire</translation>
    </message>
    <message>
        <source>Lowest g</source>
        <translation>g mín.</translation>
    </message>
    <message>
        <source>Highest g</source>
        <translation>g máx.</translation>
    </message>
    <message>
        <source>Flights found: %1. Hours added: %2.</source>
        <translation>Vuelos encontrados: %1. Horas agregadas: %2.</translation>
    </message>
    <message>
        <source>Range (g)</source>
        <translation>Rango (g)</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Media %1</translation>
    </message>
    <message>
        <source>New aircraft: %1. They count as unflown before their first row, so record any hours flown before joining.</source>
        <translation>Aviones nuevos: %1. Cuentan como no volados antes de su primera fila, así que registre las horas voladas antes del ingreso.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The layout is that of %1.</source>
        <translation>El formato es el de %1.</translation>
    </message>
    <message>
        <source>Queried. %1</source>
        <translation>En duda. %1</translation>
    </message>
    <message>
        <source>Corrected: %1.</source>
        <translation>Corregidas: %1.</translation>
    </message>
    <message>
        <source>Queried: %1. You will be asked about those.</source>
        <translation>En duda: %1. Se le preguntará por ellas.</translation>
    </message>
    <message>
        <source>Touch-and-goes</source>
        <translation>Toques y despegues</translation>
    </message>
    <message>
        <source>%1, with a hard landing of %2 g</source>
        <translation>%1, con un aterrizaje duro de %2 g</translation>
    </message>
    <message>
        <source>Files that could not be read: %1.</source>
        <translation>Archivos que no se pudieron leer: %1.</translation>
    </message>
    <message>
        <source>Counted with another row of the same meter readings</source>
        <translation>Contado con otra fila de las mismas lecturas</translation>
    </message>
    <message>
        <source>A ground run: only its meter readings are kept</source>
        <translation>Una prueba en tierra: solo se guardan sus lecturas</translation>
    </message>
    <message>
        <source>Ground runs: %1.</source>
        <translation>Pruebas en tierra: %1.</translation>
    </message>
    <message>
        <source>Sorties that had gone from the sheet were removed: %1.</source>
        <translation>Se quitaron los vuelos que ya no estaban en la planilla: %1.</translation>
    </message>
    <message>
        <source>Sorties on record that have gone from the sheet: %1.</source>
        <translation>Vuelos del historial que ya no están en la planilla: %1.</translation>
    </message>
    <message>
        <source>Hours that no row accounts for count as flown until their sorties are entered: %1.</source>
        <translation>Las horas que ninguna fila explica cuentan como voladas hasta que se registren sus vuelos: %1.</translation>
    </message>
    <message>
        <source>An aircraft that has a chosen meter takes that one&apos;s hours.</source>
        <translation>Un avión con horómetro elegido toma las horas de ese.</translation>
    </message>
    <message>
        <source>New defects: %1.</source>
        <translation>Defectos nuevos: %1.</translation>
    </message>
    <message>
        <source>A new reading of the fatigue meter</source>
        <translation>Una nueva lectura del medidor de fatiga</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>New readings of a fatigue meter: %1.</source>
        <translation>Nuevas lecturas de un medidor de fatiga: %1.</translation>
    </message>
    <message>
        <source>Severity of all its measured flying: %1 of the design usage.</source>
        <translation>Severidad de todo su vuelo medido: %1 del uso de diseño.</translation>
    </message>
    <message>
        <source>Counts at %1 g</source>
        <translation>Conteos a %1 g</translation>
    </message>
    <message>
        <source>Rows of counts with a warning: %1.</source>
        <translation>Filas de conteos con aviso: %1.</translation>
    </message>
    <message>
        <source>%1, past the type&apos;s limits</source>
        <translation>%1, fuera de los límites del tipo</translation>
    </message>
</context>
<context>
    <name>Imports</name>
    <message>
        <source>Import logbook</source>
        <translation>Importar bitácora</translation>
    </message>
    <message>
        <source>Import recorder logs</source>
        <translation>Importar grabaciones de vuelo</translation>
    </message>
    <message>
        <source>Logbook…</source>
        <translation>Bitácora…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Logbook from the clipboard…</source>
        <translation>Bitácora desde el portapapeles…</translation>
    </message>
    <message>
        <source>Recorder logs…</source>
        <translation>Grabaciones de vuelo…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>A folder of recorder logs…</source>
        <translation>Una carpeta de grabaciones…</translation>
    </message>
    <message>
        <source>Import due list</source>
        <translation>Importar lista de vencimientos</translation>
    </message>
    <message>
        <source>Due list…</source>
        <translation>Lista de vencimientos…</translation>
    </message>
    <message>
        <source>Fatigue meter counts…</source>
        <translation>Conteos del medidor de fatiga…</translation>
    </message>
    <message>
        <source>Import fatigue meter counts</source>
        <translation>Importar conteos del medidor de fatiga</translation>
    </message>
</context>
<context>
    <name>InitiationCharts</name>
    <message>
        <source>S-N curve</source>
        <translation>Curva S-N</translation>
    </message>
    <message>
        <source>Cycles to failure</source>
        <translation>Ciclos hasta la falla</translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation>Esfuerzo máximo</translation>
    </message>
    <message>
        <source>Damage by source, %1</source>
        <translation>Daño por fuente, %1</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Share of the damage (%)</source>
        <translation>Fracción del daño (%)</translation>
    </message>
    <message>
        <source>Half span (%)</source>
        <translation>Semienvergadura (%)</translation>
    </message>
    <message>
        <source>Shear per g</source>
        <translation>Corte por g</translation>
    </message>
    <message>
        <source>Bending per g</source>
        <translation>Flexión por g</translation>
    </message>
    <message>
        <source>Torsion per g</source>
        <translation>Torsión por g</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Factor de carga</translation>
    </message>
    <message>
        <source>Peaks and valleys, after the filter and the gate</source>
        <translation>Picos y valles, tras el filtro y el rango mínimo</translation>
    </message>
    <message>
        <source>Load factor (g)</source>
        <translation>Factor de carga (g)</translation>
    </message>
    <message>
        <source>Share of the worst damage (%)</source>
        <translation>Fracción del peor daño (%)</translation>
    </message>
    <message>
        <source>Damage over the planes at “%1”</source>
        <translation>Daño según el plano en “%1”</translation>
    </message>
    <message>
        <source>Azimuth of the normal about x, from y (°)</source>
        <translation>Azimut de la normal en torno a x, desde y (°)</translation>
    </message>
    <message>
        <source>Tilt of the normal from x (°)</source>
        <translation>Inclinación de la normal desde x (°)</translation>
    </message>
    <message>
        <source>Critical plane at “%1”</source>
        <translation>Plano crítico en “%1”</translation>
    </message>
</context>
<context>
    <name>InitiationReports</name>
    <message>
        <source>Safe life: %1</source>
        <translation>Vida segura: %1</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>Vida segura</translation>
    </message>
    <message>
        <source>Miner&apos;s sum over an hour of the design usage. A cycle wholly in compression does no damage.</source>
        <translation>Suma de Miner sobre una hora del uso de diseño. Un ciclo totalmente en compresión no causa daño.</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Zona: %1</translation>
    </message>
    <message>
        <source>Usage and spectra</source>
        <translation>Uso y espectros</translation>
    </message>
    <message>
        <source>Crack nucleation: %1</source>
        <translation>Nucleación de grieta: %1</translation>
    </message>
    <message>
        <source>The worst points, of %1</source>
        <translation>Los peores puntos, de un total de %1</translation>
    </message>
    <message>
        <source>On each plane the shear strain is counted by rainflow, and each cycle is taken with its highest normal stress by Fatemi and Socie&apos;s rule. The table and the map are without scatter. Stresses are elastic.</source>
        <translation>En cada plano, la deformación de corte se cuenta por rainflow, y cada ciclo se toma con su mayor esfuerzo normal según la regla de Fatemi y Socie. La tabla y el mapa no incluyen dispersión. Los esfuerzos son elásticos.</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Esfuerzos</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Datos de entrada</translation>
    </message>
</context>
<context>
    <name>InitiationWording</name>
    <message>
        <source>%1 missions</source>
        <translation>%1 misiones</translation>
    </message>
    <message>
        <source>%1 (%2 h)</source>
        <translation>%1 (%2 h)</translation>
    </message>
    <message>
        <source>The safe life of the %1 is %2, with a scatter factor of %3.</source>
        <translation>La vida segura de la zona “%1” es de %2, con un factor de seguridad de %3.</translation>
    </message>
    <message>
        <source>The design usage does no damage at the %1.</source>
        <translation>El uso de diseño no causa daño en la zona “%1”.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Damage an hour, %1</source>
        <translation>Daño por hora, %1</translation>
    </message>
    <message>
        <source>The crack grows under: %1. Safe life counts: %2.</source>
        <translation>La grieta crece con: %1. La vida segura considera: %2.</translation>
    </message>
    <message>
        <source>Every figure counts: %1.</source>
        <translation>Todas las cifras consideran: %1.</translation>
    </message>
    <message>
        <source>Treat with care</source>
        <translation>Usar con cautela</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleación</translation>
    </message>
    <message>
        <source>No damage</source>
        <translation>Sin daño</translation>
    </message>
    <message>
        <source>A crack starts at the point “%1” after %2, or after %3 at %4 % confidence.</source>
        <translation>Se inicia una grieta en el punto “%1” tras %2, o tras %3 con un %4 % de confianza.</translation>
    </message>
    <message>
        <source>For %1 of that life, inspect every %2.</source>
        <translation>Para un %1 de esa vida, inspeccione cada %2.</translation>
    </message>
    <message>
        <source>These stresses do no damage on any plane.</source>
        <translation>Estos esfuerzos no causan daño en ningún plano.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Damage a mission</source>
        <translation>Daño por misión</translation>
    </message>
    <message>
        <source>Missions</source>
        <translation>Misiones</translation>
    </message>
    <message>
        <source>Tilt from x (°)</source>
        <translation>Inclin. desde x (°)</translation>
    </message>
    <message>
        <source>Azimuth (°)</source>
        <translation>Azimut (°)</translation>
    </message>
    <message>
        <source>Highest von Mises</source>
        <translation>Von Mises máx.</translation>
    </message>
    <message>
        <source>The lift-curve slope is %1 a radian, and the lift is centred at %2 of the half span.</source>
        <translation>La pendiente de la curva de sustentación es de %1 por radián, y la sustentación se centra a %2 de la semienvergadura.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>Shear per g</source>
        <translation>Corte por g</translation>
    </message>
    <message>
        <source>Bending per g</source>
        <translation>Flexión por g</translation>
    </message>
    <message>
        <source>Torsion per g</source>
        <translation>Torsión por g</translation>
    </message>
    <message>
        <source>Share of damage</source>
        <translation>Parte del daño</translation>
    </message>
</context>
<context>
    <name>InputTables</name>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>Ley de crecimiento</translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation>Interacción de cargas</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>Curva S-N</translation>
    </message>
</context>
<context>
    <name>LocationTables</name>
    <message>
        <source>Critical size</source>
        <translation>Tamaño crítico</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>Lo fija</translation>
    </message>
    <message>
        <source>First inspection</source>
        <translation>Primera inspección</translation>
    </message>
    <message>
        <source>Then every</source>
        <translation>Después, cada</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Limit stress</source>
        <translation>Esfuerzo límite</translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation>Esfuerzo de verif.</translation>
    </message>
    <message>
        <source>Kc in the growth law</source>
        <translation>Kc en la ley de crecimiento</translation>
    </message>
    <message>
        <source>Toughness while the crack is part-through</source>
        <translation>Tenacidad mientras la grieta no es pasante</translation>
    </message>
    <message>
        <source>Toughness of a through crack</source>
        <translation>Tenacidad de una grieta pasante</translation>
    </message>
    <message>
        <source>Flow stress</source>
        <translation>Esfuerzo de flujo</translation>
    </message>
    <message>
        <source>Stress on the whole section, over the spectrum&apos;s</source>
        <translation>Esfuerzo en la sección entera, sobre el del espectro</translation>
    </message>
    <message>
        <source>Factor on the growth rate, from reviews</source>
        <translation>Factor sobre la tasa de crecimiento, por revisiones</translation>
    </message>
    <message>
        <source>The crack is then %1 deep.</source>
        <translation>La grieta tiene entonces %1 de profundidad.</translation>
    </message>
    <message>
        <source>Under %1, K is %2, against %3.</source>
        <translation>Bajo %1, K es %2, frente a %3.</translation>
    </message>
    <message>
        <source>The net stress is %1, against a yield strength of %2.</source>
        <translation>El esfuerzo neto es %1, frente a un límite de fluencia de %2.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>From %1 to that size, in the design usage</source>
        <translation>Desde %1 hasta ese tamaño, con el uso de diseño</translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation>Retiro</translation>
    </message>
    <message>
        <source>It may miss %1, which the crack reaches at %2: (%3 − %2) / %4.</source>
        <translation>Puede pasar por alto %1, que la grieta alcanza a las %2: (%3 − %2) / %4.</translation>
    </message>
    <message>
        <source>It earns at most one stage.</source>
        <translation>Gana una etapa como máximo.</translation>
    </message>
    <message>
        <source>It may miss %1, which is past the critical size.</source>
        <translation>Puede pasar por alto %1, que supera el tamaño crítico.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Design hours</source>
        <translation>Horas de diseño</translation>
    </message>
    <message>
        <source>Length c</source>
        <translation>Largo c</translation>
    </message>
    <message>
        <source>Depth a</source>
        <translation>Profundidad a</translation>
    </message>
    <message>
        <source>Fracture stress</source>
        <translation>Esfuerzo de fractura</translation>
    </message>
    <message>
        <source>Net-section yield</source>
        <translation>Fluencia de la sección neta</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Cycles in %1</source>
        <translation>Ciclos en %1</translation>
    </message>
</context>
<context>
    <name>MaintenanceForms</name>
    <message>
        <source>Tick the locations that this visit covers. A crack&apos;s size is from the edge of its hole or plate, or half the length of a centre or surface crack.</source>
        <translation>Marque las zonas que cubre esta visita. El tamaño de una grieta se mide desde el borde de su agujero o placa, o es la mitad del largo de una grieta central o superficial.</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspector</translation>
    </message>
    <message>
        <source>until it is repaired</source>
        <translation>hasta que se repare</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Ingeniero</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>For &amp;flight hours</source>
        <translation>Por &amp;horas de vuelo</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Zona</translation>
    </message>
    <message>
        <source>Se&amp;rial number</source>
        <translation>Número de &amp;serie</translation>
    </message>
    <message>
        <source>&amp;Equivalent hours</source>
        <translation>&amp;Horas equivalentes</translation>
    </message>
    <message>
        <source>Last &amp;inspected at (h)</source>
        <translation>Última &amp;inspección (h)</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>Last re&amp;paired at (h)</source>
        <translation>Última &amp;reparación (h)</translation>
    </message>
    <message>
        <source>&amp;Known crack</source>
        <translation>&amp;Grieta conocida</translation>
    </message>
    <message>
        <source>All hours are the part&apos;s own. Leave empty what it has never had.</source>
        <translation>Todas las horas son de la pieza. Deje vacío lo que nunca ha tenido.</translation>
    </message>
    <message>
        <source>The crack is then inspected at shorter intervals. A larger finding or a higher pace needs a new release.</source>
        <translation>La grieta se inspecciona entonces a intervalos más cortos. Un hallazgo mayor o un ritmo más alto requiere una nueva autorización.</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>“%1” is not one of the choices: %2.</source>
        <translation>“%1” no es una de las opciones: %2.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be used together.</source>
        <translation>%1 y %2 no se pueden usar a la vez.</translation>
    </message>
    <message>
        <source>Write a segment as TYPE=HOURS, for example TRA=1.5.</source>
        <translation>Escriba un segmento como TIPO=HORAS, por ejemplo TRA=1.5.</translation>
    </message>
    <message>
        <source>--flights and --landings need a mission of one segment.</source>
        <translation>--flights y --landings requieren una misión de un solo segmento.</translation>
    </message>
    <message>
        <source>“%1” must be greater than zero.</source>
        <translation>“%1” debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>“%1” must be at least %2.</source>
        <translation>“%1” debe ser como mínimo %2.</translation>
    </message>
    <message>
        <source>“%1” must be at most %2.</source>
        <translation>“%1” debe ser como máximo %2.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Se canceló.</translation>
    </message>
    <message>
        <source>A tail number needs 1 to %1 printable characters.</source>
        <translation>Una matrícula debe tener de 1 a %1 caracteres imprimibles.</translation>
    </message>
    <message>
        <source>The fleet already has an aircraft “%1”.</source>
        <translation>La flota ya tiene un avión “%1”.</translation>
    </message>
    <message>
        <source>This is not a planned mission in which an inspection falls due.</source>
        <translation>Esta no es una misión planificada durante la cual venza una inspección.</translation>
    </message>
    <message>
        <source>A mission can only be split at an hour that lies inside it.</source>
        <translation>Una misión solo se puede dividir en una hora que quede dentro de ella.</translation>
    </message>
    <message>
        <source>Add aircraft</source>
        <translation>Agregar avión</translation>
    </message>
    <message>
        <source>Change aircraft</source>
        <translation>Modificar avión</translation>
    </message>
    <message>
        <source>Remove aircraft</source>
        <translation>Quitar avión</translation>
    </message>
    <message>
        <source>Plan mission</source>
        <translation>Planificar misión</translation>
    </message>
    <message>
        <source>Record mission</source>
        <translation>Registrar misión</translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation>Planificar mantenimiento</translation>
    </message>
    <message>
        <source>Record maintenance</source>
        <translation>Registrar mantenimiento</translation>
    </message>
    <message>
        <source>Update entry</source>
        <translation>Actualizar entrada</translation>
    </message>
    <message>
        <source>Remove entry</source>
        <translation>Quitar entrada</translation>
    </message>
    <message>
        <source>Reorder entry</source>
        <translation>Reordenar entrada</translation>
    </message>
    <message>
        <source>Split mission</source>
        <translation>Dividir misión</translation>
    </message>
    <message>
        <source>Save aircraft type</source>
        <translation>Guardar tipo de avión</translation>
    </message>
    <message>
        <source>Remove aircraft type</source>
        <translation>Quitar tipo de avión</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>No hay nada que rehacer.</translation>
    </message>
    <message>
        <source>There is no aircraft “%1” in this fleet.</source>
        <translation>No hay ningún avión “%1” en esta flota.</translation>
    </message>
    <message>
        <source>The record of %1 does not match the audit trail.</source>
        <translation>El historial de %1 no coincide con el registro de auditoría.</translation>
    </message>
    <message>
        <source>“%1” is not a date. Write it as YYYY-MM-DD.</source>
        <translation>“%1” no es una fecha. Escríbala como AAAA-MM-DD.</translation>
    </message>
    <message>
        <source>%1 is in the future, so this can only be planned, not recorded.</source>
        <translation>%1 es una fecha futura, así que esto solo se puede planificar, no registrar.</translation>
    </message>
    <message>
        <source>Entry %1 of %2 does not fit this type. %3</source>
        <translation>La entrada %1 de %2 no es compatible con este tipo. %3</translation>
    </message>
    <message>
        <source>%1 is of this type, so the type cannot be removed.</source>
        <translation>%1 es de este tipo, así que el tipo no se puede quitar.</translation>
    </message>
    <message>
        <source>The type “%1” is not stored in this fleet.</source>
        <translation>El tipo “%1” no está guardado en esta flota.</translation>
    </message>
    <message>
        <source>This solution holds while b is at most 10 times R.</source>
        <translation>Esta solución es válida mientras b sea como máximo 10 veces R.</translation>
    </message>
    <message>
        <source>This solution holds for R/W from 0.1 to 0.8, not %1.</source>
        <translation>Esta solución es válida para R/W de 0,1 a 0,8, no para %1.</translation>
    </message>
    <message>
        <source>Two cracks at an elliptical hole</source>
        <translation>Dos grietas en un agujero elíptico</translation>
    </message>
    <message>
        <source>Semi-axis along the cracks, R</source>
        <translation>Semieje paralelo a las grietas, R</translation>
    </message>
    <message>
        <source>Semi-axis across the cracks, b</source>
        <translation>Semieje normal a las grietas, b</translation>
    </message>
    <message>
        <source>Meant for slender cut-outs. At a round hole it is far too high for cracks under 0.2 R.</source>
        <translation>Pensada para recortes alargados. En un agujero circular da valores demasiado altos para grietas menores que 0,2 R.</translation>
    </message>
    <message>
        <source>Half width of the plate, W</source>
        <translation>Semiancho de la placa, W</translation>
    </message>
    <message>
        <source>A crack of %1 is outside the geometry, which holds from %2 to %3.</source>
        <translation>Una grieta de %1 queda fuera de la geometría, que es válida de %2 a %3.</translation>
    </message>
    <message>
        <source>Initial crack</source>
        <translation>Grieta inicial</translation>
    </message>
    <message>
        <source>From the edge of a hole or of the plate; half the length of a centre or surface crack.</source>
        <translation>Desde el borde de un agujero o de la placa; la mitad del largo de una grieta central o superficial.</translation>
    </message>
    <message>
        <source>This load interaction needs the material&apos;s yield strength.</source>
        <translation>Esta interacción de cargas necesita el esfuerzo de fluencia del material.</translation>
    </message>
    <message>
        <source>The constants were fitted to ΔK, so closure is counted twice and the life is overstated.</source>
        <translation>Las constantes se ajustaron a ΔK, así que el cierre se cuenta dos veces y la vida se sobrestima.</translation>
    </message>
    <message>
        <source>The source does not say whether its constants were fitted to ΔK or to ΔK_eff. If to ΔK, closure is counted twice and the life is overstated.</source>
        <translation>La fuente no indica si sus constantes se ajustaron a ΔK o a ΔK_eff. Si fue a ΔK, el cierre se cuenta dos veces y la vida se sobrestima.</translation>
    </message>
    <message>
        <source>The constants were fitted to ΔK_eff but no closure is modelled, so the life is understated.</source>
        <translation>Las constantes se ajustaron a ΔK_eff, pero no se modela el cierre, así que la vida se subestima.</translation>
    </message>
    <message>
        <source>Crack closure</source>
        <translation>Cierre de grieta</translation>
    </message>
    <message>
        <source>Open share U</source>
        <translation>Fracción abierta U</translation>
    </message>
    <message>
        <source>Schijve</source>
        <translation>Schijve</translation>
    </message>
    <message>
        <source>Splice of S_op</source>
        <translation>Empalme de S_op</translation>
    </message>
    <message>
        <source>Ramp over 10 % of a segment</source>
        <translation>Rampa en el 10 % de un segmento</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Plastic-zone correction</source>
        <translation>Corrección por zona plástica</translation>
    </message>
    <message>
        <source>Constraint α</source>
        <translation>Restricción α</translation>
    </message>
    <message>
        <source>1 for plane stress (thin sheet), up to 3 for plane strain.</source>
        <translation>1 para esfuerzo plano (lámina delgada), hasta 3 para deformación plana.</translation>
    </message>
    <message>
        <source>Count compression in ΔK</source>
        <translation>Incluir la compresión en ΔK</translation>
    </message>
    <message>
        <source>Units of the constants</source>
        <translation>Unidades de las constantes</translation>
    </message>
    <message>
        <source>m/cycle and MPa√m</source>
        <translation>m/ciclo y MPa√m</translation>
    </message>
    <message>
        <source>mm/cycle and MPa√mm</source>
        <translation>mm/ciclo y MPa√mm</translation>
    </message>
    <message>
        <source>in/cycle and ksi√in</source>
        <translation>in/ciclo y ksi√in</translation>
    </message>
    <message>
        <source>Coefficient C</source>
        <translation>Coeficiente C</translation>
    </message>
    <message>
        <source>Exponent m</source>
        <translation>Exponente m</translation>
    </message>
    <message>
        <source>Paris</source>
        <translation>Paris</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Resist. a la fractura</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>Esfuerzo de fluencia</translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation>Resistencia última</translation>
    </message>
    <message>
        <source>Constants fitted to</source>
        <translation>Constantes ajustadas a</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>ΔK (applied range)</source>
        <translation>ΔK (rango aplicado)</translation>
    </message>
    <message>
        <source>ΔK_eff (after closure)</source>
        <translation>ΔK_eff (tras el cierre)</translation>
    </message>
    <message>
        <source>The ultimate strength is below the yield strength.</source>
        <translation>La resistencia última es menor que el esfuerzo de fluencia.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Este no es un archivo normal.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>El archivo no existe.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>This is a database, and it will not be overwritten. Choose another name.</source>
        <translation>Es una base de datos y no se sobrescribirá. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>No se puede escribir el archivo: %1.</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>La clave “%1” aparece dos veces.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>No es JSON válido: %1.</translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation>El archivo debe contener un solo objeto JSON.</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>Aquí se necesita un número.</translation>
    </message>
    <message>
        <source>Text in quotes is needed here.</source>
        <translation>Aquí se necesita texto entre comillas.</translation>
    </message>
    <message>
        <source>Each row needs %1 numbers.</source>
        <translation>Cada fila necesita %1 números.</translation>
    </message>
    <message>
        <source>This must be true or false.</source>
        <translation>Debe ser true o false.</translation>
    </message>
    <message>
        <source>An object in braces is needed here.</source>
        <translation>Aquí se necesita un objeto entre llaves.</translation>
    </message>
    <message>
        <source>This is missing.</source>
        <translation>Falta este dato.</translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation>“%1” necesita un valor.</translation>
    </message>
    <message>
        <source>Unknown key. The keys here are: %1.</source>
        <translation>Clave desconocida. Las claves aquí son: %1.</translation>
    </message>
    <message>
        <source>This must be a list with at least one item.</source>
        <translation>Debe ser una lista con al menos un elemento.</translation>
    </message>
    <message>
        <source>“%1” is not a number: write it with a decimal point.</source>
        <translation>“%1” no es un número: escríbalo con punto decimal.</translation>
    </message>
    <message>
        <source>“%1” is not a finite number.</source>
        <translation>“%1” no es un número finito.</translation>
    </message>
    <message>
        <source>“%1” is not a unit that fits here. Use one of: %2.</source>
        <translation>“%1” no es una unidad válida aquí. Use una de estas: %2.</translation>
    </message>
    <message>
        <source>“%1” has no unit. Add one of: %2.</source>
        <translation>“%1” no tiene unidad. Agregue una de estas: %2.</translation>
    </message>
    <message>
        <source>A type needs at least one location, one spectrum and one mission type.</source>
        <translation>Un tipo necesita al menos una zona, un espectro y un tipo de misión.</translation>
    </message>
    <message>
        <source>The identifier “%1” is used twice.</source>
        <translation>El identificador “%1” se usa dos veces.</translation>
    </message>
    <message>
        <source>There is no spectrum “%1”. This aircraft type has: %2.</source>
        <translation>No existe el espectro “%1”. Este tipo de avión tiene: %2.</translation>
    </message>
    <message>
        <source>A load-factor limit needs the stress at 1 g in flight, which “%1” lacks.</source>
        <translation>Un límite de factor de carga necesita el esfuerzo a 1 g en vuelo, que falta en “%1”.</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de misión</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>This version of Sparwatch reads aircraft types of format %1 only.</source>
        <translation>Esta versión de Sparwatch solo lee tipos de avión de formato %1.</translation>
    </message>
    <message>
        <source>“%1” cannot be an identifier: use up to 40 letters, digits, - and _.</source>
        <translation>“%1” no puede ser un identificador: use hasta 40 letras, dígitos, - y _.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation>%1 máx.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 mín.</translation>
    </message>
    <message>
        <source>Load table</source>
        <translation>Tabla de cargas</translation>
    </message>
    <message>
        <source>There is no aircraft type “%1”. The types are: %2.</source>
        <translation>No existe el tipo de avión “%1”. Los tipos son: %2.</translation>
    </message>
    <message>
        <source>The number of cycles must be from 0 to %1.</source>
        <translation>El número de ciclos debe estar entre 0 y %1.</translation>
    </message>
    <message>
        <source>A stress beyond %1 cannot be right. Check its unit.</source>
        <translation>Un esfuerzo más allá de %1 no puede ser correcto. Revise su unidad.</translation>
    </message>
    <message>
        <source>The maximum stress is below the minimum.</source>
        <translation>El esfuerzo máximo es menor que el mínimo.</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>Como se indican</translation>
    </message>
    <message>
        <source>Low-high-low</source>
        <translation>Bajo-alto-bajo</translation>
    </message>
    <message>
        <source>High-low</source>
        <translation>Alto-bajo</translation>
    </message>
    <message>
        <source>Seeded random</source>
        <translation>Aleatorio con semilla</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificador</translation>
    </message>
    <message>
        <source>The short name used in records and commands: letters, digits, - and _.</source>
        <translation>El nombre corto que se usa en historiales y comandos: letras, dígitos, - y _.</translation>
    </message>
    <message>
        <source>There is no mission type “%1”. This aircraft type has: %2.</source>
        <translation>No existe el tipo de misión “%1”. Este tipo de avión tiene: %2.</translation>
    </message>
    <message>
        <source>There is no location “%1”. This aircraft type has: %2.</source>
        <translation>No existe la zona “%1”. Este tipo de avión tiene: %2.</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Shown with every aircraft of this type and on every report.</source>
        <translation>Se muestra con cada avión de este tipo y en todos los informes.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Stress at 1 g in flight</source>
        <translation>Esfuerzo a 1 g en vuelo</translation>
    </message>
    <message>
        <source>Stress at 1 g on the ground</source>
        <translation>Esfuerzo a 1 g en tierra</translation>
    </message>
    <message>
        <source>Fixed check stress</source>
        <translation>Esfuerzo de verif. fijo</translation>
    </message>
    <message>
        <source>Manufacturer&apos;s design curve</source>
        <translation>Curva de diseño del fabricante</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Left empty, the curve is computed from the design usage.</source>
        <translation>Si se deja vacía, la curva se calcula a partir del uso de diseño.</translation>
    </message>
    <message>
        <source>Cycles are counted per</source>
        <translation>Ciclos contados por</translation>
    </message>
    <message>
        <source>Flight hour</source>
        <translation>Hora de vuelo</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>Vuelo</translation>
    </message>
    <message>
        <source>Landing</source>
        <translation>Aterrizaje</translation>
    </message>
    <message>
        <source>Loads arise</source>
        <translation>Las cargas ocurren</translation>
    </message>
    <message>
        <source>In flight</source>
        <translation>En vuelo</translation>
    </message>
    <message>
        <source>On the ground</source>
        <translation>En tierra</translation>
    </message>
    <message>
        <source>A mission type&apos;s load-factor limit clips flight loads only.</source>
        <translation>El límite de factor de carga de un tipo de misión solo recorta las cargas de vuelo.</translation>
    </message>
    <message>
        <source>Hours a flight</source>
        <translation>Horas por vuelo</translation>
    </message>
    <message>
        <source>Landings a flight</source>
        <translation>Aterrizajes por vuelo</translation>
    </message>
    <message>
        <source>Stress scale</source>
        <translation>Escala de esfuerzos</translation>
    </message>
    <message>
        <source>Multiplies every stress, as for a heavier aircraft.</source>
        <translation>Multiplica todos los esfuerzos, como para un avión más pesado.</translation>
    </message>
    <message>
        <source>Load-factor limit (g)</source>
        <translation>Límite de factor de carga (g)</translation>
    </message>
    <message>
        <source>The initial crack is already critical: at the check stress of %1, K is %2.</source>
        <translation>La grieta inicial ya es crítica: con el esfuerzo de verificación de %1, K es %2.</translation>
    </message>
    <message>
        <source>The crack becomes critical at once under the design usage.</source>
        <translation>La grieta se vuelve crítica de inmediato con el uso de diseño.</translation>
    </message>
    <message>
        <source>The crack does not grow under the design usage, so it has no design curve.</source>
        <translation>La grieta no crece con el uso de diseño, así que no tiene curva de diseño.</translation>
    </message>
    <message>
        <source>The crack is still not critical after %1 hours of design usage. Check the stresses and the law&apos;s units, or give a longer design usage.</source>
        <translation>La grieta aún no es crítica tras %1 horas de uso de diseño. Revise los esfuerzos y las unidades de la ley, o indique un uso de diseño más largo.</translation>
    </message>
    <message>
        <source>Hours and crack size must both rise from row to row; row %1 does not.</source>
        <translation>Las horas y el tamaño de grieta deben aumentar de fila en fila; en la fila %1 no es así.</translation>
    </message>
    <message>
        <source>The table needs at least two rows, and must start at 0 hours with the initial crack.</source>
        <translation>La tabla necesita al menos dos filas y debe empezar en 0 horas con la grieta inicial.</translation>
    </message>
    <message>
        <source>The design usage repeats fewer than ten times in the life, so the curve is coarse. Shorten the usage in proportion.</source>
        <translation>El uso de diseño se repite menos de diez veces en la vida, así que la curva es poco detallada. Acorte el uso en proporción.</translation>
    </message>
    <message>
        <source>There is no inspection method “%1”. The methods are: %2.</source>
        <translation>No existe el método de inspección “%1”. Los métodos son: %2.</translation>
    </message>
    <message>
        <source>A planned inspection cannot have a finding yet.</source>
        <translation>Una inspección planificada aún no puede tener un hallazgo.</translation>
    </message>
    <message>
        <source>The hours already flown must be above 0 and at most %1.</source>
        <translation>Las horas ya voladas deben ser más de 0 y como máximo %1.</translation>
    </message>
    <message>
        <source>The last inspection must lie within the %1 hours already flown.</source>
        <translation>La última inspección debe quedar dentro de las %1 horas ya voladas.</translation>
    </message>
    <message>
        <source>A mission needs some hours of at least one mission type.</source>
        <translation>Una misión necesita horas de al menos un tipo de misión.</translation>
    </message>
    <message>
        <source>The hours of %1 are not a finite number.</source>
        <translation>Las horas de %1 no son un número finito.</translation>
    </message>
    <message>
        <source>The hours of %1 must be greater than zero, not %2.</source>
        <translation>Las horas de %1 deben ser mayores que cero, no %2.</translation>
    </message>
    <message>
        <source>The flights of %1 must be from 0 to %2 in those hours.</source>
        <translation>Los vuelos de %1 deben ser de 0 a %2 en esas horas.</translation>
    </message>
    <message>
        <source>The landings of %1 must be from 0 to %2 in those hours.</source>
        <translation>Los aterrizajes de %1 deben ser de 0 a %2 en esas horas.</translation>
    </message>
    <message>
        <source>%1 hours in one mission cannot be right: the most is %2.</source>
        <translation>%1 horas en una misión no puede ser correcto: el máximo es %2.</translation>
    </message>
    <message>
        <source>Inspection factor</source>
        <translation>Factor de inspección</translation>
    </message>
    <message>
        <source>The part must carry the highest load met once in this many hours.</source>
        <translation>La pieza debe soportar la mayor carga que se alcanza una vez en este número de horas.</translation>
    </message>
    <message>
        <source>Missions are pooled into windows at least this long. Two fast windows running call for an inspection.</source>
        <translation>Las misiones se agrupan en ventanas de al menos esta duración. Dos ventanas rápidas seguidas exigen una inspección.</translation>
    </message>
    <message>
        <source>Mixed model</source>
        <translation>Modelo mixto</translation>
    </message>
    <message>
        <source>Replaces the small blocks by cycles of one equivalent stress.</source>
        <translation>Reemplaza los bloques pequeños por ciclos de un único esfuerzo equivalente.</translation>
    </message>
    <message>
        <source>Order of the blocks</source>
        <translation>Orden de los bloques</translation>
    </message>
    <message>
        <source>Seed for random order</source>
        <translation>Semilla del orden aleatorio</translation>
    </message>
    <message>
        <source>Cutting the crack needs the detectable size of at least one method.</source>
        <translation>Para reducir la grieta se necesita el tamaño detectable de al menos un método.</translation>
    </message>
    <message>
        <source>Visual</source>
        <translation>Visual</translation>
    </message>
    <message>
        <source>Liquid penetrant</source>
        <translation>Líquido penetrante</translation>
    </message>
    <message>
        <source>High-frequency eddy current</source>
        <translation>Corrientes parásitas de alta frecuencia</translation>
    </message>
    <message>
        <source>Low-frequency eddy current</source>
        <translation>Corrientes parásitas de baja frecuencia</translation>
    </message>
    <message>
        <source>Acoustic emission</source>
        <translation>Emisiones acústicas</translation>
    </message>
    <message>
        <source>X-ray</source>
        <translation>Rayos X</translation>
    </message>
    <message>
        <source>Magnetic particle</source>
        <translation>Partículas magnéticas</translation>
    </message>
    <message>
        <source>Ultrasonic</source>
        <translation>Ultrasonido</translation>
    </message>
    <message>
        <source>A row of the audit trail is damaged.</source>
        <translation>Una fila del registro de auditoría está dañada.</translation>
    </message>
    <message>
        <source>The fleet file, or its folder, is read-only. Nothing was changed.</source>
        <translation>El archivo de flota, o su carpeta, es de solo lectura. No se modificó nada.</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is not installed.</source>
        <translation>El controlador SQLite de Qt no está instalado.</translation>
    </message>
    <message>
        <source>The fleet file could not be used: %1. Nothing was changed.</source>
        <translation>No se pudo usar el archivo de flota: %1. No se modificó nada.</translation>
    </message>
    <message>
        <source>This is not a Sparwatch fleet file, or its start is damaged.</source>
        <translation>No es un archivo de flota de Sparwatch, o su comienzo está dañado.</translation>
    </message>
    <message>
        <source>The disk is full. Nothing was changed.</source>
        <translation>El disco está lleno. No se modificó nada.</translation>
    </message>
    <message>
        <source>This is not a Sparwatch fleet file.</source>
        <translation>No es un archivo de flota de Sparwatch.</translation>
    </message>
    <message>
        <source>A file of this name already exists. It was left as it is.</source>
        <translation>Ya existe un archivo con este nombre. Se dejó como estaba.</translation>
    </message>
    <message>
        <source>Refused. %1</source>
        <translation>Se rechazó. %1</translation>
    </message>
    <message>
        <source>Tick at least one location.</source>
        <translation>Marque al menos una zona.</translation>
    </message>
    <message>
        <source>Give the size of the crack that was found.</source>
        <translation>Indique el tamaño de la grieta hallada.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write one like %2.</source>
        <translation>“%1” no es un número. Escriba uno como %2.</translation>
    </message>
    <message>
        <source>There is already a type “%1”.</source>
        <translation>Ya existe un tipo “%1”.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>The range of the values is too large to be written as a number.</source>
        <translation>El rango de los valores es demasiado grande para escribirlo como número.</translation>
    </message>
    <message>
        <source>“%1” is not of the form NAME=VALUE.</source>
        <translation>“%1” no tiene la forma NOMBRE=VALOR.</translation>
    </message>
    <message>
        <source>A table of stresses needs a material, such as aisi-4340.</source>
        <translation>Una tabla de esfuerzos necesita un material, como aisi-4340.</translation>
    </message>
    <message>
        <source>This must be a whole number from %1 to %2.</source>
        <translation>Debe ser un número entero de %1 a %2.</translation>
    </message>
    <message>
        <source>Import logbook</source>
        <translation>Importar bitácora</translation>
    </message>
    <message>
        <source>Import recording</source>
        <translation>Importar grabación</translation>
    </message>
    <message>
        <source>Allocate missions</source>
        <translation>Distribuir misiones</translation>
    </message>
    <message>
        <source>There is no tail column, so the aircraft must be named.</source>
        <translation>No hay columna de matrícula, así que se debe indicar el avión.</translation>
    </message>
    <message>
        <source>%1 hours cannot be one flight. If the row sums several, add a column “flights”.</source>
        <translation>%1 horas no pueden ser un solo vuelo. Si la fila suma varios, agregue una columna “vuelos”.</translation>
    </message>
    <message>
        <source>It names no aircraft.</source>
        <translation>No indica ningún avión.</translation>
    </message>
    <message>
        <source>It has no flight time.</source>
        <translation>No tiene tiempo de vuelo.</translation>
    </message>
    <message>
        <source>The row names no mission type.</source>
        <translation>La fila no indica ningún tipo de misión.</translation>
    </message>
    <message>
        <source>The table has no rows below its headings.</source>
        <translation>La tabla no tiene filas bajo sus encabezados.</translation>
    </message>
    <message>
        <source>The sizes must rise from row to row, and β must be greater than zero.</source>
        <translation>Los tamaños deben aumentar de fila en fila, y β debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>The table needs at least two rows.</source>
        <translation>La tabla necesita al menos dos filas.</translation>
    </message>
    <message>
        <source>The ligament must be longer than the table&apos;s last crack.</source>
        <translation>El ligamento debe ser más largo que la última grieta de la tabla.</translation>
    </message>
    <message>
        <source>Your own β table</source>
        <translation>Tabla de β propia</translation>
    </message>
    <message>
        <source>Ligament</source>
        <translation>Ligamento</translation>
    </message>
    <message>
        <source>The crack size that would sever the section. It is used only for plastic collapse.</source>
        <translation>El tamaño de grieta que cortaría la sección. Solo se usa para el colapso plástico.</translation>
    </message>
    <message>
        <source>β against size</source>
        <translation>β según el tamaño</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>Thickness, t</source>
        <translation>Espesor, t</translation>
    </message>
    <message>
        <source>Free-surface factor on ΔK</source>
        <translation>Factor de superficie libre en ΔK</translation>
    </message>
    <message>
        <source>Lowers ΔK by up to 10 % at a tip that runs along a free surface.</source>
        <translation>Reduce ΔK hasta un 10 % en una punta que avanza por una superficie libre.</translation>
    </message>
    <message>
        <source>Surface crack</source>
        <translation>Grieta superficial</translation>
    </message>
    <message>
        <source>Corner crack at a hole</source>
        <translation>Grieta de esquina en un agujero</translation>
    </message>
    <message>
        <source>Full width, W</source>
        <translation>Ancho total, W</translation>
    </message>
    <message>
        <source>Hole diameter, D</source>
        <translation>Diámetro del agujero, D</translation>
    </message>
    <message>
        <source>Cracks (1 or 2)</source>
        <translation>Grietas (1 o 2)</translation>
    </message>
    <message>
        <source>A hole has one crack or two.</source>
        <translation>Un agujero tiene una o dos grietas.</translation>
    </message>
    <message>
        <source>Centre crack</source>
        <translation>Grieta central</translation>
    </message>
    <message>
        <source>Edge crack</source>
        <translation>Grieta de borde</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Tada, to 0.95 W</source>
        <translation>Tada, hasta 0,95 W</translation>
    </message>
    <message>
        <source>Polynomial, to 0.6 W</source>
        <translation>Polinomio, hasta 0,6 W</translation>
    </message>
    <message>
        <source>Through crack at a hole</source>
        <translation>Grieta pasante en un agujero</translation>
    </message>
    <message>
        <source>Initial depth</source>
        <translation>Profundidad inicial</translation>
    </message>
    <message>
        <source>Only for a surface or corner crack: its depth into the thickness.</source>
        <translation>Solo para una grieta superficial o de esquina: su profundidad en el espesor.</translation>
    </message>
    <message>
        <source>Only a surface or corner crack has a depth.</source>
        <translation>Solo una grieta superficial o de esquina tiene profundidad.</translation>
    </message>
    <message>
        <source>A surface or corner crack needs its depth.</source>
        <translation>Una grieta superficial o de esquina necesita su profundidad.</translation>
    </message>
    <message>
        <source>The depth must be less than the thickness.</source>
        <translation>La profundidad debe ser menor que el espesor.</translation>
    </message>
    <message>
        <source>This law models closure itself, so closure is counted twice and the life is overstated.</source>
        <translation>Esta ley ya modela el cierre, así que el cierre se cuenta dos veces y la vida se sobrestima.</translation>
    </message>
    <message>
        <source>The law&apos;s own Kc of %1 is below the toughness, and is used in its place.</source>
        <translation>El Kc propio de la ley, de %1, es menor que la resistencia a la fractura y se usa en su lugar.</translation>
    </message>
    <message>
        <source>Elber</source>
        <translation>Elber</translation>
    </message>
    <message>
        <source>Newman</source>
        <translation>Newman</translation>
    </message>
    <message>
        <source>Elber measured his S_op for R from −0.1 to 0.7. Below that range, its value at −0.1 is used.</source>
        <translation>Elber midió su S_op para R de −0,1 a 0,7. Por debajo de ese rango se usa su valor en −0,1.</translation>
    </message>
    <message>
        <source>The share of a cycle&apos;s range over which the crack is open: a formula, or a number that you type.</source>
        <translation>La fracción del rango de un ciclo en que la grieta está abierta: una fórmula o un número que usted escriba.</translation>
    </message>
    <message>
        <source>Overload memory</source>
        <translation>Memoria de sobrecarga</translation>
    </message>
    <message>
        <source>S_op relaxes from an overload&apos;s across its plastic zone (Bell and Wolfman). It takes the place of the splice.</source>
        <translation>S_op se relaja desde el valor de una sobrecarga a lo largo de su zona plástica (Bell y Wolfman). Reemplaza al empalme.</translation>
    </message>
    <message>
        <source>Its exponent b</source>
        <translation>Su exponente b</translation>
    </message>
    <message>
        <source>Strip-yield</source>
        <translation>Franja de fluencia (strip-yield)</translation>
    </message>
    <message>
        <source>Elements in the plastic zone</source>
        <translation>Elementos en la zona plástica</translation>
    </message>
    <message>
        <source>More elements also make the wake finer.</source>
        <translation>Con más elementos, la estela también es más fina.</translation>
    </message>
    <message>
        <source>Growth between solutions</source>
        <translation>Crecimiento entre soluciones</translation>
    </message>
    <message>
        <source>As a share of the plastic zone. 0 solves the strip after every cycle.</source>
        <translation>Como fracción de la zona plástica. Con 0, la franja se resuelve tras cada ciclo.</translation>
    </message>
    <message>
        <source>Wheeler</source>
        <translation>Wheeler</translation>
    </message>
    <message>
        <source>Wheeler exponent</source>
        <translation>Exponente de Wheeler</translation>
    </message>
    <message>
        <source>Fitted to tests. 0 gives no retardation.</source>
        <translation>Se ajusta a ensayos. Con 0 no hay retardo.</translation>
    </message>
    <message>
        <source>Willenborg</source>
        <translation>Willenborg</translation>
    </message>
    <message>
        <source>Shut-off ratio</source>
        <translation>Razón de detención</translation>
    </message>
    <message>
        <source>The overload ratio that stops the crack, in the generalised model. Left empty, the original model is used.</source>
        <translation>La razón de sobrecarga que detiene la grieta, en el modelo generalizado. Si se deja vacía, se usa el modelo original.</translation>
    </message>
    <message>
        <source>Threshold K_max</source>
        <translation>K_max umbral</translation>
    </message>
    <message>
        <source>Give the threshold either as ΔK0 or as ΔK1.</source>
        <translation>Indique el umbral como ΔK0 o como ΔK1, solo uno de los dos.</translation>
    </message>
    <message>
        <source>NASGRO</source>
        <translation>NASGRO</translation>
    </message>
    <message>
        <source>Threshold exponent p</source>
        <translation>Exponente de umbral p</translation>
    </message>
    <message>
        <source>Instability exponent q</source>
        <translation>Exponente de inestabilidad q</translation>
    </message>
    <message>
        <source>Instability Kc</source>
        <translation>Kc de inestabilidad</translation>
    </message>
    <message>
        <source>Threshold ΔK0, at R = 0</source>
        <translation>Umbral ΔK0, con R = 0</translation>
    </message>
    <message>
        <source>Tables from NASGRO 4 on give ΔK1, which can be less than half of ΔK0.</source>
        <translation>Las tablas de NASGRO 4 en adelante dan ΔK1, que puede ser menos de la mitad de ΔK0.</translation>
    </message>
    <message>
        <source>Threshold constant Cth</source>
        <translation>Constante de umbral Cth</translation>
    </message>
    <message>
        <source>Cth below R = 0</source>
        <translation>Cth bajo R = 0</translation>
    </message>
    <message>
        <source>S_max / flow stress</source>
        <translation>S_max / esfuerzo de flujo</translation>
    </message>
    <message>
        <source>Walker</source>
        <translation>Walker</translation>
    </message>
    <message>
        <source>Walker exponent γ</source>
        <translation>Exponente de Walker γ</translation>
    </message>
    <message>
        <source>Forman</source>
        <translation>Forman</translation>
    </message>
    <message>
        <source>Klesnil-Lukas</source>
        <translation>Klesnil-Lukas</translation>
    </message>
    <message>
        <source>Threshold ΔK_th</source>
        <translation>Umbral ΔK_th</translation>
    </message>
    <message>
        <source>For one R, ΔK and da/dN must both rise from row to row.</source>
        <translation>Para un mismo R, tanto ΔK como da/dN deben aumentar de fila en fila.</translation>
    </message>
    <message>
        <source>The curve for R = %1 needs at least two rows.</source>
        <translation>La curva para R = %1 necesita al menos dos filas.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Shifts the outermost curves to an R beyond the table. 1 leaves them where they are.</source>
        <translation>Desplaza las curvas extremas a un R fuera de la tabla. Con 1 quedan donde están.</translation>
    </message>
    <message>
        <source>Measured curves</source>
        <translation>Curvas medidas</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>ΔK</source>
        <translation>ΔK</translation>
    </message>
    <message>
        <source>da/dN</source>
        <translation>da/dN</translation>
    </message>
    <message>
        <source>Give the toughness either as K or as J.</source>
        <translation>Indique la resistencia a la fractura como K o como J, solo una de las dos.</translation>
    </message>
    <message>
        <source>Toughness as J needs Young&apos;s modulus.</source>
        <translation>La resistencia a la fractura como J necesita el módulo elástico.</translation>
    </message>
    <message>
        <source>Toughness as J</source>
        <translation>Resistencia como J</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Módulo elástico</translation>
    </message>
    <message>
        <source>Needed only to turn J into K.</source>
        <translation>Solo se necesita para convertir J en K.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Razón de Poisson</translation>
    </message>
    <message>
        <source>Given, J is turned into K for plane strain; left empty, for plane stress.</source>
        <translation>Si se indica, J se convierte en K para deformación plana; si se deja vacía, para esfuerzo plano.</translation>
    </message>
    <message>
        <source>Scatter of the growth rate</source>
        <translation>Dispersión de la tasa</translation>
    </message>
    <message>
        <source>The standard deviation of ln C between specimens, as a fit gives it.</source>
        <translation>La desviación estándar de ln C entre especímenes, tal como la da un ajuste.</translation>
    </message>
    <message>
        <source>Normal-stress sensitivity k</source>
        <translation>Sensibilidad al esf. normal k</translation>
    </message>
    <message>
        <source>Fatigue strength σ′_f</source>
        <translation>Resistencia a la fatiga σ′_f</translation>
    </message>
    <message>
        <source>Strength exponent b</source>
        <translation>Exponente de resistencia b</translation>
    </message>
    <message>
        <source>Fatigue ductility ε′_f</source>
        <translation>Ductilidad a la fatiga ε′_f</translation>
    </message>
    <message>
        <source>Ductility exponent c</source>
        <translation>Exponente de ductilidad c</translation>
    </message>
    <message>
        <source>Scatter of the strength</source>
        <translation>Dispersión de la resistencia</translation>
    </message>
    <message>
        <source>The standard deviation of the strain-life curve, as a share of it: 0.08 for 8 %.</source>
        <translation>La desviación estándar de la curva deformación-vida, como fracción de ella: 0,08 para 8 %.</translation>
    </message>
    <message>
        <source>At the point “%1” the von Mises stress reaches %2, beyond the yield strength. That is outside the elastic model, so the life does not hold.</source>
        <translation>En el punto “%1” el esfuerzo de von Mises alcanza %2, por encima del esfuerzo de fluencia. Eso queda fuera del modelo elástico, así que la vida no es válida.</translation>
    </message>
    <message>
        <source>The damage still depended on the grid of planes at 3°. The highest found is given.</source>
        <translation>El daño aún dependía de la malla de planos a 3°. Se da el mayor valor hallado.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confianza</translation>
    </message>
    <message>
        <source>The share of parts that outlast the life: 0.95 for 95 %.</source>
        <translation>La fracción de piezas que superan la vida: 0,95 para 95 %.</translation>
    </message>
    <message>
        <source>Inspect at this share of life</source>
        <translation>Inspeccionar a esta fracción de vida</translation>
    </message>
    <message>
        <source>%1 over the location&apos;s stress</source>
        <translation>%1 / esfuerzo de la zona</translation>
    </message>
    <message>
        <source>Constant %1</source>
        <translation>%1 constante</translation>
    </message>
    <message>
        <source>A stress that is always there, as from a bolt&apos;s preload.</source>
        <translation>Un esfuerzo siempre presente, como el de la precarga de un perno.</translation>
    </message>
    <message>
        <source>Cycles and stress must be above 0, and the stress must fall as the cycles rise.</source>
        <translation>Los ciclos y el esfuerzo deben ser mayores que 0, y el esfuerzo debe bajar al aumentar los ciclos.</translation>
    </message>
    <message>
        <source>An S-N table needs at least two rows.</source>
        <translation>Una tabla S-N necesita al menos dos filas.</translation>
    </message>
    <message>
        <source>Mean-stress exponent w</source>
        <translation>Exponente de esf. medio w</translation>
    </message>
    <message>
        <source>The equivalent stress is S_max·(1 − R)^w.</source>
        <translation>El esfuerzo equivalente es S_max·(1 − R)^w.</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>Factor de seguridad</translation>
    </message>
    <message>
        <source>The safe life is the life by Miner&apos;s sum over this factor.</source>
        <translation>La vida segura es la vida según la suma de Miner dividida por este factor.</translation>
    </message>
    <message>
        <source>log N = A − B·log(S_eq − limit)</source>
        <translation>log N = A − B·log(S_eq − límite)</translation>
    </message>
    <message>
        <source>A and B are for</source>
        <translation>A y B son para</translation>
    </message>
    <message>
        <source>Stresses in ksi</source>
        <translation>Esfuerzos en ksi</translation>
    </message>
    <message>
        <source>Stresses in MPa</source>
        <translation>Esfuerzos en MPa</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Most cycles</source>
        <translation>Máximo de ciclos</translation>
    </message>
    <message>
        <source>No cycle has a longer life, even below the limit. Left empty, cycles below the limit do no damage.</source>
        <translation>Ningún ciclo tiene una vida mayor, ni siquiera bajo el límite. Si se deja vacío, los ciclos bajo el límite no causan daño.</translation>
    </message>
    <message>
        <source>Stress ratio R of the table</source>
        <translation>Razón de esf. R de la tabla</translation>
    </message>
    <message>
        <source>No damage below the lowest stress</source>
        <translation>Sin daño bajo el menor esfuerzo</translation>
    </message>
    <message>
        <source>S-N points</source>
        <translation>Puntos S-N</translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation>Esfuerzo máximo</translation>
    </message>
    <message>
        <source>The cycles cannot be negative.</source>
        <translation>Los ciclos no pueden ser negativos.</translation>
    </message>
    <message>
        <source>ΔK and da/dN must be greater than zero, and R less than 1.</source>
        <translation>ΔK y da/dN deben ser mayores que cero, y R menor que 1.</translation>
    </message>
    <message>
        <source>The readings of specimen “%1” disagree at %2 cycles. If they are from several tests, add a column “specimen”.</source>
        <translation>Las lecturas del espécimen “%1” no coinciden a los %2 ciclos. Si son de varios ensayos, agregue una columna “espécimen”.</translation>
    </message>
    <message>
        <source>No headings were found for “cycles” and “crack (mm)”, or for “delta K (MPa√m)” and “da/dN (m/cycle)”.</source>
        <translation>No se encontraron los encabezados “ciclos” y “grieta (mm)”, ni “delta K (MPa√m)” y “da/dN (m/cycle)”.</translation>
    </message>
    <message>
        <source>There are no rows below the headings.</source>
        <translation>No hay filas bajo los encabezados.</translation>
    </message>
    <message>
        <source>This mission has no cycles.</source>
        <translation>Esta misión no tiene ciclos.</translation>
    </message>
    <message>
        <source>The history has no load cycle in it.</source>
        <translation>La historia no contiene ningún ciclo de carga.</translation>
    </message>
    <message>
        <source>Constant amplitude</source>
        <translation>Amplitud constante</translation>
    </message>
    <message>
        <source>Minimum stress</source>
        <translation>Esfuerzo mínimo</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Bloques</translation>
    </message>
    <message>
        <source>Repeat until a stop</source>
        <translation>Repetir hasta una parada</translation>
    </message>
    <message>
        <source>History from a file</source>
        <translation>Historia desde un archivo</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Its heading or its number, where the file has several.</source>
        <translation>Su encabezado o su número, si el archivo tiene varias.</translation>
    </message>
    <message>
        <source>Stress for a value of 1</source>
        <translation>Esfuerzo para el valor 1</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Conteo</translation>
    </message>
    <message>
        <source>Rainflow</source>
        <translation>Rainflow</translation>
    </message>
    <message>
        <source>Each rise</source>
        <translation>Cada subida</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Misión</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>A new mission starts where the mission number changes. Missions are spliced.</source>
        <translation>Empieza una misión nueva donde cambia el número de misión. Las misiones se empalman.</translation>
    </message>
    <message>
        <source>It has no date.</source>
        <translation>No tiene fecha.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>“%1” no es una fecha.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Take-off time</source>
        <translation>Hora de despegue</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>La tabla supera el límite de %1 filas.</translation>
    </message>
    <message>
        <source>The last row is cut short.</source>
        <translation>La última fila está incompleta.</translation>
    </message>
    <message>
        <source>“%1” is a bundled material. Choose another name.</source>
        <translation>“%1” es un material incluido. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The log holds no flight with a load factor that moves.</source>
        <translation>La grabación no contiene ningún vuelo con un factor de carga que varíe.</translation>
    </message>
    <message>
        <source>The load cases must be shear, bending, torsion and perhaps constant, but they are: %1.</source>
        <translation>Los casos de carga deben ser shear, bending, torsion y, opcionalmente, constant, pero son: %1.</translation>
    </message>
    <message>
        <source>Hours a mission</source>
        <translation>Horas por misión</translation>
    </message>
    <message>
        <source>A mission is one pass through the history. A recorded flight gives its own hours.</source>
        <translation>Una misión es una pasada por la historia. Un vuelo grabado aporta sus propias horas.</translation>
    </message>
    <message>
        <source>Unit-load cases</source>
        <translation>Casos de carga unitaria</translation>
    </message>
    <message>
        <source>Columns point, case, sxx, syy, szz, sxy, syz and sxz. A case called constant is always there once.</source>
        <translation>Columnas punto, caso, sxx, syy, szz, sxy, syz y sxz. Un caso llamado constant se aplica siempre, una sola vez.</translation>
    </message>
    <message>
        <source>Stress tensor histories</source>
        <translation>Historias del tensor de esfuerzos</translation>
    </message>
    <message>
        <source>Histories</source>
        <translation>Historias</translation>
    </message>
    <message>
        <source>Columns sxx, syy, szz, sxy, syz, sxz and perhaps point, in MPa unless the headings name a unit.</source>
        <translation>Columnas sxx, syy, szz, sxy, syz, sxz y, opcionalmente, punto; en MPa, salvo que los encabezados indiquen una unidad.</translation>
    </message>
    <message>
        <source>Unit-load cases and load histories</source>
        <translation>Casos unitarios e historias de carga</translation>
    </message>
    <message>
        <source>Load histories</source>
        <translation>Historias de carga</translation>
    </message>
    <message>
        <source>A column for each case, in multiples of its unit load.</source>
        <translation>Una columna por caso, en múltiplos de su carga unitaria.</translation>
    </message>
    <message>
        <source>Unit-load cases, the wing and a flight</source>
        <translation>Casos unitarios, el ala y un vuelo</translation>
    </message>
    <message>
        <source>Recorder log</source>
        <translation>Grabación de vuelo</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>Frec. de muestreo (Hz)</translation>
    </message>
    <message>
        <source>Low-pass filter (Hz)</source>
        <translation>Filtro pasabajos (Hz)</translation>
    </message>
    <message>
        <source>Gate (g)</source>
        <translation>Rango mín. (g)</translation>
    </message>
    <message>
        <source>Station, from the root</source>
        <translation>Estación, desde la raíz</translation>
    </message>
    <message>
        <source>Load of the case “shear”</source>
        <translation>Carga del caso “shear”</translation>
    </message>
    <message>
        <source>Load of the case “bending”</source>
        <translation>Carga del caso “bending”</translation>
    </message>
    <message>
        <source>Load of the case “torsion”</source>
        <translation>Carga del caso “torsion”</translation>
    </message>
    <message>
        <source>There is no material “%1”. Give a JSON file, or one of: %2.</source>
        <translation>No existe el material “%1”. Indique un archivo JSON o uno de estos: %2.</translation>
    </message>
    <message>
        <source>The columns must share one unit, and “%1” has another.</source>
        <translation>Las columnas deben tener la misma unidad, y “%1” tiene otra.</translation>
    </message>
    <message>
        <source>It has %1 columns of numbers, where these are needed: %2.</source>
        <translation>Columnas de números que tiene: %1. Se necesitan estas: %2.</translation>
    </message>
    <message>
        <source>The sample rate must be above 0 and at most a million a second.</source>
        <translation>La frecuencia de muestreo debe ser mayor que 0 y como máximo de un millón por segundo.</translation>
    </message>
    <message>
        <source>There is no time column, so the sample rate must be given.</source>
        <translation>No hay columna de tiempo, así que se debe indicar la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Every cell of “%1” is blank: this log holds no acceleration.</source>
        <translation>Todas las celdas de “%1” están vacías: esta grabación no contiene aceleraciones.</translation>
    </message>
    <message>
        <source>No aircraft survives this load factor, so the value must be wrong.</source>
        <translation>Ningún avión resiste este factor de carga, así que el valor debe de ser erróneo.</translation>
    </message>
    <message>
        <source>There is no airspeed, so each unbroken stretch of the log counts as a flight, with any time on the ground.</source>
        <translation>No hay velocidad aerodinámica, así que cada tramo continuo de la grabación cuenta como un vuelo, incluido el tiempo en tierra.</translation>
    </message>
    <message>
        <source>There is no flight in it, only time on the ground, so it adds no hours.</source>
        <translation>No contiene ningún vuelo, solo tiempo en tierra, así que no agrega horas.</translation>
    </message>
    <message>
        <source>The channel is dead: it does not move in flight. The hours count, with the assumed loads.</source>
        <translation>El canal no tiene señal: no varía en vuelo. Las horas cuentan, con las cargas supuestas.</translation>
    </message>
    <message>
        <source>%1 % of the flight&apos;s rows have no load factor, so those hours keep the assumed loads.</source>
        <translation>El %1 % de las filas del vuelo no tiene factor de carga, así que esas horas conservan las cargas supuestas.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>No existe la columna “%1”. Las columnas son: %2.</translation>
    </message>
    <message>
        <source>Name the column to read. The columns are: %1.</source>
        <translation>Indique la columna que se debe leer. Las columnas son: %1.</translation>
    </message>
    <message>
        <source>The column has no numbers in it.</source>
        <translation>La columna no contiene números.</translation>
    </message>
    <message>
        <source>The table counts</source>
        <translation>La tabla cuenta</translation>
    </message>
    <message>
        <source>Occurrences of each level</source>
        <translation>Ocurrencias de cada nivel</translation>
    </message>
    <message>
        <source>Exceedances of each level</source>
        <translation>Excedencias de cada nivel</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Conteo</translation>
    </message>
    <message>
        <source>If per nautical mile: speed (kt)</source>
        <translation>Si es por milla náutica: vel. (kt)</translation>
    </message>
    <message>
        <source>Left empty, the counts are per hour.</source>
        <translation>Si se deja vacía, los conteos son por hora.</translation>
    </message>
    <message>
        <source>First give the location “%1” its “%2”.</source>
        <translation>Indique primero “%2” para la zona “%1”.</translation>
    </message>
    <message>
        <source>The table has no cycles in it.</source>
        <translation>La tabla no contiene ciclos.</translation>
    </message>
    <message>
        <source>Increment</source>
        <translation>Incremento</translation>
    </message>
    <message>
        <source>Mean stress, as a share of 1 g in flight</source>
        <translation>Esf. medio, como fracción de 1 g en vuelo</translation>
    </message>
    <message>
        <source>Least sink speed that counts</source>
        <translation>Mínima vel. vertical que cuenta</translation>
    </message>
    <message>
        <source>%1: amplitude for a unit of sink speed</source>
        <translation>%1: amplitud por unidad de vel. vertical</translation>
    </message>
    <message>
        <source>%1: amplitude at no sink speed</source>
        <translation>%1: amplitud con vel. vertical nula</translation>
    </message>
    <message>
        <source>Mission type %1</source>
        <translation>Tipo de misión %1</translation>
    </message>
    <message>
        <source>1 where the table is in g. Where it is in shares of the limit, the increment at that limit.</source>
        <translation>1 si la tabla está en g. Si está en fracciones del límite, el incremento en ese límite.</translation>
    </message>
    <message>
        <source>Load-factor increments in flight</source>
        <translation>Incrementos del factor de carga en vuelo</translation>
    </message>
    <message>
        <source>g for an upward level of 1</source>
        <translation>g para un nivel de 1 hacia arriba</translation>
    </message>
    <message>
        <source>g for a downward level of 1</source>
        <translation>g para un nivel de 1 hacia abajo</translation>
    </message>
    <message>
        <source>Gusts, as shares of the limit gust</source>
        <translation>Ráfagas, como fracción de la ráfaga límite</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Fracción</translation>
    </message>
    <message>
        <source>Cruising speed (kt)</source>
        <translation>Vel. de crucero (kt)</translation>
    </message>
    <message>
        <source>Lift-curve slope (per radian)</source>
        <translation>Pendiente de sustentación (por radián)</translation>
    </message>
    <message>
        <source>Sink speeds, per landing</source>
        <translation>Velocidades verticales, por aterrizaje</translation>
    </message>
    <message>
        <source>Sink speed</source>
        <translation>Vel. vertical</translation>
    </message>
    <message>
        <source>Taxi increments, per flight hour</source>
        <translation>Incrementos en rodaje, por hora de vuelo</translation>
    </message>
    <message>
        <source>Ground-air-ground</source>
        <translation>Tierra-aire-tierra</translation>
    </message>
    <message>
        <source>From one flight of</source>
        <translation>A partir de un vuelo de</translation>
    </message>
    <message>
        <source>Log standard deviation</source>
        <translation>Desviación estándar logarítmica</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Tasa de crecimiento</translation>
    </message>
    <message>
        <source>Peak stress</source>
        <translation>Esfuerzo pico</translation>
    </message>
    <message>
        <source>“%1” has the month first, but “%2” has the day first.</source>
        <translation>“%1” tiene primero el mes, pero “%2” tiene primero el día.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it may have the day or the month first, and no other date shows which.</source>
        <translation>La fecha “%1” es ambigua: puede tener primero el día o el mes, y ninguna otra fecha lo aclara.</translation>
    </message>
    <message>
        <source>There is nothing in it.</source>
        <translation>No contiene nada.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>Es un libro .xls antiguo o uno con contraseña. Guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
        <source>No row of numbers was found.</source>
        <translation>No se encontró ninguna fila de números.</translation>
    </message>
    <message>
        <source>The column “%1” does not name a unit that fits. Add one in brackets: %2.</source>
        <translation>La columna “%1” no indica una unidad válida. Agregue una entre paréntesis: %2.</translation>
    </message>
    <message>
        <source>The row has %1 cells, but the table has %2 columns.</source>
        <translation>El número de celdas de la fila es %1, pero el de columnas de la tabla es %2.</translation>
    </message>
    <message>
        <source>A cell is missing, and with spaces between the columns there is no telling which.</source>
        <translation>Falta una celda y, con espacios entre las columnas, no se puede saber cuál.</translation>
    </message>
    <message>
        <source>“%1” may have a decimal mark or a thousands separator, and no other number shows which.</source>
        <translation>“%1” puede tener un separador decimal o uno de miles, y ningún otro número lo aclara.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a finite number.</source>
        <translation>“%1”, en la columna “%2”, no es un número finito.</translation>
    </message>
    <message>
        <source>The column “%1” is empty here.</source>
        <translation>La columna “%1” está vacía aquí.</translation>
    </message>
    <message>
        <source>A row is longer than the limit of 1 MB. Is this a table?</source>
        <translation>Una fila supera el límite de 1 MB. ¿Es esto una tabla?</translation>
    </message>
    <message>
        <source>A row has more than the limit of %1 columns.</source>
        <translation>Una fila supera el límite de %1 columnas.</translation>
    </message>
    <message>
        <source>A quote opens here and is never closed.</source>
        <translation>Aquí se abren comillas que nunca se cierran.</translation>
    </message>
    <message>
        <source>The workbook is damaged: %1</source>
        <translation>El libro está dañado: %1</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>Descomprimido, el libro supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation>No existe la hoja “%1”. Las hojas son: %2.</translation>
    </message>
    <message>
        <source>A row is beyond the limit of %1 columns or 1 MB.</source>
        <translation>Una fila supera el límite de %1 columnas o de 1 MB.</translation>
    </message>
    <message>
        <source>No row of headings has the columns sxx, syy, szz, sxy, syz and sxz.</source>
        <translation>Ninguna fila de encabezados tiene las columnas sxx, syy, szz, sxy, syz y sxz.</translation>
    </message>
    <message>
        <source>The row names no point.</source>
        <translation>La fila no indica ningún punto.</translation>
    </message>
    <message>
        <source>The point “%1” has one row, and a history needs at least two.</source>
        <translation>El punto “%1” tiene una sola fila, y una historia necesita al menos dos.</translation>
    </message>
    <message>
        <source>Each point needs each load case once, by name.</source>
        <translation>Cada punto necesita cada caso de carga una vez, por su nombre.</translation>
    </message>
    <message>
        <source>The point “%1” lacks the load case “%2”.</source>
        <translation>Al punto “%1” le falta el caso de carga “%2”.</translation>
    </message>
    <message>
        <source>No row of headings names the load cases: %1.</source>
        <translation>Ninguna fila de encabezados nombra los casos de carga: %1.</translation>
    </message>
    <message>
        <source>A location that is tracked by its safe life needs an S-N curve.</source>
        <translation>Una zona con seguimiento por vida segura necesita una curva S-N.</translation>
    </message>
    <message>
        <source>Level flight reads 1</source>
        <translation>El vuelo nivelado marca 1</translation>
    </message>
    <message>
        <source>Level flight reads 0, so 1 g is added</source>
        <translation>El vuelo nivelado marca 0: se suma 1 g</translation>
    </message>
    <message>
        <source>Level flight reads −1, so the sign is turned</source>
        <translation>El vuelo nivelado marca −1: se invierte el signo</translation>
    </message>
    <message>
        <source>Level flight reads 0 and a pull reads negative</source>
        <translation>El vuelo nivelado marca 0 y un tirón marca negativo</translation>
    </message>
    <message>
        <source>The gate cannot be negative.</source>
        <translation>El rango mínimo no puede ser negativo.</translation>
    </message>
    <message>
        <source>A count cannot be negative.</source>
        <translation>Un conteo no puede ser negativo.</translation>
    </message>
    <message>
        <source>Exceedances must fall as the level rises, and at %1 they do not. Are these occurrences?</source>
        <translation>Las excedencias deben bajar al subir el nivel, y en %1 no lo hacen. ¿Son ocurrencias?</translation>
    </message>
    <message>
        <source>As a share of the chord, from the leading edge.</source>
        <translation>Como fracción de la cuerda, desde el borde de ataque.</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Envergadura</translation>
    </message>
    <message>
        <source>Root chord</source>
        <translation>Cuerda de raíz</translation>
    </message>
    <message>
        <source>Tip chord over root chord</source>
        <translation>Cuerda de punta / de raíz</translation>
    </message>
    <message>
        <source>Quarter-chord sweep (°)</source>
        <translation>Flecha a 1/4 de cuerda (°)</translation>
    </message>
    <message>
        <source>Panels along one side</source>
        <translation>Paneles por semiala</translation>
    </message>
    <message>
        <source>Panels along the chord</source>
        <translation>Paneles en la cuerda</translation>
    </message>
    <message>
        <source>Mass of the aircraft</source>
        <translation>Masa del avión</translation>
    </message>
    <message>
        <source>Spread mass of both wings</source>
        <translation>Masa repartida de ambas alas</translation>
    </message>
    <message>
        <source>Spread in proportion to the chord.</source>
        <translation>Se reparte en proporción a la cuerda.</translation>
    </message>
    <message>
        <source>Centre of the spread mass</source>
        <translation>Centro de la masa repartida</translation>
    </message>
    <message>
        <source>Elastic axis</source>
        <translation>Eje elástico</translation>
    </message>
    <message>
        <source>Masses on each side</source>
        <translation>Masas en cada lado</translation>
    </message>
    <message>
        <source>Share of half span</source>
        <translation>Fracc. de semienverg.</translation>
    </message>
    <message>
        <source>Share of chord</source>
        <translation>Fracc. de cuerda</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>This must be a whole number.</source>
        <translation>Debe ser un número entero.</translation>
    </message>
    <message>
        <source>A mass cannot be negative, and its share of the half span is from 0 to 1.</source>
        <translation>Una masa no puede ser negativa, y su fracción de la semienvergadura va de 0 a 1.</translation>
    </message>
    <message>
        <source>The wings and their masses weigh more than the aircraft.</source>
        <translation>Las alas y sus masas pesan más que el avión.</translation>
    </message>
    <message>
        <source>The station must be from 0 to the half span, %1.</source>
        <translation>La estación debe estar entre 0 y la semienvergadura, %1.</translation>
    </message>
    <message>
        <source>Highest load factor (g)</source>
        <translation>Factor de carga máx. (g)</translation>
    </message>
    <message>
        <source>Lowest load factor (g)</source>
        <translation>Factor de carga mín. (g)</translation>
    </message>
    <message>
        <source>Tracked by</source>
        <translation>Seguimiento por</translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation>Crecimiento de grieta</translation>
    </message>
    <message>
        <source>Safe life alone</source>
        <translation>Solo vida segura</translation>
    </message>
    <message>
        <source>Nucleation alone</source>
        <translation>Solo nucleación</translation>
    </message>
    <message>
        <source>What gives the location its due hours.</source>
        <translation>Lo que determina las horas de vencimiento de la zona.</translation>
    </message>
    <message>
        <source>Counts in crack growth</source>
        <translation>Cuenta en el crecimiento de grieta</translation>
    </message>
    <message>
        <source>Share in safe life and nucleation</source>
        <translation>Fracción en vida segura y nucleación</translation>
    </message>
    <message>
        <source>The share of its cycles that counts towards starting a crack.</source>
        <translation>La fracción de sus ciclos que cuenta para el inicio de una grieta.</translation>
    </message>
    <message>
        <source>The design usage does no damage here, so the location has no life to track.</source>
        <translation>El uso de diseño no causa daño aquí, así que la zona no tiene una vida que seguir.</translation>
    </message>
    <message>
        <source>At the %1 the stress goes beyond the yield strength. That is outside the elastic model of nucleation.</source>
        <translation>En la zona “%1” el esfuerzo supera el de fluencia. Eso queda fuera del modelo elástico de nucleación.</translation>
    </message>
    <message>
        <source>A recorded flight cannot be a plan.</source>
        <translation>Un vuelo grabado no puede ser un plan.</translation>
    </message>
    <message>
        <source>A recorded flight needs the stress at 1 g in flight and on the ground, which “%1” lacks.</source>
        <translation>Un vuelo grabado necesita el esfuerzo a 1 g en vuelo y en tierra, que falta en “%1”.</translation>
    </message>
    <message>
        <source>No location of the type “%1” has an S-N curve.</source>
        <translation>Ninguna zona del tipo “%1” tiene curva S-N.</translation>
    </message>
    <message>
        <source>The crack leaves its geometry within one repetition of the loads, so there is no risk curve.</source>
        <translation>La grieta sale de su geometría dentro de una sola repetición de las cargas, así que no hay curva de riesgo.</translation>
    </message>
    <message>
        <source>By these distributions the part would almost surely have failed already.</source>
        <translation>Según estas distribuciones, es casi seguro que la pieza ya habría fallado.</translation>
    </message>
    <message>
        <source>That would be more than %1 inspections.</source>
        <translation>Serían más de %1 inspecciones.</translation>
    </message>
    <message>
        <source>%1: lognormal, σ = %2 (%3).</source>
        <translation>%1: lognormal, σ = %2 (%3).</translation>
    </message>
    <message>
        <source>as set</source>
        <translation>según lo indicado</translation>
    </message>
    <message>
        <source>%1: no scatter.</source>
        <translation>%1: sin dispersión.</translation>
    </message>
    <message>
        <source>Flaw of median %1</source>
        <translation>Defecto con mediana de %1</translation>
    </message>
    <message>
        <source>the material&apos;s scatter</source>
        <translation>la dispersión del material</translation>
    </message>
    <message>
        <source>Toughness of median %1</source>
        <translation>Resistencia a la fractura con mediana de %1</translation>
    </message>
    <message>
        <source>Factor on a flight&apos;s highest load in the spectrum</source>
        <translation>Factor sobre la mayor carga de un vuelo en el espectro</translation>
    </message>
    <message>
        <source>Detection: a₅₀ = %1, σ = %2 (%3), with a chance of %4 that the inspection is really done.</source>
        <translation>Detección: a₅₀ = %1, σ = %2 (%3), con una probabilidad de %4 de que la inspección realmente se haga.</translation>
    </message>
    <message>
        <source>The spectrum&apos;s highest load, %1, takes K to %2 even in a new part. Inspections cannot remove that part of the risk.</source>
        <translation>La mayor carga del espectro, %1, lleva K a %2 incluso en una pieza nueva. Las inspecciones no pueden eliminar esa parte del riesgo.</translation>
    </message>
    <message>
        <source>The standard deviation of the logarithm.</source>
        <translation>La desviación estándar del logaritmo.</translation>
    </message>
    <message>
        <source>Inspection interval</source>
        <translation>Intervalo de inspección</translation>
    </message>
    <message>
        <source>In hours, or in cycles for a study with no hours. Left empty, a tail follows its type and a study is not inspected.</source>
        <translation>En horas, o en ciclos para un estudio sin horas. Si se deja vacío, un avión sigue su tipo y un estudio no se inspecciona.</translation>
    </message>
    <message>
        <source>Size found half the time</source>
        <translation>Tamaño detectado al 50 %</translation>
    </message>
    <message>
        <source>σ of detection</source>
        <translation>σ de la detección</translation>
    </message>
    <message>
        <source>Chance it is really done</source>
        <translation>Prob. de que se realice</translation>
    </message>
    <message>
        <source>Limit a flight</source>
        <translation>Límite por vuelo</translation>
    </message>
    <message>
        <source>Median initial flaw</source>
        <translation>Mediana del defecto inicial</translation>
    </message>
    <message>
        <source>σ of the flaw</source>
        <translation>σ del defecto</translation>
    </message>
    <message>
        <source>σ of the growth rate</source>
        <translation>σ de la tasa de crecim.</translation>
    </message>
    <message>
        <source>σ of the toughness</source>
        <translation>σ de la resist. a la fractura</translation>
    </message>
    <message>
        <source>σ of the peak stress</source>
        <translation>σ del esfuerzo pico</translation>
    </message>
    <message>
        <source>Study: cycles a flight</source>
        <translation>Estudio: ciclos por vuelo</translation>
    </message>
    <message>
        <source>Left empty, a flight is one repetition of the loading.</source>
        <translation>Si se deja vacío, un vuelo es una repetición de las cargas.</translation>
    </message>
    <message>
        <source>Study: hours a flight</source>
        <translation>Estudio: horas por vuelo</translation>
    </message>
    <message>
        <source>Left empty, time is counted in cycles.</source>
        <translation>Si se deja vacío, el tiempo se cuenta en ciclos.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Risk needs a loading that repeats.</source>
        <translation>El riesgo necesita cargas que se repitan.</translation>
    </message>
    <message>
        <source>from the study</source>
        <translation>del estudio</translation>
    </message>
    <message>
        <source>Cycles in a flight: %1.</source>
        <translation>Ciclos en un vuelo: %1.</translation>
    </message>
    <message>
        <source>The median crack gives no life to look over. Give the cycles to stop at.</source>
        <translation>La grieta mediana no da una vida que analizar. Indique a cuántos ciclos parar.</translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so it has no risk curve.</source>
        <translation>La zona “%1” no tiene seguimiento por grieta, así que no tiene curva de riesgo.</translation>
    </message>
    <message>
        <source>The aircraft has no life left to look over.</source>
        <translation>Al avión no le queda vida que analizar.</translation>
    </message>
    <message>
        <source>a crack that was found, with an assumed sizing error</source>
        <translation>una grieta hallada, con un error de medición supuesto</translation>
    </message>
    <message>
        <source>assumed, from P-3C data</source>
        <translation>supuesto, a partir de datos del P-3C</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>supuesto</translation>
    </message>
    <message>
        <source>The bounds need β and its slope to rise with the crack, and near %1 they do not.</source>
        <translation>Las cotas requieren que β y su pendiente aumenten con la grieta, y cerca de %1 no es así.</translation>
    </message>
    <message>
        <source>The bounds need the growth to speed up ever faster, and near %1 it does not.</source>
        <translation>Las cotas requieren que el crecimiento se acelere cada vez más, y cerca de %1 no es así.</translation>
    </message>
    <message>
        <source>The bounds are for a through crack under constant amplitude, with no load memory.</source>
        <translation>Las cotas son para una grieta pasante bajo amplitud constante, sin memoria de carga.</translation>
    </message>
    <message>
        <source>The crack did not grow.</source>
        <translation>La grieta no creció.</translation>
    </message>
    <message>
        <source>Fitting crack lengths needs a study with a through crack under constant amplitude, with no load memory.</source>
        <translation>Para ajustar largos de grieta se necesita un estudio con una grieta pasante bajo amplitud constante, sin memoria de carga.</translation>
    </message>
    <message>
        <source>The study&apos;s loading does not open the crack.</source>
        <translation>Las cargas del estudio no abren la grieta.</translation>
    </message>
    <message>
        <source>The data have no column R, so the study must give it, with a constant amplitude.</source>
        <translation>Los datos no tienen columna R, así que el estudio debe aportar R, con una amplitud constante.</translation>
    </message>
    <message>
        <source>At ΔK = %1 the law gives no finite growth. Check the threshold and the Kc that it holds fixed.</source>
        <translation>Con ΔK = %1 la ley no da un crecimiento finito. Revise el umbral y el Kc que mantiene fijos.</translation>
    </message>
    <message>
        <source>The data do not span enough of ΔK to settle the constants.</source>
        <translation>Los datos no abarcan un rango de ΔK suficiente para determinar las constantes.</translation>
    </message>
    <message>
        <source>The fit did not settle. Give constants nearer to the data.</source>
        <translation>El ajuste no convergió. Indique constantes más cercanas a los datos.</translation>
    </message>
    <message>
        <source>A table has no constants to fit. Choose another law.</source>
        <translation>Una tabla no tiene constantes que ajustar. Elija otra ley.</translation>
    </message>
    <message>
        <source>Specimen “%1” shows no growth: it needs two readings with a longer crack in the later one.</source>
        <translation>El espécimen “%1” no muestra crecimiento: necesita dos lecturas, con una grieta más larga en la posterior.</translation>
    </message>
    <message>
        <source>The fit needs at least %1 growth rates.</source>
        <translation>El ajuste necesita al menos %1 tasas de crecimiento.</translation>
    </message>
    <message>
        <source>The data give %1 = %2, which is not a usable law. Check the columns and their units.</source>
        <translation>Los datos dan %1 = %2, que no es una ley utilizable. Revise las columnas y sus unidades.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Stop at crack size</source>
        <translation>Parar al tamaño de grieta</translation>
    </message>
    <message>
        <source>Stop at depth</source>
        <translation>Parar a la profundidad</translation>
    </message>
    <message>
        <source>Stop after cycles</source>
        <translation>Parar tras (ciclos)</translation>
    </message>
    <message>
        <source>The crack is already this large at the start.</source>
        <translation>La grieta ya tiene este tamaño al inicio.</translation>
    </message>
    <message>
        <source>A depth to stop at needs a surface or corner crack, and must lie between its initial depth and the thickness.</source>
        <translation>Una profundidad de parada requiere una grieta superficial o de esquina, y debe estar entre su profundidad inicial y el espesor.</translation>
    </message>
    <message>
        <source>The highest stress is above the yield strength, where linear-elastic fracture mechanics does not hold.</source>
        <translation>El mayor esfuerzo supera el esfuerzo de fluencia, donde la mecánica de la fractura elástico-lineal no es válida.</translation>
    </message>
    <message>
        <source>The highest stress is met less than once in its block, so it adds growth but leaves no overload or closure behind.</source>
        <translation>El mayor esfuerzo se alcanza menos de una vez en su bloque, así que agrega crecimiento, pero no deja sobrecarga ni cierre.</translation>
    </message>
    <message>
        <source>By the failure assessment diagram the part fails before the run ends: its last crack has a reserve factor of %1.</source>
        <translation>Según el diagrama de evaluación de falla, la pieza falla antes de que termine el cálculo: su última grieta tiene un factor de reserva de %1.</translation>
    </message>
    <message>
        <source>Choose a tail.</source>
        <translation>Elija un avión.</translation>
    </message>
    <message>
        <source>The record has changed, and that tail now refuses it.</source>
        <translation>El historial cambió, y ahora la misión se rechaza para ese avión.</translation>
    </message>
    <message>
        <source>Import logbooks one at a time, since each has its own preview.</source>
        <translation>Importe las bitácoras de una en una, ya que cada una tiene su vista previa.</translation>
    </message>
    <message>
        <source>Choose at least the columns of the date and the hours.</source>
        <translation>Elija al menos las columnas de la fecha y de las horas.</translation>
    </message>
    <message>
        <source>The logs could not be read.</source>
        <translation>No se pudieron leer las grabaciones.</translation>
    </message>
    <message>
        <source>Choose the aircraft that flew them.</source>
        <translation>Elija el avión que hizo estos vuelos.</translation>
    </message>
    <message>
        <source>Fly its plan first</source>
        <translation>Volar primero su plan</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>Fracción de %1</translation>
    </message>
    <message>
        <source>Only the proportions count, so use hours or percentages.</source>
        <translation>Solo cuentan las proporciones, así que use horas o porcentajes.</translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation>Horas al mes</translation>
    </message>
    <message>
        <source>This is not a fleet file or a study. To import it, first open or create a fleet.</source>
        <translation>No es un archivo de flota ni un estudio. Para importarlo, abra o cree primero una flota.</translation>
    </message>
    <message>
        <source>Open a study or a fleet first.</source>
        <translation>Abra primero un estudio o una flota.</translation>
    </message>
    <message>
        <source>Restore from a backup</source>
        <translation>Restaurar desde un respaldo</translation>
    </message>
    <message>
        <source>A change was cut short before it was saved, and has been dropped. The record is as it was after the last change in its audit trail.</source>
        <translation>Un cambio se interrumpió antes de guardarse y se descartó. El historial está como quedó tras el último cambio de su registro de auditoría.</translation>
    </message>
    <message>
        <source>The automatic backup was not made. %1</source>
        <translation>No se hizo el respaldo automático. %1</translation>
    </message>
    <message>
        <source>Someone else has changed the fleet meanwhile. Nothing was changed; look again.</source>
        <translation>Otra persona modificó la flota entretanto. No se cambió nada; revise de nuevo.</translation>
    </message>
    <message>
        <source>A whole number, 0 or more, is needed here.</source>
        <translation>Aquí se necesita un número entero, 0 o mayor.</translation>
    </message>
    <message>
        <source>An identifier here is above “last_id”.</source>
        <translation>Aquí hay un identificador mayor que “last_id”.</translation>
    </message>
    <message>
        <source>This is not the export of a Sparwatch fleet.</source>
        <translation>Esto no es la exportación de una flota de Sparwatch.</translation>
    </message>
    <message>
        <source>This export is from a newer Sparwatch.</source>
        <translation>Esta exportación es de un Sparwatch más reciente.</translation>
    </message>
    <message>
        <source>The export has been changed, so nothing was imported. %1</source>
        <translation>La exportación fue modificada, por lo que no se importó nada. %1</translation>
    </message>
    <message>
        <source>Rows are missing from the audit trail before row %1.</source>
        <translation>Faltan filas del registro de auditoría antes de la fila %1.</translation>
    </message>
    <message>
        <source>Row %1 of the audit trail, or an aircraft type that it saved, was altered after it was written.</source>
        <translation>La fila %1 del registro de auditoría, o un tipo de avión que guardó, se alteró después de escribirse.</translation>
    </message>
    <message>
        <source>Row %1 of the audit trail does not follow from the rows before it.</source>
        <translation>La fila %1 del registro de auditoría no se sigue de las anteriores.</translation>
    </message>
    <message>
        <source>From entry %1 on, the record of %2 is not what the audit trail says.</source>
        <translation>Desde la entrada %1, el historial de %2 no es lo que dice el registro de auditoría.</translation>
    </message>
    <message>
        <source>At entry %1, the stored state of %2 differs from a replay of its record.</source>
        <translation>En la entrada %1, el estado guardado de %2 difiere del que da recalcular su historial.</translation>
    </message>
    <message>
        <source>The list of aircraft is not what the audit trail says.</source>
        <translation>La lista de aviones no es la que dice el registro de auditoría.</translation>
    </message>
    <message>
        <source>The database is damaged: %1</source>
        <translation>La base de datos está dañada: %1</translation>
    </message>
    <message>
        <source>The aircraft types in force are not what the audit trail says.</source>
        <translation>Los tipos de avión vigentes no son los que dice el registro de auditoría.</translation>
    </message>
    <message>
        <source>A hash is written in the digits 0 to 9 and a to f. Give at least the first 12.</source>
        <translation>Un hash se escribe con los dígitos 0 a 9 y a a f. Indique al menos los primeros 12.</translation>
    </message>
    <message>
        <source>No row of this audit trail has that hash. The report is from another record, or this one has been cut short, restored or rewritten since.</source>
        <translation>Ninguna fila de este registro de auditoría tiene ese hash. El informe es de otro historial, o este fue recortado, restaurado o reescrito después.</translation>
    </message>
    <message>
        <source>This backup fails its check, so nothing was restored. %1</source>
        <translation>Este respaldo no pasa la verificación, por lo que no se restauró nada. %1</translation>
    </message>
    <message>
        <source>This is the fleet file itself, and not a backup of it.</source>
        <translation>Este es el propio archivo de flota, y no un respaldo suyo.</translation>
    </message>
    <message>
        <source>The filter&apos;s cut-off must be above 0 and below %1 Hz, which is half the sample rate.</source>
        <translation>La frecuencia de corte del filtro debe ser mayor que 0 y menor que %1 Hz, la mitad de la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>The folder for backups cannot be made.</source>
        <translation>No se puede crear la carpeta de respaldos.</translation>
    </message>
    <message>
        <source>The fleet file was moved or replaced just now. Nothing was changed.</source>
        <translation>El archivo de flota se acaba de mover o reemplazar. No se cambió nada.</translation>
    </message>
    <message>
        <source>The record cannot hold this: %1.</source>
        <translation>El historial no puede contener esto: %1.</translation>
    </message>
    <message>
        <source>Someone else is still using the fleet file. Nothing was changed; try again.</source>
        <translation>Otra persona sigue usando el archivo de flota. No se cambió nada; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The disk or the network failed, or there is no room left. Nothing was changed.</source>
        <translation>Falló el disco o la red, o no queda espacio. No se cambió nada.</translation>
    </message>
    <message>
        <source>Choose a backup.</source>
        <translation>Elija un respaldo.</translation>
    </message>
    <message>
        <source>The geometry factor: K = β·S·√(π·size).</source>
        <translation>La función de forma: K = β·S·√(π·tamaño).</translation>
    </message>
    <message>
        <source>How the crack-opening stress passes from the end of one mission segment into the next.</source>
        <translation>Cómo pasa el esfuerzo de apertura del final de un segmento de misión al siguiente.</translation>
    </message>
    <message>
        <source>Works out K for a crack lengthened by part of the yielded zone at its tip.</source>
        <translation>Calcula K para una grieta alargada por parte de la zona plástica de su punta.</translation>
    </message>
    <message>
        <source>Otherwise the range counts only from zero stress up.</source>
        <translation>De lo contrario, el rango cuenta solo desde el esfuerzo cero hacia arriba.</translation>
    </message>
    <message>
        <source>Those of da/dN and ΔK in the source of C. The wrong choice changes the life many times over.</source>
        <translation>Las de da/dN y ΔK en la fuente de C. Una elección errónea multiplica o divide la vida muchas veces.</translation>
    </message>
    <message>
        <source>The K_max at which the law gives unlimited growth.</source>
        <translation>El K_max con el que la ley da un crecimiento ilimitado.</translation>
    </message>
    <message>
        <source>The flow stress is the mean of the yield and ultimate strengths.</source>
        <translation>El esfuerzo de flujo es el promedio del esfuerzo de fluencia y el último.</translation>
    </message>
    <message>
        <source>Scales the growth in a cycle, as in da/dN = C·ΔK^m.</source>
        <translation>Escala el crecimiento por ciclo, como en da/dN = C·ΔK^m.</translation>
    </message>
    <message>
        <source>The slope of log da/dN against log ΔK.</source>
        <translation>La pendiente de log da/dN frente a log ΔK.</translation>
    </message>
    <message>
        <source>How much the mean stress matters: not at all at 1, and more towards 0.</source>
        <translation>Cuánto influye el esfuerzo medio: nada en 1, y más hacia 0.</translation>
    </message>
    <message>
        <source>Below this range the crack does not grow.</source>
        <translation>Bajo este rango la grieta no crece.</translation>
    </message>
    <message>
        <source>Closure on top of constants fitted to ΔK is counted twice, which overstates the life.</source>
        <translation>El cierre sobre constantes ajustadas a ΔK se cuenta dos veces, lo que sobrestima la vida.</translation>
    </message>
    <message>
        <source>How much tension across a plane adds to the damage of the shear on it.</source>
        <translation>Cuánto suma la tracción normal a un plano al daño del corte en él.</translation>
    </message>
    <message>
        <source>Rainflow pairs peaks and valleys into closed cycles. Each rise takes them as they come.</source>
        <translation>Rainflow empareja picos y valles en ciclos cerrados. La otra opción toma cada subida tal como viene.</translation>
    </message>
    <message>
        <source>Cycles with a smaller range than this are dropped.</source>
        <translation>Se descartan los ciclos de rango menor que este.</translation>
    </message>
    <message>
        <source>How many times faster than design the crack must grow for a window to count as fast.</source>
        <translation>Cuántas veces más rápido que en el diseño debe crecer la grieta para que una ventana cuente como rápida.</translation>
    </message>
    <message>
        <source>a₅₀: the crack that the inspection finds with a probability of 50 %.</source>
        <translation>a₅₀: la grieta que la inspección detecta con una probabilidad del 50 %.</translation>
    </message>
    <message>
        <source>The width of the detection curve, as a standard deviation of ln size.</source>
        <translation>El ancho de la curva de detección, como desviación estándar de ln del tamaño.</translation>
    </message>
    <message>
        <source>The highest probability of failure in one flight that you accept.</source>
        <translation>La mayor probabilidad de falla en un vuelo que usted acepta.</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>Ley de crecimiento</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interacción</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detención</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>Vida segura</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleación</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation>Uso de diseño</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Esfuerzos</translation>
    </message>
    <message>
        <source>Wing</source>
        <translation>Ala</translation>
    </message>
    <message>
        <source>The fleet file has been replaced, as by a restore. Recent changes may no longer be in it; see the audit trail.</source>
        <translation>El archivo de flota fue reemplazado, como ocurre al restaurar. Puede que ya no contenga los cambios recientes; consulte el registro de auditoría.</translation>
    </message>
    <message>
        <source>The record fails its check, and so will this copy of it. %1</source>
        <translation>El historial no pasa la verificación, y esta copia tampoco la pasará. %1</translation>
    </message>
    <message>
        <source>That backup is of another fleet, so nothing was restored. It can be opened as it is.</source>
        <translation>Ese respaldo es de otra flota, por lo que no se restauró nada. Puede abrirse tal como está.</translation>
    </message>
    <message>
        <source>A plain number is needed here, not the text “%1”. Leave out any unit or thousands separator.</source>
        <translation>Aquí se necesita solo un número, no el texto “%1”. Omita la unidad y el separador de miles.</translation>
    </message>
    <message>
        <source>The life of the %1 is shorter than one design usage. Check the units of its stresses and constants.</source>
        <translation>La vida de la zona “%1” es más corta que un uso de diseño. Revise las unidades de sus esfuerzos y constantes.</translation>
    </message>
    <message>
        <source>Swap parts</source>
        <translation>Intercambiar piezas</translation>
    </message>
    <message>
        <source>Parts can be swapped between two different aircraft of the same type.</source>
        <translation>Las piezas se intercambian entre dos aviones distintos del mismo tipo.</translation>
    </message>
    <message>
        <source>The part swaps of %1 would stand in an order that cannot have happened.</source>
        <translation>Los intercambios de piezas de %1 quedarían en un orden imposible.</translation>
    </message>
    <message>
        <source>At %1 Hz the sample rate is too low for these loads, which stay assumed and are added to it: %2.</source>
        <translation>A %1 Hz el muestreo es demasiado lento para estas cargas, que siguen supuestas y se le suman: %2.</translation>
    </message>
    <message>
        <source>At %1 Hz the sample rate is too low to earn credit. The flight takes the harsher of the recording and these assumed loads: %2.</source>
        <translation>A %1 Hz el muestreo es demasiado lento para dar crédito. El vuelo toma lo más severo entre la grabación y estas cargas supuestas: %2.</translation>
    </message>
    <message>
        <source>A recorded load factor past the limits now stops the aircraft.</source>
        <translation>Un factor de carga grabado fuera de los límites ahora detiene el avión.</translation>
    </message>
    <message>
        <source>A recording of unknown rate no longer replaces the assumed loads.</source>
        <translation>Una grabación de frecuencia desconocida ya no reemplaza las cargas supuestas.</translation>
    </message>
    <message>
        <source>A finding is now a known crack until it is repaired.</source>
        <translation>Un hallazgo es ahora una grieta conocida hasta que se repare.</translation>
    </message>
    <message>
        <source>A repair that names no location now mends only the known cracks.</source>
        <translation>Una reparación que no nombra zona ahora repara solo las grietas conocidas.</translation>
    </message>
    <message>
        <source>An inspection now earns only what its method can find.</source>
        <translation>Una inspección ahora da crédito solo por lo que su método puede hallar.</translation>
    </message>
    <message>
        <source>Retardation no longer depends on how the flying is cut, or counts on rare loads.</source>
        <translation>El retardo ya no depende de cómo se divida el vuelo, ni cuenta con cargas raras.</translation>
    </message>
    <message>
        <source>This is a pipe or a device that nothing is reading. It was left as it is.</source>
        <translation>Es una tubería o un dispositivo que nadie está leyendo. Se dejó como estaba.</translation>
    </message>
    <message>
        <source>The channel is clipped: it rests at the end of its range, so its true peaks are not known. It earns no credit.</source>
        <translation>El canal está saturado: se queda en el extremo de su rango, así que no se conocen sus picos reales. No da crédito.</translation>
    </message>
    <message>
        <source>A gate above %1 g takes out real loads, so the recording earns no credit.</source>
        <translation>Un umbral de más de %1 g quita cargas reales, así que la grabación no da crédito.</translation>
    </message>
    <message>
        <source>From the known crack, measured at %1 and now taken as %2.</source>
        <translation>Desde la grieta conocida, medida en %1 y tomada ahora como %2.</translation>
    </message>
    <message>
        <source>From an assumed flaw of median %1 in the new part, and not from the programme&apos;s assumed crack.</source>
        <translation>Desde un defecto supuesto de mediana %1 en la pieza nueva, y no desde la grieta supuesta del programa.</translation>
    </message>
    <message>
        <source>The known crack at “%1” has reached its critical size, so failure must be expected.</source>
        <translation>La grieta conocida en “%1” alcanzó su tamaño crítico, así que debe esperarse la falla.</translation>
    </message>
    <message>
        <source>The next inspection that finds the crack is taken to end in a repair.</source>
        <translation>Se supone que la próxima inspección que halle la grieta termina en una reparación.</translation>
    </message>
    <message>
        <source>The size of a crack must be greater than zero.</source>
        <translation>El tamaño de una grieta debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>The last repair or replacement must lie within the %1 hours already flown.</source>
        <translation>La última reparación o reemplazo debe estar dentro de las %1 horas ya voladas.</translation>
    </message>
    <message>
        <source>Give the hours of the last inspection along with its method.</source>
        <translation>Indique las horas de la última inspección junto con su método.</translation>
    </message>
    <message>
        <source>Only an over-g or a hard landing has a load factor.</source>
        <translation>Solo un exceso de g o un aterrizaje duro tiene factor de carga.</translation>
    </message>
    <message>
        <source>A release needs the engineer&apos;s name and a reference.</source>
        <translation>Una autorización necesita el nombre del ingeniero y una referencia.</translation>
    </message>
    <message>
        <source>The hours of a release must be above 0 and at most %1.</source>
        <translation>Las horas de una autorización deben ser más de 0 y como máximo %1.</translation>
    </message>
    <message>
        <source>A used part needs its serial number.</source>
        <translation>Una pieza usada necesita su número de serie.</translation>
    </message>
    <message>
        <source>Over-g</source>
        <translation>Exceso de g</translation>
    </message>
    <message>
        <source>Hard landing</source>
        <translation>Aterrizaje duro</translation>
    </message>
    <message>
        <source>Grounding</source>
        <translation>Inmovilización</translation>
    </message>
    <message>
        <source>Grounding lifted</source>
        <translation>Inmovilización levantada</translation>
    </message>
    <message>
        <source>This can be recorded when it has happened, but not planned.</source>
        <translation>Esto se puede registrar cuando ha ocurrido, pero no planificar.</translation>
    </message>
    <message>
        <source>There is no known crack at “%1” to release by then.</source>
        <translation>A esa fecha no hay una grieta conocida en “%1” que autorizar.</translation>
    </message>
    <message>
        <source>There is no grounding to lift by then. An exceedance is cleared by an inspection.</source>
        <translation>A esa fecha no hay inmovilización que levantar. Una excedencia se resuelve con una inspección.</translation>
    </message>
    <message>
        <source>A flight beyond either limit stops the aircraft until it is inspected.</source>
        <translation>Un vuelo más allá de cualquiera de los límites detiene el avión hasta que se inspeccione.</translation>
    </message>
    <message>
        <source>For example the stress at limit load. Left empty, it is the highest stress met once in the check horizon; under threshold and repeat, at least that at limit load.</source>
        <translation>Por ejemplo, el esfuerzo a carga límite. Si se deja vacío, es el mayor esfuerzo alcanzado una vez en el horizonte de verificación; con umbral y repetición, al menos el de carga límite.</translation>
    </message>
    <message>
        <source>Inspection method</source>
        <translation>Método de inspección</translation>
    </message>
    <message>
        <source>An inspection that states no method counts as one by this.</source>
        <translation>Una inspección que no indica método cuenta como hecha con este.</translation>
    </message>
    <message>
        <source>Least recording rate (Hz)</source>
        <translation>Muestreo mínimo (Hz)</translation>
    </message>
    <message>
        <source>A recording takes the place of this spectrum only if it was sampled at least this fast. 1 Hz sees a manoeuvre, and misses a gust.</source>
        <translation>Una grabación reemplaza este espectro solo si se muestreó al menos así de rápido. 1 Hz ve una maniobra, pero no una ráfaga.</translation>
    </message>
    <message>
        <source>The method of the %1 cannot find its crack before it is critical, so it earns nothing.</source>
        <translation>El método de la zona “%1” no puede hallar su grieta antes de que sea crítica, así que no da crédito.</translation>
    </message>
    <message>
        <source>The initial crack is already critical: at %1, the net section yields.</source>
        <translation>La grieta inicial ya es crítica: a %1, la sección neta fluye.</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Threshold and repeat</source>
        <translation>Umbral y repetición</translation>
    </message>
    <message>
        <source>Stages divide the life equally, and end it. Threshold and repeat holds the part against limit load, and inspects as often as the method needs.</source>
        <translation>Las etapas dividen la vida por igual, y la terminan. Umbral y repetición verifica la pieza a carga límite, e inspecciona tan a menudo como el método lo exige.</translation>
    </message>
    <message>
        <source>Under stages, the life divided by this is the interval between inspections.</source>
        <translation>Con etapas, la vida dividida por esto es el intervalo entre inspecciones.</translation>
    </message>
    <message>
        <source>Threshold factor</source>
        <translation>Factor de umbral</translation>
    </message>
    <message>
        <source>Under threshold and repeat, the life divided by this is the first inspection.</source>
        <translation>Con umbral y repetición, la vida dividida por esto es la primera inspección.</translation>
    </message>
    <message>
        <source>Repeat factor</source>
        <translation>Factor de repetición</translation>
    </message>
    <message>
        <source>The hours from a method&apos;s detectable size to the critical size, divided by this, are the most that its inspection earns.</source>
        <translation>Las horas desde el tamaño detectable de un método hasta el crítico, divididas por esto, son lo máximo que da su inspección.</translation>
    </message>
    <message>
        <source>Service life (h)</source>
        <translation>Vida de servicio (h)</translation>
    </message>
    <message>
        <source>In equivalent hours. Only a new part starts it again; a repair does not.</source>
        <translation>En horas equivalentes. Solo una pieza nueva la reinicia; una reparación no.</translation>
    </message>
    <message>
        <source>A known crack</source>
        <translation>Una grieta conocida</translation>
    </message>
    <message>
        <source>May fly, and is inspected sooner</source>
        <translation>Puede volar, y se inspecciona antes</translation>
    </message>
    <message>
        <source>Must be repaired or released</source>
        <translation>Debe repararse o autorizarse</translation>
    </message>
    <message>
        <source>Cutting takes credit for an inspection that found nothing, as if no larger crack could have been missed. Threshold and repeat always cuts.</source>
        <translation>Recortar da crédito a una inspección sin hallazgos, como si no se hubiera podido pasar por alto una grieta mayor. Umbral y repetición siempre recorta.</translation>
    </message>
    <message>
        <source>Threshold and repeat needs the stress at limit load. Give the stress at 1 g in flight and the type&apos;s limit load factors, or a fixed check stress.</source>
        <translation>Umbral y repetición necesita el esfuerzo a carga límite. Indique el esfuerzo a 1 g en vuelo y los factores de carga límite del tipo, o un esfuerzo de verificación fijo.</translation>
    </message>
    <message>
        <source>Threshold and repeat needs the yield strength, for the net section.</source>
        <translation>Umbral y repetición necesita el esfuerzo de fluencia, para la sección neta.</translation>
    </message>
    <message>
        <source>Threshold and repeat needs the method by which the location is inspected.</source>
        <translation>Umbral y repetición necesita el método con que se inspecciona la zona.</translation>
    </message>
    <message>
        <source>Detectable sizes</source>
        <translation>Tamaños detectables</translation>
    </message>
    <message>
        <source>The hole must be narrower than the part.</source>
        <translation>El agujero debe ser más angosto que la pieza.</translation>
    </message>
    <message>
        <source>The edge distance runs from the hole&apos;s centre to the nearer edge. It must be more than the hole&apos;s radius, and at most half the width.</source>
        <translation>La distancia al borde va del centro del agujero al borde más cercano. Debe ser mayor que el radio del agujero, y como máximo la mitad del ancho.</translation>
    </message>
    <message>
        <source>Edge distance, B</source>
        <translation>Distancia al borde, B</translation>
    </message>
    <message>
        <source>a central hole</source>
        <translation>un agujero central</translation>
    </message>
    <message>
        <source>From the hole&apos;s centre to the nearer edge, which the crack grows toward.</source>
        <translation>Del centro del agujero al borde más cercano, hacia el que crece la grieta.</translation>
    </message>
    <message>
        <source>Bearing stress ratio</source>
        <translation>Razón de aplastamiento</translation>
    </message>
    <message>
        <source>The fastener&apos;s bearing stress, P/(D·t), over the loading&apos;s stress, which is the bypass. 0 is an open hole.</source>
        <translation>El esfuerzo de aplastamiento del remache, P/(D·t), dividido por el de la carga, que es el esfuerzo pasante. 0 es un agujero abierto.</translation>
    </message>
    <message>
        <source>The solution holds while the hole is at most half the width. Beyond that, as here, K is carried on conservatively.</source>
        <translation>La solución vale mientras el agujero no supere la mitad del ancho. Más allá, como aquí, K se prolonga de forma conservadora.</translation>
    </message>
    <message>
        <source>Beyond %1, the hole is taken as part of one long crack.</source>
        <translation>Más allá de %1, el agujero se toma como parte de una sola grieta larga.</translation>
    </message>
    <message>
        <source>a through crack</source>
        <translation>una grieta pasante</translation>
    </message>
    <message>
        <source>Lug, under bearing stress</source>
        <translation>Orejeta, con esfuerzo de aplastamiento</translation>
    </message>
    <message>
        <source>Bending needs the thickness.</source>
        <translation>La flexión necesita el espesor.</translation>
    </message>
    <message>
        <source>The finite-element tables hold for %1 from %2 to %3. Outside that range, as here, K is carried on conservatively.</source>
        <translation>Las tablas de elementos finitos valen para %1 de %2 a %3. Fuera de ese rango, como aquí, K se prolonga de forma conservadora.</translation>
    </message>
    <message>
        <source>The finite-element tables end at a crack of %1. Beyond it, K is carried on conservatively.</source>
        <translation>Las tablas de elementos finitos terminan en una grieta de %1. Más allá, K se prolonga de forma conservadora.</translation>
    </message>
    <message>
        <source>Bending stress ratio</source>
        <translation>Razón de flexión</translation>
    </message>
    <message>
        <source>The bending stress at the cracked face, over the loading&apos;s stress.</source>
        <translation>El esfuerzo de flexión en la cara agrietada, dividido por el de la carga.</translation>
    </message>
    <message>
        <source>The solution holds for a depth of %1 to 2 times the crack&apos;s length. Outside that range, K is raised by up to 10 %.</source>
        <translation>La solución vale para una profundidad de %1 a 2 veces el largo de la grieta. Fuera de ese rango, K se aumenta hasta un 10 %.</translation>
    </message>
    <message>
        <source>Once the crack is through, the bending stress of the face is taken over the whole thickness, which is conservative.</source>
        <translation>Cuando la grieta ya es pasante, el esfuerzo de flexión de la cara se aplica a todo el espesor, lo que es conservador.</translation>
    </message>
    <message>
        <source>The solution for a surface crack holds up to a half length of %1. Beyond it, K is carried on conservatively.</source>
        <translation>La solución de la grieta superficial vale hasta un semilargo de %1. Más allá, K se prolonga de forma conservadora.</translation>
    </message>
    <message>
        <source>The specimen&apos;s stresses are shown as the force over B·W.</source>
        <translation>Los esfuerzos de la probeta se muestran como la fuerza dividida por B·W.</translation>
    </message>
    <message>
        <source>infinitely wide</source>
        <translation>ancho infinito</translation>
    </message>
    <message>
        <source>Compact-tension specimen (ASTM E647)</source>
        <translation>Probeta compacta de tracción (ASTM E647)</translation>
    </message>
    <message>
        <source>Width from the load line, W</source>
        <translation>Ancho desde la línea de carga, W</translation>
    </message>
    <message>
        <source>Thickness, B</source>
        <translation>Espesor, B</translation>
    </message>
    <message>
        <source>The material does not give the part&apos;s thickness, so its toughness is taken as K1c, the least.</source>
        <translation>El material no indica el espesor de la pieza, así que su resistencia a la fractura se toma como K1c, la menor.</translation>
    </message>
    <message>
        <source>Paris, with instability</source>
        <translation>Paris, con inestabilidad</translation>
    </message>
    <message>
        <source>K1c cannot be above the toughness.</source>
        <translation>K1c no puede superar la resistencia a la fractura.</translation>
    </message>
    <message>
        <source>The stress intensity at which the part breaks, for its thickness. With K1c, it is that of the tested thickness.</source>
        <translation>La intensidad de esfuerzos a la que se rompe la pieza, para su espesor. Con K1c, es la del espesor ensayado.</translation>
    </message>
    <message>
        <source>Plane-strain toughness, K1c</source>
        <translation>Resistencia a la fractura en deformación plana, K1c</translation>
    </message>
    <message>
        <source>Given, a part that is thicker than was tested gets a lower toughness.</source>
        <translation>Si se indica, una pieza más gruesa que la ensayada recibe una resistencia a la fractura menor.</translation>
    </message>
    <message>
        <source>Tested thickness</source>
        <translation>Espesor ensayado</translation>
    </message>
    <message>
        <source>Thickness of the part</source>
        <translation>Espesor de la pieza</translation>
    </message>
    <message>
        <source>the geometry&apos;s</source>
        <translation>el de la geometría</translation>
    </message>
    <message>
        <source>For the toughness, where the geometry is a through crack.</source>
        <translation>Para la resistencia a la fractura, cuando la geometría es una grieta pasante.</translation>
    </message>
    <message>
        <source>Flight hours that it stands for</source>
        <translation>Horas de vuelo que representa</translation>
    </message>
    <message>
        <source>Of one pass through the loading. Given, the life is also in hours.</source>
        <translation>De una pasada por la carga. Si se indican, la vida se da también en horas.</translation>
    </message>
    <message>
        <source>Maximum force</source>
        <translation>Fuerza máxima</translation>
    </message>
    <message>
        <source>Minimum force</source>
        <translation>Fuerza mínima</translation>
    </message>
    <message>
        <source>Cycles a flight hour</source>
        <translation>Ciclos por hora de vuelo</translation>
    </message>
    <message>
        <source>Force for a value of 1</source>
        <translation>Fuerza para un valor de 1</translation>
    </message>
    <message>
        <source>Loads above the location&apos;s check stress are cut down to it, so the life may be longer than the type&apos;s.</source>
        <translation>Las cargas que superan el esfuerzo de verificación de la zona se recortan a él, así que la vida puede ser mayor que la del tipo.</translation>
    </message>
    <message>
        <source>A test specimen cannot be a location of an aircraft.</source>
        <translation>Una probeta no puede ser una zona de un avión.</translation>
    </message>
    <message>
        <source>A load factor beyond %1 g cannot be right. Is this a table of stresses?</source>
        <translation>Un factor de carga de más de %1 g no puede ser correcto. ¿Es una tabla de esfuerzos?</translation>
    </message>
    <message>
        <source>The highest load factor is below the lowest.</source>
        <translation>El factor de carga máximo es menor que el mínimo.</translation>
    </message>
    <message>
        <source>These manoeuvres scale with the type&apos;s highest and lowest load factor. First give both.</source>
        <translation>Estas maniobras se escalan con los factores de carga máximo y mínimo del tipo. Primero indique ambos.</translation>
    </message>
    <message>
        <source>By landing, each touch-and-go counts as a whole flight&apos;s cycle.</source>
        <translation>Por aterrizaje, cada toque y despegue cuenta como el ciclo de un vuelo entero.</translation>
    </message>
    <message>
        <source>Instruction manoeuvres of Godoy 2011</source>
        <translation>Maniobras de instrucción de Godoy 2011</translation>
    </message>
    <message>
        <source>Gusts of Godoy 2011</source>
        <translation>Ráfagas de Godoy 2011</translation>
    </message>
    <message>
        <source>Sink speeds of Godoy 2011</source>
        <translation>Velocidades de descenso de Godoy 2011</translation>
    </message>
    <message>
        <source>Ground-air-ground, from flights&apos; peaks</source>
        <translation>Tierra-aire-tierra, de los picos de los vuelos</translation>
    </message>
    <message>
        <source>Aircraft mass</source>
        <translation>Masa del avión</translation>
    </message>
    <message>
        <source>Wing area</source>
        <translation>Superficie alar</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidad</translation>
    </message>
    <message>
        <source>Multiplies how often each load is met.</source>
        <translation>Multiplica la frecuencia de cada carga.</translation>
    </message>
    <message>
        <source>Limit gust increment (g)</source>
        <translation>Incremento de la ráfaga límite (g)</translation>
    </message>
    <message>
        <source>What the design gust at cruising speed adds to 1 g. The default is for a wing loading of 96 kg/m² at 138 kt; a lighter loading has more.</source>
        <translation>Lo que la ráfaga de diseño suma a 1 g a velocidad de crucero. El valor por defecto es para una carga alar de 96 kg/m² a 138 kt; con menos carga alar es mayor.</translation>
    </message>
    <message>
        <source>Load factor of a 10 ft/s landing (g)</source>
        <translation>Factor de carga al aterrizar a 10 ft/s (g)</translation>
    </message>
    <message>
        <source>It multiplies the stress at 1 g on the ground. The default is assumed.</source>
        <translation>Multiplica el esfuerzo a 1 g en tierra. El valor por defecto es un supuesto.</translation>
    </message>
    <message>
        <source>A table that was written for no stress at 1 g cannot be scaled.</source>
        <translation>No se puede escalar una tabla escrita para un esfuerzo nulo a 1 g.</translation>
    </message>
    <message>
        <source>The name needs a letter or a digit.</source>
        <translation>El nombre necesita una letra o un dígito.</translation>
    </message>
    <message>
        <source>No size is published for this method and geometry. Give the largest crack that it may miss.</source>
        <translation>No hay un tamaño publicado para este método y geometría. Indique la mayor grieta que puede pasar por alto.</translation>
    </message>
    <message>
        <source>The part is no thicker than the initial crack. Choose a through crack.</source>
        <translation>La pieza no es más gruesa que la grieta inicial. Elija una grieta pasante.</translation>
    </message>
    <message>
        <source>Manoeuvre severity</source>
        <translation>Severidad de maniobras</translation>
    </message>
    <message>
        <source>Hours in the syllabus</source>
        <translation>Horas en el programa</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Formation</source>
        <translation>Formación</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navegación</translation>
    </message>
    <message>
        <source>−½ of that in flight (default)</source>
        <translation>−½ del de vuelo (por defecto)</translation>
    </message>
    <message>
        <source>Largest crack that it may miss</source>
        <translation>Mayor grieta que puede pasar por alto</translation>
    </message>
    <message>
        <source>as published (default)</source>
        <translation>la publicada (por defecto)</translation>
    </message>
    <message>
        <source>Liquid penetrant, directed at the spot</source>
        <translation>Líquidos penetrantes, dirigidos al punto</translation>
    </message>
    <message>
        <source>Eddy current, alarm at half the notch&apos;s signal</source>
        <translation>Corrientes parásitas, alarma a media señal de la entalla</translation>
    </message>
    <message>
        <source>FAA AC 33.14-1, read second-hand: surface cracks on engine rotors, not at fasteners</source>
        <translation>FAA AC 33.14-1, leída de segunda mano: grietas superficiales en rotores de motor, no en remaches</translation>
    </message>
    <message>
        <source>Detection: there is no published curve for this method, so its inspections find nothing. Give its a₅₀ and σ.</source>
        <translation>Detección: no hay una curva publicada para este método, así que sus inspecciones no encuentran nada. Indique su a₅₀ y su σ.</translation>
    </message>
    <message>
        <source>a₅₀ as set, and σ assumed</source>
        <translation>a₅₀ indicado, y σ supuesto</translation>
    </message>
    <message>
        <source>Detection curve</source>
        <translation>Curva de detección</translation>
    </message>
    <message>
        <source>The location&apos;s method, or eddy current</source>
        <translation>El método de la zona, o corrientes parásitas</translation>
    </message>
    <message>
        <source>Turns a load factor into stress: the bypass at a fastener, and the bearing stress in a lug. Negative where the part is in compression.</source>
        <translation>Convierte un factor de carga en esfuerzo: el pasante en un remache, y el de aplastamiento en una orejeta. Es negativo si la pieza está en compresión.</translation>
    </message>
    <message>
        <source>The stress at 1 g of the %1 has changed, and these tables of stresses have not followed it: %2. Its life is still that of the old stress.</source>
        <translation>El esfuerzo a 1 g de la zona “%1” cambió, y estas tablas de esfuerzos no lo siguieron: %2. Su vida sigue siendo la del esfuerzo anterior.</translation>
    </message>
    <message>
        <source>No mission type uses the spectrum “%1”, so its loads do not count.</source>
        <translation>Ningún tipo de misión usa el espectro “%1”, así que sus cargas no cuentan.</translation>
    </message>
    <message>
        <source>At the %1: %2</source>
        <translation>En la zona “%1”: %2</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>Residual-strength load: once in (h)</source>
        <translation>Carga de resistencia residual: una vez en (h)</translation>
    </message>
    <message>
        <source>Fast-growth alarm: window (h)</source>
        <translation>Alarma de crecimiento rápido: ventana (h)</translation>
    </message>
    <message>
        <source>Fast-growth alarm: times the design rate</source>
        <translation>Alarma de crecimiento rápido: veces la tasa de diseño</translation>
    </message>
    <message>
        <source>Fast-growth alarm: the design rate is</source>
        <translation>Alarma de crecimiento rápido: la tasa de diseño es</translation>
    </message>
    <message>
        <source>The design curve&apos;s slope, or its interval&apos;s mean if steeper</source>
        <translation>La pendiente de la curva de diseño, o la media de su intervalo si es mayor</translation>
    </message>
    <message>
        <source>The mean over the interval</source>
        <translation>La media del intervalo</translation>
    </message>
    <message>
        <source>Closure credit in the tracked crack</source>
        <translation>Crédito por cierre en la grieta seguida</translation>
    </message>
    <message>
        <source>In full, as the model gives it</source>
        <translation>Completo, como lo da el modelo</translation>
    </message>
    <message>
        <source>Reduced, unless that breaks a limit</source>
        <translation>Reducido, salvo que rompa un límite</translation>
    </message>
    <message>
        <source>Reduced credit keeps the crack open over at least 80 % of each cycle, and takes no retardation.</source>
        <translation>El crédito reducido mantiene la grieta abierta al menos el 80 % de cada ciclo, y no toma retardo.</translation>
    </message>
    <message>
        <source>Lump small cycles into one equivalent stress</source>
        <translation>Agrupar los ciclos pequeños en un esfuerzo equivalente</translation>
    </message>
    <message>
        <source>Load sequence within a mission</source>
        <translation>Secuencia de cargas dentro de una misión</translation>
    </message>
    <message>
        <source>Under stages, a clean inspection</source>
        <translation>Por etapas, una inspección sin hallazgos</translation>
    </message>
    <message>
        <source>Keeps the calculated crack</source>
        <translation>Mantiene la grieta calculada</translation>
    </message>
    <message>
        <source>Cuts it to the detectable size</source>
        <translation>La recorta al tamaño detectable</translation>
    </message>
    <message>
        <source>Published sizes: ECSS-E-ST-32-01C, table 10-1, read second-hand. They are the largest crack missed at 90 % probability and 95 % confidence, at an open hole or an edge, under factory conditions. A hangar may do worse, and magnetic particle needs steel.</source>
        <translation>Tamaños publicados: ECSS-E-ST-32-01C, tabla 10-1, leída de segunda mano. Son la mayor grieta no detectada con 90 % de probabilidad y 95 % de confianza, en un agujero abierto o un borde, en condiciones de fábrica. Un hangar puede hacerlo peor, y las partículas magnéticas requieren acero.</translation>
    </message>
    <message>
        <source>The published sizes are for a crack at a hole or an edge.</source>
        <translation>Los tamaños publicados son para una grieta en un agujero o un borde.</translation>
    </message>
    <message>
        <source>A table in g, for every location</source>
        <translation>Una tabla en g, para todas las zonas</translation>
    </message>
    <message>
        <source>A table of stresses at each location</source>
        <translation>Una tabla de esfuerzos en cada zona</translation>
    </message>
    <message>
        <source>A location belongs to an aircraft type. First open a fleet, or make a new one.</source>
        <translation>Una zona pertenece a un tipo de avión. Primero abra una flota, o cree una.</translation>
    </message>
    <message>
        <source>Loads from</source>
        <translation>Origen de las cargas</translation>
    </message>
    <message>
        <source>Detectable size</source>
        <translation>Tamaño detectable</translation>
    </message>
    <message>
        <source>Import them as they are</source>
        <translation>Importarlas tal cual</translation>
    </message>
    <message>
        <source>Skip them</source>
        <translation>Omitirlas</translation>
    </message>
    <message>
        <source>Add their hours</source>
        <translation>Sumar sus horas</translation>
    </message>
    <message>
        <source>Skip them: they are counted</source>
        <translation>Omitirlas: ya están contadas</translation>
    </message>
    <message>
        <source>Correct the record</source>
        <translation>Corregir el historial</translation>
    </message>
    <message>
        <source>The same flight</source>
        <translation>El mismo vuelo</translation>
    </message>
    <message>
        <source>Separate flights</source>
        <translation>Vuelos distintos</translation>
    </message>
    <message>
        <source>The flight of %1 that was recorded on %2 fits its sortie of %3. They may be one flight, with one date in UTC and the other local.</source>
        <translation>El vuelo de %1 grabado el %2 coincide con su salida del %3. Pueden ser un solo vuelo, con una fecha en UTC y la otra local.</translation>
    </message>
    <message>
        <source>It differs from its sortie, which has been changed by hand. Correct it in the record.</source>
        <translation>Difiere de su salida, que se ha cambiado a mano. Corríjala en el historial.</translation>
    </message>
    <message>
        <source>The aircraft has another sortie at that time, so it may be logged twice.</source>
        <translation>El avión tiene otra salida a esa hora, así que puede estar anotada dos veces.</translation>
    </message>
    <message>
        <source>%1 %2 h</source>
        <translation>%1 %2 h</translation>
    </message>
    <message>
        <source>%1 (landings: %2)</source>
        <translation>%1 (aterrizajes: %2)</translation>
    </message>
    <message>
        <source>It corrects the sortie with this take-off, from %1 to %2.</source>
        <translation>Corrige la salida con este despegue, de %1 a %2.</translation>
    </message>
    <message>
        <source>A sortie of %1 minutes is hard to believe.</source>
        <translation>Una salida de %1 minutos es difícil de creer.</translation>
    </message>
    <message>
        <source>A sortie of %1 h is hard to believe, where the usual one is %2 h.</source>
        <translation>Una salida de %1 h es difícil de creer, cuando la habitual es de %2 h.</translation>
    </message>
    <message>
        <source>A sortie of %1 h may be in another unit, like the rows that are too long for a day.</source>
        <translation>Una salida de %1 h puede estar en otra unidad, como las filas que no caben en un día.</translation>
    </message>
    <message>
        <source>It may be from before the aircraft joined, and so among the %1 h that it had then.</source>
        <translation>Puede ser anterior a la incorporación del avión, y estar ya entre las %1 h que tenía entonces.</translation>
    </message>
    <message>
        <source>Magnetic particle works only on steel. Choose another method, or give the largest crack that it may miss.</source>
        <translation>Las partículas magnéticas solo sirven en acero. Elija otro método, o indique la mayor grieta que puede pasar por alto.</translation>
    </message>
    <message>
        <source>Several columns may hold the aircraft, and they disagree.</source>
        <translation>Varias columnas pueden indicar el avión, y no coinciden.</translation>
    </message>
    <message>
        <source>%1, which may be models and not registrations.</source>
        <translation>%1, que pueden ser modelos y no matrículas.</translation>
    </message>
    <message>
        <source>“%1” holds %2</source>
        <translation>“%1” contiene %2</translation>
    </message>
    <message>
        <source>It is a session in a simulator.</source>
        <translation>Es una sesión de simulador.</translation>
    </message>
    <message>
        <source>No column is known to hold each flight&apos;s time, its take-off and landing times, or two meter readings.</source>
        <translation>No se reconoce ninguna columna con el tiempo de cada vuelo, sus horas de despegue y aterrizaje, o dos lecturas del horómetro.</translation>
    </message>
    <message>
        <source>“%1” is a running total, so it was not used.</source>
        <translation>“%1” es un total acumulado, así que no se usó.</translation>
    </message>
    <message>
        <source>It is the aircraft&apos;s first running total, so its own time is not known.</source>
        <translation>Es el primer total acumulado del avión, así que no se conoce su propio tiempo.</translation>
    </message>
    <message>
        <source>%1, and nothing shows what unit that is.</source>
        <translation>%1, y nada indica en qué unidad.</translation>
    </message>
    <message>
        <source>%1, which may be a running total.</source>
        <translation>%1, que puede ser un total acumulado.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” may each be the flight time, and they disagree.</source>
        <translation>Las columnas “%1” y “%2” pueden ser el tiempo de vuelo, y no coinciden.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a duration.</source>
        <translation>“%1” en la columna “%2” no es una duración.</translation>
    </message>
    <message>
        <source>The meter runs backwards in “%1”.</source>
        <translation>El horómetro retrocede en “%1”.</translation>
    </message>
    <message>
        <source>It has %1 h by “%2”, but %3 h by “%4”.</source>
        <translation>Tiene %1 h según “%2”, pero %3 h según “%4”.</translation>
    </message>
    <message>
        <source>The hours are air time, from “%1”, and not the block or meter time of “%2”.</source>
        <translation>Las horas son de tiempo en el aire, de “%1”, y no las de calzos u horómetro de “%2”.</translation>
    </message>
    <message>
        <source>There is no air time, so the hours are block or meter time, from “%1”.</source>
        <translation>No hay tiempo en el aire, así que las horas son de calzos u horómetro, de “%1”.</translation>
    </message>
    <message>
        <source>The hours are worked out from “%1”.</source>
        <translation>Las horas se calculan de “%1”.</translation>
    </message>
    <message>
        <source>These lines have no time there, and take that of “%1”: %2.</source>
        <translation>Estas líneas no tienen tiempo allí, y toman el de “%1”: %2.</translation>
    </message>
    <message>
        <source>On these lines the hours differ from the row&apos;s other times: %1.</source>
        <translation>En estas líneas las horas difieren de los otros tiempos de la fila: %1.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” may each be the landings, and they disagree.</source>
        <translation>Las columnas “%1” y “%2” pueden ser los aterrizajes, y no coinciden.</translation>
    </message>
    <message>
        <source>Nothing shows whether “%1” includes the touch-and-goes of “%2”.</source>
        <translation>Nada indica si “%1” incluye los toques y despegues de “%2”.</translation>
    </message>
    <message>
        <source>On these lines “%1” is less than its parts, so their sum was taken: %2.</source>
        <translation>En estas líneas “%1” es menor que sus partes, así que se tomó la suma de estas: %2.</translation>
    </message>
    <message>
        <source>It is not clear whether “%1” holds each flight&apos;s landings.</source>
        <translation>No está claro si “%1” contiene los aterrizajes de cada vuelo.</translation>
    </message>
    <message>
        <source>No column is known to hold each flight&apos;s date.</source>
        <translation>No se reconoce ninguna columna con la fecha de cada vuelo.</translation>
    </message>
    <message>
        <source>It is marked as a comment.</source>
        <translation>Está marcada como comentario.</translation>
    </message>
    <message>
        <source>“%1” is no load factor, and may hide an over-g.</source>
        <translation>“%1” no es un factor de carga, y puede ocultar un exceso de g.</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>HHMM: 130 is 1:30</source>
        <translation>HHMM: 130 es 1:30</translation>
    </message>
    <message>
        <source>h.mm: 1.30 is 1:30</source>
        <translation>h.mm: 1.30 es 1:30</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>a running total of hours</source>
        <translation>un total acumulado de horas</translation>
    </message>
    <message>
        <source>And minutes</source>
        <translation>Y minutos</translation>
    </message>
    <message>
        <source>Landing time</source>
        <translation>Hora de aterrizaje</translation>
    </message>
    <message>
        <source>Meter before</source>
        <translation>Horómetro antes</translation>
    </message>
    <message>
        <source>Meter after</source>
        <translation>Horómetro después</translation>
    </message>
    <message>
        <source>Peak g</source>
        <translation>Pico de g</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulador</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>No row holds a date, and none has a heading for one. Is this a logbook?</source>
        <translation>Ninguna fila contiene una fecha, ni un encabezado para ella. ¿Es una bitácora?</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Factor de carga</translation>
    </message>
    <message>
        <source>scaled to rest at 1 g</source>
        <translation>escalado para reposar en 1 g</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Airspeed</source>
        <translation>Velocidad del aire</translation>
    </message>
    <message>
        <source>Ground speed</source>
        <translation>Vel. sobre el suelo</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altitud</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>%1 The recording earns no credit.</source>
        <translation>%1 La grabación no obtiene crédito.</translation>
    </message>
    <message>
        <source>The log lacks %1 s of the flight, which keep the assumed loads.</source>
        <translation>A la grabación le faltan %1 s del vuelo, que conservan las cargas supuestas.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” may each be the load factor, and they disagree.</source>
        <translation>Las columnas “%1” y “%2” pueden ser el factor de carga, y no coinciden.</translation>
    </message>
    <message>
        <source>The channel does not rest at 1 g as it is written, so it may be tilted.</source>
        <translation>Tal como está escrito, el canal no reposa en 1 g, así que puede estar inclinado.</translation>
    </message>
    <message>
        <source>Cells such as “%1” in “%2” were taken as blanks: %3.</source>
        <translation>Celdas como “%1” en “%2” se tomaron como vacías: %3.</translation>
    </message>
    <message>
        <source>In level flight “%1” reads about %2</source>
        <translation>En vuelo nivelado “%1” marca cerca de %2</translation>
    </message>
    <message>
        <source>%1, which does not fit the unit of its heading.</source>
        <translation>%1, lo que no concuerda con la unidad de su encabezado.</translation>
    </message>
    <message>
        <source>%1, which is not 1 g. The sensor may be tilted, or in other units.</source>
        <translation>%1, que no es 1 g. El sensor puede estar inclinado, o en otras unidades.</translation>
    </message>
    <message>
        <source>%1, so nothing shows its unit.</source>
        <translation>%1, así que nada indica su unidad.</translation>
    </message>
    <message>
        <source>The value %1 in “%2” is a fill value, and was taken as a blank. Rows: %3.</source>
        <translation>El valor %1 en “%2” es un valor de relleno, y se tomó como vacío. Filas: %3.</translation>
    </message>
    <message>
        <source>Values that no aircraft survives were dropped.</source>
        <translation>Se descartaron valores que ningún avión resiste.</translation>
    </message>
    <message>
        <source>The sensor did not stay in one position, so the size of its whole reading was taken.</source>
        <translation>El sensor no se mantuvo en una posición, así que se tomó el módulo de su lectura.</translation>
    </message>
    <message>
        <source>The sensor is tilted by %1°, so its axes were combined.</source>
        <translation>El sensor está inclinado %1°, así que se combinaron sus ejes.</translation>
    </message>
    <message>
        <source>The convention is as you stated, but most of the values say otherwise: check it.</source>
        <translation>La convención es la que indicó, pero la mayoría de los valores dice otra cosa: compruébela.</translation>
    </message>
    <message>
        <source>%1, and not 1 g. It may be a gyro, or a sensor with gravity taken out. If it is the load factor, say how it is written.</source>
        <translation>%1, y no 1 g. Puede ser un giróscopo, o un sensor sin la gravedad. Si es el factor de carga, indique cómo está escrito.</translation>
    </message>
    <message>
        <source>%1, and goes further below that than above, so its sign is in doubt.</source>
        <translation>%1, y baja de ahí más de lo que sube, así que su signo es dudoso.</translation>
    </message>
    <message>
        <source>The channel rests at 0, so nothing shows that it is the normal axis.</source>
        <translation>El canal reposa en 0, así que nada indica que sea el eje normal.</translation>
    </message>
    <message>
        <source>Drop them</source>
        <translation>Descartarlas</translation>
    </message>
    <message>
        <source>Keep them as real</source>
        <translation>Conservarlas como reales</translation>
    </message>
    <message>
        <source>No heading names a load factor or an acceleration.</source>
        <translation>Ningún encabezado nombra un factor de carga o una aceleración.</translation>
    </message>
    <message>
        <source>The time in “%1” does not run, so the sample rate must be given.</source>
        <translation>El tiempo en “%1” no avanza, así que debe indicarse la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Rows with a garbled time were kept in their place: %1, the first on line %2.</source>
        <translation>Las filas con un tiempo corrupto se dejaron en su lugar: %1, la primera en la línea %2.</translation>
    </message>
    <message>
        <source>The log has several sensors, and only the rows of number %1 were read.</source>
        <translation>La grabación tiene varios sensores, y solo se leyeron las filas del número %1.</translation>
    </message>
    <message>
        <source>Its newest row is first, so it was read from the end.</source>
        <translation>Su fila más reciente va primero, así que se leyó desde el final.</translation>
    </message>
    <message>
        <source>The speed is dead, though the loads are those of a flight.</source>
        <translation>La velocidad no responde, aunque las cargas son las de un vuelo.</translation>
    </message>
    <message>
        <source>The loads are those of a flight, but the speed says that the aircraft is on the ground.</source>
        <translation>Las cargas son las de un vuelo, pero la velocidad indica que el avión está en tierra.</translation>
    </message>
    <message>
        <source>The speed is wrong: count all of the log</source>
        <translation>La velocidad está mal: contar toda la grabación</translation>
    </message>
    <message>
        <source>Single samples stand far off their neighbours: %1, the furthest at %2 g.</source>
        <translation>Hay muestras aisladas muy lejos de sus vecinas: %1, la más lejana en %2 g.</translation>
    </message>
    <message>
        <source>%1 They were kept.</source>
        <translation>%1 Se conservaron.</translation>
    </message>
    <message>
        <source>%1 They look like faults of the recorder.</source>
        <translation>%1 Parecen fallas del grabador.</translation>
    </message>
    <message>
        <source>%1 They were dropped.</source>
        <translation>%1 Se descartaron.</translation>
    </message>
    <message>
        <source>The channel is stuck at one value for %1 s.</source>
        <translation>El canal queda fijo en un valor durante %1 s.</translation>
    </message>
    <message>
        <source>It was on the ground</source>
        <translation>Estaba en tierra</translation>
    </message>
    <message>
        <source>The folder has no tables in it.</source>
        <translation>La carpeta no contiene tablas.</translation>
    </message>
    <message>
        <source>The time “%1” may be hours and minutes, or minutes and seconds.</source>
        <translation>El tiempo “%1” puede ser horas y minutos, o minutos y segundos.</translation>
    </message>
    <message>
        <source>The time steps by %1, and its heading names no unit.</source>
        <translation>El tiempo avanza en pasos de %1, y su encabezado no indica unidad.</translation>
    </message>
    <message>
        <source>“%1” reaches %2, and its heading names no unit that is known.</source>
        <translation>“%1” llega a %2, y su encabezado no indica una unidad conocida.</translation>
    </message>
    <message>
        <source>The airspeed is dead, so the flights were found by the ground speed.</source>
        <translation>La velocidad del aire no responde, así que los vuelos se hallaron por la velocidad sobre el suelo.</translation>
    </message>
    <message>
        <source>The column “%1” does not name a unit that fits.</source>
        <translation>La columna “%1” no indica una unidad adecuada.</translation>
    </message>
    <message>
        <source>“%1” is from tip to tip, which needs a centre crack in the study.</source>
        <translation>“%1” va de punta a punta, lo que requiere una grieta central en el estudio.</translation>
    </message>
    <message>
        <source>The table&apos;s own ΔK is %1 % of what the study&apos;s geometry and loading give at its crack lengths. Correct the study, or say which to fit.</source>
        <translation>El ΔK de la tabla es el %1 % del que dan la geometría y la carga del estudio a sus largos de grieta. Corrija el estudio, o indique qué ajustar.</translation>
    </message>
    <message>
        <source>The table&apos;s own ΔK and rates</source>
        <translation>El ΔK y las tasas de la tabla</translation>
    </message>
    <message>
        <source>The lengths, with the study&apos;s ΔK</source>
        <translation>Los largos, con el ΔK del estudio</translation>
    </message>
    <message>
        <source>Crack length</source>
        <translation>Largo de grieta</translation>
    </message>
    <message>
        <source>Length from tip to tip, halved</source>
        <translation>Largo de punta a punta, a la mitad</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>Espécimen</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: its year may be first or last.</source>
        <translation>La fecha “%1” es ambigua: su año puede ir al principio o al final.</translation>
    </message>
    <message>
        <source>This must be text.</source>
        <translation>Debe ser texto.</translation>
    </message>
    <message>
        <source>A layout has a “name”, a “kind” (logbook or recorder) and a list of “headings”. It may also have “columns”, “units” and a “convention”, and nothing else.</source>
        <translation>Un formato tiene “name”, “kind” (logbook o recorder) y una lista “headings”. También puede tener “columns”, “units” y “convention”, y nada más.</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1: ninguna</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Punto decimal</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Coma decimal</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Primero el día</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Primero el mes</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Primero el año</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is a formula with no stored value. Open the workbook in a spreadsheet and save it again.</source>
        <translation>“%1” en la columna “%2” es una fórmula sin valor guardado. Abra el libro en una hoja de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>a check stress of %1</source>
        <translation>un esfuerzo de verificación de %1</translation>
    </message>
    <message>
        <source>a yield strength of %1</source>
        <translation>un esfuerzo de fluencia de %1</translation>
    </message>
    <message>
        <source>a detectable size of %1</source>
        <translation>un tamaño detectable de %1</translation>
    </message>
    <message>
        <source>The %1 has %2, which is hard to believe. Check its unit.</source>
        <translation>La zona “%1” tiene %2, lo que es difícil de creer. Revise su unidad.</translation>
    </message>
    <message>
        <source>An over-g of %1 g is recorded.</source>
        <translation>Se registra un exceso de g de %1 g.</translation>
    </message>
    <message>
        <source>The row has an over-g, but names no aircraft. Fill that in.</source>
        <translation>La fila tiene un exceso de g, pero no indica el avión. Complételo.</translation>
    </message>
    <message>
        <source>“%1” is longer than the meter ran, so it may be the time that was booked.</source>
        <translation>“%1” dura más de lo que corrió el horómetro, así que puede ser el tiempo reservado.</translation>
    </message>
    <message>
        <source>Use the meter</source>
        <translation>Usar el horómetro</translation>
    </message>
    <message>
        <source>Its times are %1 h apart. They may be on a 12-hour clock.</source>
        <translation>Sus horas distan %1 h. Pueden estar en un reloj de 12 horas.</translation>
    </message>
    <message>
        <source>With no column of landings, each sortie has those of its mission type.</source>
        <translation>Sin columna de aterrizajes, cada salida tiene los de su tipo de misión.</translation>
    </message>
    <message>
        <source>Another table starts here, with other columns or another aircraft. Import each on its own.</source>
        <translation>Aquí empieza otra tabla, con otras columnas u otro avión. Importe cada una por separado.</translation>
    </message>
    <message>
        <source>tenths of an hour</source>
        <translation>décimas de hora</translation>
    </message>
    <message>
        <source>It is marked “%1”, so it may not have been flown.</source>
        <translation>Está marcada como “%1”, así que puede no haberse volado.</translation>
    </message>
    <message>
        <source>“%1” has whole hours, and the next column may hold the rest of each.</source>
        <translation>“%1” tiene horas enteras, y la columna siguiente puede contener el resto de cada una.</translation>
    </message>
    <message>
        <source>The sensor has gravity taken out, so its largest reading was taken for a pull.</source>
        <translation>El sensor no incluye la gravedad, así que su mayor lectura se tomó como un tirón positivo.</translation>
    </message>
    <message>
        <source>The length is the mean of that and “%1”.</source>
        <translation>El largo es la media de esa y “%1”.</translation>
    </message>
    <message>
        <source>The new type has none of the old locations, so their inspections cannot count for it. Remove those from the record first.</source>
        <translation>El nuevo tipo no tiene ninguna de las zonas anteriores, así que sus inspecciones no pueden contar para él. Quítelas antes del registro.</translation>
    </message>
    <message>
        <source>A work card is for one aircraft, so name its tail.</source>
        <translation>Una ficha de trabajo es de un solo avión; indique su matrícula.</translation>
    </message>
    <message>
        <source>There is no task “%1” there. Its own tasks are: %2.</source>
        <translation>Allí no hay ninguna tarea “%1”. Sus propias tareas son: %2.</translation>
    </message>
    <message>
        <source>That aircraft has no hangar time with these dates.</source>
        <translation>Ese avión no tiene una estadía en hangar con estas fechas.</translation>
    </message>
    <message>
        <source>The interval in hours</source>
        <translation>El intervalo en horas</translation>
    </message>
    <message>
        <source>The interval in landings</source>
        <translation>El intervalo en aterrizajes</translation>
    </message>
    <message>
        <source>The interval in months</source>
        <translation>El intervalo en meses</translation>
    </message>
    <message>
        <source>The hours when it is first due</source>
        <translation>Las horas de su primer vencimiento</translation>
    </message>
    <message>
        <source>The tolerance in hours</source>
        <translation>La tolerancia en horas</translation>
    </message>
    <message>
        <source>The tolerance in landings</source>
        <translation>La tolerancia en aterrizajes</translation>
    </message>
    <message>
        <source>The tolerance in days</source>
        <translation>La tolerancia en días</translation>
    </message>
    <message>
        <source>Only a planned sortie can be moved, and only to today or a later day.</source>
        <translation>Solo se puede mover un vuelo planificado, y solo a hoy o a un día posterior.</translation>
    </message>
    <message>
        <source>Save task</source>
        <translation>Guardar tarea</translation>
    </message>
    <message>
        <source>Remove task</source>
        <translation>Quitar tarea</translation>
    </message>
    <message>
        <source>Book hangar time</source>
        <translation>Reservar hangar</translation>
    </message>
    <message>
        <source>Remove hangar time</source>
        <translation>Quitar estadía en hangar</translation>
    </message>
    <message>
        <source>Move sortie</source>
        <translation>Mover vuelo</translation>
    </message>
    <message>
        <source>Name the operator</source>
        <translation>Indicar el operador</translation>
    </message>
    <message>
        <source>The tasks, hangar times or names are not what the audit trail says.</source>
        <translation>Las tareas, las estadías en hangar o los nombres no son los que dice el registro de auditoría.</translation>
    </message>
    <message>
        <source>There is already a task “%1” there.</source>
        <translation>Allí ya hay una tarea “%1”.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>A picture must be a PNG or a JPEG, written in base 64.</source>
        <translation>Una imagen debe ser PNG o JPEG, escrita en base 64.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day. Write one like 09:30.</source>
        <translation>“%1” no es una hora del día. Escríbala como 09:30.</translation>
    </message>
    <message>
        <source>This aircraft has no task “%1”. Its tasks are: %2.</source>
        <translation>Este avión no tiene la tarea “%1”. Sus tareas son: %2.</translation>
    </message>
    <message>
        <source>“%1” runs by the calendar, so give the date on which it was done.</source>
        <translation>“%1” vence por calendario; indique la fecha en que se cumplió.</translation>
    </message>
    <message>
        <source>%1: this must be from %2 to %3.</source>
        <translation>%1: debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>A task needs a name of one short line.</source>
        <translation>Una tarea necesita un nombre de una línea corta.</translation>
    </message>
    <message>
        <source>Only an interval in months can run to the end of a month.</source>
        <translation>Solo un intervalo en meses puede contar hasta fin de mes.</translation>
    </message>
    <message>
        <source>A tolerance needs a limit of its own kind: hours, landings or a date.</source>
        <translation>Una tolerancia necesita un límite de su misma clase: horas, aterrizajes o una fecha.</translation>
    </message>
    <message>
        <source>Hangar time needs a first day, and a last day that is not before it nor over ten years after.</source>
        <translation>Una estadía en hangar necesita un primer día, y un último día que no sea anterior ni más de diez años posterior.</translation>
    </message>
    <message>
        <source>This is already on record. Give the reason for correcting it.</source>
        <translation>Esto ya está registrado. Indique el motivo de la corrección.</translation>
    </message>
    <message>
        <source>This is not a picture that can be read.</source>
        <translation>Esta no es una imagen que se pueda leer.</translation>
    </message>
    <message>
        <source>Nothing falls due on this aircraft.</source>
        <translation>Nada vence en este avión.</translation>
    </message>
    <message>
        <source>This aircraft has no tasks yet. Add them on the Fleet screen.</source>
        <translation>Este avión aún no tiene tareas. Agréguelas en la pantalla Flota.</translation>
    </message>
    <message>
        <source>Another program has this file open. Close it there, and try again. Nothing was changed.</source>
        <translation>Otro programa tiene abierto este archivo. Ciérrelo allí y vuelva a intentarlo. No se cambió nada.</translation>
    </message>
    <message>
        <source>The row has an over-g, but there is no aircraft “%1” in this fleet. If that is a slip, correct it.</source>
        <translation>La fila tiene un exceso de g, pero no hay ningún avión “%1” en esta flota. Si es un error, corríjalo.</translation>
    </message>
    <message>
        <source>Skip it: the aircraft is not ours</source>
        <translation>Omitirlo: el avión no es nuestro</translation>
    </message>
    <message>
        <source>This fleet has moved to %1. What is left here is out of date.</source>
        <translation>Esta flota se trasladó a %1. Lo que queda aquí está desactualizado.</translation>
    </message>
    <message>
        <source>A backup is a file, and cannot be on a server.</source>
        <translation>Un respaldo es un archivo, y no puede estar en un servidor.</translation>
    </message>
    <message>
        <source>The record fails its check, so it was not moved. %1</source>
        <translation>El historial no pasa la verificación, por lo que no se trasladó. %1</translation>
    </message>
    <message>
        <source>The fleet&apos;s record is damaged (%1). It was left as it is; restore a backup.</source>
        <translation>El historial de la flota está dañado (%1). Se dejó como estaba; restaure un respaldo.</translation>
    </message>
    <message>
        <source>The fleet was saved by a newer Sparwatch (format %1; this one reads up to %2). It was left as it is.</source>
        <translation>La flota se guardó con un Sparwatch más reciente (formato %1; este lee hasta el %2). Se dejó como estaba.</translation>
    </message>
    <message>
        <source>The connection was lost as the change was being saved, and it is not yet known whether it was stored. Do not enter it again before the server is back. It was stored if the check of the record finds the hash %1.</source>
        <translation>Se perdió la conexión mientras se guardaba el cambio, y aún no se sabe si quedó guardado. No lo ingrese de nuevo antes de que vuelva el servidor. Quedó guardado si la verificación del historial encuentra el hash %1.</translation>
    </message>
    <message>
        <source>The connection was lost as the change was being saved, but it was stored.</source>
        <translation>Se perdió la conexión mientras se guardaba el cambio, pero quedó guardado.</translation>
    </message>
    <message>
        <source>The connection was lost as the change was being saved, and it was not stored. Enter it again.</source>
        <translation>Se perdió la conexión mientras se guardaba el cambio, y no quedó guardado. Ingréselo de nuevo.</translation>
    </message>
    <message>
        <source>Write a server&apos;s address as postgresql://login@host:port/database.</source>
        <translation>Escriba la dirección de un servidor como postgresql://usuario@servidor:puerto/base.</translation>
    </message>
    <message>
        <source>The server asks for a password. Type it at a terminal, or put it in PGPASSWORD or in libpq&apos;s password file.</source>
        <translation>El servidor pide una contraseña. Escríbala en una terminal, o póngala en PGPASSWORD o en el archivo de contraseñas de libpq.</translation>
    </message>
    <message>
        <source>The connection to the server was lost.</source>
        <translation>Se perdió la conexión con el servidor.</translation>
    </message>
    <message>
        <source>A server cannot hold text that has a null character in it.</source>
        <translation>Un servidor no puede guardar texto que contenga un carácter nulo.</translation>
    </message>
    <message>
        <source>%1 Nothing was changed.</source>
        <translation>%1 No se modificó nada.</translation>
    </message>
    <message>
        <source>%1 The change before that was stored.</source>
        <translation>%1 El cambio anterior quedó guardado.</translation>
    </message>
    <message>
        <source>The login “%1” has no role in this fleet.</source>
        <translation>El usuario “%1” no tiene ningún rol en esta flota.</translation>
    </message>
    <message>
        <source>The login “%1” may only read this fleet. Nothing was changed.</source>
        <translation>El usuario “%1” solo puede leer esta flota. No se modificó nada.</translation>
    </message>
    <message>
        <source>Someone else is still changing the fleet; try again.</source>
        <translation>Otra persona sigue modificando la flota; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The server refused (%1).</source>
        <translation>El servidor lo rechazó (%1).</translation>
    </message>
    <message>
        <source>A new fleet needs an empty database, and this one is not. It was left as it is.</source>
        <translation>Una flota nueva necesita una base de datos vacía, y esta no lo está. Se dejó como estaba.</translation>
    </message>
    <message>
        <source>The database must be made with the encoding UTF8.</source>
        <translation>La base de datos debe crearse con la codificación UTF8.</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner can make a fleet in it.</source>
        <translation>Solo el propietario de la base de datos puede crear una flota en ella.</translation>
    </message>
    <message>
        <source>This database holds no Sparwatch fleet.</source>
        <translation>Esta base de datos no contiene ninguna flota de Sparwatch.</translation>
    </message>
    <message>
        <source>A fleet on a server is never replaced. Open the backup, and move it to a new, empty database.</source>
        <translation>Una flota en un servidor nunca se reemplaza. Abra el respaldo y trasládelo a una base de datos nueva y vacía.</translation>
    </message>
    <message>
        <source>Only an engineer may move the fleet.</source>
        <translation>Solo un ingeniero puede trasladar la flota.</translation>
    </message>
    <message>
        <source>Sparwatch could not log in to the server (%1).</source>
        <translation>Sparwatch no pudo iniciar sesión en el servidor (%1).</translation>
    </message>
    <message>
        <source>Only this login can use the fleet so far, since it may not make roles. The server&apos;s administrator makes them by running “%1” in this database, and grants one to each login.</source>
        <translation>Por ahora solo este usuario puede usar la flota, porque no puede crear roles. El administrador del servidor los crea ejecutando “%1” en esta base de datos, y concede uno a cada usuario.</translation>
    </message>
    <message>
        <source>To reverse someone else&apos;s step, add --anyones. %1</source>
        <translation>Para revertir un paso de otra persona, agregue --anyones. %1</translation>
    </message>
    <message>
        <source>Those hours are not today&apos;s, so give the date, or the other aircraft&apos;s hours too.</source>
        <translation>Esas horas no son las de hoy; indique la fecha, o también las horas del otro avión.</translation>
    </message>
    <message>
        <source>“%1” is not the number of an entry. Give numbers, or the one word “none”.</source>
        <translation>“%1” no es el número de una entrada. Indique números, o solo la palabra “none”.</translation>
    </message>
    <message>
        <source>%1 is in the future. A status can be had for today or an earlier day.</source>
        <translation>El %1 está en el futuro. Se puede consultar el estado de hoy o de un día anterior.</translation>
    </message>
    <message>
        <source>Upgrade to a new format</source>
        <translation>Actualizar a un formato nuevo</translation>
    </message>
    <message>
        <source>The record has changed since you were shown it, perhaps in another window. Nothing was changed now; look at it again, and then start again.</source>
        <translation>El historial ha cambiado desde que se le mostró, quizá en otra ventana. Ahora no se cambió nada; revíselo y vuelva a empezar.</translation>
    </message>
    <message>
        <source>The entries of %1 are not stored in the order of their dates, times and hours.</source>
        <translation>Las entradas de %1 no están guardadas en el orden de sus fechas, horas del día y horas de vuelo.</translation>
    </message>
    <message>
        <source>The kinds, days or states beside the entries of %1 are not what the entries say.</source>
        <translation>Las clases, los días o los estados junto a las entradas de %1 no son lo que dicen las entradas.</translation>
    </message>
    <message>
        <source>A repair with no crack to mend now earns only what its inspection earns.</source>
        <translation>Una reparación sin grieta que reparar ahora solo da el crédito de su inspección.</translation>
    </message>
    <message>
        <source>Hours that a sign-off states ahead of the record now count as flown.</source>
        <translation>Las horas que un cumplimiento declara por delante del historial ahora cuentan como voladas.</translation>
    </message>
    <message>
        <source>Work now counts only for what it is known to have come after.</source>
        <translation>Un trabajo ahora solo vale para aquello a lo que se sabe que fue posterior.</translation>
    </message>
    <message>
        <source>A time needs a date, and must lie within that day.</source>
        <translation>Una hora necesita una fecha, y debe caer dentro de ese día.</translation>
    </message>
    <message>
        <source>Airframe hours can be given only for what has happened.</source>
        <translation>Las horas de la célula solo se pueden indicar para lo que ya ocurrió.</translation>
    </message>
    <message>
        <source>The airframe hours must be from %1 to %2.</source>
        <translation>Las horas de la célula deben estar entre %1 y %2.</translation>
    </message>
    <message>
        <source>A plan cannot answer anything yet.</source>
        <translation>Un plan aún no puede responder a nada.</translation>
    </message>
    <message>
        <source>Joining</source>
        <translation>Incorporación</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Inspección</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparación</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Sustitución</translation>
    </message>
    <message>
        <source>Used part</source>
        <translation>Pieza usada</translation>
    </message>
    <message>
        <source>Part swap</source>
        <translation>Intercambio de piezas</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Autorización</translation>
    </message>
    <message>
        <source>Lifting</source>
        <translation>Levantamiento</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>Cumplimiento</translation>
    </message>
    <message>
        <source>Sortie</source>
        <translation>Vuelo</translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation>Retiro</translation>
    </message>
    <message>
        <source>This cannot answer entry %1 (%2), which is of another kind or at another location.</source>
        <translation>Esto no puede responder a la entrada %1 (%2), que es de otra clase o de otra zona.</translation>
    </message>
    <message>
        <source>This cannot answer entry %1 (%2), which happened later.</source>
        <translation>Esto no puede responder a la entrada %1 (%2), que ocurrió después.</translation>
    </message>
    <message>
        <source>The grounding of entry %1 has been lifted already.</source>
        <translation>La inmovilización de la entrada %1 ya fue levantada.</translation>
    </message>
    <message>
        <source>There is no entry %1 in this aircraft&apos;s record.</source>
        <translation>No hay una entrada %1 en el historial de este avión.</translation>
    </message>
    <message>
        <source>What has happened takes its place by itself. To move it, correct its date, time or hours.</source>
        <translation>Lo que ya ocurrió toma su lugar por sí solo. Para moverlo, corrija su fecha, su hora o sus horas de vuelo.</translation>
    </message>
    <message>
        <source>The hours flown before joining are on record already. Correct that entry.</source>
        <translation>Las horas voladas antes de la incorporación ya están registradas. Corrija esa entrada.</translation>
    </message>
    <message>
        <source>This fleet is in an earlier format, and only the database&apos;s owner can upgrade it. Ask them to open it once with this Sparwatch.</source>
        <translation>Esta flota tiene un formato anterior, y solo el dueño de la base de datos puede actualizarla. Pídale que la abra una vez con este Sparwatch.</translation>
    </message>
    <message>
        <source>Nothing that this could answer is open by that date.</source>
        <translation>A esa fecha no hay nada abierto a lo que esto pueda responder.</translation>
    </message>
    <message>
        <source>Tick what this answers.</source>
        <translation>Marque a qué responde esto.</translation>
    </message>
    <message>
        <source>A crack size is typed for a location whose result is not “Crack found”. Record the finding first, and a repair after it, or clear the size.</source>
        <translation>Hay un tamaño de grieta en una zona cuyo resultado no es “Grieta hallada”. Registre primero el hallazgo y después la reparación, o borre el tamaño.</translation>
    </message>
    <message>
        <source>Give the date on which it happened.</source>
        <translation>Indique la fecha en que ocurrió.</translation>
    </message>
    <message>
        <source>Give the day on which it had those hours.</source>
        <translation>Indique el día en que tenía esas horas.</translation>
    </message>
    <message>
        <source>Give the meter&apos;s reading, or say that nothing has been flown.</source>
        <translation>Indique la lectura del horómetro, o que no se ha volado.</translation>
    </message>
    <message>
        <source>Record the hours</source>
        <translation>Registrar las horas</translation>
    </message>
    <message>
        <source>Choose a meter</source>
        <translation>Elegir un horómetro</translation>
    </message>
    <message>
        <source>Hours that a meter ran between two sorties now count as flown.</source>
        <translation>Las horas que un horómetro corrió entre dos vuelos ahora cuentan como voladas.</translation>
    </message>
    <message>
        <source>Hours that are too old to go by must now be checked.</source>
        <translation>Las horas demasiado antiguas para fiarse de ellas ahora deben verificarse.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>It corrects the meter readings of its sortie.</source>
        <translation>Corrige las lecturas del horómetro de su vuelo.</translation>
    </message>
    <message>
        <source>By its meter it is a sortie on record, and corrects that from %1 to %2.</source>
        <translation>Por su horómetro es un vuelo del historial, y lo corrige de %1 a %2.</translation>
    </message>
    <message>
        <source>Another row has told of a part of its stretch of the meter, so it counts for %1 h.</source>
        <translation>Otra fila ya dio cuenta de una parte de su tramo del horómetro, así que cuenta por %1 h.</translation>
    </message>
    <message>
        <source>It has fewer hours or landings than its sortie, which keeps the higher.</source>
        <translation>Tiene menos horas o aterrizajes que su vuelo, que conserva lo mayor.</translation>
    </message>
    <message>
        <source>Its meter does not follow on from the readings before it. If the meter was replaced, record that; otherwise correct the row.</source>
        <translation>Su horómetro no sigue a las lecturas anteriores. Si se reemplazó, regístrelo; si no, corrija la fila.</translation>
    </message>
    <message>
        <source>The meter ran %1 h before this sortie that no row accounts for. They count as unlogged flying.</source>
        <translation>Antes de este vuelo el horómetro corrió %1 h que ninguna fila explica. Cuentan como vuelo sin registrar.</translation>
    </message>
    <message>
        <source>Separate sorties</source>
        <translation>Vuelos distintos</translation>
    </message>
    <message>
        <source>The same sorties</source>
        <translation>Los mismos vuelos</translation>
    </message>
    <message>
        <source>Keep them on record</source>
        <translation>Dejarlos en el historial</translation>
    </message>
    <message>
        <source>Remove them</source>
        <translation>Quitarlos</translation>
    </message>
    <message>
        <source>%1
%2</source>
        <translation>%1
%2</translation>
    </message>
    <message>
        <source>%1
And %2 more like these.</source>
        <translation>%1
Y %2 más como estas.</translation>
    </message>
    <message>
        <source>The sheet has both a tach and a Hobbs. Which gives the airframe hours of %1? The answer is kept for each aircraft in it that has no meter chosen yet.</source>
        <translation>La planilla tiene tacómetro y Hobbs. ¿Cuál da las horas de la célula de %1? La respuesta se guarda para cada avión de ella que aún no tenga horómetro elegido.</translation>
    </message>
    <message>
        <source>A sortie on record has the same date and length, and differs only in other cells, such as the crew.</source>
        <translation>Un vuelo del historial tiene la misma fecha y duración, y solo difiere en otras celdas, como la tripulación.</translation>
    </message>
    <message>
        <source>A sortie on record differs from it only in other cells, such as the crew. Both count.</source>
        <translation>Un vuelo del historial solo difiere de ella en otras celdas, como la tripulación. Cuentan ambos.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>The sortie of %1 on %2, of %3 h, is no longer in this sheet.</source>
        <translation>El vuelo de %1 del %2, de %3 h, ya no está en esta planilla.</translation>
    </message>
    <message>
        <source>The log says that it is of %1, and not of %2. Check the aircraft.</source>
        <translation>El registro dice que es de %1, y no de %2. Verifique el avión.</translation>
    </message>
    <message>
        <source>These lines have no date, and take the one above: %1.</source>
        <translation>Estas líneas no tienen fecha y toman la de arriba: %1.</translation>
    </message>
    <message>
        <source>These lines name no aircraft, and take the one above: %1.</source>
        <translation>Estas líneas no nombran un avión y toman el de arriba: %1.</translation>
    </message>
    <message>
        <source>The dates do not show their order, so that of the last such sheet was taken: %1.</source>
        <translation>Las fechas no muestran su orden, así que se tomó el de la última planilla igual: %1.</translation>
    </message>
    <message>
        <source>These lines are ground runs, and add no flight: %1.</source>
        <translation>Estas líneas son pruebas en tierra y no suman un vuelo: %1.</translation>
    </message>
    <message>
        <source>A quotation mark joins this line to the next. If it is a ditto mark, write “ditto” in its place.</source>
        <translation>Unas comillas unen esta línea con la siguiente. Si significan “lo mismo”, escriba “ditto” en su lugar.</translation>
    </message>
    <message>
        <source>Tug</source>
        <translation>Remolcador</translation>
    </message>
    <message>
        <source>Tug&apos;s hours</source>
        <translation>Horas del remolcador</translation>
    </message>
    <message>
        <source>On these lines “%1” and “%2” differ, and the longer was taken: %3.</source>
        <translation>En estas líneas “%1” y “%2” difieren, y se tomó el mayor: %3.</translation>
    </message>
    <message>
        <source>These lines have no “%1”, and start from the aircraft&apos;s reading above: %2.</source>
        <translation>Estas líneas no tienen “%1” y parten de la lectura anterior del avión: %2.</translation>
    </message>
    <message>
        <source>Its times are %1 h apart, but 00:00 may stand for a blank.</source>
        <translation>Sus horas distan %1 h, pero 00:00 puede ser una celda vacía.</translation>
    </message>
    <message>
        <source>It has only the engine&apos;s time, and may have flown for longer.</source>
        <translation>Solo tiene el tiempo del motor, y puede haber volado más.</translation>
    </message>
    <message>
        <source>Use the engine&apos;s time</source>
        <translation>Usar el tiempo del motor</translation>
    </message>
    <message>
        <source>“%1” is longer than the engine ran, so the aircraft may fly on with its engine off.</source>
        <translation>“%1” dura más de lo que funcionó el motor, así que el avión puede seguir volando con el motor parado.</translation>
    </message>
    <message>
        <source>From “%1” to “%2”</source>
        <translation>De “%1” a “%2”</translation>
    </message>
    <message>
        <source>It stands where other days have their total, but its %1 h are not the day&apos;s sum.</source>
        <translation>Está donde otros días tienen su total, pero sus %1 h no son la suma del día.</translation>
    </message>
    <message>
        <source>It is marked “%1”, but the rows beside it do not add up to its %2 h.</source>
        <translation>Está marcada “%1”, pero las filas vecinas no suman sus %2 h.</translation>
    </message>
    <message>
        <source>Its %1 h are the sum of the rows above, so it may be their total.</source>
        <translation>Sus %1 h son la suma de las filas de arriba, así que puede ser su total.</translation>
    </message>
    <message>
        <source>Skip them: they are totals</source>
        <translation>Omitirlas: son totales</translation>
    </message>
    <message>
        <source>Import them as sorties</source>
        <translation>Importarlas como vuelos</translation>
    </message>
    <message>
        <source>It is a total of other rows, and no sortie.</source>
        <translation>Es un total de otras filas, y no un vuelo.</translation>
    </message>
    <message>
        <source>%1 The answer holds for these lines: %2.</source>
        <translation>%1 La respuesta vale para estas líneas: %2.</translation>
    </message>
    <message>
        <source>It has no time for the tug.</source>
        <translation>No tiene tiempo para el remolcador.</translation>
    </message>
    <message>
        <source>A tow of %1 minutes is hard to believe.</source>
        <translation>Un remolque de %1 minutos es difícil de creer.</translation>
    </message>
    <message>
        <source>The tug&apos;s hours are worked out from “%1”.</source>
        <translation>Las horas del remolcador se calculan a partir de “%1”.</translation>
    </message>
    <message>
        <source>The tugs of “%1” get no hours, since no column is known to hold their time.</source>
        <translation>Los remolcadores de “%1” no reciben horas, pues no se reconoce una columna con su tiempo.</translation>
    </message>
    <message>
        <source>The log holds only the direction of gravity. The hours count, with the assumed loads.</source>
        <translation>El registro solo contiene la dirección de la gravedad. Las horas cuentan, con las cargas supuestas.</translation>
    </message>
    <message>
        <source>Add 1,024 weeks</source>
        <translation>Sumar 1024 semanas</translation>
    </message>
    <message>
        <source>Keep the date</source>
        <translation>Conservar la fecha</translation>
    </message>
    <message>
        <source>The log is dated %1. An old GPS receiver is 1,024 weeks early, so the flight may be of %2.</source>
        <translation>El registro tiene fecha %1. Un receptor GPS antiguo atrasa 1024 semanas, así que el vuelo puede ser del %2.</translation>
    </message>
    <message>
        <source>The magnitude of “%1” is always 1 g, so this is the direction of gravity and no load. Import the phone&apos;s total acceleration instead.</source>
        <translation>La magnitud de “%1” es siempre 1 g, así que es la dirección de la gravedad y no una carga. Importe en su lugar la aceleración total del teléfono.</translation>
    </message>
    <message>
        <source>The last cells of each row have no heading: %1.</source>
        <translation>Las últimas celdas de cada fila no tienen encabezado: %1.</translation>
    </message>
    <message>
        <source>The rows have more cells than headings, and nothing shows that “%1” stands over its own column.</source>
        <translation>Las filas tienen más celdas que encabezados, y nada muestra que “%1” esté sobre su propia columna.</translation>
    </message>
    <message>
        <source>Read it all the same, with no credit</source>
        <translation>Leerlo de todos modos, sin crédito</translation>
    </message>
    <message>
        <source>The rows of numbers above line %1 start with a word, and were taken for a legend.</source>
        <translation>Las filas de números sobre la línea %1 empiezan con una palabra, y se tomaron por una leyenda.</translation>
    </message>
    <message>
        <source>The load factor never rises above 1 g, as that of any flight does.</source>
        <translation>El factor de carga nunca supera 1 g, como lo hace el de cualquier vuelo.</translation>
    </message>
    <message>
        <source>This IGC file holds no vertical acceleration (ACZ), so it says nothing of the loads. Enter its flight from the logbook.</source>
        <translation>Este archivo IGC no tiene aceleración vertical (ACZ), así que no dice nada de las cargas. Registre su vuelo desde la bitácora.</translation>
    </message>
    <message>
        <source>In level flight “ACZ” reads about %1, which is not 1 g in tenths, hundredths or thousandths.</source>
        <translation>En vuelo nivelado “ACZ” marca cerca de %1, que no es 1 g en décimas, centésimas ni milésimas.</translation>
    </message>
    <message>
        <source>“%1” is not a fix as an IGC file has them.</source>
        <translation>“%1” no es una posición como las de un archivo IGC.</translation>
    </message>
    <message>
        <source>Hours and minutes</source>
        <translation>Horas y minutos</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minutos y segundos</translation>
    </message>
    <message>
        <source>The cell that shows “%1” holds minutes and seconds, but may stand for hours and minutes.</source>
        <translation>La celda que muestra “%1” contiene minutos y segundos, pero puede significar horas y minutos.</translation>
    </message>
    <message>
        <source>Only the sheet “%1” was read, and not these: %2.</source>
        <translation>Solo se leyó la hoja “%1”, y no estas: %2.</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Hoja %1</translation>
    </message>
    <message>
        <source>Several sheets may hold the table, and one is read at a time.</source>
        <translation>Varias hojas pueden contener la tabla, y se lee una a la vez.</translation>
    </message>
    <message>
        <source>This is not an .xlsx or .ods workbook, or it is damaged.</source>
        <translation>Esto no es un libro .xlsx ni .ods, o está dañado.</translation>
    </message>
    <message>
        <source>A meter&apos;s reading must be from 0 to %1.</source>
        <translation>La lectura de un horómetro debe estar entre 0 y %1.</translation>
    </message>
    <message>
        <source>Say which meter gives the airframe hours.</source>
        <translation>Indique qué horómetro da las horas de la célula.</translation>
    </message>
    <message>
        <source>A plan cannot have meter readings yet.</source>
        <translation>Un plan aún no puede tener lecturas del horómetro.</translation>
    </message>
    <message>
        <source>A meter cannot run back from %1 to %2.</source>
        <translation>Un horómetro no puede retroceder de %1 a %2.</translation>
    </message>
    <message>
        <source>Give the last reading of the meter that was replaced.</source>
        <translation>Indique la última lectura del horómetro que se reemplazó.</translation>
    </message>
    <message>
        <source>Meter reading</source>
        <translation>Lectura del horómetro</translation>
    </message>
    <message>
        <source>Tach</source>
        <translation>Tacómetro</translation>
    </message>
    <message>
        <source>Hobbs</source>
        <translation>Hobbs</translation>
    </message>
    <message>
        <source>Air-time meter</source>
        <translation>Horómetro de vuelo</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Horómetro</translation>
    </message>
    <message>
        <source>From %1 to %2 cycles the growth is lost in the scatter of the readings. Check those lengths, or leave them out.</source>
        <translation>De %1 a %2 ciclos el crecimiento se pierde en la dispersión de las lecturas. Verifique esas longitudes, u omítalas.</translation>
    </message>
    <message>
        <source>Give the meter&apos;s reading.</source>
        <translation>Indique la lectura del horómetro.</translation>
    </message>
    <message>
        <source>Give a meter&apos;s readings both before and after, or neither.</source>
        <translation>Indique las lecturas de un horómetro antes y después, o ninguna.</translation>
    </message>
    <message>
        <source>The meter starts %1 h ahead of the airframe. If sheets are missing, enter its reading on the day of joining.</source>
        <translation>El horómetro empieza %1 h por delante de la célula. Si faltan planillas, registre su lectura del día de incorporación.</translation>
    </message>
    <message>
        <source>No meter is chosen for %1, so the one with more hours counts: %2.</source>
        <translation>No se ha elegido horómetro para %1, así que cuenta el de más horas: %2.</translation>
    </message>
    <message>
        <source>The fleet has no component “%1”.</source>
        <translation>La flota no tiene el componente “%1”.</translation>
    </message>
    <message>
        <source>Say which aircraft it is fitted to.</source>
        <translation>Indique en qué aeronave se instala.</translation>
    </message>
    <message>
        <source>A result is for a task that is tied to a location, and needs --method with either --clean or --found.</source>
        <translation>Un resultado es para una tarea ligada a una zona, y necesita --method con --clean o --found.</translation>
    </message>
    <message>
        <source>A web page shows the whole fleet as it stands now, so it cannot take %1. Write a PDF for that.</source>
        <translation>Una página web muestra toda la flota tal como está ahora, así que no admite %1. Para eso, escriba un PDF.</translation>
    </message>
    <message>
        <source>A task belongs to one tail, type, component or kind of component. Give either --tail or --type, or --component or --component-kind.</source>
        <translation>Una tarea pertenece a una aeronave, un tipo, un componente o una clase de componente. Indique --tail o --type, o bien --component o --component-kind.</translation>
    </message>
    <message>
        <source>Write “%1” as TYPE=FACTOR.</source>
        <translation>Escriba “%1” como TIPO=FACTOR.</translation>
    </message>
    <message>
        <source>The interval in days</source>
        <translation>El intervalo en días</translation>
    </message>
    <message>
        <source>The landings when it is first due</source>
        <translation>Los aterrizajes a los que vence por primera vez</translation>
    </message>
    <message>
        <source>%1 is on no aircraft on that date.</source>
        <translation>%1 no está en ninguna aeronave en esa fecha.</translation>
    </message>
    <message>
        <source>The fleet already has a component “%1”.</source>
        <translation>La flota ya tiene un componente “%1”.</translation>
    </message>
    <message>
        <source>%1 is on %2 already, since %3. Record its removal first.</source>
        <translation>%1 ya está en %2, desde el %3. Registre primero su retiro.</translation>
    </message>
    <message>
        <source>%1 is in the record of %2, so it cannot be deleted.</source>
        <translation>%1 figura en el historial de %2, así que no se puede borrar.</translation>
    </message>
    <message>
        <source>The hours of component %1 rest on this aircraft&apos;s record. Retire the aircraft instead.</source>
        <translation>Las horas del componente %1 dependen del historial de esta aeronave. Dé de baja la aeronave en lugar de quitarla.</translation>
    </message>
    <message>
        <source>A type&apos;s name needs a letter or a digit.</source>
        <translation>El nombre de un tipo necesita una letra o un dígito.</translation>
    </message>
    <message>
        <source>No aircraft type of this fleet has the mission type “%1”.</source>
        <translation>Ningún tipo de aeronave de esta flota tiene el tipo de misión “%1”.</translation>
    </message>
    <message>
        <source>Another task is called “%1” already.</source>
        <translation>Ya hay otra tarea llamada “%1”.</translation>
    </message>
    <message>
        <source>More than one component has the task “%1”. Say which: %2.</source>
        <translation>Más de un componente tiene la tarea “%1”. Indique cuál: %2.</translation>
    </message>
    <message>
        <source>A component&apos;s task goes with the component, so it cannot be set aside for one aircraft.</source>
        <translation>La tarea de un componente va con el componente, así que no se puede excluir para una aeronave.</translation>
    </message>
    <message>
        <source>Say why it does not apply.</source>
        <translation>Indique por qué no es aplicable.</translation>
    </message>
    <message>
        <source>The column “%1” names none of the fleet&apos;s aircraft types, so it keeps no sortie to a type.</source>
        <translation>La columna “%1” no nombra ningún tipo de avión de la flota, así que no limita ningún vuelo a un tipo.</translation>
    </message>
    <message>
        <source>No aircraft is of the type “%1”. The fleet&apos;s types are: %2.</source>
        <translation>Ningún avión es del tipo “%1”. Los tipos de la flota son: %2.</translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation>Tipo de avión</translation>
    </message>
    <message>
        <source>These columns were not understood, and were left out: %1.</source>
        <translation>Estas columnas no se entendieron y se omitieron: %1.</translation>
    </message>
    <message>
        <source>%1 would come off %2 on %3, but it is not on that aircraft then. Correct or remove that entry first.</source>
        <translation>%1 se retiraría de %2 el %3, pero no está en esa aeronave entonces. Corrija o quite primero esa entrada.</translation>
    </message>
    <message>
        <source>Import due list</source>
        <translation>Importar lista de vencimientos</translation>
    </message>
    <message>
        <source>Save component</source>
        <translation>Guardar componente</translation>
    </message>
    <message>
        <source>Fit or remove component</source>
        <translation>Instalar o retirar componente</translation>
    </message>
    <message>
        <source>Delete component</source>
        <translation>Borrar componente</translation>
    </message>
    <message>
        <source>Cancel a day</source>
        <translation>Cancelar un día</translation>
    </message>
    <message>
        <source>Place sorties again</source>
        <translation>Reasignar vuelos</translation>
    </message>
    <message>
        <source>Each limit of a task now has its own first due, and what was overflown comes off the next interval.</source>
        <translation>Cada límite de una tarea tiene ahora su propio primer vencimiento, y lo volado de más se descuenta del intervalo siguiente.</translation>
    </message>
    <message>
        <source>This type has no locations to inspect. Sign off a task instead.</source>
        <translation>Este tipo no tiene zonas que inspeccionar. Registre el cumplimiento de una tarea.</translation>
    </message>
    <message>
        <source>A deferral needs the name of whoever made it, and a reference.</source>
        <translation>Un diferimiento necesita el nombre de quien lo hizo y una referencia.</translation>
    </message>
    <message>
        <source>A deferral needs an end: a date, or airframe hours.</source>
        <translation>Un diferimiento necesita un fin: una fecha u horas de la célula.</translation>
    </message>
    <message>
        <source>Give the date on which the component was fitted or removed.</source>
        <translation>Indique la fecha en que se instaló o se retiró el componente.</translation>
    </message>
    <message>
        <source>Say what the defect is.</source>
        <translation>Indique cuál es el defecto.</translation>
    </message>
    <message>
        <source>Deferral</source>
        <translation>Diferimiento</translation>
    </message>
    <message>
        <source>Defect closed</source>
        <translation>Defecto cerrado</translation>
    </message>
    <message>
        <source>Component fitted</source>
        <translation>Componente instalado</translation>
    </message>
    <message>
        <source>Component removed</source>
        <translation>Componente retirado</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>The defect of entry %1 has been closed already.</source>
        <translation>El defecto de la entrada %1 ya se cerró.</translation>
    </message>
    <message>
        <source>“%1” cannot clear entry %2 (%3). That takes the task that is set for it, or an inspection of every location.</source>
        <translation>“%1” no puede resolver la entrada %2 (%3). Para eso hace falta la tarea fijada para ello, o una inspección de todas las zonas.</translation>
    </message>
    <message>
        <source>The structure is advisory</source>
        <translation>La estructura es orientativa</translation>
    </message>
    <message>
        <source>Its calculated limits are shown, and stop nothing. Exceedances and the limits of a known crack still do.</source>
        <translation>Sus límites calculados se muestran y no detienen nada. Las excedencias y los límites de una fisura conocida sí lo hacen.</translation>
    </message>
    <message>
        <source>A component needs a serial number and a kind, each of one short line.</source>
        <translation>Un componente necesita un número de serie y una clase, cada uno de una línea corta.</translation>
    </message>
    <message>
        <source>A component&apos;s hours and landings must be from 0 to %1.</source>
        <translation>Las horas y los aterrizajes de un componente deben estar entre 0 y %1.</translation>
    </message>
    <message>
        <source>A component cannot have more hours or landings since its overhaul than since new.</source>
        <translation>Un componente no puede tener más horas o aterrizajes desde su revisión general que desde nuevo.</translation>
    </message>
    <message>
        <source>Give the hours since that overhaul too.</source>
        <translation>Indique también las horas desde esa revisión general.</translation>
    </message>
    <message>
        <source>“Whichever is later” needs both the hours and the date when it is first due.</source>
        <translation>“Lo que ocurra después” necesita las horas y la fecha del primer vencimiento.</translation>
    </message>
    <message>
        <source>Only a limit in hours can be weighted by mission type.</source>
        <translation>Solo un límite en horas se puede ponderar por tipo de misión.</translation>
    </message>
    <message>
        <source>The factor of %1</source>
        <translation>El factor de %1</translation>
    </message>
    <message>
        <source>A component&apos;s task cannot inspect a location or clear an event of the airframe.</source>
        <translation>La tarea de un componente no puede inspeccionar una zona ni resolver un evento de la célula.</translation>
    </message>
    <message>
        <source>Only a component&apos;s task can be its overhaul.</source>
        <translation>Solo la tarea de un componente puede ser su revisión general.</translation>
    </message>
    <message>
        <source>US 100-hour inspection</source>
        <translation>Inspección de 100 horas de EE. UU.</translation>
    </message>
    <message>
        <source>100-hour</source>
        <translation>100 horas</translation>
    </message>
    <message>
        <source>US annual inspection</source>
        <translation>Inspección anual de EE. UU.</translation>
    </message>
    <message>
        <source>Annual</source>
        <translation>Anual</translation>
    </message>
    <message>
        <source>Part-ML 100-hour/annual inspection</source>
        <translation>Inspección de 100 horas/anual de la Parte ML</translation>
    </message>
    <message>
        <source>100-hour/annual</source>
        <translation>100 horas/anual</translation>
    </message>
    <message>
        <source>Inspection after a hard landing</source>
        <translation>Inspección tras un aterrizaje duro</translation>
    </message>
    <message>
        <source>Hard-landing inspection</source>
        <translation>Inspección por aterrizaje duro</translation>
    </message>
    <message>
        <source>Inspection after an over-g</source>
        <translation>Inspección tras un exceso de g</translation>
    </message>
    <message>
        <source>Over-g inspection</source>
        <translation>Inspección por exceso de g</translation>
    </message>
    <message>
        <source>Give its hours since new, or 0 for a new one.</source>
        <translation>Indique sus horas desde nuevo, o 0 si es nuevo.</translation>
    </message>
    <message>
        <source>Choose the result at the %1, or untick it. It earns credit only from a stated result.</source>
        <translation>Elija el resultado en %1, o desmárquela. Solo obtiene crédito con un resultado declarado.</translation>
    </message>
    <message>
        <source>Tick at least one item.</source>
        <translation>Marque al menos un ítem.</translation>
    </message>
    <message>
        <source>The sortie is for the type “%1”.</source>
        <translation>El vuelo es para el tipo “%1”.</translation>
    </message>
    <message>
        <source>This aircraft&apos;s type has no structure to inspect. Plan one of its tasks.</source>
        <translation>El tipo de este avión no tiene estructura que inspeccionar. Planifique una de sus tareas.</translation>
    </message>
    <message>
        <source>The hours cannot be negative.</source>
        <translation>Las horas no pueden ser negativas.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The type “%1” has no structure, so there is no risk of its failure to work out.</source>
        <translation>El tipo “%1” no tiene estructura, así que no hay riesgo de falla que calcular.</translation>
    </message>
    <message>
        <source>The sheet does not give the hours since new of %1 %2, so it has only the %3 h that its rows prove. Correct that before it gets a life limit.</source>
        <translation>La planilla no indica las horas desde nuevo de %1 %2, así que solo tiene las %3 h que prueban sus filas. Corríjalo antes de darle un límite de vida.</translation>
    </message>
    <message>
        <source>The component %1 is not on %2. Fit it there first, or correct the sheet.</source>
        <translation>El componente %1 no está en %2. Instálelo allí primero, o corrija la planilla.</translation>
    </message>
    <message>
        <source>Its last done, %1, is still to come.</source>
        <translation>Su último cumplimiento, %1, aún no ha llegado.</translation>
    </message>
    <message>
        <source>It is due by landings, but the sheet gives neither the aircraft&apos;s present landings nor those that are left.</source>
        <translation>Vence por aterrizajes, pero la planilla no indica los aterrizajes actuales de la aeronave ni los que quedan.</translation>
    </message>
    <message>
        <source>%1 The item stays as it is on record.</source>
        <translation>%1 El ítem queda como está en el historial.</translation>
    </message>
    <message>
        <source>The record has a later sign-off, which stands.</source>
        <translation>El historial tiene un cumplimiento posterior, que se mantiene.</translation>
    </message>
    <message>
        <source>It was last done at %1 h, but the aircraft has only %2 h on record.</source>
        <translation>Se cumplió por última vez a las %1 h, pero la aeronave solo tiene %2 h en el historial.</translation>
    </message>
    <message>
        <source>It has no record in hours, so it is due.</source>
        <translation>No tiene historial en horas, así que está vencido.</translation>
    </message>
    <message>
        <source>It has no record in hours, so they count from new.</source>
        <translation>No tiene historial en horas, así que cuentan desde nuevo.</translation>
    </message>
    <message>
        <source>The sheet gives no present landings, so those since it was done are estimated from its hours.</source>
        <translation>La planilla no indica los aterrizajes actuales, así que los hechos desde su cumplimiento se estiman por sus horas.</translation>
    </message>
    <message>
        <source>It falls due later than it did, with no new sign-off.</source>
        <translation>Vence más tarde que antes, sin un nuevo cumplimiento.</translation>
    </message>
    <message>
        <source>%1 cannot be added without its present hours, which the sheet does not give.</source>
        <translation>%1 no se puede agregar sin sus horas actuales, que la planilla no indica.</translation>
    </message>
    <message>
        <source>%1 has %2 h in the sheet and had %3 h on record, so the difference counts as flown.</source>
        <translation>%1 tiene %2 h en la planilla y tenía %3 h en el historial, así que la diferencia cuenta como volada.</translation>
    </message>
    <message>
        <source>These aircraft need their present hours: %1.</source>
        <translation>Estas aeronaves necesitan sus horas actuales: %1.</translation>
    </message>
    <message>
        <source>The fleet lacks these aircraft: %1.</source>
        <translation>A la flota le faltan estas aeronaves: %1.</translation>
    </message>
    <message>
        <source>There are no items below its headings.</source>
        <translation>No hay ítems debajo de sus encabezados.</translation>
    </message>
    <message>
        <source>The sheet&apos;s next due, %1, is earlier than the %2 that its last done gives, so the sheet&apos;s binds.</source>
        <translation>El próximo vencimiento de la planilla, %1, es anterior al que da su último cumplimiento, %2, así que rige el de la planilla.</translation>
    </message>
    <message>
        <source>The sheet&apos;s next due, %1, is later than the %2 that its last done gives, so the earlier binds.</source>
        <translation>El próximo vencimiento de la planilla, %1, es posterior al que da su último cumplimiento, %2, así que rige el más temprano.</translation>
    </message>
    <message>
        <source>The sheet&apos;s next due, %1, is more than one interval away, so it is due at %2.</source>
        <translation>El próximo vencimiento de la planilla, %1, está a más de un intervalo, así que vence en %2.</translation>
    </message>
    <message>
        <source>It has no interval of the kind of its next due, %1, so that limit ends with its next sign-off.</source>
        <translation>No tiene un intervalo de la clase de su próximo vencimiento, %1, así que ese límite termina con su próximo cumplimiento.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 landings from now</source>
        <translation>%1 aterrizajes desde ahora</translation>
    </message>
    <message>
        <source>Its next due names only a month, so the first day counts.</source>
        <translation>Su próximo vencimiento solo indica un mes, así que cuenta el primer día.</translation>
    </message>
    <message>
        <source>It was done and does not recur, but it has a next due, so it stays open.</source>
        <translation>Se cumplió y no se repite, pero tiene un próximo vencimiento, así que sigue abierto.</translation>
    </message>
    <message>
        <source>Its tolerance is left out. %1</source>
        <translation>Su tolerancia se omite. %1</translation>
    </message>
    <message>
        <source>It runs by the calendar and its last done has no date, so no sign-off is stored.</source>
        <translation>Vence por calendario y su último cumplimiento no tiene fecha, así que no se guarda ningún cumplimiento.</translation>
    </message>
    <message>
        <source>%1 It is stored as due now. Check its interval before you sign it off.</source>
        <translation>%1 Se guarda como vencido. Revise su intervalo antes de firmarlo.</translation>
    </message>
    <message>
        <source>The row tells of a defect, but names no aircraft. Fill that in.</source>
        <translation>La fila habla de un defecto, pero no nombra ninguna aeronave. Complétela.</translation>
    </message>
    <message>
        <source>The row tells of a defect, but there is no aircraft “%1” in this fleet. If that is a slip, correct it.</source>
        <translation>La fila habla de un defecto, pero no hay ninguna aeronave “%1” en esta flota. Si es un error, corríjalo.</translation>
    </message>
    <message>
        <source>Several columns may hold the same thing: %1.</source>
        <translation>Varias columnas pueden contener lo mismo: %1.</translation>
    </message>
    <message>
        <source>No column names the items. A due list has a row for each item of each aircraft.</source>
        <translation>Ninguna columna nombra los ítems. Una lista de vencimientos tiene una fila por cada ítem de cada aeronave.</translation>
    </message>
    <message>
        <source>Store them as due now</source>
        <translation>Guardarlas como vencidas</translation>
    </message>
    <message>
        <source>The sheet “%1” is named for an aircraft, but has no headings of a due list.</source>
        <translation>La hoja “%1” lleva el nombre de una aeronave, pero no tiene los encabezados de una lista de vencimientos.</translation>
    </message>
    <message>
        <source>No row has the headings of a due list, such as Item, Interval, Last done and Next due. It needs a row for each item of each aircraft.</source>
        <translation>Ninguna fila tiene los encabezados de una lista de vencimientos, como Tarea, Intervalo, Último cumplimiento y Próximo vencimiento. Hace falta una fila por cada ítem de cada aeronave.</translation>
    </message>
    <message>
        <source>These sheets have no headings of a due list, and were not read: %1.</source>
        <translation>Estas hojas no tienen los encabezados de una lista de vencimientos, y no se leyeron: %1.</translation>
    </message>
    <message>
        <source>landings</source>
        <translation>aterrizajes</translation>
    </message>
    <message>
        <source>Present hours</source>
        <translation>Horas actuales</translation>
    </message>
    <message>
        <source>Present landings</source>
        <translation>Aterrizajes actuales</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Ítem</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
    <message>
        <source>years</source>
        <translation>años</translation>
    </message>
    <message>
        <source>Column of units</source>
        <translation>Columna de unidades</translation>
    </message>
    <message>
        <source>Interval in hours</source>
        <translation>Intervalo en horas</translation>
    </message>
    <message>
        <source>Interval in landings</source>
        <translation>Intervalo en aterrizajes</translation>
    </message>
    <message>
        <source>Interval in days</source>
        <translation>Intervalo en días</translation>
    </message>
    <message>
        <source>Interval in months</source>
        <translation>Intervalo en meses</translation>
    </message>
    <message>
        <source>Interval in years</source>
        <translation>Intervalo en años</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>per cent</source>
        <translation>por ciento</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumplimiento</translation>
    </message>
    <message>
        <source>Done at hours</source>
        <translation>Horas al cumplir</translation>
    </message>
    <message>
        <source>Done at landings</source>
        <translation>Aterrizajes al cumplir</translation>
    </message>
    <message>
        <source>Hours since</source>
        <translation>Horas desde entonces</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Due at hours</source>
        <translation>Horas al vencer</translation>
    </message>
    <message>
        <source>Due at landings</source>
        <translation>Aterrizajes al vencer</translation>
    </message>
    <message>
        <source>Remaining</source>
        <translation>Restante</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Firmado por</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>No aplicable</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Hours since new</source>
        <translation>Horas desde nuevo</translation>
    </message>
    <message>
        <source>Skip them: they are titles or notes</source>
        <translation>Omitirlas: son títulos o notas</translation>
    </message>
    <message>
        <source>They do not recur</source>
        <translation>No se repiten</translation>
    </message>
    <message>
        <source>They do not apply</source>
        <translation>No aplican</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>Hoja “%1”: %2</translation>
    </message>
    <message>
        <source>These columns are not understood, and were left out: %1.</source>
        <translation>Estas columnas no se entienden, y se omitieron: %1.</translation>
    </message>
    <message>
        <source>Another table starts here, with other columns. Give it a sheet of its own.</source>
        <translation>Aquí empieza otra tabla, con otras columnas. Póngala en una hoja propia.</translation>
    </message>
    <message>
        <source>It is a title.</source>
        <translation>Es un título.</translation>
    </message>
    <message>
        <source>It is a note.</source>
        <translation>Es una nota.</translation>
    </message>
    <message>
        <source>“%1” is not one aircraft. Give each its own row.</source>
        <translation>“%1” no es una sola aeronave. Dé a cada una su propia fila.</translation>
    </message>
    <message>
        <source>It names no item, and has no limit.</source>
        <translation>No nombra ningún ítem, y no tiene límite.</translation>
    </message>
    <message>
        <source>It names no item.</source>
        <translation>No nombra ningún ítem.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not understood.</source>
        <translation>“%1” en la columna “%2” no se entiende.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” has no unit. The answer holds for every bare number there, so if they differ, write their units in the sheet.</source>
        <translation>“%1” en la columna “%2” no tiene unidad. La respuesta vale para todos los números sin unidad de esa columna; si difieren, escriba sus unidades en la planilla.</translation>
    </message>
    <message>
        <source>The sheet says “whichever is later”, but the first limit to come counts here.</source>
        <translation>La planilla dice “lo que ocurra después”, pero aquí cuenta el primer límite que llegue.</translation>
    </message>
    <message>
        <source>Its interval is taken from its name.</source>
        <translation>Su intervalo se toma de su nombre.</translation>
    </message>
    <message>
        <source>Its tolerance is not understood, so it has none.</source>
        <translation>Su tolerancia no se entiende, así que no tiene ninguna.</translation>
    </message>
    <message>
        <source>It is marked as not applicable but has a next due, so it is kept.</source>
        <translation>Está marcado como no aplicable pero tiene un próximo vencimiento, así que se conserva.</translation>
    </message>
    <message>
        <source>It has only “N/A”, which may mean that it does not apply or that there is no record.</source>
        <translation>Solo tiene “N/A”, que puede significar que no aplica o que no hay historial.</translation>
    </message>
    <message>
        <source>The sheet gives no interval, so it recurs by the gap from last done to next due.</source>
        <translation>La planilla no indica un intervalo, así que se repite según la distancia entre el último cumplimiento y el próximo vencimiento.</translation>
    </message>
    <message>
        <source>It is on condition, and has no limit to follow.</source>
        <translation>Es por condición, y no tiene un límite que seguir.</translation>
    </message>
    <message>
        <source>It recurs, but has no interval.</source>
        <translation>Se repite, pero no tiene intervalo.</translation>
    </message>
    <message>
        <source>The sheet gives no interval, so it falls once. If it recurs, give it one.</source>
        <translation>La planilla no indica un intervalo, así que vence una sola vez. Si se repite, indíquele uno.</translation>
    </message>
    <message>
        <source>It was done, but has no interval and no next due.</source>
        <translation>Se cumplió, pero no tiene intervalo ni próximo vencimiento.</translation>
    </message>
    <message>
        <source>“%1” has no interval, last done or next due.</source>
        <translation>“%1” no tiene intervalo, último cumplimiento ni próximo vencimiento.</translation>
    </message>
    <message>
        <source>Its hours left run out before its next due, so they count.</source>
        <translation>Sus horas restantes se agotan antes de su próximo vencimiento, así que cuentan ellas.</translation>
    </message>
    <message>
        <source>Its hours count from the aircraft&apos;s present hours, which the sheet does not give.</source>
        <translation>Sus horas cuentan desde las horas actuales de la aeronave, que la planilla no indica.</translation>
    </message>
    <message>
        <source>The rows of %1 differ on its present hours, so the highest count.</source>
        <translation>Las filas de %1 difieren en sus horas actuales, así que cuentan las más altas.</translation>
    </message>
    <message>
        <source>It repeats line %1.</source>
        <translation>Repite la línea %1.</translation>
    </message>
    <message>
        <source>%1 has “%2” on line %3 too. Give each its own name, or say whose it is.</source>
        <translation>%1 también tiene “%2” en la línea %3. Dé a cada uno su nombre, o indique de quién es.</translation>
    </message>
    <message>
        <source>The rows of one aircraft name several types, so no aircraft type is taken from the sheet.</source>
        <translation>Las filas de una aeronave nombran varios tipos, así que no se toma ningún tipo de aeronave de la planilla.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>The type “%1” has no structure, so it has no inspection programme. Its aircraft are held to their tasks.</source>
        <translation>El tipo “%1” no tiene estructura, así que no tiene programa de inspecciones. Sus aeronaves se rigen por sus tareas.</translation>
    </message>
    <message>
        <source>The remark “%1” is raised as a defect.</source>
        <translation>La observación “%1” se abre como defecto.</translation>
    </message>
    <message>
        <source>The remark “%1” is taken as no defect.</source>
        <translation>La observación “%1” no se toma como defecto.</translation>
    </message>
    <message>
        <source>A defect is raised: “%1”.</source>
        <translation>Se abre un defecto: “%1”.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The sheet gives no interval, so each sign-off will ask for its next due.</source>
        <translation>La planilla no da un intervalo, así que cada cumplimiento pedirá su próximo vencimiento.</translation>
    </message>
    <message>
        <source>It says that the aircraft must not fly, so it raises a defect.</source>
        <translation>Dice que la aeronave no debe volar, así que genera un defecto.</translation>
    </message>
    <message>
        <source>This aircraft&apos;s hours go by its meter, so here and below they are less than the sheet&apos;s flight time.</source>
        <translation>Las horas de este avión van por su horómetro, así que aquí y más abajo son menos que el tiempo de vuelo de la planilla.</translation>
    </message>
    <message>
        <source>It says that it is overdue, although its figures do not, so it raises a defect.</source>
        <translation>Dice que está vencido, aunque sus cifras no, así que genera un defecto.</translation>
    </message>
    <message>
        <source>The sheet does not say plainly that it does not apply today, so it is kept.</source>
        <translation>La planilla no dice claramente que hoy no sea aplicable, así que se conserva.</translation>
    </message>
    <message>
        <source>Its hours may be the component&apos;s own, so they are taken as those, which is the earlier.</source>
        <translation>Sus horas pueden ser las propias del componente, así que se toman como tales, que es lo más temprano.</translation>
    </message>
    <message>
        <source>If its hours are the component&apos;s own, add %1 h to them in the sheet: they are read as the airframe&apos;s.</source>
        <translation>Si sus horas son las propias del componente, súmeles %1 h en la planilla: se leen como las de la célula.</translation>
    </message>
    <message>
        <source>Write it as METHOD=SIZE, such as penetrant=3mm.</source>
        <translation>Escríbalo como MÉTODO=TAMAÑO, por ejemplo penetrant=3mm.</translation>
    </message>
    <message>
        <source>A name and a reference are for closing the review, which takes this option too.</source>
        <translation>El nombre y la referencia son para cerrar la revisión, lo que requiere también esta opción.</translation>
    </message>
    <message>
        <source>The repair that awaits a description came with the part or the aircraft. Give its airframe hours, or describe it on the aircraft where it was done. For new work, give the date.</source>
        <translation>La reparación que espera una descripción vino con la pieza o con el avión. Indique sus horas de célula, o descríbala en el avión donde se hizo. Para un trabajo nuevo, indique la fecha.</translation>
    </message>
    <message>
        <source>The scheme “%1” is for the location “%2”.</source>
        <translation>El esquema “%1” es para la zona “%2”.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft of the type “%1”.</source>
        <translation>La flota no tiene aviones del tipo “%1”.</translation>
    </message>
    <message>
        <source>A review is closed by an engineer&apos;s name and a reference.</source>
        <translation>Una revisión se cierra con el nombre de un ingeniero y una referencia.</translation>
    </message>
    <message>
        <source>Approve a fleet review</source>
        <translation>Aprobar una revisión de la flota</translation>
    </message>
    <message>
        <source>Describe a repair</source>
        <translation>Describir una reparación</translation>
    </message>
    <message>
        <source>A known crack now grows at the pace that its measurements show.</source>
        <translation>Una grieta conocida crece ahora al ritmo que muestran sus mediciones.</translation>
    </message>
    <message>
        <source>A repair that is not described now earns only a repeat interval.</source>
        <translation>Una reparación sin describir gana ahora solo un intervalo de repetición.</translation>
    </message>
    <message>
        <source>A finding that beats its prediction now opens a review of the fleet.</source>
        <translation>Un hallazgo que supera su predicción abre ahora una revisión de la flota.</translation>
    </message>
    <message>
        <source>The growth factor of the location&apos;s review is left out.</source>
        <translation>Se omite el factor de crecimiento de la revisión de la zona.</translation>
    </message>
    <message>
        <source>A detection curve needs both its a₅₀ and its σ.</source>
        <translation>Una curva de detección necesita su a₅₀ y su σ.</translation>
    </message>
    <message>
        <source>A described repair needs the engineer&apos;s name and a reference.</source>
        <translation>Una reparación descrita necesita el nombre del ingeniero y una referencia.</translation>
    </message>
    <message>
        <source>Say what the repair changed. If it left the part as drawn, give the initial crack of the drawing.</source>
        <translation>Indique qué cambió la reparación. Si dejó la pieza según el plano, dé la grieta inicial del plano.</translation>
    </message>
    <message>
        <source>Modification</source>
        <translation>Modificación</translation>
    </message>
    <message>
        <source>One-off inspection</source>
        <translation>Inspección única</translation>
    </message>
    <message>
        <source>the location&apos;s own curve</source>
        <translation>la curva propia de la zona</translation>
    </message>
    <message>
        <source>nine in ten at the detectable size of %1, with the σ of the published curve</source>
        <translation>nueve de cada diez en el tamaño detectable de %1, con la σ de la curva publicada</translation>
    </message>
    <message>
        <source>nine in ten at the detectable size of %1, with an assumed σ</source>
        <translation>nueve de cada diez en el tamaño detectable de %1, con una σ supuesta</translation>
    </message>
    <message>
        <source>σ of the flaw, from part to part</source>
        <translation>σ del defecto, de pieza a pieza</translation>
    </message>
    <message>
        <source>σ of the rate, from part to part</source>
        <translation>σ de la velocidad, de pieza a pieza</translation>
    </message>
    <message>
        <source>σ of the fleet&apos;s median flaw</source>
        <translation>σ del defecto mediano de la flota</translation>
    </message>
    <message>
        <source>σ of the fleet&apos;s rate</source>
        <translation>σ de la velocidad de la flota</translation>
    </message>
    <message>
        <source>σ of a measured size</source>
        <translation>σ de un tamaño medido</translation>
    </message>
    <message>
        <source>Chance of a critical crack</source>
        <translation>Probabilidad de grieta crítica</translation>
    </message>
    <message>
        <source>A part is to be opened before its chance of reaching the critical size passes this.</source>
        <translation>Una pieza debe abrirse antes de que su probabilidad de alcanzar el tamaño crítico supere este valor.</translation>
    </message>
    <message>
        <source>Each part, since it was new or repaired, has one crack. It grows from its own flaw, at its own factor on the design rate, by the equivalent hours that the part has flown.</source>
        <translation>Cada pieza, desde nueva o reparada, tiene una grieta. Crece desde su propio defecto, con su propio factor sobre la velocidad de diseño, según las horas equivalentes que la pieza ha volado.</translation>
    </message>
    <message>
        <source>From part to part, both are lognormal: σ = %1 for the flaw and %2 for the rate.</source>
        <translation>De pieza a pieza, ambos son lognormales: σ = %1 para el defecto y %2 para la velocidad.</translation>
    </message>
    <message>
        <source>Before the evidence, the fleet&apos;s median flaw is %1 with σ = %2, and its rate factor is 1 with σ = %3.</source>
        <translation>Antes de la evidencia, el defecto mediano de la flota es %1 con σ = %2, y su factor de velocidad es 1 con σ = %3.</translation>
    </message>
    <message>
        <source>A measured size is lognormal about the true one, with σ = %1.</source>
        <translation>Un tamaño medido es lognormal en torno al verdadero, con σ = %1.</translation>
    </message>
    <message>
        <source>%1: a₅₀ = %2, σ = %3 (%4).</source>
        <translation>%1: a₅₀ = %2, σ = %3 (%4).</translation>
    </message>
    <message>
        <source>A clean result by any other method, or by none that is stated, is no evidence.</source>
        <translation>Un resultado sin hallazgos por cualquier otro método, o sin método indicado, no es evidencia.</translation>
    </message>
    <message>
        <source>The chance of a finding is by a published curve (%1).</source>
        <translation>La probabilidad de hallazgo es según una curva publicada (%1).</translation>
    </message>
    <message>
        <source>The usual method has no detection curve, so its chance of a finding is 0.</source>
        <translation>El método habitual no tiene curva de detección, así que su probabilidad de hallazgo es 0.</translation>
    </message>
    <message>
        <source>No part has passed its critical size, which is %1 as drawn. A part is to be opened before its chance of reaching that passes %2.</source>
        <translation>Ninguna pieza ha superado su tamaño crítico, que según el plano es %1. Una pieza debe abrirse antes de que su probabilidad de alcanzarlo supere %2.</translation>
    </message>
    <message>
        <source>Parts that were repaired, replaced or retired count too. One with another configuration keeps its own curve. The curves have no approved factor.</source>
        <translation>Las piezas reparadas, sustituidas o retiradas también cuentan. Una con otra configuración conserva su propia curva. Las curvas no llevan ningún factor aprobado.</translation>
    </message>
    <message>
        <source>Unless they were set, the median flaw and its scatter are from P-3C data (Godoy 2011), and the other values are assumed.</source>
        <translation>Salvo que se hayan fijado, el defecto mediano y su dispersión son de datos del P-3C (Godoy 2011), y los demás valores son supuestos.</translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so there is nothing to review.</source>
        <translation>La zona “%1” no se sigue por una grieta, así que no hay nada que revisar.</translation>
    </message>
    <message>
        <source>No flaw and rate can explain the inspections of %1. Check their sizes and hours.</source>
        <translation>Ningún defecto ni velocidad explica las inspecciones de %1. Compruebe sus tamaños y horas.</translation>
    </message>
    <message>
        <source>from the review %1</source>
        <translation>de la revisión %1</translation>
    </message>
    <message>
        <source>Past inspections of this part that found nothing, and are credited: %1.</source>
        <translation>Inspecciones anteriores de esta pieza sin hallazgos, que se acreditan: %1.</translation>
    </message>
    <message>
        <source>The median growth is %1 times the design rate (%2).</source>
        <translation>El crecimiento mediano es %1 veces la velocidad de diseño (%2).</translation>
    </message>
    <message>
        <source>the crack&apos;s own pace</source>
        <translation>el ritmo propio de la grieta</translation>
    </message>
    <message>
        <source>The flying to come is the design usage.</source>
        <translation>El vuelo futuro es el uso de diseño.</translation>
    </message>
    <message>
        <source>Only an engineer may change an aircraft&apos;s type, release a crack, describe a repair or close a review, and the login “%1” is not one. Nothing was changed.</source>
        <translation>Solo un ingeniero puede cambiar el tipo de un avión, autorizar una grieta, describir una reparación o cerrar una revisión, y el usuario “%1” no lo es. No se cambió nada.</translation>
    </message>
    <message>
        <source>A reamed hole must be larger than it was, which is %1.</source>
        <translation>Un agujero escariado debe ser mayor de lo que era, es decir, %1.</translation>
    </message>
    <message>
        <source>This ream takes %1 off the side of the hole, and the known crack is %2. It needs a diameter of at least %3.</source>
        <translation>Este escariado quita %1 del lado del agujero, y la grieta conocida mide %2. Hace falta un diámetro de al menos %3.</translation>
    </message>
    <message>
        <source>This aircraft type has no repair schemes.</source>
        <translation>Este tipo de avión no tiene esquemas de reparación.</translation>
    </message>
    <message>
        <source>There is no repair scheme “%1”. This aircraft type has: %2.</source>
        <translation>No existe el esquema de reparación “%1”. Este tipo de avión tiene: %2.</translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so a repair there cannot be described.</source>
        <translation>La zona “%1” no se sigue por una grieta, así que no se puede describir una reparación allí.</translation>
    </message>
    <message>
        <source>The geometry of the %1 has no such dimension.</source>
        <translation>La geometría de %1 no tiene esa dimensión.</translation>
    </message>
    <message>
        <source>With its σ, the detection curve of the location&apos;s method, for the risk and the review. Left empty, the detectable size is found nine times in ten.</source>
        <translation>Con su σ, la curva de detección del método de la zona, para el riesgo y la revisión. Si se deja vacío, el tamaño detectable se halla nueve de cada diez veces.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>The identifier of the location that it is for. Left empty, it is for any.</source>
        <translation>El identificador de la zona a la que se aplica. Si se deja vacío, vale para cualquiera.</translation>
    </message>
    <message>
        <source>That of the reamed hole. The crack starts again.</source>
        <translation>El del agujero escariado. La grieta empieza de nuevo.</translation>
    </message>
    <message>
        <source>The stresses do not follow it. Give a stress factor too.</source>
        <translation>Los esfuerzos no lo siguen. Indique también un factor de esfuerzo.</translation>
    </message>
    <message>
        <source>Stress factor</source>
        <translation>Factor de esfuerzo</translation>
    </message>
    <message>
        <source>Multiplies the stresses of the drawing, as under a doubler.</source>
        <translation>Multiplica los esfuerzos del plano, como bajo un refuerzo.</translation>
    </message>
    <message>
        <source>The flaw from which the crack starts again, as after cold working.</source>
        <translation>El defecto desde el que la grieta empieza de nuevo, como tras un trabajo en frío.</translation>
    </message>
    <message>
        <source>The first inspection of the %1 falls at %2 h, past the service life of %3 h, so it is never inspected.</source>
        <translation>La primera inspección de %1 cae a las %2 h, después de la vida de servicio de %3 h, así que nunca se inspecciona.</translation>
    </message>
    <message>
        <source>Allowance for sizing a crack</source>
        <translation>Margen al medir una grieta</translation>
    </message>
    <message>
        <source>This share comes off the later of two measurements, before they give a crack its pace.</source>
        <translation>Esta fracción se resta de la última de dos mediciones, antes de que den a una grieta su ritmo.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>A review needs aircraft of a type whose cracks are tracked, and this fleet has none.</source>
        <translation>Una revisión necesita aviones de un tipo cuyas grietas se sigan, y esta flota no tiene ninguno.</translation>
    </message>
    <message>
        <source>With no ream, it states that the crack of %1 has been cut out. If the crack is still there, as under a doubler, state no initial crack.</source>
        <translation>Sin escariado, declara que la grieta de %1 se ha eliminado. Si la grieta sigue ahí, como bajo un refuerzo, no indique grieta inicial.</translation>
    </message>
    <message>
        <source>The ream takes less than %1 off the side of the hole, and still starts the crack again.</source>
        <translation>El escariado quita menos de %1 del lado del agujero, y aun así reinicia la grieta.</translation>
    </message>
    <message>
        <source>An initial crack under %1 is less than cold working usually earns.</source>
        <translation>Una grieta inicial menor de %1 es menos de lo que suele concederse al trabajo en frío.</translation>
    </message>
    <message>
        <source>Hardly any method finds a crack under %1.</source>
        <translation>Casi ningún método encuentra una grieta menor de %1.</translation>
    </message>
    <message>
        <source>It makes the life %1 times as long. Note that a stress factor of 0.8 means a fifth less stress.</source>
        <translation>Multiplica la vida por %1. Un factor de esfuerzo de 0,8 significa un quinto menos de esfuerzo.</translation>
    </message>
    <message>
        <source>That is for adopting the baseline, which takes this option too.</source>
        <translation>Eso es para adoptar la línea base, que requiere también esta opción.</translation>
    </message>
    <message>
        <source>Each count needs a level of its own.</source>
        <translation>Cada conteo necesita un nivel propio.</translation>
    </message>
    <message>
        <source>Counts are of a sortie that has been flown, which takes this option too.</source>
        <translation>Los conteos son de una salida ya volada, que requiere también esta opción.</translation>
    </message>
    <message>
        <source>No column holds counts. Each needs its level in its heading, such as 2.5 g.</source>
        <translation>Ninguna columna tiene conteos. Cada una necesita su nivel en el encabezado, como 2.5 g.</translation>
    </message>
    <message>
        <source>No %1 flying has a measurement that earned credit.</source>
        <translation>Ningún vuelo de %1 tiene una medición que haya ganado crédito.</translation>
    </message>
    <message>
        <source>No flying of this type has a measurement that earned credit.</source>
        <translation>Ningún vuelo de este tipo tiene una medición que haya ganado crédito.</translation>
    </message>
    <message>
        <source>A baseline is adopted by an engineer&apos;s name and a reference.</source>
        <translation>Una línea base se adopta con el nombre de un ingeniero y una referencia.</translation>
    </message>
    <message>
        <source>Adopt a baseline</source>
        <translation>Adoptar una línea base</translation>
    </message>
    <message>
        <source>%1 The sortie has the reference mass.</source>
        <translation>%1 La salida tiene la masa de referencia.</translation>
    </message>
    <message>
        <source>It has a lower mass or count than its sortie, which keeps the higher.</source>
        <translation>Tiene una masa o un conteo menor que su salida, que conserva el mayor.</translation>
    </message>
    <message>
        <source>It gives its sortie a mass or counts.</source>
        <translation>Da a su salida una masa o conteos.</translation>
    </message>
    <message>
        <source>%1 Its flying takes the harsher of the counts and the assumed loads.</source>
        <translation>%1 Su vuelo toma lo más severo entre los conteos y las cargas supuestas.</translation>
    </message>
    <message>
        <source>No sortie is on record for these counts yet. They count all the same.</source>
        <translation>Aún no hay ninguna salida registrada para estos conteos. Cuentan de todos modos.</translation>
    </message>
    <message>
        <source>Its day has more sorties than rows of counts, so the others keep the assumed loads.</source>
        <translation>Su día tiene más salidas que filas de conteos, así que las demás conservan las cargas supuestas.</translation>
    </message>
    <message>
        <source>The recording does not measure “%1”, which stays assumed at: %2.</source>
        <translation>El registro no mide “%1”, que sigue supuesto en: %2.</translation>
    </message>
    <message>
        <source>These are not pooled cycles.</source>
        <translation>Estos no son ciclos agrupados.</translation>
    </message>
    <message>
        <source>Load factors reach every location that has a stress at 1 g, and so “%1” too.</source>
        <translation>Los factores de carga llegan a toda zona que tenga un esfuerzo a 1 g, y por tanto también a “%1”.</translation>
    </message>
    <message>
        <source>Recorder&apos;s column</source>
        <translation>Columna del registrador</translation>
    </message>
    <message>
        <source>The heading of a column, such as lateral g or a strain gauge, that measures these loads.</source>
        <translation>El encabezado de una columna, como g lateral o un extensómetro, que mide estas cargas.</translation>
    </message>
    <message>
        <source>%1: stress for a reading of 1 more</source>
        <translation>%1: esfuerzo por cada unidad leída</translation>
    </message>
    <message>
        <source>%1: stress at a reading of 0</source>
        <translation>%1: esfuerzo con lectura 0</translation>
    </message>
    <message>
        <source>With a stress of zero, a recording would take all these loads away.</source>
        <translation>Con un esfuerzo de cero, un registro quitaría todas estas cargas.</translation>
    </message>
    <message>
        <source>Only other loads that are counted per hour or per flight can have a channel.</source>
        <translation>Solo las otras cargas que se cuentan por hora o por vuelo pueden tener un canal.</translation>
    </message>
    <message>
        <source>Give the stress at 1 g in flight. A part that has none, such as a fin, needs loads of its own instead, under Advanced.</source>
        <translation>Indique el esfuerzo a 1 g en vuelo. Una pieza que no lo tiene, como una deriva, necesita en su lugar cargas propias, en Avanzado.</translation>
    </message>
    <message>
        <source>With no stress at 1 g, give the stress at limit load.</source>
        <translation>Sin esfuerzo a 1 g, indique el esfuerzo a la carga límite.</translation>
    </message>
    <message>
        <source>Loads of its own</source>
        <translation>Cargas propias</translation>
    </message>
    <message>
        <source>Those that the load factor does not drive, as on a fin, a gear leg or a pressure cabin.</source>
        <translation>Las que no dependen del factor de carga, como en una deriva, una pata del tren o una cabina presurizada.</translation>
    </message>
    <message>
        <source>The fatigue meter&apos;s counts may be those of each sortie, or running totals.</source>
        <translation>Los conteos del medidor de fatiga pueden ser los de cada salida, o totales acumulados.</translation>
    </message>
    <message>
        <source>of each sortie</source>
        <translation>de cada salida</translation>
    </message>
    <message>
        <source>running totals</source>
        <translation>totales acumulados</translation>
    </message>
    <message>
        <source>Each column of counts needs a level of its own in its heading, such as 2.5 g.</source>
        <translation>Cada columna de conteos necesita un nivel propio en su encabezado, como 2.5 g.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Columna %1: %2</translation>
    </message>
    <message>
        <source>“%1” is no count, and may hide an over-g.</source>
        <translation>“%1” no es un conteo, y puede ocultar un exceso de g.</translation>
    </message>
    <message>
        <source>There is no flight time, so the rows are readings of the fatigue meter, and add no hours.</source>
        <translation>No hay tiempo de vuelo, así que las filas son lecturas del medidor de fatiga, y no suman horas.</translation>
    </message>
    <message>
        <source>Meter counts</source>
        <translation>Conteos del medidor</translation>
    </message>
    <message>
        <source>leave it unread</source>
        <translation>no leerla</translation>
    </message>
    <message>
        <source>The column “%1” does not give its unit.</source>
        <translation>La columna “%1” no indica su unidad.</translation>
    </message>
    <message>
        <source>“%1” is no mass, so the sortie has the reference mass.</source>
        <translation>“%1” no es una masa, así que la salida tiene la masa de referencia.</translation>
    </message>
    <message>
        <source>The column “%1” does not move in flight, so its loads stay assumed.</source>
        <translation>La columna “%1” no se mueve en vuelo, así que sus cargas siguen supuestas.</translation>
    </message>
    <message>
        <source>The column “%1” is clipped or stuck, so it earns no credit.</source>
        <translation>La columna “%1” está recortada o trabada, así que no gana crédito.</translation>
    </message>
    <message>
        <source>A fatigue meter has no level at %1 g. Give load factors, with level flight at 1.</source>
        <translation>Un medidor de fatiga no tiene un nivel a %1 g. Indique factores de carga, con el vuelo nivelado en 1.</translation>
    </message>
    <message>
        <source>The count at %1 g must be from 0 to %2.</source>
        <translation>El conteo a %1 g debe ir de 0 a %2.</translation>
    </message>
    <message>
        <source>Give the count of at least one level.</source>
        <translation>Indique el conteo de al menos un nivel.</translation>
    </message>
    <message>
        <source>Fatigue meter reading</source>
        <translation>Lectura del medidor de fatiga</translation>
    </message>
    <message>
        <source>A clean result by any other method is no evidence. One that states no method counts as by the location&apos;s own.</source>
        <translation>Un resultado limpio por cualquier otro método no es evidencia. Uno que no indica método cuenta como del propio de la zona.</translation>
    </message>
    <message>
        <source>Reference mass</source>
        <translation>Masa de referencia</translation>
    </message>
    <message>
        <source>The mass at which the stresses hold. A sortie&apos;s flight stresses scale with its own mass over this.</source>
        <translation>La masa a la que valen los esfuerzos. Los esfuerzos en vuelo de una salida se escalan con su masa dividida por esta.</translation>
    </message>
    <message>
        <source>Stresses follow the mass</source>
        <translation>Los esfuerzos siguen a la masa</translation>
    </message>
    <message>
        <source>Its flight stresses scale with a sortie&apos;s mass, if it has a stress at 1 g in flight.</source>
        <translation>Sus esfuerzos en vuelo se escalan con la masa de la salida, si tiene un esfuerzo a 1 g en vuelo.</translation>
    </message>
    <message>
        <source>Driven by</source>
        <translation>Depende de</translation>
    </message>
    <message>
        <source>The load factor</source>
        <translation>El factor de carga</translation>
    </message>
    <message>
        <source>Other loads</source>
        <translation>Otras cargas</translation>
    </message>
    <message>
        <source>as its stresses suggest (default)</source>
        <translation>según sus esfuerzos (por defecto)</translation>
    </message>
    <message>
        <source>A measured load factor replaces only what it drives. Side loads, buffet and cabin pressure are other loads.</source>
        <translation>Un factor de carga medido reemplaza solo lo que depende de él. Las cargas laterales, el bataneo y la presión de cabina son otras cargas.</translation>
    </message>
    <message>
        <source>The spectrum “%1” follows the load factor, but has no stresses for the %2.</source>
        <translation>El espectro “%1” sigue al factor de carga, pero no tiene esfuerzos para: %2.</translation>
    </message>
    <message>
        <source>The fatigue meter ran backwards.</source>
        <translation>El medidor de fatiga retrocedió.</translation>
    </message>
    <message>
        <source>The fatigue meter counted more at an outer level than at an inner one.</source>
        <translation>El medidor de fatiga contó más en un nivel exterior que en uno interior.</translation>
    </message>
    <message>
        <source>The fatigue meter counted under a tenth of what was expected.</source>
        <translation>El medidor de fatiga contó menos de un décimo de lo esperado.</translation>
    </message>
    <message>
        <source>The mass must be greater than zero.</source>
        <translation>La masa debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>A mass of %1 is too far from the type&apos;s reference mass of %2. Give that of the whole aircraft, and check its unit.</source>
        <translation>Una masa de %1 está demasiado lejos de la masa de referencia del tipo, %2. Indique la del avión completo, y revise su unidad.</translation>
    </message>
    <message>
        <source>This aircraft type has no reference mass, so the mass is kept but changes no stress.</source>
        <translation>Este tipo de avión no tiene masa de referencia, así que la masa se guarda pero no cambia ningún esfuerzo.</translation>
    </message>
    <message>
        <source>Choose a mission type.</source>
        <translation>Elija un tipo de misión.</translation>
    </message>
    <message>
        <source>Usage is shown for aircraft whose structure is tracked, and this fleet has none.</source>
        <translation>El uso se muestra para aviones cuya estructura se sigue, y esta flota no tiene ninguno.</translation>
    </message>
    <message>
        <source>none only with loads of its own</source>
        <translation>ninguno solo con cargas propias</translation>
    </message>
    <message>
        <source>The measured %1 is milder than what is assumed. That takes %2 h, %3 flights and %4 aircraft with %5 h each, and it has %6 h, %7 and %8.</source>
        <translation>El %1 medido es más suave que lo supuesto. Eso exige %2 h, %3 vuelos y %4 aviones con %5 h cada uno, y tiene %6 h, %7 y %8.</translation>
    </message>
    <message>
        <source>That counter is read for the first time. Its counts may be old, but nothing shows that an inspection followed them.</source>
        <translation>Ese contador se lee por primera vez. Sus conteos pueden ser antiguos, pero nada indica que los siguiera una inspección.</translation>
    </message>
    <message>
        <source>Another column of the log shows a stress past the limit at: %1. That counts as an over-g there.</source>
        <translation>Otra columna del registro muestra un esfuerzo por encima del límite en: %1. Allí cuenta como un exceso de g.</translation>
    </message>
    <message>
        <source>Beyond its first and last points, the da/dN table goes on at their slopes: it has no threshold. A cycle below R = %1 is looked up at that R, which can overstate the life under compression.</source>
        <translation>Más allá de su primer y su último punto, la tabla de da/dN continúa con las pendientes de estos: no tiene umbral. Un ciclo por debajo de R = %1 se consulta a ese R, lo que puede sobrestimar la vida bajo compresión.</translation>
    </message>
    <message>
        <source>R must be at most 0.99, and ΔK and da/dN greater than zero.</source>
        <translation>R debe ser como máximo 0,99, y ΔK y da/dN deben ser mayores que cero.</translation>
    </message>
    <message>
        <source>The table has an R below 0. Say whether its ΔK there is the full range, or K_max.</source>
        <translation>La tabla tiene un R menor que 0. Indique si allí su ΔK es el rango completo o K_max.</translation>
    </message>
    <message>
        <source>ΔK where R is below 0</source>
        <translation>ΔK donde R es menor que 0</translation>
    </message>
    <message>
        <source>The full range</source>
        <translation>El rango completo</translation>
    </message>
    <message>
        <source>Sources differ, and at R = −1 the two are a factor of 2 apart.</source>
        <translation>Las fuentes difieren, y con R = −1 uno es el doble del otro.</translation>
    </message>
    <message>
        <source>The handbook&apos;s corner crack is for comparison only. Finite elements give a K up to 12 % higher at shallow cracks, and 60 % just before break-through.</source>
        <translation>La grieta de esquina del manual sirve solo para comparar. Los elementos finitos dan un K hasta un 12 % mayor en grietas poco profundas, y un 60 % justo antes de atravesar el espesor.</translation>
    </message>
    <message>
        <source>The finite elements leave out the bending of the pin, and the lug states no factor for it.</source>
        <translation>Los elementos finitos omiten la flexión del pasador, y la orejeta no indica un factor para ella.</translation>
    </message>
    <message>
        <source>Corner crack from</source>
        <translation>Grieta de esquina según</translation>
    </message>
    <message>
        <source>3-D finite elements</source>
        <translation>Elementos finitos 3D</translation>
    </message>
    <message>
        <source>The higher of the two</source>
        <translation>El mayor de los dos</translation>
    </message>
    <message>
        <source>The handbook&apos;s formulas</source>
        <translation>Las fórmulas del manual</translation>
    </message>
    <message>
        <source>The finite elements are the more accurate. A file that names no solution gets the higher K.</source>
        <translation>Los elementos finitos son más exactos. Un archivo que no nombra una solución recibe el K mayor.</translation>
    </message>
    <message>
        <source>The corner crack&apos;s finite elements hold for %1 from %2 to %3. Outside that range, as here, K is raised by a margin.</source>
        <translation>Los elementos finitos de la grieta de esquina valen para %1 de %2 a %3. Fuera de ese rango, como aquí, K se aumenta con un margen.</translation>
    </message>
    <message>
        <source>Factor for pin bending</source>
        <translation>Factor por flexión del pasador</translation>
    </message>
    <message>
        <source>a rigid pin</source>
        <translation>un pasador rígido</translation>
    </message>
    <message>
        <source>Multiplies K, since a pin that bends bears harder at the faces. 1.1 is only an assumption, for a stiff pin in a lug that is thinner than its hole is wide.</source>
        <translation>Multiplica K, pues un pasador que se flexiona aprieta más en las caras. 1,1 es solo un supuesto, para un pasador rígido en una orejeta cuyo espesor es menor que el diámetro de su agujero.</translation>
    </message>
    <message>
        <source>There is a solution for two cracks only at a central hole.</source>
        <translation>Solo hay solución para dos grietas en un agujero central.</translation>
    </message>
    <message>
        <source>The pitch must be at least %1 diameters.</source>
        <translation>El paso debe ser de al menos %1 diámetros.</translation>
    </message>
    <message>
        <source>Row of cracked holes</source>
        <translation>Fila de agujeros agrietados</translation>
    </message>
    <message>
        <source>Pitch, p</source>
        <translation>Paso, p</translation>
    </message>
    <message>
        <source>From one hole&apos;s centre to the next. Every hole has two equal cracks.</source>
        <translation>Del centro de un agujero al del siguiente. Cada agujero tiene dos grietas iguales.</translation>
    </message>
    <message>
        <source>Every value must be greater than zero, and the depth at most the thickness.</source>
        <translation>Cada valor debe ser mayor que cero, y la profundidad no puede superar el espesor.</translation>
    </message>
    <message>
        <source>An earlier row has the same depth and length.</source>
        <translation>Una fila anterior tiene la misma profundidad y el mismo largo.</translation>
    </message>
    <message>
        <source>The table needs at least two depths, and two lengths at each. See the depth of %1.</source>
        <translation>La tabla necesita al menos dos profundidades, y dos largos en cada una. Vea la profundidad de %1.</translation>
    </message>
    <message>
        <source>The crack leaves your table of β. A smaller one gets the K of the nearest row, and a larger one at least that of a through crack. Extend the table to be sure.</source>
        <translation>La grieta sale de su tabla de β. Una menor recibe el K de la fila más cercana, y una mayor al menos el de una grieta pasante. Amplíe la tabla para estar seguro.</translation>
    </message>
    <message>
        <source>β once through</source>
        <translation>β ya pasante</translation>
    </message>
    <message>
        <source>Your own β table, for two tips</source>
        <translation>Su propia tabla de β, para dos puntas</translation>
    </message>
    <message>
        <source>K = β·S times</source>
        <translation>K = β·S por</translation>
    </message>
    <message>
        <source>√(π a) at both tips</source>
        <translation>√(π a) en ambas puntas</translation>
    </message>
    <message>
        <source>√(π a) in depth, √(π c) on the face</source>
        <translation>√(π a) en profundidad, √(π c) en la cara</translation>
    </message>
    <message>
        <source>Sources differ in this. β must include any shape factor, such as 1/√Q.</source>
        <translation>Las fuentes difieren en esto. β debe incluir todo factor de forma, como 1/√Q.</translation>
    </message>
    <message>
        <source>β at both tips</source>
        <translation>β en ambas puntas</translation>
    </message>
    <message>
        <source>The ΔJ law needs the yield strength, for its plastic zone.</source>
        <translation>La ley de ΔJ necesita el límite de fluencia, para su zona plástica.</translation>
    </message>
    <message>
        <source>A row of holes needs the yield strength, to tell when its cracks link up.</source>
        <translation>Una fila de agujeros necesita el límite de fluencia, para saber cuándo se unen sus grietas.</translation>
    </message>
    <message>
        <source>The ΔJ law has a plastic zone of its own, so leave this one off.</source>
        <translation>La ley de ΔJ tiene su propia zona plástica, así que deje esta desactivada.</translation>
    </message>
    <message>
        <source>This model takes credit for retardation after overloads, which may never be flown. It has been compared with one test only, which is no more than indicative.</source>
        <translation>Este modelo toma crédito por el retardo tras sobrecargas que quizá nunca se vuelen. Se ha comparado con un solo ensayo, que es apenas indicativo.</translation>
    </message>
    <message>
        <source>Newman&apos;s U with α = 2</source>
        <translation>la U de Newman con α = 2</translation>
    </message>
    <message>
        <source>a shut-off ratio of 3</source>
        <translation>una razón de detención de 3</translation>
    </message>
    <message>
        <source>Those of da/dN and ΔJ in the source of C. The wrong choice changes the life many times over.</source>
        <translation>Las de da/dN y ΔJ en la fuente de C. Una elección errónea cambia la vida muchas veces.</translation>
    </message>
    <message>
        <source>m/cycle and MJ/m²</source>
        <translation>m/ciclo y MJ/m²</translation>
    </message>
    <message>
        <source>mm/cycle and kJ/m²</source>
        <translation>mm/ciclo y kJ/m²</translation>
    </message>
    <message>
        <source>in/cycle and kip/in</source>
        <translation>in/ciclo y kip/in</translation>
    </message>
    <message>
        <source>ΔJ, for large plastic zones</source>
        <translation>ΔJ, para zonas plásticas grandes</translation>
    </message>
    <message>
        <source>Scales the growth in a cycle, as in da/dN = C·ΔJ^m.</source>
        <translation>Escala el crecimiento en un ciclo, como en da/dN = C·ΔJ^m.</translation>
    </message>
    <message>
        <source>The slope of log da/dN against log ΔJ, which is half of that against ΔK.</source>
        <translation>La pendiente de log da/dN frente a log ΔJ, que es la mitad de aquella frente a ΔK.</translation>
    </message>
    <message>
        <source>Share of the plastic zone, γ</source>
        <translation>Fracción de la zona plástica, γ</translation>
    </message>
    <message>
        <source>This much of it is added to the crack. With 0.25, K comes closest to J.</source>
        <translation>Esta parte de ella se suma a la grieta. Con 0,25, K queda más cerca de J.</translation>
    </message>
    <message>
        <source>The toughness follows the thickness here, and needs this too.</source>
        <translation>Aquí la tenacidad depende del espesor, y necesita también esto.</translation>
    </message>
    <message>
        <source>from K1c and B, or as J</source>
        <translation>de K1c y B, o como J</translation>
    </message>
    <message>
        <source>Thickness constant A</source>
        <translation>Constante de espesor A</translation>
    </message>
    <message>
        <source>1 (default)</source>
        <translation>1 (por defecto)</translation>
    </message>
    <message>
        <source>Thickness constant B</source>
        <translation>Constante de espesor B</translation>
    </message>
    <message>
        <source>from the tested thickness</source>
        <translation>del espesor ensayado</translation>
    </message>
    <message>
        <source>Kc = K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/yield)².</source>
        <translation>Kc = K1c·(1 + B·exp(−(A·t/t₀)²)), con t₀ = 2,5·(K1c/fluencia)².</translation>
    </message>
    <message>
        <source>Part-through toughness, K1e</source>
        <translation>Tenacidad de grieta no pasante, K1e</translation>
    </message>
    <message>
        <source>A surface or corner crack is held against this, where it is the lower.</source>
        <translation>Una grieta superficial o de esquina se compara con esta, si es la menor.</translation>
    </message>
    <message>
        <source>Type your own…</source>
        <translation>Escribir uno propio…</translation>
    </message>
    <message>
        <source>Toughness as tested, before the thickness counts</source>
        <translation>Tenacidad ensayada, antes de considerar el espesor</translation>
    </message>
    <message>
        <source>Name a study, or a type and one of its locations.</source>
        <translation>Indique un estudio, o un tipo y una de sus zonas.</translation>
    </message>
    <message>
        <source>Write KEY=FROM:TO:STEPS for a range, or KEY=A,B,C for a list.</source>
        <translation>Escriba CLAVE=DESDE:HASTA:PASOS para un rango, o CLAVE=A,B,C para una lista.</translation>
    </message>
    <message>
        <source>Give --vary, or --solve with --life, or --rank.</source>
        <translation>Indique --vary, o --solve con --life, o --rank.</translation>
    </message>
    <message>
        <source>The depth a and the length c, then β at the tip in depth and at the tip on the face.</source>
        <translation>La profundidad a y el largo c, y luego β en la punta profunda y en la punta de la cara.</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Multiplicador</translation>
    </message>
    <message>
        <source>Multiplies every maximum and minimum.</source>
        <translation>Multiplica cada máximo y cada mínimo.</translation>
    </message>
    <message>
        <source>Just before the crack at the %1 breaks through, K is %2 % of the toughness. A slightly higher stress would end the life there, at about %3 h.</source>
        <translation>Justo antes de que la grieta en %1 atraviese el espesor, K es el %2 % de la tenacidad. Un esfuerzo algo mayor terminaría allí la vida, hacia las %3 h.</translation>
    </message>
    <message>
        <source>No value of “%1” that was tried gives any life to compare with.</source>
        <translation>Ningún valor probado de “%1” da una vida con la que comparar.</translation>
    </message>
    <message>
        <source>No value of “%1” was found that gives a life of %2. The nearest is %3, at %4.</source>
        <translation>No se encontró un valor de “%1” que dé una vida de %2. La más cercana es %3, con %4.</translation>
    </message>
    <message>
        <source>The life must be greater than zero.</source>
        <translation>La vida debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>“%1” has no number to start from. Give it one, or vary it over a range too.</source>
        <translation>“%1” no tiene un número del que partir. Dele uno, o varíelo también en un rango.</translation>
    </message>
    <message>
        <source>“%1” is not an input that can be varied. These are: %2.</source>
        <translation>“%1” no es un dato que se pueda variar. Estos sí: %2.</translation>
    </message>
    <message>
        <source>This location&apos;s life comes from its design table, which follows no input.</source>
        <translation>La vida de esta zona viene de su tabla de diseño, que no sigue a ningún dato.</translation>
    </message>
    <message>
        <source>This location has tables of stresses, which do not follow its stress at 1 g. Vary the stress scale of the mission types instead.</source>
        <translation>Esta zona tiene tablas de esfuerzos, que no siguen a su esfuerzo a 1 g. Varíe en su lugar la escala de esfuerzos de los tipos de misión.</translation>
    </message>
    <message>
        <source>A sweep takes at most %1 runs.</source>
        <translation>Un barrido admite como máximo %1 cálculos.</translation>
    </message>
    <message>
        <source>A choice has no range. Give a list of its values.</source>
        <translation>Una opción no tiene rango. Dé una lista de sus valores.</translation>
    </message>
    <message>
        <source>A range needs a whole number of values, and at least two.</source>
        <translation>Un rango necesita un número entero de valores, y al menos dos.</translation>
    </message>
    <message>
        <source>A sweep varies one input, or two different ones.</source>
        <translation>Un barrido varía un dato, o dos distintos.</translation>
    </message>
    <message>
        <source>The change must be more than 0 % and less than 100 %.</source>
        <translation>El cambio debe ser mayor que 0 % y menor que 100 %.</translation>
    </message>
    <message>
        <source>As it stands it has no life to compare with: the crack fails at once, or it arrests.</source>
        <translation>Tal como está no tiene una vida con la que comparar: la grieta falla de inmediato, o se detiene.</translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation>Tipos de misión</translation>
    </message>
    <message>
        <source>A move of this fleet to %1 has started and not finished, so it is not in use here. If that was interrupted, the command “move” can finish it or take it back.</source>
        <translation>Un traslado de esta flota a %1 ha empezado y no ha terminado, así que aquí no está en uso. Si quedó interrumpido, la orden “move” puede terminarlo o revertirlo.</translation>
    </message>
    <message>
        <source>A type can have at most %1 locations.</source>
        <translation>Un tipo puede tener como máximo %1 ubicaciones.</translation>
    </message>
    <message>
        <source>A sheet has more merged ranges than the limit of %1.</source>
        <translation>Una hoja tiene más rangos combinados que el límite de %1.</translation>
    </message>
    <message>
        <source>A cell, or a run of blanks, in the workbook is longer than the limit of %1 MB.</source>
        <translation>Una celda, o una serie de espacios en blanco, del libro supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>The fleet has arrived at %1, and may be in use there. Finish the move.</source>
        <translation>La flota ha llegado a %1, y puede estar en uso allí. Termine el traslado.</translation>
    </message>
    <message>
        <source>No move of this fleet is unfinished.</source>
        <translation>Esta flota no tiene ningún traslado sin terminar.</translation>
    </message>
    <message>
        <source>%1 The move is unfinished, and the fleet is not in use in its old place. The command “move” can finish it or take it back.</source>
        <translation>%1 El traslado no ha terminado, y la flota no está en uso en su lugar anterior. La orden “move” puede terminarlo o revertirlo.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is connected, or that its file can be written.</source>
        <translation>La impresora no aceptó las páginas. Compruebe que está conectada, o que su archivo se puede escribir.</translation>
    </message>
    <message>
        <source>The table has more text than the limit of %1 MB.</source>
        <translation>La tabla tiene más texto que el límite de %1 MB.</translation>
    </message>
    <message>
        <source>With settings like these, this model overstated the life in a test under periodic overloads more than twofold. Unless you have calibrated it, use %1.</source>
        <translation>Con ajustes como estos, este modelo sobrestimó en más del doble la vida de un ensayo con sobrecargas periódicas. Si no lo ha calibrado, use %1.</translation>
    </message>
    <message>
        <source>Follow each change of load</source>
        <translation>Seguir cada cambio de carga</translation>
    </message>
    <message>
        <source>Threshold ΔK1, as R → 1</source>
        <translation>Umbral ΔK1, cuando R → 1</translation>
    </message>
    <message>
        <source>%1 joins as a type “%2” that has tasks only, so its structure is not tracked. To use the bundled type of that name, change the aircraft&apos;s type afterwards.</source>
        <translation>%1 se incorpora con un tipo “%2” que solo tiene tareas, así que no se sigue su estructura. Para usar el tipo incluido de ese nombre, cambie después el tipo del avión.</translation>
    </message>
    <message>
        <source>Its status “%1” is not understood. If that keeps the aircraft on the ground, raise a defect.</source>
        <translation>No se entiende su estado “%1”. Si deja el avión en tierra, registre un defecto.</translation>
    </message>
    <message>
        <source>An earlier repair there still awaits its description, so this earns no hours yet. If this is that repair, give it the same date.</source>
        <translation>Una reparación anterior de esa zona aún espera su descripción, así que esta todavía no gana horas. Si se trata de esa reparación, déle la misma fecha.</translation>
    </message>
    <message>
        <source>An inspection is outstanding there, and the calculated crack is %1. This states that the part was inspected, and that no such crack is left.</source>
        <translation>Hay una inspección pendiente en esa zona, y la grieta calculada es de %1. Esto declara que la pieza se inspeccionó y que no queda ninguna grieta así.</translation>
    </message>
    <message>
        <source>Cracks may be at %1 holes there, and it ends all of them.</source>
        <translation>Puede haber grietas en %1 agujeros de esa zona, y pone fin a todas.</translation>
    </message>
    <message>
        <source>For a study of overloads or of long blocks. Its life is then nearer to that with every cycle solved.</source>
        <translation>Para un estudio de sobrecargas o de bloques largos. Su vida queda así más cerca de la que da resolver cada ciclo.</translation>
    </message>
</context>
<context>
    <name>MeterForms</name>
    <message>
        <source>Not chosen yet</source>
        <translation>Aún sin elegir</translation>
    </message>
    <message>
        <source>Airframe hours &amp;go by</source>
        <translation>Horas de la célula se&amp;gún</translation>
    </message>
    <message>
        <source>Hours that the meter has run, and no sortie explains, count as flown. A meter&apos;s first reading only ties it to the airframe hours, so give those too if sorties are missing.</source>
        <translation>Las horas que el horómetro corrió y ningún vuelo explica cuentan como voladas. La primera lectura de un horómetro solo lo liga a las horas de la célula, así que indíquelas también si faltan vuelos.</translation>
    </message>
    <message>
        <source>its first reading, if the meter was replaced</source>
        <translation>su primera lectura, si se reemplazó</translation>
    </message>
    <message>
        <source>by the record, %1</source>
        <translation>según el historial, %1</translation>
    </message>
    <message>
        <source>&amp;Meter</source>
        <translation>Horó&amp;metro</translation>
    </message>
    <message>
        <source>&amp;Reading</source>
        <translation>&amp;Lectura</translation>
    </message>
    <message>
        <source>New meter</source>
        <translation>Horómetro nuevo</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>after</source>
        <translation>después</translation>
    </message>
</context>
<context>
    <name>MethodWording</name>
    <message>
        <source>Corner crack: a quarter ellipse of length c on the face and depth a in the bore. Each tip grows by its own K. When a reaches the thickness, it becomes a through crack of the same length.</source>
        <translation>Grieta de esquina: un cuarto de elipse de largo c en la cara y profundidad a en el agujero. Cada punta crece con su propio K. Cuando a alcanza el espesor, pasa a ser una grieta pasante del mismo largo.</translation>
    </message>
    <message>
        <source>Its K by finite elements: the through crack&apos;s K, times Newman and Raju&apos;s effect of the shape, times a ratio that is interpolated between 3-D solutions (20-node bricks, the domain integral, Poisson&apos;s ratio 0.3). Those span a/t from 0.01 to 0.97, a/c from 0.4 to 3 and D/t from 0.4 to 6. Each tip is taken between 5° and 10° from its surface, and raised by 2 %.</source>
        <translation>Su K por elementos finitos: el K de la grieta pasante, por el efecto de la forma de Newman y Raju, por una razón interpolada entre soluciones 3D (hexaedros de 20 nodos, integral de dominio, módulo de Poisson 0,3). Estas cubren a/t de 0,01 a 0,97, a/c de 0,4 a 3 y D/t de 0,4 a 6. Cada punta se toma entre 5° y 10° de su superficie, y se aumenta un 2 %.</translation>
    </message>
    <message>
        <source>Its K by the handbook: the through crack&apos;s K times Newman and Raju&apos;s effect of the shape, going over to the through crack&apos;s in the last fifth of the thickness.</source>
        <translation>Su K por el manual: el K de la grieta pasante por el efecto de la forma de Newman y Raju, que pasa al de la grieta pasante en el último quinto del espesor.</translation>
    </message>
    <message>
        <source>Where a location names neither solution, each tip takes the higher K of the two.</source>
        <translation>Donde una zona no nombra ninguna solución, cada punta toma el mayor K de las dos.</translation>
    </message>
    <message>
        <source>Centre crack of half length c: β = √sec(π c/W) (Feddersen). The net section is W − 2c.</source>
        <translation>Grieta central de semilargo c: β = √sec(π c/W) (Feddersen). La sección neta es W − 2c.</translation>
    </message>
    <message>
        <source>Through crack of length c at a hole: K = (β_t·S + β_b·Sb)·√(π c), with the bypass S and the bearing stress Sb = P/(D·t). Near an edge, β is from plane finite elements, with the pin as a frictionless cosine pressure. For two cracks, and in a wide plate, β_t is a fit to Bowie&apos;s results with Newman&apos;s width correction, or that of the elements if it is higher. The net stress is (S·W + Sb·D) over what the hole and the cracks leave of W.</source>
        <translation>Grieta pasante de largo c en un agujero: K = (β_t·S + β_b·Sb)·√(π c), con el esfuerzo de paso S y el de aplastamiento Sb = P/(D·t). Cerca de un borde, β viene de elementos finitos planos, con el pasador como una presión cosenoidal sin fricción. Para dos grietas, y en una placa ancha, β_t es un ajuste a los resultados de Bowie con la corrección de ancho de Newman, o el de los elementos si es mayor. El esfuerzo neto es (S·W + Sb·D) sobre lo que el agujero y las grietas dejan de W.</translation>
    </message>
    <message>
        <source>The type&apos;s own table: K = β·S·√(π c), with β joined by a monotone cubic.</source>
        <translation>La tabla propia del tipo: K = β·S·√(π c), con β unido por una cúbica monótona.</translation>
    </message>
    <message>
        <source>Edge crack: β = √(tan h/h)·(0.752 + 2.02x + 0.37·(1 − sin h)³)/cos h, with x = c/W and h = πx/2 (Tada).</source>
        <translation>Grieta de borde: β = √(tan h/h)·(0,752 + 2,02x + 0,37·(1 − sen h)³)/cos h, con x = c/W y h = πx/2 (Tada).</translation>
    </message>
    <message>
        <source>Edge crack: β is the polynomial of Alvarez 2020, eq. 4.</source>
        <translation>Grieta de borde: β es el polinomio de Alvarez 2020, ec. 4.</translation>
    </message>
    <message>
        <source>Lug with a round head, under an axial pin load: K = β·Sb·√(π c) for a through crack, with Sb = P/(D·t) and β from plane finite elements. Any factor for pin bending multiplies K. The net stress is Sb·D/(W − D − c).</source>
        <translation>Orejeta de cabeza redonda, bajo carga axial del pasador: K = β·Sb·√(π c) para una grieta pasante, con Sb = P/(D·t) y β de elementos finitos planos. Un factor por flexión del pasador multiplica K. El esfuerzo neto es Sb·D/(W − D − c).</translation>
    </message>
    <message>
        <source>Row of holes at a pitch p, each with two through cracks of length c: K = (β_t·S + β_b·Sb)·√(π c), with β from plane finite elements. The cracks link up when their plastic zones, (K/σ_y)²/π each, span the gap p − D − 2c. The net stress is (S·p + Sb·D) over that gap.</source>
        <translation>Fila de agujeros de paso p, cada uno con dos grietas pasantes de largo c: K = (β_t·S + β_b·Sb)·√(π c), con β de elementos finitos planos. Las grietas se unen cuando sus zonas plásticas, de (K/σ_y)²/π cada una, cubren el espacio p − D − 2c. El esfuerzo neto es (S·p + Sb·D) sobre ese espacio.</translation>
    </message>
    <message>
        <source>Surface crack: a half ellipse of half length c and depth a, with K from Newman and Raju (NASA TM-85793). Each tip grows by its own K. When a reaches the thickness, it becomes a centre crack.</source>
        <translation>Grieta superficial: media elipse de semilargo c y profundidad a, con K de Newman y Raju (NASA TM-85793). Cada punta crece con su propio K. Cuando a alcanza el espesor, pasa a ser una grieta central.</translation>
    </message>
    <message>
        <source>Two cracks of length c at an elliptical hole: K = β·S·√(π·(R + c)), with β from Godoy 2011, eqs. 6.3 to 6.8.</source>
        <translation>Dos grietas de largo c en un agujero elíptico: K = β·S·√(π·(R + c)), con β de Godoy 2011, ecs. 6.3 a 6.8.</translation>
    </message>
    <message>
        <source>Compact specimen: K is that of ASTM E647.</source>
        <translation>Probeta compacta: K es el de ASTM E647.</translation>
    </message>
    <message>
        <source>The type&apos;s own table of β(a, c) at both tips, joined by a monotone cubic along the length and by straight lines along the depth. When a reaches the thickness, the crack is through.</source>
        <translation>La tabla propia del tipo de β(a, c) en ambas puntas, unida por una cúbica monótona según el largo y por rectas según la profundidad. Cuando a alcanza el espesor, la grieta es pasante.</translation>
    </message>
    <message>
        <source>Bending adds H times the outer-fibre stress at each tip, with H from Newman and Raju or the USAF Damage Tolerant Design Handbook, §11.3. A through crack and the net section take the whole of it.</source>
        <translation>La flexión suma H veces el esfuerzo de la fibra externa en cada punta, con H de Newman y Raju o del USAF Damage Tolerant Design Handbook, §11.3. Una grieta pasante y la sección neta lo toman entero.</translation>
    </message>
    <message>
        <source>At a tip that runs along a free surface, ΔK is multiplied by 0.9 + 0.2 R² − 0.1 R⁴, with R not below 0.</source>
        <translation>En una punta que avanza por una superficie libre, ΔK se multiplica por 0,9 + 0,2 R² − 0,1 R⁴, con R no menor que 0.</translation>
    </message>
    <message>
        <source>Paris&apos;s law: da/dN = C·ΔK^m.</source>
        <translation>Ley de Paris: da/dN = C·ΔK^m.</translation>
    </message>
    <message>
        <source>Walker&apos;s law: da/dN = C·(ΔK/(1 − R)^(1−γ))^m, with R held between 0 and 0.99.</source>
        <translation>Ley de Walker: da/dN = C·(ΔK/(1 − R)^(1−γ))^m, con R entre 0 y 0,99.</translation>
    </message>
    <message>
        <source>Forman&apos;s law: da/dN = C·ΔK^m/((1 − R)·Kc − ΔK), with R = 1 − ΔK/K_max.</source>
        <translation>Ley de Forman: da/dN = C·ΔK^m/((1 − R)·Kc − ΔK), con R = 1 − ΔK/K_max.</translation>
    </message>
    <message>
        <source>Klesnil and Lukáš&apos;s law: da/dN = C·(ΔK^m − ΔK_th^m), and no growth below the threshold.</source>
        <translation>Ley de Klesnil y Lukáš: da/dN = C·(ΔK^m − ΔK_th^m), sin crecimiento bajo el umbral.</translation>
    </message>
    <message>
        <source>Paris&apos;s law with instability: da/dN = C·ΔK^m/(1 − K_max/Kc)^q.</source>
        <translation>Ley de Paris con inestabilidad: da/dN = C·ΔK^m/(1 − K_max/Kc)^q.</translation>
    </message>
    <message>
        <source>The NASGRO equation, on the full range K_max − K_min: da/dN = C·((1 − f)/(1 − R)·ΔK)^m·(1 − ΔK_th/ΔK)^p/(1 − K_max/Kc)^q. ΔK_th = ΔK0·√(c/(c + 0.0381 mm))/[(1 − f)/((1 − A0)·(1 − R))]^(1 + Cth·R), and ΔK1 = ΔK0·(1 − A0)^(1 + Cth). Its α and s are the law&apos;s own constants.</source>
        <translation>La ecuación de NASGRO, con el rango completo K_max − K_min: da/dN = C·((1 − f)/(1 − R)·ΔK)^m·(1 − ΔK_th/ΔK)^p/(1 − K_max/Kc)^q. ΔK_th = ΔK0·√(c/(c + 0,0381 mm))/[(1 − f)/((1 − A0)·(1 − R))]^(1 + Cth·R), y ΔK1 = ΔK0·(1 − A0)^(1 + Cth). Sus α y s son constantes propias de la ley.</translation>
    </message>
    <message>
        <source>The ΔJ law (Godoy 2011, §3.7.3 and §3.8.3): da/dN = C·ΔJ^m, with ΔJ = ΔK_p²/E. K_p is K at a crack of c + γ·ρ, with ρ = c·(sec(π S_max/(2 σ_y)) − 1).</source>
        <translation>La ley de ΔJ (Godoy 2011, §3.7.3 y §3.8.3): da/dN = C·ΔJ^m, con ΔJ = ΔK_p²/E. K_p es K en una grieta de c + γ·ρ, con ρ = c·(sec(π S_max/(2 σ_y)) − 1).</translation>
    </message>
    <message>
        <source>The table of da/dN is joined by straight lines on log-log axes, and continued past its ends. Between the curves of two R, log ΔK is linear in log(1 − R).</source>
        <translation>La tabla de da/dN se une con rectas en ejes log-log, y se prolonga más allá de sus extremos. Entre las curvas de dos R, log ΔK es lineal en log(1 − R).</translation>
    </message>
    <message>
        <source>Crack closure: the law is driven by ΔK from max(S_op, S_min) up to S_max. S_op is never below 0.</source>
        <translation>Cierre de grieta: la ley usa el ΔK desde max(S_op, S_min) hasta S_max. S_op nunca es menor que 0.</translation>
    </message>
    <message>
        <source>By Newman&apos;s rule, S_op = f·S_max, with the f of each cycle&apos;s own peak.</source>
        <translation>Por la regla de Newman, S_op = f·S_max, con la f del máximo de cada ciclo.</translation>
    </message>
    <message>
        <source>By Elber&apos;s rule, S_op/S_max = 0.5 + 0.1 R + 0.4 R², with R not below −0.1.</source>
        <translation>Por la regla de Elber, S_op/S_max = 0,5 + 0,1 R + 0,4 R², con R no menor que −0,1.</translation>
    </message>
    <message>
        <source>With a fixed U, S_op = S_max·(1 − U·(1 − R)), with R not below −1.</source>
        <translation>Con una U fija, S_op = S_max·(1 − U·(1 − R)), con R no menor que −1.</translation>
    </message>
    <message>
        <source>By Schijve&apos;s rule, S_op = S_max·(1 − U·(1 − R)) and U = 0.55 + 0.33 R + 0.12 R², with R not below −1.</source>
        <translation>Por la regla de Schijve, S_op = S_max·(1 − U·(1 − R)) y U = 0,55 + 0,33 R + 0,12 R², con R no menor que −1.</translation>
    </message>
    <message>
        <source>Overload memory (Bell and Wolfman): within an overload&apos;s plastic zone r = (K_max/(α σ_y))²/π, S_op goes from the overload&apos;s to the cycle&apos;s own as (Δc/r)^b.</source>
        <translation>Memoria de sobrecarga (Bell y Wolfman): dentro de la zona plástica r = (K_max/(α σ_y))²/π de una sobrecarga, S_op pasa del de la sobrecarga al del propio ciclo según (Δc/r)^b.</translation>
    </message>
    <message>
        <source>The splice: over the first tenth of a segment&apos;s cycles, S_op moves in a straight line from the last segment&apos;s to each block&apos;s own.</source>
        <translation>El empalme: en el primer décimo de los ciclos de un segmento, S_op pasa en línea recta del que tenía el segmento anterior al propio de cada bloque.</translation>
    </message>
    <message>
        <source>Plastic-zone correction: K is taken at d = c + (1 − S_op/S_max)²·ρ/4, with ρ = c·(sec(π S_max/(2 α σ_y)) − 1).</source>
        <translation>Corrección por zona plástica: K se toma en d = c + (1 − S_op/S_max)²·ρ/4, con ρ = c·(sec(π S_max/(2 α σ_y)) − 1).</translation>
    </message>
    <message>
        <source>A cycle whose plastic zone r = (K_max/(α σ_y))²/π reaches past the stored one becomes the stored overload. ΔK counts from zero stress up.</source>
        <translation>Un ciclo cuya zona plástica r = (K_max/(α σ_y))²/π sobrepasa la guardada pasa a ser la sobrecarga guardada. ΔK cuenta desde el esfuerzo cero.</translation>
    </message>
    <message>
        <source>With no load interaction and compression counted, ΔK = K_max − K_min.</source>
        <translation>Sin interacción de cargas y contando la compresión, ΔK = K_max − K_min.</translation>
    </message>
    <message>
        <source>Wheeler&apos;s retardation: within the overload&apos;s zone, the rate is multiplied by (r/zone left) to the exponent.</source>
        <translation>Retardo de Wheeler: dentro de la zona de la sobrecarga, la tasa se multiplica por (r/zona restante) elevado al exponente.</translation>
    </message>
    <message>
        <source>Willenborg&apos;s retardation: φ·(K_ol·√(zone left/r_ol) − K_max) comes off K_max and K_min. φ is 1, or (1 − K_th/K_max)/(shut-off − 1) where a shut-off ratio is given.</source>
        <translation>Retardo de Willenborg: se resta φ·(K_ol·√(zona restante/r_ol) − K_max) de K_max y de K_min. φ es 1, o (1 − K_th/K_max)/(detención − 1) si se da una razón de detención.</translation>
    </message>
    <message>
        <source>Newman&apos;s strip-yield model: rigid-plastic bars stand for the plastic zone and the wake of a centre crack of equal K, and their contact stresses give S_op.</source>
        <translation>Modelo de franja de fluencia de Newman: barras rígido-plásticas representan la zona plástica y la estela de una grieta central de igual K, y sus esfuerzos de contacto dan S_op.</translation>
    </message>
    <message>
        <source>The toughness at a thickness t is K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/σ_y)², and never above one that is stated. Where B is not given, the tested thickness fixes it.</source>
        <translation>La tenacidad con un espesor t es K1c·(1 + B·exp(−(A·t/t₀)²)), con t₀ = 2,5·(K1c/σ_y)², y nunca supera la que se indique. Si no se da B, lo fija el espesor ensayado.</translation>
    </message>
    <message>
        <source>A part-through crack is held against K1e, where that is the lower.</source>
        <translation>Una grieta no pasante se compara con K1e, si este es el menor.</translation>
    </message>
    <message>
        <source>Threshold and repeat: the crack is critical when K at either tip reaches the toughness under the check stress, or the net stress reaches the yield strength. The check stress is the limit stress, or the highest stress that is met once in the check horizon if that is more, unless the location fixes it.</source>
        <translation>Umbral y repetición: la grieta es crítica cuando K en cualquiera de sus puntas alcanza la tenacidad bajo el esfuerzo de verificación, o el esfuerzo neto alcanza el límite de fluencia. El esfuerzo de verificación es el esfuerzo límite, o el mayor que se alcanza una vez en el horizonte de verificación si este es más, salvo que la zona lo fije.</translation>
    </message>
    <message>
        <source>Stages: the crack is critical when K at either tip reaches the toughness under the check stress. That is the highest stress that is met once in the check horizon, unless the location fixes it.</source>
        <translation>Etapas: la grieta es crítica cuando K en cualquiera de sus puntas alcanza la tenacidad bajo el esfuerzo de verificación. Este es el mayor que se alcanza una vez en el horizonte de verificación, salvo que la zona lo fije.</translation>
    </message>
    <message>
        <source>Each row of a spectrum is a block of cycles, whose count stays fractional. The design curve grows the initial crack through the design usage, over and over, until it is critical. A cycle with no tension adds nothing, and none more than doubles the crack. Equivalent hours are the design hours to the same crack size.</source>
        <translation>Cada fila de un espectro es un bloque de ciclos, cuyo número queda fraccionario. La curva de diseño hace crecer la grieta inicial con el uso de diseño, una y otra vez, hasta que es crítica. Un ciclo sin tracción no suma nada, y ninguno hace más que duplicar la grieta. Las horas equivalentes son las horas de diseño hasta el mismo tamaño de grieta.</translation>
    </message>
    <message>
        <source>The mixed model (Godoy 2011, eq. 6.12) replaces the small blocks of a segment by cycles of one equivalent stress.</source>
        <translation>El modelo mixto (Godoy 2011, ec. 6.12) reemplaza los bloques pequeños de un segmento por ciclos de un esfuerzo equivalente.</translation>
    </message>
    <message>
        <source>Where the type gives a design table, that takes the place of the calculated design curve.</source>
        <translation>Donde el tipo da una tabla de diseño, esta reemplaza a la curva de diseño calculada.</translation>
    </message>
    <message>
        <source>Nucleation: the Fatemi-Socie damage of each segment is summed on its critical plane, with elastic strains.</source>
        <translation>Nucleación: el daño de Fatemi-Socie de cada segmento se suma en su plano crítico, con deformaciones elásticas.</translation>
    </message>
    <message>
        <source>Safe life: Miner&apos;s sum over the S-N curve, with S_eq = S_max·(1 − R)^w, times the scatter factor.</source>
        <translation>Vida segura: la suma de Miner sobre la curva S-N, con S_eq = S_max·(1 − R)^w, por el factor de dispersión.</translation>
    </message>
    <message>
        <source>Sparwatch has not checked the stresses, the spectra or the material against this aircraft. No test of this part stands behind the life.</source>
        <translation>Sparwatch no ha comprobado los esfuerzos, los espectros ni el material con este avión. Ningún ensayo de esta pieza respalda la vida.</translation>
    </message>
    <message>
        <source>The crack starts at its initial size and grows in air, with no corrosion, fretting or residual stress.</source>
        <translation>La grieta parte de su tamaño inicial y crece en aire, sin corrosión, rozamiento ni esfuerzos residuales.</translation>
    </message>
    <message>
        <source>The pin has no friction, clearance or interference, and K_II is left out.</source>
        <translation>El pasador no tiene fricción, holgura ni interferencia, y se omite K_II.</translation>
    </message>
    <message>
        <source>The table of β is the type&apos;s own, and Sparwatch has not checked it.</source>
        <translation>La tabla de β es propia del tipo, y Sparwatch no la ha comprobado.</translation>
    </message>
    <message>
        <source>Until then, it takes π·a·c/(4t) from the net section in place of c.</source>
        <translation>Hasta entonces, resta π·a·c/(4t) de la sección neta en lugar de c.</translation>
    </message>
    <message>
        <source>A is 1 unless it is given.</source>
        <translation>A es 1 salvo que se indique.</translation>
    </message>
    <message>
        <source>Where a shallower flaw of the same length would fail sooner than the initial crack, the design curve is that flaw&apos;s.</source>
        <translation>Si un defecto menos profundo y del mismo largo fallara antes que la grieta inicial, la curva de diseño es la de ese defecto.</translation>
    </message>
    <message>
        <source>Newman&apos;s function: f = max(R, A0 + A1·R + A2·R² + A3·R³) for R ≥ 0, and A0 + A1·max(R, −2) below. A0 = (0.825 − 0.34α + 0.05α²)·cos(πs/2)^(1/α), A1 = (0.415 − 0.071α)·s, A3 = 2·A0 + A1 − 1 and A2 = 1 − A0 − A1 − A3. Unless the law gives it as a constant, s is the peak stress on the whole section over the flow stress, which is the mean of the yield and ultimate strengths, or else the yield strength.</source>
        <translation>Función de Newman: f = max(R; A0 + A1·R + A2·R² + A3·R³) para R ≥ 0, y A0 + A1·max(R; −2) por debajo. A0 = (0,825 − 0,34α + 0,05α²)·cos(πs/2)^(1/α), A1 = (0,415 − 0,071α)·s, A3 = 2·A0 + A1 − 1 y A2 = 1 − A0 − A1 − A3. Salvo que la ley lo dé como constante, s es el esfuerzo máximo en la sección entera sobre el esfuerzo de flujo, que es la media de los límites de fluencia y de rotura, o bien el de fluencia.</translation>
    </message>
    <message>
        <source>With no load interaction, ΔK = K_max − max(K_min, 0), except in a law that takes the full range.</source>
        <translation>Sin interacción de cargas, ΔK = K_max − max(K_min, 0), salvo en una ley que toma el rango completo.</translation>
    </message>
</context>
<context>
    <name>ModelCharts</name>
    <message>
        <source>Geometry factor</source>
        <translation>Función de forma</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Tasa de crecimiento</translation>
    </message>
    <message>
        <source>Exceedances</source>
        <translation>Excedencias</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation>%1 máx.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 mín.</translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation>Curva de diseño</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de vuelo</translation>
    </message>
    <message>
        <source>%1: life %2</source>
        <translation>%1: vida %2</translation>
    </message>
    <message>
        <source>%1: inspections</source>
        <translation>%1: inspecciones</translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation>Vida usada (%)</translation>
    </message>
    <message>
        <source>%1: inspected</source>
        <translation>%1: con inspecciones</translation>
    </message>
    <message>
        <source>%1: never inspected</source>
        <translation>%1: sin inspecciones</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Check stress %1</source>
        <translation>Esfuerzo de verificación %1</translation>
    </message>
    <message>
        <source>Fracture</source>
        <translation>Fractura</translation>
    </message>
    <message>
        <source>Net-section yield</source>
        <translation>Fluencia de la sección neta</translation>
    </message>
</context>
<context>
    <name>OutlookCharts</name>
    <message>
        <source>%1, 95 % limits</source>
        <translation>%1, límites del 95 %</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de vuelo</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation>Vida usada (%)</translation>
    </message>
    <message>
        <source>End of life</source>
        <translation>Fin de vida</translation>
    </message>
    <message>
        <source>%1: inspections</source>
        <translation>%1: inspecciones</translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation>Probabilidad de falla</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Acumulada</translation>
    </message>
    <message>
        <source>In one flight</source>
        <translation>En un vuelo</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>Límite %1</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamaño crítico</translation>
    </message>
</context>
<context>
    <name>PartCharts</name>
    <message>
        <source>Times passed in a flight hour</source>
        <translation>Excedencias por hora de vuelo</translation>
    </message>
    <message>
        <source>Times passed in a flight</source>
        <translation>Excedencias por vuelo</translation>
    </message>
    <message>
        <source>Times passed in a landing</source>
        <translation>Excedencias por aterrizaje</translation>
    </message>
</context>
<context>
    <name>PartForms</name>
    <message>
        <source>Spectra that it meets</source>
        <translation>Espectros que experimenta</translation>
    </message>
    <message>
        <source>The flying that the design curve repeats, in order. Leave the hours empty to drop a line.</source>
        <translation>Los vuelos que repite la curva de diseño, en orden. Deje las horas vacías para quitar una línea.</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de misión</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>Detectable sizes, where a location gives none of its own:</source>
        <translation>Tamaños detectables, donde una zona no da los suyos:</translation>
    </message>
    <message>
        <source>Keep its baseline</source>
        <translation>Conservar su línea base</translation>
    </message>
</context>
<context>
    <name>PdfDocument</name>
    <message>
        <source>Sparwatch %1, %2 %3</source>
        <translation>Sparwatch %1, %2 %3</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Elaborado por</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Aprobado por</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>ProgrammeTables</name>
    <message>
        <source>the toughness</source>
        <translation>la resistencia a la fractura</translation>
    </message>
    <message>
        <source>net-section yield</source>
        <translation>la fluencia de la sección neta</translation>
    </message>
    <message>
        <source>the geometry&apos;s limit</source>
        <translation>el límite de la geometría</translation>
    </message>
    <message>
        <source>the table&apos;s last row</source>
        <translation>la última fila de la tabla</translation>
    </message>
    <message>
        <source>the start of a crack</source>
        <translation>el inicio de una grieta</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Life ends at</source>
        <translation>La vida termina en</translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation>Esfuerzo de verif.</translation>
    </message>
    <message>
        <source>Inspections, then final size</source>
        <translation>Inspecciones y tamaño final</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a las %2</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>decreciente</translation>
    </message>
    <message>
        <source>earns nothing</source>
        <translation>no da crédito</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>habitual</translation>
    </message>
    <message>
        <source>other</source>
        <translation>otro</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamaño crítico</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>Lo fija</translation>
    </message>
    <message>
        <source>Life (h)</source>
        <translation>Vida (h)</translation>
    </message>
    <message>
        <source>Threshold (h)</source>
        <translation>Umbral (h)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Finds</source>
        <translation>Detecta</translation>
    </message>
    <message>
        <source>Interval (h)</source>
        <translation>Intervalo (h)</translation>
    </message>
    <message>
        <source>The design hours from the initial crack to the critical size.</source>
        <translation>Las horas de diseño desde la grieta inicial hasta el tamaño crítico.</translation>
    </message>
    <message>
        <source>The first inspection of a new part.</source>
        <translation>La primera inspección de una pieza nueva.</translation>
    </message>
    <message>
        <source>The detectable size: the largest crack that the method may miss.</source>
        <translation>El tamaño detectable: la mayor grieta que el método puede pasar por alto.</translation>
    </message>
    <message>
        <source>What a clean inspection by this method earns.</source>
        <translation>Lo que da una inspección sin hallazgos con este método.</translation>
    </message>
    <message>
        <source>The stages programme leaves no margin in its last stage, and does not hold the part against limit load or net-section yield.</source>
        <translation>El programa por etapas no deja margen en su última etapa, y no verifica la pieza a carga límite ni a fluencia de la sección neta.</translation>
    </message>
    <message>
        <source>Threshold and repeat: a clean inspection cuts the assumed crack to what its method may miss.</source>
        <translation>Umbral y repetición: una inspección sin hallazgos recorta la grieta supuesta a lo que su método puede pasar por alto.</translation>
    </message>
    <message>
        <source>The service life is %1.</source>
        <translation>La vida de servicio es de %1.</translation>
    </message>
    <message>
        <source>A known crack may fly, at shorter intervals.</source>
        <translation>Se puede volar con una grieta conocida, a intervalos más cortos.</translation>
    </message>
    <message>
        <source>A known crack must be repaired, or released by an engineer.</source>
        <translation>Una grieta conocida debe repararse, o ser autorizada por un ingeniero.</translation>
    </message>
    <message>
        <source>Its hours are equivalent hours: gentle flying stretches them, and hard flying shortens them.</source>
        <translation>Sus horas son horas equivalentes: el vuelo suave las alarga y el severo las acorta.</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Resist. a la fractura</translation>
    </message>
    <message>
        <source>The threshold lies past the service life, so this is never inspected: %1.</source>
        <translation>El umbral queda después de la vida de servicio, así que esto nunca se inspecciona: %1.</translation>
    </message>
    <message>
        <source>The hours of the %1 include a factor of %2 on its growth, from the review %3.</source>
        <translation>Las horas de %1 incluyen un factor de %2 sobre su crecimiento, de la revisión %3.</translation>
    </message>
    <message>
        <source>link-up</source>
        <translation>la unión de las grietas</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>ReasonWording</name>
    <message>
        <source>Before it flies, these need an inspection that earns credit: %1.</source>
        <translation>Antes de volar, estas zonas necesitan una inspección que dé crédito: %1.</translation>
    </message>
    <message>
        <source>A crack of %1 was found at the %2 (%3).</source>
        <translation>Se halló una grieta de %1 en la zona “%2” (%3).</translation>
    </message>
    <message>
        <source>It must be repaired, or released by an engineer, before the aircraft flies.</source>
        <translation>Debe repararse, o ser autorizada por un ingeniero, antes de que el avión vuele.</translation>
    </message>
    <message>
        <source>It is too near its critical size to fly, or past it.</source>
        <translation>Está demasiado cerca de su tamaño crítico para volar, o lo ha pasado.</translation>
    </message>
    <message>
        <source>That ends its life.</source>
        <translation>Eso termina su vida.</translation>
    </message>
    <message>
        <source>Repair it or replace the part.</source>
        <translation>Repárela o reemplace la pieza.</translation>
    </message>
    <message>
        <source>The last release does not cover it.</source>
        <translation>La última autorización no la cubre.</translation>
    </message>
    <message>
        <source>Its release ran out at %1.</source>
        <translation>Su autorización venció a las %1.</translation>
    </message>
    <message>
        <source>It is inspected at shorter intervals until it is repaired.</source>
        <translation>Se inspecciona a intervalos más cortos hasta que se repare.</translation>
    </message>
    <message>
        <source>Released by %1 (%2) up to %3, or until it is repaired.</source>
        <translation>Autorizada por %1 (%2) hasta las %3, o hasta que se repare.</translation>
    </message>
    <message>
        <source>Released by %1 (%2) until it is repaired.</source>
        <translation>Autorizada por %1 (%2) hasta que se repare.</translation>
    </message>
    <message>
        <source>It stays on the ground until that is lifted.</source>
        <translation>Queda en tierra hasta que se levante la inmovilización.</translation>
    </message>
    <message>
        <source>A mission took K at the %1 past the toughness (%2). Inspect it before the next flight.</source>
        <translation>Una misión llevó K en la zona “%1” más allá de la resistencia a la fractura (%2). Inspecciónela antes del próximo vuelo.</translation>
    </message>
    <message>
        <source>The calculated crack at the %1 is too large for the loads (%2). Inspect it before the next flight.</source>
        <translation>La grieta calculada en la zona “%1” es demasiado grande para las cargas (%2). Inspecciónela antes del próximo vuelo.</translation>
    </message>
    <message>
        <source>The life of the %1 ended at %2. Repair it or retire the aircraft.</source>
        <translation>La vida de la zona “%1” terminó a las %2. Repare la zona o retire el avión.</translation>
    </message>
    <message>
        <source>The crack has passed the geometry&apos;s range, so its true size is not known.</source>
        <translation>La grieta sobrepasó el rango de la geometría, así que se desconoce su tamaño real.</translation>
    </message>
    <message>
        <source>The service life of the %1 ended at %2. Replace the part or retire the aircraft.</source>
        <translation>La vida de servicio de la zona “%1” terminó a las %2. Reemplace la pieza o retire el avión.</translation>
    </message>
    <message>
        <source>The %1 fell due for inspection at %2. It needs one that earns credit before it flies.</source>
        <translation>La inspección de la zona “%1” venció a las %2. Necesita una que dé crédito antes de volar.</translation>
    </message>
    <message>
        <source>The %1 is due for inspection at %2.</source>
        <translation>La inspección de la zona “%1” vence a las %2.</translation>
    </message>
    <message>
        <source>The %1 may fly only up to %2, unless it is repaired or replaced.</source>
        <translation>La zona “%1” solo puede volar hasta las %2, salvo que se repare o reemplace.</translation>
    </message>
    <message>
        <source>Planned missions that no longer pass: %1.</source>
        <translation>Misiones planificadas que ya no cumplen: %1.</translation>
    </message>
    <message>
        <source>A recording was clipped (%1), so it may hide an over-g. Ask the pilot; this stands until the next inspection.</source>
        <translation>Una grabación estaba saturada (%1), así que puede ocultar un exceso de g. Consulte al piloto; este aviso sigue hasta la próxima inspección.</translation>
    </message>
    <message>
        <source>The usual method earns nothing here, so only another one will do: %1.</source>
        <translation>El método habitual no da crédito aquí, así que solo sirve otro: %1.</translation>
    </message>
    <message>
        <source>With plasticity, the reserve factor of the %1 is %2, which is below 1.</source>
        <translation>Con plasticidad, el factor de reserva de la zona “%1” es %2, menor que 1.</translation>
    </message>
    <message>
        <source>Past its safe life, and so relying on the inspections: %1.</source>
        <translation>Zonas que superaron su vida segura y, por tanto, dependen de las inspecciones: %1.</translation>
    </message>
    <message>
        <source>The type gives no method with a detectable size, so an inspection is taken at its word: %1. Add them in the Library.</source>
        <translation>El tipo no da un método con tamaño detectable, así que toda inspección se da por buena: %1. Agréguelos en la Biblioteca.</translation>
    </message>
    <message>
        <source>The aircraft is retired.</source>
        <translation>El avión está retirado.</translation>
    </message>
    <message>
        <source>Crack of %1, %2</source>
        <translation>Grieta de %1, %2</translation>
    </message>
    <message>
        <source>%1 of %2 g</source>
        <translation>%1 de %2 g</translation>
    </message>
    <message>
        <source>Grounded</source>
        <translation>Inmovilizado</translation>
    </message>
    <message>
        <source>Grounded: %1</source>
        <translation>Inmovilizado: %1</translation>
    </message>
    <message>
        <source>Over-g</source>
        <translation>Exceso de g</translation>
    </message>
    <message>
        <source>Hard landing</source>
        <translation>Aterrizaje duro</translation>
    </message>
    <message>
        <source>Overstressed, %1</source>
        <translation>Sobreesfuerzo, %1</translation>
    </message>
    <message>
        <source>Life ended, %1</source>
        <translation>Vida terminada, %1</translation>
    </message>
    <message>
        <source>Inspection, %1</source>
        <translation>Inspección, %1</translation>
    </message>
    <message>
        <source>End of life, %1</source>
        <translation>Fin de vida, %1</translation>
    </message>
    <message>
        <source>Clipped recording</source>
        <translation>Grabación saturada</translation>
    </message>
    <message>
        <source>The calculation reaches a limit sooner than the manufacturer&apos;s table, which gives the due hour. Go by the forecast: %1.</source>
        <translation>El cálculo alcanza un límite antes que la tabla del fabricante, que es la que da el vencimiento. Guíese por el pronóstico: %1.</translation>
    </message>
    <message>
        <source>Due sooner: see the forecast</source>
        <translation>Vence antes: vea el pronóstico</translation>
    </message>
    <message>
        <source>The calculated crack at the %1 grew faster than its limit twice running, so it fell due for inspection at %2.</source>
        <translation>La grieta calculada de la zona “%1” creció más rápido que su límite dos veces seguidas, por lo que su inspección venció a las %2.</translation>
    </message>
    <message>
        <source>Fast growth, %1</source>
        <translation>Crecimiento rápido, %1</translation>
    </message>
    <message>
        <source>The type&apos;s tables of stresses were written for another stress at 1 g, so these due hours are in doubt: %1. Settle them in the Library.</source>
        <translation>Las tablas de esfuerzos del tipo se escribieron para otro esfuerzo a 1 g, así que estos vencimientos son dudosos: %1. Resuélvalo en la Biblioteca.</translation>
    </message>
    <message>
        <source>Repair soon, %1</source>
        <translation>Reparar pronto, %1</translation>
    </message>
    <message>
        <source>The type&apos;s stresses are in doubt</source>
        <translation>Los esfuerzos del tipo son dudosos</translation>
    </message>
    <message>
        <source>Plans refused: %1</source>
        <translation>Planes rechazados: %1</translation>
    </message>
    <message>
        <source>Work at the %1</source>
        <translation>El trabajo en la zona “%1”</translation>
    </message>
    <message>
        <source>Sign-off of %1</source>
        <translation>El cumplimiento de %1</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sin fecha</translation>
    </message>
    <message>
        <source>%1 counts at %2, ahead of flying that may have come first. Give its airframe hours to settle that.</source>
        <translation>%1 cuenta a las %2, antes de vuelos que pudieron ser anteriores. Indique sus horas de la célula para aclararlo.</translation>
    </message>
    <message>
        <source>%1 may be from before the aircraft joined, so it counts ahead of all those hours. Give its airframe hours to settle that.</source>
        <translation>%1 puede ser anterior a la incorporación del avión, así que cuenta antes de todas esas horas. Indique sus horas de la célula para aclararlo.</translation>
    </message>
    <message>
        <source>%1 may have been done before or after the part was changed, so it credits neither part. Give both a time to settle that.</source>
        <translation>%1 pudo hacerse antes o después del cambio de pieza, así que no da crédito a ninguna de las dos. Indique la hora de ambos para aclararlo.</translation>
    </message>
    <message>
        <source>Work on record may have come after what was reported at %1, but nothing shows that. If it did, give both a time, or correct that work and tick what it answers.</source>
        <translation>Un trabajo registrado pudo ser posterior a lo informado en %1, pero nada lo muestra. Si lo fue, indique la hora de ambos, o corrija ese trabajo y marque a qué responde.</translation>
    </message>
    <message>
        <source>An entry (%1) has fewer hours than the record has by its date. It counts at the lower. Correct it, or confirm its hours.</source>
        <translation>Una entrada (%1) tiene menos horas que el historial a esa fecha. Cuenta a las más bajas. Corríjala, o confirme sus horas.</translation>
    </message>
    <message>
        <source>An entry (%1) has more hours than can have been flown by its date. They count as flown, but earn no credit. Correct it, or confirm its hours.</source>
        <translation>Una entrada (%1) tiene más horas de las que se pudieron volar hasta su fecha. Cuentan como voladas, pero no dan crédito. Corríjala, o confirme sus horas.</translation>
    </message>
    <message>
        <source>Work that is dated %1 counts from that day.</source>
        <translation>El trabajo con fecha %1 cuenta desde ese día.</translation>
    </message>
    <message>
        <source>%1 unlogged</source>
        <translation>%1 sin registrar</translation>
    </message>
    <message>
        <source>Hours in doubt</source>
        <translation>Horas en duda</translation>
    </message>
    <message>
        <source>Order in doubt</source>
        <translation>Orden en duda</translation>
    </message>
    <message>
        <source>The life of the %1 ended at %2. Replace the part or retire the aircraft.</source>
        <translation>La vida de la zona “%1” terminó a las %2. Reemplace la pieza o retire el avión.</translation>
    </message>
    <message>
        <source>Since %1 it has probably flown about %2, which passes a limit: %3.</source>
        <translation>Desde el %1 probablemente voló unas %2, lo que supera un límite: %3.</translation>
    </message>
    <message>
        <source>Plans for about %1 have passed their day, and that passes a limit: %2.</source>
        <translation>Ya pasó el día de planes por unas %1, y eso supera un límite: %2.</translation>
    </message>
    <message>
        <source>Import its sheets, read its meter, or record that nothing was flown.</source>
        <translation>Importe sus planillas, lea su horómetro o registre que no se voló.</translation>
    </message>
    <message>
        <source>The hours are those of %1 (%2).</source>
        <translation>Las horas son las del %1 (%2).</translation>
    </message>
    <message>
        <source>The hours are those of %1.</source>
        <translation>Las horas son las del %1.</translation>
    </message>
    <message>
        <source>Its meter or its stated hours show %1 that no sortie explains. They count as flown until those sorties are entered.</source>
        <translation>Su horómetro o las horas indicadas muestran %1 que ningún vuelo explica. Cuentan como voladas hasta que se registren esos vuelos.</translation>
    </message>
    <message>
        <source>A meter reading (%1) does not follow on from those before it, and proves no hours. If the meter was replaced, record that; otherwise correct the reading.</source>
        <translation>Una lectura del horómetro (%1) no sigue a las anteriores y no prueba horas. Si se reemplazó el horómetro, regístrelo; si no, corrija la lectura.</translation>
    </message>
    <message>
        <source>The meter (%1) reads far more than can have been flown since the reading before. If it was replaced, record that; otherwise correct the entry&apos;s date or readings.</source>
        <translation>El horómetro (%1) marca mucho más de lo que pudo volarse desde la lectura anterior. Si se reemplazó, regístrelo; si no, corrija la fecha o las lecturas de la entrada.</translation>
    </message>
    <message>
        <source>No hours since %1</source>
        <translation>Sin horas desde el %1</translation>
    </message>
    <message>
        <source>No hours yet</source>
        <translation>Aún sin horas</translation>
    </message>
    <message>
        <source>Meter in doubt</source>
        <translation>Horómetro en duda</translation>
    </message>
    <message>
        <source>It must not fly until the sign-off of an inspection answers this.</source>
        <translation>No debe volar hasta que el cumplimiento de una inspección responda a esto.</translation>
    </message>
    <message>
        <source>The fitting of %1</source>
        <translation>La instalación de %1</translation>
    </message>
    <message>
        <source>By the advisory analysis, the %1 passed a limit at %2. That does not stop the aircraft.</source>
        <translation>Según el análisis orientativo, %1 pasó un límite a las %2. Eso no detiene la aeronave.</translation>
    </message>
    <message>
        <source>Advisory: %1</source>
        <translation>Orientativo: %1</translation>
    </message>
    <message>
        <source>A crack of %1 at the %2 of %3 (%4) beat its prediction. That location is under review until an engineer closes it, which does not stop this aircraft.</source>
        <translation>Una grieta de %1 en %2 de %3 (%4) superó su predicción. Esa zona está en revisión hasta que un ingeniero la cierre, lo que no detiene este avión.</translation>
    </message>
    <message>
        <source>The review %1 calls for a one-off inspection of the %2 by %3.</source>
        <translation>La revisión %1 exige una inspección única de %2 antes de %3.</translation>
    </message>
    <message>
        <source>The threshold lies past the service life, so this is never inspected: %1.</source>
        <translation>El umbral queda después de la vida de servicio, así que esto nunca se inspecciona: %1.</translation>
    </message>
    <message>
        <source>Review, %1</source>
        <translation>Revisión, %1</translation>
    </message>
    <message>
        <source>One-off inspection, %1</source>
        <translation>Inspección única, %1</translation>
    </message>
    <message>
        <source>Repair not described, %1</source>
        <translation>Reparación sin describir, %1</translation>
    </message>
    <message>
        <source>%1 That flying (%2) takes the harsher of its counts and the assumed loads. Check the figures, and the meter.</source>
        <translation>%1 Ese vuelo (%2) toma lo más severo entre sus conteos y las cargas supuestas. Revise las cifras, y el medidor.</translation>
    </message>
    <message>
        <source>Fatigue meter in doubt</source>
        <translation>Medidor de fatiga en duda</translation>
    </message>
    <message>
        <source>Loads measured: %1, of which %2 earned credit.</source>
        <translation>Cargas medidas: %1, de las que %2 ganaron crédito.</translation>
    </message>
    <message>
        <source>The repair of the %1 (%2) is not described, so until an engineer describes it, it earns at most a repeat interval, and no more than the least ream would.</source>
        <translation>La reparación de %1 (%2) no está descrita, así que, hasta que un ingeniero la describa, gana como mucho un intervalo de repetición, y no más que el escariado mínimo.</translation>
    </message>
</context>
<context>
    <name>RecordDialogs</name>
    <message>
        <source>Fleet files (*.sparwatch)</source>
        <translation>Archivos de flota (*.sparwatch)</translation>
    </message>
    <message>
        <source>Fleet exports (*.json)</source>
        <translation>Exportaciones de flota (*.json)</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Registro de auditoría</translation>
    </message>
    <message>
        <source>Checking the record…</source>
        <translation>Verificando el historial…</translation>
    </message>
    <message>
        <source>from the foot of any of its pages</source>
        <translation>del pie de cualquiera de sus páginas</translation>
    </message>
    <message>
        <source>&amp;Hash on a report</source>
        <translation>&amp;Hash de un informe</translation>
    </message>
    <message>
        <source>Check of the record</source>
        <translation>Verificación del historial</translation>
    </message>
    <message>
        <source>Back up the fleet</source>
        <translation>Respaldar la flota</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Respaldando…</translation>
    </message>
    <message>
        <source>Export the whole fleet</source>
        <translation>Exportar toda la flota</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>Restaurar %1</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Respaldos</translation>
    </message>
    <message>
        <source>There are no automatic backups beside this file yet.</source>
        <translation>Aún no hay respaldos automáticos junto a este archivo.</translation>
    </message>
    <message>
        <source>The backup to restore</source>
        <translation>El respaldo por restaurar</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>Otro archivo…</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Restaurando…</translation>
    </message>
    <message>
        <source>What the upgrade changed</source>
        <translation>Qué cambió con la actualización</translation>
    </message>
    <message>
        <source>The fleet goes back to the backup, for everyone. Any later finding, grounding or flying leaves the record with it. The present file is kept among the backups.</source>
        <translation>La flota vuelve al respaldo, para todos. Todo hallazgo, inmovilización o vuelo posterior sale del registro. El archivo actual se conserva entre los respaldos.</translation>
    </message>
    <message>
        <source>Restore this backup?</source>
        <translation>¿Restaurar esta copia de seguridad?</translation>
    </message>
    <message>
        <source>Reading the audit trail…</source>
        <translation>Leyendo el registro de auditoría…</translation>
    </message>
</context>
<context>
    <name>RecordWording</name>
    <message>
        <source>Undo: %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>Hash</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Revisión %1</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>De</translation>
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
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>%1, entry %2</source>
        <translation>%1, entrada %2</translation>
    </message>
    <message>
        <source>Removed aircraft</source>
        <translation>Avión eliminado</translation>
    </message>
    <message>
        <source>The record is sound</source>
        <translation>El historial está íntegro</translation>
    </message>
    <message>
        <source>The record is not sound</source>
        <translation>El historial no está íntegro</translation>
    </message>
    <message>
        <source>The database and the hash chain are whole, the audit trail adds up to the record, and a replay gives the stored states. Aircraft: %1. Entries: %2.</source>
        <translation>La base de datos y la cadena de hashes están íntegras, el registro de auditoría cuadra con el historial y al recalcular se obtienen los estados guardados. Aviones: %1. Entradas: %2.</translation>
    </message>
    <message>
        <source>Further faults: %1.</source>
        <translation>Otros problemas: %1.</translation>
    </message>
    <message>
        <source>Do not rely on this file. Restore a backup that passes its check.</source>
        <translation>No confíe en este archivo. Restaure un respaldo que pase la verificación.</translation>
    </message>
    <message>
        <source>The audit trail is empty.</source>
        <translation>El registro de auditoría está vacío.</translation>
    </message>
    <message>
        <source>Audit trail row %1, hash %2</source>
        <translation>Fila %1 de auditoría, hash %2</translation>
    </message>
    <message>
        <source>That is the hash of row %1, of %2. Changes since then: %3.</source>
        <translation>Es el hash de la fila %1, del %2. Cambios desde entonces: %3.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Before a format upgrade</source>
        <translation>Antes de actualizar el formato</translation>
    </message>
    <message>
        <source>Replaced by a restore</source>
        <translation>Reemplazado al restaurar</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Creado</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Last audit row</source>
        <translation>Última fila de auditoría</translation>
    </message>
    <message>
        <source>Restored from %1.</source>
        <translation>Restaurado desde %1.</translation>
    </message>
    <message>
        <source>The file that it replaced is kept as %1.</source>
        <translation>El archivo reemplazado se conserva como %1.</translation>
    </message>
    <message>
        <source>The record behind this report fails its check. Do not rely on the report, or sign it.</source>
        <translation>El historial de este informe no pasa la verificación. No confíe en el informe ni lo firme.</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Serial number of %1</source>
        <translation>Número de serie de %1</translation>
    </message>
    <message>
        <source>The fleet has moved to %1.</source>
        <translation>La flota se trasladó a %1.</translation>
    </message>
    <message>
        <source>Sparwatch makes no automatic backups of a server.</source>
        <translation>Sparwatch no hace respaldos automáticos de un servidor.</translation>
    </message>
    <message>
        <source>That step was taken by %1, and not by you: %2.</source>
        <translation>Ese paso lo dio %1, y no usted: %2.</translation>
    </message>
    <message>
        <source>%1 was added: %2</source>
        <translation>Se agregó %1: %2</translation>
    </message>
    <message>
        <source>%1 was removed: %2</source>
        <translation>Se quitó %1: %2</translation>
    </message>
    <message>
        <source>Further changes: %1.</source>
        <translation>Otros cambios: %1.</translation>
    </message>
    <message>
        <source>%1 (correction)</source>
        <translation>%1 (corrección)</translation>
    </message>
    <message>
        <source>%1 (removal)</source>
        <translation>%1 (eliminación)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 stays “%2”.</source>
        <translation>%1 sigue en “%2”.</translation>
    </message>
    <message>
        <source>%1 goes from “%2” to “%3”.</source>
        <translation>%1 pasa de “%2” a “%3”.</translation>
    </message>
    <message>
        <source>This no longer stands: %1.</source>
        <translation>Esto deja de estar vigente: %1.</translation>
    </message>
    <message>
        <source>inspects %1</source>
        <translation>inspecciona %1</translation>
    </message>
    <message>
        <source>also signs %1</source>
        <translation>también firma %1</translation>
    </message>
    <message>
        <source>does not apply to %1: %2</source>
        <translation>no se aplica a %1: %2</translation>
    </message>
    <message>
        <source>landings: %1</source>
        <translation>aterrizajes: %1</translation>
    </message>
    <message>
        <source>overhauled on %1</source>
        <translation>revisión general el %1</translation>
    </message>
    <message>
        <source>Every %1</source>
        <translation>Cada %1</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>%1 (planned)</source>
        <translation>%1 (planificado)</translation>
    </message>
</context>
<context>
    <name>RecordingCharts</name>
    <message>
        <source>As logged</source>
        <translation>Sin filtrar</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Filtrado</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Factor de carga</translation>
    </message>
    <message>
        <source>Load factor (g)</source>
        <translation>Factor de carga (g)</translation>
    </message>
    <message>
        <source>Limit %1 g</source>
        <translation>Límite %1 g</translation>
    </message>
    <message>
        <source>Minutes from take-off</source>
        <translation>Minutos desde el despegue</translation>
    </message>
    <message>
        <source>Peaks and valleys, in order</source>
        <translation>Picos y valles, en orden</translation>
    </message>
    <message>
        <source>Power spectral density</source>
        <translation>Densidad espectral de potencia</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>PSD (g²/Hz)</source>
        <translation>PSD (g²/Hz)</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>Times passed in a flight hour</source>
        <translation>Excedencias por hora de vuelo</translation>
    </message>
    <message>
        <source>The largest peaks and valleys, in order</source>
        <translation>Los mayores picos y valles, en orden</translation>
    </message>
    <message>
        <source>Exceedances, %1</source>
        <translation>Excedencias, %1</translation>
    </message>
    <message>
        <source>Baseline in force</source>
        <translation>Línea base vigente</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Contado</translation>
    </message>
</context>
<context>
    <name>RepairForm</name>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Zona</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Ingeniero</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>S&amp;cheme</source>
        <translation>Es&amp;quema</translation>
    </message>
    <message>
        <source>The programme before and after</source>
        <translation>El programa antes y después</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>The crack starts again, so the part is taken as inspected and found sound. Its service life runs on.</source>
        <translation>La grieta empieza de nuevo, así que la pieza se da por inspeccionada y sana. Su vida de servicio sigue corriendo.</translation>
    </message>
    <message>
        <source>With no ream and no initial crack stated, the known crack of %1 stays.</source>
        <translation>Sin escariado ni grieta inicial indicada, la grieta conocida de %1 permanece.</translation>
    </message>
    <message>
        <source>With no ream and no initial crack stated, the assumed crack goes on from its present size.</source>
        <translation>Sin escariado ni grieta inicial indicada, la grieta supuesta sigue desde su tamaño actual.</translation>
    </message>
    <message>
        <source>With the date or the hours of the repair that is on record (%1), this describes that one.</source>
        <translation>Con la fecha o las horas de la reparación registrada (%1), esto describe esa misma.</translation>
    </message>
    <message>
        <source>Save as stated</source>
        <translation>Guardar tal cual</translation>
    </message>
    <message>
        <source>As it is now: %1</source>
        <translation>Tal como está ahora: %1</translation>
    </message>
</context>
<context>
    <name>RepairWording</name>
    <message>
        <source>%1 deep</source>
        <translation>%1 de profundidad</translation>
    </message>
    <message>
        <source>hole %1</source>
        <translation>agujero %1</translation>
    </message>
    <message>
        <source>It beats the prediction, which was %1.</source>
        <translation>Supera la predicción, que era de %1.</translation>
    </message>
    <message>
        <source>It has grown %1 times as fast as calculated, and its limits now count on that pace.</source>
        <translation>Ha crecido %1 veces más rápido de lo calculado, y sus límites cuentan ahora con ese ritmo.</translation>
    </message>
    <message>
        <source>The crack beats its prediction. That may be a large flaw, or fast growth. If it has all been growth, it is due again within %1, and not %2.</source>
        <translation>La grieta supera su predicción. Puede ser un defecto grande, o un crecimiento rápido. Si todo ha sido crecimiento, vuelve a vencer en %1, y no en %2.</translation>
    </message>
    <message>
        <source>At that pace it could not fly.</source>
        <translation>A ese ritmo no podría volar.</translation>
    </message>
    <message>
        <source>Usual method: %1</source>
        <translation>Método habitual: %1</translation>
    </message>
    <message>
        <source>%1 finds %2</source>
        <translation>%1 detecta %2</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamaño crítico</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>decreciente</translation>
    </message>
    <message>
        <source>earns nothing</source>
        <translation>no da crédito</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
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
        <source>Part that differs from its drawing</source>
        <translation>Pieza que difiere de su plano</translation>
    </message>
    <message>
        <source>The %1 has a known crack. It was measured at %2, and is now calculated at %3; its critical size is %4.</source>
        <translation>Hay una grieta conocida en %1. Se midió en %2, y ahora se calcula en %3; su tamaño crítico es %4.</translation>
    </message>
    <message>
        <source>The %1 differs from its drawing: %2.</source>
        <translation>%1 difiere de su plano: %2.</translation>
    </message>
</context>
<context>
    <name>ReportExport</name>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando el informe…</translation>
    </message>
    <message>
        <source>Appendix: history</source>
        <translation>Anexo: historial</translation>
    </message>
    <message>
        <source>Appendix: inputs</source>
        <translation>Anexo: datos de entrada</translation>
    </message>
    <message>
        <source>%1 work card</source>
        <translation>%1 ficha de trabajo</translation>
    </message>
    <message>
        <source>%1 work pack</source>
        <translation>%1 paquete de trabajo</translation>
    </message>
</context>
<context>
    <name>ReviewChart</name>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Clean: under this size</source>
        <translation>Sin hallazgos: bajo este tamaño</translation>
    </message>
    <message>
        <source>Each part now (median)</source>
        <translation>Cada pieza hoy (mediana)</translation>
    </message>
    <message>
        <source>Equivalent hours since the part was new or repaired</source>
        <translation>Horas equivalentes desde que la pieza era nueva o se reparó</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Before the evidence, 5–95 %</source>
        <translation>Antes de la evidencia, 5–95 %</translation>
    </message>
    <message>
        <source>After the evidence, 5–95 %</source>
        <translation>Tras la evidencia, 5–95 %</translation>
    </message>
    <message>
        <source>Median after</source>
        <translation>Mediana posterior</translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation>Tamaño crítico %1</translation>
    </message>
</context>
<context>
    <name>ReviewReport</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>With E(a) the design hours to the size a, a part with the flaw a₀ and the rate factor r has the crack E⁻¹(E(a₀) + r·t) after t equivalent hours. From part to part, ln a₀ is normal about μ and ln r about ρ. The review estimates the fleet&apos;s median flaw exp(μ) and its rate factor exp(ρ).</source>
        <translation>Siendo E(a) las horas de diseño hasta el tamaño a, una pieza con el defecto a₀ y el factor de velocidad r tiene la grieta E⁻¹(E(a₀) + r·t) tras t horas equivalentes. De pieza a pieza, ln a₀ es normal en torno a μ y ln r en torno a ρ. La revisión estima el defecto mediano de la flota, exp(μ), y su factor de velocidad, exp(ρ).</translation>
    </message>
    <message>
        <source>A clean inspection before any finding has the likelihood 1 − POD(a), where POD(a) = Φ(ln(a/a₅₀)/σ). A measurement has the normal density of ln(measured/a), and the first also POD(a). The likelihoods are integrated on a grid, so nothing is random.</source>
        <translation>Una inspección sin hallazgos, anterior a cualquier hallazgo, tiene la verosimilitud 1 − POD(a), con POD(a) = Φ(ln(a/a₅₀)/σ). Una medición tiene la densidad normal de ln(medido/a), y la primera además POD(a). Las verosimilitudes se integran en una malla, así que nada es aleatorio.</translation>
    </message>
    <message>
        <source>A one-off inspection is proposed where a part&apos;s hours come before its programme&apos;s, and the rate factor where its median is over 1. A review defers nothing: the highest factor and the earliest inspection stand. The factor holds for the whole life of each part, so it can make an inspection due at once.</source>
        <translation>Se propone una inspección única cuando las horas de una pieza llegan antes que las de su programa, y el factor de velocidad cuando su mediana supera 1. Una revisión no aplaza nada: rigen el factor más alto y la inspección más temprana. El factor vale para toda la vida de cada pieza, así que puede hacer vencer una inspección de inmediato.</translation>
    </message>
    <message>
        <source>Fleet review: %1</source>
        <translation>Revisión de la flota: %1</translation>
    </message>
    <message>
        <source>Approved: %1</source>
        <translation>Aprobada: %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>The order in which to open them</source>
        <translation>El orden en que abrirlos</translation>
    </message>
    <message>
        <source>What the approval changes</source>
        <translation>Qué cambia la aprobación</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Evidencia</translation>
    </message>
    <message>
        <source>Earlier reviews</source>
        <translation>Revisiones anteriores</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Supuestos</translation>
    </message>
</context>
<context>
    <name>ReviewWording</name>
    <message>
        <source>The review is open</source>
        <translation>La revisión está abierta</translation>
    </message>
    <message>
        <source>No review is open</source>
        <translation>No hay revisión abierta</translation>
    </message>
    <message>
        <source>Closed by %1</source>
        <translation>Cerrada por %1</translation>
    </message>
    <message>
        <source>By the evidence, the fleet&apos;s median flaw is %1 (%2 to %3), and its cracks grow %4 times as fast as designed (%5 to %6). The bounds are at 5 and 95 %.</source>
        <translation>Según la evidencia, el defecto mediano de la flota es %1 (de %2 a %3), y sus grietas crecen a %4 veces la velocidad de diseño (de %5 a %6). Los límites son del 5 y el 95 %.</translation>
    </message>
    <message>
        <source>One-off inspections proposed: %1.</source>
        <translation>Inspecciones únicas propuestas: %1.</translation>
    </message>
    <message>
        <source>A factor of %1 is proposed on the growth of every crack there.</source>
        <translation>Se propone un factor de %1 sobre el crecimiento de toda grieta allí.</translation>
    </message>
    <message>
        <source>Nothing is proposed.</source>
        <translation>No se propone nada.</translation>
    </message>
    <message>
        <source>The approved factor of %1 stands.</source>
        <translation>Sigue vigente el factor aprobado de %1.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Part&apos;s hours</source>
        <translation>Horas de la pieza</translation>
    </message>
    <message>
        <source>Chance of a finding</source>
        <translation>Probabilidad de hallazgo</translation>
    </message>
    <message>
        <source>Open within</source>
        <translation>Abrir en</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>Propuesta</translation>
    </message>
    <message>
        <source>Equivalent hours since the part was new or repaired.</source>
        <translation>Horas equivalentes desde que la pieza era nueva o se reparó.</translation>
    </message>
    <message>
        <source>That its usual method would find a crack now, given all the evidence.</source>
        <translation>De que su método habitual halle hoy una grieta, dada toda la evidencia.</translation>
    </message>
    <message>
        <source>The equivalent hours within which its chance of reaching the critical size passes the limit.</source>
        <translation>Las horas equivalentes en las que su probabilidad de alcanzar el tamaño crítico supera el límite.</translation>
    </message>
    <message>
        <source>%1, known crack</source>
        <translation>%1, grieta conocida</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>One-off inspection</source>
        <translation>Inspección única</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Against the prediction</source>
        <translation>Frente a la predicción</translation>
    </message>
    <message>
        <source>Equivalent initial flaw</source>
        <translation>Defecto inicial equivalente</translation>
    </message>
    <message>
        <source>The flaw in the new part that grows to this crack at the design rate.</source>
        <translation>El defecto de la pieza nueva que crece hasta esta grieta a la velocidad de diseño.</translation>
    </message>
    <message>
        <source>beats %1</source>
        <translation>supera %1</translation>
    </message>
    <message>
        <source>within it</source>
        <translation>dentro de ella</translation>
    </message>
    <message>
        <source>came with the part</source>
        <translation>vino con la pieza</translation>
    </message>
    <message>
        <source>next to none</source>
        <translation>casi nulo</translation>
    </message>
    <message>
        <source>Last on</source>
        <translation>Último avión</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Clean inspections, at</source>
        <translation>Inspecciones sin hallazgos, a las</translation>
    </message>
    <message>
        <source>Findings, at</source>
        <translation>Hallazgos, a las</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>en servicio</translation>
    </message>
    <message>
        <source>repaired, replaced or retired</source>
        <translation>reparada, sustituida o retirada</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Ingeniero</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Growth factor</source>
        <translation>Factor de crecimiento</translation>
    </message>
    <message>
        <source>Findings weighed</source>
        <translation>Hallazgos considerados</translation>
    </message>
    <message>
        <source>The approval stops these aircraft: %1.</source>
        <translation>La aprobación detiene estos aviones: %1.</translation>
    </message>
    <message>
        <source>Even so, the crack of %1 is far too large for its age: look for a cause that other parts may share.</source>
        <translation>Aun así, la grieta de %1 es demasiado grande para su edad: busque una causa que otras piezas puedan compartir.</translation>
    </message>
    <message>
        <source>By the analysis</source>
        <translation>Según el análisis</translation>
    </message>
    <message>
        <source>The hours to its next inspection by its crack alone. A release or a task may call sooner.</source>
        <translation>Las horas hasta su próxima inspección solo por su grieta. Una autorización o una tarea pueden exigirla antes.</translation>
    </message>
    <message>
        <source>%1, known crack at a pace of %2</source>
        <translation>%1, grieta conocida a un ritmo de %2</translation>
    </message>
    <message>
        <source>Ordered by %1</source>
        <translation>Ordenada por %1</translation>
    </message>
</context>
<context>
    <name>RiskReport</name>
    <message>
        <source>Risk of failure: %1</source>
        <translation>Riesgo de falla: %1</translation>
    </message>
</context>
<context>
    <name>RiskWording</name>
    <message>
        <source>%1 cycles</source>
        <translation>%1 ciclos</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>menor que %1</translation>
    </message>
    <message>
        <source>At the limit</source>
        <translation>En el límite</translation>
    </message>
    <message>
        <source>Over the limit</source>
        <translation>Supera el límite</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>Dentro del límite</translation>
    </message>
    <message>
        <source>By %1 the probability of failure is %2. In the worst flight it is %3. Inspections: %4.</source>
        <translation>Al llegar a %1, la probabilidad de falla es %2. En el peor vuelo es %3. Inspecciones: %4.</translation>
    </message>
    <message>
        <source>It first passes %1 a flight after %2.</source>
        <translation>Supera por primera vez %1 por vuelo después de %2.</translation>
    </message>
    <message>
        <source>A crack at the limit of its geometry counts as a failure. Error bars are 95 % limits of the sampling alone.</source>
        <translation>Una grieta en el límite de su geometría cuenta como falla. Las barras de error son límites del 95 % debidos solo al muestreo.</translation>
    </message>
    <message>
        <source>No inspections</source>
        <translation>Sin inspecciones</translation>
    </message>
    <message>
        <source>Every %1, a₅₀ %2</source>
        <translation>Cada %1, a₅₀ %2</translation>
    </message>
    <message>
        <source>none is short enough</source>
        <translation>ninguno es lo bastante corto</translation>
    </message>
    <message>
        <source>no inspection is needed</source>
        <translation>no se necesita inspección</translation>
    </message>
    <message>
        <source>The longest interval that holds %1 a flight: %2.</source>
        <translation>El intervalo más largo que respeta %1 por vuelo: %2.</translation>
    </message>
    <message>
        <source>Worst flight, as planned</source>
        <translation>Peor vuelo, según el plan</translation>
    </message>
    <message>
        <source>Longest interval</source>
        <translation>Intervalo más largo</translation>
    </message>
    <message>
        <source>Per cycle only: give the cycles a flight</source>
        <translation>Solo por ciclo: indique los ciclos por vuelo</translation>
    </message>
    <message>
        <source>Figures within two standard errors of each other, or of the limit, cannot be told apart.</source>
        <translation>No pueden distinguirse las cifras que distan menos de dos errores estándar entre sí o del límite.</translation>
    </message>
    <message>
        <source>%1: too near the limit to tell</source>
        <translation>%1: demasiado cerca del límite para decidir</translation>
    </message>
    <message>
        <source>Detection curve</source>
        <translation>Curva de detección</translation>
    </message>
    <message>
        <source>none published</source>
        <translation>sin publicar</translation>
    </message>
</context>
<context>
    <name>ServerDialog</name>
    <message>
        <source>Open a fleet on a server</source>
        <translation>Abrir una flota en un servidor</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>New fleet on a server</source>
        <translation>Nueva flota en un servidor</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Give an empty database, and the login that owns it.</source>
        <translation>Indique una base de datos vacía y el usuario que es su propietario.</translation>
    </message>
    <message>
        <source>Move the fleet to a server</source>
        <translation>Trasladar la flota a un servidor</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Trasladar</translation>
    </message>
    <message>
        <source>The whole record goes there, and what is left here can no longer be used. Sparwatch makes no automatic backups of a server.</source>
        <translation>Todo el historial pasa allí, y lo que queda aquí ya no se puede usar. Sparwatch no hace respaldos automáticos de un servidor.</translation>
    </message>
    <message>
        <source>postgresql://login@host/database</source>
        <translation>postgresql://usuario@servidor/base</translation>
    </message>
    <message>
        <source>It is not saved</source>
        <translation>No se guarda</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Dirección</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>C&amp;ontraseña</translation>
    </message>
    <message>
        <source>Put your own login before the host, as in desk@office. It decides what you may change, and the audit trail names it.</source>
        <translation>Escriba su propio usuario antes del servidor, como en desk@office. Decide qué puede modificar y figura en el registro de auditoría.</translation>
    </message>
</context>
<context>
    <name>StatusPage</name>
    <message>
        <source>Due %1: %2</source>
        <translation>Vence el %1: %2</translation>
    </message>
    <message>
        <source>%1 as of %2</source>
        <translation>%1 al %2</translation>
    </message>
    <message>
        <source>%1, of no known day</source>
        <translation>%1, sin fecha conocida</translation>
    </message>
    <message>
        <source>No aircraft is in service.</source>
        <translation>No hay ninguna aeronave en servicio.</translation>
    </message>
    <message>
        <source>Flying that has not been entered is not counted.</source>
        <translation>Los vuelos que no se han registrado no se cuentan.</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>hace %1</translation>
    </message>
    <message>
        <source>This browser cannot tell how old this page is. It was made at %1. If that is not recent, do not fly by it.</source>
        <translation>Este navegador no puede saber la antigüedad de esta página. Se generó el %1. Si eso no es reciente, no vuele según ella.</translation>
    </message>
    <message>
        <source>Out of date. Do not fly by this page: ask the planner.</source>
        <translation>Desactualizada. No vuele según esta página: consulte al planificador.</translation>
    </message>
    <message>
        <source>Made at %1</source>
        <translation>Generada el %1</translation>
    </message>
    <message>
        <source>What can fly: %1</source>
        <translation>Qué puede volar: %1</translation>
    </message>
    <message>
        <source>The fleet&apos;s record cannot be read.</source>
        <translation>No se puede leer el historial de la flota.</translation>
    </message>
    <message>
        <source>No status can be shown</source>
        <translation>No se puede mostrar ningún estado</translation>
    </message>
    <message>
        <source>Ask the planner.</source>
        <translation>Consulte al planificador.</translation>
    </message>
    <message>
        <source>%1 left: %2</source>
        <translation>Quedan %1: %2</translation>
    </message>
    <message>
        <source>No limit in hours or days is on record.</source>
        <translation>No hay registrado ningún límite en horas ni en días.</translation>
    </message>
    <message>
        <source>%1: deferred %2</source>
        <translation>%1: diferido %2</translation>
    </message>
    <message>
        <source>Further reasons: %1</source>
        <translation>Otros motivos: %1</translation>
    </message>
</context>
<context>
    <name>StatusSheet</name>
    <message>
        <source>Assumptions and cautions</source>
        <translation>Supuestos y advertencias</translation>
    </message>
    <message>
        <source>The reasons in full</source>
        <translation>Los motivos completos</translation>
    </message>
    <message>
        <source>%1 (%2 more)</source>
        <translation>%1 (%2 más)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Vencimientos</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defectos</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Continued after this page: %1.</source>
        <translation>Continúa después de esta página: %1.</translation>
    </message>
    <message>
        <source>Known cracks and repairs</source>
        <translation>Grietas conocidas y reparaciones</translation>
    </message>
</context>
<context>
    <name>StudyCharts</name>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>%1: bounds</source>
        <translation>%1: cotas</translation>
    </message>
    <message>
        <source>%1: depth</source>
        <translation>%1: profundidad</translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation>Tamaño crítico %1</translation>
    </message>
    <message>
        <source>Opening stress</source>
        <translation>Esfuerzo de apertura</translation>
    </message>
    <message>
        <source>Geometry factor</source>
        <translation>Función de forma</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resistencia residual</translation>
    </message>
    <message>
        <source>%1: fracture</source>
        <translation>%1: fractura</translation>
    </message>
    <message>
        <source>%1: with plasticity</source>
        <translation>%1: con plasticidad</translation>
    </message>
    <message>
        <source>%1: collapse</source>
        <translation>%1: colapso</translation>
    </message>
    <message>
        <source>Highest stress %1</source>
        <translation>Mayor esfuerzo %1</translation>
    </message>
    <message>
        <source>Failure assessment diagram</source>
        <translation>Diagrama de evaluación de falla</translation>
    </message>
    <message>
        <source>S_r: stress over collapse stress</source>
        <translation>S_r: esfuerzo / esfuerzo de colapso</translation>
    </message>
    <message>
        <source>K_r: K over toughness</source>
        <translation>K_r: K / resistencia a la fractura</translation>
    </message>
    <message>
        <source>Failure line</source>
        <translation>Línea de falla</translation>
    </message>
    <message>
        <source>%1: last crack</source>
        <translation>%1: última grieta</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Fitted, R = %1</source>
        <translation>Ajustado, R = %1</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de vuelo</translation>
    </message>
</context>
<context>
    <name>StudyReport</name>
    <message>
        <source>Loading</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Crack-growth study: %1</source>
        <translation>Estudio de crecimiento de grieta: %1</translation>
    </message>
    <message>
        <source>Crack-growth studies</source>
        <translation>Estudios de crecimiento de grieta</translation>
    </message>
    <message>
        <source>The four estimates are for the cycles to the same last crack, and ignore the order of the loads. Critical size and reserve factors are at the highest stress.</source>
        <translation>Las cuatro estimaciones son de los ciclos hasta la misma grieta final, e ignoran el orden de las cargas. El tamaño crítico y los factores de reserva corresponden al mayor esfuerzo.</translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation>Crecimiento de grieta</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resistencia residual</translation>
    </message>
    <message>
        <source>Inputs: %1</source>
        <translation>Datos de entrada: %1</translation>
    </message>
</context>
<context>
    <name>StudyWording</name>
    <message>
        <source>needs a yield strength and a tensile stress</source>
        <translation>necesita un esfuerzo de fluencia y un esfuerzo de tracción</translation>
    </message>
    <message>
        <source>%1 (K_r %2, S_r %3)</source>
        <translation>%1 (K_r %2, S_r %3)</translation>
    </message>
    <message>
        <source>End of the loading</source>
        <translation>Fin de las cargas</translation>
    </message>
    <message>
        <source>Size reached</source>
        <translation>Tamaño alcanzado</translation>
    </message>
    <message>
        <source>Depth reached</source>
        <translation>Profundidad alcanzada</translation>
    </message>
    <message>
        <source>Cycles reached</source>
        <translation>Ciclos alcanzados</translation>
    </message>
    <message>
        <source>Fracture</source>
        <translation>Fractura</translation>
    </message>
    <message>
        <source>Geometry&apos;s limit</source>
        <translation>Límite de la geometría</translation>
    </message>
    <message>
        <source>Crack arrested</source>
        <translation>Grieta detenida</translation>
    </message>
    <message>
        <source>The crack is %1 after %2 cycles.</source>
        <translation>La grieta mide %1 tras %2 ciclos.</translation>
    </message>
    <message>
        <source>The solution does not hold beyond this, so the life is not known.</source>
        <translation>La solución no es válida más allá, así que la vida se desconoce.</translation>
    </message>
    <message>
        <source>This loading grows it no further.</source>
        <translation>Estas cargas no la hacen crecer más.</translation>
    </message>
    <message>
        <source>under %1 up to %2 cycles</source>
        <translation>menos de %1 hasta %2 ciclos</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>through</source>
        <translation>pasante</translation>
    </message>
    <message>
        <source>Stopped by</source>
        <translation>Motivo de parada</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Last crack</source>
        <translation>Última grieta</translation>
    </message>
    <message>
        <source>Last depth</source>
        <translation>Última profundidad</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamaño crítico</translation>
    </message>
    <message>
        <source>beyond the geometry</source>
        <translation>más allá de la geometría</translation>
    </message>
    <message>
        <source>Reserve factor, first crack</source>
        <translation>Factor de reserva, primera grieta</translation>
    </message>
    <message>
        <source>Reserve factor, last crack</source>
        <translation>Factor de reserva, última grieta</translation>
    </message>
    <message>
        <source>Fast Crack Bounds</source>
        <translation>Fast Crack Bounds</translation>
    </message>
    <message>
        <source>Cycles by equivalent range</source>
        <translation>Ciclos por rango equivalente</translation>
    </message>
    <message>
        <source>Cycles by RMS range (Barsom)</source>
        <translation>Ciclos por rango RMS (Barsom)</translation>
    </message>
    <message>
        <source>Cycles by RMS peaks (Hudson)</source>
        <translation>Ciclos por picos RMS (Hudson)</translation>
    </message>
    <message>
        <source>Cycles by mean rate</source>
        <translation>Ciclos por tasa media</translation>
    </message>
    <message>
        <source>%1 (× %2)</source>
        <translation>%1 (× %2)</translation>
    </message>
    <message>
        <source>no growth</source>
        <translation>sin crecimiento</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Lower 95 % limit</source>
        <translation>Límite inf. 95 %</translation>
    </message>
    <message>
        <source>Upper 95 % limit</source>
        <translation>Límite sup. 95 %</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>Especímenes</translation>
    </message>
    <message>
        <source>Growth rates</source>
        <translation>Tasas de crecimiento</translation>
    </message>
    <message>
        <source>Fitted to</source>
        <translation>Ajustado a</translation>
    </message>
    <message>
        <source>Scatter of the points (s.d. of ln)</source>
        <translation>Dispersión de los puntos (d.&#xa0;e. de ln)</translation>
    </message>
    <message>
        <source>γ, held since the data have one R</source>
        <translation>γ, fijo porque los datos tienen un solo R</translation>
    </message>
    <message>
        <source>Scatter of the specimens (s.d. of ln C)</source>
        <translation>Dispersión de los especímenes (d.&#xa0;e. de ln C)</translation>
    </message>
    <message>
        <source>Mean life, measured</source>
        <translation>Vida media, medida</translation>
    </message>
    <message>
        <source>%1 (s.d. %2)</source>
        <translation>%1 (d.&#xa0;e. %2)</translation>
    </message>
    <message>
        <source>Mean life, by the fitted law</source>
        <translation>Vida media, según la ley ajustada</translation>
    </message>
    <message>
        <source>Readings with no growth, pooled</source>
        <translation>Lecturas sin crecimiento, agrupadas</translation>
    </message>
    <message>
        <source>That is %1 of flying.</source>
        <translation>Equivale a %1 de vuelo.</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de vuelo</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Resist. a la fractura</translation>
    </message>
    <message>
        <source>Specimens with close readings, smoothed</source>
        <translation>Probetas con lecturas cercanas, suavizadas</translation>
    </message>
    <message>
        <source>Link-up</source>
        <translation>Unión de grietas</translation>
    </message>
    <message>
        <source>The plastic zones of neighbouring cracks touch.</source>
        <translation>Las zonas plásticas de las grietas vecinas se tocan.</translation>
    </message>
    <message>
        <source>K at link-up</source>
        <translation>K al unirse las grietas</translation>
    </message>
</context>
<context>
    <name>SubstantiationReport</name>
    <message>
        <source>Growth and residual strength</source>
        <translation>Crecimiento y resistencia residual</translation>
    </message>
    <message>
        <source>K = β_c·S·√(π·(c + %1)).</source>
        <translation>K = β_c·S·√(π·(c + %1)).</translation>
    </message>
    <message>
        <source>K = β_c·S·√(π c) at the tip that lengthens the crack.</source>
        <translation>K = β_c·S·√(π c) en la punta que alarga la grieta.</translation>
    </message>
    <message>
        <source>K = β_a·S·√(π a) at the tip that deepens it. Where the part is stronger after break-through than just before, the plot keeps to the lower value.</source>
        <translation>K = β_a·S·√(π a) en la punta que la profundiza. Si la pieza resiste más después de que la grieta atraviesa el espesor que justo antes, el gráfico se queda en el valor menor.</translation>
    </message>
    <message>
        <source>S is the stress of the spectrum below; β includes any pin load, bending and factor.</source>
        <translation>S es el esfuerzo del espectro que sigue; β incluye toda carga de pasador, flexión y factor.</translation>
    </message>
    <message>
        <source>Spectrum of one design usage</source>
        <translation>Espectro de un uso de diseño</translation>
    </message>
    <message>
        <source>Cycles in one design usage</source>
        <translation>Ciclos en un uso de diseño</translation>
    </message>
    <message>
        <source>From the critical size to the programme</source>
        <translation>Del tamaño crítico al programa</translation>
    </message>
    <message>
        <source>Assumed or unverified</source>
        <translation>Supuesto o sin verificar</translation>
    </message>
    <message>
        <source>Inputs, as given</source>
        <translation>Datos, tal como se dieron</translation>
    </message>
    <message>
        <source>Values that follow from them, as used</source>
        <translation>Valores que se derivan de ellos, tal como se usaron</translation>
    </message>
    <message>
        <source>Substantiation of the inspection programme of %1</source>
        <translation>Justificación del programa de inspección de %1</translation>
    </message>
    <message>
        <source>SHA-256 of the type: %1</source>
        <translation>SHA-256 del tipo: %1</translation>
    </message>
    <message>
        <source>This is the type “%1”, as in force in the fleet %2 under revision %3.</source>
        <translation>Este es el tipo “%1”, tal como rige en la flota %2 con la revisión %3.</translation>
    </message>
    <message>
        <source>This is the type “%1”. It has no revision number, since it was not taken from a fleet that has it in force.</source>
        <translation>Este es el tipo “%1”. No tiene número de revisión, pues no se tomó de una flota en la que rija.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>The aircraft and its usage</source>
        <translation>El avión y su uso</translation>
    </message>
</context>
<context>
    <name>SweepCharts</name>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Effect on the life</source>
        <translation>Efecto en la vida</translation>
    </message>
    <message>
        <source>Change of the life (%)</source>
        <translation>Cambio de la vida (%)</translation>
    </message>
    <message>
        <source>Input %1 lower</source>
        <translation>Dato %1 menor</translation>
    </message>
    <message>
        <source>Input %1 higher</source>
        <translation>Dato %1 mayor</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>SweepWording</name>
    <message>
        <source>Life (h)</source>
        <translation>Vida (h)</translation>
    </message>
    <message>
        <source>Life (cycles)</source>
        <translation>Vida (ciclos)</translation>
    </message>
    <message>
        <source>%1 cycles</source>
        <translation>%1 ciclos</translation>
    </message>
    <message>
        <source>Ended by</source>
        <translation>Terminó por</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Lower value</source>
        <translation>Valor menor</translation>
    </message>
    <message>
        <source>Higher value</source>
        <translation>Valor mayor</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>With “%1” at %2, the life is %3. Ended by: %4.</source>
        <translation>Con “%1” en %2, la vida es %3. Terminó por: %4.</translation>
    </message>
    <message>
        <source>As it stands, the life is %1. Each input was moved down and up by %2 of itself, as far as its range allows. Those that are zero or change nothing are left out.</source>
        <translation>Tal como está, la vida es %1. Cada dato se bajó y se subió en %2 de su valor, hasta donde lo permite su rango. Se omiten los que son cero o no cambian nada.</translation>
    </message>
</context>
<context>
    <name>TableImport</name>
    <message>
        <source>Clipboard</source>
        <translation>Portapapeles</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.ods *.igc)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.dat *.xlsx *.ods *.igc)</translation>
    </message>
</context>
<context>
    <name>TaskWording</name>
    <message>
        <source>No record</source>
        <translation>Sin registro</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>%1 de exceso</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>Restan %1</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a las %1</translation>
    </message>
    <message>
        <source> or </source>
        <translation> o </translation>
    </message>
    <message>
        <source>%1 landings</source>
        <translation>%1 aterrizajes</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 día</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>1 month</source>
        <translation>1 mes</translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 meses</translation>
    </message>
    <message>
        <source>%1, to the month&apos;s end</source>
        <translation>%1, hasta fin de mes</translation>
    </message>
    <message>
        <source>Every %1</source>
        <translation>Cada %1</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Una vez</translation>
    </message>
    <message>
        <source>first due %1</source>
        <translation>primer vencimiento %1</translation>
    </message>
    <message>
        <source>tolerance %1</source>
        <translation>tolerancia de %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>el %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>In the hangar from %1 to %2</source>
        <translation>En el hangar del %1 al %2</translation>
    </message>
    <message>
        <source>%1: there is no record of when it was last done, so it is due. Record that before the aircraft flies.</source>
        <translation>%1: no hay registro de su último cumplimiento, así que está vencida. Regístrelo antes de que el avión vuele.</translation>
    </message>
    <message>
        <source>%1: to be done before the next flight.</source>
        <translation>%1: debe cumplirse antes del próximo vuelo.</translation>
    </message>
    <message>
        <source>%1: due %2.</source>
        <translation>%1: vence %2.</translation>
    </message>
    <message>
        <source>It must be done before the aircraft flies.</source>
        <translation>Debe cumplirse antes de que el avión vuele.</translation>
    </message>
    <message>
        <source>It has never been signed off. Record when it was last done, or do it, before the aircraft flies.</source>
        <translation>Nunca se dio por cumplida. Registre su último cumplimiento, o cúmplala, antes de que el avión vuele.</translation>
    </message>
    <message>
        <source>This flying passes that limit.</source>
        <translation>Este vuelo supera ese límite.</translation>
    </message>
    <message>
        <source>Flying past that uses its tolerance of %1, which comes off the next interval.</source>
        <translation>Volar más allá usa su tolerancia de %1, que se descuenta del próximo intervalo.</translation>
    </message>
    <message>
        <source>In the hangar until %1</source>
        <translation>En el hangar hasta el %1</translation>
    </message>
    <message>
        <source>%1: no record</source>
        <translation>%1: sin registro</translation>
    </message>
    <message>
        <source>%1: on its tolerance</source>
        <translation>%1: en tolerancia</translation>
    </message>
    <message>
        <source>%1: due</source>
        <translation>%1: vence</translation>
    </message>
    <message>
        <source>%1: soon</source>
        <translation>%1: pronto</translation>
    </message>
    <message>
        <source>After a hard landing</source>
        <translation>Tras un aterrizaje duro</translation>
    </message>
    <message>
        <source>After an over-g</source>
        <translation>Tras un exceso de g</translation>
    </message>
    <message>
        <source>%1 more only to reach the work</source>
        <translation>%1 más solo para llegar al taller</translation>
    </message>
    <message>
        <source>%1 or %2, whichever is later</source>
        <translation>%1 o %2, lo que ocurra después</translation>
    </message>
    <message>
        <source>When needed</source>
        <translation>Cuando haga falta</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>con %1</translation>
    </message>
    <message>
        <source>Approved for %1, but the analysis gives %2</source>
        <translation>Aprobada para %1, pero el análisis da %2</translation>
    </message>
    <message>
        <source>The analysis would allow %1</source>
        <translation>El análisis permitiría %1</translation>
    </message>
    <message>
        <source>%1 since new</source>
        <translation>%1 desde nuevo</translation>
    </message>
    <message>
        <source>%1, %2 since overhaul</source>
        <translation>%1, %2 desde la revisión general</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>Deferred by %1 (%2) %3</source>
        <translation>Diferido por %1 (%2) %3</translation>
    </message>
    <message>
        <source>With no flying on record, expected dates assume %1 a month.</source>
        <translation>Sin vuelos en el historial, las fechas previstas suponen %1 por mes.</translation>
    </message>
    <message>
        <source>Expected dates rest on only %1 of flying.</source>
        <translation>Las fechas previstas se basan en solo %1 de vuelos.</translation>
    </message>
    <message>
        <source>It takes no sortie until that is done. Its tolerance of %1 is only to reach the place of the work.</source>
        <translation>No admite vuelos hasta que se cumpla. Su tolerancia de %1 es solo para llegar al lugar del trabajo.</translation>
    </message>
    <message>
        <source>It stays there until the work that was planned for those days is signed off, or taken out of the plan.</source>
        <translation>Sigue allí hasta que el trabajo planificado para esos días se cumpla o se quite del plan.</translation>
    </message>
    <message>
        <source>Defect: %1. It was deferred only %2. Close it or defer it again before the aircraft flies past that.</source>
        <translation>Defecto: %1. Se difirió solo %2. Ciérrelo o difiéralo de nuevo antes de que la aeronave vuele más allá.</translation>
    </message>
    <message>
        <source>Defect: %1. %2.</source>
        <translation>Defecto: %1. %2.</translation>
    </message>
    <message>
        <source>Its %1 came off on %2, and no other has been fitted.</source>
        <translation>Se le retiró %1 el %2, y no se instaló otro.</translation>
    </message>
    <message>
        <source>Defect: %1 (%2). It must be closed or deferred before the aircraft flies.</source>
        <translation>Defecto: %1 (%2). Debe cerrarse o diferirse antes de que la aeronave vuele.</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sin fecha</translation>
    </message>
    <message>
        <source>In the hangar, work unsigned</source>
        <translation>En el hangar, trabajo sin firmar</translation>
    </message>
    <message>
        <source>Deferred: %1</source>
        <translation>Diferido: %1</translation>
    </message>
    <message>
        <source>Deferral ended: %1</source>
        <translation>Diferimiento vencido: %1</translation>
    </message>
    <message>
        <source>No %1 fitted</source>
        <translation>Falta instalar: %1</translation>
    </message>
    <message>
        <source>Defect: %1</source>
        <translation>Defecto: %1</translation>
    </message>
    <message>
        <source>%1 on the component</source>
        <translation>%1 del componente</translation>
    </message>
    <message>
        <source>Interval not known</source>
        <translation>Intervalo desconocido</translation>
    </message>
    <message>
        <source>The %1 has no tasks, so no overhaul or other limit of it is tracked.</source>
        <translation>%1 no tiene tareas, así que no se sigue su revisión general ni ningún otro límite.</translation>
    </message>
    <message>
        <source>%1: nothing says when it is next due, so it is due now. Change the task, and give its next due or its interval. With neither, it is closed.</source>
        <translation>%1: nada indica cuándo vuelve a vencer, así que vence ahora. Cambie la tarea e indique su próximo vencimiento o su intervalo. Sin ninguno de los dos, se cierra.</translation>
    </message>
</context>
<context>
    <name>TypeAppendix</name>
    <message>
        <source>Design curves</source>
        <translation>Curvas de diseño</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Zona: %1</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de misión</translation>
    </message>
    <message>
        <source>Hours a flight</source>
        <translation>Horas por vuelo</translation>
    </message>
    <message>
        <source>Landings a flight</source>
        <translation>Aterrizajes por vuelo</translation>
    </message>
    <message>
        <source>Stress scale</source>
        <translation>Escala de esfuerzos</translation>
    </message>
    <message>
        <source>Load-factor limit</source>
        <translation>Límite de factor de carga</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation>Tipos de misión</translation>
    </message>
    <message>
        <source>Design usage: %1.</source>
        <translation>Uso de diseño: %1.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a flight hour</source>
        <translation>Espectro: %1, ciclos por hora de vuelo</translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a flight</source>
        <translation>Espectro: %1, ciclos por vuelo</translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a landing</source>
        <translation>Espectro: %1, ciclos por aterrizaje</translation>
    </message>
    <message>
        <source>Inspection programme</source>
        <translation>Programa de inspección</translation>
    </message>
    <message>
        <source>Loads from</source>
        <translation>Origen de las cargas</translation>
    </message>
    <message>
        <source>Appendix: inputs and assumptions</source>
        <translation>Anexo: datos de entrada y supuestos</translation>
    </message>
    <message>
        <source>The constants of a fitted law stay in the units that are named beside them.</source>
        <translation>Las constantes de una ley ajustada quedan en las unidades indicadas junto a ellas.</translation>
    </message>
    <message>
        <source>A recorded flight is counted by rainflow from the ground and back, and takes the place of those flight spectra that it was sampled fast enough to see. A clean inspection earns the interval of its method. A finding is a known crack, of the larger of the measured and the calculated size, until a repair restarts the location. It grows at the pace that its measurements show. A described repair gives a part its own curve. Due hours follow the plan, and the design usage after it.</source>
        <translation>Un vuelo registrado se cuenta por rainflow desde tierra y de vuelta, y reemplaza a los espectros de vuelo que su muestreo alcanza a ver. Una inspección sin hallazgos gana el intervalo de su método. Un hallazgo es una grieta conocida, del mayor entre el tamaño medido y el calculado, hasta que una reparación reinicia la zona. Crece al ritmo que muestran sus mediciones. Una reparación descrita da a una pieza su propia curva. Las horas de vencimiento siguen el plan, y después el uso de diseño.</translation>
    </message>
</context>
<context>
    <name>UpkeepForms</name>
    <message>
        <source>&amp;Task</source>
        <translation>&amp;Tarea</translation>
    </message>
    <message>
        <source>Done &amp;by</source>
        <translation>Hecha &amp;por</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>ahora %1</translation>
    </message>
    <message>
        <source>such as “day only”</source>
        <translation>por ejemplo, “solo de día”</translation>
    </message>
    <message>
        <source>May fly &amp;until</source>
        <translation>Puede volar &amp;hasta</translation>
    </message>
    <message>
        <source>Or up to airframe hours</source>
        <translation>O hasta las horas de la célula</translation>
    </message>
    <message>
        <source>Res&amp;triction</source>
        <translation>Res&amp;tricción</translation>
    </message>
    <message>
        <source>Deferred &amp;by</source>
        <translation>Diferido &amp;por</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>The aircraft needs no other in its place</source>
        <translation>La aeronave no necesita otro en su lugar</translation>
    </message>
</context>
<context>
    <name>UpkeepTables</name>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Fitted on</source>
        <translation>Instalado el</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Desde nuevo</translation>
    </message>
    <message>
        <source>Since overhaul</source>
        <translation>Desde la revisión general</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Informado</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Deferred by</source>
        <translation>Diferido por</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Restricción</translation>
    </message>
    <message>
        <source>Deferral ended</source>
        <translation>Diferimiento vencido</translation>
    </message>
    <message>
        <source>Deferred</source>
        <translation>Diferido</translation>
    </message>
    <message>
        <source>Not deferred</source>
        <translation>No diferido</translation>
    </message>
</context>
<context>
    <name>UsageWording</name>
    <message>
        <source>Severity %1</source>
        <translation>Severidad %1</translation>
    </message>
    <message>
        <source>No flying has been measured. Import a fatigue meter&apos;s counts or a recorder&apos;s logs.</source>
        <translation>No se ha medido ningún vuelo. Importe los conteos de un medidor de fatiga o los archivos de un registrador.</translation>
    </message>
    <message>
        <source>%1 of %2 were measured, and %3 earned credit. Severity is the damage in an hour of that flying, against the design usage&apos;s loads in flight.</source>
        <translation>Se midieron %1 de %2, y %3 ganaron crédito. La severidad es el daño en una hora de ese vuelo, frente a las cargas en vuelo del uso de diseño.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Volado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Share measured</source>
        <translation>Parte medida</translation>
    </message>
    <message>
        <source>Earned credit</source>
        <translation>Con crédito</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidad</translation>
    </message>
    <message>
        <source>Last counts</source>
        <translation>Últimos conteos</translation>
    </message>
    <message>
        <source>Harsher than is assumed: adopt it</source>
        <translation>Más severo que lo supuesto: adóptelo</translation>
    </message>
    <message>
        <source>Milder, but too little is measured</source>
        <translation>Más suave, pero se ha medido demasiado poco</translation>
    </message>
    <message>
        <source>Milder: it may be adopted</source>
        <translation>Más suave: puede adoptarse</translation>
    </message>
    <message>
        <source>No milder within its scatter</source>
        <translation>No es más suave, dada su dispersión</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de misión</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Cota superior</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Vigente</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>Propuesta</translation>
    </message>
    <message>
        <source>Its damage over that of the mission type as designed, at the reference mass.</source>
        <translation>Su daño sobre el del tipo de misión de diseño, a la masa de referencia.</translation>
    </message>
    <message>
        <source>With 90 % confidence. A baseline is adopted at this severity.</source>
        <translation>Con 90 % de confianza. Una línea base se adopta con esta severidad.</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Sin medir</translation>
    </message>
    <message>
        <source>Its sorties take a baseline of %1, from %2 measured on %3 aircraft.</source>
        <translation>Sus salidas toman una línea base del %1, de %2 medidas en %3 aviones.</translation>
    </message>
    <message>
        <source>%1 Adopted by %2 (%3).</source>
        <translation>%1 Adoptada por %2 (%3).</translation>
    </message>
    <message>
        <source>A baseline gives its loads to the sorties that are not measured, past and future. The design curve stays as it is. A milder one needs %1, %2 flights, and %3 aircraft with %4 each; a harsher one needs nothing.</source>
        <translation>Una línea base da sus cargas a las salidas no medidas, pasadas y futuras. La curva de diseño no cambia. Una más suave necesita %1, %2 vuelos y %3 aviones con %4 cada uno; una más severa no necesita nada.</translation>
    </message>
</context>
<context>
    <name>VerdictWording</name>
    <message>
        <source>Accept</source>
        <translation>Aceptada</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspeccionar</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>Reprogramar</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Flown overdue</source>
        <translation>Voló con insp. vencida</translation>
    </message>
    <message>
        <source>Past limits</source>
        <translation>Fuera de límites</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retirado</translation>
    </message>
    <message>
        <source>Can fly</source>
        <translation>Puede volar</translation>
    </message>
    <message>
        <source>Inspection soon</source>
        <translation>Inspección próxima</translation>
    </message>
    <message>
        <source>Near retirement</source>
        <translation>Retiro próximo</translation>
    </message>
    <message>
        <source>Inspection due</source>
        <translation>Requiere inspección</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Inspección vencida</translation>
    </message>
    <message>
        <source>Do not fly</source>
        <translation>No volar</translation>
    </message>
    <message>
        <source>on schedule</source>
        <translation>según programa</translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation>%1 antes</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 después</translation>
    </message>
    <message>
        <source>on the design schedule</source>
        <translation>según el programa de diseño</translation>
    </message>
    <message>
        <source>%1 before the design schedule</source>
        <translation>%1 antes de lo que fija el programa de diseño</translation>
    </message>
    <message>
        <source>%1 after the design schedule</source>
        <translation>%1 después de lo que fija el programa de diseño</translation>
    </message>
    <message>
        <source>Inspect the %1 at %2, %3.</source>
        <translation>Inspeccione la zona “%1” a las %2, %3.</translation>
    </message>
    <message>
        <source>Repair the %1 or retire the aircraft at %2, %3.</source>
        <translation>Repare la zona “%1” o retire el avión a las %2, %3.</translation>
    </message>
    <message>
        <source>It is planned at %1.</source>
        <translation>Figura en el plan a las %1.</translation>
    </message>
    <message>
        <source>The aircraft is retired.</source>
        <translation>El avión está retirado.</translation>
    </message>
    <message>
        <source>Do not fly before the inspection.</source>
        <translation>No vuele antes de la inspección.</translation>
    </message>
    <message>
        <source>At the %1, K reaches %2 under the check stress of %3, above the toughness of %4.</source>
        <translation>En la zona “%1”, K alcanza %2 con el esfuerzo de verificación de %3, por encima de la resistencia a la fractura de %4.</translation>
    </message>
    <message>
        <source>The crack at the %1 grows beyond the range of its geometry.</source>
        <translation>La grieta de la zona “%1” crece más allá del rango de su geometría.</translation>
    </message>
    <message>
        <source>The crack at the %1 passes its final size of %2.</source>
        <translation>La grieta de la zona “%1” supera su tamaño final de %2.</translation>
    </message>
    <message>
        <source>A mission may be at most %1, a tenth of the shortest life. Split it.</source>
        <translation>Una misión puede durar como máximo %1, un décimo de la vida más corta. Divídala.</translation>
    </message>
    <message>
        <source>The %1 is due for inspection at %2, and none is recorded or planned by then.</source>
        <translation>La inspección de la zona “%1” vence a las %2, y no hay ninguna registrada ni planificada para entonces.</translation>
    </message>
    <message>
        <source>The life of the %1 ends at %2, and no repair follows.</source>
        <translation>La vida de la zona “%1” termina a las %2, y no hay ninguna reparación posterior.</translation>
    </message>
    <message>
        <source>%1 remain.</source>
        <translation>Tiempo restante: %1.</translation>
    </message>
    <message>
        <source>The first %1 would pass.</source>
        <translation>Cumpliría el tramo inicial de %1.</translation>
    </message>
    <message>
        <source>No part of this mission would pass.</source>
        <translation>Ninguna parte de esta misión cumpliría.</translation>
    </message>
    <message>
        <source>No milder mission type would pass whole.</source>
        <translation>Ningún tipo de misión menos severo cumpliría por completo.</translation>
    </message>
    <message>
        <source>It stays on record as flown.</source>
        <translation>Queda en el historial como volada.</translation>
    </message>
    <message>
        <source>Accepted after re-integration.</source>
        <translation>Aceptada tras repetir la integración.</translation>
    </message>
    <message>
        <source>Accepted.</source>
        <translation>Dentro de los límites.</translation>
    </message>
    <message>
        <source>The calculated crack at the %1 grew faster than its limit twice running.</source>
        <translation>La grieta calculada de la zona “%1” creció más rápido que su límite dos veces seguidas.</translation>
    </message>
    <message>
        <source>Split into %1 entries.</source>
        <translation>Dividida en %1 entradas.</translation>
    </message>
    <message>
        <source>Later plans that would then be refused: %1.</source>
        <translation>Planes posteriores que entonces se rechazarían: %1.</translation>
    </message>
    <message>
        <source>The life of the %1 runs out.</source>
        <translation>La vida de la zona “%1” se agota.</translation>
    </message>
    <message>
        <source>With their usual flights and landings, these types would pass: %1.</source>
        <translation>Con sus vuelos y aterrizajes habituales, cumplirían estos tipos: %1.</translation>
    </message>
    <message>
        <source>The pieces pass for %1. Of the next piece:</source>
        <translation>Las partes cumplen durante %1. En cuanto a la parte siguiente:</translation>
    </message>
    <message>
        <source>Flown while stopped</source>
        <translation>Volado sin poder volar</translation>
    </message>
    <message>
        <source>Known crack</source>
        <translation>Grieta conocida</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Repair the crack at the %1 by %2.</source>
        <translation>Repare la grieta de la zona “%1” a más tardar a las %2.</translation>
    </message>
    <message>
        <source>Replace the %1 or retire the aircraft at %2, %3.</source>
        <translation>Reemplace la pieza de la zona “%1” o retire el avión a las %2, %3.</translation>
    </message>
    <message>
        <source>The %1 has a known crack, measured at %2.</source>
        <translation>La zona “%1” tiene una grieta conocida, medida en %2.</translation>
    </message>
    <message>
        <source>This method has no detectable size below the critical one, so it earns nothing, and what was due stays due: %1.</source>
        <translation>Este método no tiene un tamaño detectable menor que el crítico, así que no da crédito, y los vencimientos no cambian: %1.</translation>
    </message>
    <message>
        <source>The crack at the %1 grows too large for a stress of %2.</source>
        <translation>La grieta de la zona “%1” crece demasiado para un esfuerzo de %2.</translation>
    </message>
    <message>
        <source>The release of the crack at the %1 runs out at %2.</source>
        <translation>La autorización de la grieta de la zona “%1” vence a las %2.</translation>
    </message>
    <message>
        <source>The known crack at the %1 comes too near its critical size.</source>
        <translation>La grieta conocida de la zona “%1” se acerca demasiado a su tamaño crítico.</translation>
    </message>
    <message>
        <source>An earlier mission loaded the %1 past its residual strength, and no inspection follows it.</source>
        <translation>Una misión anterior cargó la zona “%1” más allá de su resistencia residual, y no la sigue ninguna inspección.</translation>
    </message>
    <message>
        <source>This counts on work that is only planned. Until that is recorded, the aircraft must not fly.</source>
        <translation>Esto cuenta con un trabajo que solo está planificado. Hasta que se registre, el avión no debe volar.</translation>
    </message>
    <message>
        <source>Later entries follow it. After them, the status is: %1.</source>
        <translation>Le siguen entradas posteriores. Tras ellas, el estado es: %1.</translation>
    </message>
    <message>
        <source>Inspect the %1 at %2.</source>
        <translation>Inspeccione la zona “%1” a las %2.</translation>
    </message>
    <message>
        <source>In the hangar</source>
        <translation>En el hangar</translation>
    </message>
    <message>
        <source>%1 is next due %2.</source>
        <translation>%1 vuelve a vencer %2.</translation>
    </message>
    <message>
        <source>The status is: %1.</source>
        <translation>El estado es: %1.</translation>
    </message>
    <message>
        <source>With no crack on record to mend, the repair earns only what an inspection by its method earns: %1.</source>
        <translation>Sin una grieta registrada que reparar, la reparación solo da el crédito de una inspección con su método: %1.</translation>
    </message>
    <message>
        <source>Check the hours</source>
        <translation>Verificar las horas</translation>
    </message>
    <message>
        <source>This is the meter&apos;s first reading, so it is taken to stand for the %1 on record, and proves nothing. If sorties are missing, give the airframe hours with it.</source>
        <translation>Es la primera lectura del horómetro, así que se toma como equivalente a las %1 del historial, y no prueba nada. Si faltan vuelos, indique con ella las horas de la célula.</translation>
    </message>
    <message>
        <source>The aircraft has %1.</source>
        <translation>El avión tiene %1.</translation>
    </message>
    <message>
        <source>Can fly, restricted</source>
        <translation>Puede volar, con restricción</translation>
    </message>
    <message>
        <source>Advisory:</source>
        <translation>Orientativo:</translation>
    </message>
    <message>
        <source>It has no tasks yet, so nothing can fall due. Import its due list, or add them.</source>
        <translation>Todavía no tiene tareas, así que nada puede vencer. Importe su lista de vencimientos o agréguelas.</translation>
    </message>
    <message>
        <source>The location that it inspects earns credit only from a stated method and result.</source>
        <translation>La zona que inspecciona solo obtiene crédito con un método y un resultado declarados.</translation>
    </message>
    <message>
        <source>The approved programme comes first: %1 is due %2.</source>
        <translation>El programa aprobado va primero: %1 vence %2.</translation>
    </message>
    <message>
        <source>Later plans that would then pass a limit: %1.</source>
        <translation>Planes posteriores que pasarían entonces un límite: %1.</translation>
    </message>
    <message>
        <source>%1 falls once, and is now closed.</source>
        <translation>%1 vence una sola vez, y ya está cerrada.</translation>
    </message>
    <message>
        <source>Under review</source>
        <translation>En revisión</translation>
    </message>
    <message>
        <source>Until an engineer describes it, the repair earns only a repeat interval: %1.</source>
        <translation>Hasta que un ingeniero la describa, la reparación solo gana un intervalo de repetición: %1.</translation>
    </message>
</context>
<context>
    <name>VisitForm</name>
    <message>
        <source>Put right: %1</source>
        <translation>Corregido: %1</translation>
    </message>
    <message>
        <source>Done &amp;by</source>
        <translation>Hecha &amp;por</translation>
    </message>
    <message>
        <source>Tick all that the visit covers.</source>
        <translation>Marque todo lo que abarca la visita.</translation>
    </message>
    <message>
        <source>%1, planned</source>
        <translation>%1, planificada</translation>
    </message>
</context>
<context>
    <name>WeekDialogs</name>
    <message>
        <source>Hangar time</source>
        <translation>Estadía en hangar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>&amp;Tail</source>
        <translation>&amp;Avión</translation>
    </message>
    <message>
        <source>&amp;First day</source>
        <translation>&amp;Primer día</translation>
    </message>
    <message>
        <source>&amp;Last day</source>
        <translation>Últi&amp;mo día</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Nota</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Fecha</translation>
    </message>
    <message>
        <source>&amp;Work to plan</source>
        <translation>Tra&amp;bajos a planificar</translation>
    </message>
    <message>
        <source>Hangar time does not end until the work that is planned in it is signed off.</source>
        <translation>La estadía en hangar no termina hasta que se firman los trabajos planificados en ella.</translation>
    </message>
</context>
<context>
    <name>WeekSheet</name>
    <message>
        <source>Its day has passed. Mark it as done, or remove it.</source>
        <translation>Su día ya pasó. Márquelo como hecho, o quítelo.</translation>
    </message>
    <message>
        <source>Hangar</source>
        <translation>Hangar</translation>
    </message>
    <message>
        <source>Hangar: %1</source>
        <translation>Hangar: %1</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Sin asignar</translation>
    </message>
    <message>
        <source>Week of %1 to %2</source>
        <translation>Semana del %1 al %2</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Then: %1</source>
        <translation>Entonces: %1</translation>
    </message>
    <message>
        <source>It is pinned to its tail.</source>
        <translation>Está fijado a su avión.</translation>
    </message>
    <message>
        <source>work unsigned</source>
        <translation>trabajos sin firmar</translation>
    </message>
</context>
<context>
    <name>sparwatch::AircraftDialog</name>
    <message>
        <source>Change aircraft</source>
        <translation>Modificar avión</translation>
    </message>
    <message>
        <source>Add aircraft</source>
        <translation>Agregar avión</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modificar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>&amp;Tail number</source>
        <translation>&amp;Matrícula</translation>
    </message>
    <message>
        <source>T&amp;ype</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>Another type replays the whole record, and may move every due hour.</source>
        <translation>Con otro tipo se recalcula todo el historial, y pueden cambiar todas las horas de vencimiento.</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>Número de &amp;serie</translation>
    </message>
    <message>
        <source>Sorties that you import from before this day are taken to be among those hours.</source>
        <translation>Los vuelos que importe de antes de este día se consideran incluidos en esas horas.</translation>
    </message>
    <message>
        <source>Hours below are as of</source>
        <translation>Horas de abajo a fecha de</translation>
    </message>
    <message>
        <source>such as PA-28, to give that model its own tasks</source>
        <translation>como PA-28, para dar a ese modelo sus propias tareas</translation>
    </message>
    <message>
        <source>&amp;Name of the type</source>
        <translation>&amp;Nombre del tipo</translation>
    </message>
    <message>
        <source>%1 (tasks only)</source>
        <translation>%1 (solo tareas)</translation>
    </message>
</context>
<context>
    <name>sparwatch::AircraftScreen</name>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>%1 flown.</source>
        <translation>%1 de vuelo.</translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Add one on the Fleet screen.</source>
        <translation>Esta flota aún no tiene aviones. Agregue uno en la pantalla Flota.</translation>
    </message>
    <message>
        <source>History and plan</source>
        <translation>Historial y plan</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Vencimientos</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>History, plan and curves</source>
        <translation>Historial, plan y curvas</translation>
    </message>
    <message>
        <source>Usage…</source>
        <translation>Uso…</translation>
    </message>
</context>
<context>
    <name>sparwatch::AnswerList</name>
    <message>
        <source>It comes after this: %1.</source>
        <translation>Es posterior a esto: %1.</translation>
    </message>
    <message>
        <source>It cannot answer this, which came later: %1.</source>
        <translation>No puede responder a esto, que ocurrió después: %1.</translation>
    </message>
    <message>
        <source>The dates do not show whether this work came after these. Tick each one that it did come after:</source>
        <translation>Las fechas no muestran si este trabajo fue posterior a lo siguiente. Marque cada caso en que lo fue:</translation>
    </message>
    <message>
        <source>The finding that the engineer releases:</source>
        <translation>El hallazgo que el ingeniero autoriza:</translation>
    </message>
    <message>
        <source>The grounding that is lifted:</source>
        <translation>La inmovilización que se levanta:</translation>
    </message>
    <message>
        <source>Tick each event that this work came after, and inspected for:</source>
        <translation>Marque cada evento posterior al cual se hizo este trabajo, y por el que se inspeccionó:</translation>
    </message>
    <message>
        <source>The defect that it is for:</source>
        <translation>El defecto al que corresponde:</translation>
    </message>
</context>
<context>
    <name>sparwatch::AssignPanel</name>
    <message>
        <source>Assign a mission (hours)</source>
        <translation>Asignar una misión (horas)</translation>
    </message>
    <message>
        <source>Already flown</source>
        <translation>Ya volada</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Split and commit</source>
        <translation>Dividir y confirmar</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>What was really flown is never refused.</source>
        <translation>Lo que realmente se voló nunca se rechaza.</translation>
    </message>
    <message>
        <source>Cuts the mission where an inspection falls due and plans the inspection there, or cuts a mission that is too long.</source>
        <translation>Divide la misión donde vence una inspección y planifica allí la inspección, o divide una misión demasiado larga.</translation>
    </message>
    <message>
        <source>Hours of %1</source>
        <translation>Horas de %1</translation>
    </message>
    <message>
        <source>Type the hours to see the verdict and the curves. Nothing is stored until you commit.</source>
        <translation>Escriba las horas para ver el veredicto y las curvas. Nada se guarda hasta que confirme.</translation>
    </message>
    <message>
        <source>Nothing was stored. %1</source>
        <translation>No se guardó nada. %1</translation>
    </message>
    <message>
        <source>Other tails…</source>
        <translation>Otros aviones…</translation>
    </message>
</context>
<context>
    <name>sparwatch::AttachmentList</name>
    <message>
        <source>Save a copy…</source>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Adjuntar…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Attach files</source>
        <translation>Adjuntar archivos</translation>
    </message>
    <message>
        <source>Documents and pictures (*.pdf *.png *.jpg *.jpeg *.txt)</source>
        <translation>Documentos e imágenes (*.pdf *.png *.jpg *.jpeg *.txt)</translation>
    </message>
    <message>
        <source>no files</source>
        <translation>sin archivos</translation>
    </message>
</context>
<context>
    <name>sparwatch::BoardPanel</name>
    <message>
        <source>Mark flown…</source>
        <translation>Marcar volada…</translation>
    </message>
    <message>
        <source>Work card…</source>
        <translation>Ficha de trabajo…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Mover…</translation>
    </message>
    <message>
        <source>Move sortie</source>
        <translation>Mover vuelo</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Modificar…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Enter result…</source>
        <translation>Cargar resultado…</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Propuesta</translation>
    </message>
    <message>
        <source>Not moved</source>
        <translation>No se movió</translation>
    </message>
    <message>
        <source>Correct entry</source>
        <translation>Corregir entrada</translation>
    </message>
    <message>
        <source>Pin or unpin</source>
        <translation>Fijar o soltar</translation>
    </message>
    <message>
        <source>Cancel the day</source>
        <translation>Cancelar el día</translation>
    </message>
    <message>
        <source>Place its sorties again</source>
        <translation>Reasignar sus vuelos</translation>
    </message>
    <message>
        <source>Takes every tail&apos;s sorties of the selected day out of the plans.</source>
        <translation>Quita de los planes los vuelos de todos los aviones en el día seleccionado.</translation>
    </message>
    <message>
        <source>Gives the sorties that the selected tail can no longer fly to other tails of its type.</source>
        <translation>Pasa los vuelos que el avión seleccionado ya no puede hacer a otros aviones de su tipo.</translation>
    </message>
    <message>
        <source>Select a sortie to read its verdict, or drag it to another tail or day. Outlines are only proposed, and ◆ is pinned. Hours left are to each tail&apos;s nearest limit.</source>
        <translation>Seleccione un vuelo para leer su veredicto, o arrástrelo a otro avión u otro día. Los contornos son solo propuestas, y ◆ está fijado. Las horas restantes son hasta el límite más cercano.</translation>
    </message>
    <message>
        <source>Cancel the sorties of %1? Undo will not bring back those that are only proposed: %2.</source>
        <translation>¿Cancelar los vuelos del %1? Deshacer no recuperará los que solo están propuestos: %2.</translation>
    </message>
    <message>
        <source>Sorties of %1 cancelled: %2.</source>
        <translation>Vuelos del %1 cancelados: %2.</translation>
    </message>
    <message>
        <source>Choosing tails…</source>
        <translation>Eligiendo aviones…</translation>
    </message>
    <message>
        <source>Cancel the day (first select one that has sorties)</source>
        <translation>Cancelar el día (primero elija uno con vuelos)</translation>
    </message>
</context>
<context>
    <name>sparwatch::ColumnChoices</name>
    <message>
        <source>%1: unit</source>
        <translation>%1: unidad</translation>
    </message>
    <message>
        <source>find it</source>
        <translation>buscarla</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
</context>
<context>
    <name>sparwatch::CompareButton</name>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Draw other aircraft of this type on the same plot</source>
        <translation>Dibujar otros aviones de este tipo en el mismo gráfico</translation>
    </message>
    <message>
        <source>All of this type</source>
        <translation>Todos los de este tipo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
</context>
<context>
    <name>sparwatch::ComponentDialog</name>
    <message>
        <source>%1 needs no other in its place</source>
        <translation>%1 no necesita otro en su lugar</translation>
    </message>
    <message>
        <source>The shelf</source>
        <translation>El depósito</translation>
    </message>
    <message>
        <source>&amp;Goes to</source>
        <translation>&amp;Va a</translation>
    </message>
    <message>
        <source>In the &amp;place of</source>
        <translation>En &amp;lugar de</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>engine</source>
        <translation>motor</translation>
    </message>
    <message>
        <source>propeller</source>
        <translation>hélice</translation>
    </message>
    <message>
        <source>Add component</source>
        <translation>Agregar componente</translation>
    </message>
    <message>
        <source>Correct component</source>
        <translation>Corregir componente</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>landings</source>
        <translation>aterrizajes</translation>
    </message>
    <message>
        <source>Se&amp;rial number</source>
        <translation>Número de &amp;serie</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Clase</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Desde nuevo</translation>
    </message>
    <message>
        <source>Since overhaul</source>
        <translation>Desde la revisión general</translation>
    </message>
    <message>
        <source>&amp;Overhauled on</source>
        <translation>Revisión &amp;general el</translation>
    </message>
    <message>
        <source>Give its hours on the date below. From then on they run while it is fitted.</source>
        <translation>Indique sus horas en la fecha de abajo. Desde entonces corren mientras esté instalado.</translation>
    </message>
    <message>
        <source>These are as at its first fitting. What it has flown since is added to them.</source>
        <translation>Son las de su primera instalación. Lo que voló desde entonces se suma a ellas.</translation>
    </message>
    <message>
        <source>Give it the tasks of %1 that it lacks</source>
        <translation>Darle las tareas de %1 que le falten</translation>
    </message>
</context>
<context>
    <name>sparwatch::ComponentsPanel</name>
    <message>
        <source>Add component…</source>
        <translation>Agregar componente…</translation>
    </message>
    <message>
        <source>Delete %1 and its own tasks?</source>
        <translation>¿Borrar %1 y sus tareas propias?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Fit or remove…</source>
        <translation>Instalar o retirar…</translation>
    </message>
    <message>
        <source>Add task…</source>
        <translation>Agregar tarea…</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corregir…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Borrar…</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Add an engine, a propeller or any other part whose hours and tasks go with it.</source>
        <translation>Agregue un motor, una hélice o cualquier otra pieza cuyas horas y tareas vayan con ella.</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Desde nuevo</translation>
    </message>
    <message>
        <source>Since overhaul</source>
        <translation>Desde la revisión general</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Aterrizajes</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>En el depósito</translation>
    </message>
</context>
<context>
    <name>sparwatch::ConfigurationForm</name>
    <message>
        <source>Detectable sizes</source>
        <translation>Tamaños detectables</translation>
    </message>
</context>
<context>
    <name>sparwatch::CurvesPanel</name>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Hours shown</source>
        <translation>Horas mostradas</translation>
    </message>
    <message>
        <source>To the next action</source>
        <translation>Hasta la próxima acción</translation>
    </message>
    <message>
        <source>Whole life</source>
        <translation>Toda la vida</translation>
    </message>
    <message>
        <source>The heavy line is K at the check stress, which the verdict holds against the toughness. The pale line is K_max of each load up to that stress.</source>
        <translation>La línea gruesa es K con el esfuerzo de verificación, que el veredicto compara con la resistencia a la fractura. La línea tenue es el K_max de cada carga hasta ese esfuerzo.</translation>
    </message>
    <message>
        <source>The crack-opening stress: the part of a cycle below it does no harm.</source>
        <translation>El esfuerzo de apertura de la grieta: la parte de un ciclo que queda por debajo no causa daño.</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>K_max</source>
        <translation>K_max</translation>
    </message>
    <message>
        <source>S_op</source>
        <translation>S_op</translation>
    </message>
    <message>
        <source>Life used %1</source>
        <translation>Vida usada %1</translation>
    </message>
    <message>
        <source>%1; safe life used %2</source>
        <translation>%1; vida segura usada %2</translation>
    </message>
    <message>
        <source>Known crack, measured %1 and now %2; life used %3</source>
        <translation>Grieta conocida, medida %1 y ahora %2; vida usada %3</translation>
    </message>
    <message>
        <source>Assumed crack %1, life used %2</source>
        <translation>Grieta supuesta %1, vida usada %2</translation>
    </message>
    <message>
        <source>Plots shown</source>
        <translation>Gráficos mostrados</translation>
    </message>
    <message>
        <source>Crack and K</source>
        <translation>Grieta y K</translation>
    </message>
    <message>
        <source>Crack, K and S_op</source>
        <translation>Grieta, K y S_op</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Residual strength against hours</source>
        <translation>Resistencia residual frente a las horas</translation>
    </message>
    <message>
        <source>Residual strength against size</source>
        <translation>Resistencia residual frente al tamaño</translation>
    </message>
</context>
<context>
    <name>sparwatch::DateEdit</name>
    <message>
        <source>Has a date</source>
        <translation>Con fecha</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
</context>
<context>
    <name>sparwatch::DueListDialog</name>
    <message>
        <source>Import due list – %1</source>
        <translation>Importar lista de vencimientos – %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add the aircraft that the fleet lacks</source>
        <translation>Agregar los aviones que falten en la flota</translation>
    </message>
    <message>
        <source>Tolerances are for planning</source>
        <translation>Las tolerancias son para planificar</translation>
    </message>
    <message>
        <source>Choose the columns</source>
        <translation>Elegir las columnas</translation>
    </message>
    <message>
        <source>Show only the rows to check</source>
        <translation>Solo las filas por revisar</translation>
    </message>
    <message>
        <source>Rows of the due list</source>
        <translation>Filas de la lista de vencimientos</translation>
    </message>
    <message>
        <source>Tail of every row</source>
        <translation>Avión de todas las filas</translation>
    </message>
    <message>
        <source>Present hours</source>
        <translation>Horas actuales</translation>
    </message>
    <message>
        <source>Without this, a tolerance serves only to reach the place of the work, and allows no sortie.</source>
        <translation>Sin esto, una tolerancia solo sirve para llegar al lugar del trabajo, y no permite ningún vuelo.</translation>
    </message>
    <message>
        <source>Reading the due list…</source>
        <translation>Leyendo la lista de vencimientos…</translation>
    </message>
    <message>
        <source>Choose the columns above</source>
        <translation>Elija las columnas arriba</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>Point here for more: %1.</source>
        <translation>Apunte aquí para ver más: %1.</translation>
    </message>
    <message>
        <source>Months run to their end</source>
        <translation>Los meses corren hasta su fin</translation>
    </message>
    <message>
        <source>As for a US annual, wherever the sheet&apos;s next due is the end of a month.</source>
        <translation>Como en una anual de EE. UU., cuando el próximo vencimiento de la planilla es un fin de mes.</translation>
    </message>
    <message>
        <source>Hours as of</source>
        <translation>Horas al</translation>
    </message>
</context>
<context>
    <name>sparwatch::DuePanel</name>
    <message>
        <source>Enter result…</source>
        <translation>Cargar resultado…</translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>Planificar…</translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation>Planificar mantenimiento</translation>
    </message>
    <message>
        <source>Work card…</source>
        <translation>Ficha de trabajo…</translation>
    </message>
    <message>
        <source>Change task…</source>
        <translation>Cambiar tarea…</translation>
    </message>
    <message>
        <source>Remove task…</source>
        <translation>Quitar tarea…</translation>
    </message>
    <message>
        <source>Add task…</source>
        <translation>Agregar tarea…</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Vencimientos</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Stop tracking “%1” on this aircraft?</source>
        <translation>¿Dejar de controlar “%1” en este avión?</translation>
    </message>
    <message>
        <source>Stop tracking “%1” on every aircraft of this type?</source>
        <translation>¿Dejar de controlar “%1” en todos los aviones de este tipo?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Defer…</source>
        <translation>Diferir…</translation>
    </message>
    <message>
        <source>Not applicable here…</source>
        <translation>No aplicable aquí…</translation>
    </message>
    <message>
        <source>Visit…</source>
        <translation>Visita…</translation>
    </message>
    <message>
        <source>Print, plan or sign off several tasks, inspections and defects at once.</source>
        <translation>Imprima, planifique o firme varias tareas, inspecciones y defectos a la vez.</translation>
    </message>
    <message>
        <source>Defect…</source>
        <translation>Defecto…</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>Close defect…</source>
        <translation>Cerrar defecto…</translation>
    </message>
    <message>
        <source>Applies again</source>
        <translation>Vuelve a aplicarse</translation>
    </message>
    <message>
        <source>Defer</source>
        <translation>Diferir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>&amp;Why it does not apply to %1</source>
        <translation>&amp;Por qué no es aplicable a %1</translation>
    </message>
    <message>
        <source>Stop tracking “%1” on every component of its kind?</source>
        <translation>¿Dejar de seguir “%1” en todos los componentes de su clase?</translation>
    </message>
    <message>
        <source>Nothing is tracked yet. Import the due list on the Fleet screen, or add a task.</source>
        <translation>Todavía no se sigue nada. Importe la lista de vencimientos en la pantalla Flota, o agregue una tarea.</translation>
    </message>
</context>
<context>
    <name>sparwatch::EntryDialog</name>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Volado</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>&amp;Estado</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Nota</translation>
    </message>
    <message>
        <source>&amp;Work order</source>
        <translation>&amp;Orden de trabajo</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Reason for the correction</source>
        <translation>Motivo de la corrección</translation>
    </message>
    <message>
        <source>Mark flown</source>
        <translation>Marcar como volada</translation>
    </message>
    <message>
        <source>Enter the result</source>
        <translation>Cargar el resultado</translation>
    </message>
    <message>
        <source>Saved. %1: %2. Next due: %3, %4.</source>
        <translation>Guardado. %1: %2. Próximo vencimiento: %3, %4.</translation>
    </message>
    <message>
        <source>&amp;What is wrong</source>
        <translation>&amp;Qué falla</translation>
    </message>
    <message>
        <source>It must not fly until this is closed or deferred.</source>
        <translation>No debe volar hasta que esto se cierre o se difiera.</translation>
    </message>
    <message>
        <source>Work pack…</source>
        <translation>Paquete de trabajo…</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Saved. %1: %2.</source>
        <translation>Guardado. %1: %2.</translation>
    </message>
</context>
<context>
    <name>sparwatch::ExportableChart</name>
    <message>
        <source>Export as PNG…</source>
        <translation>Exportar como PNG…</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>Imágenes PNG (*.png)</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Exportar como CSV…</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tablas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Restablecer vista</translation>
    </message>
</context>
<context>
    <name>sparwatch::FieldForm</name>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Buscar…</translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation>Elegir una tabla</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>%1 (default)</source>
        <translation>%1 (por defecto)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
</context>
<context>
    <name>sparwatch::FitDialog</name>
    <message>
        <source>Fitted law</source>
        <translation>Ley ajustada</translation>
    </message>
    <message>
        <source>Use in this study</source>
        <translation>Usar en este estudio</translation>
    </message>
    <message>
        <source>Fitted constants</source>
        <translation>Constantes ajustadas</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Save as a material…</source>
        <translation>Guardar como material…</translation>
    </message>
    <message>
        <source>The constants are in the law&apos;s units (%1). Its other constants were held. The law is known only over the ΔK that was tested.</source>
        <translation>Las constantes están en las unidades de la ley (%1). Sus demás constantes se mantuvieron fijas. La ley solo se conoce en el rango de ΔK ensayado.</translation>
    </message>
</context>
<context>
    <name>sparwatch::FleetFiles</name>
    <message>
        <source>New fleet</source>
        <translation>Nueva flota</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>flota</translation>
    </message>
    <message>
        <source>Open fleet</source>
        <translation>Abrir flota</translation>
    </message>
    <message>
        <source>Opening the fleet…</source>
        <translation>Abriendo la flota…</translation>
    </message>
    <message>
        <source>Import a whole fleet</source>
        <translation>Importar una flota completa</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>The fleet file to be replaced by a backup</source>
        <translation>El archivo de flota que se reemplazará por un respaldo</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar un respaldo…</translation>
    </message>
    <message>
        <source>Flying the demo&apos;s sorties…</source>
        <translation>Calculando los vuelos de la demostración…</translation>
    </message>
    <message>
        <source>Open it there</source>
        <translation>Abrirla allí</translation>
    </message>
    <message>
        <source>Move the fleet to a file</source>
        <translation>Trasladar la flota a un archivo</translation>
    </message>
    <message>
        <source>Moving the fleet…</source>
        <translation>Trasladando la flota…</translation>
    </message>
</context>
<context>
    <name>sparwatch::FleetScreen</name>
    <message>
        <source>Add aircraft…</source>
        <translation>Agregar avión…</translation>
    </message>
    <message>
        <source>Fleet report…</source>
        <translation>Informe de flota…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Modificar…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Quitar…</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flota</translation>
    </message>
    <message>
        <source>Select an aircraft to see what it needs. Double-click it to plan its missions.</source>
        <translation>Seleccione un avión para ver qué necesita. Haga doble clic en él para planificar sus misiones.</translation>
    </message>
    <message>
        <source>Remove %1 and its whole record? It stays in the audit trail, and Undo brings it back.</source>
        <translation>¿Quitar %1 y todo su historial? Queda en el registro de auditoría, y Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add task…</source>
        <translation>Agregar tarea…</translation>
    </message>
    <message>
        <source>Name the operator…</source>
        <translation>Indicar el operador…</translation>
    </message>
    <message>
        <source>Can fly today</source>
        <translation>Pueden volar hoy</translation>
    </message>
    <message>
        <source>Of those, need attention soon</source>
        <translation>De ellos, requieren atención pronto</translation>
    </message>
    <message>
        <source>In the hangar</source>
        <translation>En el hangar</translation>
    </message>
    <message>
        <source>Must not fly</source>
        <translation>No deben volar</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>The school or company, as reports should name it:</source>
        <translation>La escuela o empresa, tal como debe figurar en los informes:</translation>
    </message>
    <message>
        <source>Can fly today (%1 with a known crack)</source>
        <translation>Pueden volar hoy (%1 con grieta conocida)</translation>
    </message>
    <message>
        <source>As it stood on</source>
        <translation>Tal como estaba el</translation>
    </message>
    <message>
        <source>Aircraft report…</source>
        <translation>Informe del avión…</translation>
    </message>
    <message>
        <source>A past day</source>
        <translation>Un día pasado</translation>
    </message>
    <message>
        <source>Could fly on %1</source>
        <translation>Podían volar el %1</translation>
    </message>
    <message>
        <source>Read the meter…</source>
        <translation>Leer el horómetro…</translation>
    </message>
    <message>
        <source>Nothing was flown</source>
        <translation>No se voló</translation>
    </message>
    <message>
        <source>Check the hours</source>
        <translation>Verificar las horas</translation>
    </message>
    <message>
        <source>Meter reading</source>
        <translation>Lectura del horómetro</translation>
    </message>
    <message>
        <source>The hours of %1 now count as today&apos;s.</source>
        <translation>Las horas de %1 ahora cuentan como las de hoy.</translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Choose “Add aircraft…”, or import your due list under “Import”.</source>
        <translation>Esta flota aún no tiene aviones. Elija “Agregar avión…” o importe su lista de vencimientos con “Importar”.</translation>
    </message>
</context>
<context>
    <name>sparwatch::ForecastPage</name>
    <message>
        <source>as in the last year</source>
        <translation>como el último año</translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation>Horas al mes</translation>
    </message>
    <message>
        <source>the design usage</source>
        <translation>el uso de diseño</translation>
    </message>
    <message>
        <source>each tail&apos;s mix of the last year</source>
        <translation>su mezcla del último año</translation>
    </message>
    <message>
        <source>Mission mix</source>
        <translation>Mezcla de misiones</translation>
    </message>
    <message>
        <source>Export the due list</source>
        <translation>Exportar la lista de vencimientos</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>pronóstico</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Archivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>Calendars (*.ics)</source>
        <translation>Calendarios (*.ics)</translation>
    </message>
    <message>
        <source>After its plan, each tail flies</source>
        <translation>Tras su plan, cada avión vuela</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>iCalendar…</source>
        <translation>iCalendar…</translation>
    </message>
    <message>
        <source>Fleet report…</source>
        <translation>Informe de flota…</translation>
    </message>
    <message>
        <source>Due list</source>
        <translation>Vencimientos</translation>
    </message>
    <message>
        <source>Nothing falls due.</source>
        <translation>No hay vencimientos.</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Supuestos</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Por mes</translation>
    </message>
    <message>
        <source>By quarter</source>
        <translation>Por trimestre</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>Por año</translation>
    </message>
    <message>
        <source>Calendar columns</source>
        <translation>Columnas del calendario</translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation>Calculando el pronóstico…</translation>
    </message>
    <message>
        <source>Plan it with that visit</source>
        <translation>Planificarla con esa visita</translation>
    </message>
    <message>
        <source>Inspections that could share a visit</source>
        <translation>Inspecciones que podrían compartir una visita</translation>
    </message>
    <message>
        <source>Within a year, no structural inspection falls soon after a visit that is due anyway.</source>
        <translation>En un año, ninguna inspección estructural vence poco después de una visita ya necesaria.</translation>
    </message>
    <message>
        <source>Done early, in a visit that is due anyway, an inspection saves a trip to the hangar and costs these hours.</source>
        <translation>Adelantada a una visita ya necesaria, una inspección ahorra una entrada al hangar y cuesta estas horas.</translation>
    </message>
    <message>
        <source>Share a visit (%1)</source>
        <translation>Compartir visita (%1)</translation>
    </message>
</context>
<context>
    <name>sparwatch::GeometrySketch</name>
    <message>
        <source>Sketch of the geometry</source>
        <translation>Esquema de la geometría</translation>
    </message>
</context>
<context>
    <name>sparwatch::GrowthModelForm</name>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interacción</translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation>Interacción de cargas</translation>
    </message>
</context>
<context>
    <name>sparwatch::GrowthPage</name>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Evaluación</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>The results of the ticked studies appear here.</source>
        <translation>Aquí aparecen los resultados de los estudios marcados.</translation>
    </message>
    <message>
        <source>Comet window</source>
        <translation>Ventana del Comet</translation>
    </message>
    <message>
        <source>Fuselage bounds</source>
        <translation>Cotas en un fuselaje</translation>
    </message>
    <message>
        <source>An overload</source>
        <translation>Una sobrecarga</translation>
    </message>
    <message>
        <source>Ordered against random</source>
        <translation>Ordenado frente a aleatorio</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open study</source>
        <translation>Abrir estudio</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudios (*.json)</translation>
    </message>
    <message>
        <source>To a file of test data…</source>
        <translation>A un archivo de datos de ensayo…</translation>
    </message>
    <message>
        <source>Test data</source>
        <translation>Datos de ensayo</translation>
    </message>
    <message>
        <source>To the clipboard</source>
        <translation>A los datos del portapapeles</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Run the ticked studies (F5)</source>
        <translation>Calcular los estudios marcados (F5)</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Fit the law</source>
        <translation>Ajustar ley</translation>
    </message>
    <message>
        <source>Start from one of the examples, or choose New and describe your own part.</source>
        <translation>Empiece con uno de los ejemplos, o elija Nuevo y describa su propia pieza.</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Sin calcular</translation>
    </message>
    <message>
        <source>Fill in the tabs, then choose Run (F5).</source>
        <translation>Complete las pestañas y luego elija Calcular (F5).</translation>
    </message>
    <message>
        <source>Growing the crack…</source>
        <translation>Calculando el crecimiento…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>No se puede calcular</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>Make a location…</source>
        <translation>Convertir en zona…</translation>
    </message>
    <message>
        <source>A crack from a cut-out, under the cycles of cabin pressure.</source>
        <translation>Una grieta en una abertura, bajo los ciclos de presión de cabina.</translation>
    </message>
    <message>
        <source>How one high load slows a crack, beside the same loads without it.</source>
        <translation>Cómo una carga alta frena una grieta, junto a las mismas cargas sin ella.</translation>
    </message>
    <message>
        <source>The same cycles in two orders.</source>
        <translation>Los mismos ciclos en dos órdenes.</translation>
    </message>
    <message>
        <source>Describe your own part, material and loads.</source>
        <translation>Describa su propia pieza, material y cargas.</translation>
    </message>
    <message>
        <source>Carry on with a study file.</source>
        <translation>Continuar con un archivo de estudio.</translation>
    </message>
    <message>
        <source>Grow a crack, starting from an example or from your own part</source>
        <translation>Haga crecer una grieta, a partir de un ejemplo o de su propia pieza</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eje horizontal</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de vuelo</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
</context>
<context>
    <name>sparwatch::GuideDialog</name>
    <message>
        <source>New aircraft type</source>
        <translation>Nuevo tipo de avión</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>1. Aircraft and usage</source>
        <translation>1. Avión y uso</translation>
    </message>
    <message>
        <source>2. Locations</source>
        <translation>2. Zonas</translation>
    </message>
    <message>
        <source>3. Programme</source>
        <translation>3. Programa</translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation>Uso de diseño</translation>
    </message>
    <message>
        <source>The flying that the inspection programme is worked out for. Manoeuvres, gusts and sink speeds are the statistics of Godoy 2011 for instruction in an aerobatic trainer, scaled to your limit load factors. A severity of 2 meets each manoeuvre twice as often. You can change all of it later.</source>
        <translation>El uso para el que se calcula el programa de inspecciones. Las maniobras, ráfagas y velocidades de descenso son las estadísticas de Godoy 2011 para instrucción en un entrenador acrobático, escaladas a sus factores de carga límite. Una severidad de 2 duplica la frecuencia de cada maniobra. Todo se puede cambiar después.</translation>
    </message>
    <message>
        <source>Add another location</source>
        <translation>Agregar otra zona</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>Quitar esta</translation>
    </message>
    <message>
        <source>Inspection programme</source>
        <translation>Programa de inspección</translation>
    </message>
    <message>
        <source>The programme appears here once the locations are filled in.</source>
        <translation>El programa aparece aquí al completar las zonas.</translation>
    </message>
    <message>
        <source>Each part must carry limit load. Its first inspection is at its life over the threshold factor, and later ones at the time from the method&apos;s size to the critical size over the repeat factor. The factors of 2 are usual practice: use those of your approved data.</source>
        <translation>Cada pieza debe soportar la carga límite. Su primera inspección es a su vida dividida por el factor de umbral, y las siguientes al tiempo desde el tamaño del método hasta el crítico dividido por el factor de repetición. Los factores de 2 son la práctica habitual: use los de sus datos aprobados.</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>Create the type</source>
        <translation>Crear el tipo</translation>
    </message>
    <message>
        <source>Still needed</source>
        <translation>Aún falta</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Next, the places on the airframe that are tracked.</source>
        <translation>A continuación, las zonas de la estructura que se siguen.</translation>
    </message>
    <message>
        <source>Working out the design curves…</source>
        <translation>Calculando las curvas de diseño…</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>No está listo</translation>
    </message>
</context>
<context>
    <name>sparwatch::GuideLocation</name>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>A lug&apos;s stress at 1 g is its bearing stress: the pin&apos;s load over D·t.</source>
        <translation>El esfuerzo a 1 g de una orejeta es el de aplastamiento: la carga del pasador dividida por D·t.</translation>
    </message>
    <message>
        <source>The stress at 1 g is on the whole section, away from the crack. At a fastener it is the bypass, and the bearing ratio is P/(D·t) over it: 0 for an open hole.</source>
        <translation>El esfuerzo a 1 g es el de la sección completa, lejos de la grieta. En un remache es el pasante, y la razón de aplastamiento es P/(D·t) dividido por él: 0 en un agujero abierto.</translation>
    </message>
</context>
<context>
    <name>sparwatch::LibraryScreen</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation>Descartar cambios</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Aplicar…</translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation>Tipo de avión</translation>
    </message>
    <message>
        <source>Copy…</source>
        <translation>Copiar…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Quitar…</translation>
    </message>
    <message>
        <source>The edits to the type “%1” have not been applied. Discard them?</source>
        <translation>Los cambios al tipo “%1” no se han aplicado. ¿Descartarlos?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (nuevo)</translation>
    </message>
    <message>
        <source>Working out the design curves…</source>
        <translation>Calculando las curvas de diseño…</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>No está listo</translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>Sin aplicar</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Vigente</translation>
    </message>
    <message>
        <source>New aircraft type</source>
        <translation>Nuevo tipo de avión</translation>
    </message>
    <message>
        <source>Identifier (letters, digits, - and _):</source>
        <translation>Identificador (letras, dígitos, - y _):</translation>
    </message>
    <message>
        <source>Import aircraft type</source>
        <translation>Importar tipo de avión</translation>
    </message>
    <message>
        <source>Aircraft types (*.json)</source>
        <translation>Tipos de avión (*.json)</translation>
    </message>
    <message>
        <source>Reading the type…</source>
        <translation>Leyendo el tipo…</translation>
    </message>
    <message>
        <source>Export aircraft type</source>
        <translation>Exportar tipo de avión</translation>
    </message>
    <message>
        <source>Remove the type “%1” from this fleet? Undo brings it back.</source>
        <translation>¿Quitar el tipo “%1” de esta flota? Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>The type has been changed since you began to edit it. Replace that change with yours?</source>
        <translation>El tipo se modificó después de que usted empezó a editarlo. ¿Reemplazar ese cambio por el suyo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>What the change moves</source>
        <translation>Efectos del cambio</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Due hours</source>
        <translation>Horas de vencimiento</translation>
    </message>
    <message>
        <source>Applying replays the record of each of these aircraft. Nothing has changed yet.</source>
        <translation>Al aplicar se recalcula el historial de cada uno de estos aviones. Aún no ha cambiado nada.</translation>
    </message>
    <message>
        <source>Inspection programme…</source>
        <translation>Programa de inspección…</translation>
    </message>
    <message>
        <source>Inspection programme of %1</source>
        <translation>Programa de inspección de %1</translation>
    </message>
    <message>
        <source>Tables left behind</source>
        <translation>Tablas desactualizadas</translation>
    </message>
    <message>
        <source>Scale them to the new stress at 1 g</source>
        <translation>Escalarlas al nuevo esfuerzo a 1 g</translation>
    </message>
    <message>
        <source>They are right as they are</source>
        <translation>Están bien así</translation>
    </message>
    <message>
        <source>New type…</source>
        <translation>Nuevo tipo…</translation>
    </message>
    <message>
        <source>Empty type…</source>
        <translation>Tipo vacío…</translation>
    </message>
    <message>
        <source>Make a location of the study</source>
        <translation>Convertir el estudio en una zona</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Location&apos;s identifier</source>
        <translation>Identificador de la zona</translation>
    </message>
    <message>
        <source>It takes the study&apos;s geometry, initial crack, material and interaction, in place of its own if the type already has it. Its loads are the type&apos;s, so a new one then needs its stresses at 1 g and its method.</source>
        <translation>Toma la geometría, la grieta inicial, el material y la interacción del estudio, en lugar de los suyos si el tipo ya la tiene. Sus cargas son las del tipo, así que una zona nueva necesita luego sus esfuerzos a 1 g y su método.</translation>
    </message>
</context>
<context>
    <name>sparwatch::LocationForm</name>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation>Curva de diseño</translation>
    </message>
    <message>
        <source>S-N</source>
        <translation>S-N</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>Curva S-N</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleación</translation>
    </message>
    <message>
        <source>The largest crack that each method may miss here. Left empty, it is the policy&apos;s; a method with neither earns nothing.</source>
        <translation>La mayor grieta que cada método puede pasar por alto aquí. Si se deja vacía, es la de la política; un método sin ninguna no da crédito.</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Inspección</translation>
    </message>
    <message>
        <source>Use the published sizes</source>
        <translation>Usar los tamaños publicados</translation>
    </message>
</context>
<context>
    <name>sparwatch::LocationResults</name>
    <message>
        <source>Crack size</source>
        <translation>Tamaño de grieta</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>No finding</source>
        <translation>Sin hallazgos</translation>
    </message>
    <message>
        <source>Crack found</source>
        <translation>Grieta hallada</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Se reparó</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Se reemplazó</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>If known, at the %1: depth</source>
        <translation>Si se conoce, en %1: profundidad</translation>
    </message>
    <message>
        <source>which hole</source>
        <translation>qué agujero</translation>
    </message>
</context>
<context>
    <name>sparwatch::LogbookDialog</name>
    <message>
        <source>Import logbook – %1</source>
        <translation>Importar bitácora – %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add aircraft that the fleet lacks, of type</source>
        <translation>Agregar los aviones que falten, de tipo</translation>
    </message>
    <message>
        <source>Take flown hours off plans of other dates too</source>
        <translation>Descontar lo volado también de planes de otras fechas</translation>
    </message>
    <message>
        <source>Logbook rows</source>
        <translation>Filas de la bitácora</translation>
    </message>
    <message>
        <source>Tail of every row</source>
        <translation>Avión de todas las filas</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Reading the logbook…</source>
        <translation>Leyendo la bitácora…</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>Show only the rows to check</source>
        <translation>Solo las filas por revisar</translation>
    </message>
    <message>
        <source>Choose the columns above</source>
        <translation>Elija las columnas arriba</translation>
    </message>
    <message>
        <source>Raise as defects</source>
        <translation>Abrir como defectos</translation>
    </message>
</context>
<context>
    <name>sparwatch::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flota</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>New fleet…</source>
        <translation>Nueva flota…</translation>
    </message>
    <message>
        <source>Open a fleet…</source>
        <translation>Abrir una flota…</translation>
    </message>
    <message>
        <source>One file holds the fleet&apos;s whole record. Every change is saved as you make it.</source>
        <translation>Un archivo contiene todo el historial de la flota. Cada cambio se guarda al hacerlo.</translation>
    </message>
    <message>
        <source>Export PDF report…</source>
        <translation>Exportar informe PDF…</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Registro de auditoría</translation>
    </message>
    <message>
        <source>Close fleet</source>
        <translation>Cerrar flota</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Report paper</source>
        <translation>Papel de los informes</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Se deshizo: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Se rehízo: %1</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>SI (mm, MPa)</source>
        <translation>SI (mm, MPa)</translation>
    </message>
    <message>
        <source>US (in, ksi)</source>
        <translation>EE.&#xa0;UU. (in, ksi)</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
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
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>About Sparwatch</source>
        <translation>Acerca de Sparwatch</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior. Se entrega sin ninguna garantía.</translation>
    </message>
    <message>
        <source>Demo fleet (changes are not kept)</source>
        <translation>Flota de demostración (los cambios no se conservan)</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (solo lectura)</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>Outlook</source>
        <translation>Perspectivas</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>Laboratorio</translation>
    </message>
    <message>
        <source>Open the Workbench</source>
        <translation>Abrir el Laboratorio</translation>
    </message>
    <message>
        <source>Model your own part, compare models and fit test data. It needs no fleet.</source>
        <translation>Modele su propia pieza, compare modelos y ajuste datos de ensayo. No necesita una flota.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Historial</translation>
    </message>
    <message>
        <source>Check the record</source>
        <translation>Verificar el historial</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Respaldar…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar un respaldo…</translation>
    </message>
    <message>
        <source>Export the whole fleet as JSON…</source>
        <translation>Exportar toda la flota en JSON…</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language changes when Sparwatch is next started.</source>
        <translation>El idioma cambiará la próxima vez que inicie Sparwatch.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>New fleet from a JSON export…</source>
        <translation>Nueva flota desde una exportación JSON…</translation>
    </message>
    <message>
        <source>Open the school demo</source>
        <translation>Abrir la demostración de la escuela</translation>
    </message>
    <message>
        <source>Open the thesis demo</source>
        <translation>Abrir la demostración de la tesis</translation>
    </message>
    <message>
        <source>Ten made-up trainers with a year of flying, to try everything on. Changes are not kept.</source>
        <translation>Diez entrenadores ficticios con un año de vuelos, para probarlo todo. Los cambios no se guardan.</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>New fleet on a server…</source>
        <translation>Nueva flota en un servidor…</translation>
    </message>
    <message>
        <source>Open a fleet on a server…</source>
        <translation>Abrir una flota en un servidor…</translation>
    </message>
    <message>
        <source>Move the fleet to a server…</source>
        <translation>Trasladar la flota a un servidor…</translation>
    </message>
    <message>
        <source>Move the fleet to a file…</source>
        <translation>Trasladar la flota a un archivo…</translation>
    </message>
    <message>
        <source>Sparwatch keeps trying, and what you were typing is kept.</source>
        <translation>Sparwatch sigue intentándolo, y lo que estaba escribiendo se conserva.</translation>
    </message>
    <message>
        <source>Open it there from the File menu.</source>
        <translation>Ábrala allí desde el menú Archivo.</translation>
    </message>
    <message>
        <source>No status can be shown</source>
        <translation>No se puede mostrar ningún estado</translation>
    </message>
    <message>
        <source>%1 (%2, reader)</source>
        <translation>%1 (%2, lector)</translation>
    </message>
    <message>
        <source>%1 (%2, planner)</source>
        <translation>%1 (%2, planificador)</translation>
    </message>
    <message>
        <source>%1 (%2, engineer)</source>
        <translation>%1 (%2, ingeniero)</translation>
    </message>
    <message>
        <source>Carry on with a fleet file. For one on a server, use the File menu.</source>
        <translation>Continúe con un archivo de flota. Para un servidor, use el menú Archivo.</translation>
    </message>
    <message>
        <source>Reverse it?</source>
        <translation>¿Revertirlo?</translation>
    </message>
    <message>
        <source>Compliance list…</source>
        <translation>Lista de cumplimiento…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Usage of the fleet…</source>
        <translation>Uso de la flota…</translation>
    </message>
</context>
<context>
    <name>sparwatch::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Introduction</source>
        <translation>Introducción</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planificación</translation>
    </message>
    <message>
        <source>Engineering</source>
        <translation>Ingeniería</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <source>Commands and files</source>
        <translation>Comandos y archivos</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Arquitectura</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Buscar en esta página</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importación</translation>
    </message>
    <message>
        <source>A first week</source>
        <translation>Una primera semana</translation>
    </message>
    <message>
        <source>A first type</source>
        <translation>Un primer tipo</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Windows</translation>
    </message>
    <message>
        <source>Several computers</source>
        <translation>Varias computadoras</translation>
    </message>
    <message>
        <source>Late paperwork</source>
        <translation>Papeles atrasados</translation>
    </message>
    <message>
        <source>Meters and missing sheets</source>
        <translation>Horómetros y planillas faltantes</translation>
    </message>
    <message>
        <source>The due list</source>
        <translation>La lista de vencimientos</translation>
    </message>
    <message>
        <source>Papers and the status page</source>
        <translation>Documentos y página de estado</translation>
    </message>
    <message>
        <source>Findings and repairs</source>
        <translation>Hallazgos y reparaciones</translation>
    </message>
    <message>
        <source>Measured usage</source>
        <translation>Uso medido</translation>
    </message>
</context>
<context>
    <name>sparwatch::MaterialForm</name>
    <message>
        <source>Take from library</source>
        <translation>Tomar de biblioteca</translation>
    </message>
    <message>
        <source>Save to library…</source>
        <translation>Guardar en biblioteca…</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>Ley de crecimiento</translation>
    </message>
    <message>
        <source>Save material</source>
        <translation>Guardar material</translation>
    </message>
    <message>
        <source>Name in the library:</source>
        <translation>Nombre en la biblioteca:</translation>
    </message>
    <message>
        <source>The library already has “%1”. Replace it?</source>
        <translation>La biblioteca ya tiene el material “%1”. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>“%1” is now in the material library.</source>
        <translation>“%1” ya está en la biblioteca de materiales.</translation>
    </message>
    <message>
        <source>Growth law only</source>
        <translation>Solo ley de crecimiento</translation>
    </message>
</context>
<context>
    <name>sparwatch::MissionChoices</name>
    <message>
        <source>such as Ex 1*</source>
        <translation>por ejemplo, Ej 1*</translation>
    </message>
    <message>
        <source>Missions named like</source>
        <translation>Misiones con nombre</translation>
    </message>
    <message>
        <source>count as</source>
        <translation>cuentan como</translation>
    </message>
    <message>
        <source>All other names</source>
        <translation>Los demás nombres</translation>
    </message>
    <message>
        <source>are skipped</source>
        <translation>se omiten</translation>
    </message>
    <message>
        <source>Type part of a name above to reach the others.</source>
        <translation>Escriba arriba parte de un nombre para llegar a los demás.</translation>
    </message>
    <message>
        <source>Not named:</source>
        <translation>Sin nombre:</translation>
    </message>
    <message>
        <source>by name or pattern</source>
        <translation>por nombre o patrón</translation>
    </message>
</context>
<context>
    <name>sparwatch::MoveComponentDialog</name>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Its tasks and their sign-offs go with it. An aircraft that it leaves must not fly until another of its kind is fitted. The airframe hours are those of the aircraft that it goes to, or else of the one that it leaves.</source>
        <translation>Sus tareas y los cumplimientos van con él. La aeronave de la que sale no debe volar hasta que se instale otro de su clase. Las horas de la célula son las de la aeronave a la que va o, si no, las de aquella de la que sale.</translation>
    </message>
</context>
<context>
    <name>sparwatch::NextDueDialog</name>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>These have no interval, so give the date on which each now expires. One that has none stays due, until you change its task.</source>
        <translation>Estas no tienen intervalo, así que indique la fecha en que vence ahora cada una. La que no tenga fecha sigue vencida hasta que cambie su tarea.</translation>
    </message>
</context>
<context>
    <name>sparwatch::NucleationPage</name>
    <message>
        <source>The damage over the planes appears here after a run.</source>
        <translation>El daño según el plano aparece aquí después de calcular.</translation>
    </message>
    <message>
        <source>The loads along the span appear here once the Wing tab is filled in.</source>
        <translation>Las cargas a lo largo de la envergadura aparecen aquí al completar la pestaña Ala.</translation>
    </message>
    <message>
        <source>The load factor appears here after a run from a flight.</source>
        <translation>El factor de carga aparece aquí después de calcular a partir de un vuelo.</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>Wing loads</source>
        <translation>Cargas del ala</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Factor de carga</translation>
    </message>
    <message>
        <source>Points by damage</source>
        <translation>Puntos por daño</translation>
    </message>
    <message>
        <source>The points appear here, the worst first.</source>
        <translation>Aquí aparecen los puntos, empezando por el peor.</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Esfuerzos</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Wing</source>
        <translation>Ala</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Open study</source>
        <translation>Abrir estudio</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudios (*.json)</translation>
    </message>
    <message>
        <source>Synthetic example</source>
        <translation>Ejemplo sintético</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>The nucleation study has edits that are not saved. Discard them?</source>
        <translation>El estudio de nucleación tiene cambios sin guardar. ¿Descartarlos?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Save study</source>
        <translation>Guardar estudio</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Searching the planes…</source>
        <translation>Explorando los planos…</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>No se puede calcular</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Sin calcular</translation>
    </message>
    <message>
        <source>Try the example, or fill in the tabs and choose Run (F5).</source>
        <translation>Pruebe el ejemplo, o complete las pestañas y elija Calcular (F5).</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
</context>
<context>
    <name>sparwatch::NumberGrid</name>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
</context>
<context>
    <name>sparwatch::OtherTailsDialog</name>
    <message>
        <source>Tails that can fly this mission</source>
        <translation>Aviones que pueden volar esta misión</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Asignar</translation>
    </message>
    <message>
        <source>Asking each tail…</source>
        <translation>Evaluando cada avión…</translation>
    </message>
    <message>
        <source>No tail can fly it.</source>
        <translation>Ningún avión puede volarla.</translation>
    </message>
    <message>
        <source>The mission is planned for %1.</source>
        <translation>La misión quedó planificada para %1.</translation>
    </message>
</context>
<context>
    <name>sparwatch::OutlookScreen</name>
    <message>
        <source>Forecast</source>
        <translation>Pronóstico</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Escenarios</translation>
    </message>
</context>
<context>
    <name>sparwatch::PastForm</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>%1 (earns nothing)</source>
        <translation>%1 (no da crédito)</translation>
    </message>
    <message>
        <source>The usual one</source>
        <translation>El habitual</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Usual: %1</source>
        <translation>Habitual: %1</translation>
    </message>
    <message>
        <source>It differs from location to location</source>
        <translation>Varía de una zona a otra</translation>
    </message>
    <message>
        <source>none: a new aircraft</source>
        <translation>ninguna: avión nuevo</translation>
    </message>
    <message>
        <source>Last inspected at (h)</source>
        <translation>Última inspección (h)</translation>
    </message>
    <message>
        <source>Last repaired at (h)</source>
        <translation>Última reparación (h)</translation>
    </message>
    <message>
        <source>New part at (h)</source>
        <translation>Pieza nueva (h)</translation>
    </message>
    <message>
        <source>All locations</source>
        <translation>Todas las zonas</translation>
    </message>
    <message>
        <source>&amp;Hours already flown</source>
        <translation>&amp;Horas ya voladas</translation>
    </message>
    <message>
        <source>All are airframe hours. What lies between them is taken as flown to the design usage. If a crack is known, record it as a finding afterwards.</source>
        <translation>Todas son horas del avión. Lo que queda entre ellas se toma como volado según el uso de diseño. Si se conoce una grieta, regístrela después como hallazgo.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
</context>
<context>
    <name>sparwatch::PictureForm</name>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Picture for the work card…</source>
        <translation>Imagen para la ficha de trabajo…</translation>
    </message>
    <message>
        <source>Picture of the location</source>
        <translation>Imagen de la zona</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg)</translation>
    </message>
</context>
<context>
    <name>sparwatch::PrintPreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Guardar como PDF…</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Exportar informe</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>Documentos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
    <message>
        <source>The fleet may have changed since this was made.</source>
        <translation>La flota puede haber cambiado desde que se preparó esto.</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualizar</translation>
    </message>
</context>
<context>
    <name>sparwatch::ProgrammeView</name>
    <message>
        <source>Inspection programme</source>
        <translation>Programa de inspección</translation>
    </message>
    <message>
        <source>%1 substantiation</source>
        <translation>Justificación de %1</translation>
    </message>
    <message>
        <source>Substantiation report…</source>
        <translation>Informe de justificación…</translation>
    </message>
</context>
<context>
    <name>sparwatch::RecordingDialog</name>
    <message>
        <source>Import recorder logs</source>
        <translation>Importar grabaciones de vuelo</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Date, if the log has none</source>
        <translation>Fecha, si la grabación no la trae</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>As the data show</source>
        <translation>Según los datos</translation>
    </message>
    <message>
        <source>from the time</source>
        <translation>según el tiempo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Takes out vibration above this frequency. The PSD shows where the flight loads end and the noise begins.</source>
        <translation>Elimina la vibración por encima de esta frecuencia. La PSD muestra dónde terminan las cargas de vuelo y empieza el ruido.</translation>
    </message>
    <message>
        <source>Drops reversals smaller than this.</source>
        <translation>Descarta las inversiones menores que este valor.</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de misión</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Low-pass filter (Hz)</source>
        <translation>Filtro pasabajos (Hz)</translation>
    </message>
    <message>
        <source>Gate (g)</source>
        <translation>Rango mín. (g)</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>Frec. de muestreo (Hz)</translation>
    </message>
    <message>
        <source>Recorded flights</source>
        <translation>Vuelos grabados</translation>
    </message>
    <message>
        <source>Rainflow matrix</source>
        <translation>Matriz rainflow</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>PSD</source>
        <translation>PSD</translation>
    </message>
    <message>
        <source>Against the design spectrum</source>
        <translation>Frente al espectro de diseño</translation>
    </message>
    <message>
        <source>Reading the logs…</source>
        <translation>Leyendo las grabaciones…</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>The mission type gives the landings, unless the log shows touch-and-goes.</source>
        <translation>El tipo de misión da los aterrizajes, salvo que la grabación muestre toques y despegues.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>The Notes tab says how each file was read.</source>
        <translation>La pestaña Notas indica cómo se leyó cada archivo.</translation>
    </message>
</context>
<context>
    <name>sparwatch::RemarkChoices</name>
    <message>
        <source>Line %1, %2, %3: %4</source>
        <translation>Línea %1, %2, %3: %4</translation>
    </message>
</context>
<context>
    <name>sparwatch::ReviewScreen</name>
    <message>
        <source>Approve…</source>
        <translation>Aprobar…</translation>
    </message>
    <message>
        <source>Justification…</source>
        <translation>Justificación…</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Order to open them</source>
        <translation>Orden de apertura</translation>
    </message>
    <message>
        <source>No part is in service.</source>
        <translation>Ninguna pieza está en servicio.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>No crack has been found there.</source>
        <translation>No se ha hallado ninguna grieta allí.</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Evidencia</translation>
    </message>
    <message>
        <source>Closed reviews</source>
        <translation>Revisiones cerradas</translation>
    </message>
    <message>
        <source>No review of this location has been closed.</source>
        <translation>No se ha cerrado ninguna revisión de esta zona.</translation>
    </message>
    <message>
        <source>Work it out again</source>
        <translation>Calcular de nuevo</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Supuestos</translation>
    </message>
    <message>
        <source>%1 (open)</source>
        <translation>%1 (abierta)</translation>
    </message>
    <message>
        <source>Weighing the evidence…</source>
        <translation>Sopesando la evidencia…</translation>
    </message>
    <message>
        <source>Close the review, and make limits of its proposal</source>
        <translation>Cerrar la revisión y convertir su propuesta en límites</translation>
    </message>
    <message>
        <source>Only an engineer may close a review.</source>
        <translation>Solo un ingeniero puede cerrar una revisión.</translation>
    </message>
    <message>
        <source>Approve the review – %1</source>
        <translation>Aprobar la revisión – %1</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando la flota…</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Aprobar</translation>
    </message>
    <message>
        <source>What the approval changes</source>
        <translation>Qué cambia la aprobación</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Ingeniero</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>The review is closed.</source>
        <translation>La revisión está cerrada.</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando el informe…</translation>
    </message>
    <message>
        <source>%1 review</source>
        <translation>revisión de %1</translation>
    </message>
</context>
<context>
    <name>sparwatch::RiskPage</name>
    <message>
        <source>The curves appear here after a run.</source>
        <translation>Las curvas aparecen aquí después de calcular.</translation>
    </message>
    <message>
        <source>Open a study or a fleet first</source>
        <translation>Abra primero un estudio o una flota</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Choose Compare methods.</source>
        <translation>Elija Comparar métodos.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Study or tail</source>
        <translation>Estudio o avión</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Find the longest interval</source>
        <translation>Hallar el intervalo máximo</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpiar</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Sin calcular</translation>
    </message>
    <message>
        <source>Choose a tail, or a study that is open under Crack growth, then Run (F5). What you leave empty comes from it, or is assumed and listed.</source>
        <translation>Elija un avión, o un estudio abierto en Crecimiento de grieta, y luego Calcular (F5). Lo que deje vacío se toma de él, o se supone y se detalla.</translation>
    </message>
    <message>
        <source>Working out the risk…</source>
        <translation>Calculando el riesgo…</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>No se puede calcular</translation>
    </message>
    <message>
        <source>risk</source>
        <translation>riesgo</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando el informe…</translation>
    </message>
</context>
<context>
    <name>sparwatch::SafeLifePage</name>
    <message>
        <source>S-N curve</source>
        <translation>Curva S-N</translation>
    </message>
    <message>
        <source>Give this location an S-N curve.</source>
        <translation>Defina una curva S-N para esta zona.</translation>
    </message>
    <message>
        <source>Damage by source</source>
        <translation>Daño por fuente</translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation>Tipo de avión</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>A curve changed here is only tried out. To keep it, put it in the Library.</source>
        <translation>Una curva modificada aquí es solo de prueba. Para conservarla, póngala en la Biblioteca.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>No está listo</translation>
    </message>
</context>
<context>
    <name>sparwatch::Session</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Waiting for another planner&apos;s change…</source>
        <translation>Esperando el cambio de otro planificador…</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Respaldando…</translation>
    </message>
    <message>
        <source>Waiting for the server…</source>
        <translation>Esperando al servidor…</translation>
    </message>
    <message>
        <source>Further aircraft: %1.</source>
        <translation>Otros aviones: %1.</translation>
    </message>
    <message>
        <source>This makes a status better, with no work done:</source>
        <translation>Esto mejora un estado sin que se haya hecho ningún trabajo:</translation>
    </message>
    <message>
        <source>Go ahead</source>
        <translation>Continuar</translation>
    </message>
</context>
<context>
    <name>sparwatch::SpectrumForm</name>
    <message>
        <source>Loads from</source>
        <translation>Origen de las cargas</translation>
    </message>
    <message>
        <source>A recorder&apos;s column measures these loads</source>
        <translation>Una columna del registrador mide estas cargas</translation>
    </message>
    <message>
        <source>Has stresses for</source>
        <translation>Tiene esfuerzos para</translation>
    </message>
</context>
<context>
    <name>sparwatch::StartScreen</name>
    <message>
        <source>Structural inspections, planned from how each aircraft is really flown.</source>
        <translation>Inspecciones estructurales, planificadas según cómo se vuela realmente cada avión.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
</context>
<context>
    <name>sparwatch::StatusPageKeeper</name>
    <message>
        <source>Keep it in a folder…</source>
        <translation>Mantenerla en una carpeta…</translation>
    </message>
    <message>
        <source>Stop keeping it</source>
        <translation>Dejar de mantenerla</translation>
    </message>
    <message>
        <source>A web page of what can fly, for a wall or a phone. It is rewritten on each change.</source>
        <translation>Una página web con lo que puede volar, para una pared o un teléfono. Se reescribe con cada cambio.</translation>
    </message>
    <message>
        <source>Status page</source>
        <translation>Página de estado</translation>
    </message>
    <message>
        <source>The folder for the status page</source>
        <translation>La carpeta para la página de estado</translation>
    </message>
    <message>
        <source>The status page is kept at %1</source>
        <translation>La página de estado se mantiene en %1</translation>
    </message>
    <message>
        <source>This page is no longer kept.</source>
        <translation>Esta página ya no se mantiene.</translation>
    </message>
    <message>
        <source>The fleet is out of reach.</source>
        <translation>No se puede acceder a la flota.</translation>
    </message>
    <message>
        <source>The status page was not rewritten</source>
        <translation>La página de estado no se reescribió</translation>
    </message>
    <message>
        <source>It may show what is no longer true. Sparwatch keeps trying.</source>
        <translation>Puede mostrar algo que ya no es cierto. Sparwatch sigue intentándolo.</translation>
    </message>
</context>
<context>
    <name>sparwatch::StrainLifeForm</name>
    <message>
        <source>Take a bundled material</source>
        <translation>Tomar un material incluido</translation>
    </message>
</context>
<context>
    <name>sparwatch::StudyForm</name>
    <message>
        <source>Loading</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>A run also stops at fracture, at the geometry&apos;s limit, at the end of the loading, or when the crack arrests.</source>
        <translation>El cálculo también se detiene en la fractura, en el límite de la geometría, al terminar las cargas o cuando la grieta deja de crecer.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Cálculo</translation>
    </message>
</context>
<context>
    <name>sparwatch::StudyList</name>
    <message>
        <source>Open studies</source>
        <translation>Estudios abiertos</translation>
    </message>
    <message>
        <source>Tick the studies to run and overlay. The selected one is in the form.</source>
        <translation>Marque los estudios que desea calcular y superponer. El seleccionado está en el formulario.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Save study</source>
        <translation>Guardar estudio</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudios (*.json)</translation>
    </message>
    <message>
        <source>“%1” has edits that are not saved. Close it?</source>
        <translation>El estudio “%1” tiene cambios sin guardar. ¿Cerrarlo?</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>%1 (not saved)</source>
        <translation>%1 (sin guardar)</translation>
    </message>
    <message>
        <source>Some studies have edits that are not saved. Discard them?</source>
        <translation>Algunos estudios tienen cambios sin guardar. ¿Descartar los cambios?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>sparwatch::SwapDialog</name>
    <message>
        <source>Swap a part – %1</source>
        <translation>Intercambiar una pieza – %1</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Intercambiar</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Zona</translation>
    </message>
    <message>
        <source>&amp;With</source>
        <translation>&amp;Con</translation>
    </message>
    <message>
        <source>Serial number &amp;given</source>
        <translation>Número de serie &amp;entregado</translation>
    </message>
    <message>
        <source>Serial number &amp;received</source>
        <translation>Número de serie &amp;recibido</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Nota</translation>
    </message>
    <message>
        <source>Each part takes its hours, its due inspection and any known crack with it. If one aircraft&apos;s earlier record is corrected, the other follows.</source>
        <translation>Cada pieza lleva consigo sus horas, su vencimiento y cualquier grieta conocida. Si se corrige el registro anterior de un avión, el otro lo sigue.</translation>
    </message>
    <message>
        <source>Hours of the &amp;other aircraft</source>
        <translation>Horas del &amp;otro avión</translation>
    </message>
</context>
<context>
    <name>sparwatch::SweepPage</name>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>A second input</source>
        <translation>Un segundo dato</translation>
    </message>
    <message>
        <source>The curves appear here after a run.</source>
        <translation>Las curvas aparecen aquí después de calcular.</translation>
    </message>
    <message>
        <source>Life over a range of values</source>
        <translation>La vida en un rango de valores</translation>
    </message>
    <message>
        <source>The value that gives a life</source>
        <translation>El valor que da una vida</translation>
    </message>
    <message>
        <source>Which input matters most</source>
        <translation>Qué dato importa más</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Move each input by (%)</source>
        <translation>Mover cada dato en (%)</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Study or location</source>
        <translation>Estudio o zona</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Sin calcular</translation>
    </message>
    <message>
        <source>Choose a question and its inputs, then Run (F5). Nothing here changes the study or the type.</source>
        <translation>Elija una pregunta y sus datos, y luego Calcular (F5). Nada de esto cambia el estudio ni el tipo.</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>No se puede calcular</translation>
    </message>
    <message>
        <source>Working out the lives…</source>
        <translation>Calculando las vidas…</translation>
    </message>
    <message>
        <source>Runs: %1. Of those, failed: %2.</source>
        <translation>Cálculos: %1. De ellos, fallaron: %2.</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>barrido</translation>
    </message>
</context>
<context>
    <name>sparwatch::TableView</name>
    <message>
        <source>Export table as CSV…</source>
        <translation>Exportar tabla como CSV…</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Exportar tabla</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tablas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nada coincide con el filtro.</translation>
    </message>
    <message>
        <source>Reset the columns</source>
        <translation>Restablecer las columnas</translation>
    </message>
</context>
<context>
    <name>sparwatch::TaskDialog</name>
    <message>
        <source>Add task</source>
        <translation>Agregar tarea</translation>
    </message>
    <message>
        <source>Change task</source>
        <translation>Cambiar tarea</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>100-hour, Annual, …</source>
        <translation>100 horas, Anual, …</translation>
    </message>
    <message>
        <source>a directive&apos;s number, say</source>
        <translation>por ejemplo, el número de una directiva</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nombre</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>This changes it for every aircraft of the type.</source>
        <translation>Esto la cambia para todos los aviones del tipo.</translation>
    </message>
    <message>
        <source>Last done on</source>
        <translation>Cumplida por última vez el</translation>
    </message>
    <message>
        <source>At airframe hours</source>
        <translation>Horas de la célula</translation>
    </message>
    <message>
        <source>Every aircraft of type %1</source>
        <translation>Todos los aviones de tipo %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>ahora %1</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>&amp;Para</translation>
    </message>
    <message>
        <source>A new first due binds, although the task has been signed off. A new name goes to every task that has this one.</source>
        <translation>Un nuevo primer vencimiento rige aunque la tarea ya se haya cumplido. Un nuevo nombre pasa a todas las tareas que tienen este.</translation>
    </message>
    <message>
        <source>When it is due</source>
        <translation>Cuándo vence</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>a ready choice, if one fits</source>
        <translation>una opción ya preparada, si alguna sirve</translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <translation>&amp;Partir de</translation>
    </message>
    <message>
        <source>Every component of the kind %1</source>
        <translation>Todos los componentes de la clase %1</translation>
    </message>
    <message>
        <source>Fill in only what applies; whichever comes first makes it due. With no interval it falls once. With no record it counts from new, and is due at once if it runs by the calendar. A component&apos;s first due is in its own hours.</source>
        <translation>Complete solo lo que corresponda; vence con lo que ocurra primero. Sin intervalo, vence una sola vez. Sin registro cuenta desde nuevo, y vence de inmediato si va por calendario. El primer vencimiento de un componente va en sus propias horas.</translation>
    </message>
</context>
<context>
    <name>sparwatch::TaskLimits</name>
    <message>
        <source>Months run to the end of the last one, as for a US annual</source>
        <translation>Los meses cuentan hasta el final del último, como en la anual de EE. UU.</translation>
    </message>
    <message>
        <source>Only to reach the place of the work: no sortie flies on it</source>
        <translation>Solo para llegar al lugar del trabajo: no admite otros vuelos</translation>
    </message>
    <message>
        <source>Whichever of those hours and that date is later</source>
        <translation>Lo que ocurra después entre esas horas y esa fecha</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Cada</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>Primer vencimiento</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>landings</source>
        <translation>aterrizajes</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
</context>
<context>
    <name>sparwatch::TaskOptions</name>
    <message>
        <source>how it is complied with, for the compliance list</source>
        <translation>cómo se cumple, para la lista de cumplimiento</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Its sign-off clears a hard landing</source>
        <translation>Su cumplimiento resuelve un aterrizaje duro</translation>
    </message>
    <message>
        <source>Its sign-off clears an over-g</source>
        <translation>Su cumplimiento resuelve un exceso de g</translation>
    </message>
    <message>
        <source>It is the overhaul, and counts from the last one</source>
        <translation>Es la revisión general, y cuenta desde la última</translation>
    </message>
    <message>
        <source>&amp;Location that it inspects</source>
        <translation>&amp;Zona que inspecciona</translation>
    </message>
    <message>
        <source>An hour counts as</source>
        <translation>Una hora cuenta como</translation>
    </message>
    <message>
        <source>It also signs off</source>
        <translation>También cumple</translation>
    </message>
</context>
<context>
    <name>sparwatch::TimelinePanel</name>
    <message>
        <source>Missions and inspections</source>
        <translation>Misiones e inspecciones</translation>
    </message>
    <message>
        <source>Nothing has been flown or planned yet. Assign a mission below.</source>
        <translation>Aún no se ha volado ni planificado nada. Asigne una misión abajo.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Flown mission, with its landings…</source>
        <translation>Misión volada, con sus aterrizajes…</translation>
    </message>
    <message>
        <source>Record mission</source>
        <translation>Registrar misión</translation>
    </message>
    <message>
        <source>Planned inspection…</source>
        <translation>Inspección planificada…</translation>
    </message>
    <message>
        <source>Inspection that was done…</source>
        <translation>Inspección realizada…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Repair or replacement…</source>
        <translation>Reparación o reemplazo…</translation>
    </message>
    <message>
        <source>Hours flown before joining…</source>
        <translation>Horas voladas antes del ingreso…</translation>
    </message>
    <message>
        <source>Hours flown before joining</source>
        <translation>Horas voladas antes del ingreso</translation>
    </message>
    <message>
        <source>Retirement…</source>
        <translation>Retiro…</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Mark flown…</source>
        <translation>Marcar volada…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corregir…</translation>
    </message>
    <message>
        <source>Correct entry</source>
        <translation>Corregir entrada</translation>
    </message>
    <message>
        <source>Split…</source>
        <translation>Dividir…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Plan inspection</source>
        <translation>Planificar inspección</translation>
    </message>
    <message>
        <source>Record inspection</source>
        <translation>Registrar inspección</translation>
    </message>
    <message>
        <source>Record repair</source>
        <translation>Registrar reparación</translation>
    </message>
    <message>
        <source>Split mission</source>
        <translation>Dividir misión</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Split where the inspection falls due, and plan it there</source>
        <translation>Dividir donde vence la inspección y planificarla allí</translation>
    </message>
    <message>
        <source>The mission runs from %1 to %2.</source>
        <translation>La misión va de %1 a %2.</translation>
    </message>
    <message>
        <source>Split at &amp;flight hour</source>
        <translation>Dividir en la &amp;hora de vuelo</translation>
    </message>
    <message>
        <source>Lifting of a grounding…</source>
        <translation>Levantamiento de una inmovilización…</translation>
    </message>
    <message>
        <source>Release of a known crack…</source>
        <translation>Autorización de una grieta conocida…</translation>
    </message>
    <message>
        <source>Release a known crack</source>
        <translation>Autorizar una grieta conocida</translation>
    </message>
    <message>
        <source>Over-g…</source>
        <translation>Exceso de g…</translation>
    </message>
    <message>
        <source>Hard landing…</source>
        <translation>Aterrizaje duro…</translation>
    </message>
    <message>
        <source>Grounding…</source>
        <translation>Inmovilización…</translation>
    </message>
    <message>
        <source>Used part from outside the fleet…</source>
        <translation>Pieza usada ajena a la flota…</translation>
    </message>
    <message>
        <source>Fit a used part</source>
        <translation>Instalar una pieza usada</translation>
    </message>
    <message>
        <source>Part swapped with another aircraft…</source>
        <translation>Pieza intercambiada con otro avión…</translation>
    </message>
    <message>
        <source>This has happened: %1. Remove it from the record?</source>
        <translation>Esto ya ocurrió: %1. ¿Quitarlo del historial?</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Flying</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Mantenimiento</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>Entries shown</source>
        <translation>Entradas mostradas</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Work card…</source>
        <translation>Ficha de trabajo…</translation>
    </message>
    <message>
        <source>Enter result…</source>
        <translation>Cargar resultado…</translation>
    </message>
    <message>
        <source>Meter reading, or a new meter…</source>
        <translation>Lectura del horómetro, u horómetro nuevo…</translation>
    </message>
    <message>
        <source>Meter reading</source>
        <translation>Lectura del horómetro</translation>
    </message>
    <message>
        <source>Nothing more was flown…</source>
        <translation>No se voló nada más…</translation>
    </message>
    <message>
        <source>Nothing more was flown</source>
        <translation>No se voló nada más</translation>
    </message>
    <message>
        <source>Visit, or a task that was done…</source>
        <translation>Visita, o una tarea cumplida…</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Defect…</source>
        <translation>Defecto…</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>Repair or modification, described by an engineer…</source>
        <translation>Reparación o modificación, descrita por un ingeniero…</translation>
    </message>
    <message>
        <source>Describe a repair</source>
        <translation>Describir una reparación</translation>
    </message>
    <message>
        <source>Fatigue meter reading…</source>
        <translation>Lectura del medidor de fatiga…</translation>
    </message>
    <message>
        <source>Fatigue meter reading</source>
        <translation>Lectura del medidor de fatiga</translation>
    </message>
</context>
<context>
    <name>sparwatch::TypeEditor</name>
    <message>
        <source>Location %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>Spectrum %1</source>
        <translation>Espectro %1</translation>
    </message>
    <message>
        <source>Mission type %1</source>
        <translation>Tipo de misión %1</translation>
    </message>
    <message>
        <source>Plots appear here as the type is filled in.</source>
        <translation>Los gráficos aparecen aquí a medida que se completa el tipo.</translation>
    </message>
    <message>
        <source>Parts of the type</source>
        <translation>Partes del tipo</translation>
    </message>
    <message>
        <source>Location…</source>
        <translation>Zona…</translation>
    </message>
    <message>
        <source>Spectrum…</source>
        <translation>Espectro…</translation>
    </message>
    <message>
        <source>Mission type…</source>
        <translation>Tipo de misión…</translation>
    </message>
    <message>
        <source>Copy…</source>
        <translation>Copiar…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modificar</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation>Tipos de misión</translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation>Uso de diseño</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Add to the type</source>
        <translation>Agregar al tipo</translation>
    </message>
    <message>
        <source>Identifier (letters, digits, - and _):</source>
        <translation>Identificador (letras, dígitos, - y _):</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Open in the Workbench</source>
        <translation>Abrir en el Laboratorio</translation>
    </message>
    <message>
        <source>Repair scheme %1</source>
        <translation>Esquema de reparación %1</translation>
    </message>
    <message>
        <source>Repair scheme…</source>
        <translation>Esquema de reparación…</translation>
    </message>
    <message>
        <source>Repair schemes</source>
        <translation>Esquemas de reparación</translation>
    </message>
</context>
<context>
    <name>sparwatch::UiContext</name>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
</context>
<context>
    <name>sparwatch::UnitBox</name>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
</context>
<context>
    <name>sparwatch::UsageView</name>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Adopt a baseline…</source>
        <translation>Adoptar una línea base…</translation>
    </message>
    <message>
        <source>Save as a mission type…</source>
        <translation>Guardar como tipo de misión…</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Each flight</source>
        <translation>Cada vuelo</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Línea base</translation>
    </message>
    <message>
        <source>Rainflow matrix</source>
        <translation>Matriz rainflow</translation>
    </message>
    <message>
        <source>Against the design spectrum</source>
        <translation>Frente al espectro de diseño</translation>
    </message>
    <message>
        <source>All: %1</source>
        <translation>Todos: %1</translation>
    </message>
    <message>
        <source>Pooling the flights…</source>
        <translation>Reuniendo los vuelos…</translation>
    </message>
    <message>
        <source>%1: %2 measured</source>
        <translation>%1: %2 medidas</translation>
    </message>
    <message>
        <source>%1: not measured</source>
        <translation>%1: sin medir</translation>
    </message>
    <message>
        <source>An engineer adopts a baseline from all the aircraft of a type.</source>
        <translation>Un ingeniero adopta una línea base a partir de todos los aviones de un tipo.</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de misión</translation>
    </message>
</context>
<context>
    <name>sparwatch::VariationForm</name>
    <message>
        <source>values parted by ;</source>
        <translation>valores separados por ;</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>Número de valores</translation>
    </message>
    <message>
        <source>Or a list</source>
        <translation>O una lista</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>It is now left out.</source>
        <translation>Ahora se omite.</translation>
    </message>
    <message>
        <source>It is now %1.</source>
        <translation>Ahora es %1.</translation>
    </message>
    <message>
        <source>A plain number takes the unit “%1”.</source>
        <translation>Un número solo toma la unidad “%1”.</translation>
    </message>
</context>
<context>
    <name>sparwatch::WantedDialog</name>
    <message>
        <source>Change</source>
        <translation>Modificar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Fecha</translation>
    </message>
    <message>
        <source>&amp;Mission type</source>
        <translation>Tipo de &amp;misión</translation>
    </message>
    <message>
        <source>&amp;Hours</source>
        <translation>&amp;Horas</translation>
    </message>
    <message>
        <source>&amp;Tail</source>
        <translation>&amp;Avión</translation>
    </message>
    <message>
        <source>How many a da&amp;y</source>
        <translation>&amp;Cuántas al día</translation>
    </message>
    <message>
        <source>&amp;For how many days</source>
        <translation>&amp;Durante cuántos días</translation>
    </message>
    <message>
        <source>Sorties to fly</source>
        <translation>Vuelos por realizar</translation>
    </message>
    <message>
        <source>09:30, or empty for any time</source>
        <translation>09:30, o vacío para cualquier hora</translation>
    </message>
    <message>
        <source>as usual for the mission type</source>
        <translation>los habituales del tipo de misión</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Salida</translation>
    </message>
    <message>
        <source>&amp;Landings</source>
        <translation>&amp;Aterrizajes</translation>
    </message>
    <message>
        <source>Any that has the mission type</source>
        <translation>Cualquiera que tenga el tipo de misión</translation>
    </message>
    <message>
        <source>such as the student</source>
        <translation>como el alumno</translation>
    </message>
    <message>
        <source>&amp;Aircraft type</source>
        <translation>Tipo de &amp;avión</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Nota</translation>
    </message>
</context>
<context>
    <name>sparwatch::WantedList</name>
    <message>
        <source>Sorties to fly</source>
        <translation>Vuelos por realizar</translation>
    </message>
    <message>
        <source>Add the sorties to fly, or import a table with the columns date, start, mission, hours and landings.</source>
        <translation>Agregue los vuelos por realizar, o importe una tabla con las columnas fecha, salida, misión, horas y aterrizajes.</translation>
    </message>
    <message>
        <source>Even wear</source>
        <translation>Desgaste parejo</translation>
    </message>
    <message>
        <source>Staggered inspections</source>
        <translation>Inspecciones escalonadas</translation>
    </message>
    <message>
        <source>The most that a tail flies on a day when some sortie has no start time.</source>
        <translation>Lo máximo que vuela un avión en un día en que algún vuelo no tiene hora de salida.</translation>
    </message>
    <message>
        <source>Turn-round (min)</source>
        <translation>Entre vuelos (min)</translation>
    </message>
    <message>
        <source>Untimed sorties a day</source>
        <translation>Vuelos sin hora por día</translation>
    </message>
    <message>
        <source>Hangar places</source>
        <translation>Lugares en hangar</translation>
    </message>
    <message>
        <source>Days an inspection</source>
        <translation>Días por inspección</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Preferir</translation>
    </message>
    <message>
        <source>Remove all the sorties that are not yet in the plans?</source>
        <translation>¿Quitar todos los vuelos que aún no están en los planes?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpiar</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Modificar…</translation>
    </message>
    <message>
        <source>Pin or unpin</source>
        <translation>Fijar o soltar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Sparing the worn tails</source>
        <translation>Cuidar los más gastados</translation>
    </message>
    <message>
        <source>The first two decide once the most sorties are flown with the fewest inspections. The last accepts an inspection to spare a worn tail.</source>
        <translation>Las dos primeras deciden una vez que se vuela lo más posible con las menos inspecciones. La última acepta una inspección para cuidar un avión gastado.</translation>
    </message>
    <message>
        <source>Add the sorties</source>
        <translation>Agregar los vuelos</translation>
    </message>
</context>
<context>
    <name>sparwatch::WeekBoard</name>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Add one on the Fleet screen.</source>
        <translation>Esta flota aún no tiene aviones. Agregue uno en la pantalla Flota.</translation>
    </message>
</context>
<context>
    <name>sparwatch::WeekScreen</name>
    <message>
        <source>Add to the plans</source>
        <translation>Agregar a los planes</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tablero</translation>
    </message>
    <message>
        <source>Hangar time…</source>
        <translation>Estadía en hangar…</translation>
    </message>
    <message>
        <source>A task, such as a 100-hour…</source>
        <translation>Una tarea, como la de 100 horas…</translation>
    </message>
    <message>
        <source>A structural inspection…</source>
        <translation>Una inspección estructural…</translation>
    </message>
    <message>
        <source>Type them in…</source>
        <translation>Escribirlos…</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>De una tabla…</translation>
    </message>
    <message>
        <source>From the clipboard</source>
        <translation>Del portapapeles</translation>
    </message>
    <message>
        <source>Previous week</source>
        <translation>Semana anterior</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>Esta semana</translation>
    </message>
    <message>
        <source>Next week</source>
        <translation>Semana siguiente</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Add sorties</source>
        <translation>Agregar vuelos</translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation>Planificar mantenimiento</translation>
    </message>
    <message>
        <source>Week sheet…</source>
        <translation>Hoja semanal…</translation>
    </message>
    <message>
        <source>Choosing tails…</source>
        <translation>Eligiendo aviones…</translation>
    </message>
    <message>
        <source>Sorties to place (%1)</source>
        <translation>Vuelos por asignar (%1)</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Propuesta</translation>
    </message>
    <message>
        <source>Added to the plans: %1 of %2.</source>
        <translation>Agregados a los planes: %1 de %2.</translation>
    </message>
    <message>
        <source>week %1</source>
        <translation>semana %1</translation>
    </message>
    <message>
        <source>Replan</source>
        <translation>Replanificar</translation>
    </message>
</context>
<context>
    <name>sparwatch::WhatIfPage</name>
    <message>
        <source>Due dates</source>
        <translation>Vencimientos</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Avión</translation>
    </message>
    <message>
        <source>Location on the plot</source>
        <translation>Zona en el gráfico</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpiar</translation>
    </message>
    <message>
        <source>Change the mix, the rate or the g limit, and choose Compare. The record is not touched.</source>
        <translation>Cambie la mezcla, el ritmo o el límite de g y elija Comparar. El historial no se modifica.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>La flota aún no tiene aviones.</translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation>Calculando el pronóstico…</translation>
    </message>
    <message>
        <source>, up to %1 g</source>
        <translation>, hasta %1 g</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Situación actual</translation>
    </message>
    <message>
        <source>%1: %2; %3 a month%4.</source>
        <translation>%1: %2; %3 al mes%4.</translation>
    </message>
    <message>
        <source>Nothing falls due.</source>
        <translation>No hay vencimientos.</translation>
    </message>
</context>
<context>
    <name>sparwatch::WhenFields</name>
    <message>
        <source>then, if they are known (now %1)</source>
        <translation>entonces, si se conocen (ahora %1)</translation>
    </message>
    <message>
        <source>such as 09:30, if it is known</source>
        <translation>como 09:30, si se conoce</translation>
    </message>
    <message>
        <source>They place it among the sorties. For a sortie, give those at its end.</source>
        <translation>Lo sitúan entre los vuelos. Para un vuelo, indique las de su término.</translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Fecha</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Airframe &amp;hours</source>
        <translation>&amp;Horas de la célula</translation>
    </message>
    <message>
        <source>then, if they are known</source>
        <translation>entonces, si se conocen</translation>
    </message>
</context>
<context>
    <name>sparwatch::WorkbenchScreen</name>
    <message>
        <source>Crack growth</source>
        <translation>Crecimiento de grieta</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>Vida segura</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleación</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Barridos</translation>
    </message>
</context>
</TS>
