# The build for an install from a git URL, driven by prebuildify. Like every build, it takes its sources and flags
# from native/sources.cjs.
{
  'target_defaults': {
    'include_dirs': ['native'],
    'cflags!': ['-fno-omit-frame-pointer'],
    'cflags_cc!': ['-fno-exceptions', '-fno-rtti', '-std=gnu++17'],
    'cflags_cc': ['-std=gnu++20', '<!@(node native/sources.cjs flags)'],
    'xcode_settings': {
      'CLANG_CXX_LANGUAGE_STANDARD': 'gnu++20',
      'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
      'MACOSX_DEPLOYMENT_TARGET': '11.0',
      'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags)'],
    },
    # Each static library holds the kernels of the instruction set that it is named after. '>' expands late, once gyp
    # knows that name.
    'target_conditions': [
      ['_type=="static_library"', {
        'sources': ['>!@(node native/sources.cjs files >(_target_name))'],
        'cflags_cc': ['>!@(node native/sources.cjs flags >(_target_name))'],
        'xcode_settings': {'OTHER_CPLUSPLUSFLAGS': ['>!@(node native/sources.cjs flags >(_target_name))']},
      }],
    ],
  },
  'targets': [
    {
      'target_name': 'argand',
      'sources': ['<!@(node native/sources.cjs files portable)', '<!@(node native/sources.cjs files binding)'],
      'include_dirs': ['<!(node -p "require(\'node-addon-api\').include_dir")'],
      'cflags_cc': ['<!@(node native/sources.cjs flags binding)'],
      'xcode_settings': {'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags binding)']},
      'dependencies': ['baseline'],
      'conditions': [
        ['target_arch=="x64"', {'dependencies': ['avx2', 'avx512', 'avx512ifma']}],
        ['target_arch=="arm64"', {'dependencies': ['neon']}],
        ['OS=="linux"', {'ldflags': ['-Wl,-z,nodelete', '-Wl,--version-script=../native/exports.map']}],
      ],
    },
    {'target_name': 'baseline', 'type': 'static_library'},
  ],
  'conditions': [
    ['target_arch=="arm64"', {'targets': [{'target_name': 'neon', 'type': 'static_library'}]}],
    ['target_arch=="x64"', {
      'targets': [
        {'target_name': 'avx2', 'type': 'static_library'},
        {'target_name': 'avx512', 'type': 'static_library'},
        {'target_name': 'avx512ifma', 'type': 'static_library'},
      ],
    }],
  ],
}
