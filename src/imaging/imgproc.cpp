#include "imaging/imgproc.hpp"

#include "platform/plugin.hpp"

namespace guardbar {

const Imgproc& imgproc() {
    static const Imgproc& functions = *plugin_function<const Imgproc*()>("imgproc", "guardbar_imgproc")();
    return functions;
}

} // namespace guardbar
