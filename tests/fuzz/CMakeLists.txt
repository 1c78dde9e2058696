wayfare_library(readers SOURCES Readers.cpp USES wayfare::contest wayfare::export wayfare::planning wayfare::live wayfare::storage
                wayfare::confirmations wayfare::workbooks)
wayfare_test(corpus SOURCES CorpusTest.cpp USES wayfare::readers wayfare::testmain)

# tools/fuzz builds these with Clang. Otherwise one is declared, for the linter to see.
foreach(reader FareTable TripFile Contest Reply Confirmation)
    add_executable(fuzz-${reader} EXCLUDE_FROM_ALL Fuzzer.cpp)
    target_compile_definitions(fuzz-${reader} PRIVATE WAYFARE_READER=exercise${reader})
    target_link_libraries(fuzz-${reader} PRIVATE wayfare::readers)
    target_link_options(fuzz-${reader} PRIVATE -fsanitize=fuzzer)
    if(NOT WAYFARE_SANITIZE MATCHES fuzzer)
        break()
    endif()
endforeach()
