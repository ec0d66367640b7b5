<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>AircraftCharts</name>
    <message>
        <source>Flight hours</source>
        <translation>Horas de voo</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparo</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Inspeção</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Voado</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planejado</translation>
    </message>
    <message>
        <source>This mission</source>
        <translation>Esta missão</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamanho da trinca</translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation>Curva de projeto</translation>
    </message>
    <message>
        <source>Inspect at %1</source>
        <translation>Inspecionar com %1</translation>
    </message>
    <message>
        <source>Final size %1</source>
        <translation>Tamanho final %1</translation>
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
        <translation>Na tensão de verificação</translation>
    </message>
    <message>
        <source>Toughness %1</source>
        <translation>Tenacidade %1</translation>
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
        <translation>Fim da vida, %1</translation>
    </message>
    <message>
        <source>Other part</source>
        <translation>Outra peça</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation>Tamanho crítico %1</translation>
    </message>
    <message>
        <source>Toughness while part-through %1</source>
        <translation>Tenacidade enquanto não é passante %1</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Design curve: %1</source>
        <translation>Curva de projeto: %1</translation>
    </message>
</context>
<context>
    <name>AllocationWording</name>
    <message>
        <source>Due for inspection, with no hangar place in time: %1.</source>
        <translation>Com inspeção devida e sem vaga no hangar a tempo: %1.</translation>
    </message>
    <message>
        <source>Would be refused, or would still pass an inspection: %1.</source>
        <translation>Seriam recusadas ou ainda ultrapassariam o vencimento de uma inspeção: %1.</translation>
    </message>
    <message>
        <source>Without this mission type: %1.</source>
        <translation>Sem este tipo de missão: %1.</translation>
    </message>
    <message>
        <source>Would spoil a later plan: %1.</source>
        <translation>Inviabilizariam um plano posterior: %1.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>A frota ainda não tem aeronaves.</translation>
    </message>
    <message>
        <source>Left out, since flying it would cost another mission or an inspection.</source>
        <translation>Ficou de fora, pois voá-la custaria outra missão ou uma inspeção.</translation>
    </message>
    <message>
        <source>Its pinned tail cannot fly it.</source>
        <translation>A aeronave fixada não pode voá-la.</translation>
    </message>
    <message>
        <source>No tail can fly it.</source>
        <translation>Nenhuma aeronave pode voá-la.</translation>
    </message>
    <message>
        <source>Free, and needs no inspection first.</source>
        <translation>Livre, e não precisa de inspeção antes.</translation>
    </message>
    <message>
        <source>Its date is already past.</source>
        <translation>A data já passou.</translation>
    </message>
    <message>
        <source>Then %1 are left to its next action.</source>
        <translation>Depois, fica a %1 da próxima ação.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Missão</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>%1 (pinned)</source>
        <translation>%1 (fixada)</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Não alocada</translation>
    </message>
    <message>
        <source>No other choice of tails is better.</source>
        <translation>Nenhuma outra escolha de aeronaves é melhor.</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Must not fly, for the reasons on the Fleet screen: %1.</source>
        <translation>Não devem voar, pelos motivos da tela Frota: %1.</translation>
    </message>
    <message>
        <source>Busy then: %1.</source>
        <translation>Ocupadas nesse horário: %1.</translation>
    </message>
    <message>
        <source>In the hangar: %1.</source>
        <translation>No hangar: %1.</translation>
    </message>
    <message>
        <source>First, on %1: %2.</source>
        <translation>Antes, em %1: %2.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>Tasks added: %1.</source>
        <translation>Tarefas adicionadas: %1.</translation>
    </message>
    <message>
        <source>The most worn tail, %1, uses %2 of its life, against %3 if the tails took turns.</source>
        <translation>A aeronave mais gasta, %1, consome %2 de sua vida, contra %3 em rodízio.</translation>
    </message>
    <message>
        <source>Taking turns would place %1, with inspections: %2.</source>
        <translation>Em rodízio seriam alocados %1, com inspeções: %2.</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Ocupada</translation>
    </message>
    <message>
        <source>That tail is flying, being turned round or being inspected then.</source>
        <translation>Nesse horário essa aeronave está voando, em preparação ou em inspeção.</translation>
    </message>
    <message>
        <source>Spoils a plan</source>
        <translation>Prejudica um plano</translation>
    </message>
    <message>
        <source>Later sorties that would then pass a limit: %1.</source>
        <translation>Voos posteriores que passariam de um limite: %1.</translation>
    </message>
    <message>
        <source>Check the hours of these before they fly: %1.</source>
        <translation>Confira as horas destes antes que voem: %1.</translation>
    </message>
    <message>
        <source>Of another aircraft type: %1.</source>
        <translation>De outro tipo de aeronave: %1.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>%1, on %2</source>
        <translation>%1, em %2</translation>
    </message>
    <message>
        <source>Sorties of %1 given to other tails: %2 of %3.</source>
        <translation>Voos de %1 passados a outras aeronaves: %2 de %3.</translation>
    </message>
    <message>
        <source>Inspections and tasks added: %1.</source>
        <translation>Inspeções e tarefas adicionadas: %1.</translation>
    </message>
    <message>
        <source>No other tail of its type can take the rest. Move them, or remove them.</source>
        <translation>Nenhuma outra aeronave do seu tipo pode assumir o restante. Mova-os ou remova-os.</translation>
    </message>
    <message>
        <source>Placed: %1 of %2. Structural inspections added: %3.</source>
        <translation>Alocadas: %1 de %2. Inspeções estruturais adicionadas: %3.</translation>
    </message>
</context>
<context>
    <name>AuditView</name>
    <message>
        <source>Audit trail</source>
        <translation>Trilha de auditoria</translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation>Nada foi alterado ainda.</translation>
    </message>
    <message>
        <source>What the chosen row changed</source>
        <translation>O que a linha escolhida alterou</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>All tails</source>
        <translation>Todas as aeronaves</translation>
    </message>
    <message>
        <source>Kind of action</source>
        <translation>Tipo de ação</translation>
    </message>
    <message>
        <source>All actions</source>
        <translation>Todas as ações</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search by a word, a name or a date</source>
        <translation>Buscar por uma palavra, um nome ou uma data</translation>
    </message>
    <message>
        <source>Select a row to see what it changed.</source>
        <translation>Selecione uma linha para ver o que ela alterou.</translation>
    </message>
    <message>
        <source>The whole file was put back to this backup.</source>
        <translation>O arquivo inteiro voltou a este backup.</translation>
    </message>
</context>
<context>
    <name>BaselineDialogs</name>
    <message>
        <source>Adopt a baseline – %1</source>
        <translation>Adotar uma linha de base – %1</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Adotar</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 of its design severity</source>
        <translation>%1, de %2 para %3 de sua severidade de projeto</translation>
    </message>
    <message>
        <source>What the baseline changes</source>
        <translation>O que a linha de base muda</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Engenheiro</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>The baseline is adopted.</source>
        <translation>A linha de base foi adotada.</translation>
    </message>
    <message>
        <source>Save as a mission type</source>
        <translation>Salvar como tipo de missão</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>The new mission type has the measured loads as its baseline, and the rest of the one that was flown.</source>
        <translation>O novo tipo de missão tem as cargas medidas como linha de base, e o resto do que foi voado.</translation>
    </message>
    <message>
        <source>&amp;Measured as</source>
        <translation>&amp;Medido como</translation>
    </message>
    <message>
        <source>&amp;Identifier of the new one</source>
        <translation>&amp;Identificador do novo</translation>
    </message>
</context>
<context>
    <name>Bundled</name>
    <message>
        <source>Comet window</source>
        <translation>Janela do Comet</translation>
    </message>
    <message>
        <source>The pressure cabin&apos;s window corner as an edge crack, after Alvarez 2020.</source>
        <translation>O canto da janela da cabine pressurizada como trinca de borda, segundo Alvarez 2020.</translation>
    </message>
    <message>
        <source>Fuselage bounds</source>
        <translation>Cotas na fuselagem</translation>
    </message>
    <message>
        <source>Fast Crack Bounds on a fuselage skin, after Boneschi.</source>
        <translation>Fast Crack Bounds em um revestimento de fuselagem, segundo Boneschi.</translation>
    </message>
    <message>
        <source>Agricultural mission (synthetic)</source>
        <translation>Missão agrícola (sintética)</translation>
    </message>
    <message>
        <source>Synthetic: the wing, the fitting&apos;s stresses and the flight are all made up. The flight has 40 passes and 4 obstacles in 30 minutes, as Liberatto et al. describe. It is not their model, and not data for any aircraft.</source>
        <translation>Exemplo sintético: a asa, as tensões da ferragem e o voo são todos fictícios. O voo tem 40 passadas e 4 obstáculos em 30 minutos, como descrevem Liberatto et al. Não é o modelo deles, nem são dados de aeronave alguma.</translation>
    </message>
    <message>
        <source>Ordered loads</source>
        <translation>Cargas ordenadas</translation>
    </message>
    <message>
        <source>The trainer&apos;s upper edge over 756 h of TRA with overload memory, after Godoy 2011, §6.6. Loads rarer than once in a mission are left out.</source>
        <translation>A borda superior do treinador ao longo de 756 h de TRA, com memória de sobrecarga, segundo Godoy 2011, §6.6. As cargas que ocorrem menos de uma vez por missão ficam de fora.</translation>
    </message>
    <message>
        <source>Random loads</source>
        <translation>Cargas aleatórias</translation>
    </message>
    <message>
        <source>One overload</source>
        <translation>Uma sobrecarga</translation>
    </message>
    <message>
        <source>One cycle at twice the stress, with generalised Willenborg retardation. The constants are illustrative.</source>
        <translation>Um ciclo com o dobro da tensão, com retardo de Willenborg generalizado. As constantes são ilustrativas.</translation>
    </message>
    <message>
        <source>No overload</source>
        <translation>Sem sobrecarga</translation>
    </message>
    <message>
        <source>The same part without the overload.</source>
        <translation>A mesma peça sem a sobrecarga.</translation>
    </message>
    <message>
        <source>Trainer, as published</source>
        <translation>Treinador, como publicado</translation>
    </message>
    <message>
        <source>A worked example from a thesis, not approved data.</source>
        <translation>Um exemplo resolvido de uma tese; não são dados aprovados.</translation>
    </message>
    <message>
        <source>upper edge</source>
        <translation>borda superior</translation>
    </message>
    <message>
        <source>lower edge</source>
        <translation>borda inferior</translation>
    </message>
    <message>
        <source>Instruction manoeuvres</source>
        <translation>Manobras de instrução</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>Rajadas</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>Ground-air-ground</source>
        <translation>Solo-ar-solo</translation>
    </message>
    <message>
        <source>Mild acrobatics</source>
        <translation>Acrobacia leve</translation>
    </message>
    <message>
        <source>Taxiing</source>
        <translation>Táxi</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transição</translation>
    </message>
    <message>
        <source>Formation</source>
        <translation>Formação</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navegação</translation>
    </message>
    <message>
        <source>Trainer</source>
        <translation>Treinador</translation>
    </message>
    <message>
        <source>Law: Godoy 2011, §6.2. The yield strength is assumed, and so is the toughness: twice the plane-strain 33 ksi√in, for thin sheet.</source>
        <translation>Lei: Godoy 2011, §6.2. O limite de escoamento é suposto, assim como a tenacidade: o dobro dos 33 ksi√in de deformação plana, por ser chapa fina.</translation>
    </message>
    <message>
        <source>Godoy 2011, §6.2, for the law and for the toughness, which is a plane-strain value.</source>
        <translation>Godoy 2011, §6.2, para a lei e para a tenacidade, que é um valor de deformação plana.</translation>
    </message>
    <message>
        <source>Fitted with Sparwatch to 34 of the panels measured by Virkler, Hillberry and Goel, for ΔK from 8 to 26 MPa√m. The test conditions are as commonly quoted.</source>
        <translation>Ajustada com o Sparwatch a 34 dos painéis medidos por Virkler, Hillberry e Goel, para ΔK de 8 a 26 MPa√m. As condições de ensaio são as comumente citadas.</translation>
    </message>
    <message>
        <source>Godoy 2011, Universidad de Chile: chapters 4 to 7 and appendix B.</source>
        <translation>Godoy 2011, Universidad de Chile: capítulos 4 a 7 e apêndice B.</translation>
    </message>
    <message>
        <source>The upper edge of the cut-out in the wing rib at the forward fitting; Al 2024-T3, 2 mm</source>
        <translation>A borda superior do recorte da nervura da asa na ferragem dianteira; Al 2024-T3, 2 mm</translation>
    </message>
    <message>
        <source>Law and toughness: Godoy 2011, §6.2. The yield strength is assumed.</source>
        <translation>Lei e tenacidade: Godoy 2011, §6.2. O limite de escoamento é suposto.</translation>
    </message>
    <message>
        <source>The lower edge of the cut-out in the wing rib at the forward fitting; Al 2024-T3, 2 mm</source>
        <translation>A borda inferior do recorte da nervura da asa na ferragem dianteira; Al 2024-T3, 2 mm</translation>
    </message>
    <message>
        <source>Godoy 2011, Universidad de Chile: chapters 4 to 7 and appendix B. Detectable sizes: ECSS-E-ST-32-01C, table 10-1, for 2 mm at a hole under factory conditions, read second-hand.</source>
        <translation>Godoy 2011, Universidad de Chile: capítulos 4 a 7 e apêndice B. Tamanhos detectáveis: ECSS-E-ST-32-01C, tabela 10-1, para 2 mm junto a um furo em condições de fábrica, lidos de segunda mão.</translation>
    </message>
    <message>
        <source>Light trainer</source>
        <translation>Treinador leve</translation>
    </message>
    <message>
        <source>An illustration, and no real aircraft. Not approved data.</source>
        <translation>Uma ilustração, e não uma aeronave real. Não são dados aprovados.</translation>
    </message>
    <message>
        <source>Sourced: the limit load factors and the syllabus (Godoy 2011). Assumed: the threshold and repeat factors, and the service life. Each part names its own sources.</source>
        <translation>Com fonte: os fatores de carga limite e o programa de instrução (Godoy 2011). Supostos: os fatores de limiar e de repetição, e a vida em serviço. Cada parte cita as suas fontes.</translation>
    </message>
    <message>
        <source>spar cap</source>
        <translation>mesa da longarina</translation>
    </message>
    <message>
        <source>A fastener hole in the lower cap of the wing spar</source>
        <translation>Um furo de prendedor na mesa inferior da longarina da asa</translation>
    </message>
    <message>
        <source>Assumed: the dimensions, the stresses, the bearing ratio and the initial crack. Sourced: the material, and the detectable sizes (ECSS-E-ST-32-01C, table 10-1, read second-hand).</source>
        <translation>Supostos: as dimensões, as tensões, a razão de esmagamento e a trinca inicial. Com fonte: o material e os tamanhos detectáveis (ECSS-E-ST-32-01C, tabela 10-1, lida em segunda mão).</translation>
    </message>
    <message>
        <source>wing lug</source>
        <translation>olhal da asa</translation>
    </message>
    <message>
        <source>The lower wing attach lug. Its stresses are bearing stresses</source>
        <translation>O olhal inferior de fixação da asa. Suas tensões são de esmagamento</translation>
    </message>
    <message>
        <source>Assumed: the dimensions, the stresses and the initial crack. Sourced: the material, and the detectable sizes (ECSS-E-ST-32-01C, table 10-1, read second-hand).</source>
        <translation>Supostos: as dimensões, as tensões e a trinca inicial. Com fonte: o material e os tamanhos detectáveis (ECSS-E-ST-32-01C, tabela 10-1, lida em segunda mão).</translation>
    </message>
    <message>
        <source>wing skin</source>
        <translation>revestimento da asa</translation>
    </message>
    <message>
        <source>An open drain hole in the lower wing skin</source>
        <translation>Um furo de dreno aberto no revestimento inferior da asa</translation>
    </message>
    <message>
        <source>TRA manoeuvres</source>
        <translation>Manobras de TRA</translation>
    </message>
    <message>
        <source>Sourced: the instruction manoeuvres of Godoy 2011. Assumed: their severity.</source>
        <translation>Com fonte: as manobras de instrução de Godoy 2011. Suposta: a sua severidade.</translation>
    </message>
    <message>
        <source>FOR manoeuvres</source>
        <translation>Manobras de FOR</translation>
    </message>
    <message>
        <source>NAV manoeuvres</source>
        <translation>Manobras de NAV</translation>
    </message>
    <message>
        <source>Sourced: the gusts and the limit gust of Godoy 2011.</source>
        <translation>Com fonte: as rajadas e a rajada limite de Godoy 2011.</translation>
    </message>
    <message>
        <source>Sourced: the sink speeds of Godoy 2011. Assumed: the load factor that they give.</source>
        <translation>Com fonte: as velocidades de descida de Godoy 2011. Suposto: o fator de carga que elas produzem.</translation>
    </message>
    <message>
        <source>TRA ground-air-ground</source>
        <translation>Solo-ar-solo de TRA</translation>
    </message>
    <message>
        <source>Worked out from the mission type&apos;s other spectra. Assumed: one for each landing.</source>
        <translation>Calculado com os outros espectros do tipo de missão. Suposto: um por pouso.</translation>
    </message>
    <message>
        <source>FOR ground-air-ground</source>
        <translation>Solo-ar-solo de FOR</translation>
    </message>
    <message>
        <source>NAV ground-air-ground</source>
        <translation>Solo-ar-solo de NAV</translation>
    </message>
    <message>
        <source>Sourced: the hours and landings of a flight (Godoy 2011).</source>
        <translation>Com fonte: as horas e os pousos de um voo (Godoy 2011).</translation>
    </message>
    <message>
        <source>DOT/FAA/AR-05/15 (Forman et al. 2005), read second-hand in DAMOCLES. A fit to typical test data, for this product form and direction only. It is no design allowable.</source>
        <translation>DOT/FAA/AR-05/15 (Forman et al. 2005), lido em segunda mão no DAMOCLES. Um ajuste a ensaios típicos, só para esta forma de produto e direção. Não é um valor admissível de projeto.</translation>
    </message>
    <message>
        <source>C, m, q and the toughness of DOT/FAA/AR-05/15 (Forman et al. 2005), read second-hand in DAMOCLES, without the threshold. Use it with Newman&apos;s closure at α = 2. It is no design allowable.</source>
        <translation>C, m, q e a tenacidade de DOT/FAA/AR-05/15 (Forman et al. 2005), lidos em segunda mão no DAMOCLES, sem o limiar. Use com o fechamento de Newman e α = 2. Não é um valor admissível de projeto.</translation>
    </message>
    <message>
        <source>Schwarmann 1986, read second-hand in Easigrow&apos;s list. It gives no thickness or strength, and Forman&apos;s Kc is a fitted constant: give the part&apos;s toughness and yield strength.</source>
        <translation>Schwarmann 1986, lido em segunda mão na lista do Easigrow. Não dá espessura nem resistência, e o Kc de Forman é uma constante de ajuste: informe a tenacidade e o limite de escoamento da peça.</translation>
    </message>
    <message>
        <source>Tasks only</source>
        <translation>Somente tarefas</translation>
    </message>
    <message>
        <source>No structure is tracked. The aircraft is held to its tasks, components and defects.</source>
        <translation>A estrutura não é acompanhada. A aeronave segue suas tarefas, componentes e defeitos.</translation>
    </message>
    <message>
        <source>Sourced: the limit load factors of the normal category (14 CFR 23.337, before 2017). Assumed: the length and the landings of each mission type, which serve only where a sortie gives none.</source>
        <translation>Com fonte: os fatores de carga limite da categoria normal (14 CFR 23.337, antes de 2017). Supostos: a duração e os pousos de cada tipo de missão, usados apenas quando um voo não os informa.</translation>
    </message>
    <message>
        <source>NASGRO constants, read second-hand in the SCT-CG1 calculator. A fit to typical test data, for this product form and direction only. It is no design allowable.</source>
        <translation>Constantes do NASGRO, lidas de segunda mão na calculadora SCT-CG1. Um ajuste a dados de ensaio típicos, só para esta forma de produto e esta direção. Não é um valor admissível de projeto.</translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>a4 (the default) or letter</source>
        <translation>a4 (padrão) ou letter</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Imprimir um único objeto JSON</translation>
    </message>
    <message>
        <source>The language: en, es or pt</source>
        <translation>O idioma: en, es ou pt</translation>
    </message>
    <message>
        <source>si (the default) or us, for text and reports</source>
        <translation>si (padrão) ou us, para textos e relatórios</translation>
    </message>
    <message>
        <source>Plans structural inspections from how each aircraft is really flown.</source>
        <translation>Planeja inspeções estruturais a partir de como cada aeronave realmente voa.</translation>
    </message>
    <message>
        <source>Created %1.</source>
        <translation>Arquivo criado: %1.</translation>
    </message>
    <message>
        <source>Added %1, of type %2.</source>
        <translation>Aeronave %1 adicionada, do tipo %2.</translation>
    </message>
    <message>
        <source>Stored.</source>
        <translation>Salvo.</translation>
    </message>
    <message>
        <source>Not stored.</source>
        <translation>Não foi salvo.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Desfeito: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Refeito: %1</translation>
    </message>
    <message>
        <source>The tail number</source>
        <translation>A matrícula</translation>
    </message>
    <message>
        <source>YYYY-MM-DD; today for what has happened</source>
        <translation>AAAA-MM-DD; por padrão hoje, para o que já aconteceu</translation>
    </message>
    <message>
        <source>A remark to keep with the entry</source>
        <translation>Uma observação para guardar com o lançamento</translation>
    </message>
    <message>
        <source>Show the result, and store nothing</source>
        <translation>Mostrar o resultado sem salvar nada</translation>
    </message>
    <message>
        <source>Add an aircraft</source>
        <translation>Adicionar uma aeronave</translation>
    </message>
    <message>
        <source>The aircraft type; trainer by default</source>
        <translation>O tipo de aeronave; por padrão, trainer</translation>
    </message>
    <message>
        <source>Hours already flown, taken as flown to design</source>
        <translation>Horas já voadas, consideradas conforme o uso de projeto</translation>
    </message>
    <message>
        <source>The flight hour of the last inspection among those</source>
        <translation>A hora de voo da última inspeção dentro dessas horas</translation>
    </message>
    <message>
        <source>Judge a mission, and store it unless it is refused</source>
        <translation>Avaliar uma missão e salvá-la, a menos que seja recusada</translation>
    </message>
    <message>
        <source>TYPE=HOURS, in the order flown</source>
        <translation>TIPO=HORAS, na ordem do voo</translation>
    </message>
    <message>
        <source>It has been flown, and is stored whatever the verdict</source>
        <translation>Já foi voada e é salva qualquer que seja o veredito</translation>
    </message>
    <message>
        <source>Cut it at inspections, which are planned, and where it is too long</source>
        <translation>Dividi-la nas inspeções, que ficam planejadas, e onde for longa demais</translation>
    </message>
    <message>
        <source>The number of flights in a one-segment mission</source>
        <translation>O número de voos de uma missão de um só segmento</translation>
    </message>
    <message>
        <source>The number of landings in a one-segment mission</source>
        <translation>O número de pousos de uma missão de um só segmento</translation>
    </message>
    <message>
        <source>Record or plan an inspection or a repair</source>
        <translation>Registrar ou planejar uma inspeção ou um reparo</translation>
    </message>
    <message>
        <source>A location; all by default</source>
        <translation>Um local; por padrão, todos</translation>
    </message>
    <message>
        <source>The size of the crack found, with its unit: 4mm</source>
        <translation>O tamanho da trinca encontrada, com a unidade: 4mm</translation>
    </message>
    <message>
        <source>The part was replaced, and starts again</source>
        <translation>A peça foi substituída e recomeça do início</translation>
    </message>
    <message>
        <source>Plan it after the last planned mission</source>
        <translation>Planejar para depois da última missão planejada</translation>
    </message>
    <message>
        <source>Who inspected</source>
        <translation>Quem inspecionou</translation>
    </message>
    <message>
        <source>Undo the latest change</source>
        <translation>Desfazer a última alteração</translation>
    </message>
    <message>
        <source>Redo the latest change that was undone</source>
        <translation>Refazer a última alteração desfeita</translation>
    </message>
    <message>
        <source>%1, %2 flown: %3.</source>
        <translation>%1, %2 de voo: %3.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>A frota ainda não tem aeronaves.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Arquivo salvo: %1.</translation>
    </message>
    <message>
        <source>One aircraft; the whole fleet by default</source>
        <translation>Uma aeronave; por padrão, toda a frota</translation>
    </message>
    <message>
        <source>Show what can fly and what is due</source>
        <translation>Mostrar o que pode voar e os vencimentos</translation>
    </message>
    <message>
        <source>Add or change an aircraft type, and show which due hours move</source>
        <translation>Adicionar ou alterar um tipo de aeronave e mostrar quais vencimentos mudam</translation>
    </message>
    <message>
        <source>The type&apos;s JSON file</source>
        <translation>O arquivo JSON do tipo</translation>
    </message>
    <message>
        <source>Write an aircraft type as one file</source>
        <translation>Salvar um tipo de aeronave em um único arquivo</translation>
    </message>
    <message>
        <source>The type&apos;s identifier</source>
        <translation>O identificador do tipo</translation>
    </message>
    <message>
        <source>Write a PDF report to this file</source>
        <translation>Salvar um relatório em PDF neste arquivo</translation>
    </message>
    <message>
        <source>Range up to</source>
        <translation>Variação até</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Samples: %1, from %2 to %3. Cycles: %4.</source>
        <translation>Amostras: %1, de %2 a %3. Ciclos: %4.</translation>
    </message>
    <message>
        <source>Count the cycles in a column by rainflow</source>
        <translation>Contar os ciclos de uma coluna por rainflow</translation>
    </message>
    <message>
        <source>A recorder log, or any table</source>
        <translation>Um log de gravador ou qualquer tabela</translation>
    </message>
    <message>
        <source>The history repeats, so every cycle closes</source>
        <translation>O histórico se repete, de modo que todo ciclo se fecha</translation>
    </message>
    <message>
        <source>Import a logbook as flown missions</source>
        <translation>Importar um diário de bordo como missões voadas</translation>
    </message>
    <message>
        <source>Add the aircraft that the fleet lacks</source>
        <translation>Adicionar as aeronaves que faltam na frota</translation>
    </message>
    <message>
        <source>The mission type of rows that name none, or an unknown one</source>
        <translation>O tipo de missão das linhas sem tipo ou com tipo desconhecido</translation>
    </message>
    <message>
        <source>The aircraft, for a file with no tail column</source>
        <translation>A aeronave, para um arquivo sem coluna de matrícula</translation>
    </message>
    <message>
        <source>Take flown hours off plans of other dates too</source>
        <translation>Descontar as horas voadas também de planos de outras datas</translation>
    </message>
    <message>
        <source>Import recorder logs as flown missions</source>
        <translation>Importar logs de gravador como missões voadas</translation>
    </message>
    <message>
        <source>The mission type, which gives the landings</source>
        <translation>O tipo de missão, que fornece os pousos</translation>
    </message>
    <message>
        <source>The cut-off of a low-pass filter, in Hz</source>
        <translation>A frequência de corte de um filtro passa-baixa, em Hz</translation>
    </message>
    <message>
        <source>Drop reversals smaller than this, in g</source>
        <translation>Descartar reversões menores que este valor, em g</translation>
    </message>
    <message>
        <source>The sample rate in Hz, in place of a time column</source>
        <translation>A taxa de amostragem em Hz, no lugar de uma coluna de tempo</translation>
    </message>
    <message>
        <source>YYYY-MM-DD, for a log with no date</source>
        <translation>AAAA-MM-DD, para um log sem data</translation>
    </message>
    <message>
        <source>Work out a type&apos;s safe life under its design usage</source>
        <translation>Calcular a vida segura de um tipo sob o seu uso de projeto</translation>
    </message>
    <message>
        <source>The aircraft type, or its JSON file; trainer by default</source>
        <translation>O tipo de aeronave ou o seu arquivo JSON; por padrão, trainer</translation>
    </message>
    <message>
        <source>Take the type from this fleet file</source>
        <translation>Obter o tipo deste arquivo de frota</translation>
    </message>
    <message>
        <source>Find where and when a crack starts</source>
        <translation>Descobrir onde e quando uma trinca se inicia</translation>
    </message>
    <message>
        <source>A table of stress tensors, or a nucleation study</source>
        <translation>Uma tabela de tensores de tensão ou um estudo de nucleação</translation>
    </message>
    <message>
        <source>aisi-4340, or a JSON file of strain-life constants</source>
        <translation>aisi-4340 ou um arquivo JSON de constantes deformação-vida</translation>
    </message>
    <message>
        <source>The share of parts that outlast the life; 0.95 by default</source>
        <translation>A fração das peças que duram mais que a vida; por padrão, 0.95</translation>
    </message>
    <message>
        <source>The share of that life between inspections; 0.15 by default</source>
        <translation>A fração dessa vida entre inspeções; por padrão, 0.15</translation>
    </message>
    <message>
        <source>The hours of one pass through the history</source>
        <translation>As horas de uma passagem pelo histórico</translation>
    </message>
    <message>
        <source>Work out shear, bending and torsion along a wing</source>
        <translation>Calcular cortante, fletor e torçor ao longo de uma asa</translation>
    </message>
    <message>
        <source>A JSON file with a wing</source>
        <translation>Um arquivo JSON com uma asa</translation>
    </message>
    <message>
        <source>List every coming inspection and retirement</source>
        <translation>Listar todas as inspeções e desativações futuras</translation>
    </message>
    <message>
        <source>The flying rate; by default that of the last year, or else 30</source>
        <translation>O ritmo de voo; por padrão, o do último ano ou, na falta dele, 30</translation>
    </message>
    <message>
        <source>TYPE=SHARE, in place of the design usage</source>
        <translation>TIPO=FRAÇÃO, no lugar do uso de projeto</translation>
    </message>
    <message>
        <source>Each tail&apos;s mix of the last year, in place of the design usage</source>
        <translation>A composição de missões de cada aeronave no último ano, no lugar do uso de projeto</translation>
    </message>
    <message>
        <source>A load-factor limit on all the flying to come</source>
        <translation>Um limite de fator de carga para todos os voos futuros</translation>
    </message>
    <message>
        <source>Leave out what is planned</source>
        <translation>Deixar de fora o que está planejado</translation>
    </message>
    <message>
        <source>How far the early and late cases differ; 0.2 by default</source>
        <translation>O quanto os casos antecipado e tardio se afastam; por padrão, 0.2</translation>
    </message>
    <message>
        <source>Write the due list to this CSV file</source>
        <translation>Salvar a lista de vencimentos neste arquivo CSV</translation>
    </message>
    <message>
        <source>Write it to this iCalendar file</source>
        <translation>Salvá-la neste arquivo iCalendar</translation>
    </message>
    <message>
        <source>Choose tails for a list of missions</source>
        <translation>Escolher aeronaves para uma lista de missões</translation>
    </message>
    <message>
        <source>How many can be inspected at once; 1 by default</source>
        <translation>Quantas podem ser inspecionadas ao mesmo tempo; por padrão, 1</translation>
    </message>
    <message>
        <source>The days that an inspection takes; 1 by default</source>
        <translation>Os dias que uma inspeção leva; por padrão, 1</translation>
    </message>
    <message>
        <source>These tails can fly it: %1.</source>
        <translation>Aeronaves que podem voá-la: %1.</translation>
    </message>
    <message>
        <source>A study, or a fleet file</source>
        <translation>Um estudo ou um arquivo de frota</translation>
    </message>
    <message>
        <source>The tail number, with a fleet file</source>
        <translation>A matrícula, com um arquivo de frota</translation>
    </message>
    <message>
        <source>Find the longest interval that holds the limit</source>
        <translation>Encontrar o maior intervalo que respeita o limite</translation>
    </message>
    <message>
        <source>Work out the probability of failure</source>
        <translation>Calcular a probabilidade de falha</translation>
    </message>
    <message>
        <source>Law: %1, in %2.</source>
        <translation>Lei: %1, em %2.</translation>
    </message>
    <message>
        <source>The study&apos;s JSON file</source>
        <translation>O arquivo JSON do estudo</translation>
    </message>
    <message>
        <source>Grow the crack of a study</source>
        <translation>Propagar a trinca de um estudo</translation>
    </message>
    <message>
        <source>Write the curve to this CSV file</source>
        <translation>Salvar a curva neste arquivo CSV</translation>
    </message>
    <message>
        <source>Fit a study&apos;s growth law to test data</source>
        <translation>Ajustar a lei de propagação de um estudo a dados de ensaio</translation>
    </message>
    <message>
        <source>A table of cycles and crack length, or of ΔK and da/dN</source>
        <translation>Uma tabela de ciclos e comprimento de trinca, ou de ΔK e da/dN</translation>
    </message>
    <message>
        <source>Take one step for every cycle, as a slow check on the result</source>
        <translation>Dar um passo por ciclo, como verificação lenta do resultado</translation>
    </message>
    <message>
        <source>Verify the database, the audit trail and every aircraft&apos;s state</source>
        <translation>Verificar o banco de dados, a trilha de auditoria e o estado de cada aeronave</translation>
    </message>
    <message>
        <source>Also find the hash that a report prints</source>
        <translation>Procurar também o hash impresso em um relatório</translation>
    </message>
    <message>
        <source>Copy a fleet, even while it is in use</source>
        <translation>Copiar uma frota, mesmo em uso</translation>
    </message>
    <message>
        <source>The copy; it must not exist yet</source>
        <translation>A cópia; ainda não deve existir</translation>
    </message>
    <message>
        <source>Put a backup in a fleet file&apos;s place, and keep the file that it replaces</source>
        <translation>Pôr um backup no lugar de um arquivo de frota e guardar o arquivo substituído</translation>
    </message>
    <message>
        <source>The backup to restore</source>
        <translation>O backup a restaurar</translation>
    </message>
    <message>
        <source>Write the whole fleet, with its audit trail, as JSON</source>
        <translation>Gravar toda a frota, com a trilha de auditoria, em JSON</translation>
    </message>
    <message>
        <source>The JSON file</source>
        <translation>O arquivo JSON</translation>
    </message>
    <message>
        <source>Make a new fleet file from such an export</source>
        <translation>Criar um arquivo de frota a partir dessa exportação</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>OPÇÕES</translation>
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
        <translation>OBRIGATÓRIO</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Mostrar esta ajuda</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Mostrar a versão</translation>
    </message>
    <message>
        <source>%1 is required.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>This was not expected: %1</source>
        <translation>Isto não era esperado: %1</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 precisa de um valor.</translation>
    </message>
    <message>
        <source>%1 can only be given once.</source>
        <translation>%1 só pode aparecer uma vez.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 não aceita valor.</translation>
    </message>
    <message>
        <source>Add --help to see the commands and their options.</source>
        <translation>Acrescente --help para ver os comandos e suas opções.</translation>
    </message>
    <message>
        <source>%1. Before: %2. Now: %3. %4</source>
        <translation>%1. Antes: %2. Agora: %3. %4</translation>
    </message>
    <message>
        <source>Its method; by default the location&apos;s</source>
        <translation>Seu método; por padrão, o do local</translation>
    </message>
    <message>
        <source>The flight hour of the last repair among those</source>
        <translation>A hora de voo do último reparo entre elas</translation>
    </message>
    <message>
        <source>The flight hour at which a new part was last fitted</source>
        <translation>A hora de voo em que uma peça nova foi instalada pela última vez</translation>
    </message>
    <message>
        <source>The location&apos;s identifier</source>
        <translation>O identificador do local</translation>
    </message>
    <message>
        <source>A location; by default all, or for a repair those with a known crack</source>
        <translation>Um local; por padrão todos ou, num reparo, os que têm uma trinca conhecida</translation>
    </message>
    <message>
        <source>The method, such as visual or eddy-current-high; by default the location&apos;s</source>
        <translation>O método, como visual ou eddy-current-high; por padrão, o do local</translation>
    </message>
    <message>
        <source>Record an over-g, a hard landing, a grounding or its lifting</source>
        <translation>Registrar um excesso de g, um pouso duro, uma interdição ou seu fim</translation>
    </message>
    <message>
        <source>over-g, hard-landing, grounded or lifted</source>
        <translation>over-g, hard-landing, grounded ou lifted</translation>
    </message>
    <message>
        <source>The peak in g, if it is known</source>
        <translation>O pico em g, se for conhecido</translation>
    </message>
    <message>
        <source>Record an engineer&apos;s release of a known crack</source>
        <translation>Registrar a liberação de uma trinca conhecida por um engenheiro</translation>
    </message>
    <message>
        <source>The engineer&apos;s name</source>
        <translation>O nome do engenheiro</translation>
    </message>
    <message>
        <source>The document that releases it</source>
        <translation>O documento que a libera</translation>
    </message>
    <message>
        <source>The flight hours that it holds for, from then on</source>
        <translation>As horas de voo pelas quais vale, a partir de então</translation>
    </message>
    <message>
        <source>Replace a part by a used one from outside the fleet</source>
        <translation>Substituir uma peça por uma usada, de fora da frota</translation>
    </message>
    <message>
        <source>The part&apos;s serial number</source>
        <translation>O número de série da peça</translation>
    </message>
    <message>
        <source>The equivalent hours of the part&apos;s whole life</source>
        <translation>As horas equivalentes de toda a vida da peça</translation>
    </message>
    <message>
        <source>Exchange a part between two aircraft, with its damage</source>
        <translation>Trocar uma peça entre duas aeronaves, com seu dano</translation>
    </message>
    <message>
        <source>The other tail number</source>
        <translation>A outra matrícula</translation>
    </message>
    <message>
        <source>The serial number of the part that TAIL gives</source>
        <translation>O número de série da peça que TAIL cede</translation>
    </message>
    <message>
        <source>The serial number of the part that OTHER gives</source>
        <translation>O número de série da peça que OTHER cede</translation>
    </message>
    <message>
        <source>Show a type&apos;s inspection programme</source>
        <translation>Mostrar o programa de inspeção de um tipo</translation>
    </message>
    <message>
        <source>Write the programme to this CSV file</source>
        <translation>Gravar o programa neste arquivo CSV</translation>
    </message>
    <message>
        <source>Fill it with the school demo</source>
        <translation>Preenchê-lo com a demonstração da escola</translation>
    </message>
    <message>
        <source>Fill it with the thesis demo</source>
        <translation>Preenchê-lo com a demonstração da tese</translation>
    </message>
    <message>
        <source>Compare the detection curves</source>
        <translation>Comparar as curvas de detecção</translation>
    </message>
    <message>
        <source>A school&apos;s sheet, or the export of a logbook program</source>
        <translation>A planilha de uma escola, ou a exportação de um programa de diário de bordo</translation>
    </message>
    <message>
        <source>NAME=TYPE: what a mission&apos;s name in the file stands for. In a name, * stands for anything</source>
        <translation>NOME=TIPO: o que significa o nome de uma missão no arquivo. Em um nome, * vale por qualquer texto</translation>
    </message>
    <message>
        <source>The logs, or folders of them</source>
        <translation>Os logs, ou pastas que os contêm</translation>
    </message>
    <message>
        <source>For a study&apos;s history, use its key “decimal”.</source>
        <translation>Para o histórico de um estudo, use a chave “decimal”.</translation>
    </message>
    <message>
        <source>Say which with one of these:</source>
        <translation>Indique com uma destas opções:</translation>
    </message>
    <message>
        <source>The decimal mark, where the table does not show it</source>
        <translation>O separador decimal, se a tabela não o mostrar</translation>
    </message>
    <message>
        <source>The order of day, month and year, where the dates do not show it</source>
        <translation>A ordem de dia, mês e ano, se as datas não a mostrarem</translation>
    </message>
    <message>
        <source>How the load factor is written</source>
        <translation>Como o fator de carga está escrito</translation>
    </message>
    <message>
        <source>What to do with single samples that look like faults</source>
        <translation>O que fazer com amostras isoladas que parecem falhas</translation>
    </message>
    <message>
        <source>What to do with a manoeuvre at a speed that says it was on the ground</source>
        <translation>O que fazer com uma manobra a uma velocidade que indica que estava no solo</translation>
    </message>
    <message>
        <source>What to do with rows that are hard to believe</source>
        <translation>O que fazer com as linhas difíceis de acreditar</translation>
    </message>
    <message>
        <source>What to do with rows from before an aircraft joined</source>
        <translation>O que fazer com as linhas anteriores à entrada de uma aeronave na frota</translation>
    </message>
    <message>
        <source>Whether a recorded flight is the sortie of the day before or after</source>
        <translation>Se um voo gravado é o voo do diário do dia anterior ou seguinte</translation>
    </message>
    <message>
        <source>ROLE=COLUMN, by heading or number; A+B for several, and nothing for none. The roles are: %1</source>
        <translation>PAPEL=COLUNA, por cabeçalho ou número; A+B para várias, e nada para nenhuma. Os papéis são: %1</translation>
    </message>
    <message>
        <source>ROLE=UNIT</source>
        <translation>PAPEL=UNIDADE</translation>
    </message>
    <message>
        <source>Rows that may be from before joining count as extra hours. If they are counted already, undo the import and repeat it with --before-joining skip.</source>
        <translation>As linhas que podem ser anteriores à entrada na frota contam como horas adicionais. Se já estiverem contadas, desfaça a importação e repita-a com --before-joining skip.</translation>
    </message>
    <message>
        <source>The work order&apos;s number</source>
        <translation>O número da ordem de serviço</translation>
    </message>
    <message>
        <source>A file to keep with the entry</source>
        <translation>Um arquivo a guardar com o lançamento</translation>
    </message>
    <message>
        <source>Sign a task off, or plan it</source>
        <translation>Dar uma tarefa como cumprida, ou planejá-la</translation>
    </message>
    <message>
        <source>The task&apos;s name</source>
        <translation>O nome da tarefa</translation>
    </message>
    <message>
        <source>Who did it</source>
        <translation>Quem a fez</translation>
    </message>
    <message>
        <source>These inspections could share a visit:</source>
        <translation>Estas inspeções poderiam aproveitar uma visita:</translation>
    </message>
    <message>
        <source>The minutes between a tail&apos;s sorties; 30 by default</source>
        <translation>Os minutos entre os voos de uma aeronave; 30 por padrão</translation>
    </message>
    <message>
        <source>How many rows with no start a tail may fly in a day; 1 by default</source>
        <translation>Quantas linhas sem horário uma aeronave pode voar por dia; 1 por padrão</translation>
    </message>
    <message>
        <source>The day on which it had those hours</source>
        <translation>O dia em que tinha essas horas</translation>
    </message>
    <message>
        <source>The airframe&apos;s serial number</source>
        <translation>O número de série da célula</translation>
    </message>
    <message>
        <source>Name the operator, for reports</source>
        <translation>Informar o operador, para os relatórios</translation>
    </message>
    <message>
        <source>The school or company</source>
        <translation>A escola ou empresa</translation>
    </message>
    <message>
        <source>Leave out an aircraft&apos;s history</source>
        <translation>Omitir o histórico da aeronave</translation>
    </message>
    <message>
        <source>Leave out its inputs</source>
        <translation>Omitir seus dados de entrada</translation>
    </message>
    <message>
        <source>Write the card for its next inspection or task instead</source>
        <translation>Gravar, em vez disso, a ficha de sua próxima inspeção ou tarefa</translation>
    </message>
    <message>
        <source>Write the fleet&apos;s seven days from this date instead</source>
        <translation>Gravar, em vez disso, os sete dias da frota a partir desta data</translation>
    </message>
    <message>
        <source>These must not fly until task-done records it: %1.</source>
        <translation>Estas não devem voar até que task-done a registre: %1.</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Removido: %1.</translation>
    </message>
    <message>
        <source>It belongs to this aircraft</source>
        <translation>Pertence a esta aeronave</translation>
    </message>
    <message>
        <source>It belongs to every aircraft of this type</source>
        <translation>Pertence a todas as aeronaves deste tipo</translation>
    </message>
    <message>
        <source>Add a task that recurs or falls once</source>
        <translation>Adicionar uma tarefa periódica ou única</translation>
    </message>
    <message>
        <source>The months run to the end of the last one</source>
        <translation>Os meses contam até o fim do último</translation>
    </message>
    <message>
        <source>The date when it is first due</source>
        <translation>A data do primeiro vencimento</translation>
    </message>
    <message>
        <source>A directive&apos;s number, say</source>
        <translation>Por exemplo, o número de uma diretriz</translation>
    </message>
    <message>
        <source>Remove a task</source>
        <translation>Remover uma tarefa</translation>
    </message>
    <message>
        <source>Book an aircraft into the hangar</source>
        <translation>Reservar hangar para uma aeronave</translation>
    </message>
    <message>
        <source>The first day, as YYYY-MM-DD</source>
        <translation>O primeiro dia, como AAAA-MM-DD</translation>
    </message>
    <message>
        <source>The last day</source>
        <translation>O último dia</translation>
    </message>
    <message>
        <source>Remove that booking</source>
        <translation>Remover essa reserva</translation>
    </message>
    <message>
        <source>even-wear (the default), staggered or wear-first</source>
        <translation>even-wear (padrão), staggered ou wear-first</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>On these, an inspection or a task falls due on the way: %1.</source>
        <translation>Nestas, uma inspeção ou uma tarefa vence no caminho: %1.</translation>
    </message>
    <message>
        <source>What to do with an over-g of a tail that is not in the fleet</source>
        <translation>O que fazer com um excesso de g de uma matrícula que não está na frota</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Senha de %1:</translation>
    </message>
    <message>
        <source>The fleet file, or postgresql://login@host/database</source>
        <translation>O arquivo de frota, ou postgresql://usuario@servidor/banco</translation>
    </message>
    <message>
        <source>Move a fleet, whole, from a file to a server or back</source>
        <translation>Transferir uma frota, inteira, de um arquivo para um servidor ou de volta</translation>
    </message>
    <message>
        <source>An empty database, or a file that does not exist yet</source>
        <translation>Um banco de dados vazio, ou um arquivo que ainda não existe</translation>
    </message>
    <message>
        <source>Create a fleet, in a new file or an empty database</source>
        <translation>Criar uma frota, em um arquivo novo ou um banco de dados vazio</translation>
    </message>
    <message>
        <source>Even if someone else made the change</source>
        <translation>Mesmo que a alteração seja de outra pessoa</translation>
    </message>
    <message>
        <source>The location was repaired</source>
        <translation>O local foi reparado</translation>
    </message>
    <message>
        <source>The airframe hours of OTHER then</source>
        <translation>As horas da célula de OTHER naquele momento</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>As it stood at the end of this earlier day</source>
        <translation>Como estava no fim desse dia anterior</translation>
    </message>
    <message>
        <source>HH:MM on that day; for a sortie, its start</source>
        <translation>HH:MM desse dia; para um voo, o seu início</translation>
    </message>
    <message>
        <source>The airframe&apos;s hours then; for a sortie, at its end</source>
        <translation>As horas da célula naquele momento; para um voo, no seu término</translation>
    </message>
    <message>
        <source>Those hours are right, although the record makes them doubtful</source>
        <translation>Essas horas estão certas, embora o histórico as ponha em dúvida</translation>
    </message>
    <message>
        <source>To choose what it answers, use --answers.</source>
        <translation>Para escolher a que responde, use --answers.</translation>
    </message>
    <message>
        <source>Nothing shows that it came after this, which still stands: %1. If it did, undo it and give it again with --answers %2.</source>
        <translation>Nada mostra que veio depois disto, que continua valendo: %1. Se veio, desfaça e repita com --answers %2.</translation>
    </message>
    <message>
        <source>Work on record is dated later, and counts as having dealt with this. If it did not, check the date, or correct that work in the window.</source>
        <translation>Há um trabalho registrado com data posterior, e ele conta como tendo resolvido isto. Se não resolveu, confira a data, ou corrija esse trabalho na janela.</translation>
    </message>
    <message>
        <source>Record a meter&apos;s reading or its replacement, or that nothing has been flown</source>
        <translation>Registrar a leitura de um horímetro ou sua troca, ou que nada foi voado</translation>
    </message>
    <message>
        <source>What the meter shows, in hours</source>
        <translation>O que o horímetro marca, em horas</translation>
    </message>
    <message>
        <source>tach, hobbs or air; by default the one that the aircraft goes by</source>
        <translation>tach, hobbs ou air; por padrão, aquele que o avião segue</translation>
    </message>
    <message>
        <source>This meter gives the airframe hours</source>
        <translation>Este horímetro dá as horas da célula</translation>
    </message>
    <message>
        <source>The first reading of a new meter; READING is the old one&apos;s last</source>
        <translation>A primeira leitura de um horímetro novo; READING é a última do anterior</translation>
    </message>
    <message>
        <source>The record has all the flying up to that day</source>
        <translation>O histórico tem tudo o que foi voado até esse dia</translation>
    </message>
    <message>
        <source>The answer taken was: %1. For the other, undo the import and repeat it with --%2 %3.</source>
        <translation>A resposta adotada foi: %1. Para a outra, desfaça a importação e repita-a com --%2 %3.</translation>
    </message>
    <message>
        <source>To choose the meter, repeat the import with --meter tach or --meter hobbs.</source>
        <translation>Para escolher o horímetro, repita a importação com --meter tach ou --meter hobbs.</translation>
    </message>
    <message>
        <source>To take the lower figures, repeat the import with --corrections apply.</source>
        <translation>Para adotar os valores menores, repita a importação com --corrections apply.</translation>
    </message>
    <message>
        <source>If they are the same sorties, undo the import and repeat it with --similar-rows same.</source>
        <translation>Se forem os mesmos voos, desfaça a importação e repita-a com --similar-rows same.</translation>
    </message>
    <message>
        <source>Sorties that have gone from a sheet still count. To remove them, repeat the import with --gone-rows remove.</source>
        <translation>Os voos que saíram de uma planilha continuam contando. Para removê-los, repita a importação com --gone-rows remove.</translation>
    </message>
    <message>
        <source>--date was ignored for the flights whose log has its own dates.</source>
        <translation>--date foi ignorado nos voos cujo registro tem suas próprias datas.</translation>
    </message>
    <message>
        <source>What to do with a log that holds only the direction of gravity</source>
        <translation>O que fazer com um registro que só contém a direção da gravidade</translation>
    </message>
    <message>
        <source>What to do with a date that may be 1,024 weeks early</source>
        <translation>O que fazer com uma data que pode estar 1024 semanas atrasada</translation>
    </message>
    <message>
        <source>What a workbook&apos;s cells that are shown as mm:ss stand for</source>
        <translation>O que significam as células de uma pasta de trabalho exibidas como mm:ss</translation>
    </message>
    <message>
        <source>What to do with rows that may be totals of others</source>
        <translation>O que fazer com as linhas que podem ser totais de outras</translation>
    </message>
    <message>
        <source>What to do with rows that differ from the sortie with their meter or take-off time</source>
        <translation>O que fazer com as linhas que diferem do voo com seu horímetro ou sua hora de decolagem</translation>
    </message>
    <message>
        <source>What rows are that differ from a sortie only in other cells, such as the crew</source>
        <translation>O que são as linhas que diferem de um voo só em outras células, como a tripulação</translation>
    </message>
    <message>
        <source>What to do with sorties that have gone from a sheet</source>
        <translation>O que fazer com os voos que saíram de uma planilha</translation>
    </message>
    <message>
        <source>The meter that gives the airframe hours, for aircraft that have none chosen</source>
        <translation>O horímetro que dá as horas da célula, para os aviões que não têm um escolhido</translation>
    </message>
    <message>
        <source>The sheet of a workbook; by default the first that fits</source>
        <translation>A planilha de uma pasta de trabalho; por padrão, a primeira que servir</translation>
    </message>
    <message>
        <source>No meter is chosen to give the airframe hours, so the one that has run more counts. To choose one, give its reading with --airframe.</source>
        <translation>Não foi escolhido o horímetro que dá as horas da célula, então conta o que mais correu. Para escolher um, informe sua leitura com --airframe.</translation>
    </message>
    <message>
        <source>part</source>
        <translation>peça</translation>
    </message>
    <message>
        <source>No hours were given, so it is taken as new.</source>
        <translation>Não foram informadas horas, então é considerado novo.</translation>
    </message>
    <message>
        <source>Those are now its hours at its first fitting. What it has flown since is added to them.</source>
        <translation>Essas são agora as suas horas na primeira instalação. O que voou desde então soma-se a elas.</translation>
    </message>
    <message>
        <source>It is on the shelf.</source>
        <translation>Está no estoque.</translation>
    </message>
    <message>
        <source>It is on %1.</source>
        <translation>Está em %1.</translation>
    </message>
    <message>
        <source>Add, show, fit or remove an engine, a propeller or another part</source>
        <translation>Adicionar, mostrar, instalar ou remover um motor, uma hélice ou outra peça</translation>
    </message>
    <message>
        <source>Such as engine or propeller</source>
        <translation>Por exemplo, motor ou hélice</translation>
    </message>
    <message>
        <source>Its hours since new, when it is first fitted</source>
        <translation>Suas horas desde novo, na primeira instalação</translation>
    </message>
    <message>
        <source>Its landings since new then</source>
        <translation>Seus pousos desde novo nesse momento</translation>
    </message>
    <message>
        <source>Its hours since overhaul then</source>
        <translation>Suas horas desde a revisão geral nesse momento</translation>
    </message>
    <message>
        <source>Its landings since overhaul then</source>
        <translation>Seus pousos desde a revisão geral nesse momento</translation>
    </message>
    <message>
        <source>The date of that overhaul</source>
        <translation>A data dessa revisão geral</translation>
    </message>
    <message>
        <source>It goes on this aircraft, and comes off any other</source>
        <translation>É instalado nesta aeronave e sai de qualquer outra</translation>
    </message>
    <message>
        <source>The serial number of the one that comes off for it</source>
        <translation>O número de série do que sai para lhe dar lugar</translation>
    </message>
    <message>
        <source>It comes off, and goes on the shelf</source>
        <translation>É removido e vai para o estoque</translation>
    </message>
    <message>
        <source>The aircraft needs no other in its place</source>
        <translation>A aeronave não precisa de outro no lugar</translation>
    </message>
    <message>
        <source>Forget one that has never been fitted</source>
        <translation>Apagar um que nunca foi instalado</translation>
    </message>
    <message>
        <source>Stored as entry %1.</source>
        <translation>Salvo como lançamento %1.</translation>
    </message>
    <message>
        <source>The serial number of the component whose task it is</source>
        <translation>O número de série do componente a que pertence a tarefa</translation>
    </message>
    <message>
        <source>How the task&apos;s location was inspected</source>
        <translation>Como foi inspecionado o local da tarefa</translation>
    </message>
    <message>
        <source>Nothing was found there</source>
        <translation>Nada foi encontrado ali</translation>
    </message>
    <message>
        <source>Raise a defect, defer it or close it</source>
        <translation>Registrar um defeito, diferi-lo ou encerrá-lo</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>O que está errado</translation>
    </message>
    <message>
        <source>The last day on which it may fly with it</source>
        <translation>O último dia em que pode voar com ele</translation>
    </message>
    <message>
        <source>The airframe hours up to which it may fly with it</source>
        <translation>As horas da célula até as quais pode voar com ele</translation>
    </message>
    <message>
        <source>What holds meanwhile, such as “day only”</source>
        <translation>O que vale nesse período, como “somente diurno”</translation>
    </message>
    <message>
        <source>Who deferred or closed it</source>
        <translation>Quem o diferiu ou encerrou</translation>
    </message>
    <message>
        <source>The document that allows the deferral</source>
        <translation>O documento que permite o diferimento</translation>
    </message>
    <message>
        <source>The number of the defect that has been put right</source>
        <translation>O número do defeito que foi corrigido</translation>
    </message>
    <message>
        <source>The status page was not rewritten, and may show what is no longer true.</source>
        <translation>A página de situação não foi reescrita, e pode mostrar algo que já não é verdade.</translation>
    </message>
    <message>
        <source>A table of date, mission and hours, and perhaps start, landings, type and note; a column tail pins a row</source>
        <translation>Uma tabela de date, mission e hours, e talvez start, landings, type e note; uma coluna tail fixa uma linha</translation>
    </message>
    <message>
        <source>Write a PDF report, or the status page</source>
        <translation>Gravar um relatório em PDF, ou a página de situação</translation>
    </message>
    <message>
        <source>The PDF file, or FILE.html for the status page</source>
        <translation>O arquivo PDF, ou FILE.html para a página de situação</translation>
    </message>
    <message>
        <source>There is no task “%1” yet, so that signs nothing until one is added.</source>
        <translation>Ainda não existe a tarefa “%1”, então isso não cumpre nada até que ela seja adicionada.</translation>
    </message>
    <message>
        <source>It belongs to the component with this serial number</source>
        <translation>Pertence ao componente com este número de série</translation>
    </message>
    <message>
        <source>It belongs to every component of this kind</source>
        <translation>Pertence a todos os componentes desta classe</translation>
    </message>
    <message>
        <source>later, for whichever of those hours and that date is later</source>
        <translation>later, para o que ocorrer por último entre essas horas e essa data</translation>
    </message>
    <message>
        <source>The tolerance is only to reach the place of the work</source>
        <translation>A tolerância serve apenas para chegar ao local do serviço</translation>
    </message>
    <message>
        <source>A task that its sign-off also signs</source>
        <translation>Uma tarefa que o seu cumprimento também cumpre</translation>
    </message>
    <message>
        <source>TYPE=F: an hour of that mission type counts as F</source>
        <translation>TIPO=F: uma hora desse tipo de missão conta como F</translation>
    </message>
    <message>
        <source>The location that it inspects</source>
        <translation>O local que ela inspeciona</translation>
    </message>
    <message>
        <source>hard-landing or over-g: its sign-off clears that event</source>
        <translation>hard-landing ou over-g: o seu cumprimento resolve esse evento</translation>
    </message>
    <message>
        <source>It is its component&apos;s overhaul</source>
        <translation>É a revisão geral do seu componente</translation>
    </message>
    <message>
        <source>How it is complied with</source>
        <translation>Como é cumprida</translation>
    </message>
    <message>
        <source>Start from one of these: %1</source>
        <translation>Partir de uma destas: %1</translation>
    </message>
    <message>
        <source>Change what is stated of a task, and keep the rest</source>
        <translation>Alterar o que for informado de uma tarefa e manter o resto</translation>
    </message>
    <message>
        <source>Its new name</source>
        <translation>Seu novo nome</translation>
    </message>
    <message>
        <source>Set a type&apos;s task aside for one aircraft</source>
        <translation>Dispensar para uma aeronave uma tarefa do seu tipo</translation>
    </message>
    <message>
        <source>Why it does not apply</source>
        <translation>Por que não se aplica</translation>
    </message>
    <message>
        <source>It applies again</source>
        <translation>Volta a ser aplicável</translation>
    </message>
    <message>
        <source>A task to plan for it, without whose sign-off it does not end</source>
        <translation>Uma tarefa planejada nele, sem cujo cumprimento ele não termina</translation>
    </message>
    <message>
        <source>The numbers of the findings, exceedances, groundings or defects that it answers, or none</source>
        <translation>Os números dos achados, excedências, interdições ou defeitos a que responde, ou none</translation>
    </message>
    <message>
        <source>Import a due list as tasks and their sign-offs</source>
        <translation>Importar uma lista de vencimentos como tarefas e seus cumprimentos</translation>
    </message>
    <message>
        <source>A sheet with a row for each item of each aircraft</source>
        <translation>Uma planilha com uma linha para cada item de cada aeronave</translation>
    </message>
    <message>
        <source>TAIL=HOURS: an aircraft&apos;s present hours, in place of the sheet&apos;s</source>
        <translation>MATRÍCULA=HORAS: as horas atuais de uma aeronave, no lugar das da planilha</translation>
    </message>
    <message>
        <source>The sheet&apos;s tolerances are for planning, and not only to reach the place of the work</source>
        <translation>As tolerâncias da planilha são para planejar, e não só para chegar ao local do serviço</translation>
    </message>
    <message>
        <source>Write the list of every task, component and defect instead</source>
        <translation>Gravar em vez disso a lista de todas as tarefas, componentes e defeitos</translation>
    </message>
    <message>
        <source>What to do with a defect of a tail that is not in the fleet</source>
        <translation>O que fazer com um defeito de uma matrícula que não está na frota</translation>
    </message>
    <message>
        <source>What to do with rows that cannot be read</source>
        <translation>O que fazer com as linhas que não podem ser lidas</translation>
    </message>
    <message>
        <source>What to do with rows that have only a name</source>
        <translation>O que fazer com as linhas que só têm um nome</translation>
    </message>
    <message>
        <source>What to do with items that were done, and have no interval or next due</source>
        <translation>O que fazer com os itens cumpridos que não têm intervalo nem próximo vencimento</translation>
    </message>
    <message>
        <source>What to do with items that have only “N/A”</source>
        <translation>O que fazer com os itens que só têm “N/A”</translation>
    </message>
    <message>
        <source>It gets the tasks of this one; by default those of the one that it replaces</source>
        <translation>Recebe as tarefas deste; por padrão, as do que substitui</translation>
    </message>
    <message>
        <source>The day that the sheet&apos;s hours are of; by default that of its title, or today</source>
        <translation>O dia a que correspondem as horas da planilha; por padrão, o do seu título, ou hoje</translation>
    </message>
    <message>
        <source>This still stands: %1. Only the inspection that was made for it clears it; sign that off with --answers %2.</source>
        <translation>Isto continua pendente: %1. Só o resolve a inspeção feita para isso; registre o seu cumprimento com --answers %2.</translation>
    </message>
    <message>
        <source>That crack&apos;s depth into the thickness, with its unit</source>
        <translation>A profundidade dessa trinca na espessura, com a unidade</translation>
    </message>
    <message>
        <source>Which hole it is at</source>
        <translation>Em qual furo está</translation>
    </message>
    <message>
        <source>This describes the repair that was on record, and counts from then. For new work, give its date.</source>
        <translation>Isto descreve o reparo que já estava registrado, e conta desde então. Para um trabalho novo, informe a data.</translation>
    </message>
    <message>
        <source>It states no flaw and no ream, so the crack goes on from its present size.</source>
        <translation>Não informa defeito nem alargamento, então a trinca continua a partir do tamanho atual.</translation>
    </message>
    <message>
        <source>The document that approves it</source>
        <translation>O documento que o aprova</translation>
    </message>
    <message>
        <source>One of the type&apos;s repair schemes</source>
        <translation>Um dos esquemas de reparo do tipo</translation>
    </message>
    <message>
        <source>What a method finds there, as METHOD=SIZE</source>
        <translation>O que um método detecta ali, como MÉTODO=TAMANHO</translation>
    </message>
    <message>
        <source>Describe a repair or a modification, which gives a part its own programme</source>
        <translation>Descrever um reparo ou uma modificação, que dá a uma peça o seu próprio programa</translation>
    </message>
    <message>
        <source>The review is closed.</source>
        <translation>A revisão está encerrada.</translation>
    </message>
    <message>
        <source>Weigh a whole fleet&apos;s findings and inspections at one location</source>
        <translation>Ponderar os achados e as inspeções de toda a frota em um local</translation>
    </message>
    <message>
        <source>The aircraft type&apos;s identifier</source>
        <translation>O identificador do tipo de aeronave</translation>
    </message>
    <message>
        <source>Close the review, and make limits of its proposal</source>
        <translation>Encerrar a revisão e transformar a sua proposta em limites</translation>
    </message>
    <message>
        <source>To limit the release, give it with --hours.</source>
        <translation>Para limitar a liberação, informe-a com --hours.</translation>
    </message>
    <message>
        <source>%1 stays as it was: it is milder, and too little of it is measured.</source>
        <translation>%1 fica como estava: é mais suave, e muito pouco foi medido.</translation>
    </message>
    <message>
        <source>Adopted for: %1.</source>
        <translation>Adotada para: %1.</translation>
    </message>
    <message>
        <source>Pool a type&apos;s measured flying, and adopt it for the sorties that are not measured</source>
        <translation>Reunir o voo medido de um tipo, e adotá-lo para as saídas que não são medidas</translation>
    </message>
    <message>
        <source>Adopt the pools that are harsher, or large enough</source>
        <translation>Adotar os conjuntos que são mais severos, ou grandes o bastante</translation>
    </message>
    <message>
        <source>Adopt only that of this mission type</source>
        <translation>Adotar só o deste tipo de missão</translation>
    </message>
    <message>
        <source>The aircraft&apos;s mass, with its unit, such as 1100kg</source>
        <translation>A massa da aeronave, com a unidade, como 1100kg</translation>
    </message>
    <message>
        <source>What its fatigue meter counted, by level in g, such as 1.75=12,2.5=3</source>
        <translation>O que seu medidor de fadiga contou, por nível em g, como 1.75=12,2.5=3</translation>
    </message>
    <message>
        <source>Import a fatigue meter&apos;s counts, alone or with their sorties</source>
        <translation>Importar as contagens de um medidor de fadiga, sozinhas ou com suas saídas</translation>
    </message>
    <message>
        <source>A table with the date, the tail and a column for each level, such as 2.5 g</source>
        <translation>Uma tabela com a data, a matrícula e uma coluna por nível, como 2.5 g</translation>
    </message>
    <message>
        <source>Vary the inputs of a study or a location, solve for one, or rank them</source>
        <translation>Variar os dados de um estudo ou local, resolver para um, ou ordená-los</translation>
    </message>
    <message>
        <source>The location of that type</source>
        <translation>O local desse tipo</translation>
    </message>
    <message>
        <source>KEY=FROM:TO:STEPS or KEY=A,B,C, for one input or two</source>
        <translation>CHAVE=DE:ATÉ:PASSOS ou CHAVE=A,B,C, para um dado ou dois</translation>
    </message>
    <message>
        <source>The input whose value is to give --life</source>
        <translation>O dado cujo valor deve dar --life</translation>
    </message>
    <message>
        <source>In cycles for a study, and in hours for a location</source>
        <translation>Em ciclos para um estudo, e em horas para um local</translation>
    </message>
    <message>
        <source>Rank all the inputs by their effect on the life</source>
        <translation>Ordenar todos os dados por seu efeito na vida</translation>
    </message>
    <message>
        <source>The percentage by which --rank moves each; 10 by default</source>
        <translation>A porcentagem em que --rank move cada um; 10 por padrão</translation>
    </message>
    <message>
        <source>Write the table to this CSV file</source>
        <translation>Escrever a tabela neste arquivo CSV</translation>
    </message>
    <message>
        <source>The move was taken back, and %1 is in use again.</source>
        <translation>A mudança foi revertida, e %1 está de novo em uso.</translation>
    </message>
    <message>
        <source>Give up a move to there that was interrupted</source>
        <translation>Desistir de uma mudança para esse lugar que foi interrompida</translation>
    </message>
    <message>
        <source>Starting a fleet</source>
        <translation>Começar uma frota</translation>
    </message>
    <message>
        <source>Status and planning</source>
        <translation>Estado e planejamento</translation>
    </message>
    <message>
        <source>Keeping the record</source>
        <translation>Manter o registro</translation>
    </message>
    <message>
        <source>The due list</source>
        <translation>A lista de vencimentos</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importação</translation>
    </message>
    <message>
        <source>Types, findings and repairs</source>
        <translation>Tipos, achados e reparos</translation>
    </message>
    <message>
        <source>Engineering studies</source>
        <translation>Estudos de engenharia</translation>
    </message>
    <message>
        <source>Safekeeping</source>
        <translation>Guarda dos dados</translation>
    </message>
</context>
<context>
    <name>ComplianceDialog</name>
    <message>
        <source>%1 compliance %2</source>
        <translation>%1 cumprimento %2</translation>
    </message>
    <message>
        <source>Compliance list</source>
        <translation>Lista de cumprimento</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>The whole fleet</source>
        <translation>Toda a frota</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>No fim do dia</translation>
    </message>
</context>
<context>
    <name>ComplianceList</name>
    <message>
        <source>No further action</source>
        <translation>Não requer mais ações</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>Vence agora</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumprimento</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Assinado por</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Ordem de serviço</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Why it does not apply</source>
        <translation>Por que não se aplica</translation>
    </message>
    <message>
        <source>%1: none.</source>
        <translation>%1: não há.</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tarefas</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>Não aplicável</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Open and deferred defects</source>
        <translation>Defeitos abertos e diferidos</translation>
    </message>
    <message>
        <source>Compliance list of %1 on %2</source>
        <translation>Lista de cumprimento de %1 em %2</translation>
    </message>
    <message>
        <source>Compliance list of the fleet on %1</source>
        <translation>Lista de cumprimento da frota em %1</translation>
    </message>
    <message>
        <source>The tasks, their intervals and whether they apply are as they are set today.</source>
        <translation>As tarefas, seus intervalos e sua aplicabilidade são os que estão definidos hoje.</translation>
    </message>
    <message>
        <source>Due hours and landings are the airframe&apos;s.</source>
        <translation>As horas e os pousos de vencimento são os da célula.</translation>
    </message>
</context>
<context>
    <name>CountFields</name>
    <message>
        <source>Level (g)</source>
        <translation>Nível (g)</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Contagem</translation>
    </message>
</context>
<context>
    <name>Desktop</name>
    <message>
        <source>The language: en, es or pt.</source>
        <translation>O idioma: en, es ou pt.</translation>
    </message>
    <message>
        <source>Open the school demo.</source>
        <translation>Abrir a demonstração da escola.</translation>
    </message>
    <message>
        <source>Open the thesis demo.</source>
        <translation>Abrir a demonstração da tese.</translation>
    </message>
    <message>
        <source>A fleet file, a fleet&apos;s address on a server, or a study to open.</source>
        <translation>Um arquivo de frota, o endereço de uma frota em um servidor ou um estudo para abrir.</translation>
    </message>
</context>
<context>
    <name>DueImportWording</name>
    <message>
        <source>Queried. %1</source>
        <translation>Em dúvida. %1</translation>
    </message>
    <message>
        <source>Skipped. %1</source>
        <translation>Ignorada. %1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Atualizado</translation>
    </message>
    <message>
        <source>Already in the record</source>
        <translation>Já consta no registro</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>Não aplicável</translation>
    </message>
    <message>
        <source>Not applicable: %1</source>
        <translation>Não aplicável: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source>Now: it has no record</source>
        <translation>Agora: não tem histórico</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumprimento</translation>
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
        <translation>Itens novos: %1. Atualizados: %2. Já no histórico: %3. Ignorados: %4.</translation>
    </message>
    <message>
        <source>Queried: %1.</source>
        <translation>Em dúvida: %1.</translation>
    </message>
    <message>
        <source>These aircraft need their present hours: %1.</source>
        <translation>Estas aeronaves precisam das horas atuais: %1.</translation>
    </message>
    <message>
        <source>The fleet lacks these aircraft: %1.</source>
        <translation>Faltam estas aeronaves na frota: %1.</translation>
    </message>
    <message>
        <source>These then need attention before they fly: %1.</source>
        <translation>Aeronaves que passam a exigir atenção antes de voar: %1.</translation>
    </message>
    <message>
        <source>Tolerances serve only to reach the place of the work.</source>
        <translation>As tolerâncias só servem para chegar ao local do serviço.</translation>
    </message>
    <message>
        <source>New aircraft, with their hours as of %1: %2.</source>
        <translation>Aeronaves novas, com as suas horas em %1: %2.</translation>
    </message>
</context>
<context>
    <name>DueListRows</name>
    <message>
        <source>Defect: %1</source>
        <translation>Defeito: %1</translation>
    </message>
    <message>
        <source>Raised on %1</source>
        <translation>Registrado em %1</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumprimento</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regra</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>Não aplicável</translation>
    </message>
    <message>
        <source>Not deferred</source>
        <translation>Não diferido</translation>
    </message>
</context>
<context>
    <name>DueTables</name>
    <message>
        <source>Due now</source>
        <translation>Vence agora</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Planned at %1</source>
        <translation>Planejada com %1</translation>
    </message>
    <message>
        <source>Planned for %1</source>
        <translation>Planejada para %1</translation>
    </message>
    <message>
        <source>What</source>
        <translation>O quê</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vencimento</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>≈ marks an estimate, from the plan and then the last year&apos;s rate of flying.</source>
        <translation>≈ indica uma estimativa, pelo plano e depois pelo ritmo de voo do último ano.</translation>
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
        <translation>Situação</translation>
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
        <translation>Estrutura</translation>
    </message>
    <message>
        <source>Against design</source>
        <translation>Vs. projeto</translation>
    </message>
    <message>
        <source>Other tasks</source>
        <translation>Outras tarefas</translation>
    </message>
    <message>
        <source>The place on the airframe that needs attention first, after the plan and then the design usage.</source>
        <translation>O local da célula que exige atenção primeiro, pelo plano e depois pelo uso de projeto.</translation>
    </message>
    <message>
        <source>How far that hour has moved from the one for an aircraft flown exactly to design.</source>
        <translation>Quanto essa hora se deslocou em relação à de uma aeronave voada exatamente conforme o projeto.</translation>
    </message>
    <message>
        <source>+%1 planned</source>
        <translation>+%1 no plano</translation>
    </message>
    <message>
        <source>as of %1</source>
        <translation>em %1</translation>
    </message>
    <message>
        <source>No limits yet</source>
        <translation>Ainda sem limites</translation>
    </message>
</context>
<context>
    <name>EntryWording</name>
    <message>
        <source>flights: %1</source>
        <translation>voos: %1</translation>
    </message>
    <message>
        <source>landings: %1</source>
        <translation>pousos: %1</translation>
    </message>
    <message>
        <source>dead recorder</source>
        <translation>gravador inoperante</translation>
    </message>
    <message>
        <source>recorded, %1 to %2 g</source>
        <translation>gravado, %1 a %2 g</translation>
    </message>
    <message>
        <source>last inspected at %1</source>
        <translation>última inspeção com %1</translation>
    </message>
    <message>
        <source>no inspection on record</source>
        <translation>nenhuma inspeção registrada</translation>
    </message>
    <message>
        <source>repaired at %1</source>
        <translation>reparado com %1</translation>
    </message>
    <message>
        <source>replaced at %1</source>
        <translation>substituído com %1</translation>
    </message>
    <message>
        <source>all locations</source>
        <translation>todos os locais</translation>
    </message>
    <message>
        <source>Inspection: %1</source>
        <translation>Inspeção: %1</translation>
    </message>
    <message>
        <source>No finding: %1</source>
        <translation>Sem achados: %1</translation>
    </message>
    <message>
        <source>Crack of %1 found: %2</source>
        <translation>Trinca de %1 encontrada: %2</translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Reparo: %1</translation>
    </message>
    <message>
        <source>Replacement: %1</source>
        <translation>Substituição: %1</translation>
    </message>
    <message>
        <source>Joined with %1, taken as flown to design; %2</source>
        <translation>Incorporada com %1 de voo, presumindo-se o uso de projeto; %2</translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation>Desativação</translation>
    </message>
    <message>
        <source>%1 of %2 g</source>
        <translation>%1 de %2 g</translation>
    </message>
    <message>
        <source>Crack of %1 released by %2 (%3): %4</source>
        <translation>Trinca de %1 liberada por %2 (%3): %4</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, por %2</translation>
    </message>
    <message>
        <source>Used part %1 fitted: %2, with %3; %4</source>
        <translation>Peça usada %1 instalada: %2, com %3; %4</translation>
    </message>
    <message>
        <source>%1; known crack of %2</source>
        <translation>%1; trinca conhecida de %2</translation>
    </message>
    <message>
        <source>Part swapped with %1: %2</source>
        <translation>Peça trocada com %1: %2</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planejado</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>Task: %1</source>
        <translation>Tarefa: %1</translation>
    </message>
    <message>
        <source>Task done: %1</source>
        <translation>Tarefa cumprida: %1</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, com %2</translation>
    </message>
    <message>
        <source>work order %1</source>
        <translation>ordem de serviço %1</translation>
    </message>
    <message>
        <source>files: %1</source>
        <translation>arquivos: %1</translation>
    </message>
    <message>
        <source>corrected: %1</source>
        <translation>corrigido: %1</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sem data</translation>
    </message>
    <message>
        <source>It names nothing on record, so it changes nothing.</source>
        <translation>Não indica nada do histórico, por isso não muda nada.</translation>
    </message>
    <message>
        <source>It answers this: %1.</source>
        <translation>Responde a isto: %1.</translation>
    </message>
    <message>
        <source>Airframe hours go by: %1</source>
        <translation>As horas da célula seguem: %1</translation>
    </message>
    <message>
        <source>Nothing more was flown</source>
        <translation>Nada mais foi voado</translation>
    </message>
    <message>
        <source>Meter replaced: %1, and the new one at %2</source>
        <translation>Horímetro trocado: %1, e o novo em %2</translation>
    </message>
    <message>
        <source>Ground run: %1</source>
        <translation>Giro em solo: %1</translation>
    </message>
    <message>
        <source>Reading: %1</source>
        <translation>Leitura: %1</translation>
    </message>
    <message>
        <source>Fitted: %1</source>
        <translation>Instalado: %1</translation>
    </message>
    <message>
        <source>Moved to another aircraft: %1</source>
        <translation>Passou para outra aeronave: %1</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Removido: %1</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defeito</translation>
    </message>
    <message>
        <source>Defect closed</source>
        <translation>Defeito encerrado</translation>
    </message>
    <message>
        <source>%1, scheme %2</source>
        <translation>%1, esquema %2</translation>
    </message>
    <message>
        <source>Repair by %1 (%2): %3. %4</source>
        <translation>Reparo por %1 (%2): %3. %4</translation>
    </message>
    <message>
        <source>Modification by %1 (%2): %3. %4</source>
        <translation>Modificação por %1 (%2): %3. %4</translation>
    </message>
    <message>
        <source>One-off inspection ordered by %1 (%2): %3, before the part has %4</source>
        <translation>Inspeção única determinada por %1 (%2): %3, antes de a peça ter %4</translation>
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
        <translation>com medidor</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>contou %1</translation>
    </message>
    <message>
        <source>%1, in doubt</source>
        <translation>%1, em dúvida</translation>
    </message>
    <message>
        <source>Fatigue meter, in all: %1</source>
        <translation>Medidor de fadiga, no total: %1</translation>
    </message>
    <message>
        <source>Fatigue meter, in a sortie of this day: %1</source>
        <translation>Medidor de fadiga, em uma saída deste dia: %1</translation>
    </message>
    <message>
        <source>Past the type&apos;s limits: %1</source>
        <translation>Além dos limites do tipo: %1</translation>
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
        <translation>Voos</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>Add segment</source>
        <translation>Adicionar segmento</translation>
    </message>
    <message>
        <source>Empty flights and landings follow the mission type. Clear the hours to drop a segment.</source>
        <translation>Voos e pousos em branco seguem o tipo de missão. Apague as horas para remover um segmento.</translation>
    </message>
    <message>
        <source>It stays on the ground until this is lifted. Give the reason as the note.</source>
        <translation>Fica em solo até o fim da interdição. Informe o motivo na nota.</translation>
    </message>
    <message>
        <source>if it is known</source>
        <translation>se for conhecido</translation>
    </message>
    <message>
        <source>&amp;Load factor (g)</source>
        <translation>Fator de &amp;carga (g)</translation>
    </message>
    <message>
        <source>The aircraft must not fly until it has been inspected for this.</source>
        <translation>A aeronave não deve voar até ser inspecionada por isso.</translation>
    </message>
    <message>
        <source>What its fatigue meter counted in this sortie</source>
        <translation>O que seu medidor de fadiga contou nesta saída</translation>
    </message>
    <message>
        <source>the reference mass, %1</source>
        <translation>a massa de referência, %1</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Massa</translation>
    </message>
    <message>
        <source>The running totals, as the meter shows them. What they have risen by is shared among the sorties since the last reading.</source>
        <translation>Os totais acumulados, como o medidor os mostra. O que subiram é repartido entre as saídas desde a última leitura.</translation>
    </message>
</context>
<context>
    <name>FleetReports</name>
    <message>
        <source>Sparwatch supplements an approved maintenance programme. It does not replace it.</source>
        <translation>O Sparwatch complementa um programa de manutenção aprovado. Ele não o substitui.</translation>
    </message>
    <message>
        <source>Crack growth: %1</source>
        <translation>Propagação de trinca: %1</translation>
    </message>
    <message>
        <source>Structural status of %1</source>
        <translation>Situação estrutural de %1</translation>
    </message>
    <message>
        <source>Missions and inspections</source>
        <translation>Missões e inspeções</translation>
    </message>
    <message>
        <source>Nothing has been flown or planned yet.</source>
        <translation>Nada foi voado nem planejado ainda.</translation>
    </message>
    <message>
        <source>Structural status of the fleet</source>
        <translation>Situação estrutural da frota</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>A frota ainda não tem aeronaves.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Required action</source>
        <translation>Ação exigida</translation>
    </message>
    <message>
        <source>Aircraft that need attention</source>
        <translation>Aeronaves que exigem atenção</translation>
    </message>
    <message>
        <source>Due hours follow each aircraft&apos;s plan, and the design usage after it.</source>
        <translation>Os vencimentos seguem o plano de cada aeronave e, depois dele, o uso de projeto.</translation>
    </message>
    <message>
        <source>Life used: %1</source>
        <translation>Vida usada: %1</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Trinca</translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation>Tensão de verificação</translation>
    </message>
    <message>
        <source>Reserve factor</source>
        <translation>Fator de reserva</translation>
    </message>
    <message>
        <source>Failure assessment of the present crack</source>
        <translation>Avaliação de falha da trinca atual</translation>
    </message>
    <message>
        <source>A location needs a crack, a yield strength and a tensile check stress to appear here.</source>
        <translation>Para aparecer aqui, um local precisa de uma trinca, de um limite de escoamento e de uma tensão de verificação de tração.</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsão</translation>
    </message>
    <message>
        <source>What the forecast assumes</source>
        <translation>Premissas da previsão</translation>
    </message>
    <message>
        <source>The hash at the foot of each page ties this report to that record; the check of the record confirms it.</source>
        <translation>O hash no rodapé de cada página vincula este relatório a esse registro; a verificação do registro o confirma.</translation>
    </message>
    <message>
        <source>Not verified</source>
        <translation>Não verificado</translation>
    </message>
    <message>
        <source>Flown is solid and planned is dashed; grey is the design curve, and a dot is a measured crack. The heavy K line is at the check stress, and is what the verdict holds against the toughness. The pale line is K_max of each load up to that stress.</source>
        <translation>O voado é contínuo e o planejado, tracejado; a curva de projeto é cinza e um ponto é uma trinca medida. A linha grossa de K corresponde à tensão de verificação, e é a que o veredito compara com a tenacidade. A linha clara é o K_max de cada carga até essa tensão.</translation>
    </message>
    <message>
        <source>The collapse stress is the flow stress on what is left of the geometry&apos;s section. The verdicts do not use this diagram.</source>
        <translation>A tensão de colapso é a tensão de fluxo sobre o que resta da seção. Os vereditos não usam este diagrama.</translation>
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
        <translation>Número de série</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Voos</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planejado</translation>
    </message>
    <message>
        <source>Appendix: history</source>
        <translation>Anexo: histórico</translation>
    </message>
    <message>
        <source>Due within a year, and each aircraft&apos;s next structural action</source>
        <translation>Vencimentos de um ano, e a próxima ação estrutural de cada aeronave</translation>
    </message>
    <message>
        <source>Inspections that could share a visit</source>
        <translation>Inspeções que poderiam aproveitar uma visita</translation>
    </message>
    <message>
        <source>From the fleet %1, as of row %2 of its audit trail.</source>
        <translation>Da frota %1, até a linha %2 da sua trilha de auditoria.</translation>
    </message>
    <message>
        <source>This is the status at the end of %1, by what is now known of the days up to then. Do not fly by it.</source>
        <translation>Esta é a situação no fim de %1, pelo que hoje se sabe dos dias até então. Não voe com base nela.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>A past day</source>
        <translation>Um dia passado</translation>
    </message>
    <message>
        <source>Status of %1</source>
        <translation>Situação de %1</translation>
    </message>
    <message>
        <source>Status of the fleet</source>
        <translation>Situação da frota</translation>
    </message>
</context>
<context>
    <name>FleetTables</name>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Situação</translation>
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
        <translation>Local determinante</translation>
    </message>
    <message>
        <source>Life used</source>
        <translation>Vida usada</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>A seguir</translation>
    </message>
    <message>
        <source>Due at</source>
        <translation>Vence com</translation>
    </message>
    <message>
        <source>Hours left</source>
        <translation>Restam</translation>
    </message>
    <message>
        <source>Against design</source>
        <translation>Vs. projeto</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planejado</translation>
    </message>
    <message>
        <source>%1, refused</source>
        <translation>%1, com recusa</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Trinca</translation>
    </message>
    <message>
        <source>Equivalent hours</source>
        <translation>Horas equivalentes</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Lançamento</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredito</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Voado</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 com %2</translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation>não acompanhado</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>After the change</source>
        <translation>Após a alteração</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Status now</source>
        <translation>Situação agora</translation>
    </message>
    <message>
        <source>Status after</source>
        <translation>Situação depois</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>não muda</translation>
    </message>
    <message>
        <source>Type %1: %2</source>
        <translation>Tipo %1: %2</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidade</translation>
    </message>
    <message>
        <source>%1 of life</source>
        <translation>%1 da vida</translation>
    </message>
    <message>
        <source>Safe life used</source>
        <translation>Vida segura usada</translation>
    </message>
    <message>
        <source>The tracked place on the airframe that needs attention first.</source>
        <translation>O local monitorado da estrutura que requer atenção primeiro.</translation>
    </message>
    <message>
        <source>The flight hour of the next action, after the plan and then the design usage.</source>
        <translation>A hora de voo da próxima ação, após o plano e depois o uso de projeto.</translation>
    </message>
    <message>
        <source>How far that hour has moved from the one for an aircraft flown exactly to design.</source>
        <translation>Quanto essa hora se deslocou em relação à de uma aeronave voada exatamente conforme o projeto.</translation>
    </message>
    <message>
        <source>The hours that are planned and not yet flown.</source>
        <translation>As horas planejadas e ainda não voadas.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>How far along the design life the crack is, whatever the hours flown. Where inspections cut the crack, how much of the service life is used, if there is one.</source>
        <translation>Quanto da vida de projeto a trinca percorreu, sejam quais forem as horas voadas. Se as inspeções reduzem a trinca, quanto da vida de serviço foi usado, se houver uma.</translation>
    </message>
    <message>
        <source>%1, known</source>
        <translation>%1, conhecida</translation>
    </message>
    <message>
        <source>As calculated after this entry. A known crack grows from its measured size; any other is assumed.</source>
        <translation>Calculada após este lançamento. Uma trinca conhecida cresce a partir do tamanho medido; qualquer outra é suposta.</translation>
    </message>
    <message>
        <source>No credit</source>
        <translation>Sem crédito</translation>
    </message>
    <message>
        <source>%1; %2, %3 at %4</source>
        <translation>%1; %2, %3 com %4</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>not on record</source>
        <translation>não consta</translation>
    </message>
    <message>
        <source>Life of the %1: %2.</source>
        <translation>Vida do local “%1”: %2.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>ultrapassado</translation>
    </message>
    <message>
        <source>Next task</source>
        <translation>Próxima tarefa</translation>
    </message>
    <message>
        <source>This fleet was last used under earlier rules. Its record says what it said, but these aircraft are now judged differently.</source>
        <translation>Esta frota foi usada pela última vez sob regras anteriores. O histórico diz o que dizia, mas estas aeronaves agora são julgadas de outro modo.</translation>
    </message>
    <message>
        <source>Hours as of</source>
        <translation>Horas em</translation>
    </message>
    <message>
        <source>After %1 unlogged: %2</source>
        <translation>Após %1 não lançadas: %2</translation>
    </message>
    <message>
        <source>The expected dates of these rest on under four weeks of flying: %1.</source>
        <translation>As datas previstas destas se baseiam em menos de quatro semanas de voo: %1.</translation>
    </message>
    <message>
        <source>%1 (advisory)</source>
        <translation>%1 (orientativo)</translation>
    </message>
    <message>
        <source>It has no locations, so its aircraft are held only to their tasks, components and defects.</source>
        <translation>Não tem locais, por isso suas aeronaves seguem só suas tarefas, componentes e defeitos.</translation>
    </message>
    <message>
        <source>Its structure is advisory.</source>
        <translation>Sua estrutura é orientativa.</translation>
    </message>
    <message>
        <source>Its structure is advisory: its calculated limits are shown and stop nothing, while an exceedance or a known crack still does.</source>
        <translation>Sua estrutura é orientativa: os limites calculados são mostrados e não impedem o voo, mas uma excedência ou uma trinca conhecida impede.</translation>
    </message>
    <message>
        <source>%1, modified</source>
        <translation>%1, com modificação</translation>
    </message>
    <message>
        <source>Past the type&apos;s limits: %1</source>
        <translation>Além dos limites do tipo: %1</translation>
    </message>
</context>
<context>
    <name>ForecastTables</name>
    <message>
        <source>Stop this flying</source>
        <translation>Parar de voar assim</translation>
    </message>
    <message>
        <source>End of life</source>
        <translation>Fim da vida</translation>
    </message>
    <message>
        <source>Inspection %1, %2</source>
        <translation>Inspeção %1, %2</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Voos</translation>
    </message>
    <message>
        <source>Early case</source>
        <translation>Caso antecipado</translation>
    </message>
    <message>
        <source>Late case</source>
        <translation>Caso tardio</translation>
    </message>
    <message>
        <source>Against fixed hours</source>
        <translation>Vs. horas fixas</translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation>Horas por mês</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>After the plan, it repeats</source>
        <translation>Após o plano, repete</translation>
    </message>
    <message>
        <source>Inspections saved</source>
        <translation>Inspeções poupadas</translation>
    </message>
    <message>
        <source>as stated</source>
        <translation>informado</translation>
    </message>
    <message>
        <source>of the last year</source>
        <translation>do último ano</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>presumido</translation>
    </message>
    <message>
        <source>Against the fixed-hour schedule, inspections saved: %1; added: %2. After the plan, the early case flies %3 more a month and uses that much more life an hour; the late case, that much less.</source>
        <translation>Em relação ao programa de horas fixas, inspeções poupadas: %1; adicionadas: %2. Após o plano, o caso antecipado voa %3 a mais por mês e usa essa mesma proporção a mais de vida por hora; o caso tardio, essa proporção a menos.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vencimento</translation>
    </message>
    <message>
        <source>%1 (no longer passes)</source>
        <translation>%1 (deixa de ser admissível)</translation>
    </message>
    <message>
        <source>Due at %1, whatever the date. Early case: %2. Late case: %3.</source>
        <translation>Vence com %1 de voo, qualquer que seja a data. Caso antecipado: %2. Caso tardio: %3.</translation>
    </message>
    <message>
        <source>With more and harsher flying than expected. It is no confidence limit.</source>
        <translation>Com mais voo, e mais severo, do que o previsto. Não é um limite de confiança.</translation>
    </message>
    <message>
        <source>With less and milder flying than expected. It is no confidence limit.</source>
        <translation>Com menos voo, e mais brando, do que o previsto. Não é um limite de confiança.</translation>
    </message>
    <message>
        <source>Against a schedule that inspects every aircraft at the design hours.</source>
        <translation>Em relação a um programa que inspeciona todas as aeronaves nas horas de projeto.</translation>
    </message>
    <message>
        <source>%1 (planned at %2)</source>
        <translation>%1 (planejado para %2)</translation>
    </message>
    <message>
        <source>These cannot fly today, and their dates assume that they soon will: %1.</source>
        <translation>Estas não podem voar hoje, e suas datas supõem que logo poderão: %1.</translation>
    </message>
    <message>
        <source>Early case (h)</source>
        <translation>Caso antecipado (h)</translation>
    </message>
    <message>
        <source>Early date</source>
        <translation>Data antecipada</translation>
    </message>
    <message>
        <source>Late case (h)</source>
        <translation>Caso tardio (h)</translation>
    </message>
    <message>
        <source>Late date</source>
        <translation>Data tardia</translation>
    </message>
    <message>
        <source>Against fixed hours (h)</source>
        <translation>Vs. horas fixas (h)</translation>
    </message>
    <message>
        <source>Planned at (h)</source>
        <translation>Planejada para (h)</translation>
    </message>
    <message>
        <source>Q%1 %2</source>
        <translation>T%1 %2</translation>
    </message>
    <message>
        <source>In brackets: where a schedule of fixed hours would inspect or retire.</source>
        <translation>Entre parênteses: onde um programa de horas fixas inspecionaria ou retiraria.</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspecionar</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Junto com</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>The inspection is done this many flight hours early, so the next one falls that much sooner.</source>
        <translation>A inspeção é antecipada nessas horas de voo, e a seguinte vence esse tanto mais cedo.</translation>
    </message>
    <message>
        <source>Hangar time</source>
        <translation>Período no hangar</translation>
    </message>
    <message>
        <source>%1 early</source>
        <translation>%1 de antecipação</translation>
    </message>
    <message>
        <source>Deferral ends: %1</source>
        <translation>Termina o diferimento: %1</translation>
    </message>
    <message>
        <source>After the plan, the early case flies %1 more a month; the late case, that much less.</source>
        <translation>Após o plano, o caso antecipado voa %1 a mais por mês; o caso tardio, essa proporção a menos.</translation>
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
        <translation>%1, linha %2</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>linha %1</translation>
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
        <translation>trinca</translation>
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
        <translation>Vence com</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>não informado</translation>
    </message>
    <message>
        <source>Size to be found</source>
        <translation>Tamanho a detectar</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Crédito</translation>
    </message>
    <message>
        <source>None: this method could miss a critical crack here.</source>
        <translation>Nenhum: aqui este método pode não ver uma trinca crítica.</translation>
    </message>
    <message>
        <source>Known crack</source>
        <translation>Trinca conhecida</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Peça</translation>
    </message>
    <message>
        <source>No finding</source>
        <translation>Sem achados</translation>
    </message>
    <message>
        <source>Crack found: ________ %1</source>
        <translation>Trinca encontrada: ________ %1</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Reparado</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Substituído</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source>Work card: %1</source>
        <translation>Ficha de serviço: %1</translation>
    </message>
    <message>
        <source>Planned for %1.</source>
        <translation>Planejada para %1.</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Ordem de serviço</translation>
    </message>
    <message>
        <source>Work order: %1</source>
        <translation>Ordem de serviço: %1</translation>
    </message>
    <message>
        <source>Sketches are not to scale. A crack&apos;s size is from the edge of its hole or plate, or half the length of a centre or surface crack. Report any crack, however small.</source>
        <translation>Os croquis não estão em escala. O tamanho de uma trinca é medido da borda do furo ou da placa, ou é metade do comprimento de uma trinca central ou superficial. Relate toda trinca, por menor que seja.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Airframe hours</source>
        <translation>Horas da célula</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Feita por</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licença</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Assinatura</translation>
    </message>
    <message>
        <source>Method used</source>
        <translation>Método usado</translation>
    </message>
    <message>
        <source>Result and initials</source>
        <translation>Resultado e rubrica</translation>
    </message>
    <message>
        <source>Work pack: %1</source>
        <translation>Pacote de serviço: %1</translation>
    </message>
    <message>
        <source>✓ has happened, ✕ cannot fly, * is only proposed, ◆ is pinned to its tail, ? was planned for a day that has passed. Hours left are to the nearest limit, at the end of the day.</source>
        <translation>✓ já ocorreu, ✕ não pode voar, * é só uma proposta, ◆ está fixado à sua aeronave, ? estava planejado para um dia que passou. As horas restantes são até o limite mais próximo, no fim do dia.</translation>
    </message>
    <message>
        <source>Advised at</source>
        <translation>Recomendada com</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vencimento</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumprimento</translation>
    </message>
    <message>
        <source>Also signs: %1</source>
        <translation>Também assina: %1</translation>
    </message>
    <message>
        <source>Due %1</source>
        <translation>Vence %1</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Encerrado</translation>
    </message>
    <message>
        <source>Action taken and initials</source>
        <translation>Ação tomada e rubrica</translation>
    </message>
    <message>
        <source>Not as drawn</source>
        <translation>Difere do desenho</translation>
    </message>
    <message>
        <source>Called for by the review</source>
        <translation>Exigida pela revisão</translation>
    </message>
    <message>
        <source>A crack&apos;s depth, and its hole</source>
        <translation>Profundidade e furo da trinca</translation>
    </message>
</context>
<context>
    <name>HoursQuestion</name>
    <message>
        <source>The %1 that are missing will count as flown until their sorties are entered.</source>
        <translation>As %1 que faltam contarão como voadas até que os seus voos sejam lançados.</translation>
    </message>
    <message>
        <source>It will count at the lower hours.</source>
        <translation>Contará pelas horas menores.</translation>
    </message>
    <message>
        <source>That is more than the days since its last sortie can hold.</source>
        <translation>Isso é mais do que cabe nos dias desde o seu último voo.</translation>
    </message>
    <message>
        <source>The record of %1 has %2 by the end of %3, and this says %4.</source>
        <translation>O histórico de %1 tem %2 no fim de %3, e isto diz %4.</translation>
    </message>
    <message>
        <source>Are the date and the hours right?</source>
        <translation>A data e as horas estão certas?</translation>
    </message>
    <message>
        <source>They are right</source>
        <translation>Estão certas</translation>
    </message>
    <message>
        <source>This does not follow on from the meter&apos;s earlier readings, so it proves no hours. A meter that was replaced needs its last reading, and the new one&apos;s first.</source>
        <translation>Isto não dá sequência às leituras anteriores do horímetro, então não comprova horas. Um horímetro trocado precisa de sua última leitura e da primeira do novo.</translation>
    </message>
    <message>
        <source>The meter has run further than the sorties of %1 explain.</source>
        <translation>O horímetro correu mais do que os voos de %1 explicam.</translation>
    </message>
    <message>
        <source>Are the date and the reading right?</source>
        <translation>A data e a leitura estão corretas?</translation>
    </message>
    <message>
        <source>This is the meter&apos;s first reading, so it will stand for the %1 on record, which are those of %2. If %3 has flown since, give its airframe hours too, or import those sheets.</source>
        <translation>É a primeira leitura do horímetro, então equivalerá às %1 do histórico, que são as de %2. Se %3 voou desde então, informe também suas horas da célula ou importe essas planilhas.</translation>
    </message>
    <message>
        <source>Save it without hours</source>
        <translation>Salvar sem horas</translation>
    </message>
    <message>
        <source>This may be from before %1 joined. With no airframe hours of its own, it counts ahead of all the hours that the aircraft had then.</source>
        <translation>Isto pode ser anterior à incorporação de %1. Sem horas da célula próprias, conta antes de todas as horas que a aeronave tinha então.</translation>
    </message>
</context>
<context>
    <name>ImportWording</name>
    <message>
        <source>Skipped. %1</source>
        <translation>Ignorada. %1</translation>
    </message>
    <message>
        <source>Already in the record</source>
        <translation>Já consta no registro</translation>
    </message>
    <message>
        <source>Joins its recorded flight</source>
        <translation>Une-se ao seu voo gravado</translation>
    </message>
    <message>
        <source>New, and taken off the plan</source>
        <translation>Novo, e descontado do plano</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Missão</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>New flights: %1, with %2. Already in the record: %3. Skipped: %4.</source>
        <translation>Voos novos: %1, com %2. Já registrados: %3. Ignorados: %4.</translation>
    </message>
    <message>
        <source>Rows that name no mission count as %1.</source>
        <translation>As linhas que não indicam a missão contam como %1.</translation>
    </message>
    <message>
        <source>These then need attention before they fly: %1.</source>
        <translation>Aeronaves que passam a exigir atenção antes de voar: %1.</translation>
    </message>
    <message>
        <source>Joins a logged sortie</source>
        <translation>Une-se a um voo do diário</translation>
    </message>
    <message>
        <source>Counted already</source>
        <translation>Já contado</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>In the air</source>
        <translation>No ar</translation>
    </message>
    <message>
        <source>Lowest g</source>
        <translation>Menor g</translation>
    </message>
    <message>
        <source>Highest g</source>
        <translation>Maior g</translation>
    </message>
    <message>
        <source>Flights found: %1. Hours added: %2.</source>
        <translation>Voos encontrados: %1. Horas adicionadas: %2.</translation>
    </message>
    <message>
        <source>Range (g)</source>
        <translation>Variação (g)</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Média %1</translation>
    </message>
    <message>
        <source>New aircraft: %1. They count as unflown before their first row, so record any hours flown before joining.</source>
        <translation>Aeronaves novas: %1. Contam como não voadas antes da primeira linha, portanto registre as horas voadas antes da incorporação.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não usar</translation>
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
        <translation>O formato é o de %1.</translation>
    </message>
    <message>
        <source>Queried. %1</source>
        <translation>Em dúvida. %1</translation>
    </message>
    <message>
        <source>Corrected: %1.</source>
        <translation>Corrigidos: %1.</translation>
    </message>
    <message>
        <source>Queried: %1. You will be asked about those.</source>
        <translation>Em dúvida: %1. Você será consultado sobre elas.</translation>
    </message>
    <message>
        <source>Touch-and-goes</source>
        <translation>Toques e arremetidas</translation>
    </message>
    <message>
        <source>%1, with a hard landing of %2 g</source>
        <translation>%1, com um pouso duro de %2 g</translation>
    </message>
    <message>
        <source>Files that could not be read: %1.</source>
        <translation>Arquivos que não puderam ser lidos: %1.</translation>
    </message>
    <message>
        <source>Counted with another row of the same meter readings</source>
        <translation>Contado com outra linha das mesmas leituras</translation>
    </message>
    <message>
        <source>A ground run: only its meter readings are kept</source>
        <translation>Um giro em solo: só suas leituras são guardadas</translation>
    </message>
    <message>
        <source>Ground runs: %1.</source>
        <translation>Giros em solo: %1.</translation>
    </message>
    <message>
        <source>Sorties that had gone from the sheet were removed: %1.</source>
        <translation>Foram removidos os voos que saíram da planilha: %1.</translation>
    </message>
    <message>
        <source>Sorties on record that have gone from the sheet: %1.</source>
        <translation>Voos do histórico que saíram da planilha: %1.</translation>
    </message>
    <message>
        <source>Hours that no row accounts for count as flown until their sorties are entered: %1.</source>
        <translation>As horas que nenhuma linha explica contam como voadas até que seus voos sejam lançados: %1.</translation>
    </message>
    <message>
        <source>An aircraft that has a chosen meter takes that one&apos;s hours.</source>
        <translation>Um avião com horímetro escolhido adota as horas dele.</translation>
    </message>
    <message>
        <source>New defects: %1.</source>
        <translation>Defeitos novos: %1.</translation>
    </message>
    <message>
        <source>A new reading of the fatigue meter</source>
        <translation>Uma nova leitura do medidor de fadiga</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Massa</translation>
    </message>
    <message>
        <source>New readings of a fatigue meter: %1.</source>
        <translation>Novas leituras de um medidor de fadiga: %1.</translation>
    </message>
    <message>
        <source>Severity of all its measured flying: %1 of the design usage.</source>
        <translation>Severidade de todo o seu voo medido: %1 do uso de projeto.</translation>
    </message>
    <message>
        <source>Counts at %1 g</source>
        <translation>Contagens a %1 g</translation>
    </message>
    <message>
        <source>Rows of counts with a warning: %1.</source>
        <translation>Linhas de contagens com aviso: %1.</translation>
    </message>
    <message>
        <source>%1, past the type&apos;s limits</source>
        <translation>%1, além dos limites do tipo</translation>
    </message>
</context>
<context>
    <name>Imports</name>
    <message>
        <source>Import logbook</source>
        <translation>Importar diário de bordo</translation>
    </message>
    <message>
        <source>Import recorder logs</source>
        <translation>Importar logs de gravador</translation>
    </message>
    <message>
        <source>Logbook…</source>
        <translation>Diário de bordo…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Logbook from the clipboard…</source>
        <translation>Diário de bordo da área de transferência…</translation>
    </message>
    <message>
        <source>Recorder logs…</source>
        <translation>Logs de gravador…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>A folder of recorder logs…</source>
        <translation>Uma pasta de logs de gravador…</translation>
    </message>
    <message>
        <source>Import due list</source>
        <translation>Importar lista de vencimentos</translation>
    </message>
    <message>
        <source>Due list…</source>
        <translation>Lista de vencimentos…</translation>
    </message>
    <message>
        <source>Fatigue meter counts…</source>
        <translation>Contagens do medidor de fadiga…</translation>
    </message>
    <message>
        <source>Import fatigue meter counts</source>
        <translation>Importar contagens do medidor de fadiga</translation>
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
        <translation>Ciclos até a falha</translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation>Tensão máxima</translation>
    </message>
    <message>
        <source>Damage by source, %1</source>
        <translation>Dano por fonte, %1</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Share of the damage (%)</source>
        <translation>Fração do dano (%)</translation>
    </message>
    <message>
        <source>Half span (%)</source>
        <translation>Semienvergadura (%)</translation>
    </message>
    <message>
        <source>Shear per g</source>
        <translation>Cortante por g</translation>
    </message>
    <message>
        <source>Bending per g</source>
        <translation>Fletor por g</translation>
    </message>
    <message>
        <source>Torsion per g</source>
        <translation>Torçor por g</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Fator de carga</translation>
    </message>
    <message>
        <source>Peaks and valleys, after the filter and the gate</source>
        <translation>Picos e vales, após o filtro e a banda morta</translation>
    </message>
    <message>
        <source>Load factor (g)</source>
        <translation>Fator de carga (g)</translation>
    </message>
    <message>
        <source>Share of the worst damage (%)</source>
        <translation>Fração do maior dano (%)</translation>
    </message>
    <message>
        <source>Damage over the planes at “%1”</source>
        <translation>Dano nos planos em “%1”</translation>
    </message>
    <message>
        <source>Azimuth of the normal about x, from y (°)</source>
        <translation>Azimute da normal em torno de x, a partir de y (°)</translation>
    </message>
    <message>
        <source>Tilt of the normal from x (°)</source>
        <translation>Inclinação da normal a partir de x (°)</translation>
    </message>
    <message>
        <source>Critical plane at “%1”</source>
        <translation>Plano crítico em “%1”</translation>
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
        <translation>Soma de Miner em uma hora do uso de projeto. Um ciclo inteiramente em compressão não causa dano.</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Local: %1</translation>
    </message>
    <message>
        <source>Usage and spectra</source>
        <translation>Uso e espectros</translation>
    </message>
    <message>
        <source>Crack nucleation: %1</source>
        <translation>Nucleação de trinca: %1</translation>
    </message>
    <message>
        <source>The worst points, of %1</source>
        <translation>Os piores pontos, de um total de %1</translation>
    </message>
    <message>
        <source>On each plane the shear strain is counted by rainflow, and each cycle is taken with its highest normal stress by Fatemi and Socie&apos;s rule. The table and the map are without scatter. Stresses are elastic.</source>
        <translation>Em cada plano, a deformação de cisalhamento é contada por rainflow, e cada ciclo é tomado com a sua maior tensão normal, pelo critério de Fatemi e Socie. A tabela e o mapa não incluem dispersão. As tensões são elásticas.</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Tensões</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Dados de entrada</translation>
    </message>
</context>
<context>
    <name>InitiationWording</name>
    <message>
        <source>%1 missions</source>
        <translation>%1 missões</translation>
    </message>
    <message>
        <source>%1 (%2 h)</source>
        <translation>%1 (%2 h)</translation>
    </message>
    <message>
        <source>The safe life of the %1 is %2, with a scatter factor of %3.</source>
        <translation>A vida segura do local “%1” é de %2, com fator de dispersão %3.</translation>
    </message>
    <message>
        <source>The design usage does no damage at the %1.</source>
        <translation>O uso de projeto não causa dano no local “%1”.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Damage an hour, %1</source>
        <translation>Dano por hora, %1</translation>
    </message>
    <message>
        <source>The crack grows under: %1. Safe life counts: %2.</source>
        <translation>A trinca cresce sob: %1. A vida segura considera: %2.</translation>
    </message>
    <message>
        <source>Every figure counts: %1.</source>
        <translation>Todos os resultados consideram: %1.</translation>
    </message>
    <message>
        <source>Treat with care</source>
        <translation>Use com cautela</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleação</translation>
    </message>
    <message>
        <source>No damage</source>
        <translation>Sem dano</translation>
    </message>
    <message>
        <source>A crack starts at the point “%1” after %2, or after %3 at %4 % confidence.</source>
        <translation>Uma trinca se inicia no ponto “%1” após %2, ou após %3 com %4 % de confiança.</translation>
    </message>
    <message>
        <source>For %1 of that life, inspect every %2.</source>
        <translation>Para um intervalo de %1 dessa vida, inspecione a cada %2.</translation>
    </message>
    <message>
        <source>These stresses do no damage on any plane.</source>
        <translation>Estas tensões não causam dano em nenhum plano.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Damage a mission</source>
        <translation>Dano por missão</translation>
    </message>
    <message>
        <source>Missions</source>
        <translation>Missões</translation>
    </message>
    <message>
        <source>Tilt from x (°)</source>
        <translation>Inclin. de x (°)</translation>
    </message>
    <message>
        <source>Azimuth (°)</source>
        <translation>Azimute (°)</translation>
    </message>
    <message>
        <source>Highest von Mises</source>
        <translation>Von Mises máx.</translation>
    </message>
    <message>
        <source>The lift-curve slope is %1 a radian, and the lift is centred at %2 of the half span.</source>
        <translation>A inclinação da curva de sustentação é de %1 por radiano, e o centro da sustentação fica a %2 da semienvergadura.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estação</translation>
    </message>
    <message>
        <source>Shear per g</source>
        <translation>Cortante por g</translation>
    </message>
    <message>
        <source>Bending per g</source>
        <translation>Fletor por g</translation>
    </message>
    <message>
        <source>Torsion per g</source>
        <translation>Torçor por g</translation>
    </message>
    <message>
        <source>Share of damage</source>
        <translation>Parcela do dano</translation>
    </message>
</context>
<context>
    <name>InputTables</name>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>Lei de propagação</translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation>Interação de cargas</translation>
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
        <translation>Tamanho crítico</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>Definido por</translation>
    </message>
    <message>
        <source>First inspection</source>
        <translation>Primeira inspeção</translation>
    </message>
    <message>
        <source>Then every</source>
        <translation>Depois, a cada</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Limit stress</source>
        <translation>Tensão limite</translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation>Tensão de verificação</translation>
    </message>
    <message>
        <source>Kc in the growth law</source>
        <translation>Kc na lei de crescimento</translation>
    </message>
    <message>
        <source>Toughness while the crack is part-through</source>
        <translation>Tenacidade enquanto a trinca não é passante</translation>
    </message>
    <message>
        <source>Toughness of a through crack</source>
        <translation>Tenacidade de uma trinca passante</translation>
    </message>
    <message>
        <source>Flow stress</source>
        <translation>Tensão de fluxo</translation>
    </message>
    <message>
        <source>Stress on the whole section, over the spectrum&apos;s</source>
        <translation>Tensão na seção inteira, sobre a do espectro</translation>
    </message>
    <message>
        <source>Factor on the growth rate, from reviews</source>
        <translation>Fator sobre a taxa de crescimento, por revisões</translation>
    </message>
    <message>
        <source>The crack is then %1 deep.</source>
        <translation>A trinca tem então %1 de profundidade.</translation>
    </message>
    <message>
        <source>Under %1, K is %2, against %3.</source>
        <translation>Sob %1, K é %2, contra %3.</translation>
    </message>
    <message>
        <source>The net stress is %1, against a yield strength of %2.</source>
        <translation>A tensão líquida é %1, contra um limite de escoamento de %2.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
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
        <translation>De %1 até esse tamanho, no uso de projeto</translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation>Desativação</translation>
    </message>
    <message>
        <source>It may miss %1, which the crack reaches at %2: (%3 − %2) / %4.</source>
        <translation>Pode deixar passar %1, que a trinca atinge com %2: (%3 − %2) / %4.</translation>
    </message>
    <message>
        <source>It earns at most one stage.</source>
        <translation>Ganha no máximo uma etapa.</translation>
    </message>
    <message>
        <source>It may miss %1, which is past the critical size.</source>
        <translation>Pode deixar passar %1, que supera o tamanho crítico.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Design hours</source>
        <translation>Horas de projeto</translation>
    </message>
    <message>
        <source>Length c</source>
        <translation>Comprimento c</translation>
    </message>
    <message>
        <source>Depth a</source>
        <translation>Profundidade a</translation>
    </message>
    <message>
        <source>Fracture stress</source>
        <translation>Tensão de fratura</translation>
    </message>
    <message>
        <source>Net-section yield</source>
        <translation>Escoamento da seção líquida</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>Cycles in %1</source>
        <translation>Ciclos em %1</translation>
    </message>
</context>
<context>
    <name>MaintenanceForms</name>
    <message>
        <source>Tick the locations that this visit covers. A crack&apos;s size is from the edge of its hole or plate, or half the length of a centre or surface crack.</source>
        <translation>Marque os locais que esta visita abrange. O tamanho de uma trinca é medido a partir da borda do furo ou da placa, ou é metade do comprimento de uma trinca central ou superficial.</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspetor</translation>
    </message>
    <message>
        <source>until it is repaired</source>
        <translation>até ser reparada</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Engenheiro</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>For &amp;flight hours</source>
        <translation>Por &amp;horas de voo</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Local</translation>
    </message>
    <message>
        <source>Se&amp;rial number</source>
        <translation>Número de &amp;série</translation>
    </message>
    <message>
        <source>&amp;Equivalent hours</source>
        <translation>&amp;Horas equivalentes</translation>
    </message>
    <message>
        <source>Last &amp;inspected at (h)</source>
        <translation>Última &amp;inspeção (h)</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>Last re&amp;paired at (h)</source>
        <translation>Último &amp;reparo (h)</translation>
    </message>
    <message>
        <source>&amp;Known crack</source>
        <translation>&amp;Trinca conhecida</translation>
    </message>
    <message>
        <source>All hours are the part&apos;s own. Leave empty what it has never had.</source>
        <translation>Todas as horas são da peça. Deixe vazio o que ela nunca teve.</translation>
    </message>
    <message>
        <source>The crack is then inspected at shorter intervals. A larger finding or a higher pace needs a new release.</source>
        <translation>A trinca passa a ser inspecionada em intervalos menores. Um achado maior ou um ritmo mais alto exige nova liberação.</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>“%1” is not one of the choices: %2.</source>
        <translation>“%1” não é uma das opções: %2.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be used together.</source>
        <translation>Não é possível usar %1 e %2 ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Write a segment as TYPE=HOURS, for example TRA=1.5.</source>
        <translation>Escreva um segmento como TIPO=HORAS, por exemplo TRA=1.5.</translation>
    </message>
    <message>
        <source>--flights and --landings need a mission of one segment.</source>
        <translation>--flights e --landings exigem uma missão de um só segmento.</translation>
    </message>
    <message>
        <source>“%1” must be greater than zero.</source>
        <translation>“%1” deve ser maior que zero.</translation>
    </message>
    <message>
        <source>“%1” must be at least %2.</source>
        <translation>“%1” deve ser no mínimo %2.</translation>
    </message>
    <message>
        <source>“%1” must be at most %2.</source>
        <translation>“%1” deve ser no máximo %2.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>A tail number needs 1 to %1 printable characters.</source>
        <translation>Uma matrícula deve ter de 1 a %1 caracteres imprimíveis.</translation>
    </message>
    <message>
        <source>The fleet already has an aircraft “%1”.</source>
        <translation>A frota já tem uma aeronave “%1”.</translation>
    </message>
    <message>
        <source>This is not a planned mission in which an inspection falls due.</source>
        <translation>Esta não é uma missão planejada durante a qual vença uma inspeção.</translation>
    </message>
    <message>
        <source>A mission can only be split at an hour that lies inside it.</source>
        <translation>Uma missão só pode ser dividida em uma hora que esteja dentro dela.</translation>
    </message>
    <message>
        <source>Add aircraft</source>
        <translation>Adicionar aeronave</translation>
    </message>
    <message>
        <source>Change aircraft</source>
        <translation>Alterar aeronave</translation>
    </message>
    <message>
        <source>Remove aircraft</source>
        <translation>Remover aeronave</translation>
    </message>
    <message>
        <source>Plan mission</source>
        <translation>Planejar missão</translation>
    </message>
    <message>
        <source>Record mission</source>
        <translation>Registrar missão</translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation>Planejar manutenção</translation>
    </message>
    <message>
        <source>Record maintenance</source>
        <translation>Registrar manutenção</translation>
    </message>
    <message>
        <source>Update entry</source>
        <translation>Atualizar lançamento</translation>
    </message>
    <message>
        <source>Remove entry</source>
        <translation>Remover lançamento</translation>
    </message>
    <message>
        <source>Reorder entry</source>
        <translation>Reordenar lançamento</translation>
    </message>
    <message>
        <source>Split mission</source>
        <translation>Dividir missão</translation>
    </message>
    <message>
        <source>Save aircraft type</source>
        <translation>Salvar tipo de aeronave</translation>
    </message>
    <message>
        <source>Remove aircraft type</source>
        <translation>Remover tipo de aeronave</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Não há nada para desfazer.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Não há nada para refazer.</translation>
    </message>
    <message>
        <source>There is no aircraft “%1” in this fleet.</source>
        <translation>Não há aeronave “%1” nesta frota.</translation>
    </message>
    <message>
        <source>The record of %1 does not match the audit trail.</source>
        <translation>O registro de %1 não confere com a trilha de auditoria.</translation>
    </message>
    <message>
        <source>“%1” is not a date. Write it as YYYY-MM-DD.</source>
        <translation>“%1” não é uma data. Escreva no formato AAAA-MM-DD.</translation>
    </message>
    <message>
        <source>%1 is in the future, so this can only be planned, not recorded.</source>
        <translation>%1 está no futuro; portanto, isto só pode ser planejado, não registrado.</translation>
    </message>
    <message>
        <source>Entry %1 of %2 does not fit this type. %3</source>
        <translation>O lançamento %1 de %2 não é compatível com este tipo. %3</translation>
    </message>
    <message>
        <source>%1 is of this type, so the type cannot be removed.</source>
        <translation>%1 é deste tipo; por isso, o tipo não pode ser removido.</translation>
    </message>
    <message>
        <source>The type “%1” is not stored in this fleet.</source>
        <translation>O tipo “%1” não está salvo nesta frota.</translation>
    </message>
    <message>
        <source>This solution holds while b is at most 10 times R.</source>
        <translation>Esta solução vale enquanto b for no máximo 10 vezes R.</translation>
    </message>
    <message>
        <source>This solution holds for R/W from 0.1 to 0.8, not %1.</source>
        <translation>Esta solução vale para R/W de 0,1 a 0,8, e não %1.</translation>
    </message>
    <message>
        <source>Two cracks at an elliptical hole</source>
        <translation>Duas trincas em furo elíptico</translation>
    </message>
    <message>
        <source>Semi-axis along the cracks, R</source>
        <translation>Semieixo paralelo às trincas, R</translation>
    </message>
    <message>
        <source>Semi-axis across the cracks, b</source>
        <translation>Semieixo normal às trincas, b</translation>
    </message>
    <message>
        <source>Meant for slender cut-outs. At a round hole it is far too high for cracks under 0.2 R.</source>
        <translation>Feita para recortes alongados. Em furo circular, dá valores altos demais para trincas menores que 0,2 R.</translation>
    </message>
    <message>
        <source>Half width of the plate, W</source>
        <translation>Meia largura da placa, W</translation>
    </message>
    <message>
        <source>A crack of %1 is outside the geometry, which holds from %2 to %3.</source>
        <translation>Uma trinca de %1 está fora da geometria, que vale de %2 a %3.</translation>
    </message>
    <message>
        <source>Initial crack</source>
        <translation>Trinca inicial</translation>
    </message>
    <message>
        <source>From the edge of a hole or of the plate; half the length of a centre or surface crack.</source>
        <translation>A partir da borda de um furo ou da placa; metade do comprimento de uma trinca central ou superficial.</translation>
    </message>
    <message>
        <source>This load interaction needs the material&apos;s yield strength.</source>
        <translation>Esta interação de cargas exige o limite de escoamento do material.</translation>
    </message>
    <message>
        <source>The constants were fitted to ΔK, so closure is counted twice and the life is overstated.</source>
        <translation>As constantes foram ajustadas a ΔK; por isso, o fechamento é contado duas vezes e a vida é superestimada.</translation>
    </message>
    <message>
        <source>The source does not say whether its constants were fitted to ΔK or to ΔK_eff. If to ΔK, closure is counted twice and the life is overstated.</source>
        <translation>A fonte não diz se as constantes foram ajustadas a ΔK ou a ΔK_eff. Se foi a ΔK, o fechamento é contado duas vezes e a vida é superestimada.</translation>
    </message>
    <message>
        <source>The constants were fitted to ΔK_eff but no closure is modelled, so the life is understated.</source>
        <translation>As constantes foram ajustadas a ΔK_eff, mas o fechamento não é modelado; por isso, a vida é subestimada.</translation>
    </message>
    <message>
        <source>Crack closure</source>
        <translation>Fechamento de trinca</translation>
    </message>
    <message>
        <source>Open share U</source>
        <translation>Fração aberta U</translation>
    </message>
    <message>
        <source>Schijve</source>
        <translation>Schijve</translation>
    </message>
    <message>
        <source>Splice of S_op</source>
        <translation>Emenda de S_op</translation>
    </message>
    <message>
        <source>Ramp over 10 % of a segment</source>
        <translation>Rampa em 10 % do segmento</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Plastic-zone correction</source>
        <translation>Correção da zona plástica</translation>
    </message>
    <message>
        <source>Constraint α</source>
        <translation>Restrição α</translation>
    </message>
    <message>
        <source>1 for plane stress (thin sheet), up to 3 for plane strain.</source>
        <translation>1 para tensão plana (chapa fina), até 3 para deformação plana.</translation>
    </message>
    <message>
        <source>Count compression in ΔK</source>
        <translation>Incluir compressão em ΔK</translation>
    </message>
    <message>
        <source>Units of the constants</source>
        <translation>Unidades das constantes</translation>
    </message>
    <message>
        <source>m/cycle and MPa√m</source>
        <translation>m/ciclo e MPa√m</translation>
    </message>
    <message>
        <source>mm/cycle and MPa√mm</source>
        <translation>mm/ciclo e MPa√mm</translation>
    </message>
    <message>
        <source>in/cycle and ksi√in</source>
        <translation>in/ciclo e ksi√in</translation>
    </message>
    <message>
        <source>Coefficient C</source>
        <translation>Coeficiente C</translation>
    </message>
    <message>
        <source>Exponent m</source>
        <translation>Expoente m</translation>
    </message>
    <message>
        <source>Paris</source>
        <translation>Paris</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Tenacidade</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>Limite de escoamento</translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation>Limite de resistência</translation>
    </message>
    <message>
        <source>Constants fitted to</source>
        <translation>Constantes ajustadas a</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>ΔK (applied range)</source>
        <translation>ΔK (variação aplicada)</translation>
    </message>
    <message>
        <source>ΔK_eff (after closure)</source>
        <translation>ΔK_eff (após fechamento)</translation>
    </message>
    <message>
        <source>The ultimate strength is below the yield strength.</source>
        <translation>O limite de resistência é menor que o limite de escoamento.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Este não é um arquivo comum.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Esse arquivo não existe.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>O arquivo excede o limite de %1 MB.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Não é possível ler o arquivo: %1.</translation>
    </message>
    <message>
        <source>This is a database, and it will not be overwritten. Choose another name.</source>
        <translation>Este arquivo é um banco de dados e não será sobrescrito. Escolha outro nome.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Não é possível salvar o arquivo: %1.</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>A chave “%1” aparece duas vezes.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Isto não é JSON válido: %1.</translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation>O arquivo deve conter um único objeto JSON.</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>Aqui é preciso um número.</translation>
    </message>
    <message>
        <source>Text in quotes is needed here.</source>
        <translation>Aqui é preciso um texto entre aspas.</translation>
    </message>
    <message>
        <source>Each row needs %1 numbers.</source>
        <translation>Cada linha precisa de %1 números.</translation>
    </message>
    <message>
        <source>This must be true or false.</source>
        <translation>O valor deve ser true ou false.</translation>
    </message>
    <message>
        <source>An object in braces is needed here.</source>
        <translation>Aqui é preciso um objeto entre chaves.</translation>
    </message>
    <message>
        <source>This is missing.</source>
        <translation>Falta este item.</translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation>“%1” precisa de um valor.</translation>
    </message>
    <message>
        <source>Unknown key. The keys here are: %1.</source>
        <translation>Chave desconhecida. As chaves aceitas aqui são: %1.</translation>
    </message>
    <message>
        <source>This must be a list with at least one item.</source>
        <translation>O valor deve ser uma lista com pelo menos um item.</translation>
    </message>
    <message>
        <source>“%1” is not a number: write it with a decimal point.</source>
        <translation>“%1” não é um número: escreva-o com ponto decimal.</translation>
    </message>
    <message>
        <source>“%1” is not a finite number.</source>
        <translation>“%1” não é um número finito.</translation>
    </message>
    <message>
        <source>“%1” is not a unit that fits here. Use one of: %2.</source>
        <translation>“%1” não é uma unidade que sirva aqui. Use uma destas: %2.</translation>
    </message>
    <message>
        <source>“%1” has no unit. Add one of: %2.</source>
        <translation>“%1” não tem unidade. Acrescente uma destas: %2.</translation>
    </message>
    <message>
        <source>A type needs at least one location, one spectrum and one mission type.</source>
        <translation>Um tipo precisa de pelo menos um local, um espectro e um tipo de missão.</translation>
    </message>
    <message>
        <source>The identifier “%1” is used twice.</source>
        <translation>O identificador “%1” é usado duas vezes.</translation>
    </message>
    <message>
        <source>There is no spectrum “%1”. This aircraft type has: %2.</source>
        <translation>Não há espectro “%1”. Este tipo de aeronave tem: %2.</translation>
    </message>
    <message>
        <source>A load-factor limit needs the stress at 1 g in flight, which “%1” lacks.</source>
        <translation>Um limite de fator de carga exige a tensão a 1 g em voo, que falta em “%1”.</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de missão</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>This version of Sparwatch reads aircraft types of format %1 only.</source>
        <translation>Esta versão do Sparwatch só lê tipos de aeronave no formato %1.</translation>
    </message>
    <message>
        <source>“%1” cannot be an identifier: use up to 40 letters, digits, - and _.</source>
        <translation>“%1” não pode ser um identificador: use até 40 letras, dígitos, - e _.</translation>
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
        <translation>Tabela de cargas</translation>
    </message>
    <message>
        <source>There is no aircraft type “%1”. The types are: %2.</source>
        <translation>Não há tipo de aeronave “%1”. Os tipos são: %2.</translation>
    </message>
    <message>
        <source>The number of cycles must be from 0 to %1.</source>
        <translation>O número de ciclos deve estar entre 0 e %1.</translation>
    </message>
    <message>
        <source>A stress beyond %1 cannot be right. Check its unit.</source>
        <translation>Uma tensão além de %1 não pode estar certa. Verifique a unidade.</translation>
    </message>
    <message>
        <source>The maximum stress is below the minimum.</source>
        <translation>A tensão máxima é menor que a mínima.</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>Na ordem dada</translation>
    </message>
    <message>
        <source>Low-high-low</source>
        <translation>Baixa-alta-baixa</translation>
    </message>
    <message>
        <source>High-low</source>
        <translation>Alta-baixa</translation>
    </message>
    <message>
        <source>Seeded random</source>
        <translation>Aleatória com semente</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificador</translation>
    </message>
    <message>
        <source>The short name used in records and commands: letters, digits, - and _.</source>
        <translation>O nome curto usado em registros e comandos: letras, dígitos, - e _.</translation>
    </message>
    <message>
        <source>There is no mission type “%1”. This aircraft type has: %2.</source>
        <translation>Não há tipo de missão “%1”. Este tipo de aeronave tem: %2.</translation>
    </message>
    <message>
        <source>There is no location “%1”. This aircraft type has: %2.</source>
        <translation>Não há local “%1”. Este tipo de aeronave tem: %2.</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Shown with every aircraft of this type and on every report.</source>
        <translation>Exibido com todas as aeronaves deste tipo e em todos os relatórios.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrição</translation>
    </message>
    <message>
        <source>Stress at 1 g in flight</source>
        <translation>Tensão a 1 g em voo</translation>
    </message>
    <message>
        <source>Stress at 1 g on the ground</source>
        <translation>Tensão a 1 g no solo</translation>
    </message>
    <message>
        <source>Fixed check stress</source>
        <translation>Tensão de verificação fixa</translation>
    </message>
    <message>
        <source>Manufacturer&apos;s design curve</source>
        <translation>Curva de projeto do fabricante</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamanho da trinca</translation>
    </message>
    <message>
        <source>Left empty, the curve is computed from the design usage.</source>
        <translation>Em branco, a curva é calculada a partir do uso de projeto.</translation>
    </message>
    <message>
        <source>Cycles are counted per</source>
        <translation>Ciclos contados por</translation>
    </message>
    <message>
        <source>Flight hour</source>
        <translation>Hora de voo</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>Voo</translation>
    </message>
    <message>
        <source>Landing</source>
        <translation>Pouso</translation>
    </message>
    <message>
        <source>Loads arise</source>
        <translation>As cargas ocorrem</translation>
    </message>
    <message>
        <source>In flight</source>
        <translation>Em voo</translation>
    </message>
    <message>
        <source>On the ground</source>
        <translation>No solo</translation>
    </message>
    <message>
        <source>A mission type&apos;s load-factor limit clips flight loads only.</source>
        <translation>O limite de fator de carga de um tipo de missão trunca apenas as cargas de voo.</translation>
    </message>
    <message>
        <source>Hours a flight</source>
        <translation>Horas por voo</translation>
    </message>
    <message>
        <source>Landings a flight</source>
        <translation>Pousos por voo</translation>
    </message>
    <message>
        <source>Stress scale</source>
        <translation>Escala de tensão</translation>
    </message>
    <message>
        <source>Multiplies every stress, as for a heavier aircraft.</source>
        <translation>Multiplica todas as tensões, como para uma aeronave mais pesada.</translation>
    </message>
    <message>
        <source>Load-factor limit (g)</source>
        <translation>Limite de fator de carga (g)</translation>
    </message>
    <message>
        <source>The initial crack is already critical: at the check stress of %1, K is %2.</source>
        <translation>A trinca inicial já é crítica: na tensão de verificação de %1, K é %2.</translation>
    </message>
    <message>
        <source>The crack becomes critical at once under the design usage.</source>
        <translation>A trinca se torna crítica de imediato sob o uso de projeto.</translation>
    </message>
    <message>
        <source>The crack does not grow under the design usage, so it has no design curve.</source>
        <translation>A trinca não cresce sob o uso de projeto; por isso, não tem curva de projeto.</translation>
    </message>
    <message>
        <source>The crack is still not critical after %1 hours of design usage. Check the stresses and the law&apos;s units, or give a longer design usage.</source>
        <translation>A trinca ainda não é crítica após %1 horas de uso de projeto. Verifique as tensões e as unidades da lei, ou informe um uso de projeto mais longo.</translation>
    </message>
    <message>
        <source>Hours and crack size must both rise from row to row; row %1 does not.</source>
        <translation>As horas e o tamanho da trinca devem aumentar de uma linha para a outra; na linha %1 isso não ocorre.</translation>
    </message>
    <message>
        <source>The table needs at least two rows, and must start at 0 hours with the initial crack.</source>
        <translation>A tabela precisa de pelo menos duas linhas e deve começar em 0 hora, com a trinca inicial.</translation>
    </message>
    <message>
        <source>The design usage repeats fewer than ten times in the life, so the curve is coarse. Shorten the usage in proportion.</source>
        <translation>O uso de projeto se repete menos de dez vezes na vida; por isso, a curva é grosseira. Encurte o uso, mantendo as proporções.</translation>
    </message>
    <message>
        <source>There is no inspection method “%1”. The methods are: %2.</source>
        <translation>Não há método de inspeção “%1”. Os métodos são: %2.</translation>
    </message>
    <message>
        <source>A planned inspection cannot have a finding yet.</source>
        <translation>Uma inspeção planejada ainda não pode ter um achado.</translation>
    </message>
    <message>
        <source>The hours already flown must be above 0 and at most %1.</source>
        <translation>As horas já voadas devem ser maiores que 0 e no máximo %1.</translation>
    </message>
    <message>
        <source>The last inspection must lie within the %1 hours already flown.</source>
        <translation>A última inspeção deve estar dentro das horas já voadas (%1).</translation>
    </message>
    <message>
        <source>A mission needs some hours of at least one mission type.</source>
        <translation>Uma missão precisa de horas de pelo menos um tipo de missão.</translation>
    </message>
    <message>
        <source>The hours of %1 are not a finite number.</source>
        <translation>As horas de %1 não são um número finito.</translation>
    </message>
    <message>
        <source>The hours of %1 must be greater than zero, not %2.</source>
        <translation>As horas de %1 devem ser maiores que zero, e não %2.</translation>
    </message>
    <message>
        <source>The flights of %1 must be from 0 to %2 in those hours.</source>
        <translation>O número de voos de %1 deve estar entre 0 e %2 nessas horas.</translation>
    </message>
    <message>
        <source>The landings of %1 must be from 0 to %2 in those hours.</source>
        <translation>O número de pousos de %1 deve estar entre 0 e %2 nessas horas.</translation>
    </message>
    <message>
        <source>%1 hours in one mission cannot be right: the most is %2.</source>
        <translation>Um total de %1 horas em uma missão não pode estar certo: o máximo é %2.</translation>
    </message>
    <message>
        <source>Inspection factor</source>
        <translation>Fator de inspeção</translation>
    </message>
    <message>
        <source>The part must carry the highest load met once in this many hours.</source>
        <translation>A peça deve suportar a maior carga que ocorre uma vez neste número de horas.</translation>
    </message>
    <message>
        <source>Missions are pooled into windows at least this long. Two fast windows running call for an inspection.</source>
        <translation>As missões são agrupadas em janelas de pelo menos esta duração. Duas janelas seguidas de propagação rápida exigem uma inspeção.</translation>
    </message>
    <message>
        <source>Mixed model</source>
        <translation>Modelo misto</translation>
    </message>
    <message>
        <source>Replaces the small blocks by cycles of one equivalent stress.</source>
        <translation>Substitui os blocos pequenos por ciclos de uma única tensão equivalente.</translation>
    </message>
    <message>
        <source>Order of the blocks</source>
        <translation>Ordem dos blocos</translation>
    </message>
    <message>
        <source>Seed for random order</source>
        <translation>Semente da ordem aleatória</translation>
    </message>
    <message>
        <source>Cutting the crack needs the detectable size of at least one method.</source>
        <translation>Reduzir a trinca exige o tamanho detectável de pelo menos um método.</translation>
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
        <translation>Correntes parasitas, alta freq.</translation>
    </message>
    <message>
        <source>Low-frequency eddy current</source>
        <translation>Correntes parasitas, baixa freq.</translation>
    </message>
    <message>
        <source>Acoustic emission</source>
        <translation>Emissão acústica</translation>
    </message>
    <message>
        <source>X-ray</source>
        <translation>Raios X</translation>
    </message>
    <message>
        <source>Magnetic particle</source>
        <translation>Partículas magnéticas</translation>
    </message>
    <message>
        <source>Ultrasonic</source>
        <translation>Ultrassom</translation>
    </message>
    <message>
        <source>A row of the audit trail is damaged.</source>
        <translation>Uma linha da trilha de auditoria está danificada.</translation>
    </message>
    <message>
        <source>The fleet file, or its folder, is read-only. Nothing was changed.</source>
        <translation>O arquivo de frota, ou a sua pasta, é somente leitura. Nada foi alterado.</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is not installed.</source>
        <translation>O driver SQLite do Qt não está instalado.</translation>
    </message>
    <message>
        <source>The fleet file could not be used: %1. Nothing was changed.</source>
        <translation>Não foi possível usar o arquivo de frota: %1. Nada foi alterado.</translation>
    </message>
    <message>
        <source>This is not a Sparwatch fleet file, or its start is damaged.</source>
        <translation>Este não é um arquivo de frota do Sparwatch, ou o seu início está danificado.</translation>
    </message>
    <message>
        <source>The disk is full. Nothing was changed.</source>
        <translation>O disco está cheio. Nada foi alterado.</translation>
    </message>
    <message>
        <source>This is not a Sparwatch fleet file.</source>
        <translation>Este não é um arquivo de frota do Sparwatch.</translation>
    </message>
    <message>
        <source>A file of this name already exists. It was left as it is.</source>
        <translation>Já existe um arquivo com este nome. Ele foi deixado como está.</translation>
    </message>
    <message>
        <source>Refused. %1</source>
        <translation>Recusada. %1</translation>
    </message>
    <message>
        <source>Tick at least one location.</source>
        <translation>Marque pelo menos um local.</translation>
    </message>
    <message>
        <source>Give the size of the crack that was found.</source>
        <translation>Informe o tamanho da trinca encontrada.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write one like %2.</source>
        <translation>“%1” não é um número. Escreva algo como %2.</translation>
    </message>
    <message>
        <source>There is already a type “%1”.</source>
        <translation>Já existe um tipo “%1”.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>The range of the values is too large to be written as a number.</source>
        <translation>A variação dos valores é grande demais para ser escrita como um número.</translation>
    </message>
    <message>
        <source>“%1” is not of the form NAME=VALUE.</source>
        <translation>“%1” não está na forma NOME=VALOR.</translation>
    </message>
    <message>
        <source>A table of stresses needs a material, such as aisi-4340.</source>
        <translation>Uma tabela de tensões precisa de um material, como aisi-4340.</translation>
    </message>
    <message>
        <source>This must be a whole number from %1 to %2.</source>
        <translation>O valor deve ser um número inteiro de %1 a %2.</translation>
    </message>
    <message>
        <source>Import logbook</source>
        <translation>Importar diário de bordo</translation>
    </message>
    <message>
        <source>Import recording</source>
        <translation>Importar gravação</translation>
    </message>
    <message>
        <source>Allocate missions</source>
        <translation>Alocar missões</translation>
    </message>
    <message>
        <source>There is no tail column, so the aircraft must be named.</source>
        <translation>Não há coluna de matrícula; por isso, é preciso indicar a aeronave.</translation>
    </message>
    <message>
        <source>%1 hours cannot be one flight. If the row sums several, add a column “flights”.</source>
        <translation>Um só voo não pode ter %1 horas. Se a linha soma vários, adicione uma coluna “voos”.</translation>
    </message>
    <message>
        <source>It names no aircraft.</source>
        <translation>Não indica a aeronave.</translation>
    </message>
    <message>
        <source>It has no flight time.</source>
        <translation>Não tem tempo de voo.</translation>
    </message>
    <message>
        <source>The row names no mission type.</source>
        <translation>A linha não indica o tipo de missão.</translation>
    </message>
    <message>
        <source>The table has no rows below its headings.</source>
        <translation>A tabela não tem linhas abaixo dos cabeçalhos.</translation>
    </message>
    <message>
        <source>The sizes must rise from row to row, and β must be greater than zero.</source>
        <translation>Os tamanhos devem aumentar de uma linha para a outra, e β deve ser maior que zero.</translation>
    </message>
    <message>
        <source>The table needs at least two rows.</source>
        <translation>A tabela precisa de pelo menos duas linhas.</translation>
    </message>
    <message>
        <source>The ligament must be longer than the table&apos;s last crack.</source>
        <translation>O ligamento deve ser maior que a última trinca da tabela.</translation>
    </message>
    <message>
        <source>Your own β table</source>
        <translation>Tabela própria de β</translation>
    </message>
    <message>
        <source>Ligament</source>
        <translation>Ligamento</translation>
    </message>
    <message>
        <source>The crack size that would sever the section. It is used only for plastic collapse.</source>
        <translation>O tamanho de trinca que romperia toda a seção. É usado apenas para o colapso plástico.</translation>
    </message>
    <message>
        <source>β against size</source>
        <translation>β × tamanho</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>Thickness, t</source>
        <translation>Espessura, t</translation>
    </message>
    <message>
        <source>Free-surface factor on ΔK</source>
        <translation>Fator de superfície livre em ΔK</translation>
    </message>
    <message>
        <source>Lowers ΔK by up to 10 % at a tip that runs along a free surface.</source>
        <translation>Reduz ΔK em até 10 % em uma ponta que avança ao longo de uma superfície livre.</translation>
    </message>
    <message>
        <source>Surface crack</source>
        <translation>Trinca superficial</translation>
    </message>
    <message>
        <source>Corner crack at a hole</source>
        <translation>Trinca de canto em furo</translation>
    </message>
    <message>
        <source>Full width, W</source>
        <translation>Largura total, W</translation>
    </message>
    <message>
        <source>Hole diameter, D</source>
        <translation>Diâmetro do furo, D</translation>
    </message>
    <message>
        <source>Cracks (1 or 2)</source>
        <translation>Trincas (1 ou 2)</translation>
    </message>
    <message>
        <source>A hole has one crack or two.</source>
        <translation>Um furo tem uma ou duas trincas.</translation>
    </message>
    <message>
        <source>Centre crack</source>
        <translation>Trinca central</translation>
    </message>
    <message>
        <source>Edge crack</source>
        <translation>Trinca de borda</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Tada, to 0.95 W</source>
        <translation>Tada, até 0,95 W</translation>
    </message>
    <message>
        <source>Polynomial, to 0.6 W</source>
        <translation>Polinômio, até 0,6 W</translation>
    </message>
    <message>
        <source>Through crack at a hole</source>
        <translation>Trinca passante em furo</translation>
    </message>
    <message>
        <source>Initial depth</source>
        <translation>Profundidade inicial</translation>
    </message>
    <message>
        <source>Only for a surface or corner crack: its depth into the thickness.</source>
        <translation>Só para trinca superficial ou de canto: a sua profundidade na espessura.</translation>
    </message>
    <message>
        <source>Only a surface or corner crack has a depth.</source>
        <translation>Só uma trinca superficial ou de canto tem profundidade.</translation>
    </message>
    <message>
        <source>A surface or corner crack needs its depth.</source>
        <translation>Uma trinca superficial ou de canto precisa da sua profundidade.</translation>
    </message>
    <message>
        <source>The depth must be less than the thickness.</source>
        <translation>A profundidade deve ser menor que a espessura.</translation>
    </message>
    <message>
        <source>This law models closure itself, so closure is counted twice and the life is overstated.</source>
        <translation>Esta lei já modela o fechamento; por isso, ele é contado duas vezes e a vida é superestimada.</translation>
    </message>
    <message>
        <source>The law&apos;s own Kc of %1 is below the toughness, and is used in its place.</source>
        <translation>O Kc da própria lei, de %1, é menor que a tenacidade e é usado no lugar dela.</translation>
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
        <translation>Elber mediu a sua S_op para R de −0,1 a 0,7. Abaixo dessa faixa, usa-se o valor em −0,1.</translation>
    </message>
    <message>
        <source>The share of a cycle&apos;s range over which the crack is open: a formula, or a number that you type.</source>
        <translation>A fração da variação de um ciclo em que a trinca fica aberta: uma fórmula ou um número que você digita.</translation>
    </message>
    <message>
        <source>Overload memory</source>
        <translation>Memória de sobrecarga</translation>
    </message>
    <message>
        <source>S_op relaxes from an overload&apos;s across its plastic zone (Bell and Wolfman). It takes the place of the splice.</source>
        <translation>S_op relaxa a partir do valor de uma sobrecarga ao longo da zona plástica desta (Bell e Wolfman). Substitui a emenda.</translation>
    </message>
    <message>
        <source>Its exponent b</source>
        <translation>Seu expoente b</translation>
    </message>
    <message>
        <source>Strip-yield</source>
        <translation>Strip-yield</translation>
    </message>
    <message>
        <source>Elements in the plastic zone</source>
        <translation>Elementos na zona plástica</translation>
    </message>
    <message>
        <source>More elements also make the wake finer.</source>
        <translation>Mais elementos também refinam a esteira plástica.</translation>
    </message>
    <message>
        <source>Growth between solutions</source>
        <translation>Propagação entre soluções</translation>
    </message>
    <message>
        <source>As a share of the plastic zone. 0 solves the strip after every cycle.</source>
        <translation>Como fração da zona plástica. Com 0, a faixa é resolvida após cada ciclo.</translation>
    </message>
    <message>
        <source>Wheeler</source>
        <translation>Wheeler</translation>
    </message>
    <message>
        <source>Wheeler exponent</source>
        <translation>Expoente de Wheeler</translation>
    </message>
    <message>
        <source>Fitted to tests. 0 gives no retardation.</source>
        <translation>Ajustado a ensaios. Com 0, não há retardo.</translation>
    </message>
    <message>
        <source>Willenborg</source>
        <translation>Willenborg</translation>
    </message>
    <message>
        <source>Shut-off ratio</source>
        <translation>Razão de parada</translation>
    </message>
    <message>
        <source>The overload ratio that stops the crack, in the generalised model. Left empty, the original model is used.</source>
        <translation>A razão de sobrecarga que detém a trinca (shut-off), no modelo generalizado. Em branco, usa-se o modelo original.</translation>
    </message>
    <message>
        <source>Threshold K_max</source>
        <translation>K_max limiar</translation>
    </message>
    <message>
        <source>Give the threshold either as ΔK0 or as ΔK1.</source>
        <translation>Informe o limiar como ΔK0 ou como ΔK1, apenas um dos dois.</translation>
    </message>
    <message>
        <source>NASGRO</source>
        <translation>NASGRO</translation>
    </message>
    <message>
        <source>Threshold exponent p</source>
        <translation>Expoente de limiar p</translation>
    </message>
    <message>
        <source>Instability exponent q</source>
        <translation>Expoente de instabilidade q</translation>
    </message>
    <message>
        <source>Instability Kc</source>
        <translation>Kc de instabilidade</translation>
    </message>
    <message>
        <source>Threshold ΔK0, at R = 0</source>
        <translation>Limiar ΔK0, em R = 0</translation>
    </message>
    <message>
        <source>Tables from NASGRO 4 on give ΔK1, which can be less than half of ΔK0.</source>
        <translation>As tabelas do NASGRO 4 em diante dão ΔK1, que pode ser menor que a metade de ΔK0.</translation>
    </message>
    <message>
        <source>Threshold constant Cth</source>
        <translation>Constante de limiar Cth</translation>
    </message>
    <message>
        <source>Cth below R = 0</source>
        <translation>Cth abaixo de R = 0</translation>
    </message>
    <message>
        <source>S_max / flow stress</source>
        <translation>S_max / tensão de fluxo</translation>
    </message>
    <message>
        <source>Walker</source>
        <translation>Walker</translation>
    </message>
    <message>
        <source>Walker exponent γ</source>
        <translation>Expoente de Walker γ</translation>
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
        <translation>Limiar ΔK_th</translation>
    </message>
    <message>
        <source>For one R, ΔK and da/dN must both rise from row to row.</source>
        <translation>Para um mesmo R, ΔK e da/dN devem aumentar de uma linha para a outra.</translation>
    </message>
    <message>
        <source>The curve for R = %1 needs at least two rows.</source>
        <translation>A curva de R = %1 precisa de pelo menos duas linhas.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Shifts the outermost curves to an R beyond the table. 1 leaves them where they are.</source>
        <translation>Desloca as curvas extremas para um R fora da tabela. Com 1, elas ficam onde estão.</translation>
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
        <translation>Informe a tenacidade como K ou como J, apenas um dos dois.</translation>
    </message>
    <message>
        <source>Toughness as J needs Young&apos;s modulus.</source>
        <translation>A tenacidade como J exige o módulo de Young.</translation>
    </message>
    <message>
        <source>Toughness as J</source>
        <translation>Tenacidade como J</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Módulo de Young</translation>
    </message>
    <message>
        <source>Needed only to turn J into K.</source>
        <translation>Necessário apenas para converter J em K.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Coef. de Poisson</translation>
    </message>
    <message>
        <source>Given, J is turned into K for plane strain; left empty, for plane stress.</source>
        <translation>Se informado, J é convertido em K para deformação plana; em branco, para tensão plana.</translation>
    </message>
    <message>
        <source>Scatter of the growth rate</source>
        <translation>Dispersão da taxa de prop.</translation>
    </message>
    <message>
        <source>The standard deviation of ln C between specimens, as a fit gives it.</source>
        <translation>O desvio padrão de ln C entre corpos de prova, tal como resulta de um ajuste.</translation>
    </message>
    <message>
        <source>Normal-stress sensitivity k</source>
        <translation>Sensib. à tensão normal k</translation>
    </message>
    <message>
        <source>Fatigue strength σ′_f</source>
        <translation>Resistência à fadiga σ′_f</translation>
    </message>
    <message>
        <source>Strength exponent b</source>
        <translation>Expoente de resistência b</translation>
    </message>
    <message>
        <source>Fatigue ductility ε′_f</source>
        <translation>Ductilidade à fadiga ε′_f</translation>
    </message>
    <message>
        <source>Ductility exponent c</source>
        <translation>Expoente de ductilidade c</translation>
    </message>
    <message>
        <source>Scatter of the strength</source>
        <translation>Dispersão da resistência</translation>
    </message>
    <message>
        <source>The standard deviation of the strain-life curve, as a share of it: 0.08 for 8 %.</source>
        <translation>O desvio padrão da curva deformação-vida, como fração dela: 0,08 para 8 %.</translation>
    </message>
    <message>
        <source>At the point “%1” the von Mises stress reaches %2, beyond the yield strength. That is outside the elastic model, so the life does not hold.</source>
        <translation>No ponto “%1”, a tensão de von Mises chega a %2, acima do limite de escoamento. Isso está fora do modelo elástico; portanto, a vida não é válida.</translation>
    </message>
    <message>
        <source>The damage still depended on the grid of planes at 3°. The highest found is given.</source>
        <translation>O dano ainda dependia da malha de planos a 3°. É apresentado o maior valor encontrado.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiança</translation>
    </message>
    <message>
        <source>The share of parts that outlast the life: 0.95 for 95 %.</source>
        <translation>A fração das peças que duram mais que a vida: 0,95 para 95 %.</translation>
    </message>
    <message>
        <source>Inspect at this share of life</source>
        <translation>Inspecionar nesta fração da vida</translation>
    </message>
    <message>
        <source>%1 over the location&apos;s stress</source>
        <translation>%1 / tensão do local</translation>
    </message>
    <message>
        <source>Constant %1</source>
        <translation>%1 constante</translation>
    </message>
    <message>
        <source>A stress that is always there, as from a bolt&apos;s preload.</source>
        <translation>Uma tensão sempre presente, como a da pré-carga de um parafuso.</translation>
    </message>
    <message>
        <source>Cycles and stress must be above 0, and the stress must fall as the cycles rise.</source>
        <translation>Os ciclos e a tensão devem ser maiores que 0, e a tensão deve diminuir à medida que os ciclos aumentam.</translation>
    </message>
    <message>
        <source>An S-N table needs at least two rows.</source>
        <translation>Uma tabela S-N precisa de pelo menos duas linhas.</translation>
    </message>
    <message>
        <source>Mean-stress exponent w</source>
        <translation>Expoente de tensão média w</translation>
    </message>
    <message>
        <source>The equivalent stress is S_max·(1 − R)^w.</source>
        <translation>A tensão equivalente é S_max·(1 − R)^w.</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>Fator de dispersão</translation>
    </message>
    <message>
        <source>The safe life is the life by Miner&apos;s sum over this factor.</source>
        <translation>A vida segura é a vida pela soma de Miner dividida por este fator.</translation>
    </message>
    <message>
        <source>log N = A − B·log(S_eq − limit)</source>
        <translation>log N = A − B·log(S_eq − limite)</translation>
    </message>
    <message>
        <source>A and B are for</source>
        <translation>A e B valem para</translation>
    </message>
    <message>
        <source>Stresses in ksi</source>
        <translation>Tensões em ksi</translation>
    </message>
    <message>
        <source>Stresses in MPa</source>
        <translation>Tensões em MPa</translation>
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
        <translation>Limite</translation>
    </message>
    <message>
        <source>Most cycles</source>
        <translation>Máx. de ciclos</translation>
    </message>
    <message>
        <source>No cycle has a longer life, even below the limit. Left empty, cycles below the limit do no damage.</source>
        <translation>Nenhum ciclo tem vida mais longa, mesmo abaixo do limite. Em branco, os ciclos abaixo do limite não causam dano.</translation>
    </message>
    <message>
        <source>Stress ratio R of the table</source>
        <translation>Razão de tensão R da tabela</translation>
    </message>
    <message>
        <source>No damage below the lowest stress</source>
        <translation>Sem dano abaixo da menor tensão</translation>
    </message>
    <message>
        <source>S-N points</source>
        <translation>Pontos S-N</translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation>Tensão máxima</translation>
    </message>
    <message>
        <source>The cycles cannot be negative.</source>
        <translation>Os ciclos não podem ser negativos.</translation>
    </message>
    <message>
        <source>ΔK and da/dN must be greater than zero, and R less than 1.</source>
        <translation>ΔK e da/dN devem ser maiores que zero, e R, menor que 1.</translation>
    </message>
    <message>
        <source>The readings of specimen “%1” disagree at %2 cycles. If they are from several tests, add a column “specimen”.</source>
        <translation>As leituras do corpo de prova “%1” divergem em %2 ciclos. Se forem de vários ensaios, adicione uma coluna “corpo de prova”.</translation>
    </message>
    <message>
        <source>No headings were found for “cycles” and “crack (mm)”, or for “delta K (MPa√m)” and “da/dN (m/cycle)”.</source>
        <translation>Não foram encontrados os cabeçalhos “ciclos” e “trinca (mm)”, nem “delta K (MPa√m)” e “da/dN (m/ciclo)”.</translation>
    </message>
    <message>
        <source>There are no rows below the headings.</source>
        <translation>Não há linhas abaixo dos cabeçalhos.</translation>
    </message>
    <message>
        <source>This mission has no cycles.</source>
        <translation>Esta missão não tem ciclos.</translation>
    </message>
    <message>
        <source>The history has no load cycle in it.</source>
        <translation>O histórico não contém nenhum ciclo de carga.</translation>
    </message>
    <message>
        <source>Constant amplitude</source>
        <translation>Amplitude constante</translation>
    </message>
    <message>
        <source>Minimum stress</source>
        <translation>Tensão mínima</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocos</translation>
    </message>
    <message>
        <source>Repeat until a stop</source>
        <translation>Repetir até uma parada</translation>
    </message>
    <message>
        <source>History from a file</source>
        <translation>Histórico de um arquivo</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Its heading or its number, where the file has several.</source>
        <translation>O cabeçalho ou o número da coluna, se o arquivo tiver várias.</translation>
    </message>
    <message>
        <source>Stress for a value of 1</source>
        <translation>Tensão para o valor 1</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Contagem</translation>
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
        <translation>Conforme o arquivo</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Missão</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>A new mission starts where the mission number changes. Missions are spliced.</source>
        <translation>Uma nova missão começa onde o número da missão muda. As missões são emendadas.</translation>
    </message>
    <message>
        <source>It has no date.</source>
        <translation>Não tem data.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>“%1” não é uma data.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Voos</translation>
    </message>
    <message>
        <source>Take-off time</source>
        <translation>Hora da decolagem</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>A tabela excede o limite de %1 linhas.</translation>
    </message>
    <message>
        <source>The last row is cut short.</source>
        <translation>A última linha está truncada.</translation>
    </message>
    <message>
        <source>“%1” is a bundled material. Choose another name.</source>
        <translation>“%1” é um material incluído no programa. Escolha outro nome.</translation>
    </message>
    <message>
        <source>The log holds no flight with a load factor that moves.</source>
        <translation>O log não contém nenhum voo em que o fator de carga varie.</translation>
    </message>
    <message>
        <source>The load cases must be shear, bending, torsion and perhaps constant, but they are: %1.</source>
        <translation>Os casos de carga devem ser shear, bending, torsion e, opcionalmente, constant, mas são: %1.</translation>
    </message>
    <message>
        <source>Hours a mission</source>
        <translation>Horas por missão</translation>
    </message>
    <message>
        <source>A mission is one pass through the history. A recorded flight gives its own hours.</source>
        <translation>Uma missão é uma passagem pelo histórico. Um voo gravado fornece as suas próprias horas.</translation>
    </message>
    <message>
        <source>Unit-load cases</source>
        <translation>Casos de carga unitária</translation>
    </message>
    <message>
        <source>Columns point, case, sxx, syy, szz, sxy, syz and sxz. A case called constant is always there once.</source>
        <translation>Colunas ponto, caso, sxx, syy, szz, sxy, syz e sxz. Um caso chamado constant atua sempre, com multiplicador 1.</translation>
    </message>
    <message>
        <source>Stress tensor histories</source>
        <translation>Históricos do tensor de tensões</translation>
    </message>
    <message>
        <source>Histories</source>
        <translation>Históricos</translation>
    </message>
    <message>
        <source>Columns sxx, syy, szz, sxy, syz, sxz and perhaps point, in MPa unless the headings name a unit.</source>
        <translation>Colunas sxx, syy, szz, sxy, syz, sxz e, opcionalmente, ponto; em MPa, a menos que os cabeçalhos indiquem uma unidade.</translation>
    </message>
    <message>
        <source>Unit-load cases and load histories</source>
        <translation>Casos unitários e históricos de carga</translation>
    </message>
    <message>
        <source>Load histories</source>
        <translation>Históricos de carga</translation>
    </message>
    <message>
        <source>A column for each case, in multiples of its unit load.</source>
        <translation>Uma coluna para cada caso, em múltiplos da sua carga unitária.</translation>
    </message>
    <message>
        <source>Unit-load cases, the wing and a flight</source>
        <translation>Casos unitários, a asa e um voo</translation>
    </message>
    <message>
        <source>Recorder log</source>
        <translation>Log do gravador</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>Amostragem (Hz)</translation>
    </message>
    <message>
        <source>Low-pass filter (Hz)</source>
        <translation>Passa-baixa (Hz)</translation>
    </message>
    <message>
        <source>Gate (g)</source>
        <translation>Banda morta (g)</translation>
    </message>
    <message>
        <source>Station, from the root</source>
        <translation>Estação, desde a raiz</translation>
    </message>
    <message>
        <source>Load of the case “shear”</source>
        <translation>Carga do caso “shear”</translation>
    </message>
    <message>
        <source>Load of the case “bending”</source>
        <translation>Carga do caso “bending”</translation>
    </message>
    <message>
        <source>Load of the case “torsion”</source>
        <translation>Carga do caso “torsion”</translation>
    </message>
    <message>
        <source>There is no material “%1”. Give a JSON file, or one of: %2.</source>
        <translation>Não há material “%1”. Informe um arquivo JSON ou um destes: %2.</translation>
    </message>
    <message>
        <source>The columns must share one unit, and “%1” has another.</source>
        <translation>As colunas devem ter a mesma unidade, e “%1” tem outra.</translation>
    </message>
    <message>
        <source>It has %1 columns of numbers, where these are needed: %2.</source>
        <translation>Colunas de números encontradas: %1. As necessárias são: %2.</translation>
    </message>
    <message>
        <source>The sample rate must be above 0 and at most a million a second.</source>
        <translation>A taxa de amostragem deve ser maior que 0 e de no máximo um milhão por segundo.</translation>
    </message>
    <message>
        <source>There is no time column, so the sample rate must be given.</source>
        <translation>Não há coluna de tempo; por isso, é preciso informar a taxa de amostragem.</translation>
    </message>
    <message>
        <source>Every cell of “%1” is blank: this log holds no acceleration.</source>
        <translation>Todas as células de “%1” estão em branco: este log não contém aceleração.</translation>
    </message>
    <message>
        <source>No aircraft survives this load factor, so the value must be wrong.</source>
        <translation>Nenhuma aeronave resiste a este fator de carga; portanto, o valor deve estar errado.</translation>
    </message>
    <message>
        <source>There is no airspeed, so each unbroken stretch of the log counts as a flight, with any time on the ground.</source>
        <translation>Não há velocidade do ar; por isso, cada trecho contínuo do log conta como um voo, incluindo o tempo no solo.</translation>
    </message>
    <message>
        <source>There is no flight in it, only time on the ground, so it adds no hours.</source>
        <translation>Ele não contém voo, apenas tempo no solo; por isso, não adiciona horas.</translation>
    </message>
    <message>
        <source>The channel is dead: it does not move in flight. The hours count, with the assumed loads.</source>
        <translation>O canal está inoperante: não varia em voo. As horas contam, com as cargas presumidas.</translation>
    </message>
    <message>
        <source>%1 % of the flight&apos;s rows have no load factor, so those hours keep the assumed loads.</source>
        <translation>Falta o fator de carga em %1 % das linhas do voo; por isso, essas horas mantêm as cargas presumidas.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Não há coluna “%1”. As colunas são: %2.</translation>
    </message>
    <message>
        <source>Name the column to read. The columns are: %1.</source>
        <translation>Indique a coluna a ler. As colunas são: %1.</translation>
    </message>
    <message>
        <source>The column has no numbers in it.</source>
        <translation>A coluna não contém números.</translation>
    </message>
    <message>
        <source>The table counts</source>
        <translation>A tabela conta</translation>
    </message>
    <message>
        <source>Occurrences of each level</source>
        <translation>Ocorrências de cada nível</translation>
    </message>
    <message>
        <source>Exceedances of each level</source>
        <translation>Excedências de cada nível</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Níveis</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Contagem</translation>
    </message>
    <message>
        <source>If per nautical mile: speed (kt)</source>
        <translation>Se por milha náutica: veloc. (kt)</translation>
    </message>
    <message>
        <source>Left empty, the counts are per hour.</source>
        <translation>Em branco, as contagens são por hora.</translation>
    </message>
    <message>
        <source>First give the location “%1” its “%2”.</source>
        <translation>Primeiro preencha “%2” no local “%1”.</translation>
    </message>
    <message>
        <source>The table has no cycles in it.</source>
        <translation>A tabela não contém ciclos.</translation>
    </message>
    <message>
        <source>Increment</source>
        <translation>Incremento</translation>
    </message>
    <message>
        <source>Mean stress, as a share of 1 g in flight</source>
        <translation>Tensão média, como fração de 1 g em voo</translation>
    </message>
    <message>
        <source>Least sink speed that counts</source>
        <translation>Menor veloc. de descida que conta</translation>
    </message>
    <message>
        <source>%1: amplitude for a unit of sink speed</source>
        <translation>%1: amplitude por unidade de veloc. de descida</translation>
    </message>
    <message>
        <source>%1: amplitude at no sink speed</source>
        <translation>%1: amplitude com veloc. de descida nula</translation>
    </message>
    <message>
        <source>Mission type %1</source>
        <translation>Tipo de missão %1</translation>
    </message>
    <message>
        <source>1 where the table is in g. Where it is in shares of the limit, the increment at that limit.</source>
        <translation>1 se a tabela estiver em g. Se estiver em frações do limite, o incremento nesse limite.</translation>
    </message>
    <message>
        <source>Load-factor increments in flight</source>
        <translation>Incrementos de fator de carga em voo</translation>
    </message>
    <message>
        <source>g for an upward level of 1</source>
        <translation>g para o nível 1 ascendente</translation>
    </message>
    <message>
        <source>g for a downward level of 1</source>
        <translation>g para o nível 1 descendente</translation>
    </message>
    <message>
        <source>Gusts, as shares of the limit gust</source>
        <translation>Rajadas, em frações da rajada limite</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Fração</translation>
    </message>
    <message>
        <source>Cruising speed (kt)</source>
        <translation>Veloc. de cruzeiro (kt)</translation>
    </message>
    <message>
        <source>Lift-curve slope (per radian)</source>
        <translation>Inclin. da curva de sustentação (por rad)</translation>
    </message>
    <message>
        <source>Sink speeds, per landing</source>
        <translation>Velocidades de descida, por pouso</translation>
    </message>
    <message>
        <source>Sink speed</source>
        <translation>Veloc. de descida</translation>
    </message>
    <message>
        <source>Taxi increments, per flight hour</source>
        <translation>Incrementos no táxi, por hora de voo</translation>
    </message>
    <message>
        <source>Ground-air-ground</source>
        <translation>Solo-ar-solo</translation>
    </message>
    <message>
        <source>From one flight of</source>
        <translation>A partir de um voo de</translation>
    </message>
    <message>
        <source>Log standard deviation</source>
        <translation>Desvio padrão do log</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Taxa de propagação</translation>
    </message>
    <message>
        <source>Peak stress</source>
        <translation>Tensão de pico</translation>
    </message>
    <message>
        <source>“%1” has the month first, but “%2” has the day first.</source>
        <translation>“%1” começa pelo mês, mas “%2” começa pelo dia.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it may have the day or the month first, and no other date shows which.</source>
        <translation>A data “%1” é ambígua: pode começar pelo dia ou pelo mês, e nenhuma outra data esclarece qual.</translation>
    </message>
    <message>
        <source>There is nothing in it.</source>
        <translation>Não há nenhum conteúdo.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>Esta é uma pasta de trabalho .xls antiga ou protegida por senha. Salve-a como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>No row of numbers was found.</source>
        <translation>Nenhuma linha de números foi encontrada.</translation>
    </message>
    <message>
        <source>The column “%1” does not name a unit that fits. Add one in brackets: %2.</source>
        <translation>A coluna “%1” não indica uma unidade que sirva. Acrescente uma entre parênteses: %2.</translation>
    </message>
    <message>
        <source>The row has %1 cells, but the table has %2 columns.</source>
        <translation>Células na linha: %1; mas colunas na tabela: %2.</translation>
    </message>
    <message>
        <source>A cell is missing, and with spaces between the columns there is no telling which.</source>
        <translation>Falta uma célula e, com espaços entre as colunas, não há como saber qual.</translation>
    </message>
    <message>
        <source>“%1” may have a decimal mark or a thousands separator, and no other number shows which.</source>
        <translation>“%1” pode ter um separador decimal ou de milhar, e nenhum outro número esclarece qual.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a finite number.</source>
        <translation>“%1”, na coluna “%2”, não é um número finito.</translation>
    </message>
    <message>
        <source>The column “%1” is empty here.</source>
        <translation>A coluna “%1” está vazia aqui.</translation>
    </message>
    <message>
        <source>A row is longer than the limit of 1 MB. Is this a table?</source>
        <translation>Uma linha excede o limite de 1 MB. Isto é mesmo uma tabela?</translation>
    </message>
    <message>
        <source>A row has more than the limit of %1 columns.</source>
        <translation>Uma linha excede o limite de %1 colunas.</translation>
    </message>
    <message>
        <source>A quote opens here and is never closed.</source>
        <translation>As aspas abertas aqui nunca são fechadas.</translation>
    </message>
    <message>
        <source>The workbook is damaged: %1</source>
        <translation>A pasta de trabalho está danificada: %1</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>Descompactada, a pasta de trabalho excede o limite de %1 MB.</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation>Não há planilha “%1”. As planilhas são: %2.</translation>
    </message>
    <message>
        <source>A row is beyond the limit of %1 columns or 1 MB.</source>
        <translation>Uma linha excede o limite de %1 colunas ou de 1 MB.</translation>
    </message>
    <message>
        <source>No row of headings has the columns sxx, syy, szz, sxy, syz and sxz.</source>
        <translation>Nenhuma linha de cabeçalhos tem as colunas sxx, syy, szz, sxy, syz e sxz.</translation>
    </message>
    <message>
        <source>The row names no point.</source>
        <translation>A linha não indica o ponto.</translation>
    </message>
    <message>
        <source>The point “%1” has one row, and a history needs at least two.</source>
        <translation>O ponto “%1” tem uma só linha, e um histórico precisa de pelo menos duas.</translation>
    </message>
    <message>
        <source>Each point needs each load case once, by name.</source>
        <translation>Cada ponto precisa de cada caso de carga uma única vez, pelo nome.</translation>
    </message>
    <message>
        <source>The point “%1” lacks the load case “%2”.</source>
        <translation>Falta ao ponto “%1” o caso de carga “%2”.</translation>
    </message>
    <message>
        <source>No row of headings names the load cases: %1.</source>
        <translation>Nenhuma linha de cabeçalhos indica os casos de carga: %1.</translation>
    </message>
    <message>
        <source>A location that is tracked by its safe life needs an S-N curve.</source>
        <translation>Um local acompanhado pela vida segura precisa de uma curva S-N.</translation>
    </message>
    <message>
        <source>Level flight reads 1</source>
        <translation>Voo nivelado marca 1</translation>
    </message>
    <message>
        <source>Level flight reads 0, so 1 g is added</source>
        <translation>Voo nivelado marca 0; soma-se 1 g</translation>
    </message>
    <message>
        <source>Level flight reads −1, so the sign is turned</source>
        <translation>Voo nivelado marca −1; inverte-se o sinal</translation>
    </message>
    <message>
        <source>Level flight reads 0 and a pull reads negative</source>
        <translation>Voo nivelado marca 0, e cabrar dá negativo</translation>
    </message>
    <message>
        <source>The gate cannot be negative.</source>
        <translation>A banda morta não pode ser negativa.</translation>
    </message>
    <message>
        <source>A count cannot be negative.</source>
        <translation>Uma contagem não pode ser negativa.</translation>
    </message>
    <message>
        <source>Exceedances must fall as the level rises, and at %1 they do not. Are these occurrences?</source>
        <translation>As excedências devem diminuir à medida que o nível aumenta, e em %1 isso não ocorre. Seriam ocorrências?</translation>
    </message>
    <message>
        <source>As a share of the chord, from the leading edge.</source>
        <translation>Como fração da corda, a partir do bordo de ataque.</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Envergadura</translation>
    </message>
    <message>
        <source>Root chord</source>
        <translation>Corda na raiz</translation>
    </message>
    <message>
        <source>Tip chord over root chord</source>
        <translation>Corda na ponta / na raiz</translation>
    </message>
    <message>
        <source>Quarter-chord sweep (°)</source>
        <translation>Enflechamento a ¼ da corda (°)</translation>
    </message>
    <message>
        <source>Panels along one side</source>
        <translation>Painéis na semiasa</translation>
    </message>
    <message>
        <source>Panels along the chord</source>
        <translation>Painéis na corda</translation>
    </message>
    <message>
        <source>Mass of the aircraft</source>
        <translation>Massa da aeronave</translation>
    </message>
    <message>
        <source>Spread mass of both wings</source>
        <translation>Massa distribuída das duas asas</translation>
    </message>
    <message>
        <source>Spread in proportion to the chord.</source>
        <translation>Distribuída em proporção à corda.</translation>
    </message>
    <message>
        <source>Centre of the spread mass</source>
        <translation>Centro da massa distribuída</translation>
    </message>
    <message>
        <source>Elastic axis</source>
        <translation>Eixo elástico</translation>
    </message>
    <message>
        <source>Masses on each side</source>
        <translation>Massas em cada lado</translation>
    </message>
    <message>
        <source>Share of half span</source>
        <translation>Fração da semienv.</translation>
    </message>
    <message>
        <source>Share of chord</source>
        <translation>Fração da corda</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Massa</translation>
    </message>
    <message>
        <source>This must be a whole number.</source>
        <translation>O valor deve ser um número inteiro.</translation>
    </message>
    <message>
        <source>A mass cannot be negative, and its share of the half span is from 0 to 1.</source>
        <translation>Uma massa não pode ser negativa, e a sua fração da semienvergadura vai de 0 a 1.</translation>
    </message>
    <message>
        <source>The wings and their masses weigh more than the aircraft.</source>
        <translation>As asas e as suas massas pesam mais que a aeronave.</translation>
    </message>
    <message>
        <source>The station must be from 0 to the half span, %1.</source>
        <translation>A estação deve estar entre 0 e a semienvergadura, %1.</translation>
    </message>
    <message>
        <source>Highest load factor (g)</source>
        <translation>Fator de carga máx. (g)</translation>
    </message>
    <message>
        <source>Lowest load factor (g)</source>
        <translation>Fator de carga mín. (g)</translation>
    </message>
    <message>
        <source>Tracked by</source>
        <translation>Acompanhado por</translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation>Propagação de trinca</translation>
    </message>
    <message>
        <source>Safe life alone</source>
        <translation>Só vida segura</translation>
    </message>
    <message>
        <source>Nucleation alone</source>
        <translation>Só nucleação</translation>
    </message>
    <message>
        <source>What gives the location its due hours.</source>
        <translation>O que define os vencimentos do local.</translation>
    </message>
    <message>
        <source>Counts in crack growth</source>
        <translation>Conta na propagação</translation>
    </message>
    <message>
        <source>Share in safe life and nucleation</source>
        <translation>Fração na vida segura e nucleação</translation>
    </message>
    <message>
        <source>The share of its cycles that counts towards starting a crack.</source>
        <translation>A fração dos seus ciclos que conta para o início de uma trinca.</translation>
    </message>
    <message>
        <source>The design usage does no damage here, so the location has no life to track.</source>
        <translation>O uso de projeto não causa dano aqui; por isso, o local não tem vida a acompanhar.</translation>
    </message>
    <message>
        <source>At the %1 the stress goes beyond the yield strength. That is outside the elastic model of nucleation.</source>
        <translation>No local “%1”, a tensão ultrapassa o limite de escoamento. Isso está fora do modelo elástico de nucleação.</translation>
    </message>
    <message>
        <source>A recorded flight cannot be a plan.</source>
        <translation>Um voo gravado não pode ser um plano.</translation>
    </message>
    <message>
        <source>A recorded flight needs the stress at 1 g in flight and on the ground, which “%1” lacks.</source>
        <translation>Um voo gravado exige a tensão a 1 g em voo e no solo, o que falta em “%1”.</translation>
    </message>
    <message>
        <source>No location of the type “%1” has an S-N curve.</source>
        <translation>Nenhum local do tipo “%1” tem curva S-N.</translation>
    </message>
    <message>
        <source>The crack leaves its geometry within one repetition of the loads, so there is no risk curve.</source>
        <translation>A trinca sai da sua geometria dentro de uma única repetição das cargas; por isso, não há curva de risco.</translation>
    </message>
    <message>
        <source>By these distributions the part would almost surely have failed already.</source>
        <translation>Por estas distribuições, é quase certo que a peça já teria falhado.</translation>
    </message>
    <message>
        <source>That would be more than %1 inspections.</source>
        <translation>Seriam mais de %1 inspeções.</translation>
    </message>
    <message>
        <source>%1: lognormal, σ = %2 (%3).</source>
        <translation>%1: lognormal, σ = %2 (%3).</translation>
    </message>
    <message>
        <source>as set</source>
        <translation>conforme informado</translation>
    </message>
    <message>
        <source>%1: no scatter.</source>
        <translation>%1: sem dispersão.</translation>
    </message>
    <message>
        <source>Flaw of median %1</source>
        <translation>Defeito com mediana de %1</translation>
    </message>
    <message>
        <source>the material&apos;s scatter</source>
        <translation>a dispersão do material</translation>
    </message>
    <message>
        <source>Toughness of median %1</source>
        <translation>Tenacidade com mediana de %1</translation>
    </message>
    <message>
        <source>Factor on a flight&apos;s highest load in the spectrum</source>
        <translation>Fator sobre a maior carga de um voo no espectro</translation>
    </message>
    <message>
        <source>Detection: a₅₀ = %1, σ = %2 (%3), with a chance of %4 that the inspection is really done.</source>
        <translation>Detecção: a₅₀ = %1, σ = %2 (%3), com probabilidade de %4 de que a inspeção seja realmente feita.</translation>
    </message>
    <message>
        <source>The spectrum&apos;s highest load, %1, takes K to %2 even in a new part. Inspections cannot remove that part of the risk.</source>
        <translation>A maior carga do espectro, %1, leva K a %2 mesmo em uma peça nova. As inspeções não podem eliminar essa parte do risco.</translation>
    </message>
    <message>
        <source>The standard deviation of the logarithm.</source>
        <translation>O desvio padrão do logaritmo.</translation>
    </message>
    <message>
        <source>Inspection interval</source>
        <translation>Intervalo de inspeção</translation>
    </message>
    <message>
        <source>In hours, or in cycles for a study with no hours. Left empty, a tail follows its type and a study is not inspected.</source>
        <translation>Em horas, ou em ciclos para um estudo sem horas. Em branco, uma aeronave segue o seu tipo e um estudo fica sem inspeções.</translation>
    </message>
    <message>
        <source>Size found half the time</source>
        <translation>Tamanho detectado em 50 %</translation>
    </message>
    <message>
        <source>σ of detection</source>
        <translation>σ da detecção</translation>
    </message>
    <message>
        <source>Chance it is really done</source>
        <translation>Prob. de ser mesmo feita</translation>
    </message>
    <message>
        <source>Limit a flight</source>
        <translation>Limite por voo</translation>
    </message>
    <message>
        <source>Median initial flaw</source>
        <translation>Defeito inicial mediano</translation>
    </message>
    <message>
        <source>σ of the flaw</source>
        <translation>σ do defeito</translation>
    </message>
    <message>
        <source>σ of the growth rate</source>
        <translation>σ da taxa de propagação</translation>
    </message>
    <message>
        <source>σ of the toughness</source>
        <translation>σ da tenacidade</translation>
    </message>
    <message>
        <source>σ of the peak stress</source>
        <translation>σ da tensão de pico</translation>
    </message>
    <message>
        <source>Study: cycles a flight</source>
        <translation>Estudo: ciclos por voo</translation>
    </message>
    <message>
        <source>Left empty, a flight is one repetition of the loading.</source>
        <translation>Em branco, um voo é uma repetição do carregamento.</translation>
    </message>
    <message>
        <source>Study: hours a flight</source>
        <translation>Estudo: horas por voo</translation>
    </message>
    <message>
        <source>Left empty, time is counted in cycles.</source>
        <translation>Em branco, o tempo é contado em ciclos.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Risk needs a loading that repeats.</source>
        <translation>O risco exige um carregamento que se repita.</translation>
    </message>
    <message>
        <source>from the study</source>
        <translation>do estudo</translation>
    </message>
    <message>
        <source>Cycles in a flight: %1.</source>
        <translation>Ciclos em um voo: %1.</translation>
    </message>
    <message>
        <source>The median crack gives no life to look over. Give the cycles to stop at.</source>
        <translation>A trinca mediana não dá uma vida a analisar. Informe após quantos ciclos parar.</translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so it has no risk curve.</source>
        <translation>O local “%1” não é acompanhado por uma trinca; por isso, não tem curva de risco.</translation>
    </message>
    <message>
        <source>The aircraft has no life left to look over.</source>
        <translation>A aeronave não tem vida restante a analisar.</translation>
    </message>
    <message>
        <source>a crack that was found, with an assumed sizing error</source>
        <translation>uma trinca encontrada, com erro de medição presumido</translation>
    </message>
    <message>
        <source>assumed, from P-3C data</source>
        <translation>valor presumido, de dados do P-3C</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>valor presumido</translation>
    </message>
    <message>
        <source>The bounds need β and its slope to rise with the crack, and near %1 they do not.</source>
        <translation>As cotas exigem que β e a sua derivada aumentem com a trinca, e perto de %1 isso não ocorre.</translation>
    </message>
    <message>
        <source>The bounds need the growth to speed up ever faster, and near %1 it does not.</source>
        <translation>As cotas exigem que a propagação acelere cada vez mais, e perto de %1 isso não ocorre.</translation>
    </message>
    <message>
        <source>The bounds are for a through crack under constant amplitude, with no load memory.</source>
        <translation>As cotas valem para uma trinca passante sob amplitude constante, sem memória de carga.</translation>
    </message>
    <message>
        <source>The crack did not grow.</source>
        <translation>A trinca não cresceu.</translation>
    </message>
    <message>
        <source>Fitting crack lengths needs a study with a through crack under constant amplitude, with no load memory.</source>
        <translation>O ajuste a comprimentos de trinca exige um estudo com trinca passante sob amplitude constante, sem memória de carga.</translation>
    </message>
    <message>
        <source>The study&apos;s loading does not open the crack.</source>
        <translation>O carregamento do estudo não abre a trinca.</translation>
    </message>
    <message>
        <source>The data have no column R, so the study must give it, with a constant amplitude.</source>
        <translation>Os dados não têm coluna R; por isso, o estudo deve fornecê-lo, com amplitude constante.</translation>
    </message>
    <message>
        <source>At ΔK = %1 the law gives no finite growth. Check the threshold and the Kc that it holds fixed.</source>
        <translation>Em ΔK = %1, a lei não dá uma propagação finita. Verifique o limiar e o Kc que ela mantém fixos.</translation>
    </message>
    <message>
        <source>The data do not span enough of ΔK to settle the constants.</source>
        <translation>Os dados não cobrem uma faixa de ΔK suficiente para determinar as constantes.</translation>
    </message>
    <message>
        <source>The fit did not settle. Give constants nearer to the data.</source>
        <translation>O ajuste não convergiu. Informe constantes mais próximas dos dados.</translation>
    </message>
    <message>
        <source>A table has no constants to fit. Choose another law.</source>
        <translation>Uma tabela não tem constantes a ajustar. Escolha outra lei.</translation>
    </message>
    <message>
        <source>Specimen “%1” shows no growth: it needs two readings with a longer crack in the later one.</source>
        <translation>O corpo de prova “%1” não mostra propagação: são necessárias duas leituras, com uma trinca maior na segunda.</translation>
    </message>
    <message>
        <source>The fit needs at least %1 growth rates.</source>
        <translation>O ajuste exige pelo menos %1 taxas de propagação.</translation>
    </message>
    <message>
        <source>The data give %1 = %2, which is not a usable law. Check the columns and their units.</source>
        <translation>Os dados dão %1 = %2, o que não é uma lei utilizável. Verifique as colunas e as suas unidades.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Stop at crack size</source>
        <translation>Parar no tamanho</translation>
    </message>
    <message>
        <source>Stop at depth</source>
        <translation>Parar na profundidade</translation>
    </message>
    <message>
        <source>Stop after cycles</source>
        <translation>Parar após (ciclos)</translation>
    </message>
    <message>
        <source>The crack is already this large at the start.</source>
        <translation>A trinca já tem este tamanho no início.</translation>
    </message>
    <message>
        <source>A depth to stop at needs a surface or corner crack, and must lie between its initial depth and the thickness.</source>
        <translation>Uma profundidade de parada exige uma trinca superficial ou de canto e deve estar entre a profundidade inicial e a espessura.</translation>
    </message>
    <message>
        <source>The highest stress is above the yield strength, where linear-elastic fracture mechanics does not hold.</source>
        <translation>A maior tensão está acima do limite de escoamento, onde a mecânica da fratura linear elástica não é válida.</translation>
    </message>
    <message>
        <source>The highest stress is met less than once in its block, so it adds growth but leaves no overload or closure behind.</source>
        <translation>A maior tensão ocorre menos de uma vez no seu bloco; por isso, contribui para a propagação, mas não deixa efeito de sobrecarga nem de fechamento.</translation>
    </message>
    <message>
        <source>By the failure assessment diagram the part fails before the run ends: its last crack has a reserve factor of %1.</source>
        <translation>Pelo diagrama de avaliação de falha, a peça falha antes do fim da execução: a última trinca tem fator de reserva de %1.</translation>
    </message>
    <message>
        <source>Choose a tail.</source>
        <translation>Escolha uma aeronave.</translation>
    </message>
    <message>
        <source>The record has changed, and that tail now refuses it.</source>
        <translation>O registro mudou, e agora a missão é recusada para essa aeronave.</translation>
    </message>
    <message>
        <source>Import logbooks one at a time, since each has its own preview.</source>
        <translation>Importe um diário de bordo por vez, pois cada um tem a sua prévia.</translation>
    </message>
    <message>
        <source>Choose at least the columns of the date and the hours.</source>
        <translation>Escolha pelo menos as colunas da data e das horas.</translation>
    </message>
    <message>
        <source>The logs could not be read.</source>
        <translation>Não foi possível ler os logs.</translation>
    </message>
    <message>
        <source>Choose the aircraft that flew them.</source>
        <translation>Escolha a aeronave que fez esses voos.</translation>
    </message>
    <message>
        <source>Fly its plan first</source>
        <translation>Voar o plano primeiro</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>Fração de %1</translation>
    </message>
    <message>
        <source>Only the proportions count, so use hours or percentages.</source>
        <translation>Só as proporções contam; use horas ou porcentagens.</translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation>Horas por mês</translation>
    </message>
    <message>
        <source>This is not a fleet file or a study. To import it, first open or create a fleet.</source>
        <translation>Este não é um arquivo de frota nem um estudo. Para importá-lo, primeiro abra ou crie uma frota.</translation>
    </message>
    <message>
        <source>Open a study or a fleet first.</source>
        <translation>Primeiro abra um estudo ou uma frota.</translation>
    </message>
    <message>
        <source>Restore from a backup</source>
        <translation>Restaurar de um backup</translation>
    </message>
    <message>
        <source>A change was cut short before it was saved, and has been dropped. The record is as it was after the last change in its audit trail.</source>
        <translation>Uma alteração foi interrompida antes de ser salva e foi descartada. O registro está como ficou após a última alteração da trilha de auditoria.</translation>
    </message>
    <message>
        <source>The automatic backup was not made. %1</source>
        <translation>O backup automático não foi feito. %1</translation>
    </message>
    <message>
        <source>Someone else has changed the fleet meanwhile. Nothing was changed; look again.</source>
        <translation>Outra pessoa alterou a frota nesse meio-tempo. Nada foi alterado; confira de novo.</translation>
    </message>
    <message>
        <source>A whole number, 0 or more, is needed here.</source>
        <translation>Aqui é preciso um número inteiro, 0 ou maior.</translation>
    </message>
    <message>
        <source>An identifier here is above “last_id”.</source>
        <translation>Há aqui um identificador maior que “last_id”.</translation>
    </message>
    <message>
        <source>This is not the export of a Sparwatch fleet.</source>
        <translation>Isto não é a exportação de uma frota do Sparwatch.</translation>
    </message>
    <message>
        <source>This export is from a newer Sparwatch.</source>
        <translation>Esta exportação é de um Sparwatch mais recente.</translation>
    </message>
    <message>
        <source>The export has been changed, so nothing was imported. %1</source>
        <translation>A exportação foi alterada, por isso nada foi importado. %1</translation>
    </message>
    <message>
        <source>Rows are missing from the audit trail before row %1.</source>
        <translation>Faltam linhas na trilha de auditoria antes da linha %1.</translation>
    </message>
    <message>
        <source>Row %1 of the audit trail, or an aircraft type that it saved, was altered after it was written.</source>
        <translation>A linha %1 da trilha de auditoria, ou um tipo de aeronave que ela salvou, sofreu alteração depois da gravação.</translation>
    </message>
    <message>
        <source>Row %1 of the audit trail does not follow from the rows before it.</source>
        <translation>A linha %1 da trilha de auditoria não decorre das anteriores.</translation>
    </message>
    <message>
        <source>From entry %1 on, the record of %2 is not what the audit trail says.</source>
        <translation>A partir do lançamento %1, o registro de %2 não é o que diz a trilha de auditoria.</translation>
    </message>
    <message>
        <source>At entry %1, the stored state of %2 differs from a replay of its record.</source>
        <translation>No lançamento %1, o estado armazenado de %2 difere do recálculo de seu registro.</translation>
    </message>
    <message>
        <source>The list of aircraft is not what the audit trail says.</source>
        <translation>A lista de aeronaves não é a que diz a trilha de auditoria.</translation>
    </message>
    <message>
        <source>The database is damaged: %1</source>
        <translation>O banco de dados está danificado: %1</translation>
    </message>
    <message>
        <source>The aircraft types in force are not what the audit trail says.</source>
        <translation>Os tipos de aeronave em vigor não são os que diz a trilha de auditoria.</translation>
    </message>
    <message>
        <source>A hash is written in the digits 0 to 9 and a to f. Give at least the first 12.</source>
        <translation>Um hash é escrito com os dígitos de 0 a 9 e de a a f. Informe ao menos os 12 primeiros.</translation>
    </message>
    <message>
        <source>No row of this audit trail has that hash. The report is from another record, or this one has been cut short, restored or rewritten since.</source>
        <translation>Nenhuma linha desta trilha de auditoria tem esse hash. O relatório é de outro registro, ou este foi cortado, restaurado ou reescrito depois.</translation>
    </message>
    <message>
        <source>This backup fails its check, so nothing was restored. %1</source>
        <translation>Este backup não passa na verificação, por isso nada foi restaurado. %1</translation>
    </message>
    <message>
        <source>This is the fleet file itself, and not a backup of it.</source>
        <translation>Este é o próprio arquivo da frota, e não um backup dele.</translation>
    </message>
    <message>
        <source>The filter&apos;s cut-off must be above 0 and below %1 Hz, which is half the sample rate.</source>
        <translation>A frequência de corte do filtro deve ser maior que 0 e menor que %1 Hz, a metade da taxa de amostragem.</translation>
    </message>
    <message>
        <source>The folder for backups cannot be made.</source>
        <translation>Não é possível criar a pasta de backups.</translation>
    </message>
    <message>
        <source>The fleet file was moved or replaced just now. Nothing was changed.</source>
        <translation>O arquivo da frota acaba de ser movido ou substituído. Nada foi alterado.</translation>
    </message>
    <message>
        <source>The record cannot hold this: %1.</source>
        <translation>O registro não pode conter isto: %1.</translation>
    </message>
    <message>
        <source>Someone else is still using the fleet file. Nothing was changed; try again.</source>
        <translation>Outra pessoa ainda está usando o arquivo da frota. Nada foi alterado; tente de novo.</translation>
    </message>
    <message>
        <source>The disk or the network failed, or there is no room left. Nothing was changed.</source>
        <translation>O disco ou a rede falhou, ou não há mais espaço. Nada foi alterado.</translation>
    </message>
    <message>
        <source>Choose a backup.</source>
        <translation>Escolha um backup.</translation>
    </message>
    <message>
        <source>The geometry factor: K = β·S·√(π·size).</source>
        <translation>O fator geométrico: K = β·S·√(π·tamanho).</translation>
    </message>
    <message>
        <source>How the crack-opening stress passes from the end of one mission segment into the next.</source>
        <translation>Como a tensão de abertura passa do fim de um segmento de missão para o seguinte.</translation>
    </message>
    <message>
        <source>Works out K for a crack lengthened by part of the yielded zone at its tip.</source>
        <translation>Calcula K para uma trinca alongada por parte da zona plástica de sua ponta.</translation>
    </message>
    <message>
        <source>Otherwise the range counts only from zero stress up.</source>
        <translation>Caso contrário, a variação conta só da tensão zero para cima.</translation>
    </message>
    <message>
        <source>Those of da/dN and ΔK in the source of C. The wrong choice changes the life many times over.</source>
        <translation>As de da/dN e ΔK na fonte de C. Uma escolha errada multiplica ou divide a vida muitas vezes.</translation>
    </message>
    <message>
        <source>The K_max at which the law gives unlimited growth.</source>
        <translation>O K_max em que a lei dá propagação ilimitada.</translation>
    </message>
    <message>
        <source>The flow stress is the mean of the yield and ultimate strengths.</source>
        <translation>A tensão de fluxo é a média entre o limite de escoamento e o de resistência.</translation>
    </message>
    <message>
        <source>Scales the growth in a cycle, as in da/dN = C·ΔK^m.</source>
        <translation>Multiplica a propagação por ciclo, como em da/dN = C·ΔK^m.</translation>
    </message>
    <message>
        <source>The slope of log da/dN against log ΔK.</source>
        <translation>A inclinação de log da/dN em função de log ΔK.</translation>
    </message>
    <message>
        <source>How much the mean stress matters: not at all at 1, and more towards 0.</source>
        <translation>Quanto a tensão média influi: nada em 1, e mais perto de 0.</translation>
    </message>
    <message>
        <source>Below this range the crack does not grow.</source>
        <translation>Abaixo desta variação a trinca não se propaga.</translation>
    </message>
    <message>
        <source>Closure on top of constants fitted to ΔK is counted twice, which overstates the life.</source>
        <translation>O fechamento sobre constantes ajustadas a ΔK é contado duas vezes, o que superestima a vida.</translation>
    </message>
    <message>
        <source>How much tension across a plane adds to the damage of the shear on it.</source>
        <translation>Quanto a tração normal a um plano acrescenta ao dano do cisalhamento nele.</translation>
    </message>
    <message>
        <source>Rainflow pairs peaks and valleys into closed cycles. Each rise takes them as they come.</source>
        <translation>O rainflow emparelha picos e vales em ciclos fechados. A outra opção toma cada subida como vem.</translation>
    </message>
    <message>
        <source>Cycles with a smaller range than this are dropped.</source>
        <translation>Os ciclos com variação menor que esta são descartados.</translation>
    </message>
    <message>
        <source>How many times faster than design the crack must grow for a window to count as fast.</source>
        <translation>Quantas vezes mais rápido que no projeto a trinca deve crescer para uma janela contar como rápida.</translation>
    </message>
    <message>
        <source>a₅₀: the crack that the inspection finds with a probability of 50 %.</source>
        <translation>a₅₀: a trinca que a inspeção detecta com probabilidade de 50 %.</translation>
    </message>
    <message>
        <source>The width of the detection curve, as a standard deviation of ln size.</source>
        <translation>A largura da curva de detecção, como desvio-padrão de ln do tamanho.</translation>
    </message>
    <message>
        <source>The highest probability of failure in one flight that you accept.</source>
        <translation>A maior probabilidade de falha em um voo que você aceita.</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>Lei de propagação</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interação</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carregamento</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>Vida segura</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleação</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation>Uso de projeto</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Tensões</translation>
    </message>
    <message>
        <source>Wing</source>
        <translation>Asa</translation>
    </message>
    <message>
        <source>The fleet file has been replaced, as by a restore. Recent changes may no longer be in it; see the audit trail.</source>
        <translation>O arquivo da frota foi substituído, como ocorre em uma restauração. Ele pode não conter mais as alterações recentes; consulte a trilha de auditoria.</translation>
    </message>
    <message>
        <source>The record fails its check, and so will this copy of it. %1</source>
        <translation>O registro não passa na verificação, e esta cópia também não passará. %1</translation>
    </message>
    <message>
        <source>That backup is of another fleet, so nothing was restored. It can be opened as it is.</source>
        <translation>Esse backup é de outra frota, por isso nada foi restaurado. Ele pode ser aberto como está.</translation>
    </message>
    <message>
        <source>A plain number is needed here, not the text “%1”. Leave out any unit or thousands separator.</source>
        <translation>Aqui é preciso apenas um número, e não o texto “%1”. Omita a unidade e o separador de milhar.</translation>
    </message>
    <message>
        <source>The life of the %1 is shorter than one design usage. Check the units of its stresses and constants.</source>
        <translation>A vida do local “%1” é mais curta que um uso de projeto. Confira as unidades de suas tensões e constantes.</translation>
    </message>
    <message>
        <source>Swap parts</source>
        <translation>Trocar peças</translation>
    </message>
    <message>
        <source>Parts can be swapped between two different aircraft of the same type.</source>
        <translation>As peças são trocadas entre duas aeronaves diferentes do mesmo tipo.</translation>
    </message>
    <message>
        <source>The part swaps of %1 would stand in an order that cannot have happened.</source>
        <translation>As trocas de peças de %1 ficariam numa ordem impossível.</translation>
    </message>
    <message>
        <source>At %1 Hz the sample rate is too low for these loads, which stay assumed and are added to it: %2.</source>
        <translation>A %1 Hz a amostragem é lenta demais para estas cargas, que continuam supostas e são somadas a ela: %2.</translation>
    </message>
    <message>
        <source>At %1 Hz the sample rate is too low to earn credit. The flight takes the harsher of the recording and these assumed loads: %2.</source>
        <translation>A %1 Hz a amostragem é lenta demais para dar crédito. O voo toma o mais severo entre a gravação e estas cargas supostas: %2.</translation>
    </message>
    <message>
        <source>A recorded load factor past the limits now stops the aircraft.</source>
        <translation>Um fator de carga gravado além dos limites agora para a aeronave.</translation>
    </message>
    <message>
        <source>A recording of unknown rate no longer replaces the assumed loads.</source>
        <translation>Uma gravação de taxa desconhecida não substitui mais as cargas supostas.</translation>
    </message>
    <message>
        <source>A finding is now a known crack until it is repaired.</source>
        <translation>Um achado agora é uma trinca conhecida até ser reparado.</translation>
    </message>
    <message>
        <source>A repair that names no location now mends only the known cracks.</source>
        <translation>Um reparo que não indica local agora repara só as trincas conhecidas.</translation>
    </message>
    <message>
        <source>An inspection now earns only what its method can find.</source>
        <translation>Uma inspeção agora só dá crédito pelo que seu método pode encontrar.</translation>
    </message>
    <message>
        <source>Retardation no longer depends on how the flying is cut, or counts on rare loads.</source>
        <translation>O retardo não depende mais de como o voo é dividido, nem conta com cargas raras.</translation>
    </message>
    <message>
        <source>This is a pipe or a device that nothing is reading. It was left as it is.</source>
        <translation>É um pipe ou um dispositivo que ninguém está lendo. Foi deixado como estava.</translation>
    </message>
    <message>
        <source>The channel is clipped: it rests at the end of its range, so its true peaks are not known. It earns no credit.</source>
        <translation>O canal está saturado: fica no fim de sua faixa, de modo que seus picos reais são desconhecidos. Não dá crédito.</translation>
    </message>
    <message>
        <source>A gate above %1 g takes out real loads, so the recording earns no credit.</source>
        <translation>Um limiar acima de %1 g remove cargas reais, de modo que a gravação não dá crédito.</translation>
    </message>
    <message>
        <source>From the known crack, measured at %1 and now taken as %2.</source>
        <translation>A partir da trinca conhecida, medida em %1 e tomada agora como %2.</translation>
    </message>
    <message>
        <source>From an assumed flaw of median %1 in the new part, and not from the programme&apos;s assumed crack.</source>
        <translation>A partir de um defeito suposto de mediana %1 na peça nova, e não da trinca suposta do programa.</translation>
    </message>
    <message>
        <source>The known crack at “%1” has reached its critical size, so failure must be expected.</source>
        <translation>A trinca conhecida em “%1” atingiu o tamanho crítico, de modo que a falha deve ser esperada.</translation>
    </message>
    <message>
        <source>The next inspection that finds the crack is taken to end in a repair.</source>
        <translation>Supõe-se que a próxima inspeção que encontrar a trinca termine em reparo.</translation>
    </message>
    <message>
        <source>The size of a crack must be greater than zero.</source>
        <translation>O tamanho de uma trinca deve ser maior que zero.</translation>
    </message>
    <message>
        <source>The last repair or replacement must lie within the %1 hours already flown.</source>
        <translation>O último reparo ou substituição deve estar dentro das %1 horas já voadas.</translation>
    </message>
    <message>
        <source>Give the hours of the last inspection along with its method.</source>
        <translation>Informe as horas da última inspeção junto com seu método.</translation>
    </message>
    <message>
        <source>Only an over-g or a hard landing has a load factor.</source>
        <translation>Só um excesso de g ou um pouso duro tem fator de carga.</translation>
    </message>
    <message>
        <source>A release needs the engineer&apos;s name and a reference.</source>
        <translation>Uma liberação exige o nome do engenheiro e uma referência.</translation>
    </message>
    <message>
        <source>The hours of a release must be above 0 and at most %1.</source>
        <translation>As horas de uma liberação devem ser maiores que 0 e no máximo %1.</translation>
    </message>
    <message>
        <source>A used part needs its serial number.</source>
        <translation>Uma peça usada exige seu número de série.</translation>
    </message>
    <message>
        <source>Over-g</source>
        <translation>Excesso de g</translation>
    </message>
    <message>
        <source>Hard landing</source>
        <translation>Pouso duro</translation>
    </message>
    <message>
        <source>Grounding</source>
        <translation>Interdição</translation>
    </message>
    <message>
        <source>Grounding lifted</source>
        <translation>Interdição encerrada</translation>
    </message>
    <message>
        <source>This can be recorded when it has happened, but not planned.</source>
        <translation>Isto pode ser registrado depois de ocorrer, mas não planejado.</translation>
    </message>
    <message>
        <source>There is no known crack at “%1” to release by then.</source>
        <translation>Até essa data não há trinca conhecida em “%1” a liberar.</translation>
    </message>
    <message>
        <source>There is no grounding to lift by then. An exceedance is cleared by an inspection.</source>
        <translation>Até essa data não há interdição a encerrar. Uma excedência é resolvida com uma inspeção.</translation>
    </message>
    <message>
        <source>A flight beyond either limit stops the aircraft until it is inspected.</source>
        <translation>Um voo além de qualquer dos limites para a aeronave até que seja inspecionada.</translation>
    </message>
    <message>
        <source>For example the stress at limit load. Left empty, it is the highest stress met once in the check horizon; under threshold and repeat, at least that at limit load.</source>
        <translation>Por exemplo, a tensão na carga limite. Se ficar vazia, é a maior tensão atingida uma vez no horizonte de verificação; com limiar e repetição, no mínimo a da carga limite.</translation>
    </message>
    <message>
        <source>Inspection method</source>
        <translation>Método de inspeção</translation>
    </message>
    <message>
        <source>An inspection that states no method counts as one by this.</source>
        <translation>Uma inspeção que não indica método conta como feita com este.</translation>
    </message>
    <message>
        <source>Least recording rate (Hz)</source>
        <translation>Amostragem mínima (Hz)</translation>
    </message>
    <message>
        <source>A recording takes the place of this spectrum only if it was sampled at least this fast. 1 Hz sees a manoeuvre, and misses a gust.</source>
        <translation>Uma gravação só substitui este espectro se foi amostrada pelo menos a esta taxa. 1 Hz vê uma manobra, mas não uma rajada.</translation>
    </message>
    <message>
        <source>The method of the %1 cannot find its crack before it is critical, so it earns nothing.</source>
        <translation>O método do local “%1” não encontra sua trinca antes de ela ser crítica, e por isso não dá crédito.</translation>
    </message>
    <message>
        <source>The initial crack is already critical: at %1, the net section yields.</source>
        <translation>A trinca inicial já é crítica: a %1, a seção líquida escoa.</translation>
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
        <translation>Limiar e repetição</translation>
    </message>
    <message>
        <source>Stages divide the life equally, and end it. Threshold and repeat holds the part against limit load, and inspects as often as the method needs.</source>
        <translation>As etapas dividem a vida por igual, e a encerram. Limiar e repetição verifica a peça na carga limite, e inspeciona com a frequência que o método exige.</translation>
    </message>
    <message>
        <source>Under stages, the life divided by this is the interval between inspections.</source>
        <translation>Com etapas, a vida dividida por isto é o intervalo entre inspeções.</translation>
    </message>
    <message>
        <source>Threshold factor</source>
        <translation>Fator de limiar</translation>
    </message>
    <message>
        <source>Under threshold and repeat, the life divided by this is the first inspection.</source>
        <translation>Com limiar e repetição, a vida dividida por isto é a primeira inspeção.</translation>
    </message>
    <message>
        <source>Repeat factor</source>
        <translation>Fator de repetição</translation>
    </message>
    <message>
        <source>The hours from a method&apos;s detectable size to the critical size, divided by this, are the most that its inspection earns.</source>
        <translation>As horas do tamanho detectável de um método até o crítico, divididas por isto, são o máximo que sua inspeção dá.</translation>
    </message>
    <message>
        <source>Service life (h)</source>
        <translation>Vida de serviço (h)</translation>
    </message>
    <message>
        <source>In equivalent hours. Only a new part starts it again; a repair does not.</source>
        <translation>Em horas equivalentes. Só uma peça nova a reinicia; um reparo não.</translation>
    </message>
    <message>
        <source>A known crack</source>
        <translation>Uma trinca conhecida</translation>
    </message>
    <message>
        <source>May fly, and is inspected sooner</source>
        <translation>Pode voar, e é inspecionada antes</translation>
    </message>
    <message>
        <source>Must be repaired or released</source>
        <translation>Deve ser reparada ou liberada</translation>
    </message>
    <message>
        <source>Cutting takes credit for an inspection that found nothing, as if no larger crack could have been missed. Threshold and repeat always cuts.</source>
        <translation>Reduzir dá crédito a uma inspeção sem achados, como se nenhuma trinca maior pudesse ter passado despercebida. Limiar e repetição sempre reduz.</translation>
    </message>
    <message>
        <source>Threshold and repeat needs the stress at limit load. Give the stress at 1 g in flight and the type&apos;s limit load factors, or a fixed check stress.</source>
        <translation>Limiar e repetição exige a tensão na carga limite. Informe a tensão a 1 g em voo e os fatores de carga limite do tipo, ou uma tensão de verificação fixa.</translation>
    </message>
    <message>
        <source>Threshold and repeat needs the yield strength, for the net section.</source>
        <translation>Limiar e repetição exige o limite de escoamento, para a seção líquida.</translation>
    </message>
    <message>
        <source>Threshold and repeat needs the method by which the location is inspected.</source>
        <translation>Limiar e repetição exige o método com que o local é inspecionado.</translation>
    </message>
    <message>
        <source>Detectable sizes</source>
        <translation>Tamanhos detectáveis</translation>
    </message>
    <message>
        <source>The hole must be narrower than the part.</source>
        <translation>O furo deve ser mais estreito que a peça.</translation>
    </message>
    <message>
        <source>The edge distance runs from the hole&apos;s centre to the nearer edge. It must be more than the hole&apos;s radius, and at most half the width.</source>
        <translation>A distância à borda vai do centro do furo à borda mais próxima. Deve ser maior que o raio do furo, e no máximo metade da largura.</translation>
    </message>
    <message>
        <source>Edge distance, B</source>
        <translation>Distância à borda, B</translation>
    </message>
    <message>
        <source>a central hole</source>
        <translation>um furo central</translation>
    </message>
    <message>
        <source>From the hole&apos;s centre to the nearer edge, which the crack grows toward.</source>
        <translation>Do centro do furo à borda mais próxima, para a qual a trinca cresce.</translation>
    </message>
    <message>
        <source>Bearing stress ratio</source>
        <translation>Razão de esmagamento</translation>
    </message>
    <message>
        <source>The fastener&apos;s bearing stress, P/(D·t), over the loading&apos;s stress, which is the bypass. 0 is an open hole.</source>
        <translation>A tensão de esmagamento do prendedor, P/(D·t), dividida pela do carregamento, que é a tensão passante. 0 é um furo aberto.</translation>
    </message>
    <message>
        <source>The solution holds while the hole is at most half the width. Beyond that, as here, K is carried on conservatively.</source>
        <translation>A solução vale enquanto o furo não passa de metade da largura. Além disso, como aqui, K é prolongado de forma conservadora.</translation>
    </message>
    <message>
        <source>Beyond %1, the hole is taken as part of one long crack.</source>
        <translation>Além de %1, o furo é tomado como parte de uma só trinca longa.</translation>
    </message>
    <message>
        <source>a through crack</source>
        <translation>uma trinca passante</translation>
    </message>
    <message>
        <source>Lug, under bearing stress</source>
        <translation>Olhal, sob tensão de esmagamento</translation>
    </message>
    <message>
        <source>Bending needs the thickness.</source>
        <translation>A flexão precisa da espessura.</translation>
    </message>
    <message>
        <source>The finite-element tables hold for %1 from %2 to %3. Outside that range, as here, K is carried on conservatively.</source>
        <translation>As tabelas de elementos finitos valem para %1 de %2 a %3. Fora dessa faixa, como aqui, K é prolongado de forma conservadora.</translation>
    </message>
    <message>
        <source>The finite-element tables end at a crack of %1. Beyond it, K is carried on conservatively.</source>
        <translation>As tabelas de elementos finitos terminam em uma trinca de %1. Além dela, K é prolongado de forma conservadora.</translation>
    </message>
    <message>
        <source>Bending stress ratio</source>
        <translation>Razão de flexão</translation>
    </message>
    <message>
        <source>The bending stress at the cracked face, over the loading&apos;s stress.</source>
        <translation>A tensão de flexão na face trincada, dividida pela do carregamento.</translation>
    </message>
    <message>
        <source>The solution holds for a depth of %1 to 2 times the crack&apos;s length. Outside that range, K is raised by up to 10 %.</source>
        <translation>A solução vale para uma profundidade de %1 a 2 vezes o comprimento da trinca. Fora dessa faixa, K é aumentado em até 10 %.</translation>
    </message>
    <message>
        <source>Once the crack is through, the bending stress of the face is taken over the whole thickness, which is conservative.</source>
        <translation>Quando a trinca já é passante, a tensão de flexão da face é aplicada a toda a espessura, o que é conservador.</translation>
    </message>
    <message>
        <source>The solution for a surface crack holds up to a half length of %1. Beyond it, K is carried on conservatively.</source>
        <translation>A solução da trinca superficial vale até um semicomprimento de %1. Além dele, K é prolongado de forma conservadora.</translation>
    </message>
    <message>
        <source>The specimen&apos;s stresses are shown as the force over B·W.</source>
        <translation>As tensões do corpo de prova são mostradas como a força dividida por B·W.</translation>
    </message>
    <message>
        <source>infinitely wide</source>
        <translation>largura infinita</translation>
    </message>
    <message>
        <source>Compact-tension specimen (ASTM E647)</source>
        <translation>Corpo de prova compacto de tração (ASTM E647)</translation>
    </message>
    <message>
        <source>Width from the load line, W</source>
        <translation>Largura desde a linha de carga, W</translation>
    </message>
    <message>
        <source>Thickness, B</source>
        <translation>Espessura, B</translation>
    </message>
    <message>
        <source>The material does not give the part&apos;s thickness, so its toughness is taken as K1c, the least.</source>
        <translation>O material não informa a espessura da peça, então a sua tenacidade é tomada como K1c, a menor.</translation>
    </message>
    <message>
        <source>Paris, with instability</source>
        <translation>Paris, com instabilidade</translation>
    </message>
    <message>
        <source>K1c cannot be above the toughness.</source>
        <translation>K1c não pode ser maior que a tenacidade.</translation>
    </message>
    <message>
        <source>The stress intensity at which the part breaks, for its thickness. With K1c, it is that of the tested thickness.</source>
        <translation>A intensidade de tensão em que a peça se rompe, para a sua espessura. Com K1c, é a da espessura ensaiada.</translation>
    </message>
    <message>
        <source>Plane-strain toughness, K1c</source>
        <translation>Tenacidade em deformação plana, K1c</translation>
    </message>
    <message>
        <source>Given, a part that is thicker than was tested gets a lower toughness.</source>
        <translation>Se informada, uma peça mais espessa que a ensaiada recebe uma tenacidade menor.</translation>
    </message>
    <message>
        <source>Tested thickness</source>
        <translation>Espessura ensaiada</translation>
    </message>
    <message>
        <source>Thickness of the part</source>
        <translation>Espessura da peça</translation>
    </message>
    <message>
        <source>the geometry&apos;s</source>
        <translation>a da geometria</translation>
    </message>
    <message>
        <source>For the toughness, where the geometry is a through crack.</source>
        <translation>Para a tenacidade, quando a geometria é uma trinca passante.</translation>
    </message>
    <message>
        <source>Flight hours that it stands for</source>
        <translation>Horas de voo que representa</translation>
    </message>
    <message>
        <source>Of one pass through the loading. Given, the life is also in hours.</source>
        <translation>De uma passagem pelo carregamento. Se informadas, a vida é dada também em horas.</translation>
    </message>
    <message>
        <source>Maximum force</source>
        <translation>Força máxima</translation>
    </message>
    <message>
        <source>Minimum force</source>
        <translation>Força mínima</translation>
    </message>
    <message>
        <source>Cycles a flight hour</source>
        <translation>Ciclos por hora de voo</translation>
    </message>
    <message>
        <source>Force for a value of 1</source>
        <translation>Força para um valor de 1</translation>
    </message>
    <message>
        <source>Loads above the location&apos;s check stress are cut down to it, so the life may be longer than the type&apos;s.</source>
        <translation>As cargas acima da tensão de verificação do local são cortadas nela, então a vida pode ser maior que a do tipo.</translation>
    </message>
    <message>
        <source>A test specimen cannot be a location of an aircraft.</source>
        <translation>Um corpo de prova não pode ser um local de uma aeronave.</translation>
    </message>
    <message>
        <source>A load factor beyond %1 g cannot be right. Is this a table of stresses?</source>
        <translation>Um fator de carga além de %1 g não pode estar certo. É uma tabela de tensões?</translation>
    </message>
    <message>
        <source>The highest load factor is below the lowest.</source>
        <translation>O fator de carga máximo é menor que o mínimo.</translation>
    </message>
    <message>
        <source>These manoeuvres scale with the type&apos;s highest and lowest load factor. First give both.</source>
        <translation>Estas manobras acompanham os fatores de carga máximo e mínimo do tipo. Primeiro informe os dois.</translation>
    </message>
    <message>
        <source>By landing, each touch-and-go counts as a whole flight&apos;s cycle.</source>
        <translation>Por pouso, cada toque e arremetida conta como o ciclo de um voo inteiro.</translation>
    </message>
    <message>
        <source>Instruction manoeuvres of Godoy 2011</source>
        <translation>Manobras de instrução de Godoy 2011</translation>
    </message>
    <message>
        <source>Gusts of Godoy 2011</source>
        <translation>Rajadas de Godoy 2011</translation>
    </message>
    <message>
        <source>Sink speeds of Godoy 2011</source>
        <translation>Velocidades de descida de Godoy 2011</translation>
    </message>
    <message>
        <source>Ground-air-ground, from flights&apos; peaks</source>
        <translation>Solo-ar-solo, dos picos dos voos</translation>
    </message>
    <message>
        <source>Aircraft mass</source>
        <translation>Massa da aeronave</translation>
    </message>
    <message>
        <source>Wing area</source>
        <translation>Área da asa</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidade</translation>
    </message>
    <message>
        <source>Multiplies how often each load is met.</source>
        <translation>Multiplica a frequência de cada carga.</translation>
    </message>
    <message>
        <source>Limit gust increment (g)</source>
        <translation>Incremento da rajada limite (g)</translation>
    </message>
    <message>
        <source>What the design gust at cruising speed adds to 1 g. The default is for a wing loading of 96 kg/m² at 138 kt; a lighter loading has more.</source>
        <translation>O que a rajada de projeto soma a 1 g na velocidade de cruzeiro. O padrão é para uma carga alar de 96 kg/m² a 138 kt; com carga alar menor, é maior.</translation>
    </message>
    <message>
        <source>Load factor of a 10 ft/s landing (g)</source>
        <translation>Fator de carga de um pouso a 10 ft/s (g)</translation>
    </message>
    <message>
        <source>It multiplies the stress at 1 g on the ground. The default is assumed.</source>
        <translation>Multiplica a tensão a 1 g no solo. O padrão é uma suposição.</translation>
    </message>
    <message>
        <source>A table that was written for no stress at 1 g cannot be scaled.</source>
        <translation>Não é possível escalar uma tabela escrita para tensão nula a 1 g.</translation>
    </message>
    <message>
        <source>The name needs a letter or a digit.</source>
        <translation>O nome precisa de uma letra ou de um dígito.</translation>
    </message>
    <message>
        <source>No size is published for this method and geometry. Give the largest crack that it may miss.</source>
        <translation>Não há tamanho publicado para este método e geometria. Informe a maior trinca que ele pode deixar passar.</translation>
    </message>
    <message>
        <source>The part is no thicker than the initial crack. Choose a through crack.</source>
        <translation>A peça não é mais espessa que a trinca inicial. Escolha uma trinca passante.</translation>
    </message>
    <message>
        <source>Manoeuvre severity</source>
        <translation>Severidade das manobras</translation>
    </message>
    <message>
        <source>Hours in the syllabus</source>
        <translation>Horas no programa</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transição</translation>
    </message>
    <message>
        <source>Formation</source>
        <translation>Formação</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navegação</translation>
    </message>
    <message>
        <source>−½ of that in flight (default)</source>
        <translation>−½ da de voo (padrão)</translation>
    </message>
    <message>
        <source>Largest crack that it may miss</source>
        <translation>Maior trinca que pode deixar passar</translation>
    </message>
    <message>
        <source>as published (default)</source>
        <translation>a publicada (padrão)</translation>
    </message>
    <message>
        <source>Liquid penetrant, directed at the spot</source>
        <translation>Líquido penetrante, dirigido ao ponto</translation>
    </message>
    <message>
        <source>Eddy current, alarm at half the notch&apos;s signal</source>
        <translation>Correntes parasitas, alarme a meio sinal do entalhe</translation>
    </message>
    <message>
        <source>FAA AC 33.14-1, read second-hand: surface cracks on engine rotors, not at fasteners</source>
        <translation>FAA AC 33.14-1, lida em segunda mão: trincas superficiais em rotores de motor, não em prendedores</translation>
    </message>
    <message>
        <source>Detection: there is no published curve for this method, so its inspections find nothing. Give its a₅₀ and σ.</source>
        <translation>Detecção: não há curva publicada para este método, então as suas inspeções nada encontram. Informe o seu a₅₀ e o seu σ.</translation>
    </message>
    <message>
        <source>a₅₀ as set, and σ assumed</source>
        <translation>a₅₀ informado, e σ suposto</translation>
    </message>
    <message>
        <source>Detection curve</source>
        <translation>Curva de detecção</translation>
    </message>
    <message>
        <source>The location&apos;s method, or eddy current</source>
        <translation>O método do local, ou correntes parasitas</translation>
    </message>
    <message>
        <source>Turns a load factor into stress: the bypass at a fastener, and the bearing stress in a lug. Negative where the part is in compression.</source>
        <translation>Converte um fator de carga em tensão: a passante em um prendedor, e a de esmagamento em um olhal. É negativa se a peça está em compressão.</translation>
    </message>
    <message>
        <source>The stress at 1 g of the %1 has changed, and these tables of stresses have not followed it: %2. Its life is still that of the old stress.</source>
        <translation>A tensão a 1 g do local “%1” mudou, e estas tabelas de tensões não a acompanharam: %2. A sua vida ainda é a da tensão anterior.</translation>
    </message>
    <message>
        <source>No mission type uses the spectrum “%1”, so its loads do not count.</source>
        <translation>Nenhum tipo de missão usa o espectro “%1”, então as suas cargas não contam.</translation>
    </message>
    <message>
        <source>At the %1: %2</source>
        <translation>No local “%1”: %2</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>Residual-strength load: once in (h)</source>
        <translation>Carga de resistência residual: uma vez em (h)</translation>
    </message>
    <message>
        <source>Fast-growth alarm: window (h)</source>
        <translation>Alarme de crescimento rápido: janela (h)</translation>
    </message>
    <message>
        <source>Fast-growth alarm: times the design rate</source>
        <translation>Alarme de crescimento rápido: vezes a taxa de projeto</translation>
    </message>
    <message>
        <source>Fast-growth alarm: the design rate is</source>
        <translation>Alarme de crescimento rápido: a taxa de projeto é</translation>
    </message>
    <message>
        <source>The design curve&apos;s slope, or its interval&apos;s mean if steeper</source>
        <translation>A inclinação da curva de projeto, ou a média do seu intervalo se for maior</translation>
    </message>
    <message>
        <source>The mean over the interval</source>
        <translation>A média do intervalo</translation>
    </message>
    <message>
        <source>Closure credit in the tracked crack</source>
        <translation>Crédito por fechamento na trinca acompanhada</translation>
    </message>
    <message>
        <source>In full, as the model gives it</source>
        <translation>Integral, como o modelo o dá</translation>
    </message>
    <message>
        <source>Reduced, unless that breaks a limit</source>
        <translation>Reduzido, a menos que viole um limite</translation>
    </message>
    <message>
        <source>Reduced credit keeps the crack open over at least 80 % of each cycle, and takes no retardation.</source>
        <translation>O crédito reduzido mantém a trinca aberta em pelo menos 80 % de cada ciclo, e não considera retardo.</translation>
    </message>
    <message>
        <source>Lump small cycles into one equivalent stress</source>
        <translation>Agrupar os ciclos pequenos em uma tensão equivalente</translation>
    </message>
    <message>
        <source>Load sequence within a mission</source>
        <translation>Sequência de cargas dentro de uma missão</translation>
    </message>
    <message>
        <source>Under stages, a clean inspection</source>
        <translation>Por etapas, uma inspeção sem achados</translation>
    </message>
    <message>
        <source>Keeps the calculated crack</source>
        <translation>Mantém a trinca calculada</translation>
    </message>
    <message>
        <source>Cuts it to the detectable size</source>
        <translation>Reduz a trinca ao tamanho detectável</translation>
    </message>
    <message>
        <source>Published sizes: ECSS-E-ST-32-01C, table 10-1, read second-hand. They are the largest crack missed at 90 % probability and 95 % confidence, at an open hole or an edge, under factory conditions. A hangar may do worse, and magnetic particle needs steel.</source>
        <translation>Tamanhos publicados: ECSS-E-ST-32-01C, tabela 10-1, lida em segunda mão. São a maior trinca não detectada com 90 % de probabilidade e 95 % de confiança, em um furo aberto ou uma borda, em condições de fábrica. Um hangar pode fazer pior, e partículas magnéticas exigem aço.</translation>
    </message>
    <message>
        <source>The published sizes are for a crack at a hole or an edge.</source>
        <translation>Os tamanhos publicados são para uma trinca em um furo ou uma borda.</translation>
    </message>
    <message>
        <source>A table in g, for every location</source>
        <translation>Uma tabela em g, para todos os locais</translation>
    </message>
    <message>
        <source>A table of stresses at each location</source>
        <translation>Uma tabela de tensões em cada local</translation>
    </message>
    <message>
        <source>A location belongs to an aircraft type. First open a fleet, or make a new one.</source>
        <translation>Um local pertence a um tipo de aeronave. Primeiro abra uma frota, ou crie uma.</translation>
    </message>
    <message>
        <source>Loads from</source>
        <translation>Origem das cargas</translation>
    </message>
    <message>
        <source>Detectable size</source>
        <translation>Tamanho detectável</translation>
    </message>
    <message>
        <source>Import them as they are</source>
        <translation>Importar como estão</translation>
    </message>
    <message>
        <source>Skip them</source>
        <translation>Ignorá-las</translation>
    </message>
    <message>
        <source>Add their hours</source>
        <translation>Somar as horas</translation>
    </message>
    <message>
        <source>Skip them: they are counted</source>
        <translation>Ignorá-las: já estão contadas</translation>
    </message>
    <message>
        <source>Correct the record</source>
        <translation>Corrigir o registro</translation>
    </message>
    <message>
        <source>The same flight</source>
        <translation>O mesmo voo</translation>
    </message>
    <message>
        <source>Separate flights</source>
        <translation>Voos diferentes</translation>
    </message>
    <message>
        <source>The flight of %1 that was recorded on %2 fits its sortie of %3. They may be one flight, with one date in UTC and the other local.</source>
        <translation>O voo de %1 gravado em %2 coincide com o do diário de %3. Podem ser um só voo, com uma data em UTC e a outra local.</translation>
    </message>
    <message>
        <source>It differs from its sortie, which has been changed by hand. Correct it in the record.</source>
        <translation>Difere do seu voo, que foi alterado à mão. Corrija-o no registro.</translation>
    </message>
    <message>
        <source>The aircraft has another sortie at that time, so it may be logged twice.</source>
        <translation>A aeronave tem outro voo nesse horário, então pode estar lançado duas vezes.</translation>
    </message>
    <message>
        <source>%1 %2 h</source>
        <translation>%1 %2 h</translation>
    </message>
    <message>
        <source>%1 (landings: %2)</source>
        <translation>%1 (pousos: %2)</translation>
    </message>
    <message>
        <source>It corrects the sortie with this take-off, from %1 to %2.</source>
        <translation>Corrige o voo com esta decolagem, de %1 para %2.</translation>
    </message>
    <message>
        <source>A sortie of %1 minutes is hard to believe.</source>
        <translation>Um voo de %1 minutos é difícil de acreditar.</translation>
    </message>
    <message>
        <source>A sortie of %1 h is hard to believe, where the usual one is %2 h.</source>
        <translation>Um voo de %1 h é difícil de acreditar, quando o habitual é de %2 h.</translation>
    </message>
    <message>
        <source>A sortie of %1 h may be in another unit, like the rows that are too long for a day.</source>
        <translation>Um voo de %1 h pode estar em outra unidade, como as linhas que não cabem em um dia.</translation>
    </message>
    <message>
        <source>It may be from before the aircraft joined, and so among the %1 h that it had then.</source>
        <translation>Pode ser anterior à entrada da aeronave na frota, e já estar entre as %1 h que ela tinha então.</translation>
    </message>
    <message>
        <source>Magnetic particle works only on steel. Choose another method, or give the largest crack that it may miss.</source>
        <translation>Partículas magnéticas só funcionam em aço. Escolha outro método, ou informe a maior trinca que ele pode deixar passar.</translation>
    </message>
    <message>
        <source>Several columns may hold the aircraft, and they disagree.</source>
        <translation>Várias colunas podem indicar a aeronave, e elas divergem.</translation>
    </message>
    <message>
        <source>%1, which may be models and not registrations.</source>
        <translation>%1, que podem ser modelos e não matrículas.</translation>
    </message>
    <message>
        <source>“%1” holds %2</source>
        <translation>“%1” contém %2</translation>
    </message>
    <message>
        <source>It is a session in a simulator.</source>
        <translation>É uma sessão de simulador.</translation>
    </message>
    <message>
        <source>No column is known to hold each flight&apos;s time, its take-off and landing times, or two meter readings.</source>
        <translation>Nenhuma coluna foi reconhecida com o tempo de cada voo, as horas de decolagem e pouso, ou duas leituras do horímetro.</translation>
    </message>
    <message>
        <source>“%1” is a running total, so it was not used.</source>
        <translation>“%1” é um total acumulado, por isso não foi usada.</translation>
    </message>
    <message>
        <source>It is the aircraft&apos;s first running total, so its own time is not known.</source>
        <translation>É o primeiro total acumulado da aeronave, por isso o seu próprio tempo não é conhecido.</translation>
    </message>
    <message>
        <source>%1, and nothing shows what unit that is.</source>
        <translation>%1, e nada indica em que unidade.</translation>
    </message>
    <message>
        <source>%1, which may be a running total.</source>
        <translation>%1, que pode ser um total acumulado.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” may each be the flight time, and they disagree.</source>
        <translation>As colunas “%1” e “%2” podem ser o tempo de voo, e divergem.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a duration.</source>
        <translation>“%1” na coluna “%2” não é uma duração.</translation>
    </message>
    <message>
        <source>The meter runs backwards in “%1”.</source>
        <translation>O horímetro anda para trás em “%1”.</translation>
    </message>
    <message>
        <source>It has %1 h by “%2”, but %3 h by “%4”.</source>
        <translation>Tem %1 h segundo “%2”, mas %3 h segundo “%4”.</translation>
    </message>
    <message>
        <source>The hours are air time, from “%1”, and not the block or meter time of “%2”.</source>
        <translation>As horas são de tempo no ar, de “%1”, e não as de calço ou horímetro de “%2”.</translation>
    </message>
    <message>
        <source>There is no air time, so the hours are block or meter time, from “%1”.</source>
        <translation>Não há tempo no ar, por isso as horas são de calço ou horímetro, de “%1”.</translation>
    </message>
    <message>
        <source>The hours are worked out from “%1”.</source>
        <translation>As horas são calculadas de “%1”.</translation>
    </message>
    <message>
        <source>These lines have no time there, and take that of “%1”: %2.</source>
        <translation>Estas linhas não têm tempo ali, e usam o de “%1”: %2.</translation>
    </message>
    <message>
        <source>On these lines the hours differ from the row&apos;s other times: %1.</source>
        <translation>Nestas linhas as horas diferem dos outros tempos da linha: %1.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” may each be the landings, and they disagree.</source>
        <translation>As colunas “%1” e “%2” podem ser os pousos, e divergem.</translation>
    </message>
    <message>
        <source>Nothing shows whether “%1” includes the touch-and-goes of “%2”.</source>
        <translation>Nada indica se “%1” inclui os toques e arremetidas de “%2”.</translation>
    </message>
    <message>
        <source>On these lines “%1” is less than its parts, so their sum was taken: %2.</source>
        <translation>Nestas linhas “%1” é menor que as suas partes, por isso foi usada a soma delas: %2.</translation>
    </message>
    <message>
        <source>It is not clear whether “%1” holds each flight&apos;s landings.</source>
        <translation>Não está claro se “%1” contém os pousos de cada voo.</translation>
    </message>
    <message>
        <source>No column is known to hold each flight&apos;s date.</source>
        <translation>Nenhuma coluna foi reconhecida com a data de cada voo.</translation>
    </message>
    <message>
        <source>It is marked as a comment.</source>
        <translation>Está marcada como comentário.</translation>
    </message>
    <message>
        <source>“%1” is no load factor, and may hide an over-g.</source>
        <translation>“%1” não é um fator de carga, e pode esconder um excesso de g.</translation>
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
        <translation>HHMM: 130 é 1:30</translation>
    </message>
    <message>
        <source>h.mm: 1.30 is 1:30</source>
        <translation>h.mm: 1.30 é 1:30</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>a running total of hours</source>
        <translation>um total acumulado de horas</translation>
    </message>
    <message>
        <source>And minutes</source>
        <translation>E minutos</translation>
    </message>
    <message>
        <source>Landing time</source>
        <translation>Hora do pouso</translation>
    </message>
    <message>
        <source>Meter before</source>
        <translation>Horímetro antes</translation>
    </message>
    <message>
        <source>Meter after</source>
        <translation>Horímetro depois</translation>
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
        <translation>Observações</translation>
    </message>
    <message>
        <source>No row holds a date, and none has a heading for one. Is this a logbook?</source>
        <translation>Nenhuma linha contém uma data, nem um cabeçalho para ela. Isto é um diário de bordo?</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Fator de carga</translation>
    </message>
    <message>
        <source>scaled to rest at 1 g</source>
        <translation>escalado para repousar em 1 g</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Airspeed</source>
        <translation>Velocidade do ar</translation>
    </message>
    <message>
        <source>Ground speed</source>
        <translation>Vel. no solo</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Altitude</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>%1 The recording earns no credit.</source>
        <translation>%1 A gravação não obtém crédito.</translation>
    </message>
    <message>
        <source>The log lacks %1 s of the flight, which keep the assumed loads.</source>
        <translation>Faltam ao log %1 s do voo, que mantêm as cargas supostas.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” may each be the load factor, and they disagree.</source>
        <translation>As colunas “%1” e “%2” podem ser o fator de carga, e divergem.</translation>
    </message>
    <message>
        <source>The channel does not rest at 1 g as it is written, so it may be tilted.</source>
        <translation>Como está escrito, o canal não repousa em 1 g, então pode estar inclinado.</translation>
    </message>
    <message>
        <source>Cells such as “%1” in “%2” were taken as blanks: %3.</source>
        <translation>Células como “%1” em “%2” foram tratadas como vazias: %3.</translation>
    </message>
    <message>
        <source>In level flight “%1” reads about %2</source>
        <translation>Em voo nivelado “%1” marca cerca de %2</translation>
    </message>
    <message>
        <source>%1, which does not fit the unit of its heading.</source>
        <translation>%1, o que não condiz com a unidade do seu cabeçalho.</translation>
    </message>
    <message>
        <source>%1, which is not 1 g. The sensor may be tilted, or in other units.</source>
        <translation>%1, que não é 1 g. O sensor pode estar inclinado, ou em outras unidades.</translation>
    </message>
    <message>
        <source>%1, so nothing shows its unit.</source>
        <translation>%1, por isso nada indica a sua unidade.</translation>
    </message>
    <message>
        <source>The value %1 in “%2” is a fill value, and was taken as a blank. Rows: %3.</source>
        <translation>O valor %1 em “%2” é um valor de preenchimento, e foi tratado como vazio. Linhas: %3.</translation>
    </message>
    <message>
        <source>Values that no aircraft survives were dropped.</source>
        <translation>Foram descartados valores a que nenhuma aeronave resiste.</translation>
    </message>
    <message>
        <source>The sensor did not stay in one position, so the size of its whole reading was taken.</source>
        <translation>O sensor não ficou em uma só posição, por isso foi usado o módulo da sua leitura.</translation>
    </message>
    <message>
        <source>The sensor is tilted by %1°, so its axes were combined.</source>
        <translation>O sensor está inclinado %1°, por isso os seus eixos foram combinados.</translation>
    </message>
    <message>
        <source>The convention is as you stated, but most of the values say otherwise: check it.</source>
        <translation>A convenção é a que você indicou, mas a maioria dos valores diz outra coisa: confira.</translation>
    </message>
    <message>
        <source>%1, and not 1 g. It may be a gyro, or a sensor with gravity taken out. If it is the load factor, say how it is written.</source>
        <translation>%1, e não 1 g. Pode ser um giroscópio, ou um sensor sem a gravidade. Se for o fator de carga, indique como está escrito.</translation>
    </message>
    <message>
        <source>%1, and goes further below that than above, so its sign is in doubt.</source>
        <translation>%1, e desce daí mais do que sobe, por isso o seu sinal é duvidoso.</translation>
    </message>
    <message>
        <source>The channel rests at 0, so nothing shows that it is the normal axis.</source>
        <translation>O canal repousa em 0, por isso nada indica que seja o eixo normal.</translation>
    </message>
    <message>
        <source>Drop them</source>
        <translation>Descartá-las</translation>
    </message>
    <message>
        <source>Keep them as real</source>
        <translation>Mantê-las como reais</translation>
    </message>
    <message>
        <source>No heading names a load factor or an acceleration.</source>
        <translation>Nenhum cabeçalho nomeia um fator de carga ou uma aceleração.</translation>
    </message>
    <message>
        <source>The time in “%1” does not run, so the sample rate must be given.</source>
        <translation>O tempo em “%1” não avança, por isso é preciso informar a taxa de amostragem.</translation>
    </message>
    <message>
        <source>Rows with a garbled time were kept in their place: %1, the first on line %2.</source>
        <translation>As linhas com um tempo corrompido ficaram no seu lugar: %1, a primeira na linha %2.</translation>
    </message>
    <message>
        <source>The log has several sensors, and only the rows of number %1 were read.</source>
        <translation>O log tem vários sensores, e só foram lidas as linhas do número %1.</translation>
    </message>
    <message>
        <source>Its newest row is first, so it was read from the end.</source>
        <translation>A linha mais recente vem primeiro, por isso foi lido a partir do fim.</translation>
    </message>
    <message>
        <source>The speed is dead, though the loads are those of a flight.</source>
        <translation>A velocidade não responde, embora as cargas sejam as de um voo.</translation>
    </message>
    <message>
        <source>The loads are those of a flight, but the speed says that the aircraft is on the ground.</source>
        <translation>As cargas são as de um voo, mas a velocidade indica que a aeronave está no solo.</translation>
    </message>
    <message>
        <source>The speed is wrong: count all of the log</source>
        <translation>A velocidade está errada: contar todo o log</translation>
    </message>
    <message>
        <source>Single samples stand far off their neighbours: %1, the furthest at %2 g.</source>
        <translation>Há amostras isoladas muito longe das vizinhas: %1, a mais distante em %2 g.</translation>
    </message>
    <message>
        <source>%1 They were kept.</source>
        <translation>%1 Foram mantidas.</translation>
    </message>
    <message>
        <source>%1 They look like faults of the recorder.</source>
        <translation>%1 Parecem falhas do gravador.</translation>
    </message>
    <message>
        <source>%1 They were dropped.</source>
        <translation>%1 Foram descartadas.</translation>
    </message>
    <message>
        <source>The channel is stuck at one value for %1 s.</source>
        <translation>O canal fica preso em um valor por %1 s.</translation>
    </message>
    <message>
        <source>It was on the ground</source>
        <translation>Estava no solo</translation>
    </message>
    <message>
        <source>The folder has no tables in it.</source>
        <translation>A pasta não contém tabelas.</translation>
    </message>
    <message>
        <source>The time “%1” may be hours and minutes, or minutes and seconds.</source>
        <translation>O tempo “%1” pode ser horas e minutos, ou minutos e segundos.</translation>
    </message>
    <message>
        <source>The time steps by %1, and its heading names no unit.</source>
        <translation>O tempo avança em passos de %1, e o cabeçalho não indica unidade.</translation>
    </message>
    <message>
        <source>“%1” reaches %2, and its heading names no unit that is known.</source>
        <translation>“%1” chega a %2, e o cabeçalho não indica uma unidade conhecida.</translation>
    </message>
    <message>
        <source>The airspeed is dead, so the flights were found by the ground speed.</source>
        <translation>A velocidade do ar não responde, por isso os voos foram achados pela velocidade no solo.</translation>
    </message>
    <message>
        <source>The column “%1” does not name a unit that fits.</source>
        <translation>A coluna “%1” não indica uma unidade adequada.</translation>
    </message>
    <message>
        <source>“%1” is from tip to tip, which needs a centre crack in the study.</source>
        <translation>“%1” é de ponta a ponta, o que exige uma trinca central no estudo.</translation>
    </message>
    <message>
        <source>The table&apos;s own ΔK is %1 % of what the study&apos;s geometry and loading give at its crack lengths. Correct the study, or say which to fit.</source>
        <translation>O ΔK da tabela é %1 % do que a geometria e o carregamento do estudo dão nos seus comprimentos de trinca. Corrija o estudo, ou indique o que ajustar.</translation>
    </message>
    <message>
        <source>The table&apos;s own ΔK and rates</source>
        <translation>O ΔK e as taxas da tabela</translation>
    </message>
    <message>
        <source>The lengths, with the study&apos;s ΔK</source>
        <translation>Os comprimentos, com o ΔK do estudo</translation>
    </message>
    <message>
        <source>Crack length</source>
        <translation>Comprimento da trinca</translation>
    </message>
    <message>
        <source>Length from tip to tip, halved</source>
        <translation>Comprimento de ponta a ponta, pela metade</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>Corpo de prova</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: its year may be first or last.</source>
        <translation>A data “%1” é ambígua: o ano pode estar no início ou no fim.</translation>
    </message>
    <message>
        <source>This must be text.</source>
        <translation>Deve ser texto.</translation>
    </message>
    <message>
        <source>A layout has a “name”, a “kind” (logbook or recorder) and a list of “headings”. It may also have “columns”, “units” and a “convention”, and nothing else.</source>
        <translation>Um formato tem “name”, “kind” (logbook ou recorder) e uma lista “headings”. Também pode ter “columns”, “units” e “convention”, e nada mais.</translation>
    </message>
    <message>
        <source>%1: none</source>
        <translation>%1: nenhuma</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Coluna %1</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Ponto decimal</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Vírgula decimal</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Ano primeiro</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is a formula with no stored value. Open the workbook in a spreadsheet and save it again.</source>
        <translation>“%1” na coluna “%2” é uma fórmula sem valor gravado. Abra a pasta de trabalho em um programa de planilhas e salve-a de novo.</translation>
    </message>
    <message>
        <source>a check stress of %1</source>
        <translation>uma tensão de verificação de %1</translation>
    </message>
    <message>
        <source>a yield strength of %1</source>
        <translation>um limite de escoamento de %1</translation>
    </message>
    <message>
        <source>a detectable size of %1</source>
        <translation>um tamanho detectável de %1</translation>
    </message>
    <message>
        <source>The %1 has %2, which is hard to believe. Check its unit.</source>
        <translation>O local “%1” tem %2, o que é difícil de acreditar. Confira a unidade.</translation>
    </message>
    <message>
        <source>An over-g of %1 g is recorded.</source>
        <translation>É registrado um excesso de g de %1 g.</translation>
    </message>
    <message>
        <source>The row has an over-g, but names no aircraft. Fill that in.</source>
        <translation>A linha tem um excesso de g, mas não indica a aeronave. Preencha-a.</translation>
    </message>
    <message>
        <source>“%1” is longer than the meter ran, so it may be the time that was booked.</source>
        <translation>“%1” dura mais do que o horímetro correu, então pode ser o tempo reservado.</translation>
    </message>
    <message>
        <source>Use the meter</source>
        <translation>Usar o horímetro</translation>
    </message>
    <message>
        <source>Its times are %1 h apart. They may be on a 12-hour clock.</source>
        <translation>Os seus horários distam %1 h. Podem estar em um relógio de 12 horas.</translation>
    </message>
    <message>
        <source>With no column of landings, each sortie has those of its mission type.</source>
        <translation>Sem coluna de pousos, cada voo tem os do seu tipo de missão.</translation>
    </message>
    <message>
        <source>Another table starts here, with other columns or another aircraft. Import each on its own.</source>
        <translation>Aqui começa outra tabela, com outras colunas ou outra aeronave. Importe cada uma separadamente.</translation>
    </message>
    <message>
        <source>tenths of an hour</source>
        <translation>décimos de hora</translation>
    </message>
    <message>
        <source>It is marked “%1”, so it may not have been flown.</source>
        <translation>Está marcada como “%1”, então pode não ter sido voada.</translation>
    </message>
    <message>
        <source>“%1” has whole hours, and the next column may hold the rest of each.</source>
        <translation>“%1” tem horas inteiras, e a coluna seguinte pode conter o resto de cada uma.</translation>
    </message>
    <message>
        <source>The sensor has gravity taken out, so its largest reading was taken for a pull.</source>
        <translation>O sensor não inclui a gravidade, por isso a sua maior leitura foi tomada como uma cabrada.</translation>
    </message>
    <message>
        <source>The length is the mean of that and “%1”.</source>
        <translation>O comprimento é a média dessa e de “%1”.</translation>
    </message>
    <message>
        <source>The new type has none of the old locations, so their inspections cannot count for it. Remove those from the record first.</source>
        <translation>O novo tipo não tem nenhum dos locais anteriores, portanto as inspeções deles não podem contar para ele. Remova-as antes do registro.</translation>
    </message>
    <message>
        <source>A work card is for one aircraft, so name its tail.</source>
        <translation>Uma ficha de serviço é de uma só aeronave; informe a matrícula.</translation>
    </message>
    <message>
        <source>There is no task “%1” there. Its own tasks are: %2.</source>
        <translation>Não há tarefa “%1” ali. Suas próprias tarefas são: %2.</translation>
    </message>
    <message>
        <source>That aircraft has no hangar time with these dates.</source>
        <translation>Essa aeronave não tem período no hangar com estas datas.</translation>
    </message>
    <message>
        <source>The interval in hours</source>
        <translation>O intervalo em horas</translation>
    </message>
    <message>
        <source>The interval in landings</source>
        <translation>O intervalo em pousos</translation>
    </message>
    <message>
        <source>The interval in months</source>
        <translation>O intervalo em meses</translation>
    </message>
    <message>
        <source>The hours when it is first due</source>
        <translation>As horas do primeiro vencimento</translation>
    </message>
    <message>
        <source>The tolerance in hours</source>
        <translation>A tolerância em horas</translation>
    </message>
    <message>
        <source>The tolerance in landings</source>
        <translation>A tolerância em pousos</translation>
    </message>
    <message>
        <source>The tolerance in days</source>
        <translation>A tolerância em dias</translation>
    </message>
    <message>
        <source>Only a planned sortie can be moved, and only to today or a later day.</source>
        <translation>Só é possível mover um voo planejado, e só para hoje ou um dia posterior.</translation>
    </message>
    <message>
        <source>Save task</source>
        <translation>Salvar tarefa</translation>
    </message>
    <message>
        <source>Remove task</source>
        <translation>Remover tarefa</translation>
    </message>
    <message>
        <source>Book hangar time</source>
        <translation>Reservar hangar</translation>
    </message>
    <message>
        <source>Remove hangar time</source>
        <translation>Remover período no hangar</translation>
    </message>
    <message>
        <source>Move sortie</source>
        <translation>Mover voo</translation>
    </message>
    <message>
        <source>Name the operator</source>
        <translation>Informar o operador</translation>
    </message>
    <message>
        <source>The tasks, hangar times or names are not what the audit trail says.</source>
        <translation>As tarefas, os períodos no hangar ou os nomes não são o que diz a trilha de auditoria.</translation>
    </message>
    <message>
        <source>There is already a task “%1” there.</source>
        <translation>Já existe uma tarefa “%1” ali.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>A picture must be a PNG or a JPEG, written in base 64.</source>
        <translation>Uma imagem deve ser PNG ou JPEG, escrita em base 64.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day. Write one like 09:30.</source>
        <translation>“%1” não é um horário. Escreva como 09:30.</translation>
    </message>
    <message>
        <source>This aircraft has no task “%1”. Its tasks are: %2.</source>
        <translation>Esta aeronave não tem a tarefa “%1”. Suas tarefas são: %2.</translation>
    </message>
    <message>
        <source>“%1” runs by the calendar, so give the date on which it was done.</source>
        <translation>“%1” vence por calendário; informe a data em que foi cumprida.</translation>
    </message>
    <message>
        <source>%1: this must be from %2 to %3.</source>
        <translation>%1: deve estar entre %2 e %3.</translation>
    </message>
    <message>
        <source>A task needs a name of one short line.</source>
        <translation>Uma tarefa precisa de um nome de uma linha curta.</translation>
    </message>
    <message>
        <source>Only an interval in months can run to the end of a month.</source>
        <translation>Só um intervalo em meses pode contar até o fim do mês.</translation>
    </message>
    <message>
        <source>A tolerance needs a limit of its own kind: hours, landings or a date.</source>
        <translation>Uma tolerância precisa de um limite do mesmo tipo: horas, pousos ou uma data.</translation>
    </message>
    <message>
        <source>Hangar time needs a first day, and a last day that is not before it nor over ten years after.</source>
        <translation>Um período no hangar precisa de um primeiro dia, e de um último que não seja anterior nem mais de dez anos depois.</translation>
    </message>
    <message>
        <source>This is already on record. Give the reason for correcting it.</source>
        <translation>Isto já está registrado. Informe o motivo da correção.</translation>
    </message>
    <message>
        <source>This is not a picture that can be read.</source>
        <translation>Esta não é uma imagem que possa ser lida.</translation>
    </message>
    <message>
        <source>Nothing falls due on this aircraft.</source>
        <translation>Nada vence nesta aeronave.</translation>
    </message>
    <message>
        <source>This aircraft has no tasks yet. Add them on the Fleet screen.</source>
        <translation>Esta aeronave ainda não tem tarefas. Adicione-as na tela Frota.</translation>
    </message>
    <message>
        <source>Another program has this file open. Close it there, and try again. Nothing was changed.</source>
        <translation>Outro programa está com este arquivo aberto. Feche-o lá e tente de novo. Nada foi alterado.</translation>
    </message>
    <message>
        <source>The row has an over-g, but there is no aircraft “%1” in this fleet. If that is a slip, correct it.</source>
        <translation>A linha tem um excesso de g, mas não há aeronave “%1” nesta frota. Se for um engano, corrija-o.</translation>
    </message>
    <message>
        <source>Skip it: the aircraft is not ours</source>
        <translation>Ignorar: a aeronave não é nossa</translation>
    </message>
    <message>
        <source>This fleet has moved to %1. What is left here is out of date.</source>
        <translation>Esta frota foi transferida para %1. O que resta aqui está desatualizado.</translation>
    </message>
    <message>
        <source>A backup is a file, and cannot be on a server.</source>
        <translation>Um backup é um arquivo, e não pode estar em um servidor.</translation>
    </message>
    <message>
        <source>The record fails its check, so it was not moved. %1</source>
        <translation>O registro não passa na verificação, por isso não foi transferido. %1</translation>
    </message>
    <message>
        <source>The fleet&apos;s record is damaged (%1). It was left as it is; restore a backup.</source>
        <translation>O registro da frota está danificado (%1). Foi deixado como estava; restaure um backup.</translation>
    </message>
    <message>
        <source>The fleet was saved by a newer Sparwatch (format %1; this one reads up to %2). It was left as it is.</source>
        <translation>A frota foi salva por um Sparwatch mais novo (formato %1; este lê até o %2). Foi deixada como estava.</translation>
    </message>
    <message>
        <source>The connection was lost as the change was being saved, and it is not yet known whether it was stored. Do not enter it again before the server is back. It was stored if the check of the record finds the hash %1.</source>
        <translation>A conexão caiu enquanto a alteração era salva, e ainda não se sabe se ela foi gravada. Não a lance de novo antes de o servidor voltar. Ela foi gravada se a verificação do registro encontrar o hash %1.</translation>
    </message>
    <message>
        <source>The connection was lost as the change was being saved, but it was stored.</source>
        <translation>A conexão caiu enquanto a alteração era salva, mas ela foi gravada.</translation>
    </message>
    <message>
        <source>The connection was lost as the change was being saved, and it was not stored. Enter it again.</source>
        <translation>A conexão caiu enquanto a alteração era salva, e ela não foi gravada. Lance-a de novo.</translation>
    </message>
    <message>
        <source>Write a server&apos;s address as postgresql://login@host:port/database.</source>
        <translation>Escreva o endereço de um servidor como postgresql://usuario@servidor:porta/banco.</translation>
    </message>
    <message>
        <source>The server asks for a password. Type it at a terminal, or put it in PGPASSWORD or in libpq&apos;s password file.</source>
        <translation>O servidor pede uma senha. Digite-a em um terminal, ou coloque-a em PGPASSWORD ou no arquivo de senhas da libpq.</translation>
    </message>
    <message>
        <source>The connection to the server was lost.</source>
        <translation>A conexão com o servidor caiu.</translation>
    </message>
    <message>
        <source>A server cannot hold text that has a null character in it.</source>
        <translation>Um servidor não pode guardar texto que contenha um caractere nulo.</translation>
    </message>
    <message>
        <source>%1 Nothing was changed.</source>
        <translation>%1 Nada foi alterado.</translation>
    </message>
    <message>
        <source>%1 The change before that was stored.</source>
        <translation>%1 A alteração anterior foi gravada.</translation>
    </message>
    <message>
        <source>The login “%1” has no role in this fleet.</source>
        <translation>O usuário “%1” não tem nenhum papel nesta frota.</translation>
    </message>
    <message>
        <source>The login “%1” may only read this fleet. Nothing was changed.</source>
        <translation>O usuário “%1” só pode ler esta frota. Nada foi alterado.</translation>
    </message>
    <message>
        <source>Someone else is still changing the fleet; try again.</source>
        <translation>Outra pessoa ainda está alterando a frota; tente de novo.</translation>
    </message>
    <message>
        <source>The server refused (%1).</source>
        <translation>O servidor recusou (%1).</translation>
    </message>
    <message>
        <source>A new fleet needs an empty database, and this one is not. It was left as it is.</source>
        <translation>Uma frota nova precisa de um banco de dados vazio, e este não está. Foi deixado como estava.</translation>
    </message>
    <message>
        <source>The database must be made with the encoding UTF8.</source>
        <translation>O banco de dados deve ser criado com a codificação UTF8.</translation>
    </message>
    <message>
        <source>Only the database&apos;s owner can make a fleet in it.</source>
        <translation>Só o dono do banco de dados pode criar uma frota nele.</translation>
    </message>
    <message>
        <source>This database holds no Sparwatch fleet.</source>
        <translation>Este banco de dados não contém nenhuma frota do Sparwatch.</translation>
    </message>
    <message>
        <source>A fleet on a server is never replaced. Open the backup, and move it to a new, empty database.</source>
        <translation>Uma frota em um servidor nunca é substituída. Abra o backup e transfira-o para um banco de dados novo e vazio.</translation>
    </message>
    <message>
        <source>Only an engineer may move the fleet.</source>
        <translation>Só um engenheiro pode transferir a frota.</translation>
    </message>
    <message>
        <source>Sparwatch could not log in to the server (%1).</source>
        <translation>O Sparwatch não conseguiu entrar no servidor (%1).</translation>
    </message>
    <message>
        <source>Only this login can use the fleet so far, since it may not make roles. The server&apos;s administrator makes them by running “%1” in this database, and grants one to each login.</source>
        <translation>Por enquanto só este usuário pode usar a frota, pois ele não pode criar papéis. O administrador do servidor os cria executando “%1” neste banco de dados, e concede um a cada usuário.</translation>
    </message>
    <message>
        <source>To reverse someone else&apos;s step, add --anyones. %1</source>
        <translation>Para reverter um passo de outra pessoa, acrescente --anyones. %1</translation>
    </message>
    <message>
        <source>Those hours are not today&apos;s, so give the date, or the other aircraft&apos;s hours too.</source>
        <translation>Essas horas não são as de hoje; informe a data, ou também as horas da outra aeronave.</translation>
    </message>
    <message>
        <source>“%1” is not the number of an entry. Give numbers, or the one word “none”.</source>
        <translation>“%1” não é o número de um lançamento. Informe números, ou apenas a palavra “none”.</translation>
    </message>
    <message>
        <source>%1 is in the future. A status can be had for today or an earlier day.</source>
        <translation>%1 está no futuro. É possível consultar a situação de hoje ou de um dia anterior.</translation>
    </message>
    <message>
        <source>Upgrade to a new format</source>
        <translation>Atualizar para um novo formato</translation>
    </message>
    <message>
        <source>The record has changed since you were shown it, perhaps in another window. Nothing was changed now; look at it again, and then start again.</source>
        <translation>O histórico mudou desde que lhe foi mostrado, talvez em outra janela. Nada foi alterado agora; veja-o de novo e recomece.</translation>
    </message>
    <message>
        <source>The entries of %1 are not stored in the order of their dates, times and hours.</source>
        <translation>Os lançamentos de %1 não estão guardados na ordem de suas datas, horários e horas de voo.</translation>
    </message>
    <message>
        <source>The kinds, days or states beside the entries of %1 are not what the entries say.</source>
        <translation>Os tipos, dias ou estados ao lado dos lançamentos de %1 não são o que os lançamentos dizem.</translation>
    </message>
    <message>
        <source>A repair with no crack to mend now earns only what its inspection earns.</source>
        <translation>Um reparo sem trinca a reparar agora só dá o crédito da sua inspeção.</translation>
    </message>
    <message>
        <source>Hours that a sign-off states ahead of the record now count as flown.</source>
        <translation>As horas que um cumprimento declara à frente do histórico agora contam como voadas.</translation>
    </message>
    <message>
        <source>Work now counts only for what it is known to have come after.</source>
        <translation>Um trabalho agora só vale para aquilo que se sabe ter vindo antes dele.</translation>
    </message>
    <message>
        <source>A time needs a date, and must lie within that day.</source>
        <translation>Um horário precisa de uma data, e deve estar dentro desse dia.</translation>
    </message>
    <message>
        <source>Airframe hours can be given only for what has happened.</source>
        <translation>As horas da célula só podem ser informadas para o que já aconteceu.</translation>
    </message>
    <message>
        <source>The airframe hours must be from %1 to %2.</source>
        <translation>As horas da célula devem estar entre %1 e %2.</translation>
    </message>
    <message>
        <source>A plan cannot answer anything yet.</source>
        <translation>Um plano ainda não pode responder a nada.</translation>
    </message>
    <message>
        <source>Joining</source>
        <translation>Incorporação</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Inspeção</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparo</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Substituição</translation>
    </message>
    <message>
        <source>Used part</source>
        <translation>Peça usada</translation>
    </message>
    <message>
        <source>Part swap</source>
        <translation>Troca de peças</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberação</translation>
    </message>
    <message>
        <source>Lifting</source>
        <translation>Fim de interdição</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>Cumprimento</translation>
    </message>
    <message>
        <source>Sortie</source>
        <translation>Voo</translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation>Desativação</translation>
    </message>
    <message>
        <source>This cannot answer entry %1 (%2), which is of another kind or at another location.</source>
        <translation>Isto não pode responder ao lançamento %1 (%2), que é de outro tipo ou de outro local.</translation>
    </message>
    <message>
        <source>This cannot answer entry %1 (%2), which happened later.</source>
        <translation>Isto não pode responder ao lançamento %1 (%2), que aconteceu depois.</translation>
    </message>
    <message>
        <source>The grounding of entry %1 has been lifted already.</source>
        <translation>A interdição do lançamento %1 já foi encerrada.</translation>
    </message>
    <message>
        <source>There is no entry %1 in this aircraft&apos;s record.</source>
        <translation>Não há lançamento %1 no histórico desta aeronave.</translation>
    </message>
    <message>
        <source>What has happened takes its place by itself. To move it, correct its date, time or hours.</source>
        <translation>O que já aconteceu toma o seu lugar sozinho. Para movê-lo, corrija a data, o horário ou as horas.</translation>
    </message>
    <message>
        <source>The hours flown before joining are on record already. Correct that entry.</source>
        <translation>As horas voadas antes da incorporação já estão registradas. Corrija esse lançamento.</translation>
    </message>
    <message>
        <source>This fleet is in an earlier format, and only the database&apos;s owner can upgrade it. Ask them to open it once with this Sparwatch.</source>
        <translation>Esta frota está em um formato anterior, e só o dono do banco de dados pode atualizá-la. Peça-lhe que a abra uma vez com este Sparwatch.</translation>
    </message>
    <message>
        <source>Nothing that this could answer is open by that date.</source>
        <translation>Até essa data não há nada em aberto a que isto possa responder.</translation>
    </message>
    <message>
        <source>Tick what this answers.</source>
        <translation>Marque a que isto responde.</translation>
    </message>
    <message>
        <source>A crack size is typed for a location whose result is not “Crack found”. Record the finding first, and a repair after it, or clear the size.</source>
        <translation>Há um tamanho de trinca em um local cujo resultado não é “Trinca encontrada”. Registre primeiro o achado e depois o reparo, ou apague o tamanho.</translation>
    </message>
    <message>
        <source>Give the date on which it happened.</source>
        <translation>Informe a data em que aconteceu.</translation>
    </message>
    <message>
        <source>Give the day on which it had those hours.</source>
        <translation>Informe o dia em que tinha essas horas.</translation>
    </message>
    <message>
        <source>Give the meter&apos;s reading, or say that nothing has been flown.</source>
        <translation>Informe a leitura do horímetro, ou que nada foi voado.</translation>
    </message>
    <message>
        <source>Record the hours</source>
        <translation>Registrar as horas</translation>
    </message>
    <message>
        <source>Choose a meter</source>
        <translation>Escolher um horímetro</translation>
    </message>
    <message>
        <source>Hours that a meter ran between two sorties now count as flown.</source>
        <translation>As horas que um horímetro correu entre dois voos agora contam como voadas.</translation>
    </message>
    <message>
        <source>Hours that are too old to go by must now be checked.</source>
        <translation>As horas antigas demais para se confiar nelas agora precisam ser conferidas.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>It corrects the meter readings of its sortie.</source>
        <translation>Corrige as leituras do horímetro de seu voo.</translation>
    </message>
    <message>
        <source>By its meter it is a sortie on record, and corrects that from %1 to %2.</source>
        <translation>Pelo horímetro é um voo do histórico, e o corrige de %1 para %2.</translation>
    </message>
    <message>
        <source>Another row has told of a part of its stretch of the meter, so it counts for %1 h.</source>
        <translation>Outra linha já informou parte de seu trecho do horímetro, então conta por %1 h.</translation>
    </message>
    <message>
        <source>It has fewer hours or landings than its sortie, which keeps the higher.</source>
        <translation>Tem menos horas ou pousos que seu voo, que mantém o maior.</translation>
    </message>
    <message>
        <source>Its meter does not follow on from the readings before it. If the meter was replaced, record that; otherwise correct the row.</source>
        <translation>Seu horímetro não dá sequência às leituras anteriores. Se foi trocado, registre isso; senão, corrija a linha.</translation>
    </message>
    <message>
        <source>The meter ran %1 h before this sortie that no row accounts for. They count as unlogged flying.</source>
        <translation>Antes deste voo o horímetro correu %1 h que nenhuma linha explica. Elas contam como voo não lançado.</translation>
    </message>
    <message>
        <source>Separate sorties</source>
        <translation>Voos distintos</translation>
    </message>
    <message>
        <source>The same sorties</source>
        <translation>Os mesmos voos</translation>
    </message>
    <message>
        <source>Keep them on record</source>
        <translation>Mantê-los no histórico</translation>
    </message>
    <message>
        <source>Remove them</source>
        <translation>Removê-los</translation>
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
E mais %2 como estas.</translation>
    </message>
    <message>
        <source>The sheet has both a tach and a Hobbs. Which gives the airframe hours of %1? The answer is kept for each aircraft in it that has no meter chosen yet.</source>
        <translation>A planilha tem tacômetro e Hobbs. Qual dá as horas da célula de %1? A resposta é guardada para cada avião dela que ainda não tenha horímetro escolhido.</translation>
    </message>
    <message>
        <source>A sortie on record has the same date and length, and differs only in other cells, such as the crew.</source>
        <translation>Um voo do histórico tem a mesma data e duração, e só difere em outras células, como a tripulação.</translation>
    </message>
    <message>
        <source>A sortie on record differs from it only in other cells, such as the crew. Both count.</source>
        <translation>Um voo do histórico só difere dela em outras células, como a tripulação. Os dois contam.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Linha %1: %2</translation>
    </message>
    <message>
        <source>The sortie of %1 on %2, of %3 h, is no longer in this sheet.</source>
        <translation>O voo de %1 em %2, de %3 h, não está mais nesta planilha.</translation>
    </message>
    <message>
        <source>The log says that it is of %1, and not of %2. Check the aircraft.</source>
        <translation>O registro diz que é de %1, e não de %2. Confira o avião.</translation>
    </message>
    <message>
        <source>These lines have no date, and take the one above: %1.</source>
        <translation>Estas linhas não têm data e adotam a de cima: %1.</translation>
    </message>
    <message>
        <source>These lines name no aircraft, and take the one above: %1.</source>
        <translation>Estas linhas não indicam um avião e adotam o de cima: %1.</translation>
    </message>
    <message>
        <source>The dates do not show their order, so that of the last such sheet was taken: %1.</source>
        <translation>As datas não mostram sua ordem, então foi adotada a da última planilha igual: %1.</translation>
    </message>
    <message>
        <source>These lines are ground runs, and add no flight: %1.</source>
        <translation>Estas linhas são giros em solo e não somam um voo: %1.</translation>
    </message>
    <message>
        <source>A quotation mark joins this line to the next. If it is a ditto mark, write “ditto” in its place.</source>
        <translation>Umas aspas unem esta linha à seguinte. Se significam «o mesmo», escreva “ditto” em seu lugar.</translation>
    </message>
    <message>
        <source>Tug</source>
        <translation>Rebocador</translation>
    </message>
    <message>
        <source>Tug&apos;s hours</source>
        <translation>Horas do rebocador</translation>
    </message>
    <message>
        <source>On these lines “%1” and “%2” differ, and the longer was taken: %3.</source>
        <translation>Nestas linhas “%1” e “%2” diferem, e foi adotado o maior: %3.</translation>
    </message>
    <message>
        <source>These lines have no “%1”, and start from the aircraft&apos;s reading above: %2.</source>
        <translation>Estas linhas não têm “%1” e partem da leitura anterior do avião: %2.</translation>
    </message>
    <message>
        <source>Its times are %1 h apart, but 00:00 may stand for a blank.</source>
        <translation>Seus horários distam %1 h, mas 00:00 pode ser uma célula vazia.</translation>
    </message>
    <message>
        <source>It has only the engine&apos;s time, and may have flown for longer.</source>
        <translation>Só tem o tempo do motor, e pode ter voado mais.</translation>
    </message>
    <message>
        <source>Use the engine&apos;s time</source>
        <translation>Usar o tempo do motor</translation>
    </message>
    <message>
        <source>“%1” is longer than the engine ran, so the aircraft may fly on with its engine off.</source>
        <translation>“%1” dura mais do que o motor funcionou, então o avião pode seguir voando com o motor parado.</translation>
    </message>
    <message>
        <source>From “%1” to “%2”</source>
        <translation>De “%1” a “%2”</translation>
    </message>
    <message>
        <source>It stands where other days have their total, but its %1 h are not the day&apos;s sum.</source>
        <translation>Está onde outros dias têm seu total, mas suas %1 h não são a soma do dia.</translation>
    </message>
    <message>
        <source>It is marked “%1”, but the rows beside it do not add up to its %2 h.</source>
        <translation>Está marcada “%1”, mas as linhas vizinhas não somam suas %2 h.</translation>
    </message>
    <message>
        <source>Its %1 h are the sum of the rows above, so it may be their total.</source>
        <translation>Suas %1 h são a soma das linhas acima, então pode ser o total delas.</translation>
    </message>
    <message>
        <source>Skip them: they are totals</source>
        <translation>Ignorá-las: são totais</translation>
    </message>
    <message>
        <source>Import them as sorties</source>
        <translation>Importá-las como voos</translation>
    </message>
    <message>
        <source>It is a total of other rows, and no sortie.</source>
        <translation>É um total de outras linhas, e não um voo.</translation>
    </message>
    <message>
        <source>%1 The answer holds for these lines: %2.</source>
        <translation>%1 A resposta vale para estas linhas: %2.</translation>
    </message>
    <message>
        <source>It has no time for the tug.</source>
        <translation>Não tem tempo para o rebocador.</translation>
    </message>
    <message>
        <source>A tow of %1 minutes is hard to believe.</source>
        <translation>Um reboque de %1 minutos é difícil de acreditar.</translation>
    </message>
    <message>
        <source>The tug&apos;s hours are worked out from “%1”.</source>
        <translation>As horas do rebocador são calculadas a partir de “%1”.</translation>
    </message>
    <message>
        <source>The tugs of “%1” get no hours, since no column is known to hold their time.</source>
        <translation>Os rebocadores de “%1” não recebem horas, pois não se reconhece uma coluna com seu tempo.</translation>
    </message>
    <message>
        <source>The log holds only the direction of gravity. The hours count, with the assumed loads.</source>
        <translation>O registro só contém a direção da gravidade. As horas contam, com as cargas supostas.</translation>
    </message>
    <message>
        <source>Add 1,024 weeks</source>
        <translation>Somar 1024 semanas</translation>
    </message>
    <message>
        <source>Keep the date</source>
        <translation>Manter a data</translation>
    </message>
    <message>
        <source>The log is dated %1. An old GPS receiver is 1,024 weeks early, so the flight may be of %2.</source>
        <translation>O registro tem data de %1. Um receptor GPS antigo atrasa 1024 semanas, então o voo pode ser de %2.</translation>
    </message>
    <message>
        <source>The magnitude of “%1” is always 1 g, so this is the direction of gravity and no load. Import the phone&apos;s total acceleration instead.</source>
        <translation>A magnitude de “%1” é sempre 1 g, então é a direção da gravidade e não uma carga. Importe em seu lugar a aceleração total do telefone.</translation>
    </message>
    <message>
        <source>The last cells of each row have no heading: %1.</source>
        <translation>As últimas células de cada linha não têm cabeçalho: %1.</translation>
    </message>
    <message>
        <source>The rows have more cells than headings, and nothing shows that “%1” stands over its own column.</source>
        <translation>As linhas têm mais células que cabeçalhos, e nada mostra que “%1” esteja sobre sua própria coluna.</translation>
    </message>
    <message>
        <source>Read it all the same, with no credit</source>
        <translation>Ler mesmo assim, sem crédito</translation>
    </message>
    <message>
        <source>The rows of numbers above line %1 start with a word, and were taken for a legend.</source>
        <translation>As linhas de números acima da linha %1 começam com uma palavra, e foram tomadas por uma legenda.</translation>
    </message>
    <message>
        <source>The load factor never rises above 1 g, as that of any flight does.</source>
        <translation>O fator de carga nunca passa de 1 g, como passa o de qualquer voo.</translation>
    </message>
    <message>
        <source>This IGC file holds no vertical acceleration (ACZ), so it says nothing of the loads. Enter its flight from the logbook.</source>
        <translation>Este arquivo IGC não tem aceleração vertical (ACZ), então nada diz das cargas. Lance seu voo pelo diário de bordo.</translation>
    </message>
    <message>
        <source>In level flight “ACZ” reads about %1, which is not 1 g in tenths, hundredths or thousandths.</source>
        <translation>Em voo nivelado “ACZ” marca cerca de %1, que não é 1 g em décimos, centésimos nem milésimos.</translation>
    </message>
    <message>
        <source>“%1” is not a fix as an IGC file has them.</source>
        <translation>“%1” não é uma posição como as de um arquivo IGC.</translation>
    </message>
    <message>
        <source>Hours and minutes</source>
        <translation>Horas e minutos</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minutos e segundos</translation>
    </message>
    <message>
        <source>The cell that shows “%1” holds minutes and seconds, but may stand for hours and minutes.</source>
        <translation>A célula que mostra “%1” contém minutos e segundos, mas pode significar horas e minutos.</translation>
    </message>
    <message>
        <source>Only the sheet “%1” was read, and not these: %2.</source>
        <translation>Só foi lida a planilha “%1”, e não estas: %2.</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Planilha %1</translation>
    </message>
    <message>
        <source>Several sheets may hold the table, and one is read at a time.</source>
        <translation>Várias planilhas podem conter a tabela, e lê-se uma de cada vez.</translation>
    </message>
    <message>
        <source>This is not an .xlsx or .ods workbook, or it is damaged.</source>
        <translation>Isto não é uma pasta de trabalho .xlsx nem .ods, ou está danificada.</translation>
    </message>
    <message>
        <source>A meter&apos;s reading must be from 0 to %1.</source>
        <translation>A leitura de um horímetro deve estar entre 0 e %1.</translation>
    </message>
    <message>
        <source>Say which meter gives the airframe hours.</source>
        <translation>Informe qual horímetro dá as horas da célula.</translation>
    </message>
    <message>
        <source>A plan cannot have meter readings yet.</source>
        <translation>Um plano ainda não pode ter leituras do horímetro.</translation>
    </message>
    <message>
        <source>A meter cannot run back from %1 to %2.</source>
        <translation>Um horímetro não pode recuar de %1 para %2.</translation>
    </message>
    <message>
        <source>Give the last reading of the meter that was replaced.</source>
        <translation>Informe a última leitura do horímetro que foi trocado.</translation>
    </message>
    <message>
        <source>Meter reading</source>
        <translation>Leitura do horímetro</translation>
    </message>
    <message>
        <source>Tach</source>
        <translation>Tacômetro</translation>
    </message>
    <message>
        <source>Hobbs</source>
        <translation>Hobbs</translation>
    </message>
    <message>
        <source>Air-time meter</source>
        <translation>Horímetro de voo</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Horímetro</translation>
    </message>
    <message>
        <source>From %1 to %2 cycles the growth is lost in the scatter of the readings. Check those lengths, or leave them out.</source>
        <translation>De %1 a %2 ciclos o crescimento se perde na dispersão das leituras. Confira esses comprimentos, ou omita-os.</translation>
    </message>
    <message>
        <source>Give the meter&apos;s reading.</source>
        <translation>Informe a leitura do horímetro.</translation>
    </message>
    <message>
        <source>Give a meter&apos;s readings both before and after, or neither.</source>
        <translation>Informe as leituras de um horímetro antes e depois, ou nenhuma.</translation>
    </message>
    <message>
        <source>The meter starts %1 h ahead of the airframe. If sheets are missing, enter its reading on the day of joining.</source>
        <translation>O horímetro começa %1 h à frente da célula. Se faltarem planilhas, lance sua leitura do dia da incorporação.</translation>
    </message>
    <message>
        <source>No meter is chosen for %1, so the one with more hours counts: %2.</source>
        <translation>Não foi escolhido horímetro para %1, então conta o de mais horas: %2.</translation>
    </message>
    <message>
        <source>The fleet has no component “%1”.</source>
        <translation>A frota não tem o componente “%1”.</translation>
    </message>
    <message>
        <source>Say which aircraft it is fitted to.</source>
        <translation>Informe em qual aeronave é instalado.</translation>
    </message>
    <message>
        <source>A result is for a task that is tied to a location, and needs --method with either --clean or --found.</source>
        <translation>Um resultado é para uma tarefa ligada a um local, e precisa de --method com --clean ou --found.</translation>
    </message>
    <message>
        <source>A web page shows the whole fleet as it stands now, so it cannot take %1. Write a PDF for that.</source>
        <translation>Uma página web mostra toda a frota como está agora, por isso não aceita %1. Para isso, grave um PDF.</translation>
    </message>
    <message>
        <source>A task belongs to one tail, type, component or kind of component. Give either --tail or --type, or --component or --component-kind.</source>
        <translation>Uma tarefa pertence a uma aeronave, um tipo, um componente ou uma classe de componente. Informe --tail ou --type, ou então --component ou --component-kind.</translation>
    </message>
    <message>
        <source>Write “%1” as TYPE=FACTOR.</source>
        <translation>Escreva “%1” como TIPO=FATOR.</translation>
    </message>
    <message>
        <source>The interval in days</source>
        <translation>O intervalo em dias</translation>
    </message>
    <message>
        <source>The landings when it is first due</source>
        <translation>Os pousos em que vence pela primeira vez</translation>
    </message>
    <message>
        <source>%1 is on no aircraft on that date.</source>
        <translation>%1 não está em nenhuma aeronave nessa data.</translation>
    </message>
    <message>
        <source>The fleet already has a component “%1”.</source>
        <translation>A frota já tem um componente “%1”.</translation>
    </message>
    <message>
        <source>%1 is on %2 already, since %3. Record its removal first.</source>
        <translation>%1 já está em %2, desde %3. Registre primeiro a sua remoção.</translation>
    </message>
    <message>
        <source>%1 is in the record of %2, so it cannot be deleted.</source>
        <translation>%1 consta do histórico de %2, então não pode ser apagado.</translation>
    </message>
    <message>
        <source>The hours of component %1 rest on this aircraft&apos;s record. Retire the aircraft instead.</source>
        <translation>As horas do componente %1 dependem do histórico desta aeronave. Dê baixa na aeronave em vez de removê-la.</translation>
    </message>
    <message>
        <source>A type&apos;s name needs a letter or a digit.</source>
        <translation>O nome de um tipo precisa de uma letra ou um dígito.</translation>
    </message>
    <message>
        <source>No aircraft type of this fleet has the mission type “%1”.</source>
        <translation>Nenhum tipo de aeronave desta frota tem o tipo de missão “%1”.</translation>
    </message>
    <message>
        <source>Another task is called “%1” already.</source>
        <translation>Já existe outra tarefa chamada “%1”.</translation>
    </message>
    <message>
        <source>More than one component has the task “%1”. Say which: %2.</source>
        <translation>Mais de um componente tem a tarefa “%1”. Informe qual: %2.</translation>
    </message>
    <message>
        <source>A component&apos;s task goes with the component, so it cannot be set aside for one aircraft.</source>
        <translation>A tarefa de um componente acompanha o componente, então não pode ser dispensada para uma aeronave.</translation>
    </message>
    <message>
        <source>Say why it does not apply.</source>
        <translation>Informe por que não se aplica.</translation>
    </message>
    <message>
        <source>The column “%1” names none of the fleet&apos;s aircraft types, so it keeps no sortie to a type.</source>
        <translation>A coluna “%1” não cita nenhum tipo de aeronave da frota, por isso não limita nenhum voo a um tipo.</translation>
    </message>
    <message>
        <source>No aircraft is of the type “%1”. The fleet&apos;s types are: %2.</source>
        <translation>Nenhuma aeronave é do tipo “%1”. Os tipos da frota são: %2.</translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation>Tipo de aeronave</translation>
    </message>
    <message>
        <source>These columns were not understood, and were left out: %1.</source>
        <translation>Estas colunas não foram entendidas e foram ignoradas: %1.</translation>
    </message>
    <message>
        <source>%1 would come off %2 on %3, but it is not on that aircraft then. Correct or remove that entry first.</source>
        <translation>%1 sairia de %2 em %3, mas não está nessa aeronave nessa data. Corrija ou remova primeiro esse lançamento.</translation>
    </message>
    <message>
        <source>Import due list</source>
        <translation>Importar lista de vencimentos</translation>
    </message>
    <message>
        <source>Save component</source>
        <translation>Salvar componente</translation>
    </message>
    <message>
        <source>Fit or remove component</source>
        <translation>Instalar ou remover componente</translation>
    </message>
    <message>
        <source>Delete component</source>
        <translation>Apagar componente</translation>
    </message>
    <message>
        <source>Cancel a day</source>
        <translation>Cancelar um dia</translation>
    </message>
    <message>
        <source>Place sorties again</source>
        <translation>Realocar voos</translation>
    </message>
    <message>
        <source>Each limit of a task now has its own first due, and what was overflown comes off the next interval.</source>
        <translation>Cada limite de uma tarefa tem agora o seu próprio primeiro vencimento, e o que foi voado a mais é descontado do intervalo seguinte.</translation>
    </message>
    <message>
        <source>This type has no locations to inspect. Sign off a task instead.</source>
        <translation>Este tipo não tem locais a inspecionar. Registre o cumprimento de uma tarefa.</translation>
    </message>
    <message>
        <source>A deferral needs the name of whoever made it, and a reference.</source>
        <translation>Um diferimento precisa do nome de quem o fez e de uma referência.</translation>
    </message>
    <message>
        <source>A deferral needs an end: a date, or airframe hours.</source>
        <translation>Um diferimento precisa de um fim: uma data ou horas da célula.</translation>
    </message>
    <message>
        <source>Give the date on which the component was fitted or removed.</source>
        <translation>Informe a data em que o componente foi instalado ou removido.</translation>
    </message>
    <message>
        <source>Say what the defect is.</source>
        <translation>Informe qual é o defeito.</translation>
    </message>
    <message>
        <source>Deferral</source>
        <translation>Diferimento</translation>
    </message>
    <message>
        <source>Defect closed</source>
        <translation>Defeito encerrado</translation>
    </message>
    <message>
        <source>Component fitted</source>
        <translation>Componente instalado</translation>
    </message>
    <message>
        <source>Component removed</source>
        <translation>Componente removido</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defeito</translation>
    </message>
    <message>
        <source>The defect of entry %1 has been closed already.</source>
        <translation>O defeito do lançamento %1 já foi encerrado.</translation>
    </message>
    <message>
        <source>“%1” cannot clear entry %2 (%3). That takes the task that is set for it, or an inspection of every location.</source>
        <translation>“%1” não pode resolver o lançamento %2 (%3). Para isso é preciso a tarefa definida para o caso, ou uma inspeção de todos os locais.</translation>
    </message>
    <message>
        <source>The structure is advisory</source>
        <translation>A estrutura é orientativa</translation>
    </message>
    <message>
        <source>Its calculated limits are shown, and stop nothing. Exceedances and the limits of a known crack still do.</source>
        <translation>Seus limites calculados são mostrados e não impedem nada. As excedências e os limites de uma trinca conhecida continuam a impedir.</translation>
    </message>
    <message>
        <source>A component needs a serial number and a kind, each of one short line.</source>
        <translation>Um componente precisa de um número de série e de uma classe, cada um de uma linha curta.</translation>
    </message>
    <message>
        <source>A component&apos;s hours and landings must be from 0 to %1.</source>
        <translation>As horas e os pousos de um componente devem estar entre 0 e %1.</translation>
    </message>
    <message>
        <source>A component cannot have more hours or landings since its overhaul than since new.</source>
        <translation>Um componente não pode ter mais horas ou pousos desde a revisão geral do que desde novo.</translation>
    </message>
    <message>
        <source>Give the hours since that overhaul too.</source>
        <translation>Informe também as horas desde essa revisão geral.</translation>
    </message>
    <message>
        <source>“Whichever is later” needs both the hours and the date when it is first due.</source>
        <translation>“O que ocorrer por último” precisa das horas e da data do primeiro vencimento.</translation>
    </message>
    <message>
        <source>Only a limit in hours can be weighted by mission type.</source>
        <translation>Só um limite em horas pode ser ponderado por tipo de missão.</translation>
    </message>
    <message>
        <source>The factor of %1</source>
        <translation>O fator de %1</translation>
    </message>
    <message>
        <source>A component&apos;s task cannot inspect a location or clear an event of the airframe.</source>
        <translation>A tarefa de um componente não pode inspecionar um local nem resolver um evento da célula.</translation>
    </message>
    <message>
        <source>Only a component&apos;s task can be its overhaul.</source>
        <translation>Só a tarefa de um componente pode ser a sua revisão geral.</translation>
    </message>
    <message>
        <source>US 100-hour inspection</source>
        <translation>Inspeção de 100 horas dos EUA</translation>
    </message>
    <message>
        <source>100-hour</source>
        <translation>100 horas</translation>
    </message>
    <message>
        <source>US annual inspection</source>
        <translation>Inspeção anual dos EUA</translation>
    </message>
    <message>
        <source>Annual</source>
        <translation>Anual</translation>
    </message>
    <message>
        <source>Part-ML 100-hour/annual inspection</source>
        <translation>Inspeção de 100 horas/anual da Parte ML</translation>
    </message>
    <message>
        <source>100-hour/annual</source>
        <translation>100 horas/anual</translation>
    </message>
    <message>
        <source>Inspection after a hard landing</source>
        <translation>Inspeção após um pouso duro</translation>
    </message>
    <message>
        <source>Hard-landing inspection</source>
        <translation>Inspeção por pouso duro</translation>
    </message>
    <message>
        <source>Inspection after an over-g</source>
        <translation>Inspeção após um excesso de g</translation>
    </message>
    <message>
        <source>Over-g inspection</source>
        <translation>Inspeção por excesso de g</translation>
    </message>
    <message>
        <source>Give its hours since new, or 0 for a new one.</source>
        <translation>Informe suas horas desde novo, ou 0 se for novo.</translation>
    </message>
    <message>
        <source>Choose the result at the %1, or untick it. It earns credit only from a stated result.</source>
        <translation>Escolha o resultado em %1, ou desmarque-o. Só há crédito com um resultado declarado.</translation>
    </message>
    <message>
        <source>Tick at least one item.</source>
        <translation>Marque pelo menos um item.</translation>
    </message>
    <message>
        <source>The sortie is for the type “%1”.</source>
        <translation>O voo é para o tipo “%1”.</translation>
    </message>
    <message>
        <source>This aircraft&apos;s type has no structure to inspect. Plan one of its tasks.</source>
        <translation>O tipo desta aeronave não tem estrutura a inspecionar. Planeje uma de suas tarefas.</translation>
    </message>
    <message>
        <source>The hours cannot be negative.</source>
        <translation>As horas não podem ser negativas.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The type “%1” has no structure, so there is no risk of its failure to work out.</source>
        <translation>O tipo “%1” não tem estrutura, por isso não há risco de falha a calcular.</translation>
    </message>
    <message>
        <source>The sheet does not give the hours since new of %1 %2, so it has only the %3 h that its rows prove. Correct that before it gets a life limit.</source>
        <translation>A planilha não informa as horas desde novo de %1 %2, então ele só tem as %3 h que as linhas comprovam. Corrija isso antes de lhe dar um limite de vida.</translation>
    </message>
    <message>
        <source>The component %1 is not on %2. Fit it there first, or correct the sheet.</source>
        <translation>O componente %1 não está em %2. Instale-o lá primeiro, ou corrija a planilha.</translation>
    </message>
    <message>
        <source>Its last done, %1, is still to come.</source>
        <translation>O último cumprimento, %1, ainda não chegou.</translation>
    </message>
    <message>
        <source>It is due by landings, but the sheet gives neither the aircraft&apos;s present landings nor those that are left.</source>
        <translation>Vence por pousos, mas a planilha não informa os pousos atuais da aeronave nem os que restam.</translation>
    </message>
    <message>
        <source>%1 The item stays as it is on record.</source>
        <translation>%1 O item fica como está no histórico.</translation>
    </message>
    <message>
        <source>The record has a later sign-off, which stands.</source>
        <translation>O histórico tem um cumprimento posterior, que é mantido.</translation>
    </message>
    <message>
        <source>It was last done at %1 h, but the aircraft has only %2 h on record.</source>
        <translation>Foi cumprido pela última vez com %1 h, mas a aeronave só tem %2 h no histórico.</translation>
    </message>
    <message>
        <source>It has no record in hours, so it is due.</source>
        <translation>Não tem histórico em horas, então está vencido.</translation>
    </message>
    <message>
        <source>It has no record in hours, so they count from new.</source>
        <translation>Não tem histórico em horas, então elas contam desde novo.</translation>
    </message>
    <message>
        <source>The sheet gives no present landings, so those since it was done are estimated from its hours.</source>
        <translation>A planilha não informa os pousos atuais, então os feitos desde o cumprimento são estimados pelas horas.</translation>
    </message>
    <message>
        <source>It falls due later than it did, with no new sign-off.</source>
        <translation>Vence mais tarde do que antes, sem novo cumprimento.</translation>
    </message>
    <message>
        <source>%1 cannot be added without its present hours, which the sheet does not give.</source>
        <translation>%1 não pode ser adicionada sem as horas atuais, que a planilha não informa.</translation>
    </message>
    <message>
        <source>%1 has %2 h in the sheet and had %3 h on record, so the difference counts as flown.</source>
        <translation>%1 tem %2 h na planilha e tinha %3 h no histórico, então a diferença conta como voada.</translation>
    </message>
    <message>
        <source>These aircraft need their present hours: %1.</source>
        <translation>Estas aeronaves precisam das horas atuais: %1.</translation>
    </message>
    <message>
        <source>The fleet lacks these aircraft: %1.</source>
        <translation>Faltam estas aeronaves na frota: %1.</translation>
    </message>
    <message>
        <source>There are no items below its headings.</source>
        <translation>Não há itens abaixo dos cabeçalhos.</translation>
    </message>
    <message>
        <source>The sheet&apos;s next due, %1, is earlier than the %2 that its last done gives, so the sheet&apos;s binds.</source>
        <translation>O próximo vencimento da planilha, %1, é anterior ao que o último cumprimento dá, %2, então vale o da planilha.</translation>
    </message>
    <message>
        <source>The sheet&apos;s next due, %1, is later than the %2 that its last done gives, so the earlier binds.</source>
        <translation>O próximo vencimento da planilha, %1, é posterior ao que o último cumprimento dá, %2, então vale o mais cedo.</translation>
    </message>
    <message>
        <source>The sheet&apos;s next due, %1, is more than one interval away, so it is due at %2.</source>
        <translation>O próximo vencimento da planilha, %1, está a mais de um intervalo, então vence em %2.</translation>
    </message>
    <message>
        <source>It has no interval of the kind of its next due, %1, so that limit ends with its next sign-off.</source>
        <translation>Não tem intervalo do tipo do próximo vencimento, %1, então esse limite termina com o próximo cumprimento.</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 landings from now</source>
        <translation>%1 pousos a partir de agora</translation>
    </message>
    <message>
        <source>Its next due names only a month, so the first day counts.</source>
        <translation>O próximo vencimento só indica um mês, então conta o primeiro dia.</translation>
    </message>
    <message>
        <source>It was done and does not recur, but it has a next due, so it stays open.</source>
        <translation>Foi cumprido e não se repete, mas tem um próximo vencimento, então continua aberto.</translation>
    </message>
    <message>
        <source>Its tolerance is left out. %1</source>
        <translation>A tolerância é omitida. %1</translation>
    </message>
    <message>
        <source>It runs by the calendar and its last done has no date, so no sign-off is stored.</source>
        <translation>Vence por calendário e o último cumprimento não tem data, então nenhum cumprimento é salvo.</translation>
    </message>
    <message>
        <source>%1 It is stored as due now. Check its interval before you sign it off.</source>
        <translation>%1 É salvo como vencido. Confira o intervalo antes de assiná-lo.</translation>
    </message>
    <message>
        <source>The row tells of a defect, but names no aircraft. Fill that in.</source>
        <translation>A linha fala de um defeito, mas não indica nenhuma aeronave. Preencha isso.</translation>
    </message>
    <message>
        <source>The row tells of a defect, but there is no aircraft “%1” in this fleet. If that is a slip, correct it.</source>
        <translation>A linha fala de um defeito, mas não há nenhuma aeronave “%1” nesta frota. Se for um engano, corrija-o.</translation>
    </message>
    <message>
        <source>Several columns may hold the same thing: %1.</source>
        <translation>Várias colunas podem conter a mesma coisa: %1.</translation>
    </message>
    <message>
        <source>No column names the items. A due list has a row for each item of each aircraft.</source>
        <translation>Nenhuma coluna indica os itens. Uma lista de vencimentos tem uma linha para cada item de cada aeronave.</translation>
    </message>
    <message>
        <source>Store them as due now</source>
        <translation>Salvá-las como vencidas</translation>
    </message>
    <message>
        <source>The sheet “%1” is named for an aircraft, but has no headings of a due list.</source>
        <translation>A aba “%1” tem o nome de uma aeronave, mas não tem os cabeçalhos de uma lista de vencimentos.</translation>
    </message>
    <message>
        <source>No row has the headings of a due list, such as Item, Interval, Last done and Next due. It needs a row for each item of each aircraft.</source>
        <translation>Nenhuma linha tem os cabeçalhos de uma lista de vencimentos, como Tarefa, Intervalo, Último cumprimento e Próximo vencimento. É preciso uma linha para cada item de cada aeronave.</translation>
    </message>
    <message>
        <source>These sheets have no headings of a due list, and were not read: %1.</source>
        <translation>Estas abas não têm os cabeçalhos de uma lista de vencimentos, e não foram lidas: %1.</translation>
    </message>
    <message>
        <source>landings</source>
        <translation>pousos</translation>
    </message>
    <message>
        <source>Present hours</source>
        <translation>Horas atuais</translation>
    </message>
    <message>
        <source>Present landings</source>
        <translation>Pousos atuais</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referência</translation>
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
        <translation>anos</translation>
    </message>
    <message>
        <source>Column of units</source>
        <translation>Coluna de unidades</translation>
    </message>
    <message>
        <source>Interval in hours</source>
        <translation>Intervalo em horas</translation>
    </message>
    <message>
        <source>Interval in landings</source>
        <translation>Intervalo em pousos</translation>
    </message>
    <message>
        <source>Interval in days</source>
        <translation>Intervalo em dias</translation>
    </message>
    <message>
        <source>Interval in months</source>
        <translation>Intervalo em meses</translation>
    </message>
    <message>
        <source>Interval in years</source>
        <translation>Intervalo em anos</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>per cent</source>
        <translation>por cento</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Último cumprimento</translation>
    </message>
    <message>
        <source>Done at hours</source>
        <translation>Horas ao cumprir</translation>
    </message>
    <message>
        <source>Done at landings</source>
        <translation>Pousos ao cumprir</translation>
    </message>
    <message>
        <source>Hours since</source>
        <translation>Horas desde então</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>Due at hours</source>
        <translation>Horas ao vencer</translation>
    </message>
    <message>
        <source>Due at landings</source>
        <translation>Pousos ao vencer</translation>
    </message>
    <message>
        <source>Remaining</source>
        <translation>Restante</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Assinado por</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Ordem de serviço</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>Não aplicável</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de série</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Hours since new</source>
        <translation>Horas desde novo</translation>
    </message>
    <message>
        <source>Skip them: they are titles or notes</source>
        <translation>Ignorá-las: são títulos ou notas</translation>
    </message>
    <message>
        <source>They do not recur</source>
        <translation>Não se repetem</translation>
    </message>
    <message>
        <source>They do not apply</source>
        <translation>Não se aplicam</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>Aba “%1”: %2</translation>
    </message>
    <message>
        <source>These columns are not understood, and were left out: %1.</source>
        <translation>Estas colunas não foram entendidas, e ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>Another table starts here, with other columns. Give it a sheet of its own.</source>
        <translation>Aqui começa outra tabela, com outras colunas. Coloque-a em uma aba própria.</translation>
    </message>
    <message>
        <source>It is a title.</source>
        <translation>É um título.</translation>
    </message>
    <message>
        <source>It is a note.</source>
        <translation>É uma nota.</translation>
    </message>
    <message>
        <source>“%1” is not one aircraft. Give each its own row.</source>
        <translation>“%1” não é uma só aeronave. Dê a cada uma a sua própria linha.</translation>
    </message>
    <message>
        <source>It names no item, and has no limit.</source>
        <translation>Não indica nenhum item, e não tem limite.</translation>
    </message>
    <message>
        <source>It names no item.</source>
        <translation>Não indica nenhum item.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not understood.</source>
        <translation>“%1” na coluna “%2” não foi entendido.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” has no unit. The answer holds for every bare number there, so if they differ, write their units in the sheet.</source>
        <translation>“%1” na coluna “%2” não tem unidade. A resposta vale para todos os números sem unidade dessa coluna; se forem diferentes, escreva as unidades na planilha.</translation>
    </message>
    <message>
        <source>The sheet says “whichever is later”, but the first limit to come counts here.</source>
        <translation>A planilha diz “o que ocorrer por último”, mas aqui conta o primeiro limite que chegar.</translation>
    </message>
    <message>
        <source>Its interval is taken from its name.</source>
        <translation>O intervalo é tirado do nome.</translation>
    </message>
    <message>
        <source>Its tolerance is not understood, so it has none.</source>
        <translation>A tolerância não foi entendida, então não há nenhuma.</translation>
    </message>
    <message>
        <source>It is marked as not applicable but has a next due, so it is kept.</source>
        <translation>Está marcado como não aplicável, mas tem um próximo vencimento, então é mantido.</translation>
    </message>
    <message>
        <source>It has only “N/A”, which may mean that it does not apply or that there is no record.</source>
        <translation>Só tem “N/A”, o que pode significar que não se aplica ou que não há histórico.</translation>
    </message>
    <message>
        <source>The sheet gives no interval, so it recurs by the gap from last done to next due.</source>
        <translation>A planilha não informa intervalo, então ele se repete conforme a distância entre o último cumprimento e o próximo vencimento.</translation>
    </message>
    <message>
        <source>It is on condition, and has no limit to follow.</source>
        <translation>É por condição, e não tem limite a acompanhar.</translation>
    </message>
    <message>
        <source>It recurs, but has no interval.</source>
        <translation>Repete-se, mas não tem intervalo.</translation>
    </message>
    <message>
        <source>The sheet gives no interval, so it falls once. If it recurs, give it one.</source>
        <translation>A planilha não informa intervalo, então vence uma só vez. Se ele se repete, informe um.</translation>
    </message>
    <message>
        <source>It was done, but has no interval and no next due.</source>
        <translation>Foi cumprido, mas não tem intervalo nem próximo vencimento.</translation>
    </message>
    <message>
        <source>“%1” has no interval, last done or next due.</source>
        <translation>“%1” não tem intervalo, último cumprimento nem próximo vencimento.</translation>
    </message>
    <message>
        <source>Its hours left run out before its next due, so they count.</source>
        <translation>As horas restantes acabam antes do próximo vencimento, então são elas que contam.</translation>
    </message>
    <message>
        <source>Its hours count from the aircraft&apos;s present hours, which the sheet does not give.</source>
        <translation>As horas contam a partir das horas atuais da aeronave, que a planilha não informa.</translation>
    </message>
    <message>
        <source>The rows of %1 differ on its present hours, so the highest count.</source>
        <translation>As linhas de %1 divergem nas horas atuais, então contam as mais altas.</translation>
    </message>
    <message>
        <source>It repeats line %1.</source>
        <translation>Repete a linha %1.</translation>
    </message>
    <message>
        <source>%1 has “%2” on line %3 too. Give each its own name, or say whose it is.</source>
        <translation>%1 também tem “%2” na linha %3. Dê a cada um o seu nome, ou diga de quem é.</translation>
    </message>
    <message>
        <source>The rows of one aircraft name several types, so no aircraft type is taken from the sheet.</source>
        <translation>As linhas de uma aeronave indicam vários tipos, então nenhum tipo de aeronave é tirado da planilha.</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defeitos</translation>
    </message>
    <message>
        <source>The type “%1” has no structure, so it has no inspection programme. Its aircraft are held to their tasks.</source>
        <translation>O tipo “%1” não tem estrutura, por isso não tem programa de inspeções. Suas aeronaves seguem as suas tarefas.</translation>
    </message>
    <message>
        <source>The remark “%1” is raised as a defect.</source>
        <translation>A observação “%1” é aberta como defeito.</translation>
    </message>
    <message>
        <source>The remark “%1” is taken as no defect.</source>
        <translation>A observação “%1” não é tomada como defeito.</translation>
    </message>
    <message>
        <source>A defect is raised: “%1”.</source>
        <translation>Um defeito é aberto: “%1”.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The sheet gives no interval, so each sign-off will ask for its next due.</source>
        <translation>A planilha não dá um intervalo, então cada cumprimento pedirá o próximo vencimento.</translation>
    </message>
    <message>
        <source>It says that the aircraft must not fly, so it raises a defect.</source>
        <translation>Diz que a aeronave não deve voar, então gera um defeito.</translation>
    </message>
    <message>
        <source>This aircraft&apos;s hours go by its meter, so here and below they are less than the sheet&apos;s flight time.</source>
        <translation>As horas desta aeronave seguem o seu horímetro, então aqui e abaixo são menos que o tempo de voo da planilha.</translation>
    </message>
    <message>
        <source>It says that it is overdue, although its figures do not, so it raises a defect.</source>
        <translation>Diz que está vencido, embora os seus números não, então gera um defeito.</translation>
    </message>
    <message>
        <source>The sheet does not say plainly that it does not apply today, so it is kept.</source>
        <translation>A planilha não diz claramente que hoje não se aplica, então é mantido.</translation>
    </message>
    <message>
        <source>Its hours may be the component&apos;s own, so they are taken as those, which is the earlier.</source>
        <translation>As suas horas podem ser as do próprio componente, então são tomadas como tais, o que é o mais cedo.</translation>
    </message>
    <message>
        <source>If its hours are the component&apos;s own, add %1 h to them in the sheet: they are read as the airframe&apos;s.</source>
        <translation>Se as suas horas são as do próprio componente, some-lhes %1 h na planilha: são lidas como as da célula.</translation>
    </message>
    <message>
        <source>Write it as METHOD=SIZE, such as penetrant=3mm.</source>
        <translation>Escreva como MÉTODO=TAMANHO, por exemplo penetrant=3mm.</translation>
    </message>
    <message>
        <source>A name and a reference are for closing the review, which takes this option too.</source>
        <translation>O nome e a referência servem para encerrar a revisão, o que exige também esta opção.</translation>
    </message>
    <message>
        <source>The repair that awaits a description came with the part or the aircraft. Give its airframe hours, or describe it on the aircraft where it was done. For new work, give the date.</source>
        <translation>O reparo que aguarda descrição veio com a peça ou com a aeronave. Informe as horas de célula, ou descreva-o na aeronave em que foi feito. Para um trabalho novo, informe a data.</translation>
    </message>
    <message>
        <source>The scheme “%1” is for the location “%2”.</source>
        <translation>O esquema “%1” é para o local “%2”.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft of the type “%1”.</source>
        <translation>A frota não tem aeronaves do tipo “%1”.</translation>
    </message>
    <message>
        <source>A review is closed by an engineer&apos;s name and a reference.</source>
        <translation>Uma revisão é encerrada com o nome de um engenheiro e uma referência.</translation>
    </message>
    <message>
        <source>Approve a fleet review</source>
        <translation>Aprovar uma revisão da frota</translation>
    </message>
    <message>
        <source>Describe a repair</source>
        <translation>Descrever um reparo</translation>
    </message>
    <message>
        <source>A known crack now grows at the pace that its measurements show.</source>
        <translation>Uma trinca conhecida agora cresce no ritmo que as suas medições mostram.</translation>
    </message>
    <message>
        <source>A repair that is not described now earns only a repeat interval.</source>
        <translation>Um reparo não descrito agora rende apenas um intervalo de repetição.</translation>
    </message>
    <message>
        <source>A finding that beats its prediction now opens a review of the fleet.</source>
        <translation>Um achado que supera a previsão agora abre uma revisão da frota.</translation>
    </message>
    <message>
        <source>The growth factor of the location&apos;s review is left out.</source>
        <translation>O fator de crescimento da revisão do local fica de fora.</translation>
    </message>
    <message>
        <source>A detection curve needs both its a₅₀ and its σ.</source>
        <translation>Uma curva de detecção precisa do a₅₀ e do σ.</translation>
    </message>
    <message>
        <source>A described repair needs the engineer&apos;s name and a reference.</source>
        <translation>Um reparo descrito precisa do nome do engenheiro e de uma referência.</translation>
    </message>
    <message>
        <source>Say what the repair changed. If it left the part as drawn, give the initial crack of the drawing.</source>
        <translation>Informe o que o reparo mudou. Se deixou a peça conforme o desenho, informe a trinca inicial do desenho.</translation>
    </message>
    <message>
        <source>Modification</source>
        <translation>Modificação</translation>
    </message>
    <message>
        <source>One-off inspection</source>
        <translation>Inspeção única</translation>
    </message>
    <message>
        <source>the location&apos;s own curve</source>
        <translation>a curva própria do local</translation>
    </message>
    <message>
        <source>nine in ten at the detectable size of %1, with the σ of the published curve</source>
        <translation>nove em dez no tamanho detectável de %1, com o σ da curva publicada</translation>
    </message>
    <message>
        <source>nine in ten at the detectable size of %1, with an assumed σ</source>
        <translation>nove em dez no tamanho detectável de %1, com um σ suposto</translation>
    </message>
    <message>
        <source>σ of the flaw, from part to part</source>
        <translation>σ do defeito, de peça a peça</translation>
    </message>
    <message>
        <source>σ of the rate, from part to part</source>
        <translation>σ da taxa, de peça a peça</translation>
    </message>
    <message>
        <source>σ of the fleet&apos;s median flaw</source>
        <translation>σ do defeito mediano da frota</translation>
    </message>
    <message>
        <source>σ of the fleet&apos;s rate</source>
        <translation>σ da taxa da frota</translation>
    </message>
    <message>
        <source>σ of a measured size</source>
        <translation>σ de um tamanho medido</translation>
    </message>
    <message>
        <source>Chance of a critical crack</source>
        <translation>Probabilidade de trinca crítica</translation>
    </message>
    <message>
        <source>A part is to be opened before its chance of reaching the critical size passes this.</source>
        <translation>Uma peça deve ser aberta antes que a sua probabilidade de atingir o tamanho crítico passe deste valor.</translation>
    </message>
    <message>
        <source>Each part, since it was new or repaired, has one crack. It grows from its own flaw, at its own factor on the design rate, by the equivalent hours that the part has flown.</source>
        <translation>Cada peça, desde nova ou reparada, tem uma trinca. Ela cresce a partir do seu próprio defeito, com o seu próprio fator sobre a taxa de projeto, conforme as horas equivalentes que a peça voou.</translation>
    </message>
    <message>
        <source>From part to part, both are lognormal: σ = %1 for the flaw and %2 for the rate.</source>
        <translation>De peça a peça, ambos são lognormais: σ = %1 para o defeito e %2 para a taxa.</translation>
    </message>
    <message>
        <source>Before the evidence, the fleet&apos;s median flaw is %1 with σ = %2, and its rate factor is 1 with σ = %3.</source>
        <translation>Antes das evidências, o defeito mediano da frota é %1 com σ = %2, e o seu fator de taxa é 1 com σ = %3.</translation>
    </message>
    <message>
        <source>A measured size is lognormal about the true one, with σ = %1.</source>
        <translation>Um tamanho medido é lognormal em torno do verdadeiro, com σ = %1.</translation>
    </message>
    <message>
        <source>%1: a₅₀ = %2, σ = %3 (%4).</source>
        <translation>%1: a₅₀ = %2, σ = %3 (%4).</translation>
    </message>
    <message>
        <source>A clean result by any other method, or by none that is stated, is no evidence.</source>
        <translation>Um resultado sem achados por qualquer outro método, ou sem método informado, não é evidência.</translation>
    </message>
    <message>
        <source>The chance of a finding is by a published curve (%1).</source>
        <translation>A probabilidade de achado segue uma curva publicada (%1).</translation>
    </message>
    <message>
        <source>The usual method has no detection curve, so its chance of a finding is 0.</source>
        <translation>O método usual não tem curva de detecção, então a sua probabilidade de achado é 0.</translation>
    </message>
    <message>
        <source>No part has passed its critical size, which is %1 as drawn. A part is to be opened before its chance of reaching that passes %2.</source>
        <translation>Nenhuma peça passou do seu tamanho crítico, que pelo desenho é %1. Uma peça deve ser aberta antes que a sua probabilidade de atingi-lo passe de %2.</translation>
    </message>
    <message>
        <source>Parts that were repaired, replaced or retired count too. One with another configuration keeps its own curve. The curves have no approved factor.</source>
        <translation>As peças reparadas, substituídas ou retiradas também contam. Uma com outra configuração mantém a sua própria curva. As curvas não levam nenhum fator aprovado.</translation>
    </message>
    <message>
        <source>Unless they were set, the median flaw and its scatter are from P-3C data (Godoy 2011), and the other values are assumed.</source>
        <translation>Salvo se foram definidos, o defeito mediano e a sua dispersão vêm de dados do P-3C (Godoy 2011), e os demais valores são supostos.</translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so there is nothing to review.</source>
        <translation>O local “%1” não é acompanhado por uma trinca, então não há o que revisar.</translation>
    </message>
    <message>
        <source>No flaw and rate can explain the inspections of %1. Check their sizes and hours.</source>
        <translation>Nenhum defeito e taxa explicam as inspeções de %1. Confira os tamanhos e as horas.</translation>
    </message>
    <message>
        <source>from the review %1</source>
        <translation>da revisão %1</translation>
    </message>
    <message>
        <source>Past inspections of this part that found nothing, and are credited: %1.</source>
        <translation>Inspeções anteriores desta peça sem achados, que são creditadas: %1.</translation>
    </message>
    <message>
        <source>The median growth is %1 times the design rate (%2).</source>
        <translation>O crescimento mediano é %1 vezes a taxa de projeto (%2).</translation>
    </message>
    <message>
        <source>the crack&apos;s own pace</source>
        <translation>o ritmo próprio da trinca</translation>
    </message>
    <message>
        <source>The flying to come is the design usage.</source>
        <translation>O voo futuro é o uso de projeto.</translation>
    </message>
    <message>
        <source>Only an engineer may change an aircraft&apos;s type, release a crack, describe a repair or close a review, and the login “%1” is not one. Nothing was changed.</source>
        <translation>Só um engenheiro pode mudar o tipo de uma aeronave, liberar uma trinca, descrever um reparo ou encerrar uma revisão, e o login “%1” não é um. Nada foi alterado.</translation>
    </message>
    <message>
        <source>A reamed hole must be larger than it was, which is %1.</source>
        <translation>Um furo alargado deve ser maior do que era, ou seja, %1.</translation>
    </message>
    <message>
        <source>This ream takes %1 off the side of the hole, and the known crack is %2. It needs a diameter of at least %3.</source>
        <translation>Este alargamento tira %1 da lateral do furo, e a trinca conhecida tem %2. É preciso um diâmetro de pelo menos %3.</translation>
    </message>
    <message>
        <source>This aircraft type has no repair schemes.</source>
        <translation>Este tipo de aeronave não tem esquemas de reparo.</translation>
    </message>
    <message>
        <source>There is no repair scheme “%1”. This aircraft type has: %2.</source>
        <translation>Não existe o esquema de reparo “%1”. Este tipo de aeronave tem: %2.</translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so a repair there cannot be described.</source>
        <translation>O local “%1” não é acompanhado por uma trinca, então não se pode descrever um reparo ali.</translation>
    </message>
    <message>
        <source>The geometry of the %1 has no such dimension.</source>
        <translation>A geometria de %1 não tem essa dimensão.</translation>
    </message>
    <message>
        <source>With its σ, the detection curve of the location&apos;s method, for the risk and the review. Left empty, the detectable size is found nine times in ten.</source>
        <translation>Com o seu σ, a curva de detecção do método do local, para o risco e a revisão. Se ficar vazio, o tamanho detectável é encontrado nove vezes em dez.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>The identifier of the location that it is for. Left empty, it is for any.</source>
        <translation>O identificador do local a que se aplica. Se ficar vazio, vale para qualquer um.</translation>
    </message>
    <message>
        <source>That of the reamed hole. The crack starts again.</source>
        <translation>O do furo alargado. A trinca recomeça.</translation>
    </message>
    <message>
        <source>The stresses do not follow it. Give a stress factor too.</source>
        <translation>As tensões não o acompanham. Informe também um fator de tensão.</translation>
    </message>
    <message>
        <source>Stress factor</source>
        <translation>Fator de tensão</translation>
    </message>
    <message>
        <source>Multiplies the stresses of the drawing, as under a doubler.</source>
        <translation>Multiplica as tensões do desenho, como sob um reforço.</translation>
    </message>
    <message>
        <source>The flaw from which the crack starts again, as after cold working.</source>
        <translation>O defeito a partir do qual a trinca recomeça, como após trabalho a frio.</translation>
    </message>
    <message>
        <source>The first inspection of the %1 falls at %2 h, past the service life of %3 h, so it is never inspected.</source>
        <translation>A primeira inspeção de %1 cai em %2 h, depois da vida de serviço de %3 h, então nunca há inspeção.</translation>
    </message>
    <message>
        <source>Allowance for sizing a crack</source>
        <translation>Margem ao medir uma trinca</translation>
    </message>
    <message>
        <source>This share comes off the later of two measurements, before they give a crack its pace.</source>
        <translation>Esta fração é descontada da última de duas medições, antes que elas deem a uma trinca o seu ritmo.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>qualquer</translation>
    </message>
    <message>
        <source>A review needs aircraft of a type whose cracks are tracked, and this fleet has none.</source>
        <translation>Uma revisão precisa de aeronaves de um tipo cujas trincas sejam acompanhadas, e esta frota não tem nenhuma.</translation>
    </message>
    <message>
        <source>With no ream, it states that the crack of %1 has been cut out. If the crack is still there, as under a doubler, state no initial crack.</source>
        <translation>Sem alargamento, declara que a trinca de %1 foi removida. Se a trinca continua lá, como sob um reforço, não indique trinca inicial.</translation>
    </message>
    <message>
        <source>The ream takes less than %1 off the side of the hole, and still starts the crack again.</source>
        <translation>O alargamento tira menos de %1 da lateral do furo, e ainda assim reinicia a trinca.</translation>
    </message>
    <message>
        <source>An initial crack under %1 is less than cold working usually earns.</source>
        <translation>Uma trinca inicial menor que %1 é menos do que se costuma conceder ao trabalho a frio.</translation>
    </message>
    <message>
        <source>Hardly any method finds a crack under %1.</source>
        <translation>Quase nenhum método encontra uma trinca menor que %1.</translation>
    </message>
    <message>
        <source>It makes the life %1 times as long. Note that a stress factor of 0.8 means a fifth less stress.</source>
        <translation>Multiplica a vida por %1. Um fator de tensão de 0,8 significa um quinto a menos de tensão.</translation>
    </message>
    <message>
        <source>That is for adopting the baseline, which takes this option too.</source>
        <translation>Isso é para adotar a linha de base, o que exige também esta opção.</translation>
    </message>
    <message>
        <source>Each count needs a level of its own.</source>
        <translation>Cada contagem precisa de um nível próprio.</translation>
    </message>
    <message>
        <source>Counts are of a sortie that has been flown, which takes this option too.</source>
        <translation>As contagens são de uma saída já voada, o que exige também esta opção.</translation>
    </message>
    <message>
        <source>No column holds counts. Each needs its level in its heading, such as 2.5 g.</source>
        <translation>Nenhuma coluna tem contagens. Cada uma precisa do seu nível no cabeçalho, como 2.5 g.</translation>
    </message>
    <message>
        <source>No %1 flying has a measurement that earned credit.</source>
        <translation>Nenhum voo de %1 tem uma medição que tenha ganhado crédito.</translation>
    </message>
    <message>
        <source>No flying of this type has a measurement that earned credit.</source>
        <translation>Nenhum voo deste tipo tem uma medição que tenha ganhado crédito.</translation>
    </message>
    <message>
        <source>A baseline is adopted by an engineer&apos;s name and a reference.</source>
        <translation>Uma linha de base é adotada com o nome de um engenheiro e uma referência.</translation>
    </message>
    <message>
        <source>Adopt a baseline</source>
        <translation>Adotar uma linha de base</translation>
    </message>
    <message>
        <source>%1 The sortie has the reference mass.</source>
        <translation>%1 A saída fica com a massa de referência.</translation>
    </message>
    <message>
        <source>It has a lower mass or count than its sortie, which keeps the higher.</source>
        <translation>Tem massa ou contagem menor que sua saída, que mantém a maior.</translation>
    </message>
    <message>
        <source>It gives its sortie a mass or counts.</source>
        <translation>Dá à sua saída uma massa ou contagens.</translation>
    </message>
    <message>
        <source>%1 Its flying takes the harsher of the counts and the assumed loads.</source>
        <translation>%1 Seu voo fica com o mais severo entre as contagens e as cargas supostas.</translation>
    </message>
    <message>
        <source>No sortie is on record for these counts yet. They count all the same.</source>
        <translation>Ainda não há saída registrada para estas contagens. Elas contam mesmo assim.</translation>
    </message>
    <message>
        <source>Its day has more sorties than rows of counts, so the others keep the assumed loads.</source>
        <translation>Seu dia tem mais saídas que linhas de contagens, então as outras mantêm as cargas supostas.</translation>
    </message>
    <message>
        <source>The recording does not measure “%1”, which stays assumed at: %2.</source>
        <translation>A gravação não mede “%1”, que continua suposto em: %2.</translation>
    </message>
    <message>
        <source>These are not pooled cycles.</source>
        <translation>Estes não são ciclos agrupados.</translation>
    </message>
    <message>
        <source>Load factors reach every location that has a stress at 1 g, and so “%1” too.</source>
        <translation>Os fatores de carga chegam a todo local que tenha uma tensão a 1 g, e portanto também a “%1”.</translation>
    </message>
    <message>
        <source>Recorder&apos;s column</source>
        <translation>Coluna do gravador</translation>
    </message>
    <message>
        <source>The heading of a column, such as lateral g or a strain gauge, that measures these loads.</source>
        <translation>O cabeçalho de uma coluna, como g lateral ou um extensômetro, que mede estas cargas.</translation>
    </message>
    <message>
        <source>%1: stress for a reading of 1 more</source>
        <translation>%1: tensão por unidade lida</translation>
    </message>
    <message>
        <source>%1: stress at a reading of 0</source>
        <translation>%1: tensão com leitura 0</translation>
    </message>
    <message>
        <source>With a stress of zero, a recording would take all these loads away.</source>
        <translation>Com tensão zero, uma gravação tiraria todas estas cargas.</translation>
    </message>
    <message>
        <source>Only other loads that are counted per hour or per flight can have a channel.</source>
        <translation>Só as outras cargas contadas por hora ou por voo podem ter um canal.</translation>
    </message>
    <message>
        <source>Give the stress at 1 g in flight. A part that has none, such as a fin, needs loads of its own instead, under Advanced.</source>
        <translation>Informe a tensão a 1 g em voo. Uma peça que não a tem, como uma deriva, precisa de cargas próprias, em Avançado.</translation>
    </message>
    <message>
        <source>With no stress at 1 g, give the stress at limit load.</source>
        <translation>Sem tensão a 1 g, informe a tensão na carga limite.</translation>
    </message>
    <message>
        <source>Loads of its own</source>
        <translation>Cargas próprias</translation>
    </message>
    <message>
        <source>Those that the load factor does not drive, as on a fin, a gear leg or a pressure cabin.</source>
        <translation>As que não dependem do fator de carga, como em uma deriva, uma perna do trem ou uma cabine pressurizada.</translation>
    </message>
    <message>
        <source>The fatigue meter&apos;s counts may be those of each sortie, or running totals.</source>
        <translation>As contagens do medidor de fadiga podem ser as de cada saída, ou totais acumulados.</translation>
    </message>
    <message>
        <source>of each sortie</source>
        <translation>de cada saída</translation>
    </message>
    <message>
        <source>running totals</source>
        <translation>totais acumulados</translation>
    </message>
    <message>
        <source>Each column of counts needs a level of its own in its heading, such as 2.5 g.</source>
        <translation>Cada coluna de contagens precisa de um nível próprio no cabeçalho, como 2.5 g.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Coluna %1: %2</translation>
    </message>
    <message>
        <source>“%1” is no count, and may hide an over-g.</source>
        <translation>“%1” não é uma contagem, e pode esconder um excesso de g.</translation>
    </message>
    <message>
        <source>There is no flight time, so the rows are readings of the fatigue meter, and add no hours.</source>
        <translation>Não há tempo de voo, então as linhas são leituras do medidor de fadiga, e não somam horas.</translation>
    </message>
    <message>
        <source>Meter counts</source>
        <translation>Contagens do medidor</translation>
    </message>
    <message>
        <source>leave it unread</source>
        <translation>não a ler</translation>
    </message>
    <message>
        <source>The column “%1” does not give its unit.</source>
        <translation>A coluna “%1” não informa sua unidade.</translation>
    </message>
    <message>
        <source>“%1” is no mass, so the sortie has the reference mass.</source>
        <translation>“%1” não é uma massa, então a saída fica com a massa de referência.</translation>
    </message>
    <message>
        <source>The column “%1” does not move in flight, so its loads stay assumed.</source>
        <translation>A coluna “%1” não se move em voo, então suas cargas continuam supostas.</translation>
    </message>
    <message>
        <source>The column “%1” is clipped or stuck, so it earns no credit.</source>
        <translation>A coluna “%1” está cortada ou travada, então não ganha crédito.</translation>
    </message>
    <message>
        <source>A fatigue meter has no level at %1 g. Give load factors, with level flight at 1.</source>
        <translation>Um medidor de fadiga não tem nível a %1 g. Informe fatores de carga, com o voo nivelado em 1.</translation>
    </message>
    <message>
        <source>The count at %1 g must be from 0 to %2.</source>
        <translation>A contagem a %1 g deve ir de 0 a %2.</translation>
    </message>
    <message>
        <source>Give the count of at least one level.</source>
        <translation>Informe a contagem de pelo menos um nível.</translation>
    </message>
    <message>
        <source>Fatigue meter reading</source>
        <translation>Leitura do medidor de fadiga</translation>
    </message>
    <message>
        <source>A clean result by any other method is no evidence. One that states no method counts as by the location&apos;s own.</source>
        <translation>Um resultado limpo por qualquer outro método não é evidência. Um que não informa o método conta como pelo do próprio local.</translation>
    </message>
    <message>
        <source>Reference mass</source>
        <translation>Massa de referência</translation>
    </message>
    <message>
        <source>The mass at which the stresses hold. A sortie&apos;s flight stresses scale with its own mass over this.</source>
        <translation>A massa em que as tensões valem. As tensões em voo de uma saída variam com a massa dela dividida por esta.</translation>
    </message>
    <message>
        <source>Stresses follow the mass</source>
        <translation>As tensões seguem a massa</translation>
    </message>
    <message>
        <source>Its flight stresses scale with a sortie&apos;s mass, if it has a stress at 1 g in flight.</source>
        <translation>Suas tensões em voo variam com a massa da saída, se tiver uma tensão a 1 g em voo.</translation>
    </message>
    <message>
        <source>Driven by</source>
        <translation>Depende de</translation>
    </message>
    <message>
        <source>The load factor</source>
        <translation>O fator de carga</translation>
    </message>
    <message>
        <source>Other loads</source>
        <translation>Outras cargas</translation>
    </message>
    <message>
        <source>as its stresses suggest (default)</source>
        <translation>conforme suas tensões (padrão)</translation>
    </message>
    <message>
        <source>A measured load factor replaces only what it drives. Side loads, buffet and cabin pressure are other loads.</source>
        <translation>Um fator de carga medido substitui só o que depende dele. Cargas laterais, buffet e pressão de cabine são outras cargas.</translation>
    </message>
    <message>
        <source>The spectrum “%1” follows the load factor, but has no stresses for the %2.</source>
        <translation>O espectro “%1” segue o fator de carga, mas não tem tensões para: %2.</translation>
    </message>
    <message>
        <source>The fatigue meter ran backwards.</source>
        <translation>O medidor de fadiga andou para trás.</translation>
    </message>
    <message>
        <source>The fatigue meter counted more at an outer level than at an inner one.</source>
        <translation>O medidor de fadiga contou mais em um nível externo que em um interno.</translation>
    </message>
    <message>
        <source>The fatigue meter counted under a tenth of what was expected.</source>
        <translation>O medidor de fadiga contou menos de um décimo do esperado.</translation>
    </message>
    <message>
        <source>The mass must be greater than zero.</source>
        <translation>A massa deve ser maior que zero.</translation>
    </message>
    <message>
        <source>A mass of %1 is too far from the type&apos;s reference mass of %2. Give that of the whole aircraft, and check its unit.</source>
        <translation>Uma massa de %1 está longe demais da massa de referência do tipo, %2. Informe a da aeronave inteira, e confira a unidade.</translation>
    </message>
    <message>
        <source>This aircraft type has no reference mass, so the mass is kept but changes no stress.</source>
        <translation>Este tipo de aeronave não tem massa de referência, então a massa é guardada mas não muda nenhuma tensão.</translation>
    </message>
    <message>
        <source>Choose a mission type.</source>
        <translation>Escolha um tipo de missão.</translation>
    </message>
    <message>
        <source>Usage is shown for aircraft whose structure is tracked, and this fleet has none.</source>
        <translation>O uso é mostrado para aeronaves cuja estrutura é acompanhada, e esta frota não tem nenhuma.</translation>
    </message>
    <message>
        <source>none only with loads of its own</source>
        <translation>nenhuma só com cargas próprias</translation>
    </message>
    <message>
        <source>The measured %1 is milder than what is assumed. That takes %2 h, %3 flights and %4 aircraft with %5 h each, and it has %6 h, %7 and %8.</source>
        <translation>O %1 medido é mais suave que o suposto. Isso exige %2 h, %3 voos e %4 aeronaves com %5 h cada, e ele tem %6 h, %7 e %8.</translation>
    </message>
    <message>
        <source>That counter is read for the first time. Its counts may be old, but nothing shows that an inspection followed them.</source>
        <translation>Esse contador é lido pela primeira vez. As contagens podem ser antigas, mas nada indica que uma inspeção as tenha seguido.</translation>
    </message>
    <message>
        <source>Another column of the log shows a stress past the limit at: %1. That counts as an over-g there.</source>
        <translation>Outra coluna do registro mostra uma tensão acima do limite em: %1. Ali isso conta como um excesso de g.</translation>
    </message>
    <message>
        <source>Beyond its first and last points, the da/dN table goes on at their slopes: it has no threshold. A cycle below R = %1 is looked up at that R, which can overstate the life under compression.</source>
        <translation>Além do primeiro e do último ponto, a tabela de da/dN continua com as inclinações deles: ela não tem limiar. Um ciclo abaixo de R = %1 é consultado nesse R, o que pode superestimar a vida sob compressão.</translation>
    </message>
    <message>
        <source>R must be at most 0.99, and ΔK and da/dN greater than zero.</source>
        <translation>R deve ser no máximo 0,99, e ΔK e da/dN devem ser maiores que zero.</translation>
    </message>
    <message>
        <source>The table has an R below 0. Say whether its ΔK there is the full range, or K_max.</source>
        <translation>A tabela tem um R menor que 0. Indique se ali o seu ΔK é a faixa completa ou K_max.</translation>
    </message>
    <message>
        <source>ΔK where R is below 0</source>
        <translation>ΔK onde R é menor que 0</translation>
    </message>
    <message>
        <source>The full range</source>
        <translation>A faixa completa</translation>
    </message>
    <message>
        <source>Sources differ, and at R = −1 the two are a factor of 2 apart.</source>
        <translation>As fontes diferem, e com R = −1 um é o dobro do outro.</translation>
    </message>
    <message>
        <source>The handbook&apos;s corner crack is for comparison only. Finite elements give a K up to 12 % higher at shallow cracks, and 60 % just before break-through.</source>
        <translation>A trinca de canto do manual serve só para comparar. Os elementos finitos dão um K até 12 % maior em trincas rasas, e 60 % logo antes de atravessar a espessura.</translation>
    </message>
    <message>
        <source>The finite elements leave out the bending of the pin, and the lug states no factor for it.</source>
        <translation>Os elementos finitos omitem a flexão do pino, e o olhal não indica um fator para ela.</translation>
    </message>
    <message>
        <source>Corner crack from</source>
        <translation>Trinca de canto segundo</translation>
    </message>
    <message>
        <source>3-D finite elements</source>
        <translation>Elementos finitos 3D</translation>
    </message>
    <message>
        <source>The higher of the two</source>
        <translation>O maior dos dois</translation>
    </message>
    <message>
        <source>The handbook&apos;s formulas</source>
        <translation>As fórmulas do manual</translation>
    </message>
    <message>
        <source>The finite elements are the more accurate. A file that names no solution gets the higher K.</source>
        <translation>Os elementos finitos são mais exatos. Um arquivo que não nomeia uma solução recebe o K maior.</translation>
    </message>
    <message>
        <source>The corner crack&apos;s finite elements hold for %1 from %2 to %3. Outside that range, as here, K is raised by a margin.</source>
        <translation>Os elementos finitos da trinca de canto valem para %1 de %2 a %3. Fora dessa faixa, como aqui, K é aumentado por uma margem.</translation>
    </message>
    <message>
        <source>Factor for pin bending</source>
        <translation>Fator de flexão do pino</translation>
    </message>
    <message>
        <source>a rigid pin</source>
        <translation>um pino rígido</translation>
    </message>
    <message>
        <source>Multiplies K, since a pin that bends bears harder at the faces. 1.1 is only an assumption, for a stiff pin in a lug that is thinner than its hole is wide.</source>
        <translation>Multiplica K, pois um pino que flete aperta mais nas faces. 1,1 é só uma suposição, para um pino rígido num olhal cuja espessura é menor que o diâmetro do furo.</translation>
    </message>
    <message>
        <source>There is a solution for two cracks only at a central hole.</source>
        <translation>Só há solução para duas trincas num furo central.</translation>
    </message>
    <message>
        <source>The pitch must be at least %1 diameters.</source>
        <translation>O passo deve ser de pelo menos %1 diâmetros.</translation>
    </message>
    <message>
        <source>Row of cracked holes</source>
        <translation>Fileira de furos trincados</translation>
    </message>
    <message>
        <source>Pitch, p</source>
        <translation>Passo, p</translation>
    </message>
    <message>
        <source>From one hole&apos;s centre to the next. Every hole has two equal cracks.</source>
        <translation>Do centro de um furo ao do seguinte. Cada furo tem duas trincas iguais.</translation>
    </message>
    <message>
        <source>Every value must be greater than zero, and the depth at most the thickness.</source>
        <translation>Cada valor deve ser maior que zero, e a profundidade não pode superar a espessura.</translation>
    </message>
    <message>
        <source>An earlier row has the same depth and length.</source>
        <translation>Uma linha anterior tem a mesma profundidade e o mesmo comprimento.</translation>
    </message>
    <message>
        <source>The table needs at least two depths, and two lengths at each. See the depth of %1.</source>
        <translation>A tabela precisa de pelo menos duas profundidades, e dois comprimentos em cada uma. Veja a profundidade de %1.</translation>
    </message>
    <message>
        <source>The crack leaves your table of β. A smaller one gets the K of the nearest row, and a larger one at least that of a through crack. Extend the table to be sure.</source>
        <translation>A trinca sai da sua tabela de β. Uma menor recebe o K da linha mais próxima, e uma maior pelo menos o de uma trinca passante. Amplie a tabela para ter certeza.</translation>
    </message>
    <message>
        <source>β once through</source>
        <translation>β já passante</translation>
    </message>
    <message>
        <source>Your own β table, for two tips</source>
        <translation>Sua própria tabela de β, para duas pontas</translation>
    </message>
    <message>
        <source>K = β·S times</source>
        <translation>K = β·S vezes</translation>
    </message>
    <message>
        <source>√(π a) at both tips</source>
        <translation>√(π a) nas duas pontas</translation>
    </message>
    <message>
        <source>√(π a) in depth, √(π c) on the face</source>
        <translation>√(π a) em profundidade, √(π c) na face</translation>
    </message>
    <message>
        <source>Sources differ in this. β must include any shape factor, such as 1/√Q.</source>
        <translation>As fontes diferem nisto. β deve incluir qualquer fator de forma, como 1/√Q.</translation>
    </message>
    <message>
        <source>β at both tips</source>
        <translation>β nas duas pontas</translation>
    </message>
    <message>
        <source>The ΔJ law needs the yield strength, for its plastic zone.</source>
        <translation>A lei de ΔJ precisa do limite de escoamento, para sua zona plástica.</translation>
    </message>
    <message>
        <source>A row of holes needs the yield strength, to tell when its cracks link up.</source>
        <translation>Uma fileira de furos precisa do limite de escoamento, para saber quando suas trincas se unem.</translation>
    </message>
    <message>
        <source>The ΔJ law has a plastic zone of its own, so leave this one off.</source>
        <translation>A lei de ΔJ tem sua própria zona plástica, então deixe esta desligada.</translation>
    </message>
    <message>
        <source>This model takes credit for retardation after overloads, which may never be flown. It has been compared with one test only, which is no more than indicative.</source>
        <translation>Este modelo toma crédito pelo retardo após sobrecargas que talvez nunca sejam voadas. Foi comparado com um único ensaio, que é apenas indicativo.</translation>
    </message>
    <message>
        <source>Newman&apos;s U with α = 2</source>
        <translation>o U de Newman com α = 2</translation>
    </message>
    <message>
        <source>a shut-off ratio of 3</source>
        <translation>uma razão de parada de 3</translation>
    </message>
    <message>
        <source>Those of da/dN and ΔJ in the source of C. The wrong choice changes the life many times over.</source>
        <translation>As de da/dN e ΔJ na fonte de C. Uma escolha errada muda a vida muitas vezes.</translation>
    </message>
    <message>
        <source>m/cycle and MJ/m²</source>
        <translation>m/ciclo e MJ/m²</translation>
    </message>
    <message>
        <source>mm/cycle and kJ/m²</source>
        <translation>mm/ciclo e kJ/m²</translation>
    </message>
    <message>
        <source>in/cycle and kip/in</source>
        <translation>in/ciclo e kip/in</translation>
    </message>
    <message>
        <source>ΔJ, for large plastic zones</source>
        <translation>ΔJ, para zonas plásticas grandes</translation>
    </message>
    <message>
        <source>Scales the growth in a cycle, as in da/dN = C·ΔJ^m.</source>
        <translation>Escala o crescimento num ciclo, como em da/dN = C·ΔJ^m.</translation>
    </message>
    <message>
        <source>The slope of log da/dN against log ΔJ, which is half of that against ΔK.</source>
        <translation>A inclinação de log da/dN contra log ΔJ, que é metade daquela contra ΔK.</translation>
    </message>
    <message>
        <source>Share of the plastic zone, γ</source>
        <translation>Fração da zona plástica, γ</translation>
    </message>
    <message>
        <source>This much of it is added to the crack. With 0.25, K comes closest to J.</source>
        <translation>Esta parte dela é somada à trinca. Com 0,25, K fica mais perto de J.</translation>
    </message>
    <message>
        <source>The toughness follows the thickness here, and needs this too.</source>
        <translation>Aqui a tenacidade depende da espessura, e precisa também disto.</translation>
    </message>
    <message>
        <source>from K1c and B, or as J</source>
        <translation>de K1c e B, ou como J</translation>
    </message>
    <message>
        <source>Thickness constant A</source>
        <translation>Constante de espessura A</translation>
    </message>
    <message>
        <source>1 (default)</source>
        <translation>1 (padrão)</translation>
    </message>
    <message>
        <source>Thickness constant B</source>
        <translation>Constante de espessura B</translation>
    </message>
    <message>
        <source>from the tested thickness</source>
        <translation>da espessura ensaiada</translation>
    </message>
    <message>
        <source>Kc = K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/yield)².</source>
        <translation>Kc = K1c·(1 + B·exp(−(A·t/t₀)²)), com t₀ = 2,5·(K1c/escoamento)².</translation>
    </message>
    <message>
        <source>Part-through toughness, K1e</source>
        <translation>Tenacidade de trinca não passante, K1e</translation>
    </message>
    <message>
        <source>A surface or corner crack is held against this, where it is the lower.</source>
        <translation>Uma trinca superficial ou de canto é comparada com esta, se for a menor.</translation>
    </message>
    <message>
        <source>Type your own…</source>
        <translation>Digitar um próprio…</translation>
    </message>
    <message>
        <source>Toughness as tested, before the thickness counts</source>
        <translation>Tenacidade ensaiada, antes de considerar a espessura</translation>
    </message>
    <message>
        <source>Name a study, or a type and one of its locations.</source>
        <translation>Indique um estudo, ou um tipo e um de seus locais.</translation>
    </message>
    <message>
        <source>Write KEY=FROM:TO:STEPS for a range, or KEY=A,B,C for a list.</source>
        <translation>Escreva CHAVE=DE:ATÉ:PASSOS para uma faixa, ou CHAVE=A,B,C para uma lista.</translation>
    </message>
    <message>
        <source>Give --vary, or --solve with --life, or --rank.</source>
        <translation>Informe --vary, ou --solve com --life, ou --rank.</translation>
    </message>
    <message>
        <source>The depth a and the length c, then β at the tip in depth and at the tip on the face.</source>
        <translation>A profundidade a e o comprimento c, e depois β na ponta profunda e na ponta da face.</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Multiplicador</translation>
    </message>
    <message>
        <source>Multiplies every maximum and minimum.</source>
        <translation>Multiplica cada máximo e cada mínimo.</translation>
    </message>
    <message>
        <source>Just before the crack at the %1 breaks through, K is %2 % of the toughness. A slightly higher stress would end the life there, at about %3 h.</source>
        <translation>Logo antes de a trinca em %1 atravessar a espessura, K é %2 % da tenacidade. Uma tensão um pouco maior encerraria ali a vida, por volta de %3 h.</translation>
    </message>
    <message>
        <source>No value of “%1” that was tried gives any life to compare with.</source>
        <translation>Nenhum valor tentado de “%1” dá uma vida com que comparar.</translation>
    </message>
    <message>
        <source>No value of “%1” was found that gives a life of %2. The nearest is %3, at %4.</source>
        <translation>Não foi encontrado um valor de “%1” que dê uma vida de %2. A mais próxima é %3, com %4.</translation>
    </message>
    <message>
        <source>The life must be greater than zero.</source>
        <translation>A vida deve ser maior que zero.</translation>
    </message>
    <message>
        <source>“%1” has no number to start from. Give it one, or vary it over a range too.</source>
        <translation>“%1” não tem um número de onde partir. Dê-lhe um, ou varie-o também numa faixa.</translation>
    </message>
    <message>
        <source>“%1” is not an input that can be varied. These are: %2.</source>
        <translation>“%1” não é um dado que se possa variar. Estes são: %2.</translation>
    </message>
    <message>
        <source>This location&apos;s life comes from its design table, which follows no input.</source>
        <translation>A vida deste local vem de sua tabela de projeto, que não segue nenhum dado.</translation>
    </message>
    <message>
        <source>This location has tables of stresses, which do not follow its stress at 1 g. Vary the stress scale of the mission types instead.</source>
        <translation>Este local tem tabelas de tensões, que não seguem sua tensão a 1 g. Varie em vez disso a escala de tensões dos tipos de missão.</translation>
    </message>
    <message>
        <source>A sweep takes at most %1 runs.</source>
        <translation>Uma varredura admite no máximo %1 cálculos.</translation>
    </message>
    <message>
        <source>A choice has no range. Give a list of its values.</source>
        <translation>Uma opção não tem faixa. Dê uma lista de seus valores.</translation>
    </message>
    <message>
        <source>A range needs a whole number of values, and at least two.</source>
        <translation>Uma faixa precisa de um número inteiro de valores, e pelo menos dois.</translation>
    </message>
    <message>
        <source>A sweep varies one input, or two different ones.</source>
        <translation>Uma varredura varia um dado, ou dois diferentes.</translation>
    </message>
    <message>
        <source>The change must be more than 0 % and less than 100 %.</source>
        <translation>A mudança deve ser maior que 0 % e menor que 100 %.</translation>
    </message>
    <message>
        <source>As it stands it has no life to compare with: the crack fails at once, or it arrests.</source>
        <translation>Como está, não tem uma vida com que comparar: a trinca falha de imediato, ou para.</translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation>Tipos de missão</translation>
    </message>
    <message>
        <source>A move of this fleet to %1 has started and not finished, so it is not in use here. If that was interrupted, the command “move” can finish it or take it back.</source>
        <translation>Uma mudança desta frota para %1 começou e não terminou, por isso ela não está em uso aqui. Se foi interrompida, o comando “move” pode terminá-la ou revertê-la.</translation>
    </message>
    <message>
        <source>A type can have at most %1 locations.</source>
        <translation>Um tipo pode ter no máximo %1 locais.</translation>
    </message>
    <message>
        <source>A sheet has more merged ranges than the limit of %1.</source>
        <translation>Uma planilha tem mais intervalos mesclados do que o limite de %1.</translation>
    </message>
    <message>
        <source>A cell, or a run of blanks, in the workbook is longer than the limit of %1 MB.</source>
        <translation>Uma célula, ou uma sequência de espaços em branco, da pasta de trabalho passa do limite de %1 MB.</translation>
    </message>
    <message>
        <source>The fleet has arrived at %1, and may be in use there. Finish the move.</source>
        <translation>A frota chegou a %1, e pode estar em uso lá. Termine a mudança.</translation>
    </message>
    <message>
        <source>No move of this fleet is unfinished.</source>
        <translation>Esta frota não tem nenhuma mudança por terminar.</translation>
    </message>
    <message>
        <source>%1 The move is unfinished, and the fleet is not in use in its old place. The command “move” can finish it or take it back.</source>
        <translation>%1 A mudança não terminou, e a frota não está em uso no lugar antigo. O comando “move” pode terminá-la ou revertê-la.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is connected, or that its file can be written.</source>
        <translation>A impressora não aceitou as páginas. Verifique se está conectada, ou se o seu arquivo pode ser gravado.</translation>
    </message>
    <message>
        <source>The table has more text than the limit of %1 MB.</source>
        <translation>A tabela tem mais texto do que o limite de %1 MB.</translation>
    </message>
    <message>
        <source>With settings like these, this model overstated the life in a test under periodic overloads more than twofold. Unless you have calibrated it, use %1.</source>
        <translation>Com ajustes como estes, este modelo superestimou em mais do dobro a vida de um ensaio com sobrecargas periódicas. Se não o calibrou, use %1.</translation>
    </message>
    <message>
        <source>Follow each change of load</source>
        <translation>Seguir cada mudança de carga</translation>
    </message>
    <message>
        <source>Threshold ΔK1, as R → 1</source>
        <translation>Limiar ΔK1, quando R → 1</translation>
    </message>
    <message>
        <source>%1 joins as a type “%2” that has tasks only, so its structure is not tracked. To use the bundled type of that name, change the aircraft&apos;s type afterwards.</source>
        <translation>%1 entra com um tipo “%2” que só tem tarefas, então sua estrutura não é acompanhada. Para usar o tipo incluído com esse nome, mude depois o tipo da aeronave.</translation>
    </message>
    <message>
        <source>Its status “%1” is not understood. If that keeps the aircraft on the ground, raise a defect.</source>
        <translation>Seu estado “%1” não foi entendido. Se ele mantém a aeronave no solo, registre um defeito.</translation>
    </message>
    <message>
        <source>An earlier repair there still awaits its description, so this earns no hours yet. If this is that repair, give it the same date.</source>
        <translation>Um reparo anterior desse local ainda aguarda sua descrição, então este ainda não rende horas. Se é aquele mesmo reparo, dê-lhe a mesma data.</translation>
    </message>
    <message>
        <source>An inspection is outstanding there, and the calculated crack is %1. This states that the part was inspected, and that no such crack is left.</source>
        <translation>Há uma inspeção pendente nesse local, e a trinca calculada é de %1. Isto declara que a peça foi inspecionada e que não resta nenhuma trinca assim.</translation>
    </message>
    <message>
        <source>Cracks may be at %1 holes there, and it ends all of them.</source>
        <translation>Pode haver trincas em %1 furos desse local, e encerra todas elas.</translation>
    </message>
    <message>
        <source>For a study of overloads or of long blocks. Its life is then nearer to that with every cycle solved.</source>
        <translation>Para um estudo de sobrecargas ou de blocos longos. Sua vida fica assim mais perto da que dá resolver cada ciclo.</translation>
    </message>
</context>
<context>
    <name>MeterForms</name>
    <message>
        <source>Not chosen yet</source>
        <translation>Ainda não escolhido</translation>
    </message>
    <message>
        <source>Airframe hours &amp;go by</source>
        <translation>Horas da célula se&amp;gundo</translation>
    </message>
    <message>
        <source>Hours that the meter has run, and no sortie explains, count as flown. A meter&apos;s first reading only ties it to the airframe hours, so give those too if sorties are missing.</source>
        <translation>As horas que o horímetro correu e nenhum voo explica contam como voadas. A primeira leitura de um horímetro só o liga às horas da célula, então informe-as também se faltarem voos.</translation>
    </message>
    <message>
        <source>its first reading, if the meter was replaced</source>
        <translation>sua primeira leitura, se foi trocado</translation>
    </message>
    <message>
        <source>by the record, %1</source>
        <translation>pelo histórico, %1</translation>
    </message>
    <message>
        <source>&amp;Meter</source>
        <translation>Horí&amp;metro</translation>
    </message>
    <message>
        <source>&amp;Reading</source>
        <translation>&amp;Leitura</translation>
    </message>
    <message>
        <source>New meter</source>
        <translation>Horímetro novo</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>after</source>
        <translation>depois</translation>
    </message>
</context>
<context>
    <name>MethodWording</name>
    <message>
        <source>Corner crack: a quarter ellipse of length c on the face and depth a in the bore. Each tip grows by its own K. When a reaches the thickness, it becomes a through crack of the same length.</source>
        <translation>Trinca de canto: um quarto de elipse de comprimento c na face e profundidade a no furo. Cada ponta cresce com seu próprio K. Quando a atinge a espessura, ela vira uma trinca passante do mesmo comprimento.</translation>
    </message>
    <message>
        <source>Its K by finite elements: the through crack&apos;s K, times Newman and Raju&apos;s effect of the shape, times a ratio that is interpolated between 3-D solutions (20-node bricks, the domain integral, Poisson&apos;s ratio 0.3). Those span a/t from 0.01 to 0.97, a/c from 0.4 to 3 and D/t from 0.4 to 6. Each tip is taken between 5° and 10° from its surface, and raised by 2 %.</source>
        <translation>Seu K por elementos finitos: o K da trinca passante, vezes o efeito da forma de Newman e Raju, vezes uma razão interpolada entre soluções 3D (hexaedros de 20 nós, integral de domínio, coeficiente de Poisson 0,3). Elas cobrem a/t de 0,01 a 0,97, a/c de 0,4 a 3 e D/t de 0,4 a 6. Cada ponta é tomada entre 5° e 10° de sua superfície, e aumentada em 2 %.</translation>
    </message>
    <message>
        <source>Its K by the handbook: the through crack&apos;s K times Newman and Raju&apos;s effect of the shape, going over to the through crack&apos;s in the last fifth of the thickness.</source>
        <translation>Seu K pelo manual: o K da trinca passante vezes o efeito da forma de Newman e Raju, que passa ao da trinca passante no último quinto da espessura.</translation>
    </message>
    <message>
        <source>Where a location names neither solution, each tip takes the higher K of the two.</source>
        <translation>Onde um local não nomeia nenhuma solução, cada ponta toma o maior K das duas.</translation>
    </message>
    <message>
        <source>Centre crack of half length c: β = √sec(π c/W) (Feddersen). The net section is W − 2c.</source>
        <translation>Trinca central de meio comprimento c: β = √sec(π c/W) (Feddersen). A seção líquida é W − 2c.</translation>
    </message>
    <message>
        <source>Through crack of length c at a hole: K = (β_t·S + β_b·Sb)·√(π c), with the bypass S and the bearing stress Sb = P/(D·t). Near an edge, β is from plane finite elements, with the pin as a frictionless cosine pressure. For two cracks, and in a wide plate, β_t is a fit to Bowie&apos;s results with Newman&apos;s width correction, or that of the elements if it is higher. The net stress is (S·W + Sb·D) over what the hole and the cracks leave of W.</source>
        <translation>Trinca passante de comprimento c num furo: K = (β_t·S + β_b·Sb)·√(π c), com a tensão de passagem S e a de esmagamento Sb = P/(D·t). Perto de uma borda, β vem de elementos finitos planos, com o pino como uma pressão cossenoidal sem atrito. Para duas trincas, e numa placa larga, β_t é um ajuste aos resultados de Bowie com a correção de largura de Newman, ou o dos elementos se for maior. A tensão líquida é (S·W + Sb·D) sobre o que o furo e as trincas deixam de W.</translation>
    </message>
    <message>
        <source>The type&apos;s own table: K = β·S·√(π c), with β joined by a monotone cubic.</source>
        <translation>A tabela própria do tipo: K = β·S·√(π c), com β unido por uma cúbica monótona.</translation>
    </message>
    <message>
        <source>Edge crack: β = √(tan h/h)·(0.752 + 2.02x + 0.37·(1 − sin h)³)/cos h, with x = c/W and h = πx/2 (Tada).</source>
        <translation>Trinca de borda: β = √(tan h/h)·(0,752 + 2,02x + 0,37·(1 − sen h)³)/cos h, com x = c/W e h = πx/2 (Tada).</translation>
    </message>
    <message>
        <source>Edge crack: β is the polynomial of Alvarez 2020, eq. 4.</source>
        <translation>Trinca de borda: β é o polinômio de Alvarez 2020, eq. 4.</translation>
    </message>
    <message>
        <source>Lug with a round head, under an axial pin load: K = β·Sb·√(π c) for a through crack, with Sb = P/(D·t) and β from plane finite elements. Any factor for pin bending multiplies K. The net stress is Sb·D/(W − D − c).</source>
        <translation>Olhal de cabeça redonda, sob carga axial do pino: K = β·Sb·√(π c) para uma trinca passante, com Sb = P/(D·t) e β de elementos finitos planos. Um fator de flexão do pino multiplica K. A tensão líquida é Sb·D/(W − D − c).</translation>
    </message>
    <message>
        <source>Row of holes at a pitch p, each with two through cracks of length c: K = (β_t·S + β_b·Sb)·√(π c), with β from plane finite elements. The cracks link up when their plastic zones, (K/σ_y)²/π each, span the gap p − D − 2c. The net stress is (S·p + Sb·D) over that gap.</source>
        <translation>Fileira de furos de passo p, cada um com duas trincas passantes de comprimento c: K = (β_t·S + β_b·Sb)·√(π c), com β de elementos finitos planos. As trincas se unem quando suas zonas plásticas, de (K/σ_y)²/π cada, cobrem o vão p − D − 2c. A tensão líquida é (S·p + Sb·D) sobre esse vão.</translation>
    </message>
    <message>
        <source>Surface crack: a half ellipse of half length c and depth a, with K from Newman and Raju (NASA TM-85793). Each tip grows by its own K. When a reaches the thickness, it becomes a centre crack.</source>
        <translation>Trinca superficial: meia elipse de meio comprimento c e profundidade a, com K de Newman e Raju (NASA TM-85793). Cada ponta cresce com seu próprio K. Quando a atinge a espessura, ela vira uma trinca central.</translation>
    </message>
    <message>
        <source>Two cracks of length c at an elliptical hole: K = β·S·√(π·(R + c)), with β from Godoy 2011, eqs. 6.3 to 6.8.</source>
        <translation>Duas trincas de comprimento c num furo elíptico: K = β·S·√(π·(R + c)), com β de Godoy 2011, eqs. 6.3 a 6.8.</translation>
    </message>
    <message>
        <source>Compact specimen: K is that of ASTM E647.</source>
        <translation>Corpo de prova compacto: K é o da ASTM E647.</translation>
    </message>
    <message>
        <source>The type&apos;s own table of β(a, c) at both tips, joined by a monotone cubic along the length and by straight lines along the depth. When a reaches the thickness, the crack is through.</source>
        <translation>A tabela própria do tipo de β(a, c) nas duas pontas, unida por uma cúbica monótona ao longo do comprimento e por retas ao longo da profundidade. Quando a atinge a espessura, a trinca é passante.</translation>
    </message>
    <message>
        <source>Bending adds H times the outer-fibre stress at each tip, with H from Newman and Raju or the USAF Damage Tolerant Design Handbook, §11.3. A through crack and the net section take the whole of it.</source>
        <translation>A flexão soma H vezes a tensão da fibra externa em cada ponta, com H de Newman e Raju ou do USAF Damage Tolerant Design Handbook, §11.3. Uma trinca passante e a seção líquida a tomam inteira.</translation>
    </message>
    <message>
        <source>At a tip that runs along a free surface, ΔK is multiplied by 0.9 + 0.2 R² − 0.1 R⁴, with R not below 0.</source>
        <translation>Numa ponta que avança por uma superfície livre, ΔK é multiplicado por 0,9 + 0,2 R² − 0,1 R⁴, com R não menor que 0.</translation>
    </message>
    <message>
        <source>Paris&apos;s law: da/dN = C·ΔK^m.</source>
        <translation>Lei de Paris: da/dN = C·ΔK^m.</translation>
    </message>
    <message>
        <source>Walker&apos;s law: da/dN = C·(ΔK/(1 − R)^(1−γ))^m, with R held between 0 and 0.99.</source>
        <translation>Lei de Walker: da/dN = C·(ΔK/(1 − R)^(1−γ))^m, com R entre 0 e 0,99.</translation>
    </message>
    <message>
        <source>Forman&apos;s law: da/dN = C·ΔK^m/((1 − R)·Kc − ΔK), with R = 1 − ΔK/K_max.</source>
        <translation>Lei de Forman: da/dN = C·ΔK^m/((1 − R)·Kc − ΔK), com R = 1 − ΔK/K_max.</translation>
    </message>
    <message>
        <source>Klesnil and Lukáš&apos;s law: da/dN = C·(ΔK^m − ΔK_th^m), and no growth below the threshold.</source>
        <translation>Lei de Klesnil e Lukáš: da/dN = C·(ΔK^m − ΔK_th^m), sem crescimento abaixo do limiar.</translation>
    </message>
    <message>
        <source>Paris&apos;s law with instability: da/dN = C·ΔK^m/(1 − K_max/Kc)^q.</source>
        <translation>Lei de Paris com instabilidade: da/dN = C·ΔK^m/(1 − K_max/Kc)^q.</translation>
    </message>
    <message>
        <source>The NASGRO equation, on the full range K_max − K_min: da/dN = C·((1 − f)/(1 − R)·ΔK)^m·(1 − ΔK_th/ΔK)^p/(1 − K_max/Kc)^q. ΔK_th = ΔK0·√(c/(c + 0.0381 mm))/[(1 − f)/((1 − A0)·(1 − R))]^(1 + Cth·R), and ΔK1 = ΔK0·(1 − A0)^(1 + Cth). Its α and s are the law&apos;s own constants.</source>
        <translation>A equação do NASGRO, na faixa completa K_max − K_min: da/dN = C·((1 − f)/(1 − R)·ΔK)^m·(1 − ΔK_th/ΔK)^p/(1 − K_max/Kc)^q. ΔK_th = ΔK0·√(c/(c + 0,0381 mm))/[(1 − f)/((1 − A0)·(1 − R))]^(1 + Cth·R), e ΔK1 = ΔK0·(1 − A0)^(1 + Cth). Seus α e s são constantes próprias da lei.</translation>
    </message>
    <message>
        <source>The ΔJ law (Godoy 2011, §3.7.3 and §3.8.3): da/dN = C·ΔJ^m, with ΔJ = ΔK_p²/E. K_p is K at a crack of c + γ·ρ, with ρ = c·(sec(π S_max/(2 σ_y)) − 1).</source>
        <translation>A lei de ΔJ (Godoy 2011, §3.7.3 e §3.8.3): da/dN = C·ΔJ^m, com ΔJ = ΔK_p²/E. K_p é K numa trinca de c + γ·ρ, com ρ = c·(sec(π S_max/(2 σ_y)) − 1).</translation>
    </message>
    <message>
        <source>The table of da/dN is joined by straight lines on log-log axes, and continued past its ends. Between the curves of two R, log ΔK is linear in log(1 − R).</source>
        <translation>A tabela de da/dN é unida por retas em eixos log-log, e prolongada além de seus extremos. Entre as curvas de dois R, log ΔK é linear em log(1 − R).</translation>
    </message>
    <message>
        <source>Crack closure: the law is driven by ΔK from max(S_op, S_min) up to S_max. S_op is never below 0.</source>
        <translation>Fechamento de trinca: a lei usa o ΔK de max(S_op, S_min) até S_max. S_op nunca é menor que 0.</translation>
    </message>
    <message>
        <source>By Newman&apos;s rule, S_op = f·S_max, with the f of each cycle&apos;s own peak.</source>
        <translation>Pela regra de Newman, S_op = f·S_max, com o f do máximo de cada ciclo.</translation>
    </message>
    <message>
        <source>By Elber&apos;s rule, S_op/S_max = 0.5 + 0.1 R + 0.4 R², with R not below −0.1.</source>
        <translation>Pela regra de Elber, S_op/S_max = 0,5 + 0,1 R + 0,4 R², com R não menor que −0,1.</translation>
    </message>
    <message>
        <source>With a fixed U, S_op = S_max·(1 − U·(1 − R)), with R not below −1.</source>
        <translation>Com um U fixo, S_op = S_max·(1 − U·(1 − R)), com R não menor que −1.</translation>
    </message>
    <message>
        <source>By Schijve&apos;s rule, S_op = S_max·(1 − U·(1 − R)) and U = 0.55 + 0.33 R + 0.12 R², with R not below −1.</source>
        <translation>Pela regra de Schijve, S_op = S_max·(1 − U·(1 − R)) e U = 0,55 + 0,33 R + 0,12 R², com R não menor que −1.</translation>
    </message>
    <message>
        <source>Overload memory (Bell and Wolfman): within an overload&apos;s plastic zone r = (K_max/(α σ_y))²/π, S_op goes from the overload&apos;s to the cycle&apos;s own as (Δc/r)^b.</source>
        <translation>Memória de sobrecarga (Bell e Wolfman): dentro da zona plástica r = (K_max/(α σ_y))²/π de uma sobrecarga, S_op passa do da sobrecarga ao do próprio ciclo segundo (Δc/r)^b.</translation>
    </message>
    <message>
        <source>The splice: over the first tenth of a segment&apos;s cycles, S_op moves in a straight line from the last segment&apos;s to each block&apos;s own.</source>
        <translation>A emenda: no primeiro décimo dos ciclos de um segmento, S_op passa em linha reta do que tinha o segmento anterior ao próprio de cada bloco.</translation>
    </message>
    <message>
        <source>Plastic-zone correction: K is taken at d = c + (1 − S_op/S_max)²·ρ/4, with ρ = c·(sec(π S_max/(2 α σ_y)) − 1).</source>
        <translation>Correção de zona plástica: K é tomado em d = c + (1 − S_op/S_max)²·ρ/4, com ρ = c·(sec(π S_max/(2 α σ_y)) − 1).</translation>
    </message>
    <message>
        <source>A cycle whose plastic zone r = (K_max/(α σ_y))²/π reaches past the stored one becomes the stored overload. ΔK counts from zero stress up.</source>
        <translation>Um ciclo cuja zona plástica r = (K_max/(α σ_y))²/π ultrapassa a guardada passa a ser a sobrecarga guardada. ΔK conta a partir da tensão zero.</translation>
    </message>
    <message>
        <source>With no load interaction and compression counted, ΔK = K_max − K_min.</source>
        <translation>Sem interação de cargas e contando a compressão, ΔK = K_max − K_min.</translation>
    </message>
    <message>
        <source>Wheeler&apos;s retardation: within the overload&apos;s zone, the rate is multiplied by (r/zone left) to the exponent.</source>
        <translation>Retardo de Wheeler: dentro da zona da sobrecarga, a taxa é multiplicada por (r/zona restante) elevado ao expoente.</translation>
    </message>
    <message>
        <source>Willenborg&apos;s retardation: φ·(K_ol·√(zone left/r_ol) − K_max) comes off K_max and K_min. φ is 1, or (1 − K_th/K_max)/(shut-off − 1) where a shut-off ratio is given.</source>
        <translation>Retardo de Willenborg: subtrai-se φ·(K_ol·√(zona restante/r_ol) − K_max) de K_max e de K_min. φ é 1, ou (1 − K_th/K_max)/(parada − 1) se for dada uma razão de parada.</translation>
    </message>
    <message>
        <source>Newman&apos;s strip-yield model: rigid-plastic bars stand for the plastic zone and the wake of a centre crack of equal K, and their contact stresses give S_op.</source>
        <translation>Modelo de faixa de escoamento de Newman: barras rígido-plásticas representam a zona plástica e a esteira de uma trinca central de igual K, e suas tensões de contato dão S_op.</translation>
    </message>
    <message>
        <source>The toughness at a thickness t is K1c·(1 + B·exp(−(A·t/t₀)²)), with t₀ = 2.5·(K1c/σ_y)², and never above one that is stated. Where B is not given, the tested thickness fixes it.</source>
        <translation>A tenacidade numa espessura t é K1c·(1 + B·exp(−(A·t/t₀)²)), com t₀ = 2,5·(K1c/σ_y)², e nunca supera a que for indicada. Se B não for dado, a espessura ensaiada o fixa.</translation>
    </message>
    <message>
        <source>A part-through crack is held against K1e, where that is the lower.</source>
        <translation>Uma trinca não passante é comparada com K1e, se este for o menor.</translation>
    </message>
    <message>
        <source>Threshold and repeat: the crack is critical when K at either tip reaches the toughness under the check stress, or the net stress reaches the yield strength. The check stress is the limit stress, or the highest stress that is met once in the check horizon if that is more, unless the location fixes it.</source>
        <translation>Limiar e repetição: a trinca é crítica quando K em qualquer das pontas atinge a tenacidade sob a tensão de verificação, ou a tensão líquida atinge o limite de escoamento. A tensão de verificação é a tensão limite, ou a maior que é atingida uma vez no horizonte de verificação se esta for maior, salvo se o local a fixar.</translation>
    </message>
    <message>
        <source>Stages: the crack is critical when K at either tip reaches the toughness under the check stress. That is the highest stress that is met once in the check horizon, unless the location fixes it.</source>
        <translation>Etapas: a trinca é crítica quando K em qualquer das pontas atinge a tenacidade sob a tensão de verificação. Esta é a maior que é atingida uma vez no horizonte de verificação, salvo se o local a fixar.</translation>
    </message>
    <message>
        <source>Each row of a spectrum is a block of cycles, whose count stays fractional. The design curve grows the initial crack through the design usage, over and over, until it is critical. A cycle with no tension adds nothing, and none more than doubles the crack. Equivalent hours are the design hours to the same crack size.</source>
        <translation>Cada linha de um espectro é um bloco de ciclos, cujo número fica fracionário. A curva de projeto faz crescer a trinca inicial no uso de projeto, repetidamente, até que ela seja crítica. Um ciclo sem tração não soma nada, e nenhum faz mais que dobrar a trinca. As horas equivalentes são as horas de projeto até o mesmo tamanho de trinca.</translation>
    </message>
    <message>
        <source>The mixed model (Godoy 2011, eq. 6.12) replaces the small blocks of a segment by cycles of one equivalent stress.</source>
        <translation>O modelo misto (Godoy 2011, eq. 6.12) substitui os blocos pequenos de um segmento por ciclos de uma tensão equivalente.</translation>
    </message>
    <message>
        <source>Where the type gives a design table, that takes the place of the calculated design curve.</source>
        <translation>Onde o tipo dá uma tabela de projeto, ela substitui a curva de projeto calculada.</translation>
    </message>
    <message>
        <source>Nucleation: the Fatemi-Socie damage of each segment is summed on its critical plane, with elastic strains.</source>
        <translation>Nucleação: o dano de Fatemi-Socie de cada segmento é somado em seu plano crítico, com deformações elásticas.</translation>
    </message>
    <message>
        <source>Safe life: Miner&apos;s sum over the S-N curve, with S_eq = S_max·(1 − R)^w, times the scatter factor.</source>
        <translation>Vida segura: a soma de Miner sobre a curva S-N, com S_eq = S_max·(1 − R)^w, vezes o fator de dispersão.</translation>
    </message>
    <message>
        <source>Sparwatch has not checked the stresses, the spectra or the material against this aircraft. No test of this part stands behind the life.</source>
        <translation>O Sparwatch não conferiu as tensões, os espectros nem o material com esta aeronave. Nenhum ensaio desta peça respalda a vida.</translation>
    </message>
    <message>
        <source>The crack starts at its initial size and grows in air, with no corrosion, fretting or residual stress.</source>
        <translation>A trinca parte de seu tamanho inicial e cresce no ar, sem corrosão, fretting nem tensões residuais.</translation>
    </message>
    <message>
        <source>The pin has no friction, clearance or interference, and K_II is left out.</source>
        <translation>O pino não tem atrito, folga nem interferência, e K_II é omitido.</translation>
    </message>
    <message>
        <source>The table of β is the type&apos;s own, and Sparwatch has not checked it.</source>
        <translation>A tabela de β é própria do tipo, e o Sparwatch não a conferiu.</translation>
    </message>
    <message>
        <source>Until then, it takes π·a·c/(4t) from the net section in place of c.</source>
        <translation>Até então, ela tira π·a·c/(4t) da seção líquida no lugar de c.</translation>
    </message>
    <message>
        <source>A is 1 unless it is given.</source>
        <translation>A é 1, salvo se for informado.</translation>
    </message>
    <message>
        <source>Where a shallower flaw of the same length would fail sooner than the initial crack, the design curve is that flaw&apos;s.</source>
        <translation>Se um defeito mais raso e de mesmo comprimento falhasse antes da trinca inicial, a curva de projeto é a desse defeito.</translation>
    </message>
    <message>
        <source>Newman&apos;s function: f = max(R, A0 + A1·R + A2·R² + A3·R³) for R ≥ 0, and A0 + A1·max(R, −2) below. A0 = (0.825 − 0.34α + 0.05α²)·cos(πs/2)^(1/α), A1 = (0.415 − 0.071α)·s, A3 = 2·A0 + A1 − 1 and A2 = 1 − A0 − A1 − A3. Unless the law gives it as a constant, s is the peak stress on the whole section over the flow stress, which is the mean of the yield and ultimate strengths, or else the yield strength.</source>
        <translation>Função de Newman: f = max(R; A0 + A1·R + A2·R² + A3·R³) para R ≥ 0, e A0 + A1·max(R; −2) abaixo. A0 = (0,825 − 0,34α + 0,05α²)·cos(πs/2)^(1/α), A1 = (0,415 − 0,071α)·s, A3 = 2·A0 + A1 − 1 e A2 = 1 − A0 − A1 − A3. A menos que a lei o dê como constante, s é a tensão máxima na seção inteira sobre a tensão de fluxo, que é a média dos limites de escoamento e de ruptura, ou então o de escoamento.</translation>
    </message>
    <message>
        <source>With no load interaction, ΔK = K_max − max(K_min, 0), except in a law that takes the full range.</source>
        <translation>Sem interação de cargas, ΔK = K_max − max(K_min, 0), exceto numa lei que usa a faixa completa.</translation>
    </message>
</context>
<context>
    <name>ModelCharts</name>
    <message>
        <source>Geometry factor</source>
        <translation>Fator geométrico</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamanho da trinca</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Taxa de propagação</translation>
    </message>
    <message>
        <source>Exceedances</source>
        <translation>Excedências</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Tensão</translation>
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
        <translation>Curva de projeto</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de voo</translation>
    </message>
    <message>
        <source>%1: life %2</source>
        <translation>%1: vida de %2</translation>
    </message>
    <message>
        <source>%1: inspections</source>
        <translation>%1: inspeções</translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation>Vida usada (%)</translation>
    </message>
    <message>
        <source>%1: inspected</source>
        <translation>%1: com inspeções</translation>
    </message>
    <message>
        <source>%1: never inspected</source>
        <translation>%1: sem inspeções</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Check stress %1</source>
        <translation>Tensão de verificação %1</translation>
    </message>
    <message>
        <source>Fracture</source>
        <translation>Fratura</translation>
    </message>
    <message>
        <source>Net-section yield</source>
        <translation>Escoamento da seção líquida</translation>
    </message>
</context>
<context>
    <name>OutlookCharts</name>
    <message>
        <source>%1, 95 % limits</source>
        <translation>%1, limites de 95 %</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de voo</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamanho da trinca</translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation>Vida usada (%)</translation>
    </message>
    <message>
        <source>End of life</source>
        <translation>Fim da vida</translation>
    </message>
    <message>
        <source>%1: inspections</source>
        <translation>%1: inspeções</translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation>Probabilidade de falha</translation>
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
        <translation>Em um voo</translation>
    </message>
    <message>
        <source>Limit %1</source>
        <translation>Limite %1</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamanho crítico</translation>
    </message>
</context>
<context>
    <name>PartCharts</name>
    <message>
        <source>Times passed in a flight hour</source>
        <translation>Excedências por hora de voo</translation>
    </message>
    <message>
        <source>Times passed in a flight</source>
        <translation>Excedências por voo</translation>
    </message>
    <message>
        <source>Times passed in a landing</source>
        <translation>Excedências por pouso</translation>
    </message>
</context>
<context>
    <name>PartForms</name>
    <message>
        <source>Spectra that it meets</source>
        <translation>Espectros a que está sujeito</translation>
    </message>
    <message>
        <source>The flying that the design curve repeats, in order. Leave the hours empty to drop a line.</source>
        <translation>Os voos que a curva de projeto repete, em ordem. Deixe as horas em branco para remover uma linha.</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de missão</translation>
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
        <translation>Tamanhos detectáveis, onde um local não dá os seus:</translation>
    </message>
    <message>
        <source>Keep its baseline</source>
        <translation>Manter sua linha de base</translation>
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
        <translation>Aprovado por</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Assinatura</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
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
        <translation>na tenacidade</translation>
    </message>
    <message>
        <source>net-section yield</source>
        <translation>o escoamento da seção líquida</translation>
    </message>
    <message>
        <source>the geometry&apos;s limit</source>
        <translation>no limite da geometria</translation>
    </message>
    <message>
        <source>the table&apos;s last row</source>
        <translation>na última linha da tabela</translation>
    </message>
    <message>
        <source>the start of a crack</source>
        <translation>no início de uma trinca</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Life ends at</source>
        <translation>A vida termina</translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation>Tensão de verificação</translation>
    </message>
    <message>
        <source>Inspections, then final size</source>
        <translation>Inspeções e tamanho final</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 com %2</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>decrescente</translation>
    </message>
    <message>
        <source>earns nothing</source>
        <translation>não dá crédito</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhuma</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>habitual</translation>
    </message>
    <message>
        <source>other</source>
        <translation>outro</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamanho crítico</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>Definido por</translation>
    </message>
    <message>
        <source>Life (h)</source>
        <translation>Vida (h)</translation>
    </message>
    <message>
        <source>Threshold (h)</source>
        <translation>Limiar (h)</translation>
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
        <translation>As horas de projeto da trinca inicial até o tamanho crítico.</translation>
    </message>
    <message>
        <source>The first inspection of a new part.</source>
        <translation>A primeira inspeção de uma peça nova.</translation>
    </message>
    <message>
        <source>The detectable size: the largest crack that the method may miss.</source>
        <translation>O tamanho detectável: a maior trinca que o método pode deixar passar.</translation>
    </message>
    <message>
        <source>What a clean inspection by this method earns.</source>
        <translation>O que uma inspeção sem achados com este método dá.</translation>
    </message>
    <message>
        <source>The stages programme leaves no margin in its last stage, and does not hold the part against limit load or net-section yield.</source>
        <translation>O programa por etapas não deixa margem na última etapa, e não verifica a peça na carga limite nem quanto ao escoamento da seção líquida.</translation>
    </message>
    <message>
        <source>Threshold and repeat: a clean inspection cuts the assumed crack to what its method may miss.</source>
        <translation>Limiar e repetição: uma inspeção sem achados reduz a trinca suposta ao que seu método pode deixar passar.</translation>
    </message>
    <message>
        <source>The service life is %1.</source>
        <translation>A vida de serviço é de %1.</translation>
    </message>
    <message>
        <source>A known crack may fly, at shorter intervals.</source>
        <translation>Pode-se voar com uma trinca conhecida, em intervalos menores.</translation>
    </message>
    <message>
        <source>A known crack must be repaired, or released by an engineer.</source>
        <translation>Uma trinca conhecida deve ser reparada, ou liberada por um engenheiro.</translation>
    </message>
    <message>
        <source>Its hours are equivalent hours: gentle flying stretches them, and hard flying shortens them.</source>
        <translation>Suas horas são horas equivalentes: o voo suave as alonga e o severo as encurta.</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Tenacidade</translation>
    </message>
    <message>
        <source>The threshold lies past the service life, so this is never inspected: %1.</source>
        <translation>O limiar fica depois da vida de serviço, então isto nunca é inspecionado: %1.</translation>
    </message>
    <message>
        <source>The hours of the %1 include a factor of %2 on its growth, from the review %3.</source>
        <translation>As horas de %1 incluem um fator de %2 sobre o crescimento, da revisão %3.</translation>
    </message>
    <message>
        <source>link-up</source>
        <translation>a união das trincas</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
</context>
<context>
    <name>ReasonWording</name>
    <message>
        <source>Before it flies, these need an inspection that earns credit: %1.</source>
        <translation>Antes de voar, estes locais precisam de uma inspeção que dê crédito: %1.</translation>
    </message>
    <message>
        <source>A crack of %1 was found at the %2 (%3).</source>
        <translation>Foi encontrada uma trinca de %1 no local “%2” (%3).</translation>
    </message>
    <message>
        <source>It must be repaired, or released by an engineer, before the aircraft flies.</source>
        <translation>Deve ser reparada, ou liberada por um engenheiro, antes de a aeronave voar.</translation>
    </message>
    <message>
        <source>It is too near its critical size to fly, or past it.</source>
        <translation>Está perto demais do tamanho crítico para voar, ou já o passou.</translation>
    </message>
    <message>
        <source>That ends its life.</source>
        <translation>Isso encerra sua vida.</translation>
    </message>
    <message>
        <source>Repair it or replace the part.</source>
        <translation>Repare-a ou substitua a peça.</translation>
    </message>
    <message>
        <source>The last release does not cover it.</source>
        <translation>A última liberação não a abrange.</translation>
    </message>
    <message>
        <source>Its release ran out at %1.</source>
        <translation>Sua liberação venceu com %1 de voo.</translation>
    </message>
    <message>
        <source>It is inspected at shorter intervals until it is repaired.</source>
        <translation>É inspecionada em intervalos menores até ser reparada.</translation>
    </message>
    <message>
        <source>Released by %1 (%2) up to %3, or until it is repaired.</source>
        <translation>Liberada por %1 (%2) até %3 de voo, ou até ser reparada.</translation>
    </message>
    <message>
        <source>Released by %1 (%2) until it is repaired.</source>
        <translation>Liberada por %1 (%2) até ser reparada.</translation>
    </message>
    <message>
        <source>It stays on the ground until that is lifted.</source>
        <translation>Fica em solo até o fim da interdição.</translation>
    </message>
    <message>
        <source>A mission took K at the %1 past the toughness (%2). Inspect it before the next flight.</source>
        <translation>Uma missão levou K no local “%1” além da tenacidade (%2). Inspecione-o antes do próximo voo.</translation>
    </message>
    <message>
        <source>The calculated crack at the %1 is too large for the loads (%2). Inspect it before the next flight.</source>
        <translation>A trinca calculada no local “%1” é grande demais para as cargas (%2). Inspecione-o antes do próximo voo.</translation>
    </message>
    <message>
        <source>The life of the %1 ended at %2. Repair it or retire the aircraft.</source>
        <translation>A vida do local “%1” terminou com %2 de voo. Repare-o ou desative a aeronave.</translation>
    </message>
    <message>
        <source>The crack has passed the geometry&apos;s range, so its true size is not known.</source>
        <translation>A trinca ultrapassou a faixa de validade da geometria; portanto, o seu tamanho real é desconhecido.</translation>
    </message>
    <message>
        <source>The service life of the %1 ended at %2. Replace the part or retire the aircraft.</source>
        <translation>A vida de serviço do local “%1” terminou com %2 de voo. Substitua a peça ou desative a aeronave.</translation>
    </message>
    <message>
        <source>The %1 fell due for inspection at %2. It needs one that earns credit before it flies.</source>
        <translation>A inspeção do local “%1” venceu com %2 de voo. É preciso uma que dê crédito antes de voar.</translation>
    </message>
    <message>
        <source>The %1 is due for inspection at %2.</source>
        <translation>A inspeção do local “%1” vence com %2 de voo.</translation>
    </message>
    <message>
        <source>The %1 may fly only up to %2, unless it is repaired or replaced.</source>
        <translation>O local “%1” só pode voar até %2, salvo se for reparado ou substituído.</translation>
    </message>
    <message>
        <source>Planned missions that no longer pass: %1.</source>
        <translation>Missões planejadas que deixaram de ser admissíveis: %1.</translation>
    </message>
    <message>
        <source>A recording was clipped (%1), so it may hide an over-g. Ask the pilot; this stands until the next inspection.</source>
        <translation>Uma gravação estava saturada (%1), e pode ocultar um excesso de g. Consulte o piloto; este aviso vale até a próxima inspeção.</translation>
    </message>
    <message>
        <source>The usual method earns nothing here, so only another one will do: %1.</source>
        <translation>O método habitual não dá crédito aqui, e só outro serve: %1.</translation>
    </message>
    <message>
        <source>With plasticity, the reserve factor of the %1 is %2, which is below 1.</source>
        <translation>Com plasticidade, o fator de reserva do local “%1” é %2, menor que 1.</translation>
    </message>
    <message>
        <source>Past its safe life, and so relying on the inspections: %1.</source>
        <translation>Com a vida segura ultrapassada e, portanto, dependendo das inspeções: %1.</translation>
    </message>
    <message>
        <source>The type gives no method with a detectable size, so an inspection is taken at its word: %1. Add them in the Library.</source>
        <translation>O tipo não dá um método com tamanho detectável, e toda inspeção é aceita como válida: %1. Acrescente-os na Biblioteca.</translation>
    </message>
    <message>
        <source>The aircraft is retired.</source>
        <translation>A aeronave está desativada.</translation>
    </message>
    <message>
        <source>Crack of %1, %2</source>
        <translation>Trinca de %1, %2</translation>
    </message>
    <message>
        <source>%1 of %2 g</source>
        <translation>%1 de %2 g</translation>
    </message>
    <message>
        <source>Grounded</source>
        <translation>Interditada</translation>
    </message>
    <message>
        <source>Grounded: %1</source>
        <translation>Interditada: %1</translation>
    </message>
    <message>
        <source>Over-g</source>
        <translation>Excesso de g</translation>
    </message>
    <message>
        <source>Hard landing</source>
        <translation>Pouso duro</translation>
    </message>
    <message>
        <source>Overstressed, %1</source>
        <translation>Sobrecarga, %1</translation>
    </message>
    <message>
        <source>Life ended, %1</source>
        <translation>Vida encerrada, %1</translation>
    </message>
    <message>
        <source>Inspection, %1</source>
        <translation>Inspeção, %1</translation>
    </message>
    <message>
        <source>End of life, %1</source>
        <translation>Fim da vida, %1</translation>
    </message>
    <message>
        <source>Clipped recording</source>
        <translation>Gravação saturada</translation>
    </message>
    <message>
        <source>The calculation reaches a limit sooner than the manufacturer&apos;s table, which gives the due hour. Go by the forecast: %1.</source>
        <translation>O cálculo atinge um limite antes da tabela do fabricante, que é a que dá o vencimento. Siga a previsão: %1.</translation>
    </message>
    <message>
        <source>Due sooner: see the forecast</source>
        <translation>Vence antes: veja a previsão</translation>
    </message>
    <message>
        <source>The calculated crack at the %1 grew faster than its limit twice running, so it fell due for inspection at %2.</source>
        <translation>A trinca calculada no local “%1” cresceu mais rápido que o seu limite duas vezes seguidas, por isso a inspeção venceu com %2 de voo.</translation>
    </message>
    <message>
        <source>Fast growth, %1</source>
        <translation>Crescimento rápido, %1</translation>
    </message>
    <message>
        <source>The type&apos;s tables of stresses were written for another stress at 1 g, so these due hours are in doubt: %1. Settle them in the Library.</source>
        <translation>As tabelas de tensões do tipo foram escritas para outra tensão a 1 g, então estes vencimentos são duvidosos: %1. Resolva isso na Biblioteca.</translation>
    </message>
    <message>
        <source>Repair soon, %1</source>
        <translation>Reparar em breve, %1</translation>
    </message>
    <message>
        <source>The type&apos;s stresses are in doubt</source>
        <translation>As tensões do tipo são duvidosas</translation>
    </message>
    <message>
        <source>Plans refused: %1</source>
        <translation>Planos recusados: %1</translation>
    </message>
    <message>
        <source>Work at the %1</source>
        <translation>O trabalho no local “%1”</translation>
    </message>
    <message>
        <source>Sign-off of %1</source>
        <translation>O cumprimento de %1</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sem data</translation>
    </message>
    <message>
        <source>%1 counts at %2, ahead of flying that may have come first. Give its airframe hours to settle that.</source>
        <translation>%1 conta com %2, antes de voos que podem ter vindo primeiro. Informe as horas da célula para resolver isso.</translation>
    </message>
    <message>
        <source>%1 may be from before the aircraft joined, so it counts ahead of all those hours. Give its airframe hours to settle that.</source>
        <translation>%1 pode ser anterior à incorporação da aeronave, por isso conta antes de todas essas horas. Informe as horas da célula para resolver isso.</translation>
    </message>
    <message>
        <source>%1 may have been done before or after the part was changed, so it credits neither part. Give both a time to settle that.</source>
        <translation>%1 pode ter sido feito antes ou depois da troca da peça, por isso não dá crédito a nenhuma delas. Informe o horário de ambos para resolver isso.</translation>
    </message>
    <message>
        <source>Work on record may have come after what was reported at %1, but nothing shows that. If it did, give both a time, or correct that work and tick what it answers.</source>
        <translation>Um trabalho registrado pode ter vindo depois do que foi relatado em %1, mas nada mostra isso. Se veio, informe o horário de ambos, ou corrija esse trabalho e marque a que ele responde.</translation>
    </message>
    <message>
        <source>An entry (%1) has fewer hours than the record has by its date. It counts at the lower. Correct it, or confirm its hours.</source>
        <translation>Um lançamento (%1) tem menos horas do que o histórico nessa data. Conta pelas menores. Corrija-o, ou confirme as horas.</translation>
    </message>
    <message>
        <source>An entry (%1) has more hours than can have been flown by its date. They count as flown, but earn no credit. Correct it, or confirm its hours.</source>
        <translation>Um lançamento (%1) tem mais horas do que se pode ter voado até a sua data. Elas contam como voadas, mas não dão crédito. Corrija-o, ou confirme as horas.</translation>
    </message>
    <message>
        <source>Work that is dated %1 counts from that day.</source>
        <translation>O trabalho datado de %1 conta a partir desse dia.</translation>
    </message>
    <message>
        <source>%1 unlogged</source>
        <translation>%1 sem registro</translation>
    </message>
    <message>
        <source>Hours in doubt</source>
        <translation>Horas em dúvida</translation>
    </message>
    <message>
        <source>Order in doubt</source>
        <translation>Ordem em dúvida</translation>
    </message>
    <message>
        <source>The life of the %1 ended at %2. Replace the part or retire the aircraft.</source>
        <translation>A vida do local “%1” terminou com %2 de voo. Substitua a peça ou desative a aeronave.</translation>
    </message>
    <message>
        <source>Since %1 it has probably flown about %2, which passes a limit: %3.</source>
        <translation>Desde %1 provavelmente voou cerca de %2, o que ultrapassa um limite: %3.</translation>
    </message>
    <message>
        <source>Plans for about %1 have passed their day, and that passes a limit: %2.</source>
        <translation>Já passou o dia de planos de cerca de %1, e isso ultrapassa um limite: %2.</translation>
    </message>
    <message>
        <source>Import its sheets, read its meter, or record that nothing was flown.</source>
        <translation>Importe suas planilhas, leia seu horímetro ou registre que nada foi voado.</translation>
    </message>
    <message>
        <source>The hours are those of %1 (%2).</source>
        <translation>As horas são as de %1 (%2).</translation>
    </message>
    <message>
        <source>The hours are those of %1.</source>
        <translation>As horas são as de %1.</translation>
    </message>
    <message>
        <source>Its meter or its stated hours show %1 that no sortie explains. They count as flown until those sorties are entered.</source>
        <translation>Seu horímetro ou as horas informadas mostram %1 que nenhum voo explica. Contam como voadas até que esses voos sejam lançados.</translation>
    </message>
    <message>
        <source>A meter reading (%1) does not follow on from those before it, and proves no hours. If the meter was replaced, record that; otherwise correct the reading.</source>
        <translation>Uma leitura do horímetro (%1) não dá sequência às anteriores e não comprova horas. Se o horímetro foi trocado, registre isso; senão, corrija a leitura.</translation>
    </message>
    <message>
        <source>The meter (%1) reads far more than can have been flown since the reading before. If it was replaced, record that; otherwise correct the entry&apos;s date or readings.</source>
        <translation>O horímetro (%1) marca muito mais do que se pode ter voado desde a leitura anterior. Se foi trocado, registre isso; senão, corrija a data ou as leituras do lançamento.</translation>
    </message>
    <message>
        <source>No hours since %1</source>
        <translation>Sem horas desde %1</translation>
    </message>
    <message>
        <source>No hours yet</source>
        <translation>Ainda sem horas</translation>
    </message>
    <message>
        <source>Meter in doubt</source>
        <translation>Horímetro em dúvida</translation>
    </message>
    <message>
        <source>It must not fly until the sign-off of an inspection answers this.</source>
        <translation>Não deve voar até que o cumprimento de uma inspeção responda a isto.</translation>
    </message>
    <message>
        <source>The fitting of %1</source>
        <translation>A instalação de %1</translation>
    </message>
    <message>
        <source>By the advisory analysis, the %1 passed a limit at %2. That does not stop the aircraft.</source>
        <translation>Pela análise orientativa, %1 passou de um limite com %2. Isso não impede a aeronave de voar.</translation>
    </message>
    <message>
        <source>Advisory: %1</source>
        <translation>Orientativo: %1</translation>
    </message>
    <message>
        <source>A crack of %1 at the %2 of %3 (%4) beat its prediction. That location is under review until an engineer closes it, which does not stop this aircraft.</source>
        <translation>Uma trinca de %1 em %2 de %3 (%4) superou a previsão. Esse local está em revisão até que um engenheiro a encerre, o que não impede esta aeronave de voar.</translation>
    </message>
    <message>
        <source>The review %1 calls for a one-off inspection of the %2 by %3.</source>
        <translation>A revisão %1 exige uma inspeção única de %2 até %3.</translation>
    </message>
    <message>
        <source>The threshold lies past the service life, so this is never inspected: %1.</source>
        <translation>O limiar fica depois da vida de serviço, então isto nunca é inspecionado: %1.</translation>
    </message>
    <message>
        <source>Review, %1</source>
        <translation>Revisão, %1</translation>
    </message>
    <message>
        <source>One-off inspection, %1</source>
        <translation>Inspeção única, %1</translation>
    </message>
    <message>
        <source>Repair not described, %1</source>
        <translation>Reparo não descrito, %1</translation>
    </message>
    <message>
        <source>%1 That flying (%2) takes the harsher of its counts and the assumed loads. Check the figures, and the meter.</source>
        <translation>%1 Esse voo (%2) fica com o mais severo entre suas contagens e as cargas supostas. Confira os números, e o medidor.</translation>
    </message>
    <message>
        <source>Fatigue meter in doubt</source>
        <translation>Medidor de fadiga em dúvida</translation>
    </message>
    <message>
        <source>Loads measured: %1, of which %2 earned credit.</source>
        <translation>Cargas medidas: %1, das quais %2 ganharam crédito.</translation>
    </message>
    <message>
        <source>The repair of the %1 (%2) is not described, so until an engineer describes it, it earns at most a repeat interval, and no more than the least ream would.</source>
        <translation>O reparo de %1 (%2) não está descrito, então, até que um engenheiro o descreva, rende no máximo um intervalo de repetição, e não mais do que o alargamento mínimo.</translation>
    </message>
</context>
<context>
    <name>RecordDialogs</name>
    <message>
        <source>Fleet files (*.sparwatch)</source>
        <translation>Arquivos de frota (*.sparwatch)</translation>
    </message>
    <message>
        <source>Fleet exports (*.json)</source>
        <translation>Exportações de frota (*.json)</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Trilha de auditoria</translation>
    </message>
    <message>
        <source>Checking the record…</source>
        <translation>Verificando o registro…</translation>
    </message>
    <message>
        <source>from the foot of any of its pages</source>
        <translation>do rodapé de qualquer página</translation>
    </message>
    <message>
        <source>&amp;Hash on a report</source>
        <translation>&amp;Hash de um relatório</translation>
    </message>
    <message>
        <source>Check of the record</source>
        <translation>Verificação do registro</translation>
    </message>
    <message>
        <source>Back up the fleet</source>
        <translation>Fazer backup da frota</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Fazendo backup…</translation>
    </message>
    <message>
        <source>Export the whole fleet</source>
        <translation>Exportar toda a frota</translation>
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
        <translation>Backups</translation>
    </message>
    <message>
        <source>There are no automatic backups beside this file yet.</source>
        <translation>Ainda não há backups automáticos ao lado deste arquivo.</translation>
    </message>
    <message>
        <source>The backup to restore</source>
        <translation>O backup a restaurar</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>Outro arquivo…</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Restaurando…</translation>
    </message>
    <message>
        <source>What the upgrade changed</source>
        <translation>O que a atualização mudou</translation>
    </message>
    <message>
        <source>The fleet goes back to the backup, for everyone. Any later finding, grounding or flying leaves the record with it. The present file is kept among the backups.</source>
        <translation>A frota volta ao backup, para todos. Todo achado, interdição ou voo posterior sai do registro. O arquivo atual fica guardado entre os backups.</translation>
    </message>
    <message>
        <source>Restore this backup?</source>
        <translation>Restaurar este backup?</translation>
    </message>
    <message>
        <source>Reading the audit trail…</source>
        <translation>Lendo a trilha de auditoria…</translation>
    </message>
</context>
<context>
    <name>RecordWording</name>
    <message>
        <source>Undo: %1</source>
        <translation>Desfazer: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Refazer: %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quem</translation>
    </message>
    <message>
        <source>What</source>
        <translation>O quê</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>Hash</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Revisão %1</translation>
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
        <translation>Depois</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>%1, entry %2</source>
        <translation>%1, lançamento %2</translation>
    </message>
    <message>
        <source>Removed aircraft</source>
        <translation>Aeronave removida</translation>
    </message>
    <message>
        <source>The record is sound</source>
        <translation>O registro está íntegro</translation>
    </message>
    <message>
        <source>The record is not sound</source>
        <translation>O registro não está íntegro</translation>
    </message>
    <message>
        <source>The database and the hash chain are whole, the audit trail adds up to the record, and a replay gives the stored states. Aircraft: %1. Entries: %2.</source>
        <translation>O banco de dados e a cadeia de hashes estão íntegros, a trilha de auditoria confere com o registro e o recálculo dá os estados armazenados. Aeronaves: %1. Lançamentos: %2.</translation>
    </message>
    <message>
        <source>Further faults: %1.</source>
        <translation>Outros problemas: %1.</translation>
    </message>
    <message>
        <source>Do not rely on this file. Restore a backup that passes its check.</source>
        <translation>Não confie neste arquivo. Restaure um backup que passe na verificação.</translation>
    </message>
    <message>
        <source>The audit trail is empty.</source>
        <translation>A trilha de auditoria está vazia.</translation>
    </message>
    <message>
        <source>Audit trail row %1, hash %2</source>
        <translation>Linha %1 da auditoria, hash %2</translation>
    </message>
    <message>
        <source>That is the hash of row %1, of %2. Changes since then: %3.</source>
        <translation>É o hash da linha %1, de %2. Alterações desde então: %3.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Before a format upgrade</source>
        <translation>Antes de atualizar o formato</translation>
    </message>
    <message>
        <source>Replaced by a restore</source>
        <translation>Substituído ao restaurar</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Criado</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Last audit row</source>
        <translation>Última linha da auditoria</translation>
    </message>
    <message>
        <source>Restored from %1.</source>
        <translation>Restaurado de %1.</translation>
    </message>
    <message>
        <source>The file that it replaced is kept as %1.</source>
        <translation>O arquivo substituído foi guardado como %1.</translation>
    </message>
    <message>
        <source>The record behind this report fails its check. Do not rely on the report, or sign it.</source>
        <translation>O registro deste relatório não passa na verificação. Não confie no relatório nem o assine.</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Serial number of %1</source>
        <translation>Número de série de %1</translation>
    </message>
    <message>
        <source>The fleet has moved to %1.</source>
        <translation>A frota foi transferida para %1.</translation>
    </message>
    <message>
        <source>Sparwatch makes no automatic backups of a server.</source>
        <translation>O Sparwatch não faz backups automáticos de um servidor.</translation>
    </message>
    <message>
        <source>That step was taken by %1, and not by you: %2.</source>
        <translation>Esse passo foi dado por %1, e não por você: %2.</translation>
    </message>
    <message>
        <source>%1 was added: %2</source>
        <translation>Adicionou-se %1: %2</translation>
    </message>
    <message>
        <source>%1 was removed: %2</source>
        <translation>Removeu-se %1: %2</translation>
    </message>
    <message>
        <source>Further changes: %1.</source>
        <translation>Outras alterações: %1.</translation>
    </message>
    <message>
        <source>%1 (correction)</source>
        <translation>%1 (correção)</translation>
    </message>
    <message>
        <source>%1 (removal)</source>
        <translation>%1 (remoção)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 stays “%2”.</source>
        <translation>%1 continua em “%2”.</translation>
    </message>
    <message>
        <source>%1 goes from “%2” to “%3”.</source>
        <translation>%1 passa de “%2” para “%3”.</translation>
    </message>
    <message>
        <source>This no longer stands: %1.</source>
        <translation>Isto deixa de valer: %1.</translation>
    </message>
    <message>
        <source>inspects %1</source>
        <translation>inspeciona %1</translation>
    </message>
    <message>
        <source>also signs %1</source>
        <translation>também assina %1</translation>
    </message>
    <message>
        <source>does not apply to %1: %2</source>
        <translation>não se aplica a %1: %2</translation>
    </message>
    <message>
        <source>landings: %1</source>
        <translation>pousos: %1</translation>
    </message>
    <message>
        <source>overhauled on %1</source>
        <translation>revisão geral em %1</translation>
    </message>
    <message>
        <source>Every %1</source>
        <translation>A cada %1</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>%1 (planned)</source>
        <translation>%1 (planejado)</translation>
    </message>
</context>
<context>
    <name>RecordingCharts</name>
    <message>
        <source>As logged</source>
        <translation>Como gravado</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Filtrado</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Fator de carga</translation>
    </message>
    <message>
        <source>Load factor (g)</source>
        <translation>Fator de carga (g)</translation>
    </message>
    <message>
        <source>Limit %1 g</source>
        <translation>Limite %1 g</translation>
    </message>
    <message>
        <source>Minutes from take-off</source>
        <translation>Minutos desde a decolagem</translation>
    </message>
    <message>
        <source>Peaks and valleys, in order</source>
        <translation>Picos e vales, em ordem</translation>
    </message>
    <message>
        <source>Power spectral density</source>
        <translation>Densidade espectral de potência</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequência (Hz)</translation>
    </message>
    <message>
        <source>PSD (g²/Hz)</source>
        <translation>PSD (g²/Hz)</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Times passed in a flight hour</source>
        <translation>Excedências por hora de voo</translation>
    </message>
    <message>
        <source>The largest peaks and valleys, in order</source>
        <translation>Os maiores picos e vales, em ordem</translation>
    </message>
    <message>
        <source>Exceedances, %1</source>
        <translation>Excedências, %1</translation>
    </message>
    <message>
        <source>Baseline in force</source>
        <translation>Linha de base em vigor</translation>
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
        <translation>&amp;Local</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Engenheiro</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>S&amp;cheme</source>
        <translation>Es&amp;quema</translation>
    </message>
    <message>
        <source>The programme before and after</source>
        <translation>O programa antes e depois</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>The crack starts again, so the part is taken as inspected and found sound. Its service life runs on.</source>
        <translation>A trinca recomeça, então a peça é tida como inspecionada e íntegra. A sua vida de serviço continua a correr.</translation>
    </message>
    <message>
        <source>With no ream and no initial crack stated, the known crack of %1 stays.</source>
        <translation>Sem alargamento nem trinca inicial informada, a trinca conhecida de %1 permanece.</translation>
    </message>
    <message>
        <source>With no ream and no initial crack stated, the assumed crack goes on from its present size.</source>
        <translation>Sem alargamento nem trinca inicial informada, a trinca suposta continua a partir do tamanho atual.</translation>
    </message>
    <message>
        <source>With the date or the hours of the repair that is on record (%1), this describes that one.</source>
        <translation>Com a data ou as horas do reparo registrado (%1), isto descreve esse mesmo reparo.</translation>
    </message>
    <message>
        <source>Save as stated</source>
        <translation>Salvar como está</translation>
    </message>
    <message>
        <source>As it is now: %1</source>
        <translation>Como está agora: %1</translation>
    </message>
</context>
<context>
    <name>RepairWording</name>
    <message>
        <source>%1 deep</source>
        <translation>%1 de profundidade</translation>
    </message>
    <message>
        <source>hole %1</source>
        <translation>furo %1</translation>
    </message>
    <message>
        <source>It beats the prediction, which was %1.</source>
        <translation>Supera a previsão, que era de %1.</translation>
    </message>
    <message>
        <source>It has grown %1 times as fast as calculated, and its limits now count on that pace.</source>
        <translation>Cresceu %1 vezes mais rápido que o calculado, e os seus limites agora contam com esse ritmo.</translation>
    </message>
    <message>
        <source>The crack beats its prediction. That may be a large flaw, or fast growth. If it has all been growth, it is due again within %1, and not %2.</source>
        <translation>A trinca supera a previsão. Pode ser um defeito grande, ou crescimento rápido. Se tudo foi crescimento, volta a vencer em %1, e não em %2.</translation>
    </message>
    <message>
        <source>At that pace it could not fly.</source>
        <translation>Nesse ritmo, não poderia voar.</translation>
    </message>
    <message>
        <source>Usual method: %1</source>
        <translation>Método usual: %1</translation>
    </message>
    <message>
        <source>%1 finds %2</source>
        <translation>%1 detecta %2</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamanho crítico</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>decrescente</translation>
    </message>
    <message>
        <source>earns nothing</source>
        <translation>não dá crédito</translation>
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
        <translation>Depois</translation>
    </message>
    <message>
        <source>Part that differs from its drawing</source>
        <translation>Peça que difere do desenho</translation>
    </message>
    <message>
        <source>The %1 has a known crack. It was measured at %2, and is now calculated at %3; its critical size is %4.</source>
        <translation>Há uma trinca conhecida em %1. Foi medida em %2, e agora é calculada em %3; seu tamanho crítico é %4.</translation>
    </message>
    <message>
        <source>The %1 differs from its drawing: %2.</source>
        <translation>%1 difere de seu desenho: %2.</translation>
    </message>
</context>
<context>
    <name>ReportExport</name>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando o relatório…</translation>
    </message>
    <message>
        <source>Appendix: history</source>
        <translation>Anexo: histórico</translation>
    </message>
    <message>
        <source>Appendix: inputs</source>
        <translation>Anexo: dados de entrada</translation>
    </message>
    <message>
        <source>%1 work card</source>
        <translation>%1 ficha de serviço</translation>
    </message>
    <message>
        <source>%1 work pack</source>
        <translation>%1 pacote de serviço</translation>
    </message>
</context>
<context>
    <name>ReviewChart</name>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>Clean: under this size</source>
        <translation>Sem achados: abaixo deste tamanho</translation>
    </message>
    <message>
        <source>Each part now (median)</source>
        <translation>Cada peça hoje (mediana)</translation>
    </message>
    <message>
        <source>Equivalent hours since the part was new or repaired</source>
        <translation>Horas equivalentes desde que a peça era nova ou foi reparada</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Trinca</translation>
    </message>
    <message>
        <source>Before the evidence, 5–95 %</source>
        <translation>Antes das evidências, 5–95 %</translation>
    </message>
    <message>
        <source>After the evidence, 5–95 %</source>
        <translation>Após as evidências, 5–95 %</translation>
    </message>
    <message>
        <source>Median after</source>
        <translation>Mediana posterior</translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation>Tamanho crítico %1</translation>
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
        <translation>Sendo E(a) as horas de projeto até o tamanho a, uma peça com o defeito a₀ e o fator de taxa r tem a trinca E⁻¹(E(a₀) + r·t) após t horas equivalentes. De peça a peça, ln a₀ é normal em torno de μ e ln r em torno de ρ. A revisão estima o defeito mediano da frota, exp(μ), e o seu fator de taxa, exp(ρ).</translation>
    </message>
    <message>
        <source>A clean inspection before any finding has the likelihood 1 − POD(a), where POD(a) = Φ(ln(a/a₅₀)/σ). A measurement has the normal density of ln(measured/a), and the first also POD(a). The likelihoods are integrated on a grid, so nothing is random.</source>
        <translation>Uma inspeção sem achados, anterior a qualquer achado, tem a verossimilhança 1 − POD(a), com POD(a) = Φ(ln(a/a₅₀)/σ). Uma medição tem a densidade normal de ln(medido/a), e a primeira também POD(a). As verossimilhanças são integradas em uma malha, então nada é aleatório.</translation>
    </message>
    <message>
        <source>A one-off inspection is proposed where a part&apos;s hours come before its programme&apos;s, and the rate factor where its median is over 1. A review defers nothing: the highest factor and the earliest inspection stand. The factor holds for the whole life of each part, so it can make an inspection due at once.</source>
        <translation>Propõe-se uma inspeção única quando as horas de uma peça vêm antes das do seu programa, e o fator de taxa quando a sua mediana passa de 1. Uma revisão não adia nada: valem o fator mais alto e a inspeção mais cedo. O fator vale para toda a vida de cada peça, então pode fazer uma inspeção vencer de imediato.</translation>
    </message>
    <message>
        <source>Fleet review: %1</source>
        <translation>Revisão da frota: %1</translation>
    </message>
    <message>
        <source>Approved: %1</source>
        <translation>Aprovada: %1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>The order in which to open them</source>
        <translation>A ordem em que abri-las</translation>
    </message>
    <message>
        <source>What the approval changes</source>
        <translation>O que a aprovação muda</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Evidências</translation>
    </message>
    <message>
        <source>Earlier reviews</source>
        <translation>Revisões anteriores</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Premissas</translation>
    </message>
</context>
<context>
    <name>ReviewWording</name>
    <message>
        <source>The review is open</source>
        <translation>A revisão está aberta</translation>
    </message>
    <message>
        <source>No review is open</source>
        <translation>Nenhuma revisão aberta</translation>
    </message>
    <message>
        <source>Closed by %1</source>
        <translation>Encerrada por %1</translation>
    </message>
    <message>
        <source>By the evidence, the fleet&apos;s median flaw is %1 (%2 to %3), and its cracks grow %4 times as fast as designed (%5 to %6). The bounds are at 5 and 95 %.</source>
        <translation>Pelas evidências, o defeito mediano da frota é %1 (de %2 a %3), e as suas trincas crescem a %4 vezes a taxa de projeto (de %5 a %6). Os limites são de 5 e 95 %.</translation>
    </message>
    <message>
        <source>One-off inspections proposed: %1.</source>
        <translation>Inspeções únicas propostas: %1.</translation>
    </message>
    <message>
        <source>A factor of %1 is proposed on the growth of every crack there.</source>
        <translation>Propõe-se um fator de %1 sobre o crescimento de toda trinca ali.</translation>
    </message>
    <message>
        <source>Nothing is proposed.</source>
        <translation>Nada é proposto.</translation>
    </message>
    <message>
        <source>The approved factor of %1 stands.</source>
        <translation>Continua valendo o fator aprovado de %1.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Part&apos;s hours</source>
        <translation>Horas da peça</translation>
    </message>
    <message>
        <source>Chance of a finding</source>
        <translation>Probabilidade de achado</translation>
    </message>
    <message>
        <source>Open within</source>
        <translation>Abrir em</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>Proposta</translation>
    </message>
    <message>
        <source>Equivalent hours since the part was new or repaired.</source>
        <translation>Horas equivalentes desde que a peça era nova ou foi reparada.</translation>
    </message>
    <message>
        <source>That its usual method would find a crack now, given all the evidence.</source>
        <translation>De que o seu método usual encontre hoje uma trinca, dadas todas as evidências.</translation>
    </message>
    <message>
        <source>The equivalent hours within which its chance of reaching the critical size passes the limit.</source>
        <translation>As horas equivalentes em que a sua probabilidade de atingir o tamanho crítico passa do limite.</translation>
    </message>
    <message>
        <source>%1, known crack</source>
        <translation>%1, trinca conhecida</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>One-off inspection</source>
        <translation>Inspeção única</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Against the prediction</source>
        <translation>Em relação à previsão</translation>
    </message>
    <message>
        <source>Equivalent initial flaw</source>
        <translation>Defeito inicial equivalente</translation>
    </message>
    <message>
        <source>The flaw in the new part that grows to this crack at the design rate.</source>
        <translation>O defeito da peça nova que cresce até esta trinca na taxa de projeto.</translation>
    </message>
    <message>
        <source>beats %1</source>
        <translation>supera %1</translation>
    </message>
    <message>
        <source>within it</source>
        <translation>dentro dela</translation>
    </message>
    <message>
        <source>came with the part</source>
        <translation>veio com a peça</translation>
    </message>
    <message>
        <source>next to none</source>
        <translation>quase nulo</translation>
    </message>
    <message>
        <source>Last on</source>
        <translation>Última aeronave</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Peça</translation>
    </message>
    <message>
        <source>Clean inspections, at</source>
        <translation>Inspeções sem achados, em</translation>
    </message>
    <message>
        <source>Findings, at</source>
        <translation>Achados, em</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>em serviço</translation>
    </message>
    <message>
        <source>repaired, replaced or retired</source>
        <translation>reparada, substituída ou retirada</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Encerrado</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>Engenheiro</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Growth factor</source>
        <translation>Fator de crescimento</translation>
    </message>
    <message>
        <source>Findings weighed</source>
        <translation>Achados considerados</translation>
    </message>
    <message>
        <source>The approval stops these aircraft: %1.</source>
        <translation>A aprovação impede o voo destas aeronaves: %1.</translation>
    </message>
    <message>
        <source>Even so, the crack of %1 is far too large for its age: look for a cause that other parts may share.</source>
        <translation>Ainda assim, a trinca de %1 é grande demais para a sua idade: procure uma causa que outras peças possam ter em comum.</translation>
    </message>
    <message>
        <source>By the analysis</source>
        <translation>Pela análise</translation>
    </message>
    <message>
        <source>The hours to its next inspection by its crack alone. A release or a task may call sooner.</source>
        <translation>As horas até a próxima inspeção só pela trinca. Uma liberação ou uma tarefa podem exigi-la antes.</translation>
    </message>
    <message>
        <source>%1, known crack at a pace of %2</source>
        <translation>%1, trinca conhecida a um ritmo de %2</translation>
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
        <translation>Risco de falha: %1</translation>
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
        <translation>No limite</translation>
    </message>
    <message>
        <source>Over the limit</source>
        <translation>Acima do limite</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>Dentro do limite</translation>
    </message>
    <message>
        <source>By %1 the probability of failure is %2. In the worst flight it is %3. Inspections: %4.</source>
        <translation>Até %1, a probabilidade de falha é %2. No pior voo, é %3. Inspeções: %4.</translation>
    </message>
    <message>
        <source>It first passes %1 a flight after %2.</source>
        <translation>Ela ultrapassa %1 por voo pela primeira vez após %2.</translation>
    </message>
    <message>
        <source>A crack at the limit of its geometry counts as a failure. Error bars are 95 % limits of the sampling alone.</source>
        <translation>Uma trinca no limite da sua geometria conta como falha. As barras de erro são limites de 95 % apenas da amostragem.</translation>
    </message>
    <message>
        <source>No inspections</source>
        <translation>Sem inspeções</translation>
    </message>
    <message>
        <source>Every %1, a₅₀ %2</source>
        <translation>A cada %1, a₅₀ %2</translation>
    </message>
    <message>
        <source>none is short enough</source>
        <translation>nenhum é curto o bastante</translation>
    </message>
    <message>
        <source>no inspection is needed</source>
        <translation>nenhuma inspeção é necessária</translation>
    </message>
    <message>
        <source>The longest interval that holds %1 a flight: %2.</source>
        <translation>O maior intervalo que respeita o limite de %1 por voo: %2.</translation>
    </message>
    <message>
        <source>Worst flight, as planned</source>
        <translation>Pior voo, como planejado</translation>
    </message>
    <message>
        <source>Longest interval</source>
        <translation>Maior intervalo</translation>
    </message>
    <message>
        <source>Per cycle only: give the cycles a flight</source>
        <translation>Só por ciclo: informe os ciclos por voo</translation>
    </message>
    <message>
        <source>Figures within two standard errors of each other, or of the limit, cannot be told apart.</source>
        <translation>Não é possível distinguir valores a menos de dois erros-padrão entre si ou do limite.</translation>
    </message>
    <message>
        <source>%1: too near the limit to tell</source>
        <translation>%1: perto demais do limite para decidir</translation>
    </message>
    <message>
        <source>Detection curve</source>
        <translation>Curva de detecção</translation>
    </message>
    <message>
        <source>none published</source>
        <translation>não publicada</translation>
    </message>
</context>
<context>
    <name>ServerDialog</name>
    <message>
        <source>Open a fleet on a server</source>
        <translation>Abrir uma frota em um servidor</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>New fleet on a server</source>
        <translation>Nova frota em um servidor</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Criar</translation>
    </message>
    <message>
        <source>Give an empty database, and the login that owns it.</source>
        <translation>Informe um banco de dados vazio e o usuário que é dono dele.</translation>
    </message>
    <message>
        <source>Move the fleet to a server</source>
        <translation>Transferir a frota para um servidor</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Transferir</translation>
    </message>
    <message>
        <source>The whole record goes there, and what is left here can no longer be used. Sparwatch makes no automatic backups of a server.</source>
        <translation>Todo o registro vai para lá, e o que resta aqui não pode mais ser usado. O Sparwatch não faz backups automáticos de um servidor.</translation>
    </message>
    <message>
        <source>postgresql://login@host/database</source>
        <translation>postgresql://usuario@servidor/banco</translation>
    </message>
    <message>
        <source>It is not saved</source>
        <translation>Não é salva</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Endereço</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Senha</translation>
    </message>
    <message>
        <source>Put your own login before the host, as in desk@office. It decides what you may change, and the audit trail names it.</source>
        <translation>Escreva o seu próprio usuário antes do servidor, como em desk@office. Ele decide o que você pode alterar e consta na trilha de auditoria.</translation>
    </message>
</context>
<context>
    <name>StatusPage</name>
    <message>
        <source>Due %1: %2</source>
        <translation>Vence em %1: %2</translation>
    </message>
    <message>
        <source>%1 as of %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>%1, of no known day</source>
        <translation>%1, sem data conhecida</translation>
    </message>
    <message>
        <source>No aircraft is in service.</source>
        <translation>Nenhuma aeronave está em serviço.</translation>
    </message>
    <message>
        <source>Flying that has not been entered is not counted.</source>
        <translation>Os voos que não foram lançados não são contados.</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>há %1</translation>
    </message>
    <message>
        <source>This browser cannot tell how old this page is. It was made at %1. If that is not recent, do not fly by it.</source>
        <translation>Este navegador não consegue saber a idade desta página. Ela foi gerada em %1. Se isso não for recente, não voe com base nela.</translation>
    </message>
    <message>
        <source>Out of date. Do not fly by this page: ask the planner.</source>
        <translation>Desatualizada. Não voe com base nesta página: consulte o planejador.</translation>
    </message>
    <message>
        <source>Made at %1</source>
        <translation>Gerada em %1</translation>
    </message>
    <message>
        <source>What can fly: %1</source>
        <translation>O que pode voar: %1</translation>
    </message>
    <message>
        <source>The fleet&apos;s record cannot be read.</source>
        <translation>Não é possível ler o histórico da frota.</translation>
    </message>
    <message>
        <source>No status can be shown</source>
        <translation>Nenhuma situação pode ser mostrada</translation>
    </message>
    <message>
        <source>Ask the planner.</source>
        <translation>Consulte o planejador.</translation>
    </message>
    <message>
        <source>%1 left: %2</source>
        <translation>Restam %1: %2</translation>
    </message>
    <message>
        <source>No limit in hours or days is on record.</source>
        <translation>Não há limite em horas nem em dias registrado.</translation>
    </message>
    <message>
        <source>%1: deferred %2</source>
        <translation>%1: diferido %2</translation>
    </message>
    <message>
        <source>Further reasons: %1</source>
        <translation>Outros motivos: %1</translation>
    </message>
</context>
<context>
    <name>StatusSheet</name>
    <message>
        <source>Assumptions and cautions</source>
        <translation>Hipóteses e advertências</translation>
    </message>
    <message>
        <source>The reasons in full</source>
        <translation>Os motivos completos</translation>
    </message>
    <message>
        <source>%1 (%2 more)</source>
        <translation>%1 (mais %2)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Vencimentos</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Defeitos</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Continued after this page: %1.</source>
        <translation>Continua depois desta página: %1.</translation>
    </message>
    <message>
        <source>Known cracks and repairs</source>
        <translation>Trincas conhecidas e reparos</translation>
    </message>
</context>
<context>
    <name>StudyCharts</name>
    <message>
        <source>Crack size</source>
        <translation>Tamanho da trinca</translation>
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
        <translation>%1: profundidade</translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation>Tamanho crítico %1</translation>
    </message>
    <message>
        <source>Opening stress</source>
        <translation>Tensão de abertura</translation>
    </message>
    <message>
        <source>Geometry factor</source>
        <translation>Fator geométrico</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resistência residual</translation>
    </message>
    <message>
        <source>%1: fracture</source>
        <translation>%1: fratura</translation>
    </message>
    <message>
        <source>%1: with plasticity</source>
        <translation>%1: com plasticidade</translation>
    </message>
    <message>
        <source>%1: collapse</source>
        <translation>%1: colapso</translation>
    </message>
    <message>
        <source>Highest stress %1</source>
        <translation>Maior tensão %1</translation>
    </message>
    <message>
        <source>Failure assessment diagram</source>
        <translation>Diagrama de avaliação de falha</translation>
    </message>
    <message>
        <source>S_r: stress over collapse stress</source>
        <translation>S_r: tensão / tensão de colapso</translation>
    </message>
    <message>
        <source>K_r: K over toughness</source>
        <translation>K_r: K / tenacidade</translation>
    </message>
    <message>
        <source>Failure line</source>
        <translation>Linha de falha</translation>
    </message>
    <message>
        <source>%1: last crack</source>
        <translation>%1: última trinca</translation>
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
        <translation>Horas de voo</translation>
    </message>
</context>
<context>
    <name>StudyReport</name>
    <message>
        <source>Loading</source>
        <translation>Carregamento</translation>
    </message>
    <message>
        <source>Crack-growth study: %1</source>
        <translation>Estudo de propagação de trinca: %1</translation>
    </message>
    <message>
        <source>Crack-growth studies</source>
        <translation>Estudos de propagação de trinca</translation>
    </message>
    <message>
        <source>The four estimates are for the cycles to the same last crack, and ignore the order of the loads. Critical size and reserve factors are at the highest stress.</source>
        <translation>As quatro estimativas são dos ciclos até a mesma última trinca e ignoram a ordem das cargas. O tamanho crítico e os fatores de reserva referem-se à maior tensão.</translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation>Propagação de trinca</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resistência residual</translation>
    </message>
    <message>
        <source>Inputs: %1</source>
        <translation>Dados de entrada: %1</translation>
    </message>
</context>
<context>
    <name>StudyWording</name>
    <message>
        <source>needs a yield strength and a tensile stress</source>
        <translation>exige limite de escoamento e tensão de tração</translation>
    </message>
    <message>
        <source>%1 (K_r %2, S_r %3)</source>
        <translation>%1 (K_r %2; S_r %3)</translation>
    </message>
    <message>
        <source>End of the loading</source>
        <translation>Fim do carregamento</translation>
    </message>
    <message>
        <source>Size reached</source>
        <translation>Tamanho atingido</translation>
    </message>
    <message>
        <source>Depth reached</source>
        <translation>Profundidade atingida</translation>
    </message>
    <message>
        <source>Cycles reached</source>
        <translation>Ciclos atingidos</translation>
    </message>
    <message>
        <source>Fracture</source>
        <translation>Fratura</translation>
    </message>
    <message>
        <source>Geometry&apos;s limit</source>
        <translation>Limite da geometria</translation>
    </message>
    <message>
        <source>Crack arrested</source>
        <translation>Trinca detida</translation>
    </message>
    <message>
        <source>The crack is %1 after %2 cycles.</source>
        <translation>A trinca mede %1 após %2 ciclos.</translation>
    </message>
    <message>
        <source>The solution does not hold beyond this, so the life is not known.</source>
        <translation>A solução não vale além disso; portanto, a vida é desconhecida.</translation>
    </message>
    <message>
        <source>This loading grows it no further.</source>
        <translation>Este carregamento não a faz crescer mais.</translation>
    </message>
    <message>
        <source>under %1 up to %2 cycles</source>
        <translation>abaixo de %1 até %2 ciclos</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>through</source>
        <translation>passante</translation>
    </message>
    <message>
        <source>Stopped by</source>
        <translation>Motivo da parada</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Last crack</source>
        <translation>Última trinca</translation>
    </message>
    <message>
        <source>Last depth</source>
        <translation>Última profundidade</translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation>Tamanho crítico</translation>
    </message>
    <message>
        <source>beyond the geometry</source>
        <translation>além da geometria</translation>
    </message>
    <message>
        <source>Reserve factor, first crack</source>
        <translation>Fator de reserva, trinca inicial</translation>
    </message>
    <message>
        <source>Reserve factor, last crack</source>
        <translation>Fator de reserva, última trinca</translation>
    </message>
    <message>
        <source>Fast Crack Bounds</source>
        <translation>Fast Crack Bounds</translation>
    </message>
    <message>
        <source>Cycles by equivalent range</source>
        <translation>Ciclos por variação equivalente</translation>
    </message>
    <message>
        <source>Cycles by RMS range (Barsom)</source>
        <translation>Ciclos por variação RMS (Barsom)</translation>
    </message>
    <message>
        <source>Cycles by RMS peaks (Hudson)</source>
        <translation>Ciclos por picos RMS (Hudson)</translation>
    </message>
    <message>
        <source>Cycles by mean rate</source>
        <translation>Ciclos por taxa média</translation>
    </message>
    <message>
        <source>%1 (× %2)</source>
        <translation>%1 (× %2)</translation>
    </message>
    <message>
        <source>no growth</source>
        <translation>sem propagação</translation>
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
        <translation>Limite inf. 95 %</translation>
    </message>
    <message>
        <source>Upper 95 % limit</source>
        <translation>Limite sup. 95 %</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>Corpos de prova</translation>
    </message>
    <message>
        <source>Growth rates</source>
        <translation>Taxas de propagação</translation>
    </message>
    <message>
        <source>Fitted to</source>
        <translation>Ajustado a</translation>
    </message>
    <message>
        <source>Scatter of the points (s.d. of ln)</source>
        <translation>Dispersão dos pontos (d.p. de ln)</translation>
    </message>
    <message>
        <source>γ, held since the data have one R</source>
        <translation>γ, fixo porque os dados têm um só R</translation>
    </message>
    <message>
        <source>Scatter of the specimens (s.d. of ln C)</source>
        <translation>Dispersão dos corpos de prova (d.p. de ln C)</translation>
    </message>
    <message>
        <source>Mean life, measured</source>
        <translation>Vida média, medida</translation>
    </message>
    <message>
        <source>%1 (s.d. %2)</source>
        <translation>%1 (d.p. %2)</translation>
    </message>
    <message>
        <source>Mean life, by the fitted law</source>
        <translation>Vida média, pela lei ajustada</translation>
    </message>
    <message>
        <source>Readings with no growth, pooled</source>
        <translation>Leituras sem propagação, agrupadas</translation>
    </message>
    <message>
        <source>That is %1 of flying.</source>
        <translation>Equivale a %1 de voo.</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de voo</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Tenacidade</translation>
    </message>
    <message>
        <source>Specimens with close readings, smoothed</source>
        <translation>Corpos de prova com leituras próximas, suavizados</translation>
    </message>
    <message>
        <source>Link-up</source>
        <translation>União de trincas</translation>
    </message>
    <message>
        <source>The plastic zones of neighbouring cracks touch.</source>
        <translation>As zonas plásticas das trincas vizinhas se tocam.</translation>
    </message>
    <message>
        <source>K at link-up</source>
        <translation>K na união das trincas</translation>
    </message>
</context>
<context>
    <name>SubstantiationReport</name>
    <message>
        <source>Growth and residual strength</source>
        <translation>Crescimento e resistência residual</translation>
    </message>
    <message>
        <source>K = β_c·S·√(π·(c + %1)).</source>
        <translation>K = β_c·S·√(π·(c + %1)).</translation>
    </message>
    <message>
        <source>K = β_c·S·√(π c) at the tip that lengthens the crack.</source>
        <translation>K = β_c·S·√(π c) na ponta que alonga a trinca.</translation>
    </message>
    <message>
        <source>K = β_a·S·√(π a) at the tip that deepens it. Where the part is stronger after break-through than just before, the plot keeps to the lower value.</source>
        <translation>K = β_a·S·√(π a) na ponta que a aprofunda. Se a peça resiste mais depois que a trinca atravessa a espessura do que logo antes, o gráfico fica no valor menor.</translation>
    </message>
    <message>
        <source>S is the stress of the spectrum below; β includes any pin load, bending and factor.</source>
        <translation>S é a tensão do espectro abaixo; β inclui qualquer carga de pino, flexão e fator.</translation>
    </message>
    <message>
        <source>Spectrum of one design usage</source>
        <translation>Espectro de um uso de projeto</translation>
    </message>
    <message>
        <source>Cycles in one design usage</source>
        <translation>Ciclos em um uso de projeto</translation>
    </message>
    <message>
        <source>From the critical size to the programme</source>
        <translation>Do tamanho crítico ao programa</translation>
    </message>
    <message>
        <source>Assumed or unverified</source>
        <translation>Suposto ou não verificado</translation>
    </message>
    <message>
        <source>Inputs, as given</source>
        <translation>Dados, como foram informados</translation>
    </message>
    <message>
        <source>Values that follow from them, as used</source>
        <translation>Valores que decorrem deles, como foram usados</translation>
    </message>
    <message>
        <source>Substantiation of the inspection programme of %1</source>
        <translation>Substanciação do programa de inspeção de %1</translation>
    </message>
    <message>
        <source>SHA-256 of the type: %1</source>
        <translation>SHA-256 do tipo: %1</translation>
    </message>
    <message>
        <source>This is the type “%1”, as in force in the fleet %2 under revision %3.</source>
        <translation>Este é o tipo “%1”, como vigora na frota %2 com a revisão %3.</translation>
    </message>
    <message>
        <source>This is the type “%1”. It has no revision number, since it was not taken from a fleet that has it in force.</source>
        <translation>Este é o tipo “%1”. Não tem número de revisão, pois não foi tirado de uma frota em que vigore.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>The aircraft and its usage</source>
        <translation>A aeronave e seu uso</translation>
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
        <translation>Efeito na vida</translation>
    </message>
    <message>
        <source>Change of the life (%)</source>
        <translation>Mudança da vida (%)</translation>
    </message>
    <message>
        <source>Input %1 lower</source>
        <translation>Dado %1 menor</translation>
    </message>
    <message>
        <source>Input %1 higher</source>
        <translation>Dado %1 maior</translation>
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
        <translation>Terminou por</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dado</translation>
    </message>
    <message>
        <source>Lower value</source>
        <translation>Valor menor</translation>
    </message>
    <message>
        <source>Higher value</source>
        <translation>Valor maior</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>With “%1” at %2, the life is %3. Ended by: %4.</source>
        <translation>Com “%1” em %2, a vida é %3. Terminou por: %4.</translation>
    </message>
    <message>
        <source>As it stands, the life is %1. Each input was moved down and up by %2 of itself, as far as its range allows. Those that are zero or change nothing are left out.</source>
        <translation>Como está, a vida é %1. Cada dado foi reduzido e aumentado em %2 de seu valor, até onde sua faixa permite. Os que são zero ou nada mudam são omitidos.</translation>
    </message>
</context>
<context>
    <name>TableImport</name>
    <message>
        <source>Clipboard</source>
        <translation>Área de transferência</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.ods *.igc)</source>
        <translation>Tabelas (*.csv *.tsv *.txt *.dat *.xlsx *.ods *.igc)</translation>
    </message>
</context>
<context>
    <name>TaskWording</name>
    <message>
        <source>No record</source>
        <translation>Sem registro</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>%1 de excesso</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>Restam %1</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>com %1</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
    <message>
        <source>%1 landings</source>
        <translation>%1 pousos</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 dia</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 dias</translation>
    </message>
    <message>
        <source>1 month</source>
        <translation>1 mês</translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 meses</translation>
    </message>
    <message>
        <source>%1, to the month&apos;s end</source>
        <translation>%1, até o fim do mês</translation>
    </message>
    <message>
        <source>Every %1</source>
        <translation>A cada %1</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Uma vez</translation>
    </message>
    <message>
        <source>first due %1</source>
        <translation>primeiro vencimento %1</translation>
    </message>
    <message>
        <source>tolerance %1</source>
        <translation>tolerância de %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>em %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source>In the hangar from %1 to %2</source>
        <translation>No hangar de %1 a %2</translation>
    </message>
    <message>
        <source>%1: there is no record of when it was last done, so it is due. Record that before the aircraft flies.</source>
        <translation>%1: não há registro do último cumprimento, portanto está vencida. Registre-o antes que a aeronave voe.</translation>
    </message>
    <message>
        <source>%1: to be done before the next flight.</source>
        <translation>%1: deve ser cumprida antes do próximo voo.</translation>
    </message>
    <message>
        <source>%1: due %2.</source>
        <translation>%1: vence %2.</translation>
    </message>
    <message>
        <source>It must be done before the aircraft flies.</source>
        <translation>Deve ser cumprida antes que a aeronave voe.</translation>
    </message>
    <message>
        <source>It has never been signed off. Record when it was last done, or do it, before the aircraft flies.</source>
        <translation>Nunca foi dada como cumprida. Registre o último cumprimento, ou cumpra-a, antes que a aeronave voe.</translation>
    </message>
    <message>
        <source>This flying passes that limit.</source>
        <translation>Este voo passa desse limite.</translation>
    </message>
    <message>
        <source>Flying past that uses its tolerance of %1, which comes off the next interval.</source>
        <translation>Voar além disso usa a tolerância de %1, que é descontada do próximo intervalo.</translation>
    </message>
    <message>
        <source>In the hangar until %1</source>
        <translation>No hangar até %1</translation>
    </message>
    <message>
        <source>%1: no record</source>
        <translation>%1: sem registro</translation>
    </message>
    <message>
        <source>%1: on its tolerance</source>
        <translation>%1: na tolerância</translation>
    </message>
    <message>
        <source>%1: due</source>
        <translation>%1: vence</translation>
    </message>
    <message>
        <source>%1: soon</source>
        <translation>%1: em breve</translation>
    </message>
    <message>
        <source>After a hard landing</source>
        <translation>Após um pouso duro</translation>
    </message>
    <message>
        <source>After an over-g</source>
        <translation>Após um excesso de g</translation>
    </message>
    <message>
        <source>%1 more only to reach the work</source>
        <translation>mais %1 só para chegar à oficina</translation>
    </message>
    <message>
        <source>%1 or %2, whichever is later</source>
        <translation>%1 ou %2, o que ocorrer por último</translation>
    </message>
    <message>
        <source>When needed</source>
        <translation>Quando necessário</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>com %1</translation>
    </message>
    <message>
        <source>Approved for %1, but the analysis gives %2</source>
        <translation>Aprovada para %1, mas a análise dá %2</translation>
    </message>
    <message>
        <source>The analysis would allow %1</source>
        <translation>A análise permitiria %1</translation>
    </message>
    <message>
        <source>%1 since new</source>
        <translation>%1 desde novo</translation>
    </message>
    <message>
        <source>%1, %2 since overhaul</source>
        <translation>%1, %2 desde a revisão geral</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>até %1</translation>
    </message>
    <message>
        <source>Deferred by %1 (%2) %3</source>
        <translation>Diferido por %1 (%2) %3</translation>
    </message>
    <message>
        <source>With no flying on record, expected dates assume %1 a month.</source>
        <translation>Sem voos no histórico, as datas previstas supõem %1 por mês.</translation>
    </message>
    <message>
        <source>Expected dates rest on only %1 of flying.</source>
        <translation>As datas previstas baseiam-se em apenas %1 de voos.</translation>
    </message>
    <message>
        <source>It takes no sortie until that is done. Its tolerance of %1 is only to reach the place of the work.</source>
        <translation>Não aceita voos até que seja cumprida. Sua tolerância de %1 serve apenas para chegar ao local do serviço.</translation>
    </message>
    <message>
        <source>It stays there until the work that was planned for those days is signed off, or taken out of the plan.</source>
        <translation>Permanece lá até que o serviço planejado para esses dias seja cumprido ou retirado do plano.</translation>
    </message>
    <message>
        <source>Defect: %1. It was deferred only %2. Close it or defer it again before the aircraft flies past that.</source>
        <translation>Defeito: %1. Foi diferido apenas %2. Encerre-o ou difira-o de novo antes que a aeronave voe além disso.</translation>
    </message>
    <message>
        <source>Defect: %1. %2.</source>
        <translation>Defeito: %1. %2.</translation>
    </message>
    <message>
        <source>Its %1 came off on %2, and no other has been fitted.</source>
        <translation>Teve %1 removido em %2, e nenhum outro foi instalado.</translation>
    </message>
    <message>
        <source>Defect: %1 (%2). It must be closed or deferred before the aircraft flies.</source>
        <translation>Defeito: %1 (%2). Deve ser encerrado ou diferido antes que a aeronave voe.</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>sem data</translation>
    </message>
    <message>
        <source>In the hangar, work unsigned</source>
        <translation>No hangar, serviço não assinado</translation>
    </message>
    <message>
        <source>Deferred: %1</source>
        <translation>Diferido: %1</translation>
    </message>
    <message>
        <source>Deferral ended: %1</source>
        <translation>Diferimento vencido: %1</translation>
    </message>
    <message>
        <source>No %1 fitted</source>
        <translation>Falta instalar: %1</translation>
    </message>
    <message>
        <source>Defect: %1</source>
        <translation>Defeito: %1</translation>
    </message>
    <message>
        <source>%1 on the component</source>
        <translation>%1 do componente</translation>
    </message>
    <message>
        <source>Interval not known</source>
        <translation>Intervalo desconhecido</translation>
    </message>
    <message>
        <source>The %1 has no tasks, so no overhaul or other limit of it is tracked.</source>
        <translation>%1 não tem tarefas, então não se acompanha a sua revisão geral nem outro limite.</translation>
    </message>
    <message>
        <source>%1: nothing says when it is next due, so it is due now. Change the task, and give its next due or its interval. With neither, it is closed.</source>
        <translation>%1: nada indica quando vence de novo, então vence agora. Altere a tarefa e informe o próximo vencimento ou o intervalo. Sem nenhum dos dois, ela é encerrada.</translation>
    </message>
</context>
<context>
    <name>TypeAppendix</name>
    <message>
        <source>Design curves</source>
        <translation>Curvas de projeto</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>Local: %1</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de missão</translation>
    </message>
    <message>
        <source>Hours a flight</source>
        <translation>Horas por voo</translation>
    </message>
    <message>
        <source>Landings a flight</source>
        <translation>Pousos por voo</translation>
    </message>
    <message>
        <source>Stress scale</source>
        <translation>Escala de tensão</translation>
    </message>
    <message>
        <source>Load-factor limit</source>
        <translation>Limite de fator de carga</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation>Tipos de missão</translation>
    </message>
    <message>
        <source>Design usage: %1.</source>
        <translation>Uso de projeto: %1.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a flight hour</source>
        <translation>Espectro: %1, ciclos por hora de voo</translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a flight</source>
        <translation>Espectro: %1, ciclos por voo</translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a landing</source>
        <translation>Espectro: %1, ciclos por pouso</translation>
    </message>
    <message>
        <source>Inspection programme</source>
        <translation>Programa de inspeção</translation>
    </message>
    <message>
        <source>Loads from</source>
        <translation>Origem das cargas</translation>
    </message>
    <message>
        <source>Appendix: inputs and assumptions</source>
        <translation>Anexo: dados de entrada e premissas</translation>
    </message>
    <message>
        <source>The constants of a fitted law stay in the units that are named beside them.</source>
        <translation>As constantes de uma lei ajustada ficam nas unidades indicadas ao lado delas.</translation>
    </message>
    <message>
        <source>A recorded flight is counted by rainflow from the ground and back, and takes the place of those flight spectra that it was sampled fast enough to see. A clean inspection earns the interval of its method. A finding is a known crack, of the larger of the measured and the calculated size, until a repair restarts the location. It grows at the pace that its measurements show. A described repair gives a part its own curve. Due hours follow the plan, and the design usage after it.</source>
        <translation>Um voo gravado é contado por rainflow desde o solo e de volta, e substitui os espectros de voo que sua amostragem consegue ver. Uma inspeção sem achados ganha o intervalo de seu método. Um achado é uma trinca conhecida, do maior entre o tamanho medido e o calculado, até que um reparo reinicie o local. Ela cresce no ritmo que suas medições mostram. Um reparo descrito dá a uma peça sua própria curva. As horas de vencimento seguem o plano, e depois o uso de projeto.</translation>
    </message>
</context>
<context>
    <name>UpkeepForms</name>
    <message>
        <source>&amp;Task</source>
        <translation>&amp;Tarefa</translation>
    </message>
    <message>
        <source>Done &amp;by</source>
        <translation>Feita &amp;por</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>agora %1</translation>
    </message>
    <message>
        <source>such as “day only”</source>
        <translation>por exemplo, “somente diurno”</translation>
    </message>
    <message>
        <source>May fly &amp;until</source>
        <translation>Pode voar &amp;até</translation>
    </message>
    <message>
        <source>Or up to airframe hours</source>
        <translation>Ou até as horas da célula</translation>
    </message>
    <message>
        <source>Res&amp;triction</source>
        <translation>Res&amp;trição</translation>
    </message>
    <message>
        <source>Deferred &amp;by</source>
        <translation>Diferido &amp;por</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>The aircraft needs no other in its place</source>
        <translation>A aeronave não precisa de outro no lugar</translation>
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
        <translation>Número de série</translation>
    </message>
    <message>
        <source>Fitted on</source>
        <translation>Instalado em</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Desde novo</translation>
    </message>
    <message>
        <source>Since overhaul</source>
        <translation>Desde a revisão geral</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defeito</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Relatado</translation>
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
        <translation>Restrição</translation>
    </message>
    <message>
        <source>Deferral ended</source>
        <translation>Diferimento vencido</translation>
    </message>
    <message>
        <source>Deferred</source>
        <translation>Diferido</translation>
    </message>
    <message>
        <source>Not deferred</source>
        <translation>Não diferido</translation>
    </message>
</context>
<context>
    <name>UsageWording</name>
    <message>
        <source>Severity %1</source>
        <translation>Severidade %1</translation>
    </message>
    <message>
        <source>No flying has been measured. Import a fatigue meter&apos;s counts or a recorder&apos;s logs.</source>
        <translation>Nenhum voo foi medido. Importe as contagens de um medidor de fadiga ou os arquivos de um gravador.</translation>
    </message>
    <message>
        <source>%1 of %2 were measured, and %3 earned credit. Severity is the damage in an hour of that flying, against the design usage&apos;s loads in flight.</source>
        <translation>Foram medidas %1 de %2, e %3 ganharam crédito. A severidade é o dano em uma hora desse voo, diante das cargas em voo do uso de projeto.</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Voado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Share measured</source>
        <translation>Parcela medida</translation>
    </message>
    <message>
        <source>Earned credit</source>
        <translation>Com crédito</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidade</translation>
    </message>
    <message>
        <source>Last counts</source>
        <translation>Últimas contagens</translation>
    </message>
    <message>
        <source>Harsher than is assumed: adopt it</source>
        <translation>Mais severo que o suposto: adote-o</translation>
    </message>
    <message>
        <source>Milder, but too little is measured</source>
        <translation>Mais suave, mas muito pouco foi medido</translation>
    </message>
    <message>
        <source>Milder: it may be adopted</source>
        <translation>Mais suave: pode ser adotado</translation>
    </message>
    <message>
        <source>No milder within its scatter</source>
        <translation>Não é mais suave, dada sua dispersão</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de missão</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>Voos</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Em vigor</translation>
    </message>
    <message>
        <source>Proposal</source>
        <translation>Proposta</translation>
    </message>
    <message>
        <source>Its damage over that of the mission type as designed, at the reference mass.</source>
        <translation>Seu dano sobre o do tipo de missão de projeto, na massa de referência.</translation>
    </message>
    <message>
        <source>With 90 % confidence. A baseline is adopted at this severity.</source>
        <translation>Com 90 % de confiança. Uma linha de base é adotada com esta severidade.</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Não medido</translation>
    </message>
    <message>
        <source>Its sorties take a baseline of %1, from %2 measured on %3 aircraft.</source>
        <translation>Suas saídas usam uma linha de base de %1, de %2 medidas em %3 aeronaves.</translation>
    </message>
    <message>
        <source>%1 Adopted by %2 (%3).</source>
        <translation>%1 Adotada por %2 (%3).</translation>
    </message>
    <message>
        <source>A baseline gives its loads to the sorties that are not measured, past and future. The design curve stays as it is. A milder one needs %1, %2 flights, and %3 aircraft with %4 each; a harsher one needs nothing.</source>
        <translation>Uma linha de base dá suas cargas às saídas não medidas, passadas e futuras. A curva de projeto não muda. Uma mais suave precisa de %1, %2 voos e %3 aeronaves com %4 cada; uma mais severa não precisa de nada.</translation>
    </message>
</context>
<context>
    <name>VerdictWording</name>
    <message>
        <source>Accept</source>
        <translation>Aceita</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspecionar</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Desativar</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>Reprogramar</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueada</translation>
    </message>
    <message>
        <source>Flown overdue</source>
        <translation>Voou c/ insp. vencida</translation>
    </message>
    <message>
        <source>Past limits</source>
        <translation>Fora dos limites</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Desativada</translation>
    </message>
    <message>
        <source>Can fly</source>
        <translation>Pode voar</translation>
    </message>
    <message>
        <source>Inspection soon</source>
        <translation>Inspeção próxima</translation>
    </message>
    <message>
        <source>Near retirement</source>
        <translation>Desativação próxima</translation>
    </message>
    <message>
        <source>Inspection due</source>
        <translation>Inspeção devida</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Inspeção vencida</translation>
    </message>
    <message>
        <source>Do not fly</source>
        <translation>Não voar</translation>
    </message>
    <message>
        <source>on schedule</source>
        <translation>sem desvio</translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation>%1 antes</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 depois</translation>
    </message>
    <message>
        <source>on the design schedule</source>
        <translation>conforme o prazo de projeto</translation>
    </message>
    <message>
        <source>%1 before the design schedule</source>
        <translation>%1 antes do prazo de projeto</translation>
    </message>
    <message>
        <source>%1 after the design schedule</source>
        <translation>%1 depois do prazo de projeto</translation>
    </message>
    <message>
        <source>Inspect the %1 at %2, %3.</source>
        <translation>Inspecione o local “%1” com %2 de voo, %3.</translation>
    </message>
    <message>
        <source>Repair the %1 or retire the aircraft at %2, %3.</source>
        <translation>Repare o local “%1” ou desative a aeronave com %2 de voo, %3.</translation>
    </message>
    <message>
        <source>It is planned at %1.</source>
        <translation>Está no plano com %1 de voo.</translation>
    </message>
    <message>
        <source>The aircraft is retired.</source>
        <translation>A aeronave está desativada.</translation>
    </message>
    <message>
        <source>Do not fly before the inspection.</source>
        <translation>Não voe antes da inspeção.</translation>
    </message>
    <message>
        <source>At the %1, K reaches %2 under the check stress of %3, above the toughness of %4.</source>
        <translation>No local “%1”, K chega a %2 sob a tensão de verificação de %3, acima da tenacidade de %4.</translation>
    </message>
    <message>
        <source>The crack at the %1 grows beyond the range of its geometry.</source>
        <translation>A trinca no local “%1” cresce além da faixa de validade da sua geometria.</translation>
    </message>
    <message>
        <source>The crack at the %1 passes its final size of %2.</source>
        <translation>A trinca no local “%1” ultrapassa o seu tamanho final de %2.</translation>
    </message>
    <message>
        <source>A mission may be at most %1, a tenth of the shortest life. Split it.</source>
        <translation>Uma missão pode ter no máximo %1, um décimo da vida mais curta. Divida-a.</translation>
    </message>
    <message>
        <source>The %1 is due for inspection at %2, and none is recorded or planned by then.</source>
        <translation>A inspeção do local “%1” vence com %2 de voo, e não há nenhuma registrada ou planejada até lá.</translation>
    </message>
    <message>
        <source>The life of the %1 ends at %2, and no repair follows.</source>
        <translation>A vida do local “%1” termina com %2 de voo, e não há reparo depois disso.</translation>
    </message>
    <message>
        <source>%1 remain.</source>
        <translation>Tempo restante: %1.</translation>
    </message>
    <message>
        <source>The first %1 would pass.</source>
        <translation>O trecho inicial de %1 seria admissível.</translation>
    </message>
    <message>
        <source>No part of this mission would pass.</source>
        <translation>Nenhuma parte desta missão seria admissível.</translation>
    </message>
    <message>
        <source>No milder mission type would pass whole.</source>
        <translation>Nenhum tipo de missão mais brando seria admissível por inteiro.</translation>
    </message>
    <message>
        <source>It stays on record as flown.</source>
        <translation>A missão permanece no registro como voada.</translation>
    </message>
    <message>
        <source>Accepted after re-integration.</source>
        <translation>Aceita após nova integração.</translation>
    </message>
    <message>
        <source>Accepted.</source>
        <translation>Dentro dos limites.</translation>
    </message>
    <message>
        <source>The calculated crack at the %1 grew faster than its limit twice running.</source>
        <translation>A trinca calculada no local “%1” cresceu mais rápido que o seu limite duas vezes seguidas.</translation>
    </message>
    <message>
        <source>Split into %1 entries.</source>
        <translation>Dividida em %1 lançamentos.</translation>
    </message>
    <message>
        <source>Later plans that would then be refused: %1.</source>
        <translation>Planos posteriores que passariam a ser recusados: %1.</translation>
    </message>
    <message>
        <source>The life of the %1 runs out.</source>
        <translation>A vida do local “%1” se esgota.</translation>
    </message>
    <message>
        <source>With their usual flights and landings, these types would pass: %1.</source>
        <translation>Com os seus voos e pousos habituais, estes tipos seriam admissíveis: %1.</translation>
    </message>
    <message>
        <source>The pieces pass for %1. Of the next piece:</source>
        <translation>As partes são admissíveis por %1. Quanto à parte seguinte:</translation>
    </message>
    <message>
        <source>Flown while stopped</source>
        <translation>Voado sem poder voar</translation>
    </message>
    <message>
        <source>Known crack</source>
        <translation>Trinca conhecida</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Repair the crack at the %1 by %2.</source>
        <translation>Repare a trinca do local “%1” até %2 de voo.</translation>
    </message>
    <message>
        <source>Replace the %1 or retire the aircraft at %2, %3.</source>
        <translation>Substitua a peça do local “%1” ou desative a aeronave com %2 de voo, %3.</translation>
    </message>
    <message>
        <source>The %1 has a known crack, measured at %2.</source>
        <translation>O local “%1” tem uma trinca conhecida, medida em %2.</translation>
    </message>
    <message>
        <source>This method has no detectable size below the critical one, so it earns nothing, and what was due stays due: %1.</source>
        <translation>Este método não tem tamanho detectável menor que o crítico; não dá crédito, e os vencimentos não mudam: %1.</translation>
    </message>
    <message>
        <source>The crack at the %1 grows too large for a stress of %2.</source>
        <translation>A trinca do local “%1” cresce demais para uma tensão de %2.</translation>
    </message>
    <message>
        <source>The release of the crack at the %1 runs out at %2.</source>
        <translation>A liberação da trinca do local “%1” vence com %2 de voo.</translation>
    </message>
    <message>
        <source>The known crack at the %1 comes too near its critical size.</source>
        <translation>A trinca conhecida do local “%1” chega perto demais do tamanho crítico.</translation>
    </message>
    <message>
        <source>An earlier mission loaded the %1 past its residual strength, and no inspection follows it.</source>
        <translation>Uma missão anterior carregou o local “%1” além de sua resistência residual, e nenhuma inspeção a segue.</translation>
    </message>
    <message>
        <source>This counts on work that is only planned. Until that is recorded, the aircraft must not fly.</source>
        <translation>Isto conta com um trabalho que está apenas planejado. Até que seja registrado, a aeronave não deve voar.</translation>
    </message>
    <message>
        <source>Later entries follow it. After them, the status is: %1.</source>
        <translation>Há lançamentos posteriores. Depois deles, a situação é: %1.</translation>
    </message>
    <message>
        <source>Inspect the %1 at %2.</source>
        <translation>Inspecione o local “%1” com %2 de voo.</translation>
    </message>
    <message>
        <source>In the hangar</source>
        <translation>No hangar</translation>
    </message>
    <message>
        <source>%1 is next due %2.</source>
        <translation>%1 vence de novo %2.</translation>
    </message>
    <message>
        <source>The status is: %1.</source>
        <translation>A situação é: %1.</translation>
    </message>
    <message>
        <source>With no crack on record to mend, the repair earns only what an inspection by its method earns: %1.</source>
        <translation>Sem trinca registrada a reparar, o reparo só dá o crédito de uma inspeção pelo seu método: %1.</translation>
    </message>
    <message>
        <source>Check the hours</source>
        <translation>Conferir as horas</translation>
    </message>
    <message>
        <source>This is the meter&apos;s first reading, so it is taken to stand for the %1 on record, and proves nothing. If sorties are missing, give the airframe hours with it.</source>
        <translation>É a primeira leitura do horímetro, então é tomada como equivalente às %1 do histórico, e nada comprova. Se faltarem voos, informe com ela as horas da célula.</translation>
    </message>
    <message>
        <source>The aircraft has %1.</source>
        <translation>O avião tem %1.</translation>
    </message>
    <message>
        <source>Can fly, restricted</source>
        <translation>Pode voar, com restrição</translation>
    </message>
    <message>
        <source>Advisory:</source>
        <translation>Orientativo:</translation>
    </message>
    <message>
        <source>It has no tasks yet, so nothing can fall due. Import its due list, or add them.</source>
        <translation>Ainda não tem tarefas, então nada pode vencer. Importe a sua lista de vencimentos ou adicione-as.</translation>
    </message>
    <message>
        <source>The location that it inspects earns credit only from a stated method and result.</source>
        <translation>O local que ela inspeciona só ganha crédito com um método e um resultado declarados.</translation>
    </message>
    <message>
        <source>The approved programme comes first: %1 is due %2.</source>
        <translation>O programa aprovado vem primeiro: %1 vence %2.</translation>
    </message>
    <message>
        <source>Later plans that would then pass a limit: %1.</source>
        <translation>Planos posteriores que passariam então de um limite: %1.</translation>
    </message>
    <message>
        <source>%1 falls once, and is now closed.</source>
        <translation>%1 vence uma única vez, e agora está encerrada.</translation>
    </message>
    <message>
        <source>Under review</source>
        <translation>Em revisão</translation>
    </message>
    <message>
        <source>Until an engineer describes it, the repair earns only a repeat interval: %1.</source>
        <translation>Até que um engenheiro o descreva, o reparo rende apenas um intervalo de repetição: %1.</translation>
    </message>
</context>
<context>
    <name>VisitForm</name>
    <message>
        <source>Put right: %1</source>
        <translation>Corrigido: %1</translation>
    </message>
    <message>
        <source>Done &amp;by</source>
        <translation>Feita &amp;por</translation>
    </message>
    <message>
        <source>Tick all that the visit covers.</source>
        <translation>Marque tudo o que a visita abrange.</translation>
    </message>
    <message>
        <source>%1, planned</source>
        <translation>%1, planejada</translation>
    </message>
</context>
<context>
    <name>WeekDialogs</name>
    <message>
        <source>Hangar time</source>
        <translation>Período no hangar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>&amp;Tail</source>
        <translation>&amp;Aeronave</translation>
    </message>
    <message>
        <source>&amp;First day</source>
        <translation>&amp;Primeiro dia</translation>
    </message>
    <message>
        <source>&amp;Last day</source>
        <translation>Últi&amp;mo dia</translation>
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
        <translation>&amp;Data</translation>
    </message>
    <message>
        <source>&amp;Work to plan</source>
        <translation>Tra&amp;balhos a planejar</translation>
    </message>
    <message>
        <source>Hangar time does not end until the work that is planned in it is signed off.</source>
        <translation>O período no hangar só termina quando os trabalhos planejados nele são assinados.</translation>
    </message>
</context>
<context>
    <name>WeekSheet</name>
    <message>
        <source>Its day has passed. Mark it as done, or remove it.</source>
        <translation>O dia já passou. Marque como feito, ou remova.</translation>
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
        <translation>Não alocada</translation>
    </message>
    <message>
        <source>Week of %1 to %2</source>
        <translation>Semana de %1 a %2</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Matrícula</translation>
    </message>
    <message>
        <source>Then: %1</source>
        <translation>Na época: %1</translation>
    </message>
    <message>
        <source>It is pinned to its tail.</source>
        <translation>Está fixado à sua aeronave.</translation>
    </message>
    <message>
        <source>work unsigned</source>
        <translation>trabalhos sem assinatura</translation>
    </message>
</context>
<context>
    <name>sparwatch::AircraftDialog</name>
    <message>
        <source>Change aircraft</source>
        <translation>Alterar aeronave</translation>
    </message>
    <message>
        <source>Add aircraft</source>
        <translation>Adicionar aeronave</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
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
        <translation>Outro tipo recalcula todo o registro e pode mudar todos os vencimentos.</translation>
    </message>
    <message>
        <source>&amp;Serial number</source>
        <translation>Número de &amp;série</translation>
    </message>
    <message>
        <source>Sorties that you import from before this day are taken to be among those hours.</source>
        <translation>Os voos importados de antes deste dia são tidos como incluídos nessas horas.</translation>
    </message>
    <message>
        <source>Hours below are as of</source>
        <translation>Horas abaixo na data de</translation>
    </message>
    <message>
        <source>such as PA-28, to give that model its own tasks</source>
        <translation>como PA-28, para dar a esse modelo suas próprias tarefas</translation>
    </message>
    <message>
        <source>&amp;Name of the type</source>
        <translation>&amp;Nome do tipo</translation>
    </message>
    <message>
        <source>%1 (tasks only)</source>
        <translation>%1 (só tarefas)</translation>
    </message>
</context>
<context>
    <name>sparwatch::AircraftScreen</name>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>%1 flown.</source>
        <translation>%1 de voo.</translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Add one on the Fleet screen.</source>
        <translation>Esta frota ainda não tem aeronaves. Adicione uma na tela Frota.</translation>
    </message>
    <message>
        <source>History and plan</source>
        <translation>Histórico e plano</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Vencimentos</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>History, plan and curves</source>
        <translation>Histórico, plano e curvas</translation>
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
        <translation>Vem depois disto: %1.</translation>
    </message>
    <message>
        <source>It cannot answer this, which came later: %1.</source>
        <translation>Não pode responder a isto, que veio depois: %1.</translation>
    </message>
    <message>
        <source>The dates do not show whether this work came after these. Tick each one that it did come after:</source>
        <translation>As datas não mostram se este trabalho veio depois destes itens. Marque cada um que veio antes dele:</translation>
    </message>
    <message>
        <source>The finding that the engineer releases:</source>
        <translation>O achado que o engenheiro libera:</translation>
    </message>
    <message>
        <source>The grounding that is lifted:</source>
        <translation>A interdição que é encerrada:</translation>
    </message>
    <message>
        <source>Tick each event that this work came after, and inspected for:</source>
        <translation>Marque cada evento após o qual este serviço foi feito, e pelo qual se inspecionou:</translation>
    </message>
    <message>
        <source>The defect that it is for:</source>
        <translation>O defeito a que se refere:</translation>
    </message>
</context>
<context>
    <name>sparwatch::AssignPanel</name>
    <message>
        <source>Assign a mission (hours)</source>
        <translation>Atribuir missão (horas)</translation>
    </message>
    <message>
        <source>Already flown</source>
        <translation>Já voada</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Split and commit</source>
        <translation>Dividir e confirmar</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>What was really flown is never refused.</source>
        <translation>O que realmente foi voado nunca é recusado.</translation>
    </message>
    <message>
        <source>Cuts the mission where an inspection falls due and plans the inspection there, or cuts a mission that is too long.</source>
        <translation>Divide a missão onde vence uma inspeção e planeja a inspeção ali, ou divide uma missão longa demais.</translation>
    </message>
    <message>
        <source>Hours of %1</source>
        <translation>Horas de %1</translation>
    </message>
    <message>
        <source>Type the hours to see the verdict and the curves. Nothing is stored until you commit.</source>
        <translation>Digite as horas para ver o veredito e as curvas. Nada é salvo até você confirmar.</translation>
    </message>
    <message>
        <source>Nothing was stored. %1</source>
        <translation>Nada foi salvo. %1</translation>
    </message>
    <message>
        <source>Other tails…</source>
        <translation>Outras aeronaves…</translation>
    </message>
</context>
<context>
    <name>sparwatch::AttachmentList</name>
    <message>
        <source>Save a copy…</source>
        <translation>Salvar uma cópia…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Anexar…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Attach files</source>
        <translation>Anexar arquivos</translation>
    </message>
    <message>
        <source>Documents and pictures (*.pdf *.png *.jpg *.jpeg *.txt)</source>
        <translation>Documentos e imagens (*.pdf *.png *.jpg *.jpeg *.txt)</translation>
    </message>
    <message>
        <source>no files</source>
        <translation>sem arquivos</translation>
    </message>
</context>
<context>
    <name>sparwatch::BoardPanel</name>
    <message>
        <source>Mark flown…</source>
        <translation>Marcar voado…</translation>
    </message>
    <message>
        <source>Work card…</source>
        <translation>Ficha de serviço…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Mover…</translation>
    </message>
    <message>
        <source>Move sortie</source>
        <translation>Mover voo</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Enter result…</source>
        <translation>Lançar resultado…</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Proposta</translation>
    </message>
    <message>
        <source>Not moved</source>
        <translation>Não foi movido</translation>
    </message>
    <message>
        <source>Correct entry</source>
        <translation>Corrigir lançamento</translation>
    </message>
    <message>
        <source>Pin or unpin</source>
        <translation>Fixar/soltar</translation>
    </message>
    <message>
        <source>Cancel the day</source>
        <translation>Cancelar o dia</translation>
    </message>
    <message>
        <source>Place its sorties again</source>
        <translation>Realocar seus voos</translation>
    </message>
    <message>
        <source>Takes every tail&apos;s sorties of the selected day out of the plans.</source>
        <translation>Retira dos planos os voos de todas as aeronaves no dia selecionado.</translation>
    </message>
    <message>
        <source>Gives the sorties that the selected tail can no longer fly to other tails of its type.</source>
        <translation>Passa os voos que a aeronave selecionada já não pode fazer a outras aeronaves do seu tipo.</translation>
    </message>
    <message>
        <source>Select a sortie to read its verdict, or drag it to another tail or day. Outlines are only proposed, and ◆ is pinned. Hours left are to each tail&apos;s nearest limit.</source>
        <translation>Selecione um voo para ler o veredito, ou arraste-o para outra aeronave ou outro dia. Os contornos são só propostas, e ◆ está fixado. As horas restantes são até o limite mais próximo.</translation>
    </message>
    <message>
        <source>Cancel the sorties of %1? Undo will not bring back those that are only proposed: %2.</source>
        <translation>Cancelar os voos de %1? Desfazer não recuperará os que estão só propostos: %2.</translation>
    </message>
    <message>
        <source>Sorties of %1 cancelled: %2.</source>
        <translation>Voos de %1 cancelados: %2.</translation>
    </message>
    <message>
        <source>Choosing tails…</source>
        <translation>Escolhendo as aeronaves…</translation>
    </message>
    <message>
        <source>Cancel the day (first select one that has sorties)</source>
        <translation>Cancelar o dia (escolha antes um que tenha voos)</translation>
    </message>
</context>
<context>
    <name>sparwatch::ColumnChoices</name>
    <message>
        <source>%1: unit</source>
        <translation>%1: unidade</translation>
    </message>
    <message>
        <source>find it</source>
        <translation>procurar</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não usar</translation>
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
        <translation>Desenhar outras aeronaves deste tipo no mesmo gráfico</translation>
    </message>
    <message>
        <source>All of this type</source>
        <translation>Todas deste tipo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
</context>
<context>
    <name>sparwatch::ComponentDialog</name>
    <message>
        <source>%1 needs no other in its place</source>
        <translation>%1 não precisa de outro no lugar</translation>
    </message>
    <message>
        <source>The shelf</source>
        <translation>O estoque</translation>
    </message>
    <message>
        <source>&amp;Goes to</source>
        <translation>&amp;Vai para</translation>
    </message>
    <message>
        <source>In the &amp;place of</source>
        <translation>No &amp;lugar de</translation>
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
        <translation>Adicionar componente</translation>
    </message>
    <message>
        <source>Correct component</source>
        <translation>Corrigir componente</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>landings</source>
        <translation>pousos</translation>
    </message>
    <message>
        <source>Se&amp;rial number</source>
        <translation>Número de &amp;série</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Classe</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Desde novo</translation>
    </message>
    <message>
        <source>Since overhaul</source>
        <translation>Desde a revisão geral</translation>
    </message>
    <message>
        <source>&amp;Overhauled on</source>
        <translation>Revisão &amp;geral em</translation>
    </message>
    <message>
        <source>Give its hours on the date below. From then on they run while it is fitted.</source>
        <translation>Informe suas horas na data abaixo. A partir daí elas correm enquanto estiver instalado.</translation>
    </message>
    <message>
        <source>These are as at its first fitting. What it has flown since is added to them.</source>
        <translation>São as da sua primeira instalação. O que voou desde então soma-se a elas.</translation>
    </message>
    <message>
        <source>Give it the tasks of %1 that it lacks</source>
        <translation>Dar-lhe as tarefas de %1 que lhe faltam</translation>
    </message>
</context>
<context>
    <name>sparwatch::ComponentsPanel</name>
    <message>
        <source>Add component…</source>
        <translation>Adicionar componente…</translation>
    </message>
    <message>
        <source>Delete %1 and its own tasks?</source>
        <translation>Apagar %1 e as suas próprias tarefas?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Fit or remove…</source>
        <translation>Instalar ou remover…</translation>
    </message>
    <message>
        <source>Add task…</source>
        <translation>Adicionar tarefa…</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corrigir…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Apagar…</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Add an engine, a propeller or any other part whose hours and tasks go with it.</source>
        <translation>Adicione um motor, uma hélice ou qualquer outra peça cujas horas e tarefas a acompanhem.</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de série</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Onde</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Desde novo</translation>
    </message>
    <message>
        <source>Since overhaul</source>
        <translation>Desde a revisão geral</translation>
    </message>
    <message>
        <source>Landings</source>
        <translation>Pousos</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>No estoque</translation>
    </message>
</context>
<context>
    <name>sparwatch::ConfigurationForm</name>
    <message>
        <source>Detectable sizes</source>
        <translation>Tamanhos detectáveis</translation>
    </message>
</context>
<context>
    <name>sparwatch::CurvesPanel</name>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Hours shown</source>
        <translation>Horas exibidas</translation>
    </message>
    <message>
        <source>To the next action</source>
        <translation>Até a próxima ação</translation>
    </message>
    <message>
        <source>Whole life</source>
        <translation>Toda a vida</translation>
    </message>
    <message>
        <source>The heavy line is K at the check stress, which the verdict holds against the toughness. The pale line is K_max of each load up to that stress.</source>
        <translation>A linha grossa é K na tensão de verificação, que o veredito compara com a tenacidade. A linha clara é o K_max de cada carga até essa tensão.</translation>
    </message>
    <message>
        <source>The crack-opening stress: the part of a cycle below it does no harm.</source>
        <translation>A tensão de abertura da trinca: a parte de um ciclo abaixo dela não causa dano.</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation>Tamanho da trinca</translation>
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
        <translation>Trinca conhecida, medida %1 e agora %2; vida usada %3</translation>
    </message>
    <message>
        <source>Assumed crack %1, life used %2</source>
        <translation>Trinca suposta %1, vida usada %2</translation>
    </message>
    <message>
        <source>Plots shown</source>
        <translation>Gráficos mostrados</translation>
    </message>
    <message>
        <source>Crack and K</source>
        <translation>Trinca e K</translation>
    </message>
    <message>
        <source>Crack, K and S_op</source>
        <translation>Trinca, K e S_op</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Residual strength against hours</source>
        <translation>Resistência residual em função das horas</translation>
    </message>
    <message>
        <source>Residual strength against size</source>
        <translation>Resistência residual em função do tamanho</translation>
    </message>
</context>
<context>
    <name>sparwatch::DateEdit</name>
    <message>
        <source>Has a date</source>
        <translation>Tem data</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
</context>
<context>
    <name>sparwatch::DueListDialog</name>
    <message>
        <source>Import due list – %1</source>
        <translation>Importar lista de vencimentos – %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add the aircraft that the fleet lacks</source>
        <translation>Adicionar as aeronaves que faltam na frota</translation>
    </message>
    <message>
        <source>Tolerances are for planning</source>
        <translation>As tolerâncias são para planejar</translation>
    </message>
    <message>
        <source>Choose the columns</source>
        <translation>Escolher as colunas</translation>
    </message>
    <message>
        <source>Show only the rows to check</source>
        <translation>Só as linhas a conferir</translation>
    </message>
    <message>
        <source>Rows of the due list</source>
        <translation>Linhas da lista de vencimentos</translation>
    </message>
    <message>
        <source>Tail of every row</source>
        <translation>Aeronave de todas as linhas</translation>
    </message>
    <message>
        <source>Present hours</source>
        <translation>Horas atuais</translation>
    </message>
    <message>
        <source>Without this, a tolerance serves only to reach the place of the work, and allows no sortie.</source>
        <translation>Sem isto, uma tolerância só serve para chegar ao local do serviço, e não permite nenhum voo.</translation>
    </message>
    <message>
        <source>Reading the due list…</source>
        <translation>Lendo a lista de vencimentos…</translation>
    </message>
    <message>
        <source>Choose the columns above</source>
        <translation>Escolha as colunas acima</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>Point here for more: %1.</source>
        <translation>Aponte aqui para ver mais: %1.</translation>
    </message>
    <message>
        <source>Months run to their end</source>
        <translation>Os meses correm até o fim</translation>
    </message>
    <message>
        <source>As for a US annual, wherever the sheet&apos;s next due is the end of a month.</source>
        <translation>Como numa anual dos EUA, quando o próximo vencimento da planilha é um fim de mês.</translation>
    </message>
    <message>
        <source>Hours as of</source>
        <translation>Horas em</translation>
    </message>
</context>
<context>
    <name>sparwatch::DuePanel</name>
    <message>
        <source>Enter result…</source>
        <translation>Lançar resultado…</translation>
    </message>
    <message>
        <source>Plan…</source>
        <translation>Planejar…</translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation>Planejar manutenção</translation>
    </message>
    <message>
        <source>Work card…</source>
        <translation>Ficha de serviço…</translation>
    </message>
    <message>
        <source>Change task…</source>
        <translation>Alterar tarefa…</translation>
    </message>
    <message>
        <source>Remove task…</source>
        <translation>Remover tarefa…</translation>
    </message>
    <message>
        <source>Add task…</source>
        <translation>Adicionar tarefa…</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Vencimentos</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tarefas</translation>
    </message>
    <message>
        <source>Stop tracking “%1” on this aircraft?</source>
        <translation>Deixar de controlar “%1” nesta aeronave?</translation>
    </message>
    <message>
        <source>Stop tracking “%1” on every aircraft of this type?</source>
        <translation>Deixar de controlar “%1” em todas as aeronaves deste tipo?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Defer…</source>
        <translation>Diferir…</translation>
    </message>
    <message>
        <source>Not applicable here…</source>
        <translation>Não aplicável aqui…</translation>
    </message>
    <message>
        <source>Visit…</source>
        <translation>Visita…</translation>
    </message>
    <message>
        <source>Print, plan or sign off several tasks, inspections and defects at once.</source>
        <translation>Imprima, planeje ou assine várias tarefas, inspeções e defeitos de uma vez.</translation>
    </message>
    <message>
        <source>Defect…</source>
        <translation>Defeito…</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defeito</translation>
    </message>
    <message>
        <source>Close defect…</source>
        <translation>Encerrar defeito…</translation>
    </message>
    <message>
        <source>Applies again</source>
        <translation>Volta a aplicar-se</translation>
    </message>
    <message>
        <source>Defer</source>
        <translation>Diferir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>&amp;Why it does not apply to %1</source>
        <translation>&amp;Por que não se aplica a %1</translation>
    </message>
    <message>
        <source>Stop tracking “%1” on every component of its kind?</source>
        <translation>Deixar de acompanhar “%1” em todos os componentes da sua classe?</translation>
    </message>
    <message>
        <source>Nothing is tracked yet. Import the due list on the Fleet screen, or add a task.</source>
        <translation>Nada é acompanhado ainda. Importe a lista de vencimentos na tela Frota, ou adicione uma tarefa.</translation>
    </message>
</context>
<context>
    <name>sparwatch::EntryDialog</name>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Flown</source>
        <translation>Voado</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Feito</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planejado</translation>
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
        <translation>&amp;Ordem de serviço</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Reason for the correction</source>
        <translation>Motivo da correção</translation>
    </message>
    <message>
        <source>Mark flown</source>
        <translation>Marcar como voado</translation>
    </message>
    <message>
        <source>Enter the result</source>
        <translation>Lançar o resultado</translation>
    </message>
    <message>
        <source>Saved. %1: %2. Next due: %3, %4.</source>
        <translation>Salvo. %1: %2. Próximo vencimento: %3, %4.</translation>
    </message>
    <message>
        <source>&amp;What is wrong</source>
        <translation>O &amp;que está errado</translation>
    </message>
    <message>
        <source>It must not fly until this is closed or deferred.</source>
        <translation>Não deve voar até que isto seja encerrado ou diferido.</translation>
    </message>
    <message>
        <source>Work pack…</source>
        <translation>Pacote de serviço…</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Saved. %1: %2.</source>
        <translation>Salvo. %1: %2.</translation>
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
        <translation>Imagens PNG (*.png)</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Exportar como CSV…</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tabelas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Redefinir a vista</translation>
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
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Procurar…</translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation>Escolher uma tabela</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>%1 (default)</source>
        <translation>%1 (padrão)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
</context>
<context>
    <name>sparwatch::FitDialog</name>
    <message>
        <source>Fitted law</source>
        <translation>Lei ajustada</translation>
    </message>
    <message>
        <source>Use in this study</source>
        <translation>Usar neste estudo</translation>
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
        <translation>Salvar como material…</translation>
    </message>
    <message>
        <source>The constants are in the law&apos;s units (%1). Its other constants were held. The law is known only over the ΔK that was tested.</source>
        <translation>As constantes estão nas unidades da lei (%1). As demais constantes foram mantidas fixas. A lei só é conhecida na faixa de ΔK ensaiada.</translation>
    </message>
</context>
<context>
    <name>sparwatch::FleetFiles</name>
    <message>
        <source>New fleet</source>
        <translation>Nova frota</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>frota</translation>
    </message>
    <message>
        <source>Open fleet</source>
        <translation>Abrir frota</translation>
    </message>
    <message>
        <source>Opening the fleet…</source>
        <translation>Abrindo a frota…</translation>
    </message>
    <message>
        <source>Import a whole fleet</source>
        <translation>Importar uma frota inteira</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>The fleet file to be replaced by a backup</source>
        <translation>O arquivo de frota a substituir por um backup</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar um backup…</translation>
    </message>
    <message>
        <source>Flying the demo&apos;s sorties…</source>
        <translation>Calculando os voos da demonstração…</translation>
    </message>
    <message>
        <source>Open it there</source>
        <translation>Abri-la lá</translation>
    </message>
    <message>
        <source>Move the fleet to a file</source>
        <translation>Transferir a frota para um arquivo</translation>
    </message>
    <message>
        <source>Moving the fleet…</source>
        <translation>Transferindo a frota…</translation>
    </message>
</context>
<context>
    <name>sparwatch::FleetScreen</name>
    <message>
        <source>Add aircraft…</source>
        <translation>Adicionar aeronave…</translation>
    </message>
    <message>
        <source>Fleet report…</source>
        <translation>Relatório da frota…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Remover…</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Frota</translation>
    </message>
    <message>
        <source>Select an aircraft to see what it needs. Double-click it to plan its missions.</source>
        <translation>Selecione uma aeronave para ver do que ela precisa. Clique duas vezes nela para planejar as suas missões.</translation>
    </message>
    <message>
        <source>Remove %1 and its whole record? It stays in the audit trail, and Undo brings it back.</source>
        <translation>Remover %1 e todo o seu registro? A aeronave permanece na trilha de auditoria, e Desfazer a traz de volta.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add task…</source>
        <translation>Adicionar tarefa…</translation>
    </message>
    <message>
        <source>Name the operator…</source>
        <translation>Informar o operador…</translation>
    </message>
    <message>
        <source>Can fly today</source>
        <translation>Podem voar hoje</translation>
    </message>
    <message>
        <source>Of those, need attention soon</source>
        <translation>Dessas, exigem atenção em breve</translation>
    </message>
    <message>
        <source>In the hangar</source>
        <translation>No hangar</translation>
    </message>
    <message>
        <source>Must not fly</source>
        <translation>Não devem voar</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>The school or company, as reports should name it:</source>
        <translation>A escola ou empresa, como deve constar nos relatórios:</translation>
    </message>
    <message>
        <source>Can fly today (%1 with a known crack)</source>
        <translation>Podem voar hoje (%1 com trinca conhecida)</translation>
    </message>
    <message>
        <source>As it stood on</source>
        <translation>Como estava em</translation>
    </message>
    <message>
        <source>Aircraft report…</source>
        <translation>Relatório da aeronave…</translation>
    </message>
    <message>
        <source>A past day</source>
        <translation>Um dia passado</translation>
    </message>
    <message>
        <source>Could fly on %1</source>
        <translation>Podiam voar em %1</translation>
    </message>
    <message>
        <source>Read the meter…</source>
        <translation>Ler o horímetro…</translation>
    </message>
    <message>
        <source>Nothing was flown</source>
        <translation>Nada foi voado</translation>
    </message>
    <message>
        <source>Check the hours</source>
        <translation>Conferir as horas</translation>
    </message>
    <message>
        <source>Meter reading</source>
        <translation>Leitura do horímetro</translation>
    </message>
    <message>
        <source>The hours of %1 now count as today&apos;s.</source>
        <translation>As horas de %1 agora contam como as de hoje.</translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Choose “Add aircraft…”, or import your due list under “Import”.</source>
        <translation>Esta frota ainda não tem aeronaves. Escolha “Adicionar aeronave…” ou importe sua lista de vencimentos em “Importar”.</translation>
    </message>
</context>
<context>
    <name>sparwatch::ForecastPage</name>
    <message>
        <source>as in the last year</source>
        <translation>como no último ano</translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation>Horas por mês</translation>
    </message>
    <message>
        <source>the design usage</source>
        <translation>o uso de projeto</translation>
    </message>
    <message>
        <source>each tail&apos;s mix of the last year</source>
        <translation>a sua composição do último ano</translation>
    </message>
    <message>
        <source>Mission mix</source>
        <translation>Composição de missões</translation>
    </message>
    <message>
        <source>Export the due list</source>
        <translation>Exportar a lista de vencimentos</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>previsão</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Arquivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>Calendars (*.ics)</source>
        <translation>Calendários (*.ics)</translation>
    </message>
    <message>
        <source>After its plan, each tail flies</source>
        <translation>Após o plano, cada aeronave segue</translation>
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
        <translation>Relatório da frota…</translation>
    </message>
    <message>
        <source>Due list</source>
        <translation>Vencimentos</translation>
    </message>
    <message>
        <source>Nothing falls due.</source>
        <translation>Nada a vencer.</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendário</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Premissas</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Por mês</translation>
    </message>
    <message>
        <source>By quarter</source>
        <translation>Por trimestre</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>Por ano</translation>
    </message>
    <message>
        <source>Calendar columns</source>
        <translation>Colunas do calendário</translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation>Calculando a previsão…</translation>
    </message>
    <message>
        <source>Plan it with that visit</source>
        <translation>Planejá-la com essa visita</translation>
    </message>
    <message>
        <source>Inspections that could share a visit</source>
        <translation>Inspeções que poderiam aproveitar uma visita</translation>
    </message>
    <message>
        <source>Within a year, no structural inspection falls soon after a visit that is due anyway.</source>
        <translation>Em um ano, nenhuma inspeção estrutural vence pouco depois de uma visita já necessária.</translation>
    </message>
    <message>
        <source>Done early, in a visit that is due anyway, an inspection saves a trip to the hangar and costs these hours.</source>
        <translation>Antecipada para uma visita já necessária, uma inspeção poupa uma ida ao hangar e custa estas horas.</translation>
    </message>
    <message>
        <source>Share a visit (%1)</source>
        <translation>Aproveitar visita (%1)</translation>
    </message>
</context>
<context>
    <name>sparwatch::GeometrySketch</name>
    <message>
        <source>Sketch of the geometry</source>
        <translation>Esboço da geometria</translation>
    </message>
</context>
<context>
    <name>sparwatch::GrowthModelForm</name>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interação</translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation>Interação de cargas</translation>
    </message>
</context>
<context>
    <name>sparwatch::GrowthPage</name>
    <message>
        <source>Crack size</source>
        <translation>Trinca</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>Resist. residual</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Avaliação</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>The results of the ticked studies appear here.</source>
        <translation>Os resultados dos estudos marcados aparecem aqui.</translation>
    </message>
    <message>
        <source>Comet window</source>
        <translation>Janela do Comet</translation>
    </message>
    <message>
        <source>Fuselage bounds</source>
        <translation>Cotas na fuselagem</translation>
    </message>
    <message>
        <source>An overload</source>
        <translation>Uma sobrecarga</translation>
    </message>
    <message>
        <source>Ordered against random</source>
        <translation>Ordenadas × aleatórias</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open study</source>
        <translation>Abrir estudo</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudos (*.json)</translation>
    </message>
    <message>
        <source>To a file of test data…</source>
        <translation>A um arquivo de dados de ensaio…</translation>
    </message>
    <message>
        <source>Test data</source>
        <translation>Dados de ensaio</translation>
    </message>
    <message>
        <source>To the clipboard</source>
        <translation>Aos dados da área de transferência</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salvar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Run the ticked studies (F5)</source>
        <translation>Executar os estudos marcados (F5)</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>Fit the law</source>
        <translation>Ajustar a lei</translation>
    </message>
    <message>
        <source>Start from one of the examples, or choose New and describe your own part.</source>
        <translation>Comece por um dos exemplos ou escolha Novo e descreva a sua própria peça.</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Não executado</translation>
    </message>
    <message>
        <source>Fill in the tabs, then choose Run (F5).</source>
        <translation>Preencha as abas e escolha Executar (F5).</translation>
    </message>
    <message>
        <source>Growing the crack…</source>
        <translation>Propagando a trinca…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>Impossível executar</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>Make a location…</source>
        <translation>Converter em local…</translation>
    </message>
    <message>
        <source>A crack from a cut-out, under the cycles of cabin pressure.</source>
        <translation>Uma trinca numa abertura, sob os ciclos de pressão da cabine.</translation>
    </message>
    <message>
        <source>How one high load slows a crack, beside the same loads without it.</source>
        <translation>Como uma carga alta retarda uma trinca, ao lado das mesmas cargas sem ela.</translation>
    </message>
    <message>
        <source>The same cycles in two orders.</source>
        <translation>Os mesmos ciclos em duas ordens.</translation>
    </message>
    <message>
        <source>Describe your own part, material and loads.</source>
        <translation>Descreva sua própria peça, material e cargas.</translation>
    </message>
    <message>
        <source>Carry on with a study file.</source>
        <translation>Continuar com um arquivo de estudo.</translation>
    </message>
    <message>
        <source>Grow a crack, starting from an example or from your own part</source>
        <translation>Propague uma trinca, a partir de um exemplo ou de sua própria peça</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eixo horizontal</translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation>Horas de voo</translation>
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
        <translation>Novo tipo de aeronave</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Avançar</translation>
    </message>
    <message>
        <source>1. Aircraft and usage</source>
        <translation>1. Aeronave e uso</translation>
    </message>
    <message>
        <source>2. Locations</source>
        <translation>2. Locais</translation>
    </message>
    <message>
        <source>3. Programme</source>
        <translation>3. Programa</translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation>Uso de projeto</translation>
    </message>
    <message>
        <source>The flying that the inspection programme is worked out for. Manoeuvres, gusts and sink speeds are the statistics of Godoy 2011 for instruction in an aerobatic trainer, scaled to your limit load factors. A severity of 2 meets each manoeuvre twice as often. You can change all of it later.</source>
        <translation>O uso para o qual o programa de inspeções é calculado. As manobras, rajadas e velocidades de descida são as estatísticas de Godoy 2011 para instrução em um treinador acrobático, escaladas para os seus fatores de carga limite. Uma severidade de 2 dobra a frequência de cada manobra. Tudo pode ser alterado depois.</translation>
    </message>
    <message>
        <source>Add another location</source>
        <translation>Adicionar outro local</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>Remover este</translation>
    </message>
    <message>
        <source>Inspection programme</source>
        <translation>Programa de inspeção</translation>
    </message>
    <message>
        <source>The programme appears here once the locations are filled in.</source>
        <translation>O programa aparece aqui quando os locais estiverem preenchidos.</translation>
    </message>
    <message>
        <source>Each part must carry limit load. Its first inspection is at its life over the threshold factor, and later ones at the time from the method&apos;s size to the critical size over the repeat factor. The factors of 2 are usual practice: use those of your approved data.</source>
        <translation>Cada peça deve suportar a carga limite. A primeira inspeção é na sua vida dividida pelo fator de limiar, e as seguintes no tempo do tamanho do método até o crítico dividido pelo fator de repetição. Os fatores de 2 são a prática usual: use os dos seus dados aprovados.</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Local %1</translation>
    </message>
    <message>
        <source>Create the type</source>
        <translation>Criar o tipo</translation>
    </message>
    <message>
        <source>Still needed</source>
        <translation>Ainda falta</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Pronto</translation>
    </message>
    <message>
        <source>Next, the places on the airframe that are tracked.</source>
        <translation>A seguir, os locais da estrutura que são acompanhados.</translation>
    </message>
    <message>
        <source>Working out the design curves…</source>
        <translation>Calculando as curvas de projeto…</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>Não está pronto</translation>
    </message>
</context>
<context>
    <name>sparwatch::GuideLocation</name>
    <message>
        <source>Geometry</source>
        <translation>Geometria</translation>
    </message>
    <message>
        <source>A lug&apos;s stress at 1 g is its bearing stress: the pin&apos;s load over D·t.</source>
        <translation>A tensão a 1 g de um olhal é a de esmagamento: a carga do pino dividida por D·t.</translation>
    </message>
    <message>
        <source>The stress at 1 g is on the whole section, away from the crack. At a fastener it is the bypass, and the bearing ratio is P/(D·t) over it: 0 for an open hole.</source>
        <translation>A tensão a 1 g é a da seção inteira, longe da trinca. Em um prendedor é a passante, e a razão de esmagamento é P/(D·t) dividido por ela: 0 em um furo aberto.</translation>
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
        <translation>Descartar edições</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Aplicar…</translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation>Tipo de aeronave</translation>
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
        <translation>Remover…</translation>
    </message>
    <message>
        <source>The edits to the type “%1” have not been applied. Discard them?</source>
        <translation>As edições do tipo “%1” não foram aplicadas. Descartá-las?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (novo)</translation>
    </message>
    <message>
        <source>Working out the design curves…</source>
        <translation>Calculando as curvas de projeto…</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>Não está pronto</translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>Não aplicado</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Em vigor</translation>
    </message>
    <message>
        <source>New aircraft type</source>
        <translation>Novo tipo de aeronave</translation>
    </message>
    <message>
        <source>Identifier (letters, digits, - and _):</source>
        <translation>Identificador (letras, dígitos, - e _):</translation>
    </message>
    <message>
        <source>Import aircraft type</source>
        <translation>Importar tipo de aeronave</translation>
    </message>
    <message>
        <source>Aircraft types (*.json)</source>
        <translation>Tipos de aeronave (*.json)</translation>
    </message>
    <message>
        <source>Reading the type…</source>
        <translation>Lendo o tipo…</translation>
    </message>
    <message>
        <source>Export aircraft type</source>
        <translation>Exportar tipo de aeronave</translation>
    </message>
    <message>
        <source>Remove the type “%1” from this fleet? Undo brings it back.</source>
        <translation>Remover o tipo “%1” desta frota? Desfazer o traz de volta.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>The type has been changed since you began to edit it. Replace that change with yours?</source>
        <translation>O tipo foi alterado desde que você começou a editá-lo. Substituir essa alteração pela sua?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>What the change moves</source>
        <translation>O que muda com a alteração</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Due hours</source>
        <translation>Vencimentos</translation>
    </message>
    <message>
        <source>Applying replays the record of each of these aircraft. Nothing has changed yet.</source>
        <translation>Aplicar recalcula o registro de cada uma destas aeronaves. Nada foi alterado ainda.</translation>
    </message>
    <message>
        <source>Inspection programme…</source>
        <translation>Programa de inspeção…</translation>
    </message>
    <message>
        <source>Inspection programme of %1</source>
        <translation>Programa de inspeção de %1</translation>
    </message>
    <message>
        <source>Tables left behind</source>
        <translation>Tabelas desatualizadas</translation>
    </message>
    <message>
        <source>Scale them to the new stress at 1 g</source>
        <translation>Escalá-las para a nova tensão a 1 g</translation>
    </message>
    <message>
        <source>They are right as they are</source>
        <translation>Estão certas assim</translation>
    </message>
    <message>
        <source>New type…</source>
        <translation>Novo tipo…</translation>
    </message>
    <message>
        <source>Empty type…</source>
        <translation>Tipo vazio…</translation>
    </message>
    <message>
        <source>Make a location of the study</source>
        <translation>Converter o estudo em um local</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Location&apos;s identifier</source>
        <translation>Identificador do local</translation>
    </message>
    <message>
        <source>It takes the study&apos;s geometry, initial crack, material and interaction, in place of its own if the type already has it. Its loads are the type&apos;s, so a new one then needs its stresses at 1 g and its method.</source>
        <translation>Ele recebe a geometria, a trinca inicial, o material e a interação do estudo, no lugar dos seus se o tipo já o tem. As cargas são as do tipo, então um local novo precisa depois das suas tensões a 1 g e do seu método.</translation>
    </message>
</context>
<context>
    <name>sparwatch::LocationForm</name>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation>Curva de projeto</translation>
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
        <translation>Nucleação</translation>
    </message>
    <message>
        <source>The largest crack that each method may miss here. Left empty, it is the policy&apos;s; a method with neither earns nothing.</source>
        <translation>A maior trinca que cada método pode deixar passar aqui. Se ficar vazia, é a da política; um método sem nenhuma não dá crédito.</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Inspeção</translation>
    </message>
    <message>
        <source>Use the published sizes</source>
        <translation>Usar os tamanhos publicados</translation>
    </message>
</context>
<context>
    <name>sparwatch::LocationResults</name>
    <message>
        <source>Crack size</source>
        <translation>Trinca</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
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
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>No finding</source>
        <translation>Sem achados</translation>
    </message>
    <message>
        <source>Crack found</source>
        <translation>Trinca encontrada</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Reparado</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Substituído</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidade</translation>
    </message>
    <message>
        <source>If known, at the %1: depth</source>
        <translation>Se souber, em %1: profundidade</translation>
    </message>
    <message>
        <source>which hole</source>
        <translation>qual furo</translation>
    </message>
</context>
<context>
    <name>sparwatch::LogbookDialog</name>
    <message>
        <source>Import logbook – %1</source>
        <translation>Importar diário de bordo – %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Add aircraft that the fleet lacks, of type</source>
        <translation>Adicionar aeronaves que faltam, do tipo</translation>
    </message>
    <message>
        <source>Take flown hours off plans of other dates too</source>
        <translation>Descontar horas voadas também de planos de outras datas</translation>
    </message>
    <message>
        <source>Logbook rows</source>
        <translation>Linhas do diário de bordo</translation>
    </message>
    <message>
        <source>Tail of every row</source>
        <translation>Aeronave de todas as linhas</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Reading the logbook…</source>
        <translation>Lendo o diário de bordo…</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>Show only the rows to check</source>
        <translation>Só as linhas a conferir</translation>
    </message>
    <message>
        <source>Choose the columns above</source>
        <translation>Escolha as colunas acima</translation>
    </message>
    <message>
        <source>Raise as defects</source>
        <translation>Abrir como defeitos</translation>
    </message>
</context>
<context>
    <name>sparwatch::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Frota</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>New fleet…</source>
        <translation>Nova frota…</translation>
    </message>
    <message>
        <source>Open a fleet…</source>
        <translation>Abrir frota…</translation>
    </message>
    <message>
        <source>One file holds the fleet&apos;s whole record. Every change is saved as you make it.</source>
        <translation>Um único arquivo guarda todo o registro da frota. Cada alteração é salva assim que você a faz.</translation>
    </message>
    <message>
        <source>Export PDF report…</source>
        <translation>Exportar relatório em PDF…</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Trilha de auditoria</translation>
    </message>
    <message>
        <source>Close fleet</source>
        <translation>Fechar frota</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>Report paper</source>
        <translation>Papel do relatório</translation>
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
        <translation>Sair</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Desfeito: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Refeito: %1</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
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
        <translation>EUA (in, ksi)</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Igual ao sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>About Sparwatch</source>
        <translation>Sobre o Sparwatch</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Software livre sob a Licença Pública Geral GNU, versão 3 ou posterior. É fornecido sem nenhuma garantia.</translation>
    </message>
    <message>
        <source>Demo fleet (changes are not kept)</source>
        <translation>Frota de demonstração (as alterações não são mantidas)</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (somente leitura)</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Desfazer: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Refazer: %1</translation>
    </message>
    <message>
        <source>Outlook</source>
        <translation>Projeções</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>Bancada</translation>
    </message>
    <message>
        <source>Open the Workbench</source>
        <translation>Abrir a Bancada</translation>
    </message>
    <message>
        <source>Model your own part, compare models and fit test data. It needs no fleet.</source>
        <translation>Modele a sua própria peça, compare modelos e ajuste dados de ensaio. Não é preciso ter uma frota.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Registro</translation>
    </message>
    <message>
        <source>Check the record</source>
        <translation>Verificar o registro</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Fazer backup…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar um backup…</translation>
    </message>
    <message>
        <source>Export the whole fleet as JSON…</source>
        <translation>Exportar toda a frota em JSON…</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language changes when Sparwatch is next started.</source>
        <translation>O idioma mudará na próxima vez que o Sparwatch for iniciado.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>New fleet from a JSON export…</source>
        <translation>Nova frota de uma exportação JSON…</translation>
    </message>
    <message>
        <source>Open the school demo</source>
        <translation>Abrir a demonstração da escola</translation>
    </message>
    <message>
        <source>Open the thesis demo</source>
        <translation>Abrir a demonstração da tese</translation>
    </message>
    <message>
        <source>Ten made-up trainers with a year of flying, to try everything on. Changes are not kept.</source>
        <translation>Dez treinadores fictícios com um ano de voos, para experimentar tudo. As alterações não são guardadas.</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>New fleet on a server…</source>
        <translation>Nova frota em um servidor…</translation>
    </message>
    <message>
        <source>Open a fleet on a server…</source>
        <translation>Abrir uma frota em um servidor…</translation>
    </message>
    <message>
        <source>Move the fleet to a server…</source>
        <translation>Transferir a frota para um servidor…</translation>
    </message>
    <message>
        <source>Move the fleet to a file…</source>
        <translation>Transferir a frota para um arquivo…</translation>
    </message>
    <message>
        <source>Sparwatch keeps trying, and what you were typing is kept.</source>
        <translation>O Sparwatch continua tentando, e o que você estava digitando é mantido.</translation>
    </message>
    <message>
        <source>Open it there from the File menu.</source>
        <translation>Abra-a lá pelo menu Arquivo.</translation>
    </message>
    <message>
        <source>No status can be shown</source>
        <translation>Nenhuma situação pode ser mostrada</translation>
    </message>
    <message>
        <source>%1 (%2, reader)</source>
        <translation>%1 (%2, leitor)</translation>
    </message>
    <message>
        <source>%1 (%2, planner)</source>
        <translation>%1 (%2, planejador)</translation>
    </message>
    <message>
        <source>%1 (%2, engineer)</source>
        <translation>%1 (%2, engenheiro)</translation>
    </message>
    <message>
        <source>Carry on with a fleet file. For one on a server, use the File menu.</source>
        <translation>Continue com um arquivo de frota. Para um servidor, use o menu Arquivo.</translation>
    </message>
    <message>
        <source>Reverse it?</source>
        <translation>Reverter?</translation>
    </message>
    <message>
        <source>Compliance list…</source>
        <translation>Lista de cumprimento…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisão</translation>
    </message>
    <message>
        <source>Usage of the fleet…</source>
        <translation>Uso da frota…</translation>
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
        <translation>Introdução</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planejamento</translation>
    </message>
    <message>
        <source>Engineering</source>
        <translation>Engenharia</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validação</translation>
    </message>
    <message>
        <source>Commands and files</source>
        <translation>Comandos e arquivos</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Desempenho</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Arquitetura</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Localizar nesta página</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>O manual está em inglês.</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importação</translation>
    </message>
    <message>
        <source>A first week</source>
        <translation>Uma primeira semana</translation>
    </message>
    <message>
        <source>A first type</source>
        <translation>Um primeiro tipo</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Windows</translation>
    </message>
    <message>
        <source>Several computers</source>
        <translation>Vários computadores</translation>
    </message>
    <message>
        <source>Late paperwork</source>
        <translation>Papéis atrasados</translation>
    </message>
    <message>
        <source>Meters and missing sheets</source>
        <translation>Horímetros e planilhas faltantes</translation>
    </message>
    <message>
        <source>The due list</source>
        <translation>A lista de vencimentos</translation>
    </message>
    <message>
        <source>Papers and the status page</source>
        <translation>Documentos e página de situação</translation>
    </message>
    <message>
        <source>Findings and repairs</source>
        <translation>Achados e reparos</translation>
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
        <translation>Da biblioteca</translation>
    </message>
    <message>
        <source>Save to library…</source>
        <translation>Salvar na biblioteca…</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>Lei de propagação</translation>
    </message>
    <message>
        <source>Save material</source>
        <translation>Salvar material</translation>
    </message>
    <message>
        <source>Name in the library:</source>
        <translation>Nome na biblioteca:</translation>
    </message>
    <message>
        <source>The library already has “%1”. Replace it?</source>
        <translation>A biblioteca já tem o material “%1”. Substituí-lo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>“%1” is now in the material library.</source>
        <translation>“%1” agora está na biblioteca de materiais.</translation>
    </message>
    <message>
        <source>Growth law only</source>
        <translation>Só lei de crescimento</translation>
    </message>
</context>
<context>
    <name>sparwatch::MissionChoices</name>
    <message>
        <source>such as Ex 1*</source>
        <translation>por exemplo, Ex 1*</translation>
    </message>
    <message>
        <source>Missions named like</source>
        <translation>Missões com nome</translation>
    </message>
    <message>
        <source>count as</source>
        <translation>contam como</translation>
    </message>
    <message>
        <source>All other names</source>
        <translation>Os demais nomes</translation>
    </message>
    <message>
        <source>are skipped</source>
        <translation>são ignorados</translation>
    </message>
    <message>
        <source>Type part of a name above to reach the others.</source>
        <translation>Digite acima parte de um nome para chegar aos demais.</translation>
    </message>
    <message>
        <source>Not named:</source>
        <translation>Sem nome:</translation>
    </message>
    <message>
        <source>by name or pattern</source>
        <translation>por nome ou padrão</translation>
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
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Its tasks and their sign-offs go with it. An aircraft that it leaves must not fly until another of its kind is fitted. The airframe hours are those of the aircraft that it goes to, or else of the one that it leaves.</source>
        <translation>Suas tarefas e os cumprimentos o acompanham. A aeronave de onde sai não deve voar até que outro da sua classe seja instalado. As horas da célula são as da aeronave para onde vai ou, senão, as daquela de onde sai.</translation>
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
        <translation>Salvar</translation>
    </message>
    <message>
        <source>These have no interval, so give the date on which each now expires. One that has none stays due, until you change its task.</source>
        <translation>Estas não têm intervalo, então informe a data em que cada uma vence agora. A que ficar sem data continua vencida até que a sua tarefa seja alterada.</translation>
    </message>
</context>
<context>
    <name>sparwatch::NucleationPage</name>
    <message>
        <source>The damage over the planes appears here after a run.</source>
        <translation>O dano nos planos aparece aqui após uma execução.</translation>
    </message>
    <message>
        <source>The loads along the span appear here once the Wing tab is filled in.</source>
        <translation>As cargas ao longo da envergadura aparecem aqui quando a aba Asa estiver preenchida.</translation>
    </message>
    <message>
        <source>The load factor appears here after a run from a flight.</source>
        <translation>O fator de carga aparece aqui após uma execução a partir de um voo.</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Planos</translation>
    </message>
    <message>
        <source>Wing loads</source>
        <translation>Cargas na asa</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Fator de carga</translation>
    </message>
    <message>
        <source>Points by damage</source>
        <translation>Pontos por dano</translation>
    </message>
    <message>
        <source>The points appear here, the worst first.</source>
        <translation>Os pontos aparecem aqui, a começar pelo pior.</translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation>Tensões</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Wing</source>
        <translation>Asa</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Open study</source>
        <translation>Abrir estudo</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudos (*.json)</translation>
    </message>
    <message>
        <source>Synthetic example</source>
        <translation>Exemplo sintético</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salvar…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>The nucleation study has edits that are not saved. Discard them?</source>
        <translation>O estudo de nucleação tem edições não salvas. Descartá-las?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Save study</source>
        <translation>Salvar estudo</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>Searching the planes…</source>
        <translation>Varrendo os planos…</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>Impossível executar</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Não executado</translation>
    </message>
    <message>
        <source>Try the example, or fill in the tabs and choose Run (F5).</source>
        <translation>Experimente o exemplo ou preencha as abas e escolha Executar (F5).</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
</context>
<context>
    <name>sparwatch::NumberGrid</name>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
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
        <translation>Aeronaves que podem voar esta missão</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Atribuir</translation>
    </message>
    <message>
        <source>Asking each tail…</source>
        <translation>Consultando cada aeronave…</translation>
    </message>
    <message>
        <source>No tail can fly it.</source>
        <translation>Nenhuma aeronave pode voá-la.</translation>
    </message>
    <message>
        <source>The mission is planned for %1.</source>
        <translation>A missão está planejada para a aeronave %1.</translation>
    </message>
</context>
<context>
    <name>sparwatch::OutlookScreen</name>
    <message>
        <source>Forecast</source>
        <translation>Previsão</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>E se</translation>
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
        <translation>%1 (não dá crédito)</translation>
    </message>
    <message>
        <source>The usual one</source>
        <translation>O habitual</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>Usual: %1</source>
        <translation>Habitual: %1</translation>
    </message>
    <message>
        <source>It differs from location to location</source>
        <translation>Varia de um local para outro</translation>
    </message>
    <message>
        <source>none: a new aircraft</source>
        <translation>nenhuma: aeronave nova</translation>
    </message>
    <message>
        <source>Last inspected at (h)</source>
        <translation>Última inspeção (h)</translation>
    </message>
    <message>
        <source>Last repaired at (h)</source>
        <translation>Último reparo (h)</translation>
    </message>
    <message>
        <source>New part at (h)</source>
        <translation>Peça nova (h)</translation>
    </message>
    <message>
        <source>All locations</source>
        <translation>Todos os locais</translation>
    </message>
    <message>
        <source>&amp;Hours already flown</source>
        <translation>&amp;Horas já voadas</translation>
    </message>
    <message>
        <source>All are airframe hours. What lies between them is taken as flown to the design usage. If a crack is known, record it as a finding afterwards.</source>
        <translation>Todas são horas da célula. O que fica entre elas é tomado como voado segundo o uso de projeto. Se houver trinca conhecida, registre-a depois como achado.</translation>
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
        <translation>Remover</translation>
    </message>
    <message>
        <source>Picture for the work card…</source>
        <translation>Imagem para a ficha de serviço…</translation>
    </message>
    <message>
        <source>Picture of the location</source>
        <translation>Imagem do local</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Imagens (*.png *.jpg *.jpeg)</translation>
    </message>
</context>
<context>
    <name>sparwatch::PrintPreview</name>
    <message>
        <source>Preview</source>
        <translation>Visualização</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Salvar como PDF…</translation>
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
        <translation>Exportar relatório</translation>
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
        <translation>Desatualizado</translation>
    </message>
    <message>
        <source>The fleet may have changed since this was made.</source>
        <translation>A frota pode ter mudado desde que isto foi preparado.</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Atualizar</translation>
    </message>
</context>
<context>
    <name>sparwatch::ProgrammeView</name>
    <message>
        <source>Inspection programme</source>
        <translation>Programa de inspeção</translation>
    </message>
    <message>
        <source>%1 substantiation</source>
        <translation>Substanciação de %1</translation>
    </message>
    <message>
        <source>Substantiation report…</source>
        <translation>Relatório de substanciação…</translation>
    </message>
</context>
<context>
    <name>sparwatch::RecordingDialog</name>
    <message>
        <source>Import recorder logs</source>
        <translation>Importar logs de gravador</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Date, if the log has none</source>
        <translation>Data, se o log não tiver</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>As the data show</source>
        <translation>Conforme os dados</translation>
    </message>
    <message>
        <source>from the time</source>
        <translation>pelo tempo</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não usar</translation>
    </message>
    <message>
        <source>Takes out vibration above this frequency. The PSD shows where the flight loads end and the noise begins.</source>
        <translation>Remove a vibração acima desta frequência. A PSD mostra onde terminam as cargas de voo e começa o ruído.</translation>
    </message>
    <message>
        <source>Drops reversals smaller than this.</source>
        <translation>Descarta reversões menores que este valor.</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de missão</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Low-pass filter (Hz)</source>
        <translation>Passa-baixa (Hz)</translation>
    </message>
    <message>
        <source>Gate (g)</source>
        <translation>Banda morta (g)</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>Amostragem (Hz)</translation>
    </message>
    <message>
        <source>Recorded flights</source>
        <translation>Voos gravados</translation>
    </message>
    <message>
        <source>Rainflow matrix</source>
        <translation>Matriz rainflow</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Sinal</translation>
    </message>
    <message>
        <source>PSD</source>
        <translation>PSD</translation>
    </message>
    <message>
        <source>Against the design spectrum</source>
        <translation>Vs. espectro de projeto</translation>
    </message>
    <message>
        <source>Reading the logs…</source>
        <translation>Lendo os logs…</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>The mission type gives the landings, unless the log shows touch-and-goes.</source>
        <translation>O tipo de missão dá os pousos, a menos que o log mostre toques e arremetidas.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>The Notes tab says how each file was read.</source>
        <translation>A aba Notas mostra como cada arquivo foi lido.</translation>
    </message>
</context>
<context>
    <name>sparwatch::RemarkChoices</name>
    <message>
        <source>Line %1, %2, %3: %4</source>
        <translation>Linha %1, %2, %3: %4</translation>
    </message>
</context>
<context>
    <name>sparwatch::ReviewScreen</name>
    <message>
        <source>Approve…</source>
        <translation>Aprovar…</translation>
    </message>
    <message>
        <source>Justification…</source>
        <translation>Justificativa…</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Order to open them</source>
        <translation>Ordem de abertura</translation>
    </message>
    <message>
        <source>No part is in service.</source>
        <translation>Nenhuma peça está em serviço.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>No crack has been found there.</source>
        <translation>Nenhuma trinca foi encontrada ali.</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Evidências</translation>
    </message>
    <message>
        <source>Closed reviews</source>
        <translation>Revisões encerradas</translation>
    </message>
    <message>
        <source>No review of this location has been closed.</source>
        <translation>Nenhuma revisão deste local foi encerrada.</translation>
    </message>
    <message>
        <source>Work it out again</source>
        <translation>Calcular de novo</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Premissas</translation>
    </message>
    <message>
        <source>%1 (open)</source>
        <translation>%1 (aberta)</translation>
    </message>
    <message>
        <source>Weighing the evidence…</source>
        <translation>Ponderando as evidências…</translation>
    </message>
    <message>
        <source>Close the review, and make limits of its proposal</source>
        <translation>Encerrar a revisão e transformar a sua proposta em limites</translation>
    </message>
    <message>
        <source>Only an engineer may close a review.</source>
        <translation>Só um engenheiro pode encerrar uma revisão.</translation>
    </message>
    <message>
        <source>Approve the review – %1</source>
        <translation>Aprovar a revisão – %1</translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation>Recalculando a frota…</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Aprovar</translation>
    </message>
    <message>
        <source>What the approval changes</source>
        <translation>O que a aprovação muda</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>&amp;Engenheiro</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>The review is closed.</source>
        <translation>A revisão está encerrada.</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando o relatório…</translation>
    </message>
    <message>
        <source>%1 review</source>
        <translation>revisão de %1</translation>
    </message>
</context>
<context>
    <name>sparwatch::RiskPage</name>
    <message>
        <source>The curves appear here after a run.</source>
        <translation>As curvas aparecem aqui após uma execução.</translation>
    </message>
    <message>
        <source>Open a study or a fleet first</source>
        <translation>Primeiro abra um estudo ou uma frota</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Choose Compare methods.</source>
        <translation>Escolha Comparar métodos.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Study or tail</source>
        <translation>Estudo ou aeronave</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Find the longest interval</source>
        <translation>Buscar o maior intervalo</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Não executado</translation>
    </message>
    <message>
        <source>Choose a tail, or a study that is open under Crack growth, then Run (F5). What you leave empty comes from it, or is assumed and listed.</source>
        <translation>Escolha uma aeronave ou um estudo aberto em Propagação de trinca e, depois, Executar (F5). O que você deixar em branco vem do item escolhido, ou é presumido e listado.</translation>
    </message>
    <message>
        <source>Working out the risk…</source>
        <translation>Calculando o risco…</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>Impossível executar</translation>
    </message>
    <message>
        <source>risk</source>
        <translation>risco</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando o relatório…</translation>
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
        <translation>Defina uma curva S-N para este local.</translation>
    </message>
    <message>
        <source>Damage by source</source>
        <translation>Dano por fonte</translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation>Tipo de aeronave</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>A curve changed here is only tried out. To keep it, put it in the Library.</source>
        <translation>Uma curva alterada aqui é apenas um teste. Para mantê-la, coloque-a na Biblioteca.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>Não está pronto</translation>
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
        <translation>Aguardando a alteração de outro planejador…</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Fazendo backup…</translation>
    </message>
    <message>
        <source>Waiting for the server…</source>
        <translation>Aguardando o servidor…</translation>
    </message>
    <message>
        <source>Further aircraft: %1.</source>
        <translation>Outras aeronaves: %1.</translation>
    </message>
    <message>
        <source>This makes a status better, with no work done:</source>
        <translation>Isto melhora uma situação sem que nenhum trabalho tenha sido feito:</translation>
    </message>
    <message>
        <source>Go ahead</source>
        <translation>Prosseguir</translation>
    </message>
</context>
<context>
    <name>sparwatch::SpectrumForm</name>
    <message>
        <source>Loads from</source>
        <translation>Origem das cargas</translation>
    </message>
    <message>
        <source>A recorder&apos;s column measures these loads</source>
        <translation>Uma coluna do gravador mede estas cargas</translation>
    </message>
    <message>
        <source>Has stresses for</source>
        <translation>Tem tensões para</translation>
    </message>
</context>
<context>
    <name>sparwatch::StartScreen</name>
    <message>
        <source>Structural inspections, planned from how each aircraft is really flown.</source>
        <translation>Inspeções estruturais planejadas a partir de como cada aeronave realmente voa.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recentes</translation>
    </message>
</context>
<context>
    <name>sparwatch::StatusPageKeeper</name>
    <message>
        <source>Keep it in a folder…</source>
        <translation>Mantê-la em uma pasta…</translation>
    </message>
    <message>
        <source>Stop keeping it</source>
        <translation>Deixar de mantê-la</translation>
    </message>
    <message>
        <source>A web page of what can fly, for a wall or a phone. It is rewritten on each change.</source>
        <translation>Uma página web com o que pode voar, para uma parede ou um telefone. É reescrita a cada alteração.</translation>
    </message>
    <message>
        <source>Status page</source>
        <translation>Página de situação</translation>
    </message>
    <message>
        <source>The folder for the status page</source>
        <translation>A pasta para a página de situação</translation>
    </message>
    <message>
        <source>The status page is kept at %1</source>
        <translation>A página de situação é mantida em %1</translation>
    </message>
    <message>
        <source>This page is no longer kept.</source>
        <translation>Esta página não é mais mantida.</translation>
    </message>
    <message>
        <source>The fleet is out of reach.</source>
        <translation>Não é possível acessar a frota.</translation>
    </message>
    <message>
        <source>The status page was not rewritten</source>
        <translation>A página de situação não foi reescrita</translation>
    </message>
    <message>
        <source>It may show what is no longer true. Sparwatch keeps trying.</source>
        <translation>Ela pode mostrar algo que já não é verdade. O Sparwatch continua tentando.</translation>
    </message>
</context>
<context>
    <name>sparwatch::StrainLifeForm</name>
    <message>
        <source>Take a bundled material</source>
        <translation>Usar material incluído</translation>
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
        <translation>A execução também para na fratura, no limite da geometria, no fim do carregamento ou quando a trinca deixa de crescer.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execução</translation>
    </message>
</context>
<context>
    <name>sparwatch::StudyList</name>
    <message>
        <source>Open studies</source>
        <translation>Estudos abertos</translation>
    </message>
    <message>
        <source>Tick the studies to run and overlay. The selected one is in the form.</source>
        <translation>Marque os estudos a executar e sobrepor. O selecionado aparece no formulário.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>Save study</source>
        <translation>Salvar estudo</translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation>Estudos (*.json)</translation>
    </message>
    <message>
        <source>“%1” has edits that are not saved. Close it?</source>
        <translation>O estudo “%1” tem edições não salvas. Fechá-lo?</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>%1 (not saved)</source>
        <translation>%1 (não salvo)</translation>
    </message>
    <message>
        <source>Some studies have edits that are not saved. Discard them?</source>
        <translation>Alguns estudos têm edições não salvas. Descartá-las?</translation>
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
        <translation>Trocar uma peça – %1</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Trocar</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Local</translation>
    </message>
    <message>
        <source>&amp;With</source>
        <translation>&amp;Com</translation>
    </message>
    <message>
        <source>Serial number &amp;given</source>
        <translation>Número de série c&amp;edido</translation>
    </message>
    <message>
        <source>Serial number &amp;received</source>
        <translation>Número de série &amp;recebido</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>&amp;Nota</translation>
    </message>
    <message>
        <source>Each part takes its hours, its due inspection and any known crack with it. If one aircraft&apos;s earlier record is corrected, the other follows.</source>
        <translation>Cada peça leva consigo suas horas, seu vencimento e qualquer trinca conhecida. Se o registro anterior de uma aeronave for corrigido, a outra o acompanha.</translation>
    </message>
    <message>
        <source>Hours of the &amp;other aircraft</source>
        <translation>Horas da &amp;outra aeronave</translation>
    </message>
</context>
<context>
    <name>sparwatch::SweepPage</name>
    <message>
        <source>Input</source>
        <translation>Dado</translation>
    </message>
    <message>
        <source>A second input</source>
        <translation>Um segundo dado</translation>
    </message>
    <message>
        <source>The curves appear here after a run.</source>
        <translation>As curvas aparecem aqui após uma execução.</translation>
    </message>
    <message>
        <source>Life over a range of values</source>
        <translation>A vida numa faixa de valores</translation>
    </message>
    <message>
        <source>The value that gives a life</source>
        <translation>O valor que dá uma vida</translation>
    </message>
    <message>
        <source>Which input matters most</source>
        <translation>Qual dado importa mais</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pergunta</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Move each input by (%)</source>
        <translation>Mover cada dado em (%)</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Study or location</source>
        <translation>Estudo ou local</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execução</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Não executado</translation>
    </message>
    <message>
        <source>Choose a question and its inputs, then Run (F5). Nothing here changes the study or the type.</source>
        <translation>Escolha uma pergunta e seus dados, e depois Calcular (F5). Nada aqui muda o estudo nem o tipo.</translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation>Impossível executar</translation>
    </message>
    <message>
        <source>Working out the lives…</source>
        <translation>Calculando as vidas…</translation>
    </message>
    <message>
        <source>Runs: %1. Of those, failed: %2.</source>
        <translation>Cálculos: %1. Deles, falharam: %2.</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>varredura</translation>
    </message>
</context>
<context>
    <name>sparwatch::TableView</name>
    <message>
        <source>Export table as CSV…</source>
        <translation>Exportar tabela como CSV…</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Exportar tabela</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>Tabelas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nada corresponde ao filtro.</translation>
    </message>
    <message>
        <source>Reset the columns</source>
        <translation>Redefinir as colunas</translation>
    </message>
</context>
<context>
    <name>sparwatch::TaskDialog</name>
    <message>
        <source>Add task</source>
        <translation>Adicionar tarefa</translation>
    </message>
    <message>
        <source>Change task</source>
        <translation>Alterar tarefa</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>100-hour, Annual, …</source>
        <translation>100 horas, Anual, …</translation>
    </message>
    <message>
        <source>a directive&apos;s number, say</source>
        <translation>por exemplo, o número de uma diretriz</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nome</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>This changes it for every aircraft of the type.</source>
        <translation>Isto a altera para todas as aeronaves do tipo.</translation>
    </message>
    <message>
        <source>Last done on</source>
        <translation>Cumprida pela última vez em</translation>
    </message>
    <message>
        <source>At airframe hours</source>
        <translation>Horas da célula</translation>
    </message>
    <message>
        <source>Every aircraft of type %1</source>
        <translation>Todas as aeronaves do tipo %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Somente %1</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>agora %1</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>&amp;Para</translation>
    </message>
    <message>
        <source>A new first due binds, although the task has been signed off. A new name goes to every task that has this one.</source>
        <translation>Um novo primeiro vencimento vale mesmo que a tarefa já tenha sido cumprida. Um novo nome passa a todas as tarefas que têm este.</translation>
    </message>
    <message>
        <source>When it is due</source>
        <translation>Quando vence</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>a ready choice, if one fits</source>
        <translation>uma opção pronta, se alguma servir</translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <translation>&amp;Partir de</translation>
    </message>
    <message>
        <source>Every component of the kind %1</source>
        <translation>Todos os componentes da classe %1</translation>
    </message>
    <message>
        <source>Fill in only what applies; whichever comes first makes it due. With no interval it falls once. With no record it counts from new, and is due at once if it runs by the calendar. A component&apos;s first due is in its own hours.</source>
        <translation>Preencha só o que se aplica; vence com o que ocorrer primeiro. Sem intervalo, vence uma única vez. Sem registro conta desde novo, e vence de imediato se for por calendário. O primeiro vencimento de um componente é nas suas próprias horas.</translation>
    </message>
</context>
<context>
    <name>sparwatch::TaskLimits</name>
    <message>
        <source>Months run to the end of the last one, as for a US annual</source>
        <translation>Os meses contam até o fim do último, como na anual dos EUA</translation>
    </message>
    <message>
        <source>Only to reach the place of the work: no sortie flies on it</source>
        <translation>Só para chegar ao local do serviço: não admite outros voos</translation>
    </message>
    <message>
        <source>Whichever of those hours and that date is later</source>
        <translation>O que ocorrer por último entre essas horas e essa data</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>A cada</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>Primeiro vencimento</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>landings</source>
        <translation>pousos</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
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
        <translation>como é cumprida, para a lista de cumprimento</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Its sign-off clears a hard landing</source>
        <translation>Seu cumprimento resolve um pouso duro</translation>
    </message>
    <message>
        <source>Its sign-off clears an over-g</source>
        <translation>Seu cumprimento resolve um excesso de g</translation>
    </message>
    <message>
        <source>It is the overhaul, and counts from the last one</source>
        <translation>É a revisão geral, e conta desde a última</translation>
    </message>
    <message>
        <source>&amp;Location that it inspects</source>
        <translation>&amp;Local que inspeciona</translation>
    </message>
    <message>
        <source>An hour counts as</source>
        <translation>Uma hora conta como</translation>
    </message>
    <message>
        <source>It also signs off</source>
        <translation>Também cumpre</translation>
    </message>
</context>
<context>
    <name>sparwatch::TimelinePanel</name>
    <message>
        <source>Missions and inspections</source>
        <translation>Missões e inspeções</translation>
    </message>
    <message>
        <source>Nothing has been flown or planned yet. Assign a mission below.</source>
        <translation>Nada foi voado nem planejado ainda. Atribua uma missão abaixo.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Flown mission, with its landings…</source>
        <translation>Missão voada, com os pousos…</translation>
    </message>
    <message>
        <source>Record mission</source>
        <translation>Registrar missão</translation>
    </message>
    <message>
        <source>Planned inspection…</source>
        <translation>Inspeção planejada…</translation>
    </message>
    <message>
        <source>Inspection that was done…</source>
        <translation>Inspeção feita…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Repair or replacement…</source>
        <translation>Reparo ou substituição…</translation>
    </message>
    <message>
        <source>Hours flown before joining…</source>
        <translation>Horas voadas antes da incorporação…</translation>
    </message>
    <message>
        <source>Hours flown before joining</source>
        <translation>Horas voadas antes da incorporação</translation>
    </message>
    <message>
        <source>Retirement…</source>
        <translation>Desativação…</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Desativar</translation>
    </message>
    <message>
        <source>Mark flown…</source>
        <translation>Marcar voado…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corrigir…</translation>
    </message>
    <message>
        <source>Correct entry</source>
        <translation>Corrigir lançamento</translation>
    </message>
    <message>
        <source>Split…</source>
        <translation>Dividir…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Plan inspection</source>
        <translation>Planejar inspeção</translation>
    </message>
    <message>
        <source>Record inspection</source>
        <translation>Registrar inspeção</translation>
    </message>
    <message>
        <source>Record repair</source>
        <translation>Registrar reparo</translation>
    </message>
    <message>
        <source>Split mission</source>
        <translation>Dividir missão</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Split where the inspection falls due, and plan it there</source>
        <translation>Dividir onde a inspeção vence e planejá-la ali</translation>
    </message>
    <message>
        <source>The mission runs from %1 to %2.</source>
        <translation>A missão vai de %1 a %2.</translation>
    </message>
    <message>
        <source>Split at &amp;flight hour</source>
        <translation>Dividir na &amp;hora de voo</translation>
    </message>
    <message>
        <source>Lifting of a grounding…</source>
        <translation>Fim de uma interdição…</translation>
    </message>
    <message>
        <source>Release of a known crack…</source>
        <translation>Liberação de uma trinca conhecida…</translation>
    </message>
    <message>
        <source>Release a known crack</source>
        <translation>Liberar uma trinca conhecida</translation>
    </message>
    <message>
        <source>Over-g…</source>
        <translation>Excesso de g…</translation>
    </message>
    <message>
        <source>Hard landing…</source>
        <translation>Pouso duro…</translation>
    </message>
    <message>
        <source>Grounding…</source>
        <translation>Interdição…</translation>
    </message>
    <message>
        <source>Used part from outside the fleet…</source>
        <translation>Peça usada de fora da frota…</translation>
    </message>
    <message>
        <source>Fit a used part</source>
        <translation>Instalar uma peça usada</translation>
    </message>
    <message>
        <source>Part swapped with another aircraft…</source>
        <translation>Peça trocada com outra aeronave…</translation>
    </message>
    <message>
        <source>This has happened: %1. Remove it from the record?</source>
        <translation>Isto já aconteceu: %1. Remover do registro?</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>Flying</source>
        <translation>Voos</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Manutenção</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planejado</translation>
    </message>
    <message>
        <source>Entries shown</source>
        <translation>Lançamentos exibidos</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Work card…</source>
        <translation>Ficha de serviço…</translation>
    </message>
    <message>
        <source>Enter result…</source>
        <translation>Lançar resultado…</translation>
    </message>
    <message>
        <source>Meter reading, or a new meter…</source>
        <translation>Leitura do horímetro, ou horímetro novo…</translation>
    </message>
    <message>
        <source>Meter reading</source>
        <translation>Leitura do horímetro</translation>
    </message>
    <message>
        <source>Nothing more was flown…</source>
        <translation>Nada mais foi voado…</translation>
    </message>
    <message>
        <source>Nothing more was flown</source>
        <translation>Nada mais foi voado</translation>
    </message>
    <message>
        <source>Visit, or a task that was done…</source>
        <translation>Visita, ou uma tarefa cumprida…</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Defect…</source>
        <translation>Defeito…</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Defeito</translation>
    </message>
    <message>
        <source>Repair or modification, described by an engineer…</source>
        <translation>Reparo ou modificação, com descrição de um engenheiro…</translation>
    </message>
    <message>
        <source>Describe a repair</source>
        <translation>Descrever um reparo</translation>
    </message>
    <message>
        <source>Fatigue meter reading…</source>
        <translation>Leitura do medidor de fadiga…</translation>
    </message>
    <message>
        <source>Fatigue meter reading</source>
        <translation>Leitura do medidor de fadiga</translation>
    </message>
</context>
<context>
    <name>sparwatch::TypeEditor</name>
    <message>
        <source>Location %1</source>
        <translation>Local %1</translation>
    </message>
    <message>
        <source>Spectrum %1</source>
        <translation>Espectro %1</translation>
    </message>
    <message>
        <source>Mission type %1</source>
        <translation>Tipo de missão %1</translation>
    </message>
    <message>
        <source>Plots appear here as the type is filled in.</source>
        <translation>Os gráficos aparecem aqui à medida que o tipo é preenchido.</translation>
    </message>
    <message>
        <source>Parts of the type</source>
        <translation>Partes do tipo</translation>
    </message>
    <message>
        <source>Location…</source>
        <translation>Local…</translation>
    </message>
    <message>
        <source>Spectrum…</source>
        <translation>Espectro…</translation>
    </message>
    <message>
        <source>Mission type…</source>
        <translation>Tipo de missão…</translation>
    </message>
    <message>
        <source>Copy…</source>
        <translation>Copiar…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Geral</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation>Tipos de missão</translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation>Uso de projeto</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Add to the type</source>
        <translation>Adicionar ao tipo</translation>
    </message>
    <message>
        <source>Identifier (letters, digits, - and _):</source>
        <translation>Identificador (letras, dígitos, - e _):</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Open in the Workbench</source>
        <translation>Abrir na Bancada</translation>
    </message>
    <message>
        <source>Repair scheme %1</source>
        <translation>Esquema de reparo %1</translation>
    </message>
    <message>
        <source>Repair scheme…</source>
        <translation>Esquema de reparo…</translation>
    </message>
    <message>
        <source>Repair schemes</source>
        <translation>Esquemas de reparo</translation>
    </message>
</context>
<context>
    <name>sparwatch::UiContext</name>
    <message>
        <source>Saved %1</source>
        <translation>Arquivo salvo: %1</translation>
    </message>
</context>
<context>
    <name>sparwatch::UnitBox</name>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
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
        <translation>Adotar uma linha de base…</translation>
    </message>
    <message>
        <source>Save as a mission type…</source>
        <translation>Salvar como tipo de missão…</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>Each flight</source>
        <translation>Cada voo</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Linha de base</translation>
    </message>
    <message>
        <source>Rainflow matrix</source>
        <translation>Matriz rainflow</translation>
    </message>
    <message>
        <source>Against the design spectrum</source>
        <translation>Vs. espectro de projeto</translation>
    </message>
    <message>
        <source>All: %1</source>
        <translation>Todas: %1</translation>
    </message>
    <message>
        <source>Pooling the flights…</source>
        <translation>Reunindo os voos…</translation>
    </message>
    <message>
        <source>%1: %2 measured</source>
        <translation>%1: %2 medidas</translation>
    </message>
    <message>
        <source>%1: not measured</source>
        <translation>%1: não medido</translation>
    </message>
    <message>
        <source>An engineer adopts a baseline from all the aircraft of a type.</source>
        <translation>Um engenheiro adota uma linha de base a partir de todas as aeronaves de um tipo.</translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation>Tipo de missão</translation>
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
        <translation>Origem</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>Número de valores</translation>
    </message>
    <message>
        <source>Or a list</source>
        <translation>Ou uma lista</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>It is now left out.</source>
        <translation>Agora está omitido.</translation>
    </message>
    <message>
        <source>It is now %1.</source>
        <translation>Agora é %1.</translation>
    </message>
    <message>
        <source>A plain number takes the unit “%1”.</source>
        <translation>Um número sozinho toma a unidade “%1”.</translation>
    </message>
</context>
<context>
    <name>sparwatch::WantedDialog</name>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Qualquer</translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Data</translation>
    </message>
    <message>
        <source>&amp;Mission type</source>
        <translation>Tipo de &amp;missão</translation>
    </message>
    <message>
        <source>&amp;Hours</source>
        <translation>&amp;Horas</translation>
    </message>
    <message>
        <source>&amp;Tail</source>
        <translation>&amp;Aeronave</translation>
    </message>
    <message>
        <source>How many a da&amp;y</source>
        <translation>&amp;Quantas por dia</translation>
    </message>
    <message>
        <source>&amp;For how many days</source>
        <translation>&amp;Por quantos dias</translation>
    </message>
    <message>
        <source>Sorties to fly</source>
        <translation>Voos a realizar</translation>
    </message>
    <message>
        <source>09:30, or empty for any time</source>
        <translation>09:30, ou vazio para qualquer horário</translation>
    </message>
    <message>
        <source>as usual for the mission type</source>
        <translation>os habituais do tipo de missão</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Saída</translation>
    </message>
    <message>
        <source>&amp;Landings</source>
        <translation>&amp;Pousos</translation>
    </message>
    <message>
        <source>Any that has the mission type</source>
        <translation>Qualquer um que tenha o tipo de missão</translation>
    </message>
    <message>
        <source>such as the student</source>
        <translation>como o aluno</translation>
    </message>
    <message>
        <source>&amp;Aircraft type</source>
        <translation>Tipo de &amp;aeronave</translation>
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
        <translation>Voos a realizar</translation>
    </message>
    <message>
        <source>Add the sorties to fly, or import a table with the columns date, start, mission, hours and landings.</source>
        <translation>Adicione os voos a realizar, ou importe uma tabela com as colunas data, saída, missão, horas e pousos.</translation>
    </message>
    <message>
        <source>Even wear</source>
        <translation>Desgaste uniforme</translation>
    </message>
    <message>
        <source>Staggered inspections</source>
        <translation>Inspeções escalonadas</translation>
    </message>
    <message>
        <source>The most that a tail flies on a day when some sortie has no start time.</source>
        <translation>O máximo que uma aeronave voa num dia em que algum voo não tem horário de saída.</translation>
    </message>
    <message>
        <source>Turn-round (min)</source>
        <translation>Entre voos (min)</translation>
    </message>
    <message>
        <source>Untimed sorties a day</source>
        <translation>Voos sem horário por dia</translation>
    </message>
    <message>
        <source>Hangar places</source>
        <translation>Vagas no hangar</translation>
    </message>
    <message>
        <source>Days an inspection</source>
        <translation>Dias por inspeção</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Preferir</translation>
    </message>
    <message>
        <source>Remove all the sorties that are not yet in the plans?</source>
        <translation>Remover todos os voos que ainda não estão nos planos?</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Pin or unpin</source>
        <translation>Fixar/soltar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Sparing the worn tails</source>
        <translation>Poupar as mais gastas</translation>
    </message>
    <message>
        <source>The first two decide once the most sorties are flown with the fewest inspections. The last accepts an inspection to spare a worn tail.</source>
        <translation>As duas primeiras decidem depois de voar o máximo com o mínimo de inspeções. A última aceita uma inspeção para poupar uma aeronave gasta.</translation>
    </message>
    <message>
        <source>Add the sorties</source>
        <translation>Adicionar os voos</translation>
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
        <translation>Esta frota ainda não tem aeronaves. Adicione uma na tela Frota.</translation>
    </message>
</context>
<context>
    <name>sparwatch::WeekScreen</name>
    <message>
        <source>Add to the plans</source>
        <translation>Adicionar aos planos</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Quadro</translation>
    </message>
    <message>
        <source>Hangar time…</source>
        <translation>Período no hangar…</translation>
    </message>
    <message>
        <source>A task, such as a 100-hour…</source>
        <translation>Uma tarefa, como a de 100 horas…</translation>
    </message>
    <message>
        <source>A structural inspection…</source>
        <translation>Uma inspeção estrutural…</translation>
    </message>
    <message>
        <source>Type them in…</source>
        <translation>Digitá-los…</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>De uma tabela…</translation>
    </message>
    <message>
        <source>From the clipboard</source>
        <translation>Da área de transferência</translation>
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
        <translation>Próxima semana</translation>
    </message>
    <message>
        <source>Alt+Right</source>
        <translation>Alt+Right</translation>
    </message>
    <message>
        <source>Add sorties</source>
        <translation>Adicionar voos</translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation>Planejar manutenção</translation>
    </message>
    <message>
        <source>Week sheet…</source>
        <translation>Folha da semana…</translation>
    </message>
    <message>
        <source>Choosing tails…</source>
        <translation>Escolhendo as aeronaves…</translation>
    </message>
    <message>
        <source>Sorties to place (%1)</source>
        <translation>Voos a alocar (%1)</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>Proposta</translation>
    </message>
    <message>
        <source>Added to the plans: %1 of %2.</source>
        <translation>Adicionados aos planos: %1 de %2.</translation>
    </message>
    <message>
        <source>week %1</source>
        <translation>semana %1</translation>
    </message>
    <message>
        <source>Replan</source>
        <translation>Replanejar</translation>
    </message>
</context>
<context>
    <name>sparwatch::WhatIfPage</name>
    <message>
        <source>Due dates</source>
        <translation>Datas de vencimento</translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation>Aeronave</translation>
    </message>
    <message>
        <source>Location on the plot</source>
        <translation>Local no gráfico</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Change the mix, the rate or the g limit, and choose Compare. The record is not touched.</source>
        <translation>Altere a composição, o ritmo ou o limite de g e escolha Comparar. O registro não é alterado.</translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation>A frota ainda não tem aeronaves.</translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation>Calculando a previsão…</translation>
    </message>
    <message>
        <source>, up to %1 g</source>
        <translation>, até %1 g</translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation>Como está</translation>
    </message>
    <message>
        <source>%1: %2; %3 a month%4.</source>
        <translation>%1: %2; %3 por mês%4.</translation>
    </message>
    <message>
        <source>Nothing falls due.</source>
        <translation>Nada a vencer.</translation>
    </message>
</context>
<context>
    <name>sparwatch::WhenFields</name>
    <message>
        <source>then, if they are known (now %1)</source>
        <translation>na ocasião, se conhecidas (agora %1)</translation>
    </message>
    <message>
        <source>such as 09:30, if it is known</source>
        <translation>como 09:30, se conhecido</translation>
    </message>
    <message>
        <source>They place it among the sorties. For a sortie, give those at its end.</source>
        <translation>Elas o situam entre os voos. Para um voo, informe as do seu término.</translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation>&amp;Data</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Horário</translation>
    </message>
    <message>
        <source>Airframe &amp;hours</source>
        <translation>&amp;Horas da célula</translation>
    </message>
    <message>
        <source>then, if they are known</source>
        <translation>na ocasião, se conhecidas</translation>
    </message>
</context>
<context>
    <name>sparwatch::WorkbenchScreen</name>
    <message>
        <source>Crack growth</source>
        <translation>Propagação de trinca</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>Vida segura</translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation>Nucleação</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risco</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Varreduras</translation>
    </message>
</context>
</TS>
