guardbar_add_part(video LIBRARIES OpenCV::core Threads::Threads)

guardbar_find_opencv(videoio highgui)
find_package(X11 REQUIRED)
guardbar_add_plugin(video SOURCES opencv/opencv_video.cpp LIBRARIES OpenCV::core OpenCV::videoio ${CMAKE_DL_LIBS})
guardbar_add_plugin(window SOURCES window/opencv_window.cpp LIBRARIES OpenCV::core OpenCV::highgui X11::X11)
