<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gyradius-section">
    <comment>Gyradius section</comment>
    <comment xml:lang="de">Gyradius-Querschnitt</comment>
    <comment xml:lang="es">Sección de Gyradius</comment>
    <sub-class-of type="application/json"/>
    <icon name="gyradius"/>
    <glob pattern="*.section"/>
  </mime-type>
  <mime-type type="application/x-gyradius-assignment">
    <comment>Gyradius assignment</comment>
    <comment xml:lang="de">Gyradius-Übungsblatt</comment>
    <comment xml:lang="es">Tarea de Gyradius</comment>
    <sub-class-of type="application/json"/>
    <icon name="gyradius"/>
    <glob pattern="*.assignment"/>
  </mime-type>
</mime-info>
