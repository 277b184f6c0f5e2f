tension:
  notes:
    intro: A bolt without preload is checked for its axial force alone {@decker}.
  names:
    thread: thread
    d: nominal diameter of the thread
    P: pitch of the thread
    d_2: pitch diameter of the thread
    A_s: stress area of the thread
    F: axial force in the bolt
    nu: usable share of the yield strength
    sigma: axial stress in the thread
  checks:
    stress: stress in the thread
