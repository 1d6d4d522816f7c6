find_package(PNG REQUIRED)
guardbar_add_part(imaging LIBRARIES OpenCV::core PNG::PNG)
guardbar_add_plugin(imgproc SOURCES plugin/imgproc.cpp LIBRARIES OpenCV::core OpenCV::imgproc)
