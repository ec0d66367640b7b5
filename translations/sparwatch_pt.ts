<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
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
    <message>
        <source>Life used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of life, %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AllocationWording</name>
    <message>
        <source>Busy that day: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due for inspection, with no hangar place in time: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would be refused, or would still pass an inspection: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without this mission type: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would spoil a later plan: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, since flying it would cost another mission or an inspection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its pinned tail cannot fly it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No tail can fly it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspected first, on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free, and needs no inspection first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its date is already past.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then %1 are left to its next action.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (pinned)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed: %1 of %2. Inspections added: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other choice of tails is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the best of four strategies; a better one may exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then</source>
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
    <message>
        <source>Write a PDF report to this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>point or comma, where the table does not show which</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of a workbook; the first by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples: %1, from %2 to %3. Cycles: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column to read, by heading or number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the load factor is written: included, subtracted, inverted or inverted-subtracted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dmy or mdy, where the dates do not show which</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the cycles in a column by rainflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recorder log, or any table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history repeats, so every cycle closes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a logbook as flown missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A squadron&apos;s sheet or a ForeFlight export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the aircraft that the fleet lacks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mission type of rows that name none, or an unknown one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NAME=TYPE: what a mission&apos;s name in the file stands for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROLE=HEADING, for date, tail, mission, hours, landings, flights or start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aircraft, for a file with no tail column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take flown hours off plans of other dates too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import recorder logs as flown missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The logs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mission type, which gives the landings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cut-off of a low-pass filter, in Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop reversals smaller than this, in g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate in Hz, in place of a time column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YYYY-MM-DD, for a log with no date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work out a type&apos;s safe life under its design usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aircraft type, or its JSON file; trainer by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the type from this fleet file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find where and when a crack starts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of stress tensors, or a nucleation study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>aisi-4340, or a JSON file of strain-life constants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of parts that outlast the life; 0.95 by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of that life between inspections; 0.15 by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hours of one pass through the history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work out shear, bending and torsion along a wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A JSON file with a wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which with --decimal point or --decimal comma, or, for a study&apos;s history, with its key “decimal”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which with --date-order dmy or --date-order mdy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every coming inspection and retirement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flying rate; by default that of the last year, or else 30</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TYPE=SHARE, in place of the design usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each tail&apos;s mix of the last year, in place of the design usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A load-factor limit on all the flying to come</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out what is planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the early and late cases differ; 0.2 by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the due list to this CSV file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it to this iCalendar file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose tails for a list of missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of date, mission and hours; a column tail pins a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many can be inspected at once; 1 by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The days that an inspection takes; 1 by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>even-wear (the default) or staggered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These tails can fly it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study, or a fleet file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tail number, with a fleet file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the longest interval that holds the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the example detection curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work out the probability of failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Law: %1, in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study&apos;s JSON file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grow the crack of a study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the curve to this CSV file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit a study&apos;s growth law to test data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of cycles and crack length, or of ΔK and da/dN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take one step for every cycle, as a slow check on the result</source>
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
        <source>A fleet file or a study to open.</source>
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
    <message>
        <source>Life used: %1</source>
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
        <source>Check stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure assessment of the present crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A location needs a crack, a yield strength and a tensile check stress to appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The collapse stress is the flow stress on what is left of the geometry&apos;s section. The verdicts use the toughness alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By quarter. (I) and (R) mark where the fixed-hour schedule would inspect and retire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the forecast assumes</source>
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
    <message>
        <source>Severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe life used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start of a crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dead recorder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recorded, %1 to %2 g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past the load-factor limits: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With plasticity, which the verdict leaves out, the reserve factor is below 1: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ForecastTables</name>
    <message>
        <source>Stop this flying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (planned)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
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
        <source>Early case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against fixed hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(I)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(R)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the plan, it repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspections saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of the last year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the fixed-hour schedule, inspections saved: %1; added: %2. After the plan, the early case flies %3 more a month and uses that much more life an hour; the late case, that much less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (no longer passes)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due at %1, whatever the date. Early case: %2. Late case: %3.</source>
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
    <name>ImportWording</name>
    <message>
        <source>Skipped. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already in the record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joins its recorded flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New, and taken off the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New flights: %1, with %2. Already in the record: %3. Skipped: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New aircraft: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that name no mission count as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These then need attention before they fly: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joins a logged sortie</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counted already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, past the load-factor limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flights found: %1. Hours added: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity of all its recorded flights: %1 of the design usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, column “%2”: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Imports</name>
    <message>
        <source>Import logbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import recorder logs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logbook from the clipboard…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorder logs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>InitiationCharts</name>
    <message>
        <source>S-N curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles to failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage by source, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the damage (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half span (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear per g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending per g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Torsion per g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks and valleys, after the filter and the gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load factor (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the worst damage (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage over the planes at “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Azimuth of the normal about x, from y (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt of the normal from x (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical plane at “%1”</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>InitiationReports</name>
    <message>
        <source>Safe life: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miner&apos;s sum over an hour of the design usage. A cycle wholly in compression does no damage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage and spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack nucleation: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The worst points, of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On each plane the shear strain is counted by rainflow, and each cycle is taken with its highest normal stress by Fatemi and Socie&apos;s rule. The table and the map are without scatter. Stresses are elastic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>InitiationWording</name>
    <message>
        <source>%1 missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The safe life of the %1 is %2, with a scatter factor of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design usage does no damage at the %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage an hour, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack grows under: %1. Safe life counts: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every figure counts: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past its safe life, and so relying on the inspections: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treat with care</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A crack starts at the point “%1” after %2, or after %3 at %4 % confidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1 of that life, inspect every %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These stresses do no damage on any plane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage a mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt from x (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Azimuth (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest von Mises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lift-curve slope is %1 a radian, and the lift is centred at %2 of the half span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear per g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending per g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Torsion per g</source>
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
    <message>
        <source>S-N curve</source>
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
    <message>
        <source>The range of the values is too large to be written as a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not of the form NAME=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of stresses needs a material, such as aisi-4340.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a whole number from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import logbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allocate missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tail column, so the aircraft must be named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hours cannot be one flight. If the row sums several, add a column “flights”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It names no aircraft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no flight time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row names no mission type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missions are allocated with the flights and landings of their type. Remove these columns, or assign this mission by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no rows below its headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before the filter it went past the load-factor limits, from %1 to %2 g.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sizes must rise from row to row, and β must be greater than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table needs at least two rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ligament must be longer than the table&apos;s last crack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own β table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ligament</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack size that would sever the section. It is used only for plastic collapse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>β against size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>β</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness, t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free-surface factor on ΔK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowers ΔK by up to 10 % at a tip that runs along a free surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This solution holds for a hole diameter of 1 to 4 times the thickness, not %1 times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner crack at a hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full width, W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, the plate is infinitely wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hole diameter, D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cracks (1 or 2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hole has one crack or two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This solution holds while the hole is at most half the width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tada, to 0.95 W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polynomial, to 0.6 W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through crack at a hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only for a surface or corner crack: its depth into the thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a surface or corner crack has a depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A surface or corner crack needs its depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The depth must be less than the thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solution does not hold for this crack. It needs a depth of at most twice the length (and at least 0.2 times it at a hole), and the tip within a quarter of the width from the centre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This law models closure itself, so closure is counted twice and the life is overstated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The law&apos;s own Kc of %1 is below the toughness, and is used in its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model takes credit for retardation after overloads, which may never be flown. It has not been compared with test data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elber</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Newman</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elber measured his S_op for R from −0.1 to 0.7. Below that range, its value at −0.1 is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of a cycle&apos;s range over which the crack is open: a formula, or a number that you type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overload memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S_op relaxes from an overload&apos;s across its plastic zone (Bell and Wolfman). It takes the place of the splice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its exponent b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strip-yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements in the plastic zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More elements also make the wake finer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth between solutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a share of the plastic zone. 0 solves the strip after every cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheeler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheeler exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted to tests. 0 gives no retardation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Willenborg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shut-off ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overload ratio that stops the crack, in the generalised model. Left empty, the original model is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold K_max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the threshold either as ΔK0 or as ΔK1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NASGRO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold exponent p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instability exponent q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instability Kc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold ΔK0, at R = 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or ΔK1, as R → 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables from NASGRO 4 on give ΔK1, which can be less than half of ΔK0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold constant Cth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cth below R = 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S_max / flow stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walker exponent γ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forman</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Klesnil-Lukas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold ΔK_th</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond its first and last points, the da/dN table goes on at their slopes: it has no threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R must be from 0 to 0.99, and ΔK and da/dN greater than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For one R, ΔK and da/dN must both rise from row to row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve for R = %1 needs at least two rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shifts the outermost curves to an R beyond the table. 1 leaves them where they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ΔK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>da/dN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the toughness either as K or as J.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toughness as J needs Young&apos;s modulus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stress intensity at which the part breaks, for its thickness. It may be given as J instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toughness as J</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed only to turn J into K.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given, J is turned into K for plane strain; left empty, for plane stress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of the growth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of ln C between specimens, as a fit gives it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal-stress sensitivity k</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fatigue strength σ′_f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength exponent b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fatigue ductility ε′_f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ductility exponent c</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of the strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the strain-life curve, as a share of it: 0.08 for 8 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the point “%1” the von Mises stress reaches %2, beyond the yield strength. That is outside the elastic model, so the life does not hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The damage still depended on the grid of planes at 3°. The highest found is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of parts that outlast the life: 0.95 for 95 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect at this share of life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 over the location&apos;s stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stress that is always there, as from a bolt&apos;s preload.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles and stress must be above 0, and the stress must fall as the cycles rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An S-N table needs at least two rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean-stress exponent w</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equivalent stress is S_max·(1 − R)^w.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The safe life is the life by Miner&apos;s sum over this factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log N = A − B·log(S_eq − limit)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A and B are for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stresses in ksi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stresses in MPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cycle has a longer life, even below the limit. Left empty, cycles below the limit do no damage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress ratio R of the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No damage below the lowest stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S-N points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cycles cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ΔK and da/dN must be greater than zero, and R less than 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The readings of specimen “%1” disagree at %2 cycles. If they are from several tests, add a column “specimen”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No headings were found for “cycles” and “crack (mm)”, or for “delta K (MPa√m)” and “da/dN (m/cycle)”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no rows below the headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This mission has no cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history has no load cycle in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat until a stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History from a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its heading or its number, where the file has several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress for a value of 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rainflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each rise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new mission starts where the mission number changes. Missions are spliced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take-off time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of headings has a date, the hours, and every column that was named. The likeliest row is: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last row is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a bundled material. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log holds no flight with a load factor that moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load cases must be shear, bending, torsion and perhaps constant, but they are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mission is one pass through the history. A recorded flight gives its own hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit-load cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns point, case, sxx, syy, szz, sxy, syz and sxz. A case called constant is always there once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress tensor histories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns sxx, syy, szz, sxy, syz, sxz and perhaps point, in MPa unless the headings name a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit-load cases and load histories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load histories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column for each case, in multiples of its unit load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit-load cases, the wing and a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorder log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-pass filter (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gate (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station, from the root</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load of the case “shear”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load of the case “bending”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load of the case “torsion”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no material “%1”. Give a JSON file, or one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns must share one unit, and “%1” has another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 columns of numbers, where these are needed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate must be above 0 and at most a million a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no time column, so the sample rate must be given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time steps by %1, and its heading names no unit. Add (s) or (ms) to it, or give the sample rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every cell of “%1” is blank: this log holds no acceleration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No aircraft survives this load factor, so the value must be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No load-factor column was found. Call it “load factor”, or name the column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is as you stated, but most of the values say otherwise: check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no airspeed, so each unbroken stretch of the log counts as a flight, with any time on the ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no flight in it, only time on the ground, so it adds no hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel is dead: it does not move in flight. The hours count, with the assumed loads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of the flight&apos;s rows have no load factor, so those hours keep the assumed loads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 Hz the sample rate is too low to catch the peaks of gusts, so the growth is understated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the column to read. The columns are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column has no numbers in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Occurrences of each level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceedances of each level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If per nautical mile: speed (kt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, the counts are per hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First give the location “%1” its “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no cycles in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Increment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean stress, as a share of 1 g in flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least sink speed that counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: amplitude for a unit of sink speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: amplitude at no sink speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 where the table is in g. Where it is in shares of the limit, the increment at that limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load-factor increments in flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>g for an upward level of 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>g for a downward level of 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gusts, as shares of the limit gust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight (lbf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing area (ft²)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cruising speed (kt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift-curve slope (per radian)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sink speeds, per landing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sink speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taxi increments, per flight hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground-air-ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From one flight of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no recorded loads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has the month first, but “%2” has the day first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it may have the day or the month first, and no other date shows which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of numbers was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column “%1” does not name a unit that fits. Add one in brackets: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has %1 cells, but the table has %2 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cell is missing, and with spaces between the columns there is no telling which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” may have a decimal mark or a thousands separator, and no other number shows which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column “%1” is empty here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row is longer than the limit of 1 MB. Is this a table?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row has more than the limit of %1 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quote opens here and is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an .xlsx workbook, or it is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The sheets are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row is beyond the limit of %1 columns or 1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of headings has the columns sxx, syy, szz, sxy, syz and sxz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row names no point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point “%1” has one row, and a history needs at least two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each point needs each load case once, by name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point “%1” lacks the load case “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of headings names the load cases: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A location that is tracked by its safe life needs an S-N curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level flight reads 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level flight reads 0, so 1 g is added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level flight reads −1, so the sign is turned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level flight reads 0 and a pull reads negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values lie around %1, so they are not in g. Name their unit in the heading: (m/s²) or (ft/s²).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter&apos;s cut-off must be above 0 and below half the sample rate, which is %1 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gate cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceedances must fall as the level rises, and at %1 they do not. Are these occurrences?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a share of the chord, from the leading edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Root chord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tip chord over root chord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quarter-chord sweep (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panels along one side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panels along the chord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass of the aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread mass of both wings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread in proportion to the chord.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of the spread mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elastic axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Masses on each side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of half span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of chord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mass cannot be negative, and its share of the half span is from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wings and their masses weigh more than the aircraft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The station must be from 0 to the half span, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest load factor (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recorded flight beyond either limit is flagged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest load factor (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracked by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe life alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nucleation alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What gives the location its due hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts in crack growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share in safe life and nucleation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of its cycles that counts towards starting a crack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design usage does no damage here, so the location has no life to track.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the %1 the stress goes beyond the yield strength. That is outside the elastic model of nucleation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With retardation the growth depends on how the flying is cut into missions, even several times over. Log missions as long as those of the design usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recorded flight cannot be a plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recorded flight needs the stress at 1 g in flight and on the ground, which “%1” lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No location of the type “%1” has an S-N curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack leaves its geometry within one repetition of the loads, so there is no risk curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By these distributions the part would almost surely have failed already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would be more than %1 inspections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: lognormal, σ = %2 (%3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: no scatter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flaw of median %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the material&apos;s scatter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toughness of median %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor on a flight&apos;s highest load in the spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detection: a₅₀ = %1, σ = %2 (%3), with a chance of %4 that the inspection is really done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an example, not a measured curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spectrum&apos;s highest load, %1, takes K to %2 even in a new part. Inspections cannot remove that part of the risk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the logarithm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example detection curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspection interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In hours, or in cycles for a study with no hours. Left empty, a tail follows its type and a study is not inspected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size found half the time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>σ of detection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance it is really done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median initial flaw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>σ of the flaw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>σ of the growth rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>σ of the toughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>σ of the peak stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study: cycles a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, a flight is one repetition of the loading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study: hours a flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, time is counted in cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Risk needs a loading that repeats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles in a flight: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The median crack gives no life to look over. Give the cycles to stop at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location “%1” is not tracked by a crack, so it has no risk curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aircraft has no life left to look over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a crack that was found, with an assumed sizing error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assumed, from P-3C data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flying to come is the design usage. Past inspections that found nothing earn no credit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounds need β and its slope to rise with the crack, and near %1 they do not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounds need the growth to speed up ever faster, and near %1 it does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounds are for a through crack under constant amplitude, with no load memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack did not grow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting crack lengths needs a study with a through crack under constant amplitude, with no load memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study&apos;s loading does not open the crack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data have no column R, so the study must give it, with a constant amplitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At ΔK = %1 the law gives no finite growth. Check the threshold and the Kc that it holds fixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data do not span enough of ΔK to settle the constants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit did not settle. Give constants nearer to the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table has no constants to fit. Choose another law.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specimen “%1” shows no growth: it needs two readings with a longer crack in the later one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit needs at least %1 growth rates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data give %1 = %2, which is not a usable law. Check the columns and their units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack is already this large at the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A depth to stop at needs a surface or corner crack, and must lie between its initial depth and the thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest stress is above the yield strength, where linear-elastic fracture mechanics does not hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest stress is met less than once in its block, so it adds growth but leaves no overload or closure behind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the failure assessment diagram the part fails before the run ends: its last crack has a reserve factor of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a tail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has changed, and that tail now refuses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import logbooks one at a time, since each has its own preview.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least the columns of the date and the hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The logs could not be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the aircraft that flew them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fly its plan first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the proportions count, so use hours or percentages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a fleet file or a study. To import it, first open or create a fleet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a study or a fleet first.</source>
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
    <message>
        <source>Life used (%)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>OutlookCharts</name>
    <message>
        <source>%1, 95 % limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flight hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life used (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In one flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit %1</source>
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
    <name>RecordingCharts</name>
    <message>
        <source>As logged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load factor (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit %1 g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes from take-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks and valleys, in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power spectral density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PSD (g²/Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times passed in a flight hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress, %1</source>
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
    <name>RiskReport</name>
    <message>
        <source>Risk of failure: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RiskWording</name>
    <message>
        <source>%1 cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By %1 the probability of failure is %2. In the worst flight it is %3. Inspections: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It first passes %1 a flight after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A crack at the limit of its geometry counts as a failure. Error bars are 95 % limits of the sampling alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every %1, a₅₀ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none is short enough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no inspection is needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest interval that holds %1 a flight: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst flight, as planned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cycle only: give the cycles a flight</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StudyCharts</name>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical size %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometry factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: fracture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: with plasticity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: collapse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest stress %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure assessment diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S_r: stress over collapse stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K_r: K over toughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: last crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted, R = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StudyReport</name>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack-growth study: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack-growth studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four estimates are for the cycles to the same last crack, and ignore the order of the loads. Critical size and reserve factors are at the highest stress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StudyWording</name>
    <message>
        <source>needs a yield strength and a tensile stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (K_r %2, S_r %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles reached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fracture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometry&apos;s limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack arrested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crack is %1 after %2 cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solution does not hold beyond this, so the life is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This loading grows it no further.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>under %1 up to %2 cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beyond the geometry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve factor, first crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve factor, last crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast Crack Bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles by equivalent range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles by RMS range (Barsom)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles by RMS peaks (Hudson)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles by mean rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (× %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower 95 % limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper 95 % limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth rates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of the points (s.d. of ln)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>γ, held since the data have one R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of the specimens (s.d. of ln C)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean life, measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (s.d. %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean life, by the fitted law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings with no growth, pooled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TableImport</name>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which does this table use?</source>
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
    <message>
        <source>Each spectrum row gives a block of rate × exposure cycles, kept fractional. The crack size and the load memory pass from each segment to the next. Crack sizes are measured from the edge of a hole or of the plate, or are half the length of a centre or surface crack. A recorded flight is counted by rainflow from the ground and back, and takes the place of the flight spectra.</source>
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
    <message>
        <source>The life of the %1 runs out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With their usual flights and landings, these types would pass: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pieces pass for %1. Of the next piece:</source>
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
    <message>
        <source>Recorded flights…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::AllocationPage</name>
    <message>
        <source>Add to the plans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missions to fly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the missions to fly, or import a table with the columns date, mission and hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin or unpin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add missions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even wear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staggered inspections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What decides, once the most missions are flown with the fewest inspections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hangar places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days an inspection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choosing tails…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tail flies one mission a day, and is inspected before it would pass a due hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proposed</source>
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
    <message>
        <source>Other tails…</source>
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
    <message>
        <source>Life used %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; safe life used %2</source>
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
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::FitDialog</name>
    <message>
        <source>Fitted law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use in this study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted constants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a material…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The constants are in the law&apos;s units (%1). Its other constants were held. The law is known only over the ΔK that was tested.</source>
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
    <message>
        <source>This fleet has no aircraft yet. Choose “Add aircraft…”, or drop a logbook on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::ForecastPage</name>
    <message>
        <source>as in the last year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the design usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each tail&apos;s mix of the last year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission mix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the due list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calendars (*.ics)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its plan, each tail flies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>iCalendar…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleet report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing falls due.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By quarter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calendar columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(I) and (R) mark where the fixed-hour schedule would inspect and retire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::GeometrySketch</name>
    <message>
        <source>crack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sketch of the geometry</source>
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
        <source>Interaction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load interaction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::GrowthPage</name>
    <message>
        <source>Crack size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results of the ticked studies appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comet window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fuselage bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordered against random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To a file of test data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the ticked studies (F5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from one of the examples, or choose New and describe your own part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in the tabs, then choose Run (F5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growing the crack…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting…</source>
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
    <name>sparwatch::LocationForm</name>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S-N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::LogbookDialog</name>
    <message>
        <source>Import logbook – %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add aircraft that the fleet lacks, of type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take flown hours off plans of other dates too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only the skipped rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logbook rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail of every row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the logbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the type&apos;s first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by its name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not named:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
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
    <message>
        <source>Outlook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Workbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model your own part, compare models and fit test data. It needs no fleet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::MaterialForm</name>
    <message>
        <source>Take from library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save to library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name in the library:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library already has “%1”. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is now in the material library.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::MeasuredDialog</name>
    <message>
        <source>Recorded flights – %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a mission type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crack growth an hour over %1 of recorded flight, against the design usage&apos;s flight loads. Landings are in neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rainflow matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the design spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each flight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To plan with these loads, name a new mission type:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with the landings of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::NucleationPage</name>
    <message>
        <source>The damage over the planes appears here after a run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loads along the span appear here once the Wing tab is filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load factor appears here after a run from a flight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points by damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points appear here, the worst first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nucleation study has edits that are not saved. Discard them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching the planes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the example, or fill in the tabs and choose Run (F5).</source>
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
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::OtherTailsDialog</name>
    <message>
        <source>Tails that can fly this mission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asking each tail…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No tail can fly it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mission is planned for %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::OutlookScreen</name>
    <message>
        <source>Forecast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allocate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::RecordingDialog</name>
    <message>
        <source>Import recorder logs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date, if the log has none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the data show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes out vibration above this frequency. The PSD shows where the flight loads end and the noise begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drops reversals smaller than this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mission type gives the landings, which a recorder does not measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mission type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-pass filter (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gate (g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded flights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No flights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rainflow matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PSD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the design spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the logs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying the fleet…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::RiskPage</name>
    <message>
        <source>The curves appear here after a run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a study or a fleet first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Compare methods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study or tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the longest interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a tail, or a study that is open under Crack growth, then Run (F5). What you leave empty comes from it, or is assumed and listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the risk…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>risk</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::SafeLifePage</name>
    <message>
        <source>S-N curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give this location an S-N curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage by source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve changed here is only tried out. To keep it, put it in the Library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ready</source>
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
    <name>sparwatch::SpectrumDialog</name>
    <message>
        <source>Build the spectrum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spectrum appears here once the form is filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows: %1. Cycles: %2.</source>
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
    <name>sparwatch::StrainLifeForm</name>
    <message>
        <source>Take a bundled material</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::StudyForm</name>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A run also stops at fracture, at the geometry&apos;s limit, at the end of the loading, or when the crack arrests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::StudyList</name>
    <message>
        <source>Open studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the studies to run and overlay. The selected one is in the form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has edits that are not saved. Close it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not saved)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some studies have edits that are not saved. Discard them?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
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
    <message>
        <source>Build from statistics…</source>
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
<context>
    <name>sparwatch::WantedDialog</name>
    <message>
        <source>Missions to fly</source>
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
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mission type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many a da&amp;y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;For how many days</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::WhatIfPage</name>
    <message>
        <source>Due dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aircraft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location on the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the mix, the rate or the g limit, and choose Compare. The record is not touched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet has no aircraft yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forecasting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, up to %1 g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it stands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2; %3 a month%4.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sparwatch::WorkbenchScreen</name>
    <message>
        <source>Crack growth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nucleation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Risk</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
