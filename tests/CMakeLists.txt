find_path(DOCTEST_INCLUDE doctest/doctest.h REQUIRED)

string(LENGTH "${TXCAT_SANITIZE}" sanitized)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(txcat_tests ${test_sources})
target_include_directories(txcat_tests PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_include_directories(txcat_tests SYSTEM PRIVATE "${DOCTEST_INCLUDE}")
target_link_libraries(txcat_tests PRIVATE txcat_cli)
target_compile_definitions(txcat_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS DOCTEST_CONFIG_USE_STD_HEADERS
  "TXCAT_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"" "TXCAT_SANITIZED=$<IF:$<BOOL:${sanitized}>,true,false>")
target_compile_options(txcat_tests PRIVATE -Og)
set_target_properties(txcat_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 10)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(txcat_fuzz EXCLUDE_FROM_ALL fuzz/fuzz.cc)
target_link_libraries(txcat_fuzz PRIVATE txcat_report)
target_link_options(txcat_fuzz PRIVATE -fsanitize=fuzzer)
target_compile_definitions(txcat_fuzz PRIVATE "TXCAT_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

# One ctest test for each folder.
file(GLOB rooms CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*_test.cpp)
list(TRANSFORM rooms REPLACE "/.*" "")
list(REMOVE_DUPLICATES rooms)
foreach(room IN LISTS rooms)
  add_test(NAME ${room} COMMAND txcat_tests "--source-file=*/tests/${room}/*")
  set_tests_properties(${room} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" cli/*_test.sh)
foreach(script IN LISTS scripts)
  add_test(NAME ${script} COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/${script}" $<TARGET_FILE:txcat>)
endforeach()

add_test(NAME rows COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/cmake/rows_test.sh" "${CMAKE_COMMAND}")
