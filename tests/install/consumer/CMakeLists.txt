# A project that uses guardbar: the installed package, or with -DGUARDBAR_URL=... its git repository.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(GUARDBAR_URL)
  include(FetchContent)
  FetchContent_Declare(guardbar GIT_REPOSITORY ${GUARDBAR_URL} GIT_TAG ${GUARDBAR_TAG})
  FetchContent_MakeAvailable(guardbar)
else()
  find_package(guardbar 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE guardbar::guardbar)
