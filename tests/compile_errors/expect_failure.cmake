# Builds TARGET in the folder BUILD. Succeeds if that fails with the message named in the first line of SOURCE.
file(READ "${SOURCE}" text)
if(NOT text MATCHES "^// expect: ([^\n]+)")
    message(FATAL_ERROR "${SOURCE} must begin with `// expect: REGEX`")
endif()
set(expected "${CMAKE_MATCH_1}")

execute_process(COMMAND ${CMAKE_COMMAND} --build "${BUILD}" --target ${TARGET}
    RESULT_VARIABLE failed OUTPUT_VARIABLE output ERROR_VARIABLE output)
if(NOT failed)
    message(FATAL_ERROR "${SOURCE} compiled, and must not")
elseif(NOT output MATCHES "${expected}")
    message(FATAL_ERROR "${SOURCE} failed to compile, but not with `${expected}`:\n${output}")
endif()
