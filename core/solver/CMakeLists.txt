wayfare_library(solver
    SOURCES
        Beam.cpp
        DayRelaxation.cpp
        ExactSearch.cpp
        FlexibleSpace.cpp
        Kernels.cpp
        Layer.cpp
        Multipliers.cpp
        Offers.cpp
        Problem.cpp
        Scope.cpp
        Solver.cpp
        TripGraph.cpp
        Weights.cpp
    USES wayfare::model Threads::Threads
)
