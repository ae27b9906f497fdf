# ctest lists the tests that it has skipped, but not why. This runs after them, and says so.
file(GLOB logs Testing/Temporary/LastTest.log*.tmp*)
foreach(log IN LISTS logs)
    file(STRINGS ${log} reasons REGEX "^skipped: ")
    list(REMOVE_DUPLICATES reasons)
    foreach(reason IN LISTS reasons)
        message(NOTICE "${reason}")
    endforeach()
endforeach()
