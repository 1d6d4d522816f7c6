# libFuzzer targets. The `fuzz` preset supplies clang and the sanitizers.
add_custom_target(fuzzers)

# fuzz_<name>, from <name>_fuzz.cpp and only those parts of the library that are named.
function(guardbar_add_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PARTS")
  # From an archive the linker takes just the objects that are used.
  add_library(fuzz_${name}_parts STATIC EXCLUDE_FROM_ALL)
  list(TRANSFORM arg_PARTS PREPEND guardbar_)
  target_link_libraries(fuzz_${name}_parts PRIVATE ${arg_PARTS})
  set_target_properties(fuzz_${name}_parts PROPERTIES LINKER_LANGUAGE CXX)

  add_executable(fuzz_${name} ${name}_fuzz.cpp)
  guardbar_configure(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE fuzz_${name}_parts)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer LINKER:--as-needed)
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  add_dependencies(fuzzers fuzz_${name})
endfunction()

guardbar_add_fuzzer(numbers PARTS numbers symbology)
guardbar_add_fuzzer(patterns PARTS numbers symbology)
guardbar_add_fuzzer(lists PARTS lists numbers render support symbology)
guardbar_add_fuzzer(runs PARTS symbology)
guardbar_add_fuzzer(gs1 PARTS symbology)
guardbar_add_fuzzer(exif PARTS io)
target_link_libraries(fuzz_exif PRIVATE OpenCV::core)
guardbar_add_fuzzer(scan PARTS fit imaging scan scanline locate simd support symbology)
target_link_libraries(fuzz_scan PRIVATE OpenCV::core ${CMAKE_DL_LIBS})
# The library's code is in the fuzzer itself, so it looks for its plug-ins beside that.
add_dependencies(fuzz_scan guardbar_plugin_imgproc)
add_custom_command(TARGET fuzz_scan POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E create_symlink lib/guardbar ${PROJECT_BINARY_DIR}/guardbar)
