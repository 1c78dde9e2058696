# Runs while installing: copies the libraries that the programs and plugins need, and lists where all came from.
set(modules ${copied})
list(FILTER modules INCLUDE REGEX "[.](so|dll)$")
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${programs} MODULES ${modules} DIRECTORIES ${search_folders}
     PRE_EXCLUDE_REGEXES ${from_system} RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR missing)

# What belongs to Windows is not found here.
list(FILTER missing INCLUDE REGEX "^(lib|[Qq]t6)")
if(missing)
    message(FATAL_ERROR "These libraries were not found: ${missing}")
endif()

foreach(library IN LISTS libraries)
    file(REAL_PATH ${library} file)
    # A shared object goes by the name of its link.
    if(file MATCHES "[.]dll$")
        set(library ${file})
    endif()
    cmake_path(GET library FILENAME name)
    file(INSTALL ${file} DESTINATION ${CMAKE_INSTALL_PREFIX}/${library_folder} RENAME ${name} TYPE FILE)
    list(APPEND copied ${file})
endforeach()
list(JOIN copied "\n" lines)
file(WRITE ${list_of_files} "${lines}\n")
