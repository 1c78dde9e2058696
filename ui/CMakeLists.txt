wayfare_library(ui
    SOURCES
        BookingCommands.cpp
        FareCommands.cpp
        FileCommands.cpp
        FileWatch.cpp
        MainWindow.cpp
        PreferenceMenus.cpp
        StatusBar.cpp
        charts/Charts.cpp
        charts/TripChart.cpp
        dialogs/BookedFlightDialog.cpp
        dialogs/BookedStayDialog.cpp
        dialogs/FindPlaceDialog.cpp
        dialogs/ImportDialog.cpp
        dialogs/ManualDialog.cpp
        dialogs/NewWayDialog.cpp
        dialogs/QuestionPanel.cpp
        dialogs/SourcesDialog.cpp
        dialogs/WayDialog.cpp
        document/FareTables.cpp
        document/LivePrices.cpp
        document/PlanSession.cpp
        document/Recovery.cpp
        document/Selection.cpp
        document/Suggestions.cpp
        document/TripDocument.cpp
        document/WindowState.cpp
        document/Workspace.cpp
        editor/AppointmentForms.cpp
        editor/Companions.cpp
        editor/CostOptions.cpp
        editor/DatePicker.cpp
        editor/FlightRules.cpp
        editor/GroundOptions.cpp
        editor/KeptFlights.cpp
        editor/LivePricesButton.cpp
        editor/MoreOptions.cpp
        editor/NameList.cpp
        editor/PlaceEdit.cpp
        editor/PlaceField.cpp
        editor/RangeFields.cpp
        editor/RequestEditor.cpp
        editor/RequestForm.cpp
        editor/StopRow.cpp
        editor/TimeFields.cpp
        editor/TripBar.cpp
        map/CityActions.cpp
        map/MapPanel.cpp
        map/MapView.cpp
        results/ComparisonTabs.cpp
        results/DateGridModel.cpp
        results/DateGridView.cpp
        results/EstimateMenus.cpp
        results/GroupList.cpp
        results/ItineraryList.cpp
        results/ItineraryPanel.cpp
        results/ItineraryRows.cpp
        results/LegMenu.cpp
        results/ObjectiveCards.cpp
        results/RowList.cpp
        results/SearchDetails.cpp
        results/StayMenu.cpp
        results/TicketLinks.cpp
        results/TicketList.cpp
        results/TipList.cpp
        results/TripPage.cpp
        results/TripTable.cpp
        widgets/Browser.cpp
        widgets/Controls.cpp
        widgets/DecimalBox.cpp
        widgets/FoldedSection.cpp
        widgets/Labels.cpp
        widgets/NoticeBar.cpp
        widgets/Theme.cpp
    USES wayfare::planning wayfare::confirmations wayfare::export wayfare::storage wayfare::translations
         Qt6::Widgets Qt6::Charts
)
set_target_properties(wayfare_ui PROPERTIES AUTOMOC ON)
qt_add_resources(wayfare_ui icon PREFIX / BASE ../resources FILES ../resources/wayfare.png)
file(GLOB manual CONFIGURE_DEPENDS ../docs/guide/*.md ../docs/reference/*.md ../resources/data/README.md
     ../resources/data/ground/README.md)
qt_add_resources(wayfare_ui manual PREFIX /manual BASE .. FILES ${manual})
if(NOT MSVC AND NOT WAYFARE_SANITIZE)
    # Qt does the heavy work here, and optimising this code fully would double the time to build it.
    target_compile_options(wayfare_ui PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()

if(WAYFARE_STREET_MAP)
    target_sources(wayfare_ui PRIVATE map/QuickStreetMap.cpp)
    target_link_libraries(wayfare_ui PRIVATE Qt6::QuickWidgets)
    qt_add_resources(wayfare_ui street_map PREFIX / FILES map/StreetMap.qml)
else()
    target_sources(wayfare_ui PRIVATE map/NoStreetMap.cpp)
endif()
