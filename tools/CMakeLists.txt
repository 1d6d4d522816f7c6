# Programs that measure guardbar. They are built as build/tools/<name>, and are not installed.
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB common_sources CONFIGURE_DEPENDS common/*.cpp)
add_library(guardbar_tool_support STATIC ${common_sources}
  ${PROJECT_SOURCE_DIR}/src/cli/command.cpp ${PROJECT_SOURCE_DIR}/src/cli/progress.cpp)
guardbar_configure(guardbar_tool_support)
target_include_directories(guardbar_tool_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(guardbar_tool_support PUBLIC guardbar Boost::program_options OpenCV::core Threads::Threads)
add_subdirectory(peers)

# The .cpp files of the folder <name> make the program <name>.
add_custom_target(guardbar_tools)
function(guardbar_add_tool name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES")
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(tool_${name} ${sources})
  guardbar_configure(tool_${name})
  target_link_libraries(tool_${name} PRIVATE guardbar_tool_support ${arg_LIBRARIES})
  set_target_properties(tool_${name} PROPERTIES OUTPUT_NAME ${name})
  add_dependencies(tool_${name} guardbar_plugins)
  add_dependencies(guardbar_tools tool_${name})
endfunction()

guardbar_add_tool(accuracy LIBRARIES guardbar_peers)
guardbar_add_tool(benchmark LIBRARIES guardbar_peers nlohmann_json::nlohmann_json)
target_compile_definitions(tool_benchmark PRIVATE GUARDBAR_PROGRAM="${PROJECT_BINARY_DIR}/guardbar")
if(ZXing_DIR)
  find_program(GUARDBAR_ZXING_READER ZXingReader PATHS ${ZXing_DIR}/../../../bin NO_DEFAULT_PATH)
  if(GUARDBAR_ZXING_READER)
    target_compile_definitions(tool_benchmark PRIVATE GUARDBAR_ZXING_READER="${GUARDBAR_ZXING_READER}")
  endif()
endif()
guardbar_add_tool(measure_clips LIBRARIES nlohmann_json::nlohmann_json OpenCV::imgproc)
target_sources(tool_measure_clips PRIVATE benchmark/photo_set.cpp
  ${PROJECT_SOURCE_DIR}/src/cli/option_values.cpp ${PROJECT_SOURCE_DIR}/src/cli/synth_options.cpp)

find_package(benchmark QUIET)
if(benchmark_FOUND)
  guardbar_add_tool(kernels LIBRARIES benchmark::benchmark_main)
endif()

if(GUARDBAR_BUILD_TESTS AND GUARDBAR_BUILD_PROGRAM)
  add_test(NAME tools_accuracy COMMAND tool_accuracy conditions --only sharp --count 4 --peers)
  add_test(NAME tools_photos COMMAND guardbar_program synth --preset clean --count 4 --seed 1 --out photos)
  add_test(NAME tools_benchmark COMMAND tool_benchmark --rounds 1 photos)
  set_tests_properties(tools_accuracy PROPERTIES PASS_REGULAR_EXPRESSION "guardbar normal [| ]+4 [| ]+100.0 [| ]+0 ")
  set_tests_properties(tools_photos PROPERTIES FIXTURES_SETUP tool_photos)
  set_tests_properties(tools_benchmark PROPERTIES
    FIXTURES_REQUIRED tool_photos PASS_REGULAR_EXPRESSION "guardbar normal [| ]+4 [| ]+4 [| ]+0 ")
endif()
