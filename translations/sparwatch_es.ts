<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>AircraftCharts</name>
    <message>
        <source>Flight hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Final size %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K_max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the check stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toughness %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S_op</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>The fleet file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a4 (the default) or letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language: en, es or pt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>si (the default) or us, for text and reports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plans structural inspections from how each aircraft is really flown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Created %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added %1, of type %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tail number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YYYY-MM-DD; today for what has happened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A remark to keep with the entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the result, and store nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a fleet file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill it with the demo fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aircraft type; trainer by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours already flown, taken as flown to design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flight hour of the last inspection among those</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge a mission, and store it unless it is refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TYPE=HOURS, in the order flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has been flown, and is stored whatever the verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut it at inspections, which are planned, and where it is too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of flights in a one-segment mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of landings in a one-segment mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record or plan an inspection or a repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A location; all by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the crack found, with its unit: 4mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location was repaired, and starts again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part was replaced, and starts again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan it after the last planned mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method, such as visual or eddy-current-high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who inspected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo the latest change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo the latest change that was undone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 flown: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One aircraft; the whole fleet by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show what can fly and what is due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a PDF report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add or change an aircraft type, and show which due hours move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type&apos;s JSON file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an aircraft type as one file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type&apos;s identifier</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Desktop</name>
    <message>
        <source>Open the demo fleet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language: en, es or pt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fleet file to open.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>EventForms</name>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty flights and landings follow the mission type. Clear the hours to drop a segment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hours already flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Last inspected at (h)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FleetReports</name>
    <message>
        <source>Sparwatch supplements an approved maintenance programme. It does not replace it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the fleet file %1, as of row %2 of its audit trail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type: %1. Flown: %2. Flights: %3. Landings: %4. Planned: %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack growth: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flown is solid and planned is dashed; grey is the design curve. The heavy K line is at the check stress, and is what the verdict holds against the toughness. The pale line is K_max of each load up to that stress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural status of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missions and inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been flown or planned yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural status of the fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft that need attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due hours follow each aircraft&apos;s plan, and the design usage after it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FleetTables</name>
    <message>
        <source>Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Governing location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life ends at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspections, then final size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the toughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the geometry&apos;s limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table&apos;s last row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not tracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flights: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>landings: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No finding: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack of %1 found: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replacement: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retirement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joined with %1, taken as flown to design; %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>last inspected at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no inspection on record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1&#xa0;h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>InputTables</name>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>“%1” is not one of the choices: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 cannot be used together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a segment as TYPE=HOURS, for example TRA=1.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--flights and --landings need a mission of one segment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be greater than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tail number needs 1 to %1 printable characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet already has an aircraft “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That entry is no longer in the record of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a planned mission in which an inspection falls due.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mission can only be split at an hour that lies inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reorder entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no aircraft “%1” in this fleet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What has happened must stand before what is planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record of %1 does not match the audit trail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a date. Write it as YYYY-MM-DD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in the future, so this can only be planned, not recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entry %1 of %2 does not fit this type. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is of this type, so the type cannot be removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type “%1” is not stored in this fleet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This solution holds while b is at most 10 times R.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This solution holds for R/W from 0.1 to 0.8, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two cracks at an elliptical hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-axis along the cracks, R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-axis across the cracks, b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meant for slender cut-outs. At a round hole it is far too high for cracks under 0.2 R.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half width of the plate, W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A crack of %1 is outside the geometry, which holds from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the edge of a hole or of the plate; half the length of a centre or surface crack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This load interaction needs the material&apos;s yield strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The constants were fitted to ΔK, so closure is counted twice and the life is overstated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source does not say whether its constants were fitted to ΔK or to ΔK_eff. If to ΔK, closure is counted twice and the life is overstated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The constants were fitted to ΔK_eff but no closure is modelled, so the life is understated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open share U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schijve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of a cycle&apos;s range over which the crack is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splice of S_op</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp over 10 % of a segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plastic-zone correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constraint α</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 for plane stress (thin sheet), up to 3 for plane strain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count compression in ΔK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units of the constants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/cycle and MPa√m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm/cycle and MPa√mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in/cycle and ksi√in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paris</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stress intensity at which the part breaks, for its thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constants fitted to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ΔK (applied range)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ΔK_eff (after closure)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ultimate strength is below the yield strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a database, and it will not be overwritten. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must hold one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plain number is needed here, not the text “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in quotes is needed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row needs %1 numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An object in braces is needed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown key. The keys here are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a list with at least one item.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number: write it with a decimal point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a unit that fits here. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no unit. Add one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A type needs at least one location, one spectrum and one mission type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The identifier “%1” is used twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spectrum needs stresses for each location, once: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no stresses for “%1”, only for: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no spectrum “%1”. This aircraft type has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load-factor limit needs the stress at 1 g in flight, which “%1” lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of Sparwatch reads aircraft types of format %1 only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be an identifier: use up to 40 letters, digits, - and _.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no aircraft type “%1”. The types are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of cycles must be from 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stress beyond %1 cannot be right. Check its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maximum stress is below the minimum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-high-low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High-low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seeded random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The short name used in records and commands: letters, digits, - and _.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no mission type “%1”. This aircraft type has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no location “%1”. This aircraft type has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown with every aircraft of this type and on every report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress at 1 g in flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns a load factor into stress. Negative where the part is in compression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress at 1 g on the ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed check stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example the stress at limit load. Left empty, it is the highest stress met once in the check horizon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manufacturer&apos;s design curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, the curve is computed from the design usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles are counted per</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flight hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads arise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mission type&apos;s load-factor limit clips flight loads only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landings a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplies every stress, as for a heavier aircraft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load-factor limit (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The initial crack is already critical: at the check stress of %1, K is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack becomes critical at once under the design usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack does not grow under the design usage, so it has no design curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack is still not critical after %1 hours of design usage. Check the stresses and the law&apos;s units, or give a longer design usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours and crack size must both rise from row to row; row %1 does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table needs at least two rows, and must start at 0 hours with the initial crack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design usage repeats fewer than ten times in the life, so the curve is coarse. Shorten the usage in proportion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no inspection method “%1”. The methods are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A planned inspection cannot have a finding yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours already flown cannot be planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hours already flown must be above 0 and at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last inspection must lie within the %1 hours already flown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mission needs some hours of at least one mission type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hours of %1 are not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hours of %1 must be greater than zero, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flights of %1 must be from 0 to %2 in those hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The landings of %1 must be from 0 to %2 in those hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hours in one mission cannot be right: the most is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The life divided by this is the interval between inspections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check horizon (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part must carry the highest load met once in this many hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth-rate window (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missions are pooled into windows at least this long. Two fast windows running call for an inspection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth-rate factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth rate is held against</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steeper of stage mean and design curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stage mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass carried forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screening, unless it breaks a rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixed model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the small blocks by cycles of one equivalent stress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of the blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed for random order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After no finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the calculated crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut it to the detectable size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting the crack needs the detectable size of at least one method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Liquid penetrant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High-frequency eddy current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-frequency eddy current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acoustic emission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X-ray</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnetic particle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ultrasonic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hours flown before joining must be the first entry, and only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row of the audit trail is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet file, or its folder, is read-only. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet file is damaged (%1). It was left as it is; restore a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet file could not be used: %1. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Sparwatch fleet file, or its start is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else is still writing to the fleet file. Nothing was changed; try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Sparwatch fleet file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was saved by a newer Sparwatch (format %1; this one reads up to %2). It was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file of this name already exists. It was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one location.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the size of the crack that was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number. Write one like %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a type “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelCharts</name>
    <message>
        <source>Geometry factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceedances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: life %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: inspections</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PartCharts</name>
    <message>
        <source>Times passed in a flight hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times passed in a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times passed in a landing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times passed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PartForms</name>
    <message>
        <source>Spectra that it meets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flying that the design curve repeats, in order. Leave the hours empty to drop a line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detectable sizes, used only when no finding cuts the crack:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PdfDocument</name>
    <message>
        <source>Sparwatch %1, %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReportExport</name>
    <message>
        <source>Preparing the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TypeAppendix</name>
    <message>
        <source>Inputs and assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each spectrum row gives a block of rate × exposure cycles, kept fractional. The crack size and the load memory pass from each segment to the next. Crack sizes are measured from the edge of a hole or of the plate, or are half the length of a centre or surface crack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under crack closure, S_op = S_max·(1 − U·(1 − R)), and not below 0, with R not below −1. Schijve&apos;s U is 0.55 + 0.33 R + 0.12 R²; the screening pass takes at least 0.8. The law is driven by (S_max − max(S_op, S_min))·β(d)·√(π d). With the plastic zone, d = a + (1 − S_op/S_max)²·ρ/4 and ρ = a·(sec(π S_max/(2 α σ_y)) − 1); without it, d = a.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design curve flies the design usage until K at its check stress reaches the toughness. Equivalent hours are the design hours to the same crack size. An inspection falls one interval after the earlier of the last one and the time it was due, in equivalent hours. A finding takes the larger of the measured and the calculated size, and a repair restarts the location. Due hours follow the plan, and the design usage after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landings a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load-factor limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design usage: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detectable sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a flight hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum: %1, cycles a landing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>VerdictWording</name>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flown overdue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can fly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection soon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near retirement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not fly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on the design schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 before the design schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 after the design schedule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect the %1 at %2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair the %1 or retire the aircraft at %2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is planned at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned missions that no longer pass: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aircraft is retired.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mission took K at the %1 past the toughness. Inspect it before the next flight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The life of the %1 ended at %2. Repair it or retire the aircraft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack has passed the geometry&apos;s range, so its true size is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not fly before the inspection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the %1, K reaches %2 under the check stress of %3, above the toughness of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack at the %1 grows beyond the range of its geometry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack at the %1 passes its final size of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mission may be at most %1, a tenth of the shortest life. Split it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 is due for inspection at %2, and none is recorded or planned by then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier mission took K at the %1 past the toughness, and no inspection follows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The life of the %1 ends at %2, and no repair follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 remain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1 would pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No part of this mission would pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No milder mission type would pass whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These types would pass: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stays on record as flown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted after re-integration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack at the %1 grew faster than its limit twice running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into %1 entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later plans that would then be refused: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::AircraftDialog</name>
    <message>
        <source>Change aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tail number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;ype</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another type replays the whole record, and may move every due hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none: a new aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never inspected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hours already flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Last inspected at (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours already flown are taken as flown to the design usage.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::AircraftScreen</name>
    <message>
        <source>Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 flown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Add one on the Fleet screen.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::AssignPanel</name>
    <message>
        <source>Assign a mission (hours)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split and commit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was really flown is never refused.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts the mission where an inspection falls due and plans the inspection there, or cuts a mission that is too long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the hours to see the verdict and the curves. Nothing is stored until you commit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was stored. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::CurvesPanel</name>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the next action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heavy line is K at the check stress, which the verdict holds against the toughness. The pale line is K_max of each load up to that stress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack-opening stress: the part of a cycle below it does no harm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K_max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S_op</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack %1, life used %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::DateEdit</name>
    <message>
        <source>Has a date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::EntryDialog</name>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::ExportableChart</name>
    <message>
        <source>Export as PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::FieldForm</name>
    <message>
        <source>optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::FleetFiles</name>
    <message>
        <source>New fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleet files (*.sparwatch)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open fleet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::FleetScreen</name>
    <message>
        <source>Add aircraft…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleet report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This fleet has no aircraft yet. Choose “Add aircraft…” to start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can fly: %1    Inspection due: %2    Must not fly: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an aircraft to see what it needs. Double-click it to plan its missions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1 and its whole record? It stays in the audit trail, and Undo brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::GrowthModelForm</name>
    <message>
        <source>Geometry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::LibraryScreen</name>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edits to the type “%1” have not been applied. Discard them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the design curves…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life of the %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifier (letters, digits, - and _):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft types (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the type…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the type “%1” from this fleet? Undo brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type has been changed since you began to edit it. Replace that change with yours?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the change moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying replays the record of each of these aircraft. Nothing has changed yet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::MainWindow</name>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the demo fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New fleet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a fleet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eight made-up trainers to try everything on. Changes to them are not kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One file holds the fleet&apos;s whole record. Every change is saved as you make it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carry on with a fleet file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export PDF report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close fleet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SI (mm, MPa)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>US (in, ksi)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Sparwatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo fleet (changes are not kept)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been changed yet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::NumberGrid</name>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::Session</name>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::StartScreen</name>
    <message>
        <source>Structural inspections, planned from how each aircraft is really flown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::TableView</name>
    <message>
        <source>Export table as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::TimelinePanel</name>
    <message>
        <source>Missions and inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been flown or planned yet. Assign a mission below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flown mission, with its landings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned inspection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection that was done…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair or replacement…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours flown before joining…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours flown before joining</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retirement…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark flown…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark done…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark flown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split where the inspection falls due, and plan it there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mission runs from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split at &amp;flight hour</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::TypeEditor</name>
    <message>
        <source>Location %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots appear here as the type is filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of the type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission types</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifier (letters, digits, - and _):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::UnitBox</name>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
