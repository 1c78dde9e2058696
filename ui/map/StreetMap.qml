import QtLocation
import QtQuick

Map {
    id: map

    required property string tileAddress
    required property string userAgent
    required property string cacheFolder

    // The plugin's other types come from servers of its own choosing.
    function useOwnTiles() {
        for (const type of supportedMapTypes) {
            if (type.style === MapType.CustomMap)
                activeMapType = type;
        }
    }

    // The window shows the attribution itself, above the trip.
    copyrightsVisible: false
    onSupportedMapTypesChanged: useOwnTiles()
    Component.onCompleted: useOwnTiles()

    plugin: Plugin {
        name: "osm"

        PluginParameter { name: "osm.useragent"; value: map.userAgent }
        PluginParameter { name: "osm.mapping.custom.host"; value: map.tileAddress }
        PluginParameter { name: "osm.mapping.providersrepository.disabled"; value: true }
        PluginParameter { name: "osm.mapping.cache.directory"; value: map.cacheFolder }
        // OpenStreetMap's terms forbid fetching tiles that are not in view.
        PluginParameter { name: "osm.mapping.prefetching_style"; value: "NoPrefetching" }
    }
}
