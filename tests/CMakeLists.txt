find_package(Catch2 2.13 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
set(GUARDBAR_TEST_TAGS "" CACHE STRING "Run only the C++ tests with these tags, such as [threads]")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(guardbar_test_support STATIC ${support_sources})
guardbar_configure(guardbar_test_support)
target_include_directories(guardbar_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(guardbar_test_support PUBLIC
  guardbar Catch2::Catch2 nlohmann_json::nlohmann_json OpenCV::core OpenCV::imgproc Threads::Threads)
target_compile_definitions(guardbar_test_support PUBLIC
  CATCH_CONFIG_FAST_COMPILE
  GUARDBAR_PROGRAM="${PROJECT_BINARY_DIR}/guardbar" GUARDBAR_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(guardbar_test_support guardbar_plugins)
# Catch2's own main() must see its header first.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Optimizing tests costs more time than it saves.
target_compile_options(guardbar_test_support PUBLIC -O0)

# The *_test.cpp files of each folder make one program, test_<folder>.
file(GLOB folders LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS * */*)
foreach(path IN LISTS folders)
  cmake_path(GET path FILENAME folder)
  file(GLOB sources CONFIGURE_DEPENDS ${path}/*_test.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    guardbar_configure(test_${folder})
    target_link_libraries(test_${folder} PRIVATE guardbar_test_support)
    add_test(NAME ${folder} COMMAND test_${folder} --warn NoTests ${GUARDBAR_TEST_TAGS})
  endif()
endforeach()

if(GUARDBAR_BUILD_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  add_test(NAME python COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(python PROPERTIES ENVIRONMENT
    "PYTHONPATH=${PROJECT_BINARY_DIR}/python;GUARDBAR_PROGRAM=${PROJECT_BINARY_DIR}/guardbar")
endif()

add_library(guardbar_fake_camera MODULE input/video/fake_camera.cpp)
guardbar_configure(guardbar_fake_camera)
target_compile_options(guardbar_fake_camera PRIVATE -fno-sanitize=all) # it is loaded before any run-time library
add_dependencies(test_video guardbar_fake_camera)
target_compile_definitions(test_video PRIVATE GUARDBAR_FAKE_CAMERA="$<TARGET_FILE:guardbar_fake_camera>")
