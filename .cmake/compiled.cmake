# Defines mollier::compiled from its sources. It is built only if something links it.
# This file is installed too: the sources come with the headers, so a header-only install can offer the target.
function(mollier_add_compiled headers)
    set(sources any_model.cpp if97.cpp other_models.cpp)
    list(TRANSFORM sources PREPEND "${headers}/mollier/compiled/")
    add_library(mollier_compiled STATIC EXCLUDE_FROM_ALL ${sources})
    add_library(mollier::compiled ALIAS mollier_compiled)
    target_link_libraries(mollier_compiled PUBLIC mollier::mollier)
    # The equations are tuned at -O2, which also compiles faster than -O3.
    target_compile_options(mollier_compiled PRIVATE
        $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang,AppleClang>>:-O2>)
    # Unoptimised, its files have more sections than a plain object of Windows can hold.
    if(MINGW)
        target_compile_options(mollier_compiled PRIVATE -Wa,-mbig-obj)
    endif()
    set_target_properties(mollier_compiled PROPERTIES
        EXPORT_NAME compiled
        POSITION_INDEPENDENT_CODE ON
        CXX_VISIBILITY_PRESET hidden
        VISIBILITY_INLINES_HIDDEN ON)
endfunction()
