#include <algorithm>

#include "program/linker.hpp"

namespace rastrum::compiler {
namespace {

/// Those that were asked for come first. GLSL ES 1.00 lets two attributes share a location.
void assign_locations(const CompiledStage& stage, std::vector<Attribute>& attributes) {
    const int limit = stage.options.limits.vertex_attributes;
    std::vector<bool> taken(limit);
    const auto is_free = [&](int first, int count) {
        return std::none_of(taken.begin() + first, taken.begin() + first + count, std::identity{});
    };
    for (const bool asked_for : {true, false}) {
        for (Attribute& attribute : attributes) {
            if (!attribute.active || (attribute.location >= 0) != asked_for) continue;
            const int count = attribute.type.columns;
            int& first = attribute.location;
            for (first = std::max(first, 0); !asked_for && first <= limit - count; ++first) {
                if (is_free(first, count)) break;
            }
            if (first > limit - count) {
                stage.refuse(attribute.name, "the attribute '" + attribute.name +
                                                 "' does not fit in the limit of " +
                                                 std::to_string(limit) + " locations");
            }
            if (stage.text.version >= 300 && !is_free(first, count)) {
                stage.refuse(attribute.name,
                             "two attributes have location " + std::to_string(first));
            }
            std::fill_n(taken.begin() + first, count, true);
        }
    }
}

std::vector<detail::Field> fields_by_location(const std::vector<Attribute>& attributes) {
    std::vector<detail::Field> fields;
    for (const Attribute& attribute : attributes) {
        for (int column = 0; attribute.active && column < attribute.type.columns; ++column) {
            const std::size_t location = attribute.location + column;
            fields.resize(std::max(fields.size(), location + 1), {.components = 1});
            fields[location].components =
                std::max(fields[location].components, attribute.type.rows);
            fields[location].type = number_type_of(attribute.type);
        }
    }
    return fields;
}

}  // namespace

void link_attributes(LinkedStage& vertex, const std::map<std::string, int>& locations,
                     Executable& executable) {
    const std::vector<Global> globals = vertex.compiled.declared(spv::StorageClass::Input);
    for (const Global& global : globals) {
        Attribute attribute{vertex.module.leaves(global)[0], global.used};
        const auto bound = locations.find(attribute.name);
        if (attribute.active) attribute.location = vertex.module[global.id].location;
        if (attribute.active && attribute.location < 0 && bound != locations.end()) {
            attribute.location = bound->second;
        }
        executable.attributes.push_back(attribute);
    }
    assign_locations(vertex.compiled, executable.attributes);
    executable.attribute_fields = fields_by_location(executable.attributes);
    executable.attribute_names.resize(executable.attribute_fields.size());

    std::vector<Word> first_words;
    vertex.info.inputs = detail::vertex_in::attributes;
    for (const detail::Field& field : executable.attribute_fields) {
        first_words.push_back(vertex.info.inputs);
        vertex.info.inputs += field.components;
    }
    for (std::size_t k = 0; k < globals.size(); ++k) {
        const Attribute& attribute = executable.attributes[k];
        if (!attribute.active) continue;
        executable.attribute_names[attribute.location] = attribute.name;
        const int rows = attribute.type.rows;
        for (int column = 0; column < attribute.type.columns; ++column) {
            LinkedStage::connect(vertex.wiring.inputs, globals[k].id,
                                 first_words[attribute.location + column], rows, column * rows);
        }
    }
}

}  // namespace rastrum::compiler
