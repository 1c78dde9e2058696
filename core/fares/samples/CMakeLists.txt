wayfare_library(samples
    SOURCES
        SampleFares.cpp
        SampleReturns.cpp
    USES wayfare::places
)
