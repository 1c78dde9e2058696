<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-wayfare-trip">
    <comment>Wayfare trip</comment>
    <comment xml:lang="de">Wayfare-Reise</comment>
    <comment xml:lang="es">viaje de Wayfare</comment>
    <comment xml:lang="pt">viagem do Wayfare</comment>
    <sub-class-of type="application/json"/>
    <icon name="wayfare"/>
    <glob pattern="*.wayfare"/>
  </mime-type>
</mime-info>
