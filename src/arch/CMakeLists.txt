# Each folder is a library that can see its own headers and those of the libraries that it names.
function(add_arch_folder folder target)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  set(view "${CMAKE_CURRENT_BINARY_DIR}/include/${folder}")
  file(MAKE_DIRECTORY "${view}/arch")
  file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" "${view}/arch/${folder}" SYMBOLIC)
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC "${view}")
  target_link_libraries(${target} PUBLIC txcat_settings ${ARGN})
endfunction()

add_arch_folder(common txcat_arch_common txcat_execution txcat_program)
add_arch_folder(arm_shared txcat_arch_arm_shared txcat_arch_common)

# Every other folder but the list is an architecture. None of them can see another.
file(GLOB architectures CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cpp)
list(TRANSFORM architectures REPLACE "/.*" "")
list(REMOVE_DUPLICATES architectures)
list(REMOVE_ITEM architectures common arm_shared list)
foreach(name IN LISTS architectures)
  add_arch_folder(${name} txcat_arch_${name} txcat_arch_common txcat_c)
  target_link_libraries(txcat_arch_${name} PRIVATE txcat_arch_arm_shared)
endforeach()

# Other rooms see the list, what architectures share, and C, but the headers of no processor.
add_arch_folder(list txcat_arch txcat_arch_common txcat_arch_c)
list(TRANSFORM architectures PREPEND txcat_arch_)
target_link_libraries(txcat_arch PRIVATE ${architectures})
