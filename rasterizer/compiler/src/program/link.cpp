#include <algorithm>
#include <bit>

#include "program/linker.hpp"
#include "program/stage_code.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::compiler {
namespace {

void connect_builtin(const LinkedStage& stage, std::vector<Wiring::Port>& ports,
                     std::string_view name, Word word) {
    if (const Global* const global = stage.compiled.used(name)) {
        LinkedStage::connect(ports, global->id, word, stage.module.type(global->type).size);
    }
}

void link_builtins(LinkedStage& vertex, LinkedStage& fragment) {
    using namespace detail;
    connect_builtin(vertex, vertex.wiring.inputs, "gl_VertexID", vertex_in::vertex_id);
    connect_builtin(vertex, vertex.wiring.inputs, "gl_InstanceID", vertex_in::instance_id);
    connect_builtin(vertex, vertex.wiring.outputs, "gl_Position", vertex_out::position);
    connect_builtin(vertex, vertex.wiring.outputs, "gl_PointSize", vertex_out::point_size);
    vertex.wiring.default_outputs.resize(vertex.info.outputs);
    vertex.wiring.default_outputs[vertex_out::point_size] = std::bit_cast<Word>(1.f);

    connect_builtin(fragment, fragment.wiring.inputs, "gl_FragCoord", fragment_in::coord);
    connect_builtin(fragment, fragment.wiring.inputs, "gl_FrontFacing", fragment_in::front_facing);
    connect_builtin(fragment, fragment.wiring.inputs, "gl_PointCoord", fragment_in::point_coord);
    for (const char* name : {"gl_FragDepth", "gl_FragDepthEXT"}) {
        connect_builtin(fragment, fragment.wiring.outputs, name, fragment_out::depth);
        fragment.info.writes_depth |= fragment.compiled.used(name) != nullptr;
    }
    fragment.wiring.default_outputs.resize(fragment.info.outputs);
    // As for functors, the pipeline reads the flag of a shader that writes depth.
    fragment.info.may_discard = fragment.module.discards || fragment.info.writes_depth;
    fragment.wiring.may_discard = fragment.module.discards;
}

std::shared_ptr<const StageCode> make_code(const std::shared_ptr<const CompiledStage>& compiled,
                                           LinkedStage& linked, DrawWords& words) {
    try {
        std::shared_ptr<const StageCode> code;
        compiled->with_enough_stack([&] {
            const detail::PipelineFloatMode mode;  // for folding constants
            code = std::make_shared<const StageCode>(compiled, std::move(linked.wiring),
                                                     linked.info, words);
        });
        return code;
    } catch (const Fault& fault) {
        throw LinkFailure{compiled->texts.describe(fault)};
    }
}

Executable link_stages(const std::shared_ptr<const CompiledStage>& vertex_stage,
                       const std::shared_ptr<const CompiledStage>& fragment_stage,
                       const std::map<std::string, int>& locations) {
    if (!vertex_stage || !fragment_stage || vertex_stage->stage != Stage::vertex ||
        fragment_stage->stage != Stage::fragment) {
        throw LinkFailure{
            "a program needs a compiled vertex shader and a compiled fragment shader"};
    }
    for (const CompiledStage* stage : {vertex_stage.get(), fragment_stage.get()}) {
        if (stage->link_fault) throw LinkFailure{stage->texts.describe(*stage->link_fault)};
    }
    if (vertex_stage->text.version != fragment_stage->text.version) {
        fragment_stage->refuse(
            "", "its version is " + std::to_string(fragment_stage->text.version) +
                    ", but the vertex shader's is " + std::to_string(vertex_stage->text.version));
    }

    Executable executable;
    LinkedStage vertex{*vertex_stage, *vertex_stage->module};
    LinkedStage fragment{*fragment_stage, *fragment_stage->module};
    link_attributes(vertex, locations, executable);
    link_varyings(vertex, fragment, executable);
    link_uniforms(vertex, fragment, executable);
    link_colors(fragment);
    link_builtins(vertex, fragment);

    DrawWords words{executable.initial_values.words};
    executable.stages = {make_code(vertex_stage, vertex, words),
                         make_code(fragment_stage, fragment, words)};
    executable.further_words.assign(
        words.initial.begin() + std::ssize(executable.initial_values.words), words.initial.end());
    return executable;
}

}  // namespace

detail::NumberType number_type_of(const GlslType& type) {
    using detail::NumberType;
    if (type.kind == GlslType::Kind::integer) return NumberType::int32;
    if (type.kind == GlslType::Kind::unsigned_integer) return NumberType::uint32;
    return type.kind == GlslType::Kind::boolean ? NumberType::boolean : NumberType::float32;
}

bool have_same_type(const LinkedStage& one, const Global& its, const LinkedStage& other,
                    const Global& theirs) {
    const auto alike = [](const Leaf& a, const Leaf& b) {
        return a.name == b.name && a.type == b.type && a.array_size == b.array_size;
    };
    return std::ranges::equal(one.module.leaves(its), other.module.leaves(theirs), alike) &&
           one.module.struct_names(its.type) == other.module.struct_names(theirs.type);
}

Linking link(const std::shared_ptr<const CompiledStage>& vertex,
             const std::shared_ptr<const CompiledStage>& fragment,
             const std::map<std::string, int>& locations) {
    try {
        return {std::make_shared<const Executable>(link_stages(vertex, fragment, locations)), ""};
    } catch (const LinkFailure& failure) {
        return {nullptr, failure.log};
    }
}

}  // namespace rastrum::compiler
