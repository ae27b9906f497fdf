#include "recording/inputs_read.hpp"

#include "recording/recording.hpp"

namespace rastrum::detail {

InputSet inputs_read(const Shader& shader) {
    const ShaderInfo& info = shader.info();
    Recording recording{ShaderStage::fragment};
    const RecordingScope scope(recording);
    std::vector<glsl::Symbol> in(info.inputs);
    std::vector<glsl::Symbol> out(info.outputs);

    // Input k is step k.
    for (glsl::Symbol& input : in) recording.add({Operation::input}, &input);
    try {
        shader.run(in.data(), out.data());
        for (const glsl::Symbol& output : out) {
            recording.add({Operation::output, {}, {recording.argument(output)}});
        }
    } catch (...) {
        return InputSet().set();
    }

    InputSet read;
    for (const Step& step : recording.steps) {
        for (const Argument& argument : step.arguments) {
            for (const Component& component : argument.components()) {
                if (component.step != Component::plain && component.step < info.inputs) {
                    read.set(component.step);
                }
            }
        }
    }
    return read;
}

}  // namespace rastrum::detail
