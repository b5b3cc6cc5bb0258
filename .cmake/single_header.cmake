# Joins <mollier/mollier.hpp> and all that it includes into one file.
#   cmake -DOUTPUT=mollier.hpp -DVERSION=1.1.0 -P .cmake/single_header.cmake
# A header is pasted where it is first included, so no #include <mollier/...> may stand inside an #if.
cmake_minimum_required(VERSION 3.21)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)

# Sets `pasted` to the text of a header with its includes resolved, or to nothing if it has `#pragma once` and
# has been pasted before.
function(paste header)
    get_property(seen GLOBAL PROPERTY seen)
    if(header IN_LIST seen)
        set(pasted "" PARENT_SCOPE)
        return()
    endif()

    file(READ "${root}/include/${header}" rest)
    if(rest MATCHES "#pragma once\n")
        set_property(GLOBAL APPEND PROPERTY seen ${header})
    endif()
    string(REPLACE "#pragma once\n" "" rest "\n${rest}")
    set(text "")
    while(rest MATCHES "\n#include <(mollier/[^>]+)>[^\n]*")
        set(included "${CMAKE_MATCH_1}")
        string(FIND "${rest}" "${CMAKE_MATCH_0}" start)
        string(LENGTH "${CMAKE_MATCH_0}" length)
        math(EXPR end "${start} + ${length}")
        string(SUBSTRING "${rest}" 0 ${start} before)
        string(SUBSTRING "${rest}" ${end} -1 rest)
        paste(${included})
        string(APPEND text "${before}${pasted}")
    endwhile()
    set(pasted "\n// begin ${header}${text}${rest}// end ${header}\n" PARENT_SCOPE)
endfunction()

paste(mollier/mollier.hpp)
file(READ "${root}/LICENSE" licence)
file(WRITE "${OUTPUT}.new"
    "/* Mollier ${VERSION}, single-header edition. Generated: edit the separate headers.\n\n${licence}*/\n"
    "#pragma once\n${pasted}")
file(COPY_FILE "${OUTPUT}.new" "${OUTPUT}" ONLY_IF_DIFFERENT)
file(REMOVE "${OUTPUT}.new")
