wayfare_library(samples
    SOURCES
        SampleAirlines.cpp
        SampleFares.cpp
        SampleReturns.cpp
    USES wayfare::places
)
wayfare_optimise_when_sanitized(wayfare_samples)
