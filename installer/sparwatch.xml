<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sparwatch-fleet">
    <comment>Sparwatch fleet</comment>
    <comment xml:lang="es">Flota de Sparwatch</comment>
    <comment xml:lang="pt_BR">Frota do Sparwatch</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="sparwatch"/>
    <glob pattern="*.sparwatch"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="SPRW"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
