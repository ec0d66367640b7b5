<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>io.sparwatch.Sparwatch</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Sparwatch</name>
  <summary>Plan aircraft structural inspections from real usage</summary>
  <summary xml:lang="es">Planifique inspecciones estructurales de aeronaves según su uso real</summary>
  <summary xml:lang="pt_BR">Planeje inspeções estruturais de aeronaves conforme o uso real</summary>
  <description>
    <p>
      Sparwatch grows a crack through the missions that each aircraft flies, holds it against the design curve, and says
      when to inspect or retire. It reads logbooks and flight recorders, forecasts due dates, and writes PDF reports.
    </p>
    <p>It supplements an approved maintenance programme, and does not replace it.</p>
  </description>
  <launchable type="desktop-id">sparwatch.desktop</launchable>
  <provides>
    <binary>sparwatch</binary>
    <binary>sparwatch-cli</binary>
    <mediatype>application/x-sparwatch-fleet</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
