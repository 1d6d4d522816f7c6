# Pixels to barcodes. It needs only the standard library and Highway.
find_package(hwy 1.0 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(guardbar_reader STATIC ${sources})
guardbar_configure(guardbar_reader)

# Each folder is one unity file, but for simd: Highway has each of its files include itself.
set_target_properties(guardbar_reader PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  if(NOT group STREQUAL "simd")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endif()
endforeach()

# The headers alone; simd/dispatch.cpp says why.
target_include_directories(guardbar_reader SYSTEM PRIVATE $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_definitions(guardbar_reader PRIVATE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
target_link_libraries(guardbar PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,guardbar_reader>)
