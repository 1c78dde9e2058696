<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.wayfare.Wayfare</id>
  <name>Wayfare</name>
  <summary>Plan a trip through several cities</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Name a home, some cities, the nights in each and when you could leave. Wayfare finds the order, dates and flights
      that cost least, take least time or balance the two, and says when no better trip exists.
    </p>
    <p>It plans on live prices or on your own fare tables, and exports the trip to a calendar, a spreadsheet or a PDF.</p>
  </description>
  <launchable type="desktop-id">app.wayfare.Wayfare.desktop</launchable>
  <provides>
    <binary>wayfare</binary>
    <binary>wayfare-cli</binary>
    <mediatype>application/x-wayfare-trip</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
