#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "rastrum/detail/source_steps.hpp"
#include "rastrum/glsl_type.hpp"

// Compiling and linking as OpenGL does them: a stage at a time, with a log in place of an Error.
// Any thread may call these, and what they make never changes.
namespace rastrum::compiler {

enum class Stage { vertex, fragment };

using detail::Source;

/// Takes UTF-8 and UTF-16, with or without a byte-order mark. Failure is an Error.
[[nodiscard]] Source read_source(const std::filesystem::path& file);

/// Those of GLSL ES 1.00 that a shader may enable.
struct Extensions {
    bool standard_derivatives = true;
    bool frag_depth = true;
    bool draw_buffers = true;
    bool shader_texture_lod = true;
};

/// The values of gl_MaxVertexAttribs and its kin. A program that needs more does not link.
struct ResourceLimits {
    int vertex_attributes = 16;
    int vertex_uniform_vectors = 4096;
    int fragment_uniform_vectors = 4096;
    int varying_vectors = 32;
    int vertex_texture_units = 32;
    int fragment_texture_units = 32;
    int combined_texture_units = 32;
    int draw_buffers = 4;
};

/// What runs a program on the tiled back end. All give the same bits.
enum class Engine { interpreter, avx2, avx512 };

/// Those that this build has for this processor, slowest first.
[[nodiscard]] std::vector<Engine> available_engines();

/// The fastest, or the interpreter if the environment variable RASTRUM_INTERPRET is set.
[[nodiscard]] Engine default_engine();

/// Whether the helper in which glslang runs can be started. If not, glslang's crashes are ours.
[[nodiscard]] bool is_glslang_contained();

struct Options {
    /// Take the text exactly as given. Otherwise #include works, blank lines may precede #version,
    /// floats have a default precision, extensions need no #extension, globals may start from
    /// values that are not constant, and the stages need not agree on precision or invariance.
    bool strict = false;
    int default_version = 100;  ///< of text without #version
    int newest_version = 300;
    Extensions extensions{};
    ResourceLimits limits{};
    Engine engine = default_engine();
    unsigned glslang_milliseconds = 10'000;  ///< of processor time, for each of its two runs

    /// GLSL that goes before and after the text, without moving its line numbers.
    std::string preamble{};
    std::string epilogue{};
    /// Told of each file that #include opens, even if compiling then fails.
    std::function<void(const std::filesystem::path&)> on_include{};
};

struct CompiledStage;
struct Executable;  // in glsl_executable.hpp

/// A fault is one line, "file:line: reason, in `source line`".
struct Compilation {
    std::shared_ptr<const CompiledStage> stage;  ///< null on failure
    std::string log;
};
struct Linking {
    std::shared_ptr<const Executable> executable;  ///< null on failure
    std::string log;
};

[[nodiscard]] Compilation compile(Stage stage, const Source& source, const Options& options = {});

/// `locations` is what glBindAttribLocation has been told; a layout qualifier overrides it.
[[nodiscard]] Linking link(const std::shared_ptr<const CompiledStage>& vertex,
                           const std::shared_ptr<const CompiledStage>& fragment,
                           const std::map<std::string, int>& locations = {});

[[nodiscard]] int version_of(const CompiledStage& stage);
/// The attributes or varyings that a stage reads, for writing the stage before it.
[[nodiscard]] std::vector<GlslVariable> inputs_of(const CompiledStage& stage);
/// The tokens of the text after preprocessing, or none if that fails.
[[nodiscard]] std::vector<std::string> words_of(const Source& source, const Options& options = {});

}  // namespace rastrum::compiler
