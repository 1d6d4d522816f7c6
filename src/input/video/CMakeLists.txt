guardbar_add_part(video LIBRARIES OpenCV::core Threads::Threads)

pkg_check_modules(FFMPEG REQUIRED IMPORTED_TARGET libavcodec libavdevice libavformat>=59.16 libavutil libswscale)
file(GLOB ffmpeg_sources CONFIGURE_DEPENDS ffmpeg/*.cpp)
guardbar_add_plugin(video SOURCES ${ffmpeg_sources} LIBRARIES OpenCV::core PkgConfig::FFMPEG)

guardbar_find_opencv(highgui)
find_package(X11 REQUIRED)
guardbar_add_plugin(window SOURCES window/opencv_window.cpp LIBRARIES OpenCV::core OpenCV::highgui X11::X11)
