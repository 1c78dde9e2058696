# Each layer may use only those above it.
add_subdirectory(model)
add_subdirectory(solver)
add_subdirectory(places)
add_subdirectory(files)
add_subdirectory(drawing)
add_subdirectory(network)
add_subdirectory(planning)
