# `step` enters shaders and stage rules, and passes over the arithmetic and plumbing below them.
skip -rfunction ^(std|__gnu_cxx|glm|hwy)::
skip -gfile glm/*/*
skip -gfile hwy/*/*
skip -gfile c++/*/*
skip -gfile c++/*/*/*
# It has to pass through control_flow.hpp, on its way to the sides of a branch.
skip -gfile rastrum/glsl/[!c]*
skip -gfile rastrum/glsl/common.hpp
skip -gfile rastrum/detail/[!c]*
skip -gfile history/source_run.cpp
skip -gfile core/*
skip -gfile reference/pipeline.*
skip -gfile reference/textbook.hpp
