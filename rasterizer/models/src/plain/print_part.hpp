#pragma once

#include <map>
#include <optional>
#include <string>

#include "plain/plain_geometry.hpp"

/// 3MF, the format of 3D printers: a ZIP archive of XML parts, which hold objects.
namespace rastrum::models {

struct PrintMaterial {
    std::string name{};
    std::optional<glm::vec4> color{};  ///< sRGB
    std::string texture_part{};
    ModelTexture texture{};
};

/// A component of an object, or an item on the build plate.
struct PrintPlacement {
    std::string part;  ///< empty for the part that it is in
    int object = 0;
    glm::dmat4 matrix{1};
};

struct PrintObject {
    std::string name{};
    bool is_printed = true;
    PlainGeometry geometry{};  ///< its parts' materials are those of the PrintPart
    std::vector<PrintPlacement> components{};
};

struct PrintPart {
    double millimeters = 1;  ///< in its unit
    std::vector<PrintMaterial> materials{{}};
    std::map<int, PrintObject> objects;
    std::vector<PrintPlacement> build;
};

/// `model` receives warnings.
[[nodiscard]] PrintPart read_print_part(std::string xml, Model& model);

}  // namespace rastrum::models
